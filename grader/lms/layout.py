"""A table whose columns are understood, and the description of a download that leads to one."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from grader.exams.students import Identifier, IdentifierKind
from grader.lms.headings import Labels
from grader.tables.cells import is_rounded
from grader.tables.shape import Shape
from grader.tables.table import Row, Table

KINDS: dict[str, IdentifierKind] = {
    "id": "id",
    "student": "any",
    "email": "email",
    "username": "username",
    "canvas id": "canvas",
    "participant": "moodle-participant",
}
_INVISIBLE = dict.fromkeys([0x200B, 0x200E, 0x200F, *range(0x202A, 0x202F), 0x2060, 0xFEFF, 0xAD])
_LONE_JOINER = re.compile(r"(?<![^\0-\x7f])[\u200c\u200d]|[\u200c\u200d](?![^\0-\x7f])")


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
    whole: str = ""  # the cell, if `parts` were split from it


class Sender(NamedTuple):
    """What the name of a file or folder in an LMS's zip says of who handed it in."""

    identifier: Identifier | None
    name: str
    own_part: str  # the end of the file's name, which the student chose
    number: str = ""  # tells namesakes apart, where there is no identifier
    longer: tuple[str, ...] = ()  # what else the identifier may be, where the name does not show its start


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

    @cached_property
    def _kinds(self) -> list[tuple[str, IdentifierKind]]:
        return [(role, kind) for role, kind in KINDS.items() if role in self.columns]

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
        for role, kind in self._kinds:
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

    def who(self, row: Row) -> object:
        """The same for all of one student's rows."""
        known = tuple((kind, value.casefold()) for kind, value in self.identifiers(row))
        return known or self.text(row, "code").upper() or row.number

    def spoilt_id(self, row: Row) -> str:
        """The row's id, if a spreadsheet has made a rounded number or a date of it."""
        for role in ("id", "student"):
            text = self.text(row, role)
            if text and (is_rounded(text) or self.columns[role] in row.dates):
                return text
        return ""

    def usable_rows(self, findings: Findings) -> Iterator[Row]:
        """The rows below the headings, less those that are no student's or whose cells may have moved."""
        shape = Shape(self.table.separator, len(self.roles), self.header, self.body)
        for row in self.body:
            if row.cells == self.header.cells:
                continue  # two files pasted together
            if reason := self.format.aside(self, row):
                findings.notices.append(f"{self.table.at(row)}: left out {reason}.")
            elif fault := shape.fault(row):
                findings.problems.append(f"{self.table.at(row)}: {fault}")
            else:
                yield row


def tidy(text: str) -> str:
    """A name or identifier without the invisible differences that pasting brings."""
    if not text.isascii():
        # Joiners are part of the spelling in Persian and the Indian scripts.
        text = unicodedata.normalize("NFC", _LONE_JOINER.sub("", text.translate(_INVISIBLE)))
    return " ".join(text.split())


def _address(text: str) -> str:
    return text.rpartition("<")[2].removesuffix(">").removeprefix("mailto:")
