"""Pairs in space, and spatial mobility by the Somov-Malyshev formula."""

from dataclasses import dataclass

from grader.base import limits
from grader.base.errors import MechanismError
from grader.mechanics.values import count, one_of


@dataclass(frozen=True)
class Pair:
    name: str
    rotations: int
    translations: int  # that are independent of the rotations: a screw has none
    contact: str  # "area", "line" or "point"

    @property
    def freedoms(self) -> int:
        return self.rotations + self.translations

    @property
    def pair_class(self) -> int:
        """Its number of constraints."""
        return 6 - self.freedoms

    @property
    def is_lower(self) -> bool:
        return self.contact == "area"


PAIRS = {
    pair.name: pair
    for pair in (
        Pair("revolute", 1, 0, "area"),
        Pair("prismatic", 0, 1, "area"),
        Pair("screw", 1, 0, "area"),
        Pair("cylindrical", 1, 1, "area"),
        Pair("slotted-spherical", 2, 0, "area"),
        Pair("spherical", 3, 0, "area"),
        Pair("planar", 1, 2, "area"),
        Pair("sphere-in-tube", 3, 1, "line"),
        Pair("cylinder-on-plane", 2, 2, "line"),
        Pair("sphere-on-plane", 3, 2, "point"),
    )
}

# U, the universal joint, has the freedoms of a pinned ball in a slotted socket.
LETTERS = {
    "R": "revolute",
    "P": "prismatic",
    "H": "screw",
    "C": "cylindrical",
    "U": "slotted-spherical",
    "S": "spherical",
    "E": "planar",
}


@dataclass(frozen=True)
class SpatialCount:
    links: int  # with the frame
    p5: int
    p4: int
    p3: int
    p2: int
    p1: int
    idle: int = 0  # known only where the order of the pairs is
    letters: str = ""  # the pairs in order, if the count is of one chain or loop

    @property
    def closed(self) -> bool:
        return self.links == len(self.letters)

    @property
    def moving_links(self) -> int:
        return self.links - 1

    @property
    def freedoms(self) -> int:
        """Of the moving links, before they are joined."""
        return 6 * self.moving_links

    @property
    def constraints(self) -> int:
        return 5 * self.p5 + 4 * self.p4 + 3 * self.p3 + 2 * self.p2 + self.p1

    @property
    def mobility(self) -> int:
        return self.freedoms - self.constraints

    @property
    def useful_mobility(self) -> int:
        if self.closed and _end_freedoms(self.letters) < 6:
            raise MechanismError(
                f"the formula does not give the true mobility of the loop {self.letters}, "
                "since some of its constraints repeat others",
                "Use pairs that between them allow all six motions in space, such as 'RSSR' or 'RCCC'.",
            )
        return self.mobility - self.idle

    @property
    def gripper_freedoms(self) -> int:
        """How many freedoms holding the gripper takes away, if the axes are in no special position.

        Bare counts do not say which pairs slide, so their gripper is taken to have all six.
        """
        if self.closed:
            raise MechanismError("a closed loop has no gripper", "Use manipulator(...) for an open chain.")
        if self.letters:
            return _end_freedoms(self.letters)
        if self.mobility < 6:
            raise MechanismError(
                f"with a mobility of {self.mobility} the gripper cannot have all six freedoms, "
                "so counts alone do not give the manoeuvrability",
                "Name the pairs, as in manipulator('RRPR').",
            )
        return 6

    @property
    def manoeuvrability(self) -> int:
        """A manipulator's mobility with its gripper held.

        >>> manipulator("PPCC").manoeuvrability  # its four slides can make up for one another
        1
        """
        return self.mobility - self.gripper_freedoms


def pair(name: str) -> Pair:
    """A kind of pair, such as 'spherical', with its freedoms, class and contact."""
    return PAIRS[one_of("the pair", name, PAIRS)]


def spatial_mobility(
    links: int, p5: int = 0, p4: int = 0, p3: int = 0, p2: int = 0, p1: int = 0
) -> SpatialCount:
    """Spatial mobility from the number of links, with the frame, and of pairs of each class.

    >>> spatial_mobility(links=6, p5=4, p3=1).manoeuvrability
    1
    """
    p5, p4, p3, p2, p1 = (count(f"p{5 - index}", value) for index, value in enumerate((p5, p4, p3, p2, p1)))
    return SpatialCount(count("the number of links", links, least=1), p5, p4, p3, p2, p1)


def manipulator(pairs: str) -> SpatialCount:
    """An open chain from its pairs' letters, base first, such as 'RRSRR' (R, P, H, C, U, S, E)."""
    letters = _letters(pairs, least=1)
    return _counted(letters, links=len(letters) + 1, idle=0)


def spatial_loop(pairs: str) -> SpatialCount:
    """One closed loop from its pairs' letters, such as 'RSSR'; the frame holds the first and last."""
    letters = _letters(pairs, least=2)
    # A link spins idly between two balls or a ball and a plane, and slides idly between two planes.
    idle = sum({first, second} <= {"S", "E"} for first, second in zip(letters, letters[1:], strict=False))
    return _counted(letters, links=len(letters), idle=idle)


def _letters(pairs: object, least: int) -> str:
    sized = isinstance(pairs, str) and least <= len(pairs) <= limits.MECHANISM_LINKS
    letters = str(pairs).upper() if sized else "?"
    if not set(letters) <= set(LETTERS):
        raise MechanismError(
            f"the pairs must be {least} to {limits.MECHANISM_LINKS} letters, such as 'RSSR'",
            f"Use the letters {', '.join(LETTERS)}.",
        )
    return letters


def _counted(letters: str, links: int, idle: int) -> SpatialCount:
    classes = [PAIRS[LETTERS[letter]].pair_class for letter in letters]
    return SpatialCount(links, classes.count(5), classes.count(4), classes.count(3), 0, 0, idle, letters)


def _end_freedoms(letters: str) -> int:
    """Of one end of a chain relative to the other, with the axes in no special position."""
    pairs = [PAIRS[LETTERS[letter]] for letter in letters]
    # Slides give three freedoms at most, but a turn beyond the third can stand in for a slide.
    freedoms = sum(p.rotations for p in pairs) + min(3, sum(p.translations for p in pairs))
    # Two balls, or a ball and a plane, always share an axis, and only a third pair makes up for that.
    return min(freedoms, 5 if letters in ("SS", "SE", "ES") else 6)
