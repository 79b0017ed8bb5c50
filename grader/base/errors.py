"""Errors that a user can act on. Anything else that escapes is a bug."""

from collections.abc import Iterable
from difflib import get_close_matches


class GraderError(Exception):
    """Bad input: where it is, what is wrong, and what to do."""

    def __init__(self, what: str, remedy: str = "", where: str = "") -> None:
        super().__init__(what, remedy, where)
        self.what = what
        self.remedy = remedy
        self.where = where

    def __str__(self) -> str:
        text = f"{self.where}: {self.what}" if self.where else self.what
        return f"{text.rstrip('.')}. {self.remedy}" if self.remedy else text


class MechanismError(GraderError):
    """A mechanism that cannot exist, or cannot do what was asked of it."""


class TemplateError(GraderError):
    """A fault in a problem template, for its author to mend."""


def nearest(word: str, known: Iterable[str], cutoff: float = 0.5) -> str | None:
    """The known word that looks most like `word`, ignoring case."""
    folded = {name.casefold(): name for name in known}
    found = get_close_matches(word.casefold()[:100], folded, n=1, cutoff=cutoff)
    return folded[found[0]] if found else None


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for a misspelt name: the nearest known one, or else a list of them."""
    names = list(known)
    if match := nearest(word, names, cutoff=0.6):
        return f"Did you mean '{match}'?"
    if not names:
        return "Remove it."
    return f"Use one of: {', '.join(names[:15])}{', ...' if len(names) > 15 else '.'}"
