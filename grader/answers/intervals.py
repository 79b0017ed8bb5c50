"""Reading a range, written as inequalities, intervals or words."""

import re
from collections.abc import Iterator
from itertools import pairwise
from math import inf, isinf
from typing import Any, NamedTuple

from grader.answers.answer_type import Reading, Unreadable, WrongKind
from grader.answers.numerals import groupings
from grader.answers.quantities import factor
from grader.answers.range_signs import End, signs_of
from grader.answers.rules import Rules
from grader.answers.text import bare, says_nothing_fits, tidy

_END = r"([0-9]{1,15}(?:\.[0-9]{1,2})?)"
_ORDINARY = re.compile(
    rf"(?:{_END}(?: to | ?- ?| ?(<=?) ?[a-zA-Z] ?\2 ?)|[a-zA-Z] ?(<=?) ?|([(\[]){_END}, ?){_END}"
    r"((?(4)[)\]]))(?: ?(mm))?"
)
_OR = re.compile(" or | U ")
_PIECE = re.compile(
    r"(?P<joint>[|,]*)(?:(?:v?=+|v)?(?:"
    r"(?P<brackets>[(\[\]]n[,-]n[)\]\[])|(?P<span>n[-=]n|bn[,-]n)|(?P<limit>[<≤>≥-]n|n[+_])"
    r")|(?P<chain>n[<≤]v[<≤]n|n[>≥]v[>≥]n)|(?P<turned>n[<≤>≥]v)|(?P<point>v=n))"
)
_BRACKETED_CHAIN = re.compile(r"\(([nv<≤>≥]+)\)")
_PAIR_IN_BRACKETS = re.compile(r"\( ?-?\d+,\d+ ?\)")
_KINDS_OF_END = {**dict.fromkeys("<>()", "open"), **dict.fromkeys([*"≤≥+_[]", "<="], "closed")}
_FORM = "Write a range as 'a to b' or 'a < x < b', with 'or' between its intervals."


class _Piece(NamedTuple):
    low: float
    high: float
    ends: frozenset[str]
    after_or: bool


def merged(pieces: list[list[Any]]) -> list[list[Any]]:
    """The intervals in order, with those that touch or overlap made one. None is an end without limit."""
    union: list[list[Any]] = []
    for low, high in sorted(pieces, key=lambda piece: -inf if piece[0] is None else piece[0]):
        if union and (union[-1][1] is None or low is None or low <= union[-1][1]):
            union[-1][1] = None if high is None or union[-1][1] is None else max(high, union[-1][1])
        else:
            union.append([low, high])
    return union


def read_intervals(text: str, unit: str | None, rules: Rules) -> tuple[Reading, ...]:
    if ordinary := _read_ordinary(text, unit):
        return (ordinary,)
    text = bare(tidy(text.replace("÷", " to ")))
    if says_nothing_fits(text):
        return (Reading([]),)
    found: list[Reading] = []
    for grouping, unlikely in groupings(text, rules.decimal):
        try:
            reading = _read(text, grouping, unit, rules)
        except WrongKind:
            raise
        except Unreadable as fault:
            first_fault = fault
            continue
        if all(reading.value != other.value for other in found):
            found.append(reading._replace(unlikely=unlikely and bool(found)))
    if not found:
        raise first_fault
    return tuple(found)


def _read_ordinary(text: str, unit: str | None) -> Reading | None:
    """What nearly everyone types. This must be quick."""
    pieces: list[list[Any]] = []
    ends: set[Any] = set()
    typed = None
    for piece in _OR.split(text):
        if not (found := _ORDINARY.fullmatch(piece)):
            return None
        start, both, below, opening, inside, stop, closing, own = found.groups()
        low, high, typed = float(start or inside) if not below else None, float(stop), typed or own
        in_order = (low or 0) < high and (not pieces or (low or 0) > pieces[-1][1])
        if not in_order or own not in (None, unit):
            return None
        pieces.append([low, high])
        ends.update((both or below or closing, low and opening))
    kinds = frozenset(_KINDS_OF_END[sign] for sign in ends if sign)
    return Reading(pieces, unit_missing=bool(unit and not typed), ends=kinds)


def _read(text: str, grouping: str, unit: str | None, rules: Rules) -> Reading:
    """A comma between digits is part of a number, unless only a separator makes sense: [200,400]."""
    if _PAIR_IN_BRACKETS.search(text):  # or (1,2),(4,7) would be the one interval from 1.2 to 4.7
        return _read_signs(*signs_of(text, grouping, False), unit, rules)
    try:
        reading = _read_signs(*signs_of(text, grouping, True), unit, rules)
        if "," not in text or any(low != high for low, high in reading.value):
            return reading._replace(obvious=reading.obvious and not re.search(r"\d,\d|\d\.\d{3}", text))
    except Unreadable:
        if "," not in text:
            raise
    return _read_signs(*signs_of(text, grouping, False), unit, rules)


def _read_signs(signs: str, ends: list[End], unit: str | None, rules: Rules) -> Reading:
    signs = _BRACKETED_CHAIN.sub(r"\1", signs)
    if listed := re.fullmatch(r"\[(\[.*\])\]", signs):
        signs = listed[1]
    if re.fullmatch(r"(?:v?=+|v)?n,n", signs):
        signs = "n-n"
    written = list(_pieces(signs, ends, unit, rules))
    pieces = sorted(_joined(written))
    if any(later.low < earlier.high for earlier, later in pairwise(pieces)):
        raise Unreadable("These intervals overlap, so there is more than one answer here.")
    value = merged([[None if isinf(end) else end for end in (piece.low, piece.high)] for piece in pieces])
    typed = {end.unit for end in ends} - {""}
    return Reading(
        value,
        obvious=len(value) == len(written) and typed <= {unit},
        unit_missing=bool(unit and ends and not typed),
        ends=frozenset().union(*(piece.ends for piece in pieces)),
    )


def _pieces(signs: str, ends: list[End], unit: str | None, rules: Rules) -> Iterator[_Piece]:
    last_unit = next((end.unit for end in reversed(ends) if end.unit), "")
    at = 0
    while at < len(signs) or not at:
        found = _PIECE.match(signs, at)
        kind = found.lastgroup if found else None
        # Only "over 200 under 400" needs nothing between its parts.
        if not found or not kind or (at and not found["joint"] and kind not in ("limit", "brackets")):
            raise Unreadable(_FORM)
        own = ends[signs.count("n", 0, at) : signs.count("n", 0, found.end())]
        shared = next((end.unit for end in own if end.unit), last_unit)
        values = [float(f"{end.value * factor(end.unit or shared, unit, rules):.15g}") for end in own]
        low, high, kinds = _interval(kind, found[kind], values)
        if low > high or low == inf or high == -inf:
            raise Unreadable("The low end of an interval comes first.")
        # Nobody means anything by the sign at zero or at infinity.
        told = frozenset(k for k, end in zip(kinds, (low, high), strict=True) if k and end and not isinf(end))
        yield _Piece(low, high, told, "|" in found["joint"])
        at = found.end()


def _interval(kind: str, signs: str, values: list[float]) -> tuple[float, float, tuple[str, str]]:
    """Low, high, and whether each is said to be open or closed."""
    first, last = values[0], values[-1]
    if kind == "brackets":
        return (
            first,
            last,
            ("closed" if signs[0] == "[" else "open", "closed" if signs[-1] == "]" else "open"),
        )
    if kind == "chain":
        left, right = _KINDS_OF_END[signs[1]], _KINDS_OF_END[signs[3]]
        return (first, last, (left, right)) if signs[1] in "<≤" else (last, first, (right, left))
    if kind in ("span", "point"):
        return min(values), max(values), ("", "")
    sign = signs.strip("nv")
    end = _KINDS_OF_END.get(sign, "")
    below = (sign in "<≤_-") != (kind == "turned")
    return (-inf, first, ("", end)) if below else (first, inf, (end, ""))


def _joined(pieces: list[_Piece]) -> list[_Piece]:
    """'x > 200 and x < 400' is one interval, but 'x < 200 and x > 400' means two."""
    joined: list[_Piece] = []
    for piece in pieces:
        if joined and not piece.after_or:
            first, second = sorted((joined[-1], piece))
            if first.low == -inf and second.high == inf and -inf < second.low < first.high < inf:
                joined[-1] = _Piece(second.low, first.high, first.ends | second.ends, False)
                continue
        joined.append(piece)
    return joined
