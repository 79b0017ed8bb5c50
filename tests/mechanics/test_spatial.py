from itertools import combinations_with_replacement

import numpy as np
import pytest

from grader.base.errors import MechanismError
from grader.mechanics.spatial import manipulator, pair, spatial_loop, spatial_mobility
from tests.bank.second_methods import nullity, twists


@pytest.mark.parametrize(
    ("name", "freedoms", "pair_class", "lower"),
    [
        ("sphere-on-plane", 5, 1, False),
        ("sphere-in-tube", 4, 2, False),
        ("cylinder-on-plane", 4, 2, False),
        ("spherical", 3, 3, True),
        ("planar", 3, 3, True),
        ("slotted-spherical", 2, 4, True),
        ("cylindrical", 2, 4, True),
        ("revolute", 1, 5, True),
        ("prismatic", 1, 5, True),
        ("screw", 1, 5, True),
    ],
)
def test_pairs(name, freedoms, pair_class, lower):
    found = pair(name)
    assert (found.freedoms, found.pair_class, found.is_lower) == (freedoms, pair_class, lower)


def test_five_moving_links_with_one_ball_joint():
    for arm in (spatial_mobility(links=6, p5=4, p3=1), manipulator("RRSRR")):
        assert (arm.mobility, arm.manoeuvrability) == (7, 1)


def test_rssr_has_one_idle_freedom():
    loop = spatial_loop("RSSR")
    assert (loop.mobility, loop.idle, loop.useful_mobility) == (2, 1, 1)


def test_a_free_body_has_six_freedoms():
    assert spatial_mobility(links=2).mobility == 6


def test_an_unknown_letter_is_refused():
    with pytest.raises(MechanismError, match="Use the letters"):
        manipulator("RXR")


def free_motions(letters, rng):
    """How many motions of the pairs leave the last link still, from their twists on random axes."""
    rows = [twist for letter in letters.replace("E", "") for twist in twists(letter, rng)]
    for _ in range(letters.count("E")):
        at, first, second = rng.normal(size=(3, 3))
        normal = np.cross(first, second)
        rows += [np.r_[normal, np.cross(at, normal)], np.r_[0, 0, 0, first], np.r_[0, 0, 0, second]]
    return nullity(np.array(rows).T)


@pytest.mark.parametrize("size", range(1, 8))
def test_every_arm_and_loop_agrees_with_the_rank_of_its_twists(size):
    rng = np.random.default_rng(size)
    for kinds in combinations_with_replacement("RPHCUSE", size):
        letters = "".join(rng.permutation(kinds))
        real = free_motions(letters, rng)
        assert manipulator(letters).manoeuvrability == real, letters
        if size == 1:
            continue
        loop = spatial_loop(letters)
        if loop.mobility == real:
            assert loop.useful_mobility == real - loop.idle, letters
        else:
            with pytest.raises(MechanismError, match="true mobility"):
                _ = loop.useful_mobility


@pytest.mark.parametrize(
    ("letters", "gripper", "left"),
    [("PPCC", 5, 1), ("RRR", 3, 0), ("PPPP", 3, 1), ("ES", 5, 1), ("SRS", 6, 1)],
)
def test_holding_a_gripper_takes_away_only_the_freedoms_that_it_has(letters, gripper, left):
    arm = manipulator(letters)
    assert (arm.gripper_freedoms, arm.manoeuvrability) == (gripper, left)


@pytest.mark.parametrize(
    ("counted", "reason"), [(spatial_mobility(4, p5=3), "counts alone"), (spatial_loop("SSSS"), "no gripper")]
)
def test_a_manoeuvrability_that_is_not_settled_is_refused(counted, reason):
    with pytest.raises(MechanismError, match=reason):
        _ = counted.manoeuvrability
