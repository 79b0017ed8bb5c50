"""Quick returns and their relatives: the worked values, and each key against turning the crank."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from grader.base.errors import MechanismError
from grader.mechanics.assembly import assembled
from grader.mechanics.double_slider import oldham, scotch_yoke, trammel
from grader.mechanics.motion import motion
from grader.mechanics.quick_return import slotted_lever, slotted_lever_design, whitworth
from grader.mechanics.strokes import crank_rocker, slider_crank, stroke_times, transmission_angle

STEPS = 180
SEEDS = range(10)


def test_slotted_lever():
    first, second = slotted_lever(300, 120, 500), slotted_lever(240, 120, 450)
    assert (round(first.return_angle, 2), round(first.time_ratio, 3)) == (132.84, 1.710)
    assert (second.lean, second.time_ratio, second.stroke) == approx((30, 2, 450))


def test_slotted_lever_design():
    found = slotted_lever_design(crank=30, time_ratio=1.7, stroke=120)
    assert (found.return_angle, found.centres, found.lever) == approx((133.33, 75.74, 151.48), abs=0.005)


def test_whitworth():
    found = whitworth(centres=50, crank=75, arm=40)
    assert (round(found.return_angle, 2), round(found.time_ratio, 3), found.stroke) == (96.38, 2.735, 80)


def test_times_and_mean_speeds():
    times = stroke_times(slotted_lever(240, 120, 450), rpm=20)  # a turn in 3 s, shared 2 to 1
    assert (times.cutting_time, times.return_time) == approx((2, 1))
    assert (times.cutting_speed, times.return_speed) == approx((225, 450))


def path_of(turned, joint):
    return np.array([complex(*position.joints[joint].at) for position in turned.positions])


def peak(values):
    """The crank angle and value at the top of a parabola through the three highest samples."""
    top = int(np.argmax(values))
    before, at, after = values[top - 1], values[top], values[(top + 1) % STEPS]
    shift = (before - after) / (2 * (before - 2 * at + after))
    return (top + shift) * 360 / STEPS, at - (before - after) * shift / 4


def measured(values):
    """The travel, and the smaller of the crank's angles between the extremes."""
    (first, high), (second, low) = peak(values), peak(-values)
    return approx(high + low, rel=1e-4), approx(180 - abs(180 - abs(first - second)), abs=0.1)


@pytest.mark.parametrize("seed", SEEDS)
def test_strokes_and_return_angles_agree_with_turning_the_crank(seed):
    rng = random.Random(seed)
    size, share = rng.uniform(50, 400), rng.uniform(0.25, 0.7)
    ratio, stroke = rng.uniform(1.3, 2.5), rng.uniform(5, 8) * size
    design = slotted_lever_design(size, ratio, stroke)
    assert (design.time_ratio, design.stroke) == approx((ratio, stroke))
    for machine in (
        slotted_lever(size, share * size, 2 * size),
        design,
        whitworth(share * size, size, rng.uniform(30, 200)),
        slider_crank(size, rng.uniform(2.5, 4) * size, rng.uniform(-1, 1) * size),
    ):
        ram = path_of(motion(assembled(machine), STEPS), -1).real
        assert (machine.stroke, machine.return_angle) == measured(ram)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_crank_rocker_agrees_with_turning_the_crank(seed):
    rng = random.Random(seed)
    lengths = rng.uniform(7, 10), rng.uniform(1, 3.5), rng.uniform(7, 10), rng.uniform(7, 10)
    rocker = crank_rocker(*lengths)
    turned = motion(assembled(rocker, angle=0), STEPS)
    assert (rocker.swing, rocker.return_angle) == measured(np.array([turns[4] for turns in turned.turns]))
    pin, knee, pivot = (path_of(turned, joint) for joint in (1, 2, 3))
    angles = np.abs(np.angle((pin - knee) / (pivot - knee), deg=True))
    assert (rocker.min_transmission, rocker.max_transmission) == approx((angles.min(), angles.max()))
    assert transmission_angle(*lengths, angle=50) == approx(angles[25])


@pytest.mark.parametrize(
    ("ap", "path"), [(30, "ellipse"), (50, "circle"), (130, "ellipse"), (-20, "ellipse")]
)
def test_a_point_on_a_trammel_traces_an_ellipse(ap, path):
    found = trammel(100, ap)
    turned = motion(assembled(found))
    a, b = path_of(turned, 0), path_of(turned, 1)
    point = a + (b - a) * ap / 100
    assert turned.turns_fully and found.path == path
    assert (point.real / found.bp) ** 2 + (point.imag / found.ap) ** 2 == approx(1)


def test_a_scotch_yoke_is_harmonic():
    yoke = scotch_yoke(crank=40, rpm=60, angle=50)  # a turn a second
    travel = path_of(motion(assembled(yoke, angle=0), STEPS), -1).real
    assert (yoke.stroke, yoke.displacement) == approx((np.ptp(travel), travel[0] - travel[25]))
    assert yoke.top_speed == approx(np.abs(np.diff(travel)).max() * STEPS, rel=1e-3)
    assert yoke.top_acceleration == approx(np.abs(np.diff(travel, 2)).max() * STEPS**2, rel=1e-3)


def test_oldham_shafts_turn_alike():
    coupling = oldham(offset=12, rpm=60)
    turned = motion(assembled(coupling), STEPS)
    assert [turns[4] for turns in turned.turns] == approx(turned.inputs)
    along_groove = (path_of(turned, 1) / np.exp(1j * np.radians(np.add(turned.inputs, 50)))).real
    assert coupling.top_sliding_speed == approx(np.abs(np.diff(along_groove)).max() * STEPS, rel=1e-3)
    assert coupling.top_sliding_speed == approx(12 * math.tau)


@pytest.mark.parametrize(
    ("function", "arguments", "reason"),
    [
        (slotted_lever, (50, 75, 200), "this is a Whitworth"),
        (whitworth, (75, 50, 200), "this is a slotted lever"),
        (slotted_lever, (50, 50, 200), "no return stroke"),
        (whitworth, (50, 50, 200), "no return stroke"),
        (slotted_lever_design, (30, 1, 120), "always the quicker"),
        (slider_crank, (30, 40, 10), "full turn"),
        (crank_rocker, (5, 8, 9, 10), "double crank"),
        (transmission_angle, (15, 8, 10, 12, 180), "does not close"),
        (oldham, (-1, 60), "a distance"),
        (assembled, (3,), "with lengths"),
    ],
)
def test_an_impossible_mechanism_says_why(function, arguments, reason):
    with pytest.raises(MechanismError, match=reason):
        function(*arguments)
