"""Finding the sheets that have a given value for a part, and how usual that value is."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from grader.marking.statistics.records import NUMERIC, Item, Response

_NEIGHBOURS = 8  # on each side, to judge how crowded a value's surroundings are
_WIDEST = 0.01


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

    def find(self, value: Any, reach: float, most: int) -> Found:
        """One sheet that has the value is left out of its share: that is the sheet in question."""
        if not self._is_numeric:
            students = self._alike.get(rounded(value), [])
            share = (max(len(students), 1) - 0.5) / self._others
            return Found(students if len(students) <= most else (), min(share, 1))
        values = self._values
        start, end = bisect_left(values, value - reach), bisect_right(values, value + reach)
        if start == end:
            return Found((), 1.0)
        first, last = max(0, start - _NEIGHBOURS), min(len(values), end + _NEIGHBOURS) - 1
        span = values[last] - values[first] or abs(value)
        width = max(2 * reach, last_place(value))
        smoothed = max(last - first, 1) * width / max(span, width)
        share = max(end - start - 1, smoothed) / self._others
        return Found(self._students[start:end] if end - start <= most else (), min(share, 1))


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


def rounded(value: Any) -> Hashable:
    if isinstance(value, tuple):
        return tuple(map(rounded, value))
    return float(f"{value:.4g}") if isinstance(value, float) else value
