"""The pairs that illustrate the five classes. With `motions`, arrows show the freedoms of element 2."""

import math
from collections.abc import Sequence

from grader.figures import kit
from grader.figures.kit import Canvas, shapes, solids
from grader.figures.kit.geometry import polar, rectangle
from grader.figures.kit.solids import BRIGHT, GREY, Vector, X, Y, Z, moved, seen
from grader.figures.kit.styles import DARK, LIGHT, MID, NO_LINE, OUTLINE, PALE, WHITE, Layer
from grader.mechanics.model import Point


def number_elements(canvas: Canvas, first: Point, first_way: float, second: Point, second_way: float) -> None:
    kit.callout(canvas, "1", first, first_way, 8, circled=True)
    kit.callout(canvas, "2", second, second_way, 8, circled=True)


def _freedoms(canvas: Canvas, turns: Sequence[Vector], slides: Sequence[Vector]) -> None:
    """A set of axes beside the picture, with an arrow for each motion that the pair allows."""
    _, bottom, right, top = canvas.bounds()
    across, up = seen(X)[0], seen(Z)[1]
    x = (right + 7) / across
    origin: Vector = (x, 0, ((bottom + top) / 2 - 5 - seen((x, 0, 0))[1]) / up)
    for name, axis, length in (("x", X, 18), ("y", Y, 25), ("z", Z, 17)):
        end = seen(moved(origin, axis, length))
        canvas.line([seen(origin), end])
        canvas.label(name, end, 90 if axis == Z else 0, gap=1)
        if axis in turns:
            solids.turn_arrow(canvas, moved(origin, axis, length * 0.8), axis, 3)
        if axis in slides:
            kit.arrow(
                canvas,
                seen(origin),
                seen(moved(origin, axis, length * 0.52)),
                pen=OUTLINE._replace(width=0.55),
            )


def _table(canvas: Canvas) -> None:
    solids.box(canvas, (-18, -15, -3), (18, 15, 0))


def sphere_on_plane(canvas: Canvas, motions: bool) -> None:
    _table(canvas)
    solids.ball(canvas, seen((0, 0, 8.5)), 8.5)
    number_elements(canvas, seen((-13, -11, 0)), 120, seen((3, 2, 12)), 45)
    if motions:
        _freedoms(canvas, (X, Y, Z), (X, Y))


def cylinder_on_plane(canvas: Canvas, motions: bool) -> None:
    _table(canvas)
    solids.cylinder(canvas, (-11, 0, 6), (11, 0, 6), 6, GREY)
    number_elements(canvas, seen((-13, -11, 0)), 130, seen((2, 0, 10)), 60)
    if motions:
        _freedoms(canvas, (X, Z), (X, Y))


def flat_on_flat(canvas: Canvas, motions: bool) -> None:
    _table(canvas)
    solids.box(canvas, (-8, -6, 0), (8, 6, 6), GREY)
    number_elements(canvas, seen((-13, -11, 0)), 120, seen((1, 1, 6)), 60)
    if motions:
        _freedoms(canvas, (Z,), (X, Y))


def sphere_in_tube(canvas: Canvas, motions: bool) -> None:
    for side in (-1, 1):
        kit.section(canvas, rectangle((0, side * 8.25), 34, 2.5))
    canvas.draw(shapes.polygon(rectangle((0, 0), 34, 14)), OUTLINE, WHITE)
    solids.ball(canvas, (0, 0), 7)
    kit.disc(canvas, (31, 0), 9.5, WHITE)
    canvas.draw(shapes.hatching(shapes.circle((31, 0), 9.4).points), OUTLINE._replace(width=0.18))
    solids.ball(canvas, (31, 0), 7)
    kit.centre_line(canvas, (-17, 0), (40.5, 0), 2.5, Layer.MARK)
    number_elements(canvas, (-12, 8.3), 110, (2, 4), 65)
    if motions:
        _freedoms(canvas, (X, Y, Z), (X,))


def _socket(canvas: Canvas) -> None:
    """A cup that reaches past the ball's equator, so that it holds the ball in."""
    lip: Vector = (0, 0, 3.5)
    radius = math.sqrt(11.5**2 - 3.3**2)
    solids.cylinder(canvas, (0, 0, -18), (0, 0, -8), 3)
    canvas.draw(shapes.joined(solids.rim(lip, Z, radius)), OUTLINE, WHITE)
    solids.ball(canvas, (0, 0), 9.8)
    solids.cylinder(canvas, (2.2, 1.4, 9), (5, 3.1, 20), 2.2, GREY)
    inner_lip = solids.rim(lip, Z, 9.3, 180, 0)
    canvas.draw(shapes.joined(solids.rim(lip, Z, radius, 0, 180), inner_lip), NO_LINE, WHITE)
    canvas.draw(inner_lip)
    edge = math.degrees(math.asin(seen(lip)[1] / 11.5))
    near_lip = solids.rim(lip, Z, radius, 0, 180)
    ends = (180 - edge, 360 + edge) if near_lip.points[-1][0] < 0 else (360 + edge, 180 - edge)
    canvas.draw(shapes.joined(near_lip, shapes.arc((0, 0), 11.5, *ends)), OUTLINE, PALE)
    number_elements(canvas, (-7.5, -5), 205, (-4.5, 6.5), 140)


def ball_and_socket(canvas: Canvas, motions: bool) -> None:
    _socket(canvas)
    if motions:
        _freedoms(canvas, (X, Y, Z), ())


def pinned_ball(canvas: Canvas, motions: bool) -> None:
    _socket(canvas)
    slot = shapes.joined(
        shapes.polyline([(2.7, -0.1), (2.5, 0.1)]),
        shapes.polyline([(2.5, 0.1), (2.7, -3.5)]),
        shapes.arc((3.9, -7), 1.65, 165, 345),
        shapes.polyline([(6.2, -3.2), (6, 0.6)]),
    )
    canvas.draw(slot, OUTLINE, DARK)
    kit.body(canvas, [(4.4, -3), (11, -5.8)], 1.6, MID)
    canvas.draw(shapes.joined(shapes.ellipse_arc((11.4, -6), (1.15, -0.5), (0.62, 1.47))), OUTLINE, LIGHT)
    kit.callout(canvas, "pin", (9, -5), 55, 8)
    kit.callout(canvas, "slot", polar((3.9, -7), 0.4, 270), -50, 8)
    if motions:
        _freedoms(canvas, (X, Y), ())


def _bearing(canvas: Canvas) -> None:
    solids.box(canvas, (-6, -11, -10.5), (6, 11, -8))
    solids.box(canvas, (-6, -7.5, -8), (6, 7.5, 7.5), BRIGHT)
    number_elements(canvas, seen((-1, 2, 7.5)), 70, seen((18, -1, 1.5)), 55)


def shaft_in_bore(canvas: Canvas, motions: bool) -> None:
    solids.cylinder(canvas, (-24, 0, 0), (-6, 0, 0), 3.8, GREY)
    _bearing(canvas)
    solids.cylinder(canvas, (6, 0, 0), (24, 0, 0), 3.8, GREY)
    if motions:
        _freedoms(canvas, (X,), (X,))


def collared_shaft(canvas: Canvas, motions: bool) -> None:
    """In section, since a pictorial view would hide the far collar."""
    for side in (-1, 1):
        kit.section(canvas, rectangle((0, side * 7), 16, 7))
    kit.wall(canvas, (-13, -10.5), (13, -10.5))
    half = [
        (-22, 3.5),
        (-11, 3.5),
        (-11, 7),
        (-8, 7),
        (-8, 3.5),
        (8, 3.5),
        (8, 7),
        (11, 7),
        (11, 3.5),
        (22, 3.5),
    ]
    canvas.draw(shapes.polygon([*half, *((x, -y) for x, y in reversed(half))]), OUTLINE, LIGHT)
    kit.centre_line(canvas, (-22, 0), (34, 0), 2.5, Layer.MARK)
    kit.disc(canvas, (33, 0), 7, LIGHT)
    kit.disc(canvas, (33, 0), 3.5, LIGHT)
    kit.centre_line(canvas, (33, -7), (33, 7), 2, Layer.MARK)
    canvas.line([(36.5, 0), (42, 0)])
    number_elements(canvas, (-3, 8), 110, (17, 2), 70)
    if motions:
        _freedoms(canvas, (X,), ())


def prism_in_guide(canvas: Canvas, motions: bool) -> None:
    solids.box(canvas, (-24, -3.4, -3.4), (-6, 3.4, 3.4), GREY)
    _bearing(canvas)
    solids.box(canvas, (6, -3.4, -3.4), (24, 3.4, 3.4), GREY)
    if motions:
        _freedoms(canvas, (), (X,))
