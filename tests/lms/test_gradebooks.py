"""Files for the LMS, from a real exam folder. They are read back with the standard library alone."""

import csv
import io
import zipfile
from decimal import Decimal

import pytest
from pypdf import PdfReader

from grader.api.gradebook import bundle, gradebook
from grader.base.errors import GraderError
from grader.exams.enrolment import enrol, start_folder
from grader.exams.issuing import issue_sheets
from grader.exams.matching import match_submissions
from grader.exams.overrides import set_override
from grader.exams.plan import read_plan
from grader.exams.recording import record
from grader.lms.reading import read_responses, read_roster

TEMPLATE = """
title: Counting
text: A four-bar linkage.
parts:
  links: {ask: Links, type: integer, answer: 4, points: 2}
  mobility: {ask: Mobility, type: integer, answer: 1}
"""
# 2, 3, 0, 1 and pending, out of 3. The sixth student hands in nothing.
ANSWERS = "student,1a,1b\n00123,4,9\n00456,4,1\nA7890,9,<b>x\\\n10234,9,1\n10235,4,4-Mar\n"


@pytest.fixture
def marked(saved, samples, tmp_path):
    def mark(roster="made-up/brightspace_grades.csv", answers=ANSWERS):
        saved(TEMPLATE, "counting.yaml")
        plan = read_plan(saved("title: 'Quiz: one'\nquestions: [counting.yaml]\n", "exam.yaml"))
        folder = start_folder(tmp_path / "exam", plan, "seed")
        enrol(folder, read_roster(samples / roster).students)
        issue_sheets(folder, 1)
        submissions = read_responses(saved(answers, "answers.csv"), folder.labels()).submissions
        with folder.store.writing():
            entries = match_submissions(folder, submissions).entries
        record(folder, "answers.csv", entries)
        return folder

    return mark


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.csv"


def table(path, encoding="utf-8-sig", delimiter=","):
    return list(csv.reader(io.StringIO(path.read_bytes().decode(encoding)), delimiter=delimiter))


def with_cell(row, column, text):
    return [*row[:column], text, *row[column + 1 :]]


def test_canvas_changes_one_column_and_nothing_else(marked, samples, out):
    download = samples / "made-up/canvas_gradebook.csv"
    upload = gradebook(marked().path, "canvas", out, into=download, item="homework 1")
    before = table(download)
    graded = [with_cell(row, 5, new) for row, new in zip(before[3:6], ["6.67", "10.00", "0.00"], strict=True)]
    assert table(out) == before[:3] + graded
    assert (upload.count, upload.problems) == (3, ())
    said = "\n".join(upload.notices)
    assert "(10234) is excused" in said and "(00123), 8.50 by 6.67" in said
    assert "Björn Mustermann (10235), 1b." in said and "no submission: Dana Placeholder (10236)." in said


def test_blackboard_keeps_its_encoding_and_column_numbers(marked, samples, tmp_path):
    download, out = samples / "made-up/blackboard_gradecenter.xls", tmp_path / "out.xls"
    gradebook(marked().path, "blackboard", out, into=download)
    before, new = table(download, "utf-16", "\t"), ["6.67", "10.00", "0.00", "3.33"]
    assert out.read_bytes().startswith(b'\xff\xfe"\0')
    assert table(out, "utf-16", "\t") == [before[0], *map(with_cell, before[1:], [7] * 4, new)]


def test_brightspace_gets_only_the_columns_that_it_imports(marked, samples, out):
    download = samples / "made-up/brightspace_grades.csv"
    gradebook(marked().path, "brightspace", out, into=download)
    assert table(out)[:2] == [
        ["OrgDefinedId", "Username", table(download)[0][5], "End-of-Line Indicator"],
        ["#00123", "#zejemplo", "6.67", "#"],
    ]


def test_a_real_moodle_grade_export(marked, samples, out):
    folder, download = marked("moodle-5.0/grades.csv"), samples / "moodle-5.0/grades.csv"
    with pytest.raises(GraderError, match='--item "Quiz 1", --item "Homework 1"'):
        gradebook(folder.path, "moodle", out, into=download)
    assert "--out-of" in gradebook(folder.path, "moodle", out, into=download, item="Homework 1").notices[-1]
    gradebook(folder.path, "moodle", out, into=download, item="Homework 1", out_of=30)
    assert [(row[2], *row[6:8]) for row in table(out)[1:]] == [
        ("10234", "2.50", "10.00"),
        ("00456", "-", "30.00"),
        ("00123", "-", "20.00"),
        ("A7890", "1.25", "0.00"),
    ]


def test_a_real_moodle_worksheet_is_matched_by_email(marked, samples, out):
    download = samples / "moodle-5.0/grading-worksheet.csv"
    gradebook(marked("moodle-5.0/grades.csv").path, "moodle", out, into=download)
    header, *rows = table(out)
    assert header == table(download)[0]
    assert [(row[0][-1], row[4]) for row in rows] == [
        ("5", "13.33"),
        ("6", "20.00"),
        ("2", "0.00"),
        ("4", "6.67"),
    ]
    assert rows[0][-1].startswith("Quiz: one: 2 / 3<br>1a: 2 / 2, correct.<br>1b: 0 / 1, wrong.")
    assert "<b>" not in rows[2][-1] and "\\" not in rows[2][-1]


@pytest.mark.parametrize("line_break", [b"<br>", b""])  # Moodle 5.0 drops them from its download
def test_a_second_upload_replaces_our_comment_and_keeps_the_instructors(
    marked, samples, saved, out, line_break
):
    folder = marked()
    gradebook(folder.path, "moodle", out, into=samples / "made-up/moodle_grading_worksheet.csv")
    first = table(out)[1][-1]
    edited = (first.encode() + b"<br>See me.").replace(b"<br>", line_break)
    again = saved(out.read_bytes().replace(first.encode(), edited), "again.csv")
    set_override(folder, "00123", "1b", Decimal(1), "Fair.")
    gradebook(folder.path, "moodle", out, into=again)
    comment = table(out)[1][-1]
    assert comment.startswith("Good, but check units.<br>See me.<br>Quiz: one: 3 / 3<br>")
    assert "2 / 3" not in comment and "wrong" not in comment


def test_a_worksheet_of_another_assignment_in_another_language(marked, saved, out):
    download = saved(
        "ID;Vollständiger Name;E-Mail-Adresse;Status;Bewertung;Bestwertung;Bewertung kann geändert werden;"
        "Zuletzt geändert (Abgabe);Zuletzt geändert (Bewertung);Feedback als Kommentar\n"
        "Teilnehmer/in7002;Zoë;zejemplo@example.edu;Abgegeben;;15,00;Ja;-;-;\n"
    )
    upload = gradebook(marked("made-up/moodle_grading_worksheet.csv").path, "moodle", out, into=download)
    assert table(out)[1][4] == "10,00"
    assert upload.count == 1
    assert ["is in none of its rows" in problem for problem in upload.problems] == [True] * 3


@pytest.mark.parametrize(
    ("lms", "header", "first"),
    [
        (
            "moodle",
            "ID number,Email address,Username,Full name,Q",
            "00123,zejemplo@example.edu,zejemplo,{},2.00",
        ),
        ("canvas", "Student,ID,SIS User ID,SIS Login ID,Section,Q", "{},,00123,zejemplo,,2.00"),
        ("blackboard", "Username,Student ID,Q", "zejemplo,00123,2.00"),
        ("brightspace", "OrgDefinedId,Q Points Grade,End-of-Line Indicator", "00123,2.00,#"),
    ],
)
def test_a_new_table(marked, out, lms, header, first):
    assert gradebook(marked().path, lms, out, item="Q").count == 4
    rows = [",".join(row) for row in table(out)]
    assert (rows[0], rows[-4]) == (header, first.format("Zoë Ejemplo-Núñez"))


def test_a_name_never_becomes_a_formula(marked, saved, out):
    gradebook(marked(saved("id,name\n00123,=1+1\n")).path, "moodle", out)
    assert table(out)[1] == ["00123", "", "", "'=1+1", "2.00"]


def test_a_row_that_names_two_students_gets_no_grade(marked, saved, out):
    download = saved(
        "ID number,Email address,Quiz: Q (Real)\n00123,xceshi@example.edu,-\nA7890,ssample@example.edu,-\n"
    )
    upload = gradebook(marked().path, "moodle", out, into=download)
    assert [row[0] for row in table(out)[1:]] == ["A7890"]
    assert "row 2: it names more than one student" in upload.problems[0]


@pytest.mark.parametrize(
    ("lms", "name", "options", "said"),
    [
        ("moodel", "a.csv", {}, "Did you mean 'moodle'"),
        ("canvas", "a.xlsx", {}, "End the name in .csv"),
        ("canvas", "a.csv", {"out_of": 0}, "cannot be 0"),
        ("moodle", "a.csv", {"into": "canvas_gradebook.csv"}, "looks like Canvas's gradebook"),
        ("canvas", "a.csv", {"into": "canvas_gradebook.csv", "item": "Final Score"}, '--item "Homework 2"'),
        ("brightspace", "a.csv", {"into": "brightspace_grades.csv", "out_of": 50}, "is out of 10"),
    ],
)
def test_refusals_write_nothing(marked, samples, tmp_path, lms, name, options, said):
    if "into" in options:
        options = options | {"into": samples / "made-up" / options["into"]}
    with pytest.raises(GraderError, match=said):
        gradebook(marked().path, lms, tmp_path / name, **options)
    assert not (tmp_path / name).exists()


def test_the_download_is_never_overwritten(marked, samples, saved):
    download = saved((samples / "made-up/brightspace_grades.csv").read_bytes())
    with pytest.raises(GraderError, match="overwrite the download"):
        gradebook(marked().path, "brightspace", download, into=download)


def test_no_marks_yet(marked, out):
    with pytest.raises(GraderError, match="grader grade"):
        gradebook(marked(answers="student,1a\n").path, "moodle", out)


def test_each_student_gets_their_own_sheet(marked, samples, tmp_path):
    folder, out = marked("moodle-5.0/grades.csv"), tmp_path / "sheets.zip"
    bundle(folder.path, "sheets", samples / "moodle-5.0/grading-worksheet.csv", out, jobs=1)
    with zipfile.ZipFile(out) as archive:
        assert archive.namelist()[3] == "Martin King Jr_4_assignsubmission_file_/sheet.pdf"
        found = {name.split("_")[1]: archive.read(name) for name in archive.namelist()}
    owners = {"5": "00123", "6": "00456", "2": "A7890", "4": "10234", "1": "10235", "3": "10236"}
    assert found == {
        number: (folder.path / f"sheets/{own}.pdf").read_bytes() for number, own in owners.items()
    }


def test_feedback_is_bundled_for_those_who_submitted(marked, samples, tmp_path):
    folder, out = marked(answers="student,1a,1b\n00456,4,77\n"), tmp_path / "feedback.zip"
    with pytest.raises(GraderError, match="not an assignment's grading worksheet"):
        bundle(folder.path, "feedback", samples / "made-up/moodle_participants.csv", out)
    upload = bundle(folder.path, "feedback", samples / "made-up/moodle_grading_worksheet.csv", out, jobs=1)
    with zipfile.ZipFile(out) as archive:
        (name,) = archive.namelist()
        text = PdfReader(io.BytesIO(archive.read(name))).pages[0].extract_text()
    assert name == "小明 测试_7002_assignsubmission_file_/feedback.pdf"
    assert "00456" in text and "77" in text
    assert upload.notices[0].startswith("No feedback") and upload.notices[0].count(";") == 4


@pytest.mark.parametrize("maximum", ["20", "20.0", "20.000", '"20,000"', "20.00000"])
def test_a_maximum_may_have_any_number_of_decimals(marked, samples, saved, out, maximum):
    worksheet = (samples / "moodle-5.0/grading-worksheet.csv").read_text(encoding="utf-8")
    download = saved(worksheet.replace(",20.00,", f",{maximum},"), "worksheet.csv")
    gradebook(marked("moodle-5.0/grades.csv").path, "moodle", out, into=download)
    assert [row[4] for row in table(out)[1:]] == ["13.33", "20.00", "0.00", "6.67"]


@pytest.mark.parametrize(
    ("maximum", "grade"), [("1,500", "1000.00"), ("1.500", "1000.00"), ("7.125", "4.75")]
)
def test_blackboard_groups_thousands(marked, samples, saved, out, maximum, grade):
    text = (samples / "made-up/blackboard_gradecenter.xls").read_text(encoding="utf-16")
    download = saved(text.replace("Pts: 10 ", f"Pts: {maximum} "), "download.xls")
    gradebook(marked().path, "blackboard", out, into=download)
    assert table(out)[1][7] == grade


@pytest.mark.parametrize("order", [[3, 4, 5, 1, 2], [2, 3, 4, 5, 1], [2, 1, 3, 4, 5]])
def test_a_sorted_canvas_gradebook_keeps_its_maximum(marked, samples, saved, out, order):
    clean = samples / "made-up/canvas_gradebook.csv"
    lines = clean.read_text(encoding="utf-8").splitlines(keepends=True)
    download = saved("".join(lines[place] for place in [0, *order]), "sorted.csv")
    gradebook(marked().path, "canvas", out, into=download, item="homework 1")
    assert table(out)[:3] == table(clean)[:3]
    assert [row[5] for row in table(out)[3:]] == ["6.67", "10.00", "0.00"]
    assert not read_roster(download).problems


@pytest.mark.parametrize("display", ["Score", "Percentage", "Letter"])
def test_a_blackboard_column_that_does_not_show_points_is_named(marked, samples, saved, out, display):
    text = (samples / "made-up/blackboard_gradecenter.xls").read_text(encoding="utf-16")
    download = saved(text.replace(" Score]", f" {display}]"), "download.xls")
    said = " ".join(gradebook(marked().path, "blackboard", out, into=download).notices)
    assert (f"shows 'Homework 1' as {display}" in said) == (display != "Score")
