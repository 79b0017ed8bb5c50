"""Reading a table by what the file holds, whatever its name says."""

import io
import re
from dataclasses import replace
from pathlib import Path

from grader.base import limits
from grader.base.decoding import decode
from grader.base.errors import GraderError, suggest
from grader.base.files import read_bytes
from grader.tables.archives import open_zip
from grader.tables.delimited import split_table
from grader.tables.formulas import unguard
from grader.tables.markup import page_rows
from grader.tables.opendocument import read_ods
from grader.tables.table import Rating, Row, Table, best_rating, filled_rows
from grader.tables.workbooks import XML_BYTES, Sheets, read_xls, read_xlsx

ZIP_MARK = b"PK\x03\x04"
OLD_OFFICE_MARK = b"\xd0\xcf\x11\xe0"
_PAGE = re.compile(r"\s*<(?:!doctype|html|table|\?xml|meta|head|body|div|style)", re.IGNORECASE)
_BINARY = re.compile(r"\A%PDF-|\A{\\rtf|[\x00-\x08]")
_SAVE_AS = "Open it in a spreadsheet and save it as .xlsx or CSV."


def read_table(
    path: Path, encoding: str | None = None, sheet: str | None = None, rate: Rating | None = None
) -> Table:
    """CSV and its kin, xlsx, xls or ods. `rate` helps to choose the separator, or the workbook's sheet."""
    return parse_table(read_bytes(path, limits.TABLE_BYTES), str(path), encoding, sheet, rate)


def parse_table(
    data: bytes, where: str, encoding: str | None = None, sheet: str | None = None, rate: Rating | None = None
) -> Table:
    if data.startswith((ZIP_MARK, OLD_OFFICE_MARK)):
        table = _choose_sheet(_read_workbook(data, where), where, sheet, rate)
    else:
        table = _read_text(data, where, encoding, rate)
    if not table.rows:
        raise GraderError("there is nothing in it", "Check that it is the right file, and saved.", where)
    return replace(table, rows=tuple(map(_unguarded, table.rows)))


def _read_text(data: bytes, where: str, encoding: str | None, rate: Rating | None) -> Table:
    decoded = decode(data, where, encoding)
    notices = (decoded.notice,) if decoded.notice else ()
    if _BINARY.search(decoded.text[:2000].rstrip("\0")):
        raise GraderError(
            "this is not a table: it holds bytes that are not text",
            "Name a CSV, xlsx, xls or ods file.",
            where,
        )
    if _PAGE.match(decoded.text):
        if decoded.text.count("<") > limits.TABLE_PAGE_TAGS:
            raise GraderError(
                f"this web page is over the limit of {limits.TABLE_PAGE_TAGS:,} tags", _SAVE_AS, where
            )
        if rows := filled_rows(page_rows(decoded.text), where):
            return Table(where, rows, notices=notices)
        raise GraderError("this is a web page with no table", "Log in and download the file again.", where)
    separator, lines = split_table(decoded.text, where, rate)
    return Table(where, filled_rows(lines, where), separator, notices)


def _read_workbook(data: bytes, where: str) -> Sheets:
    try:
        if data.startswith(OLD_OFFICE_MARK):
            if "EncryptedPackage".encode("utf-16-le") in data:
                raise GraderError("it is locked with a password", "Save a copy without one.", where)
            return read_xls(data, where)
        with open_zip(io.BytesIO(data), where, XML_BYTES) as archive:
            if "content.xml" in archive.namelist():
                return read_ods(archive, where)
            if "xl/workbook.xml" not in (name.replace("\\", "/") for name in archive.namelist()):
                raise GraderError("this is not a workbook that can be read", _SAVE_AS, where)
            return read_xlsx(data, archive, where)
    except GraderError:
        raise
    except Exception:  # the libraries answer a damaged file with errors of every kind
        raise GraderError("the workbook is damaged, or is not a workbook", _SAVE_AS, where) from None


def _choose_sheet(sheets: Sheets, where: str, wanted: str | None, rate: Rating | None) -> Table:
    if wanted is not None:
        for name, rows in sheets.items():
            if name.strip().casefold() == wanted.strip().casefold():
                return Table(where, rows)
        raise GraderError(f"it has no sheet '{wanted}'", suggest(wanted, sheets), where)
    ratings = {name: best_rating(rows, rate) for name, rows in sheets.items() if rows}
    if not ratings:
        return Table(where, ())
    chosen = max(ratings, key=ratings.__getitem__)
    others = [name for name in ratings if name != chosen]
    rivals = tuple(name for name in others if ratings[name] == ratings[chosen])
    notice = f"{where}: read the sheet '{chosen}', not {', '.join(map(repr, others))}. --sheet NAME chooses."
    return Table(where, sheets[chosen], notices=(notice,) if others else (), rivals=rivals)


def _unguarded(row: Row) -> Row:
    joined = "".join(row.cells)
    return row._replace(cells=tuple(map(unguard, row.cells))) if "'" in joined or '="' in joined else row
