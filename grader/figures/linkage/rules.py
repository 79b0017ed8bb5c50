"""The rules that keep the figure of a random mechanism readable, checked from its joints' positions.

A link is the bar or convex plate through its joints; joints at one place, such as a slider's pin and its
sliding pair, are one point. Labels are checked where they are placed, and reported in `Figure.faults`.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations

from grader.figures.linkage.plane import (
    bearing,
    comes_within,
    cross,
    edges,
    encloses,
    hull,
    longer_side,
    middle,
    step,
    triples,
    turn,
)
from grader.figures.linkage.scene import IN_LINE
from grader.mechanics.mobility import instantaneous_mobility, is_placed, rank, velocity_constraints
from grader.mechanics.model import SLIDING_KINDS, Mechanism

PIN_SPACING, PIN_CLEARANCE = 0.08, 0.04  # as shares of the drawing's longer side
SHARPEST, FLATTEST = 20, 160
OFF_STRAIGHT = 15  # between a bar and the edge of a plate that it is pinned to
_WITH_SYMBOLS = 1.15  # the drawing is about this much larger than the box round its joints
_WELL_CONDITIONED = 0.02

Outlines = dict[int, list[complex]]


def broken_rules(mechanism: Mechanism) -> list[str]:
    """A sentence for each breach of the rules; none for a mechanism that is fit to print."""
    if not is_placed(mechanism):
        return ["the joints have no positions"]
    names: dict[complex, str] = {}
    points: Outlines = defaultdict(list)
    for joint in mechanism.joints:
        at = complex(*joint.at or ())
        names.setdefault(at, joint.name)
        for link in joint.links:
            if link != mechanism.frame and at not in points[link]:
                points[link].append(at)
    outlines = {link: hull(own) for link, own in points.items()}
    size = longer_side(list(names)) * _WITH_SYMBOLS
    slides = {complex(*joint.at or ()) for joint in mechanism.joints if joint.kind == "prismatic"}
    broken = [
        f"link {n} is not a convex plate"
        for n, own in points.items()
        if set(own) - set(outlines[n]) - (slides if len(outlines[n]) == 2 else set())  # a rod has its sleeve
    ]
    broken += _crowded_pins(mechanism, points, outlines, size)
    broken += _crossings(outlines)
    broken += _bad_angles(mechanism, outlines, names)
    broken += _bars_running_on(mechanism, outlines, names)
    if (found := instantaneous_mobility(mechanism)) != (expected := max(mechanism.kutzbach, 0)):
        broken.append(f"the true mobility is {found}, but the formula gives {expected}")
    return broken


def is_nearly_singular(mechanism: Mechanism) -> bool:
    """Whether the position looks like a special one, or like a dead centre of the driver."""
    matrix = velocity_constraints(mechanism)
    if mechanism.driver is not None:
        first = 3 * mechanism.moving_links.index(mechanism.driver)
        matrix = matrix[:, [n for n in range(matrix.shape[1]) if n != first + 2]]
    return rank(matrix, _WELL_CONDITIONED) < min(matrix.shape)


def _crowded_pins(mechanism: Mechanism, points: Outlines, outlines: Outlines, size: float) -> Iterator[str]:
    pins = [(j.name, complex(*j.at or ())) for j in mechanism.joints if j.kind in ("revolute", "pin-slot")]
    for (name, at), (other, there) in combinations(pins, 2):
        if abs(at - there) < PIN_SPACING * size:
            yield f"pins {name} and {other} are too close"
    for link, outline in outlines.items():
        sides = edges(outline)
        centre = middle(outline)
        reach = max(abs(corner - centre) for corner in outline) + PIN_CLEARANCE * size
        others = [
            (at, at, 0, name) for name, at in pins if abs(at - centre) < reach and at not in points[link]
        ]
        if not others:
            continue
        near = [side for side in sides if comes_within(*side, PIN_CLEARANCE * size, others)]
        for pin in others:
            inside = encloses(outline, pin[0])
            if inside or (near and any(comes_within(*side, PIN_CLEARANCE * size, [pin]) for side in near)):
                yield f"pin {pin[3]} is too close to link {link}"


def _crossings(outlines: Outlines) -> list[str]:
    sides = [(link, *side) for link, outline in outlines.items() for side in edges(outline)]
    crossing = ((m, n) for (m, a, b), (n, c, d) in combinations(sides, 2) if m != n and cross(a, b, c, d))
    return [f"links {m} and {n} cross" for m, n in dict.fromkeys(crossing)]


def _bad_angles(mechanism: Mechanism, outlines: Outlines, names: dict[complex, str]) -> Iterator[str]:
    lines = defaultdict(list)
    for outline in outlines.values():
        for start, end in edges(outline):
            lines[start].append(bearing(end - start))
            lines[end].append(bearing(start - end))
    for at, directions in lines.items():
        angles = [abs(turn(*two)) for two in combinations(directions, 2)]
        if angles and min(angles) < SHARPEST:
            yield f"lines meet at {names[at]} at less than {SHARPEST}°"
        if len(angles) == 1 and angles[0] > FLATTEST:
            yield f"the two lines at {names[at]} are almost in line"
    for pin in mechanism.pins:
        directions = sorted(line % 360 for line in lines[complex(*pin.at or ())])
        if mechanism.frame in pin.links and directions:
            gaps = [b - a for a, b in zip(directions, [*directions[1:], directions[0] + 360], strict=True)]
            if max(gaps) < 160:
                yield f"the ground symbol at {pin.name} cannot point away from its links"


def _bars_running_on(mechanism: Mechanism, outlines: Outlines, names: dict[complex, str]) -> Iterator[str]:
    wheels = {link for j in mechanism.joints if j.kind in ("gear", "rolling") for link in j.links}
    wheels |= {joint.links[0] for joint in mechanism.joints if joint.kind == "cam"}
    straight = {link: outline for link, outline in outlines.items() if link not in wheels}
    bars = [ends for own in straight.values() if len(own) == 2 for ends in (own, own[::-1])]
    plates = {n: _short_corners(mechanism, n, outline) for n, outline in straight.items() if len(outline) > 2}
    for link, drawn in plates.items():  # a plate's guide is a rod from the corner that is in line with it
        for guide, half_way in drawn.items():
            bars += [[corner, guide] for corner in straight[link] if (corner + guide) / 2 == half_way]
    for link, drawn in plates.items():
        for before, at, after in triples(straight[link]):
            ends = [drawn.get(end, end) for end in (before, after)]
            ways = (bearing((at - end) / (far - at)) for near, far in bars if near == at for end in ends)
            if any(abs(way) < OFF_STRAIGHT for way in ways):
                yield f"a bar runs straight on from an edge of link {link} at {names[at]}"


def _short_corners(mechanism: Mechanism, link: int, outline: list[complex]) -> dict[complex, complex]:
    """Where each corner at a guide is drawn, as a plate goes only half-way along its guide."""
    drawn = {}
    for joint in mechanism.joints:
        if joint.kind in SLIDING_KINDS and joint.links[1] == link:
            at, along = complex(*joint.at or ()), step(1, joint.angle or 0)
            for corner in outline:
                if corner != at and abs(((corner - at) / along).imag) < IN_LINE:
                    drawn[at] = (at + corner) / 2
    return drawn
