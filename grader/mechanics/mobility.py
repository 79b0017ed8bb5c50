"""Mobility at a position, from the rank of the velocity constraints."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import combinations

import numpy as np

from grader.mechanics.model import Belt, Joint, Mechanism, Point

TOLERANCE = 1e-5
"""A singular value below this is zero, however exact the coordinates are."""

# How far a coordinate may be out, as a share of the mechanism's size: always, and if its decimals say so.
_LEAST_ROUNDING = 3e-4
_MOST_ROUNDING = 3e-3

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


def instantaneous_mobility(mechanism: Mechanism) -> int | None:
    """3(n - 1) minus the rank of the velocity constraints, or None without positions.

    This is the mobility at that instant. At a singular position it exceeds the real, finite mobility,
    which `analysis.analyse` gives.
    """
    if not is_placed(mechanism):
        return None
    return 3 * len(mechanism.moving_links) - _rank_within(mechanism)


def is_nearly_special(mechanism: Mechanism) -> bool:
    """Whether it might have more freedoms if its round figures, which are taken as exact, were rounded."""
    size = units_of(mechanism).size
    places = (_last_place(value) for joint in mechanism.joints for value in joint.at or ())
    coarse = min(0.5 * 10.0 ** min(0, *places) / size, _MOST_ROUNDING)
    plain = rank(velocity_constraints(mechanism))
    return coarse > rounding_of(mechanism) and _rank_within(mechanism, coarse) < plain


def is_placed(mechanism: Mechanism) -> bool:
    return mechanism.has_positions and all(belt.centres and belt.radii for belt in mechanism.belts)


def rounding_of(mechanism: Mechanism) -> float:
    """How far any coordinate may be from what was meant, as a share of the mechanism's size."""
    size = units_of(mechanism).size
    shares = (typed_rounding(value, size) for joint in mechanism.joints for value in joint.at or ())
    rounding = max(filter(None, shares), default=_LEAST_ROUNDING)
    lengths = (
        math.dist(first.at, second.at) / size
        for first, second in combinations(mechanism.pins, 2)
        if first.at and second.at and set(first.links) & set(second.links)
    )
    # A short crank in a large machine must not vanish into the rounding.
    return min([rounding, *(length / 100 for length in lengths if length > TOLERANCE)])


def typed_rounding(value: float, size: float) -> float | None:
    """How far one coordinate may be out by its decimals, as a share of `size`. None if they do not say.

    Whole numbers, and decimals as coarse as 0.03 in a mechanism of size 0.1, are round figures.
    """
    place = _last_place(value)
    share = 0.5 * 10.0**place / size
    return None if place >= 0 or share > _MOST_ROUNDING else max(share, _LEAST_ROUNDING)


def rank(matrix: np.ndarray, tolerance: float = TOLERANCE) -> int:
    return int((np.linalg.svd(matrix, compute_uv=False) > tolerance).sum()) if matrix.size else 0


def velocity_constraints(mechanism: Mechanism, units: Units | None = None) -> np.ndarray:
    """A row for each constraint; three columns (vx, vy at the origin, and spin) for each moving link."""
    units = units or units_of(mechanism)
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


def row_owners(mechanism: Mechanism) -> list[int]:
    """For each row of the velocity constraints, the place of its joint or belt among all of them."""
    rows = [joint.pairs * (3 - joint.freedoms) for joint in mechanism.joints] + [1] * len(mechanism.belts)
    return [owner for owner, count in enumerate(rows) for _ in range(count)]


def _last_place(value: float) -> int:
    """-2 for 17.32, and 0 or more for a whole number."""
    return int(Decimal(f"{value:.12g}").as_tuple().exponent)


def _rank_within(mechanism: Mechanism, rounding: float | None = None) -> int:
    """A singular value counts as zero if errors of rounding in the coordinates could account for it."""
    units = units_of(mechanism)
    matrix = velocity_constraints(mechanism, units)
    if (plain := rank(matrix)) == rank(matrix, 10 * _MOST_ROUNDING):
        return plain
    loads, values, twists = np.linalg.svd(matrix, full_matrices=False)
    rounding, owners = rounding or rounding_of(mechanism), row_owners(mechanism)
    shift, turn = rounding * units.size, math.degrees(2 * rounding)
    reach = np.zeros(len(values))
    for error in ((shift, 0, 0), (0, shift, 0), (0, 0, turn)):
        moved = replace(mechanism, joints=tuple(shifted(joint, *error) for joint in mechanism.joints))
        by_row = loads * ((velocity_constraints(moved, units) - matrix) @ twists.T)
        reach += [np.abs(np.bincount(owners, weights=column)).sum() for column in by_row.T]
    return int((values > np.maximum(reach, TOLERANCE)).sum())


def shifted(joint: Joint, x: float, y: float, turn: float) -> Joint:
    assert joint.at is not None
    at = joint.at[0] + x, joint.at[1] + y
    return replace(joint, at=at, angle=(joint.angle or 0) + turn, normal=(joint.normal or 0) + turn)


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
