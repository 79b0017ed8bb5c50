import pytest

from grader.base.errors import MechanismError
from grader.mechanics.spatial import manipulator, pair, spatial_loop, spatial_mobility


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
