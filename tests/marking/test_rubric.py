from decimal import Decimal

import pytest

from grader.answers import Key, Rules, Tolerance
from grader.base.errors import GraderError
from grader.base.yaml_files import parse_yaml
from grader.marking import Rubric, format_points, json_points, mark_question, parse_rubric, rubric_text
from grader.problems.instance import Part
from tests.answers.marking_one import KINDS, mark

LENGTH = Key("number", 450.37, "mm")
RANGE = Key("range", [[200, 400]], "mm")
CHOICE = Key("choice", "sum", options=KINDS)


def test_the_defaults_are_the_standard_rubric():
    assert parse_rubric(rubric_text("standard")) == Rubric()
    assert Rubric().rules() == Rules()


@pytest.mark.parametrize("name", ["standard", "strict", "lenient"])
def test_a_shipped_rubric_shows_every_setting(name):
    written = parse_yaml(rubric_text(name), name).data
    assert written == parse_rubric(rubric_text(name)).model_dump()


@pytest.mark.parametrize(
    ("rubric", "key", "text", "points"),
    [
        ("tolerance: {absolute: 10}", LENGTH, "460", "1"),
        ("tolerance: {absolute: 1}", LENGTH, "452", "0"),
        ("tolerance: {relative: 0.1}", Key("number", 100, tolerance=Tolerance(0.01)), "105", "0"),
        ("outer_band: {times: 5, credit: 0.4}", Key("number", 200), "210", "0.4"),
        ("outer_band: {times: 5, credit: 0.4}", Key("number", 200), "210.1", "0"),
        ("units: {required: true}", LENGTH, "450", "0.5"),
        ("units: {required: true}", LENGTH, "45 cm", "1"),
        ("units: {required: true}", Key("number", 2), "2", "1"),
        ("units: {required: true, missing_credit: 0}", RANGE, "200-400", "0"),
        ("units: {convert: false}", LENGTH, "45 cm", "0"),
        ("units: {convert: false}", LENGTH, "450 millimetres", "1"),
        ("significant_figures: {at_least: 3}", Key("number", 1.70995), "1.7", "0.5"),
        ("significant_figures: {at_least: 3}", Key("number", 1.70995), "12/7", "1"),
        ("significant_figures: {at_least: 3}", Key("number", 1.5), "1.5", "1"),
        ("significant_figures: {at_least: 3}", LENGTH, "450", "1"),
        ("significant_figures: {at_least: 3}", LENGTH, "4.5e2", "0.5"),
        ("significant_figures: {at_most: 3}", LENGTH, "450.37", "0.5"),
        (
            "significant_figures: {at_most: 3}",
            Key("number", 450.37, tolerance=Tolerance(0, 0.01)),
            "450.37",
            "1",
        ),
        ("range_ends: {must_be: open}", RANGE, "200 < x < 400", "1"),
        ("range_ends: {must_be: open}", RANGE, "]200; 400[", "1"),
        ("range_ends: {must_be: open}", RANGE, "200 to 400", "1"),
        ("range_ends: {must_be: open}", RANGE, "200 <= x <= 400", "0.5"),
        ("range_ends: {must_be: closed, credit: 0}", RANGE, "[200, 400)", "0"),
        ("range_ends: {must_be: closed}", Key("range", [[0, 100]], "mm"), "0 < x <= 100", "1"),
        ("range_ends: {must_be: open}", Key("range", [[0, 100]], "mm"), "0 <= x < 100", "1"),
        ("negative_marks: {choice: 0.25}", CHOICE, "A", "-0.25"),
        ("negative_marks: {choice: 0.25}", CHOICE, "", "0"),
        ("negative_marks: {choice: 0.25}", CHOICE, "?", "0"),
        ("negative_marks: {choice: 0.25}", LENGTH, "1", "0"),
        ("negative_marks: {other: 0.5}", LENGTH, "1", "-0.5"),
        ("negative_marks: {other: 0.5}\nunits: {required: true, missing_credit: 0}", LENGTH, "450", "0"),
    ],
)
def test_each_setting(rubric, key, text, points):
    assert mark(key, text, rubric).points == Decimal(points)


def test_points_add_exactly():
    parts = [Part(f"p{n}", "", Key("integer", 1), Decimal("0.1")) for n in range(10)]
    total = sum(one.points for one in mark_question(parts, ["1"] * 10, Rubric(), Rules()))
    assert (format_points(total), repr(json_points(total))) == ("1", "1")
    assert [format_points(Decimal(text)) for text in ("100", "7.50", "-0.00", "0.125")] == [
        "100",
        "7.5",
        "0",
        "0.125",
    ]


@pytest.mark.parametrize(
    ("rounding", "points", "total"),
    [
        ("{}", "7.125", "7.125"),
        ("{}", "-2", "0"),
        ("{step: 0.5}", "7.25", "7.5"),
        ("{step: 0.5}", "7.24", "7"),
        ("{step: 1, direction: up}", "7.01", "8"),
        ("{step: 0.1, direction: down}", "0.3", "0.3"),
    ],
)
def test_total(rounding, points, total):
    assert parse_rubric(f"rounding: {rounding}").total(Decimal(points)) == Decimal(total)


def test_grade_boundaries_are_inclusive():
    rubric = parse_rubric("grades: {C: 57, 1.0: 90, B: 66.7}")
    grades = [rubric.grade(Decimal(points), Decimal(10)) for points in ("9", "8.99", "6.67", "5.7", "5.69")]
    assert grades == ["1.0", "B", "B", "C", None]
    assert Rubric().grade(Decimal(1), Decimal(1)) is None


def test_students_are_told_of_negative_marks():
    assert "loses 25\xa0%" in parse_rubric("negative_marks: {choice: 0.25}").summary
    assert "earns 50\xa0%" in parse_rubric(rubric_text("strict")).summary


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("attempt: last\ntolerence: {relative: 0.01}", "line 2.*Did you mean 'tolerance'"),
        ("tolerance: {relative: 2}", "less than 1"),
        ("follow_through: 50", "follow_through"),
        ("attempt: worst", "'last', 'first' or 'best'"),
        ("significant_figures: {at_least: 4, at_most: 3}", "Swap them"),
        ("grades: {A: 0.9, B: 0.8}", "Write 90"),
        ("grades: {A: 90, B: 90}", "same percentage"),
        ("format: 2", "Upgrade"),
    ],
)
def test_a_bad_rubric_says_where_and_why(text, words):
    with pytest.raises(GraderError, match=f"mine.yaml.*{words}"):
        parse_rubric(text, "mine.yaml")


def test_own_file_and_unknown_name(tmp_path):
    (tmp_path / "mine.yaml").write_text("attempt: best\r\n", encoding="utf-16")
    assert parse_rubric(rubric_text("mine.yaml", tmp_path)).attempt == "best"
    with pytest.raises(GraderError, match="Did you mean 'lenient'"):
        rubric_text("leniant", tmp_path)
    with pytest.raises(GraderError, match="no such file"):
        rubric_text("other.yaml", tmp_path)


@pytest.mark.parametrize(("kind", "text"), [("number", "-450"), ("number", "4500"), ("integer", "-450")])
def test_a_slip_does_not_excuse_a_missing_unit(kind, text):
    rubric = "units: {required: true, missing_credit: 0.5}\nmistakes: {sign: 0.5, power_of_ten: 0.5}"
    key = Key(kind, 450, "mm")
    assert (mark(key, f"{text} mm", rubric).points, mark(key, text, rubric).points) == (0.5, 0.25)
