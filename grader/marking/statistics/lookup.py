"""Finding the sheets that have a given value for a part, and how usual that value is."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from grader.marking.statistics.records import NUMERIC, Item, Response, is_number

_NEIGHBOURS = 8  # on each side, to judge how crowded a value's surroundings are
_WIDEST = 0.01
_UNSEEN = 3e-5  # the chance of two sheets being alike, where the class is too small to show it


class Found(NamedTuple):
    students: Sequence[int]  # empty if there are more than were asked for
    share: float  # the chance that one more sheet would have the value


class Lookup:
    """Values by student: the keys of one part, or the wrong answers to it."""

    def __init__(self, item: Item, values: Sequence[tuple[Any, int]], sheets: int) -> None:
        self._is_numeric, self._others = item.type in NUMERIC, max(sheets - 1, 1)
        self._alike: dict[Hashable, list[int]] = defaultdict(list)
        ordered = sorted(values) if self._is_numeric else []
        self._values, self._students = [value for value, _ in ordered], [who for _, who in ordered]
        for value, student in () if self._is_numeric else values:
            self._alike[rounded(value)].append(student)

    def find(self, value: Any, reach: float, most: int, apart: int = 1) -> Found:
        """`apart` of the sheets that have the value are left out of its share: those in question."""
        if not self._is_numeric:
            students = self._alike.get(rounded(value), [])
            share = (max(len(students) - apart, 0) + 0.5) / self._others
            return Found(students if len(students) <= most else (), min(share, 1))
        values = self._values
        start, end = bisect_left(values, value - reach), bisect_right(values, value + reach)
        if start == end:
            return Found((), 1.0)
        first, last = max(0, start - _NEIGHBOURS), min(len(values), end + _NEIGHBOURS) - 1
        span = values[last] - values[first] or abs(value)
        width = max(2 * reach, last_place(value))
        smoothed = max(last - first, 1) * width / max(span, width)
        share = max(end - start - apart, smoothed) / self._others
        return Found(self._students[start:end] if end - start <= most else (), min(share, 1))


class Column:
    """One part, indexed."""

    def __init__(self, item: Item) -> None:
        self.item = item
        self.sheets = {response.student: response for response in (*item.responses, *item.unanswered)}
        wrong = [(r.value, r.student) for r in item.responses if r.value is not None and not r.on_key]
        self.keys = Lookup(item, [(r.key, r.student) for r in self.sheets.values()], len(self.sheets))
        self.answers = Lookup(item, wrong, len(self.sheets))


class Ties:
    """How the keys of one question's parts depend on each other, judged from all the sheets."""

    def __init__(self) -> None:
        self._alike: dict[tuple[Column, ...], float] = {}
        self._together: dict[tuple[Column, Column], bool] = {}

    def share_alike(self, columns: tuple[Column, ...]) -> float:
        """The chance that two sheets have the same keys for all of these parts."""
        if columns not in self._alike:
            students = columns[0].sheets
            counts = Counter(tuple(rounded(one.sheets[who].key) for one in columns) for who in students)
            pairs = sum(math.comb(count, 2) for count in counts.values())
            tried = math.comb(len(students), 2)
            self._alike[columns] = pairs / tried if pairs else min(_UNSEEN, 0.5 / tried)
        return self._alike[columns]

    def move_together(self, first: Column, second: Column) -> bool:
        """Whether one key rises or falls with the other, as a time ratio does with its angle."""
        if (first, second) not in self._together:
            pairs = [(own.key, second.sheets[who].key) for who, own in first.sheets.items()]
            is_tied = False
            if all(map(is_number, pairs[0])):
                steps = np.diff([other for _, other in sorted(pairs)])
                is_tied = min((steps > 1e-9).sum(), (steps < -1e-9).sum()) <= 0.05 * len(steps)
            self._together[first, second] = bool(is_tied)
        return self._together[first, second]


def reaches(response: Response) -> tuple[float, float]:
    """How far a copied number may be from its source: by rounding alone, and at the most."""
    if not isinstance(response.value, int | float):
        return 0.0, 0.0
    size = abs(response.value)
    widest = min(response.allowed(size), _WIDEST * size + 1e-11)
    return min(0.5001 * last_place(response.value, 4), widest), widest


def last_place(number: float, most_figures: int = 12) -> float:
    """The value of the last digit that is not zero: 10 for 120, and 0.01 for 1.71."""
    digits, _, power = f"{abs(number):.{most_figures - 1}e}".partition("e")
    return math.pow(10, int(power) - len(digits.rstrip("0").partition(".")[2]))


@lru_cache(maxsize=1 << 14)
def rounded(value: Any) -> Hashable:
    if isinstance(value, tuple):
        return tuple(map(rounded, value))
    return float(f"{value:.4g}") if isinstance(value, float) else value
