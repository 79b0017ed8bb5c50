"""Where the marks go in the report's plots. The page template draws them."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from grader.marking.statistics.scores import Distribution

_LEFT, _WIDTH, _FLOOR, _HEIGHT = 44, 660, 196, 164

OUTCOMES = {
    "right": ("correct",),
    "part": ("follow-through", "partial"),
    "wrong": ("wrong",),
    "none": ("blank", "unreadable"),
    "pending": ("pending",),
}


class Bar(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    students: int
    about: str


class Histogram(NamedTuple):
    bars: Sequence[Bar]
    levels: Sequence[tuple[float, int]]  # y and students
    ticks: Sequence[tuple[float, int]]  # x and per cent
    median: float


class Segment(NamedTuple):
    outcome: str
    start: float  # per cent of the strip
    width: float
    students: int


def histogram(scores: Distribution) -> Histogram:
    step = _round_step(max(scores.counts) / 4)
    top = step * math.ceil(max(scores.counts) / step)
    width, span = _WIDTH / len(scores.counts), 100 // len(scores.counts)
    bars = []
    for place, count in enumerate(scores.counts):
        height, about = round(_HEIGHT * count / top, 1), f"{place * span} to {(place + 1) * span} %"
        bars.append(
            Bar(_LEFT + place * width + 1, round(_FLOOR - height, 1), width - 2, height, count, about)
        )
    return Histogram(
        bars,
        [(round(_FLOOR - _HEIGHT * level / top, 1), level) for level in range(0, top + 1, step)],
        [(_across(percent), percent) for percent in range(0, 101, 10)],
        _across(scores.median),
    )


def strip(verdicts: Mapping[str, int]) -> list[Segment]:
    counts = {outcome: sum(verdicts.get(one, 0) for one in own) for outcome, own in OUTCOMES.items()}
    segments, start, total = [], 0.0, sum(counts.values())
    for outcome, count in counts.items():
        if count:
            segments.append(Segment(outcome, round(start, 2), round(100 * count / total, 2), count))
            start += 100 * count / total
    return segments


def _across(percent: float) -> float:
    return round(_LEFT + _WIDTH * min(max(percent, 0), 100) / 100, 1)


def _round_step(least: float) -> int:
    return next(step for power in range(9) for lead in (1, 2, 5) if (step := lead * 10**power) >= least)
