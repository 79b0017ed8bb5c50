"""The engine functions that a problem template may call. Each is cheap, whatever its arguments."""

from collections.abc import Callable
from typing import Any

from grader.mechanics import four_bar, mobility, model, quick_return
from grader.mechanics.checks import check_mechanism
from grader.mechanics.model import Mechanism
from grader.mechanics.values import count


def true_mobility(mechanism: Mechanism) -> int | None:
    """A mechanism's mobility at its drawn position, from the rank of its velocity constraints."""
    return mobility.true_mobility(check_mechanism(mechanism))


def renumbered(mechanism: Mechanism, frame: int = 0) -> Mechanism:
    """The same mechanism with its links numbered on from `frame`."""
    return model.renumbered(check_mechanism(mechanism), count("the frame's number", frame))


_OFFERED: tuple[Callable[..., Any], ...] = (
    true_mobility,
    renumbered,
    four_bar.four_bar,
    four_bar.link_range,
    four_bar.link_ranges,
    four_bar.links_to_fix,
    quick_return.slotted_lever,
    quick_return.slotted_lever_design,
    quick_return.whitworth,
)

FUNCTIONS: dict[str, Callable[..., Any]] = {function.__name__: function for function in _OFFERED}
"""By name. The first line of each docstring describes the function in the manual."""
