"""The shapes at a cam, gear or rolling contact, which a mechanism file gives only in part.

They do not affect the mobility at the drawn position; they say how the motion goes on from there.
"""

import math
from itertools import product

from grader.mechanics.mobility import rounding_of, units_of
from grader.mechanics.model import Joint, Mechanism, Point

Axes = tuple[Point | None, Point | None]  # None for a link that is straight at the contact

_NORMAL_ERROR = math.radians(1)  # people give directions in whole degrees
_ASSUMED_RADIUS = 0.2


def contact_axes(joint: Joint, mechanism: Mechanism) -> Axes:
    """The centres about which the two links of a contact are round. At most one of them is None."""
    if joint.kind == "cam":
        return _cam_axes(joint, mechanism)
    if joint.kind == "rolling" and joint.centres:
        return joint.centres
    assert joint.at is not None
    at, near = joint.at, _nearness(mechanism)
    pins = [sorted(_pins_of(link, mechanism), key=lambda pin: math.dist(pin, at)) for link in joint.links]
    for side, link in enumerate(joint.links):
        if centre := _loose_centre(link, mechanism):
            axles = [pin for pin in pins[1 - side] if math.dist(pin, centre) > near]
            race = next((pin for pin in axles if _off_line(at, centre, pin) < near), None)
            return (race, centre) if side else (centre, race)
    apart = [(a, b) for a, b in product(*pins) if math.dist(a, b) > near]
    held = [(a, b) for a, b in apart if _held_apart(a, b, mechanism, joint.links, near)]
    if held:
        best = min(held, key=lambda ends: round(_off_line(at, *ends) / near))
        if joint.kind == "gear" or _off_line(at, *best) < near:
            return best
    wheels = [
        (_slides(link, mechanism), math.dist(pin, at), side, pin)
        for side, link in enumerate(joint.links)
        for pin in pins[side]
        if link != mechanism.frame
    ]
    if not wheels:
        return _assumed_centres(joint, mechanism)
    *_, side, pin = min(wheels)
    return (None, pin) if side else (pin, None)


def centres_of_curvature(joint: Joint, mechanism: Mechanism) -> tuple[Point, Point]:
    """Two distinct points on the normal of a cam or gear: as given, or else as its shape suggests."""
    first, second = _assumed_centres(joint, mechanism)
    if joint.centres:
        known: Axes = joint.centres
    elif joint.kind == "gear":
        # An involute's centre of curvature is where the line of action touches its base circle.
        known = contact_axes(joint, mechanism)
    else:
        known = _roller_centre(joint, 0, mechanism), _roller_centre(joint, 1, mechanism)
    found = _on_normal(joint, known[0] or first), _on_normal(joint, known[1] or second)
    return found if math.dist(*found) > 1e-3 * math.dist(first, second) else (first, second)


def is_centred_on(joint: Joint, link: int, pin: Point, mechanism: Mechanism) -> bool:
    """Whether a link's side of a cam contact is round about `pin`, as a roller's is."""
    assert joint.at is not None
    near = _nearness(mechanism)
    if joint.centres:
        return math.dist(joint.centres[joint.links.index(link)], pin) < near
    return math.dist(pin, _on_normal(joint, pin)) < near + _NORMAL_ERROR * math.dist(pin, joint.at)


def carrier_of(link: int, mechanism: Mechanism) -> Joint | None:
    """The pin of a link that could be a roller: it has that one pin, and otherwise only cam contacts."""
    others = [j for j in mechanism.joints if link in j.links and j.kind != "cam"]
    belted = any(link in belt.links for belt in mechanism.belts)
    if link in (mechanism.frame, mechanism.driver) or belted or len(others) != 1:
        return None
    if mechanism.driver is None and mechanism.frame in others[0].links:
        return None  # it may be the cam itself, at a dwell
    return others[0] if others[0].kind == "revolute" and mechanism.elements[link] > 1 else None


def _nearness(mechanism: Mechanism) -> float:
    """The distance within which rounding hides whether points coincide, or are in line."""
    return 3 * rounding_of(mechanism) * units_of(mechanism).size


def _cam_axes(joint: Joint, mechanism: Mechanism) -> Axes:
    """A pivoted cam of unknown shape is taken to be the least eccentric disc, so that it can turn fully."""
    centres = list(centres_of_curvature(joint, mechanism))
    side = int(joint.links[1] == mechanism.driver)
    pivots = [pin.at for pin in mechanism.pins if {joint.links[side], mechanism.frame} <= set(pin.links)]
    if not joint.centres and joint.links[side] != mechanism.frame and pivots and pivots[0]:
        centre = _on_normal(joint, pivots[0])
        if math.dist(centre, centres[1 - side]) > _ASSUMED_RADIUS * units_of(mechanism).size / 2:
            centres[side] = centre
    return centres[0], centres[1]


def _roller_centre(joint: Joint, side: int, mechanism: Mechanism) -> Point | None:
    pin = carrier_of(joint.links[side], mechanism)
    if pin is None or pin.at is None:
        return None
    return pin.at if is_centred_on(joint, joint.links[side], pin.at, mechanism) else None


def _loose_centre(link: int, mechanism: Mechanism) -> Point | None:
    """Of a link with no axle that rolls between two others, as a bearing's ball does.

    A plank on two wheels is none: their axles are not in line with its contacts, or they are the smaller.
    """
    ends = _only_contacts(link, mechanism)
    if not ends:
        return None
    neighbours = {n for joint in mechanism.joints if link in joint.links for n in joint.links}
    for other in neighbours - {link, mechanism.frame}:
        axles = [] if _slides(other, mechanism) else _pins_of(other, mechanism)
        if axles and min(_off_line(axle, *ends) for axle in axles) > _nearness(mechanism):
            return None
        if (theirs := _only_contacts(other, mechanism)) and math.dist(*theirs) <= math.dist(*ends):
            return None
    return (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2


def _only_contacts(link: int, mechanism: Mechanism) -> tuple[Point, Point] | None:
    """Where a moving link touches others, if two rolling or gear contacts are all the joints it has."""
    joints = [joint for joint in mechanism.joints if link in joint.links]
    points = [joint.at for joint in joints if joint.kind in ("rolling", "gear") and joint.at]
    if link == mechanism.frame or not len(joints) == len(set(points)) == 2:
        return None
    return points[0], points[1]


def _assumed_centres(joint: Joint, mechanism: Mechanism) -> tuple[Point, Point]:
    """Both links are taken to be convex, each on the side where its other joints are."""
    assert joint.at is not None
    (x, y), (dx, dy) = joint.at, _normal(joint)
    sides = []
    for link in joint.links:
        points = [j.at for j in mechanism.joints if link in j.links and j.at]
        sides.append(sum((px - x) * dx + (py - y) * dy for px, py in points) / len(points))
    radius = math.copysign(_ASSUMED_RADIUS * units_of(mechanism).size, sides[0] - sides[1])
    return (x + radius * dx, y + radius * dy), (x - radius * dx, y - radius * dy)


def _normal(joint: Joint) -> Point:
    turn = math.radians(90 if joint.normal is None else joint.normal)
    return math.cos(turn), math.sin(turn)


def _on_normal(joint: Joint, point: Point) -> Point:
    assert joint.at is not None
    (x, y), (dx, dy) = joint.at, _normal(joint)
    along = (point[0] - x) * dx + (point[1] - y) * dy
    return x + along * dx, y + along * dy


def _pins_of(link: int, mechanism: Mechanism) -> list[Point]:
    return [pin.at for pin in mechanism.pins if link in pin.links and pin.at]


def _slides(link: int, mechanism: Mechanism) -> bool:
    return any(link in joint.links and joint.kind == "prismatic" for joint in mechanism.joints)


def _held_apart(
    first: Point, second: Point, mechanism: Mechanism, wheels: tuple[int, ...], near: float
) -> bool:
    """Whether some third link has a pin at both points."""

    def links_at(point: Point) -> set[int]:
        return {n for pin in mechanism.pins if pin.at and math.dist(pin.at, point) < near for n in pin.links}

    return bool((links_at(first) & links_at(second)) - set(wheels))


def _off_line(point: Point, start: Point, end: Point) -> float:
    cross = (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])
    return abs(cross) / math.dist(start, end)
