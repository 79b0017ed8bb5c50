"""The slider-crank: crank OA, rod AB, and a slider B whose line may be offset from O."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.kit.geometry import polar
from grader.figures.kit.styles import PALE
from grader.figures.named import parts
from grader.figures.named.captions import Label, clamp, finished, listing, relabelled, rounded, shown
from grader.mechanics.model import Point
from grader.mechanics.strokes import SliderCrank

ORIGIN = (0.0, 0.0)
SYMBOLS = {"crank": "r", "rod": "l", "offset": "e"}


class Layout(NamedTuple):
    """Printed lengths. A positive offset puts the slider's line above the crank's pivot."""

    crank: float
    rod: float
    offset: float

    def slider_for(self, pin: Point) -> Point:
        return pin[0] + math.sqrt(max(0, self.rod**2 - (self.offset - pin[1]) ** 2)), self.offset

    def extreme(self, reach: float) -> tuple[float, Point]:
        """The rod's direction and the slider's place, when the slider is `reach` from the pivot."""
        lean = math.degrees(math.asin(clamp(self.offset / reach, -1, 1)))
        return lean, polar(ORIGIN, reach, lean)


def layout_of(engine: SliderCrank) -> tuple[Layout, bool]:
    """The proportions, changed only where the parts would not fit; and whether they are true."""
    true_rod, true_offset = engine.rod / engine.crank, abs(engine.offset) / engine.crank
    rod = clamp(true_rod, 2.7, 4.2)
    offset = clamp(true_offset, 0.5, min(1.6, 0.62 * (rod - 1))) if engine.offset else 0
    crank = 60 / (rod + 1)
    layout = Layout(crank, rod * crank, math.copysign(offset * crank, engine.offset))
    return layout, (rod, offset) == (true_rod, true_offset)


def draw_slider_crank(canvas: kit.Canvas, layout: Layout, turn: float) -> tuple[Point, Point]:
    """Everything but the slider. Returns the crank's pin and the slider's."""
    pin = polar(ORIGIN, layout.crank, turn)
    kit.ground_pivot(canvas, ORIGIN, 180 if layout.offset > 0 else 270)
    parts.crank(canvas, ORIGIN, pin)
    parts.link(canvas, pin, layout.slider_for(pin), fill=PALE)
    return pin, layout.slider_for(pin)


def _offset(canvas: kit.Canvas, layout: Layout, text: str, x: float) -> None:
    kit.centre_line(
        canvas, (layout.crank + 3 if layout.offset else 0, layout.offset), (x + 1.5, layout.offset)
    )
    if layout.offset:
        kit.centre_line(canvas, ORIGIN, (x + 1.5, 0))
    if layout.offset and text:
        kit.dimension(canvas, (x, min(0, layout.offset)), (x, max(0, layout.offset)), text, -0.01)


def _question(canvas: kit.Canvas, layout: Layout, texts: Mapping[str, str]) -> None:
    side = -1 if layout.offset > 0 else 1  # the crank points away from the slider's line
    pin, slider = draw_slider_crank(canvas, layout, 65 * side)
    parts.ram(canvas, slider, slider[0] - 9, slider[0] + 9)
    parts.path_circle(canvas, ORIGIN, layout.crank)
    _offset(canvas, layout, texts["offset"], slider[0] + 14)
    parts.crank_radius(canvas, ORIGIN, layout.crank, 255 if side > 0 else 105, texts["crank"])
    if texts["rod"]:
        kit.dimension(canvas, pin, slider, texts["rod"], 11 * side, gaps=(2.6, 3.6 if side > 0 else 5.5))
    parts.letter(canvas, "O", ORIGIN, -25 if side > 0 else 70, 3)
    parts.letter(canvas, "A", pin, 150 * side)
    parts.letter(canvas, "B", slider, 50 if side > 0 else 90, 4)


def _solution(canvas: kit.Canvas, engine: SliderCrank, layout: Layout, texts: Mapping[str, str]) -> None:
    """The two dead centres, where crank and rod are in line."""
    (out, far), (back, near) = (layout.extreme(layout.rod + sign * layout.crank) for sign in (1, -1))
    pins = polar(ORIGIN, layout.crank, out), polar(ORIGIN, layout.crank, back + 180)
    start, end = parts.return_arc(out, back)
    parts.stroke_arcs(canvas, ORIGIN, layout.crank, start, end)
    kit.bar(canvas, ORIGIN, far)
    kit.phantom(canvas, pins[1], near)
    kit.pin(canvas, ORIGIN, *pins, far, near)
    kit.angle_dimension(canvas, ORIGIN, start, end, "α", 5)
    _offset(canvas, layout, texts["offset"], far[0] + 7)
    kit.dimension(canvas, near, far, f"stroke {rounded(engine.stroke)}", 9 if layout.offset >= 0 else -9)
    side = 1 if layout.offset >= 0 else -1
    for name, at, way in (("O", ORIGIN, 110), ("A_1", pins[0], -40), ("A_2", pins[1], 190)):
        parts.letter(canvas, name, at, way * side, 1.7)
    parts.letter(canvas, "B_1", far, 45 * side, 1.7)
    parts.letter(canvas, "B_2", near, 135 * side, 1.7)
    reaches = f"OB_1 = {rounded(engine.rod + engine.crank)}, OB_2 = {rounded(engine.rod - engine.crank)}"
    canvas.note(f"{reaches}; return angle α = {rounded(engine.return_angle)}°")


def slider_crank_figure(
    engine: SliderCrank, solution: bool = False, unit: str = "", **labels: Label
) -> Figure:
    """A slider-crank; the solution shows the dead centres, the stroke and the return angle."""
    defaults = {name: shown(abs(getattr(engine, name)), symbol, solution) for name, symbol in SYMBOLS.items()}
    texts = relabelled(defaults | ({} if engine.offset else {"offset": ""}), labels)
    layout, to_scale = layout_of(engine)
    canvas = kit.Canvas()
    if solution:
        _solution(canvas, engine, layout, texts)
        description = (
            "The slider-crank at its two dead centres, where crank and rod are in line. The stroke B1 B2 is "
            f"{rounded(engine.stroke)}, and the return takes {rounded(engine.return_angle)} degrees."
        )
    else:
        if any(isinstance(label, str) for label in labels.values()) or set(texts.values()) & {"r", "l", "e"}:
            layout, to_scale = Layout(13, 47, math.copysign(9, engine.offset) if engine.offset else 0), False
        _question(canvas, layout, texts)
        line = "above" if engine.offset > 0 else "below" if engine.offset else "through"
        description = (
            f"A crank OA turns about the fixed pivot O. A rod AB joins it to a slider B, whose level line "
            f"passes {line} O."
        )
    return finished(canvas, description + listing(texts), to_scale=to_scale, unit=unit)
