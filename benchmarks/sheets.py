"""All of `grader generate` against a plain one-process WeasyPrint loop over the same sheets' HTML."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from grader.api.printing import print_settings
from grader.base.workers import job_count
from grader.documents.libraries import load_weasyprint
from grader.documents.sheet import sheet_html
from grader.exams.folder import ExamFolder

REFERENCE_EXAM = """\
title: Reference exam
questions:
  - mobility/planar
  - grashof/classify
  - grashof/frame-range
  - quick-return/slotted-lever
  - quick-return/slotted-lever-design
  - quick-return/whitworth
  - {pick: 4, from: concepts}
"""


def generate(exam: Path, out: Path, students: int) -> tuple[float, float]:
    """Seconds on the clock and of CPU for the real command, start-up included."""
    command = [sys.executable, "-c", "from grader.cli import main; main()", "generate", str(exam)]
    command += ["--out", str(out), "--count", str(students), "--seed", "benchmark"]
    start, before = time.perf_counter(), os.times()
    subprocess.run(command, check=True, capture_output=True)
    after = os.times()
    return time.perf_counter() - start, sum(after[2:4]) - sum(before[2:4])


def plain_loop(folder: ExamFolder) -> tuple[float, float]:
    """The same for the loop alone: the HTML is ready and WeasyPrint is loaded before it starts."""
    settings, weasyprint = print_settings(folder), load_weasyprint()
    pages = [sheet_html(sheet, settings) for sheet in folder.sheets()]
    start, before = time.perf_counter(), time.process_time()
    for html in pages:
        weasyprint.HTML(string=html).write_pdf()
    return time.perf_counter() - start, time.process_time() - before


def main(students: int = 200) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        exam, out = Path(scratch, "exam.yaml"), Path(scratch, "out")
        exam.write_text(REFERENCE_EXAM)
        ours, plain = generate(exam, out, students), plain_loop(ExamFolder(out))
        size = (out / "print.pdf").stat().st_size
    print(f"{students} students, {job_count(None)} cores")
    for name, (clock, cpu) in (("generate", ours), ("plain loop", plain)):
        print(
            f"{name:<10} {clock:6.1f} s, {clock / students:.3f} s a student ({cpu / students:.3f} s of CPU)"
        )
    print(f"generate is {plain[0] / ours[0]:.2f} times as fast (target: 1.6)")
    print(f"print.pdf holds {size / students / 1000:.0f} kB a student")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=200)
    main(parser.parse_args().students)
