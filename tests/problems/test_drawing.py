import json
import re
from collections import Counter
from fractions import Fraction

import pytest

from grader.base.errors import MechanismError, TemplateError
from grader.problems.building import draw_instance, solve_again
from grader.problems.frozen import instance_from_data, keys_to_data, page_to_data
from grader.problems.notation import NOTATIONS
from grader.problems.template import Template
from tests.problems.writing import draw, line_of, one_part, source

SEEDS = [str(seed) for seed in range(100)]
SHAPER = """
    title: Shaper
    given:
      centres: {from: 200, to: 400, step: 10, unit: mm}
      crank: {from: 60, to: 180, step: 5, unit: mm}
    require:
      - 0.25 <= crank / centres <= 0.7
    let:
      shaper: slotted_lever(centres, crank, 700)
    text: Centres {{ centres }} mm, crank {{ crank }} mm.
    parts:
      angle: {ask: Angle, type: number, unit: deg, answer: shaper.return_angle}
      ratio:
        ask: Ratio
        type: number
        answer: shaper.time_ratio
        follow: (360 - angle) / angle
        follow_if: 30 < angle < centres
        mistakes: [{answer: 1 / shaper.time_ratio, credit: 0.25, say: Inverted.}]
      kind: {ask: Kind, type: choice, options: {a: One, b: Two, c: Three, d: Four}, show: 3, answer: b}
"""


def many(yaml):
    template = Template(source(yaml))
    return [draw_instance(template, seed) for seed in SEEDS]


def test_the_key_comes_from_exactly_the_printed_values():
    head = "given:\n  a: {from: 0.1, to: 2.9, step: 0.1}\n  b: {from: a / 3, to: 7, step: 0.05}"
    for instance in many(one_part(head, "{{ a }} {{ b }}", "type: number\nanswer: a * b")):
        assert re.fullmatch(r"\d(\.\d)? \d(\.\d\d?)?", instance.text)
        a, b = map(Fraction, instance.text.split())
        assert b % Fraction("0.05") == 0 and b >= a / 3
        assert instance.given == {"a": float(a), "b": float(b)}
        assert instance.parts[0].key.value == float(a) * float(b)


def test_a_range_includes_both_ends_and_keeps_to_its_step():
    drawn = {one.given["a"] for one in many(one_part("given: {a: {from: 0.1, to: 0.7, step: 0.2}}"))}
    assert drawn == {0.1, 0.3, 0.5, 0.7}


def test_every_draw_meets_the_conditions():
    assert all(0.25 <= one.given["crank"] / one.given["centres"] <= 0.7 for one in many(SHAPER))


def test_evenly_draws_a_rare_value_as_often_as_a_common_one():
    head = "given: {a: {from: 1, to: 50}}\nevenly: {value: a == 1, among: [true, false]}"
    assert 35 <= sum(one.given["a"] == 1 for one in many(one_part(head))) <= 65


def test_the_right_option_is_always_shown_and_has_no_favourite_place():
    keys = [one.parts[2].key for one in many(SHAPER)]
    places = Counter([option.key for option in key.options].index("b") for key in keys)
    assert sorted(places) == [0, 1, 2] and min(places.values()) > 20


def test_a_seed_settles_the_instance():
    assert draw(SHAPER, "x") == draw(SHAPER, "x") != draw(SHAPER, "y")


def test_set_values_may_pass_the_range_and_the_conditions():
    assert draw(SHAPER, centres=300, crank=30).given == {"centres": 300, "crank": 30}


def test_only_an_impossible_mechanism_is_refused():
    with pytest.raises(MechanismError):
        draw(SHAPER, centres=100, crank=150)


def test_an_unmeetable_condition_is_named_after_a_bounded_search():
    yaml = one_part("given: {a: {from: 1, to: 9}}\nrequire:\n  - a > 2\n  - a * a == 50\n  - a < 9")
    with pytest.raises(TemplateError) as raised:
        draw(yaml)
    assert raised.value.where == f"own.yaml, line {line_of(yaml, '== 50')}"
    assert raised.value.what.startswith("no draw in 10,000 met 'a * a == 50'")


def test_follow_uses_the_students_answer_where_it_is_plausible():
    follow = draw(SHAPER, centres=300, crank=120).parts[1].follow
    assert follow.implied({"angle": 140}) == pytest.approx(1.571, abs=1e-3)
    assert follow.implied({"angle": 10}) is None
    assert follow.implied({"angle": 301}) is None


def test_an_instance_survives_being_stored():
    instance = draw(SHAPER)
    stored = json.loads(json.dumps([keys_to_data(instance), page_to_data(instance)]))
    assert instance_from_data(*stored) == instance


def test_a_corrected_template_keeps_the_givens_and_the_order_of_options():
    issued = draw(SHAPER, "5")
    corrected = Template(source(SHAPER.replace("answer: shaper.time_ratio", "answer: 2 * crank")))
    again = solve_again(corrected, issued, NOTATIONS["default"])
    assert again.parts[1].key.value == 2 * issued.given["crank"]
    assert again.parts[2].key == issued.parts[2].key
