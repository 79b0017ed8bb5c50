import random
from itertools import permutations

import numpy as np
import pytest

from grader.base.errors import MechanismError
from grader.mechanics.assembly import assembled
from grader.mechanics.four_bar import KINDS, LINKS, four_bar, link_range, links_to_fix
from grader.mechanics.motion import motion


@pytest.mark.parametrize(
    ("lengths", "kind"),
    [
        ((5, 8, 9, 10), "double-crank"),
        ((8, 9, 5, 10), "double-rocker"),
        ((9, 6, 10, 11), "crank-rocker"),
        ((9, 11, 10, 6), "rocker-crank"),
        ((8, 3, 8, 3), "change-point"),
        ((0.1, 0.2, 0.6, 0.7), "change-point"),  # in floats, 0.1 + 0.7 is less than 0.2 + 0.6
        *((lengths, "triple-rocker") for lengths in permutations((8, 10, 12, 15))),
    ],
)
def test_kinds(lengths, kind):
    assert four_bar(*lengths).kind == kind


@pytest.mark.parametrize(
    ("lengths", "kind", "pieces"),
    [
        ((150, 250, 300), "crank-rocker", [[200, 400]]),
        ((150, 250, 300), "double-crank", [[0, 100]]),
        ((150, 250, 300), "triple-rocker", [[100, 200], [400, 700]]),
        ((100, 200, 300), "crank-rocker", [[200, 400]]),
        ((100, 200, 300), "double-crank", []),
        ((100, 200, 300), "triple-rocker", [[0, 200], [400, 600]]),
    ],
)
def test_ranges_of_the_frame(lengths, kind, pieces):
    assert link_range("frame", kind, **dict(zip(LINKS[1:], lengths, strict=True))) == pieces


def test_which_link_to_fix():
    assert links_to_fix("double-crank", [8, 5, 9, 10]) == [2]
    assert links_to_fix("crank-rocker", [8, 5, 9, 10]) == [1, 3]
    assert links_to_fix("double-rocker", [8, 5, 9, 10]) == [4]


def kind_by_turning(frame, input, coupler, output):
    """Tries to close the loop with each moving link at every angle. None if it never closes."""
    circle = np.exp(1j * np.radians(np.arange(0, 360, 5)))

    def closes(link, first, second):
        gap = np.abs(frame - link * circle)
        return (abs(first - second) < gap) & (gap < first + second)

    if not closes(input, coupler, output).any():
        return None
    turning = closes(input, coupler, output), closes(coupler, input, output), closes(output, input, coupler)
    return {
        (True, True, True): "double-crank",
        (True, False, False): "crank-rocker",
        (False, False, True): "rocker-crank",
        (False, True, False): "double-rocker",
        (False, False, False): "triple-rocker",
    }[tuple(angles.all() for angles in turning)]


@pytest.mark.parametrize("seed", range(40))
def test_kinds_and_ranges_agree_with_turning_every_length(seed):
    rng = random.Random(seed)
    link = rng.choice(LINKS)
    others = {name: rng.randint(1, 12) for name in LINKS if name != link}
    ranges = {kind: link_range(link, kind, **others) for kind in KINDS}
    for length in np.arange(0.5, 40).tolist():
        lengths = {**others, link: length}
        kind = kind_by_turning(**lengths)
        holding = [k for k, pieces in ranges.items() if any(low < length < high for low, high in pieces)]
        assert holding == ([kind] if kind else [])
        if kind:
            assert four_bar(**lengths).kind == kind


@pytest.mark.parametrize("seed", range(25))
def test_the_input_turns_fully_just_when_grashof_says(seed):
    rng = random.Random(seed)
    bar = four_bar(*(rng.uniform(4, 12) for _ in LINKS))
    assert motion(assembled(bar), 4).turns_fully == bar.input_turns


@pytest.mark.parametrize(
    ("lengths", "reason"),
    [
        ((10, 2, 3, 5), "cannot close"),
        ((0, 2, 3, 4), "greater than zero"),
        ((float("nan"), 2, 3, 4), "finite"),
        (("5", 2, 3, 4), "must be a number"),
    ],
)
def test_an_impossible_four_bar_says_why(lengths, reason):
    with pytest.raises(MechanismError, match=reason):
        four_bar(*lengths)
