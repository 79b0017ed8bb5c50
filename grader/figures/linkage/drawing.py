"""The figure of any planar mechanism."""

from collections.abc import Sequence
from functools import lru_cache

from grader.figures.figure import Figure
from grader.figures.kit import Canvas
from grader.figures.linkage import annotations
from grader.figures.linkage.assembly import assembled, printed_scale
from grader.figures.linkage.layout import laid_out
from grader.figures.linkage.numbering import number_links
from grader.figures.linkage.pieces import paint
from grader.figures.linkage.scene import Scene
from grader.figures.linkage.words import conventions_of, description_of
from grader.mechanics.mobility import is_placed
from grader.mechanics.model import Mechanism

__all__ = ["conventions", "draw_mechanism", "laid_out"]

_ENLARGEMENTS = (1, 1.12, 1.3, 1.55)


def draw_mechanism(
    mechanism: Mechanism,
    numbers: bool = False,
    letters: bool = True,
    pairs: bool = False,
    groups: Sequence[Sequence[int]] | bool | None = None,
    driver: bool = False,
) -> Figure:
    """The kinematic diagram, a little larger than usual if its labels need the room.

    `numbers` numbers the links, `letters` names the joints, `pairs` marks multiple pins and the kinds of
    pair, and `driver` puts an arrow on the driver. `groups` are sets of links to shade; True shades the
    Assur groups.
    """
    shaded = _assur_groups(mechanism) if groups is True else groups or ()
    tried = []
    for enlargement in _ENLARGEMENTS:
        scene, canvas = _scene(mechanism, enlargement), Canvas()
        annotations.shade_groups(canvas, scene, shaded)
        for piece in scene.pieces:
            shows_shade = piece.kind.endswith("plate") and any(piece.link in group for group in shaded)
            paint(canvas, piece._replace(kind="open plate") if shows_shade else piece)
        arrow = annotations.mark_driver(canvas, scene) if driver and mechanism.driver is not None else []
        if numbers:
            number_links(canvas, scene.pieces, scene.frame, arrow, annotations.HALO if shaded else 0)
        annotations.label_joints(canvas, scene, letters, pairs)
        annotations.add_key(canvas, shaded, mechanism.links)
        if not is_placed(mechanism):
            canvas.note("Not to scale")
        tried.append(canvas.figure(description_of(scene, numbers, shaded, driver)))
        if not tried[-1].faults:
            break
    return min(tried, key=lambda figure: len(figure.faults))


def conventions(mechanism: Mechanism) -> str:
    """The sentences that a question needs beside this mechanism's figure, so that it has one reading."""
    return conventions_of(_scene(mechanism, 1))


@lru_cache(maxsize=8)  # a question's text, its figure and its solution ask in turn
def _scene(mechanism: Mechanism, enlargement: float) -> Scene:
    placed = laid_out(mechanism)
    return assembled(placed, printed_scale(placed) * enlargement)


def _assur_groups(mechanism: Mechanism) -> Sequence[Sequence[int]]:
    from grader.mechanics.assur import assur_groups

    return [group for group in assur_groups(mechanism).link_sets if set(group) & set(mechanism.links)]
