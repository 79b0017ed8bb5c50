"""The downloads that are recognised, and how a table's columns get their roles."""

import re
from collections import Counter
from collections.abc import Sequence

from grader.base.errors import GraderError, suggest
from grader.lms import blackboard, brightspace, canvas, forms, moodle
from grader.lms.headings import IDENTIFYING, IGNORE, NAMING, ROLES, Labels, heading_key, known_role
from grader.lms.layout import Findings, Format, Layout
from grader.lms.options import ReadOptions
from grader.tables.reading import parse_table
from grader.tables.table import HEADING_ROWS, Rating, Row, Table

PLAIN = Format("a plain table", lambda headings: True)
FORMATS = (
    canvas.NEW_QUIZ,
    canvas.CLASSIC_QUIZ,
    canvas.GRADEBOOK,
    blackboard.RESULTS,
    blackboard.GRADEBOOK,
    brightspace.GRADEBOOK,
    moodle.WORKSHEET,
    forms.MICROSOFT,
    moodle.RESPONSES,
    moodle.GRADEBOOK,
    forms.GOOGLE,
    PLAIN,
)
IDENTIFIED = 1000  # the rating of a row of headings that says who each student is

_QUIZ_ROLE = re.compile(r"(response|question)(\d{1,4})")


def lay_out(data: bytes, where: str, labels: Labels, options: ReadOptions, findings: Findings) -> Layout:
    renamed = renamings(options, labels)
    rate = rating(labels, renamed)
    table = parse_table(data, where, options.encoding, options.sheet, rate)
    findings.notices += table.notices
    header = _header(table, rate)
    headings = list(header.cells)
    while not headings[-1].strip():
        headings.pop()
    chosen = {column: role for column, text in enumerate(headings) if (role := renaming(text, renamed))}
    # A download in another language is recognised by the names that the user gave its columns.
    translated = [
        chosen[column] if _is_ours(chosen.get(column, "")) else text for column, text in enumerate(headings)
    ]
    form = next(form for form in FORMATS if form.fits(headings) or form.fits(translated))
    fixed = form.roles(headings if form.fits(headings) else translated) | chosen
    roles = _roles(headings, fixed, chosen, labels, where, findings)
    body = tuple(row for row in table.rows if row.number > header.number)
    return Layout(table, form, header, roles, body, renamed, labels)


def renamings(options: ReadOptions, labels: Labels) -> dict[str, str]:
    return {heading_key(theirs): _our_role(theirs, ours, labels) for theirs, ours in options.columns.items()}


def renaming(heading: str, renamed: dict[str, str]) -> str:
    """The role that --column gives. Either half of Canvas's `8001: Find the ratio` will do."""
    halves = heading.split(":", 1) if re.match(r"\d+:", heading) else []
    return next((renamed[key] for key in map(heading_key, [heading, *halves]) if key in renamed), "")


def rating(labels: Labels, renamed: dict[str, str]) -> Rating:
    def rate(cells: Sequence[str]) -> int:
        roles = {
            renamed.get(heading_key(cell)) or known_role(cell)[0] or labels.find(cell)
            for cell in cells[:300]
            if cell
        } - {""}
        return len(roles) + IDENTIFIED * any(role in roles for role in IDENTIFYING + NAMING)

    return rate


def flag_for(heading: str, role: str) -> str:
    """The flag that maps a column, ready to paste into a shell."""
    plain = re.sub(r"""[\s"`$\\!]+""", " ", heading).strip()
    return f'--column "{plain}={role}"'


def no_identifier(layout: Layout, role: str) -> GraderError:
    headings = [cell.strip() for cell in layout.header.cells if cell.strip()]
    unknown = [text for text, known in zip(layout.header.cells, layout.roles, strict=False) if not known]
    example = next((text for text in unknown if text.strip()), headings[0])
    listed = ", ".join(repr(text[:40]) for text in headings[:12])
    return GraderError(
        f"no column says who each student is; the headings are {listed}",
        f"Head that column '{role}' (add a row of headings if there is none), "
        f"or name it with a flag such as {flag_for(example[:80], role)}.",
        layout.table.at(layout.header),
    )


def _is_ours(role: str) -> bool:
    return (role in ROLES and role != IGNORE) or bool(_QUIZ_ROLE.fullmatch(heading_key(role)))


def _our_role(theirs: str, ours: str, labels: Labels) -> str:
    key = heading_key(ours)
    if quiz := _QUIZ_ROLE.fullmatch(key):
        return f"{quiz[1]} {int(quiz[2])}"
    role = next((role for role in ROLES if heading_key(role) == key), "") or labels.find(ours)
    if role := role or known_role(ours)[0]:
        return role
    raise GraderError(
        f"'{ours}' is not something that a column can hold",
        suggest(ours, [*labels.names, *ROLES]),
        f'--column "{theirs}={ours}"',
    )


def _header(table: Table, rate: Rating) -> Row:
    top = table.rows[:HEADING_ROWS]
    best = max(top, key=lambda row: rate(row.cells))
    if rate(best.cells) >= IDENTIFIED:
        return best
    filled = [sum(1 for cell in row.cells if cell.strip()) for row in top]
    usual = Counter(filled).most_common(1)[0][0]
    return next(row for row, count in zip(top, filled, strict=True) if count >= usual)


def _roles(
    headings: Sequence[str],
    fixed: dict[int, str],
    chosen: dict[int, str],
    labels: Labels,
    where: str,
    findings: Findings,
) -> tuple[str, ...]:
    roles, ranks = [], []
    for column, heading in enumerate(headings):
        role, rank = known_role(heading)
        roles.append(fixed.get(column) or role or labels.find(heading))
        ranks.append(-2 if column in chosen else -1 if column in fixed else rank)
    if "name" in roles and "first name" in roles and "last name" not in roles:
        column = roles.index("name")
        if heading_key(headings[column]) == "name":  # as in German lists: Name, Vorname
            roles[column] = "last name"
    for role in (*IDENTIFYING, *NAMING, "time"):
        best, *others = sorted((c for c, r in enumerate(roles) if r == role), key=ranks.__getitem__) or [0]
        for column in others:
            roles[column] = IGNORE
            if role == "id":
                findings.notices.append(
                    f"{where}: took the ids from '{headings[best]}', not '{headings[column]}'. "
                    f"To change that, add {flag_for(headings[column], 'id')}."
                )
    return tuple(roles)
