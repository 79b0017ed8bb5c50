"""Marking the stored answers again: under another rubric, with corrected templates, or without a question."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from random import Random

from grader.base.errors import GraderError, suggest
from grader.base.workers import Progress, in_workers, job_count, no_progress
from grader.exams.folder import ExamFolder, keep_template
from grader.exams.log import Change, logging_changes, note
from grader.exams.recording import mark_attempts
from grader.exams.results import names_of
from grader.exams.sheet_rows import Frozen, freeze, thaw
from grader.problems.building import solve_again
from grader.problems.givens import Given
from grader.problems.instance import Instance
from grader.problems.notation import NOTATIONS, Notation
from grader.problems.source import TemplateSource
from grader.problems.template import Template, compiled

_BATCH = 50


@dataclass(frozen=True)
class Correction:
    rubric: str | None = None  # its text
    decimal: str | None = None
    templates: Sequence[TemplateSource] = ()
    void: Sequence[str] = ()
    unvoid: Sequence[str] = ()
    why: str = ""


def regrade(
    folder: ExamFolder, correction: Correction, jobs: int | None = None, progress: Progress = no_progress
) -> list[Change]:
    store = folder.store
    with store.writing():
        note(folder, "regrade", correction.why)
        with logging_changes(folder, "regrade", correction.why) as changes:
            store.set("voids", _voids(folder, correction))
            if correction.rubric is not None:
                store.set("rubric", correction.rubric)
            if correction.decimal is not None:
                store.set("decimal", correction.decimal)
            if correction.templates:
                _correct_keys(folder, {source.id: source for source in correction.templates}, jobs, progress)
            students = [student.id for student in folder.students()]
            mark_attempts(folder, students, again=True, jobs=jobs, progress=progress)
    return changes


def _voids(folder: ExamFolder, correction: Correction) -> list[str]:
    voids = folder.voids
    for name in correction.unvoid:
        if name not in voids:
            raise GraderError(f"'{name}' is not void", f"These are: {', '.join(voids) or 'none'}.")
    known = sorted({name for place in folder.all_places() for name in names_of(place)})
    for name in correction.void:
        if name not in known:
            raise GraderError(f"this exam has no question, part or template '{name}'", suggest(name, known))
    return [name for name in dict.fromkeys([*voids, *correction.void]) if name not in correction.unvoid]


def _correct_keys(
    folder: ExamFolder, sources: Mapping[str, TemplateSource], jobs: int | None, progress: Progress
) -> None:
    store, kept = folder.store, folder.plan.sources
    for source in sources.values():
        _check_constants(compiled(kept[source.id]), compiled(source))
        keep_template(store, source)
    due = [s.id for s in folder.issued() if any(place.template in sources for place in folder.places(s.id))]
    batches = [due[start : start + _BATCH] for start in range(0, len(due), _BATCH)]
    query = "SELECT keys, pages FROM keys JOIN pages USING (sheet) WHERE sheet = ?"
    tasks = ([store.rows(query, sheet_id)[0] for sheet_id in batch] for batch in batches)
    work = partial(_solve_batch, sources, NOTATIONS[folder.exam.notation], bool(folder.exported_for))
    done = 0
    for batch, sheets in zip(
        batches, in_workers(work, tasks, min(job_count(jobs), len(batches))), strict=True
    ):
        for sheet_id, frozen in zip(batch, sheets, strict=True):
            store.rows("UPDATE keys SET keys = ? WHERE sheet = ?", frozen.keys, sheet_id)
            store.rows("UPDATE pages SET pages = ? WHERE sheet = ?", frozen.pages, sheet_id)
        done += len(batch)
        progress("Solving again", done, len(due))


def _check_constants(old: Template, new: Template) -> None:
    """Keys come from the frozen givens, so a corrected constant would pass without correcting anything."""
    for name, given in new.givens.items():
        before = old.givens.get(name)
        if before and not before.varies and not given.varies and _constant(before) != _constant(given):
            raise GraderError(
                f"this template asks something other than the sheets did: its given '{name}' differs",
                "Put it back. If the sheets do not show it, write the right value in the answer; "
                f"if they do, take the question out with --void {new.id}.",
                new.file.where(("given", name)),
            )


def _constant(given: Given) -> object:
    return given.draw(Random(0), lambda _: None, None)


def _solve_batch(
    sources: Mapping[str, TemplateSource],
    notation: Notation,
    excerpts: bool,
    sheets: Sequence[tuple[str, bytes]],
) -> list[Frozen]:
    return [
        freeze(
            [
                replace(question, instance=corrected(question.instance, source, notation, excerpts))
                if (source := sources.get(question.instance.template))
                else question
                for question in thaw(*sheet)
            ]
        )
        for sheet in sheets
    ]


def corrected(
    issued: Instance, source: TemplateSource, notation: Notation, excerpts: bool = False
) -> Instance:
    """The question as it was printed, with the key, feedback and solution of the corrected template."""
    try:
        new = solve_again(compiled(source), issued, notation)
        own = tuple(part for part in new.parts if part.name == issued.parts[0].name)
        if excerpts and own and len(issued.parts) == 1:  # an LMS asked this part alone
            new = replace(new, parts=own)
        fault = next(_differences(issued, new), None)
    except GraderError as error:
        if error.where:
            raise
        fault = error.what
    if fault:
        raise GraderError(
            f"this template asks something other than the sheets did: {fault}",
            "Change only answers, tolerances, follow-through, mistakes and the solution; "
            f"or take the question out with --void {issued.template}.",
            source.name,
        )
    parts = [
        replace(part, ask=old.ask, points=old.points)
        for part, old in zip(new.parts, issued.parts, strict=True)
    ]
    return replace(new, text=issued.text, figure=issued.figure, given=issued.given, parts=tuple(parts))


def _differences(issued: Instance, new: Instance) -> Iterator[str]:
    names = [", ".join(part.name for part in instance.parts) for instance in (new, issued)]
    if names[0] != names[1]:
        yield f"its parts are {names[0]}, but the sheets have {names[1]}"
    if issued.text.split() != new.text.split():
        yield "its text differs"
    if bool(issued.figure) != bool(new.figure) or issued.mechanism != new.mechanism:
        yield "its figure differs"
    for old, part in zip(issued.parts, new.parts, strict=False):
        if old.ask.split() != part.ask.split():
            yield f"the wording of '{part.name}' differs"
        if (old.key.type, old.key.unit) != (part.key.type, part.key.unit):
            yield f"the type or unit of '{part.name}' differs"
        if (len(old.key.options), len(old.key.items)) != (len(part.key.options), len(part.key.items)):
            yield f"the options of '{part.name}' differ"
