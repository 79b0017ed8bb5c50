"""A table as a file held it: text cells, with the row numbers that a spreadsheet shows."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.base import limits
from grader.base.errors import GraderError

HEADING_ROWS = 50  # how far down the headings may be

Rating = Callable[[Sequence[str]], int]
"""How much a row looks like the headings that the caller wants; 0 for not at all."""


class Row(NamedTuple):
    number: int
    cells: tuple[str, ...]
    dates: frozenset[int] = frozenset()  # the columns whose cells a workbook holds as dates or times
    fault: str = ""  # why its cells cannot be trusted

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True, slots=True)
class Table:
    where: str
    rows: tuple[Row, ...]  # without the empty ones
    separator: str = ""  # empty for a workbook
    notices: tuple[str, ...] = ()
    rivals: tuple[str, ...] = ()  # a workbook's other sheets that look as right as the one read

    def at(self, row: Row) -> str:
        return f"{self.where}, row {row.number}"


def best_rating(rows: Sequence[Row], rate: Rating | None) -> int:
    return max((rate(row.cells) for row in rows[:HEADING_ROWS]), default=0) if rate else 0


def filled_rows(rows: Iterable[Row], where: str) -> tuple[Row, ...]:
    """The rows that hold something, within the limits on a table's size."""
    kept: list[Row] = []
    cells = 0
    for row in rows:
        if "".join(row.cells).strip():
            kept.append(row)
            cells += len(row.cells)
            check_size(len(kept), len(row.cells), cells, where)
    return tuple(kept)


def check_size(rows: int, columns: int, cells: int, where: str) -> None:
    if rows > limits.TABLE_ROWS:
        limit = f"{limits.TABLE_ROWS:,} rows"
    elif columns > limits.TABLE_COLUMNS:
        limit = f"{limits.TABLE_COLUMNS:,} columns"
    elif cells > limits.TABLE_CELLS:
        limit = f"{limits.TABLE_CELLS:,} cells"
    else:
        return
    raise GraderError(
        f"the table is over the limit of {limit}", "Split it, or delete stray cells far from the rest.", where
    )


def column_name(column: int) -> str:
    """A spreadsheet's letters for a column counted from 0."""
    rest, last = divmod(column, 26)
    return (column_name(rest - 1) if rest else "") + chr(ord("A") + last)
