"""The chance choices of a growing mechanism: where a new link starts, which way it goes and where it ends."""

import math
from dataclasses import dataclass
from random import Random

from grader.figures.linkage.plane import bearing, step
from grader.figures.linkage.sketch import FRAME, LONGEST, SHARPEST, SHORTEST, Blocked, Sketch

_NEAR_ENOUGH = 44


@dataclass(frozen=True)
class Chooser:
    rng: Random
    size: float  # of a typical link
    multiple_pins: bool
    most_corners: int
    wants_corners: int  # a plate with this many is required
    reach: float = 3  # the most by which a new corner stands out further than it must

    def length(self, low: float = 0.75, high: float = 1.35) -> float:
        return max(SHORTEST + 1, self.size * (low + (high - low) * self.rng.random()))

    def side(self) -> int:
        return 1 if self.rng.random() < 0.5 else -1

    def start(self, sketch: Sketch, fresh: bool = False) -> tuple[complex, tuple[int, ...]]:
        """Where the next links begin, and the links that they must not end on."""
        if sketch.loose is None:
            at = self.anchor(sketch, fresh=fresh)
            return at, sketch.pins[at]
        at, sketch.loose = sketch.loose, None
        return at, (*sketch.pins[at], *sketch.loose_from)

    def anchor(
        self, sketch: Sketch, avoid: tuple[int, ...] = (), near: complex | None = None, fresh: bool = False
    ) -> complex:
        """A place for a pin on a link that is already there: an old pin, or a new corner."""
        if self.multiple_pins and not fresh:
            has_one = any(len(links) > 2 for links in sketch.pins.values())
            if self.most_corners < 3 or self.rng.random() < (0.08 if has_one else 0.9):
                return self._old_pin(sketch, avoid, near)
        sides = [
            (link, edge)
            for link, edge, corner in sketch.open_sides
            if link not in avoid and 1 < len(sketch.outlines.get(link, ())) < self.most_corners
            if near is None or SHORTEST < abs(corner - near) < _NEAR_ENOUGH
        ]
        if self.wants_corners == 4 and all(len(outline) < 4 for outline in sketch.outlines.values()):
            sides = [side for side in sides if len(sketch.outlines[side[0]]) == 3] or sides
        if not sides:
            raise Blocked
        return self.corner(sketch, *self.rng.choice(sides))

    def _old_pin(self, sketch: Sketch, avoid: tuple[int, ...], near: complex | None) -> complex:
        most = 3 if self.most_corners < 3 or self.rng.random() < 0.1 else 2
        pins = [
            at
            for at, links in sketch.pins.items()
            if 2 <= len(links) <= most and at not in sketch.closed and not any(n in avoid for n in links)
            if near is None or SHORTEST < abs(at - near) < _NEAR_ENOUGH
        ]
        if not pins:
            raise Blocked
        return self.rng.choice(pins)

    def corner(self, sketch: Sketch, link: int, edge: int) -> complex:
        """A new corner of a link, beyond this edge."""
        outline = sketch.outlines[link]
        start, end = outline[edge], outline[(edge + 1) % len(outline)]
        for _ in range(4):
            near = self._beyond(start, end)
            if sketch.suits_edge(start, near, link) and sketch.suits_edge(end, near, link):
                return sketch.corner(link, edge, near)
        raise Blocked

    def _beyond(self, start: complex, end: complex) -> complex:
        length, along = abs(end - start), self.rng.uniform(0.28, 0.72)
        least = math.sqrt(max(0, (SHORTEST + 0.7) ** 2 - (min(along, 1 - along) * length) ** 2))
        rise = max(least, 0.6 * max(along, 1 - along) * length) + self.rng.uniform(0, self.reach)
        return start + (end - start) * complex(along, -rise / length)

    def direction(self, sketch: Sketch, at: complex) -> float:
        """A way out from a point, clear of what is there."""
        sectors = sketch.sectors[at]
        if len(sectors) == 1 and not sectors[0].half:
            return sectors[0].middle + self.side() * self.rng.uniform(65, 145)
        sector = self.rng.choice(sectors)
        low = sector.middle + sector.half
        width = min((other.middle - other.half - low) % 360 or 360 for other in sectors)
        if width < 2.5 * SHARPEST:
            raise Blocked
        margin = max(SHARPEST + 5, width / 5)
        for _ in range(4):
            way = low + self.rng.uniform(margin, width - margin)
            if not sector.runs_into(way):
                break
        return way

    def onwards(self, sketch: Sketch, at: complex, low: float = 0.8, high: float = 1.45) -> complex:
        """A new point one link away, well above the ground."""
        for _ in range(4):
            end = at + step(self.length(low, high), self.direction(sketch, at))
            if end.imag > 11 and sketch.has_room(end):
                return sketch.point(end)
        raise Blocked

    def pivot(self, sketch: Sketch, at: complex, avoid: tuple[int, ...] = ()) -> complex:
        """A new fixed pivot one link away: mostly on the ground, seldom on a wall or the ceiling."""
        if FRAME in avoid:
            raise Blocked
        direction = 270 if self.rng.random() < 0.97 else self.rng.choice((0, 90, 180))
        for _ in range(4):
            reach = step(self.length(), direction + self.rng.uniform(-55, 55))
            if direction == 270 and at.imag * abs(reach) < -reach.imag * 0.85 * LONGEST:
                reach *= at.imag / -reach.imag
            if abs(reach) > SHORTEST and sketch.has_room(at + reach) and sketch.is_open(at, bearing(reach)):
                pivot = sketch.point(at + reach)
                sketch.pivot(pivot, direction)
                return pivot
        raise Blocked

    def end(self, sketch: Sketch, at: complex, avoid: tuple[int, ...], grounded: bool) -> complex:
        """Where a link from this point is pinned to the rest."""
        return self.pivot(sketch, at, avoid) if grounded else self.anchor(sketch, avoid, at)

    def knee(self, sketch: Sketch, start: complex, end: complex) -> complex:
        """The middle pin of two bars between these points."""
        span = abs(end - start)
        if not SHORTEST < span < 1.5 * LONGEST:
            raise Blocked
        rise = max(self.rng.uniform(11, 19), span * 0.26)
        outwards = step(1, sketch.sectors[start][0].middle) + step(1, sketch.sectors[end][0].middle)
        side = -1 if bearing(outwards / (end - start)) > 0 else 1
        for sign in (side, -side, side):
            knee = start + (end - start) * complex(self.rng.uniform(0.1, 0.9), sign * rise / span)
            if sketch.has_room(knee) and all(sketch.is_open(at, bearing(knee - at)) for at in (start, end)):
                return sketch.point(knee)
        raise Blocked
