"""A workbook's typed cells as the text that a person typed, and the signs that a spreadsheet changed one."""

import datetime
import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from itertools import filterfalse

from grader.tables.table import Row

_DATES = (datetime.date, datetime.time, datetime.timedelta)
_LITERALS = re.compile(r'"[^"]*"|\\.|\[[^]]*]|[_*].')
_MONTH = (
    r"(?:jan|jän|ene|gen|sty|feb|f[eé]v|lut|m[aä]r|mrz|mrt|apr|avr|abr|kwi|ma[yijg]|mei|jun|juin|giu|cze|jul|"
    r"juil|lug|lip|aug|ao[uû]|ago|sie|sep|set|wrz|o[ck]t|ott|out|paź|nov|lis|de[czs]|déc|dic|gru|"
    r"янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)"
    r"(?:uary|ruary|ch|il|e|y|ust|tember|ober|ember|[rstz])?\.?"
)
_DAY = r"(?:0?[1-9]|[12]\d|3[01])"
# Nobody types a ratio as 2:01, but a spreadsheet shows 2:1 so.
_CLOCK = r"\d{1,3}:\d\d:\d\d(?: ?[ap]m)?|\d{1,2}:\d\d ?[ap]m|\d{1,3}:0\d|0\d:\d\d"
_DATE_TEXT = re.compile(
    rf"(?:{_DAY}[-./ ]+{_MONTH}(?:[-./ ]+\d{{2,4}})?|{_MONTH}[-./ ]+\d{{1,4}}"
    rf"|{_DAY}([-./]){_DAY}\1(?:19|20)\d\d|(?:19|20)\d\d([-./]){_DAY}\2{_DAY}|{_DAY}([./]){_DAY}\3[2-9]\d"
    r"|0\d[-./]\d\d[-./]\d\d|\d\d[-./]0\d[-./]\d\d"
    rf"|\d{{1,2}}[月월] ?\d{{1,2}}[日일])(?:[ T]\d\d?:\d\d(?::\d\d)?)?|{_CLOCK}",
    re.IGNORECASE,
)
_PLAIN_NUMBER = re.compile(r"-?\d*[.,]?\d*")
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?E\+\d+", re.IGNORECASE)
_ERROR_TEXT = re.compile(r"#{3,}|#[^\W\d][\w/]*[!?]|#N/A|#ERROR|Err:\d{3}")


def typed_row(number: int, values: Sequence[object]) -> Row:
    cells = [value if type(value) is str else cell_text(value) for value in values]
    while cells and not cells[-1]:
        cells.pop()
    dates = frozenset(column for column, value in enumerate(values) if isinstance(value, _DATES))
    return Row(number, tuple(cells), dates)


def cell_text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"  # all the digits that a spreadsheet keeps, without binary noise
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    return "" if value is None else str(value)


def number_text(value: float, number_format: str) -> str:
    """A number with the per cent sign and zeros that its format shows. Digits that it hides are kept.

    >>> number_text(0.125, "0%"), number_text(123, "00000"), number_text(1.7, "0.000")
    ('12.5%', '00123', '1.700')
    """
    percent, digits, decimals = shape_of(number_format)
    number = Decimal(f"{value:.15g}")
    if not number.is_finite() or not changes_text(number_format):
        return f"{value:.15g}"
    whole, _, fraction = format(abs(number).scaleb(2 if percent else 0), "f").partition(".")
    fraction = fraction.ljust(decimals, "0")
    sign = "-" if number < 0 else ""
    return sign + whole.zfill(digits) + (f".{fraction}" if fraction else "") + ("%" if percent else "")


@lru_cache(maxsize=256)
def shape_of(number_format: str) -> tuple[bool, int, int]:
    """Whether a format is a percentage, and the digits that it always shows before and after the point."""
    plain = _LITERALS.sub("", number_format).split(";")[0].strip()
    zeros = re.fullmatch(r"[#,]*(0*)(?:\.(0*)#*)? ?%?", plain)
    return "%" in plain, len(zeros[1]) if zeros else 1, len(zeros[2] or "") if zeros else 0


def changes_text(number_format: str) -> bool:
    percent, digits, decimals = shape_of(number_format)
    return percent or digits > 1 or decimals > 0


def is_rounded(text: str) -> bool:
    """Whether a long id has become a number such as 1.23E+11."""
    return bool(_ROUNDED.fullmatch(text))


def worth_a_look(texts: Iterable[str]) -> Iterator[str]:
    """Leaves out the plain numbers, quickly, since no spreadsheet has damaged those."""
    return filterfalse(_PLAIN_NUMBER.fullmatch, texts)


def damage(text: str, is_date: bool = False) -> str:
    """What a spreadsheet seems to have done to this cell, or nothing."""
    text = text.strip()
    if is_date or _DATE_TEXT.fullmatch(text):
        return f"'{text}' is a date or time: a spreadsheet probably made it from text such as 3/4, 1-2 or 2:1"
    if _ERROR_TEXT.fullmatch(text):
        return f"'{text}' is a spreadsheet's error: it probably took what was typed for a formula"
    return ""
