import io
from pathlib import Path

import pytest
from openpyxl import Workbook

from grader.base.errors import GraderError
from grader.tables.cells import damage, number_text
from grader.tables.markup import plain_text
from grader.tables.reading import parse_table, read_table

SAVED = Path(__file__).parents[1] / "samples/lms/saved"
ROWS = [("id", "name"), ("007", "Zoë, Jr.")]


def cells(data, **options):
    return [row.cells for row in parse_table(data, "a.csv", **options).rows]


def saved(book):
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        'id,name\n007,"Zoë, Jr."',
        'id,name\r007,"Zoë, Jr."\r',
        'id,name\r\r\n007,"Zoë, Jr."\r\r\n\x1a',
        '\n,\nid,name\n\n007,"Zoë, Jr."\n,\n',
        'id, name\n007, "Zoë, Jr."\n',
        "id;name\r\n007;Zoë, Jr.\r\n",
        "id\tname\n007\tZoë, Jr.\n",
        "sep=|\nid|name\n007|Zoë, Jr.\n",
        'id,name\n="007","Zoë, Jr."\n',
        '```csv\nid,name\n007,"Zoë, Jr."\n```\n',
        "<html><table><tr><th>id<th>name<tr><td>007<td>Zo&euml;, Jr.</table>",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_text_as_people_save_it(text, encoding):
    assert cells(text.encode(encoding)) == ROWS


def test_rows_have_the_numbers_that_a_spreadsheet_shows():
    rows = parse_table(b'a,b\n\n1,"two\nlines"\n2,x\n', "a.csv").rows
    assert [row.number for row in rows] == [1, 3, 4]


def test_a_stray_quote_spoils_only_its_own_row():
    rows = parse_table(b'a,b\n1,"5 in\n2,x\n', "a.csv").rows
    assert "quotation mark" in rows[1].fault
    assert rows[2].cells == ("2", "x")


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_workbooks_saved_by_libreoffice_whatever_their_name(tmp_path, suffix):
    (tmp_path / "renamed.csv").write_bytes((SAVED / f"typed.{suffix}").read_bytes())
    header, first, second = read_table(tmp_path / "renamed.csv").rows
    assert header.cells == ("student", "1a", "1b", "2", "3")
    assert first.dates == {1, 2}
    assert first.cells[4] in ("12.5%", "12.50%")
    assert second.cells[:2] + second.cells[3:] == ("123456789012", "1.71", "-3.2", "B")


def test_a_workbook_keeps_the_zeros_that_it_shows():
    book = Workbook()
    book.active.append([123, 0.1 + 0.2])
    book.active["A1"].number_format = "00000"
    assert cells(saved(book)) == [("00123", "0.3")]


def test_a_format_never_rounds_an_answer():
    assert number_text(1.70995, "0.00") == "1.70995"
    assert number_text(0.125, "0%") == "12.5%"


def test_choosing_a_sheet():
    book = Workbook()
    book.active.append(["notes"])
    book.create_sheet("Class").append(["id"])
    assert cells(saved(book), rate=lambda row: "id" in row) == [("id",)]
    assert cells(saved(book), sheet="class") == [("id",)]
    with pytest.raises(GraderError, match="Did you mean 'Class'"):
        cells(saved(book), sheet="Clas")


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b"", "nothing in it"),
        (b"%PDF-1.7\n", "not a table"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x01\x02", "not a table"),
        (b"<!DOCTYPE html><p>Please log in</p>", "Log in and download"),
        ((SAVED / "typed.xlsx").read_bytes()[:3000], "damaged"),
        ((SAVED / "typed.xls").read_bytes()[:1000], "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_table_is_named(data, said):
    with pytest.raises(GraderError, match=said):
        cells(data)


@pytest.mark.parametrize(
    "text",
    [
        "2:01",
        "02:01:00 AM",
        "4-Mar",
        "Jan-02",
        "03. Apr",
        "3/4/2026",
        "03/04/26",
        "01/02/03",
        "2026-01-02",
        "3月4日",
    ],
)
def test_dates_and_times_are_noticed(text):
    assert "date or time" in damage(text)


@pytest.mark.parametrize(
    "text", ["2:1", "1.71:1", "17:10", "3/4", "1-2", "1-2-3", "2,3,4", "1.5e3", "10-20", "B", "#3"]
)
def test_real_answers_are_not_taken_for_dates(text):
    assert damage(text) == ""


def test_rich_text():
    assert plain_text("<p>1.2×10<sup>3</sup></p><p>x &lt; 3</p>") == "1.2×10^3\nx < 3"
    assert plain_text("10<x<20") == "10<x<20"


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("<p>2<sup>1/2</sup></p>", "2^(1/2)"),
        ("<p>10<sup>-3</sup> m, 132<sup>o</sup></p>", "10^-3 m, 132^o"),
        ("<p><s>3</s>4</p>", "4"),
        ("<p><del><b>1.5</b></del> 1.71</p>", "1.71"),
    ],
)
def test_rich_text_keeps_its_value(markup, text):
    assert plain_text(markup) == text
