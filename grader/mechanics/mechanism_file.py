"""The mechanism file: its schema, and conversion to and from plain data."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from grader.base.errors import MechanismError
from grader.base.schemas import Schema, validate
from grader.base.yaml_files import Place, YamlFile
from grader.mechanics.checks import first_fault
from grader.mechanics.model import Belt, Joint, JointKind, Mechanism, Spring


def _not_a_word(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError(f"expected a number, not '{str(value).lower()}'")
    return value


def _two(example: str) -> BeforeValidator:
    def check(value: Any) -> Any:
        if not isinstance(value, list | tuple) or len(value) != 2:
            raise ValueError(f"expected two values, written like {example}")
        return value

    return BeforeValidator(check)


def _tidy_kind(value: Any) -> Any:
    return value.strip().lower().replace("_", "-").replace(" ", "-") if isinstance(value, str) else value


Number = Annotated[float, Field(ge=-1e12, le=1e12), BeforeValidator(_not_a_word)]
Link = Annotated[int, Field(ge=0, le=1_000_000), BeforeValidator(_not_a_word)]
Name = Annotated[str, Field(min_length=1, max_length=40)]
Position = Annotated[tuple[Number, Number], _two("[20, 30]")]
TwoPositions = Annotated[tuple[Position, Position], _two("[[0, 0], [20, 30]]")]
TwoLinks = Annotated[tuple[Link, Link], _two("[2, 3]")]


class JointEntry(Schema):
    name: Name | None = Field(None, description="Its label in figures. By default, the next free letter.")
    kind: Annotated[JointKind, BeforeValidator(_tidy_kind)] = Field(description="The kind of pair.")
    links: list[Link] = Field(
        description="The links that it joins. A revolute may join three or more. "
        "For a prismatic or pin-slot, the block or pin comes first and its guide second."
    )
    at: Position | None = Field(None, description="[x, y] of the pin, block or contact; y points up.")
    angle: Number | None = Field(None, description="Prismatic, pin-slot: direction of sliding, in degrees.")
    normal: Number | None = Field(None, description="Cam, gear: direction of the contact force, in degrees.")
    centres: TwoPositions | None = Field(
        None, description="Cam, gear, rolling: the two centres of curvature, in the order of 'links'."
    )


class SpringEntry(Schema):
    name: Name | None = Field(None, description="Its label. By default S1, S2 and so on.")
    links: TwoLinks = Field(description="The two links that it pulls on.")
    at: TwoPositions | None = Field(None, description="Its two ends, in the order of 'links'.")


class BeltEntry(Schema):
    name: Name | None = Field(None, description="Its label. By default B1, B2 and so on.")
    links: TwoLinks = Field(description="The two pulleys.")
    centres: TwoPositions | None = Field(None, description="The pulleys' centres.")
    radii: Annotated[tuple[Number, Number], _two("[20, 30]")] | None = Field(
        None, description="The pulleys' radii."
    )


class MechanismFile(Schema):
    """A planar mechanism: numbered links and the joints between them."""

    format: Literal[1] = Field(1, description="The version of this file format.")
    frame: Link = Field(1, description="The number of the fixed link.")
    driver: Link | None = Field(None, description="The number of the input link; needed for Assur groups.")
    joints: list[JointEntry] = Field(description="Every joint. The links are the numbers that they name.")
    springs: list[SpringEntry] | None = Field(None, description="Drawn, but never counted.")
    belts: list[BeltEntry] | None = Field(None, description="Each is one more link, with four higher pairs.")


def mechanism_from_yaml(file: YamlFile, place: Place = ()) -> Mechanism:
    """The mechanism in a file, or in its section at `place`. A fault is reported with its line."""
    data = validate(MechanismFile, file, MechanismError, place).model_dump()
    _name_the_unnamed(data["joints"], "")
    _name_the_unnamed(data["springs"] or [], "S")
    _name_the_unnamed(data["belts"] or [], "B")
    mechanism = mechanism_from_data(data)
    if fault := first_fault(mechanism):
        raise MechanismError(fault.what, fault.remedy, file.where((*place, *fault.place)))
    return mechanism


def mechanism_to_data(mechanism: Mechanism) -> dict[str, Any]:
    """The mechanism file's form, ready for JSON or YAML. Settings that are not set are left out."""
    data: dict[str, Any] = {"frame": mechanism.frame}
    if mechanism.driver is not None:
        data["driver"] = mechanism.driver
    for key in ("joints", "springs", "belts"):
        if parts := getattr(mechanism, key):
            data[key] = [{k: _as_lists(v) for k, v in vars(part).items() if v is not None} for part in parts]
    return data


def mechanism_from_data(data: Mapping[str, Any]) -> Mechanism:
    """The reverse of `mechanism_to_data`. It checks nothing: users' files go to `mechanism_from_yaml`."""

    def parts(key: str) -> list[dict[str, Any]]:
        return [{k: _as_tuples(v) for k, v in part.items()} for part in data.get(key) or ()]

    return Mechanism(
        joints=tuple(Joint(**part) for part in parts("joints")),
        frame=data.get("frame", 1),
        driver=data.get("driver"),
        springs=tuple(Spring(**part) for part in parts("springs")),
        belts=tuple(Belt(**part) for part in parts("belts")),
    )


def _name_the_unnamed(parts: list[dict[str, Any]], prefix: str) -> None:
    taken = {part["name"] for part in parts}
    names = (
        f"{prefix}{index + 1}" if prefix else f"{chr(ord('A') + index % 26)}{index // 26 or ''}"
        for index in range(len(parts))
    )
    free = (name for name in names if name not in taken)
    for part in parts:
        part["name"] = part["name"] or next(free)


def _as_lists(value: Any) -> Any:
    return [_as_lists(item) for item in value] if isinstance(value, tuple) else value


def _as_tuples(value: Any) -> Any:
    return tuple(_as_tuples(item) for item in value) if isinstance(value, list | tuple) else value
