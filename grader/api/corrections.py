"""Changing marks that have been given."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import Path

from grader.api.grading import Grades, marks_so_far
from grader.api.outcome import PathName
from grader.api.printing import KEY, print_sheets
from grader.base.errors import GraderError, suggest
from grader.base.workers import Progress, no_progress
from grader.exams import regrading
from grader.exams.folder import ExamFolder
from grader.exams.overrides import read_points, set_override
from grader.marking import parse_rubric, rubric_text
from grader.problems.bank import Bank
from grader.problems.source import TemplateSource, read_source
from grader.problems.template import compiled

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
    notices = _changed_points(exam, sources)
    with exam.store.writing(keep=not dry_run):
        changes = regrading.regrade(exam, correction, jobs, progress)
        if dry_run:
            return Grades(tuple(exam.results()), notices=tuple(notices), changes=tuple(changes))
    if sources:
        notices += _reprint_key(exam, jobs, progress)
    outdated = ["feedback", "report.html", *(["instructor/solutions"] if sources else [])]
    if (changes or sources) and (stale := [name for name in outdated if (exam.path / name).exists()]):
        notices.append(f"Made before this regrade, so make them again: {', '.join(stale)}.")
    return marks_so_far(exam, notices=notices, changes=changes)


def _reprint_key(exam: ExamFolder, jobs: int | None, progress: Progress) -> list[str]:
    if not (exam.path / KEY).exists():
        return []
    try:
        return print_sheets(exam, jobs, progress)
    except GraderError as error:
        return [f"{exam.path / KEY} still shows the old key; 'grader generate' prints it again. {error}"]


def _changed_points(exam: ExamFolder, sources: Sequence[TemplateSource]) -> list[str]:
    def points(source: TemplateSource) -> list[Decimal]:
        return [part.points for part in compiled(source).spec.parts.values()]

    kept = exam.plan.sources
    return [
        f"{source.name} gives other points than before. The sheets keep the points printed on them."
        for source in sources
        if points(source) != points(kept[source.id])
    ]


def _corrected(exam: ExamFolder, template: str, path: PathName | None) -> TemplateSource:
    known = exam.plan.sources
    if template not in known:
        raise GraderError(f"this exam has no template '{template}'", suggest(template, known))
    return Bank().source(template) if path is None else read_source(template, Path(path))
