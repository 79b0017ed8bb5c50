"""A student, and the identifiers that files know them by."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

IdentifierKind = Literal["id", "email", "username", "canvas", "moodle-participant", "any"]


class Identifier(NamedTuple):
    """An LMS's own numbers have their own kinds, since they can equal another student's id.

    `any` is for a column such as `student`, which may hold an id, an email or a username.
    """

    kind: IdentifierKind
    value: str


@dataclass(frozen=True, slots=True)
class Student:
    id: str
    name: str = ""
    email: str = ""
    aliases: tuple[Identifier, ...] = ()  # besides the id and the email
