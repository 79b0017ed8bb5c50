"""The pairs that are best seen from the side. With `motions`, arrows show how their elements move."""

from grader.figures import kit
from grader.figures.kit import Canvas, shapes
from grader.figures.kit.geometry import polar, rectangle
from grader.figures.kit.styles import DARK, LIGHT, MID, OUTLINE, PALE, THIN, WHITE, Layer
from grader.figures.named.spatial_pairs import number_elements

_BASE_RADIUS = 9


def screw(canvas: Canvas, motions: bool) -> None:
    for side in (-1, 1):
        kit.section(canvas, rectangle((0, side * 6.5), 15, 7))
    kit.wall(canvas, (-12, -10), (12, -10))
    canvas.draw(shapes.polygon(rectangle((0, 0), 52, 6.4)), OUTLINE, MID)
    for x in range(-20, 20, 4):
        thread = [(x, -4.8), (x + 2, -4.8), (x + 4, 4.8), (x + 2, 4.8)]
        canvas.draw(shapes.polygon(thread), OUTLINE, PALE)
    kit.centre_line(canvas, (-26, 0), (26, 0), 2.5, Layer.MARK)
    number_elements(canvas, (-3, 8), 110, (23.5, 1.8), 70)
    if motions:
        kit.arrow(canvas, (-24, 8), (-12, 8), both=True)
        kit.rotation_arrow(canvas, (22, 0), 9, -40, 40, both=True)


def _cam_and_rod(canvas: Canvas, motions: bool, top: float) -> None:
    """The rod's end touches the base circle, straight above the pivot."""
    kit.cam(canvas, [((0, 0), _BASE_RADIUS), (polar((0, 0), 11, 20), 4.5)], PALE, Layer.BACK)
    kit.ground_pivot(canvas, (0, 0))
    kit.body(canvas, [(0, _BASE_RADIUS + 1.6), (0, top)], 1.6, MID)
    kit.guide(canvas, (0, top - 6), 90, 7, 3.2)
    number_elements(canvas, (11, 3), -35, (0, _BASE_RADIUS + 3), 165)
    if motions:
        kit.rotation_arrow(canvas, (0, 0), 12, 165, 215)
        kit.arrow(canvas, (8, top - 11), (8, top - 1), both=True)


def cam(canvas: Canvas, motions: bool) -> None:
    _cam_and_rod(canvas, motions, 29)


def sprung_cam(canvas: Canvas, motions: bool) -> None:
    _cam_and_rod(canvas, motions, 37)
    canvas.draw(shapes.polygon(rectangle((0, 15), 8, 1.6)), OUTLINE, MID)
    coils = [(3.2 * (-1) ** turn, 15.8 + turn * 1.3) for turn in range(10)]
    canvas.line(coils, OUTLINE._replace(width=0.5), Layer.FRONT)
    for side in (-1, 1):
        canvas.line([(side * 1.6, 27.5), (side * 4.5, 27.5)], OUTLINE)


def yoked_cam(canvas: Canvas, motions: bool) -> None:
    centre = polar((0, 0), 4, 55)
    x = centre[0]
    canvas.draw(shapes.polygon(rectangle((x, 0), 62, 3.2)), OUTLINE, MID, Layer.BACK)
    canvas.draw(shapes.polygon(rectangle((x, 0), 27, 36)), OUTLINE, MID, Layer.BACK)
    canvas.draw(shapes.polygon(rectangle((x, 0), 22, 31)), OUTLINE, WHITE, Layer.BACK)
    kit.disc(canvas, centre, 11, PALE, Layer.BACK)
    kit.ground_pivot(canvas, (0, 0), height=3.8)
    for side in (-1, 1):
        kit.guide(canvas, (x + side * 23.5, 0), 0, 7, 3.2)
    kit.callout(canvas, "1", (x + 2, 10), 70, 12, circled=True)
    kit.callout(canvas, "2", (x - 12.3, 11), 150, 7, circled=True)
    if motions:
        kit.rotation_arrow(canvas, (0, 0), 7, 40, 130)
        kit.arrow(canvas, (x + 18, 7), (x + 29, 7), both=True)


def gear_teeth(canvas: Canvas, motions: bool) -> None:
    kit.gear(canvas, (0, 0), 15.3, layer=Layer.BACK)
    kit.gear(canvas, (25.7, 0), 10.2, 180, tooth=False, fill=MID, layer=Layer.BACK)
    kit.ground_pivot(canvas, (0, 0))
    kit.ground_pivot(canvas, (25.7, 0))
    number_elements(canvas, (-9, 7), 140, (30, 5), 50)
    if motions:
        kit.rotation_arrow(canvas, (0, 0), 9, 120, 40)
        kit.rotation_arrow(canvas, (25.7, 0), 6, 70, 170)


def rolling(canvas: Canvas, motions: bool) -> None:
    centre = (0.0, 12.0)
    kit.wall(canvas, (-24, 0), (24, 0))
    kit.disc(canvas, centre, 12, LIGHT)
    canvas.draw(shapes.circle(centre, 9.8), THIN)
    kit.disc(canvas, centre, 1.8, DARK)
    kit.callout(canvas, "no slip", (0, 0), -50, 7)
    number_elements(canvas, (-19, -0.8), 110, (6, 17), 40)
    if motions:
        kit.rotation_arrow(canvas, centre, 15, 130, 75)
        kit.arrow(canvas, (14, 9), (24, 9))
