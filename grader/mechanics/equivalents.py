"""Equivalent linkages: higher pairs, springs and belts replaced by links with lower pairs."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count

from grader.mechanics.checks import check_mechanism
from grader.mechanics.contacts import centres_of_curvature
from grader.mechanics.model import Belt, Joint, Mechanism, Point, Spring


@dataclass(frozen=True)
class Replacement:
    name: str  # of the joint, spring or belt
    kind: str  # "cam", "gear", "pin-slot", "spring" or "belt"
    links: tuple[int, ...]  # the new ones
    pairs: int


@dataclass(frozen=True)
class EquivalentLinkage:
    mechanism: Mechanism
    replacements: tuple[Replacement, ...]

    @property
    def added_links(self) -> tuple[int, ...]:
        return tuple(link for replacement in self.replacements for link in replacement.links)


def equivalent_linkage(mechanism: Mechanism) -> EquivalentLinkage:
    """The mechanism with every higher pair, spring and belt replaced by links with lower pairs only.

    Its mobility by formula is unchanged, and so are its velocities at this position.
    New links are numbered after the last old one.
    """
    return lower_pairs_only(check_mechanism(mechanism))


def lower_pairs_only(mechanism: Mechanism, after: int = 0) -> EquivalentLinkage:
    numbers = count(max(*mechanism.links, after) + 1)
    joints = [joint for joint in mechanism.joints if joint.is_lower]
    parts = [
        (j.name, str(j.kind), _for_pair(j, mechanism, numbers)) for j in mechanism.joints if not j.is_lower
    ]
    parts += [(spring.name, "spring", _for_spring(spring, numbers)) for spring in mechanism.springs]
    parts += [(belt.name, "belt", _for_belt(belt, numbers)) for belt in mechanism.belts]
    replacements = []
    for name, kind, new in parts:
        for joint in new:
            taken = {other.name for other in joints}
            joints.append(
                replace(joint, name=next(f"{name}{n}" for n in count(1) if f"{name}{n}" not in taken))
            )
        links = {link for joint in new for link in joint.links} - set(mechanism.links)
        replacements.append(Replacement(name, kind, tuple(sorted(links)), len(new)))
    return EquivalentLinkage(Mechanism(tuple(joints), mechanism.frame, mechanism.driver), tuple(replacements))


def belt_span(belt: Belt, side: int = 1) -> tuple[Point, Point]:
    """Where a straight run of the belt touches the pulleys: left of their centres, or for -1, right."""
    assert belt.centres and belt.radii
    (x1, y1), (x2, y2) = belt.centres
    first, second = belt.radii
    turn = math.atan2(y2 - y1, x2 - x1) + side * math.acos((first - second) / math.dist(*belt.centres))
    cos, sin = math.cos(turn), math.sin(turn)
    return (x1 + first * cos, y1 + first * sin), (x2 + second * cos, y2 + second * sin)


def _pin(first: int, second: int, at: Point | None) -> Joint:
    return Joint("", "revolute", (first, second), at)


def _for_pair(joint: Joint, mechanism: Mechanism, numbers: Iterator[int]) -> list[Joint]:
    first, second = joint.links
    new = next(numbers)
    if joint.kind == "pin-slot":
        return [_pin(first, new, joint.at), Joint("", "prismatic", (new, second), joint.at, joint.angle)]
    centres = centres_of_curvature(joint, mechanism) if mechanism.has_positions else (None, None)
    return [_pin(first, new, centres[0]), _pin(new, second, centres[1])]


def _for_spring(spring: Spring, numbers: Iterator[int]) -> list[Joint]:
    start, end = spring.at or (None, None)
    knee = None
    if start and end:
        x, y = _between(start, end, 0.5)
        knee = (x - 0.3 * (end[1] - start[1]), y + 0.3 * (end[0] - start[0]))
    upper, lower = next(numbers), next(numbers)
    return [_pin(spring.links[0], upper, start), _pin(upper, lower, knee), _pin(lower, spring.links[1], end)]


def _for_belt(belt: Belt, numbers: Iterator[int]) -> list[Joint]:
    """A plate pinned to one pulley, and a bar along each run of the belt from the plate to the other."""
    plate = next(numbers)
    hub = _between(belt.centres[0], belt_span(belt)[0], 0.5) if belt.centres and belt.radii else None
    joints = [_pin(belt.links[0], plate, hub)]
    for side in (1, -1):
        bar = next(numbers)
        span = belt_span(belt, side) if hub else None
        joints += [
            _pin(plate, bar, span and _between(*span, 0.5)),
            _pin(bar, belt.links[1], span and span[1]),
        ]
    return joints


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
