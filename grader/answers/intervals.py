"""Reading a range."""

from typing import Any

from grader.answers.answer_type import Reading, Unreadable
from grader.answers.quantities import read_quantity
from grader.answers.rules import Rules
from grader.answers.text import bare, says_nothing_fits, tidy


def merged(pieces: list[list[Any]]) -> list[list[Any]]:
    """The intervals in order, with those that touch or overlap made one."""
    union: list[list[Any]] = []
    for low, high in sorted(pieces, key=lambda piece: float("-inf") if piece[0] is None else piece[0]):
        if union and (union[-1][1] is None or low is None or low <= union[-1][1]):
            union[-1][1] = None if high is None or union[-1][1] is None else max(high, union[-1][1])
        else:
            union.append([low, high])
    return union


def read_intervals(text: str, unit: str | None, rules: Rules) -> tuple[Reading, ...]:
    text = bare(tidy(text))
    if says_nothing_fits(text):
        return (Reading([]),)
    pieces = [
        [read_quantity(end, unit, rules)[0].value for end in p.split(" to ")] for p in text.split(" or ")
    ]
    if any(len(piece) != 2 for piece in pieces):
        raise Unreadable("Write a range as 'a to b'.")
    return (Reading(merged(pieces)),)
