import random
from itertools import combinations

import pytest

from grader.base.errors import MechanismError
from grader.mechanics.assur import assur_groups
from grader.mechanics.chains import enumerate_chains
from grader.mechanics.model import Joint, Mechanism
from tests.mechanics import linkages as known
from tests.mechanics.linkages import linkage


def described(found):
    return [(group.links, group.group_class, group.order, group.type) for group in found.groups]


def test_swinging_conveyor():
    conveyor = linkage(known.CONVEYOR, driver=2)
    found = assur_groups(conveyor)
    assert (conveyor.revolute_pairs, conveyor.prismatic_pairs, conveyor.kutzbach) == (6, 1, 1)
    assert described(found) == [((3, 4), 2, 2, "RRR"), ((5, 6), 2, 2, "RRP")]
    assert (found.mechanism_class, found.formula) == (2, "I(1, 2) → II(3, 4) → II(5, 6)")


def test_a_stephenson_six_bar_is_class_two_or_three_by_its_driver():
    six_bar = linkage(known.STEPHENSON)
    assert assur_groups(six_bar, 2).mechanism_class == 2
    assert described(assur_groups(six_bar, 6)) == [((2, 3, 4, 5), 3, 3, None)]


def test_class_four():
    found = assur_groups(linkage("R 1-2; R 2-3; R 3-4; R 3-5; R 4-6; R 5-6; R 6-1", driver=2))
    assert described(found) == [((3, 4, 5, 6), 4, 2, None)]


@pytest.mark.parametrize(
    ("pairs", "kind"),
    {
        "RRR": "RRR",
        "RRP": "RRP",
        "PRR": "RRP",
        "RPR": "RPR",
        "PRP": "PRP",
        "RPP": "RPP",
        "PPR": "RPP",
    }.items(),
)
def test_types_of_dyad(pairs, kind):
    assert assur_groups(linkage("R 1-2; {} 2-3; {} 3-4; {} 4-1".format(*pairs), driver=2)).types == (kind,)


def test_two_cylinders_on_one_crank_pin_attach_in_either_order():
    found = assur_groups(linkage("R 1-2; R 2-3-5; R 3-4; P 4-1; R 5-6; P 6-1", driver=2))
    assert found.orders == (((3, 4), (5, 6)), ((5, 6), (3, 4)))
    assert found.alternatives == (((5, 6), (3, 4)),)


def test_a_group_on_another_groups_inner_pin_comes_after_it():
    found = assur_groups(linkage("R 1-2; R 2-5; R 3-5-6; R 6-1; R 3-4; P 4-1", driver=2))
    assert described(found) == [((5, 6), 2, 2, "RRR"), ((3, 4), 2, 2, "RRP")]
    assert found.alternatives == ()


def test_a_crank_alone_is_class_one():
    assert assur_groups(linkage("R 1-2", driver=2)).mechanism_class == 1


@pytest.mark.parametrize(
    ("joints", "dropped", "groups"),
    [
        (known.ROLLER_FOLLOWER, (3,), [((4, 5), 2, 2, "RRP")]),
        ("R 1-2; C 2-3; R 3-4; R 4-1", (3,), [((4, 5), 2, 2, "RRR")]),
        (known.THREE_CRANKS, (5,), [((3, 4), 2, 2, "RRR")]),
        (known.ROLLING_DISCS, (), [((3, 4), 2, 2, "RRR")]),
        ("R 1-2; S 2-3; R 3-1", (), [((3, 4), 2, 2, "RPR")]),
    ],
)
def test_higher_pairs_are_replaced_and_idle_and_redundant_links_dropped(joints, dropped, groups):
    found = assur_groups(linkage(joints, driver=2))
    assert (found.dropped_links, described(found)) == (dropped, groups)


@pytest.mark.parametrize(
    ("joints", "driver", "reason"),
    [
        (known.FOUR_BAR, None, "none is named"),
        (known.FOUR_BAR, 3, "no lower pair with the frame"),
        (known.FIVE_BAR, 2, "one driver is not enough"),
        (known.FLAT_TRUSS, 2, "mobility is 0"),
        (known.WEDGE, 2, "sliding pairs"),
        ("R 1-2; P 2-3; P 3-4; P 4-1", 2, "three sliding pairs"),
        ("R 1-2; R 2-3; R 3-1; R 1-4", 2, "too many pairs"),
        ("R 1-2; R 2-3; R 3-4; R 4-5; R 5-3; R 5-6; R 6-1", 2, "3, 4 and 5 are rigid"),
    ],
)
def test_no_decomposition_says_why(joints, driver, reason):
    with pytest.raises(MechanismError, match=reason):
        assur_groups(linkage(joints, driver))


def orders_by_search(mechanism, placed):
    """Every way to keep adding a set of links with 3n = 2l that holds no smaller one."""
    waiting, groups = [link for link in mechanism.links if link not in placed], []
    for size in range(2, len(waiting) + 1, 2):
        for part in combinations(waiting, size):
            shares = [(len(set(j.links) & set(part)), bool(set(j.links) & placed)) for j in mechanism.joints]
            pairs = sum(own if attached else max(own - 1, 0) for own, attached in shares)
            if 3 * size == 2 * pairs and not any(set(group) < set(part) for group in groups):
                groups.append(part)
    found = {(group, *rest) for group in groups for rest in orders_by_search(mechanism, placed | set(group))}
    return found if waiting else {()}


def test_every_eight_bar_with_every_driver_agrees_with_a_search():
    classes = []
    for chain in enumerate_chains(8, 1).chains:
        for mechanism in chain.mechanisms:
            for driver in {n for j in mechanism.joints if mechanism.frame in j.links for n in j.links}:
                if driver != mechanism.frame:
                    found = assur_groups(mechanism, driver)
                    assert set(found.orders) == orders_by_search(mechanism, {mechanism.frame, driver})
                    classes.append(found.mechanism_class)
    assert {2, 3, 4} <= set(classes)


@pytest.mark.parametrize("seed", range(30))
def test_dyads_grown_on_multiple_pins_are_found_again(seed):
    rng = random.Random(seed)
    pins, links, grown = [[1, 2]], [1, 2], set()
    numbers = rng.sample(range(3, 11), 8)
    for dyad in zip(numbers[::2], numbers[1::2], strict=True):
        shared = rng.choice(pins)
        shared.append(dyad[0])
        pins += [list(dyad), [dyad[1], rng.choice(links)]]
        links += dyad
        grown.add(tuple(sorted(dyad)))
    mechanism = Mechanism(tuple(Joint(f"J{n}", "revolute", tuple(p)) for n, p in enumerate(pins)), driver=2)
    found = assur_groups(mechanism)
    assert set(found.link_sets) == grown
    assert set(found.orders) == orders_by_search(mechanism, {1, 2})
