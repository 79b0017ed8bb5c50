"""Blackboard's downloads: the Grade Center, test results (long or wide), and assignment files."""

import codecs
import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from grader.exams.students import Identifier, Student
from grader.lms.headings import IGNORE, heading_key, known_role
from grader.lms.layout import Format, Layout, Reply, Sender
from grader.lms.uploads import Item, Rows, Upload, alias, id_number, number_in
from grader.tables.markup import plain_text
from grader.tables.table import Row
from grader.tables.writing import table_bytes

_SUBMISSION = re.compile(r"[^_]*_(.+?)_attempt_\d{4}(?:-\d\d){5}(_.*|\.txt)", re.S)
_MOST_WORDS = 6  # in a username
_NOT_POINTS = re.compile(r"\b(?:Percentage|Letter|Text|Complete/Incomplete)\b")
_DISPLAY = (
    "Blackboard shows '{}' as {}, and may not read these grades as points. "
    "Set the column's primary display to Score and download it again."
)


def submission_owner(file_name: str) -> Sender | None:
    """The assignment's title comes before the username, and either may hold underscores."""
    found = _SUBMISSION.fullmatch(file_name)
    if not found:
        return None
    words = found[1].split("_")[-_MOST_WORDS:]
    shortest, *longer = ("_".join(words[start:]) for start in reversed(range(len(words))))
    return Sender(Identifier("any" if longer else "username", shortest), "", found[2], longer=tuple(longer))


def _is_gradebook(headings: Sequence[str]) -> bool:
    keys = {heading_key(text) for text in headings}
    graded = any(re.search(r"\|\s*\d+\s*$", text) for text in headings)
    return "username" in keys and (graded or {"lastaccess", "availability"} <= keys)


def _preview_user(layout: Layout, row: Row) -> str:
    return "Blackboard's preview user" if layout.text(row, "username").endswith("_previewuser") else ""


def _blocks(headings: Sequence[str]) -> list[tuple[int, int | None, int]]:
    """The columns of each question's id, text and answer. The long form has one such block."""
    columns = {heading_key(text): column for column, text in enumerate(headings)}
    return [
        (column, columns.get(f"question{found[1]}"), columns[f"answer{found[1]}"])
        for key, column in columns.items()
        if (found := re.fullmatch(r"questionid(\d*)", key)) and f"answer{found[1]}" in columns
    ]


def _is_results(headings: Sequence[str]) -> bool:
    scored = any(heading_key(text).startswith(("possiblepoints", "autoscore")) for text in headings)
    return scored and bool(_blocks(headings))


def _result_roles(headings: Sequence[str]) -> dict[int, str]:
    blocks = _blocks(headings)
    roles = {c: IGNORE for c, text in enumerate(headings) if c >= blocks[0][0] or not known_role(text)[0]}
    return roles | {answer: f"response {number}" for number, (_, _, answer) in enumerate(blocks, 1)}


def _replies(layout: Layout, row: Row, blocks: Sequence[tuple[int, int | None, int]]) -> Iterator[Reply]:
    for place, (id_column, text_column, column) in enumerate(blocks, 1):
        title, question = row.cell(id_column).strip(), plain_text(row.cell(text_column))
        if "additionalcontent" in map(heading_key, (title, question)) or not (title or question):
            continue
        digits = re.fullmatch(r"\D+(\d{1,4})", title)
        number = int(digits[1]) if digits else place if len(blocks) > 1 else 0
        named = layout.renamed.get(heading_key(title)) or layout.renamed.get(heading_key(question))
        role = named or (layout.roles[column] if len(blocks) > 1 else "")
        answer = "" if row.cell(column).strip() == "<Unanswered>" else plain_text(row.cell(column))
        if role != IGNORE:
            yield Reply(number, question, (answer,), role, title or question, column)


def _attempts(layout: Layout, rows: Iterable[Row]) -> Iterator[tuple[Row, list[Reply]]]:
    blocks = _blocks(layout.header.cells)
    attempts: list[tuple[Row, list[Reply]]] = []
    latest: dict[object, list[Reply]] = {}
    places: dict[str, int] = {}  # for questions whose ids are not numbered
    for row in rows:
        student = layout.who(row)
        for index, reply in enumerate(_replies(layout, row, blocks)):
            if not reply.number:
                reply = reply._replace(number=places.setdefault(reply.heading, len(places) + 1))
            again = any(earlier.number == reply.number for earlier in latest.get(student, ()))
            if student not in latest or (again if len(blocks) == 1 else index == 0):
                latest[student] = []
                attempts.append((row, latest[student]))
            latest[student].append(reply)
    return iter(attempts)


def _maximum(text: str) -> Decimal | None:
    """Blackboard groups thousands and ends no decimal with a zero, so 1,500 is whole but 7.125 is not."""
    return number_in(re.sub(r"^(\d{1,3})[.,](\d\d0)$", r"\1\2", text))


def _items(layout: Layout) -> list[Item]:
    """Columns with an id, but not the calculated ones, whose points are "up to" a number."""
    items = []
    for column, heading in enumerate(layout.header.cells):
        found = re.fullmatch(r"(.*?)\s*(?:\[[^][:]*:([^][]*)])?\s*\|\s*\d+", heading.strip(), re.S)
        points = re.match(r"\s*(\d[\d.,]*)", found[2] or "") if found else None
        if (
            found
            and (points or not found[2])
            and found[1] not in ("Total", "Weighted Total", "Overall Grade")
        ):
            shown = _NOT_POINTS.search(found[2] or "")
            caution = _DISPLAY.format(found[1], shown[0]) if shown else ""
            items.append(Item(column, found[1], _maximum(points[1]) if points else None, caution=caution))
    return items


def _fresh(grades: Sequence[tuple[Student, Decimal]], title: str, out_of: Decimal) -> Rows:
    rows: Rows = [[alias(one, "username") or one.id, id_number(one), points] for one, points in grades]
    return [
        ["Username", "Student ID", title],
        *rows,
    ]


def _encode(rows: Rows, suffix: str) -> bytes:
    if suffix == ".csv":
        return table_bytes(rows, quote_all=True)
    return codecs.BOM_UTF16_LE + table_bytes(rows, separator="\t", encoding="utf-16-le", quote_all=True)


GRADEBOOK = Format("Blackboard's Grade Center", _is_gradebook, aside=_preview_user)
RESULTS = Format("Blackboard's test results", _is_results, _result_roles, _preview_user, _attempts)
UPLOAD = Upload(
    "Blackboard",
    (GRADEBOOK,),
    _items,
    _fresh,
    "Blackboard goes by username (the id stands in where none is known), and makes a new text column worth "
    "no points. To fill an existing column, give its download with --into.",
    _encode,
    suffixes=(".xls", ".csv", ".tsv", ".txt"),
)
