"""A student's marks as they stand: the attempt that counts, with voids and overrides laid over it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from grader.exams.sheet_rows import Place
from grader.exams.students import Student
from grader.marking.marks import Mark, Verdict

if TYPE_CHECKING:
    from grader.marking import Rubric

_ZERO = Decimal(0)
_VOID = Mark("void", _ZERO, "This part does not count.")
_NOT_ENTERED = Mark("pending", _ZERO, "No answers have been entered.")


@dataclass(frozen=True, slots=True)
class Result:
    student: Student
    sheet_id: int
    answers: Mapping[str, str]  # as typed, by label
    marks: Mapping[str, Mark]  # by label, in the sheet's order
    points: Decimal
    out_of: Decimal
    complete: bool  # false while a part is pending
    grade: str | None  # if the rubric has boundaries and the marks are complete
    attempts: int
    places: Sequence[Place]


class Marked(NamedTuple):
    """One attempt, with the marks that the rubric gave it."""

    sheet_id: int
    issue: int
    places: Sequence[Place]
    answers: Mapping[str, str]
    by_hand: bool
    marks: Sequence[Mark]  # one for each place


Overrides = Mapping[tuple[int, str], tuple[Decimal, str]]
"""Points and reason, by the sheet's issue and the part's label."""


def unanswered(sheet_id: int, issue: int, places: Sequence[Place]) -> Marked:
    """Stands in for the attempt of a student who has overrides and no answers."""
    return Marked(sheet_id, issue, places, {}, True, [_NOT_ENTERED] * len(places))


def result_of(
    student: Student,
    attempts: Sequence[Marked],
    overrides: Overrides,
    voids: Collection[str],
    rubric: "Rubric",
) -> Result:
    """`attempts` are oldest first. Those on a replaced sheet count only until the new one is answered."""
    issue = max(attempt.issue for attempt in attempts)
    latest = [attempt for attempt in attempts if attempt.issue == issue]
    # Answers typed in for a file that could not be read take its place, whichever attempt counts.
    counted = [attempt for attempt in latest if not attempt.by_hand or attempt is latest[-1]]
    if rubric.attempt == "first":
        counted = counted[:1]
    elif rubric.attempt == "last" or counted[-1].by_hand:
        counted = counted[-1:]
    results = [_result(student, attempt, overrides, voids, rubric, len(latest)) for attempt in counted]
    return max(reversed(results), key=lambda result: result.points)


def names_of(place: Place) -> tuple[str, ...]:
    """All that `regrade --void` may call this part or its question."""
    return str(place.slot), place.slot_label, place.template, f"{place.template}:{place.part}"


def _result(
    student: Student,
    attempt: Marked,
    overrides: Overrides,
    voids: Collection[str],
    rubric: "Rubric",
    count: int,
) -> Result:
    marks, earned, out_of, complete = {}, _ZERO, _ZERO, True
    for place, mark in zip(attempt.places, attempt.marks, strict=True):
        if voids and any(name in voids for name in names_of(place)):
            marks[place.label] = _VOID
            continue
        if overrides and (own := overrides.get((attempt.issue, place.label))):
            mark = _overridden(mark, place.points, *own)
        marks[place.label] = mark
        earned += mark.points
        out_of += place.points
        complete = complete and mark.verdict != "pending"
    points = min(rubric.total(earned), out_of)
    grade = rubric.grade(points, out_of) if complete and out_of else None
    return Result(
        student,
        attempt.sheet_id,
        attempt.answers,
        marks,
        points,
        out_of,
        complete,
        grade,
        count,
        attempt.places,
    )


def _overridden(mark: Mark, worth: Decimal, points: Decimal, why: str) -> Mark:
    verdict: Verdict = "correct" if points >= worth else "partial" if points > 0 else "wrong"
    kept = points == mark.points and mark.verdict != "pending"
    return replace(mark, override=why) if kept else Mark(verdict, points, mistake=mark.mistake, override=why)


def marks_to_data(marks: Iterable[Mark]) -> list[Any]:
    return [
        [mark.verdict, str(mark.points), mark.feedback, mark.mistake, mark.ambiguous]
        if mark.feedback or mark.mistake or mark.ambiguous
        else [mark.verdict, str(mark.points)]
        for mark in marks
    ]


def marks_from_data(data: list[Any]) -> list[Mark]:
    return [_mark(*row) for row in data]


@lru_cache(maxsize=4096)
def _mark(
    verdict: Verdict, points: str, feedback: str = "", mistake: str = "", ambiguous: bool = False
) -> Mark:
    return Mark(verdict, Decimal(points), feedback, mistake, ambiguous)
