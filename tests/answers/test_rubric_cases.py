"""Model-labelled answers of every type, and their verdicts under the shipped rubrics."""

import json

import pytest

from grader.answers import Key, Option, echo
from grader.marking import rubric_text
from tests.answers.marking_one import PAIRS, THINGS, mark
from tests.answers.test_cases import cases

TEXTS = {
    "kinds": {
        "double-crank": "Double crank: input and output both turn fully",
        "crank-rocker": "Crank-rocker: the input turns fully, the output rocks",
        "rocker-crank": "Rocker-crank: the input rocks, the output turns fully",
        "double-rocker": "Double rocker: only the coupler turns fully",
        "change-point": "Change point: all four links can fall into line",
        "triple-rocker": "Triple rocker: no link turns fully",
    },
    "classes": {"II": "Class II", "III": "Class III", "IV": "Class IV"},
    "dyads": {"RRR": "RRR", "RRP": "RRP (or PRR)", "RPR": "RPR", "PRP": "PRP", "RPP": "RPP (or PPR)"},
    "verdicts": {
        "mech": "A mechanism",
        "det": "A statically determinate structure",
        "ind": "A statically indeterminate structure",
    },
    "klein": {"lock": "Locked", "con": "Constrained", "un": "Unconstrained"},
    "six": {"watt": "Watt's chain", "st": "Stephenson's chain"},
}
OPTIONS = {name: tuple(Option(*pair) for pair in texts.items()) for name, texts in TEXTS.items()}
OPTIONS |= {"pairs": PAIRS, "": ()}
RUBRICS = {name: rubric_text(name) for name in ("standard", "strict", "lenient")}


@pytest.mark.parametrize("row", cases("rubric-cases.csv"))
def test_verdict(row):
    key = Key(
        row["type"],
        json.loads(row["answer"]),
        row["unit"] or None,
        options=OPTIONS[row["options"]],
        items=THINGS if row["type"] == "matching" else (),
    )
    got = mark(key, row["typed"], RUBRICS[row["rubric"]])
    if row["verdict"] == "no-marks":
        assert got.points == 0, got
    elif row["verdict"] == "not-full":
        assert got.points < 1, got
    elif row["verdict"] == "not-wrong":  # a right answer that may be left to the instructor
        assert got.verdict in ("correct", "unreadable"), got
    else:
        assert got.verdict == row["verdict"], got


@pytest.mark.parametrize("prefix", ["L", "l", "L_", "L-", "L ", "link ", "Link", "link no. ", "#", "r"])
@pytest.mark.parametrize("joiner", [",", ", ", " ", " and ", " & ", "-", "+"])
def test_a_prefix_changes_no_mark(prefix, joiner):
    def written(groups, prefix):
        return "; ".join(joiner.join(f"{prefix}{link}" for link in group) for group in groups)

    for key, answers in [
        (Key("set", [3, 4, 10]), [[[3, 4, 10]], [[3, 4]], [[5, 6]]]),
        (Key("groups", [[3, 4], [9, 10]]), [[[3, 4], [9, 10]], [[9, 10], [3, 4]], [[9, 3], [10, 4]]]),
    ]:
        marks = [[mark(key, written(one, form)).points for one in answers] for form in ("", prefix)]
        assert marks[0] == marks[1]
        assert marks[1][0] == 1 > marks[1][1] > marks[1][2] == 0


def test_a_prefixed_link_is_no_ambiguity():
    key = Key("set", [3, 4])
    assert echo(key, "L3, L4").message == "Read as 3, 4."
    assert not mark(key, "L3, L4").ambiguous
