"""The instructor's own marks."""

import re
from decimal import Decimal

from grader.base.errors import GraderError, suggest
from grader.exams.folder import ExamFolder
from grader.exams.log import Change, logging_changes, note
from grader.exams.results import names_of
from grader.marking import format_points

_WIDE = {code + 0xFEE0: code for code in range(ord("!"), ord("~"))}  # as East Asian keyboards type


def read_points(text: str) -> Decimal:
    tidy = text.translate(_WIDE).strip().replace("\u2212", "-").replace(",", ".")
    if not re.fullmatch(r"[-+]?(\d{1,6}\.?\d{0,4}|\.\d{1,4})", tidy):
        raise GraderError(f"'{text[:40]}' is not a number of points", "Write a number such as 1.5.")
    return Decimal(tidy)


def overridden_labels(folder: ExamFolder, student: str) -> list[str]:
    rows = folder.store.rows("SELECT label FROM overrides WHERE student = ? ORDER BY label", student)
    return [label for (label,) in rows]


def students_with_lapsed_overrides(folder: ExamFolder) -> list[str]:
    """Those whose overrides are all for a sheet older than one that they have answered."""
    rows = folder.store.rows(
        "SELECT student FROM overrides GROUP BY student HAVING max(issue) < (SELECT max(issue) FROM attempts "
        "JOIN sheets ON sheet = sheets.id WHERE attempts.student = overrides.student)"
    )
    return [student for (student,) in rows]


def set_override(
    folder: ExamFolder, student: str, label: str, points: Decimal | None, why: str
) -> list[Change]:
    """With no points, the override is removed and the rubric's mark stands again."""
    if not why.strip():
        raise GraderError("an override needs its reason", "Say why; the student sees it in the feedback.")
    store, label = folder.store, re.sub(r"[\s()]", "", label).lower()
    with store.writing():
        result, current = folder.result(student), folder.issued_to(student)
        if current is None:
            raise GraderError(
                f"{student} has no sheet yet", "Run 'grader generate' again to finish the folder."
            )
        has_answers = store.value("SELECT 1 FROM attempts WHERE student = ?", student)
        sheet_id = result.sheet_id if result and (has_answers or points is None) else current.id
        places = {place.label: place for place in folder.places(sheet_id)}
        worth = {own: place.points for own, place in places.items()}
        if label not in worth:
            raise GraderError(f"the sheet of {student} has no part '{label}'", suggest(label, worth))
        if points is not None and not 0 <= points <= worth[label]:
            most = format_points(worth[label])
            raise GraderError(f"{label} is marked out of {most}", f"Give from 0 to {most} points.")
        if points is not None and {*names_of(places[label])} & {*folder.voids}:
            raise GraderError(
                f"{label} is void and counts for nobody", "Bring it back with 'grader regrade --unvoid'."
            )
        place = (student, store.value("SELECT issue FROM sheets WHERE id = ?", sheet_id), label)
        condition = "student = ? AND issue = ? AND label = ?"
        old = store.rows(f"SELECT points, why FROM overrides WHERE {condition}", *place)
        if points is None and not old:
            raise GraderError(f"{label} of {student} has no override to remove")
        if [(Decimal(given), reason) for given, reason in old] == [(points, why)]:
            return []
        with logging_changes(folder, "override", why, [student], first_too=True) as changes:
            store.rows(f"DELETE FROM overrides WHERE {condition}", *place)
            if points is not None:
                store.insert("INSERT INTO overrides VALUES (?, ?, ?, ?, ?)", *place, str(points), why)
        if not changes:
            note(
                folder,
                "override",
                why if points is None else f"{format_points(points)}: {why}",
                student,
                label,
            )
    return changes
