"""The export command, and the folder that it makes."""

import re
from pathlib import Path

import pytest

import grader


@pytest.fixture
def export(run_grader, small_exam_files):
    def run(lms="moodle", variants=3, out="out", status=0):
        return run_grader(
            "export", "exam.yaml", "--for", lms, "--variants", variants, "--out", out, status=status
        )

    return run


def codes(out="out"):
    return re.findall(r"Code (\w{4}-\w{4})", Path(out, "moodle.xml").read_text())


def test_the_variants_are_the_folders_sheets(export, run_grader):
    assert "6 questions" in export().out
    sheets = run_grader("key", "out", "--json").json["sheets"]
    assert [sheet["student"] for sheet in sheets] == ["variant-1", "variant-2", "variant-3"]
    assert len(set(codes())) == 6
    assert run_grader("grade", "out", "--json").json["students"] == []


@pytest.mark.parametrize("lms, name", [("moodle", "moodle.xml"), ("canvas", "canvas.zip")])
def test_running_again_writes_the_same_file(export, lms, name):
    export(lms)
    first = Path("out", name).read_bytes()
    Path("out", name).unlink()
    export(lms)
    assert Path("out", name).read_bytes() == first


def test_more_variants_keep_the_codes_and_a_new_folder_has_new_ones(export):
    export()
    first = set(codes())
    export(variants=5)
    assert first < set(codes())
    assert "has 5 variants from before" in export(variants=1).err
    export(out="other")
    assert not first & set(codes("other"))


def test_a_folder_serves_one_purpose(export, small_exam_files, run_grader):
    export()
    assert "export --for moodle" in export("canvas", status=1).err
    assert "export --for moodle" in small_exam_files.generate(status=1).err


@pytest.mark.parametrize(
    "lms, variants, status", [("blackboard", 3, 2), ("moodle", 0, 2), ("moodle", 501, 1)]
)
def test_a_bad_request_makes_no_folder(export, lms, variants, status):
    export(lms, variants, status=status)
    assert not Path("out").exists()


def test_python_can_export(small_exam_files):
    made = grader.export("exam.yaml", "canvas", "out", variants=2)
    assert (made.path, made.count) == (Path("out/canvas.zip"), 6)
    with pytest.raises(grader.GraderError, match="moodle"):
        grader.export("exam.yaml", "moodel", "other", variants=2)
