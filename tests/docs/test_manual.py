"""The manual's files are written, its commands run, and its links followed."""

import re
import shlex
from pathlib import Path

import pytest

import grader
from grader.base import limits
from grader.exams.exam import Exam

ROOT = Path(__file__).parents[2]
PAGES = sorted([ROOT / "README.md", *ROOT.glob("docs/**/*.md")])
BLOCK = re.compile(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```', re.M | re.S)


def words(text):
    return " ".join(text.split())


@pytest.mark.parametrize("page", ["tutorial", "exams", "grading", "templates", "python"])
def test_the_page_can_be_followed(page, run_grader):
    blocks = BLOCK.findall((ROOT / f"docs/{page}.md").read_text())
    assert blocks
    for language, title, text in blocks:
        if title:
            Path(title).write_text(text)
        elif language == "python":
            exec(text, {})
        elif language == "console":
            for command, *shown in (
                step.splitlines() for step in re.split(r"^\$ grader ", text, flags=re.M)[1:]
            ):
                printed = words(run_grader(*shlex.split(command)).out)
                assert all(words(line) in printed for line in shown), printed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_command_and_flag_that_a_page_names_exists(page, run_grader):
    text = page.read_text()
    for command, rest in re.findall(r"(?:^|\$ |`)grader ([a-z]+)([^`\n#]*)", text, re.M):
        usage = run_grader(command, "--help").out
        assert [flag for flag in re.findall(r"(?<= )--[a-z-]+", rest) if flag not in usage] == [], command


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    text = BLOCK.sub("", page.read_text())
    for name, anchor in re.findall(r'(?:\]\(|src=")(?!https?:|data:)([^)#"]*)#?([^)"]*)', text):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in headings]


def test_the_manual_names_every_public_function_setting_and_limit():
    python, exams, sizes = ((ROOT / f"docs/{page}.md").read_text() for page in ("python", "exams", "limits"))
    assert {*re.findall(r"^\| `(\w+)\(", python, re.M), "GraderError"} == {*grader.__all__}
    assert all(callable(getattr(grader, name)) for name in grader.__all__)
    assert [name for name in Exam.model_fields if f"`{name}`" not in exams] == []
    for name, value in vars(limits).items():
        if name.isupper() and name != "MB":
            assert (f"{value // limits.MB:,} MB" if name.endswith("BYTES") else f"{value:,}") in sizes, name
