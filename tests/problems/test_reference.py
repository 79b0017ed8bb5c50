"""docs/templates.md names everything that a template can use, and tells the truth about it."""

import dataclasses
import inspect
import re
from pathlib import Path

import pytest

from grader.answers import TYPES
from grader.base.schemas import Schema
from grader.figures.linkage.recipe import Recipe
from grader.problems import checking, schema
from grader.problems.functions import GENERAL, find_function, function_names
from tests.problems.writing import filled

PAGE = (Path(__file__).parents[2] / "docs/templates.md").read_text(encoding="utf-8")
CODE = " ".join(re.findall(r"`([^`\n]+)`", PAGE))
EXAMPLES = re.findall(
    r"^\| `(.+?)` \| (.+?) \|", PAGE[PAGE.index("## Expressions") : PAGE.index("### The engine")], re.M
)
ENGINE = re.findall(r"^\| `(\w+)\((.*?)\)` \| (.*)", PAGE[PAGE.index("### The engine") :], re.M)


@pytest.mark.parametrize(("expression", "gives"), EXAMPLES)
def test_an_example_gives_what_it_says(expression, gives):
    assert filled("{{ " + expression + " }}") == gives


def test_every_function_is_listed_and_no_other():
    in_examples = {name for expression, _ in EXAMPLES for name in re.findall(r"(\w+)\(", expression)}
    assert in_examples == set(GENERAL)
    assert {name for name, _, _ in ENGINE} == set(function_names()) - set(GENERAL)


@pytest.mark.parametrize(("name", "arguments", "rest"), ENGINE, ids=[row[0] for row in ENGINE])
def test_an_engine_function_has_the_arguments_and_fields_that_are_listed(name, arguments, rest):
    signature = inspect.signature(find_function(name).call, eval_str=True)
    taken = [n if p.kind is p.POSITIONAL_OR_KEYWORD else "…" for n, p in signature.parameters.items()]
    assert arguments.split(", ") == taken
    result = signature.return_annotation
    if fields := re.findall(r"`(\w+)`", rest.split("|")[1]):
        assert set(fields) <= {*dir(result), *(field.name for field in dataclasses.fields(result))}


def test_every_setting_and_type_is_explained():
    models = [one for one in vars(schema).values() if inspect.isclass(one) and issubclass(one, Schema)]
    settings = {f.alias or name for model in (*models, Recipe) for name, f in model.model_fields.items()}
    assert {*settings, *TYPES} - set(re.findall(r"\w+", CODE)) == set()


def test_every_check_is_explained():
    source = "".join(path.read_text() for path in Path(checking.__file__).parent.glob("*.py"))
    section = PAGE[PAGE.index("## Checking a template") : PAGE.index("## Settings")]
    assert set(re.findall(r'Fault\(\s*"([\w-]+)"', source)) == set(re.findall(r"^\| `(.+?)`", section, re.M))
