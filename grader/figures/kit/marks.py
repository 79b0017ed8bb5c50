"""What is written on a drawing: arrows, centre lines, dimensions and callouts."""

import math
from itertools import chain

from grader.figures.kit import shapes
from grader.figures.kit.canvas import Canvas
from grader.figures.kit.geometry import axes, heading, polar, towards
from grader.figures.kit.placing import Spot, around, beside
from grader.figures.kit.styles import BLACK, CENTRE, MEDIUM, NO_LINE, PHANTOM, SMALL_TEXT, THIN, Layer, Pen
from grader.mechanics.model import Point

HEAD = 2.3


def head(canvas: Canvas, tip: Point, angle: float) -> None:
    canvas.draw(shapes.arrowhead(tip, angle, HEAD), NO_LINE, BLACK, Layer.PIN)


def arrow(canvas: Canvas, start: Point, end: Point, *, both: bool = False, pen: Pen = MEDIUM) -> None:
    canvas.line([towards(start, end, 1.5) if both else start, towards(end, start, 1.5)], pen)
    head(canvas, end, heading(start, end))
    if both:
        head(canvas, start, heading(end, start))


def rotation_arrow(
    canvas: Canvas,
    centre: Point,
    radius: float,
    start: float,
    end: float,
    *,
    both: bool = False,
    pen: Pen = MEDIUM,
) -> None:
    """An arc with its head at `end`; clockwise if that is less than `start`."""
    sense = math.copysign(1, end - start)
    sweep = sense * math.degrees(HEAD / radius)
    stem = shapes.arc(centre, radius, start + (sweep * 0.6 if both else 0), end - sweep * 0.6)
    canvas.draw(stem, pen, None, Layer.MARK)
    head(canvas, polar(centre, radius, end), end - sweep / 2 + 90 * sense)
    if both:
        head(canvas, polar(centre, radius, start), start + sweep / 2 - 90 * sense)


def centre_line(canvas: Canvas, start: Point, end: Point, beyond: float = 0, layer: int = Layer.BACK) -> None:
    canvas.line([towards(start, end, -beyond), towards(end, start, -beyond)], CENTRE, layer)


def phantom(canvas: Canvas, *points: Point) -> None:
    """Links in another position, dashed."""
    canvas.line(points, PHANTOM, Layer.BACK)


def dimension(
    canvas: Canvas,
    start: Point,
    end: Point,
    text: str,
    offset: float = 7,
    *,
    angle: float | None = None,
    gaps: tuple[float, float] = (2, 2),
) -> None:
    """The distance between two points, or its part in the direction `angle`.

    The dimension line lies `offset` to the left of `start` (to the right if negative). The extension lines
    begin `gaps` away from the points.
    """
    angle = heading(start, end) if angle is None else angle
    at = axes(start, angle)
    length, rise = axes((0, 0), -angle)(end[0] - start[0], end[1] - start[1])
    first, last = at(0, offset), at(length, offset)
    for along, across, gap in ((0, 0, gaps[0]), (length, rise, gaps[1])):
        if abs(offset - across) > gap:
            way = math.copysign(1, offset - across)
            canvas.line([at(along, across + way * gap), at(along, offset + way * 1.3)])
    if abs(length) > 2.6 * HEAD:
        arrow(canvas, first, last, both=True, pen=THIN)
    else:
        outwards = math.copysign(4.5, length)
        canvas.line([first, last])
        arrow(canvas, at(-outwards, offset), first, pen=THIN)
        arrow(canvas, at(length + outwards, offset), last, pen=THIN)
    side = 1 if offset * length >= 0 else -1
    is_under = offset * math.cos(math.radians(angle)) < -1  # where tall letters would reach the line
    canvas.place(
        text, chain(beside(first, last, side, 1.4 if is_under else 0.9), around(first), around(last))
    )


def angle_dimension(
    canvas: Canvas, centre: Point, start: float, end: float, text: str, radius: float = 8
) -> None:
    """The angle swept from direction `start` to direction `end`."""
    if math.radians(abs(end - start)) * radius > 2.8 * HEAD:
        rotation_arrow(canvas, centre, radius, start, end, both=True, pen=THIN)
    else:
        canvas.draw(shapes.arc(centre, radius, start, end), THIN, None, Layer.MARK)
    directions = [start + (end - start) * share for share in (0.5, 0.38, 0.62, 0.25, 0.75, 0.12, 0.88)]
    spots = (
        Spot(polar(centre, radius, direction), direction + inwards, gap)
        for gap, inwards in ((0.9, 0), (0.9, 180), (2.5, 0), (4.5, 0))
        for direction in directions
    )
    canvas.place(text, chain(spots, around(polar(centre, radius, directions[0]), directions[0])))


def callout(
    canvas: Canvas, text: str, at: Point, direction: float, length: float = 7, *, circled: bool = False
) -> None:
    """A name or number at the end of a thin line from the part that it belongs to."""
    end = polar(at, length, direction)
    canvas.line([at, end])
    canvas.draw(shapes.circle(at, 0.35), NO_LINE, BLACK, Layer.PIN, obstacle=False)
    sideways = 0 if math.cos(math.radians(direction)) > 0 else 180
    steep = circled or abs(math.sin(math.radians(direction))) > 0.9
    canvas.label(text, end, direction if steep else sideways, gap=0.7, size=SMALL_TEXT, circled=circled)


def number(value: float) -> str:
    """A given length or angle, with all the digits that the question prints."""
    return f"{float(value):.10g}".replace("-", "−")
