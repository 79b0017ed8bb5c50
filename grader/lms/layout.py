"""A table whose columns are understood, and the description of a download that leads to one."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from grader.exams.students import Identifier, IdentifierKind
from grader.lms.headings import Labels
from grader.tables.table import Row, Table

KINDS: dict[str, IdentifierKind] = {
    "id": "id",
    "student": "any",
    "email": "email",
    "username": "username",
    "canvas id": "canvas",
    "participant": "moodle-participant",
}
_INVISIBLE = dict.fromkeys([*range(0x200B, 0x2010), *range(0x202A, 0x202F), 0x2060, 0xFEFF, 0xAD])
_SPLIT_NUMBER = re.compile(r"(?:^|\0)[^\0]*\d\0\d")


@dataclass
class Findings:
    """What a reader has to tell the user. A problem means that something in the file was not used."""

    notices: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)


class Reply(NamedTuple):
    """What one row of a quiz's download says of one question."""

    number: int
    question: str
    parts: tuple[str, ...]
    role: str  # its column's: "response 3", or a label
    heading: str  # what --column would call it
    column: int
    doubt: str = ""


@dataclass(frozen=True)
class Format:
    """One kind of download. Columns that `roles` leaves out are known by their usual headings."""

    name: str
    fits: Callable[[Sequence[str]], bool]
    roles: Callable[[Sequence[str]], dict[int, str]] = lambda headings: {}
    aside: Callable[["Layout", Row], str] = lambda layout, row: ""  # why a row is no student or no attempt
    attempts: Callable[["Layout", Iterable[Row]], Iterator[tuple[Row, list[Reply]]]] | None = None  # a quiz
    newest_first: bool = False
    id_prefix: str = ""


@dataclass(frozen=True)
class Layout:
    table: Table
    format: Format
    header: Row
    roles: tuple[str, ...]  # by column; "" where unknown
    body: tuple[Row, ...]
    renamed: dict[str, str]  # the roles given by --column, by heading key
    labels: Labels

    @cached_property
    def columns(self) -> dict[str, int]:
        """The first column of each role."""
        return {role: column for column, role in reversed(list(enumerate(self.roles)))}

    def holds_reply(self, column: int) -> bool:
        return self.roles[column].startswith("response ") or self.roles[column] in self.labels

    def text(self, row: Row, role: str) -> str:
        column = self.columns.get(role)
        return "" if column is None else tidy(row.cell(column))

    def name(self, row: Row) -> str:
        whole = self.text(row, "name")
        return whole or f"{self.text(row, 'first name')} {self.text(row, 'last name')}".strip()

    def identifiers(self, row: Row) -> tuple[Identifier, ...]:
        found = []
        for role, kind in KINDS.items():
            value = self.text(row, role)
            if not value:
                continue
            value = value.removeprefix(self.format.id_prefix).removeprefix("'")
            if role == "participant":
                value = "".join(re.findall(r"\d+$", value))
            elif role == "email":
                value = "" if value.casefold() == "anonymous" else _address(value)
            elif value.endswith(".0") and value[:-2].isdecimal():  # it went through a table of floats
                value = value[:-2]
            if value not in ("", "-"):
                found.append(Identifier(kind, value))
        return tuple(found)

    def usable_rows(self, findings: Findings) -> Iterator[Row]:
        """The rows below the headings, less those that are no student's or whose cells may have moved."""
        for row in self.body:
            if row.cells == self.header.cells:
                continue  # two files pasted together
            if reason := self.format.aside(self, row):
                findings.notices.append(f"{self.table.at(row)}: left out {reason}.")
            elif fault := self.fault(row):
                findings.problems.append(f"{self.table.at(row)}: {fault}")
            else:
                yield row

    def fault(self, row: Row) -> str:
        if row.fault:
            return f"{row.fault}, so the row was not read. Mend it in a text editor."
        width, separator = len(self.roles), self.table.separator
        if len(row.cells) <= width:
            return ""
        beyond = (
            row.cells[width:] if separator and len(row.cells) > self._usual_width else row.cells[width:][:1]
        )
        # An empty extra cell is a blank last answer pushed out, if a decimal comma could have pushed it.
        pushed = separator == "," and len(row.cells) > self._usual_width
        if not "".join(beyond).strip() and not (pushed and _SPLIT_NUMBER.search("\0".join(row.cells[1:]))):
            return ""
        cause = (
            'Put quotes around any cell that holds a comma, such as "1,5".'
            if separator == ","
            else "Give the extra cell a heading, or remove it."
        )
        return (
            f"it has more cells than the {width} headings, so they may have moved; it was not read. {cause}"
        )

    @cached_property
    def _usual_width(self) -> int:
        """Some programs end every row but the first with a separator."""
        width = len(self.header.cells)
        padded = len(self.body) > 1 and all(len(row.cells) > width and not row.cells[-1] for row in self.body)
        return width + padded


def tidy(text: str) -> str:
    """A name or identifier without the invisible differences that pasting brings."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


def _address(text: str) -> str:
    return text.rpartition("<")[2].removesuffix(">").removeprefix("mailto:")
