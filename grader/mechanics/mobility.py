"""Mobility at a position, from the rank of the velocity constraints."""

import math
from dataclasses import dataclass

import numpy as np

from grader.mechanics.model import Belt, Joint, Mechanism, Point

TOLERANCE = 1e-5
"""A position this near to a special one, as a share of the mechanism's size, is taken to be it."""

Wrench = tuple[float, float, float]  # force along x and y, and moment about the origin


@dataclass(frozen=True)
class Units:
    """Coordinates in which a mechanism is centred on the origin and has size 1."""

    centre: Point
    size: float

    def of(self, point: Point) -> Point:
        return (point[0] - self.centre[0]) / self.size, (point[1] - self.centre[1]) / self.size


def units_of(mechanism: Mechanism) -> Units:
    points = [joint.at for joint in mechanism.joints if joint.at]
    points += [centre for belt in mechanism.belts for centre in belt.centres or ()]
    xs, ys = zip(*points, strict=True)
    size = max(max(xs) - min(xs), max(ys) - min(ys)) or 1.0
    return Units(((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2), size)


def true_mobility(mechanism: Mechanism) -> int | None:
    """3(n - 1) minus the rank of the velocity constraints, or None without positions.

    This is the mobility at that instant. At a singular position it exceeds the real, finite mobility,
    which `analysis.analyse` gives.
    """
    if not is_placed(mechanism):
        return None
    matrix = velocity_constraints(mechanism)
    return matrix.shape[1] - rank(matrix)


def is_placed(mechanism: Mechanism) -> bool:
    return mechanism.has_positions and all(belt.centres and belt.radii for belt in mechanism.belts)


def rank(matrix: np.ndarray, tolerance: float = TOLERANCE) -> int:
    return int((np.linalg.svd(matrix, compute_uv=False) > tolerance).sum()) if matrix.size else 0


def velocity_constraints(mechanism: Mechanism) -> np.ndarray:
    """A row for each constraint; three columns (vx, vy at the origin, and spin) for each moving link."""
    units = units_of(mechanism)
    column = {link: 3 * index for index, link in enumerate((*mechanism.moving_links, mechanism.frame))}
    rows = [
        (joint.links[0], other, wrench)
        for joint in mechanism.joints
        for other in joint.links[1:]
        for wrench in _wrenches(joint, units)
    ]
    rows += [(*belt.links, _belt_wrench(belt, units)) for belt in mechanism.belts]
    matrix = np.zeros((len(rows), 3 * len(column)))
    for row, (first, second, (x, y, moment)) in zip(matrix, rows, strict=True):
        row[column[first] : column[first] + 3] = x, y, moment
        row[column[second] : column[second] + 3] = -x, -y, -moment
    return matrix[:, :-3]


def _wrenches(joint: Joint, units: Units) -> list[Wrench]:
    """The loads that a joint can carry. Each forbids one relative motion."""
    assert joint.at is not None
    at = units.of(joint.at)
    if joint.kind in ("revolute", "rolling"):
        return [(1, 0, -at[1]), (0, 1, at[0])]
    if joint.kind in ("cam", "gear"):
        return [_force(at, joint.normal or 0)]
    across = _force(at, (joint.angle or 0) + 90)
    return [across, (0, 0, 1)] if joint.kind == "prismatic" else [across]


def _force(at: Point, degrees: float) -> Wrench:
    x, y = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return x, y, at[0] * y - at[1] * x


def _belt_wrench(belt: Belt, units: Units) -> Wrench:
    """Both rims move alike, as seen from the line of centres: r1 (w1 - w) = r2 (w2 - w)."""
    assert belt.centres and belt.radii
    first, second = (units.of(centre) for centre in belt.centres)
    largest = max(belt.radii)
    x, y, moment = _force(first, math.degrees(math.atan2(second[1] - first[1], second[0] - first[0])) + 90)
    share = (belt.radii[0] - belt.radii[1]) / largest / math.dist(first, second)
    return share * x, share * y, share * moment + belt.radii[0] / largest
