"""The crank-rocker at the ends of its swing, or at its extreme transmission angles."""

import math

from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.kit.geometry import circles_meet, heading, polar, scale_to_fit
from grader.figures.named import parts
from grader.figures.named.captions import Label, finished, rounded
from grader.figures.named.four_bar import Pose, four_bar_figure
from grader.mechanics.four_bar import LINKS, four_bar
from grader.mechanics.strokes import CrankRocker
from grader.mechanics.values import one_of

_NEUTRAL = (52, 13, 44, 34)


def _poses(lengths: tuple[float, ...], swing: bool) -> tuple[Pose, Pose]:
    """Extended and folded, or else with the crank towards and away from the rocker's pivot."""
    frame, crank, coupler, rocker = (length / max(lengths) for length in lengths)
    o2, o4 = (0.0, 0.0), (frame, 0.0)
    poses = []
    for reach in (crank, -crank):
        if swing:
            b = circles_meet(o2, coupler + reach, o4, rocker)
            poses.append(Pose(o2, polar(o2, reach, heading(o2, b)), b, o4))
        else:
            poses.append(Pose(o2, (reach, 0), circles_meet((reach, 0), coupler, o4, rocker), o4))
    scale = scale_to_fit([*poses[0], *poses[1], (-crank, -crank), (crank, crank)], 72, 44)
    return poses[0].scaled(scale), poses[1].scaled(scale)


def _is_clear(first: Pose, second: Pose) -> bool:
    crank = math.dist(first.o2, first.a)
    tips = (first.b, second.b)
    return (
        crank >= 8
        and min(math.dist(first.o2, point) for point in (*tips, first.o4)) >= crank + 8
        and min(math.dist(*tips), *(tip[1] for tip in tips)) >= 12
    )


def _drawn(rocker: CrankRocker, first: Pose, second: Pose, swing: bool) -> kit.Canvas:
    canvas = kit.Canvas()
    o2, o4 = first.o2, first.o4
    crank = math.dist(o2, first.a)
    kit.ground_pivot(canvas, o2)
    kit.ground_pivot(canvas, o4)
    kit.centre_line(canvas, o2, o4)
    kit.bar(canvas, *first)
    kit.phantom(canvas, *(second[1:] if swing else second))
    kit.pin(canvas, first.a, first.b, second.a, second.b)
    if swing:
        out, back = heading(o2, first.b), heading(o2, second.b)
        parts.stroke_arcs(canvas, o2, crank, *parts.return_arc(out, back))
        ways = heading(o4, first.b), heading(o4, second.b)
        parts.path_circle(canvas, o4, math.dist(o4, first.b), *ways)
        kit.angle_dimension(canvas, o4, *ways, "ψ", 0.35 * math.dist(o4, first.b))
        canvas.note(
            f"Swing ψ = {rounded(rocker.swing)}°; return angle {rounded(rocker.return_angle)}°, shaded"
        )
    else:
        parts.path_circle(canvas, o2, crank)
        for name, pose in (("μ_1", first), ("μ_2", second)):
            kit.angle_dimension(canvas, pose.b, heading(pose.b, pose.a), heading(pose.b, o4), name, 6)
        canvas.note(f"μ_1 = {rounded(rocker.min_transmission)}°, μ_2 = {rounded(rocker.max_transmission)}°")
    for name, at, way in (
        ("A_1", first.a, -10),
        ("A_2", second.a, 200),
        ("B_1", first.b, 60),
        ("B_2", second.b, 120),
    ):
        parts.letter(canvas, name, at, way, 1.7)
    parts.letter(canvas, "O_2", o2, 130, 2.2)
    parts.letter(canvas, "O_4", o4, -15, 3.2)
    return canvas


def crank_rocker_figure(
    rocker: CrankRocker, solution: bool = False, unit: str = "", show: str = "swing", **labels: Label
) -> Figure:
    """A crank-rocker with its lengths; the solution shows its 'swing' or its 'transmission' angles."""
    swing = one_of("what to show", show, ("swing", "transmission")) == "swing"
    lengths = tuple(getattr(rocker, name) for name in LINKS)
    if not solution:
        return four_bar_figure(four_bar(*lengths), False, unit, **labels)
    description = (
        "The linkage at both ends of the rocker's swing, where crank and coupler are in line. The swing is "
        f"{rounded(rocker.swing)} degrees, and the return takes {rounded(rocker.return_angle)} degrees."
        if swing
        else "The linkage with its crank along the frame, both ways. The angle between coupler and rocker is "
        f"then {rounded(rocker.min_transmission)} and {rounded(rocker.max_transmission)} degrees."
    )
    poses = _poses(lengths, swing)
    if _is_clear(*poses):
        figure = finished(_drawn(rocker, *poses, swing), description)
        if not figure.faults:
            return figure
    return finished(_drawn(rocker, *_poses(_NEUTRAL, swing), swing), description, to_scale=False)
