"""Each numbered folder here was written by a release, and must never be made again or edited.

`files` holds what its instructor wrote, `folder` the exam folder, and the JSON what the release printed.
"""

import json
import shutil
from pathlib import Path

import pytest
from pypdf import PdfReader

from grader.exams.store import FORMAT

RELEASED = sorted(path for path in Path(__file__).parent.iterdir() if path.name.isdigit())


@pytest.fixture(params=RELEASED, ids=lambda path: f"format {path.name}")
def printed(request, run_grader):
    shutil.copytree(request.param / "folder", "out")
    shutil.copytree(request.param / "files", ".", dirs_exist_ok=True)
    return {
        name: json.loads((request.param / f"{name}.json").read_text()) for name in ("key", "grade", "log")
    }


def holds(now, then):
    """A later release may add keys."""
    if isinstance(then, dict):
        return isinstance(now, dict) and all(name in now and holds(now[name], then[name]) for name in then)
    if isinstance(then, list):
        return isinstance(now, list) and len(now) == len(then) and all(map(holds, now, then))
    return now == then


def test_the_present_format_has_a_folder():
    assert str(FORMAT) in [path.name for path in RELEASED]


def test_its_keys_marks_and_log_are_unchanged(printed, run_grader):
    for command, then in printed.items():
        assert holds(run_grader(command, "out", "--json").json, then), command


def test_its_stored_answers_earn_the_same_points_again(printed, run_grader):
    ran = run_grader("regrade", "out", "--json")
    assert ran.json["changes"] == []
    assert "follow-through" in {part["verdict"] for part in ran.parts_of("001").values()}


def test_its_answers_are_not_stored_twice(printed, run_grader):
    assert holds(
        run_grader("grade", "out", "answers.csv", "--json").json["students"], printed["grade"]["students"]
    )


def test_it_takes_a_late_student_and_prints(printed, run_grader):
    run_grader("generate", "exam.yaml", "--count", 1, "--out", "out")
    run_grader("feedback", "out")
    run_grader("report", "out")
    assert len(list(Path("out/sheets").iterdir())) == len(printed["key"]["sheets"]) + 1
    assert "Student One" in PdfReader("out/feedback/001.pdf").pages[0].extract_text()


def test_its_exam_template_rubric_and_mechanism_files_still_work(printed, run_grader):
    run_grader("generate", "exam.yaml", "--count", 1, "--out", "new", "--no-pdf")
    assert run_grader("analyse", "four-bar.yaml", "--json").json["mobility"] == 1
