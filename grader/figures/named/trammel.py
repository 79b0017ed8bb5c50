"""The elliptic trammel: a bar whose end A slides along the x axis and B along the y axis."""

import math

from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.kit import Canvas, shapes
from grader.figures.kit.geometry import between, heading, polar
from grader.figures.kit.styles import BLOCK_WIDTH, DARK, OUTLINE, PALE, Layer
from grader.figures.named import parts
from grader.figures.named.captions import Label, clamp, finished, listing, relabelled, rounded, shown
from grader.figures.named.machine_parts import Part
from grader.mechanics.double_slider import Trammel
from grader.mechanics.model import Point

ORIGIN = (0.0, 0.0)
DESCRIPTION = (
    "Two fixed straight slots cross at right angles. A bar is pinned at A to a block in the level slot "
    "and at B to a block in the upright slot."
)


def crossed_slots(canvas: Canvas, right: float, up: float, back: float) -> None:
    """They reach `back` to the left of the crossing and below it."""
    half = BLOCK_WIDTH / 2
    for x in (right, -back):
        for y in (up, -back):
            corner = math.copysign(half, x), math.copysign(half, y)
            side = 1 if x * y > 0 else -1
            kit.wall(canvas, corner, (x, corner[1]), side)
            # The upright's hatching starts above the other's, so that the corner is not hatched twice.
            clear = corner[0], corner[1] + math.copysign(1.8, y)
            canvas.line([corner, clear], OUTLINE, Layer.GROUND)
            kit.wall(canvas, clear, (corner[0], y), -side)


def ends(length: float, turn: float) -> tuple[Point, Point]:
    x, y = polar(ORIGIN, length, turn)
    return (x, 0), (0, y)


def draw_bar(canvas: Canvas, a: Point, b: Point, share: float) -> Point:
    """The bar on its blocks, long enough to carry the point `share` of the way from A to B."""
    point = between(a, b, share)
    kit.slider(canvas, a, 0, fill=DARK)
    kit.slider(canvas, b, 90, fill=DARK)
    kit.body(canvas, [between(a, b, min(0, share)), between(a, b, max(1, share))], 1.8, PALE, Layer.FRONT)
    kit.pin(canvas, a, b)
    return point


def trammel_machine(canvas: Canvas, turn: float) -> list[Part]:
    a, b = ends(23, turn - 10)
    crossed_slots(canvas, 28, 28, 28)
    kit.dot(canvas, draw_bar(canvas, a, b, -0.4), 0.9)
    return [
        Part(1, "slotted plate", (-16, -3.4), 250),
        Part(2, "slider", (a[0] - 3, -1.5), 275, 12),
        Part(3, "bar", between(a, b), 45, 11),
        Part(4, "slider", (-1.5, b[1] + 2.8), 165, 9),
    ]


def drawn_share(trammel: Trammel) -> float:
    """P's place on the bar, moved clear of A, B and the middle but never past one of them."""
    share = trammel.along / trammel.bar
    if trammel.path != "ellipse":
        return share
    for limit, low, high in ((0, -0.7, -0.28), (0.5, 0.24, 0.42), (1, 0.58, 0.76)):
        if share < limit:
            return clamp(share, low, high)
    return clamp(share, 1.28, 1.7)


def _question(canvas: Canvas, share: float, texts: dict[str, str]) -> None:
    a, b = ends(min(40, 50 / (max(1, share) - min(0, share))), 38)
    crossed_slots(canvas, a[0] + 8, b[1] + 8, 11)
    point = draw_bar(canvas, a, b, share)
    kit.dot(canvas, point, 0.8)
    way = heading(a, b)
    spans = {"ap": (a, point), "bp": (point, b), "bar": (a, b)}
    marked = [name for name in spans if texts[name] and math.dist(*spans[name]) > 1]
    longest = max(spans, key=lambda name: math.dist(*spans[name]))
    for name in marked:
        outer = name == longest and len(marked) > 1
        kit.dimension(canvas, *spans[name], texts[name], -18 if outer else -10, angle=way, gaps=(2.4, 2.4))
    parts.letter(canvas, "A, P" if share == 0 else "A", a, 260, 5)
    parts.letter(canvas, "B, P" if share == 1 else "B", b, 190, 5)
    if share not in (0, 1):
        parts.letter(canvas, "P", point, way + 90)


def _solution(canvas: Canvas, trammel: Trammel, share: float) -> None:
    length = 25 / max(abs(share), abs(1 - share), 0.9)
    across, up = length * abs(1 - share), length * abs(share)
    a, b = ends(length, 40)
    point = between(a, b, share)
    wide, high = max(across, a[0]), max(up, b[1])
    kit.centre_line(canvas, (-across, 0), (wide, 0), 3)
    kit.centre_line(canvas, (0, -up), (0, high), 3)
    canvas.draw(shapes.ellipse_arc(ORIGIN, (across, 0), (0, up)), OUTLINE)
    kit.bar(canvas, between(a, b, min(0, share)), between(a, b, max(1, share)))
    kit.pin(canvas, a, b)
    kit.dot(canvas, point, 0.8)
    if across:
        text = f"BP = {rounded(trammel.bp)}"
        kit.dimension(canvas, (-across, 0), (0, -up), text, -up - 5, angle=0, gaps=(1, 3.5))
    if up:
        text = f"AP = {rounded(trammel.ap)}"
        kit.dimension(canvas, (-across, 0), (0, up), text, 6, angle=90, gaps=(3.5, 1))
    for name, at, way in (("A", a, 290), ("B", b, 50), ("P", point, 30)):
        parts.letter(canvas, name, at, way, 1.7)


def trammel_figure(trammel: Trammel, solution: bool = False, unit: str = "", **labels: Label) -> Figure:
    """A trammel with AB and AP; the solution shows P's path and its semi-axes."""
    defaults = {"bar": shown(trammel.bar, "l", solution), "ap": shown(trammel.ap, "a", solution), "bp": ""}
    texts = relabelled(defaults, labels)
    share, canvas = drawn_share(trammel), Canvas()
    if solution:
        _solution(canvas, trammel, share)
        description = (
            f"The path of P, which reaches {rounded(trammel.bp)} from the crossing along the level slot "
            f"and {rounded(trammel.ap)} along the upright slot."
        )
        return finished(canvas, description, to_scale=share == trammel.along / trammel.bar, unit=unit)
    _question(canvas, share, texts)
    place = "beyond A" if share < 0 else "beyond B" if share > 1 else "from A towards B"
    named = {"AB": texts["bar"], "AP": texts["ap"], "BP": texts["bp"]}
    description = f"{DESCRIPTION} The point P is on the bar, {place}.{listing(named)}"
    return finished(canvas, description, to_scale=False, unit=unit)
