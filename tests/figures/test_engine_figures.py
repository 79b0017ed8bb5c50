import math
from random import Random

import pytest

from grader.base.errors import GraderError, MechanismError
from grader.figures.for_templates import FUNCTIONS, figure_of
from grader.mechanics.double_slider import oldham, scotch_yoke, trammel
from grader.mechanics.four_bar import four_bar, link_ranges
from grader.mechanics.quick_return import slotted_lever, slotted_lever_design, whitworth
from grader.mechanics.strokes import crank_rocker, slider_crank
from tests.figures.reading import all_words, angle_at, assert_printable, circles, numbers, pins, texts

MAKERS = {
    "four-bar": lambda size: four_bar(size(), size(), size(), size()),
    "ranges": lambda size: link_ranges("frame", input=size(), coupler=size(), output=size()),
    "crank-rocker": lambda size: crank_rocker(size(), size(), size(), size()),
    "slider-crank": lambda size: slider_crank(size(), size(), size() - size()),
    "in-line": lambda size: slider_crank(size(), size()),
    "slotted lever": lambda size: slotted_lever(size(), size(), size()),
    "design": lambda size: slotted_lever_design(size(), round(1 + size() / 200, 2), size()),
    "whitworth": lambda size: whitworth(size(), size(), size()),
    "trammel": lambda size: trammel(size(), size() - size()),
    "yoke": lambda size: scotch_yoke(size(), 100, size()),
    "oldham": lambda size: oldham(size(), 100),
}


def samples(kind, extreme=False, count=40):
    rng, found = Random(kind), []

    def size():
        return float(f"{10 ** rng.uniform(-3, 5):.3g}") if extreme else rng.randrange(20, 600, 5)

    for _ in range(400 * count):
        try:
            found.append(MAKERS[kind](size))
        except MechanismError:
            continue
        if len(found) == count:
            break
    assert found
    return found


@pytest.mark.parametrize("extreme", [False, True])
@pytest.mark.parametrize("kind", MAKERS)
def test_any_givens_give_a_clean_figure(kind, extreme):
    for value in samples(kind, extreme):
        for solution in (False, True):
            assert_printable(figure_of(value, solution), 115, 80)


def test_every_proportion_of_a_quick_return_is_drawn_cleanly():
    for short in range(10, 100, 4):
        for length in (40, 90, 130, 160, 200, 260, 350):
            for value in (slotted_lever(100, short, length), whitworth(short, 100, length)):
                assert_printable(figure_of(value), 105, 75)
                assert_printable(figure_of(value, True), 105, 75)


@pytest.mark.parametrize(
    "value",
    [
        four_bar(10, 10, 10, 10),
        four_bar(180, 415, 235, 60),
        four_bar(29.999, 10, 10, 10),
        crank_rocker(100, 1e-6, 100, 100),
        slotted_lever(100, 99.9999, 1),
        whitworth(99.9999, 100, 1e6),
        slider_crank(50, 50.0001),
        trammel(100, 0),
        trammel(100, 50),
        trammel(100, 100),
        scotch_yoke(50, 100),
        oldham(0, 100),
    ],
    ids=repr,
)
def test_limiting_cases_are_drawn(value):
    assert_printable(figure_of(value), 115, 80)
    assert_printable(figure_of(value, True), 115, 80)


@pytest.mark.parametrize(
    ("value", "givens", "answers"),
    [
        (four_bar(100, 30, 90, 70), {100, 30, 90, 70}, set()),
        (slotted_lever(300, 120, 500), {300, 120, 500}, {132.8, 400}),
        (slotted_lever_design(30, 1.7, 120), {30, 120}, {133.3, 75.74, 151.5}),
        (slotted_lever_design(30, 2, 120), {30, 120}, {60}),
        (whitworth(50, 75, 60), {50, 75, 60}, {96.38, 120}),
        (slider_crank(10, 40, 14), {10, 40, 14}, {21.47}),  # √(50² − 14²) − √(30² − 14²)
        (crank_rocker(40, 10, 40, 30), {40, 10, 30}, {41.81}),  # 90° − arccos(2/3)
        (trammel(100, 30), {100, 30}, {70}),
        (scotch_yoke(50, 100, 60), {50, 60}, {100, 25}),
        (oldham(12, 100), {12}, set()),
        (link_ranges("frame", input=150, coupler=250, output=300), set(), {100, 200, 400, 700}),
    ],
)
def test_the_question_shows_only_givens_and_the_solution_the_answers(value, givens, answers):
    assert numbers(figure_of(value)) == givens
    assert answers <= numbers(figure_of(value, True))


def test_a_design_looks_the_same_whatever_its_answer():
    shapes = {tuple(pins(figure_of(value).svg)) for value in samples("design")}
    assert len(shapes) == 1
    assert "Not to scale" in texts(figure_of(slotted_lever_design(30, 1.7, 120)).svg)


def test_a_four_bar_question_does_not_say_what_turns():
    for bar in samples("four-bar"):
        assert not any(word in all_words(figure_of(bar)) for word in ("crank", "rock", "turn", "(s)"))


def test_a_trammel_question_does_not_show_the_path():
    assert not any(word in all_words(figure_of(trammel(100, 50))) for word in ("circle", "ellip"))


def _to_scale(kind, solution):
    drawn = [(value, figure_of(value, solution)) for value in samples(kind, count=150)]
    found = [(value, pins(figure.svg)) for value, figure in drawn if "to scale" not in all_words(figure)]
    assert len(found) >= 3
    return found


def _in_proportion(drawn, given):
    assert [length / drawn[0] for length in drawn] == pytest.approx([g / given[0] for g in given], rel=0.005)


def test_a_four_bar_is_to_scale_unless_it_says_otherwise():
    for bar, (o2, o4, a, b) in _to_scale("four-bar", False):
        drawn = [math.dist(*ends) for ends in ((o2, o4), (o2, a), (a, b), (b, o4))]
        _in_proportion(drawn, [bar.frame, bar.input, bar.coupler, bar.output])


def test_a_slotted_levers_question_cannot_be_measured_for_its_angle():
    for crank in range(60, 230, 5):
        value = slotted_lever(300, crank, 550)
        figure = figure_of(value)
        o4, o2, a, b, _ = pins(figure.svg)
        measured = 2 * math.degrees(math.acos(math.dist(o2, a) / math.dist(o4, o2)))
        assert abs(measured - value.return_angle) > 5 and "Not to scale" in texts(figure.svg)
        assert angle_at(o4, a, b) < 0.1


def test_a_slotted_levers_solution_is_to_scale_unless_it_says_otherwise():
    for value, (_, o2, a1, a2, b1, b2) in _to_scale("slotted lever", True):
        assert angle_at(o2, a1, a2) == pytest.approx(value.return_angle, abs=0.2)
        _in_proportion([math.dist(o2, a1), math.dist(b1, b2)], [value.crank, value.stroke])


def test_a_whitworths_question_cannot_be_measured_for_its_angle():
    for centres in range(20, 95, 2):
        value = whitworth(centres, 100, 95)
        figure = figure_of(value)
        o4, o2, a, b, ram = pins(figure.svg)
        measured = 2 * math.degrees(math.acos(math.dist(o4, o2) / math.dist(o2, a)))
        assert abs(measured - value.return_angle) > 5 and "Not to scale" in texts(figure.svg)
        assert angle_at(o4, a, b) > 179.9 and ram[1] == o4[1]


def test_a_whitworths_solution_is_to_scale_unless_it_says_otherwise():
    for value, (o2, _, a1, a2, *_) in _to_scale("whitworth", True):
        assert angle_at(o2, a1, a2) == pytest.approx(value.return_angle, abs=0.2)


def test_a_slider_crank_is_to_scale_unless_it_says_otherwise():
    for value, (o, a, b) in _to_scale("slider-crank", False):
        _in_proportion([math.dist(o, a), math.dist(a, b), b[1]], [value.crank, value.rod, value.offset])
    for value, (o, a1, a2, b1, b2) in _to_scale("slider-crank", True):
        assert angle_at(o, a1, a2) == pytest.approx(value.return_angle, abs=0.2)
        _in_proportion([math.dist(o, a1), math.dist(b1, b2)], [value.crank, value.stroke])


def test_a_protractor_on_a_crank_rockers_solution_reads_its_angles():
    rocker = crank_rocker(100, 30, 90, 70)
    _, o4, _, b1, _, b2 = pins(figure_of(rocker, True).svg)
    assert angle_at(o4, b1, b2) == pytest.approx(rocker.swing, abs=0.2)
    _, o4, a1, b1, a2, b2 = pins(figure_of(rocker, True, show="transmission").svg)
    assert angle_at(b1, a1, o4) == pytest.approx(rocker.min_transmission, abs=0.2)
    assert angle_at(b2, a2, o4) == pytest.approx(rocker.max_transmission, abs=0.2)


def test_transmission_angles_are_drawn_for_any_crank_rocker():
    for rocker in samples("crank-rocker"):
        assert_printable(figure_of(rocker, True, show="transmission"))


@pytest.mark.parametrize("ap", [-500, -1, 1, 49, 51, 99, 101, 500])
def test_a_trammels_point_stays_on_its_own_part_of_the_bar(ap):
    svg = figure_of(trammel(100, ap)).svg
    (a, _), (point,) = pins(svg), circles(svg, 0.8)
    drawn = 100 * (a[0] - point[0]) / a[0]
    assert [drawn < mark for mark in (0, 50, 100)] == [ap < mark for mark in (0, 50, 100)]


def test_a_relabelled_length_is_hidden_from_eye_ruler_and_screen_reader():
    figure = figure_of(slotted_lever(300, 120, 500), lever="L", unit="mm")
    assert numbers(figure) == {300, 120}
    assert {"L", "Dimensions in mm; not to scale"} <= set(texts(figure.svg))


def test_an_input_angle_is_never_drawn_to_scale():
    figure = figure_of(four_bar(100, 30, 90, 70), angle=60)
    assert_printable(figure)
    assert {"θ = 60°", "μ", "Not to scale"} <= set(texts(figure.svg))


def test_a_label_stays_text():
    assert '<b>&"' in texts(figure_of(whitworth(50, 75, 60), arm='<b>&"').svg)


@pytest.mark.parametrize(
    ("value", "labels", "message"),
    [
        (5, {}, "no figure for"),
        (whitworth(50, 75, 60), {"lever": "L"}, "no dimension 'lever'"),
        (whitworth(50, 75, 60), {"arm": "x" * 99}, "longer than"),
        (crank_rocker(100, 30, 90, 70), {"show": "speed"}, "cannot be 'speed'"),
        (FUNCTIONS["pair_drawing"]("cam"), {"unit": "mm"}, "cannot take unit"),
    ],
)
def test_a_bad_request_is_explained(value, labels, message):
    with pytest.raises(GraderError, match=message):
        figure_of(value, **labels)


@pytest.mark.parametrize("kind", ["four-bar", "slotted lever", "whitworth"])
def test_the_figures_on_every_sheet_have_few_elements(kind):
    """Printing costs time for each element."""
    assert max(figure_of(value).svg.count("<path") for value in samples(kind)) <= 24
