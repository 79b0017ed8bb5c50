"""What an instructor should know when new answers meet earlier ones. Any of these may be just as meant."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from grader.exams.entries import Entry, attempts_from
from grader.exams.folder import ExamFolder
from grader.exams.log import TOTAL
from grader.exams.overrides import students_with_lapsed_overrides
from grader.exams.recording import Recorded, dropped_rows
from grader.exams.results import Result
from grader.marking import format_points

_MOST_NAMED = 10

_SEVERAL_ROWS = "it has several rows for {}, which were taken as attempts in turn. Check the ids."
_BLANKED = (
    "empty cells took the place of earlier answers of {}. If they were only not typed in, "
    "withdraw this import, delete the columns that are to be left alone, and grade the file again."
)
_NOT_COUNTED = (
    "the rubric counts an earlier attempt of {}. If this file corrects it, grade it with --replace."
)
_OUT_OF_ORDER = (
    "the attempt of {} is dated before one that was graded earlier, yet is taken as the later. "
    "To put them in order, withdraw the import that has the newer attempt, and grade its file again."
)
_GONE_BACK = (
    "it repeats older answers of {}, and they count again. If it is only another copy or download, "
    "grade the file in brackets again with --replace, or withdraw this import."
)
_DROPPED = (
    "answers that it once gave for {} still count, though it no longer does. "
    "If they were a mistake, withdraw the import in brackets and grade this file again."
)
_OVERRIDDEN = (
    "your own marks stand over the changed answers of {}. 'grader override --remove' takes one back."
)
_LAPSED = "your own marks for the earlier sheet of {} no longer count, since the new one is answered."
_TOTALS = "it changed the total of {}."


def named(things: Sequence[str]) -> str:
    more = len(things) - _MOST_NAMED
    return ", ".join(things[:_MOST_NAMED]) + (f" and {more:,} more" if more > 0 else "")


def cautions(folder: ExamFolder, recorded: Recorded) -> list[str]:
    whose: dict[str, list[str]] = defaultdict(list)
    for change in recorded.changes:
        if change.label == TOTAL and change.before and change.after:
            before, after = format_points(change.before.points), format_points(change.after.points)
            whose[_TOTALS].append(f"{change.student} (from {before} to {after})")
    repeated = [student for student, new in recorded.new.items() if recorded.earlier[student] or new[1:]]
    for result in folder.results(repeated):
        student = result.student.id
        for caution, labels in _for_student(result, recorded.earlier[student], recorded.new[student]):
            whose[caution].append(f"{student} ({' '.join(labels)})" if labels else student)
    if students := [student for student in students_with_lapsed_overrides(folder) if student in recorded.new]:
        whose[_LAPSED] = students
    return [caution.format(named(students)) for caution, students in whose.items()]


def on_dropped_rows(folder: ExamFolder, source: str, entries: Sequence[Entry]) -> list[str]:
    """Rows since deleted, emptied or given to another student, whose answers are the ones that count."""
    dropped = dropped_rows(folder, source, entries)
    students = []
    for result in folder.results(dropped):
        counting = {(label, text.strip()) for label, text in result.answers.items()}
        if imports := {
            entry.import_id
            for entry in dropped[result.student.id]
            if entry.sheet_id == result.sheet_id and entry.given and entry.given.items() <= counting
        }:
            students.append(f"{result.student.id} (import {' and '.join(map(str, sorted(imports)))})")
    return [_DROPPED.format(named(students))] if students else []


def on_earlier_sheets(folder: ExamFolder, students: Iterable[str]) -> list[str]:
    """For students who have just been given marks by hand."""
    retired = {sheet.id for sheet in folder.issued() if sheet.state == "retired"}
    results = folder.results(sorted(students) if retired else ())
    found = [result.student.id for result in results if result.sheet_id in retired]
    remedy = "To mark the new sheet, grade its answers first."
    return [f"This is for the earlier sheet of {named(found)}. {remedy}"] if found else []


def _for_student(
    result: Result, earlier: Sequence[Entry], new: Sequence[Entry]
) -> Iterator[tuple[str, Sequence[str]]]:
    from grader.lms.attempts import is_later

    attempts = attempts_from([*earlier, *new])
    last, before = attempts[-1], attempts_from(earlier or new[:-1])[-1]
    counts = result.sheet_id == last.sheet_id and result.answers == last.answers
    if last.stamp:
        if earlier and any(is_later(a.stamp, b.stamp) for a, b in pairwise(attempts[-len(new) - 1 :])):
            yield _OUT_OF_ORDER, ()
    elif len(new) > 1:
        yield _SEVERAL_ROWS, ()
    elif not counts and result.sheet_id == last.sheet_id:
        yield _NOT_COUNTED, ()
    if counts and _goes_back(earlier, new[-1]):
        yield _GONE_BACK, [f"over {earlier[-1].source}"]
    if not counts or last.by_hand or before.sheet_id != last.sheet_id:
        return
    old, now = before.given, last.given
    if not last.stamp and (blanked := [label for label in old if label not in now]):
        yield _BLANKED, blanked
    changed = [label for label in result.marks if old.get(label) != now.get(label)]
    if overridden := [label for label in changed if result.marks[label].override is not None]:
        yield _OVERRIDDEN, overridden


def _goes_back(earlier: Sequence[Entry], entry: Entry) -> bool:
    """Whether it repeats what another file has since corrected. Between dated attempts, the dates decide."""
    if not earlier or entry.replaces or earlier[-1].source == entry.source:
        return False
    dated = entry.stamp and earlier[-1].stamp
    repeats = any(old.content == entry.content for old in earlier[:-1])
    return repeats and not dated and earlier[-1].content != entry.content
