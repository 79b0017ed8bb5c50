"""All of `grader generate` against a plain one-process WeasyPrint loop over the same sheets' HTML."""

import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import cost_of
from benchmarks.scale import REFERENCE_EXAM, Row, write_answers
from grader.api.printing import print_settings
from grader.documents.libraries import load_weasyprint
from grader.documents.sheet import sheet_html
from grader.exams.folder import ExamFolder

TARGET_RATIO = 1.6


def plain_loop(folder: ExamFolder) -> float:
    """Seconds for the loop alone: the HTML is ready and WeasyPrint is loaded before it starts."""
    settings, weasyprint = print_settings(folder), load_weasyprint()
    pages = [sheet_html(sheet, settings) for sheet in folder.sheets()]
    start = time.perf_counter()
    for html in pages:
        weasyprint.HTML(string=html).write_pdf()
    return time.perf_counter() - start


def rows(students: int = 200) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch, "out")
        ours = cost_of("generate", REFERENCE_EXAM, "--out", out, "--count", students, "--seed", "benchmark")
        plain = plain_loop(ExamFolder(out))
        yield (
            f"`generate`, {students} students, with key and print file",
            f"{TARGET_RATIO} times as fast as a plain WeasyPrint loop",
            f"{plain / ours.seconds:.1f} times ({ours.seconds:.1f} s against {plain:.1f} s)",
            plain >= TARGET_RATIO * ours.seconds,
        )
        size = (out / "print.pdf").stat().st_size / students
        each = f"{ours.seconds / students:.3f} s, and {size / 1000:.0f} kB of the print file"
        yield "the same, for each student", "as near to 0.1 s as can be", each, None
        cost_of("grade", out, write_answers(out))
        seconds = cost_of("feedback", out).seconds
        yield "`feedback`, for each student", "none", f"{seconds / students:.3f} s", None
