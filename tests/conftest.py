"""Running the real command on real files."""

import csv
import json
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

from grader.cli import main

SUM = """\
title: Sum and double
given:
  a: {from: 10, to: 900}
  b: {from: 10, to: 900}
text: Take {{ a }} and {{ b }}.
parts:
  sum: {ask: Their sum, type: integer, answer: a + b}
  double: {ask: Twice the sum, type: integer, points: 2, answer: 2 * (a + b), follow: 2 * sum}
"""
PARITY = """\
title: Odd or even
given:
  n: {from: 1, to: 999}
text: Take {{ n }}.
parts:
  parity:
    ask: What is it?
    type: choice
    options: {odd: An odd number, even: An even number, neither: Neither of the two}
    answer: "'odd' if n % 2 else 'even'"
"""


@dataclass
class Ran:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def totals(self):
        return {row["student"]: row["points"] for row in self.json["students"]}

    def parts_of(self, student):
        return next(row["parts"] for row in self.json["students"] if row["student"] == student)


@pytest.fixture
def run_grader(capsys, monkeypatch, tmp_path):
    """Runs a command in an empty folder, and checks its exit status."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, status=0):
        monkeypatch.setattr(sys, "argv", ["grader", *map(str, arguments)])
        capsys.readouterr()
        with pytest.raises(SystemExit) as ended:
            main()
        ran = Ran(ended.value.code or 0, *capsys.readouterr())
        assert ran.status == status, ran.err
        return ran

    return run


@dataclass
class SmallExam:
    """Parts 1a (1 point), 1b (2 points, follows 1a) and 2 (1 point), in the folder `out`."""

    run: object

    def keys(self, folder="out"):
        return {
            sheet["student"]: {
                p["column"]: p["typed"] for q in sheet["questions"] for p in q["parts"].values()
            }
            for sheet in self.run("key", folder, "--json").json["sheets"]
        }

    def write(self, name, *rows):
        """Each row is a student and their answers by label."""
        labels = list(dict.fromkeys(label for _, answers in rows for label in answers))
        with Path(name).open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(
                [
                    ["student", *labels],
                    *([who, *(own.get(label, "") for label in labels)] for who, own in rows),
                ]
            )
        return name

    def grade(self, name, *rows, flags=(), status=0):
        return self.run("grade", "out", self.write(name, *rows), "--json", *flags, status=status)

    def generate(self, *flags, status=0):
        return self.run(
            "generate",
            "exam.yaml",
            "--roster",
            "roster.csv",
            "--out",
            "out",
            "--no-pdf",
            *flags,
            status=status,
        )


@pytest.fixture
def small_exam_files(run_grader):
    Path("sum.yaml").write_text(SUM)
    Path("parity.yaml").write_text(PARITY)
    Path("exam.yaml").write_text("title: Quiz\nquestions: [sum.yaml, parity.yaml]\n")
    Path("roster.csv").write_text(
        "id,name,email\n001,Student One,one@example.edu\n002,Student Two,two@example.edu\n"
        "003,Student Three,\n"
    )
    return SmallExam(run_grader)


@pytest.fixture
def small_exam(small_exam_files):
    small_exam_files.generate("--seed", "s")
    return small_exam_files
