"""Follow-through and named mistakes, on the shaper with centres 300 and crank 120."""

import math
from decimal import Decimal

import pytest

from grader.answers import Key, Option
from grader.marking import mark_question, parse_rubric, rubric_text
from grader.marking.slips import POWER_OF_TEN, ROUNDED, SIGN
from grader.problems.follow import freeze_follow
from grader.problems.instance import Mistake, Part
from tests.answers.marking_one import mark

ANGLE = 2 * math.degrees(math.acos(120 / 300))
RATIO = (360 - ANGLE) / ANGLE


def part(name, key, follow=None, condition=None, needs=(), mistakes=(), points=1):
    frozen = follow and freeze_follow(follow, condition, needs, {}.__getitem__)
    return Part(name, "", key, Decimal(points), frozen, mistakes)


INVERTED = Mistake(1 / RATIO, "You **inverted** the ratio $Q$.", 0.25)
SHAPER = [
    part("angle", Key("number", ANGLE, "deg")),
    part(
        "ratio", Key("number", RATIO), "(360 - angle) / angle", "30 < angle < 175", ("angle",), (INVERTED,), 2
    ),
    part("excess", Key("number", RATIO - 1), "ratio - 1", "1.05 < ratio < 5", ("ratio",)),
]
COUNTS = [
    part("n", Key("integer", 9)),
    part("l", Key("integer", 11)),
    part("F", Key("integer", 2), "3*(n-1) - 2*l", "abs(n - 9) <= 2 and abs(l - 11) <= 3", ("n", "l")),
]


def marked(parts, answers, rubric="standard"):
    policy = parse_rubric(rubric if ":" in rubric else rubric_text(rubric))
    return mark_question(parts[: len(answers)], answers, policy, policy.rules())


def outcome(*arguments):
    return ", ".join(f"{one.verdict} {one.points.normalize():f}" for one in marked(*arguments))


@pytest.mark.parametrize(
    ("parts", "answers", "expected"),
    [
        (SHAPER, ["132.8", "1.71", "0.71"], "correct 1, correct 2, correct 1"),
        (SHAPER, ["140", "1.571"], "wrong 0, follow-through 2"),
        (SHAPER, ["2.443 rad", "1,571"], "wrong 0, follow-through 2"),
        (SHAPER, ["140", "1.571", "0.571"], "wrong 0, follow-through 2, follow-through 1"),
        (SHAPER, ["140", "1.71", "0.571"], "wrong 0, correct 2, wrong 0"),
        (SHAPER, ["140", "1.4"], "wrong 0, wrong 0"),
        (SHAPER, ["180", "1", "0"], "wrong 0, wrong 0, wrong 0"),
        (SHAPER, ["0", "1"], "wrong 0, wrong 0"),
        (SHAPER, ["", "1.571"], "blank 0, wrong 0"),
        (SHAPER, ["140 or 150", "1.571"], "unreadable 0, wrong 0"),
        (SHAPER, ["140 kg", "1.571"], "wrong 0, wrong 0"),
        (SHAPER, ["132.8", "0.585"], "correct 1, partial 0.5"),
        (COUNTS, ["8", "10", "1"], "wrong 0, wrong 0, follow-through 1"),
        (COUNTS, ["4", "4", "1"], "wrong 0, wrong 0, wrong 0"),
        (COUNTS, ["9", "11.5", "1"], "correct 1, wrong 0, wrong 0"),
        (COUNTS, ["8", "", "1"], "wrong 0, blank 0, wrong 0"),
    ],
)
def test_standard(parts, answers, expected):
    assert outcome(parts, answers) == expected


def test_the_rubric_sets_the_credit_for_following_a_slip():
    assert outcome(SHAPER, ["140", "1.571"], "strict") == "wrong 0, follow-through 1"
    assert outcome(SHAPER, ["140", "1.571"], "follow_through: 0") == "wrong 0, wrong 0"


def test_following_a_right_but_rounded_answer_is_no_slip():
    # (360 - 134) / 134 = 1.687, which is 1.4 % from the key.
    expected = "correct 1, follow-through 2, follow-through 1"
    assert outcome(SHAPER, ["134", "1.687", "0.687"], "follow_through: 0") == expected


def test_zeros_buy_nothing_where_the_template_sets_no_condition():
    parts = [part("r", Key("number", 120)), part("d", Key("number", 240), "2 * r", None, ("r",))]
    assert outcome(parts, ["0", "0"]) == "wrong 0, wrong 0"
    assert outcome(parts, ["100", "200"]) == "wrong 0, follow-through 1"


def test_an_earlier_answer_that_implies_nothing_is_no_error():
    parts = [
        part("span", Key("range", [[1, 4]])),
        part("half", Key("integer", 2), "span[0][1] / 2", None, ("span",)),
    ]
    for text in ("none", "x > 1", "1 to 7"):
        assert outcome(parts, [text, "3"]) == "wrong 0, wrong 0"
    assert outcome(parts, ["1 to 6", "3"]) == "wrong 0, follow-through 1"


def test_a_choice_can_follow():
    options = (Option("moves", "Mechanism"), Option("rigid", "Structure"))
    kind = part(
        "kind", Key("choice", "moves", options=options), "'moves' if F > 0 else 'rigid'", None, ("F",)
    )
    assert outcome([part("F", Key("integer", 1)), kind], ["0", "B"]) == "wrong 0, follow-through 1"


def test_a_known_mistake_is_named_in_plain_text():
    got = marked(SHAPER, ["", "0.585"])[1]
    assert got.mistake == got.feedback == "You inverted the ratio Q."
    strict = marked(SHAPER, ["", "0.585"], "strict")[1]
    assert (strict.verdict, strict.points, strict.mistake) == ("wrong", 0, got.mistake)


@pytest.mark.parametrize(
    ("key", "text", "mistake", "lenient"),
    [
        (Key("number", 12.5), "-12.5", SIGN, "0.5"),
        (Key("integer", -1), "1", SIGN, "0.5"),
        (Key("number", 450, "mm"), "0.45", POWER_OF_TEN, "0.5"),
        (Key("number", 200), "205", ROUNDED, "0.5"),
        (Key("number", 1.049), "1.0", ROUNDED, "0.5"),
        (Key("number", 200), "300", "", "0"),
        (Key("number", 200), "0", "", "0"),
        (Key("integer", 1), "10", "", "0"),
    ],
)
def test_general_mistakes(key, text, mistake, lenient):
    got = mark(key, text)
    assert (got.verdict, got.points, got.mistake) == ("wrong", 0, mistake)
    assert mark(key, text, rubric_text("lenient")).points == Decimal(lenient)


@pytest.mark.parametrize(
    ("key", "text", "feedback", "ambiguous"),
    [
        (Key("number", 1.70995), "1.710", "", False),
        (Key("number", 1.70995), "Q = 1.710", "", False),
        (Key("number", 1.70995), "1,710", "This could mean 1710, but was read as 1.71.", True),
        (Key("number", 1710), "1.710", "This could mean 1.71, but was read as 1710.", True),
        (Key("number", 900), "1,710", "This could mean 1.71, but was read as 1710.", True),
        (Key("number", 125), "12,7", "Read as 12.7.", False),
        (Key("number", 1.5), "1 1/2", "Read as 1.5.", False),
        (Key("number", 450, "mm"), "45 cm", "Read as 450 mm.", False),
        (Key("number", 450, "mm"), "450 kg", "'kg' is not a unit for a length: the answer is in mm.", False),
        (Key("range", [[200, 400]], "mm"), "20 to 40 cm", "Read as 200 to 400 mm.", False),
        (Key("integer", 1), "1.4", "Read as 1.4, which is not a whole number.", False),
    ],
)
def test_feedback_says_how_the_text_was_read(key, text, feedback, ambiguous):
    got = mark(key, text)
    assert (got.feedback, got.ambiguous) == (feedback, ambiguous)


@pytest.mark.parametrize("text", ["", "A pair has surface contact.", "x" * 5000])
def test_a_written_answer_waits_for_the_instructor(text):
    assert mark(Key("written", "Model."), text).verdict == "pending"


TERNARY = [
    part("ternary", Key("set", [3, 4]), mistakes=(Mistake([1, 3, 4], "The frame does not move.", 0.5),)),
    part("count", Key("integer", 6), "3 * len(ternary)", "1 <= len(ternary) <= 3", ("ternary",)),
]
DYADS = [
    part("groups", Key("groups", [[3, 4], [5, 6]]), mistakes=(Mistake([[5, 6], [3, 4]], "Reversed.", 0.75),)),
    part("first", Key("integer", 3), "groups[0][0]", "len(groups) == 2", ("groups",)),
]


@pytest.mark.parametrize(
    ("parts", "answers", "rubric", "expected"),
    [
        (TERNARY, ["L3, L4", "6"], "strict", "correct 1, correct 1"),
        (TERNARY, ["L1 (frame), L3, L4", "9"], "standard", "partial 0.5, follow-through 1"),
        (TERNARY, ["L1, L3, L4", "nine"], "strict", "wrong 0, follow-through 0.5"),
        (TERNARY, ["L 3, L 4", "9"], "lenient", "correct 1, wrong 0"),
        (TERNARY, ["3 y 4", "9"], "standard", "unreadable 0, wrong 0"),
        (DYADS, ["1) L5-L6 2) L3-L4", "5"], "standard", "partial 0.75, follow-through 1"),
        (DYADS, ["L5 L6; L3 L4", "5"], "strict", "wrong 0, follow-through 0.5"),
        (DYADS, ["2nd: 5,6; 1st: 3,4", "5"], "lenient", "unreadable 0, wrong 0"),
        (SHAPER, ["140°", "220:140"], "lenient", "wrong 0, follow-through 2"),
        (SHAPER, ["138", "1.609"], "lenient", "partial 0.5, follow-through 2"),
        (SHAPER, ["144", "1.5:1"], "strict", "wrong 0, follow-through 1"),
        (SHAPER, ["cannot be 140", "1.571"], "standard", "unreadable 0, wrong 0"),
        (SHAPER, ["132.8", "1:1.71"], "standard", "correct 1, partial 0.5"),
        (SHAPER, ["132.8", "1:1.71"], "strict", "correct 1, wrong 0"),
        (
            COUNTS,
            ["8 including the frame", "ten", "F=21-20=1"],
            "strict",
            "wrong 0, wrong 0, follow-through 0.5",
        ),
        (COUNTS, ["8 (plus the frame)", "10", "1"], "standard", "unreadable 0, wrong 0, wrong 0"),
    ],
)
def test_any_way_of_writing_is_followed_and_named(parts, answers, rubric, expected):
    assert outcome(parts, answers, rubric) == expected


def test_a_known_mistake_is_named_though_the_other_reading_is_nearer_the_key():
    angle = part("angle", Key("number", ANGLE, "deg"), mistakes=(Mistake(2.319, "That is in radians.", 0),))
    got = marked([angle], ["2,319"])[0]
    assert (got.verdict, got.mistake, got.ambiguous) == ("wrong", "That is in radians.", True)
