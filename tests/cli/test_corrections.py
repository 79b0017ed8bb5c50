import csv
from pathlib import Path

import pytest
from pypdf import PdfReader

ESSAY = """\
title: Essay
text: Think.
parts:
  link: {ask: Define a link., type: written, points: 3, answer: A body.}
"""


def corrected(old, new, name="sum.yaml"):
    text = Path(name).read_text()
    assert old in text
    Path("corrected.yaml").write_text(text.replace(old, new))
    return f"{name}=corrected.yaml"


def test_an_override_survives_regrading_and_new_answers(small_exam, run_grader):
    small_exam.grade("a.csv", ("001", {"1a": "1"}))
    run_grader("override", "out", "001", "1b", "1,5", "--why", "Right on paper")
    run_grader("regrade", "out", "--rubric", "strict")
    ran = small_exam.grade("b.csv", ("001", small_exam.keys()["001"]))
    assert ran.totals == {"001": 3.5}
    assert ran.parts_of("001")["1b"]["override"] == "Right on paper"
    ran = run_grader("override", "out", "001", "1b", "--remove", "--why", "Resubmitted", "--json")
    assert ran.totals == {"001": 4}
    log = [(row["command"], row["before"], row["after"]) for row in run_grader("log", "out", "--json").json]
    assert ("override", "0 (blank)", "1.5 (partial)") in log
    assert ("override", "1.5 (partial)", "2 (correct)") in log


@pytest.mark.parametrize(
    ("arguments", "said"),
    [(("009", "1a", "1"), "no student"), (("001", "1c", "1"), "no part"), (("001", "1a", "2"), "out of 1")]
    + [(("001", "1a", text), "not a number") for text in ("nan", "inf", "one")],
)
def test_a_bad_override_changes_nothing(small_exam, run_grader, arguments, said):
    small_exam.grade("a.csv", ("001", {"1a": "1"}))
    assert said in run_grader("override", "out", *arguments, "--why", "x", status=1).err
    assert run_grader("grade", "out", "--json").totals == {"001": 0}


def test_an_override_without_answers_leaves_the_rest_pending(small_exam, run_grader):
    ran = run_grader("override", "out", "003", "2", "1", "--why", "On paper", "--json")
    assert [part["verdict"] for part in ran.parts_of("003").values()] == ["pending", "pending", "correct"]


def test_written_answers_are_marked_in_bulk(small_exam_files, run_grader):
    Path("essay.yaml").write_text(ESSAY)
    Path("exam.yaml").write_text("title: Quiz\nquestions: [essay.yaml]\n")
    small_exam_files.generate()
    ran = small_exam_files.grade("a.csv", ("001", {"1": "A rigid body"}), ("002", {"1": "=A pin"}))
    assert [row["complete"] for row in ran.json["students"]] == [False, False]
    run_grader("review", "out", "--out", "review.csv")
    with Path("review.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [row["answer"] for row in rows] == ["A rigid body", "'=A pin"]
    Path("review.csv").write_text("Student;Label;Points;Why\n001;1;2,5;Nearly\n002;1;9;\n")
    ran = run_grader("override", "out", "--table", "review.csv", "--json", status=1)
    assert [(row["points"], row["complete"]) for row in ran.json["students"]] == [(2.5, True), (0, False)]
    assert "row 3" in ran.json["problems"][0]
    Path("wide.csv").write_text("student,1\n002,1\n")
    assert run_grader("override", "out", "--table", "wide.csv", "--json").totals == {"001": 2.5, "002": 1}


def test_regrade_repairs_a_wrong_key_and_a_dry_run_only_shows_it(small_exam_files, run_grader):
    Path("right.yaml").write_text(Path("sum.yaml").read_text())
    Path("sum.yaml").write_text(Path("sum.yaml").read_text().replace("a + b}", "a * b}"))
    small_exam_files.generate()
    before = run_grader("key", "out", "--json").json["sheets"]
    given = before[0]["questions"][0]["given"]
    assert small_exam_files.grade("a.csv", ("001", {"1a": given["a"] + given["b"]})).totals == {"001": 0}
    files = {path: path.read_bytes() for path in Path("out").rglob("*.csv")}

    ran = run_grader("regrade", "out", "--template", "sum.yaml=right.yaml", "--dry-run", "--json")
    assert ran.totals == {"001": 1}
    assert [(c["student"], c["label"], c["after"]["verdict"]) for c in ran.json["changes"]] == [
        ("001", "1a", "correct")
    ]
    assert files == {path: path.read_bytes() for path in files}
    assert run_grader("key", "out", "--json").json["sheets"] == before
    assert [row["command"] for row in run_grader("log", "out", "--json").json] == ["grade"]

    assert run_grader("regrade", "out", "--template", "sum.yaml=right.yaml", "--json").totals == {"001": 1}
    Path("roster.csv").write_text("id\n004\n")
    small_exam_files.generate()
    for sheet in run_grader("key", "out", "--json").json["sheets"]:
        question = sheet["questions"][0]
        assert question["parts"]["sum"]["answer"] == question["given"]["a"] + question["given"]["b"]


def test_a_corrected_choice_keeps_its_printed_letters(small_exam, run_grader):
    before = run_grader("key", "out", "--json").json["sheets"]
    run_grader(
        "regrade", "out", "--template", corrected("\"'odd' if n % 2 else 'even'\"", "neither", "parity.yaml")
    )
    for old, new in zip(before, run_grader("key", "out", "--json").json["sheets"], strict=True):
        printed, part = (sheet["questions"][1]["parts"]["parity"] for sheet in (old, new))
        assert part["typed"] == "ABC"[list(printed["options"]).index("neither")]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Take", "Subtract"),
        ("Their sum", "Their product"),
        ("  b: {from", "  c: 3\n  b: {from"),
        ("type: integer, answer: a", "type: number, answer: a"),
        ("  double:", "  twice:"),
    ],
)
def test_a_template_that_asks_something_else_is_refused(small_exam, run_grader, old, new):
    keys = small_exam.keys()
    assert (
        "asks something other"
        in run_grader("regrade", "out", "--template", corrected(old, new), status=1).err
    )
    assert small_exam.keys() == keys


def test_only_regrade_changes_old_marks(small_exam_files, run_grader):
    Path("rubric.yaml").write_text("follow_through: 1\n")
    Path("exam.yaml").write_text("title: Quiz\nrubric: rubric.yaml\nquestions: [sum.yaml]\n")
    small_exam_files.generate()
    assert small_exam_files.grade("a.csv", ("001", {"1a": "5", "1b": "10"})).totals == {"001": 2}
    Path("rubric.yaml").write_text("follow_through: 0.5\n")
    assert run_grader("grade", "out", "a.csv", "--json").totals == {"001": 2}
    assert run_grader("regrade", "out", "--rubric", "rubric.yaml", "--json").totals == {"001": 1}
    assert small_exam_files.grade("b.csv", ("002", {"1a": "5", "1b": "10"})).totals == {"001": 1, "002": 1}


@pytest.mark.parametrize(("what", "out_of"), [("1", 1), ("1b", 2), ("parity.yaml", 3), ("sum.yaml:sum", 3)])
def test_a_void_question_counts_for_nobody(small_exam, run_grader, what, out_of):
    keys = small_exam.keys()
    small_exam.grade("a.csv", ("001", keys["001"]))
    run_grader("regrade", "out", "--void", what)
    ran = small_exam.grade("b.csv", ("002", keys["002"]))
    assert [(row["points"], row["out_of"]) for row in ran.json["students"]] == [(out_of, out_of)] * 2
    assert "void" in {part["verdict"] for part in ran.parts_of("002").values()}
    assert run_grader("regrade", "out", "--unvoid", what, "--json").totals == {"001": 4, "002": 4}


def test_reissue_replaces_one_sheet_and_old_answers_are_not_marked_against_it(small_exam, run_grader):
    before = run_grader("key", "out", "--json").json["sheets"]
    small_exam.grade("a.csv", ("002", small_exam.keys()["002"]))
    run_grader("override", "out", "002", "2", "0", "--why", "Copied")
    run_grader("reissue", "out", "002")
    small_exam.generate()
    after = run_grader("key", "out", "--json").json["sheets"]
    assert [old == new for old, new in zip(before, after, strict=True)] == [True, False, True]
    assert before[1]["code"] != after[1]["code"] and before[1]["questions"] != after[1]["questions"]
    assert run_grader("grade", "out", "a.csv", "--replace", "--json").totals == {"002": 3}
    assert small_exam.grade("b.csv", ("002", small_exam.keys()["002"])).totals == {"002": 4}


def test_the_printed_key_is_corrected_too_and_the_sheets_are_not_touched(small_exam_files, run_grader):
    run_grader("generate", "exam.yaml", "--count", 1, "--out", "out")
    sheet = Path("out/sheets/1.pdf").read_bytes()
    flag = corrected("answer: a + b}", "answer: 987654, points: 5}")
    assert "keep the points" in run_grader("regrade", "out", "--template", flag).err
    assert "987654" in PdfReader("out/instructor/key.pdf").pages[0].extract_text()
    assert Path("out/sheets/1.pdf").read_bytes() == sheet
    assert small_exam_files.grade("a.csv", ("1", {"1a": "987654"})).totals == {"1": 1}


def test_an_unchanged_template_changes_no_key(run_grader):
    """Every kind of given survives the store: numbers, lists, tables and mechanisms."""
    templates = [one["id"] for one in run_grader("list", "--json").json]
    Path("exam.yaml").write_text(f"title: All\nnotation: artobolevsky\nquestions: {templates}\n")
    run_grader("generate", "exam.yaml", "--count", 2, "--out", "out", "--no-pdf")
    before = run_grader("key", "out", "--json").json
    run_grader("regrade", "out", *(word for name in templates for word in ("--template", name)))
    assert run_grader("key", "out", "--json").json == before
