"""A class list out of any table that names the students."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace

from grader.base import limits
from grader.base.errors import GraderError
from grader.exams.students import Identifier, Student
from grader.lms.formats import no_identifier
from grader.lms.headings import IGNORE
from grader.lms.layout import KINDS, Findings, Layout
from grader.tables.table import Row

_STAFF = re.compile(r"teacher|instructor|lecturer|professor|tutor|assistant|manager|observer|designer|\bta\b")
_SUMMARY = re.compile(
    r"(?:total|average)\b.*|(?:mean|count)\b[^a-z]*|\d+ (?:students|rows|records)\b.*", re.IGNORECASE
)
_ID_ORDER = ("id", "any", "email", "username", "canvas", "moodle-participant")


@dataclass(frozen=True, slots=True)
class Roster:
    students: tuple[Student, ...]
    notices: tuple[str, ...] = ()
    problems: tuple[str, ...] = ()


def roster_from(layout: Layout, findings: Findings) -> Roster:
    layout = with_names_told_from_ids(layout)
    if not {*KINDS} & {*layout.roles}:
        raise no_identifier(layout, "id")
    if len(layout.body) > limits.STUDENTS:
        raise GraderError(
            f"it is over the limit of {limits.STUDENTS:,} students", "Split it.", layout.table.where
        )
    listed = [
        (row, student) for row in layout.usable_rows(findings) if (student := _student(layout, row, findings))
    ]
    listed = _without_repeats(layout, listed, findings)
    if not listed:
        reason = f" ({findings.problems[0].rstrip('.')})" if findings.problems else ""
        raise GraderError(f"it lists no students{reason}", "Give each student a row.", layout.table.where)
    _note_other_ids(layout, listed, findings)
    _note_lost_zeros(layout, listed, findings)
    return Roster(tuple(student for _, student in listed), tuple(findings.notices), tuple(findings.problems))


def with_names_told_from_ids(layout: Layout) -> Layout:
    """A column headed `student` holds the names if another identifies them and its cells read as names."""
    if "student" not in layout.roles or not {"id", "email", "username"} & {*layout.roles}:
        return layout
    cells = [text for row in layout.body[:200] if (text := layout.text(row, "student"))]
    if any(re.search(r"[\d@]", text) for text in cells) and not all(" " in text for text in cells):
        return layout
    if "id" not in layout.roles and all(text.isascii() and " " not in text for text in cells):
        return layout
    role = IGNORE if "name" in layout.roles else "name"
    return replace(layout, roles=tuple(role if old == "student" else old for old in layout.roles))


def _student(layout: Layout, row: Row, findings: Findings) -> Student | None:
    where, name, role = layout.table.at(row), layout.name(row), layout.text(row, "role").casefold()
    identifiers = layout.identifiers(row)
    filled = [cell.strip() for cell in row.cells if cell.strip()]
    if _STAFF.search(role) and "student" not in role.replace("student assistant", ""):
        findings.notices.append(f"{where}: left out {name or filled[0]}, whose role is {role}.")
    elif len(identifiers) < 2 and (_SUMMARY.fullmatch(filled[0]) or _is_remark(layout, filled)):
        findings.notices.append(f"{where}: left out '{filled[0][:60]}', which is not a student.")
    elif not identifiers:
        findings.problems.append(f"{where}: '{name or filled[0]}' has no id or email. Add one.")
    elif spoilt := layout.spoilt_id(row):
        findings.problems.append(spoilt_id_problem(where, spoilt))
    else:
        return student_known_by(identifiers, name)
    return None


def student_known_by(seen: Iterable[Identifier], name: str) -> Student:
    identifiers = sorted(seen, key=lambda found: _ID_ORDER.index(found.kind))
    main = identifiers[0]
    email = next((found.value for found in identifiers if found.kind == "email"), "")
    if not email and main.kind in ("id", "any", "username") and "@" in main.value:
        email = main.value
    aliases = tuple(found for found in identifiers if found.kind not in ("id", "any", "email"))
    # An LMS's own number can equal a classmate's real id, so it never stands as one.
    own = {"canvas": "canvas-", "moodle-participant": "participant-"}.get(main.kind, "")
    return Student(own + main.value, name, email, aliases)


def spoilt_id_problem(where: str, text: str) -> str:
    return (
        f"{where}: a spreadsheet has turned the id into '{text}', so the row was not read. "
        "Use the original download, or format the column as text and type the id again."
    )


def _is_remark(layout: Layout, filled: list[str]) -> bool:
    return len(filled) == 1 < len(layout.roles) and (filled[0].count(" ") > 1 or filled[0].startswith("#"))


def _without_repeats(
    layout: Layout, listed: list[tuple[Row, Student]], findings: Findings
) -> list[tuple[Row, Student]]:
    kept: dict[str, tuple[Row, Student]] = {}
    owners: dict[Identifier, Row] = {}
    for row, student in listed:
        where = layout.table.at(row)
        if student.id in kept:
            first, same = kept[student.id]
            if same == student:
                findings.notices.append(f"{where}: left out a repeat of row {first.number} ({student.id}).")
            else:
                findings.problems.append(
                    f"{where}: the id '{student.id}' is also in row {first.number}, so "
                    f"{student.name or 'this row'} was left out. Give each student an id of their own."
                )
            continue
        kept[student.id] = row, student
        for kind, value in (Identifier("email", student.email), *student.aliases):
            other = owners.setdefault(Identifier(kind, value.casefold()), row)
            if value and other is not row:
                findings.notices.append(
                    f"{where}: '{value}' is also in row {other.number}, so it cannot tell them apart."
                )
    return list(kept.values())


def _note_other_ids(layout: Layout, listed: list[tuple[Row, Student]], findings: Findings) -> None:
    if "id" not in layout.roles:
        return
    lacking = [(row, student) for row, student in listed if not layout.text(row, "id").strip("#-")]
    if len(lacking) == len(listed):
        findings.notices.append(
            f"{layout.table.where}: the id column is empty, so ids are like '{listed[0][1].id}'."
        )
        return
    findings.notices += [
        f"{layout.table.at(row)}: {student.name or 'this row'} has no id, and is known as '{student.id}'. "
        "Delete the row if this is not a student."
        for row, student in lacking
    ]


def _note_lost_zeros(layout: Layout, listed: list[tuple[Row, Student]], findings: Findings) -> None:
    numbers = [(row, student.id) for row, student in listed if student.id.isdecimal()]
    lengths = Counter(len(text) for _, text in numbers)
    full = max(lengths, default=0)
    if full < 5 or 2 * lengths[full] < len(numbers):
        return
    findings.notices += [
        f"{layout.table.at(row)}: the id '{text}' is shorter than the others. If it should be "
        f"'{text.zfill(full)}', a spreadsheet dropped its leading zeros: use the original download."
        for row, text in numbers
        if len(text) < full and not text.startswith("0")
    ]
