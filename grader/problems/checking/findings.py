"""What the checks look at, and what they report."""

from dataclasses import dataclass
from typing import Any

from grader.answers.key import Key
from grader.answers.table import said
from grader.problems.instance import Instance
from grader.problems.markup import to_plain
from grader.problems.scope import Scope


@dataclass(frozen=True)
class Draw:
    seed: str
    notation: str
    scope: Scope
    instance: Instance


@dataclass(frozen=True)
class Fault:
    check: str  # the name of the check that found it
    where: str  # file and line
    what: str
    remedy: str
    seed: str | None = None  # a draw that shows it, if it takes one
    notation: str = "default"
    difficulty: str | None = None


@dataclass(frozen=True)
class Report:
    template: str
    draws: int
    variants: int  # draws that differ in more than the order of their options
    faults: tuple[Fault, ...]
    notices: tuple[str, ...] = ()


def in_words(key: Key, value: Any) -> str:
    """A value in the form of the key's, for an author, who knows the options' keys and not their letters."""
    if key.options:
        return repr(value)
    return said(key, value)


def as_seen(key: Key) -> str:
    """The key as a student could pass it on: by the options' words, which the shuffle does not change."""
    words = {option.key: to_plain(option.text) for option in key.options}
    if key.type == "choice":
        return words[key.value]
    if key.type == "multi":
        return "; ".join(sorted(words[one] for one in key.value)) or "none"
    if key.type == "matching":
        return "; ".join(sorted(f"{to_plain(one.text)}: {words[key.value[one.key]]}" for one in key.items))
    return said(key, key.value)
