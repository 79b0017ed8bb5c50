"""An exam file with all that it names found and read: what an exam folder keeps a copy of."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from grader.base import limits
from grader.base.decoding import decode
from grader.base.errors import GraderError
from grader.base.files import read_bytes
from grader.base.schemas import validate
from grader.base.yaml_files import YamlFile, read_yaml
from grader.exams.exam import Exam, Question
from grader.marking import parse_rubric, rubric_text
from grader.problems.bank import Bank
from grader.problems.drawing import check_fixed
from grader.problems.formulas import blaming
from grader.problems.schema import Difficulty
from grader.problems.source import TemplateSource
from grader.problems.template import compiled


@dataclass(frozen=True)
class Line:
    """One line of `questions`: each student gets `count` different ones of its templates."""

    templates: tuple[str, ...]
    count: int
    points: Decimal  # for each question
    difficulty: Difficulty | None
    fixed: Mapping[str, Any]

    def as_data(self) -> list[Any]:
        return [self.templates, self.count, str(self.points), self.difficulty, self.fixed]

    @staticmethod
    def from_data(data: list[Any]) -> "Line":
        return Line(tuple(data[0]), data[1], Decimal(data[2]), data[3], data[4])


@dataclass(frozen=True)
class Plan:
    exam: Exam
    lines: tuple[Line, ...]
    sources: Mapping[str, TemplateSource]
    rubric: str  # its text
    own_pages: tuple[tuple[str, str], ...] = ()
    notice: str = ""  # says so if the exam file's encoding was guessed


def read_exam(path: Path) -> tuple[Exam, YamlFile]:
    file = read_yaml(path)
    return validate(Exam, file), file


def read_plan(path: Path) -> Plan:
    exam, file = read_exam(path)
    folder = path.parent
    with blaming(file, ("banks",)):
        bank = Bank([folder / name for name in exam.banks])
    with blaming(file, ("rubric",)):
        rubric = rubric_text(exam.rubric, folder)
    parse_rubric(rubric, exam.rubric)
    named = {question.template for question in exam.questions}
    lines, sources = [], {}
    for index, question in enumerate(exam.questions):
        with blaming(file, ("questions", index)):
            found = [bank.source(name, folder) for name in _names(question, bank, named)]
            lines.append(_line(question, found, exam))
        sources.update({source.id: source for source in found})
    if sum(line.count for line in lines) > limits.QUESTIONS:
        what = f"the exam is over the limit of {limits.QUESTIONS} questions"
        raise GraderError(what, "Split it.", file.where(("questions",)))
    with blaming(file, ("pages",)):
        pages = _own_pages(folder / exam.pages) if exam.pages else ()
    return Plan(exam, tuple(lines), sources, rubric, pages, file.notice)


def _names(question: Question, bank: Bank, named: set[str | None]) -> list[str]:
    if question.template is not None:
        return [question.template]
    count = question.pick or 1
    if isinstance(question.pool, list):
        names, which = list(dict.fromkeys(question.pool)), "the list has"
    else:
        listings = bank.listings(question.pool)
        names = [listing.id for listing in listings if question.difficulty in (None, listing.difficulty)]
        which = f"the topic '{question.pool}' has"
    if len(names) < count:
        kind = f" {question.difficulty}" if question.difficulty and isinstance(question.pool, str) else ""
        what = (
            f"cannot pick {count}: {which} only {len(names)}{kind} template{'' if len(names) == 1 else 's'}"
        )
        raise GraderError(what, "Pick fewer.")
    unused = [name for name in names if name not in named]
    return unused if len(unused) >= count else names


def _line(question: Question, sources: list[TemplateSource], exam: Exam) -> Line:
    templates = [compiled(source) for source in sources]
    check_fixed(templates[0], question.fixed)
    totals = [sum((part.points for part in t.spec.parts.values()), Decimal(0)) for t in templates]
    tally = Counter(totals)
    points = question.points or max(sorted(tally), key=tally.__getitem__)
    if points and not all(totals):
        raise GraderError(f"{templates[totals.index(Decimal(0))].id} has no points to scale", "Give it some.")
    filtered = isinstance(question.pool, str)
    difficulty = (None if filtered else question.difficulty) or exam.difficulty
    return Line(tuple(t.id for t in templates), question.pick or 1, points, difficulty, question.fixed)


def _own_pages(folder: Path) -> tuple[tuple[str, str], ...]:
    if not folder.is_dir():
        raise GraderError(f"there is no folder '{folder}'", "Name a folder of .html and .css files.")
    paths = sorted(path for path in folder.iterdir() if path.suffix in (".html", ".css"))
    return tuple((path.name, decode(read_bytes(path, limits.YAML_BYTES), str(path)).text) for path in paths)
