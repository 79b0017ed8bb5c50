"""What a mechanism looks like: the pieces of its links and joints, at the size they are printed."""

from collections import defaultdict
from collections.abc import Mapping

from grader.figures.linkage.pieces import Piece
from grader.figures.linkage.plane import step
from grader.mechanics.model import Joint, Mechanism, Point

IN_LINE = 0.6  # millimetres; anything nearer looks like the same line or point

Travel = Mapping[tuple[str, int], list[complex]]  # the path of a joint on one of its links


class Scene:
    """It starts empty, and `assembly.assembled` fills it. `travel` is given only for an animation."""

    def __init__(self, mechanism: Mechanism, scale: float, travel: Travel | None = None) -> None:
        self.mechanism, self.frame, self.scale, self.travel = mechanism, mechanism.frame, scale, travel or {}
        self.pieces: list[Piece] = []
        self.places = {joint.name: self.at(joint.at) for joint in mechanism.joints}
        self.looks: dict[tuple[str, int], str] = {}  # what each link is at each joint that is no pin
        self.pins: dict[int, list[complex]] = defaultdict(list)
        for pin in mechanism.pins:
            for link in pin.links:
                self.pins[link].append(self.places[pin.name])
        # The points that each link's bar, plate or arm must reach.
        self.corners = defaultdict(list, {link: list(pins) for link, pins in self.pins.items()})
        self.wheels: dict[int, list[Piece]] = defaultdict(list)
        self.rails: dict[int, list[tuple[complex, complex]]] = defaultdict(list)

    def at(self, point: Point | None) -> complex:
        return complex(*point or ()) * self.scale

    def joints_of(self, link: int) -> list[Joint]:
        return [joint for joint in self.mechanism.joints if link in joint.links]

    def has_pin(self, link: int, at: complex) -> bool:
        return any(abs(pin - at) < 2 for pin in self.pins[link])

    def has(self, link: int, *kinds: str) -> bool:
        return any(piece.link == link and piece.kind in kinds for piece in self.pieces)

    def add(self, kind: str, link: int, *points: complex, angle: float = 0) -> None:
        self.pieces.append(Piece(kind, link, points, (), angle))

    def span(self, joint: Joint, link: int, angle: float, reach: float) -> tuple[complex, complex]:
        """A line through a joint that goes `reach` past every place that the joint comes to on the link."""
        at, along = self.places[joint.name], step(1, angle)
        visited = [((place - at) / along).real for place in self.travel.get((joint.name, link), [at])]
        return at + (min(visited) - reach) * along, at + (max(visited) + reach) * along

    def wall(self, start: complex, end: complex, side: float) -> None:
        """A fixed surface, hatched in the direction `side`."""
        ends = (start, end) if (step(1, side) / (end - start)).imag < 0 else (end, start)
        self.add("wall", self.frame, *ends, angle=side)

    def wheel(self, kind: str, link: int, centre: complex, radius: float, mesh: float = 0) -> None:
        if any(abs(w.points[0] - centre) + abs(w.sizes[0] - radius) < IN_LINE for w in self.wheels[link]):
            return
        wheel = Piece(kind, link, (centre,), (max(radius, 0.5),), mesh)
        self.wheels[link].append(wheel)
        self.corners[link].append(centre)
        self.pieces.append(wheel)
        if link == self.frame:
            self.pieces.append(wheel._replace(kind="fixed wheel"))
        elif self.travel and kind == "wheel":
            self.add("spoke", link, centre, centre + step(radius, 135))  # or its turning would not show

    def rail(self, joint: Joint, link: int, angle: float, reach: float) -> tuple[complex, complex]:
        """A straight part of a link at a joint. It runs on to any of the link's pins that are in line."""
        at, along = self.places[joint.name], step(1, angle)
        in_line = [pin for pin in self.pins[link] if abs(((pin - at) / along).imag) < IN_LINE]
        ends = sorted((*in_line, *self.span(joint, link, angle, reach)), key=lambda end: (end / along).real)
        self.rails[link].append((ends[0], ends[-1]))
        others = [self.places[other.name] for other in self.joints_of(link) if other is not joint]
        if not in_line:
            self.corners[link].append(min(ends, key=lambda end: sum(abs(end - other) for other in others)))
        elif len(in_line) == 1 and len(self.pins[link]) > 1:
            self.corners[link].append((at + in_line[0]) / 2)  # a plate shows that the rail is of this link
        return ends[0], ends[-1]
