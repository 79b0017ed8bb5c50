"""The class's totals, and how far they can be relied on."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from grader.marking.statistics.records import Item, Script

FEWEST = 10  # students; with fewer, a correlation is noise


@dataclass(frozen=True)
class Distribution:
    """In per cent of each student's own total, which a void template can make differ."""

    mean: float
    median: float
    deviation: float
    lowest: float
    highest: float
    quartiles: tuple[float, float]
    counts: tuple[int, ...]  # in equal steps from 0 to 100; the first also has any score below 0


@dataclass(frozen=True)
class Reliability:
    alpha: float
    error: float  # the standard error of one student's total, in points


def distribution(scripts: Sequence[Script]) -> Distribution | None:
    scores = np.array([100 * s.points / s.out_of for s in scripts if s.points is not None and s.out_of])
    if not len(scores):
        return None
    steps = 20 if len(scores) >= 100 else 10
    counts = np.bincount(np.clip(scores * steps / 100 + 1e-9, 0, steps - 1).astype(int), minlength=steps)
    lowest, lower, median, upper, highest = np.percentile(scores, [0, 25, 50, 75, 100]).tolist()
    deviation = float(scores.std(ddof=1)) if len(scores) > 1 else 0.0
    return Distribution(
        float(scores.mean()), median, deviation, lowest, highest, (lower, upper), tuple(counts.tolist())
    )


def reliability(items: Sequence[Item], students: int) -> Reliability | None:
    """Over whole questions: parts that follow from each other would flatter it."""
    by_question = len({response.slot for item in items for response in item.marked}) > 1
    columns: dict[int, np.ndarray] = defaultdict(lambda: np.full(students, np.nan))
    for number, item in enumerate(items):
        if len(item.marked) < sum(response.verdict == "pending" for response in item.responses):
            continue  # its marking has hardly begun
        for response in item.marked:
            column = columns[response.slot if by_question else number]
            earlier = column[response.student]
            column[response.student] = response.points + (0 if math.isnan(earlier) else earlier)
    return cronbach(np.array(list(columns.values())).T) if columns else None


def cronbach(points: np.ndarray) -> Reliability | None:
    """Cronbach's alpha from a row for each student. Each covariance uses those who have both marks."""
    points = points[:, np.isfinite(points).sum(axis=0) >= FEWEST]
    count = points.shape[1]
    if count < 2:
        return None
    present = np.isfinite(points).astype(float)
    centred = np.nan_to_num(points - np.nanmean(points, axis=0))
    covariance = centred.T @ centred / np.maximum(present.T @ present - 1, 1)
    total = float(covariance.sum())
    if total < 1e-9:
        return None
    alpha = min(1.0, count / (count - 1) * (1 - float(covariance.trace()) / total))
    return Reliability(alpha, math.sqrt(total * (1 - max(alpha, 0))))


class Abilities:
    """Each student's share of the points on the other questions, which one bad key cannot distort."""

    def __init__(self, items: Sequence[Item], students: int) -> None:
        self._alone = len({item.question for item in items if item.marked}) < 2
        self._own: dict[object, np.ndarray] = defaultdict(lambda: np.zeros((2, students)))
        self._all = np.zeros((2, students))
        for item in items:
            who = [response.student for response in item.marked]
            marks = np.array([[r.points for r in item.marked], [r.worth for r in item.marked]])
            self._own[self._unit(item)][:, who] += marks
            self._all[:, who] += marks

    def apart_from(self, item: Item) -> np.ndarray:
        """By student. Where nothing else is marked, it is the class's mean."""
        earned, worth = self._all - self._own[self._unit(item)]
        known = worth > 1e-9
        shares = np.round(earned / np.where(known, worth, 1), 9)
        return np.where(known, shares, shares[known].mean() if known.any() else 0.5)

    def _unit(self, item: Item) -> object:
        return item if self._alone else item.question


def correlation(first: np.ndarray, second: np.ndarray) -> float | None:
    if len(first) < FEWEST or np.ptp(first) < 1e-9 or np.ptp(second) < 1e-9:
        return None
    return float(np.corrcoef(first, second)[0, 1])
