"""A rubric: the instructor's marking policy. docs/marking.md explains each setting."""

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from grader.answers.key import Tolerance
from grader.answers.rules import DecimalMark, Ends, Rules
from grader.base.schemas import Schema
from grader.marking.points import NO_POINTS, format_points

Share = Annotated[float, Field(ge=0, le=1)]
Figures = Annotated[int, Field(ge=1, le=12)]

_DIRECTIONS = {"nearest": ROUND_HALF_UP, "up": ROUND_CEILING, "down": ROUND_FLOOR}


class RubricTolerance(Schema):
    relative: float = Field(0, ge=0, lt=1, description="A share of the key: 0.01 is 1 %.")
    absolute: float = Field(0, ge=0, description="In the part's unit.")


class OuterBand(Schema):
    times: float = Field(3, gt=1, le=100, description="Its width, as a multiple of the tolerance.")
    credit: Share = Field(0, description="What a number outside the tolerance but inside the band earns.")


class Units(Schema):
    required: bool = Field(False, description="Whether the student must write the unit.")
    missing_credit: Share = Field(0.5, description="What a right number earns without a required unit.")
    convert: bool = Field(True, description="Whether other units than the printed one are accepted.")


class SignificantFigures(Schema):
    at_least: Figures | None = None
    at_most: Figures | None = None
    credit: Share = Field(0.5, description="What a right number earns with too few or too many.")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.at_least and self.at_most and self.at_least > self.at_most:
            raise ValueError("'at_least' is more than 'at_most'. Swap them.")
        return self


class RangeEnds(Schema):
    must_be: Ends = Field("either", description="Whether a range is written with < or with ≤.")
    credit: Share = Field(0.5, description="What a right range earns with the other kind of end.")


class PartCredit(Schema):
    multi: bool = True
    set: bool = True
    range: bool = True
    groups: bool = True
    matching: bool = True


class Mistakes(Schema):
    known: bool = Field(
        True, description="Whether a template's known mistakes earn the credit it gives them."
    )
    sign: Share = 0
    power_of_ten: Share = 0


class NegativeMarks(Schema):
    choice: Share = Field(0, description="The share of its points that a wrong choice loses.")
    other: Share = Field(0, description="The same for a wrong answer of any other type.")


class Rounding(Schema):
    step: Decimal | None = Field(None, gt=0, le=100, decimal_places=4, description="Such as 0.5.")
    direction: Literal["nearest", "up", "down"] = "nearest"


class Rubric(Schema):
    """A marking policy. A setting that is left out is as in the standard rubric."""

    format: Literal[1] = 1
    tolerance: RubricTolerance = Field(
        default_factory=lambda: RubricTolerance.model_validate({"relative": 0.01})
    )
    outer_band: OuterBand = Field(default_factory=lambda: OuterBand.model_validate({}))
    units: Units = Field(default_factory=lambda: Units.model_validate({}))
    significant_figures: SignificantFigures = Field(
        default_factory=lambda: SignificantFigures.model_validate({})
    )
    range_ends: RangeEnds = Field(default_factory=lambda: RangeEnds.model_validate({}))
    follow_through: Share = Field(1, description="What an answer earns that follows from an earlier slip.")
    part_credit: PartCredit = Field(default_factory=PartCredit)
    mistakes: Mistakes = Field(default_factory=lambda: Mistakes.model_validate({}))
    negative_marks: NegativeMarks = Field(default_factory=lambda: NegativeMarks.model_validate({}))
    attempt: Literal["last", "first", "best"] = Field("last", description="Which attempt counts.")
    rounding: Rounding = Field(default_factory=lambda: Rounding.model_validate({}))
    grades: dict[str, Annotated[Decimal, Field(ge=0, le=100)]] = Field(
        {}, description="Each grade and the lowest percentage that earns it."
    )

    @field_validator("grades")
    @classmethod
    def _usable_boundaries(cls, grades: dict[str, Decimal]) -> dict[str, Decimal]:
        if len(set(grades.values())) < len(grades):
            raise ValueError("two grades start at the same percentage. Change one of them.")
        if grades and 0 < max(grades.values()) <= 1:
            raise ValueError("the boundaries are percentages. Write 90, not 0.9.")
        return grades

    def rules(self, decimal: DecimalMark = "auto") -> Rules:
        return Rules(
            decimal=decimal,
            tolerance=Tolerance(self.tolerance.relative, self.tolerance.absolute),
            band=self.outer_band.times if self.outer_band.credit else 1,
            band_credit=self.outer_band.credit,
            unit_required=self.units.required,
            missing_unit_credit=self.units.missing_credit,
            other_units=self.units.convert,
            least_figures=self.significant_figures.at_least,
            most_figures=self.significant_figures.at_most,
            figures_credit=self.significant_figures.credit,
            ends=self.range_ends.must_be,
            ends_credit=self.range_ends.credit,
            part_credit=frozenset(name for name, given in self.part_credit if given),
        )

    def total(self, points: Decimal) -> Decimal:
        """The sum of a student's points as it is reported: rounded, and never below zero."""
        points, step = max(points, NO_POINTS), self.rounding.step
        return (
            (points / step).to_integral_value(_DIRECTIONS[self.rounding.direction]) * step if step else points
        )

    def grade(self, points: Decimal, out_of: Decimal) -> str | None:
        """The highest grade whose boundary is reached, or None if there is none."""
        reached = [name for name, lowest in self.grades.items() if points * 100 >= lowest * out_of]
        return max(reached, key=self.grades.__getitem__) if reached and out_of else None

    @property
    def summary(self) -> str:
        """What students should know before they answer. The tolerance is printed by each box."""
        sentences = []
        if self.follow_through == 1:
            sentences.append(
                "A slip costs marks only once: an answer that follows from it still earns its marks."
            )
        elif self.follow_through:
            share = _percent(self.follow_through)
            sentences.append(f"An answer that follows from an earlier slip earns {share} of its marks.")
        choice, other = self.negative_marks.choice, self.negative_marks.other
        if choice:
            sentences.append(f"A wrong choice of one option loses {_percent(choice)} of its marks.")
        if other:
            sentences.append(f"A wrong answer of any other kind loses {_percent(other)} of its marks.")
        sentences.append("A blank loses nothing." if choice or other else "Wrong answers lose no marks.")
        return " ".join(sentences)

    @property
    def summary_without_follow(self) -> str:
        """For a sheet on which no part follows from another."""
        return self.model_copy(update={"follow_through": 0}).summary


def _percent(share: float) -> str:
    return f"{format_points(round(Decimal(str(share)) * 100, 1))}\xa0%"
