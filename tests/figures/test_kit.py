import math
from random import Random

import pytest

from grader.figures import kit
from grader.figures.kit import shapes
from grader.figures.kit.geometry import circles_meet, contains, convex_hull
from tests.figures.reading import texts


def test_a_label_moves_out_of_the_way_of_a_line():
    canvas = kit.Canvas()
    kit.bar(canvas, (0, 0), (0, 20))
    canvas.label("A", (0, 0), 90)
    assert canvas.figure("").faults == ()


@pytest.mark.parametrize(
    "draw",
    [lambda canvas: kit.bar(canvas, (-9, 0), (9, 0)), lambda canvas: canvas.text("wide words", (0, 0))],
)
def test_a_label_on_a_line_or_another_label_is_a_fault(draw):
    canvas = kit.Canvas()
    draw(canvas)
    canvas.text("A", (0, 0))
    assert canvas.figure("").faults == ("the label 'A' touches a line or another label",)


def test_a_drawing_too_large_to_print_is_shrunk_and_reported():
    canvas = kit.Canvas()
    kit.bar(canvas, (0, 0), (400, 10))
    figure = canvas.figure("")
    assert figure.width == 170 and "too large" in figure.faults[0]


def test_drawing_on_a_copy_leaves_the_original_as_it_was():
    canvas = kit.Canvas()
    kit.ground_pivot(canvas, (0, 0))
    before, twin = canvas.figure("A pivot."), canvas.copy()
    assert twin.figure("A pivot.") == before
    kit.ground_pivot(twin, (20, 0))
    twin.label("A", (0, 0))
    assert twin.figure("A pivot.") != before == canvas.figure("A pivot.")


def test_a_remembered_shape_does_not_depend_on_how_zero_was_written():
    def drawn(*zeros):
        shapes.circle.cache_clear()
        for zero in zeros:
            canvas = kit.Canvas()
            kit.pin(canvas, (zero, zero))
        return canvas.figure("A pin.")

    assert drawn(0) == drawn(0.0, 0) == drawn(-0.0, 0)


def test_shapes_share_an_element_unless_one_hides_the_other():
    for apart, elements in ((30, 1), (3, 2)):
        canvas = kit.Canvas()
        kit.disc(canvas, (0, 0), 5)
        kit.disc(canvas, (apart, 0), 5)
        assert canvas.figure("").svg.count("<path") == elements


def test_markup_and_control_characters_cannot_break_the_svg():
    canvas = kit.Canvas()
    canvas.text("</svg>\x00&", (0, 0))
    assert texts(canvas.figure('"><script>\x01').svg) == ["</svg>&"]


def test_a_band_round_two_pulleys_has_an_open_belts_length():
    points = shapes.wrapped([((0, 0), 10), ((50, 0), 20)]).points
    lean = math.asin(10 / 50)
    expected = 2 * 50 * math.cos(lean) + 10 * (math.pi - 2 * lean) + 20 * (math.pi + 2 * lean)
    assert sum(map(math.dist, points, points[1:])) == pytest.approx(expected, rel=0.005)


def test_circles_meet_on_the_side_asked_for():
    assert circles_meet((0, 0), 5, (6, 0), 5) == pytest.approx((3, 4))
    assert circles_meet((0, 0), 5, (6, 0), 5, -1) == pytest.approx((3, -4))


def test_a_hull_holds_all_the_other_points():
    rng = Random(0)
    points = [(rng.random(), rng.random()) for _ in range(60)]
    hull = convex_hull(points)
    assert len(hull) < 20 and all(point in hull or contains(hull, point) for point in points)
