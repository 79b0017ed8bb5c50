"""Why the formula misleads: idle freedoms and redundant constraints, and the mechanism without them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

import numpy as np

from grader.mechanics.checks import first_fault
from grader.mechanics.contacts import carrier_of, centres_of_curvature, contact_axes, is_centred_on
from grader.mechanics.mobility import (
    instantaneous_mobility,
    is_placed,
    rounding_of,
    row_owners,
    units_of,
    velocity_constraints,
)
from grader.mechanics.model import SLIDING_KINDS, Belt, Joint, Mechanism
from grader.mechanics.paths import real_mobility
from grader.mechanics.values import listed

_PRESSURE_ANGLE = 20


@dataclass(frozen=True)
class IdleFreedom:
    link: int
    motion: Literal["spin", "slide"]

    @property
    def text(self) -> str:
        return f"link {self.link} can {self.motion} without moving any other link"


@dataclass(frozen=True)
class Redundancy:
    kind: Literal["link", "joint", "rolling", "sliding", "loop"]
    constraints: int  # by how much it makes the formula too low
    links: tuple[int, ...]
    joints: tuple[str, ...]

    @property
    def text(self) -> str:
        links, joints = listed(self.links), listed(self.joints)
        return {
            "link": f"link {links} is redundant: the rest moves in the same way without it",
            "joint": f"joint {joints} is redundant: the rest moves in the same way without it",
            "rolling": f"the other joints already keep links {links} in contact at {joints}",
            "sliding": f"the sliding pairs {joints} repeat one another in keeping the links from turning",
            "loop": f"the joints {joints} repeat a constraint among them",
        }[self.kind]


@dataclass(frozen=True)
class Reduction:
    mechanism: Mechanism  # without springs, and without as many of the following as can be taken out
    idle: tuple[IdleFreedom, ...]
    redundant: tuple[Redundancy, ...]
    mobility: int | None  # of what is left; None without positions


def reduced(mechanism: Mechanism) -> Reduction:
    """Without positions nothing is known to be redundant, and only a roller is taken to be idle."""
    mechanism, idle = replace(mechanism, springs=()), []
    moving = partial(real_mobility, unshaped={joint.name for joint in mechanism.joints if not joint.centres})
    while found := next(_idle_freedoms(mechanism), None):
        idle.append(found[0])
        mechanism = _welded(mechanism, found[0].link, found[1])
    if not is_placed(mechanism):
        return Reduction(mechanism, tuple(idle), (), None)
    mobility, redundant = moving(mechanism), []
    # The rank is quicker, and enough wherever it agrees with the real motion.
    measure = instantaneous_mobility if instantaneous_mobility(mechanism) == mobility else moving
    while mechanism.kutzbach < mobility:
        for kind, links, joints, fewer in _simpler(mechanism):
            gain = fewer.kutzbach - mechanism.kutzbach
            if (
                gain > 0
                and fewer.kutzbach <= mobility
                and not first_fault(fewer)
                and measure(fewer) == mobility
            ):
                redundant.append(Redundancy(kind, gain, links, joints))
                mechanism = fewer
                break
        else:
            redundant.append(_shared(mechanism, mobility - mechanism.kutzbach))
            break
    return Reduction(mechanism, tuple(idle), tuple(redundant), mobility)


def _idle_freedoms(mechanism: Mechanism) -> Iterator[tuple[IdleFreedom, Joint]]:
    """Each with the joint at which welding the link would take away just that freedom."""
    for link in reversed(mechanism.moving_links):
        joints = [joint for joint in mechanism.joints if link in joint.links]
        touched = {other for joint in joints for other in joint.links} - {link}
        if len(touched) < 2 or len(joints) < 2 or any(link in belt.links for belt in mechanism.belts):
            continue  # the free end of a chain, or a carriage on two rails, is a useful motion
        lower = next((joint for joint in joints if joint.kind in ("revolute", "prismatic")), None)
        if lower and _spins(link, joints, lower, mechanism):
            yield IdleFreedom(link, "spin"), lower
        elif lower and is_placed(mechanism) and _slides(joints, mechanism):
            yield IdleFreedom(link, "slide"), lower


def _spins(link: int, joints: list[Joint], pin: Joint, mechanism: Mechanism) -> bool:
    if pin.kind != "revolute" or link == mechanism.driver:
        return False
    could_be_roller = carrier_of(link, mechanism) is not None
    if not is_placed(mechanism):
        return could_be_roller and mechanism.frame not in pin.links and mechanism.kutzbach > 1
    centre, near = pin.at, 2 * rounding_of(mechanism) * units_of(mechanism).size

    def is_round(joint: Joint) -> bool:
        assert centre is not None and joint.at is not None
        if joint.kind == "cam":
            return (could_be_roller or bool(joint.centres)) and is_centred_on(joint, link, centre, mechanism)
        is_pin = joint.kind == "revolute" or (joint.kind == "pin-slot" and joint.links[0] == link)
        return is_pin and math.dist(joint.at, centre) <= near

    return all(map(is_round, joints))


def _slides(joints: list[Joint], mechanism: Mechanism) -> bool:
    if any(joint.kind not in SLIDING_KINDS for joint in joints):
        return False
    first, *others = (math.radians(joint.angle or 0) for joint in joints)
    return all(abs(math.sin(angle - first)) <= 2 * rounding_of(mechanism) for angle in others)


def _welded(mechanism: Mechanism, link: int, weld: Joint) -> Mechanism:
    """The link made one with a neighbour at this joint. The driver keeps its number if it can."""
    host = min(set(weld.links) - {link}, key=lambda n: (carrier_of(n, mechanism) is not None, n))
    gone, kept = (host, link) if link == mechanism.driver and host != mechanism.frame else (link, host)
    joints = []
    for joint in mechanism.joints:
        if joint.kind == "cam" and link in joint.links and is_placed(mechanism):
            joint = replace(joint, centres=centres_of_curvature(joint, mechanism))
        joints.append(
            replace(joint, links=tuple(dict.fromkeys(kept if n == gone else n for n in joint.links)))
        )
    belts = (
        replace(
            b, links=(kept if b.links[0] == gone else b.links[0], kept if b.links[1] == gone else b.links[1])
        )
        for b in mechanism.belts
    )
    driver = None if gone == mechanism.driver else mechanism.driver
    return Mechanism(tuple(j for j in joints if j.pairs), mechanism.frame, driver, belts=tuple(belts))


def _simpler(
    mechanism: Mechanism,
) -> Iterator[tuple[Literal["link", "joint", "rolling"], tuple[int, ...], tuple[str, ...], Mechanism]]:
    """The mechanism with one thing less, in the order in which a textbook would try them."""
    rolling = [joint for joint in mechanism.joints if joint.kind == "rolling"]
    for joint in sorted(rolling, key=lambda j: set(j.links) == {mechanism.frame, mechanism.driver}):
        if instantaneous_mobility(_geared(mechanism, joint, 0)) == instantaneous_mobility(mechanism):
            yield "rolling", joint.links, (joint.name,), _geared(mechanism, joint, _PRESSURE_ANGLE)
    for link in sorted(mechanism.moving_links, key=lambda n: (n in mechanism.sliders, -n)):
        if link != mechanism.driver:
            cut = (replace(j, links=tuple(n for n in j.links if n != link)) for j in mechanism.joints)
            belts = tuple(belt for belt in mechanism.belts if link not in belt.links)
            fewer = replace(mechanism, joints=tuple(joint for joint in cut if joint.pairs), belts=belts)
            if _is_a_brace(link, mechanism, fewer):
                yield "link", (link,), tuple(j.name for j in mechanism.joints if link in j.links), fewer
    for joint in reversed(mechanism.joints):
        fewer = replace(mechanism, joints=tuple(other for other in mechanism.joints if other is not joint))
        if fewer.links == mechanism.links:
            yield "joint", joint.links, (joint.name,), fewer


def _geared(mechanism: Mechanism, rolling: Joint, pressure_angle: float) -> Mechanism:
    """With teeth at a rolling contact. At a pressure angle of 0, they leave the wheels free to part."""
    hub, other, *_ = filter(None, (*contact_axes(rolling, mechanism), rolling.at))
    radial = math.degrees(math.atan2(other[1] - hub[1], other[0] - hub[0]))
    gear = replace(rolling, kind="gear", normal=radial + 90 - pressure_angle, centres=None)
    return replace(mechanism, joints=tuple(gear if joint is rolling else joint for joint in mechanism.joints))


def _is_a_brace(link: int, mechanism: Mechanism, without: Mechanism) -> bool:
    """Unlike an output, such as a wedge or a piston in two guides, it ties together what is tied already."""
    joints = [joint for joint in mechanism.joints if link in joint.links]
    return (
        len(without.links) == len(mechanism.links) - 1
        and len({frozenset(joint.links) for joint in joints}) == len(joints)
        and any(joint.kind != "prismatic" for joint in joints)
        and set(without.singular_links) <= set(mechanism.singular_links)
    )


def _shared(mechanism: Mechanism, constraints: int) -> Redundancy:
    """The joints that can load one another with no load from outside."""
    loads = np.linalg.svd(velocity_constraints(mechanism))[0][:, -constraints:]
    shares = np.bincount(row_owners(mechanism), weights=(loads**2).sum(axis=1))
    parts: tuple[Joint | Belt, ...] = (*mechanism.joints, *mechanism.belts)
    loaded = [part for part, share in zip(parts, shares, strict=True) if share > 1e-4]
    sliding = all(isinstance(part, Joint) and part.kind == "prismatic" for part in loaded)
    links = tuple(sorted({link for part in loaded for link in part.links}))
    return Redundancy("sliding" if sliding else "loop", constraints, links, tuple(p.name for p in loaded))
