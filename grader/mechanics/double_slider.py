"""The double slider's machines: elliptic trammel, Scotch yoke and Oldham coupling.

Speeds are in the lengths' unit per second, and `omega` in rad/s.
"""

import math
from dataclasses import dataclass

from grader.base.errors import MechanismError
from grader.mechanics.values import angular_speed, exact, number, plain, positive


@dataclass(frozen=True)
class Trammel:
    """A bar whose end A slides along the x axis and B along the y axis, with a point P on its line."""

    bar: float
    ap: float  # the semi-axis along y
    bp: float  # the semi-axis along x
    along: float  # P's distance from A towards B; negative beyond A

    @property
    def semi_major(self) -> float:
        return max(self.ap, self.bp)

    @property
    def semi_minor(self) -> float:
        return min(self.ap, self.bp)

    @property
    def path(self) -> str:
        return "line" if self.semi_minor == 0 else "circle" if self.ap == self.bp else "ellipse"


@dataclass(frozen=True)
class ScotchYoke:
    """`displacement`, `speed` and `acceleration` are at `angle`, and point away from the dead centre."""

    crank: float
    rpm: float
    omega: float
    angle: float  # of the crank, from a dead centre

    @property
    def stroke(self) -> float:
        return 2 * self.crank

    @property
    def top_speed(self) -> float:
        return self.crank * self.omega

    @property
    def top_acceleration(self) -> float:
        return self.crank * self.omega**2

    @property
    def displacement(self) -> float:
        return self.crank * (1 - math.cos(math.radians(self.angle)))

    @property
    def speed(self) -> float:
        return self.top_speed * math.sin(math.radians(self.angle))

    @property
    def acceleration(self) -> float:
        return self.top_acceleration * math.cos(math.radians(self.angle))


@dataclass(frozen=True)
class Oldham:
    offset: float
    rpm: float
    omega: float

    @property
    def output_rpm(self) -> float:
        return self.rpm

    @property
    def top_sliding_speed(self) -> float:
        """Of each tongue in its groove."""
        return self.omega * self.offset


def trammel(bar: float, ap: float) -> Trammel:
    """The path of a point P on a trammel's bar AB, `ap` from A towards B; it may lie beyond either end."""
    bar, ap = positive("the bar's length", bar), number("the distance from A to P", ap)
    return Trammel(bar, abs(ap), plain(abs(exact(bar) - exact(ap))), ap)


def scotch_yoke(crank: float, rpm: float, angle: float = 0) -> ScotchYoke:
    """A Scotch yoke's stroke and top speed, and its motion with the crank `angle` past a dead centre."""
    crank, omega = positive("the crank's length", crank), angular_speed(rpm)
    return ScotchYoke(crank, rpm, omega, number("the crank's angle", angle))


def oldham(offset: float, rpm: float) -> Oldham:
    """An Oldham coupling's output speed and top sliding speed, for shafts `offset` apart."""
    if number("the offset", offset) < 0:
        raise MechanismError(f"the offset is a distance, so it cannot be {offset:g}")
    return Oldham(offset, rpm, angular_speed(rpm))
