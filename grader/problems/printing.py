"""How values appear in a problem's text."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from typing import Any

from grader.problems.syntax import ExpressionError

_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def _decimal(value: float) -> Decimal:
    """The number without float noise: 0.1 + 0.2 is 0.3, and cos(90) is 0."""
    if isinstance(value, bool) or not isinstance(value, int | float | Fraction | Decimal):
        raise ExpressionError(f"{str(value)[:40]!r} is not a number", "Put brackets round the whole sum.")
    if not math.isfinite(value):
        raise ExpressionError("the value is not a finite number", "Rule out this case under 'require'.")
    return Decimal(value) if isinstance(value, int) else Decimal(f"{float(value):.12g}")


def fixed(value: float, places: int = 0) -> str:
    """The number as text with this many decimal places: `fixed(1.70995, 2)` is 1.71."""
    rounded = _decimal(value).quantize(Decimal(1).scaleb(-max(-30, min(places, 30))), context=_WIDE)
    return f"{rounded if rounded else abs(rounded):f}"


def sig(value: float, figures: int = 4) -> str:
    """The number as text with this many significant figures: `sig(1.70995, 4)` is 1.710."""
    rounded = Context(prec=max(1, min(figures, 15)), rounding=ROUND_HALF_UP).plus(_decimal(value))
    return fixed(float(rounded), figures - 1 - rounded.adjusted()) if rounded else "0"


def exactly(value: Any) -> str:
    """For a question, where what is printed must be what is solved."""
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float | Fraction | Decimal):
        return f"{_decimal(value).normalize(_WIDE) + 0:f}"  # type: ignore[arg-type]
    if isinstance(value, list | tuple):
        return ", ".join(map(exactly, value))
    subject = "an empty value" if value is None else f"a whole {type(value).__name__}"
    raise ExpressionError(f"cannot print {subject}", "Print a number or a text, such as one of its fields.")


def briefly(value: Any) -> str:
    """For a solution: a number that does not end gets four figures, or more before the point."""
    if isinstance(value, list | tuple):
        return ", ".join(map(briefly, value))
    text = exactly(value)
    if isinstance(value, str | int) or len(text.strip("-0.").replace(".", "")) <= 7:
        return text
    return fixed(value) if abs(value) >= 1000 else sig(value)


def listed(items: list[Any], word: str = "and") -> str:
    """The items as a phrase: `listed([2, 3, 4])` is "2, 3 and 4"."""
    *first, last = [briefly(item) for item in items] or [""]
    return f"{', '.join(first)} {word} {last}" if first else last


def plural(count: int, one: str, many: str = "") -> str:
    """The count with its noun: `plural(2, 'link')` is "2 links"."""
    return f"{exactly(count)} {one if count == 1 else many or one + 's'}"
