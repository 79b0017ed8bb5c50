"""Outlines: SVG path data, with a polyline close to it for cropping and for keeping labels clear."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.figures.kit.geometry import axes, heading, polar
from grader.mechanics.model import Point

Circle = tuple[Point, float]

# Filling in a whole path at once is twice as quick as formatting each number.
_MOVE, _LINE, _CURVE = "M%.2f %.2f", "L%.2f %.2f", "C%.2f %.2f %.2f %.2f %.2f %.2f"


class Shape(NamedTuple):
    data: str
    points: Sequence[Point]


def _xy(point: Point) -> str:
    return f"{point[0]:.2f} {-point[1]:.2f}"


def polyline(points: Sequence[Point]) -> Shape:
    numbers: list[float] = []
    for x, y in points:
        numbers += x, -y
    return Shape((_MOVE + _LINE * (len(points) - 1)) % tuple(numbers), points)


def polygon(points: Sequence[Point]) -> Shape:
    return Shape(polyline(points).data + "Z", [*points, points[0]])


def arc(centre: Point, radius: float, start: float, end: float) -> Shape:
    """Clockwise if `end` is less than `start`. Made of Béziers, as WeasyPrint flattens wide SVG arcs."""
    path, controls, samples = _arc_about_origin(radius, start, end)
    x, y = centre
    numbers: list[float] = []
    for u, v in controls:
        numbers += x + u, -y - v
    return Shape(path % tuple(numbers), [(x + u, y + v) for u, v in samples])


@lru_cache(maxsize=256)
def _arc_about_origin(radius: float, start: float, end: float) -> tuple[str, list[Point], list[Point]]:
    """The path to fill in, its control points, and points along it."""
    pieces = max(1, math.ceil(abs(end - start) / 90.01))
    step = math.radians(end - start) / pieces
    handle = 4 / 3 * math.tan(step / 4)
    each = 1 if radius < 1 else 2 if radius < 6 else 5
    turn = math.radians(start)
    u, v = radius * math.cos(turn), radius * math.sin(turn)
    controls, samples = [(u, v)], [(u, v)]
    for _ in range(pieces):
        leaving = u - handle * v, v + handle * u
        for _ in range(each):
            turn += step / each
            u, v = radius * math.cos(turn), radius * math.sin(turn)
            samples.append((u, v))
        controls += leaving, (u + handle * v, v - handle * u), (u, v)
    return _MOVE + _CURVE * pieces, controls, samples


@lru_cache(maxsize=256)
def circle(centre: Point, radius: float) -> Shape:
    data, points = arc(centre, radius, 0, 360)
    return Shape(data + "Z", points)


def ellipse_arc(centre: Point, across: Point, up: Point, start: float = 0, end: float = 360) -> Shape:
    """The points centre + across·cos t + up·sin t: a circle seen at a slant."""
    pieces = max(1, math.ceil(abs(end - start) / 90.01))
    step = math.radians(end - start) / pieces
    handle = 4 / 3 * math.tan(step / 4)

    def at(turn: float, ahead: float = 0) -> Point:
        u, v = math.cos(turn) - ahead * math.sin(turn), math.sin(turn) + ahead * math.cos(turn)
        return centre[0] + across[0] * u + up[0] * v, centre[1] + across[1] * u + up[1] * v

    first = math.radians(start)
    data = "M" + _xy(at(first))
    for turn in (first + step * piece for piece in range(pieces)):
        data += f"C{_xy(at(turn, handle))} {_xy(at(turn + step, -handle))} {_xy(at(turn + step))}"
    return Shape(data, [at(first + step * sample / 5) for sample in range(5 * pieces + 1)])


def smooth(points: Sequence[Point]) -> Shape:
    """A closed Catmull-Rom curve through the points."""
    data = "M" + _xy(points[0])
    for index, (x, y) in enumerate(points):
        before, after, beyond = (points[(index + step) % len(points)] for step in (-1, 1, 2))
        leaving = x + (after[0] - before[0]) / 6, y + (after[1] - before[1]) / 6
        arriving = after[0] - (beyond[0] - x) / 6, after[1] - (beyond[1] - y) / 6
        data += f"C{_xy(leaving)} {_xy(arriving)} {_xy(after)}"
    return Shape(data + "Z", [*points, points[0]])


def joined(*parts: Shape, closed: bool = True) -> Shape:
    """Open shapes, linked end to start by straight lines."""
    data = parts[0].data + "".join("L" + part.data[1:] for part in parts[1:])
    points = [point for part in parts for point in part.points]
    return Shape(data + "Z", [*points, points[0]]) if closed else Shape(data, points)


def wrapped(circles: Iterable[Circle]) -> Shape:
    """The outline of a band stretched round the circles: a rounded link, a plate, a cam or a belt."""
    discs = list(circles)
    # An odd first direction, so that no straight edge lies exactly at the seam.
    first = turn = 0.123
    current = max(discs, key=lambda disc: axes((0, 0), -first)(*disc[0])[0] + disc[1])
    parts = []
    for _ in range(2 * len(discs) + 1):
        centre, radius = current
        ahead = [
            ((heading(centre, at) - math.degrees(math.acos((radius - r) / apart)) - turn + 1e-6) % 360, at, r)
            for at, r in discs
            if (apart := math.dist(centre, at)) > abs(radius - r) + 1e-9
        ]
        sweep, at, r = min(ahead, default=(360.0, centre, radius))
        end = min(turn + sweep - 1e-6, first + 360)
        parts.append(arc(centre, radius, turn, end) if radius else polyline([centre]))
        if end >= first + 360 - 1e-5:
            break
        turn, current = end, (at, r)
    return joined(*parts)


def hatching(outline: Sequence[Point], angle: float = 45, pitch: float = 1.3) -> Shape:
    """Parallel lines that fill a polygon."""
    return _hatching(tuple(outline), angle, pitch)


@lru_cache(maxsize=256)
def _hatching(outline: tuple[Point, ...], angle: float, pitch: float) -> Shape:
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    corners = [(x * cos + y * sin, y * cos - x * sin) for x, y in outline]
    crossings: dict[int, list[float]] = {}
    for (x0, y0), (x1, y1) in zip(corners, [*corners[1:], corners[0]], strict=True):
        for row in range(math.ceil(min(y0, y1) / pitch), math.ceil(max(y0, y1) / pitch)):
            crossings.setdefault(row, []).append(x0 + (row * pitch - y0) * (x1 - x0) / (y1 - y0))
    numbers: list[float] = []
    for row, xs in crossings.items():
        xs.sort()
        x, y = -row * pitch * sin, -row * pitch * cos
        for start, end in zip(xs[::2], xs[1::2], strict=False):
            if end - start > 0.25:
                numbers += x + start * cos, y - start * sin, x + end * cos, y - end * sin
    return Shape((_MOVE + _LINE) * (len(numbers) // 4) % tuple(numbers), [*outline, outline[0]])


@lru_cache(maxsize=256)
def arrowhead(tip: Point, angle: float, length: float = 2.3) -> Shape:
    base = polar(tip, -length, angle)
    return polygon([tip, polar(base, length * 0.19, angle + 90), polar(base, length * 0.19, angle - 90)])
