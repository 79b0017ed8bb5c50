"""A planar mechanism: numbered links and the joints between them. Angles are in degrees; y points up."""

from dataclasses import dataclass
from typing import Literal

Point = tuple[float, float]
JointKind = Literal["revolute", "prismatic", "rolling", "cam", "gear", "pin-slot"]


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
    joints: tuple[Joint, ...]
    frame: int = 1
    driver: int | None = None
    springs: tuple[Spring, ...] = ()
    belts: tuple[Belt, ...] = ()

    @property
    def links(self) -> tuple[int, ...]:
        return tuple(sorted({link for joint in self.joints for link in joint.links}))
