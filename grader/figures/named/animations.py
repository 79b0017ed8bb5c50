"""One cycle of each named mechanism, for the practice page."""

import math
from collections.abc import Callable
from dataclasses import replace

from grader.figures import kit
from grader.figures.figure import Animation
from grader.figures.kit import Canvas, shapes
from grader.figures.kit.geometry import circles_meet, heading, polar, scale_to_fit
from grader.figures.kit.styles import DARK, DASHED, THIN, Layer
from grader.figures.named import oldham, parts, scotch_yoke, slider_crank, slotted_lever, trammel, whitworth
from grader.figures.named.captions import clamp, rounded
from grader.figures.named.four_bar import Pose, draw_four_bar
from grader.figures.named.machines import MACHINES, MachineDrawing
from grader.mechanics.double_slider import Oldham, ScotchYoke, Trammel
from grader.mechanics.four_bar import LINKS, FourBar, four_bar
from grader.mechanics.model import Joint, Mechanism, Point
from grader.mechanics.motion import cycle
from grader.mechanics.quick_return import QuickReturn, SlottedLever, Whitworth
from grader.mechanics.strokes import CrankRocker, SliderCrank

FRAMES = 60
ORIGIN = (0.0, 0.0)
_STEP = 360 / FRAMES
_ARCS = " The shaded part of the crank circle is the return stroke."


def _turning(draw: Callable[[Canvas, float], str], description: str, start: float = 0) -> Animation:
    """`draw` is given the driver's direction, and returns the caption."""
    canvases = [Canvas() for _ in range(FRAMES)]
    captions = [draw(canvas, start + _STEP * index) for index, canvas in enumerate(canvases)]
    return kit.animation(canvases, description, captions)


def _stroke(value: QuickReturn, turn: float, start: float, end: float, slow: str = "Cutting") -> str:
    """The return runs anticlockwise from `start` to `end`. A dead centre belongs to the stroke it begins."""
    if (turn - start + 1e-6) % 360 < end - start:
        return f"Return stroke: {rounded(value.return_angle)}° of the crank's turn"
    return f"{slow} stroke: {rounded(value.cutting_angle)}° of the crank's turn"


def animate_slotted_lever(shaper: SlottedLever) -> Animation:
    ratio, lever = clamp(shaper.crank / shaper.centres, 0.1, 0.9), slotted_lever.LEVER
    centres = clamp(lever * shaper.centres / shaper.lever, 20, (lever - 6.5) / (1 + ratio))
    layout, lean = slotted_lever.Layout(centres, centres * ratio), math.degrees(math.asin(ratio))
    left, right = (layout.ram_for(polar(ORIGIN, lever, 90 + way))[0] for way in (lean, -lean))

    def draw(canvas: Canvas, turn: float) -> str:
        parts.stroke_arcs(canvas, layout.centre, layout.crank, 180 + lean, 360 - lean)
        _, ram = slotted_lever.draw_slotted_lever(canvas, layout, polar(layout.centre, layout.crank, turn))
        kit.ground_pivot(canvas, layout.centre)
        parts.ram_on_bar(canvas, ram, left - 7, right + 7)
        return _stroke(shaper, turn, 180 + lean, 360 - lean)

    return _turning(draw, "A crank rocks a slotted lever, which drives a ram to and fro." + _ARCS, -lean)


def animate_whitworth(value: Whitworth) -> Animation:
    crank, ratio = 24.0, clamp(value.centres / value.crank, 0.1, 0.9)
    layout = whitworth.Layout(crank * ratio, clamp(crank * value.arm / value.crank, 8, 40), crank)
    half = math.degrees(math.acos(ratio))

    def draw(canvas: Canvas, turn: float) -> str:
        parts.stroke_arcs(canvas, layout.centre, crank, 90 - half, 90 + half)
        _, ram = whitworth.draw_whitworth(canvas, layout, polar(layout.centre, crank, turn))
        parts.ram(canvas, ram, layout.rod - layout.arm - 6, layout.rod + layout.arm + 6)
        return _stroke(value, turn, 90 - half, 90 + half)

    return _turning(
        draw, "A crank turns a slotted lever, whose arm drives a ram to and fro." + _ARCS, 90 + half
    )


def animate_slider_crank(engine: SliderCrank) -> Animation:
    scale = 70 / (engine.crank + engine.rod)
    layout = slider_crank.Layout(engine.crank * scale, engine.rod * scale, engine.offset * scale)
    side = math.copysign(1, engine.offset)
    start, end = parts.return_arc(side * engine.far_angle, side * engine.near_angle)

    def draw(canvas: Canvas, turn: float) -> str:
        parts.stroke_arcs(canvas, ORIGIN, layout.crank, start, end)
        _, slider = slider_crank.draw_slider_crank(canvas, layout, turn)
        parts.ram(canvas, slider, engine.near * scale - 7, engine.far * scale + 7)
        return _stroke(engine, turn, start, end, "Working")

    return _turning(draw, "A crank and rod drive a slider to and fro." + _ARCS, end)


def four_bar_poses(bar: FourBar) -> list[Pose]:
    """A cycle in printed millimetres, driven by a link that turns fully if there is one."""
    frame, crank, coupler, rocker = (getattr(bar, name) / bar.longest for name in LINKS)
    diagonal = (max(abs(frame - crank), abs(coupler - rocker)) + min(frame + crank, coupler + rocker)) / 2
    o4 = (frame, 0.0)
    a = circles_meet(ORIGIN, crank, o4, diagonal)
    places = ORIGIN, a, circles_meet(a, coupler, o4, rocker), o4
    joints = (Joint("ABCD"[n], "revolute", (n + 1, (n + 1) % 4 + 1), at) for n, at in enumerate(places))
    driver = next((name for name in ("input", "output", "coupler") if name in bar.turning_links), "input")
    positions = cycle(Mechanism(tuple(joints), driver=LINKS.index(driver) + 1), FRAMES)
    poses = [_pose(position) for position in positions]
    steps = [max(map(math.dist, pose, poses[index - 1])) for index, pose in enumerate(poses)]
    if steps[0] > 1.5 * max(steps[1:]):  # through a change point, it comes back only after a second turn
        poses += map(_pose, cycle(positions[-1], FRAMES)[1:])
    scale = scale_to_fit([point for pose in poses for point in pose], 85, 62)
    return [pose.scaled(scale) for pose in poses]


def _pose(position: Mechanism) -> Pose:
    return Pose(*(joint.at or ORIGIN for joint in position.joints))


def _four_bar_frames(poses: list[Pose]) -> list[Canvas]:
    paths: list[list[Point]] = [[pose.a for pose in poses], [pose.b for pose in poses]]
    canvases = [Canvas() for _ in poses]
    for canvas, pose in zip(canvases, poses, strict=True):
        for path in paths:
            canvas.line([*path, path[0]], THIN._replace(colour=DARK), Layer.BACK)
        draw_four_bar(canvas, pose)
    return canvases


def animate_four_bar(bar: FourBar) -> Animation:
    crank, rocker = ("turns fully" if turns else "rocks" for turns in (bar.input_turns, bar.output_turns))
    caption = f"The input (dark) {crank}; the output {rocker}"
    canvases = _four_bar_frames(four_bar_poses(bar))
    return kit.animation(canvases, f"A four-bar linkage in motion. {caption}.", [caption] * len(canvases))


def animate_crank_rocker(rocker: CrankRocker) -> Animation:
    poses = four_bar_poses(four_bar(*(getattr(rocker, name) for name in LINKS)))
    start, end = parts.return_arc(rocker.extended_crank_angle, rocker.folded_crank_angle)
    canvases = _four_bar_frames(poses)
    for canvas in canvases:
        parts.stroke_arcs(canvas, ORIGIN, math.dist(ORIGIN, poses[0].a), start, end)
    captions = [_stroke(rocker, heading(ORIGIN, pose.a), start, end, "Working") for pose in poses]
    return kit.animation(canvases, "A crank swings a rocker to and fro." + _ARCS, captions)


def animate_trammel(value: Trammel) -> Animation:
    share = value.along / value.bar
    length = 32 / max(abs(share), abs(1 - share), 1)
    path = shapes.ellipse_arc(ORIGIN, (length * abs(1 - share), 0), (0, length * abs(share)))

    def draw(canvas: Canvas, turn: float) -> str:
        trammel.crossed_slots(canvas, length + 6, length + 6, length + 6)
        canvas.draw(path, DASHED, None, Layer.MARK)
        kit.dot(canvas, trammel.draw_bar(canvas, *trammel.ends(length, turn), share), 1)
        return f"P stays on the dashed {value.path}"

    return _turning(draw, f"A trammel's bar goes round, and its point P traces the dashed {value.path}.", 40)


def animate_yoke(yoke: ScotchYoke) -> Animation:
    def draw(canvas: Canvas, turn: float) -> str:
        scotch_yoke.draw_yoke(canvas, turn)
        parts.path_circle(canvas, ORIGIN, scotch_yoke.CRANK)
        return f"Crank at {turn:g}°: displacement {rounded(replace(yoke, angle=turn).displacement)}"

    return _turning(draw, "A crank drives a Scotch yoke to and fro in harmonic motion.")


def animate_oldham(coupling: Oldham | None = None) -> Animation:
    def draw(canvas: Canvas, turn: float) -> str:
        oldham.draw_end_view(canvas, 0 if coupling and not coupling.offset else 13, turn)
        return f"Both shafts have turned {turn:g}°"

    return _turning(
        draw,
        "The disc of an Oldham coupling, seen along the shafts. Each tongue slides through one shaft's axis, "
        "and the disc's centre goes round twice for each turn.",
    )


def animate_machine(drawing: MachineDrawing) -> Animation:
    if drawing.name == "oldham-coupling":
        return animate_oldham()

    def draw(canvas: Canvas, turn: float) -> str:
        MACHINES[drawing.name].draw(canvas, turn)
        return ""

    return _turning(draw, f"The {drawing.title} in motion.", 50)


ANIMATIONS: dict[type, Callable[..., Animation]] = {
    FourBar: animate_four_bar,
    CrankRocker: animate_crank_rocker,
    SliderCrank: animate_slider_crank,
    SlottedLever: animate_slotted_lever,
    Whitworth: animate_whitworth,
    Trammel: animate_trammel,
    ScotchYoke: animate_yoke,
    Oldham: animate_oldham,
    MachineDrawing: animate_machine,
}
