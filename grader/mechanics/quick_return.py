"""Quick-return mechanisms: the crank and slotted lever, and Whitworth's."""

import math
from dataclasses import dataclass

from grader.base.errors import MechanismError
from grader.mechanics.values import acos, positive


@dataclass(frozen=True)
class QuickReturn:
    """A stroke whose two directions take unequal shares of the crank's turn."""

    return_angle: float
    stroke: float

    @property
    def half_angle(self) -> float:
        return self.return_angle / 2

    @property
    def cutting_angle(self) -> float:
        return 360 - self.return_angle

    @property
    def time_ratio(self) -> float:
        """Cutting time over return time."""
        return self.cutting_angle / self.return_angle

    @property
    def advance_angle(self) -> float:
        """By how much each stroke's crank angle differs from half a turn."""
        return 180 - self.return_angle


@dataclass(frozen=True)
class SlottedLever(QuickReturn):
    centres: float
    crank: float
    lever: float

    @property
    def cos_half_angle(self) -> float:
        return self.crank / self.centres

    @property
    def lean(self) -> float:
        """The lever's greatest angle from the line of centres."""
        return 90 - self.half_angle

    @property
    def swing(self) -> float:
        return 2 * self.lean


@dataclass(frozen=True)
class Whitworth(QuickReturn):
    centres: float
    crank: float
    arm: float

    @property
    def cos_half_angle(self) -> float:
        return self.centres / self.crank


def slotted_lever(centres: float, crank: float, lever: float) -> SlottedLever:
    """A crank and slotted lever. `lever` runs from its pivot to the pin that drives the ram.

    >>> round(slotted_lever(centres=300, crank=120, lever=500).time_ratio, 3)
    1.71
    """
    centres, crank = _centres_and_crank(centres, crank)
    lever = positive("the lever's length", lever)
    if crank > centres:
        raise MechanismError(
            f"the crank, {crank:g}, is longer than the distance between the centres, {centres:g}, "
            "so the lever turns fully: this is a Whitworth mechanism, not a slotted lever",
            "Make the crank shorter than that distance.",
        )
    return SlottedLever(2 * acos(crank / centres), 2 * lever * crank / centres, centres, crank, lever)


def slotted_lever_design(crank: float, time_ratio: float, stroke: float) -> SlottedLever:
    """The slotted lever with this crank that gives the time ratio and stroke."""
    crank, stroke = positive("the crank's length", crank), positive("the stroke", stroke)
    if positive("the time ratio", time_ratio) <= 1:
        raise MechanismError(
            f"a slotted lever cannot have a time ratio of {time_ratio:g}: its return is always the quicker",
            "Give cutting time over return time, which is more than 1.",
        )
    return_angle = 360 / (1 + time_ratio)
    cosine = math.cos(math.radians(return_angle / 2))
    return SlottedLever(return_angle, stroke, crank / cosine, crank, stroke / (2 * cosine))


def whitworth(centres: float, crank: float, arm: float) -> Whitworth:
    """Whitworth's mechanism, with the ram's line through the lever's pivot.

    `arm` runs from that pivot to the pin of the ram's link.
    """
    centres, crank = _centres_and_crank(centres, crank)
    arm = positive("the arm's length", arm)
    if crank < centres:
        raise MechanismError(
            f"the crank, {crank:g}, is shorter than the distance between the centres, {centres:g}, "
            "so the lever only rocks: this is a slotted lever, not a Whitworth mechanism",
            "Make the crank longer than that distance.",
        )
    return Whitworth(2 * acos(centres / crank), 2 * arm, centres, crank, arm)


def _centres_and_crank(centres: float, crank: float) -> tuple[float, float]:
    centres = positive("the distance between the centres", centres)
    crank = positive("the crank's length", crank)
    if math.isclose(crank, centres, rel_tol=1e-14):
        raise MechanismError(
            f"the crank equals the distance between the centres, {centres:g}, so its pin passes through "
            "the lever's pivot and there is no return stroke",
            "Make the crank shorter for a slotted lever, or longer for a Whitworth mechanism.",
        )
    return centres, crank
