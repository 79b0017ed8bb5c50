"""Commands in orders that could lose an answer or a mark, or leave a wrong one, without a word."""

import os
import shutil
from pathlib import Path

import pytest

from grader.exams.folder import ExamFolder
from grader.exams.portal_answers import arrivals, withdraw_entry

WRONG = {"1a": "1", "1b": "1", "2": ""}


def edit(name, old, new):
    text = Path(name).read_text(encoding="utf-8")
    assert old in text
    Path(name).write_text(text.replace(old, new), encoding="utf-8")


@pytest.mark.parametrize("second", ["a.csv", "b.csv"])
def test_withdrawing_a_file_keeps_the_rows_that_its_successor_repeats(small_exam, run_grader, second):
    keys = small_exam.keys()
    small_exam.grade("a.csv", ("001", keys["001"]), ("002", WRONG), ("003", WRONG))
    small_exam.grade(second, ("001", keys["001"]), ("002", keys["002"]))
    ran = run_grader("withdraw", "out", 1, "--json")
    assert ran.totals == {"001": 4, "002": 4} and "also in import 2" in ran.err


def test_withdrawing_one_entry_takes_its_repeats_too(small_exam):
    small_exam.grade("a.csv", ("001", WRONG))
    small_exam.grade("b.csv", ("001", WRONG), ("002", WRONG))
    folder = ExamFolder(Path("out"))
    [(entry, _)] = arrivals(folder, "001")
    withdraw_entry(folder, "001", entry.id)
    assert [result.student.id for result in folder.results()] == ["002"]


def test_a_late_row_in_the_class_file_does_not_undo_a_correction(small_exam):
    keys = small_exam.keys()
    small_exam.grade("monday.csv", ("001", WRONG))
    small_exam.grade("all.csv", ("001", WRONG))
    small_exam.grade("correction.csv", ("001", keys["001"]))
    assert small_exam.grade("all.csv", ("001", WRONG), ("002", keys["002"])).totals == {"001": 4, "002": 4}


def test_files_of_one_name_are_told_apart_even_after_a_move(small_exam, run_grader):
    for place, answers in (("first", WRONG), ("second", small_exam.keys()["001"])):
        Path(place).mkdir()
        small_exam.grade(f"{place}/a.csv", ("001", answers))
    shutil.copytree("first", "copy")
    for name in ("first/a.csv", "copy/a.csv"):
        assert run_grader("grade", "out", name, "--json").totals == {"001": 4}
    Path("elsewhere").mkdir()
    shutil.move("out", "elsewhere")
    for name in ("second/a.csv", "first/a.csv"):
        assert run_grader("grade", "elsewhere/out", name, "--json").totals == {"001": 4}
    sources = [one["source"] for one in run_grader("imports", "elsewhere/out", "--json").json]
    assert sources == ["a.csv", "a.csv (second)"]


def test_answers_that_empty_cells_wipe_out_are_named(small_exam):
    right = small_exam.keys()["001"]
    assert len(small_exam.grade("a.csv", ("001", {**right, "2": ""})).json["notices"]) == 1
    said = small_exam.grade("b.csv", ("001", {**right, "1a": "", "1b": ""})).err
    assert "earlier answers of 001 (1a 1b)" in said and "001 (from 3 to 1)" in said


def test_an_id_typed_twice_is_named(small_exam):
    keys = small_exam.keys()
    assert "several rows for 001" in small_exam.grade("a.csv", ("001", keys["001"]), ("001", keys["002"])).err


def test_a_correction_that_the_rubric_does_not_count_is_named(small_exam, run_grader):
    Path("first.yaml").write_text("attempt: first\n")
    run_grader("regrade", "out", "--rubric", "first.yaml")
    small_exam.grade("a.csv", ("001", WRONG))
    assert (
        "counts an earlier attempt of 001" in small_exam.grade("a.csv", ("001", small_exam.keys()["001"])).err
    )


def test_an_older_attempt_graded_later_is_named(small_exam):
    def said(name, day):
        return small_exam.grade(name, ("001", {"timestamp": f"2027-03-{day} 09:00", "1a": day})).err

    assert "dated before" not in said("a.csv", "15") + said("b.csv", "17")
    assert "attempt of 001 is dated before" in said("c.csv", "16")


def at(day, answers):
    return {"timestamp": f"2027-03-{day} 09:00", **answers}


def test_attempts_under_an_id_and_an_email_are_put_in_order(small_exam):
    email = ExamFolder(Path("out")).students()[0].email
    ran = small_exam.grade("a.csv", ("001", at(16, small_exam.keys()["001"])), (email, at(15, WRONG)))
    assert ran.totals == {"001": 4}


@pytest.mark.parametrize("numbered", [{}, {"attempt": "1"}])
def test_overlapping_downloads_in_one_folder_are_put_in_order(small_exam, run_grader, numbered):
    first, second = at(15, {**numbered, **WRONG}), at(16, small_exam.keys()["001"])
    Path("in").mkdir()
    small_exam.write("in/a.csv", ("001", first), ("001", {**dict.fromkeys(numbered, "2"), **second}))
    small_exam.write("in/b.csv", ("001", first))
    assert run_grader("grade", "out", "in", "--json").totals == {"001": 4}


def test_the_number_of_an_attempt_goes_before_its_time(small_exam):
    second = at(15, {"attempt": "2", **small_exam.keys()["001"]})
    ran = small_exam.grade("a.csv", ("001", second), ("001", at(16, {"attempt": "1", **WRONG})))
    assert ran.totals == {"001": 4}


@pytest.mark.parametrize("mended", ["003", None])
def test_answers_left_behind_by_a_mended_id_or_a_deleted_row_are_named(small_exam, run_grader, mended):
    keys = small_exam.keys()
    small_exam.grade("a.csv", ("001", keys["001"]), ("002", keys["003"]))
    rows = [("001", keys["001"]), *([(mended, keys["003"])] if mended else [])]
    assert "gave for 002 (import 1) still count" in small_exam.grade("a.csv", *rows).err
    run_grader("withdraw", "out", 1)
    ran = small_exam.grade("a.csv", *rows)
    assert ran.totals == {who: 4 for who, _ in rows} and "still count" not in ran.err


def test_a_form_sent_under_another_students_id_is_named_once_mended(small_exam):
    own, other = (at(day, small_exam.keys()[who]) for day, who in ((15, "001"), (16, "002")))
    small_exam.grade("a.csv", ("001", own), ("001", other))
    assert "gave for 001 (import 1)" in small_exam.grade("a.csv", ("001", own), ("002", other)).err


def test_rows_that_are_rightly_gone_from_a_file_are_not_named(small_exam, run_grader):
    keys = small_exam.keys()
    small_exam.grade("a.csv", ("003", keys["003"]))
    said = small_exam.grade("a.csv", ("001", at(15, WRONG)), ("002", at(15, keys["002"]))).err  # a new batch
    later = ("001", at(16, keys["001"])), ("002", {**keys["002"], "timestamp": "3/15/2027 9:00"})
    said += small_exam.grade("a.csv", *later).err  # last attempts only, and saved by a spreadsheet
    run_grader("reissue", "out", "001")
    said += small_exam.grade("a.csv", *later).err
    assert "still count" not in said


@pytest.mark.parametrize("stamps", [({}, {}), (at(15, {}), {"timestamp": "3/15/2027 9:00"})])
def test_a_second_download_that_undoes_a_correction_says_how_to_get_it_back(small_exam, run_grader, stamps):
    keys = small_exam.keys()
    small_exam.grade("all.csv", ("001", {**stamps[0], **WRONG}))
    assert "older answers" not in small_exam.grade("fix.csv", ("001", keys["001"])).err
    ran = small_exam.grade("all (1).csv", ("001", {**stamps[1], **WRONG}), ("002", keys["002"]))
    assert "older answers of 001 (over fix.csv)" in ran.err
    assert run_grader("grade", "out", "fix.csv", "--replace", "--json").totals == {"001": 4, "002": 4}


def test_an_unknown_id_near_a_known_one_may_be_a_late_student(small_exam):
    said = small_exam.grade("a.csv", ("004", WRONG), status=1).err
    assert "Did you mean" in said and "add a late student" in said


def test_an_override_that_hides_a_changed_answer_is_named(small_exam, run_grader):
    small_exam.grade("a.csv", ("001", WRONG))
    run_grader("override", "out", "001", "1a", "0.5", "--why", "Nearly")
    assert "changed answers of 001 (1a)" in small_exam.grade("a.csv", ("001", small_exam.keys()["001"])).err


def test_a_changed_mark_says_that_the_report_is_out_of_date(small_exam, run_grader):
    small_exam.grade("a.csv", ("001", WRONG))
    run_grader("report", "out")
    assert "again: report.html" in run_grader("override", "out", "001", "2", "1", "--why", "On paper").err


@pytest.mark.parametrize("name", ["out/grades.csv", "copy.csv", "out", "."])
def test_grades_are_never_taken_for_answers(small_exam, run_grader, name):
    small_exam.grade("a.csv", ("001", small_exam.keys()["001"]))
    shutil.copy("out/grades.csv", "copy.csv")
    assert run_grader("grade", "out", name, "--json", status=1).totals == {"001": 4}


def test_only_the_edited_cells_of_the_grades_become_overrides(small_exam, run_grader):
    small_exam.grade("a.csv", ("001", WRONG))
    edit("out/grades.csv", "complete,0,0,0", "complete,0,2,0")
    ran = run_grader("override", "out", "--table", "out/grades.csv", "--json")
    assert ran.totals == {"001": 2}
    assert [label for label, part in ran.parts_of("001").items() if "override" in part] == ["1b"]


def test_marks_given_wholly_by_hand_stand_through_a_reissue(small_exam, run_grader):
    assert "for 1 student" in run_grader("override", "out", "001", "1b", "2", "--why", "On paper").out
    run_grader("reissue", "out", "001")
    assert run_grader("grade", "out", "--json").totals == {"001": 2}
    assert run_grader("override", "out", "001", "2", "1", "--why", "Resit", "--json").totals == {"001": 1}


def test_after_a_reissue_each_command_says_which_sheet_it_took(small_exam, run_grader):
    small_exam.grade("a.csv", ("001", WRONG))
    run_grader("reissue", "out", "001")
    assert "earlier sheet of 001" in run_grader("override", "out", "001", "2", "1", "--why", "On paper").err
    said = small_exam.grade("b.csv", ("001", small_exam.keys()["001"])).err
    assert "against the new sheet of 001" in said and "earlier sheet of 001 no longer count" in said


def test_withdrawn_answers_to_an_old_sheet_are_not_marked_against_the_new_one(small_exam, run_grader):
    small_exam.grade("a.csv", ("001", small_exam.keys()["001"]))
    run_grader("withdraw", "out", 1)
    run_grader("reissue", "out", "001")
    assert run_grader("grade", "out", "a.csv", "--json").totals == {}


def test_replace_with_an_old_sheet_does_not_wipe_out_the_resit(small_exam, run_grader):
    old = {"code": run_grader("key", "out", "--json").json["sheets"][0]["code"], **WRONG}
    run_grader("reissue", "out", "001")
    small_exam.grade("resit.csv", ("001", small_exam.keys()["001"]))
    assert small_exam.grade("a.csv", ("001", old), flags=["--replace"], status=1).totals == {"001": 4}


def test_a_corrected_constant_does_not_pass_for_a_corrected_key(small_exam_files, run_grader):
    edit("sum.yaml", "given:\n", "given:\n  twice: 3\n")
    edit("sum.yaml", "2 * (a + b)", "twice * (a + b)")
    small_exam_files.generate()
    edit("sum.yaml", "twice: 3", "twice: 2")
    assert "line 3" in run_grader("regrade", "out", "--template", "sum.yaml=sum.yaml", status=1).err


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("Sum and double", "Another title  # and a comment", ""),
        ("text: Take {{ a }} and", "text: |\n  Take {{a}}\n  and", ""),
        ("parts:", "examples: [{given: {a: 1, b: 2}, expect: {sum: 3}}]\nparts:", ""),
        ("a: {from: 10", "a: {from: 20", "draws a otherwise"),
        ("title", "title", "same as the exam's own copy"),
    ],
)
def test_a_harmless_edit_in_place_changes_no_key(small_exam, run_grader, old, new, said):
    keys = small_exam.keys()
    edit("sum.yaml", old, new)
    err = run_grader("regrade", "out", "--template", "sum.yaml=sum.yaml").err
    assert small_exam.keys() == keys and said in err and bool(said) == bool(err)


def test_two_corrections_of_one_template_are_bad_usage(small_exam, run_grader):
    run_grader("regrade", "out", "--template", "sum.yaml=a", "--template", "sum.yaml=b", status=2)


def test_voiding_a_number_of_a_shuffled_exam_says_which_question_that_is(small_exam_files, run_grader):
    edit("exam.yaml", "questions", "shuffle: true\nquestions")
    small_exam_files.generate()
    assert "exam file: parity.yaml" in run_grader("regrade", "out", "--void", "2").err


def test_generate_again_names_the_edits_that_it_does_not_take(small_exam_files):
    Path("rubric.yaml").write_text("attempt: first\n")
    edit("exam.yaml", "questions", "rubric: rubric.yaml\nquestions")
    small_exam_files.generate()
    assert "Note" not in small_exam_files.generate().err
    edit("rubric.yaml", "first", "best")
    edit("roster.csv", "Student Two", "Student Nine")
    said = small_exam_files.generate().err
    assert "regrade --rubric" in said and "002 (Student Two, now Student Nine)" in said


@pytest.mark.parametrize("name", ["sheets/001.pdf", "feedback/notes.pdf", "grades.csv", "print.pdf"])
def test_a_new_exam_neither_overwrites_nor_adopts_what_is_in_its_folder(small_exam_files, name):
    Path("out", name).parent.mkdir(parents=True)
    Path("out", name).write_text("mine")
    assert "new folder" in small_exam_files.generate(status=1).err
    Path("out", name).rename("out/other.txt")
    small_exam_files.generate()


def test_a_template_that_fails_for_a_few_students_says_how_to_go_on(small_exam_files, run_grader):
    edit("sum.yaml", "answer: a + b", "answer: 1 // (a % 41)")
    command = ("generate", "exam.yaml", "--count", 100, "--out", "out", "--no-pdf", "--seed", "s", "-j", 1)
    assert "regrade --template" in run_grader(*command, status=1).err
    edit("sum.yaml", "1 // (a % 41)", "a + b")
    run_grader("regrade", "out", "--template", "sum.yaml=sum.yaml")
    assert "100 sheets" in run_grader(*command).out


def test_a_read_only_folder_shows_its_key_and_takes_no_answers(small_exam, run_grader, monkeypatch):
    keys = small_exam.keys()
    ExamFolder(Path("out")).store.rows("PRAGMA wal_checkpoint(TRUNCATE)")
    shutil.copytree("out", "old #1?", ignore=shutil.ignore_patterns("*-wal", "*-shm"))
    monkeypatch.setattr(os, "access", lambda _, mode: mode != os.W_OK)  # root may write anywhere
    assert small_exam.keys("old #1?") == keys
    assert (
        "cannot write"
        in run_grader("grade", "old #1?", small_exam.write("a.csv", ("001", WRONG)), status=1).err
    )


def test_points_may_be_typed_on_a_wide_keyboard_but_not_as_a_power(small_exam, run_grader):
    assert run_grader("override", "out", "001", "1b", "１．５", "--why", "x", "--json").totals == {"001": 1.5}
    run_grader("override", "out", "001", "1b", "0.5²", "--why", "x", status=1)
