"""Finding room for labels among what has been drawn."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from grader.figures.kit.geometry import Box, between, contains, heading, overlaps_any
from grader.mechanics.model import Point

CLEARANCE = 0.55  # sought between a label and anything else
TOUCHING = 0.1

_TURNS = (0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180)


class Obstacle(NamedTuple):
    points: Sequence[Point]
    box: Box  # with the line's width
    half_width: float
    solid: bool  # its inside is taken too


class Spot(NamedTuple):
    """A label goes `gap` from `anchor` in this direction; with no direction, it is centred there."""

    anchor: Point
    direction: float | None = None
    gap: float = 0
    apart: float = 0  # the spot is passed over if another label is within this distance

    def is_crowded(self, half_width: float, half_height: float, labels: Iterable[Box]) -> bool:
        x, y = self.centre(half_width, half_height)
        across, up = half_width + self.apart, half_height + self.apart
        return overlaps_any((x - across, y - up, x + across, y + up), labels)

    def centre(self, half_width: float, half_height: float) -> Point:
        if self.direction is None:
            return self.anchor
        turn = math.radians(self.direction)
        cos, sin = math.cos(turn), math.sin(turn)
        away = self.gap + abs(cos) * half_width + abs(sin) * half_height
        return self.anchor[0] + away * cos, self.anchor[1] + away * sin


def around(anchor: Point, direction: float = 90, gap: float = 1.8) -> Iterator[Spot]:
    """Spots round a point: the nearest first, and of those the closest to `direction`."""
    for further in (0, 1, 2.2, 3.6, 5.2):
        for turn in _TURNS:
            yield Spot(anchor, direction + turn + (15 if further in (1, 3.6) else 0), gap + further)


def beside(start: Point, end: Point, side: int = 1, gap: float = 1.2, apart: float = 0) -> Iterator[Spot]:
    """Spots along a line: its middle first, on its left (`side` 1) or right (-1) before the other."""
    normal = heading(start, end) + 90 * side
    for further in (0, 1.5, 3.2):
        for shares in ((0.5, 0.4, 0.6), (0.3, 0.7, 0.2, 0.8)):
            for direction in (normal, normal + 180):
                for share in shares:
                    yield Spot(between(start, end, share), direction, gap + further, apart)


def _crosses(points: Sequence[Point], box: Box) -> bool:
    left, bottom, right, top = box
    x, y = (left + right) / 2, (bottom + top) / 2
    for (x0, y0), (x1, y1) in pairwise(points):
        if (x0 < left and x1 < left) or (x0 > right and x1 > right):
            continue
        if (y0 < bottom and y1 < bottom) or (y0 > top and y1 > top):
            continue
        dx, dy = x1 - x0, y1 - y0
        if abs(dx * (y - y0) - dy * (x - x0)) <= abs(dx) * (top - y) + abs(dy) * (right - x):
            return True
    return False


def _touched(obstacles: Iterable[Obstacle], box: Box, margin: float, inside: bool) -> Iterator[Obstacle]:
    """With `inside`, lying wholly within a solid shape does not count."""
    left, bottom, right, top = box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin
    for obstacle in obstacles:
        near = obstacle.box
        if near[0] < right and left < near[2] and near[1] < top and bottom < near[3]:
            points, _, half, solid = obstacle
            if _crosses(points, (left - half, bottom - half, right + half, top + half)) or (
                solid and not inside and contains(points, ((left + right) / 2, (bottom + top) / 2))
            ):
                yield obstacle


def find_room(
    spots: Iterable[Spot], half_width: float, half_height: float, obstacles: Sequence[Obstacle]
) -> tuple[Box, bool]:
    """The box at the first clear spot, or else at the least crowded; and whether it touches nothing."""
    tried = []
    suspects = list(obstacles)
    for spot in spots:
        x, y = spot.centre(half_width, half_height)
        box = x - half_width, y - half_height, x + half_width, y + half_height
        inside = spot.direction is None
        culprit = next(_touched(suspects, box, CLEARANCE, inside), None)
        if culprit is None:
            return box, True
        tried.append((box, inside))
        if culprit is not suspects[0]:
            suspects.insert(0, culprit)  # what blocked this spot is likely to block the next
    fewest, best = len(obstacles) + 1, tried[0][0]
    for box, inside in tried:
        hits = len(list(islice(_touched(obstacles, box, TOUCHING, inside), fewest)))
        if hits < fewest:
            fewest, best = hits, box
        if not hits:
            break
    return best, not fewest
