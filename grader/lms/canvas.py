"""Canvas's downloads: the gradebook, both kinds of student analysis, and the submissions zip."""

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

_CLASSIC_QUESTION = re.compile(r"(\d+):\s*(.*)", re.S)
_BLANK = re.compile(r"\[([A-Za-z][\w-]*)]")
_UNESCAPED_COMMA = re.compile(r"(?<!\\),")
_SUBMISSION = re.compile(r"([^\W\d]\w*?)(?:_LATE|_late)?_(\d+)_(?:\d{3,}(_.+)|text\.html|link\.html)", re.S)


def submission_owner(file_name: str) -> Sender | None:
    """Whose file this is in a submissions zip. The name, run together, is of no use in finding them."""
    found = _SUBMISSION.fullmatch(file_name)
    if not found or found[1] != found[1].lower():
        return None
    return Sender(Identifier("canvas", found[2]), "", found[3] or "")


def _keys(headings: Sequence[str]) -> list[str]:
    return [heading_key(text) for text in headings]


def _is_gradebook(headings: Sequence[str]) -> bool:
    keys = _keys(headings)
    if "id" not in keys:
        return False
    graded = "section" in keys and any(re.search(r"\(\d+\)\s*$", text) for text in headings)
    return bool({"sisloginid", "sisuserid"} & {*keys}) or (
        keys[:3] == ["student", "id", "section"] and graded
    )


def _gradebook_roles(headings: Sequence[str]) -> dict[int, str]:
    keys = _keys(headings)
    start = keys.index("section") + 1 if "section" in keys else len(keys)
    own = {"student": "name", "id": "canvas id"}
    roles = {keys.index(key): role for key, role in own.items() if key in keys}
    named = ("email", "sisuserid", "sisloginid", "firstname", "lastname")
    kept = {c for c, key in enumerate(keys) if key in named or known_role(headings[c])[0] in named}
    return {column: IGNORE for column in range(start, len(keys)) if column not in kept} | roles


def _is_points_row(layout: Layout, row: Row) -> bool:
    """Of a row with no id. Its name is translated, and sorting moves it from the top."""
    name = layout.name(row)
    return bool(name) and (heading_key(name) == "pointspossible" or row in layout.body[:2])


def _not_a_student(layout: Layout, row: Row) -> str:
    name = layout.name(row)
    if not layout.identifiers(row):
        if not name:
            return "Canvas's row of posting policies"
        if _is_points_row(layout, row):
            return f"the row '{name}'"
    if not layout.text(row, "id"):
        made_up_login = re.fullmatch(r"[0-9a-f]{40}", layout.text(row, "username"))
        if made_up_login or name in ("Student, Test", "Test Student"):
            return "Canvas's test student"
    return ""


def _quiz_roles(headings: Sequence[str], answers: Sequence[int], first: int) -> dict[int, str]:
    roles = {c: IGNORE for c, text in enumerate(headings) if c >= first or not known_role(text)[0]}
    roles |= {c: "canvas id" for c, key in enumerate(_keys(headings[:first])) if key == "id"}
    return roles | {column: f"response {number}" for number, column in enumerate(answers, 1)}


def _test_attempt(layout: Layout, row: Row) -> str:
    tester = layout.name(row) == "Test Student" and not layout.text(row, "id")
    return "Canvas's test student" if tester else ""


def _classic_columns(headings: Sequence[str]) -> list[int]:
    """Each question's column is followed by that of its points."""
    asks = [bool(_CLASSIC_QUESTION.match(text.strip())) for text in headings]
    return [column for column in range(len(headings) - 1) if asks[column] and not asks[column + 1]]


def _is_classic(headings: Sequence[str]) -> bool:
    keys = {*_keys(headings)}
    own = keys & {"sectionid", "ncorrect"} or {"section", "submitted", "id"} <= keys
    return bool(own and _classic_columns(headings))


def _classic_roles(headings: Sequence[str]) -> dict[int, str]:
    columns = _classic_columns(headings)
    roles = _quiz_roles(headings, columns, columns[0])
    # Two columns to each question: any other between them is reported as unknown, and not passed over.
    paired = {*columns, *(column + 1 for column in columns)}
    end = _keys(headings).index("ncorrect") if "ncorrect" in _keys(headings) else columns[-1]
    return {c: role for c, role in roles.items() if c in paired or not columns[0] < c < end}


def _classic_attempts(layout: Layout, rows: Iterable[Row]) -> Iterator[tuple[Row, list[Reply]]]:
    questions = []
    for number, column in enumerate(_classic_columns(layout.header.cells), 1):
        heading, _, text = layout.header.cells[column].partition(":")
        if layout.holds_reply(column):
            questions.append((number, column, heading.strip(), text.strip(), len({*_BLANK.findall(text)})))
    for row in rows:
        replies = []
        for number, column, heading, text, blanks in questions:
            # Both cells are empty for a variant that was not drawn.
            if (row.cell(column) + row.cell(column + 1)).strip():
                parts, doubt = _split_blanks(row.cell(column), blanks)
                replies.append(Reply(number, text, parts, layout.roles[column], heading, column, doubt))
        yield row, replies


def _split_blanks(cell: str, blanks: int) -> tuple[tuple[str, ...], str]:
    pieces = _UNESCAPED_COMMA.split(cell) if blanks > 1 else [cell]
    parts = tuple(plain_text(piece.replace("\\,", ",")) for piece in pieces)
    if blanks < 2 or len(parts) == blanks:
        return parts, ""
    if not cell:
        return ("",) * blanks, ""
    return parts, f"Canvas lists '{cell}' for {blanks} blanks, and does not say which were left empty"


def _new_columns(headings: Sequence[str]) -> list[int]:
    return [column + 1 for column, key in enumerate(_keys(headings[:-1])) if key == "itemtype"]


def _is_new(headings: Sequence[str]) -> bool:
    return "itemid" in _keys(headings) and bool(_new_columns(headings))


def _new_roles(headings: Sequence[str]) -> dict[int, str]:
    return _quiz_roles(headings, _new_columns(headings), _keys(headings).index("itemid"))


def _new_attempts(layout: Layout, rows: Iterable[Row]) -> Iterator[tuple[Row, list[Reply]]]:
    headings = layout.header.cells
    questions = [
        (number, column, plain_text(headings[column]))
        for number, column in enumerate(_new_columns(headings), 1)
        if layout.holds_reply(column)
    ]
    for row in rows:
        yield (
            row,
            [
                Reply(number, text, (plain_text(row.cell(c)),), layout.roles[c], headings[c], c)
                for number, c, text in questions
                if "".join(row.cells[c : c + 3]).strip()  # it was drawn: answer, points, status
            ],
        )


def _preamble(layout: Layout) -> list[Row]:
    """The rows of posting policies and of points possible, in that order."""
    rows = [row for row in layout.body if not layout.identifiers(row)]
    policies = [row for row in rows if not layout.name(row)]
    return policies[:1] + [row for row in rows if _is_points_row(layout, row)][-1:]


def _items(layout: Layout) -> list[Item]:
    points = _preamble(layout)[-1:]
    return [
        Item(column, found[1], number_in(points[0].cell(column)) if points else None)
        for column, heading in enumerate(layout.header.cells)
        if (found := re.fullmatch(r"(.*) \(\d+\)", heading.strip(), re.S))
    ]


def _fresh(grades: Sequence[tuple[Student, Decimal]], title: str, out_of: Decimal) -> Rows:
    # Canvas drops a column such as "Final Score". Its ID is tried first, so only its own number goes there.
    title = re.sub(r"(Current|Final) (Score|Points|Grade)", r"\1-\2", title)
    rows: Rows = [
        [one.name, alias(one, "canvas"), id_number(one), alias(one, "username") or one.email, "", points]
        for one, points in grades
    ]
    return [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title],
        ["    Points Possible", "", "", "", "", out_of],
        *rows,
    ]


GRADEBOOK = Format("Canvas's gradebook", _is_gradebook, _gradebook_roles, _not_a_student)
CLASSIC_QUIZ = Format(
    "Canvas's student analysis", _is_classic, _classic_roles, _test_attempt, _classic_attempts, True
)
NEW_QUIZ = Format("Canvas's New Quizzes analysis", _is_new, _new_roles, _test_attempt, _new_attempts)
UPLOAD = Upload(
    "Canvas",
    (GRADEBOOK,),
    _items,
    _fresh,
    "Canvas will offer to make a new assignment, unless a published one has exactly the column's title.",
    lambda rows, suffix: table_bytes(rows, encoding="utf-8"),
    preamble=_preamble,
)
