import math
from itertools import combinations

import pytest

from grader.base.errors import MechanismError
from grader.mechanics.motion import cycle, motion
from tests.mechanics import linkages as known
from tests.mechanics.linkages import linkage, redrawn


def lengths(mechanism):
    pins = combinations(mechanism.pins, 2)
    return [math.dist(first.at, second.at) for first, second in pins if set(first.links) & set(second.links)]


@pytest.mark.parametrize("driver", [2, 4, None])
@pytest.mark.parametrize(
    "joints",
    [
        *(known.FOUR_BAR, known.SLIDER_CRANK, known.FIVE_BAR, known.THREE_CRANKS, known.CONVEYOR),
        *(known.TRAMMEL_WITH_CRANK, known.FLAT_PARALLELOGRAM, known.ROLLER_FOLLOWER),
    ],
)
def test_links_keep_their_lengths_and_move_without_jumps(joints, driver):
    mechanism = linkage(joints, driver)
    positions = cycle(mechanism, 48)
    assert len(positions) == 48 and positions[0] == mechanism
    jumps = []
    for before, after in zip(positions, [*positions[1:], mechanism], strict=True):
        assert lengths(after) == pytest.approx(lengths(mechanism), abs=0.01)
        jumps.append(max(math.dist(a.at, b.at) for a, b in zip(before.joints, after.joints, strict=True)))
    assert 0.5 < max(jumps) < 20


def test_a_slider_drives_between_its_dead_centres_even_from_one():
    swing = motion(linkage("R 1-2 0,0; R 2-3 30,0; R 3-4 110,0; P 4-1 110,0 0", driver=4))
    assert (swing.slides, swing.turns_fully) == (True, False)
    assert (swing.low, swing.high) == pytest.approx((-60, 0), abs=1e-4)


def test_a_parallelogram_stays_one_through_its_change_points():
    for turns in motion(linkage("R 1-2 0,0; R 2-3 0,30; R 3-4 80,30; R 4-1 80,0", driver=2), 72).turns:
        assert (turns[3], turns[4]) == pytest.approx((0, turns[2]), abs=0.01)


def test_rounded_coordinates_still_turn_fully():
    assert motion(redrawn(linkage(known.THREE_CRANKS, 2), 0.04, 17, decimals=2)).turns_fully


@pytest.mark.parametrize(
    ("joints", "more", "ratios"),
    [
        (known.GEARS, "", {3: -20 / 30}),
        (known.ROLLING_DISCS, "", {3: -20 / 30}),
        (
            "R 1-2 0,0; R 1-3 90,0",
            "belts: [{links: [2, 3], centres: [[0, 0], [90, 0]], radii: [20, 50]}]",
            {3: 0.4},
        ),
        # Willis: a sun of 20 in a fixed ring of 40
        ("R 1-2-3 0,0; R 3-4 30,0; G 2-4 20,0 70; G 4-1 40,0 110", "", {3: 1 / 3, 4: -1}),
    ],
)
def test_wheels_keep_their_ratios(joints, more, ratios):
    last = motion(linkage(joints, driver=2, more=more)).turns[-1]
    assert last[2] == pytest.approx(350)
    assert {link: last[link] / last[2] for link in ratios} == pytest.approx(ratios)


def test_a_rack_moves_by_the_arc_of_its_pinion():
    positions = cycle(linkage("R 1-2 0,0; G 2-3 0,-20 20; P 3-1 60,-30 0", driver=2), 4)
    assert positions[1].joints[2].at == pytest.approx((60 + 10 * math.pi, -30))
    assert positions[1].joints[1].at == pytest.approx((0, -20))


def test_an_eccentric_lifts_its_roller_as_a_slider_crank_would():
    cam = known.read("""
driver: 2
joints:
  - {kind: revolute, links: [1, 2], at: [0, 0]}
  - {kind: cam, links: [2, 3], at: [0, 40], normal: 90, centres: [[0, 10], [0, 48]]}
  - {kind: revolute, links: [3, 4], at: [0, 48]}
  - {kind: prismatic, links: [4, 1], at: [0, 90], angle: 90}
""")
    for step, position in enumerate(cycle(cam, 12)):
        turn = step * math.tau / 12
        height = 10 * math.cos(turn) + math.sqrt(38**2 - (10 * math.sin(turn)) ** 2)
        assert position.joints[2].at == pytest.approx((0, height), abs=1e-6)
        assert math.dist(position.joints[1].at, position.joints[2].at) == pytest.approx(8)


def test_a_cam_of_unknown_shape_turns_fully():
    assert motion(linkage(known.ROLLER_FOLLOWER)).turns_fully


def test_a_wedge_goes_a_short_way_to_and_fro():
    for position in cycle(linkage(known.WEDGE, driver=2)):
        push, lift = position.joints[0].at[0], position.joints[2].at[1] - 60
        assert abs(push) < 20 and lift == pytest.approx(push * math.tan(math.radians(30)), abs=1e-3)


@pytest.mark.parametrize(
    ("joints", "reason"),
    [
        (known.FLAT_TRUSS, "structure"),
        (known.STEPHENSON, "without positions"),
        (known.ROD_IN_BLOCKS, "driver"),
    ],
)
def test_what_cannot_move_says_why(joints, reason):
    with pytest.raises(MechanismError, match=reason):
        cycle(linkage(joints, driver=2))
