"""What an LMS wants of a file of grades. Each LMS's module describes its own."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from grader.exams.students import IdentifierKind, Student
from grader.lms.layout import Format, Layout
from grader.tables.table import Row
from grader.tables.writing import Cell

Rows = list[list[Cell]]


@dataclass(frozen=True, slots=True)
class Item:
    """A column of a download that takes grades."""

    column: int
    title: str
    points: Decimal | None = None  # None where the download does not say
    comments: int | None = None  # the column for feedback
    caution: str = ""  # why the LMS may not take its grades as points


@dataclass(frozen=True)
class Upload:
    name: str
    downloads: tuple[Format, ...]  # those that can be filled in
    items: Callable[[Layout], list[Item]]
    fresh: Callable[[Sequence[tuple[Student, Decimal]], str, Decimal], Rows]  # a table without a download
    fresh_advice: str
    encode: Callable[[Rows, str], bytes]  # given the file name's suffix
    preamble: Callable[[Layout], list[Row]] = lambda layout: []  # rows to keep below the headings
    keeps: Callable[[Layout, int], bool] = lambda layout, column: True
    warning: Callable[[Layout, Row], str] = lambda layout, row: ""
    suffixes: tuple[str, ...] = (".csv", ".txt")  # of the files that it takes
    capped: bool = False  # it refuses a grade outside the item's range


def number_in(text: str) -> Decimal | None:
    """A grade or a maximum, with either decimal mark: `1,000.00`, `10,5`. A lone mark never groups."""
    text = re.sub(r"[\s']", "", text)
    found = re.fullmatch(r"(-?\d[\d.,]{0,20}?)(?:[.,](\d{1,9}))?", text)
    return Decimal(f"{re.sub('[.,]', '', found[1])}.{found[2] or 0}") if found else None


def alias(student: Student, kind: IdentifierKind) -> str:
    return next((found.value for found in student.aliases if found.kind == kind), "")


def id_number(student: Student) -> str:
    """The student's id, unless it only stands in for one."""
    stand_ins = {student.email, alias(student, "username")}
    return "" if student.id in stand_ins or student.id.startswith(("canvas-", "participant-")) else student.id
