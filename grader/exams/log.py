"""The log: each command that changed the folder, and each mark that it changed."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from grader.exams.folder import ExamFolder
from grader.exams.store import now
from grader.marking import format_points
from grader.marking.marks import Mark

TOTAL = "total"


class Standing(NamedTuple):
    """A part's verdict and points; for the total, 'out of N' and the points."""

    verdict: str
    points: Decimal

    def __str__(self) -> str:
        points = format_points(self.points)
        return (
            f"{points} {self.verdict}" if self.verdict.startswith("out of") else f"{points} ({self.verdict})"
        )


@dataclass(frozen=True, slots=True)
class Change:
    student: str
    label: str  # or TOTAL
    before: Standing | None
    after: Standing | None


class Logged(NamedTuple):
    at: str
    command: str
    why: str
    student: str | None
    label: str | None
    before: str | None
    after: str | None


def note(
    folder: ExamFolder, command: str, why: str, student: str | None = None, label: str | None = None
) -> None:
    folder.store.insert(
        "INSERT INTO log VALUES (NULL, ?, ?, ?, ?, ?, NULL, NULL)", now(), command, why, student, label
    )


def read_log(folder: ExamFolder, student: str | None = None) -> list[Logged]:
    rows = folder.store.rows(
        "SELECT at, command, why, student, label, before, after FROM log "
        "WHERE ?1 IS NULL OR student = ?1 ORDER BY id",
        student,
    )
    return [Logged(*row) for row in rows]


@contextmanager
def logging_changes(
    folder: ExamFolder,
    command: str,
    why: str,
    students: Collection[str] | None = None,
    first_too: bool = False,
) -> Iterator[list[Change]]:
    """Inside `writing`. Logs how these students' marks differ afterwards, and fills the list with that.

    A student's first marks are no change, unless `first_too`.
    """
    before = _standings(folder, students)
    if first_too:
        before = {student: before.get(student, {}) for student in students or ()}
    changes: list[Change] = []
    yield changes
    after = _standings(folder, before)
    for student, old in before.items():
        new = after.get(student, {})
        changes += [
            Change(student, label, old.get(label), new.get(label))
            for label in {**old, **new}
            if old.get(label) != new.get(label)
        ]
    at = now()
    folder.store.run_many(
        "INSERT INTO log VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
        [
            (at, command, why, c.student, c.label, c.before and str(c.before), c.after and str(c.after))
            for c in changes
        ],
    )


def _standings(folder: ExamFolder, students: Collection[str] | None) -> dict[str, Mapping[str, Standing]]:
    return {
        result.student.id: {
            **{label: _standing(mark) for label, mark in result.marks.items()},
            TOTAL: Standing(f"out of {format_points(result.out_of)}", result.points),
        }
        for result in folder.results(students)
    }


def _standing(mark: Mark) -> Standing:
    return Standing(mark.verdict, mark.points)
