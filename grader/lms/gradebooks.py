"""Files of grades for an LMS: a new table, or the instructor's own download with one column filled in.

A student with no grade gets no row, because in every LMS a blank cell can erase a grade.
"""

import html
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from grader.base.errors import GraderError, suggest
from grader.exams.directory import Directory, Match
from grader.exams.results import Result
from grader.exams.students import Student
from grader.lms import blackboard, brightspace, canvas, moodle
from grader.lms.formats import PLAIN
from grader.lms.headings import heading_key
from grader.lms.layout import Findings, Layout
from grader.lms.uploads import Item, Rows, Upload, number_in
from grader.marking.points import format_points
from grader.tables.table import Row
from grader.tables.writing import Cell, Figure

UPLOADS = {
    "moodle": moodle.UPLOAD,
    "canvas": canvas.UPLOAD,
    "blackboard": blackboard.UPLOAD,
    "brightspace": brightspace.UPLOAD,
}

_FIGURE = re.compile(r"-(?:[\d.,]+ ?%?)?")
_CLOSING = "(End of marks.)"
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


def grade_of(result: Result, title: str) -> Grade:
    """With a comment of the total, then a line to each part."""
    lines = [f"{title}: {format_points(result.points)} / {format_points(result.out_of)}"]
    for place in result.places:
        mark = result.marks[place.label]
        if mark.verdict != "void":
            earned = f"{format_points(mark.points)} / {format_points(place.points)}"
            lines.append(" ".join(f"{place.label}: {earned}, {mark.verdict}. {mark.feedback}".split()))
    return Grade(result.student, result.points, result.out_of, tuple(lines))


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
    directory: Directory,
    title: str | None,
    out_of: Decimal | None,
    findings: Findings,
) -> Filled:
    item = _choose_item(upload, layout, title)
    out_of = _maximum(item, out_of, grades[0].out_of, layout.table.where, findings)
    if item.caution:
        findings.notices.append(f"{layout.table.where}: {item.caution}")
    comma = any(re.fullmatch(r"\d+,\d\d", cell) for row in layout.body for cell in row.cells[item.column :])
    rows = [_copied(layout, row) for row in (layout.header, *upload.preamble(layout))]
    graded, replaced = [], []
    by_id = {grade.student.id: grade for grade in grades}
    for row, student in rows_of(layout, [grade.student for grade in grades], directory, findings):
        grade = by_id[student.id]
        where, old = layout.table.at(row), row.cell(item.column).strip()
        if old.casefold() in _EXCUSED:
            findings.notices.append(f"{where}: {described(grade.student)} is excused, and stays so.")
            continue
        points = _scaled(grade, out_of, upload, findings)
        if number_in(old) not in (None, points):
            replaced.append(f"{described(student)}, {old} by {points}")
        if warning := upload.warning(layout, row):
            findings.notices.append(f"{where}: {warning}")
        cells = _copied(layout, row)
        cells[item.column] = Figure(str(points).replace(".", "," if comma else "."))
        if item.comments is not None and grade.comment:
            cells[item.comments] = _with_comment(row.cell(item.comments), grade.comment)
        rows.append(cells)
        graded.append(grade.student.id)
    if replaced:
        findings.notices.append(f"These grades in '{item.title}' are replaced: {'; '.join(replaced)}.")
    kept = [c for c in range(len(layout.roles)) if c == item.column or upload.keeps(layout, c)]
    return Filled([[row[column] for column in kept] for row in rows], item.title, out_of, tuple(graded))


def rows_of(
    layout: Layout, students: Sequence[Student], directory: Directory, findings: Findings
) -> list[tuple[Row, Student]]:
    """The download's row for each of these students. One with no row, or with two, is reported."""
    wanted = {student.id for student in students}
    owned = []
    for row in layout.usable_rows(Findings(problems=findings.problems)):
        identifiers = layout.identifiers(row)
        # Participant numbers belong to one assignment, and the roster may be from another.
        lasting = [found for found in identifiers if found.kind != "moodle-participant"]
        match = directory.find(lasting, layout.name(row)) if lasting else Match()
        if not match.student and not match.is_conflict and len(lasting) < len(identifiers):
            match = directory.find(identifiers, layout.name(row))
        if match.is_conflict:
            findings.problems.append(f"{layout.table.at(row)}: {match.doubt}")
        elif match.student and match.student.id in wanted:
            owned.append((row, match.student))
            findings.notices += [f"{layout.table.at(row)}: {match.doubt}"] if match.doubt else []
    counts = Counter(student.id for _, student in owned)
    for student in students:
        if (count := counts[student.id]) != 1:
            findings.problems.append(
                f"{layout.table.where}: {described(student)} is in {count or 'none'} of its rows, and was "
                "left out. Use a fresh download that has the id or email that the roster has."
            )
    return [(row, student) for row, student in owned if counts[student.id] == 1]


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
        if asked and item.points and asked != item.points:
            raise GraderError(
                f"'{item.title}' is out of {item.points.normalize():f}, not {asked.normalize():f}",
                "Leave out --out-of.",
                where,
            )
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
    """The instructor's own comment, then ours in place of any that an earlier upload left.

    Moodle's download drops the line breaks, so only the closing words tell where ours ended.
    """
    ours = "<br>".join(html.escape(line, quote=False).replace("\\", "&#92;") for line in (*lines, _CLOSING))
    titles = (line.rpartition(": ")[0] for line in (lines[0], ours.partition("<br>")[0]))
    earlier = rf"(?:{'|'.join(map(re.escape, titles))}): -?[\d.]+ / \d.*?{re.escape(_CLOSING)}"
    pieces = re.split(rf"(?:<br ?/?>)?{earlier}(?:<br ?/?>)?", old, flags=re.DOTALL)
    return "<br>".join([*filter(None, map(str.strip, pieces)), ours])
