"""A planar mechanism: numbered links and the joints between them. Angles are in degrees; y points up.

Properties named `..._count` or `..._pairs` are numbers. The other plurals are tuples.
"""

from collections import Counter
from dataclasses import dataclass, replace
from typing import Literal

Point = tuple[float, float]
JointKind = Literal["revolute", "prismatic", "rolling", "cam", "gear", "pin-slot"]

LOWER_KINDS = ("revolute", "prismatic", "rolling")
SLIDING_KINDS = ("prismatic", "pin-slot")
CONTACT_KINDS = ("cam", "gear")
PAIRS_PER_BELT = 4


@dataclass(frozen=True)
class Joint:
    """For a `prismatic` or `pin-slot`, the first link is the block or pin and the second is its guide."""

    name: str
    kind: JointKind
    links: tuple[int, ...]
    at: Point | None = None
    angle: float | None = None  # direction of sliding
    normal: float | None = None  # direction of the contact force
    centres: tuple[Point, Point] | None = None  # of curvature, in the order of `links`

    @property
    def pairs(self) -> int:
        """A pin through k links counts as k - 1 pairs."""
        return len(self.links) - 1

    @property
    def is_lower(self) -> bool:
        """Rolling without slip has one freedom, so it is counted with the lower pairs."""
        return self.kind in LOWER_KINDS

    @property
    def freedoms(self) -> int:
        """Of each of its pairs."""
        return 1 if self.is_lower else 2


@dataclass(frozen=True)
class Spring:
    name: str
    links: tuple[int, int]
    at: tuple[Point, Point] | None = None


@dataclass(frozen=True)
class Belt:
    """A taut belt on two pulleys. It counts as one more link, with four higher pairs."""

    name: str
    links: tuple[int, int]
    centres: tuple[Point, Point] | None = None
    radii: tuple[float, float] | None = None


@dataclass(frozen=True)
class Mechanism:
    """Building one checks nothing, so that it can be grown in steps; `checks.check_mechanism` does."""

    joints: tuple[Joint, ...]
    frame: int = 1
    driver: int | None = None
    springs: tuple[Spring, ...] = ()
    belts: tuple[Belt, ...] = ()

    @property
    def links(self) -> tuple[int, ...]:
        """The numbers of the rigid links, with the frame. A belt has no number."""
        return tuple(sorted({link for joint in self.joints for link in joint.links}))

    @property
    def moving_links(self) -> tuple[int, ...]:
        return tuple(link for link in self.links if link != self.frame)

    @property
    def has_positions(self) -> bool:
        return all(joint.at is not None for joint in self.joints)

    @property
    def link_count(self) -> int:
        """With the frame and any belts; a spring is no link."""
        return len(self.links) + len(self.belts)

    @property
    def moving_link_count(self) -> int:
        return self.link_count - 1

    @property
    def lower_pairs(self) -> int:
        return sum(joint.pairs for joint in self.joints if joint.is_lower)

    @property
    def higher_pairs(self) -> int:
        return sum(joint.pairs for joint in self.joints if not joint.is_lower) + self.belt_pairs

    @property
    def kutzbach(self) -> int:
        return 3 * (self.link_count - 1) - 2 * self.lower_pairs - self.higher_pairs

    @property
    def revolute_pairs(self) -> int:
        return self._pairs("revolute")

    @property
    def prismatic_pairs(self) -> int:
        return self._pairs("prismatic")

    @property
    def rolling_pairs(self) -> int:
        return self._pairs("rolling")

    @property
    def cam_pairs(self) -> int:
        return self._pairs("cam")

    @property
    def gear_pairs(self) -> int:
        return self._pairs("gear")

    @property
    def slot_pairs(self) -> int:
        return self._pairs("pin-slot")

    @property
    def belt_pairs(self) -> int:
        return PAIRS_PER_BELT * len(self.belts)

    @property
    def pins(self) -> tuple[Joint, ...]:
        return tuple(joint for joint in self.joints if joint.kind == "revolute")

    @property
    def multiple_pins(self) -> tuple[Joint, ...]:
        return tuple(joint for joint in self.joints if joint.pairs > 1)

    @property
    def extra_pairs(self) -> int:
        """The pairs that are missed by counting each multiple pin once."""
        return sum(joint.pairs - 1 for joint in self.joints)

    @property
    def sliders(self) -> tuple[int, ...]:
        """The moving block of each sliding pair."""
        slides = (joint.links for joint in self.joints if joint.kind == "prismatic")
        return tuple(sorted({guide if block == self.frame else block for block, guide in slides}))

    @property
    def slider_count(self) -> int:
        return len(self.sliders)

    @property
    def spring_count(self) -> int:
        return len(self.springs)

    @property
    def elements(self) -> dict[int, int]:
        """For each link, how many joints it takes part in. A belt is one more on each pulley."""
        parts: tuple[Joint | Belt, ...] = (*self.joints, *self.belts)
        return dict(sorted(Counter(link for part in parts for link in part.links).items()))

    @property
    def neighbours(self) -> dict[int, tuple[int, ...]]:
        """For each link, those with which it shares a joint."""
        met = {link: {n for j in self.joints if link in j.links for n in j.links} for link in self.links}
        return {link: tuple(sorted(others - {link})) for link, others in met.items()}

    @property
    def singular_links(self) -> tuple[int, ...]:
        return self._links_with(1)

    @property
    def binary_links(self) -> tuple[int, ...]:
        return self._links_with(2)

    @property
    def ternary_links(self) -> tuple[int, ...]:
        return self._links_with(3)

    @property
    def quaternary_links(self) -> tuple[int, ...]:
        return self._links_with(4)

    @property
    def plates(self) -> tuple[int, ...]:
        """Moving links with three or more elements."""
        return tuple(link for link, count in self.elements.items() if count > 2 and link != self.frame)

    @property
    def binary_joints(self) -> tuple[Joint, ...]:
        """Lower pairs only, as Klein's test counts them."""
        return tuple(joint for joint in self.joints if joint.is_lower and joint.pairs == 1)

    def _pairs(self, kind: JointKind) -> int:
        return sum(joint.pairs for joint in self.joints if joint.kind == kind)

    def _links_with(self, elements: int) -> tuple[int, ...]:
        return tuple(link for link, count in self.elements.items() if count == elements)


def grounded_links(mechanism: Mechanism) -> set[int]:
    """The moving links that have a lower pair with the frame."""
    joints = (joint for joint in mechanism.joints if joint.is_lower and mechanism.frame in joint.links)
    return {link for joint in joints for link in joint.links} - {mechanism.frame}


def renumbered(mechanism: Mechanism, frame: int = 0) -> Mechanism:
    """The same mechanism with its links numbered on from `frame`. Artobolevsky's frame is link 0."""
    new = {link: number for number, link in enumerate((mechanism.frame, *mechanism.moving_links), frame)}
    return Mechanism(
        joints=tuple(replace(j, links=tuple(new[link] for link in j.links)) for j in mechanism.joints),
        frame=frame,
        driver=None if mechanism.driver is None else new[mechanism.driver],
        springs=tuple(replace(s, links=(new[s.links[0]], new[s.links[1]])) for s in mechanism.springs),
        belts=tuple(replace(b, links=(new[b.links[0]], new[b.links[1]])) for b in mechanism.belts),
    )
