"""Checking a YAML file against its Pydantic schema, with errors that a non-programmer can act on."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError

from grader.base.errors import GraderError, suggest
from grader.base.yaml_files import Place, YamlFile

Model = TypeVar("Model", bound=BaseModel)

FORMAT = 1
"""The newest `format:` of template, exam, rubric and mechanism files. A file without one is format 1."""


class Schema(BaseModel):
    """A section of a file. An unknown setting is an error, since a typo must not pass in silence."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        populate_by_name=True,
        defer_build=True,
    )


def validate(
    model: type[Model], file: YamlFile, error: type[GraderError] = GraderError, place: Place = ()
) -> Model:
    """The file, or the section of it at `place`, as a `model`."""
    data = file.data
    for step in place:
        data = data[step]
    if not isinstance(data, dict):
        raise error("expected settings here", "Write them as 'name: value' lines.", file.where(place))
    version = data.get("format")
    if isinstance(version, int) and version > FORMAT:
        raise error(
            f"this file has format {version}, and this mechgrader reads up to format {FORMAT}",
            "Upgrade mechgrader.",
            file.where((*place, "format")),
        )
    try:
        return model.model_validate(data)
    except ValidationError as faults:
        # A misspelt setting also shows as a missing one; the misspelling is the better clue.
        fault = max(faults.errors(), key=lambda f: (f["type"] == "extra_forbidden", len(f["loc"])))
        inner = _place_in(data, fault["loc"])
        what, remedy = _explain(model, fault, inner)
        raise error(what, remedy, file.where((*place, *inner))) from None


def _place_in(data: Any, steps: Sequence[str | int]) -> Place:
    """Pydantic's location without the steps that name a member of a union."""
    place: list[str | int] = []
    for step in steps:
        in_list = isinstance(data, list) and isinstance(step, int) and step < len(data)
        if in_list or (isinstance(data, dict) and step in data):
            place.append(step)
            data = data[step]
    return tuple(place)


def _explain(model: type[BaseModel], fault: Mapping[str, Any], place: Place) -> tuple[str, str]:
    last = str(fault["loc"][-1]) if fault["loc"] else ""
    names = [step for step in place if isinstance(step, str)]
    if fault["type"] == "extra_forbidden":
        remedy = suggest(last, _settings(model, names[:-1]))
        if " " in last or fault["input"] is None:
            remedy = "Inside { }, put text that holds a comma in quotes. " + remedy
        return f"unknown setting '{last}'", remedy
    if fault["type"] == "missing":
        return f"'{last}' is missing" + (f" from '{names[-1]}'" if names else ""), f"Add '{last}: ...'."
    message = fault["msg"].removeprefix("Value error, ")
    if fault["type"] == "value_error":
        return (f"{names[-1]}: {message}" if names else message), ""
    if fault["type"] in ("model_type", "dict_type"):
        message = "Input should be settings, written as 'name: value'"
    value = "nothing" if fault["input"] is None else repr(fault["input"])[:60]
    remedy = message.replace("Input should", "It should").split(", unable to")[0] + "."
    return f"'{names[-1] if names else last}' cannot be {value}", remedy


def _settings(model: type[BaseModel], names: Sequence[str]) -> list[str]:
    """The settings allowed in the section that `names` leads to."""
    models = [model]
    for name in names:
        fields = [f for m in models for key, f in m.model_fields.items() if (f.alias or key) == name]
        models = [inner for f in fields for inner in _models_in(f.annotation)] or models
    return list(dict.fromkeys(f.alias or key for m in models for key, f in m.model_fields.items()))


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in get_args(annotation):
        yield from _models_in(inner)
