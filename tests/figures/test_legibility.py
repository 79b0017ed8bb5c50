"""What a reader of a printed sheet could mistake in a named figure."""

import math
import re

import pytest

from grader.figures.for_templates import figure_of
from grader.figures.kit import Canvas
from grader.figures.named import engines
from grader.figures.named.machines import machine_drawing
from grader.figures.named.mechanisms import named_mechanism
from grader.mechanics.four_bar import four_bar
from grader.mechanics.quick_return import slotted_lever, whitworth
from grader.mechanics.strokes import slider_crank
from tests.figures.reading import gap_between, label_boxes, lines, pins, texts


def level_lines(svg, longer_than):
    return [(a, b) for a, b in lines(svg) if a.imag == b.imag and abs(a - b) > longer_than]


@pytest.mark.parametrize(
    "value", [whitworth(50, 140, 100), slotted_lever(300, 140, 600), slider_crank(140, 500)]
)
def test_a_crank_circles_size_is_marked_as_a_radius(value):
    assert "crank R 140" in texts(figure_of(value).svg)
    assert "crank radius r" in texts(figure_of(value, crank="r").svg)


def test_a_whitworths_lever_stands_on_a_level_base_between_the_pivots():
    svg = figure_of(whitworth(50, 140, 100)).svg
    o4, o2, *_ = pins(svg)
    assert any(a.real == -b.real and o2[1] + 4 < a.imag < o4[1] - 6 for a, b in level_lines(svg, 8))


def test_a_slotted_levers_ram_runs_on_a_bar_that_is_held_at_both_ends():
    svg = figure_of(slotted_lever(300, 140, 600)).svg
    x, y = pins(svg)[-1]
    ((left, right),) = [(a, b) for a, b in level_lines(svg, 20) if a.imag == y]
    assert left.real < x < right.real
    assert all(any(abs((a + b) / 2 - end) < 0.02 for a, b in lines(svg)) for end in (left, right))


@pytest.mark.parametrize("coupler", range(60, 200, 10))
def test_a_four_bars_lengths_stand_clear_of_letters_and_of_the_dimension_line(coupler):
    boxes = label_boxes(figure_of(four_bar(190, 170, coupler, 180)).svg)
    assert all(gap_between(boxes[f"coupler {coupler}"], boxes[letter]) > 2 for letter in "AB")
    assert boxes["frame 190"][3] < -11.3  # the line is 10 below the pivots


def test_the_frame_of_watts_indicator_is_pointed_out_at_a_pivot():
    canvas = Canvas()
    frame = next(part for part in engines.watt_indicator(canvas, 50) if part.name == "frame")
    assert math.dist(frame.at, pins(canvas.figure("").svg)[0]) < 4.6


@pytest.mark.parametrize("variant", range(25))
def test_machines_keep_their_parts_distinct_in_every_variant(variant):
    pivot, knee, top = pins(figure_of(machine_drawing("hand-pump", variant)).svg)
    assert math.dist(pivot, knee) > 1.8 * math.dist(top, knee)

    bearing, pin = pins(figure_of(machine_drawing("scotch-yoke", variant)).svg)
    assert pin[0] - bearing[0] > 9  # the yoke and the bearing's base each reach 4.2 to the side

    svg = figure_of(machine_drawing("steam-engine", variant)).svg
    _, (x, y), (head, _) = pins(svg)
    mouth = max(
        (a for a, b in level_lines(svg, 22.9) if abs(a - b) < 23.1 and a.real < head), key=lambda a: a.imag
    )
    assert y * (head - mouth.real) / (head - x) + 2 < mouth.imag


def test_the_conveyors_description_does_not_say_which_links_turn():
    assert not re.search("crank|rock|swing", figure_of(named_mechanism("swinging-conveyor")).description)
