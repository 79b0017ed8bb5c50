"""JSON Schemas of the files that people write, for editors to complete and check them."""

import json
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from grader.api.outcome import PathName
from grader.base.files import write_whole
from grader.exams.exam import Exam
from grader.figures.linkage.recipe import Recipe
from grader.marking import Rubric
from grader.mechanics.mechanism_file import MechanismFile
from grader.problems import schema

_GIVENS = (schema.RangeGiven, schema.OneOfGiven, schema.SomeOfGiven, schema.ConstantGiven)


def json_schemas() -> dict[str, dict[str, Any]]:
    """By the kind of file."""
    models: dict[str, type[BaseModel]] = {"exam": Exam, "rubric": Rubric, "mechanism": MechanismFile}
    found = {"template": _template(), **{kind: model.model_json_schema() for kind, model in models.items()}}
    dialect = "https://json-schema.org/draft/2020-12/schema"
    return {
        kind: {"$schema": dialect, **_as_read(own), "title": f"mechgrader {kind}"}
        for kind, own in found.items()
    }


def write_schemas(out: PathName) -> list[Path]:
    paths = {Path(out) / f"{kind}.schema.json": own for kind, own in json_schemas().items()}
    for path, own in paths.items():
        write_whole(path, json.dumps(own, indent=1) + "\n")
    return list(paths)


def _template() -> dict[str, Any]:
    """The template's own model leaves each given to be checked once its kind is known."""
    whole = schema.TemplateSchema.model_json_schema()

    def defined(model: type[BaseModel]) -> dict[str, Any]:
        own = model.model_json_schema()
        whole["$defs"] |= {**own.pop("$defs", {}), model.__name__: own}
        return {"$ref": f"#/$defs/{model.__name__}"}

    kinds = [defined(model) for model in (*_GIVENS, schema.RandomGiven, schema.MechanismGiven)]
    definitions = whole["$defs"]
    definitions["RandomGiven"]["properties"]["random"]["anyOf"][0] = defined(Recipe)
    definitions["MechanismGiven"]["properties"]["mechanism"]["anyOf"][0] = defined(MechanismFile)
    settings = sorted(
        {name for kind in kinds for name in definitions[kind["$ref"].split("/")[-1]]["properties"]}
    )
    constant = {
        "type": ["number", "string", "boolean", "array", "object"],
        "propertyNames": {"not": {"enum": settings}},
    }
    whole["properties"]["given"]["additionalProperties"] = {"anyOf": [*kinds, constant]}
    return whole


def _as_read(node: Any) -> Any:
    """Where text is expected, a number is read as text. Titles that only repeat a name are dropped."""
    if isinstance(node, list):
        return [_as_read(item) for item in node]
    if not isinstance(node, dict):
        return node
    own = {
        name: _as_read(value) for name, value in node.items() if name != "title" or isinstance(value, dict)
    }
    is_free_text = own.get("type") == "string" and not {"enum", "const", "pattern"} & {*own}
    return {**own, "type": ["string", "number"]} if is_free_text else own
