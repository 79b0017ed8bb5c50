"""One written number: its decimal mark, its groups of digits and its significant figures."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal

from grader.answers.answer_type import Unreadable, quoted
from grader.answers.rules import DecimalMark

NUMERAL = r"(?:\d{1,3}(?:[ '_]\d{3}(?!\d|/\d))+(?:[.,]\d+)?|\d+(?:[.,]\d+)*|[.,]\d+)"
"""A pattern for the digits and marks of one number, however they turn out to be meant."""

_TWO_WAYS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_DECIMAL = re.compile(r"\d*[.,]?\d+")
_GROUPED = re.compile(
    r"([1-9]\d{0,2}([ '_.,])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})"  # in threes, or as in India
    r"(?:(?!\2)[.,](\d+))?"
)


def plain_numeral(numeral: str, grouping: str) -> str:
    """The numeral with a decimal point and no groups. `grouping` holds the marks that group in 1,710."""
    if _TWO_WAYS.fullmatch(numeral) and numeral[-4] in grouping:
        return numeral[:-4] + numeral[-3:]
    if _DECIMAL.fullmatch(numeral):
        return numeral.replace(",", ".")
    if grouped := _GROUPED.fullmatch(numeral):
        return re.sub(r"\D", "", grouped[1]) + (f".{grouped[3]}" if grouped[3] else "")
    raise Unreadable(f"{quoted(numeral)} is not one number.")


def groupings(text: str, decimal: DecimalMark) -> list[tuple[str, bool]]:
    """Each `grouping` that the text may use, and whether it is unlikely."""
    if decimal != "auto":
        return [("," if decimal == "point" else ".", False)]
    found = [("", False)]
    if re.search(r"\d,\d{3}(?!\d)", text):
        found.append((",", False))
    if re.search(r"\d\.\d{3}(?!\d)", text):
        found.append((".", True))
    return found


def figures_in(numeral: str) -> tuple[int, int]:
    """The fewest and the most significant figures that a plain numeral shows: 450 has two or three."""
    digits = numeral.lstrip("+-").replace(".", "").lstrip("0")
    return len(digits if "." in numeral else digits.rstrip("0")), len(digits)


def to_figures(value: float, figures: int) -> str:
    """The value rounded as by hand. Zeros at the end stay only where something was rounded off."""
    if not value:
        return "0"
    exact = Decimal(repr(value) if figures > 12 else f"{value:.14g}")
    rounded = Context(prec=figures, rounding=ROUND_HALF_UP).plus(exact)
    if rounded == exact:
        rounded = rounded.normalize()
    return f"{rounded:f}" if -7 < rounded.adjusted() < 15 else f"{rounded:e}".replace("+", "")


def with_mark(text: str, decimal: DecimalMark) -> str:
    return text.replace(".", ",") if decimal == "comma" else text
