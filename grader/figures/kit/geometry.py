"""Points on the page. Angles are in degrees, anticlockwise from the x axis."""

import math
from collections.abc import Callable, Iterable, Sequence

from grader.mechanics.model import Point

Box = tuple[float, float, float, float]  # left, bottom, right, top


def polar(origin: Point, length: float, angle: float) -> Point:
    turn = math.radians(angle)
    return origin[0] + length * math.cos(turn), origin[1] + length * math.sin(turn)


def heading(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def towards(start: Point, end: Point, length: float) -> Point:
    return polar(start, length, heading(start, end))


def axes(origin: Point, angle: float) -> Callable[[float, float], Point]:
    """Turns (along, to the left of) a direction into a point on the page."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    x, y = origin
    return lambda along, across: (x + along * cos - across * sin, y + along * sin + across * cos)


def rectangle(centre: Point, length: float, width: float, angle: float = 0) -> list[Point]:
    at = axes(centre, angle)
    x, y = length / 2, width / 2
    return [at(-x, -y), at(x, -y), at(x, y), at(-x, y)]


def box_of(points: Iterable[Point], margin: float = 0) -> Box:
    rest = iter(points)
    left, bottom = right, top = next(rest)
    for x, y in rest:  # three times as quick as min() and max()
        if x < left:
            left = x
        elif x > right:
            right = x
        if y < bottom:
            bottom = y
        elif y > top:
            top = y
    return left - margin, bottom - margin, right + margin, top + margin


def union(boxes: Iterable[Box]) -> Box:
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def overlaps_any(box: Box, others: Iterable[Box]) -> bool:
    left, bottom, right, top = box
    for other in others:
        if left < other[2] and other[0] < right and bottom < other[3] and other[1] < top:
            return True
    return False


def scale_to_fit(points: Iterable[Point], width: float, height: float) -> float:
    left, bottom, right, top = box_of(points)
    return 1 / (max((right - left) / width, (top - bottom) / height) or 1)


def contains(polygon: Sequence[Point], point: Point) -> bool:
    x, y = point
    inside = False
    x0, y0 = polygon[-1]
    for x1, y1 in polygon:
        if (y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0):
            inside = not inside
        x0, y0 = x1, y1
    return inside


def circles_meet(first: Point, radius: float, second: Point, other_radius: float, side: int = 1) -> Point:
    """The crossing to the left (`side` 1) or right of first-to-second; the nearest miss if there is none."""
    apart = math.dist(first, second) or 1e-9
    along = max(-radius, min(radius, (apart**2 + radius**2 - other_radius**2) / (2 * apart)))
    return axes(first, heading(first, second))(along, side * math.sqrt(radius**2 - along**2))


def widest_gap(angles: Iterable[float]) -> float:
    """The direction furthest from all of these; downwards if there are none."""
    ordered = sorted(angle % 360 for angle in angles)
    if not ordered:
        return 270
    start, end = max(zip(ordered, [*ordered[1:], ordered[0] + 360], strict=True), key=lambda g: g[1] - g[0])
    return (start + end) / 2 % 360


def convex_hull(points: Iterable[Point]) -> list[Point]:
    """The outermost points, anticlockwise."""

    def half(ordered: Iterable[Point]) -> list[Point]:
        kept: list[Point] = []
        for x, y in ordered:
            while len(kept) > 1:
                (x0, y0), (x1, y1) = kept[-2:]
                if (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0):
                    break
                kept.pop()
            kept.append((x, y))
        return kept[:-1]

    ordered = sorted(points)
    return half(ordered) + half(reversed(ordered))
