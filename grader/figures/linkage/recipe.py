"""What a template asks of a random mechanism."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import BeforeValidator, Field, StrictInt, model_validator

from grader.base.errors import GraderError, suggest
from grader.base.schemas import Schema

Feature = Literal[
    "multiple-pin", "ternary", "quaternary", "slider", "slot", "cam", "roller", "gear", "spring"
]
FEATURES: tuple[Feature, ...] = get_args(Feature)
PLATES: tuple[Feature, ...] = ("ternary", "quaternary")
COMPLICATIONS: tuple[Feature, ...] = tuple(feature for feature in FEATURES if feature not in PLATES)

_IN_MODE: dict[str, tuple[Feature, ...]] = {
    "any": FEATURES,
    "assur": ("multiple-pin", *PLATES, "slider"),
    "pins": ("multiple-pin", *PLATES),
}
_BOUNDS = {"links": (4, 12), "mobility": (-1, 3), "complications": (0, 7), "group_class": (2, 4)}
# For each difficulty: which third of a range, the links where the template names none, and the complications.
_LEVELS = {"easy": (0, (5, 6), 1), "medium": (1, (7, 8), 2), "hard": (2, (10, 11), 3)}


def _as_span(value: Any) -> Any:
    if isinstance(value, int):
        return (value, value)
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise ValueError("write a whole number, or [low, high]")
    return value


Span = Annotated[
    tuple[StrictInt, StrictInt], BeforeValidator(_as_span, json_schema_input_type=int | tuple[int, int])
]


class Recipe(Schema):
    """The settings under `random:` in a template's given."""

    links: Span = Field((7, 9), description="Links, counting the frame: a number or [low, high], 4 to 12.")
    mobility: Span = Field((-1, 3), description="Mobility by the formula: a number or [low, high], -1 to 3.")
    mode: Literal["any", "assur", "pins"] = Field(
        "any",
        description="'assur': mobility 1, pins and sliders only, with a driver. 'pins': pin joints only.",
    )
    allow: tuple[Feature, ...] = Field(FEATURES, description="The features that may appear.")
    require: tuple[Feature, ...] = Field((), description="The features that must appear.")
    complications: Span = Field(
        (0, 3),
        description="How many different features appear, not counting plates: a number or [low, high].",
    )
    group_class: Span = Field(
        (2, 2), description="In mode 'assur', the mechanism's class: a number or [low, high], 2 to 4."
    )

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        for name, (least, most) in _BOUNDS.items():
            low, high = getattr(self, name)
            if not least <= low <= high <= most:
                raise ValueError(f"'{name}' must lie from {least} to {most}, with the lower number first")
        for feature in self.require:
            if feature not in _IN_MODE[self.mode]:
                raise ValueError(f"mode '{self.mode}' has no {feature}; remove it from 'require'")
        if self.mode == "assur" and not self.mobility[0] <= 1 <= self.mobility[1]:
            raise ValueError("mode 'assur' always has mobility 1; remove 'mobility'")
        if self.mode != "assur" and self.group_class != (2, 2):
            raise ValueError("'group_class' needs 'mode: assur'")
        return self

    @property
    def permitted(self) -> tuple[Feature, ...]:
        return tuple(f for f in _IN_MODE[self.mode] if f in self.allow or f in self.require)

    def at_difficulty(self, difficulty: str) -> "Recipe":
        """The narrower recipe whose mechanisms are all about equally easy, medium or hard.

        A range of links that the template names is kept to; otherwise the difficulty chooses it.
        """
        from grader.figures.linkage.plans import outlines  # which imports this module

        if difficulty not in _LEVELS:
            raise GraderError(f"unknown difficulty '{difficulty}'", suggest(difficulty, _LEVELS))
        third, links, complications = _LEVELS[difficulty]
        named = "links" in self.model_fields_set
        possible = outlines(self if named else self.model_copy(update={"links": _BOUNDS["links"]}))
        sizes = sorted({outline.links for outline in possible})
        if named:
            sizes = sizes[third * len(sizes) // 3 :][: max(1, len(sizes) // 3)]
        else:
            sizes = [n for n in sizes if links[0] <= n <= links[1]] or [
                min(sizes, key=lambda n: abs(n - links[0]))
            ]
        counts = sorted({len(outline.features) for outline in possible if outline.links in sizes})
        if self.mode != "any":  # these have one or two complications to choose from, too few to fix
            return self.model_copy(update={"links": (sizes[0], sizes[-1])})
        count = min(counts, key=lambda count: abs(count - complications))
        return self.model_copy(update={"links": (sizes[0], sizes[-1]), "complications": (count, count)})
