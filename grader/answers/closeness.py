"""Whether a number is near enough to its key."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import Any

from grader.answers.answer_type import Score
from grader.answers.key import Key
from grader.answers.numerals import to_figures, with_mark
from grader.answers.rules import Rules
from grader.answers.units import unit_symbol, with_unit

ZERO = 1e-11  # a key below this is what floats make of cos 90°
_NOISE = 1e-13  # of floats, as a share of the numbers compared
LARGEST = 1e100


def finite(value: Any) -> int | float | None:
    """A key's number as JSON holds it, or None if it is not one."""
    if isinstance(value, bool) or not isinstance(value, int | float | Fraction | Decimal):
        return None
    if value != value or not -LARGEST < value < LARGEST:
        return None
    return value if isinstance(value, int) else 0 if -ZERO < value < ZERO else float(value)


def allowance(target: float, key: Key, rules: Rules) -> float:
    tolerance = key.tolerance or rules.tolerance
    return max(tolerance.relative * abs(target), tolerance.absolute)


def within(value: float, target: float, allowed: float, period: float | None = None) -> bool:
    """Limits are inclusive, though floats put 0.707 a hair over 1 % from 0.7."""
    if -ZERO < target < ZERO:
        target, allowed = 0, max(allowed, ZERO)
    if period:
        # So many turns that floats lose the direction would otherwise pass as noise.
        if abs(value) > 1e6 * period:
            return False
        return abs(math.remainder(value - target, period)) <= allowed + _NOISE * max(period, abs(value))
    return abs(value - target) <= allowed + _NOISE * (abs(target) + allowed)


def near_enough(target: float, key: Key, rules: Rules, figures: int = 4) -> str:
    """The target to this many figures, or to as many more as its tolerance needs."""
    allowed = allowance(target, key, rules)
    target = 0 if abs(target) < ZERO else target
    for count in range(figures, 17):
        text = to_figures(target, count)
        if within(float(text), target, allowed):
            return text
    return repr(target)


def tolerance_text(key: Key, rules: Rules) -> str:
    """Such as '±1 %', or '' where only the exact value will do."""
    tolerance = key.tolerance or rules.tolerance
    limits = []
    if tolerance.relative:
        limits.append(f"±{with_mark(to_figures(tolerance.relative * 100, 12), rules.decimal)} %")
    if tolerance.absolute:
        limits.append(f"±{with_unit(with_mark(to_figures(tolerance.absolute, 12), rules.decimal), key.unit)}")
    return " or ".join(limit.replace(" ", "\xa0") for limit in limits)


def unit_hint(key: Key, rules: Rules) -> str:
    if not key.unit:
        return ""
    if rules.unit_required:
        return "write the unit" if rules.other_units else f"write the unit, {unit_symbol(key.unit)}"
    return "" if rules.other_units else f"in {unit_symbol(key.unit)} only"


def less(score: Score, credit: float, note: str) -> Score:
    """The score after a fault in how the answer was written."""
    return Score(score.share * credit, f"{score.note} {note}".strip(), score.accepted)


def for_unit(score: Score, unit_missing: bool, rules: Rules) -> Score:
    if unit_missing and rules.unit_required and score.share:
        return less(score, rules.missing_unit_credit, "The unit is missing.")
    return score
