import csv
import re
import shutil
import sqlite3
from decimal import Decimal
from pathlib import Path

import pytest


def questions(run, folder):
    return {sheet["student"]: sheet["questions"] for sheet in run("key", folder, "--json").json["sheets"]}


def test_a_sheet_depends_only_on_the_seed_and_the_student(small_exam, run_grader):
    Path("other.csv").write_text("id,name\n777,Student Seven\n002,Student Two\n")
    run_grader("generate", "exam.yaml", "--roster", "other.csv", "--out", "b", "--seed", "s", "--no-pdf")
    run_grader("generate", "exam.yaml", "--roster", "other.csv", "--out", "c", "--seed", "t", "--no-pdf")
    first, second, third = (questions(run_grader, folder) for folder in ("out", "b", "c"))
    assert first["002"] == second["002"] != third["002"]
    assert first["001"] != first["002"]


def test_codes_do_not_follow_from_the_seed(small_exam, run_grader):
    run_grader("generate", "exam.yaml", "--roster", "roster.csv", "--out", "b", "--seed", "s", "--no-pdf")
    codes = [s["code"] for folder in ("out", "b") for s in run_grader("key", folder, "--json").json["sheets"]]
    assert len(set(codes)) == 6
    assert all(re.fullmatch(r"\w{4}(-\w{4}){3}", code) for code in codes)


def test_the_number_of_jobs_changes_nothing(small_exam_files, run_grader):
    for jobs in (1, 2):
        run_grader(
            "generate", "exam.yaml", "--count", 60, "--out", jobs, "--seed", "s", "--no-pdf", "-j", jobs
        )
    assert questions(run_grader, 1) == questions(run_grader, 2)
    assert list(questions(run_grader, 1)) == [str(number) for number in range(1, 61)]


def test_a_late_student_gets_the_frozen_exam_and_nothing_else_changes(small_exam, run_grader):
    before = run_grader("key", "out", "--json").json["sheets"]
    small_exam.grade("a.csv", ("001", small_exam.keys()["001"]))
    Path("sum.yaml").write_text(Path("sum.yaml").read_text().replace("a + b}", "a - b}"))
    Path("roster.csv").write_text("id,name\n004,Student Four\n001,Student One\n")
    assert "sum.yaml" in small_exam.generate().err
    *same, late = run_grader("key", "out", "--json").json["sheets"]
    assert same == before
    question = late["questions"][0]
    assert question["parts"]["sum"]["answer"] == question["given"]["a"] + question["given"]["b"]
    assert run_grader("grade", "out", "--json").totals == {"001": 4}


def test_the_folder_works_when_moved_and_its_templates_are_gone(small_exam, run_grader):
    keys = small_exam.keys()
    shutil.move("out", "moved")
    for name in ("sum.yaml", "parity.yaml"):
        Path(name).unlink()
    small_exam.write("a.csv", ("002", keys["002"]))
    assert run_grader("grade", "moved", "a.csv", "--json").totals == {"002": 4}
    run_grader("generate", "exam.yaml", "--count", 1, "--out", "moved", "--no-pdf")
    assert list(small_exam.keys("moved")) == ["001", "002", "003", "1"]


def test_another_exam_or_seed_is_refused_in_the_same_folder(small_exam):
    assert "another seed" in small_exam.generate("--seed", "t", status=1).err
    Path("exam.yaml").write_text("title: Quiz\nquestions: [sum.yaml]\n")
    assert "different questions" in small_exam.generate(status=1).err


def test_a_filled_in_responses_table_is_never_overwritten(small_exam):
    table = Path("out/instructor/responses.csv")
    assert table.read_text("utf-8-sig").split() == ["student,1a,1b,2", "001,,,", "002,,,", "003,,,"]
    Path("roster.csv").write_text("id\n004\n")
    small_exam.generate()
    assert "004,,," in table.read_text()
    table.write_text("student,1a,1b,2\n001,5,10,A\n")
    Path("roster.csv").write_text("id\n005\n")
    assert "has been edited" in small_exam.generate().err
    assert table.read_text() == "student,1a,1b,2\n001,5,10,A\n"


def test_a_roster_that_lost_its_zeros_gives_nobody_a_second_sheet(small_exam):
    Path("roster.csv").write_text("id,name\n1,Student One\n")
    assert "leading zeros" in small_exam.generate(status=1).err
    assert len(small_exam.keys()) == 3


def test_a_second_roster_teaches_other_identifiers(small_exam):
    Path("roster.csv").write_text("id,name,email\n003,Student Three,three@example.edu\n")
    small_exam.generate()
    assert small_exam.grade("a.csv", ("THREE@example.edu", small_exam.keys()["003"])).totals == {"003": 4}


def test_everyone_has_the_same_total_with_picks_scaling_and_shuffling(small_exam_files, run_grader):
    Path("exam.yaml").write_text(
        "title: Quiz\nshuffle: true\nquestions:\n  - {template: sum.yaml, points: 1}\n"
        "  - {pick: 2, from: [sum.yaml, parity.yaml, grashof/classify, quick-return/whitworth],"
        " points: 2.5}\n"
    )
    run_grader("generate", "exam.yaml", "--count", 20, "--out", "out", "--no-pdf")
    orders = set()
    for own in questions(run_grader, "out").values():
        assert sum(Decimal(str(part["points"])) for q in own for part in q["parts"].values()) == 6
        assert len({question["template"] for question in own}) == 3
        orders.add(tuple(question["template"] for question in own))
    assert len(orders) > 4
    marked = small_exam_files.grade("a.csv", *small_exam_files.keys().items())
    assert set(marked.totals.values()) == {6}
    with Path("out/grades.csv").open(encoding="utf-8-sig") as file:
        assert {row["points"] for row in csv.DictReader(file)} == {"6"}


@pytest.mark.parametrize(
    ("exam", "said"),
    [
        ("title: Q\nquestions:\n  - grashof/clasify\n", ["line 3", "grashof/classify"]),
        ("title: Q\nquestons: [sum.yaml]\n", ["line 2", "'questions'"]),
        ("title: Q\nquestions:\n  - {pick: 9, from: [sum.yaml]}\n", ["line 3", "only 1 template"]),
        ("title: Q\nquestions:\n  - {pick: 1, from: concept}\n", ["line 3", "concepts"]),
        ("title: Q\nquestions:\n  - {pick: 1}\n", ["line 3", "from: TOPIC"]),
        ("title: Q\nrubric: strikt\nquestions: [sum.yaml]\n", ["line 2", "strict"]),
        ("title: Q\nquestions:\n  - {template: sum.yaml, points: -1}\n", ["line 3", "points"]),
        ("title: Q\nquestions:\n  - {template: sum.yaml, set: {c: 1}}\n", ["line 3", "no given called 'c'"]),
        ("title: Q\nportal: {opens: 2027-03-15 09:00}\nquestions: [sum.yaml]\n", ["line 2", "timezone"]),
        ("title: Q\nformat: 2\nquestions: [sum.yaml]\n", ["format 2", "Upgrade"]),
        ("", ["line 1", "settings"]),
    ],
)
def test_a_bad_exam_file_says_where_and_makes_no_folder(small_exam_files, exam, said):
    Path("exam.yaml").write_text(exam)
    error = small_exam_files.generate(status=1).err
    assert all(words in error for words in ["exam.yaml", *said]), error
    assert not Path("out").exists()


def test_bad_usage_has_status_2(small_exam_files, run_grader):
    run_grader("generate", "exam.yaml", "--out", "out", status=2)
    run_grader("generate", "exam.yaml", "--out", "out", "--count", 2, "--roster", "roster.csv", status=2)
    run_grader("solve", "sum.yaml", "--set", "a", status=2)


def test_a_folder_of_a_newer_format_is_refused_by_name(small_exam, run_grader):
    connection = sqlite3.connect("out/instructor/exam.sqlite")
    connection.execute("PRAGMA user_version = 99")
    connection.close()
    assert "format 99" in run_grader("grade", "out", status=1).err
    assert "format 99" in small_exam.generate(status=1).err


def test_what_is_no_exam_folder_is_named(run_grader):
    assert "no such folder" in run_grader("key", "nowhere", status=1).err
    Path("out/instructor").mkdir(parents=True)
    assert "not an exam folder" in run_grader("grade", "out", status=1).err
    Path("out/instructor/exam.sqlite").write_text("not a database" * 100)
    assert "damaged" in run_grader("grade", "out", status=1).err


def test_the_starter_exam_runs_and_is_not_overwritten(run_grader):
    run_grader("init")
    run_grader("generate", "exam.yaml", "--roster", "roster.csv", "--out", "out", "--no-pdf")
    assert len(questions(run_grader, "out")) == 3
    assert "exists" in run_grader("init", status=1).err
