"""Changing marks that have been given."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import Path

from grader.api.grading import Grades, marks_so_far
from grader.api.outcome import PathName
from grader.base.errors import GraderError, suggest
from grader.base.workers import Progress, no_progress
from grader.exams import regrading
from grader.exams.folder import ExamFolder
from grader.exams.overrides import read_points, set_override
from grader.marking import parse_rubric, rubric_text
from grader.problems.bank import Bank
from grader.problems.source import TemplateSource, read_source

_DECIMALS = ("auto", "point", "comma")


def override(
    folder: PathName, student: str, label: str, points: float | Decimal | str | None, why: str
) -> Grades:
    """The instructor's own mark for one part; None takes it back. It survives regrading and new answers."""
    exam = ExamFolder(Path(folder))
    own = None if points is None else read_points(str(points))
    return marks_so_far(
        exam, changes=set_override(exam, exam.directory().named(str(student)).id, label, own, why)
    )


def regrade(
    folder: PathName,
    *,
    rubric: PathName | None = None,
    templates: Mapping[str, PathName | None] | None = None,
    decimal: str | None = None,
    void: Sequence[str] = (),
    unvoid: Sequence[str] = (),
    why: str = "",
    dry_run: bool = False,
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> Grades:
    """Marks the stored answers again. `templates` gives ids their corrected files; None is the bank's."""
    exam = ExamFolder(Path(folder))
    if decimal not in (None, *_DECIMALS):
        raise GraderError(f"unknown decimal mark '{decimal}'", suggest(str(decimal), _DECIMALS))
    text = None if rubric is None else rubric_text(str(rubric), Path())
    if text is not None:
        parse_rubric(text, str(rubric))
    sources = [_corrected(exam, name, path) for name, path in (templates or {}).items()]
    done = [
        *([f"rubric {rubric}"] if rubric else []),
        *([f"decimal {decimal}"] if decimal else []),
        *(f"{source.id} corrected by {source.name}" for source in sources),
        *(f"{name} void" for name in void),
        *(f"{name} counts again" for name in unvoid),
    ]
    reason = "; ".join(filter(None, [why, *done])) or "marked again by this version"
    correction = regrading.Correction(text, decimal, sources, void, unvoid, reason)
    with exam.store.writing(keep=not dry_run):
        changes = regrading.regrade(exam, correction, jobs, progress)
        if dry_run:
            return Grades(tuple(exam.results()), changes=tuple(changes))
    stale = [
        name
        for name in (
            "feedback",
            "report.html",
            *(["instructor/key.pdf", "instructor/solutions"] if sources else []),
        )
        if (changes or sources) and (exam.path / name).exists()
    ]
    notices = [f"Made before this regrade, so make them again: {', '.join(stale)}."] if stale else []
    return marks_so_far(exam, notices=notices, changes=changes)


def _corrected(exam: ExamFolder, template: str, path: PathName | None) -> TemplateSource:
    known = exam.plan.sources
    if template not in known:
        raise GraderError(f"this exam has no template '{template}'", suggest(template, known))
    return Bank().source(template) if path is None else read_source(template, Path(path))
