"""The Scotch yoke: a crank OA whose block slides in the upright slot of a guided frame."""

from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.kit import Canvas, shapes
from grader.figures.kit.geometry import between, polar, rectangle
from grader.figures.kit.styles import DARK, LIGHT, OUTLINE, WHITE, Layer
from grader.figures.named import parts
from grader.figures.named.captions import Label, finished, listing, relabelled, rounded, shown
from grader.figures.named.machine_parts import Part
from grader.mechanics.double_slider import ScotchYoke
from grader.mechanics.model import Point

ORIGIN = (0.0, 0.0)
CRANK = 15.0
DESCRIPTION = (
    "A crank turns about a fixed pivot. Its pin carries a block that slides in an upright slot, "
    "cut in a part whose rod slides in fixed level guides."
)
_DRAWN_ANGLE = 45


def draw_yoke(canvas: Canvas, turn: float) -> Point:
    """Returns the crank's pin."""
    pin = polar(ORIGIN, CRANK, turn)
    x, high = pin[0], CRANK + 6
    half = [(x - 4.2, high), (x + 4.2, high), (x + 4.2, 1.6), (x + 56, 1.6)]
    kit.ground_pivot(canvas, ORIGIN)
    canvas.draw(shapes.polygon([*half, *((x, -y) for x, y in reversed(half))]), OUTLINE, LIGHT)
    canvas.draw(shapes.polygon(rectangle((x, 0), 5, 2 * high - 3.4)), OUTLINE, WHITE)
    kit.guide(canvas, (35, 0), 0, 12, 3.2)
    kit.slider(canvas, pin, 90, 7, 5, DARK)
    parts.crank(canvas, ORIGIN, pin)
    return pin


def yoke_machine(canvas: Canvas, turn: float) -> list[Part]:
    pin = draw_yoke(canvas, turn - 15)  # in a still picture, the yoke then stands clear of the bearing
    parts.path_circle(canvas, ORIGIN, CRANK)
    return [
        Part(1, "yoke", (pin[0] + 3.4, -13), -20),
        Part(2, "frame", (38, 2.6), 70),
        Part(3, "crank", between(ORIGIN, pin), 150, 19),
        Part(4, "block", (pin[0] + 1.6, pin[1] + 2.6), 20, 9),
    ]


def yoke_figure(yoke: ScotchYoke, solution: bool = False, unit: str = "", **labels: Label) -> Figure:
    """A Scotch yoke; the solution marks the stroke, and gives the displacement if there is a crank angle."""
    angle = f"{shown(yoke.angle, '', False) or rounded(yoke.angle)}°" if yoke.angle else ""
    texts = relabelled({"crank": shown(yoke.crank, "r", solution), "angle": angle}, labels)
    canvas = Canvas()
    pin = draw_yoke(canvas, _DRAWN_ANGLE)
    parts.path_circle(canvas, ORIGIN, CRANK)
    kit.rotation_arrow(canvas, ORIGIN, CRANK + 2.4, 85, 120)
    kit.arrow(canvas, (48, 5), (60, 5), both=True)
    parts.crank_radius(canvas, ORIGIN, CRANK, 135, texts["crank"])
    description = DESCRIPTION + listing(texts)
    if texts["angle"]:
        kit.centre_line(canvas, pin, polar(ORIGIN, 28, _DRAWN_ANGLE), layer=Layer.FRONT)
        kit.centre_line(canvas, (2, 0), (28, 0), layer=Layer.BAR)
        kit.angle_dimension(canvas, ORIGIN, 0, _DRAWN_ANGLE, "θ", 25)
        reached = f"; displacement {rounded(round(yoke.displacement / yoke.crank, 12) * yoke.crank)}"
        canvas.note(f"θ = {texts['angle']} from the dead centre{reached if solution else ''}")
    if solution:
        stroke = f"stroke {rounded(yoke.stroke)}"
        kit.dimension(canvas, (-CRANK, 0), (CRANK, 0), stroke, -CRANK - 10, gaps=(2, CRANK + 6.5))
        description += f" The {stroke} is the crank circle's diameter."
    parts.letter(canvas, "O", ORIGIN, 160, 3)
    return finished(canvas, description, to_scale=False, unit=unit)
