"""The drawing functions that a problem template may call. Each is cheap, whatever its arguments."""

from collections.abc import Callable
from typing import Any

from grader.base.errors import GraderError
from grader.figures.figure import Figure
from grader.figures.named.captions import Label
from grader.figures.named.four_bar import four_bar_figure, four_bar_sketch, ranges_figure
from grader.figures.named.slotted_lever import slotted_lever_figure
from grader.figures.named.whitworth import whitworth_figure
from grader.mechanics.four_bar import FourBar, LinkRanges
from grader.mechanics.quick_return import SlottedLever, Whitworth

_DRAWINGS: dict[type, Callable[..., Figure]] = {
    FourBar: four_bar_figure,
    LinkRanges: ranges_figure,
    SlottedLever: slotted_lever_figure,
    Whitworth: whitworth_figure,
}


def figure_of(value: object, solution: bool = False, **labels: Label) -> Figure:
    """The figure of an engine result; `unit='mm'` adds a note, and `lever='L'` or `lever=''` relabels a length.

    Without `solution`, a length that the engine worked out is shown as a symbol, never as a number.
    """
    if isinstance(value, Figure):
        return value
    for kind, draw in _DRAWINGS.items():
        if isinstance(value, kind):
            return draw(value, bool(solution), **labels)
    raise GraderError(
        f"there is no figure for a {type(value).__name__}",
        "Give a mechanism, an engine result such as slotted_lever(...), or a figure.",
    )


_OFFERED: tuple[Callable[..., Any], ...] = (figure_of, four_bar_sketch)

FUNCTIONS: dict[str, Callable[..., Any]] = {function.__name__: function for function in _OFFERED}
"""By name. The first line of each docstring describes the function in the manual."""
