"""The Oldham coupling: two grooved flanges on offset shafts, and a disc with a tongue on each face."""

from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.kit import Canvas, shapes, solids
from grader.figures.kit.geometry import polar, rectangle
from grader.figures.kit.solids import BRIGHT, GREY, Y, Z, moved, seen
from grader.figures.kit.styles import DARK, LIGHT, MEDIUM, OUTLINE, WHITE, Layer
from grader.figures.named import parts
from grader.figures.named.captions import Label, finished, listing, relabelled, shown
from grader.figures.named.machine_parts import Part
from grader.mechanics.double_slider import Oldham
from grader.mechanics.model import Point

DESCRIPTION = (
    "Two parallel shafts in fixed bearings each end in a flange with a straight groove across its face. "
    "Between them, drawn apart, is a disc with a tongue on each face; the tongues are at right angles."
)
_RADIUS = 11.0
_TONGUE = 1.9  # half its width
_OFFSET = 6.0


def _bearing(canvas: Canvas, x: float, z: float) -> None:
    solids.box(canvas, (x, -4.5, -17), (x + 4, 4.5, z + 4.5))
    foot = [seen(corner) for corner in ((x - 1.5, -4.5, -17), (x + 4, -4.5, -17), (x + 4, 6, -17))]
    kit.wall(canvas, foot[0], foot[1])
    kit.wall(canvas, foot[1], foot[2])


def _exploded(canvas: Canvas, drop: float) -> None:
    """From left to right, which is from far to near. The right-hand shaft is `drop` lower."""
    solids.cylinder(canvas, (-45, 0, 0), (-40, 0, 0), 2.5, GREY)
    _bearing(canvas, -40, 0)
    solids.cylinder(canvas, (-36, 0, 0), (-25, 0, 0), 2.5, GREY)
    solids.cylinder(canvas, (-25, 0, 0), (-22, 0, 0), _RADIUS, (WHITE, BRIGHT[1], DARK))
    for way in (Y, moved((0, 0, 0), Y, -1)):
        solids.segment(canvas, (-22, 0, 0), _RADIUS, way, _TONGUE, 4, BRIGHT)
    reach = _RADIUS - 0.2
    solids.box(canvas, (-6.5, -_TONGUE, -drop - reach), (-1.5, _TONGUE, -drop + reach), GREY)
    solids.cylinder(canvas, (-1.5, 0, -drop), (1.5, 0, -drop), _RADIUS, GREY)
    solids.box(canvas, (1.5, -reach, -drop - _TONGUE), (6, reach, -drop + _TONGUE), GREY)
    for way in (moved((0, 0, 0), Z, -1), Z):
        solids.segment(canvas, (19, 0, -drop), _RADIUS, way, _TONGUE, 4, BRIGHT)
    solids.cylinder(canvas, (23, 0, -drop), (26, 0, -drop), _RADIUS)
    solids.cylinder(canvas, (26, 0, -drop), (38, 0, -drop), 2.5, GREY)
    _bearing(canvas, 38, -drop)
    solids.cylinder(canvas, (42, 0, -drop), (47, 0, -drop), 2.5, GREY)


def oldham_machine(canvas: Canvas, turn: float) -> list[Part]:
    _exploded(canvas, _OFFSET)
    kit.centre_line(canvas, seen((-45, 0, 0)), seen((52, 0, 0)), 2)
    return [
        Part(1, "disc", seen((1.5, 3, 1)), 80, 10),
        Part(2, "flange and shaft", seen((-18, 5, 5)), 70, 9),
        Part(3, "frame", seen((-36, 0, -13)), -50, 9),
        Part(4, "flange and shaft", seen((26, 3, 1)), 75, 11),
    ]


def draw_end_view(canvas: Canvas, offset: float, turn: float) -> Point:
    """Along the shafts, one at the origin and one `offset` below it. Returns the disc's centre."""
    lower = (0.0, -offset)
    middle = polar((0, 0), polar((0, 0), -offset, turn)[1], turn)
    kit.disc(canvas, middle, 20, LIGHT, Layer.BACK)
    for way, fill in ((turn, DARK), (turn + 90, WHITE)):
        canvas.draw(shapes.polygon(rectangle(middle, 39.7, 4, way)), OUTLINE, fill, Layer.BACK)
    parts.path_circle(canvas, (0, -offset / 2), offset / 2)
    kit.pin(canvas, (0, 0), lower)
    kit.dot(canvas, middle, 0.9)
    return middle


def oldham_figure(coupling: Oldham, solution: bool = False, unit: str = "", **labels: Label) -> Figure:
    """An Oldham coupling drawn apart; the solution looks along the shafts, at the disc."""
    texts = relabelled({"offset": shown(coupling.offset, "e", solution)}, labels)
    canvas = Canvas()
    offset = f"offset {texts['offset']}" if texts["offset"] else ""
    if solution and coupling.offset:
        middle = draw_end_view(canvas, 13, 35)
        kit.dimension(canvas, (0, 0), (0, -13), offset, 25)
        kit.callout(canvas, "centre of the disc", middle, 175, 22)
        kit.callout(canvas, "shaft", (0, 0), 60, 18)
        kit.callout(canvas, "shaft", (0, -13), 240, 16)
        canvas.note("The disc, seen along the shafts; its centre runs on the dashed circle")
        description = (
            "The coupling seen along its shafts. Each tongue passes through one shaft's axis, so the disc's "
            "centre runs on a circle whose diameter is the offset."
        )
    else:
        drop = _OFFSET if coupling.offset else 0
        _exploded(canvas, drop)
        upper, lower = seen((55, 0, 0)), seen((55, 0, -drop))
        kit.centre_line(canvas, seen((-45, 0, 0)), upper, 2)
        kit.centre_line(canvas, seen((47, 0, -drop)), seen((57, 0, -drop)), layer=Layer.MARK)
        if drop and offset:
            kit.arrow(canvas, polar(upper, 8, 90), upper, pen=MEDIUM)
            kit.arrow(canvas, polar(lower, 5, 270), lower, pen=MEDIUM)
            canvas.label(offset, polar(upper, 8, 90), 110, gap=1)
        description = DESCRIPTION
    return finished(canvas, description + listing(texts), to_scale=False, unit=unit)
