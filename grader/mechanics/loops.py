"""The equations that keep a mechanism's joints together as it moves away from its drawn position.

A pose is a vector: the shift (x, y) and turn of each moving link, then the turn of each contact's line of
centres. It is zero at the drawn position. Points are complex numbers, in the mechanism's `Units`.
"""

import cmath
import math
from dataclasses import dataclass, replace

import numpy as np

from grader.mechanics.contacts import contact_axes
from grader.mechanics.mobility import Units, units_of
from grader.mechanics.model import Belt, Joint, Mechanism, Point


@dataclass(frozen=True)
class _Equation:
    """The gap between two points along a direction, plus multiples of some turns, stays as drawn."""

    links: tuple[int, int]
    points: tuple[complex, complex]
    direction: complex
    turns_with: int  # the place in a pose of the turn that carries the direction
    turns: tuple[tuple[int, float], ...] = ()


@dataclass(frozen=True)
class _Contact:
    hub: int  # a link that is round at the contact
    centre: complex
    turns_with: int  # the contact point keeps its place about that centre, as seen from this turn


class Loops:
    def __init__(self, mechanism: Mechanism, units: Units | None = None) -> None:
        self.mechanism = mechanism
        self.units = units or units_of(mechanism)
        # The frame's three places come last, and are cut off every pose.
        self._first = {link: 3 * n for n, link in enumerate(mechanism.moving_links)} | {mechanism.frame: -3}
        self.size = 3 * len(mechanism.moving_links)
        self._contacts: dict[str, _Contact] = {}
        equations = [equation for joint in mechanism.joints for equation in self._of_joint(joint)]
        equations += [equation for belt in mechanism.belts for equation in self._of_belt(belt)]
        self._places = np.array([[self._first[link] for link in e.links] for e in equations]).T
        self._points = np.array([e.points for e in equations], dtype=complex).T
        self._directions = np.array([e.direction for e in equations], dtype=complex)
        self._turns_with = np.array([e.turns_with for e in equations])
        self._linear = np.zeros((len(equations), self.size + 3))
        for row, equation in zip(self._linear, equations, strict=True):
            for place, factor in equation.turns:
                row[place] += factor
        self._drawn = (self._directions.conj() * (self._points[0] - self._points[1])).real

    def turn_of(self, link: int) -> int:
        """The place in a pose of a moving link's turn; its shifts are in the two places before."""
        return self._first[link] + 2

    def errors(self, pose: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """By how much each equation is out, and the derivatives of that."""
        full = np.concatenate([pose, np.zeros(3)])
        arms = self._points * np.exp(1j * full[self._places + 2])
        points = arms + full[self._places] + 1j * full[self._places + 1]
        along = (self._directions * np.exp(1j * full[self._turns_with])).conj()
        gaps = along * (points[0] - points[1])
        slopes, rows = self._linear.copy(), np.arange(len(gaps))
        slopes[rows, self._turns_with] += gaps.imag
        for sign, places, arm in zip((1, -1), self._places, arms, strict=True):
            slopes[rows, places] += sign * along.real
            slopes[rows, places + 1] -= sign * along.imag
            slopes[rows, places + 2] -= sign * (along * arm).imag
        return gaps.real + self._linear @ full - self._drawn, slopes[:, :-3]

    def placed(self, pose: np.ndarray) -> Mechanism:
        """The mechanism in this pose."""
        full = np.concatenate([pose, np.zeros(3)])
        mechanism = self.mechanism
        return replace(
            mechanism,
            joints=tuple(self._placed_joint(joint, full) for joint in mechanism.joints),
            springs=tuple(replace(s, at=self._both(s.links, s.at, full)) for s in mechanism.springs),
            belts=tuple(replace(b, centres=self._both(b.links, b.centres, full)) for b in mechanism.belts),
        )

    def _placed_joint(self, joint: Joint, full: np.ndarray) -> Joint:
        assert joint.at is not None
        contact = self._contacts.get(joint.name)
        if contact is None:
            turn = math.degrees(full[self.turn_of(joint.links[1])])
            at = self._point(self._carried(joint.links[0], self._complex(joint.at), full))
            if joint.kind == "revolute" and self.mechanism.frame in joint.links:
                at = joint.at
            return replace(joint, at=at, angle=None if joint.angle is None else joint.angle + turn)
        hub, swing = self._carried(contact.hub, contact.centre, full), float(full[contact.turns_with])

        def swung(point: Point) -> Point:
            return self._point(hub + (self._complex(point) - contact.centre) * cmath.exp(1j * swing))

        centres = contact_axes(joint, self.mechanism) if joint.kind == "cam" else joint.centres
        first, second = centres or (None, None)
        return replace(
            joint,
            at=swung(joint.at),
            normal=None if joint.normal is None else joint.normal + math.degrees(swing),
            centres=(swung(first), swung(second)) if first and second else None,
        )

    def _both(
        self, links: tuple[int, int], points: tuple[Point, Point] | None, full: np.ndarray
    ) -> tuple[Point, Point] | None:
        if points is None:
            return None
        first, second = (self._carried(links[n], self._complex(points[n]), full) for n in (0, 1))
        return self._point(first), self._point(second)

    def _carried(self, link: int, point: complex, full: np.ndarray) -> complex:
        x, y, turn = (full[self._first[link] + n] for n in range(3))
        return point * cmath.exp(1j * turn) + complex(x, y)

    def _complex(self, point: Point) -> complex:
        return complex(*self.units.of(point))

    def _point(self, point: complex) -> Point:
        (x, y), size = self.units.centre, self.units.size
        return x + size * point.real, y + size * point.imag

    def _of_joint(self, joint: Joint) -> list[_Equation]:
        assert joint.at is not None
        at, (first, second, *_) = self._complex(joint.at), joint.links
        if joint.kind == "revolute":
            return [_Equation((first, n), (at, at), axis, -1) for n in joint.links[1:] for axis in (1, 1j)]
        if joint.kind not in ("prismatic", "pin-slot"):
            return self._of_contact(joint, at)
        guide = self.turn_of(second)
        in_slot = _Equation((first, second), (at, at), 1j * _unit(joint.angle), guide)
        parallel = replace(in_slot, direction=0, turns=((self.turn_of(first), 1), (guide, -1)))
        return [in_slot, parallel] if joint.kind == "prismatic" else [in_slot]

    def _of_contact(self, joint: Joint, at: complex) -> list[_Equation]:
        links = joint.links[0], joint.links[1]
        axes = [None if axis is None else self._complex(axis) for axis in contact_axes(joint, self.mechanism)]
        side = int(axes[0] is None)
        hub, other = axes[side], axes[1 - side]
        assert hub is not None
        equations: list[_Equation]
        if other is None:  # a wheel on a straight edge
            swing, centres, radial, equations = self.turn_of(links[1 - side]), (hub, hub), at - hub, []
        else:
            centres, radial = (hub, other), other - hub
            swing, equations = self._line_of_centres(links, centres)
        self._contacts[joint.name] = _Contact(links[side], hub, swing)
        radial = radial / abs(radial) if radial else _unit(joint.normal)
        force = 1j * radial if joint.kind == "rolling" else _unit(joint.normal)
        if joint.kind == "rolling":
            equations.append(_Equation(links, centres, radial, swing))
        radii = [((at - centre).conjugate() * force).imag for centre in centres]
        return [*equations, self._meshing(links, centres, force, swing, radii)]

    def _of_belt(self, belt: Belt) -> list[_Equation]:
        assert belt.centres and belt.radii
        centres = self._complex(belt.centres[0]), self._complex(belt.centres[1])
        swing, equations = self._line_of_centres(belt.links, centres)
        radii = [radius / max(belt.radii) for radius in belt.radii]
        return [*equations, self._meshing(belt.links, centres, 0, swing, radii)]

    def _line_of_centres(
        self, links: tuple[int, int], centres: tuple[complex, complex]
    ) -> tuple[int, list[_Equation]]:
        """One more place in a pose, and the equation that makes it the turn of this line."""
        self.size += 1
        across = 1j * (centres[1] - centres[0]) / abs(centres[1] - centres[0])
        return self.size - 1, [_Equation(links, centres, across, self.size - 1)]

    def _meshing(
        self,
        links: tuple[int, int],
        centres: tuple[complex, complex],
        force: complex,
        swing: int,
        radii: list,
    ) -> _Equation:
        """Both links move alike along the contact force, whose arms about their centres are `radii`."""
        first, second = (self.turn_of(link) for link in links)
        turns = (first, radii[0]), (second, -radii[1]), (swing, radii[1] - radii[0])
        return _Equation(links, centres, force, swing, turns)


def _unit(degrees: float | None) -> complex:
    return cmath.exp(1j * math.radians(degrees or 0))
