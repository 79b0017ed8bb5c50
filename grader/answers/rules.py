"""All that a rubric and an exam say about reading and comparing answers."""

from dataclasses import dataclass
from typing import Literal, get_args

from grader.answers.key import Tolerance

DecimalMark = Literal["auto", "point", "comma"]
DECIMAL_MARKS = get_args(DecimalMark)
Ends = Literal["either", "open", "closed"]


@dataclass(frozen=True, slots=True)
class Rules:
    """The defaults are the standard rubric's. A credit is a share of the part's points."""

    decimal: DecimalMark = "auto"
    tolerance: Tolerance = Tolerance()  # for a key without its own
    band: float = 1  # the outer band, as a multiple of the tolerance
    band_credit: float = 0
    unit_required: bool = False
    missing_unit_credit: float = 0.5
    other_units: bool = True
    least_figures: int | None = None
    most_figures: int | None = None
    figures_credit: float = 0.5
    ends: Ends = "either"
    ends_credit: float = 0.5
    part_credit: frozenset[str] = frozenset({"multi", "set", "range", "groups", "matching"})


STANDARD = Rules()
