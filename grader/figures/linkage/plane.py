"""Geometry on points that are complex numbers, which is several times quicker than on pairs."""

import cmath
import math
from collections.abc import Iterable, Sequence
from typing import Any

_DEGREES = 180 / math.pi


def bearing(vector: complex) -> float:
    return cmath.phase(vector) * _DEGREES


def step(length: float, degrees: float) -> complex:
    return cmath.rect(length, degrees / _DEGREES)


def turn(start: float, end: float) -> float:
    """The shorter way round from one direction to another, from -180 to 180."""
    return (end - start + 180) % 360 - 180


def distance_to(point: complex, start: complex, end: complex) -> float:
    """From a point to a line segment."""
    if start == end:
        return abs(point - start)
    share = ((point - start) / (end - start)).real
    return abs(point - (start if share < 0 else end if share > 1 else start + share * (end - start)))


def cross(a: complex, b: complex, c: complex, d: complex) -> bool:
    """Whether the segments ab and cd pass through each other."""
    ab, cd = (b - a).conjugate(), (d - c).conjugate()
    return (ab * (c - a)).imag * (ab * (d - a)).imag < -1e-9 > (cd * (a - c)).imag * (cd * (b - c)).imag


def comes_within(start: complex, end: complex, reach: float, strokes: Iterable[Sequence[Any]]) -> bool:
    """Whether a segment comes this near to any of the strokes, each of which is (start, end, radius, ...)."""
    length = abs(end - start)
    level = (end - start).conjugate() / length if length else 1
    for stroke in strokes:
        p, q, near = (stroke[0] - start) * level, (stroke[1] - start) * level, reach + stroke[2]
        if (p.imag > near and q.imag > near) or (p.imag < -near and q.imag < -near):
            continue
        if (p.real < -near and q.real < -near) or (p.real > length + near and q.real > length + near):
            continue
        if (
            distance_to(p, 0, length) < near
            or distance_to(q, 0, length) < near
            or distance_to(0, p, q) < near
            or distance_to(length, p, q) < near
            or cross(0, length, p, q)
        ):
            return True
    return False


def hull(points: Iterable[complex], flat: float = 1e-9) -> list[complex]:
    """The corners of the convex hull, anticlockwise. A bend whose sine is under `flat` is no corner."""
    ordered = sorted(set(points), key=lambda point: (point.real, point.imag))
    if len(ordered) < 3:
        return ordered
    corners: list[complex] = []
    for run in (ordered, ordered[::-1]):
        half: list[complex] = []
        for point in run:
            while len(half) > 1 and ((point - half[-1]) / (half[-1] - half[-2])).imag <= 0:
                half.pop()
            half.append(point)
        corners += half[:-1]
    bends = [(after - here) / (here - before) for before, here, after in triples(corners)]
    kept = [
        at for at, bend in zip(corners, bends, strict=True) if bend.real < 0 or bend.imag > flat * abs(bend)
    ]
    return kept if len(kept) > 1 else corners


def triples(corners: Sequence[complex]) -> list[tuple[complex, complex, complex]]:
    """Each corner of a polygon, between the one before and the one after."""
    return [(corners[n - 1], here, corners[(n + 1) % len(corners)]) for n, here in enumerate(corners)]


def edges(corners: Sequence[complex]) -> list[tuple[complex, complex]]:
    """The sides of a polygon; the one side of a bar."""
    if len(corners) < 3:
        return [(corners[0], corners[1])] if len(corners) == 2 else []
    return list(zip(corners, [*corners[1:], corners[0]], strict=True))


def middle(points: Sequence[complex]) -> complex:
    return sum(points) / len(points)


def longer_side(points: Sequence[complex]) -> float:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return max(max(xs) - min(xs), max(ys) - min(ys))


def encloses(corners: Sequence[complex], point: complex) -> bool:
    """Whether a point lies inside a convex polygon whose corners run anticlockwise."""
    return len(corners) > 2 and all(
        ((point - start) / (end - start)).imag > 0 for start, end in edges(corners)
    )
