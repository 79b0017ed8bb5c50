"""OpenDocument spreadsheets. They are read here because the libraries drop percentages and padded zeros."""

import io
import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from grader.tables.archives import read_member
from grader.tables.cells import number_text
from grader.tables.table import Row, check_size
from grader.tables.workbooks import XML_BYTES, Sheets

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"


def read_ods(archive: zipfile.ZipFile, where: str) -> Sheets:
    xml = read_member(archive, archive.getinfo("content.xml"), where, XML_BYTES)
    check_size(0, 0, xml.count(b"<") // 4, where)
    sheets: Sheets = {}
    rows: list[Row] = []
    number = total = 0
    for _, element in iterparse(io.BytesIO(xml)):
        if element.tag == f"{_TABLE}table-row":
            repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
            cells, dates = _cells(element, where)
            if "".join(cells).strip():
                total += repeats * len(cells)
                check_size(len(rows) + repeats, len(cells), total, where)
                rows.extend(Row(number + 1 + turn, cells, dates) for turn in range(repeats))
            number += repeats
            element.clear()
        elif element.tag == f"{_TABLE}table":
            sheets[element.get(f"{_TABLE}name", "")] = tuple(rows)
            rows, number = [], 0
    return sheets


def _cells(row: Element, where: str) -> tuple[tuple[str, ...], frozenset[int]]:
    cells: list[str] = []
    dates: set[int] = set()
    column = 0
    for cell in row:
        repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if text := _text(cell):
            check_size(0, column + repeats, 0, where)
            cells += [""] * (column - len(cells)) + [text] * repeats
            if cell.get(f"{_OFFICE}value-type") in ("date", "time"):
                dates.update(range(column, column + repeats))
        column += repeats
    return tuple(cells), frozenset(dates)


def _text(cell: Element) -> str:
    shown = "\n".join("".join(_pieces(paragraph)) for paragraph in cell.findall(f"{_TEXT}p"))
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    if value is None or kind == "string":
        return cell.get(f"{_OFFICE}date-value", "").replace("T", " ") or shown
    if kind == "percentage":
        return number_text(float(value), "0%")
    return number_text(float(value), "0" * len(shown) if re.fullmatch(r"0\d+", shown) else "")


def _pieces(element: Element) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        if child.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
            yield " "
        yield from _pieces(child)
        yield child.tail or ""
