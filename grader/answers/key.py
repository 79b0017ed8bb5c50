"""What an answer is marked against."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, slots=True)
class Tolerance:
    """A number is right when its error is at most max(relative × key, absolute)."""

    relative: float = 0.01
    absolute: float = 0.0


@dataclass(frozen=True, slots=True)
class Option:
    key: str
    text: str  # Markdown


@dataclass(frozen=True, slots=True)
class Key:
    """The right answer to one part, with all that is needed to read what a student types for it."""

    type: str
    value: Any  # plain JSON: the `answer` of `key --json`
    unit: str | None = None
    tolerance: Tolerance | None = None  # None leaves it to the rubric
    period: float | None = None
    options: tuple[Option, ...] = ()  # as printed: lettered A, B, ...
    items: tuple[Option, ...] = ()  # what `matching` matches to the options: numbered 1, 2, ...
    alternatives: tuple[Any, ...] = ()  # other right orders of `groups`
