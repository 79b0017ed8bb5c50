"""Submissions out of a table: a row to each attempt, a row to each answer, or an LMS's quiz."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache

from grader.base.errors import GraderError, nearest
from grader.exams.sheets import question_of
from grader.exams.submissions import QuizAnswer, Submission
from grader.lms.attempts import attempt_number, oldest_first
from grader.lms.formats import flag_for, no_identifier, renaming
from grader.lms.headings import IDENTIFYING, IGNORE, Labels
from grader.lms.layout import Findings, Layout, Reply
from grader.lms.rosters import spoilt_id_problem, with_names_told_from_ids
from grader.tables.cells import damage, worth_a_look
from grader.tables.table import Row, column_name


@dataclass
class Attempt:
    """A submission while it is being gathered."""

    row: Row
    answers: dict[str, str] = field(default_factory=dict)
    doubts: dict[str, str] = field(default_factory=dict)
    quiz: tuple[QuizAnswer, ...] = ()

    def add(self, label: str, text: str, doubt: str = "") -> None:
        earlier = self.answers.get(label, "")
        if not earlier.strip():
            self.answers[label] = text
        elif text.strip() and text.strip() != earlier.strip():
            doubt = f"there are two answers, '{earlier}' and '{text}'"
        if doubt:
            self.doubts[label] = doubt


def submissions_from(layout: Layout, findings: Findings) -> list[Submission]:
    layout = with_names_told_from_ids(layout)
    if not {*IDENTIFYING} & {*layout.roles}:
        raise no_identifier(layout, "student")
    findings.problems += [
        f"{layout.table.where}: the sheet '{name}' has the same headings and was not read. "
        f'Grade it with --sheet "{name}".'
        for name in layout.table.rivals
    ]
    rows = layout.usable_rows(findings)
    if layout.format.attempts:
        _report_unknown_columns(layout, findings)
        attempts = _quiz(layout, list(layout.format.attempts(layout, rows)), findings)
    elif "answer" in layout.roles and {"question", "part"} & {*layout.roles}:
        attempts = _long(layout, rows, findings)
    else:
        attempts = _wide(layout, rows, findings)
    submissions = [one for attempt in attempts if (one := _submission(layout, attempt, findings))]
    return oldest_first(submissions[::-1] if layout.format.newest_first else submissions, findings)


def unknown_label(text: str, labels: Labels) -> str:
    """The remedy for a heading that is no label: a flag, with the nearest label if one is near."""
    near = nearest(text, labels.names, cutoff=0.5)
    flag = flag_for(text, near or next(iter(labels.names), "1a"))
    advice = (
        f"Did you mean '{near}'? Then add {flag}" if near else f"Give its label with a flag such as {flag}"
    )
    return f"{advice}, or leave it out with {flag_for(text, IGNORE)}."


def _submission(layout: Layout, attempt: Attempt, findings: Findings) -> Submission | None:
    row, where = attempt.row, layout.table.at(attempt.row)
    identifiers, code, name = layout.identifiers(row), layout.text(row, "code"), layout.name(row)
    if spoilt := layout.spoilt_id(row):
        identifiers = tuple(found for found in identifiers if found.value != spoilt)
        if not identifiers and not code:
            findings.problems.append(spoilt_id_problem(where, spoilt))
            return None
    if not identifiers and not code:
        texts = [*attempt.answers.values(), *(part for answer in attempt.quiz for part in answer.parts)]
        if "".join(texts).strip():
            findings.problems.append(f"{where}: {name or 'the row'} has answers but no id. Add the id.")
        return None
    findings.problems += [
        f"{where}: for {label}, {doubt}. Correct the cell (format it as text first), or mark it by hand."
        for label, doubt in attempt.doubts.items()
    ]
    turn = layout.text(row, "attempt")
    stamp, number = layout.text(row, "time") or turn, attempt_number(turn)
    return Submission(
        where, identifiers, name, attempt.answers, attempt.quiz, code, stamp, attempt.doubts, number=number
    )


def _wide(layout: Layout, rows: Iterable[Row], findings: Findings) -> Iterator[Attempt]:
    columns = [(column, role) for column, role in enumerate(layout.roles) if role in layout.labels]
    if not columns:
        raise _no_answers(layout)
    _report_unknown_columns(layout, findings)
    for column, label in columns:
        if (first := layout.columns[label]) != column:
            findings.problems.append(
                f"{layout.table.at(layout.header)}: columns {column_name(first)} and {column_name(column)} "
                f"are both for {label}; where they differ, the answer waits for you. Delete or rename one."
            )
    damaged = cache(damage)
    repeated = len({label for _, label in columns}) < len(columns)
    for row in rows:
        cells = row.cells + ("",) * (len(layout.roles) - len(row.cells))
        attempt = Attempt(row, {label: cells[column] for column, label in columns})
        if repeated or row.dates or any(map(damaged, worth_a_look(attempt.answers.values()))):
            attempt = Attempt(row)
            for column, label in columns:
                attempt.add(label, cells[column], damaged(cells[column], column in row.dates))
        if layout.table.separator and len(row.cells) <= columns[-1][0] and any(attempt.answers.values()):
            missing = ", ".join(label for column, label in columns if column >= len(row.cells))
            findings.notices.append(
                f"{layout.table.at(row)}: it has fewer cells than there are headings, so {missing} counted "
                "as blank. If a cell is missing from the middle, later answers have moved: mend the row."
            )
        yield attempt


def _long(layout: Layout, rows: Iterable[Row], findings: Findings) -> Iterator[Attempt]:
    """A student's rows are one attempt until a label comes again, or the attempt's number changes."""
    _report_unknown_columns(layout, findings)
    attempts: list[Attempt] = []
    latest: dict[object, Attempt] = {}
    column = layout.columns["answer"]
    find = cache(lambda text: renaming(text, layout.renamed) or layout.labels.find(text))
    for row in rows:
        question, part = layout.text(row, "question"), layout.text(row, "part")
        written = part if question and part.startswith(question) else f"{question} {part}".strip()
        label, text, where = find(written), row.cell(column), layout.table.at(row)
        if not written:
            findings.problems.append(f"{where}: it has no label, so it was not read. Add one.")
            continue
        if label not in layout.labels:
            if label != IGNORE:
                remedy = unknown_label(written, layout.labels)
                findings.problems.append(f"{where}: '{written}' is not a label on the sheets. {remedy}")
            continue
        who = (layout.who(row), layout.text(row, "attempt"))
        earlier = latest.get(who)
        if earlier is None:
            attempts.append(latest.setdefault(who, Attempt(row)))
        elif label in earlier.answers and earlier.answers[label] != text and not who[1]:
            latest[who] = Attempt(row)
            attempts.append(latest[who])
            findings.notices.append(
                f"{where}: {label} is answered again, so a new attempt starts here; it keeps the answers "
                f"from row {earlier.row.number} on that it does not replace."
            )
        latest[who].add(label, text, damage(text, column in row.dates))
    return _carried_forward(layout, attempts)


def _carried_forward(layout: Layout, attempts: list[Attempt]) -> Iterator[Attempt]:
    """Each attempt starts from the earlier answers, so that one corrected row does not blank the rest."""
    before: dict[object, Attempt] = {}
    for attempt in attempts:
        who = layout.who(attempt.row)
        if who in before and not layout.text(attempt.row, "attempt"):
            for label, text in before[who].answers.items():
                if label not in attempt.answers:
                    attempt.add(label, text, before[who].doubts.get(label, ""))
        before[who] = attempt
        yield attempt


def _quiz(layout: Layout, rows: list[tuple[Row, list[Reply]]], findings: Findings) -> Iterator[Attempt]:
    """Questions go on as they are, unless --column gives labels to some: then it must to all."""
    labelled = any(reply.role in layout.labels for _, replies in rows for reply in replies)
    unlabelled: dict[str, None] = {}
    for row, replies in rows:
        attempt = Attempt(row)
        for reply in replies:
            doubt = reply.doubt or damage(reply.parts[0], reply.column in row.dates and len(reply.parts) == 1)
            number = int(reply.role.split()[1]) if reply.role.startswith("response ") else reply.number
            if not labelled:
                attempt.quiz += (QuizAnswer(number, reply.question, reply.parts, reply.whole),)
                if doubt:
                    attempt.doubts[f"response {number}"] = doubt
            elif labels := _labels_of(reply, number, layout.labels):
                for label, text in zip(labels, reply.parts + ("",) * len(labels), strict=False):
                    attempt.add(label, text, doubt)
            else:
                unlabelled[reply.heading] = None
        yield attempt
    findings.problems += [
        f"{layout.table.where}: the question '{heading[:80]}' was not read, as its answers match no labels. "
        + unknown_label(heading, layout.labels)
        for heading in unlabelled
    ]


def _labels_of(reply: Reply, number: int, labels: Labels) -> list[str]:
    """One label to each gap: from the label that --column gave on, or those of the question's own number."""
    blank = not "".join(reply.parts).strip()
    if reply.role in labels and (blank or len(reply.parts) == 1):
        return [reply.role]
    stem = question_of(reply.role) if reply.role in labels else str(number)
    own = sorted(label for label in labels.names if question_of(label) == stem)
    if reply.role not in labels:
        return own if number != reply.number and (blank or len(own) == len(reply.parts)) else []
    own = own[own.index(reply.role) :]
    return own[: len(reply.parts)] if len(own) >= len(reply.parts) else []


def _unknown_columns(layout: Layout) -> list[int]:
    return [column for column, role in enumerate(layout.roles) if not role]


def _report_unknown_columns(layout: Layout, findings: Findings) -> None:
    where = layout.table.at(layout.header)
    for column in _unknown_columns(layout):
        if heading := layout.header.cells[column].strip():
            remedy = unknown_label(heading, layout.labels)
            findings.problems.append(
                f"{where}: the column '{heading[:80]}' is unknown and was not read. {remedy}"
            )
        elif column and any(row.cell(column).strip() for row in layout.body):
            findings.problems.append(
                f"{where}: column {column_name(column)} has no heading and was not read. Give it one."
            )


def _no_answers(layout: Layout) -> GraderError:
    unknown = [text for column in _unknown_columns(layout) if (text := layout.header.cells[column].strip())]
    labels = ", ".join(layout.labels.names[:8]) + (", ..." if len(layout.labels.names) > 8 else "")
    what = f"no column is headed by a label on the sheets ({labels})"
    if unknown:
        what += f"; the unknown headings are {', '.join(repr(text[:40]) for text in unknown[:12])}"
    flag = flag_for(unknown[-1] if unknown else "Their heading", next(iter(layout.labels.names), "1a"))
    return GraderError(
        what,
        f"Check that this file holds answers. If so, name each column with a flag such as {flag}, "
        'or "...=response 1" for a Moodle quiz.',
        layout.table.at(layout.header),
    )
