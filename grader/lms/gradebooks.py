"""Files of grades for an LMS: a new table, or the instructor's own download with one column filled in.

A student with no grade gets no row, because in every LMS a blank cell can erase a grade.
"""

import html
import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from grader.base.errors import GraderError, suggest
from grader.exams.students import Identifier, Student
from grader.lms import blackboard, brightspace, canvas, moodle
from grader.lms.formats import PLAIN
from grader.lms.headings import heading_key
from grader.lms.layout import Findings, Layout
from grader.lms.uploads import Item, Rows, Upload, number_in
from grader.tables.table import Row
from grader.tables.writing import Cell, Figure

UPLOADS = {
    "moodle": moodle.UPLOAD,
    "canvas": canvas.UPLOAD,
    "blackboard": blackboard.UPLOAD,
    "brightspace": brightspace.UPLOAD,
}

Finder = Callable[[tuple[Identifier, ...], str], str | None]
"""The id of the student whom a row's identifiers and name mean, if it is certain."""

_FIGURE = re.compile(r"-(?:[\d.,]+ ?%?)?")
_EXCUSED = {"ex", "excused", "exempt"}


@dataclass(frozen=True, slots=True)
class Grade:
    student: Student
    points: Decimal
    out_of: Decimal
    comment: tuple[str, ...] = ()  # lines of plain text


@dataclass(frozen=True, slots=True)
class Filled:
    rows: Rows
    item: str
    out_of: Decimal
    graded: tuple[str, ...]  # students' ids


def upload_for(lms: str) -> Upload:
    if upload := UPLOADS.get(lms.casefold()):
        return upload
    raise GraderError(f"there is no gradebook for '{lms}'", suggest(lms, UPLOADS))


def fresh_table(
    upload: Upload, grades: Sequence[Grade], title: str, out_of: Decimal | None, findings: Findings
) -> Filled:
    out_of = out_of or grades[0].out_of
    scaled = [(grade.student, _scaled(grade, out_of, upload, findings)) for grade in grades]
    findings.notices.append(upload.fresh_advice)
    graded = tuple(grade.student.id for grade in grades)
    return Filled(upload.fresh(scaled, title, out_of), title, out_of, graded)


def fill_download(
    upload: Upload,
    layout: Layout,
    grades: Sequence[Grade],
    find: Finder,
    title: str | None,
    out_of: Decimal | None,
    findings: Findings,
) -> Filled:
    item = _choose_item(upload, layout, title)
    out_of = _maximum(item, out_of, grades[0].out_of, layout.table.where, findings)
    comma = any(re.fullmatch(r"\d+,\d\d", cell) for row in layout.body for cell in row.cells[item.column :])
    rows = [_copied(layout, row) for row in (layout.header, *upload.preamble(layout))]
    graded = []
    for row, grade in rows_of(layout, {grade.student.id: grade for grade in grades}, find, findings):
        where, old = layout.table.at(row), row.cell(item.column).strip()
        if old.casefold() in _EXCUSED:
            findings.notices.append(f"{where}: {described(grade.student)} is excused, and stays so.")
            continue
        points = _scaled(grade, out_of, upload, findings)
        if number_in(old) not in (None, points):
            findings.notices.append(f"{where}: {described(grade.student)} had {old}, and now gets {points}.")
        if warning := upload.warning(layout, row):
            findings.notices.append(f"{where}: {warning}")
        cells = _copied(layout, row)
        cells[item.column] = Figure(str(points).replace(".", "," if comma else "."))
        if item.comments is not None and grade.comment:
            cells[item.comments] = _with_comment(row.cell(item.comments), grade.comment)
        rows.append(cells)
        graded.append(grade.student.id)
    kept = [c for c in range(len(layout.roles)) if c == item.column or upload.keeps(layout, c)]
    return Filled([[row[column] for column in kept] for row in rows], item.title, out_of, tuple(graded))


def rows_of(
    layout: Layout, grades: Mapping[str, Grade], find: Finder, findings: Findings
) -> list[tuple[Row, Grade]]:
    """The download's row for each grade. A student with none, or with two, is reported."""
    rows = layout.usable_rows(Findings(problems=findings.problems))
    owners = [(row, find(layout.identifiers(row), layout.name(row))) for row in rows]
    counts = Counter(owner for _, owner in owners)
    for student, grade in grades.items():
        if counts[student] != 1:
            fault = f"is in {counts[student]} rows" if counts[student] else "is in none of its rows"
            findings.problems.append(
                f"{layout.table.where}: {described(grade.student)} {fault}, and was left out. "
                "Check that the download has the id or email that the roster has."
            )
    return [(row, grades[owner]) for row, owner in owners if owner in grades and counts[owner] == 1]


def described(student: Student) -> str:
    return f"{student.name} ({student.id})" if student.name else student.id


def _choose_item(upload: Upload, layout: Layout, title: str | None) -> Item:
    where = layout.table.where
    if layout.format is not PLAIN and layout.format not in upload.downloads:
        wanted = " or ".join(form.name for form in upload.downloads)
        raise GraderError(f"this looks like {layout.format.name}", f"Give --into {wanted}.", where)
    items, headings = upload.items(layout), layout.header.cells
    if not items:
        raise GraderError(
            f"it has no column that {upload.name} takes grades in",
            f"Make the item in {upload.name} and download its gradebook again, or leave out --into.",
            where,
        )
    key = heading_key(title or "")
    exact = [item for item in items if title == headings[item.column].strip()]
    named = [item for item in items if key in (heading_key(item.title), heading_key(headings[item.column]))]
    chosen = (exact or named) if title else items
    if len(chosen) == 1:
        return chosen[0]
    titles = Counter(item.title for item in items)
    names = [item.title if titles[item.title] == 1 else headings[item.column] for item in chosen or items]
    what = "it has several columns of grades" if chosen else f"it has no column of grades called '{title}'"
    flags = ", ".join(f'--item "{name}"' for name in names[:40])
    raise GraderError(what, f"Choose one with {flags}.", where)


def _maximum(item: Item, asked: Decimal | None, total: Decimal, where: str, findings: Findings) -> Decimal:
    if asked or item.points:
        return asked or item.points or total
    findings.notices.append(
        f"{where} gives no maximum for '{item.title}', so the grades are out of the exam's "
        f"{total.normalize():f}. If the item is out of something else, add --out-of with that number."
    )
    return total


def _scaled(grade: Grade, out_of: Decimal, upload: Upload, findings: Findings) -> Decimal:
    exact = grade.points * out_of / grade.out_of if grade.out_of else Decimal(0)
    points = exact.quantize(Decimal("0.01"), ROUND_HALF_UP) + 0  # adding nothing turns -0.00 into 0.00
    allowed = min(max(points, Decimal("0.00")), out_of) if upload.capped else points
    if allowed != points:
        findings.notices.append(
            f"{described(grade.student)} has {points}, which {upload.name} would refuse, and gets {allowed}."
        )
    return allowed


def _copied(layout: Layout, row: Row) -> list[Cell]:
    cells = (row.cell(column) for column in range(len(layout.roles)))
    return [Figure(cell) if _FIGURE.fullmatch(cell) else cell for cell in cells]


def _with_comment(old: str, lines: Sequence[str]) -> str:
    """The instructor's own comment, then ours in place of any that an earlier upload left."""
    ours = "<br>".join(html.escape(line, quote=False).replace("\\", "&#92;") for line in lines)
    opening = ours.partition(": ")[0] + ": "
    theirs = old.partition(opening)[0].removesuffix("<br>").strip()
    return f"{theirs}<br>{ours}" if theirs else ours
