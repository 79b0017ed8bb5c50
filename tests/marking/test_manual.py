"""The examples in docs/marking.md are true."""

import json
import re
from pathlib import Path

import pytest

from grader.answers import Key
from grader.marking import Rubric, parse_rubric
from tests.answers.marking_one import mark

MANUAL = (Path(__file__).parents[2] / "docs" / "marking.md").read_text(encoding="utf-8")
ROWS = re.findall(r"(?m)^\| (number|integer|range|set|groups) \| (.+?) \| ?(\S*) \| (`.+`) \|$", MANUAL)


@pytest.mark.parametrize(("kind", "value", "unit", "examples"), ROWS)
def test_examples_earn_full_marks(kind, value, unit, examples):
    for text in re.findall("`(.+?)`", examples):
        assert mark(Key(kind, json.loads(value), unit or None), text).points == 1, text


def test_the_rubric_settings_are_those_of_the_schema():
    assert ROWS
    assert parse_rubric(re.search("(?s)```yaml\n(.+?)```", MANUAL)[1]).units.required
    settings = re.findall(r"(?m)^\| `(\w+)` \|", MANUAL.split("| setting | says |")[1])
    assert ["format", *settings] == list(Rubric.model_fields)
