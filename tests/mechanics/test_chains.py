from itertools import combinations

import networkx
import pytest

from grader.base.errors import MechanismError
from grader.mechanics.chains import enumerate_chains
from grader.mechanics.inversions import inversion, inversions
from grader.mechanics.synthesis import number_synthesis


@pytest.mark.parametrize(
    ("links", "dof", "chains", "inverted", "assortments"),
    [
        (4, 1, 1, 1, {(4, 0, 0): 1}),
        (6, 1, 2, 5, {(4, 2, 0): 2}),
        (7, 2, 4, 14, {(5, 2, 0): 3, (6, 0, 1): 1}),
        (8, 1, 16, 71, {(4, 4, 0): 9, (5, 2, 1): 5, (6, 0, 2): 2}),
    ],
)
def test_counts(links, dof, chains, inverted, assortments):
    atlas = enumerate_chains(links, dof)
    assert (atlas.count, atlas.inversions) == (chains, inverted)
    assert (
        dict(zip((a.counts for a in atlas.assortments), atlas.chains_per_assortment, strict=True))
        == assortments
    )


def test_ten_links():
    atlas = enumerate_chains(10, 1)
    assert (atlas.count, atlas.inversions) == (230, 1834)


def test_watts_ternary_links_are_adjacent_and_stephensons_are_not():
    for chain in enumerate_chains(6, 1).chains:
        graph = networkx.Graph(chain.pairs)
        ternary = [link for link, degree in graph.degree if degree == 3]
        assert chain.name == ("Watt" if graph.has_edge(*ternary) else "Stephenson")


def test_one_seven_link_chain_splits_at_its_quaternary_link():
    (chain,) = [chain for chain in enumerate_chains(7, 2).chains if chain.splits_at]
    assert [networkx.Graph(chain.pairs).degree[link] for link in chain.splits_at] == [4]


def is_valid(graph):
    parts = (part for size in range(2, len(graph) + 1) for part in combinations(graph, size))
    return (
        networkx.is_connected(graph)
        and min(degree for _, degree in graph.degree) >= 2
        and all(3 * (len(part) - 1) > 2 * graph.subgraph(part).number_of_edges() for part in parts)
    )


@pytest.mark.parametrize(("links", "dof"), [(5, 2), (6, 1), (6, 3), (7, 2), (7, 4)])
def test_chains_agree_with_a_sieve_of_all_small_graphs(links, dof):
    sized = (g for g in networkx.graph_atlas_g() if len(g) == links and 3 * (links - 1) - 2 * g.size() == dof)
    expected = list(filter(is_valid, sized))
    found = [networkx.Graph(chain.pairs) for chain in enumerate_chains(links, dof).chains]
    assert len(found) == len(expected)
    assert all(any(networkx.is_isomorphic(graph, other) for other in found) for graph in expected)


@pytest.mark.parametrize(
    ("links", "dof"), [(8, 1), (8, 3), (9, 2), (9, 4), (10, 1), (10, 3), (10, 5), (10, 7)]
)
def test_the_equations_of_number_synthesis_hold_for_every_chain(links, dof):
    synthesis, atlas = number_synthesis(links, dof), enumerate_chains(links, dof)
    assert sum(atlas.chains_per_assortment) == atlas.count > 0
    most = 0
    for chain in atlas.chains:
        graph = networkx.Graph(chain.pairs)
        degrees = [degree for _, degree in graph.degree]
        assert (len(chain.pairs), len(networkx.cycle_basis(graph))) == (synthesis.pairs, synthesis.loops)
        assert degrees.count(2) == dof + 3 + sum(degree - 3 for degree in degrees if degree > 3)
        most = max(most, *degrees)
    assert most == synthesis.most_elements
    assert dof > 2 or most == (links + dof - 1) // 2


@pytest.mark.parametrize(("links", "dof", "reason"), [(7, 1, "even number"), (4, 3, "at least 6 links")])
def test_no_chains_says_why(links, dof, reason):
    atlas = enumerate_chains(links, dof)
    assert atlas.count == 0 and reason in atlas.note


@pytest.mark.parametrize(("links", "dof", "reason"), [(12, 1, "limit of 10"), (5, 0, "1 or more")])
def test_refusals(links, dof, reason):
    with pytest.raises(MechanismError, match=reason):
        enumerate_chains(links, dof)


@pytest.mark.parametrize(
    ("chain", "fixed", "machines"),
    [
        ("four-bar", "shortest", ["coupling rod"]),
        ("four-bar", "next-to-shortest", ["beam engine"]),
        ("four-bar", "opposite-shortest", ["Watt's indicator"]),
        ("slider-crank", "guide", ["engine", "compressor"]),
        ("slider-crank", "connecting rod", ["oscillating cylinder", "slotted lever"]),
        ("slider-crank", "crank", ["Whitworth", "rotary engine"]),
        ("slider-crank", "slider", ["hand pump", "pendulum pump"]),
        ("double-slider", "slotted plate", ["trammel"]),
        ("double-slider", "slider", ["Scotch yoke"]),
        ("double-slider", "bar", ["Oldham"]),
    ],
)
def test_inversions(chain, fixed, machines):
    found = inversion(chain, fixed)
    assert all(word in machine for word, machine in zip(machines, found.machines, strict=True))
    assert found.mechanism.kutzbach == 1


def test_the_fixed_link_has_the_right_pairs():
    def slides_on_frame(found):
        return sum(j.kind == "prismatic" and found.number in j.links for j in found.mechanism.joints)

    assert [slides_on_frame(found) for found in inversions("slider-crank")] == [1, 0, 0, 1]
    assert [slides_on_frame(found) for found in inversions("double-slider")] == [2, 1, 0]
