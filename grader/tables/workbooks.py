"""Excel workbooks, old and new. Each reader gives the visible sheets' rows by sheet name."""

import io
import re
import zipfile
from collections.abc import Iterator
from html import unescape
from typing import Any

from grader.base import limits
from grader.tables.archives import read_member
from grader.tables.cells import changes_text, number_text, typed_row
from grader.tables.table import Row, check_size, filled_rows

Sheets = dict[str, tuple[Row, ...]]

XML_BYTES = 3 * limits.TABLE_BYTES

_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s[^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>]*(?<!/)>""")
_ERROR_OR_FORMULA = re.compile(rb"""t=["']e["']|[<:]f[ >]""")
_FORMAT_CODE = re.compile(r'formatCode="([^"]*)"')
_BUILT_IN_WITH_ZEROS = re.compile(r'numFmtId="(?:2|4|9|10|39|40)"')


def read_xlsx(data: bytes, archive: zipfile.ZipFile, where: str) -> Sheets:
    """Calamine is ten times as fast as openpyxl, which is kept for what only it sees: formats and errors."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    plain = True
    for member in archive.infolist():
        if member.filename.endswith("styles.xml"):
            styles = read_member(archive, member, where, XML_BYTES).decode(errors="replace")
            plain &= not _BUILT_IN_WITH_ZEROS.search(styles)
            plain &= not any(changes_text(unescape(code)) for code in _FORMAT_CODE.findall(styles))
        elif b"sheetData" in (xml := read_member(archive, member, where, XML_BYTES)):
            _check_extent(xml, where)
            plain &= not _ERROR_OR_FORMULA.search(xml)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    grids: dict[str, list[list[Any]]] = {
        sheet.name: book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
        for sheet in book.sheets_metadata
        if sheet.visible == SheetVisibleEnum.Visible
    }
    if not plain:
        _restore_as_shown(data, grids)
    return {
        name: filled_rows((typed_row(number, values) for number, values in enumerate(grid, 1)), where)
        for name, grid in grids.items()
    }


def _check_extent(xml: bytes, where: str) -> None:
    """One cell in the far corner of a tiny file would have the whole rectangle allocated."""
    from_letters = {b"": 0}
    check_size(0, 0, xml.count(b"<c ") + xml.count(b"<c>"), where)
    rows = 0
    for letters, digits in _FILLED_CELL.findall(xml):
        rows = max(rows, int(digits))
        if letters not in from_letters:
            from_letters[letters] = sum(26**k * (c & 31) for k, c in enumerate(reversed(letters[:8])))
    columns = max(from_letters.values())
    check_size(rows, columns, rows * columns, where)


def _restore_as_shown(data: bytes, grids: dict[str, list[list[Any]]]) -> None:
    import warnings

    from openpyxl import load_workbook

    with warnings.catch_warnings(action="ignore"):
        book = load_workbook(io.BytesIO(data), read_only=True)
        for sheet in book.worksheets:
            sheet.reset_dimensions()
            for values, cells in zip(grids.get(sheet.title, ()), sheet.iter_rows(), strict=False):
                for column, cell in enumerate(cells):
                    value: Any = values[column] if column < len(values) else ""
                    if type(value) in (int, float):
                        values[column] = number_text(value, cell.number_format or "")
                    elif value == "" and cell.data_type in "ef" and _was_typed(cell.value):
                        values.extend([""] * (column + 1 - len(values)))
                        values[column] = cell.value


def _was_typed(content: object) -> bool:
    """An error, or a formula with no result. One that can yield empty text is taken to have done so."""
    return isinstance(content, str) and '""' not in content


def read_xls(data: bytes, where: str) -> Sheets:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )

    def value_of(cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return number_text(cell.value, (shown and shown.format_str) or "")
        if cell.ctype == xlrd.XL_CELL_DATE:
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
            return moment.time() if cell.value < 1 else moment
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#ERROR")
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    def rows(sheet: Any) -> Iterator[Row]:
        for index in range(sheet.nrows):
            yield typed_row(index + 1, [value_of(cell) for cell in sheet.row(index)])

    return {sheet.name: filled_rows(rows(sheet), where) for sheet in book.sheets() if not sheet.visibility}
