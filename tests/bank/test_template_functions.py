"""The small functions with which templates pick out joints, change the driver and draw a free chain."""

import math
import random

import pytest

from grader.base.errors import GraderError
from grader.figures.named.four_bar import chain_corners, four_bar_chain
from grader.figures.named.mechanisms import named_mechanism
from grader.mechanics.for_templates import driven_by, joint_names
from tests.figures.reading import assert_printable, texts

LIFTER = named_mechanism("window-lifter")


def test_joints_are_picked_out_by_kind():
    assert joint_names(LIFTER.pins) == list("ABCDEGH")
    assert joint_names(LIFTER.joints, "gear", "prismatic") == ["J", "K"]


def test_neighbours_and_another_driver():
    assert LIFTER.neighbours[1] == (2, 4, 5) and LIFTER.neighbours[7] == (3, 6)
    assert driven_by(LIFTER, 4).driver == 4


def test_a_four_bar_chain_draws_longer_links_longer():
    chance = random.Random(1)
    for _ in range(200):
        lengths = chance.sample(range(10, 400, 5), 4)
        corners = chain_corners(lengths)
        drawn = [math.dist(corners[index], corners[(index + 1) % 4]) for index in range(4)]
        assert sorted(range(4), key=drawn.__getitem__) == sorted(range(4), key=lengths.__getitem__), lengths


def test_a_four_bar_chain_shows_each_number_and_length():
    figure = four_bar_chain([120, 45.5, 200, "x"])
    assert_printable(figure)
    assert {"1", "2", "3", "4", "120", "45.5", "200", "x"} <= set(texts(figure.svg))


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (joint_names, [LIFTER]),
        (joint_names, [LIFTER.joints, "hinge"]),
        (driven_by, [LIFTER, 12]),
        (driven_by, [LIFTER, 1]),
        (four_bar_chain, [[1, 2, 3]]),
        (four_bar_chain, [[1, 2, 3, None]]),
    ],
)
def test_bad_arguments_are_refused(function, arguments):
    with pytest.raises(GraderError):
        function(*arguments)
