import math
import re

import pytest

from grader.figures.for_templates import FUNCTIONS, animate
from grader.figures.named.machines import MACHINES, machine_drawing
from grader.figures.named.mechanisms import named_mechanism
from grader.mechanics.double_slider import oldham, scotch_yoke, trammel
from grader.mechanics.four_bar import four_bar, link_ranges
from grader.mechanics.model import Joint, Mechanism
from grader.mechanics.quick_return import slotted_lever, whitworth
from grader.mechanics.strokes import crank_rocker, slider_crank
from tests.figures.reading import circles, pins


def _steps(track):
    """From each frame to the next, and from the last to the first."""
    return list(zip(track, [*track[1:], track[0]], strict=True))


@pytest.mark.parametrize(
    "value",
    [
        slotted_lever(300, 120, 500),
        slotted_lever(100, 85, 300),
        whitworth(50, 75, 60),
        whitworth(20, 100, 150),
        slider_crank(50, 150, 60),
        slider_crank(50, 150, -60),
        crank_rocker(60, 20, 90, 70),
        crank_rocker(100, 30, 50, 90),
    ],
    ids=repr,
)
def test_the_caption_names_the_stroke_that_the_ram_is_making(value):
    film = animate(value)
    assert len({re.search('viewBox="[^"]*"', frame)[0] for frame in film.frames}) == 1
    returning = [caption.startswith("Return") for caption in film.captions]
    assert sum(returning) == pytest.approx(value.return_angle / 360 * len(returning), abs=1)
    ram = [pins(frame)[-1][0] for frame in film.frames]
    ways = {True: set(), False: set()}
    for (before, after), (stroke, following) in zip(_steps(ram), _steps(returning), strict=True):
        if stroke == following and abs(after - before) > 0.02:
            ways[stroke].add(after > before)
    assert ways in ({True: {True}, False: {False}}, {True: {False}, False: {True}})


@pytest.mark.parametrize(
    ("lengths", "turning"),
    [
        ((5, 8, 9, 10), (True, True)),
        ((11, 6, 9, 10), (True, False)),
        ((11, 10, 9, 6), (False, True)),
        ((8, 9, 5, 10), (False, False)),
        ((15, 8, 10, 12), (False, False)),
        ((10, 4, 10, 4), (True, True)),
        ((10, 4, 8, 6), (True, False)),
    ],
)
def test_a_four_bar_keeps_its_lengths_and_turns_as_grashof_says(lengths, turning):
    poses = [found for frame in animate(four_bar(*lengths)).frames if len(found := pins(frame)) == 4]
    for o2, o4, a, b in poses:
        drawn = [math.dist(*ends) * lengths[0] / o4[0] for ends in ((o2, o4), (o2, a), (a, b), (b, o4))]
        assert drawn == pytest.approx(lengths, rel=0.005)
    for pivot, end, turns in ((0, 2, turning[0]), (1, 3, turning[1])):
        ways = [math.atan2(pose[end][1], pose[end][0] - pose[pivot][0]) for pose in poses]
        moves = [math.remainder(after - before, math.tau) for before, after in _steps(ways)]
        assert (abs(sum(moves)) > 1) == turns
        assert max(map(abs, moves)) < 0.6


def test_a_trammels_point_stays_on_its_ellipse():
    points = [circles(frame, 1)[-1] for frame in animate(trammel(100, 30)).frames]
    scale = max(x for x, _ in points) / 70
    assert [math.hypot(x / 70, y / 30) for x, y in points] == pytest.approx([scale] * len(points), rel=0.005)


def test_a_yokes_caption_follows_its_crank():
    film = animate(scotch_yoke(50, 100))
    assert film.captions[10] == "Crank at 60°: displacement 25"
    assert pins(film.frames[10])[1][0] == pytest.approx(pins(film.frames[0])[1][0] / 2, abs=0.02)


def test_an_oldham_discs_centre_circles_twice_between_the_shafts():
    frames = animate(oldham(12, 100)).frames
    first, second = pins(frames[0])
    centres = [circles(frame, 0.9)[0] for frame in frames]
    for centre in centres:
        reach = math.hypot(math.dist(centre, first), math.dist(centre, second))
        assert reach == pytest.approx(math.dist(first, second), abs=0.03)
    assert math.dist(centres[7], centres[7 + len(frames) // 2]) < 0.03


@pytest.mark.parametrize("name", MACHINES)
def test_every_machine_runs_through_a_cycle(name):
    assert len(set(animate(machine_drawing(name)).frames)) >= 30


def test_a_mechanism_moves_unless_it_is_a_structure():
    assert len(set(animate(named_mechanism("swinging-conveyor")).frames)) >= 30
    corners = {(1, 2): (0, 0), (2, 3): (20, 30), (3, 1): (50, 0)}
    truss = Mechanism(tuple(Joint(str(links), "revolute", links, at) for links, at in corners.items()))
    assert animate(truss) is None


def test_what_does_not_move_has_no_animation():
    assert animate(link_ranges("frame", input=1, coupler=2, output=3)) is None
    assert animate(None) is None
    assert "animate" not in FUNCTIONS
