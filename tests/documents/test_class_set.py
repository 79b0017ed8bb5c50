import multiprocessing
import re
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from decimal import Decimal
from functools import partial

import pytest
from PIL import ImageChops
from pypdf import PdfReader

from grader.answers import Key
from grader.documents.class_set import Places, print_class, print_worked
from grader.documents.worked import Outcome
from grader.marking import Mark
from tests.documents.samples import (
    CHOICE,
    DEFINITION,
    SETTINGS,
    page_image,
    page_texts,
    poppler_text,
    shaper,
    sheet_of,
    single,
)

NAMES = ["Ada Example", "Пример Ψ", "王小明", "李华"]
QUESTIONS = [(shaper(),), (shaper(), shaper(310), shaper(320)), (CHOICE, DEFINITION), (DEFINITION,)]
CLASS = [
    sheet_of(*questions, name=name, id=f"00{number}", code=f"AAAA-BBBB-CCCC-000{number}")
    for number, (name, questions) in enumerate(zip(NAMES, QUESTIONS, strict=True))
]
SMALL = CLASS[2:]


def printed(folder, sheets, jobs=1, **more):
    places = Places(folder / "sheets", folder / "print.pdf", folder / "key.pdf")
    return print_class(lambda: sheets, SETTINGS, places, jobs, **more)


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def inodes(folder):
    return {path.name: (path.stat().st_ino, path.stat().st_mtime_ns) for path in folder.rglob("*.pdf")}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    printed(folder, CLASS)
    return folder


def test_each_student_starts_on_a_fresh_leaf(folder):
    expected = []
    for sheet in CLASS:
        pages = page_texts(folder / "sheets" / f"{sheet.file_stem}.pdf")
        expected += pages + [""] * (len(pages) % 2)
    assert page_texts(folder / "print.pdf") == expected
    assert expected.count("") == 3
    assert "fixed centres are 320 mm apart" in poppler_text(folder / "print.pdf")


@pytest.mark.parametrize("number", range(4))
def test_the_print_file_looks_like_the_sheets(folder, number):
    own = page_image(folder / "sheets" / f"00{number}.pdf", dpi=100)
    bound = page_image(folder / "print.pdf", 2 * number + 1, dpi=100)
    assert ImageChops.difference(own, bound).getextrema()[1] < 100


def test_the_print_file_holds_each_font_once(folder):
    names = re.findall(rb"/FontName (/\S+)", (folder / "print.pdf").read_bytes())
    assert names and len(names) == len(set(names))
    assert not PdfReader(folder / "print.pdf", strict=True).get_fields()


def test_the_key_has_every_answer_and_each_model_answer_once(folder):
    text = " ".join(page_texts(folder / "key.pdf"))
    assert re.search("000 .*Ada Example 1a: 132.8° 1b: 1.710 001", text)
    assert "1: B 2: see W1" in text
    assert text.count("Another link is grounded.") == 1


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods()[:2])
def test_the_files_do_not_depend_on_the_workers(folder, tmp_path, monkeypatch, method):
    pool = partial(ProcessPoolExecutor, mp_context=multiprocessing.get_context(method))
    monkeypatch.setattr("grader.base.workers.ProcessPoolExecutor", pool)
    printed(tmp_path, CLASS, jobs=2)
    assert contents(tmp_path) == contents(folder)


def test_a_second_run_changes_nothing_and_a_late_student_no_sheet(tmp_path):
    printed(tmp_path, SMALL[:1])
    before = inodes(tmp_path)
    printed(tmp_path, SMALL[:1])
    assert inodes(tmp_path) == before
    printed(tmp_path, SMALL)
    assert inodes(tmp_path)["002.pdf"] == before["002.pdf"]
    assert "ID 003" in page_texts(tmp_path / "print.pdf")[2]
    assert "003" in page_texts(tmp_path / "key.pdf")[0]


def test_an_interrupted_run_is_finished_by_the_next(tmp_path):
    def interrupt(stage, done, total):
        if done:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        printed(tmp_path / "cut", SMALL, progress=interrupt)
    assert not (tmp_path / "cut" / "print.pdf").exists()
    (tmp_path / "cut" / "sheets" / ".003.pdf.99999999.part").write_bytes(b"%PDF-")
    printed(tmp_path / "cut", SMALL)
    printed(tmp_path / "whole", SMALL)
    assert contents(tmp_path / "cut") == contents(tmp_path / "whole")


@pytest.mark.parametrize("name", ["sheets/003.pdf", "print.pdf", "key.pdf"])
def test_a_file_cut_short_is_made_again(tmp_path, name):
    printed(tmp_path, SMALL[1:])
    whole = contents(tmp_path)
    (tmp_path / name).write_bytes((tmp_path / name).read_bytes()[:3000])
    printed(tmp_path, SMALL[1:])
    assert contents(tmp_path) == whole


def test_the_pdf_of_a_replaced_sheet_is_not_kept(tmp_path):
    printed(tmp_path, [sheet_of(CHOICE)])
    printed(tmp_path, [sheet_of(CHOICE, code="AAAA-AAAA-AAAA-AAAA")])
    for name in ("sheets/00123.pdf", "print.pdf", "key.pdf"):
        assert "AAAA-AAAA-AAAA-AAAA" in page_texts(tmp_path / name)[0]


def test_a_corrected_key_is_printed_again(tmp_path):
    for value in (3, 4):
        printed(tmp_path, [sheet_of(single("Count.", Key("integer", value)))])
        assert f"1: {value}" in page_texts(tmp_path / "key.pdf")[0]


def test_a_notice_names_the_files_that_lack_a_font(tmp_path):
    (notice,) = printed(tmp_path, [sheet_of(CHOICE, name="A\u0378")])
    assert "sheets/00123.pdf" in notice and "Install the font" in notice


def test_feedback_of_a_student_who_no_longer_has_marks_is_removed(tmp_path):
    outcome = Outcome({"1": "B"}, {"1": Mark("correct", Decimal(1))}, Decimal(1), Decimal(1))
    first = sheet_of(CHOICE)
    print_worked([(first, outcome), (replace(first, file_stem="2"), outcome)], 2, SETTINGS, tmp_path, "", 1)
    (tmp_path / "my notes.pdf").write_text("The instructor's own file")
    print_worked([(first, outcome)], 1, SETTINGS, tmp_path, "", 1, stems=["00123", "2", "3"])
    assert sorted(path.name for path in tmp_path.iterdir()) == ["00123.pdf", "my notes.pdf"]
