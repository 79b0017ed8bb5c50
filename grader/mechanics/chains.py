"""All kinematic chains with simple pins, and their inversions, up to isomorphism.

A chain is a graph whose nodes are links and whose edges are pairs. It is valid if it is connected,
has two or more pairs on every link, and has no rigid sub-chain. Taking one loop's run of binary links
out of a valid chain leaves a valid chain, so all of them are reached from a single loop by adding runs.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import combinations_with_replacement, pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from grader.base import limits
from grader.base.errors import MechanismError
from grader.mechanics.model import Joint, Mechanism
from grader.mechanics.synthesis import Assortment, number_synthesis, why_no_chains
from grader.mechanics.values import count

if TYPE_CHECKING:
    import networkx

Pairs = tuple[tuple[int, int], ...]


@dataclass(frozen=True)
class Chain:
    """Links are numbered from 1, those with the most elements first."""

    links: int
    pairs: Pairs
    assortment: Assortment
    alike: tuple[tuple[int, ...], ...]  # sets of links that give the same mechanism when fixed
    splits_at: tuple[int, ...]  # links whose removal would leave the chain in pieces

    @property
    def inversions(self) -> int:
        return len(self.alike)

    @property
    def name(self) -> str | None:
        if self.links == 6 and len(self.pairs) == 7:
            return "Watt" if (1, 2) in self.pairs else "Stephenson"
        return {4: "four-bar", 5: "five-bar"}.get(self.links)

    @property
    def mechanisms(self) -> tuple[Mechanism, ...]:
        """One for each distinct inversion, without positions."""
        joints = tuple(Joint(chr(ord("A") + n), "revolute", pair) for n, pair in enumerate(self.pairs))
        return tuple(Mechanism(joints, frame=links[0]) for links in self.alike)

    def as_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "pairs": [list(pair) for pair in self.pairs],
            "assortment": list(self.assortment.counts),
            "inversions": self.inversions,
            "frames": [links[0] for links in self.alike],
            "splits_at": list(self.splits_at),
        }


@dataclass(frozen=True)
class Atlas:
    links: int
    dof: int
    chains: tuple[Chain, ...]
    assortments: tuple[Assortment, ...] = ()
    note: str | None = None  # why there are no chains

    @property
    def count(self) -> int:
        return len(self.chains)

    @property
    def inversions(self) -> int:
        return sum(chain.inversions for chain in self.chains)

    @property
    def chains_per_assortment(self) -> tuple[int, ...]:
        found = Counter(chain.assortment for chain in self.chains)
        return tuple(found[assortment] for assortment in self.assortments)

    def as_json(self) -> dict[str, Any]:
        return {
            "links": self.links,
            "dof": self.dof,
            "count": self.count,
            "inversions": self.inversions,
            "assortments": [
                {"assortment": list(assortment.counts), "count": chains}
                for assortment, chains in zip(self.assortments, self.chains_per_assortment, strict=True)
            ],
            "chains": [chain.as_json() for chain in self.chains],
            "note": self.note,
        }


def enumerate_chains(links: int, dof: int, limit: int = limits.CHAIN_LINKS) -> Atlas:
    """Every valid chain, including those that split at a link or a pair. If none can exist, `note` says why.

    >>> [chain.name for chain in enumerate_chains(6, 1).chains]
    ['Watt', 'Stephenson']
    """
    links, dof = count("the number of links", links, least=1), count("the mobility", dof, least=1)
    if links > limit:
        raise MechanismError(f"chains of {links} links are over the limit of {limit} links", "Ask for fewer.")
    if reason := why_no_chains(links, dof):
        return Atlas(links, dof, (), note=reason)
    return _atlas(links, dof)


@cache
def _atlas(links: int, dof: int) -> Atlas:
    synthesis = number_synthesis(links, dof)
    width = len(synthesis.assortments[0].counts)
    chains = [_described(pairs, width) for pairs in _graphs(links, synthesis.loops)]
    chains.sort(key=lambda chain: (chain.assortment.counts, chain.pairs))
    return Atlas(links, dof, tuple(chains), synthesis.assortments)


@cache
def _graphs(links: int, loops: int) -> tuple[Pairs, ...]:
    """One graph for each valid chain, with nodes numbered from 0."""
    if loops == 1:
        return (tuple(pairwise([*range(links), 0])),) if links > 3 else ()
    grown = (
        pairs + run
        for size in range(4, links + 1)
        for pairs in _graphs(size, loops - 1)
        for run in _runs(size, list(range(size, links)))
    )
    return tuple(_distinct(pairs for pairs in grown if _nowhere_rigid(pairs, links)))


def _runs(size: int, new: list[int]) -> Iterator[Pairs]:
    """The ways for the `new` links to close one more loop: between old links, or on a stalk from one."""
    for start, end in combinations_with_replacement(range(size), 2):
        yield tuple(pairwise([start, *new, end]))
    for start in range(size):
        for end in new[:-3]:
            yield tuple(pairwise([start, *new, end]))


def _nowhere_rigid(pairs: Pairs, links: int) -> bool:
    members = _subsets(links)
    first, second = zip(*pairs, strict=True)
    inside = (members[list(first)] & members[list(second)]).sum(axis=0)
    return bool(((3 * (members.sum(axis=0) - 1) > 2 * inside) | (inside == 0)).all())


@cache
def _subsets(links: int) -> np.ndarray:
    """Whether each link (row) is in each subset of the links (column)."""
    return (np.arange(2**links) >> np.arange(links)[:, None] & 1).astype(bool)


def _distinct(candidates: Iterable[Pairs]) -> Iterator[Pairs]:
    import networkx

    seen: dict[tuple, list[networkx.Graph]] = {}
    for pairs in candidates:
        graph = _graph(pairs)
        similar = seen.setdefault(tuple(sorted(view for _, view in graph.nodes(data="view"))), [])
        if not any(networkx.is_isomorphic(graph, other, node_match=dict.__eq__) for other in similar):
            similar.append(graph)
            yield pairs


def _graph(pairs: Pairs) -> "networkx.Graph":
    """Each node has a `view` that no renumbering changes, which spares most tests of isomorphism."""
    import networkx

    graph = networkx.Graph(pairs)
    degree = dict(graph.degree)
    for link, distances in networkx.all_pairs_shortest_path_length(graph):
        graph.nodes[link]["view"] = tuple(sorted((far, -degree[other]) for other, far in distances.items()))
    return graph


def _described(pairs: Pairs, width: int) -> Chain:
    import networkx

    graph = _graph(pairs)
    order = sorted(graph, key=lambda link: graph.nodes[link]["view"])
    graph = networkx.relabel_nodes(graph, {link: new for new, link in enumerate(order, start=1)})
    matcher = networkx.isomorphism.GraphMatcher(graph, graph, node_match=dict.__eq__)
    symmetries = list(matcher.isomorphisms_iter())
    elements = Counter(degree for _, degree in graph.degree)
    return Chain(
        links=len(graph),
        pairs=tuple(sorted((min(pair), max(pair)) for pair in graph.edges)),
        assortment=Assortment(tuple(elements[2 + extra] for extra in range(width))),
        alike=tuple(sorted({tuple(sorted({image[link] for image in symmetries})) for link in graph})),
        splits_at=tuple(sorted(networkx.articulation_points(graph))),
    )
