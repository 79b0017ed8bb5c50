"""What a problem template may say. docs/templates.md explains each setting."""

from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import Field

from grader.base.schemas import Schema

Difficulty = Literal["easy", "medium", "hard"]
Points = Annotated[Decimal, Field(ge=0, le=10_000, decimal_places=4)]


class RangeGiven(Schema):
    start: float | str = Field(alias="from", description="The lowest value, or an expression for it.")
    to: float | str = Field(description="The highest value, or an expression for it.")
    step: float = Field(1, gt=0, description="The distance between values.")
    unit: str | None = None


class OneOfGiven(Schema):
    one_of: list[Any] | str = Field(description="The values, or an expression for a list or table of them.")
    unit: str | None = None


class SomeOfGiven(Schema):
    some_of: list[Any] | str = Field(description="The values, or an expression for a list or table of them.")
    count: int | str | None = Field(None, description="How many to take, in random order; all if left out.")
    unit: str | None = None


class ConstantGiven(Schema):
    value: Any
    unit: str | None = None


class RandomGiven(Schema):
    random: dict[str, Any] | None = Field(description="What kind of mechanism to invent.")


class MechanismGiven(Schema):
    mechanism: dict[str, Any] | str = Field(
        description="A mechanism, or the name of a mechanism file in the template's folder or below it."
    )


class Evenly(Schema):
    value: str = Field(description="An expression, such as the kind of a four-bar.")
    among: list[Any] = Field(min_length=1, description="The values that it should take equally often.")


class PartTolerance(Schema):
    relative: float = Field(0, ge=0, lt=1, description="A share of the key: 0.01 is 1 %.")
    absolute: float = Field(0, ge=0, description="In the part's unit.")


class KnownMistake(Schema):
    answer: Any = Field(description="What a student gets who makes this slip.")
    say: str = Field(description="The feedback.")
    credit: float = Field(0, ge=0, le=1, description="The share of the part's points that it earns.")
    when: str | None = Field(None, description="A condition; on other draws the mistake is left out.")


class PartSchema(Schema):
    ask: str = Field(description="What is asked, in Markdown.")
    type: str = Field(description="number, integer, range, choice, multi, set, groups, matching or written.")
    answer: Any = Field(
        description="A value, an option's key or an expression; for written, the model answer."
    )
    unit: str | None = None
    points: Points = Decimal(1)
    tolerance: PartTolerance | None = Field(None, description="Overrides the rubric's.")
    period: float | None = Field(None, gt=0, description="360 for a direction.")
    options: dict[str, str] | list[str] | str | None = Field(
        None, description="Keys and their texts, or an expression for such a table."
    )
    shuffle: bool = Field(True, description="False keeps options that have a natural order in that order.")
    show: int | None = Field(None, ge=2, le=26, description="Show the right options and enough others.")
    items: dict[str, str] | list[str] | str | None = Field(None, description="What to match to the options.")
    alternatives: list[Any] | str | None = Field(None, description="Other right orders of `groups`.")
    follow: str | None = Field(None, description="The answer that the student's earlier answers imply.")
    follow_if: str | None = Field(None, description="When those earlier answers are plausible.")
    mistakes: list[KnownMistake] = []
    scheme: list[str] = Field([], description="How to mark a written answer.")
    lines: int | None = Field(None, ge=1, le=30, description="Room for a written answer.")


class Example(Schema):
    given: dict[str, Any] = {}
    expect: dict[str, Any] = Field(min_length=1, description="Answers known from elsewhere, by part.")


class TemplateSchema(Schema):
    """A problem template."""

    format: Literal[1] = 1
    title: str = Field(description="For lists and keys; students do not see it.")
    topic: str | None = Field(None, description="By default, the folder that the template is in.")
    difficulty: Difficulty = "medium"
    minutes: float = Field(5, gt=0, description="How long a student should need.")
    given: dict[str, Any] = Field({}, description="What is drawn for each student, in order.")
    require: list[str] | str = Field([], description="Conditions that a draw must meet.")
    evenly: Evenly | None = None
    let: dict[str, Any] = Field({}, description="Named expressions, lists and tables.")
    text: str = Field(description="The question, in Markdown with $maths$ and {{ values }}.")
    figure: str | None = Field(None, description="An expression for a mechanism or a figure.")
    room: int | None = Field(None, ge=0, le=200, description="Millimetres of working space.")
    parts: dict[str, PartSchema] = Field(min_length=1, max_length=26)
    solution: str = ""
    solution_figure: str | None = Field(None, description="By default, `figure` with the solution on it.")
    examples: list[Example] = []
