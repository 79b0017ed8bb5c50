"""Tables that a spreadsheet opens properly. Text never becomes a formula; numbers stay numbers."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from pathlib import Path

from grader.base.files import write_whole
from grader.tables.formulas import guard

Cell = str | int | float | Decimal | None

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Figure(str):
    """A number, or a dash for none, already spelt as its reader wants it: `-1,50`. It is not guarded."""


def write_table(path: Path, rows: Iterable[Sequence[Cell]]) -> None:
    """Writes a workbook if the name ends in .xlsx, and otherwise CSV; whole or not at all."""
    suffix = path.suffix.lower()
    write_whole(path, table_bytes(rows, xlsx=suffix == ".xlsx", separator="\t" if suffix == ".tsv" else ","))


def table_bytes(
    rows: Iterable[Sequence[Cell]],
    *,
    xlsx: bool = False,
    separator: str = ",",
    encoding: str = "utf-8-sig",
    quote_all: bool = False,
) -> bytes:
    if xlsx:
        return _workbook(rows)
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL)
    writer.writerows([_csv_text(cell) for cell in row] for row in rows)
    return text.getvalue().encode(encoding, "replace")


def _csv_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell if isinstance(cell, Figure) else guard(cell)
    if isinstance(cell, Decimal):
        return format(cell, "f")
    return "" if cell is None else str(cell)


def _workbook(rows: Iterable[Sequence[Cell]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Sheet1")
    sheet.freeze_panes = "A2"

    def typed(value: Cell) -> object:
        if not isinstance(value, str):
            return value
        text = _NOT_IN_XML.sub("\ufffd", value)
        # Reading drops one apostrophe, so text that really starts with one needs a second.
        cell = WriteOnlyCell(sheet, guard(text) if text.startswith("'") else text)
        cell.data_type = "s"
        cell.number_format = "@"  # what is typed into it later stays text too
        return cell

    for row in rows:
        sheet.append([typed(value) for value in row])
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
