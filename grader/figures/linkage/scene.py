"""What a mechanism looks like: its joints and links turned into pieces, at the size they are printed."""

from collections import defaultdict
from statistics import median

from grader.figures.kit.styles import BLOCK_WIDTH
from grader.figures.kit.symbols import PIVOT_HEIGHT
from grader.figures.linkage.pieces import ROUND, SLOT_WIDTH, Piece
from grader.figures.linkage.plane import bearing, comes_within, edges, hull, middle, step, turn
from grader.mechanics.contacts import contact_axes
from grader.mechanics.model import Joint, Mechanism, Point, Spring

WIDTH, HEIGHT = 80, 48  # of the box round the joints
_USUAL_LINK = 27
_IN_LINE = 0.6  # millimetres
_HOLDS_BRACKET = 8.4  # a wheel of this radius has room for its ground symbol on its face


def printed_scale(mechanism: Mechanism) -> float:
    """Millimetres on paper for each unit of the mechanism."""
    points = [complex(*joint.at or ()) for joint in mechanism.joints]
    lengths = [
        abs(end - start)
        for link in mechanism.moving_links
        for start, end in edges(
            hull(at for at, j in zip(points, mechanism.joints, strict=True) if link in j.links)
        )
    ]
    points += [complex(*end) for spring in mechanism.springs for end in spring.at or ()]
    circles = [c for belt in mechanism.belts for c in zip(belt.centres or (), belt.radii or (), strict=True)]
    for joint in mechanism.joints:
        if joint.kind in ("gear", "rolling"):
            at = complex(*joint.at or ())
            circles += [(axis, abs(complex(*axis) - at)) for axis in contact_axes(joint, mechanism) if axis]
    fit, with_wheels = _fit(points, WIDTH, HEIGHT), list(points)
    for centre, radius in circles:
        with_wheels += [complex(*centre) + radius * corner for corner in (1 + 1j, -1 - 1j)]
        lengths.append(1.5 * radius)
    fit = min(fit, _fit(with_wheels, WIDTH + 12, HEIGHT + 12))
    return min(fit, _USUAL_LINK / (median(lengths or [0]) or _USUAL_LINK / fit))


def _fit(points: list[complex], width: float, height: float) -> float:
    xs, ys = [at.real for at in points], [at.imag for at in points]
    return 1 / (max((max(xs) - min(xs)) / width, (max(ys) - min(ys)) / height) or 1)


class Scene:
    def __init__(self, mechanism: Mechanism, scale: float) -> None:
        self.mechanism, self.scale = mechanism, scale
        self.pieces: list[Piece] = []
        self.places = {joint.name: self.at(joint.at) for joint in mechanism.joints}
        self.looks: dict[tuple[str, int], str] = {}  # the kind of piece that each link has at each joint
        self.pins: dict[int, list[complex]] = defaultdict(list)
        for pin in mechanism.pins:
            for link in pin.links:
                self.pins[link].append(self.places[pin.name])
        # The points that each link's bar or plate must reach.
        self.corners = defaultdict(list, {link: list(pins) for link, pins in self.pins.items()})
        self._wheels: dict[int, list[Piece]] = defaultdict(list)
        self._rails: dict[int, list[tuple[complex, complex]]] = defaultdict(list)
        self._build()

    def at(self, point: Point | None) -> complex:
        return complex(*point or ()) * self.scale

    def _build(self) -> None:
        mechanism, frame = self.mechanism, self.mechanism.frame
        slides = [joint for joint in mechanism.joints if joint.kind in ("prismatic", "pin-slot")]
        for joint in mechanism.joints:
            if joint.kind == "cam":
                self._cam(joint)
            elif joint.kind in ("gear", "rolling"):
                self._wheel_pair(joint)
        for belt in mechanism.belts:
            for link, centre, radius in zip(belt.links, belt.centres or (), belt.radii or (), strict=True):
                self._wheel("wheel", link, self.at(centre), radius * self.scale)
            centres, radii = tuple(map(self.at, belt.centres or ())), belt.radii or ()
            sizes = tuple(radius * self.scale for radius in radii)
            self.pieces.append(Piece("belt", belt.links[0], centres, sizes, others=belt.links[1:]))
        for spring in mechanism.springs:
            for link, end in zip(spring.links, spring.at or (), strict=True):
                outline = hull(self._points_of(link))
                if link != frame and not _covers(outline, self.at(end)):
                    self.corners[link].append(self.at(end))
        for joint in slides:
            if frame not in joint.links or (joint.kind == "pin-slot" and joint.links[0] == frame):
                self._moving_guide(joint)
        fixed = [joint for joint in slides if (joint.name, joint.links[1]) not in self.looks]
        sleeved = [self._runs_in_sleeve(joint) for joint in fixed]
        for link in mechanism.moving_links:
            self._body(link)
        self.pieces.sort(key=_depth)
        for joint, sleeve in zip(fixed, sleeved, strict=True):
            self._fixed_guide(joint, sleeve)
        for spring in mechanism.springs:
            self._spring(spring)
        for joint in mechanism.joints:
            if joint.kind in ("revolute", "pin-slot"):
                at = self.places[joint.name]
                grounded = frame in (joint.links if joint.kind == "revolute" else joint.links[:1])
                self.pieces.append(self._pivot(at) if grounded else Piece("pin", joint.links[0], (at,)))

    def _spring(self, spring: Spring) -> None:
        ends = [self.at(end) for end in spring.at or ()]
        self.pieces.append(Piece("spring", spring.links[0], tuple(ends), others=spring.links[1:]))
        for link, end, other in zip(spring.links, ends, ends[::-1], strict=True):
            if link == self.mechanism.frame and not self._has_pin(link, end):
                self._wall(end, bearing(end - other), 3.2)
            elif not self._has_pin(link, end):
                self._add("dot", link, end)

    def _add(self, kind: str, link: int, *points: complex, angle: float = 0) -> None:
        self.pieces.append(Piece(kind, link, points, (), angle))

    def _wall(self, at: complex, side: float, half_length: float) -> None:
        along = step(half_length, side + 90)
        self._add("wall", self.mechanism.frame, at - along, at + along, angle=side)

    def _wheel(self, kind: str, link: int, centre: complex, radius: float, mesh: float = 0) -> None:
        if any(abs(w.points[0] - centre) + abs(w.sizes[0] - radius) < _IN_LINE for w in self._wheels[link]):
            return
        wheel = Piece(kind, link, (centre,), (max(radius, 0.5),), mesh)
        self._wheels[link].append(wheel)
        self.corners[link].append(centre)
        self.pieces.append(wheel)
        if link == self.mechanism.frame:
            self.pieces.append(wheel._replace(kind="fixed wheel"))

    def _flat(self, link: int, at: complex, side: float, kind: str = "rod") -> str:
        """A straight face at a contact, with its link on this side."""
        if link == self.mechanism.frame:
            self._wall(at + step(2.5 if kind == "rack" else 0, side), side, 10)
            if kind == "rod":
                return "wall"
        ends = self._rail(link, at, side + 90, 10 if kind == "rack" else 7)
        self._add(kind, link, *ends, angle=side)
        return kind

    def _rail(self, link: int, at: complex, angle: float, reach: float) -> tuple[complex, complex]:
        """A straight part of a link through a point. It runs on to any of the link's pins that are in line."""
        along = step(1, angle)
        in_line = [p.real for p in ((pin - at) / along for pin in self.pins[link]) if abs(p.imag) < _IN_LINE]
        low, high = min([-reach, *in_line]), max([reach, *in_line])
        self._rails[link].append((at + low * along, at + high * along))
        if not in_line:
            self.corners[link].append(at)
        return self._rails[link][-1]

    def _wheel_pair(self, joint: Joint) -> None:
        at = self.places[joint.name]
        axes = [axis and self.at(axis) for axis in contact_axes(joint, self.mechanism)]
        kinds = ("gear", "meshing gear") if joint.kind == "gear" else ("wheel", "wheel")
        for link, axis, other, kind in zip(joint.links, axes, axes[::-1], kinds, strict=True):
            if isinstance(axis, complex):
                self._wheel(kind, link, axis, abs(at - axis), bearing(at - axis))
            else:
                side = bearing(at - (other or 0))
                kind = self._flat(link, at, side, "rack" if joint.kind == "gear" else "rod")
            self.looks[joint.name, link] = kind

    def _cam(self, joint: Joint) -> None:
        at, normal = self.places[joint.name], step(1, 90 if joint.normal is None else joint.normal)
        nearest = {n: min(self.pins[n], key=lambda pin: abs(pin - at), default=None) for n in joint.links}
        moving = [link for link in joint.links if link != self.mechanism.frame and nearest[link] is not None]
        cam = min(moving, key=lambda link: abs((nearest[link] or 0) - at), default=None)
        offset = {n: ((at if pin is None else pin) - at) / normal for n, pin in nearest.items()}
        away = -1 if cam is not None and offset[cam].real > 0 else 1
        for index, link in enumerate(joint.links):
            pin, (along, across) = nearest[link], (offset[link].real, abs(offset[link].imag))
            if joint.centres:
                centre = self.at(joint.centres[index])
            elif link in moving and across < _IN_LINE and self.mechanism.elements[link] == 2:
                centre = at + normal * along
            else:
                centre = at + normal * along * 0.55 if link == cam else at
            radius = abs(centre - at)
            if radius > HEIGHT:
                look = self._flat(link, at, bearing(centre - at))
            elif radius > _IN_LINE:
                look = self._lobe(link, centre, radius, pin)
            elif link == self.mechanism.frame or (pin is not None and abs(along) < _IN_LINE):
                look = self._flat(link, at, bearing(normal * away))
            else:
                look = "tip"
                self.corners[link].append(at)
            self.looks[joint.name, link] = look

    def _lobe(self, link: int, centre: complex, radius: float, pin: complex | None) -> str:
        if pin is None or link == self.mechanism.frame or not 0.7 * radius < abs(pin - centre) < 3 * radius:
            self._wheel("wheel", link, centre, radius)
            return "roller" if pin is not None and abs(pin - centre) < _IN_LINE else "cam"
        self.pieces.append(Piece("cam", link, (pin, centre), (min(1.35 * radius, 8), radius)))
        self._wheels[link].append(self.pieces[-1])
        return "cam"

    def _moving_guide(self, joint: Joint) -> None:
        (runner, guide), at, angle = joint.links, self.places[joint.name], joint.angle or 0
        if joint.kind == "prismatic" and self._has_pin(guide, at) and not self._has_pin(runner, at):
            runner, guide = guide, runner
        along = step(1, angle)
        self.corners[runner].append(at)
        if joint.kind == "pin-slot":
            start, end = self._rail(guide, at, angle, 5)
            self._add("rod", guide, start, end)
            self._add("slot", guide, at - 5.5 * along, at + 5.5 * along)
            self.looks[joint.name, runner], self.looks[joint.name, guide] = "pin", "slot"
            return
        self._add("block", runner, at, angle=angle)
        others = [self.places[j.name] for j in self.mechanism.joints if guide in j.links and j is not joint]
        offsets = [((point - at) / along).imag for point in others]
        if offsets and min(map(abs, offsets)) > BLOCK_WIDTH:
            self._add("yoke", guide, at - 7.5 * along, at + 7.5 * along)
            self.corners[guide].append(at + along * (3.7j if offsets[0] > 0 else -3.7j))
            look = "yoke"
        else:
            self._add("rod", guide, *self._rail(guide, at, angle, 8))
            look = "rod"
        self.looks[joint.name, runner], self.looks[joint.name, guide] = "block", look

    def _points_of(self, link: int) -> list[complex]:
        return [self.places[joint.name] for joint in self.mechanism.joints if link in joint.links]

    def _has_pin(self, link: int, at: complex) -> bool:
        return any(abs(pin - at) < 2 for pin in self.pins[link])

    def _runs_in_sleeve(self, joint: Joint) -> bool:
        """Adds the part that runs in a fixed guide; true if that is a rod, and no block or pin."""
        link = next(link for link in joint.links if link != self.mechanism.frame)
        at, along = self.places[joint.name], step(1, joint.angle or 0)
        offsets = [(corner - at) / along for corner in self.corners[link]]
        in_line = all(abs(offset.imag) < _IN_LINE and abs(offset) > 8 for offset in offsets)
        if joint.kind == "prismatic" and offsets and in_line:
            self.corners[link] += [at - 7.5 * along, at + 7.5 * along]
            self.looks[joint.name, link] = "rod"
            return True
        self.corners[link].append(at)
        self.looks[joint.name, link] = "block" if joint.kind == "prismatic" else "pin"
        if joint.kind == "prismatic":
            self._add("block", link, at, angle=joint.angle or 0)
        return False

    def _fixed_guide(self, joint: Joint, sleeve: bool) -> None:
        at, angle = self.places[joint.name], joint.angle or 0
        half_width, half_length = (0.9, 3.5) if sleeve else (BLOCK_WIDTH / 2, 7.5)
        if joint.kind == "pin-slot":
            half_width, half_length = SLOT_WIDTH / 2, 6.5
            self._add("fixed slot", self.mechanism.frame, at - step(6.5, angle), at + step(6.5, angle))
        lines = [line for piece in self.pieces if piece.kind in ("bar", "plate") for line in piece.strokes()]
        sides = sorted((angle + 90, angle - 90), key=lambda side: abs(turn(side, 269)))
        along, depth = step(half_length, angle), half_width + 0.9
        clear = [
            side
            for side in sides
            if not comes_within(at + step(depth, side) - along, at + step(depth, side) + along, 1.1, lines)
        ]
        for side in sides if sleeve or joint.kind == "pin-slot" else clear or sides[:1]:
            self._wall(at + step(half_width, side), side, half_length)

    def _body(self, link: int) -> None:
        """The bar, plate or arm that joins a link's pins and other parts into one."""
        corners = _distinct(self.corners[link])
        outline, wheels = hull(corners, flat=0.03), self._wheels[link]
        if wheels:
            if any(all(abs(at - w.points[0]) > w.sizes[0] - 1.5 for w in wheels) for at in outline):
                self._add("arm", link, *outline)
                self._add("seam", link, *outline)
        elif len(outline) > 2:
            slides = any(piece.link == link and piece.kind == "block" for piece in self.pieces)
            self._add("back plate" if slides else "plate", link, *outline)
        elif len(outline) == 2:
            self._bar(link, *outline)
        elif not any(piece.link == link for piece in self.pieces):
            self._add("beam", link, corners[0], corners[0] + self._free_way(corners[0], link) * 10)

    def _bar(self, link: int, start: complex, end: complex) -> None:
        if any(min(abs(pin - start), abs(pin - end)) > _IN_LINE for pin in self.pins[link]):
            self._add("beam", link, start, end)  # a plain line through three pins would look like two links
            return
        for name, own in self.looks:
            if own == link and self.looks[name, own] == "tip":
                tip = self.places[name]
                start = max(start, end, key=lambda at: abs(at - tip))
                self._add("tip", link, tip, angle=bearing(tip - start))
                end = tip - step(2.5, bearing(tip - start))
        for near, far in ((start, end), (end, start)):
            for rail in self._rails[link]:
                crosswise = abs(((far - near) / (rail[1] - rail[0])).imag) * abs(rail[1] - rail[0]) > 2
                if crosswise and comes_within(*rail, _IN_LINE, [(near, near, 0)]):
                    self._add("weld", link, near, far, max(rail, key=lambda at: abs(at - near)))
        slides = any(p.link == link and p.kind in ("block", "yoke") for p in self.pieces)
        self._add("rod" if slides or self._rails[link] else "bar", link, start, end)

    def _free_way(self, at: complex, link: int) -> complex:
        others = [corner for n, corners in self.corners.items() if n != link for corner in corners]
        return step(1, bearing(at - middle(others or [at - 1])))

    def _pivot(self, at: complex) -> Piece:
        """Its symbol points down if it can, and otherwise as squarely as it can away from the links."""
        pivot = Piece("pivot", self.mechanism.frame, (at,), (PIVOT_HEIGHT,), 270)
        near, ways = [], []
        for piece in self.pieces:
            if piece.kind in ROUND and abs(piece.points[0] - at) < piece.sizes[0]:
                rim = piece.sizes[0] + abs(piece.points[0] - at)
                if rim < _HOLDS_BRACKET or piece.kind == "cam":
                    pivot = pivot._replace(kind="rear pivot", sizes=(rim + 2.2,))
                if piece.kind != "cam":
                    continue
            for stroke in piece.strokes():
                if stroke[0] != stroke[1] and at in stroke[:2]:
                    ways.append(bearing(stroke[0] + stroke[1] - 2 * at))
                elif stroke[0] != at:
                    near.append(stroke)
        best = (-1000.0, pivot)
        for direction in (270, 90, 180, 0, 225, 315, 135, 45, *range(15, 360, 30)):
            turned = pivot._replace(angle=direction)
            room = min((abs(turn(direction, way)) for way in ways), default=180)
            start, end, radius = turned.strokes()[0]
            blocked = comes_within(start, end, radius + 0.3, near)
            if room >= 80 and not blocked:
                return turned
            best = max(best, (room - 60 * blocked, turned), key=lambda choice: choice[0])
        return best[1]


def _depth(piece: Piece) -> tuple[int, float]:
    """Within a layer: arms under their wheels and seams over them, small wheels over large, bars over plates."""
    order = {"arm": 0, "seam": 2, "plate": 3, "beam": 4, "rod": 5}.get(
        piece.kind, 1 if piece.kind in ROUND else 6
    )
    return order, -max(piece.sizes, default=0)


def _distinct(points: list[complex]) -> list[complex]:
    kept: list[complex] = []
    for point in points:
        if all(abs(point - other) > _IN_LINE for other in kept):
            kept.append(point)
    return kept


def _covers(outline: list[complex], at: complex) -> bool:
    sides = edges(outline)
    inside = len(sides) > 2 and all(((at - start) / (end - start)).imag > 0 for start, end in sides)
    return inside or comes_within(at, at, 2, [(*side, 0) for side in sides])
