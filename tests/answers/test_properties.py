from dataclasses import replace
from decimal import Decimal
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.answers import Key, Tolerance, checked, samples, value_of
from grader.marking import parse_rubric, rubric_text
from tests.answers import fuzz
from tests.answers.marking_one import KEYS, mark

FUSSY = """
units: {required: true, convert: false}
significant_figures: {at_least: 3, at_most: 3}
range_ends: {must_be: open}
"""
RUBRICS = [*map(rubric_text, ["standard", "strict", "lenient"]), FUSSY, "range_ends: {must_be: closed}"]
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)


def random_key(rng):
    def number():
        return (
            rng.choice([1, -1])
            * round(rng.uniform(1, 10), rng.choice([0, 1, 3, 15]))
            * 10.0 ** rng.randint(-9, 17)
        )

    unit = rng.choice([None, "mm", "deg", "rad/s", "m/s^2", "rpm", "N*m", "%", "in", "1/s"])
    tolerance = rng.choice([None, None, Tolerance(0, 0), Tolerance(1e-6), Tolerance(0, 0.5)])
    ends = sorted({round(rng.uniform(-500, 2000), rng.choice([0, 3, 9])) for _ in range(rng.randrange(7))})
    ends = [None] * rng.randrange(2) + ends + [None] * rng.randrange(2)
    return rng.choice(
        [
            Key("number", number(), unit, tolerance),
            Key("number", rng.uniform(0, 360), "deg", tolerance, period=360),
            Key("integer", rng.randint(-3, 2000), unit),
            Key("range", [ends[at : at + 2] for at in range(0, len(ends) - 1, 2)], unit, tolerance),
        ]
    )


@pytest.mark.parametrize("decimal", ["auto", "point", "comma"])
@pytest.mark.parametrize("rubric", RUBRICS, ids=["standard", "strict", "lenient", "fussy", "closed"])
def test_samples_get_their_verdicts(rubric, decimal):
    rng = Random(rubric + decimal)
    rules = parse_rubric(rubric).rules(decimal)
    for key in [*KEYS, *(random_key(rng) for _ in range(200))]:
        if key.value == [[None, None]]:
            continue
        texts = samples(checked(key), rules)
        assert texts.right and texts.wrong and texts.unreadable, key
        for text in texts.right:
            got = mark(key, text, rubric, decimal)
            assert (got.verdict, got.points, got.ambiguous) == ("correct", 1, False), (key, text, got)
        for verdict in ("wrong", "unreadable"):
            for text in getattr(texts, verdict):
                got = mark(key, text, rubric, decimal)
                assert (got.verdict, got.points) == (verdict, 0), (key, text, got)


def test_limits_match_exact_arithmetic():
    rng = Random(1)
    for _ in range(2000):
        value = Decimal(rng.randint(1, 99999)).scaleb(rng.randint(-6, 2)) * rng.choice([1, -1])
        relative = Decimal(rng.choice(["0.01", "0.005", "0.02", "0.1"]))
        key = Key("number", float(value), "mm", Tolerance(float(relative)))
        side = rng.choice([1, -1])
        limit, past = value * (1 + side * relative), value * (1 + side * (relative + Decimal("1e-10")))
        assert mark(key, f"{limit:f}", decimal="point").verdict == "correct"
        assert mark(key, f"{limit / 10:f} cm", decimal="point").verdict == "correct"
        assert mark(key, f"{past:f}", decimal="point").verdict == "wrong"


@seeded
@given(st.decimals(-(10**9), 10**9, places=2), st.sampled_from([",.", ".,", " ,", "\u202f,", "'.", "_."]))
def test_every_way_of_grouping_reads_alike(value, marks):
    text = f"{value:,.2f}".translate(str.maketrans(",.", marks))
    assert value_of(Key("number", 1), text) == float(value)


@seeded
@given(st.from_regex(r"-?[0-9]{1,5}([.,][0-9]{1,4})?( ?(mm|cm|M))?", fullmatch=True), st.floats(1e-3, 1e6))
def test_the_quick_reader_agrees_with_the_full_one(text, value):
    for decimal in ("auto", "point", "comma"):
        for key in (
            Key("number", value, "mm"),
            Key("number", value_of(Key("number", value, "mm"), text), "mm"),
        ):
            quick, full = (mark(key, form, decimal=decimal) for form in (text, f"x = {text}"))
            assert replace(quick, feedback="") == replace(full, feedback="")


@seeded
@given(st.text(max_size=40))
def test_any_text(text):
    fuzz.check(text)


def test_mutated_answers():
    rng = Random(0)
    for _ in range(400):
        fuzz.check(fuzz.mutated(rng))


def test_a_text_over_the_limit_is_refused():
    got = mark(Key("number", 1), "0" * 500 + "1")
    assert got.verdict == "unreadable"
    assert "500 characters" in got.feedback


def test_the_quick_range_reader_agrees_with_the_full_one():
    rng = Random(2)
    forms = [
        "{} to {}",
        "{}-{} mm",
        "{} < d < {}",
        "{}<=d<={}",
        "d < {1}",
        "({}, {}]",
        "[{},{})mm",
        "[{}, {}]",
    ]
    for _ in range(500):
        ends = sorted(rng.sample([0, 5, 12.5, 100, 200, 400, 600], 4))
        text = " or ".join(rng.choice(forms).format(*pair) for pair in (ends[:2], ends[2:]))
        key = Key("range", [ends[:2], ends[2:]], "mm")
        for rubric in (FUSSY, RUBRICS[0], RUBRICS[-1]):
            quick, full = mark(key, text, rubric), mark(key, f" {text}.", rubric)
            assert (quick.verdict, quick.points) == (full.verdict, full.points), text


@pytest.mark.parametrize(
    "form", ["({},{})", "[{},{}]", "]{};{}[", "({}, {}]", "{}-{}", "{}<x<{}", "({}<x<{})"]
)
@pytest.mark.parametrize("joiner", [",", ", ", ";", " and ", " or ", "U", " & ", "\n"])
def test_intervals_in_any_form_with_any_joiner(form, joiner):
    for ends in ([0, 100, 400, 700], [5, 20, 35, 80], [1.5, 2.5, 40, 125.5], [150, 950, 1200, 1650]):
        for count in (1, 2):
            pieces = [ends[:2], ends[2:]][:count]
            text = joiner.join(form.format(*piece) for piece in pieces)
            assert mark(Key("range", pieces, "mm"), text).verdict == "correct", text


def test_the_quick_list_readers_agree_with_the_full_ones():
    rng = Random(3)
    for _ in range(300):
        comma = rng.choice([",", ", "])
        lists = [comma.join(map(str, rng.choices(range(13), k=rng.choice([2, 4])))) for _ in range(2)]
        groups = comma.join(f"({one})" for one in lists[: rng.choice([1, 2])])
        for key, text in ((Key("set", [3, 4]), lists[0]), (Key("groups", [[3, 4]]), groups)):
            assert value_of(key, text) == value_of(key, f" {text}."), text
