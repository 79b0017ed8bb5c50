"""The four-bar: pivots O_2 and O_4, input O_2 A, coupler AB and output O_4 B."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.base.errors import GraderError
from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.kit import shapes
from grader.figures.kit.geometry import circles_meet, heading, polar, scale_to_fit
from grader.figures.kit.styles import LIGHT, MID, OUTLINE, PALE, SMALL_TEXT, WHITE
from grader.figures.named import parts
from grader.figures.named.captions import Label, finished, is_given, label_text, listing, relabelled, shown
from grader.mechanics.four_bar import LINKS, FourBar, LinkRanges
from grader.mechanics.model import Point

SYMBOLS = {"frame": "d", "input": "a", "coupler": "b", "output": "c"}
DESCRIPTION = (
    "A four-bar linkage. The frame carries the fixed pivots O2 and O4; the input runs from O2 to A, "
    "the coupler from A to B and the output from O4 to B."
)
_SHORTEST_DRAWN = 9
_ROOM_FOR_NUMBERS = 0.6  # added to every link of a chain, as a share of the longest


class Pose(NamedTuple):
    o2: Point
    a: Point
    b: Point
    o4: Point

    def scaled(self, scale: float) -> "Pose":
        return Pose(*((x * scale, y * scale) for x, y in self))


NEUTRAL = Pose((0, 0), (9, 22), (46, 31), (56, 0))


def _openness(pose: Pose) -> float:
    """How clearly it reads: at least 1 if no corner is sharp or flat and no link is on the ground."""
    o2, a, b, o4 = pose
    corners = [
        (heading(at, before) - heading(at, after)) % 360
        for before, at, after in ((a, o2, o4), (b, a, o2), (o4, b, a), (o2, o4, b))
    ]
    if min(a[1], b[1]) <= 0 or abs(sum(corners) - 360) > 1:
        return 0
    size = max(math.dist(o2, b), math.dist(a, o4), o4[0])
    sharpest = min(min(corner / 22, abs(180 - corner) / 14) for corner in corners)
    return min(sharpest, min(a[1], b[1]) / size * 10)


def clearest_pose(lengths: Sequence[float]) -> tuple[Pose, bool]:
    """A readable open position in millimetres, and whether it is to scale."""
    return _clearest_pose(tuple(lengths))


@lru_cache(maxsize=8)  # a question and its solution ask in turn
def _clearest_pose(lengths: tuple[float, ...]) -> tuple[Pose, bool]:
    for padding in (0, 0.1, 0.25, 0.6):
        frame, crank, coupler, rocker = (length / max(lengths) + padding for length in lengths)
        o4, poses = (frame, 0.0), []
        for angle in range(20, 165, 5):
            a = polar((0, 0), crank, angle)
            if abs(coupler - rocker) < math.dist(a, o4) < coupler + rocker:
                poses.append(Pose((0, 0), a, circles_meet(a, coupler, o4, rocker), o4))
        # An upright rectangle would suggest right angles that the question does not give.
        best = max(
            poses, key=lambda p: min(_openness(p), 2) - abs(heading(p.o2, p.a) - 65) / 400, default=None
        )
        if best and _openness(best) >= 1:
            scale = scale_to_fit(best, 64, 36)
            if min(frame * 0.85, crank, coupler, rocker) * scale >= _SHORTEST_DRAWN:
                return best.scaled(scale), not padding
    return NEUTRAL, False


def draw_four_bar(canvas: kit.Canvas, pose: Pose) -> None:
    kit.ground_pivot(canvas, pose.o2)
    kit.ground_pivot(canvas, pose.o4)
    parts.crank(canvas, pose.o2, pose.a)
    parts.link(canvas, pose.o4, pose.b)
    parts.link(canvas, pose.a, pose.b, fill=PALE)


@lru_cache(maxsize=8)
def _unlabelled(pose: Pose) -> kit.Canvas:
    canvas = kit.Canvas()
    draw_four_bar(canvas, pose)
    return canvas


def annotate(canvas: kit.Canvas, pose: Pose, labels: Mapping[str, str]) -> None:
    o2, a, b, o4 = pose
    named = {name: f"{name} {labels[name]}" for name in LINKS}
    kit.dimension(canvas, o2, o4, named["frame"], -10, gaps=(7.2, 7.2))
    parts.letter(canvas, "A", a, 135, 3.2)
    parts.letter(canvas, "B", b, 55)
    for name, start, end in (("input", o2, a), ("coupler", a, b), ("output", b, o4)):
        canvas.label_line(named[name], start, end, gap=parts.LINK_GAP)
    parts.letter(canvas, "O_2", o2, 195, 3.2)
    parts.letter(canvas, "O_4", o4, -15, 3.2)


def _mark_motion(canvas: kit.Canvas, pivot: Point, end: Point, turns: bool) -> None:
    """An arrow across a link: one head if it turns fully, two if it rocks."""
    radius, way = max(6, 0.3 * math.dist(pivot, end)), heading(pivot, end)
    half = math.degrees(6 / radius)
    kit.rotation_arrow(canvas, pivot, radius, way - half, way + half, both=not turns)


def _with_angles(texts: Mapping[str, str], angle: str, unit: str) -> Figure:
    """Never to scale, or a protractor would give the transmission angle."""
    canvas, (o2, a, b, o4) = _unlabelled(NEUTRAL).copy(), NEUTRAL
    kit.centre_line(canvas, o2, o4)
    kit.angle_dimension(canvas, o2, 0, heading(o2, a) - 11, "θ", 10)
    kit.angle_dimension(canvas, b, heading(b, a) + 11, heading(b, o4) - 11, "μ", 10)
    annotate(canvas, NEUTRAL, texts)
    if angle != "θ":
        canvas.note(f"θ = {angle}")
    marks = f" The input is at {angle} to the frame, and μ is the angle between coupler and output."
    return finished(canvas, DESCRIPTION + marks + listing(texts), to_scale=False, unit=unit)


def four_bar_figure(
    bar: FourBar, solution: bool = False, unit: str = "", angle: Label = "", **labels: Label
) -> Figure:
    """A four-bar with its lengths; the solution marks s and l and says which links turn fully."""
    lengths = [getattr(bar, name) for name in LINKS]
    texts = relabelled({name: shown(getattr(bar, name), SYMBOLS[name], solution) for name in LINKS}, labels)
    if angle != "":
        return _with_angles(texts, label_text("angle", angle) + ("" if isinstance(angle, str) else "°"), unit)
    hidden = any(isinstance(label, str) for label in labels.values()) or not all(map(is_given, lengths))
    if solution or not hidden:
        figure = _posed(bar, *clearest_pose(lengths), texts, solution, unit)
        if not figure.faults:
            return figure
    return _posed(bar, NEUTRAL, False, texts, solution, unit)


def _posed(
    bar: FourBar, pose: Pose, to_scale: bool, texts: Mapping[str, str], solution: bool, unit: str
) -> Figure:
    canvas = _unlabelled(pose).copy()
    description = DESCRIPTION + listing(texts)
    texts = dict(texts)
    if solution and bar.shortest < bar.longest:
        texts[bar.shortest_link] += " (s)"
        texts[bar.longest_link] += " (l)"
    if solution:
        _mark_motion(canvas, pose.o2, pose.a, bar.input_turns)
        _mark_motion(canvas, pose.o4, pose.b, bar.output_turns)
        crank, follower = (
            "turns fully" if turns else "rocks" for turns in (bar.input_turns, bar.output_turns)
        )
        canvas.note(f"The input {crank}; the output {follower}")
        description += f" The input {crank} and the output {follower}."
    annotate(canvas, pose, texts)
    return finished(canvas, description, to_scale=to_scale, unit=unit)


def four_bar_sketch(
    frame: Label = "d", input: Label = "a", coupler: Label = "b", output: Label = "c", unit: str = ""
) -> Figure:
    """A four-bar of no particular shape, with a number or a symbol on each link."""
    texts = relabelled(SYMBOLS, dict(zip(LINKS, (frame, input, coupler, output), strict=True)))
    return _sketch(tuple(texts.items()), label_text("unit", unit))


@lru_cache(maxsize=256)
def _sketch(labels: tuple[tuple[str, str], ...], unit: str) -> Figure:
    canvas, texts = _unlabelled(NEUTRAL).copy(), dict(labels)
    annotate(canvas, NEUTRAL, texts)
    return finished(canvas, DESCRIPTION + listing(texts), to_scale=False, unit=unit)


def chain_corners(lengths: Sequence[Label]) -> list[Point]:
    """Where each link starts. Though not to scale, a longer link is drawn longer, or the eye is misled."""
    sizes = [float(length) for length in lengths if not isinstance(length, str) and length > 0]
    if len(sizes) < 4:
        return [(46, -5), (0, 0), (8, 25), (42, 31)]
    base = sizes.index(max(sizes))
    o2, a, b, o4 = clearest_pose(
        [size / max(sizes) + _ROOM_FOR_NUMBERS for size in sizes[base:] + sizes[:base]]
    )[0]
    return [(o4, o2, a, b)[(index - base) % 4] for index in range(4)]


def four_bar_chain(lengths: Sequence[Label], unit: str = "") -> Figure:
    """A four-bar chain with no link fixed: links 1 to 4 round the loop, each with a length or a symbol."""
    if not isinstance(lengths, list | tuple) or len(lengths) != 4:
        raise GraderError("a four-bar chain has four lengths", "List them in order round the loop.")
    texts = {f"link {n}": label_text(f"link {n}", length) for n, length in enumerate(lengths, start=1)}
    canvas, corners = kit.Canvas(), chain_corners(lengths)
    for index, text in enumerate(texts.values()):
        start, end = corners[index], corners[(index + 1) % 4]
        parts.link(canvas, start, end, fill=PALE if index % 2 else LIGHT)
        canvas.label_line(str(index + 1), start, end, -1, gap=parts.LINK_GAP, circled=True)
        canvas.label_line(text, start, end, gap=parts.LINK_GAP)
    description = "Four links, numbered in order, are pinned end to end in a loop. None is fixed."
    return finished(canvas, description + listing(texts), to_scale=False, unit=unit)


def ranges_figure(ranges: LinkRanges, solution: bool = True) -> Figure:
    """The kind of four-bar for each length of one link, along a number line."""
    if not solution:
        return four_bar_sketch(**{name: "?" if name == ranges.link else "" for name in LINKS})
    canvas = kit.Canvas()
    fills = {"triple-rocker": WHITE, "double-crank": MID}
    ends = [ranges.low, *(stretch.high for stretch in ranges.stretches)]
    width = 20.5
    for index, stretch in enumerate(ranges.stretches):
        left, right = index * width, (index + 1) * width
        band = shapes.polygon([(left, 0), (right, 0), (right, 7), (left, 7)])
        canvas.draw(band, OUTLINE, fills.get(stretch.kind, LIGHT))
        name = stretch.kind.replace("le-", "le ")  # "double crank", but "crank-rocker"
        canvas.text(name, (left + width / 2, 3.5), size=SMALL_TEXT)
    for index, end in enumerate(ends):
        canvas.line([(index * width, 0), (index * width, -1.5)], OUTLINE)
        canvas.label(kit.number(end), (index * width, -1.5), 270, gap=1)
    tip = len(ranges.stretches) * width + 7
    kit.arrow(canvas, (0, 0), (tip, 0))
    canvas.label(ranges.link, (tip, 0), 0, gap=1)
    kinds = "; ".join(f"{kit.number(s.low)} to {kit.number(s.high)}, {s.kind}" for s in ranges.stretches)
    return finished(
        canvas, f"The kind of four-bar by the length of its {ranges.link}: {kinds}.", to_scale=False
    )
