"""What students type, and the verdict under the standard rubric."""

import csv
import json
from pathlib import Path

import pytest

from grader.answers import Key
from grader.marking import rubric_text
from tests.answers.marking_one import mark

STANDARD = rubric_text("standard")


def cases(name):
    with Path(__file__).with_name(name).open(encoding="utf-8", newline="") as file:
        return [pytest.param(row, id=f"{row['answer']}: {row['typed']}") for row in csv.DictReader(file)]


@pytest.mark.parametrize("row", cases("answer-cases.csv") + cases("more-cases.csv"))
def test_verdict(row):
    got = mark(Key(row["type"], json.loads(row["answer"]), row["unit"] or None), row["typed"], STANDARD)
    if row["verdict"] == "no-marks":
        assert got.points == 0, got
        assert got.verdict in ("wrong", "unreadable") or row["typed"] == "-"
    elif row["verdict"] == "not-full":
        assert got.points < 1, got
    else:
        assert got.verdict == row["verdict"], got
        assert got.points == {"correct": 1, "partial": 0.5}.get(row["verdict"], 0)
