"""Changing marks that have been given."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from pathlib import Path

from grader.answers.rules import DECIMAL_MARKS
from grader.api.cautions import named, on_earlier_sheets
from grader.api.grading import Grades, marks_so_far, outdated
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


def override(
    folder: PathName, student: str, label: str, points: float | Decimal | str | None, why: str
) -> Grades:
    """The instructor's own mark for one part; None takes it back. It survives regrading and new answers."""
    exam = ExamFolder(Path(folder))
    own = None if points is None else read_points(str(points))
    who = exam.directory().named(str(student)).id
    changes = set_override(exam, who, str(label), own, why)
    return marks_so_far(exam, notices=on_earlier_sheets(exam, [who]), changes=changes)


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
    void, unvoid = _names(void), _names(unvoid)
    if decimal not in (None, *DECIMAL_MARKS):
        raise GraderError(f"unknown decimal mark '{decimal}'", suggest(str(decimal), DECIMAL_MARKS))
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
    notices = [notice for source in sources for notice in _unheeded(exam, source)] + _voided(exam, void)
    with exam.store.writing(keep=not dry_run):
        changes = regrading.regrade(exam, correction, jobs, progress)
        if dry_run:
            return Grades(tuple(exam.results()), notices=tuple(notices), changes=tuple(changes))
    if sources or rubric:
        notices += _reprint_key(exam, jobs, progress)
    if sources:
        notices += outdated(exam, ["instructor/solutions", *(() if changes else ["feedback", "report.html"])])
    return marks_so_far(exam, notices=notices, changes=changes)


def _reprint_key(exam: ExamFolder, jobs: int | None, progress: Progress) -> list[str]:
    if not (exam.path / KEY).exists():
        return []
    try:
        return print_sheets(exam, jobs, progress)
    except GraderError as error:
        return [f"{exam.path / KEY} still shows the old key; 'grader generate' prints it again. {error}"]


def _names(written: Sequence[str] | str) -> list[str]:
    """From Python, one name may come without its list."""
    return [str(name) for name in ([written] if isinstance(written, str | int) else written)]


def _voided(exam: ExamFolder, void: Sequence[str]) -> list[str]:
    """A number is a place in the exam file, which the instructor may have read off a shuffled sheet."""
    places = exam.all_places() if void and exam.exam.shuffle else ()
    return [
        f"The sheets are shuffled, so {name} means that place in the exam file: {named(templates)}."
        for name in void
        if (templates := sorted({p.template for p in places if name in (str(p.slot), p.slot_label)}))
    ]


def _unheeded(exam: ExamFolder, source: TemplateSource) -> Iterator[str]:
    """What a corrected template changes, and issued sheets cannot follow."""
    kept = exam.plan.sources[source.id]
    old, new = compiled(kept), compiled(source)
    if source.notice:
        yield source.notice
    if (source.text, source.files) == (kept.text, kept.files):
        yield f"{source.name} is the same as the exam's own copy. If you corrected it, save it first."
    if [part.points for part in old.spec.parts.values()] != [part.points for part in new.spec.parts.values()]:
        yield f"{source.name} gives other points than before. The sheets keep the points printed on them."
    if redrawn := [name for name, spec in new.spec.given.items() if spec != old.spec.given.get(name, spec)]:
        yield (
            f"{source.name} draws {named(redrawn)} otherwise than before. "
            "Issued sheets keep the values that they were given, and their keys come from those."
        )


def _corrected(exam: ExamFolder, template: str, path: PathName | None) -> TemplateSource:
    known = exam.plan.sources
    if template not in known:
        raise GraderError(f"this exam has no template '{template}'", suggest(template, known))
    if path is not None:
        return read_source(template, Path(path))
    try:
        return Bank().source(template)
    except GraderError as error:
        if error.where:
            raise
        remedy = f"Name its corrected file, as in --template {template}=FILE."
        raise GraderError(f"'{template}' is not in the shipped bank", remedy) from None
