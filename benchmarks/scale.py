"""The reference exam at the size of a university, and how the time grows with the class."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from random import Random

from benchmarks.measuring import Cost, cost_of, typical_seconds
from grader.api.demo import sample_answers
from grader.base.resources import EXAMPLES
from grader.exams.folder import ExamFolder
from grader.tables.writing import write_table

REFERENCE_EXAM = EXAMPLES / "midterm.yaml"

Row = tuple[str, str, str, bool | None]
"""The work, its target, what was measured, and whether that meets the target, if it is a fixed one."""


def write_answers(out: Path) -> Path:
    """The demo's mix of right, wrong, blank and unreadable answers, with some slips carried forward."""
    folder, rng = ExamFolder(out), Random(0)
    labels, rules = folder.labels(), folder.rules
    rows = []
    for sheet in folder.sheets(pages=False):
        answers = sample_answers(sheet, rules)
        if rng.random() < 0.3:
            angle = rng.uniform(100, 160)
            answers |= {"4a": f"{angle:.1f}°", "4b": f"{(360 - angle) / angle:.3f}"}
        rows.append([sheet.student.id, *(answers.get(label, "") for label in labels)])
    write_table(out / "answers.csv", [["student", *labels], *rows])
    return out / "answers.csv"


def whole_job(students: int, pdf: bool) -> dict[str, Cost]:
    with tempfile.TemporaryDirectory() as scratch:
        out, flags = Path(scratch, "out"), ["--seed", "benchmark"] + ["--no-pdf"] * (not pdf)
        costs = {"generate": cost_of("generate", REFERENCE_EXAM, "--out", out, "--count", students, *flags)}
        costs["grade"] = cost_of("grade", out, write_answers(out), "--json")
        last = "feedback" if pdf else "report"
        return {**costs, last: cost_of(last, out)}


def rows() -> Iterator[Row]:
    small, large = whole_job(1000, pdf=False), whole_job(10_000, pdf=False)
    for work, name, most in (("generate --no-pdf", "generate", 180), ("grade --json", "grade", 10)):
        seconds, megabytes = large[name]
        measured = f"{seconds:.1f} s, {megabytes:.0f} MB"
        yield f"`{work}`, 10,000 students", f"{most} s, 500 MB", measured, seconds <= most and megabytes < 500
    yield from _growth(
        "1,000 to 10,000", small, large, {"generate": "generate --no-pdf", "grade": "", "report": ""}
    )
    yield from _growth(
        "40 to 400", whole_job(40, True), whole_job(400, True), {"generate": "", "feedback": ""}
    )
    for arguments, most in (("--help", 0.3), ("list", 0.3), ("solve mobility/planar", 1)):
        seconds = typical_seconds(*arguments.split())
        yield f"`{arguments}`", f"{most} s", f"{seconds:.2f} s", seconds <= most


def _growth(
    sizes: str, small: dict[str, Cost], large: dict[str, Cost], works: dict[str, str]
) -> Iterator[Row]:
    for name, work in works.items():
        before, after = small[name].seconds, large[name].seconds
        measured = f"{after / before:.1f} times ({before:.1f} s to {after:.1f} s)"
        yield f"`{work or name}`, {sizes} students", "12 times the time", measured, after <= 12 * before
