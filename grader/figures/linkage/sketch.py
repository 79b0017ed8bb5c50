"""A mechanism while it is being grown, which refuses any part that would crowd the others.

Points are complex numbers, in whole printed millimetres, with the ground at y = 0. Angles are in degrees.
"""

from typing import NamedTuple

from grader.figures.linkage.plane import bearing, comes_within, step, turn
from grader.mechanics.model import Joint, Point, Spring

FRAME = 0
WIDTH, HEIGHT = 77, 46
SHORTEST, LONGEST = 12, 38
PIN_SPACING = 10.5
CLEARANCE = 5.5
SHARPEST, FLATTEST = 30, 150
RUNS_ON = 164.9  # beyond this, a bar seems to be one piece with the edge of a plate
_ROOM_FOR_CORNER = 2 * SHARPEST + 8

# A line's ends and radius, the points that it touches, and the centre and radius of a circle round it.
_Claim = tuple[complex, complex, float, tuple[complex, ...], complex, float]


class Blocked(Exception):
    """There is no room for this part."""


class Sector(NamedTuple):
    """The directions that one link, or one symbol, takes up at a point."""

    link: int | None
    middle: float
    half: float
    is_plate: bool = False

    def runs_into(self, direction: float) -> bool:
        """Whether a bar in this direction would seem to go on from one of a plate's edges."""
        return self.is_plate and abs(abs(turn(self.middle, direction)) + self.half - 180) < 180 - RUNS_ON


class Sketch:
    def __init__(self) -> None:
        self.links = 1
        self.pins: dict[complex, tuple[int, ...]] = {}
        self.contacts: tuple[Joint, ...] = ()  # every joint that is no pin
        self.springs: tuple[Spring, ...] = ()
        self.outlines: dict[int, tuple[complex, ...]] = {}  # anticlockwise, of links that may gain a corner
        self.sectors: dict[complex, tuple[Sector, ...]] = {}
        self.closed: tuple[complex, ...] = ()  # pins that can take no further link
        self.loose: complex | None = None  # the end of a link that is not yet joined to anything
        self.loose_from: tuple[int, ...] = ()  # the links that the loose end must not be joined back to
        self.left = self.right = 0.0
        self.open_sides: list[tuple[int, int, complex]] = []  # link, side, and roughly where its corner goes
        self._taken: list[_Claim] = []

    def trial(self) -> "Sketch":
        """A copy to try a step on."""
        twin = Sketch.__new__(Sketch)
        twin.__dict__ = self.__dict__.copy()
        twin.pins, twin.outlines, twin.sectors = self.pins.copy(), self.outlines.copy(), self.sectors.copy()
        return twin

    def new_link(self) -> int:
        self.links += 1
        return self.links - 1

    def point(self, near: complex, spacing: float = PIN_SPACING) -> complex:
        """A new place for a joint."""
        at = complex(round(near.real), round(near.imag))
        if not self.has_room(at, spacing):
            raise Blocked
        self.include(at)
        self.sectors[at] = ()
        return at

    def has_room(self, at: complex, spacing: float = PIN_SPACING) -> bool:
        if not (0 <= at.imag <= HEIGHT and self.right - WIDTH <= at.real <= self.left + WIDTH):
            return False
        for other in self.sectors:  # noqa: SIM110 (twice as quick as all())
            if abs(at - other) < spacing:
                return False
        return True

    def is_open(self, at: complex, direction: float) -> bool:
        for sector in self.sectors[at]:
            if abs(turn(sector.middle, direction)) < sector.half + SHARPEST or sector.runs_into(direction):
                return False
        return True

    def suits_edge(self, at: complex, towards: complex, link: int) -> bool:
        """Whether a new edge of this link is clear of the others at a point, and in line with no bar."""
        way = bearing(towards - at)
        for owner, middle, half, _ in self.sectors[at]:
            if owner != link and not half + SHARPEST <= abs(turn(middle, way)) <= (180 if half else RUNS_ON):
                return False
        return True

    def gap(self, at: complex, direction: float, sense: int, link: int | None) -> float:
        """How far a line could turn about a point, anticlockwise (1) or not, before it met another link."""
        least = 360.0
        for owner, middle, half, _ in self.sectors[at]:
            if owner != link and (free := (middle - direction) * sense % 360 - half) < least:
                least = free
        return least

    def find_open_sides(self) -> None:
        """Note each side of a link beyond which there may be room for a corner."""
        self.open_sides = []
        for link, outline in self.outlines.items():
            for edge, start in enumerate(outline):
                end = outline[(edge + 1) % len(outline)]
                way = bearing(end - start)
                corner = (start + end) / 2 + step(11, way - 90)
                if (
                    self.gap(start, way, -1, link) > _ROOM_FOR_CORNER
                    and self.gap(end, way + 180, 1, link) > _ROOM_FOR_CORNER
                    and self.has_room(corner, 8)
                ):
                    self.open_sides.append((link, edge, corner))

    def close_upper_sides(self) -> None:
        """For a step that must reach the ground from a new corner, and could not from the top of a link."""
        self.open_sides = [
            (link, edge, corner)
            for link, edge, corner in self.open_sides
            if corner.imag < max(at.imag for at in self.outlines[link]) + 4
        ]

    def include(self, at: complex, radius: float = 0) -> None:
        self.left, self.right = min(self.left, at.real - radius), max(self.right, at.real + radius)
        if not 0 <= at.imag <= HEIGHT - radius or self.right - self.left > WIDTH:
            raise Blocked

    def take(self, start: complex, end: complex, radius: float, *touching: complex) -> None:
        """Claim the room round a line. Parts that touch the same point are kept apart by their sectors."""
        first, last = touching[0], touching[-1]
        centre, extent = (start + end) / 2, abs(end - start) / 2 + radius
        reach = extent + CLEARANCE
        near = [
            part
            for part in self._taken
            if abs(part[4] - centre) < part[5] + reach and first not in part[3] and last not in part[3]
        ]
        if near and comes_within(start, end, radius + CLEARANCE, near):
            raise Blocked
        self._taken = [
            *self._taken,
            (start, end, radius, touching, centre, extent),
        ]  # trials share the old list

    def face(
        self, at: complex, middle: float, half: float = 0, link: int | None = None, is_plate: bool = False
    ) -> None:
        """Claim directions at a point, in place of those that the link had there."""
        others = []
        for other in self.sectors[at]:
            owner, way, width, has_edges = other
            if link is None or owner != link:
                apart = abs((middle - way + 180) % 360 - 180)  # turn(), written out for speed
                if apart < half + width + SHARPEST or (apart > FLATTEST and not half and not width):
                    raise Blocked
                bar_meets_plate = (is_plate and not width) or (has_edges and not half and link is not None)
                if bar_meets_plate and RUNS_ON < apart + half + width < 360 - RUNS_ON:
                    raise Blocked
                others.append(other)
        self.sectors[at] = (*others, Sector(link, middle, half, is_plate))

    def join(self, at: complex, link: int) -> None:
        self.pins[at] = (*self.pins.get(at, ()), link)

    def line(self, start: complex, end: complex, link: int, radius: float = 0) -> None:
        if not SHORTEST <= abs(end - start) <= LONGEST:
            raise Blocked
        direction = bearing(end - start)
        self.face(start, direction, 0, link)
        self.face(end, direction + 180, 0, link)
        self.take(start, end, radius, start, end)

    def bar(self, start: complex, end: complex) -> int:
        link = self.new_link()
        self.line(start, end, link)
        self.join(start, link)
        self.join(end, link)
        self.outlines[link] = (start, end)
        return link

    def corner(self, link: int, edge: int, near: complex) -> complex:
        """Widen a link with a new corner, outside the edge that starts at its corner number `edge`."""
        old = self.outlines[link]
        outline = (*old[edge + 1 :], *old[: edge + 1])
        start, end = outline[-1], outline[0]
        if min(abs(near - start), abs(near - end)) < SHORTEST:
            raise Blocked
        at = self.point(near)
        for before, here, after in ((outline[-2], start, at), (at, end, outline[1]), (start, at, end)):
            angle = bearing((before - here) / (after - here))
            if not SHARPEST <= angle <= FLATTEST - 15:
                raise Blocked
            self.face(here, bearing(after - here) + angle / 2, angle / 2, link, is_plate=True)
        self._taken = [part for part in self._taken if part[3] != (start, end) or len(old) == 2]
        self.take(start, at, 0, start, at)
        self.take(at, end, 0, at, end)
        self.outlines[link] = (*outline, at)
        self.join(at, link)
        return at

    def pivot(self, at: complex, direction: float = 270) -> None:
        """Fix a pin to the frame, with the ground symbol in this direction."""
        self.face(at, direction, 58)
        symbol = at + step(4, direction)
        self.take(symbol, symbol, 2.2, at)
        self.join(at, FRAME)

    def add_contact(self, joint: Joint) -> None:
        self.contacts += (joint,)

    def release(self, at: complex) -> int:
        """The one link at a point, which is to carry something other than a pin there."""
        if len(self.pins[at]) != 1:
            raise Blocked
        return self.pins.pop(at)[0]


def xy(point: complex) -> Point:
    return round(point.real, 2), round(point.imag, 2)
