"""Choices, several choices, sets, groups and matching."""

from decimal import Decimal
from itertools import combinations

import pytest

from grader.answers import Key, Option, describe, shown, typed
from tests.answers.marking_one import KINDS, PAIRS, THINGS, mark

CHOICE = Key("choice", "crank-rocker", options=KINDS)
MULTI = Key("multi", ["crank-rocker", "right"], options=KINDS)
LINKS = Key("set", [6, 3, 4, 5])
JOINTS = Key("set", ["B", "C", "O2"])
GROUPS = Key("groups", [[3, 4], [5, 6], [7, 8]], alternatives=([[3, 4], [7, 8], [5, 6]],))
MATCHING = Key(
    "matching", {"hinge": "revolute", "valve": "cam", "jack": "screw"}, options=PAIRS, items=THINGS
)


def each(key, texts):
    return [pytest.param(key, text, id=f"{key.type}: {text}") for text in texts.split(" ¦ ")]


@pytest.mark.parametrize(
    ("key", "text"),
    [
        *each(CHOICE, "b ¦ (B) ¦ b) ¦ B. ¦ [b] ¦ 'B' ¦ Option B ¦ Answer: b ¦ The answer is B. ¦ Ｂ ¦ В ¦ ⓑ"),
        *each(CHOICE, "crank rocker ¦ A crank-rocker. ¦ CRANK–ROCKER ¦ Crank-rocker (the input turns fully)"),
        *each(
            CHOICE,
            "B) crank-rocker ¦ b - Crank rocker ¦ B (crank-rocker) ¦ crank-rocker (B) ¦ B, crank rocker",
        ),
        *each(Key("choice", "right", options=KINDS), "D ¦ a structure, which cannot move"),
        *each(Key("choice", "sum", options=KINDS), "s + l ≤ p + q ¦ s+l<=p+q ¦ е"),
        *each(
            MULTI,
            "B, D ¦ db ¦ b d ¦ (B) (D) ¦ B and D ¦ b;d ¦ B+D ¦ {B, D} ¦ B,D. ¦ options B & D ¦ both b and d",
        ),
        *each(MULTI, "A structure, which cannot move; Crank-rocker (the input turns fully) ¦ B, D, B"),
        *each(Key("multi", [], options=KINDS), "none ¦ None of these."),
        *each(
            LINKS, "3,4,5,6 ¦ 6 5 4 3 ¦ {3; 4; 5; 6} ¦ links 3, 4, 5 and 6. ¦ 3-4-5-6 ¦ 3 to 6 ¦ 3-6 ¦ 3456"
        ),
        *each(
            LINKS, "Link 3, link 4, link 5 & link 6 ¦ ternary links: 3, 4, 5, 6 ¦ ３，４，５，６ ¦ 3,4 5,6"
        ),
        *each(Key("set", [3, 4]), "3.4 ¦ 34 ¦ 3-4 ¦ The links are 3 and 4"),
        *each(Key("set", [3, 12]), "3, 12 ¦ 3-12"),
        *each(JOINTS, "B, C, O2 ¦ o₂ c b ¦ joints B, C and O_2 ¦ BC, O2"),
        *each(Key("set", ["B", "E"]), "EB ¦ be ¦ Joints B and E"),
        *each(Key("set", []), "none ¦ ∅ ¦ {} ¦ no links"),
        *each(GROUPS, "(3,4),(5,6),(7,8) ¦ {4, 3} → {7, 8} → {6, 5} ¦ [[3,4],[5,6],[7,8]] ¦ 3,4; 5,6; 7,8"),
        *each(
            GROUPS, "3-4, 5-6, 7-8 ¦ 3-4 5-6 7-8 ¦ 3,4 5,6 7,8 ¦ 3 4, 5 6, 7 8 ¦ 34, 56, 78 ¦ 3,4\n5,6\n7,8"
        ),
        *each(
            GROUPS, "3 and 4, then 5 and 6, then 7 and 8 ¦ I(1,2) → II(3,4) → II(5,6) → II(7,8) ¦ 3,4/5,6/7,8"
        ),
        *each(
            GROUPS, "group 1: 3, 4; group 2: 5, 6; group 3: 7, 8 ¦ 1) 3,4\n2) 5,6\n3) 7,8 ¦ 3-4, 5-6 and 7-8"
        ),
        *each(GROUPS, "(3,4) RRR, (5,6) RRP, (7,8) RPR ¦ (34)(56)(78)"),
        *each(Key("groups", [[3, 4, 5, 6]]), "3,4,5,6 ¦ (3, 4, 5, 6) ¦ 3-4-5-6 ¦ 3-6 ¦ 3, 4, 5 and 6 ¦ 3456"),
        *each(Key("groups", [[9, 10], [11, 12]]), "9-10, 11-12 ¦ (9,10)(11,12)"),
        *each(Key("groups", [[11, 12]]), "11, 12 ¦ 11 12"),
        *each(Key("groups", [[10, 12]]), "10, 12"),
        *each(MATCHING, "1A, 2B, 3C ¦ 3c 1a 2b ¦ 1-A; 2-B; 3-C ¦ 1a2b3c ¦ 1→A 2→B 3→C ¦ 1) a\n2) b\n3) c"),
        *each(MATCHING, "A, B, C ¦ abc ¦ A1 B2 C3 ¦ (1,A), (2,B), (3,C) ¦ 1: revolute, 2: cam, 3: screw"),
        *each(MATCHING, "Door hinge -> Revolute; Car jack -> Screw; Valve lifter -> Cam"),
    ],
)
def test_right(key, text):
    got = mark(key, text)
    assert (got.verdict, got.points) == ("correct", 1), got


@pytest.mark.parametrize(
    ("key", "text"),
    [
        *each(
            CHOICE,
            "B or C ¦ B, C ¦ bc ¦ b/c ¦ A B ¦ B) double crank ¦ not B ¦ F ¦ 2 ¦ crank ¦ B? C? ¦ (B) (C)",
        ),
        *each(CHOICE, "crank-rocker or rocker-crank ¦ not a crank-rocker ¦ ß ¦ ."),
        *each(Key("choice", "right", options=KINDS), "right"),
        *each(MULTI, "B or D ¦ B, D, F ¦ B, maybe D ¦ all but A ¦ , ¦ B-D"),
        *each(LINKS, "3,4,5 or 6 ¦ all ¦ not 3,4,5,6 ¦ idk ¦ not 2: 3,4,5,6"),
        *each(GROUPS, "(3,4),(5,6),(7,8) or (5,6),(3,4),(7,8) ¦ (3,4),(3,5),(5,6) ¦ (3,4), 5, 6 ¦ dyads"),
        *each(MATCHING, "1A 1B 2B 3C ¦ 1AB 2B 3C ¦ 1A or 1B ¦ 1A 2B 4C ¦ 1A 2B 3Z ¦ AB ¦ ABCD ¦ 0A"),
    ],
)
def test_unreadable(key, text):
    got = mark(key, text)
    assert (got.verdict, got.points) == ("unreadable", 0), got
    assert got.feedback


@pytest.mark.parametrize(
    ("key", "text", "points"),
    [
        (CHOICE, "rocker-crank", "0"),
        (CHOICE, "a", "0"),
        (MULTI, "B", "0.5"),
        (MULTI, "A, B, D", "0.67"),
        (MULTI, "ABCDE", "0"),
        (MULTI, "all", "0"),
        (MULTI, "none", "0"),
        (LINKS, "3, 4, 5", "0.75"),
        (LINKS, "3, 4, 5, 7", "0.5"),
        (LINKS, "1, 2, 3, 4, 5, 6", "0"),
        (LINKS, "1-6", "0"),
        (LINKS, "none", "0"),
        (Key("set", []), "3", "0"),
        (GROUPS, "(5,6), (3,4), (7,8)", "0.67"),
        (GROUPS, "(3,4)", "0.33"),
        (GROUPS, "(3,5), (4,7), (6,8)", "0"),
        (GROUPS, "3,4,5,6,7,8", "0"),
        (MATCHING, "1A 2B", "0.67"),
        (MATCHING, "1A 2C 3B", "0.33"),
        (MATCHING, "AAA", "0"),
    ],
)
def test_part_credit(key, text, points):
    got = mark(key, text)
    assert got.points == Decimal(points)
    assert got.verdict == ("partial" if got.points else "wrong")
    assert mark(key, text, f"part_credit: {{{key.type.replace('choice', 'multi')}: false}}").points == 0


def test_ticking_everything_never_pays():
    for count in range(len(KINDS)):
        for right in combinations([option.key for option in KINDS], count):
            assert mark(Key("multi", list(right), options=KINDS), "A B C D E").points == 0


def test_a_letter_comes_before_an_option_that_is_a_letter():
    key = Key("choice", "C", options=(Option("B", "B"), Option("C", "C"), Option("A", "A")))
    assert typed(key) == "B"
    assert [mark(key, text).verdict for text in "BC"] == ["correct", "wrong"]


def test_options_that_differ_by_a_sign_or_a_case_stay_apart():
    texts = ["$-1$", "1", "1.5", "15", "$n - 1$", "$N - 1$"]
    options = tuple(Option(f"k{place}", text) for place, text in enumerate(texts))
    for option in options:
        verdicts = [mark(Key("choice", option.key, options=options), text).verdict for text in texts]
        assert verdicts == ["correct" if text == option.text else "wrong" for text in texts]


def test_solutions_name_the_option_and_other_orders():
    assert shown(MULTI) == "(B) Crank-rocker (the input turns fully); (D) A structure, which cannot move"
    assert shown(GROUPS) == "(3, 4), (5, 6), (7, 8); or (3, 4), (7, 8), (5, 6)"
    assert describe(CHOICE) == "one letter"


@pytest.mark.parametrize(
    ("texts", "typed_text", "meant"),
    [
        (["Class I", "Class II", "Class III"], "iii", 2),
        (["Class I", "Class II", "Class III"], "I", 0),
        (["Watt's chain", "Stephenson's chain"], "Watt", 0),
        (["RRR", "RRP (or PRR)", "RPR"], "PRR", 1),
        (["RRR", "RRP (or PRR)", "RPR"], "rrp", 1),
        (["Link B", "Link A"], "A", 0),
    ],
)
def test_the_words_that_set_an_option_apart_name_it(texts, typed_text, meant):
    options = tuple(Option(str(place), text) for place, text in enumerate(texts))
    verdicts = [mark(Key("choice", option.key, options=options), typed_text).verdict for option in options]
    assert verdicts == ["correct" if place == meant else "wrong" for place in range(len(texts))]


def test_a_word_that_every_option_has_names_none():
    options = (Option("w", "Watt's chain"), Option("s", "Stephenson's chain"))
    assert mark(Key("choice", "w", options=options), "chain").verdict == "unreadable"


def test_letters_for_numbered_links_are_explained():
    assert "by their numbers" in mark(Key("set", [2, 3]), "AB").feedback
