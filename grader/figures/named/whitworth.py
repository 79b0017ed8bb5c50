"""Whitworth's mechanism: crank O_2 A, a slotted lever that turns about O_4, its arm O_4 B, and the ram C."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.kit.geometry import heading, polar
from grader.figures.kit.styles import PALE, SMALL_TEXT, Layer
from grader.figures.named import parts
from grader.figures.named.captions import Label, clamp, finished, listing, relabelled, rounded, shown
from grader.figures.named.slotted_lever import draw_slotted_arm
from grader.mechanics.model import Point
from grader.mechanics.quick_return import Whitworth

PIVOT = (0.0, 0.0)
CRANK = 20.0
SYMBOLS = {"centres": "d", "crank": "r", "arm": "a"}
DESCRIPTION = (
    "A crank O2 A turns about the fixed centre O2. Its pin A carries a block that slides in the slot of a "
    "lever, pivoted at O4, above O2 and inside the crank circle. A link joins the pin B on the lever's "
    "other arm to a ram C, which slides on a level line through O4."
)


class Layout(NamedTuple):
    """Printed lengths."""

    centres: float
    arm: float
    crank: float = CRANK

    @property
    def centre(self) -> Point:
        return 0, -self.centres

    @property
    def rod(self) -> float:
        return max(33, 1.4 * self.arm)


NEUTRAL = Layout(12, 19)
_FAR_CENTRES = Layout(14.4, 19)


def _unlike(whitworth: Whitworth) -> Layout:
    """Proportions that are not the true ones, or a protractor would give the return angle."""
    is_alike = abs(whitworth.centres / whitworth.crank - NEUTRAL.centres / NEUTRAL.crank) < 0.06
    return _FAR_CENTRES if is_alike else NEUTRAL


def draw_whitworth(canvas: kit.Canvas, layout: Layout, pin: Point) -> tuple[Point, Point]:
    """Everything but the ram. Returns the arm's pin and the ram's."""
    way = heading(PIVOT, pin)
    end = polar(PIVOT, -layout.arm, way)
    ram = end[0] + math.sqrt(layout.rod**2 - end[1] ** 2), 0
    inner, outer = max(5, layout.crank - layout.centres - 2.2), layout.crank + layout.centres + 2.2
    draw_slotted_arm(canvas, [end], (polar(PIVOT, inner, way), polar(PIVOT, outer, way)), pin)
    # In front of the lever, and tall enough for its base to stand clear of it.
    kit.ground_pivot(canvas, PIVOT, height=7.2, layer=Layer.BAR)
    kit.ground_pivot(canvas, layout.centre)
    parts.crank(canvas, layout.centre, pin)
    parts.link(canvas, end, ram, fill=PALE)
    return end, ram


@lru_cache(maxsize=2)
def _unlabelled(layout: Layout) -> tuple[kit.Canvas, Point, Point, Point]:
    """The drawing that questions share, with the points A, B and C."""
    canvas, centre, crank = kit.Canvas(), layout.centre, layout.crank
    sin, cos = math.sin(math.radians(35)), math.cos(math.radians(35))
    pin = polar(PIVOT, layout.centres * sin + math.sqrt(crank**2 - (layout.centres * cos) ** 2), 215)
    end, ram = draw_whitworth(canvas, layout, pin)
    parts.ram(canvas, ram, ram[0] - 10, ram[0] + 10)
    parts.path_circle(canvas, centre, crank)
    kit.centre_line(canvas, PIVOT, (ram[0] + 12, 0))
    kit.rotation_arrow(canvas, centre, crank + 2.4, 245, 275)
    kit.arrow(canvas, (ram[0] - 5.5, -7.5), (ram[0] + 5.5, -7.5), both=True)
    return canvas, pin, end, ram


def _question(layout: Layout, texts: Mapping[str, str]) -> kit.Canvas:
    shared, pin, end, ram = _unlabelled(layout)
    canvas, centre, crank = shared.copy(), layout.centre, layout.crank
    if texts["stroke"]:
        canvas.label(f"stroke {texts['stroke']}", (ram[0], -7.5), 270, gap=1.5)
    if texts["centres"]:
        kit.dimension(canvas, PIVOT, centre, texts["centres"], crank + 3.5, gaps=(crank + 3.5, 3))
    if texts["arm"]:
        kit.dimension(canvas, PIVOT, end, texts["arm"], 11, gaps=(4, 3))
    parts.crank_radius(canvas, centre, crank, -40, texts["crank"])
    parts.letter(canvas, "O_4", PIVOT, 150, 3.8)
    parts.letter(canvas, "O_2", centre, -22, 5.2)
    parts.letter(canvas, "A", pin, 150, 5.2)
    parts.letter(canvas, "B", end, 45, 3)
    parts.letter(canvas, "C", ram, 80, 3.6)
    return canvas


def _solution(canvas: kit.Canvas, whitworth: Whitworth, texts: Mapping[str, str]) -> bool:
    """The two ends of the stroke, where the lever lies along the ram's line."""
    crank = 23.0
    centres = crank * clamp(whitworth.centres / whitworth.crank, 0.36, 0.88)
    chord = math.sqrt(crank**2 - centres**2)
    centre, half = (0.0, -centres), math.degrees(math.acos(centres / crank))
    left, right = (-chord, 0.0), (chord, 0.0)
    true_arm = crank * whitworth.arm / whitworth.crank
    arm = clamp(true_arm, 8, 42)
    if abs(arm - chord) < 7:
        arm = chord + 7
    parts.stroke_arcs(canvas, centre, crank, 90 - half, 90 + half)
    kit.ground_pivot(canvas, centre)
    kit.centre_line(canvas, (-max(arm, chord), 0), (max(arm, chord), 0), 4)
    kit.bar(canvas, centre, left, (arm, 0))
    kit.phantom(canvas, centre, right)
    kit.phantom(canvas, (-arm, 0), PIVOT)
    kit.pin(canvas, PIVOT, left, right, (arm, 0), (-arm, 0))
    kit.angle_dimension(canvas, centre, 90 - half, 90 + half, "α", clamp(centres - 5.5, 3.8, 8))
    kit.dimension(canvas, (-arm, 0), (arm, 0), f"stroke {rounded(whitworth.stroke)}", crank - centres + 8)
    if texts["centres"]:
        outside = max(arm, crank) + 7
        kit.dimension(canvas, PIVOT, centre, texts["centres"], outside, gaps=(max(arm, chord) + 4.5, 3))
    parts.crank_radius(canvas, centre, crank, -40, texts["crank"])
    canvas.label("return", (0, crank - centres), 90, gap=1, size=SMALL_TEXT)
    canvas.label("cutting", (0, -crank - centres), 90, gap=2.2, size=SMALL_TEXT)
    parts.letter(canvas, "O_4", PIVOT, 60, 1.6)
    parts.letter(canvas, "O_2", centre, 190, 5)
    ends = (("A_1", left, 125), ("A_2", right, 55), ("B_1", (arm, 0), 290), ("B_2", (-arm, 0), 250))
    for name, at, way in ends:
        parts.letter(canvas, name, at, way, 1.7)
    canvas.note(f"Return angle α = {rounded(whitworth.return_angle)}°")
    return arm == true_arm and math.isclose(centres / crank, whitworth.centres / whitworth.crank)


def whitworth_figure(whitworth: Whitworth, solution: bool = False, unit: str = "", **labels: Label) -> Figure:
    """A Whitworth mechanism with its ram; the solution shows the ends of the stroke and the return angle."""
    defaults = {name: shown(getattr(whitworth, name), symbol, solution) for name, symbol in SYMBOLS.items()}
    texts = relabelled(defaults | {"stroke": ""}, labels)
    if solution:
        canvas = kit.Canvas()
        to_scale = _solution(canvas, whitworth, texts)
        description = (
            "The Whitworth mechanism at both ends of its stroke, where the lever lies along the ram's line "
            f"and the crank pin is at A1 and A2. The crank turns through {rounded(whitworth.return_angle)} "
            f"degrees on the return, along the upper arc, and the stroke is {rounded(whitworth.stroke)}."
        )
    else:
        hidden = any(defaults[name] == symbol for name, symbol in SYMBOLS.items())
        hidden = hidden or any(isinstance(label, str) for label in labels.values())
        canvas, to_scale = _question(NEUTRAL if hidden else _unlike(whitworth), texts), False
        description = DESCRIPTION
    return finished(canvas, description + listing(texts), to_scale=to_scale, unit=unit)
