"""Pistons, cylinders and wheels, and the record of where a machine's links can be pointed at."""

from typing import NamedTuple

from grader.figures import kit
from grader.figures.kit import Canvas, shapes
from grader.figures.kit.geometry import axes, polar, rectangle
from grader.figures.kit.styles import DARK, LIGHT, MEDIUM, OUTLINE, PALE, THIN, WHITE, Layer
from grader.mechanics.model import Point


class Part(NamedTuple):
    """A link, numbered as in the chain that the machine is an inversion of."""

    number: int
    name: str
    at: Point
    direction: float
    reach: float = 8


def cylinder(
    canvas: Canvas, mouth: Point, angle: float, length: float, bore: float, *, fixed: bool = True
) -> None:
    """Open at `mouth` and closed at the far end; hatched if it is fixed."""
    at, inner, outer = axes(mouth, angle), bore / 2, bore / 2 + (2 if fixed else 1.4)
    end = length + outer - inner
    half = [(length, inner), (0, inner), (0, outer), (end, outer)]
    outline = [at(x, y) for x, y in half] + [at(x, -y) for x, y in reversed(half)]
    if fixed:
        kit.section(canvas, outline, 45, WHITE, Layer.GROUND)
    else:
        canvas.draw(
            shapes.polygon([at(0, -inner), at(length, -inner), at(length, inner), at(0, inner)]), THIN, WHITE
        )
        canvas.draw(shapes.polygon(outline), OUTLINE, LIGHT)


def piston(canvas: Canvas, pin: Point, angle: float, length: float, bore: float) -> None:
    """A trunk piston, with rings at its crown."""
    kit.slider(canvas, pin, angle, length, bore, LIGHT)
    at = axes(pin, angle)
    for back in (1, 2):
        canvas.line([at(length / 2 - back, -bore / 2), at(length / 2 - back, bore / 2)], THIN, Layer.BLOCK)


def plunger(canvas: Canvas, start: Point, angle: float, length: float, bore: float) -> None:
    """A piston on a rod of this length."""
    rod = rectangle(polar(start, length / 2, angle), length, 1.8, angle)
    canvas.draw(shapes.polygon(rod), OUTLINE, DARK, Layer.BAR)
    kit.slider(canvas, polar(start, length, angle), angle, 3.2, bore, DARK)


def wheel(canvas: Canvas, centre: Point, radius: float, turn: float, spokes: int = 6) -> None:
    kit.disc(canvas, centre, radius, LIGHT, Layer.BACK)
    kit.disc(canvas, centre, radius - 2.2, WHITE, Layer.BACK)
    for spoke in range(spokes):
        way = turn + 360 * spoke / spokes
        outline = rectangle(polar(centre, (radius - 2.2) / 2, way), radius - 2.2, 1.1, way)
        canvas.draw(shapes.polygon(outline), MEDIUM, PALE, Layer.BACK)
