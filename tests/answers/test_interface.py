import json
import math
import subprocess
import sys
from dataclasses import replace
from fractions import Fraction

import pytest

from grader.answers import (
    Key,
    Rules,
    Tolerance,
    accepts,
    bounds,
    checked,
    describe,
    echo,
    shown,
    typed,
    unit_symbol,
    value_of,
)
from grader.answers.unit_names import common_unit
from grader.base.errors import GraderError
from tests.answers.marking_one import KEYS, KINDS, PAIRS, THINGS, mark


@pytest.mark.parametrize(
    ("key", "value"),
    [
        (Key("number", Fraction(3, 2)), 1.5),
        (Key("number", math.cos(math.pi / 2)), 0),
        (Key("integer", 3.0000000000000004), 3),
        (Key("range", ((400, 600), (0, 100), (50, 200), (600, math.inf))), [[0, 200], [400, None]]),
        (Key("set", {10, "2", 3.0}), [2, 3, 10]),
        (Key("groups", ((4, 3), {6, 5})), [[3, 4], [5, 6]]),
        (Key("multi", ("sum", "right"), options=KINDS), ["right", "sum"]),
    ],
)
def test_a_key_becomes_plain_json(key, value):
    assert json.dumps(checked(key).value) == json.dumps(value)


@pytest.mark.parametrize(
    ("key", "words"),
    [
        (Key("numbr", 1), "Did you mean 'number'"),
        (Key("number", math.nan), "finite number"),
        (Key("number", 10**400), "finite number"),
        (Key("number", True), "finite number"),
        (Key("number", "3"), "finite number"),
        (Key("number", 3, "bananas"), "unknown unit 'bananas'"),
        (Key("integer", 2.5), "whole number"),
        (Key("range", [200, 400]), r"\[\[200, 400\]\]"),
        (Key("range", [[400, 200]]), "low end first"),
        (Key("range", [[0, math.nan]]), "numbers at the ends"),
        (Key("choice", "crank-roker", options=KINDS), "Did you mean 'crank-rocker'"),
        (Key("choice", "sum", options=KINDS + KINDS[:1]), "two options are the same"),
        (Key("multi", "sum", options=KINDS), "a list"),
        (Key("set", ["crank"]), "type multi"),
        (Key("groups", [3, 4]), "square brackets"),
        (Key("groups", [[3, 4], [4, 5]]), "no link in two"),
        (Key("groups", [[3, 4], [5, 6]], alternatives=([5, 6],)), "square brackets"),
        (Key("matching", {"hinge": "cam"}, options=PAIRS, items=THINGS), "every item"),
        (Key("written", " "), "model answer"),
    ],
)
def test_a_bad_key_is_refused(key, words):
    with pytest.raises(GraderError, match=words):
        checked(key)


@pytest.mark.parametrize(
    ("key", "rules", "text"),
    [
        (Key("number", 1.70995), Rules(), "1.710"),
        (Key("number", 1.70995), Rules(decimal="comma"), "1,710"),
        (Key("number", 450.0, "mm"), Rules(), "450"),
        (Key("number", 450.0, "mm"), Rules(unit_required=True), "450 mm"),
        (Key("number", 123456.7), Rules(), "123457"),
        (Key("number", 123456.7), Rules(most_figures=3), "123000"),
        (Key("number", 6e-17), Rules(), "0"),
        (Key("number", math.pi, tolerance=Tolerance(0, 1e-5)), Rules(), "3.1416"),
        (Key("range", [[0, 100], [400, None]], "mm"), Rules(), "0 to 100 or x > 400"),
        (Key("range", [[200, 400]], "mm"), Rules(ends="closed"), "200 <= x <= 400"),
        (Key("choice", "right", options=KINDS), Rules(), "D"),
    ],
)
def test_typed(key, rules, text):
    assert typed(key, rules) == text


def test_shown_has_the_unit():
    assert shown(Key("number", -132.844, "deg")) == "−132.8°"
    assert shown(Key("range", [[200, 400]], "mm")) == "200 to 400 mm"
    assert [unit_symbol(unit) for unit in ("m/s^2", "N*m", "rpm", None)] == ["m/s²", "N·m", "rpm", ""]


def test_the_hint_gives_the_tolerance_that_marks():
    key = Key("number", 50, "deg", Tolerance(0.02, 0.5))
    assert describe(key) == "±2\xa0% or ±0.5°"
    assert describe(replace(key, tolerance=None), Rules(tolerance=Tolerance(0.005))) == "±0.5\xa0%"
    assert "at least 3 significant figures; write the unit" in describe(
        key, Rules(least_figures=3, unit_required=True)
    )
    assert bounds(key) == (49, 51)
    assert [accepts(key, value) for value in (48.99, 49, 51, 51.01, "x")] == [False, True, True, False, False]
    assert bounds(Key("number", -0.7)) == (-0.707, -0.693)
    assert bounds(Key("integer", 120)) == (120, 120)


@pytest.mark.parametrize("key", KEYS, ids=lambda key: key.type)
def test_hint_and_echo_do_without_the_value(key):
    blind = replace(key, value=object())
    assert describe(blind) == describe(key)
    assert echo(blind, typed(key)).state == "read"


def test_echo():
    length = Key("number", 300, "mm")
    assert echo(length, "45 cm").message == "Read as 450 mm."
    assert echo(length, "1.710").state == "read"
    assert echo(length, " ").state == "blank"
    assert "two numbers" in echo(length, "3 or 4").message
    assert "Add the unit" in echo(length, "3", Rules(unit_required=True)).message
    both = echo(length, "1,710")
    assert both.state == "ambiguous"
    assert [(one.said, one.text) for one in both.readings] == [("1.71 mm", "1.71"), ("1710 mm", "1710")]


def test_a_substitute_keeps_the_figures_that_were_typed():
    rubric = "significant_figures: {at_least: 4}"
    key = Key("number", 1.70995)
    assert mark(key, echo(key, "1,710", Rules(least_figures=4)).readings[0].text, rubric).points == 1


def test_value_of():
    assert value_of(Key("number", 1500), "1,710") == 1710
    assert value_of(Key("number", 1.5), "1,710") == 1.71
    assert value_of(Key("choice", "sum", options=KINDS), "(d)") == "right"
    assert value_of(Key("number", 1), "?") is value_of(Key("number", 1), "") is None


@pytest.mark.parametrize(
    ("decimal", "text", "value"),
    [
        ("point", "1,710", 1710),
        ("point", "1.710", 1.71),
        ("point", "1,71", 1.71),
        ("comma", "1,710", 1.71),
        ("comma", "1.710", 1710),
        ("comma", "1.71", 1.71),
        ("comma", "x = 1.710", 1710),
        ("point", "x = 1,710", 1710),
    ],
)
def test_the_exam_can_settle_the_decimal_mark(decimal, text, value):
    for right in (1.71, 1710):
        got = mark(Key("number", right), text, decimal=decimal)
        assert (got.points, got.ambiguous) == (int(right == value), False)


def test_a_direction_goes_round():
    key = Key("number", 359.5, "deg", Tolerance(0, 1), period=360)
    verdicts = [mark(key, text).verdict for text in ("0.5", "-0.5", "719", "0.6", "1e30")]
    assert verdicts == ["correct"] * 3 + ["wrong"] * 2


def test_common_units_agree_with_pint():
    from pint import UnitRegistry

    registry = UnitRegistry()
    for name in [
        "um",
        "mm",
        "cm",
        "dm",
        "m",
        "km",
        "in",
        "ft",
        "kg",
        "g",
        "s",
        "ms",
        "min",
        "h",
        "deg",
        "arcmin",
        "rad",
        "turn",
        "rpm",
        "rps",
        "kph",
        "N",
        "kN",
        "J",
        "kJ",
        "W",
        "kW",
    ]:
        assert common_unit(name).size == pytest.approx(registry.Quantity(1, name).to_base_units().magnitude)


def test_ordinary_marking_loads_no_heavy_library():
    code = (
        "import sys; from grader.answers import *; from grader.marking import format_points;"
        "assert value_of(checked(Key('number', 1, 'rad/s')), 'w = 300 rpm');"
        "print(*{'pint', 'pydantic', 'numpy', 'jinja2'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout.strip() == b""
