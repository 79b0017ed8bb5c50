"""Documents that show the answers: worked solutions, feedback, and an author's preview."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from grader.answers import Rules, shown
from grader.base.errors import GraderError
from grader.base.files import write_whole
from grader.documents.pages import fill
from grader.documents.press import print_html
from grader.documents.questions import WRITTEN, PrintedPart, PrintedQuestion, printed_question
from grader.documents.settings import PrintSettings
from grader.exams.sheets import Question, Sheet
from grader.figures.figure import Figure
from grader.marking import format_points
from grader.marking.marks import Mark, Verdict
from grader.problems.instance import Instance, Part

_ENDLESS_WORD = re.compile(r"\S{60}(?=\S)")  # WeasyPrint takes seconds to break one itself
_WORDS: Mapping[Verdict, str] = {
    "correct": "Correct.",
    "follow-through": "Followed through.",
    "partial": "Partly right.",
    "wrong": "Wrong.",
    "blank": "Not answered.",
    "unreadable": "Could not be read.",
    "pending": "Not yet marked.",
    "void": "Not counted.",
}


@dataclass(frozen=True, slots=True)
class Outcome:
    """How one student did. Answers and marks are by label."""

    answers: Mapping[str, str]
    marks: Mapping[str, Mark]
    points: Decimal
    out_of: Decimal
    grade: str | None = None


@dataclass(frozen=True, slots=True)
class PrintedMark:
    raw: str | None  # None if no answer was entered, as for a scanned file
    verdict: Verdict
    words: str
    score: str
    feedback: str
    override: str | None


@dataclass(frozen=True, slots=True)
class PrintedAnswer:
    part: PrintedPart
    right: str  # Markdown
    scheme: tuple[str, ...]
    mark: PrintedMark | None = None


@dataclass(frozen=True, slots=True)
class WorkedQuestion:
    question: PrintedQuestion
    marks: str
    answers: tuple[PrintedAnswer, ...]
    solution: str
    solution_figure: Figure | None


def solution_html(sheet: Sheet, settings: PrintSettings) -> str:
    questions = [worked_question(question, settings.rules) for question in sheet.questions]
    return fill("solution.html", settings, student=sheet.student, code=sheet.code, questions=questions)


def feedback_html(sheet: Sheet, outcome: Outcome, settings: PrintSettings) -> str:
    return fill(
        "feedback.html",
        settings,
        student=sheet.student,
        code=sheet.code,
        questions=[marked_question(question, outcome, settings.rules) for question in sheet.questions],
        points=format_points(outcome.points),
        out_of=format_points(outcome.out_of),
        grade=outcome.grade,
        complete=all(mark.verdict != "pending" for mark in outcome.marks.values()),
    )


def write_preview(path: Path, instances: Sequence[Instance], settings: PrintSettings) -> None:
    """Several draws with their solutions, as PDF or HTML according to the file's suffix."""
    suffix = path.suffix.lower()
    if suffix not in (".pdf", ".html", ".htm"):
        raise GraderError("a preview is a PDF or a web page", "End its name in .pdf or .html.", str(path))
    questions = [
        worked_question(Question(number, number, instance), settings.rules)
        for number, instance in enumerate(instances, 1)
    ]
    html = fill("preview.html", settings, for_screen=suffix != ".pdf", questions=questions)
    write_whole(path, print_html(html).pdf if suffix == ".pdf" else html)


def worked_question(question: Question, rules: Rules) -> WorkedQuestion:
    printed, instance = printed_question(question, rules), question.instance
    answers = tuple(
        PrintedAnswer(printed_part, _right_answer(part), part.scheme)
        for printed_part, part in zip(printed.parts, instance.parts, strict=True)
    )
    return WorkedQuestion(printed, printed.marks, answers, instance.solution, instance.solution_figure)


def _right_answer(part: Part) -> str:
    return str(part.key.value) if part.key.type == WRITTEN else shown(part.key)


def marked_question(question: Question, outcome: Outcome, rules: Rules) -> WorkedQuestion:
    worked = worked_question(question, rules)
    parts = [(label, part, outcome.marks[label]) for label, part in question.labelled_parts]
    answers = tuple(
        replace(answer, mark=_printed_mark(outcome.answers.get(label), part, mark))
        for answer, (label, part, mark) in zip(worked.answers, parts, strict=True)
    )
    return replace(worked, answers=answers, marks=_score([(part, mark) for _, part, mark in parts]))


def _printed_mark(raw: str | None, part: Part, mark: Mark) -> PrintedMark:
    feedback = mark.feedback if mark.mistake in mark.feedback else f"{mark.feedback} {mark.mistake}".strip()
    raw = raw and _ENDLESS_WORD.sub("\\g<0>\n", raw.strip())
    words = _WORDS[mark.verdict]
    return PrintedMark(raw, mark.verdict, words, _score([(part, mark)]), feedback, mark.override)


def _score(marked: Sequence[tuple[Part, Mark]]) -> str:
    counted = [(part, mark) for part, mark in marked if mark.verdict != "void"]
    if not counted:
        return "void"
    earned = format_points(sum((mark.points for _, mark in counted), Decimal(0)))
    if all(mark.verdict == "pending" for _, mark in counted):
        earned = "?"
    return f"{earned} / {format_points(sum((part.points for part, _ in counted), Decimal(0)))}"
