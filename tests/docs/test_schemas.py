import json
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from grader.api.schemas import json_schemas
from grader.base.resources import BANK, EXAMPLES, RUBRICS
from grader.base.yaml_files import parse_yaml, read_yaml

SCHEMAS = json_schemas()
SHIPPED = {
    "template": BANK.glob("*/*.yaml"),
    "exam": EXAMPLES.glob("*.yaml"),
    "rubric": RUBRICS.glob("*.yaml"),
    "mechanism": EXAMPLES.glob("mechanisms/*.yaml"),
}
PART = "title: T\ntext: T\nparts: {a: {ask: A, type: number, answer: 1}}\n"


@pytest.mark.parametrize("kind", SHIPPED)
def test_the_published_schema_is_current_and_passes_the_shipped_files(kind):
    published = json.loads((Path(__file__).parents[2] / f"docs/schemas/{kind}.schema.json").read_text())
    assert {*published["properties"]} == {*SCHEMAS[kind]["properties"]}, (
        "run: grader schemas --out docs/schemas"
    )
    Draft202012Validator.check_schema(published)
    paths = list(SHIPPED[kind])
    assert paths
    for schema in (published, SCHEMAS[kind]):
        validator = Draft202012Validator(schema)
        for path in paths:
            assert [error.message for error in validator.iter_errors(read_yaml(path).data)] == [], path


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("exam", "title: T\nquestions: [{pik: 1, from: concepts}]"),
        ("exam", "title: T\npaper: A3\nquestions: [a]"),
        ("rubric", "attempt: worst"),
        ("mechanism", "joints: [{kind: hinge, links: [1, 2]}]"),
        ("template", PART + "given: {a: {from: 1, too: 2}}"),
        ("template", PART + "given: {m: {random: {link: 7}}}"),
        ("template", "title: T\ntext: T\nparts: {a: {ask: A, type: number}}"),
    ],
)
def test_a_slip_is_caught(kind, text):
    assert not Draft202012Validator(SCHEMAS[kind]).is_valid(parse_yaml(text, "slip").data)
