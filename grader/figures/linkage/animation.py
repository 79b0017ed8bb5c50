"""A mechanism in motion: the pieces of its figure, carried by the engine's positions."""

from collections.abc import Iterator

import numpy as np

from grader.figures import kit
from grader.figures.figure import Animation
from grader.figures.kit import Canvas
from grader.figures.linkage.assembly import assembled, printed_scale
from grader.figures.linkage.pieces import Piece, paint
from grader.figures.linkage.plane import step
from grader.figures.linkage.words import description_of
from grader.mechanics.model import SLIDING_KINDS, Mechanism
from grader.mechanics.motion import Motion, motion

Pose = tuple[complex, float]  # a link's point p moves to shift + p turned by so many degrees


def animate_mechanism(mechanism: Mechanism, steps: int = 36) -> Animation:
    """One cycle of the driver. A structure, or a mechanism without positions, raises a MechanismError.

    The engine moves a cam as the circle that it has at the contact, so that is what is shown.
    """
    cycle, scale = motion(mechanism, steps), printed_scale(mechanism)
    poses = [
        {link: _pose(link, turns.get(link, 0), mechanism, moved, scale) for link in mechanism.links}
        for moved, turns in zip(cycle.positions, cycle.turns, strict=True)
    ]
    travel = {
        (joint.name, link): _travel(index, link, cycle, poses, scale)
        for index, joint in enumerate(mechanism.joints)
        for link in joint.links
    }
    scene = assembled(mechanism, scale, travel)
    canvases = [Canvas() for _ in poses]
    for canvas, pose in zip(canvases, poses, strict=True):
        for piece in scene.pieces:
            paint(canvas, _moved(piece, pose))
    how = "turns fully" if cycle.turns_fully else "moves to and fro between its limits"
    return kit.animation(canvases, f"{description_of(scene)} Its input link {how}.")


def _pose(link: int, turn: float, drawn: Mechanism, moved: Mechanism, scale: float) -> Pose:
    if link == drawn.frame:
        return 0, 0
    known = list(_shifts(link, turn, drawn, moved)) or [(1, 0)]
    directions = np.array([(way.real, way.imag) for way, _ in known])
    x, y = np.linalg.lstsq(directions, [(shift / way).real for way, shift in known], rcond=None)[0]
    return complex(x, y) * scale, turn


def _shifts(link: int, turn: float, drawn: Mechanism, moved: Mechanism) -> Iterator[tuple[complex, complex]]:
    """Shifts that the link's joints imply, each with the direction in which it can be relied on."""
    for before, after in zip(drawn.joints, moved.joints, strict=True):
        if link in before.links and before.kind in ("revolute", *SLIDING_KINDS):
            shift = complex(*after.at or ()) - complex(*before.at or ()) * step(1, turn)
            if before.kind == "revolute" or link == before.links[0]:
                yield from ((1, shift), (1j, shift))
            else:
                yield step(1, (after.angle or 0) + 90), shift


def _carried(point: complex, pose: Pose) -> complex:
    return pose[0] + point * step(1, pose[1])


def _travel(
    index: int, link: int, cycle: Motion, poses: list[dict[int, Pose]], scale: float
) -> list[complex]:
    """The path of a joint as one of its links sees it, which says how long that link's guide must be."""
    places = (complex(*moved.joints[index].at or ()) * scale for moved in cycle.positions)
    return [(at - pose[link][0]) / step(1, pose[link][1]) for at, pose in zip(places, poses, strict=True)]


def _moved(piece: Piece, poses: dict[int, Pose]) -> Piece:
    links = (piece.link, *piece.others) if piece.others else (piece.link,) * len(piece.points)
    points = tuple(_carried(at, poses[link]) for at, link in zip(piece.points, links, strict=True))
    return piece._replace(points=points, angle=piece.angle + poses[piece.link][1])
