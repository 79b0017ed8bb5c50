"""Outlines: SVG path data, with a polyline close to it for cropping and for keeping labels clear."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from grader.figures.kit.geometry import axes, heading, polar
from grader.mechanics.model import Point

Circle = tuple[Point, float]


class Shape(NamedTuple):
    data: str
    points: Sequence[Point]


def _xy(point: Point) -> str:
    return f"{point[0]:.2f} {-point[1]:.2f}"


def polyline(points: Sequence[Point]) -> Shape:
    return Shape("M" + "L".join(map(_xy, points)), points)


def polygon(points: Sequence[Point]) -> Shape:
    return Shape(polyline(points).data + "Z", [*points, points[0]])


def arc(centre: Point, radius: float, start: float, end: float) -> Shape:
    """Clockwise if `end` is less than `start`. Made of Béziers, as WeasyPrint flattens wide SVG arcs."""
    pieces = max(1, math.ceil(abs(end - start) / 90.01))
    step = math.radians(end - start) / pieces
    handle = 4 / 3 * math.tan(step / 4)
    samples = 1 if radius < 1 else 2 if radius < 6 else 5
    (x, y), turn = centre, math.radians(start)
    u, v = radius * math.cos(turn), radius * math.sin(turn)
    points = [(x + u, y + v)]
    data = "M" + _xy(points[0])
    for _ in range(pieces):
        leaving = x + u - handle * v, y + v + handle * u
        for _ in range(samples):
            turn += step / samples
            u, v = radius * math.cos(turn), radius * math.sin(turn)
            points.append((x + u, y + v))
        data += f"C{_xy(leaving)} {_xy((x + u + handle * v, y + v - handle * u))} {_xy(points[-1])}"
    return Shape(data, points)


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
    level, page = axes((0, 0), -angle), axes((0, 0), angle)
    corners = [level(*point) for point in outline]
    crossings: dict[int, list[float]] = {}
    for (x0, y0), (x1, y1) in zip(corners, [*corners[1:], corners[0]], strict=True):
        for row in range(math.ceil(min(y0, y1) / pitch), math.ceil(max(y0, y1) / pitch)):
            crossings.setdefault(row, []).append(x0 + (row * pitch - y0) * (x1 - x0) / (y1 - y0))
    data = ""
    for row, xs in crossings.items():
        xs.sort()
        for start, end in zip(xs[::2], xs[1::2], strict=False):
            if end - start > 0.25:
                data += f"M{_xy(page(start, row * pitch))}L{_xy(page(end, row * pitch))}"
    return Shape(data, [*outline, outline[0]])


def arrowhead(tip: Point, angle: float, length: float = 2.3) -> Shape:
    base = polar(tip, -length, angle)
    return polygon([tip, polar(base, length * 0.19, angle + 90), polar(base, length * 0.19, angle - 90)])
