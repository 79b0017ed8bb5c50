"""Brightspace's grade export and assignment files."""

import re
from collections.abc import Sequence
from decimal import Decimal

from grader.exams.students import Student
from grader.lms.headings import heading_key
from grader.lms.layout import Format, Layout, Sender
from grader.lms.uploads import Item, Rows, Upload, alias, id_number, number_in
from grader.tables.table import Row
from grader.tables.writing import table_bytes

_SUBMISSION = re.compile(r"(\d+)-\d+ - (.+?) - (.*\d{4}.*)", re.S)


def submission_owner(part: str) -> Sender | None:
    """Only the name: the numbers before it are in no other download."""
    found = _SUBMISSION.fullmatch(part)
    return Sender(None, found[2], found[3], found[1]) if found else None


def _is_gradebook(headings: Sequence[str]) -> bool:
    return any(heading_key(text) in ("orgdefinedid", "endoflineindicator") for text in headings)


def _demo_student(layout: Layout, row: Row) -> str:
    return "Brightspace's demo student" if layout.name(row).casefold() == "zzdemo zzstudent" else ""


def _items(layout: Layout) -> list[Item]:
    items = []
    for column, heading in enumerate(layout.header.cells):
        if found := re.fullmatch(r"(.*) Points Grade\s*(<.*>)?", heading.strip(), re.S):
            points = re.search(r"MaxPoints:\s*([\d.,]+)", found[2] or "")
            if not re.match(r"<(?:Formula|Calculated)", found[2] or ""):
                items.append(Item(column, found[1], number_in(points[1]) if points else None))
    return items


def _is_imported(layout: Layout, column: int) -> bool:
    """Its import takes no names, emails, weighted grades or totals."""
    heading = layout.header.cells[column]
    graded = re.search(r" (?:Points Grade|Text Grade|Grade Symbol)\b(?! <(?:Formula|Calculated))", heading)
    return bool(graded) or layout.roles[column] in ("id", "username")


def _fresh(grades: Sequence[tuple[Student, Decimal]], title: str, out_of: Decimal) -> Rows:
    numbered = all(id_number(one) for one, _ in grades)
    rows: Rows = [
        [one.id if numbered else alias(one, "username") or one.id, points] for one, points in grades
    ]
    return [
        ["OrgDefinedId" if numbered else "Username", f"{title} Points Grade"],
        *rows,
    ]


def _encode(rows: Rows, suffix: str) -> bytes:
    ended = [[*rows[0], "End-of-Line Indicator"], *([*row, "#"] for row in rows[1:])]
    return table_bytes(ended, separator="\t" if suffix == ".tsv" else ",", encoding="utf-8")


GRADEBOOK = Format("Brightspace's grade export", _is_gradebook, aside=_demo_student, id_prefix="#")
UPLOAD = Upload(
    "Brightspace",
    (GRADEBOOK,),
    _items,
    _fresh,
    "In Brightspace's import, allow a new grade item unless one has exactly the column's title.",
    _encode,
    keeps=_is_imported,
    suffixes=(".csv", ".tsv", ".txt"),
)
