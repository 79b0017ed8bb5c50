import io
import re
from dataclasses import replace
from decimal import Decimal

import pytest
from pypdf import PdfReader, PdfWriter

from grader.answers import Key, Rules, Tolerance
from grader.documents.sheet import print_sheet, sheet_html
from grader.lms.headings import Labels
from grader.lms.layout import Findings
from grader.lms.pdf_forms import read_pdf
from grader.problems.instance import Mistake, Part
from tests.documents.samples import (
    CHOICE,
    CODE,
    DEFINITION,
    SETTINGS,
    options,
    page_image,
    page_texts,
    poppler_text,
    random_sheet,
    shaper,
    sheet_of,
    single,
)

SHEET = sheet_of(shaper(), CHOICE, DEFINITION, shaper(310), shaper(320))
LABELS = ["1a", "1b", "2", "3", "4a", "4b", "5a", "5b"]


@pytest.fixture(scope="module")
def pdf():
    return print_sheet(SHEET, SETTINGS).pdf


def test_every_page_has_the_name_id_code_and_page_number(pdf):
    pages = page_texts(pdf)
    assert len(pages) > 1
    for number, text in enumerate(pages, 1):
        for wanted in ("Ada Example", "ID 00123", f"Code {CODE}", f"Page {number} of {len(pages)}"):
            assert wanted in text


def test_copied_text_reads_in_order(pdf, tmp_path):
    text = page_texts(pdf)[0]
    assert "Question 1 3 marks A shaper’s fixed centres are 300 mm apart." in text
    assert (
        "(a) Angle α of the return stroke [1 mark] (b) Cutting time divided by return time [2 marks]" in text
    )
    assert "1a ° ±1 % 1b ±1 % Question 2" in text
    (tmp_path / "sheet.pdf").write_bytes(pdf)
    assert "fixed centres are 300 mm apart" in poppler_text(tmp_path / "sheet.pdf")


def test_the_printed_tolerance_is_the_rubrics():
    settings = replace(SETTINGS, rules=Rules(tolerance=Tolerance(0.025)))
    assert re.search(r"±2\.5\s%", sheet_html(SHEET, settings))


def test_a_sheet_is_the_same_file_whatever_its_key(pdf):
    def other_key(part):
        value = {"number": 77.7, "choice": "key-pin", "written": "Something else."}[part.key.type]
        return replace(
            part, name="x", key=replace(part.key, value=value), mistakes=(Mistake(1, "No"),), scheme=()
        )

    others = [
        replace(
            question.instance,
            parts=tuple(map(other_key, question.instance.parts)),
            template="other",
            title="Other",
            solution="",
            solution_figure=None,
        )
        for question in SHEET.questions
    ]
    assert print_sheet(sheet_of(*others), SETTINGS).pdf == pdf


def test_boxes_are_empty_fields_named_by_label(pdf):
    fields = PdfReader(io.BytesIO(pdf)).get_fields()
    assert {name: field["/V"] for name, field in fields.items()} == dict.fromkeys(LABELS, "") | {"code": CODE}
    assert [name for name, field in fields.items() if field["/Ff"] & 1] == ["code"]
    assert [name for name, field in fields.items() if field["/Ff"] & 4096] == ["3"]


def test_each_field_lies_just_inside_a_printed_box(pdf, tmp_path):
    (tmp_path / "sheet.pdf").write_bytes(pdf)
    for number, page in enumerate(PdfReader(io.BytesIO(pdf)).pages, 1):
        image = page_image(tmp_path / "sheet.pdf", number, dpi=144)
        for field in (note.get_object() for note in page["/Annots"]):
            if field["/T"] != "code":
                left, bottom, right, top = (round(2 * edge) for edge in field["/Rect"])
                top, bottom = image.height - top, image.height - bottom
                x, y = (left + right) // 2, (top + bottom) // 2
                assert image.crop((left + 2, top + 2, right - 2, bottom - 2)).getextrema() == (255, 255)
                assert image.crop((left - 5, y, left, y + 1)).getextrema()[0] < 160
                assert image.crop((x, bottom - 1, x + 1, bottom + 5)).getextrema()[0] < 160


def test_a_filled_sheet_is_read_back(pdf):
    writer, saved = PdfWriter(clone_from=io.BytesIO(pdf)), io.BytesIO()
    writer.update_page_form_field_values(None, {"1a": "132,8", "5b": "1.7"})
    writer.write(saved)
    submission = read_pdf(saved.getvalue(), "sheet.pdf", Labels(LABELS), Findings())
    assert submission.code == CODE
    assert submission.answers == dict.fromkeys(LABELS, "") | {"1a": "132,8", "5b": "1.7"}


@pytest.mark.parametrize(("seed", "paper", "width"), [(0, "A4", 595), (5, "Letter", 612), (6, "A4", 595)])
def test_a_question_keeps_its_figure_and_boxes_on_its_page(seed, paper, width):
    pdf = print_sheet(random_sheet(seed), replace(SETTINGS, paper=paper)).pdf
    for text, page in zip(page_texts(pdf), PdfReader(io.BytesIO(pdf)).pages, strict=True):
        fields = {note.get_object()["/T"].rstrip("ab") for note in page["/Annots"]} - {"code"}
        assert fields and fields == set(re.findall(r"Question (\d+)", text))
        assert text.count("A shaper’s") == len(re.findall(r"crank (?:\w )?\d+", text))
        assert round(page.mediabox.width) == width


@pytest.mark.parametrize(
    "instance",
    [
        replace(shaper(), text="Many words here. " * 500 + "LAST"),
        replace(
            shaper(room=500),
            parts=tuple(
                Part("p", "Find it. " * 20 + "LAST", Key("number", 1), Decimal(1)) for _ in range(26)
            ),
        ),
        single("Pick.", Key("choice", "x", options=options(*["long words " * 40] * 19, "LAST"))),
    ],
)
def test_nothing_of_a_question_longer_than_a_page_is_lost(instance, tmp_path):
    sheet = sheet_of(instance)
    (tmp_path / "sheet.pdf").write_bytes(print_sheet(sheet, SETTINGS).pdf)
    assert poppler_text(tmp_path / "sheet.pdf").count("LAST") == sheet_html(sheet, SETTINGS).count("LAST")
    reader = PdfReader(tmp_path / "sheet.pdf")
    notes = [note.get_object() for page in reader.pages for note in page.get("/Annots", ())]
    assert len([note for note in notes if note["/Rect"][1] > 40]) == len(instance.parts)


def test_a_qr_code_comes_with_an_address():
    assert "QR code" not in sheet_html(SHEET, SETTINGS)
    html = sheet_html(SHEET, replace(SETTINGS, address="https://example.edu/tom/"))
    assert f"QR code for https://example.edu/tom/s/{CODE}" in html


@pytest.mark.parametrize(
    "name", ['<b>Bold</b> & "Co" {{ 1 }}', "</style><style>", "Zoë Ðurić Пример", "A\0B\ud800"]
)
def test_a_name_stays_text(name):
    printed = print_sheet(sheet_of(CHOICE, name=name), SETTINGS)
    assert " ".join(re.split("[\0\ud800]", name)).strip() in page_texts(printed.pdf)[0]
    assert not printed.missing


def test_a_character_without_a_font_is_reported():
    assert print_sheet(sheet_of(CHOICE, name="A\U000e0fff\u0378"), SETTINGS).missing >= {"\u0378"}
