"""The kinds of kinematic pair, each as a picture of its two elements."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.named import planar_pairs, spatial_pairs
from grader.mechanics.spatial import Pair
from grader.mechanics.values import one_of


class _Picture(NamedTuple):
    draw: Callable[[kit.Canvas, bool], None]
    description: str  # what is seen, without the pair's name, class or freedoms
    motions: str


_PICTURES = {
    "sphere-on-plane": _Picture(
        spatial_pairs.sphere_on_plane, "A ball rests on a flat plate.", "3 rotations, 2 translations"
    ),
    "sphere-in-tube": _Picture(
        spatial_pairs.sphere_in_tube,
        "A ball fits closely inside a straight round tube, seen in section and from the end.",
        "3 rotations, 1 translation",
    ),
    "cylinder-on-plane": _Picture(
        spatial_pairs.cylinder_on_plane,
        "A round bar lies on its side on a flat plate.",
        "2 rotations, 2 translations",
    ),
    "spherical": _Picture(
        spatial_pairs.ball_and_socket,
        "A ball on the end of a rod is held in a close-fitting cup.",
        "3 rotations",
    ),
    "planar": _Picture(
        spatial_pairs.flat_on_flat,
        "A block rests with one face on a flat plate.",
        "1 rotation, 2 translations",
    ),
    "slotted-spherical": _Picture(
        spatial_pairs.pinned_ball,
        "A ball on the end of a rod is held in a cup; a round pin on the ball runs in a slot in the cup.",
        "2 rotations",
    ),
    "cylindrical": _Picture(
        spatial_pairs.shaft_in_bore,
        "A plain round shaft passes through a round hole in a block.",
        "1 rotation, 1 translation",
    ),
    "revolute": _Picture(
        spatial_pairs.collared_shaft,
        "A round shaft passes through a round hole in a block, with a collar against each side of the block.",
        "1 rotation",
    ),
    "prismatic": _Picture(
        spatial_pairs.prism_in_guide, "A square bar passes through a square hole in a block.", "1 translation"
    ),
    "screw": _Picture(
        planar_pairs.screw,
        "A threaded shaft passes through a fixed nut, shown in section.",
        "Rotation and translation, tied by the thread",
    ),
    "cam": _Picture(
        planar_pairs.cam,
        "The rounded end of a guided rod rests on the edge of a pivoted, egg-shaped plate.",
        "Rolling and sliding at the contact",
    ),
    "gear": _Picture(
        planar_pairs.gear_teeth,
        "The teeth of two wheels on fixed pivots are in mesh.",
        "Rolling and sliding at the contact",
    ),
    "rolling": _Picture(
        planar_pairs.rolling, "A wheel on a fixed flat track, marked 'no slip'.", "Rolling only"
    ),
    "force-closed": _Picture(
        planar_pairs.sprung_cam,
        "A guided rod, with a spring between its collar and the guide, bears on a pivoted, egg-shaped plate.",
        "The spring keeps the contact",
    ),
    "form-closed": _Picture(
        planar_pairs.yoked_cam,
        "A disc on an off-centre pivot fits between the two faces of a frame on a guided rod.",
        "The shape keeps the contact",
    ),
}
PAIRS = tuple(_PICTURES)


@dataclass(frozen=True)
class PairDrawing:
    name: str


def pair_drawing(name: str) -> PairDrawing:
    """A pair's picture: revolute, prismatic, screw, cylindrical, spherical, slotted-spherical, planar, sphere-in-tube, cylinder-on-plane, sphere-on-plane, cam, gear, rolling, force-closed, form-closed.

    The result of `pair(name)` has the same picture. The solution's figure shows the motions.
    """  # noqa: E501
    return PairDrawing(one_of("the pair", name, PAIRS))


def pair_figure(pair: PairDrawing | Pair, solution: bool = False) -> Figure:
    draw, description, motions = _PICTURES[pair.name]
    canvas = kit.Canvas()
    draw(canvas, solution)
    if solution:
        canvas.note(motions)
        description += f" {motions}."
    return canvas.figure(description)
