"""Whether rounded positions can account for the misfit of a mechanism's joints all along a path.

Play in the joints could take up a different misfit in each pose. Rounding is one set of errors for them all.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from grader.mechanics.loops import Loops
from grader.mechanics.mobility import rounding_of, shifted, typed_rounding
from grader.mechanics.model import SLIDING_KINDS, Joint

_ANGLE_ERROR = 0.5  # people give directions in whole degrees
_SLACK = 0.02  # times the rounding: a smaller misfit is no evidence
_ROUNDS = 20


def is_past_rounding(loops: Loops, path: Sequence[np.ndarray], freedoms: int) -> bool:
    """True only if no rounding explains the misfits. The path may use any of so many `freedoms`."""
    mechanism = loops.mechanism
    if mechanism.belts or any(joint.kind not in ("revolute", *SLIDING_KINDS) for joint in mechanism.joints):
        return False  # the shapes at a contact are partly assumed
    rounding, held = rounding_of(mechanism), loops.size - freedoms
    samples, slack = [], []
    for pose in path[1:]:
        errors, slopes = loops.errors(pose)
        loads, strengths, _ = np.linalg.svd(slopes)
        samples.append((pose, errors, loads[:, held:].T))
        # Near a crossing of branches, rounding shifts the pose so far that the second order counts.
        drift = rounding / max(strengths[held - 1], rounding)
        slack += [_SLACK * rounding + drift**2] * (len(errors) - held)
    misfits = np.array([misfit for _, errors, stresses in samples for misfit in stresses @ errors])
    if not (np.abs(misfits) > slack).any():
        return False
    effects = [
        np.concatenate([stresses @ (other.errors(pose)[0] - errors) for pose, errors, stresses in samples])
        for other in _with_one_error(loops, rounding)
    ]
    return _is_out_of_reach(np.column_stack([*effects, np.diag(slack)]), misfits)


def _with_one_error(loops: Loops, rounding: float) -> Iterator[Loops]:
    """The equations with each typed number in turn as far out as it may be."""
    mechanism, size = loops.mechanism, loops.units.size
    for joint in mechanism.joints:
        x, y = (size * (typed_rounding(value, size) or rounding) for value in joint.at or ())
        others: list[Joint] = [shifted(joint, x, 0, 0), shifted(joint, 0, y, 0)]
        others += [shifted(joint, 0, 0, _ANGLE_ERROR)] if joint.kind in SLIDING_KINDS else []
        for other in others:
            joints = tuple(other if each is joint else each for each in mechanism.joints)
            yield Loops(replace(mechanism, joints=joints), loops.units)


def _is_out_of_reach(effects: np.ndarray, misfits: np.ndarray) -> bool:
    """Whether no mixture of the columns, each times at most ±1, gives the misfits.

    Reweighted least squares seeks a direction in which the misfits exceed all the columns together.
    """
    weights = np.ones(effects.shape[1])
    for _ in range(_ROUNDS):
        direction = np.linalg.solve(effects / weights @ effects.T, misfits)
        reach = np.abs(direction @ effects)
        if direction @ misfits > reach.sum():
            return True
        weights = reach / reach.max() + 1e-4
    return False
