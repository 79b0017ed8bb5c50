"""Manipulators and spatial loops as kinematic diagrams, with a legend of their symbols."""

import math
from dataclasses import asdict, dataclass
from itertools import pairwise

from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.kit import Canvas, shapes
from grader.figures.kit.geometry import axes, heading, polar, rectangle, towards
from grader.figures.kit.styles import HEAVY, LIGHT, OUTLINE, SMALL_TEXT, WHITE, Layer
from grader.mechanics.model import Point
from grader.mechanics.spatial import LETTERS, PAIRS, SpatialCount, manipulator, spatial_loop
from grader.mechanics.values import count

_NAMES = LETTERS | {"U": "pinned ball"}
_PITCH = 19.0
_FOOT = 5.5
_LEGEND_PITCH = 17.5


@dataclass(frozen=True)
class SpatialChain(SpatialCount):
    """The engine's count of one chain or loop, with the frame's number in its drawing."""

    frame: int = 1


def manipulator_drawing(pairs: str, frame: int = 1) -> SpatialChain:
    """`manipulator(pairs)` with a figure: letters R, P, H, C, U, S, E, base first, such as 'RRSRR'.

    The solution's figure gives each pair's class, and numbers the links on from `frame`.
    """
    return SpatialChain(**asdict(manipulator(pairs)), frame=count("the frame", frame))


def loop_drawing(pairs: str, frame: int = 1) -> SpatialChain:
    """`spatial_loop(pairs)` with a figure: letters R, P, H, C, U, S, E, such as 'RSSR'.

    The solution's figure gives each pair's class, and numbers the links on from `frame`.
    """
    return SpatialChain(**asdict(spatial_loop(pairs)), frame=count("the frame", frame))


def _symbol(canvas: Canvas, letter: str, centre: Point, axis: float, side: int) -> tuple[Point, Point]:
    """Returns the ends of two stems: the outer element's (on this `side` of a sleeve) and the inner's."""
    local = axes(centre, axis)

    def at(along: float, across: float) -> Point:
        return local(along, side * across)

    outer, inner = at(0, 5.5), at(7, 0)
    if letter in "SU":
        canvas.draw(shapes.arc(centre, 2.9, axis + 58, axis + 302), HEAVY, None, Layer.BAR)
        outer, inner = at(-4, 0), at(4, 0)
        kit.bar(canvas, at(-2.9, 0), outer)
        kit.bar(canvas, centre, inner)
        if letter == "U":
            kit.bar(canvas, centre, at(0, 4.8))
            kit.dot(canvas, at(0, 4.8), 0.75)
        kit.disc(canvas, centre, 1.8, WHITE, Layer.BLOCK)
    elif letter == "E":
        corners = [at(-5, 2.4), at(2.6, 2.4), at(5, -2.4), at(-2.6, -2.4)]
        canvas.draw(shapes.polygon(corners), OUTLINE, WHITE, Layer.BAR)
        canvas.draw(
            shapes.polygon([at(-2.3, 1.1), at(1.2, 1.1), at(2.3, -1.1), at(-1.2, -1.1)]),
            OUTLINE,
            LIGHT,
            Layer.BLOCK,
        )
        kit.bar(canvas, at(0, 2.4), outer)
        kit.bar(canvas, centre, inner, layer=Layer.FRONT)
    else:
        kit.bar(canvas, at(0, 1.7), outer)
        if letter == "H":
            thread = [at(-4.2 + 1.2 * step, 0.9 * (-1) ** step) for step in range(8)]
            canvas.line([at(-4.8, 0), *thread, at(4.8, 0)], OUTLINE._replace(width=0.45), Layer.BAR)
            kit.bar(canvas, at(4.8, 0), inner)
        else:
            kit.bar(canvas, at(-5.4, 0), inner)
        if letter == "P":
            canvas.draw(shapes.polygon(rectangle(centre, 6.4, 3.8, axis)), HEAVY, LIGHT, Layer.BLOCK)
        else:
            for across in (-1.7, 1.7):
                kit.bar(canvas, at(-2.8, across), at(2.8, across))
        if letter == "R":
            for along in (-3.9, 3.9):
                kit.bar(canvas, at(along, -1.9), at(along, 1.9))
    return outer, inner


def _arch(points: int, sweep: float) -> list[tuple[Point, float]]:
    """Evenly spaced places along an arch, from its left foot, each with the arch's direction there."""
    ways = [sweep / 2 - sweep * index / max(1, points - 1) for index in range(points)]
    places = [(0.0, 0.0)]
    for before, after in pairwise(ways):
        places.append(polar(places[-1], _PITCH if points > 4 else 25, (before + after) / 2))
    return list(zip(places, ways, strict=True))


def _grounded(canvas: Canvas, centre: Point, stem: Point) -> None:
    # A socket's stem is too short to keep the ground clear of it.
    foot = towards(centre, stem, _FOOT)
    kit.bar(canvas, towards(stem, centre, 0.5), foot)
    at = axes(foot, heading(centre, stem))
    kit.wall(canvas, at(0, -4), at(0, 4))


def _gripper(canvas: Canvas, wrist: Point, way: float) -> None:
    at = axes(wrist, way)
    kit.bar(canvas, at(5.5, 1.3), at(3, 3), wrist, at(3, -3), at(5.5, -1.3))


def _legend(canvas: Canvas, letters: str) -> None:
    used = [letter for letter in LETTERS if letter in letters]
    left, bottom, right, _ = canvas.bounds()
    start = (left + right) / 2 - _LEGEND_PITCH * (len(used) - 1) / 2
    canvas.line([(min(left, start - 8), bottom - 5), (max(right, left + right - start + 8), bottom - 5)])
    for index, letter in enumerate(used):
        x, y = start + _LEGEND_PITCH * index, bottom - 12
        _symbol(canvas, letter, (x - 0.8, y), 0, 1)
        canvas.text(_NAMES[letter], (x, y - 5.6), size=SMALL_TEXT)


def chain_figure(chain: SpatialChain, solution: bool = False) -> Figure:
    canvas, letters = Canvas(), chain.letters
    points = len(letters) + (not chain.closed)
    arch = _arch(points, min(270, max(110, 26 * points - 20)))
    stems = []
    for index, (letter, (centre, way)) in enumerate(zip(letters, arch, strict=False)):
        # No axis lies along its link, which would make the link spin idly.
        if chain.closed and index == len(letters) - 1:
            outer, inner = _symbol(canvas, letter, centre, way + (180 if letter in "SU" else 140), -1)
            _grounded(canvas, centre, outer)
            stems.append((inner, outer))
        else:
            side = 1 if index % 2 else -1
            slant = 0 if letter in "SU" else side * (38 + 9 * (index % 3))
            stems.append(_symbol(canvas, letter, centre, way + slant, side))
        if solution:
            canvas.label(f"p_{PAIRS[LETTERS[letter]].pair_class}", centre, way + 90, gap=4.5)
    _grounded(canvas, arch[0][0], stems[0][0])
    spans = [(before[1], after[0]) for before, after in pairwise(stems)]
    if not chain.closed:
        start = stems[-1][1]
        way = heading(start, arch[-1][0])
        spans.append((start, polar(start, math.dist(start, arch[-1][0]) - 5, way)))
        _gripper(canvas, spans[-1][1], way)
    for index, (start, end) in enumerate(spans):
        kit.bar(
            canvas, towards(start, arch[index][0], 0.5), start, end, towards(end, arch[index + 1][0], 0.4)
        )
        if solution:
            canvas.label_line(str(chain.frame + 1 + index), start, end, -1, circled=True)
    if solution:
        kit.callout(
            canvas, str(chain.frame), towards(arch[0][0], stems[0][0], _FOOT + 1), -25, 6, circled=True
        )
    _legend(canvas, letters)
    names = ", ".join(_NAMES[letter] for letter in letters)
    ending = "back to the frame" if chain.closed else "to a gripper"
    description = f"A chain of links in space. Its pairs, from the frame {ending}: {names}."
    canvas.note("p_k: pair of class k" if solution else "Schematic: the axes are skew in space")
    return canvas.figure(description)
