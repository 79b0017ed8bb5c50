"""Positions for a mechanism that has none. They are for drawing only, and say nothing of its mobility."""

from dataclasses import replace
from functools import lru_cache
from itertools import product
from math import copysign

from grader.figures.linkage.plane import bearing, middle, step, turn
from grader.figures.linkage.sketch import xy
from grader.mechanics.mobility import is_placed, units_of
from grader.mechanics.model import Belt, Joint, Mechanism, Spring

_UNIT = 20  # the length of a usual link


def laid_out(mechanism: Mechanism) -> Mechanism:
    """The mechanism itself if everything in it has a position, or else a tidy drawing's positions."""
    if not is_placed(mechanism):
        return _laid_out_afresh(mechanism)
    if all(spring.at for spring in mechanism.springs):
        return mechanism
    return replace(
        mechanism, springs=tuple(s if s.at else _placed_spring(s, mechanism) for s in mechanism.springs)
    )


@lru_cache(maxsize=64)
def _laid_out_afresh(mechanism: Mechanism) -> Mechanism:
    from grader.figures.linkage.untangle import untangled

    node = _nodes(mechanism)
    bodies = {link: [node[j.name] for j in mechanism.joints if link in j.links] for link in mechanism.links}
    ties = [
        (bodies[first][0], bodies[second][0]) for first, second in (belt.links for belt in mechanism.belts)
    ]
    ground = bodies.pop(mechanism.frame)
    found = untangled([*bodies.values(), *ties], ground)
    places = {name: _UNIT * found[index] for name, index in node.items()}
    joints = tuple(_placed_joint(joint, mechanism, places) for joint in mechanism.joints)
    placed = replace(mechanism, joints=joints)
    return replace(
        placed,
        springs=tuple(_placed_spring(spring, placed) for spring in mechanism.springs),
        belts=tuple(_placed_belt(belt, placed) for belt in mechanism.belts),
    )


def _nodes(mechanism: Mechanism) -> dict[str, int]:
    """A number for each joint's place. A block's pin and its sliding pair share one."""
    node = {joint.name: index for index, joint in enumerate(mechanism.joints)}
    used: set[str] = set()
    for slide in mechanism.joints:
        for link in slide.links if slide.kind == "prismatic" else ():
            others = [j for j in mechanism.joints if link in j.links and j is not slide]
            is_block = link != mechanism.frame and len(others) == 1 and others[0].kind == "revolute"
            if is_block and others[0].name not in used:
                node[slide.name] = node[others[0].name]
                used.add(others[0].name)
                break
    return node


def _placed_joint(joint: Joint, mechanism: Mechanism, places: dict[str, complex]) -> Joint:
    at = places[joint.name]
    joint = replace(joint, at=xy(at), angle=None, normal=None, centres=None)
    if joint.kind == "revolute":
        return joint
    others = {
        link: [places[j.name] for j in mechanism.joints if link in j.links and places[j.name] != at]
        for link in joint.links
        if link != mechanism.frame
    }
    nearest = [min(points, key=lambda point: abs(point - at)) for points in others.values() if points]
    if joint.kind in ("prismatic", "pin-slot"):
        if not nearest or (joint.kind == "pin-slot" and joint.links[1] == mechanism.frame):
            return replace(joint, angle=0)
        return replace(joint, angle=round(bearing(nearest[-1] - at) % 180, 2))
    if joint.kind == "cam":
        return _placed_cam(joint, mechanism, places)
    return _placed_wheels(joint, mechanism, places)


def _placed_cam(joint: Joint, mechanism: Mechanism, places: dict[str, complex]) -> Joint:
    """The contact moves near to the pivot of the link with fewer joints, which becomes the cam."""
    at = places[joint.name]
    pins = [
        pin for pin in mechanism.pins for link in joint.links if link in pin.links and link != mechanism.frame
    ]
    if not pins:
        return replace(joint, normal=90)
    elements = mechanism.elements
    pivot = places[min(pins, key=lambda pin: min(elements[n] for n in pin.links if n in joint.links)).name]
    way = bearing(at - pivot)
    others = [places[j.name] for j in mechanism.joints if set(j.links) & set(joint.links) - {mechanism.frame}]
    follower = min(
        (other for other in others if other not in (pivot, at)), key=lambda other: abs(other - at), default=at
    )
    contact = pivot + step(0.55 * _UNIT, way)
    lean = copysign(30, turn(way, bearing(follower - contact)))
    return replace(joint, at=xy(contact), normal=round(way + lean, 2))


def _placed_wheels(joint: Joint, mechanism: Mechanism, places: dict[str, complex]) -> Joint:
    """The contact moves between two axles, by choice two that one link holds apart."""
    at = places[joint.name]
    first, second = ([pin for pin in mechanism.pins if link in pin.links] for link in joint.links)
    axles = [
        (places[one.name], places[other.name])
        for one, other in product(first, second)
        if one is not other and set(one.links) & set(other.links) - set(joint.links)
    ]
    pins = [
        places[pin.name] for pin in first + second if {mechanism.frame} != set(pin.links) & set(joint.links)
    ]
    if axles and (joint.kind == "gear" or mechanism.frame not in joint.links):
        start, end = min(axles, key=lambda ends: abs(ends[0] - at) + abs(ends[1] - at))
        at = start + (end - start) * 0.45
    else:
        start = min(pins, key=lambda pin: abs(pin - at), default=at + 1j)
        at = start + step(0.45 * _UNIT, 270 if mechanism.frame in joint.links else bearing(at - start))
    return replace(
        joint, at=xy(at), normal=round(bearing(at - start) + 70, 2) if joint.kind == "gear" else None
    )


def _points(link: int, mechanism: Mechanism) -> list[complex]:
    return [complex(*joint.at or ()) for joint in mechanism.joints if link in joint.links]


def _placed_spring(spring: Spring, mechanism: Mechanism) -> Spring:
    ends = [middle(_points(link, mechanism)) for link in spring.links]
    size = units_of(mechanism).size
    if mechanism.frame in spring.links:
        fixed = spring.links.index(mechanism.frame)
        everything = [complex(*joint.at or ()) for joint in mechanism.joints]
        choices = [ends[1 - fixed] + step(0.3 * size, way) for way in (270, 180, 0, 90)]
        ends[fixed] = max(choices, key=lambda end: min(abs(end - at) for at in everything))
    return replace(spring, at=((ends[0].real, ends[0].imag), (ends[1].real, ends[1].imag)))


def _placed_belt(belt: Belt, mechanism: Mechanism) -> Belt:
    first, second = (_points(link, mechanism)[0] for link in belt.links)
    apart = abs(second - first) or _UNIT
    return replace(
        belt, centres=(xy(first), xy(second)), radii=(round(0.2 * apart, 2), round(0.3 * apart, 2))
    )
