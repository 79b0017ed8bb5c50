"""Parts that many named figures share."""

from grader.figures import kit
from grader.figures.kit import shapes
from grader.figures.kit.geometry import axes, heading, polar
from grader.figures.kit.styles import DASHED, LIGHT, MID, NO_LINE, PALE, Layer, Pen
from grader.mechanics.model import Point

LINK_RADIUS = 1.8
JOINT_GAP = 2.6  # from a pin's centre to its letter
LINK_GAP = 2.8  # from a link's centre line to its label


def link(canvas: kit.Canvas, *points: Point, fill: str = LIGHT, layer: int = Layer.FRONT) -> None:
    """A link in outline, with a pin at each point."""
    kit.body(canvas, points, LINK_RADIUS, fill, layer)
    kit.pin(canvas, *points)


def crank(canvas: kit.Canvas, centre: Point, end: Point, layer: int = Layer.FRONT) -> None:
    link(canvas, centre, end, fill=MID, layer=layer)


def path_circle(canvas: kit.Canvas, centre: Point, radius: float, start: float = 0, end: float = 360) -> None:
    canvas.draw(shapes.arc(centre, radius, start, end), DASHED, None, Layer.BACK)


def letter(canvas: kit.Canvas, text: str, at: Point, direction: float = 90, gap: float = JOINT_GAP) -> None:
    canvas.label(text, at, direction, gap=gap)


def crank_radius(canvas: kit.Canvas, centre: Point, radius: float, direction: float, text: str) -> None:
    """An arrow that points at the crank circle from outside, as for a radius on a drawing."""
    if text:
        tail = polar(centre, radius + 5, direction)
        kit.arrow(canvas, tail, polar(centre, radius, direction), pen=Pen(0.18))
        canvas.label(f"crank {'R' if text[0].isdigit() else 'radius'} {text}", tail, direction, gap=0.8)


def ram(canvas: kit.Canvas, at: Point, left: float, right: float) -> None:
    """A block on a level guide that runs from x = `left` to `right`."""
    kit.guide(canvas, ((left + right) / 2, at[1]), 0, right - left, 5.6, (-1,))
    kit.slider(canvas, at, 0, 11, 5.6)


def ram_on_bar(canvas: kit.Canvas, at: Point, left: float, right: float) -> None:
    """A block on a level bar between two walls, for a link that comes from below and would cross a floor."""
    y = at[1]
    kit.bar(canvas, (left, y), (right, y))
    kit.wall(canvas, (left, y + 2.8), (left, y - 2.8))
    kit.wall(canvas, (right, y - 2.8), (right, y + 2.8))
    kit.slider(canvas, at, 0, 11, 5.6)


def right_angle(canvas: kit.Canvas, corner: Point, one: Point, other: Point) -> None:
    at = axes(corner, heading(corner, one))
    side = 2.6 if (heading(corner, other) - heading(corner, one)) % 360 < 180 else -2.6
    canvas.line([at(2.6, 0), at(2.6, side), at(0, side)])


def stroke_arcs(canvas: kit.Canvas, centre: Point, radius: float, start: float, end: float) -> None:
    """A crank circle, shaded over the return stroke, which runs anticlockwise from `start` to `end`."""
    returning = shapes.arc(centre, radius, start, end)
    sector = shapes.joined(shapes.polyline([centre]), returning)
    canvas.draw(sector, NO_LINE, PALE, Layer.BACK, obstacle=False)
    canvas.draw(returning, Pen(0.5, "1.1 .7"), None, Layer.BACK)
    canvas.draw(shapes.arc(centre, radius, end, start + 360), Pen(0.5), None, Layer.BACK)


def return_arc(extended: float, folded: float) -> tuple[float, float]:
    """The shorter way between a crank's dead centres, anticlockwise, from the rod's directions at them."""
    return (folded + 180, extended + 360) if folded >= extended else (extended, folded + 180)
