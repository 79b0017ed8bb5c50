"""Moodle's downloads: quiz responses, the grade export, the offline worksheet and the submissions zip."""

import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from grader.exams.students import Identifier, Student
from grader.lms.headings import IGNORE, heading_key, known_role
from grader.lms.layout import Format, Layout, Reply, Sender
from grader.lms.uploads import Item, Rows, Upload, alias, id_number, number_in
from grader.tables.table import Row
from grader.tables.writing import table_bytes

_RESPONSE = re.compile(r"(?:response|antwort|reponse|respuesta|risposta|resposta|antwoord|ответ)(\d{1,4})")
_QUESTION = re.compile(r"(?:question|frage|pregunta|domanda|questao|vraag|вопрос)(\d{1,4})")
_RIGHT_ANSWER = re.compile(
    r"(?:rightanswer|richtigeantwort|reponsecorrecte|bonnereponse|respuestacorrecta|rispostacorretta"
    r"|respostacorreta|respostacerta|juisteantwoord|правильныиответ)\d+"
)
_OUT_OF = re.compile(r"\D+/\s*\d[\d.,]*")  # Grade/10.00, in any language
_UNFINISHED = {"inprogress", "overdue", "neversubmitted", "notstarted"}
_FIRST_PART = re.compile(r"\s*([^\W\d]{1,20})\s?1\s?[:：]")
_SUBMISSION = re.compile(r"(.*?)_(\d+)_assignsubmission_(?:file|onlinetext|[a-z]+)(.*)", re.S)


def split_cloze(cell: str) -> tuple[str, ...]:
    """The gaps of a cloze answer. Moodle escapes nothing, so only the next gap's heading ends one.

    >>> split_cloze("part 1: 2,5; part 2: up; fast; part 3:")
    ('2,5', 'up; fast', '')
    """
    first = _FIRST_PART.match(cell)
    if not first:
        return ("" if cell.strip() == "-" else cell,)
    parts: list[str] = []
    start = first.end()
    for mark in re.finditer(rf";\s*{first[1]}\s?(\d+)\s?[:：]", cell):
        if mark[1] == str(len(parts) + 2):
            parts.append(cell[start : mark.start()].strip())
            start = mark.end()
    return (*parts, cell[start:].strip())


def submission_owner(part: str) -> Sender | None:
    """Whose folder or file this is in a submissions zip: the participant number and the name."""
    found = _SUBMISSION.fullmatch(part)
    return Sender(Identifier("moodle-participant", found[2]), found[1], found[3]) if found else None


def _is_responses(headings: Sequence[str]) -> bool:
    if not any(_RESPONSE.fullmatch(heading_key(text)) for text in headings):
        return False
    roles = {known_role(text)[0] for text in headings}
    return bool(roles & {"status", "last name"}) or any(_OUT_OF.fullmatch(text) for text in headings)


def _response_roles(headings: Sequence[str]) -> dict[int, str]:
    roles = {}
    for column, key in enumerate(map(heading_key, headings)):
        if found := _RESPONSE.fullmatch(key):
            roles[column] = f"response {int(found[1])}"
        elif found := _QUESTION.fullmatch(key):
            roles[column] = f"question {int(found[1])}"
        elif _RIGHT_ANSWER.fullmatch(key):
            roles[column] = IGNORE
    for column, text in enumerate(headings):
        own = column < min(roles) or _OUT_OF.fullmatch(text)
        if own and not known_role(text)[0] and not re.search(r"\s\d+$", text):
            roles[column] = IGNORE  # the site's own profile fields, and the grade
    return roles


def _unfinished(layout: Layout, row: Row) -> str:
    status, name = layout.text(row, "status"), layout.name(row)
    if status == "-":
        return f"{name}, who made no attempt"
    ended = layout.text(row, "time") != "-"
    if heading_key(status) in _UNFINISHED or (not ended and heading_key(status) != "submitted"):
        return f"an unfinished attempt by {name} ({status or 'not submitted'})"
    if not layout.identifiers(row) and "average" in name.casefold():
        return "the class's average"
    return ""


def _attempts(layout: Layout, rows: Iterable[Row]) -> Iterator[tuple[Row, list[Reply]]]:
    questions: list[tuple[int, int, int | None, str, str]] = []
    for column, (role, heading) in enumerate(zip(layout.roles, layout.header.cells, strict=False)):
        if layout.holds_reply(column):
            own = int("".join(re.findall(r"\d{1,4}$", heading.strip())) or len(questions) + 1)
            questions.append((column, own, layout.columns.get(f"question {own}"), role, heading))
    for row in rows:
        yield (
            row,
            [
                Reply(number, row.cell(text), split_cloze(row.cell(c)), role, heading, c, whole=row.cell(c))
                for c, number, text, role, heading in questions
            ],
        )


def _is_worksheet(headings: Sequence[str]) -> bool:
    keys = {heading_key(text) for text in headings}
    if "identifier" in keys and {"lastmodifiedgrade", "gradecanbechanged", "maximumgrade"} & keys:
        return True
    # In any language: Last modified (submission), Last modified (grade).
    dated = [text.partition("(")[0] for text in headings[5:] if text.endswith(")")]
    starts = len(dated) == 2 and heading_key(headings[0]).startswith(("id", "kennung"))
    return starts and dated[0] == dated[1] and bool(keys & {"status", "statut", "estado", "stato"})


def _worksheet_roles(headings: Sequence[str]) -> dict[int, str]:
    keys = [heading_key(text) for text in headings]
    return {keys.index("identifier") if "identifier" in keys else 0: "participant"}


def _is_gradebook(headings: Sequence[str]) -> bool:
    return any(
        heading_key(text) == "lastdownloadedfromthiscourse" or text.strip().endswith("(Real)")
        for text in headings
    )


def feedback_path(name: str, participant: str, file_name: str) -> str:
    """Where Moodle's feedback upload looks for a student's file. It goes by the number alone."""
    shown = re.sub(r"[\W_]+", " ", name).strip()[:60] or "Participant"
    return f"{shown}_{participant}_assignsubmission_file_/{file_name}"


def _items(layout: Layout) -> list[Item]:
    if layout.format is WORKSHEET:
        return _worksheet_items(layout)
    items = []
    for column, role in enumerate(layout.roles):
        found = re.fullmatch(r"(?:[^:]+: )?(.+) \((\w+)\)", layout.header.cells[column].strip())
        if not found or role or found[2] in ("Percentage", "Letter", "Feedback"):
            continue
        if ": " in found[0] or not re.search(r"(?i)\btotal\b|gesamt", found[1]):
            items.append(Item(column, found[1]))
    return items


def _worksheet_items(layout: Layout) -> list[Item]:
    """Found by position, as the headings are translated: the grade is beside the one maximum for all."""
    headings = layout.header.cells[: len(layout.roles)]
    keys = [heading_key(text) for text in headings]
    last = len(headings) - 1
    comments = last if headings[last - 1].endswith(")") and not headings[last].endswith(")") else None
    if "feedbackcomments" in keys:
        comments = keys.index("feedbackcomments")
    for column in [keys.index("grade")] if "grade" in keys else range(3, last):
        maxima = {number_in(row.cell(column + 1)) for row in layout.body if len(row.cells) > column + 1}
        if len(maxima) == 1 and None not in maxima:
            return [Item(column, headings[column], maxima.pop(), comments)]
    return []


def _locked(layout: Layout, row: Row) -> str:
    for heading, cell in zip(layout.header.cells, row.cells, strict=False):
        if heading_key(heading) == "gradecanbechanged" and cell.strip() == "No":
            return (
                f"Moodle will skip {layout.name(row)}, whose grade is locked or overridden in the gradebook."
            )
    return ""


def _fresh(grades: Sequence[tuple[Student, Decimal]], title: str, out_of: Decimal) -> Rows:
    rows: Rows = [
        [id_number(one), one.email, alias(one, "username"), one.name, points] for one, points in grades
    ]
    return [
        ["ID number", "Email address", "Username", "Full name", title],
        *rows,
    ]


RESPONSES = Format("Moodle's quiz responses", _is_responses, _response_roles, _unfinished, _attempts)
WORKSHEET = Format("Moodle's grading worksheet", _is_worksheet, _worksheet_roles)
GRADEBOOK = Format("Moodle's grade export", _is_gradebook)
UPLOAD = Upload(
    "Moodle",
    (GRADEBOOK, WORKSHEET),
    _items,
    _fresh,
    "In Moodle's import, map from a column that is filled for everyone: ID number or Email address.",
    lambda rows, suffix: table_bytes(rows),
    warning=_locked,
    capped=True,
)
