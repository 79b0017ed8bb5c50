"""The steps that grow a mechanism. Each adds links to a sketch, or raises Blocked.

A crank, a gear pair or a hung link adds one freedom, and a brace takes one away. The other steps add
groups of no mobility between different links, so they make no part of the chain rigid.
`grounded` asks a step to end on the frame.
"""

from collections.abc import Callable
from dataclasses import replace

from grader.figures.linkage.anchors import Chooser
from grader.figures.linkage.plane import bearing, middle, step, turn
from grader.figures.linkage.sketch import FRAME, Blocked, Sketch, xy
from grader.mechanics.model import Joint, JointKind, Spring

_PRESSURE_ANGLE = 20
# Lopsided, for the group is at a dead centre when its two bars meet on the line through its outer pins.
_TETRAD = ((13, -12), (16, 2), (28, -12), (28, 14), (40, 0))

Step = Callable[[Sketch, Chooser, bool], None]


def _crank(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    pivot = sketch.point(1j * choose.rng.choice((0, 0, 0, 8, 14)))
    sketch.pivot(pivot)
    sketch.loose = sketch.point(pivot + step(choose.length(0.7, 1.1), choose.rng.uniform(48, 125)))
    sketch.bar(pivot, sketch.loose)


def _hang(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    start, sketch.loose_from = choose.start(sketch)
    sketch.loose = choose.onwards(sketch, start, 0.75, 1.2)
    sketch.bar(start, sketch.loose)


def _brace(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    start, avoid = choose.start(sketch)
    sketch.bar(start, choose.end(sketch, start, avoid, grounded))


def _pinned_dyad(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    start, avoid = choose.start(sketch)
    if grounded:
        knee = choose.onwards(sketch, start)
        end = choose.pivot(sketch, knee, avoid)
    else:
        end = choose.anchor(sketch, avoid, start)
        knee = choose.knee(sketch, start, end)
    sketch.bar(start, knee)
    sketch.bar(knee, end)


def _triad(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    start, avoid = choose.start(sketch)
    first = choose.onwards(sketch, start, 0.75, 1.2)
    sketch.bar(start, first)
    second = choose.onwards(sketch, first, 0.75, 1.1)
    base = sketch.bar(first, second)
    third = choose.corner(sketch, base, choose.rng.randrange(2))
    sketch.bar(second, choose.pivot(sketch, second, avoid))
    own = tuple(range(base - 1, sketch.links))
    sketch.bar(third, choose.end(sketch, third, own, grounded))


def _tetrad(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    """Two plates, joined by two bars into a loop of four."""
    start, avoid = choose.start(sketch)
    ways, vary = (step(1, choose.direction(sketch, start)) for _ in range(6)), choose.rng.uniform
    ahead = next((way for way in ways if way.imag <= 0.3 and sketch.has_room(start + 40 * way)), None)
    if FRAME in avoid or ahead is None:
        raise Blocked
    near_right, near_left, far_right, far_left, end = (
        sketch.point(start + ahead * complex(x + vary(-2.5, 2.5), y + vary(-2.5, 2.5))) for x, y in _TETRAD
    )
    sketch.pivot(end, 270 if ahead.imag < -0.35 else round(bearing(ahead) / 90) * 90)
    for pin, edge, corner in ((start, near_left, near_right), (end, far_right, far_left)):
        del sketch.sectors[corner]
        sketch.corner(sketch.bar(pin, edge), 0, corner)
    sketch.bar(near_right, far_right)
    sketch.bar(near_left, far_left)


def _track(sketch: Sketch, choose: Chooser, height: float = 0) -> tuple[int, complex, float, float]:
    """A rod whose end is to run along the frame: the rod, its end, its way and the side the frame is on."""
    start, avoid = choose.start(sketch)
    if FRAME in avoid:
        raise Blocked
    way, length = choose.direction(sketch, start), choose.length(1, 1.55)
    end = start + step(length, way)
    if end.imag < height + 7:
        end = complex(end.real, height)
    end = sketch.point(end)
    way = bearing(end - start)
    level = abs(turn(way, 90)) > 42 < abs(turn(way, 270))
    along = 0 if level else 90
    if not height and end.imag > 8 and choose.rng.random() < 0.2:
        along = choose.rng.choice((30, 45, 135, 150))
    lean = turn(2 * along, 2 * way) / 2
    if abs(lean) > 55:
        raise Blocked
    floor = min(along + 90, along - 90, key=lambda side: abs(turn(side, way if abs(lean) > 1 else 270)))
    if height and floor != -90 and (level or choose.rng.random() < 0.7):
        raise Blocked
    return sketch.bar(start, end), end, along, floor


def _slide(sketch: Sketch, kind: JointKind, links: tuple[int, int], at: complex, angle: float) -> None:
    sketch.add_contact(Joint("", kind, links, xy(at), angle=round(angle % 180, 2)))


def _block(sketch: Sketch, at: complex, guide: int, angle: float) -> None:
    block = sketch.new_link()
    sketch.join(at, block)
    _slide(sketch, "prismatic", (block, guide), at, angle)


def _slider(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    _, end, along, floor = _track(sketch, choose)
    sketch.face(end, floor, 58)
    sketch.take(end - step(5, along), end + step(5, along), 2.2, end)
    _block(sketch, end, FRAME, along)


def _roller(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    radius = 7
    rod, centre, along, floor = _track(sketch, choose, radius)
    contact = sketch.point(centre + step(radius, floor), radius)
    sketch.face(centre, floor)
    sketch.take(centre, centre, radius - 2.5, centre)
    sketch.take(contact - step(8, along), contact + step(8, along), 0, centre)
    sketch.include(centre, radius)
    wheel = sketch.new_link()
    sketch.join(centre, wheel)
    sketch.add_contact(Joint("", "rolling", (wheel, FRAME), xy(contact)))
    sketch.closed += (centre,)
    del sketch.outlines[rod]


def _overhang(sketch: Sketch, at: complex, way: float, radius: float) -> None:
    """Room for a guide that goes on past its block or pin."""
    sketch.face(at, way, 5)
    sketch.take(at - step(2, way), at + step(6, way), radius, at)
    sketch.include(at + step(6, way))
    sketch.closed += (at,)


def _lever(
    sketch: Sketch, choose: Chooser, at: complex, avoid: tuple[int, ...], grounded: bool, radius: float
) -> tuple[int, float]:
    """A pivoted guide through a point, and its direction."""
    pivot = choose.end(sketch, at, avoid, grounded)
    if abs(at - pivot) < 17 + 3 * radius:
        raise Blocked
    lever = sketch.new_link()
    sketch.line(pivot, at, lever, radius)
    sketch.join(pivot, lever)
    sketch.face(at, bearing(pivot - at), 12, lever)
    _overhang(sketch, at, bearing(at - pivot), 1)
    return lever, bearing(at - pivot)


def _block_on_lever(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    at, avoid = choose.start(sketch, fresh=True)
    _block(sketch, at, *_lever(sketch, choose, at, avoid, grounded, 0))


def _leading_lever(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    """A block on a lever, which has a pin for the next group."""
    at, avoid = choose.start(sketch, fresh=True)
    lever, way = _lever(sketch, choose, at, avoid, grounded, 0)
    _block(sketch, at, lever, way)
    pivot = next(pin for pin, links in sketch.pins.items() if lever in links)
    sketch.outlines[lever] = (pivot, at)
    edge = int(sketch.gap(at, way + 180, -1, lever) > sketch.gap(at, way + 180, 1, lever))
    sketch.loose = replace(choose, reach=7).corner(sketch, lever, edge)
    del sketch.outlines[lever]


def _block_on_arm(sketch: Sketch, choose: Chooser) -> tuple[complex, tuple[int, ...], float]:
    """A block that slides on the loose end, or else on a new arm of a bar."""
    at, avoid = replace(choose, reach=9).start(sketch, fresh=True)
    guide = sketch.release(at)
    outline = sketch.outlines.pop(guide, ())
    root = min((corner for corner in outline if corner != at), key=lambda c: abs(c - at), default=at)
    if len(outline) > 3 or abs(at - root) < 16:
        raise Blocked
    way = bearing(at - root)
    _overhang(sketch, at, way, 1)
    _block(sketch, at, guide, way)
    return at, avoid, way


def _block_and_bar(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    at, avoid, way = _block_on_arm(sketch, choose)
    end = choose.end(sketch, at, (*avoid, sketch.links - 1), grounded)
    if abs(turn(2 * way, 2 * bearing(end - at))) > 2 * 68:
        raise Blocked
    sketch.bar(at, end)


def _rod_in_sleeve(sketch: Sketch, choose: Chooser, at: complex, avoid: tuple[int, ...]) -> tuple[int, float]:
    if FRAME in avoid:
        raise Blocked
    behind = sketch.sectors[at][0]
    outwards = (
        behind.middle + 180 if behind.is_plate and at not in sketch.closed else choose.direction(sketch, at)
    )
    way = round(outwards / 90) * 90
    sleeve = sketch.point(at + step(choose.length(0.9, 1.2), way))
    rod = sketch.new_link()
    sketch.line(at, sleeve, rod)
    _overhang(sketch, sleeve, way, 1.5)
    _slide(sketch, "prismatic", (rod, FRAME), sleeve, way)
    return rod, way


def _block_and_rod(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    at, avoid, _ = _block_on_arm(sketch, choose)
    sketch.join(at, _rod_in_sleeve(sketch, choose, at, avoid)[0])


def _yoke(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    at, avoid = choose.start(sketch, fresh=True)
    yoke, way = _rod_in_sleeve(sketch, choose, at, avoid)
    across = step(7, way + 90)
    sketch.face(at, way, 80, yoke)
    sketch.take(at - across, at + across, 2, at)
    sketch.include(at + across)
    sketch.include(at - across)
    sketch.closed += (at,)
    _block(sketch, at, yoke, way + 90)


def _with_tail(add_rod: Step) -> Step:
    """The same step, with its rod going on through the sleeve to a pin for the next group."""

    def add(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
        add_rod(sketch, choose, grounded)
        slide = next(joint for joint in reversed(sketch.contacts) if FRAME in joint.links)
        rod, sleeve = slide.links[0], complex(*slide.at or ())
        way = sketch.sectors[sleeve][-1].middle
        sketch.loose = sketch.point(sleeve + step(14, way))
        sketch.face(sketch.loose, way + 180, 0, rod)
        sketch.take(sleeve, sketch.loose, 0, sleeve, sketch.loose)
        sketch.join(sketch.loose, rod)

    return add


def _slot(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    if grounded and choose.rng.random() < 0.35:
        rod, end, along, floor = _track(sketch, choose)
        if abs(turn(2 * along, 2 * sketch.sectors[end][0].middle)) < 2 * 28:
            raise Blocked
        sketch.face(end, floor, 58)
        sketch.take(end - step(6, along), end + step(6, along), 1.5, end)
        del sketch.outlines[rod]
        _slide(sketch, "pin-slot", (sketch.release(end), FRAME), end, along)
        return
    at, avoid = choose.start(sketch, fresh=True)
    lever, way = _lever(sketch, choose, at, avoid, grounded, 1.2)
    _slide(sketch, "pin-slot", (sketch.release(at), lever), at, way)


def _cam(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    """A cam on a fixed pivot, under the pointed end of a link."""
    sketch.close_upper_sides()
    tip, avoid = choose.start(sketch, fresh=True)
    follower, sector = sketch.release(tip), sketch.sectors[tip][0]
    lean = choose.rng.uniform(-20, 20) if sector.half else choose.side() * choose.rng.uniform(22, 40)
    normal = round(sector.middle + 180 + lean)
    if FRAME in avoid or sector.half + abs(lean) > 62 or abs(turn(normal, 90)) < 45:
        raise Blocked
    nose = tip + step(4, normal)
    reach, side = choose.rng.uniform(7, 9), choose.side() * 55
    pivots = [nose + step(reach, normal + way) for way in (side, -side)]
    clear = (at for at in pivots if abs(turn(bearing(tip - at), 270)) >= 80 and sketch.has_room(at, 9))
    pivot = sketch.point(next(clear, pivots[0]), 9)
    sketch.face(tip, bearing(pivot - tip))
    sketch.take(pivot, pivot - 6j, 3.2, pivot)
    sketch.take(nose, nose, 1.5, tip, pivot)
    sketch.include(pivot, 4)
    if abs(turn(bearing(tip - pivot), 270)) < 80:
        raise Blocked
    cam = sketch.new_link()
    sketch.pins[pivot] = (FRAME, cam)
    sketch.closed += (pivot,)
    sketch.sectors[tip] = (sector, sector._replace(link=None, middle=normal, half=75))
    sketch.add_contact(Joint("", "cam", (cam, follower), xy(tip), None, normal % 180, (xy(nose), xy(tip))))


def _gear_pair(sketch: Sketch, choose: Chooser, axle: complex, pin: complex) -> None:
    """Two gears on fixed pivots. The one at `axle` has an arm that reaches to `pin`."""
    radius, other_radius = choose.rng.choice(((10, 7), (9, 7), (9, 9), (11, 7)))
    way = choose.rng.choice((0, 180))
    if not 68 < abs(turn(way, bearing(pin - axle))) < 108 or not radius + 5 < abs(pin - axle) < radius + 10:
        raise Blocked
    other = sketch.point(axle + step(radius + other_radius, way))
    gear, pinion = sketch.new_link(), sketch.new_link()
    sketch.face(pin, bearing(axle - pin), 25, gear)
    sketch.take(axle, pin, 0.5, axle, pin)
    sketch.take(axle, axle, radius - 2, axle)
    sketch.take(other, other - 3j, other_radius - 2, axle)
    sketch.include(axle, radius - 2)
    sketch.include(other, other_radius - 2)
    contact = axle + step(radius, way)
    sketch.sectors[complex(*xy(contact))] = ()
    sketch.pins[axle], sketch.pins[other] = (FRAME, gear), (FRAME, pinion)
    sketch.join(pin, gear)
    sketch.closed += (axle, other)
    sketch.add_contact(Joint("", "gear", (pinion, gear), xy(contact), normal=90 + _PRESSURE_ANGLE))


def _driving_gears(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    axle = sketch.point(5j)
    sketch.loose = sketch.point(axle + step(choose.rng.uniform(15, 19), choose.rng.uniform(70, 110)))
    _gear_pair(sketch, choose, axle, sketch.loose)


def _driven_gears(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    start, avoid = choose.start(sketch)
    pin = choose.onwards(sketch, start, 1, 1.6)
    axle = sketch.point(pin + step(choose.rng.uniform(15, 19), choose.rng.uniform(250, 290)))
    if FRAME in avoid or axle.imag < 4:
        raise Blocked
    sketch.bar(start, pin)
    _gear_pair(sketch, choose, axle, pin)


def _spring(sketch: Sketch, choose: Chooser, grounded: bool) -> None:
    """From the middle of a link's side to the frame."""
    if not sketch.outlines:
        raise Blocked
    link, outline = choose.rng.choice(list(sketch.outlines.items()))
    edge = choose.rng.randrange(len(outline))
    side = outline[edge - 1], outline[edge]
    way = round((bearing(side[1] - side[0]) - 90) / 90) * 90
    start = middle(side)
    end = start + step(choose.rng.uniform(15, 19), way)
    if abs(side[1] - side[0]) < 15:
        raise Blocked
    sketch.include(end)
    sketch.take(start + step(9, way), end, 0, end)
    sketch.take(end - step(2, way + 90), end + step(2, way + 90), 0, end)
    sketch.take(start + step(5.5, way), end, -2, end)
    sketch.springs += (Spring("S1", (link, FRAME), (xy(start), xy(end))),)


STEPS: dict[str, Step] = {
    "crank": _crank,
    "hang": _hang,
    "brace": _brace,
    "RRR": _pinned_dyad,
    "RRP": _slider,
    "RPR": _block_on_lever,
    "PRR": _block_and_bar,
    "PRP": _block_and_rod,
    "RPP": _yoke,
    "leading RPR": _leading_lever,
    "leading PRP": _with_tail(_block_and_rod),
    "leading RPP": _with_tail(_yoke),
    "class 3": _triad,
    "class 4": _tetrad,
    "roller": _roller,
    "slot": _slot,
    "cam": _cam,
    "driving gears": _driving_gears,
    "driven gears": _driven_gears,
    "spring": _spring,
}
