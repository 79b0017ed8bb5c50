"""Close relatives of the quick returns: crank-rocker and offset slider-crank, and the timing of strokes."""

import math
from dataclasses import dataclass

from grader.base.errors import MechanismError
from grader.mechanics.four_bar import four_bar
from grader.mechanics.quick_return import QuickReturn
from grader.mechanics.values import acos, angular_speed, exact, number, positive


@dataclass(frozen=True)
class CrankRocker(QuickReturn):
    """Its `stroke` is the chord between the extreme positions of the rocker's pin.

    `extended_...` and `folded_...` are those positions, where crank and coupler are in line.
    Their angles lie inside the triangle of the two fixed pivots and the rocker's pin.
    """

    frame: float
    input: float
    coupler: float
    output: float
    extended_length: float  # coupler + input
    folded_length: float  # coupler - input
    extended_crank_angle: float  # at the crank's pivot
    folded_crank_angle: float
    extended_rocker_angle: float  # at the rocker's pivot
    folded_rocker_angle: float
    min_transmission: float  # between coupler and rocker, with the crank along the frame
    max_transmission: float

    @property
    def swing(self) -> float:
        return self.extended_rocker_angle - self.folded_rocker_angle

    @property
    def worst_transmission(self) -> float:
        """The smallest acute angle between coupler and rocker."""
        return min(self.min_transmission, 180 - self.max_transmission)


@dataclass(frozen=True)
class SliderCrank(QuickReturn):
    crank: float
    rod: float
    offset: float  # of the slider's line from the crank's pivot
    far: float  # the slider's extreme distances along its line, from the crank's pivot
    near: float
    far_angle: float  # between the rod and that line, at the extremes
    near_angle: float


@dataclass(frozen=True)
class StrokeTimes:
    """Times are in seconds, and speeds in the stroke's unit per second."""

    rpm: float
    omega: float  # rad/s
    period: float
    cutting_time: float
    return_time: float
    cutting_speed: float  # mean
    return_speed: float


def crank_rocker(frame: float, input: float, coupler: float, output: float) -> CrankRocker:
    """A crank-rocker's swing, time ratio and extreme transmission angles."""
    bar = four_bar(frame, input, coupler, output)
    if bar.kind != "crank-rocker":
        raise MechanismError(
            f"these lengths make a {bar.kind.replace('-', ' ')}, not a crank-rocker",
            "Make the input the shortest link, with s + l less than p + q.",
        )
    extended, folded = bar.coupler + bar.input, bar.coupler - bar.input
    at_crank = [_angle_between(frame, length, output) for length in (extended, folded)]
    at_rocker = [_angle_between(frame, output, length) for length in (extended, folded)]
    return CrankRocker(
        return_angle=180 - abs(at_crank[0] - at_crank[1]),
        stroke=2 * output * math.sin(math.radians(at_rocker[0] - at_rocker[1]) / 2),
        frame=bar.frame,
        input=bar.input,
        coupler=bar.coupler,
        output=bar.output,
        extended_length=extended,
        folded_length=folded,
        extended_crank_angle=at_crank[0],
        folded_crank_angle=at_crank[1],
        extended_rocker_angle=at_rocker[0],
        folded_rocker_angle=at_rocker[1],
        min_transmission=_angle_between(coupler, output, frame - input),
        max_transmission=_angle_between(coupler, output, frame + input),
    )


def transmission_angle(frame: float, input: float, coupler: float, output: float, angle: float) -> float:
    """The angle between a four-bar's coupler and output, with the input at `angle` from the frame."""
    four_bar(frame, input, coupler, output)
    turn = math.radians(number("the input's angle", angle))
    diagonal = math.dist((input * math.cos(turn), input * math.sin(turn)), (frame, 0))
    slack = 1e-9 * (coupler + output)
    if not abs(coupler - output) - slack <= diagonal <= coupler + output + slack:
        raise MechanismError(f"the input cannot reach {angle:g} degrees: the loop does not close there")
    return _angle_between(coupler, output, diagonal)


def slider_crank(crank: float, rod: float, offset: float = 0) -> SliderCrank:
    """A slider-crank's stroke and time ratio, with the slider's line `offset` from the crank's pivot."""
    crank, rod = positive("the crank's length", crank), positive("the rod's length", rod)
    offset = number("the offset", offset)
    if exact(rod) <= exact(crank) + abs(exact(offset)):
        raise MechanismError(
            f"the rod, {rod:g}, is not longer than the crank and offset together, {crank + abs(offset):g}, "
            "so the crank cannot drive the slider through a full turn",
            "Lengthen the rod.",
        )
    far, near = (math.sqrt(max(0, length**2 - offset**2)) for length in (rod + crank, rod - crank))
    far_angle, near_angle = (math.degrees(math.atan2(abs(offset), along)) for along in (far, near))
    return_angle = 180 - (near_angle - far_angle)
    return SliderCrank(return_angle, far - near, crank, rod, offset, far, near, far_angle, near_angle)


def stroke_times(mechanism: QuickReturn, rpm: float) -> StrokeTimes:
    """Times (s) and mean speeds (length per s) of the two strokes of a quick return, at a crank speed."""
    if not isinstance(mechanism, QuickReturn):
        raise MechanismError(
            "only a mechanism with a stroke has stroke times",
            "Pass the result of slotted_lever, whitworth, slider_crank or crank_rocker.",
        )
    omega = angular_speed(rpm)
    period = 60 / rpm
    cutting, back = period * mechanism.cutting_angle / 360, period * mechanism.return_angle / 360
    return StrokeTimes(rpm, omega, period, cutting, back, mechanism.stroke / cutting, mechanism.stroke / back)


def _angle_between(first: float, second: float, opposite: float) -> float:
    """The cosine rule."""
    return acos((first**2 + second**2 - opposite**2) / (2 * first * second)) if first and second else 90.0
