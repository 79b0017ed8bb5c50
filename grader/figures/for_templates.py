"""The drawing functions that a problem template may call. Each is cheap, whatever its arguments."""

import inspect
from collections.abc import Callable
from typing import Any

from grader.base.errors import GraderError, MechanismError
from grader.figures.figure import Animation, Figure
from grader.figures.linkage import for_templates as linkage
from grader.figures.named.captions import Label
from grader.figures.named.crank_rocker import crank_rocker_figure
from grader.figures.named.four_bar import four_bar_chain, four_bar_figure, four_bar_sketch, ranges_figure
from grader.figures.named.machines import MachineDrawing, machine_drawing, machine_figure
from grader.figures.named.mechanisms import NamedMechanism, named_figure, named_mechanism
from grader.figures.named.oldham import oldham_figure
from grader.figures.named.pairs import PairDrawing, pair_drawing, pair_figure
from grader.figures.named.scotch_yoke import yoke_figure
from grader.figures.named.slider_crank import slider_crank_figure
from grader.figures.named.slotted_lever import slotted_lever_figure
from grader.figures.named.spatial_chains import SpatialChain, chain_figure, loop_drawing, manipulator_drawing
from grader.figures.named.trammel import trammel_figure
from grader.figures.named.whitworth import whitworth_figure
from grader.mechanics.double_slider import Oldham, ScotchYoke, Trammel
from grader.mechanics.four_bar import FourBar, LinkRanges
from grader.mechanics.model import Mechanism
from grader.mechanics.quick_return import SlottedLever, Whitworth
from grader.mechanics.spatial import Pair, SpatialCount
from grader.mechanics.strokes import CrankRocker, SliderCrank

_DRAWINGS: dict[type, Callable[..., Figure]] = {
    FourBar: four_bar_figure,
    LinkRanges: ranges_figure,
    SlottedLever: slotted_lever_figure,
    Whitworth: whitworth_figure,
    CrankRocker: crank_rocker_figure,
    SliderCrank: slider_crank_figure,
    Trammel: trammel_figure,
    ScotchYoke: yoke_figure,
    Oldham: oldham_figure,
    Pair: pair_figure,
    PairDrawing: pair_figure,
    MachineDrawing: machine_figure,
    SpatialChain: chain_figure,
    **linkage.DRAWINGS,
}


def figure_of(value: object, solution: bool = False, **labels: Label) -> Figure:
    """The figure of a mechanism or engine result; `unit='mm'` adds a note, `lever='L'` relabels a length.

    It draws four_bar, link_ranges, crank_rocker, slider_crank, slotted_lever, slotted_lever_design,
    whitworth, trammel, scotch_yoke, oldham and pair. A label is named as its argument; '' hides it.
    `angle=60` marks a four-bar's input angle θ and its transmission angle μ. `show='transmission'` gives a
    crank-rocker's solution its extreme transmission angles instead of its swing.
    Without `solution`, a length that the engine worked out is shown as a symbol, never as a number.
    """
    if isinstance(value, Figure):
        return value
    if isinstance(value, NamedMechanism) and value.is_as_built():
        return _drawn(named_figure, value, solution, labels)
    for kind, draw in _DRAWINGS.items():
        if isinstance(value, kind):
            return _drawn(draw, value, solution, labels)
    if isinstance(value, SpatialCount):
        raise GraderError(
            "a count of pairs does not say in which order they come, so it has no figure",
            "Use manipulator_drawing('RRSRR') or loop_drawing('RSSR'), which give the same counts.",
        )
    raise GraderError(
        f"there is no figure for a {type(value).__name__}",
        "Give a mechanism, an engine result such as slotted_lever(...), or a figure.",
    )


def _drawn(draw: Callable[..., Figure], value: object, solution: bool, labels: dict[str, Label]) -> Figure:
    if labels:
        try:
            inspect.signature(draw).bind(value, solution, **labels)
        except TypeError:
            raise GraderError(f"this figure cannot take {', '.join(labels)}", "Leave that out.") from None
    return draw(value, bool(solution), **labels)


def animate(value: object) -> Animation | None:
    """One cycle of what `figure_of` draws, or None if it does not move. Too slow to offer to templates."""
    from grader.figures.linkage.animation import animate_mechanism
    from grader.figures.named.animations import ANIMATIONS

    try:
        if isinstance(value, Mechanism):
            return animate_mechanism(value)
        return next((move(value) for kind, move in ANIMATIONS.items() if isinstance(value, kind)), None)
    except MechanismError:
        return None


_OFFERED: tuple[Callable[..., Any], ...] = (
    figure_of,
    four_bar_sketch,
    four_bar_chain,
    pair_drawing,
    machine_drawing,
    named_mechanism,
    manipulator_drawing,
    loop_drawing,
    *linkage.FUNCTIONS.values(),
)

FUNCTIONS: dict[str, Callable[..., Any]] = {function.__name__: function for function in _OFFERED}
"""By name. The first line of each docstring describes the function in the manual."""
