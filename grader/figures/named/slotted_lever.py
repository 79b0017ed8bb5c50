"""The crank and slotted lever: crank O_2 A, lever O_4 B, and a link BC to the ram."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.kit import shapes
from grader.figures.kit.geometry import heading, polar
from grader.figures.kit.styles import DARK, LIGHT, OUTLINE, PALE, SMALL_TEXT
from grader.figures.named import parts
from grader.figures.named.captions import Label, clamp, finished, listing, relabelled, rounded, shown
from grader.mechanics.model import Point
from grader.mechanics.quick_return import SlottedLever

PIVOT = (0.0, 0.0)
LEVER = 51.0
SLOT_WIDTH = 4.4
SYMBOLS = {"centres": "d", "crank": "r", "lever": "L"}
DESCRIPTION = (
    "A crank O2 A turns about the fixed centre O2. Its pin A carries a block that slides in the slot of a "
    "lever, pivoted at O4 directly below O2. A link joins the lever's end B to a ram C on a level guide."
)


class Layout(NamedTuple):
    """Printed lengths."""

    centres: float
    crank: float
    lever: float = LEVER

    @property
    def centre(self) -> Point:
        return 0, self.centres

    @property
    def ram_level(self) -> float:
        return self.lever + 5

    def ram_for(self, tip: Point) -> Point:
        cos_lean = math.sqrt(1 - (self.crank / self.centres) ** 2)
        # A shorter link would come into line with the lever, and turn the ram back early.
        rod = max(22, 1.1 * (self.ram_level - self.lever * cos_lean) / cos_lean)
        return tip[0] - math.sqrt(rod**2 - (self.ram_level - tip[1]) ** 2), self.ram_level


NEUTRAL = Layout(28, 12.5)
_LONG_CRANK = Layout(28, 15.7)


def _unlike(shaper: SlottedLever) -> Layout:
    """Proportions that are not the true ones, or a protractor would give the return angle."""
    is_alike = abs(shaper.crank / shaper.centres - NEUTRAL.crank / NEUTRAL.centres) < 0.05
    return _LONG_CRANK if is_alike else NEUTRAL


def draw_slotted_arm(canvas: kit.Canvas, pins: list[Point], slot: tuple[Point, Point], block: Point) -> None:
    """A lever through `pins`, with a block in its slot."""
    circles = [(at, parts.LINK_RADIUS + 0.4) for at in pins] + [(at, SLOT_WIDTH / 2 + 1.2) for at in slot]
    canvas.draw(shapes.wrapped(circles), OUTLINE, LIGHT)
    kit.slot(canvas, *slot, SLOT_WIDTH, rim=0)
    kit.slider(canvas, block, heading(*slot), 7, SLOT_WIDTH, DARK)


def draw_slotted_lever(canvas: kit.Canvas, layout: Layout, pin: Point) -> tuple[Point, Point]:
    """Everything but the ram and the crank's bracket. Returns the lever's tip and the ram's pin."""
    lean = heading(PIVOT, pin)
    tip = polar(PIVOT, layout.lever, lean)
    reach = layout.crank + 2.2
    slot = polar(PIVOT, max(5.5, layout.centres - reach), lean), polar(PIVOT, layout.centres + reach, lean)
    kit.ground_pivot(canvas, PIVOT)
    draw_slotted_arm(canvas, [PIVOT, tip], slot, pin)
    parts.crank(canvas, layout.centre, pin)
    parts.link(canvas, tip, layout.ram_for(tip), fill=PALE)
    return tip, layout.ram_for(tip)


@lru_cache(maxsize=2)
def _unlabelled(layout: Layout) -> tuple[kit.Canvas, Point, Point, Point]:
    """The drawing that questions share, with the points A, B and C."""
    canvas, centre, crank = kit.Canvas(), layout.centre, layout.crank
    pin = polar(centre, crank, 18)
    tip, ram = draw_slotted_lever(canvas, layout, pin)
    kit.ground_pivot(canvas, centre)
    parts.ram_on_bar(canvas, ram, ram[0] - 14, ram[0] + 14)
    parts.path_circle(canvas, centre, crank)
    kit.rotation_arrow(canvas, centre, crank + 2.4, 82, 82 + min(40, 480 / crank))
    kit.arrow(canvas, (ram[0] - 10, ram[1] - 5.5), (ram[0] + 1, ram[1] - 5.5), both=True)
    return canvas, pin, tip, ram


def _question(layout: Layout, texts: Mapping[str, str]) -> kit.Canvas:
    shared, pin, tip, ram = _unlabelled(layout)
    canvas, centre, crank = shared.copy(), layout.centre, layout.crank
    if texts["stroke"]:
        canvas.label(f"stroke {texts['stroke']}", (ram[0] - 10, ram[1] - 5.5), 180, gap=1.2)
    if texts["centres"]:
        kit.dimension(canvas, PIVOT, centre, texts["centres"], crank + 7, gaps=(3.5, 3))
    if texts["lever"]:
        kit.dimension(canvas, PIVOT, tip, texts["lever"], -12, gaps=(4, 3.2))
    parts.crank_radius(canvas, centre, crank, 140, texts["crank"])
    parts.letter(canvas, "O_2", centre, 120, 3.6)
    parts.letter(canvas, "O_4", PIVOT, 135, 4)
    parts.letter(canvas, "A", pin, 0, 5.2)
    parts.letter(canvas, "B", tip, 60, 3)
    parts.letter(canvas, "C", ram, 90, 3.6)
    return canvas


def _solution(canvas: kit.Canvas, shaper: SlottedLever, texts: Mapping[str, str]) -> bool:
    """The two ends of the stroke, where the lever touches the crank circle."""
    ratio = clamp(shaper.crank / shaper.centres, 0.29, 0.75)
    lever = min(47, 30 / ratio)
    true_centres = lever * shaper.centres / shaper.lever
    centres = clamp(true_centres, max(20, 9.8 / ratio), min(34, lever / (1 + ratio)))
    lean = math.degrees(math.asin(ratio))
    centre, crank = (0.0, centres), centres * ratio
    pins = [polar(centre, crank, angle) for angle in (180 + lean, -lean)]
    tips = [polar(PIVOT, lever, angle) for angle in (90 + lean, 90 - lean)]
    parts.stroke_arcs(canvas, centre, crank, 180 + lean, 360 - lean)
    kit.ground_pivot(canvas, PIVOT)
    kit.bar(canvas, PIVOT, tips[1])
    kit.bar(canvas, centre, pins[1])
    kit.phantom(canvas, PIVOT, tips[0])
    kit.phantom(canvas, centre, pins[0])
    kit.pin(canvas, centre, *pins, *tips)
    parts.right_angle(canvas, pins[1], centre, PIVOT)
    kit.angle_dimension(canvas, centre, 180 + lean, 360 - lean, "α", 4.2)
    above = max(5, centres + crank + 7 - tips[0][1])
    kit.dimension(canvas, tips[0], tips[1], f"stroke {rounded(shaper.stroke)}", above)
    outside = max(abs(tips[0][0]) + 8, crank + 12)
    if texts["centres"]:
        kit.dimension(canvas, PIVOT, centre, texts["centres"], outside, gaps=(3.5, 2))
    if texts["lever"]:
        kit.dimension(canvas, PIVOT, tips[1], texts["lever"], -10, gaps=(4, 2))
    canvas.label("cutting", (0, centres + crank), 90, gap=1, size=SMALL_TEXT)
    parts.letter(canvas, "O_2", centre, 90, 1.6)
    parts.letter(canvas, "O_4", PIVOT, 155, 4.2)
    for name, at, way in (
        ("A_1", pins[0], 200),
        ("A_2", pins[1], -20),
        ("B_1", tips[0], 200),
        ("B_2", tips[1], 20),
    ):
        parts.letter(canvas, name, at, way, 1.7)
    canvas.note(f"Crank {texts['crank']}; return angle α = {rounded(shaper.return_angle)}°, shaded")
    return centres == true_centres and ratio == shaper.crank / shaper.centres


def slotted_lever_figure(
    shaper: SlottedLever, solution: bool = False, unit: str = "", **labels: Label
) -> Figure:
    """A slotted lever with its ram; the solution shows the ends of the stroke and the return angle."""
    defaults = {name: shown(getattr(shaper, name), symbol, solution) for name, symbol in SYMBOLS.items()}
    hidden = any(defaults[name] == symbol for name, symbol in SYMBOLS.items())
    designed = defaults["centres"] == "d" and defaults["lever"] == "L"
    hidden = hidden or any(isinstance(label, str) for label in labels.values())
    texts = relabelled(defaults | {"stroke": shown(shaper.stroke, "", False) if designed else ""}, labels)
    if solution:
        canvas = kit.Canvas()
        to_scale = _solution(canvas, shaper, texts)
        description = (
            "The slotted lever at both ends of its stroke, where it touches the crank circle at A1 and A2. "
            f"The crank turns through {rounded(shaper.return_angle)} degrees on the return, along the lower "
            f"arc, and the stroke B1 B2 is {rounded(shaper.stroke)}."
        )
    else:
        # Where a length is to be found, not even the choice of layout may hint at it.
        canvas, to_scale = _question(NEUTRAL if hidden else _unlike(shaper), texts), False
        description = DESCRIPTION
    return finished(canvas, description + listing(texts), to_scale=to_scale, unit=unit)
