"""The mechanism and chain figures that a problem template may call."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from grader.base.errors import GraderError, MechanismError
from grader.figures.figure import Figure
from grader.figures.linkage import drawing
from grader.figures.linkage.chains import draw_chain, draw_chains
from grader.mechanics.chains import Atlas, Chain
from grader.mechanics.checks import check_mechanism
from grader.mechanics.model import Mechanism

_MOST_CHAINS = 20


def mechanism_figure(
    mechanism: Mechanism,
    numbers: bool = False,
    letters: bool = True,
    pairs: bool = False,
    groups: Any = False,
    driver: bool = False,
) -> Figure:
    """A mechanism's figure, with a choice of link numbers, joint letters, marked pairs, groups and driver.

    `groups=true` shades the Assur groups; a list such as [[3, 4], [5, 6]] shades those links.
    """
    links = check_mechanism(mechanism).links
    if groups and groups is not True and not _are_groups(groups, links):
        raise GraderError(
            "'groups' must be true, or lists of this mechanism's link numbers",
            "Write, say, [[3, 4], [5, 6]].",
        )
    return drawing.draw_mechanism(mechanism, bool(numbers), bool(letters), bool(pairs), groups, bool(driver))


def _are_groups(groups: Any, links: tuple[int, ...]) -> bool:
    return (
        isinstance(groups, list | tuple)
        and len(groups) <= len(links)
        and all(isinstance(group, list | tuple) and 0 < len(group) <= len(links) for group in groups)
        and all(link in links for group in groups for link in group)
    )


def conventions(mechanism: Mechanism) -> str:
    """The sentences that settle how to read a mechanism's figure, such as whether a roller slips."""
    return drawing.conventions(check_mechanism(mechanism))


def chain_figure(chains: Any, numbers: bool = False) -> Figure:
    """The figure of a kinematic chain, or of a list of chains captioned 1, 2 and so on."""
    if isinstance(chains, Chain):
        return draw_chain(chains, bool(numbers))
    chains = chains.chains if isinstance(chains, Atlas) else chains
    if not isinstance(chains, list | tuple) or not chains or not all(isinstance(c, Chain) for c in chains):
        raise GraderError("there is no chain to draw", "Give one or more from chains(links, dof).chains.")
    if len(chains) > _MOST_CHAINS:
        raise GraderError(
            f"{len(chains)} chains are over the limit of {_MOST_CHAINS} in a figure", "Draw fewer."
        )
    return draw_chains(chains)


def _usual_figure(mechanism: Mechanism, solution: bool) -> Figure:
    """A solution numbers the links and marks the pairs; with a driver, it shades any Assur groups."""
    if solution and mechanism.driver is not None:
        with suppress(MechanismError):
            return mechanism_figure(mechanism, numbers=True, pairs=True, groups=True, driver=True)
    return mechanism_figure(mechanism, numbers=solution, pairs=solution, driver=True)


DRAWINGS: dict[type, Callable[..., Figure]] = {
    Mechanism: _usual_figure,
    Chain: chain_figure,
    Atlas: chain_figure,
}
"""What `figure_of` draws for each of these, given the value and whether it is for the solution."""

FUNCTIONS: dict[str, Callable[..., Any]] = {
    f.__name__: f for f in (mechanism_figure, conventions, chain_figure)
}
