"""A class's answers, gathered by template and part, since labels differ from sheet to sheet."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from grader.marking.marks import Verdict

NUMERIC = ("number", "integer")


class Response(NamedTuple):
    """One part on one student's sheet. Lists in keys and values are tuples here."""

    student: int  # a place in the list of scripts
    label: str  # as on this student's sheet
    slot: int
    key: Any
    value: Any  # None if nothing could be read
    on_key: bool  # the value is the key, whatever mark it was given
    verdict: Verdict
    points: float
    worth: float
    facts: Mapping[str, Any] = {}  # the question's givens, and its keys under `key_name`
    relative: float = 0.0  # the tolerance
    absolute: float = 0.0
    mistake: str = ""  # the named mistake that was made
    foreseen: tuple[str, ...] = ()  # the `gist` of each mistake that the template names for this sheet
    options: tuple[str, ...] = ()  # the keys of those printed

    @property
    def is_marked(self) -> bool:
        return self.verdict not in ("pending", "void")

    def allowed(self, target: float) -> float:
        return max(self.relative * abs(target), self.absolute) + 1e-9 * abs(target) + 1e-11


class Script(NamedTuple):
    """One student. Those who handed in nothing have no points."""

    id: str
    name: str
    points: float | None = None
    out_of: float = 0.0
    complete: bool = True
    grade: str | None = None


class Remark(NamedTuple):
    """An answer for a person to look at."""

    student: int
    label: str
    kind: str  # "unreadable", "pending" or "ambiguous"
    typed: str
    note: str


@dataclass(eq=False)
class Item:
    """One part of one template."""

    template: str
    part: str
    type: str
    repeat: int = 0  # counts up where a sheet has the template more than once
    title: str = ""
    ask: str = ""  # plain text, from one sheet
    unit: str | None = None
    name: str = ""  # as `regrade --void` takes it
    line: int = 0  # of the exam file's questions; the templates of a `pick` share one
    option_texts: dict[str, str] = field(default_factory=dict)
    responses: list[Response] = field(default_factory=list)
    unanswered: list[Response] = field(default_factory=list)  # on sheets that were not handed in

    @property
    def question(self) -> tuple[str, int]:
        return self.template, self.repeat

    @cached_property
    def marked(self) -> Sequence[Response]:
        return [response for response in self.responses if response.is_marked and response.worth > 0]

    @property
    def is_void(self) -> bool:
        return bool(self.responses) and all(response.verdict == "void" for response in self.responses)


def key_name(part: str) -> str:
    """What a part's key is called among the facts. No given has a space in its name."""
    return f"the key of {part}"


def is_key_name(name: str) -> bool:
    return " " in name


@lru_cache(maxsize=4096)
def gist(mistake: str) -> str:
    """The same for all wordings of a mistake that differ only in a sheet's numbers."""
    return re.sub(r"\d+(?:[.,]\d+)?", "#", " ".join(mistake.split()))


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)
