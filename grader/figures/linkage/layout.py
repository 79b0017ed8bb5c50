"""Positions for a mechanism that has none. They are for drawing only, and say nothing of its mobility."""

from dataclasses import replace
from functools import lru_cache

from grader.figures.linkage.plane import bearing, middle, step
from grader.figures.linkage.sketch import xy
from grader.mechanics.mobility import is_placed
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
        way = bearing(at - nearest[0]) if nearest else 90
        onwards = bearing((nearest[-1] - at) / step(1, way)) if len(nearest) > 1 else 90
        return replace(joint, normal=round(way + (30 if onwards > 0 else -30), 2))
    if len(nearest) == 2:
        at = nearest[0] + (nearest[1] - nearest[0]) * 0.45
    elif nearest:
        at = nearest[0] - 0.45j * _UNIT
    normal = bearing(at - nearest[0]) + 70 if nearest else 20
    return replace(joint, at=xy(at), normal=round(normal, 2) if joint.kind == "gear" else None)


def _points(link: int, mechanism: Mechanism) -> list[complex]:
    return [complex(*joint.at or ()) for joint in mechanism.joints if link in joint.links]


def _placed_spring(spring: Spring, mechanism: Mechanism) -> Spring:
    from grader.mechanics.mobility import units_of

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
