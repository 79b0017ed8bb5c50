"""Storing answers and marking them. Every way in, from a file or from the portal, comes through here."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache, partial
from typing import Any, NamedTuple

from grader.base.errors import GraderError
from grader.base.version import __version__
from grader.base.workers import Progress, in_workers, job_count, no_progress
from grader.exams.entries import Entry, attempts_from, read_before, without_repeats
from grader.exams.folder import ExamFolder
from grader.exams.log import Change, logging_changes, note
from grader.exams.results import marks_to_data
from grader.exams.sheet_rows import thaw
from grader.exams.store import now, packed
from grader.marking import mark_question, parse_rubric
from grader.marking.marks import Mark

_BATCH = 250
_WORTH_WORKERS = 1500  # attempts

_rubric = lru_cache(maxsize=4)(parse_rubric)


@dataclass(frozen=True)
class Recorded:
    import_id: int | None  # None if nothing was stored
    new: Mapping[str, Sequence[Entry]]  # by student, for those with new answers
    earlier: Mapping[str, Sequence[Entry]]  # what those students had before
    changes: Sequence[Change]


class Import(NamedTuple):
    id: int
    at: str
    source: str
    students: int
    replaces: bool
    withdrawn: bool


def record(
    folder: ExamFolder,
    source: str,
    entries: Iterable[Entry],
    replaces: bool = False,
    jobs: int | None = 1,
    progress: Progress = no_progress,
    ongoing: bool = False,
) -> Recorded:
    """Stores the entries as one import, and marks those that are new: wholly, or not at all.

    The entries of an `ongoing` source, such as the portal, join its earlier import.
    """
    store, by_student = folder.store, defaultdict(list)
    for entry in entries:
        by_student[entry.student].append(entry)
    with store.writing():
        new, earlier, is_repeat = {}, {}, True
        for student, own in by_student.items():
            stored = stored_entries(folder, student)
            rows = [replace(entry, source=source, replaces=replaces) for entry in own]
            kept = without_repeats([*stored, *rows])
            if fresh := [entry for entry in kept if not entry.id]:
                new[student], earlier[student] = fresh, kept[: -len(fresh)]
            is_repeat = is_repeat and not fresh and (ongoing or read_before(stored, own, source))
        if is_repeat:
            return Recorded(None, {}, {}, ())
        joined = "SELECT min(id) FROM imports WHERE source = ? AND NOT replaces AND NOT withdrawn"
        import_id = store.value(joined, source) if ongoing and not replaces else None
        if import_id is None:
            import_id = store.insert("INSERT INTO imports VALUES (NULL, ?, ?, ?, 0)", now(), source, replaces)
        why = f"import {import_id}, {source}"
        note(folder, "grade", why, *(new if len(new) == 1 else ()))
        with logging_changes(folder, "grade", why, new) as changes:
            store.run_many(
                "INSERT INTO entries VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
                (
                    (import_id, student, e.sheet_id, packed(e.answers), packed(e.doubts), e.by_hand, e.stamp)
                    for student, own in by_student.items()
                    for e in own
                ),
            )
            mark_attempts(folder, new, jobs=jobs, progress=progress)
    return Recorded(import_id, new, earlier, changes)


def entries_of(folder: ExamFolder, student: str) -> list[Entry]:
    """Oldest first, without those withdrawn and those that only repeat earlier ones."""
    return without_repeats(stored_entries(folder, student))


def stored_entries(folder: ExamFolder, student: str, withdrawn_too: bool = False) -> list[Entry]:
    rows = folder.store.rows(
        "SELECT sheet, answers, doubts, by_hand, stamp, entries.id, import, source, replaces FROM entries "
        "JOIN imports ON import = imports.id WHERE student = ? AND (? OR NOT withdrawn) ORDER BY entries.id",
        student,
        withdrawn_too,
    )
    return [
        Entry(student, sheet, json.loads(answers), json.loads(doubts), *rest)
        for sheet, answers, doubts, *rest in rows
    ]


def imports(folder: ExamFolder) -> list[Import]:
    rows = folder.store.rows(
        "SELECT imports.id, at, source, count(DISTINCT student), replaces, withdrawn FROM imports "
        "JOIN entries ON import = imports.id GROUP BY imports.id ORDER BY imports.id"
    )
    return [Import(number, at, source, count, bool(a), bool(b)) for number, at, source, count, a, b in rows]


def withdraw(folder: ExamFolder, import_id: int, undo: bool = False) -> list[Change]:
    """The import's answers stay in the store, and stop counting."""
    store, command = folder.store, "restore" if undo else "withdraw"
    with store.writing():
        source = store.value("SELECT source FROM imports WHERE id = ? AND withdrawn = ?", import_id, undo)
        if source is None:
            raise GraderError(f"there is no import {import_id} to {command}", "'grader imports' lists them.")
        students = [
            row[0] for row in store.rows("SELECT DISTINCT student FROM entries WHERE import = ?", import_id)
        ]
        why = f"import {import_id}, {source}"
        note(folder, command, why)
        with logging_changes(folder, command, why, students, first_too=True) as changes:
            store.rows("UPDATE imports SET withdrawn = ? WHERE id = ?", not undo, import_id)
            mark_attempts(folder, students)
    return changes


def repeating(folder: ExamFolder, import_id: int) -> list[int]:
    """The imports that count, and hold some of the same rows as this one."""
    rows = folder.store.rows(
        "SELECT DISTINCT other.import FROM entries AS own "
        "JOIN entries AS other USING (student, sheet, answers, stamp) "
        "JOIN imports ON other.import = imports.id "
        "WHERE own.import = ?1 AND other.import != ?1 AND NOT withdrawn ORDER BY other.import",
        import_id,
    )
    return [number for (number,) in rows]


def dropped_rows(folder: ExamFolder, source: str, entries: Sequence[Entry]) -> dict[str, list[Entry]]:
    """By student: the rows of a file's earlier versions that are no longer among its `entries`.

    An import that shares no answers with them was other work under the same name, such as another section's.
    """
    rows = folder.store.rows(
        "SELECT entries.student, stamp, sheet, answers, import FROM imports "
        "JOIN entries ON import = imports.id JOIN sheets ON sheet = sheets.id "
        "WHERE source = ? AND NOT withdrawn AND state != 'retired'",
        source,
    )
    present = {(entry.student, entry.stamp) for entry in entries}
    dropped: dict[str, list[Entry]] = defaultdict(list)
    if gone := [row for row in rows if row[:2] not in present]:
        held = {(entry.student, packed(entry.answers)) for entry in entries}
        texts = {answers for _, answers in held}
        versions = {import_id for *_, answers, import_id in rows if answers in texts}
        for student, _, sheet, answers, import_id in gone:
            if import_id in versions and (student, answers) not in held:
                dropped[student].append(Entry(student, sheet, json.loads(answers), import_id=import_id))
    return dropped


def mark_attempts(
    folder: ExamFolder,
    students: Iterable[str],
    again: bool = False,
    jobs: int | None = 1,
    progress: Progress = no_progress,
) -> None:
    """Inside `writing`. An attempt whose answers have been marked keeps its marks, unless `again`."""
    store = folder.store
    due: list[tuple[int, str, int, str]] = []
    for student in students:
        marked = dict(store.rows("SELECT entry, answers FROM attempts WHERE student = ?", student))
        for attempt in attempts_from(entries_of(folder, student)):
            answers = packed([attempt.answers, attempt.doubts, attempt.by_hand])
            if marked.pop(attempt.id, None) != answers or again:
                due.append((attempt.id, student, attempt.sheet_id, answers))
        for entry_id in marked:
            store.rows("DELETE FROM attempts WHERE entry = ?", entry_id)
    batches = [due[start : start + _BATCH] for start in range(0, len(due), _BATCH)]
    tasks = (
        [
            (store.value("SELECT keys FROM keys WHERE sheet = ?", sheet), answers)
            for *_, sheet, answers in batch
        ]
        for batch in batches
    )
    work = partial(_mark_batch, store.setting("rubric"), folder.decimal)
    done = 0
    workers = job_count(jobs) if len(due) >= _WORTH_WORKERS else 1
    for batch, marks in zip(batches, in_workers(work, tasks, workers), strict=True):
        rows = [(*attempt, own, __version__) for attempt, own in zip(batch, marks, strict=True)]
        store.run_many("INSERT OR REPLACE INTO attempts VALUES (?, ?, ?, ?, ?, ?)", rows)
        done += len(batch)
        progress("Marking", done, len(due))


def _mark_batch(rubric_text: str, decimal: Any, attempts: Sequence[tuple[str, str]]) -> list[str]:
    rubric = _rubric(rubric_text, "the exam's rubric")
    rules = rubric.rules(decimal)

    def marks(keys: str, answers: dict[str, str], doubts: dict[str, str], by_hand: str) -> Iterator[Mark]:
        for question in thaw(keys):
            labels = question.labels
            typed = ["" if by_hand or label in doubts else answers.get(label, "") for label in labels]
            for label, mark in zip(
                labels, mark_question(question.instance.parts, typed, rubric, rules), strict=True
            ):
                doubt = by_hand or doubts.get(label)
                yield (
                    Mark("pending", Decimal(0), f"To be marked by hand: {doubt.rstrip('.')}.")
                    if doubt
                    else mark
                )

    return [packed(marks_to_data(marks(keys, *json.loads(answers)))) for keys, answers in attempts]
