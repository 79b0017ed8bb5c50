"""Marking by hand in bulk: a table of the answers that await a person, and reading it back filled in."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from grader.api.cautions import on_earlier_sheets
from grader.api.grading import Grades, marks_so_far
from grader.api.outcome import Outcome, PathName
from grader.base.errors import GraderError, suggest
from grader.base.wording import counted
from grader.exams.folder import ExamFolder
from grader.exams.log import Change
from grader.exams.overrides import read_points, set_override
from grader.exams.results import Result
from grader.exams.sheet_rows import Place
from grader.marking import json_points
from grader.tables.reading import read_table
from grader.tables.table import HEADING_ROWS, Row, Table
from grader.tables.writing import Cell, write_table

_ROLES = {
    "student": ("student", "id", "studentid", "email", "username"),
    "label": ("label", "part", "question"),
    "points": ("points", "mark", "marks", "score"),
    "why": ("why", "reason", "comment"),
    "": ("name", "answer", "note", "outof", "status", "grade"),
}
_ROLE_OF = {heading: role for role, headings in _ROLES.items() for heading in headings}


@dataclass(frozen=True)
class _Given:
    where: str
    student: str
    label: str
    points: str
    why: str
    in_grades: bool  # a cell of grades.csv, which is the instructor's own only if they changed it


def awaiting(results: Sequence[Result]) -> Iterator[tuple[Result, Place]]:
    """The parts that are pending or unreadable, with like ones together."""
    found = [
        (result, place)
        for result in results
        for place in result.places
        if result.marks[place.label].verdict in ("pending", "unreadable")
        and result.marks[place.label].override is None
    ]
    return iter(sorted(found, key=lambda pair: (pair[1].slot, pair[1].template, pair[1].slot_label)))


def write_review_table(folder: PathName, out: PathName) -> Outcome:
    path = Path(out)
    if path.exists():
        raise GraderError("this file exists, and may hold marks", "Give --out another name.", str(path))
    rows: list[list[Cell]] = []
    for result, place in awaiting(list(ExamFolder(Path(folder)).results())):
        student, label = result.student, place.label
        answer, note = result.answers.get(label, ""), result.marks[label].feedback
        rows.append([student.id, student.name, label, answer, note, json_points(place.points), "", ""])
    write_table(path, [["student", "name", "label", "answer", "note", "out_of", "points", "why"], *rows])
    return Outcome(path, len(rows))


def override_from_table(
    folder: PathName, table: PathName, why: str = "", encoding: str | None = None, sheet: str | None = None
) -> Grades:
    """The columns are student, label, points and why; or student and a column of points to each label."""
    exam = ExamFolder(Path(folder))
    read = read_table(Path(table), encoding, sheet, _rating)
    directory = exam.directory()
    problems: list[str] = []
    done: dict[tuple[str, str], Decimal] = {}
    changes: list[Change] = []
    with exam.store.writing():
        for given in _marks_in(read, exam.labels(), problems):
            try:
                student, points = directory.named(given.student).id, read_points(given.points)
                if done.setdefault((student, given.label), points) != points:
                    raise GraderError(f"{given.label} of {student} has other points above", "Keep one row.")
                mark = given.in_grades and (result := exam.result(student)) and result.marks.get(given.label)
                if mark and mark.points == points and mark.verdict != "pending":
                    continue
                reason = given.why or why or "Marked by hand."
                changes += set_override(exam, student, given.label, points, reason)
            except GraderError as error:
                if error.where:
                    raise
                problems.append(f"{given.where}: {error}")
    notice = f"{read.where}: read {counted(len(done), 'mark')}."
    return marks_so_far(
        exam, problems, [*read.notices, notice, *on_earlier_sheets(exam, {who for who, _ in done})], changes
    )


def _key(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading).casefold()


def _rating(cells: Sequence[str]) -> int:
    return sum(_key(cell) in _ROLE_OF for cell in cells) * (len(cells) > 1)


def _marks_in(table: Table, labels: Sequence[str], problems: list[str]) -> Iterator[_Given]:
    header = max(table.rows[:HEADING_ROWS], key=lambda row: _rating(row.cells))
    keys = [_key(cell) for cell in header.cells]
    column = {role: index for index, key in reversed([*enumerate(keys)]) if (role := _ROLE_OF.get(key))}
    wide = {index: key for index, key in enumerate(keys) if key in labels}
    if "student" not in column or not (wide or {"label", "points"} <= {*column}):
        remedy = "Head the columns student, label, points and why. 'grader review' writes such a table."
        raise GraderError("these are not the headings of a table of marks", remedy, table.at(header))
    problems += [
        f"{table.at(header)}: the column '{cell[:80]}' was not read. {suggest(cell, [*labels, *column])}"
        for key, cell in zip(keys, header.cells, strict=True)
        if key and key not in _ROLE_OF and key not in labels
    ]

    def text(row: Row, role: str) -> str:
        return row.cell(column.get(role)).strip()

    for row in table.rows[table.rows.index(header) + 1 :]:
        if row.fault:
            problems.append(f"{table.at(row)}: {row.fault}")
            continue
        for index, label in (wide or {column["points"]: _key(text(row, "label"))}).items():
            if row.cell(index).strip():
                student, why = text(row, "student"), text(row, "why")
                yield _Given(
                    table.at(row), student, label, row.cell(index), why, bool(wide) and "outof" in keys
                )
