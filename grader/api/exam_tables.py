"""The tables in an exam folder: a blank one for responses, and the grades."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from io import BytesIO
from pathlib import Path

from grader.base.files import write_whole
from grader.exams.folder import ExamFolder
from grader.exams.results import Result
from grader.marking import json_points
from grader.tables.writing import Cell, table_bytes, write_table

GRADES = "grades.csv"
BLANK_RESPONSES = Path("instructor", "responses.csv")


def write_blank_responses(folder: ExamFolder) -> list[str]:
    """As CSV, and as a workbook whose cells keep what is typed as text. One that has been filled in stays."""
    labels, students, notices = folder.labels(), folder.students(), []
    blank = [""] * len(labels)
    tables: dict[Path, list[list[str]]] = {
        BLANK_RESPONSES: [["student", *labels], *([student.id, *blank] for student in students)],
        BLANK_RESPONSES.with_suffix(".xlsx"): [
            ["student", "name", *labels],
            *([student.id, student.name, *blank] for student in students),
        ],
    }
    for name, rows in tables.items():
        path, setting = folder.path / name, f"blank {name.name}"
        content = _digest(repr(rows).encode())
        written: dict[str, str] = folder.store.setting(setting, {})  # each file's digest, and its content's
        held = written.get(_digest(path.read_bytes())) if path.is_file() else ""
        if held is None and content not in written.values():
            notices.append(f"{path} has been edited, so it was left as it is. Add any new students to it.")
        elif held is not None and held != content:
            data = table_bytes(rows, xlsx=path.suffix == ".xlsx")
            with folder.store.writing():
                folder.store.set(setting, {**folder.store.setting(setting, {}), _digest(data): content})
            write_whole(path, data)
    return notices


def write_grades(folder: ExamFolder, results: Sequence[Result]) -> None:
    write_table(folder.path / GRADES, grade_rows(folder, results))


def is_grades_table(path: Path) -> bool:
    """Whether it is a grades.csv, by whatever name."""
    try:
        with path.open("rb") if path.is_file() else BytesIO() as file:
            return bool(re.match(rb"\W*student\W+name\W+points\W+out_of\W", file.read(80)))
    except OSError:
        return False


def grade_rows(folder: ExamFolder, results: Sequence[Result]) -> Iterator[list[Cell]]:
    """A row for every student. What has not been marked is empty, not zero."""
    labels, by_student = folder.labels(), {result.student.id: result for result in results}
    graded = any(result.grade for result in results)
    yield ["student", "name", "points", "out_of", *["grade"] * graded, "status", *labels]
    for student in folder.students():
        result = by_student.get(student.id)
        if result is None:
            yield [
                student.id,
                student.name,
                None,
                None,
                *[None] * graded,
                "no submission",
                *[None] * len(labels),
            ]
            continue
        marked = {
            label: mark for label, mark in result.marks.items() if mark.verdict not in ("pending", "void")
        }
        pending = [label for label, mark in result.marks.items() if mark.verdict == "pending"]
        yield [
            student.id,
            student.name,
            json_points(result.points) if marked or not pending else None,
            json_points(result.out_of),
            *[result.grade] * graded,
            f"pending: {' '.join(pending)}" if pending else "complete",
            *(json_points(marked[label].points) if label in marked else None for label in labels),
        ]


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]
