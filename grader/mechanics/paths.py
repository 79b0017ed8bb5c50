"""Following a mechanism's motion in small steps, which tells real motion from a singular position."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np

from grader.mechanics.loops import Loops
from grader.mechanics.misfits import is_past_rounding
from grader.mechanics.mobility import instantaneous_mobility, rounding_of
from grader.mechanics.model import Mechanism

STEP = 0.1  # radians, or shares of the mechanism's size, of whatever moves most
_SMALLEST_STEP = STEP / 256
_MOST_STEPS = 4000
_REAL_MOTION = 1.2  # so far, since cranks of nearly equal length bind only slowly
_STRAIGHT_ENOUGH = 0.9  # the cosine of the bend from one step to the next
_TRIALS = 8
EXACT = 1e-9


@dataclass(frozen=True)
class Track:
    """The poses in which the joints hold to within `play`, with some motions held still."""

    loops: Loops
    play: float
    held: tuple[np.ndarray, ...] = ()

    def holding(self, motion: np.ndarray) -> "Track":
        return replace(self, held=(*self.held, motion / np.linalg.norm(motion)))

    def slopes(self, pose: np.ndarray) -> np.ndarray:
        return np.vstack([self.loops.errors(pose)[1], *self.held])

    def freest(self, pose: np.ndarray, count: int) -> np.ndarray:
        """As rows, the `count` directions in which the joints resist motion least."""
        return np.linalg.svd(self.slopes(pose))[2][-count:]

    def settled(self, guess: np.ndarray) -> np.ndarray | None:
        """The pose on the track next to `guess`, by damped Newton steps, if there is one."""
        held = np.reshape(self.held, (-1, len(guess)))
        # The damping keeps a misfit that is only rounding from pushing the mechanism along.
        damping = ((5 * self.play) ** 2 + 1e-13) * np.eye(len(guess))
        pose, before = guess, np.inf
        for turn in range(30):
            errors, slopes = self.loops.errors(pose)
            errors, slopes = np.concatenate([errors, held @ (pose - guess)]), np.vstack([slopes, held])
            misfit = errors @ errors / (np.abs(errors).sum() + 1e-300)  # the play that each joint needs
            if misfit < 1e-12 or (turn > 2 and errors @ errors > 0.9 * before):
                break
            pose = pose - np.linalg.solve(slopes.T @ slopes + damping, slopes.T @ errors)
            before = errors @ errors
        return pose if misfit <= self.play else None

    def stepped(self, pose: np.ndarray, direction: np.ndarray, step: float) -> np.ndarray | None:
        return self.holding(direction).settled(pose + step * direction / np.abs(direction).max())

    def walk(self, pose: np.ndarray, direction: np.ndarray, roughly: bool = False) -> Iterator[np.ndarray]:
        """Poses along the smooth branch that sets off in `direction`, until the mechanism binds."""
        # Only a long first step gets clear of a crossing of branches.
        step, started = (2 * STEP, False) if roughly else (STEP / 4, True)
        for _ in range(_MOST_STEPS):
            found = self.stepped(pose, direction, step)
            least = _STRAIGHT_ENOUGH if started else 0.1
            if found is not None and _cosine(found - pose, direction) > least:
                pose, direction, step, started = found, found - pose, min(STEP, 1.5 * step), True
                yield pose
            elif (step := step / 2) < _SMALLEST_STEP:
                return

    def set_off(self, pose: np.ndarray, freedoms: int) -> list[np.ndarray]:
        """A stretch of real motion from a pose with so many freedoms at that instant. Empty if none."""
        for branch in self._branches(pose, freedoms):
            for direction in (branch, -branch):
                path, length = [pose], 0.0
                for found in self.walk(pose, direction, roughly=True):
                    length += np.abs(found - path[-1]).max()
                    path.append(found)
                    if length >= _REAL_MOTION:
                        return path
        return []

    def _branches(self, pose: np.ndarray, freedoms: int) -> Iterator[np.ndarray]:
        """Free directions along which the joints hold best to the second order, too."""
        slopes = self.slopes(pose)
        loads, _, motions = np.linalg.svd(slopes)
        stresses, free = loads[:, len(pose) - freedoms :].T, motions[-freedoms:]
        bends = np.array(
            [stresses @ (self.slopes(pose + 1e-6 * way) - slopes) @ free.T / 1e-6 for way in free]
        )
        tried: list[np.ndarray] = []
        for trial in range(1, _TRIALS + 1):
            mixture = np.sin(trial * 2.4 * np.arange(1, freedoms + 1) ** 2)  # irregular, but repeatable
            for _ in range(20):
                mixture = mixture / np.linalg.norm(mixture)
                gradient = np.tensordot(mixture, bends, 1)
                strain = gradient @ mixture
                gradient = gradient - np.outer(strain, mixture)
                damped = gradient.T @ gradient + (1e-6 + strain @ strain / 4) * np.eye(freedoms)
                mixture = mixture - np.linalg.solve(damped, gradient.T @ strain) / 2
            if all(abs(_cosine(mixture, other)) < 0.999 for other in tried):
                tried.append(mixture)
                yield mixture @ free


def real_mobility(mechanism: Mechanism, play: float | None = None, unshaped: Collection[str] = ()) -> int:
    """The number of independent finite motions of a mechanism with positions.

    Each motion found is followed and then held still, until nothing more can move. The joints may be
    out by `play`, as a share of the mechanism's size; by default, what rounding can account for.
    The cams named in `unshaped` have centres that were only assumed.
    """
    instant = instantaneous_mobility(mechanism)
    assert instant is not None
    if instant in (0, mechanism.kutzbach):  # independent constraints leave no room for a singularity
        return instant
    if fewer := _without_a_matched_cam(mechanism, instant, unshaped):
        return real_mobility(fewer, play, unshaped)
    track = Track(Loops(mechanism), play or 0.7 * rounding_of(mechanism))
    pose, found = np.zeros(track.loops.size), 0
    while found < instant and (path := track.set_off(pose, instant - found)):
        if is_past_rounding(track.loops, path, instant):
            return real_mobility(mechanism, track.play / 2, unshaped)
        pose, found = path[-1], found + 1
        track = track.holding(path[-1] - path[-2])
    return found


def _without_a_matched_cam(mechanism: Mechanism, instant: int, unshaped: Collection[str]) -> Mechanism | None:
    """A cam contact of unknown shape that repeats other constraints is taken to be cut to suit them."""
    for joint in mechanism.joints:
        if joint.kind == "cam" and (not joint.centres or joint.name in unshaped):
            fewer = replace(mechanism, joints=tuple(j for j in mechanism.joints if j is not joint))
            if fewer.links == mechanism.links and instantaneous_mobility(fewer) == instant:
                return fewer
    return None


def _cosine(first: np.ndarray, second: np.ndarray) -> float:
    return float(first @ second / (np.linalg.norm(first) * np.linalg.norm(second) + 1e-300))
