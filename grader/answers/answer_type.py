"""What every answer type does. Reading and comparing are separate steps."""

from abc import ABC, abstractmethod
from typing import Any, NamedTuple

from grader.answers.key import Key
from grader.answers.rules import Rules
from grader.base.errors import GraderError


class Unreadable(Exception):
    """Text that gives no one answer. Its message is for the student."""


class WrongKind(Unreadable):
    """Text that is clear, but is not the kind of thing asked for, such as a mass for a length."""


class Reading(NamedTuple):
    """One way to understand what a student typed."""

    value: Any  # in the form of the key's value
    obvious: bool = True  # if not, the feedback says how the text was read
    unlikely: bool = False  # counts only if it earns more than the other readings
    numeral: str = ""  # the digits as typed, with a decimal point, if the answer is one number
    unit_missing: bool = False
    ends: frozenset[str] = frozenset()  # "open" and "closed", as far as a range's signs tell


class Score(NamedTuple):
    share: float  # of the part's points
    note: str = ""
    accepted: bool = False  # the value is right, whatever its way of writing cost


RIGHT = Score(1, accepted=True)
WRONG = Score(0)


class AnswerType(ABC):
    @abstractmethod
    def checked(self, key: Key) -> Key:
        """The key with its value as plain JSON, or a GraderError."""

    @abstractmethod
    def read(self, key: Key, text: str, rules: Rules) -> tuple[Reading, ...]:
        """The readings of text that is not blank, likeliest first. Never looks at the key's value."""

    @abstractmethod
    def score(self, key: Key, reading: Reading, rules: Rules) -> Score: ...

    @abstractmethod
    def typed(self, key: Key, rules: Rules) -> str:
        """Text that earns full marks."""

    @abstractmethod
    def said(self, key: Key) -> str:
        """The value as plain text, for 'Read as ...'."""

    @abstractmethod
    def describe(self, key: Key, rules: Rules) -> str:
        """The hint by the answer box. Never looks at the key's value."""

    @abstractmethod
    def wrong_values(self, key: Key, rules: Rules) -> list[Any]:
        """Values that earn nothing."""

    def shown(self, key: Key) -> str:
        """The value as Markdown, for a solution."""
        return self.said(key)

    def distance(self, key: Key, value: Any) -> float:
        """How far a value is from the key, to choose between readings that earn the same."""
        return 0


def bad_key(key: Key, wanted: str, remedy: str = "") -> GraderError:
    found = "empty" if key.value is None else repr(key.value)[:60]
    return GraderError(f"the answer is {found}, but type {key.type} needs {wanted}", remedy or "Correct it.")


def in_part(key: Key, share: float, note: str, rules: Rules) -> Score:
    """The score of an answer that is not wholly right."""
    return Score(share if share > 0 and key.type in rules.part_credit else 0, note)


def quoted(text: str) -> str:
    return f"'{text if len(text) <= 30 else text[:27] + '...'}'"
