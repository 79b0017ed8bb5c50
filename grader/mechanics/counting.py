"""Mobility from counts alone: Kutzbach's formula and Klein's test."""

from dataclasses import dataclass
from fractions import Fraction

from grader.mechanics.checks import check_mechanism
from grader.mechanics.model import Mechanism
from grader.mechanics.values import count, plain


@dataclass(frozen=True)
class PlanarCount:
    links: int  # with the frame
    lower_pairs: int
    higher_pairs: int

    @property
    def moving_links(self) -> int:
        return self.links - 1

    @property
    def freedoms(self) -> int:
        """Of the moving links, before they are joined."""
        return 3 * self.moving_links

    @property
    def constraints(self) -> int:
        return 2 * self.lower_pairs + self.higher_pairs

    @property
    def mobility(self) -> int:
        return self.freedoms - self.constraints

    @property
    def verdict(self) -> str:
        if self.mobility > 0:
            return "mechanism"
        return "determinate-structure" if self.mobility == 0 else "indeterminate-structure"


@dataclass(frozen=True)
class KleinTest:
    links: int
    joints: int  # j, in equivalent binary joints
    higher_pairs: int

    @property
    def left(self) -> float:
        """j + h/2"""
        return plain(self.joints + Fraction(self.higher_pairs, 2))

    @property
    def right(self) -> float:
        """3n/2 - 2"""
        return plain(Fraction(3 * self.links, 2) - 2)

    @property
    def relation(self) -> str:
        return "<" if self.left < self.right else ">" if self.left > self.right else "="

    @property
    def verdict(self) -> str:
        return {">": "locked", "=": "constrained", "<": "unconstrained"}[self.relation]


def kutzbach(links: int, lower_pairs: int, higher_pairs: int = 0) -> PlanarCount:
    """Planar mobility from counts, F = 3(n - 1) - 2l - h; `links` includes the frame.

    >>> kutzbach(4, 4).mobility
    1
    """
    return PlanarCount(
        count("the number of links", links, least=1),
        count("the number of lower pairs", lower_pairs),
        count("the number of higher pairs", higher_pairs),
    )


def klein(links: int, binary: int, ternary: int = 0, quaternary: int = 0, higher_pairs: int = 0) -> KleinTest:
    """Klein's test of a chain, from its numbers of links and of binary, ternary and quaternary joints."""
    joints = (
        count("the number of binary joints", binary)
        + 2 * count("the number of ternary joints", ternary)
        + 3 * count("the number of quaternary joints", quaternary)
    )
    counted = kutzbach(links, joints, higher_pairs)
    return KleinTest(counted.links, joints, counted.higher_pairs)


def klein_of(mechanism: Mechanism) -> KleinTest:
    """Klein's test of a mechanism's chain."""
    check_mechanism(mechanism)
    return KleinTest(mechanism.link_count, mechanism.lower_pairs, mechanism.higher_pairs)
