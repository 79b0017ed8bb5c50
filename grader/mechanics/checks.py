"""What makes a mechanism's description sound."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from grader.base import limits
from grader.base.errors import MechanismError
from grader.mechanics.model import CONTACT_KINDS, SLIDING_KINDS, Belt, Joint, Mechanism, Spring


@dataclass(frozen=True)
class Fault:
    place: tuple[str | int, ...]  # in the mechanism file
    what: str
    remedy: str


def check_mechanism(mechanism: object) -> Mechanism:
    """The mechanism itself, or a MechanismError for its first fault."""
    if not isinstance(mechanism, Mechanism):
        raise MechanismError(f"expected a mechanism, not a {type(mechanism).__name__}")
    if fault := first_fault(mechanism):
        raise MechanismError(fault.what, fault.remedy)
    return mechanism


def first_fault(mechanism: Mechanism) -> Fault | None:
    return next(_faults(mechanism), None)


def _faults(mechanism: Mechanism) -> Iterator[Fault]:
    yield from _size_faults(mechanism)
    yield from _part_faults(mechanism)
    for index, joint in enumerate(mechanism.joints):
        yield from _joint_faults(joint, ("joints", index), mechanism.has_positions)
    for index, belt in enumerate(mechanism.belts):
        yield from _belt_faults(belt, ("belts", index), mechanism.has_positions)
    yield from _link_faults(mechanism)


def _size_faults(mechanism: Mechanism) -> Iterator[Fault]:
    if not mechanism.joints:
        yield Fault(("joints",), "the mechanism has no joints", "List at least one under 'joints'.")
    pairs = sum(max(joint.pairs, 1) for joint in mechanism.joints)
    for place, noun, size, limit in (
        ("joints", "links", mechanism.link_count, limits.MECHANISM_LINKS),
        ("joints", "joints", pairs, limits.MECHANISM_JOINTS),
        ("springs", "springs", len(mechanism.springs), limits.MECHANISM_JOINTS),
    ):
        if size > limit:
            what = f"the mechanism has {size} {noun}, over the limit of {limit}"
            yield Fault((place,), what, "Analyse it in parts.")


def _part_faults(mechanism: Mechanism) -> Iterator[Fault]:
    links = mechanism.links
    lists: dict[str, tuple[Joint | Spring | Belt, ...]] = {
        "joint": mechanism.joints,
        "spring": mechanism.springs,
        "belt": mechanism.belts,
    }
    for noun, parts in lists.items():
        names = set()
        for index, part in enumerate(parts):
            place = (f"{noun}s", index)
            if part.name in names:
                yield Fault(place, f"two {noun}s are named '{part.name}'", "Give each its own name.")
            names.add(part.name)
            if len(set(part.links)) < len(part.links):
                twice = max(part.links, key=part.links.count)
                yield Fault(place, f"{noun} {part.name} joins link {twice} to itself", "List each link once.")
            for link in part.links:
                if link not in links:
                    what = f"{noun} {part.name} is on link {link}, which no joint holds"
                    yield Fault(place, what, f"The links are {_listed(links)}.")


def _joint_faults(joint: Joint, place: tuple[str, int], placed: bool) -> Iterator[Fault]:
    subject = f"{joint.kind} joint {joint.name}"
    if len(joint.links) < 2:
        yield Fault(place, f"{subject} joins fewer than two links", "Write, for example, 'links: [1, 2]'.")
    if len(joint.links) > 2 and joint.kind != "revolute":
        what = f"{subject} joins {len(joint.links)} links, which only a revolute can"
        yield Fault(place, what, "Write one joint for each pair of links.")
    if joint.angle is not None and joint.kind not in SLIDING_KINDS:
        remedy = "Use 'normal' for the contact force." if joint.kind in CONTACT_KINDS else "Remove it."
        yield Fault((*place, "angle"), f"{subject} cannot have an 'angle'", remedy)
    if joint.kind not in (*CONTACT_KINDS, "rolling"):
        remedy = "Use 'angle' for the direction of sliding." if joint.kind in SLIDING_KINDS else "Remove it."
        for setting, value in (("normal", joint.normal), ("centres", joint.centres)):
            if value is not None:
                yield Fault((*place, setting), f"{subject} cannot have '{setting}'", remedy)
    if joint.centres and joint.centres[0] == joint.centres[1]:
        yield Fault((*place, "centres"), f"the two centres of {subject} coincide", "Correct one of them.")
    if placed and joint.kind in SLIDING_KINDS and joint.angle is None:
        yield Fault(place, f"{subject} has no 'angle'", "Add its direction of sliding, in degrees.")
    if placed and joint.kind in CONTACT_KINDS and joint.normal is None:
        yield Fault(place, f"{subject} has no 'normal'", "Add its contact force's direction, in degrees.")


def _belt_faults(belt: Belt, place: tuple[str, int], placed: bool) -> Iterator[Fault]:
    if belt.radii and min(belt.radii) <= 0:
        yield Fault(place, f"a pulley of belt {belt.name} has no size", "Make both radii greater than zero.")
    if belt.centres and belt.radii:
        if math.dist(*belt.centres) <= abs(belt.radii[0] - belt.radii[1]):
            yield Fault(place, f"one pulley of belt {belt.name} lies inside the other", "Move them apart.")
    elif placed:
        what = f"belt {belt.name} needs 'centres' and 'radii', since the joints have positions"
        yield Fault(place, what, "Add them for its two pulleys.")


def _link_faults(mechanism: Mechanism) -> Iterator[Fault]:
    links = mechanism.links
    for role, link in (("frame", mechanism.frame), ("driver", mechanism.driver)):
        if link is not None and link not in links:
            yield Fault((role,), f"the {role}, link {link}, is in no joint", f"Use one of {_listed(links)}.")
    if mechanism.driver == mechanism.frame:
        yield Fault(("driver",), f"link {mechanism.frame} is both frame and driver", "Drive a moving link.")
    reached = {mechanism.frame}
    while more := {n for j in mechanism.joints if reached & set(j.links) for n in j.links} - reached:
        reached |= more
    for index, joint in enumerate(mechanism.joints):
        if joint.links[0] not in reached:
            loose = _listed(tuple(link for link in links if link not in reached))
            what = f"links {loose} are not connected to the frame"
            yield Fault(("joints", index), what, "Add the missing joint, or correct a link number.")


def _listed(links: tuple[int, ...]) -> str:
    return ", ".join(map(str, links))
