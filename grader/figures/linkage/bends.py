"""Nudging a layout's points so that no bar runs straight on from another line, and reads as part of it."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from grader.figures.linkage.plane import bearing, middle

_FLATTEST, _SHARPEST = 155, 30  # degrees, sought between two lines at a point
_NEAR_ENOUGH = 3
_CLEAR, _CLEAR_WEIGHT = 0.5, 4000  # sought between a point and a line, where a usual line is 1 long
_STEP_WEIGHT = 20
_NUDGES = np.outer([0.05, 0.15], np.exp(2j * np.pi * np.arange(8) / 8)).ravel()
_ROUNDS = 30
_MOST_POINTS = 30  # past this it takes seconds

_Side = tuple[int, int, int]  # a shape, and the points at which its side starts and ends


def bent(points: np.ndarray, shapes: Sequence[Sequence[int]], fixed: Sequence[int]) -> np.ndarray:
    """The best nudge of one point is taken, again and again. No point passes through a line."""
    sides = _sides(points, shapes)
    corners = _corners(sides, shapes)
    if not corners or len(points) > _MOST_POINTS:
        return points
    table = np.array(corners).T
    (apex, arm, other_arm), is_inner, flattest = table[:3], table[3], table[4]

    def angles(places: np.ndarray) -> np.ndarray:
        turns = (places[:, arm] - places[:, apex]) * (places[:, other_arm] - places[:, apex]).conj()
        signed = np.angle(turns, deg=True)
        return np.where(is_inner, signed % 360, abs(signed))

    for _ in range(_ROUNDS):
        straight = angles(points[None])[0] > flattest + _NEAR_ENOUGH
        movable = sorted(set(table[:3, straight].ravel()) - set(fixed))
        if not movable:
            break
        moves = (np.eye(len(points))[movable][:, None] * _NUDGES[:, None]).reshape(-1, len(points))
        tried = np.vstack([points, points + moves])
        angle, gap, step = angles(tried), _gaps(tried, sides), abs(tried - points).max(1)
        faults = (np.maximum(angle - flattest, 0) ** 2 + np.maximum(_SHARPEST - angle, 0) ** 2).sum(1)
        faults += _CLEAR_WEIGHT * (np.maximum(_CLEAR - gap, 0) ** 2).sum((1, 2)) + _STEP_WEIGHT * step
        # To pass through a line, a point's gaps before and after must add up to no more than the step.
        faults[(gap + gap[0]).min((1, 2)) <= step] = np.inf
        if (best := np.argmin(faults)) == 0:
            break
        points = tried[best]
    return points


def _sides(points: np.ndarray, shapes: Sequence[Sequence[int]]) -> list[_Side]:
    """A plate's sides run anticlockwise."""
    sides = []
    for number, shape in enumerate(shapes):
        centre = middle([points[n] for n in shape])
        ring = [n for _, n in sorted((bearing(points[n] - centre), n) for n in shape)]
        sides += [(number, ring[n - 1], ring[n]) for n in range(len(ring) == 2, len(ring))]
    return sides


def _corners(sides: list[_Side], shapes: Sequence[Sequence[int]]) -> list[tuple[int, int, int, bool, int]]:
    """Where two lines meet: the point, their far ends, whether a plate is between, and the flattest angle.

    The edges of two plates may be in line, since their shading tells them apart.
    """
    rays = [*((shape, end, start) for shape, start, end in sides), *sides]
    plates = {number for number, shape in enumerate(shapes) if len(shape) > 2}
    return [
        (at, end, far, one == other, 180 if len({one, other} & plates) == 2 else _FLATTEST)
        for (one, at, end), (other, there, far) in combinations(rays, 2)
        if at == there and end != far
    ]


def _gaps(places: np.ndarray, sides: list[_Side]) -> np.ndarray:
    """For each layout, the distance from each point to each side that does not end at it."""
    _, first, second = np.array(sides).T
    numbers = np.arange(places.shape[1])[:, None]
    off = places[:, :, None] - places[:, None, first]
    along = (places[:, second] - places[:, first])[:, None] + 1e-9
    gaps = abs(off - np.clip((off * (1 / along)).real, 0, 1) * along)
    return np.where((numbers == first) | (numbers == second), np.inf, gaps)
