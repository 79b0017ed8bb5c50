"""Number synthesis: how many pairs, loops and links of each kind a chain with simple pins must have."""

from collections.abc import Iterator
from dataclasses import dataclass

from grader.base.errors import MechanismError
from grader.mechanics.values import count

MOST_LINKS = 20


@dataclass(frozen=True)
class Assortment:
    counts: tuple[int, ...]  # of binary, ternary, quaternary... links; at least those three

    @property
    def binary(self) -> int:
        return self.counts[0]

    @property
    def ternary(self) -> int:
        return self.counts[1]

    @property
    def quaternary(self) -> int:
        return self.counts[2]


@dataclass(frozen=True)
class Synthesis:
    links: int
    dof: int
    pairs: int
    loops: int
    most_elements: int  # on any one link
    assortments: tuple[Assortment, ...]  # all that the equations allow

    @property
    def fewest_binary(self) -> int:
        return self.dof + 3


def number_synthesis(links: int, dof: int) -> Synthesis:
    """Pairs, loops and link assortments of the chains with simple pins that have this mobility.

    >>> [assortment.counts for assortment in number_synthesis(8, 1).assortments]
    [(4, 4, 0), (5, 2, 1), (6, 0, 2)]
    """
    links, dof = count("the number of links", links, least=1), count("the mobility", dof, least=1)
    if links > MOST_LINKS:
        raise MechanismError(f"{links} links are over the limit of {MOST_LINKS} for link assortments")
    if reason := why_no_chains(links, dof):
        raise MechanismError(reason)
    pairs = (3 * links - dof - 3) // 2
    loops = pairs - links + 1
    # A link meets each loop once, and once more for each part into which the chain splits there.
    most = loops + min(dof, loops)
    found = sorted((links - sum(higher), *higher) for higher in _shares(2 * loops - 2, most, max(most, 4)))
    return Synthesis(links, dof, pairs, loops, most, tuple(Assortment(counts) for counts in found))


def why_no_chains(links: int, dof: int) -> str | None:
    if links < dof + 3:
        return f"a closed chain with mobility {dof} needs at least {dof + 3} links"
    if (links - dof) % 2 == 0:
        parity = "an even" if dof % 2 else "an odd"
        return (
            f"no chain with simple pins has {links} links and mobility {dof}: "
            f"(3N - F - 3)/2 pairs is a whole number only for {parity} number of links"
        )
    return None


def _shares(spare: int, most: int, elements: int) -> Iterator[tuple[int, ...]]:
    """The ways to share out `spare` elements beyond two a link, as counts of links with 3 to `elements`."""
    if elements == 2:
        if spare == 0:
            yield ()
        return
    for links in range(spare // (elements - 2) + 1 if elements <= most else 1):
        for lower in _shares(spare - links * (elements - 2), most, elements - 1):
            yield (*lower, links)
