import cmath
import math
import random

import numpy as np
import pytest

from grader.mechanics.analysis import analyse
from grader.mechanics.contacts import contact_axes
from grader.mechanics.counting import klein, kutzbach
from grader.mechanics.equivalents import equivalent_linkage
from grader.mechanics.for_templates import FUNCTIONS
from grader.mechanics.mobility import instantaneous_mobility, velocity_constraints
from grader.mechanics.model import renumbered
from tests.mechanics import linkages as known
from tests.mechanics.linkages import linkage, redrawn

BELT = "belts: [{links: [2, 3], centres: [[0, 0], [100, 0]], radii: [20, 30]}]"


@pytest.mark.parametrize(
    ("counts", "mobility"),
    {
        **{(3, 3, 0): 0, (4, 4, 0): 1, (5, 5, 0): 2, (5, 6, 0): 0, (6, 8, 0): -1, (3, 2, 1): 1},
        **{(4, 3, 1): 2, (9, 11, 0): 2, (8, 11, 0): -1, (10, 13, 0): 1, (7, 7, 1): 3, (8, 9, 0): 3},
        **{(9, 10, 0): 4, (7, 8, 1): 1, (9, 11, 1): 1, (4, 2, 4): 1, (12, 15, 0): 3},
    }.items(),
)
def test_mobility_from_counts(counts, mobility):
    assert kutzbach(*counts).mobility == mobility


def test_what_the_mobility_means():
    verdicts = [kutzbach(*counts).verdict for counts in [(6, 8), (3, 3), (5, 5)]]
    assert verdicts == ["indeterminate-structure", "determinate-structure", "mechanism"]


def test_window_lifter():
    lifter = analyse(linkage("R 1-2; R 2-3; R 3-4; R 3-7; R 4-6; R 4-1; R 1-5; P 6-7; G 4-5"))
    assert (lifter.links, lifter.lower_pairs, lifter.higher_pairs, lifter.kutzbach) == (7, 8, 1, 1)
    assert lifter.mobility is None


def test_kleins_test():
    test = klein(12, binary=4, ternary=4, quaternary=1)
    assert (test.left, test.right, test.verdict) == (15, 16, "unconstrained")
    assert [klein(3, 3).verdict, klein(4, 4).verdict] == ["locked", "constrained"]
    assert klein(3, 2, higher_pairs=1).verdict == "constrained"


def test_a_pin_through_k_links_is_k_minus_one_pairs():
    assert linkage("R 1-2-3-4").lower_pairs == 3


def counts(mechanism):
    return mechanism.link_count, mechanism.lower_pairs, mechanism.higher_pairs


def test_a_belt_is_one_link_with_four_higher_pairs_or_a_six_bar():
    drive = linkage("R 1-2 0,0; R 1-3 100,0", more=BELT)
    six_bar = equivalent_linkage(drive).mechanism
    assert (counts(drive), counts(six_bar)) == ((4, 2, 4), (6, 7, 0))
    assert analyse(drive).mobility == analyse(six_bar).mobility == 1


def test_a_spring_is_no_link_and_equals_two_links_with_three_pins():
    sprung = linkage(known.FOUR_BAR, more="springs: [{links: [1, 3], at: [[40, -10], [40, 35]]}]")
    assert counts(sprung) == (4, 4, 0)
    assert counts(equivalent_linkage(sprung).mechanism) == (6, 7, 0)


@pytest.mark.parametrize("joints", [known.GEARS, "R 1-2 0,0; C 2-3 10,20 80; P 3-1 10,60 90"])
def test_a_higher_pair_equals_one_link_with_two_lower_pairs(joints):
    equivalent = equivalent_linkage(linkage(joints)).mechanism
    assert (counts(equivalent), instantaneous_mobility(equivalent)) == ((4, 4, 0), 1)


# formula, true, useful, at that instant, kinds of redundancy
CASES = {
    known.FOUR_BAR: (1, 1, 1, 1, []),
    known.FIVE_BAR: (2, 2, 2, 2, []),
    known.THREE_CRANKS: (0, 1, 1, 1, ["link"]),
    known.CRANKS_IN_A_ROW: (0, 1, 1, 1, ["link"]),
    known.WEDGE: (0, 1, 1, 1, ["sliding"]),
    known.TRAMMEL_WITH_CRANK: (0, 1, 1, 1, ["link"]),
    known.ROLLING_DISCS: (0, 1, 1, 1, ["rolling"]),
    known.ROLLER_FOLLOWER: (2, 2, 1, 2, []),
    known.ROD_IN_BLOCKS: (1, 1, 0, 1, []),
    known.FLAT_TRUSS: (0, 0, 0, 1, []),
    known.FLAT_PARALLELOGRAM: (1, 1, 1, 2, []),
    # three equal cranks, flattened
    "R 1-2 0,0; R 2-3 30,0; R 3-4 110,0; R 4-1 80,0; R 1-5 45,0; R 5-3 75,0": (0, 1, 1, 2, ["link"]),
    # a third crank that is parallel but longer, and one that is equal but not parallel
    "R 1-2 0,0; R 2-3 0,30; R 3-4 80,30; R 4-1 80,0; R 1-5 40,-3; R 5-3 40,30": (0, 0, 0, 1, []),
    "R 1-2 0,0; R 2-3 0,50; R 3-4 80,50; R 4-1 80,0; R 1-5 26,2; R 5-3 40,50": (0, 0, 0, 0, []),
    # a shallow truss, and a four-bar pulled taut
    "R 1-2 0,0; R 2-3 50,1; R 3-1 100,0": (0, 0, 0, 0, []),
    "R 1-2 0,0; R 2-3 20,0; R 3-4 70,0; R 4-1 100,0": (1, 0, 0, 2, []),
    # a four-bar that carries a flattened truss on its coupler
    known.FOUR_BAR + "; R 3-5 20,60; R 5-6 40,60; R 6-3 70,60": (1, 1, 1, 2, []),
    # dead centres are not singular
    "R 1-2 0,0; R 2-3 30,0; R 3-4 110,0; P 4-1 110,0 0": (1, 1, 1, 1, []),
    "R 1-2 0,0; S 2-3 30,0 90; P 3-1 90,0 0": (1, 1, 1, 1, []),
    # a piston in two guides, a rack on a fixed wheel, and a roller in a slot
    known.SLIDER_CRANK + "; P 4-1 150,0 0": (-1, 1, 1, 1, ["joint"]),
    "R 1-2 0,0; O 2-3 0,-20; P 3-1 60,-30 0": (0, 1, 1, 1, ["rolling"]),
    "R 1-2 0,0; R 2-3 20,30; S 3-4 20,30 90; P 4-1 90,0 0": (2, 2, 1, 2, []),
    # a cam of constant breadth in a yoke, and a cam at its dwell
    "R 1-2 0,0; C 2-3 10,35 90; C 2-3 10,-15 90; P 3-1 0,70 90": (0, 1, 1, 1, ["joint"]),
    "R 1-2 0,0; C 2-3 0,30 90; P 3-1 0,70 90": (1, 1, 1, 1, []),
    # a planetary train with a second planet
    "R 1-2-3 0,0; R 3-4 30,0; G 2-4 20,0 70; G 4-1 40,0 110; R 3-5 -30,0; G 2-5 -20,0 70; G 5-1 -40,0 110": (
        *(0, 1, 1, 1),
        ["link"],
    ),
    # a cam between two rollers on one yoke, and two wheels with a coupling rod
    "R 1-2 0,0; C 2-3 0,30 90; R 3-5 0,40; C 2-4 0,-20 90; R 4-5 0,-30; P 5-1 0,80 90": (
        2,
        3,
        1,
        3,
        ["joint"],
    ),
    "O 2-1 0,0; O 3-1 100,0; R 2-4 0,20; R 3-4 100,20; R 2-5 8,26; R 3-5 108,26": (0, 1, 1, 1, ["link"]),
    # a bearing with two balls, and a plank on three loose rollers
    "R 1-2 0,0; O 2-3 30,0; O 3-1 50,0; O 2-4 0,30; O 4-1 0,50": (-1, 1, 1, 1, ["rolling", "rolling"]),
    "O 2-1 0,0; O 3-1 100,0; O 2-4 0,40; O 3-4 100,40; O 5-1 50,0; O 5-4 50,40": (0, 1, 1, 1, ["rolling"]),
    # Peaucellier's and Hart's straight lines, each with a slider along it
    "R 1-2 25,0; R 1-3-4 0,0; R 2-5-6 40,20; R 3-5-7 50,50; R 4-6-8 70,10; R 7-8-9 80,40; P 9-1 80,40 90": (
        *(0, 1, 1, 1),
        ["link"],
    ),
    "R 1-3 10,20; R 3-4 20,40; R 4-5 100,0; R 5-6 80,40; R 6-3 0,0; R 6-2 40,20; R 2-1 25,35; R 4-7 60,20; "
    "P 7-1 60,20 135": (0, 1, 1, 1, ["link"]),
    # a square with both diagonals
    "R 1-2-5 0,0; R 2-3-6 0,50; R 3-4-5 50,50; R 4-1-6 50,0": (-1, 0, 0, 0, ["link"]),
}


def summary(mechanism):
    found = analyse(mechanism)
    kinds = [redundancy.kind for redundancy in found.redundant]
    return found.kutzbach, found.mobility, found.useful_mobility, found.instantaneous_mobility, kinds


@pytest.mark.parametrize(("joints", "expected"), CASES.items())
def test_formula_against_real_motion(joints, expected):
    assert summary(linkage(joints)) == expected
    assert FUNCTIONS["true_mobility"](linkage(joints)) == expected[1]


@pytest.mark.parametrize(("joints", "expected"), CASES.items())
def test_scale_offset_and_rounding_change_nothing(joints, expected):
    rng = random.Random(joints)
    for scale, offset, decimals in [
        (1e-6, 0, None),
        (1e5, -3e9, None),
        (1, 5e4j, 2),
        (0.04, 0, 2),
        (0.01, 0, 3),
    ]:
        if scale == 0.04 and expected[1] == 0:
            continue  # so coarse a drawing does not hold the small differences that lock these
        drawn = redrawn(linkage(joints), scale, rng.uniform(0, 360), offset, decimals)
        assert summary(drawn) == expected, (scale, decimals)


@pytest.mark.parametrize("seed", range(20))
def test_a_third_crank_typed_to_two_decimals_is_redundant(seed):
    rng = random.Random(seed)
    turn = math.radians(rng.uniform(15, 165))
    x, y = 2 * math.cos(turn), 2 * math.sin(turn)
    joints = (
        f"R 1-2 0,0; R 2-3 {x},{y}; R 3-4 {4 + x},{y}; R 4-1 4,0; R 1-5 2,-1; R 5-3 {2 + x:.2f},{y - 1:.2f}"
    )
    found = analyse(linkage(joints, driver=2))
    assert (found.mobility, found.singular, found.redundant[0].links) == (1, False, (5,))
    assert found.assur.link_sets == ((3, 4),)


def three_cranks(rng, longer, decimals):
    frame, crank = rng.uniform(60, 120), cmath.rect(rng.uniform(20, 50), math.radians(rng.uniform(20, 160)))
    third = complex(rng.uniform(0.25, 0.75) * frame, rng.uniform(-30, 30))
    pins = [0, crank, frame + crank, frame, third - longer * crank, third + crank]
    pairs = ["1-2", "2-3", "3-4", "4-1", "1-5", "5-3"]
    joints = (f"R {links} {at.real:f},{at.imag:f}" for links, at in zip(pairs, pins, strict=True))
    return redrawn(linkage("; ".join(joints)), turn=rng.uniform(0, 360), decimals=decimals)


@pytest.mark.parametrize("decimals", [1, 2])
@pytest.mark.parametrize(("longer", "mobility"), [(0, 1), (0.02, 0)])
def test_rounding_is_told_from_a_third_crank_that_is_too_long(longer, mobility, decimals):
    rng = random.Random(1)
    assert {FUNCTIONS["true_mobility"](three_cranks(rng, longer, decimals)) for _ in range(25)} == {mobility}


def test_whole_numbers_are_exact_and_a_near_miss_is_pointed_out():
    found = analyse(linkage("R 1-2 0,0; R 2-3 42,42; R 3-4 242,42; R 4-1 200,0; R 1-5 100,-40; R 5-3 142,3"))
    assert found.mobility == 0 and "more decimals" in found.notes[-1]


def test_a_plank_on_two_wheels_is_not_taken_for_a_ball():
    for joints in ("R 1-2 0,20; R 1-3 100,20", "O 2-1 0,0; O 3-1 100,0"):
        plank = linkage(joints + "; O 2-4 0,40; O 3-4 100,40")
        assert [contact_axes(joint, plank) for joint in plank.joints[2:]] == [
            ((0, 20), None),
            ((100, 20), None),
        ]


def test_a_structure_that_rests_on_assumed_wheels_says_so():
    # The wheel binds on a flat track, but would roll inside a ring twice its size.
    wedged = "O 2-1 0,0; R 2-4 0,20; R 2-3 20,20; P 3-1 20,20 135"
    assert "Add 'centres'" in analyse(linkage(wedged)).notes[-1]


def test_a_driven_wheel_keeps_its_rolling_pair_with_the_ground():
    cart = "O 2-1 0,0; O 3-1 100,0; O 5-1 50,0; R 2-4 0,20; R 3-4 100,20; R 5-4 50,20"
    assert analyse(linkage(cart, driver=2)).assur.mechanism_class == 2


def test_a_short_crank_in_a_large_machine_is_not_lost_in_rounding():
    found = analyse(linkage("R 1-2 0,0; R 2-3 0,1; R 3-4 2000,1; R 4-1 2000,0"))
    assert (found.mobility, found.singular) == (1, False)


def test_notes_say_which_it_is():
    assert "structure" in analyse(linkage(known.FLAT_TRUSS)).notes[0]
    assert "singular" in analyse(linkage(known.FLAT_PARALLELOGRAM)).notes[0]
    assert "real motion" in analyse(linkage(known.THREE_CRANKS)).notes[0]
    assert analyse(linkage(known.FOUR_BAR)).notes == ()
    assert "add 'at' to C" in analyse(linkage("R 1-2 0,0; R 2-3 1,1; R 3-1")).notes[0]


def test_idle_freedoms_are_named():
    assert [(idle.link, idle.motion) for idle in analyse(linkage(known.ROLLER_FOLLOWER)).idle] == [
        (3, "spin")
    ]
    assert [(idle.link, idle.motion) for idle in analyse(linkage(known.ROD_IN_BLOCKS)).idle] == [(3, "slide")]
    assert analyse(linkage("R 1-2 0,0; R 2-3 10,10")).idle == ()


@pytest.mark.parametrize(
    ("joints", "more"),
    [
        (known.GEARS, ""),
        ("R 1-2 0,0; C 2-3 10,20 80; R 3-1 70,30", ""),
        ("R 1-2 0,0; S 2-3 10,20 70; R 3-1 -5,-40", ""),
        ("R 1-2 0,0; R 1-3 100,0", BELT),
    ],
)
def test_an_equivalent_linkage_has_the_same_velocity_ratio(joints, more):
    def ratio(mechanism):
        twists = np.linalg.svd(velocity_constraints(mechanism))[2][-1]
        return twists[5] / twists[2]

    mechanism = linkage(joints, more=more)
    assert ratio(equivalent_linkage(mechanism).mechanism) == pytest.approx(ratio(mechanism))


def test_motion_that_rests_on_rounding_is_owned_up_to():
    nearly = "R 1-2 0,0; R 2-3 0,30; R 3-4 80,30; R 4-1 80,0; R 1-5 40,-0.02; R 5-3 40,30"
    assert "rounded" in analyse(linkage(nearly)).notes[-1]
    assert "rounded" not in analyse(linkage(known.THREE_CRANKS)).notes[-1]


def test_artobolevskys_numbering_counts_moving_links_from_a_frame_of_zero():
    conveyor = renumbered(linkage(known.CONVEYOR, driver=2))
    assert (conveyor.frame, conveyor.driver, conveyor.moving_links) == (0, 1, (1, 2, 3, 4, 5))
    assert 3 * conveyor.moving_link_count - 2 * conveyor.lower_pairs == conveyor.kutzbach == 1
