"""The conventional symbols for links, joints and the frame."""

import math
from collections.abc import Sequence

from grader.figures.kit import shapes
from grader.figures.kit.canvas import Canvas
from grader.figures.kit.geometry import axes, heading, polar, rectangle, towards
from grader.figures.kit.styles import (
    BLACK,
    BLOCK_LENGTH,
    BLOCK_WIDTH,
    HATCH_DEPTH,
    HEAVY,
    LIGHT,
    MEDIUM,
    NO_LINE,
    OUTLINE,
    PALE,
    PIN_RADIUS,
    SHADES,
    THIN,
    WHITE,
    Layer,
    Pen,
)
from grader.mechanics.model import Point

PIVOT_HEIGHT = 4.6
PIVOT_HALF_BASE = 4.2
TOOTH_PITCH = 3.2


def bar(canvas: Canvas, *points: Point, layer: int = Layer.BAR) -> None:
    """A link as one heavy line."""
    canvas.line(points, HEAVY, layer)


def plate(canvas: Canvas, points: Sequence[Point], fill: str = LIGHT, layer: int = Layer.BODY) -> None:
    """A link as a shaded polygon, with its corners in order."""
    canvas.draw(shapes.polygon(points), HEAVY, fill, layer)


def body(
    canvas: Canvas, points: Sequence[Point], radius: float = 1.9, fill: str = LIGHT, layer: int = Layer.BODY
) -> None:
    """A link in outline, rounded about its pins."""
    canvas.draw(shapes.wrapped((point, radius) for point in points), OUTLINE, fill, layer)


def pin(canvas: Canvas, *points: Point, radius: float = PIN_RADIUS) -> None:
    for point in points:
        canvas.draw(shapes.circle(point, radius), OUTLINE, WHITE, Layer.PIN)


def dot(canvas: Canvas, at: Point, radius: float = 0.6) -> None:
    """A marked point that is no joint."""
    canvas.draw(shapes.circle(at, radius), NO_LINE, BLACK, Layer.PIN)


def wall(canvas: Canvas, start: Point, end: Point, side: int = -1, layer: int = Layer.GROUND) -> None:
    """A fixed surface, hatched on the right (`side` -1) or left (1) of start-to-end."""
    angle, length = heading(start, end), math.dist(start, end)
    at = axes(start, angle)
    band = [start, end, at(length, side * HATCH_DEPTH), at(0, side * HATCH_DEPTH)]
    canvas.draw(shapes.hatching(band, angle + 45, 1.0), THIN, None, layer, solid=True)
    canvas.line([start, end], OUTLINE, layer)


def ground_pivot(
    canvas: Canvas, at: Point, direction: float = 270, height: float = PIVOT_HEIGHT, layer: int = Layer.GROUND
) -> None:
    """A pin on a bracket, whose hatched base lies in `direction` from it."""
    local = axes(at, direction)
    foot = shapes.polyline([local(height, -2.9), local(height, 2.9)])
    canvas.draw(
        shapes.joined(shapes.arc(at, 1.8, direction + 76, direction + 284), foot),
        OUTLINE,
        WHITE,
        layer,
    )
    wall(canvas, local(height, -PIVOT_HALF_BASE), local(height, PIVOT_HALF_BASE))
    pin(canvas, at)


def slider(
    canvas: Canvas,
    at: Point,
    angle: float = 0,
    length: float = BLOCK_LENGTH,
    width: float = BLOCK_WIDTH,
    fill: str = PALE,
    layer: int = Layer.BLOCK,
) -> None:
    """A block, without its pin. By default it hides bars, so one that runs through it reads as its guide."""
    canvas.draw(shapes.polygon(rectangle(at, length, width, angle)), OUTLINE, fill, layer)


def guide(
    canvas: Canvas,
    at: Point,
    angle: float = 0,
    length: float = 16,
    width: float = BLOCK_WIDTH,
    sides: Sequence[int] = (-1, 1),
) -> None:
    """Fixed walls for a block, on the right (-1) and left (1) of the direction of sliding."""
    local = axes(at, angle)
    for side in sides:
        wall(canvas, local(-length / 2, side * width / 2), local(length / 2, side * width / 2), side)


def slot(
    canvas: Canvas,
    start: Point,
    end: Point,
    width: float = 2.6,
    rim: float = 1.2,
    fill: str = LIGHT,
    layer: int = Layer.BAR,
) -> None:
    """A slot with a rim round it; with no rim, a slot cut in whatever is already there."""
    if rim:
        body(canvas, [start, end], width / 2 + rim, fill, layer)
    body(canvas, [start, end], width / 2, WHITE, layer)


def disc(canvas: Canvas, centre: Point, radius: float, fill: str = PALE, layer: int = Layer.BODY) -> None:
    """A wheel, roller or pulley, without its pin."""
    canvas.draw(shapes.circle(centre, radius), OUTLINE, fill, layer)


def cam(canvas: Canvas, circles: Sequence[shapes.Circle], fill: str = LIGHT, layer: int = Layer.BODY) -> None:
    """The smooth outline round some circles, such as a base circle and a nose."""
    canvas.draw(shapes.wrapped(circles), OUTLINE, fill, layer)


def teeth(centre: Point, radius: float, mesh: float, tooth: bool, span: float) -> list[Point]:
    """The toothed edge of a `gear`, anticlockwise."""
    count = max(8, round(2 * math.pi * radius / TOOTH_PITCH))
    step = 360 / count
    height = min(0.85, radius / 5)
    reach = math.ceil(span / step / 2)
    profile = ((-0.33, -height), (-0.14, height), (0.14, height), (0.33, -height))
    return [
        polar(centre, radius + rise, mesh + step * (index + share + (0 if tooth else 0.5)))
        for index in (range(count) if span >= 360 else range(-reach, reach + tooth))
        for share, rise in profile
    ]


def gear(
    canvas: Canvas,
    centre: Point,
    radius: float,
    mesh: float = 0,
    *,
    tooth: bool = True,
    span: float = 360,
    fill: str = PALE,
    layer: int = Layer.BODY,
) -> None:
    """A wheel or sector of this pitch radius, with a tooth (or else a gap) in the direction `mesh`."""
    points = teeth(centre, radius, mesh, tooth, span)
    canvas.draw(shapes.polygon(points if span >= 360 else [centre, *points]), MEDIUM, fill, layer)


def spring(canvas: Canvas, start: Point, end: Point, width: float = 3, layer: int = Layer.BAR) -> None:
    length = math.dist(start, end)
    at = axes(start, heading(start, end))
    coil = min(length * 0.7, 16)
    bends = 2 * max(3, round(coil / 2.4))
    lead = (length - coil) / 2
    zigzag = [at(lead + coil * (bend + 0.5) / bends, width / 2 * (-1) ** bend) for bend in range(bends)]
    canvas.line([start, at(lead, 0), *zigzag, at(length - lead, 0), end], OUTLINE, layer)


def belt(canvas: Canvas, centres: Sequence[Point], radii: Sequence[float]) -> None:
    """An open belt, without its pulleys."""
    circles = [(centre, radius + 0.4) for centre, radius in zip(centres, radii, strict=True)]
    canvas.draw(shapes.wrapped(circles), HEAVY, None, Layer.BAR)


def weld(canvas: Canvas, corner: Point, one: Point, other: Point, size: float = 2.6) -> None:
    """A filled corner, which shows that the bars towards `one` and `other` are one rigid link."""
    points = [corner, towards(corner, one, size), towards(corner, other, size)]
    canvas.draw(shapes.polygon(points), NO_LINE, BLACK, Layer.BAR)


def section(
    canvas: Canvas, outline: Sequence[Point], angle: float = 45, fill: str = WHITE, layer: int = Layer.BODY
) -> None:
    """A part that is cut through."""
    canvas.draw(shapes.polygon(outline), OUTLINE, fill, layer)
    canvas.draw(shapes.hatching(outline, angle), THIN, None, layer, obstacle=False)


def shade(
    canvas: Canvas, points: Sequence[Point], index: int, radius: float = 2.2, layer: int = Layer.BACK
) -> None:
    """A band round a link's points, in the shade of group number `index`."""
    fill, hatch = SHADES[index % len(SHADES)]
    outline = shapes.wrapped((point, radius) for point in points)
    canvas.draw(outline, Pen(0.13), fill, layer)
    if hatch is not None:
        canvas.draw(shapes.hatching(outline.points, hatch, 0.9), THIN, None, layer, obstacle=False)
