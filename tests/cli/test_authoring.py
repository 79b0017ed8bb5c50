import re
import shlex
from pathlib import Path

import pytest
from pypdf import PdfReader

import grader

SOUND = """\
title: Twice a number
given:
  a: {from: 1, to: 8}
text: Take {{ a }}.
parts:
  twice:
    ask: Twice that
    type: number
    answer: 2 * a
    mistakes:
      - {answer: 3 * a, say: That is three times.}
solution: Doubling {{ a }} makes {{ 2 * a }}.
"""
FAULTY = SOUND.replace("3 * a", "a * a")


@pytest.fixture(autouse=True)
def templates(run_grader):
    Path("own/sums").mkdir(parents=True)
    Path("own/sums/sound.yaml").write_text(SOUND)
    Path("own/sums/faulty.yaml").write_text(FAULTY)
    Path("own/sums/linkage.yaml").write_text("frame: 1\njoints: []\n")


def test_a_sound_template_passes_with_its_count_of_variants(run_grader):
    assert "8 distinct variants in 100 draws" in run_grader("check", "own/sums/sound.yaml").out


def test_a_fault_comes_with_its_line_and_a_command_that_shows_it(run_grader):
    out = run_grader("check", "own/sums/faulty.yaml", status=1).out
    assert "faulty.yaml, line 11: this known mistake gives 4" in out
    command = re.search(r"See it with: grader (.*)", out)[1]
    assert "Take 2." in run_grader(*shlex.split(command)).out


def test_json_is_one_document_also_on_failure(run_grader):
    result = run_grader("check", "own/sums/faulty.yaml", "--draws", 40, "--json", status=1).json
    (report,) = result["templates"]
    (fault,) = report["faults"]
    assert (result["passed"], report["draws"], fault["check"], fault["line"]) == (False, 40, "mistake", 11)
    assert result == grader.check("own/sums/faulty.yaml", draws=40)


@pytest.mark.parametrize("arguments", [["own"], ["own/sums"], ["sums", "--bank", "own"]])
def test_a_folder_or_a_topic_means_its_templates(run_grader, arguments):
    reports = run_grader("check", *arguments, "--json", "--jobs", 1, status=1).json["templates"]
    assert [(Path(one["template"]).stem, len(one["faults"])) for one in reports] == [
        ("faulty", 1),
        ("sound", 0),
    ]


def test_with_no_template_the_whole_bank_is_checked_even_a_file_without_a_title(run_grader, monkeypatch):
    monkeypatch.setattr("grader.base.resources.BANK", Path("own").resolve())
    Path("own/sums/untitled.yaml").write_text(SOUND.split("\n", 1)[1])
    ran = run_grader("check", "--jobs", 1, status=1)
    assert "'title' is missing" in ran.out and "Checked 3 templates: 2 failed." in ran.out


def test_the_result_does_not_depend_on_the_workers(run_grader):
    one, two = (run_grader("check", "own", "--json", "--jobs", jobs, status=1).json for jobs in (1, 2))
    assert one == two


def test_a_missing_or_broken_file_does_not_stop_the_others(run_grader):
    Path("broken.yaml").write_text("title: [")
    out = run_grader("check", "nothing.yaml", "broken.yaml", "own/sums/sound.yaml", "-j", 1, status=1).out
    assert "no template or file 'nothing.yaml'" in out and "not valid YAML" in out
    assert "ok    own/sums/sound.yaml" in out


def test_a_guessed_encoding_is_mentioned(run_grader):
    Path("old.yaml").write_bytes(SOUND.replace("Take", "At 30°, take").encode("cp1252"))
    assert "old.yaml" in run_grader("check", "old.yaml").err
    assert "old.yaml" in run_grader("preview", "old.yaml").err


def test_a_preview_is_one_page_that_needs_no_other_file(run_grader):
    run_grader("preview", "quick-return/slotted-lever", "--draws", 3)
    page = Path("preview.html").read_text(encoding="utf-8")
    assert len(re.findall(r"Question\s+\d", page)) == 3 and page.count("data:image/svg") == 6
    assert all(address.startswith("data:") for address in re.findall(r'(?:src|href)="([^"]*)', page))


def test_a_preview_as_pdf_starts_with_the_draw_of_its_seed(run_grader):
    a = run_grader("solve", "own/sums/sound.yaml", "--seed", "x", "--json").json["given"]["a"]
    run_grader("preview", "own/sums/sound.yaml", "--seed", "x", "--out", "seen.pdf")
    text = " ".join(PdfReader("seen.pdf").pages[0].extract_text().split())
    assert re.findall(r"Doubling (\d) makes (\d+)", text)[0] == (str(a), str(2 * a))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["preview", "own/sums/sound.yaml", "--out", "own/sums/sound.yaml"], ".pdf or .html"),
        (["preview", "own/sums/sound.yaml", "--notation", "nortn"], "Did you mean 'norton'?"),
        (["preview", "own/sums/sound.yaml", "--draws", 5000], "Ask for 1 to 200."),
        (["check", "own/sums/sound.yaml", "--draws", 10**9], "Ask for 1 to 10,000."),
    ],
)
def test_bad_input_is_refused_and_the_template_is_kept(run_grader, arguments, message):
    assert message in run_grader(*arguments, status=1).err
    assert Path("own/sums/sound.yaml").read_text() == SOUND
