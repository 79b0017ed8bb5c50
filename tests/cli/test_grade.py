import csv
from pathlib import Path

import openpyxl
import pytest

WRONG = {"1a": "1", "1b": "1", "2": ""}


def use_attempt(small_exam, rule):
    Path("rubric.yaml").write_text(f"attempt: {rule}\n")
    small_exam.run("regrade", "out", "--rubric", "rubric.yaml")


def test_right_wrong_blank_and_unreadable_are_told_apart(small_exam):
    own = small_exam.keys()["001"]
    ran = small_exam.grade(
        "a.csv", ("001", {"1a": own["1a"], "1b": "7"}), ("002", {"1a": "dunno"}), ("003", {})
    )
    assert [part["verdict"] for part in ran.parts_of("001").values()] == ["correct", "wrong", "blank"]
    assert ran.parts_of("002")["1a"]["verdict"] == "unreadable"
    assert ran.totals == {"001": 1, "002": 0}
    with Path("out/grades.csv").open(encoding="utf-8-sig") as file:
        rows = [(row["student"], row["points"], row["status"]) for row in csv.DictReader(file)]
    assert rows == [("001", "1", "complete"), ("002", "0", "complete"), ("003", "", "no submission")]


def test_the_blank_workbook_can_be_filled_in_and_graded(small_exam, run_grader):
    book = openpyxl.load_workbook("out/instructor/responses.xlsx")
    for cell, text in zip(book.active[3][2:], small_exam.keys()["002"].values(), strict=True):
        cell.value = text
    book.save("filled.xlsx")
    assert run_grader("grade", "out", "filled.xlsx", "--json").totals == {"002": 4}


@pytest.mark.parametrize(
    ("who", "said"), [("1", "leading zeros"), ("0O1", "Did you mean '001'"), ("Student One", "'001'")]
)
def test_an_unknown_student_is_reported_and_never_guessed(small_exam, who, said):
    keys = small_exam.keys()
    ran = small_exam.grade("a.csv", ("002", keys["002"]), (who, keys["001"]), status=1)
    assert ran.totals == {"002": 4}
    [problem] = ran.json["problems"]
    assert "a.csv, row 3" in problem and said in problem


def test_identifiers_of_two_students_in_one_row_are_refused(small_exam, run_grader):
    Path("a.csv").write_text("id,email,1a\n001,two@example.edu,5\n")
    ran = run_grader("grade", "out", "a.csv", "--json", status=1)
    assert ran.totals == {} and "more than one student" in ran.json["problems"][0]


def test_someone_elses_sheet_is_reported_and_marked_for_neither(small_exam, run_grader):
    code = run_grader("key", "out", "--json").json["sheets"][1]["code"]
    ran = small_exam.grade("a.csv", ("001", {"code": code, **small_exam.keys()["002"]}), status=1)
    assert "handed in the sheet of 002" in ran.json["problems"][0]
    assert [(row["student"], row["complete"]) for row in ran.json["students"]] == [("001", False)]


def test_one_bad_file_does_not_stop_the_others(small_exam, run_grader):
    small_exam.write("a.csv", ("001", small_exam.keys()["001"]))
    ran = run_grader("grade", "out", "missing.csv", "a.csv", "--json", status=1)
    assert ran.totals == {"001": 4} and "missing.csv" in ran.json["problems"][0]


def test_grading_a_file_again_changes_nothing_even_after_a_later_one(small_exam, run_grader):
    right = small_exam.keys()["001"]
    small_exam.grade("a.csv", ("001", {"1a": "2"}), ("001", WRONG))
    small_exam.grade("b.csv", ("001", right))
    for name in ("b.csv", "a.csv"):
        assert run_grader("grade", "out", name, "--json").totals == {"001": 4}
    assert len(run_grader("imports", "out", "--json").json) == 2


def test_a_file_edited_and_edited_back_counts_as_it_stands(small_exam):
    right = small_exam.keys()["001"]
    assert [small_exam.grade("a.csv", ("001", own)).totals["001"] for own in (right, WRONG, right)] == [
        4,
        0,
        4,
    ]


@pytest.mark.parametrize(("rule", "points"), [("first", 1), ("best", 4), ("last", 0)])
def test_the_rubric_says_which_attempt_counts(small_exam, rule, points):
    right = small_exam.keys()["001"]
    use_attempt(small_exam, rule)
    small_exam.grade("a.csv", ("001", {**WRONG, "1a": right["1a"]}))
    assert small_exam.grade("b.csv", ("001", right), ("001", WRONG)).totals == {"001": points}


@pytest.mark.parametrize("rule", ["first", "best"])
def test_replace_corrects_the_earlier_answers(small_exam, rule):
    keys = small_exam.keys()
    use_attempt(small_exam, rule)
    small_exam.grade("a.csv", ("001", keys["001"]), ("002", keys["002"]))
    for _ in range(2):
        assert small_exam.grade("b.csv", ("001", WRONG), flags=["--replace"]).totals == {"001": 0, "002": 4}
    assert len(small_exam.run("imports", "out", "--json").json) == 2


@pytest.mark.parametrize("rule", ["first", "best", "last"])
def test_two_markers_may_each_type_in_some_questions(small_exam, rule):
    right = small_exam.keys()["001"]
    use_attempt(small_exam, rule)
    small_exam.grade("first.csv", ("001", {"1a": right["1a"], "1b": right["1b"]}))
    assert small_exam.grade("second.csv", ("001", {"2": right["2"]})).totals == {"001": 4}
    assert small_exam.run("withdraw", "out", 1, "--json").totals == {"001": 1}


def test_an_import_can_be_withdrawn_and_restored(small_exam, run_grader):
    keys = small_exam.keys()
    small_exam.grade("a.csv", ("001", keys["001"]))
    small_exam.grade("mistake.csv", ("001", WRONG), ("002", WRONG), flags=["--replace"])
    assert run_grader("withdraw", "out", 2, "--json").totals == {"001": 4}
    assert "002,Student Two,,,no submission" in Path("out/grades.csv").read_text()
    assert "no import 2" in run_grader("withdraw", "out", 2, status=1).err
    assert run_grader("withdraw", "out", 2, "--undo", "--json").totals == {"001": 0, "002": 0}


def test_a_file_that_cannot_be_read_is_pending_until_its_answers_are_typed(small_exam, run_grader):
    use_attempt(small_exam, "first")
    Path("001.jpg").write_bytes(b"\xff\xd8\xff")
    ran = run_grader("grade", "out", "001.jpg", "--json", status=1)
    assert {part["verdict"] for part in ran.parts_of("001").values()} == {"pending"}
    assert "001,Student One,,4,pending" in Path("out/grades.csv").read_text()
    assert small_exam.grade("a.csv", ("001", small_exam.keys()["001"])).totals == {"001": 4}


def test_an_answer_under_another_sheets_label_is_not_lost(small_exam_files, run_grader):
    Path("exam.yaml").write_text("title: Quiz\nquestions: [{pick: 1, from: [sum.yaml, parity.yaml]}]\n")
    run_grader("generate", "exam.yaml", "--count", 12, "--out", "out", "--no-pdf", "--seed", "s")
    student = next(who for who, own in small_exam_files.keys().items() if "1" in own)
    ran = small_exam_files.grade("a.csv", (student, {"1": "", "1a": "B"}), status=1)
    assert ran.parts_of(student)["1"]["verdict"] == "pending"


def test_a_quiz_can_be_the_answer_form_of_a_printed_sheet(small_exam, run_grader):
    own = small_exam.keys()["001"]
    Path("quiz.csv").write_text(
        "Last name,First name,Email address,Status,Started,Completed,Duration,Grade/4.00,"
        "Response 1,Response 2\n"
        f"One,Student,one@example.edu,Finished,1 March 2027 09:00,1 March 2027 09:30,30 mins,0,"
        f"part 1: {own['1a']}; part 2: {own['1b']},{own['2']}\n"
    )
    assert run_grader("grade", "out", "quiz.csv", "--json").totals == {"001": 4}


def test_a_name_never_becomes_a_formula(small_exam_files):
    Path("roster.csv").write_text("id,name\n001,=1+1\n")
    small_exam_files.generate()
    small_exam_files.grade("a.csv", ("001", WRONG))
    with Path("out/grades.csv").open(encoding="utf-8-sig") as file:
        assert next(csv.DictReader(file))["name"] == "'=1+1"


@pytest.mark.parametrize(("class_list", "marked"), [("j_smith", ["j_smith"]), ("j_smith\nsmith", [])])
def test_a_blackboard_username_with_an_underscore_is_not_anothers(
    small_exam_files, run_grader, class_list, marked
):
    Path("roster.csv").write_text(f"id\n{class_list}\n")
    small_exam_files.generate()
    Path("Quiz_j_smith_attempt_2027-03-03-09-20-11_a.txt").write_text("1a: 5")
    ran = run_grader("grade", "out", *Path().glob("Quiz*"), "--json", status=int(not marked))
    assert list(ran.totals) == marked


def test_a_student_called_mean_is_no_summary_row(small_exam_files):
    Path("roster.csv").write_text("name,id\nMean Example,001\nMean:,2.5\n")
    small_exam_files.generate()
    assert list(small_exam_files.keys()) == ["001"]
