"""A mechanism's positions through its cycle, for drawing and animation."""

import math
from dataclasses import dataclass

import numpy as np

from grader.base.errors import MechanismError
from grader.mechanics.checks import check_mechanism
from grader.mechanics.loops import Loops
from grader.mechanics.mobility import instantaneous_mobility, is_placed, rank, rounding_of
from grader.mechanics.model import Mechanism, grounded_links
from grader.mechanics.paths import EXACT, Track, real_mobility
from grader.mechanics.values import count

_MOST_POSITIONS = 3600
# In shares of the mechanism's size: a link that goes this far has left the drawing.
_FARTHEST = 8.0
_ENDLESS_SLIDE = 0.3


@dataclass(frozen=True)
class Motion:
    """The first position is the drawn one, and the last leads back to it."""

    driver: int
    slides: bool  # so that its inputs are lengths, and not degrees
    turns_fully: bool
    low: float  # the driver's limits, from the drawn position; 0 and 360 if it turns fully
    high: float
    inputs: tuple[float, ...]
    positions: tuple[Mechanism, ...]
    turns: tuple[dict[int, float], ...]  # of each moving link at each position, in degrees


def cycle(mechanism: Mechanism, steps: int = 36) -> list[Mechanism]:
    """The positions of `motion`."""
    return list(motion(mechanism, steps).positions)


def motion(mechanism: Mechanism, steps: int = 36) -> Motion:
    """One anticlockwise turn of the driver in equal steps, or else one swing to and fro between its limits.

    Any further freedoms are held still. With no driver, a link that turns fully is driven if there is one.
    A cam is round about its centres of curvature.
    """
    if count("the number of steps", steps, least=1) > _MOST_POSITIONS:
        raise MechanismError(f"{steps} steps are over the limit of {_MOST_POSITIONS}")
    if not is_placed(check_mechanism(mechanism)):
        raise MechanismError("a mechanism without positions cannot be moved", "Add 'at' to every joint.")
    mobility = real_mobility(mechanism)
    if mobility == 0:
        raise MechanismError("this is a structure, so it cannot move")
    play = (
        EXACT
        if mobility == mechanism.kutzbach == instantaneous_mobility(mechanism)
        else 3 * rounding_of(mechanism)
    )
    track = Track(Loops(mechanism), play)
    drives: list[_Drive] = []
    for driver in _grounded_first(mechanism) if mechanism.driver is None else [mechanism.driver]:
        if drives and (drives[-1].turns_fully or driver not in grounded_links(mechanism)):
            break
        drives += _drive(track, driver, mobility)
    if not drives:
        raise MechanismError("the driver cannot move", "Name another link as the driver.")
    return max(drives, key=lambda drive: drive.turns_fully).sampled(int(steps))


@dataclass(frozen=True)
class _Drive:
    track: Track  # with one freedom left
    link: int
    input: np.ndarray  # times a pose, it gives the driver's turn or slide
    slides: bool
    path: np.ndarray  # poses, with the input rising

    @property
    def turns_fully(self) -> bool:
        return not self.slides and bool(self.path[-1] @ self.input >= math.tau)

    def sampled(self, steps: int) -> Motion:
        loops, known = self.track.loops, self.path @ self.input
        low, high = (0.0, math.tau) if self.turns_fully else (known[0], known[-1])
        phases = np.arange(steps) * math.tau / steps
        if self.turns_fully:
            inputs = phases
        else:  # slowing into each limit, where the other links move fastest
            start = math.asin(np.clip((low + high) / (low - high), -1, 1))
            inputs = (low + high) / 2 + (high - low) / 2 * np.sin(start + phases)
        poses, driven = [np.zeros(loops.size)], self.track.holding(self.input)
        for guess in np.array([np.interp(inputs[1:], known, column) for column in self.path.T]).T:
            found = driven.settled(guess)
            if found is None:  # at a limit, the driver does not fix the other links
                found = self.track.settled(guess)
            poses.append(guess if found is None else found)
        unit = loops.units.size if self.slides else math.degrees(1)
        links = loops.mechanism.moving_links
        return Motion(
            driver=self.link,
            slides=self.slides,
            turns_fully=self.turns_fully,
            low=float(low * unit),
            high=float(high * unit),
            inputs=tuple(float(pose @ self.input * unit) for pose in poses),
            positions=(loops.mechanism, *map(loops.placed, poses[1:])),
            turns=tuple({n: math.degrees(pose[loops.turn_of(n)]) for n in links} for pose in poses),
        )


def _grounded_first(mechanism: Mechanism) -> list[int]:
    grounded = grounded_links(mechanism)
    return sorted(mechanism.moving_links, key=lambda link: (link not in grounded, link in mechanism.sliders))


def _drive(track: Track, link: int, mobility: int) -> list[_Drive]:
    """The way to drive this link, if it can move."""
    loops, start = track.loops, np.zeros(track.loops.size)
    instant = instantaneous_mobility(loops.mechanism) or mobility
    # Which motions are independent shows best away from the drawn position, which may be special.
    aside = track.set_off(start, instant) or [start]
    free = track.freest(aside[len(aside) // 3], mobility)
    turn, input = loops.turn_of(link), np.zeros(loops.size)
    slides = bool(np.linalg.norm(free[:, turn]) < max(1e-7, 3 * track.play))
    if slides:
        _, sizes, directions = np.linalg.svd(free[:, turn - 2 : turn])
        if sizes[0] < max(1e-7, 3 * track.play):
            return []
        input[turn - 2 : turn] = directions[0] * np.sign(max(directions[0], key=abs))
    else:
        input[turn] = 1
    track = _with_one_freedom(track, free, input)
    direction = track.freest(start, 1)[0]
    if instant > mobility and (branch := track.set_off(start, instant - mobility + 1)):
        direction = branch[1]
    # The sign is settled by a step each way, since at a limit the driver has no speed to go by.
    ahead, behind = (next(track.walk(start, way), start) @ input for way in (direction, -direction))
    direction = direction if ahead >= behind else -direction
    path = [start, *_one_way(track, input, direction, slides)]
    if slides or path[-1] @ input < math.tau:
        path = [*reversed(_one_way(track, -input, -direction, slides)), *path]
    return [_Drive(track, link, input, slides, np.array(path))] if (path[-1] - path[0]) @ input > 0 else []


def _with_one_freedom(track: Track, free: np.ndarray, input: np.ndarray) -> Track:
    """Holds links still, those next to the frame first, until only the driver's freedom is left."""
    loops, used = track.loops, [free @ input / np.linalg.norm(free @ input)]
    turns = [loops.turn_of(link) for link in _grounded_first(loops.mechanism)]
    for clearly in (0.05, 1e-6):
        for place in (turn - before for turn in turns for before in range(3)):
            if rank(np.array([*used, free[:, place]]), clearly) > len(used):
                used.append(free[:, place])
                track = track.holding(np.eye(loops.size)[place])
    return track


def _one_way(track: Track, input: np.ndarray, direction: np.ndarray, slides: bool) -> list[np.ndarray]:
    """Poses from the drawn one with the input rising, until it has turned fully or can rise no further."""
    path = [np.zeros(len(input))]
    shifts = [track.loops.turn_of(link) - n for link in track.loops.mechanism.moving_links for n in (1, 2)]
    for pose in track.walk(path[0], direction):
        if (pose - path[-1]) @ input < -1e-12:
            return [*path[1:-1], _limit(track, input, path[-2:][0], pose)]
        path.append(pose)
        if not slides and pose @ input >= math.tau:
            break
        if np.abs(pose[shifts]).max() > _FARTHEST:
            return [pose for pose in path[1:] if np.abs(pose[shifts]).max() <= _ENDLESS_SLIDE] or path[1:2]
    return path[1:]


def _limit(track: Track, input: np.ndarray, before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """The pose between two others at which the input is greatest."""
    across = track.holding(after - before)

    def pose_at(share: float) -> np.ndarray:
        found = across.settled(before + share * (after - before))
        return before if found is None else found

    low, high = 0.0, 1.0
    for _ in range(24):
        first, second = low + 0.45 * (high - low), low + 0.55 * (high - low)
        if (pose_at(second) - pose_at(first)) @ input > 0:
            low = first
        else:
            high = second
    return pose_at((low + high) / 2)
