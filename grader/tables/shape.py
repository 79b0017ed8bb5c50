"""Finding the rows whose cells may not be under their own headings.

A comma that is not in quotes, as in `1,5` or `a,c`, pushes every later cell one column along.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.tables.table import Row

_SPLIT_NUMBER = re.compile(r"(?<![\d.,])\d+\0\d+(?![\d.,])")
_WHOLE_DECIMAL = re.compile(r"\d[.,]\d")
_QUOTE = 'Put quotes around any cell that holds a comma, such as "1,5".'


@dataclass(frozen=True)
class Shape:
    separator: str  # empty for a workbook, whose cells cannot move
    width: int  # up to the last heading
    header: Row
    body: Sequence[Row]

    def fault(self, row: Row) -> str:
        if row.fault:
            return f"{row.fault}, so the row was not read. Mend it in a text editor."
        if self._overflows(row):
            remedy = _QUOTE if self.separator == "," else "Give the extra cell a heading, or remove it."
            return (
                f"it has more cells than the {self.width} headings, so they may have moved; "
                f"it was not read. {remedy}"
            )
        if self._hides_commas and _may_hold_split_number(row):
            return (
                "this file has commas outside quotes and rows of every length, so two of this row's cells "
                f"may be one number; it was not read. {_QUOTE}"
            )
        return ""

    def _overflows(self, row: Row) -> bool:
        if len(row.cells) <= self.width:
            return False
        if not self.separator or len(row.cells) <= self._usual_width:
            return bool(row.cells[self.width].strip())
        if "".join(row.cells[self.width :]).strip():
            return True
        # An empty extra cell may be a blank last answer, pushed out; but not if an email is in its place.
        filled = [bool(cell.strip()) for cell in row.cells[1 : self.width]]
        neighbours = any(one and other for one, other in zip(filled, filled[1:], strict=False))
        in_place = "@" in row.cells[self.width - 1] and "mail" in self.header.cells[self.width - 1].lower()
        return self.separator == "," and neighbours and not in_place

    @cached_property
    def _usual_width(self) -> int:
        """Some programs pad every row but the first. A decimal comma in every row can look the same."""
        width = len(self.header.cells)
        if not all(len(row.cells) > width and not row.cells[-1].strip() for row in self.body):
            return width
        return width + any(
            not _may_hold_split_number(row) or any(map(_WHOLE_DECIMAL.search, row.cells))
            for row in self.body
            if len(self.body) > 1
        )

    @cached_property
    def _hides_commas(self) -> bool:
        """Where blank last cells are left off, a row of the right length proves nothing."""
        if self.separator != "," or not any(1 < len(row.cells) < self.width for row in self.body):
            return False
        return any(self._overflows(row) and _may_hold_split_number(row) for row in self.body)


def _may_hold_split_number(row: Row) -> bool:
    return bool(_SPLIT_NUMBER.search("\0".join(row.cells[1:])))
