"""One drawn problem, frozen: all that is needed to print it, mark it and explain it."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from grader.answers.key import Key
from grader.figures.figure import Figure
from grader.problems.follow import Follow


class Mistake(NamedTuple):
    """The answer that one known slip gives for this instance's numbers."""

    value: Any  # in the form of the key's value
    say: str  # Markdown
    credit: float = 0.0  # share of the part's points


@dataclass(frozen=True, slots=True)
class Part:
    name: str
    ask: str  # Markdown
    key: Key
    points: Decimal
    follow: Follow | None = None
    mistakes: tuple[Mistake, ...] = ()
    scheme: tuple[str, ...] = ()  # how to mark a written answer, in Markdown
    lines: int | None = None  # room for a written answer


@dataclass(frozen=True, slots=True)
class Instance:
    template: str
    title: str  # for instructors: a title may give the answer away
    given: Mapping[str, Any]
    text: str  # Markdown
    parts: tuple[Part, ...]
    solution: str = ""  # Markdown
    figure: Figure | None = None
    solution_figure: Figure | None = None
    mechanism: Mapping[str, Any] | None = None  # in the mechanism file's form
    room: int | None = None  # millimetres to work in; None leaves it to the page

    @property
    def points(self) -> Decimal:
        return sum((part.points for part in self.parts), Decimal(0))
