import math
import re
from dataclasses import replace
from random import Random

import pytest

from grader.base.errors import GraderError
from grader.figures.for_templates import FUNCTIONS, figure_of
from grader.figures.named.machines import MACHINES, machine_drawing
from grader.figures.named.mechanisms import MECHANISMS, named_mechanism
from grader.figures.named.pairs import PAIRS, pair_drawing
from grader.figures.named.spatial_chains import loop_drawing, manipulator_drawing
from grader.mechanics import spatial
from grader.mechanics.analysis import analyse
from grader.mechanics.checks import check_mechanism
from grader.mechanics.inversions import inversions
from grader.mechanics.mobility import instantaneous_mobility
from tests.figures.reading import all_words, assert_printable, numbers, pins, texts

# Links, lower pairs, higher pairs, mobility by formula, true mobility and idle freedoms, from the textbooks.
COUNTS = {
    "parallel-cranks": (5, 6, 0, 0, 1, 0),
    "four-parallel-cranks": (6, 8, 0, -1, 1, 0),
    "skew-crank": (5, 6, 0, 0, 0, 0),
    "four-cranks-one-skew": (6, 8, 0, -1, 0, 0),
    "trammel-off-centre": (5, 6, 0, 0, 0, 0),
    "rod-on-crank": (5, 5, 0, 2, 2, 1),
    "rod-on-two-cranks": (6, 6, 0, 3, 3, 1),
    "wedges": (3, 3, 0, 0, 1, 0),
    "trammel-with-crank": (5, 6, 0, 0, 1, 0),
    "rolling-discs": (3, 3, 0, 0, 1, 0),
    "three-rolling-discs": (4, 5, 0, -1, 1, 0),
    "roller-follower": (4, 3, 1, 2, 2, 1),
    "roller-rocker": (4, 3, 1, 2, 2, 1),
    "rod-in-blocks": (4, 4, 0, 1, 1, 1),
    "window-lifter": (7, 8, 1, 1, 1, 0),
    "swinging-conveyor": (6, 7, 0, 1, 1, 0),
    "belt-drive": (4, 2, 4, 1, 1, 0),
    "cam-and-rod": (3, 2, 1, 1, 1, 0),
    "cam-and-lever": (3, 2, 1, 1, 1, 0),
}


@pytest.mark.parametrize("name", MECHANISMS)
def test_every_variant_has_the_textbook_counts_and_a_clean_figure(name):
    drawings = set()
    for variant in range(25):
        m = check_mechanism(named_mechanism(name, variant))
        assert (m.link_count, m.lower_pairs, m.higher_pairs, m.kutzbach, instantaneous_mobility(m)) == COUNTS[
            name
        ][:5]
        question = figure_of(m)
        assert_printable(question, 95, 68)
        assert_printable(figure_of(m, True))
        drawn = pins(question.svg)
        assert len(drawn) == len(m.pins)
        assert all(min(math.dist(pin.at, at) for at in drawn) < 0.02 for pin in m.pins)
        drawings.add(question.svg)
    assert len(drawings) > 22


@pytest.mark.parametrize("name", MECHANISMS)
def test_the_motion_is_real_and_a_reason_is_given_where_the_formula_misleads(name):
    formula, true, idle = COUNTS[name][3:]
    mechanism = named_mechanism(name, 1)
    found = analyse(mechanism)
    assert (found.mobility, len(found.idle)) == (true, idle)
    assert bool(mechanism.reason) == (formula != true - idle)


def test_the_window_lifter_has_the_pairs_of_the_worked_example():
    found = {(joint.kind[0], *sorted(joint.links)) for joint in named_mechanism("window-lifter").joints}
    revolutes = {("r", *pair) for pair in ((1, 2), (2, 3), (3, 4), (3, 7), (4, 6), (1, 4), (1, 5))}
    assert found == revolutes | {("p", 6, 7), ("g", 4, 5)}


@pytest.mark.parametrize("name", MECHANISMS)
def test_links_are_numbered_only_on_request_and_from_the_frames_number(name):
    question = figure_of(named_mechanism(name))
    assert numbers(question) == set()
    assert not re.search("redundant|idle|freedom|mobility", all_words(question))
    assert set(re.findall(r"\b[B-N]\b", question.description)) <= set(texts(question.svg))
    for frame in (0, 1):
        written = texts(figure_of(named_mechanism(name, numbers=True, frame=frame)).svg)
        assert [int(t) for t in written if t.isdigit()] == list(range(frame, frame + COUNTS[name][0]))


@pytest.mark.parametrize("name", ["cam-and-rod", "cam-and-lever"])
def test_the_equivalent_link_runs_through_the_contact(name):
    mechanism = named_mechanism(name, 7)
    first, second = set(pins(figure_of(mechanism, True).svg)) - set(pins(figure_of(mechanism).svg))
    contact = mechanism.joints[1].at
    assert math.dist(first, contact) + math.dist(contact, second) == pytest.approx(
        math.dist(first, second), abs=0.01
    )


def test_an_altered_mechanism_loses_its_own_figure():
    mechanism = named_mechanism("parallel-cranks")
    assert replace(mechanism, driver=3).is_as_built()
    assert not replace(mechanism, joints=mechanism.joints[:4]).is_as_built()
    assert not replace(mechanism, frame=2).is_as_built()


@pytest.mark.parametrize("name", MACHINES)
def test_a_machine_is_drawn_cleanly_and_named_only_in_the_solution(name):
    telling = (
        "engine|compressor|locomotive|coupling|beam|watt|indicator|oscillat|slotted lever|whitworth|pump"
    )
    for variant in range(0, 25, 2):
        for numbered in (False, True):
            question = figure_of(machine_drawing(name, variant, numbered))
            assert_printable(question)
            assert not re.search(f"{telling}|trammel|yoke|oldham|rotary", all_words(question).lower())
            assert numbers(question) == ({1, 2, 3, 4} if numbered else set())
        solution = figure_of(machine_drawing(name, variant), True)
        assert_printable(solution)
        assert machine_drawing(name).title.lower() in all_words(solution).lower()


@pytest.mark.parametrize("chain", ["four-bar", "slider-crank", "double-slider"])
def test_every_machine_that_the_engine_names_has_a_picture_of_that_inversion(chain):
    for inversion in inversions(chain):
        for title in inversion.machines:
            drawing = machine_drawing(title)
            assert drawing.inversion == inversion
            fixed = {"rotary engine": "crank", "hand pump": "barrel", "pendulum pump": "cylinder"}
            name = (fixed | {"elliptic trammel": "slotted plate"}).get(title, "frame")
            assert f"{inversion.number} {name}" in " ".join(texts(figure_of(drawing, True).svg))


@pytest.mark.parametrize("name", PAIRS)
def test_a_pair_is_described_by_its_shape_only(name):
    question = figure_of(pair_drawing(name))
    assert_printable(question)
    assert_printable(figure_of(pair_drawing(name), True))
    telling = "revolute|prismatic|screw|cylindrical|spherical|planar|cam|gear|rolling|closed|rotation|class"
    assert not re.search(telling, all_words(question).lower())


@pytest.mark.parametrize("pair", [pair for name, pair in spatial.PAIRS.items() if name != "screw"], ids=repr)
def test_a_pairs_solution_agrees_with_the_engine(pair):
    counted = {kind: int(n) for n, kind in re.findall(r"(\d) (rot|tra)", figure_of(pair, True).description)}
    assert (counted.get("rot", 0), counted.get("tra", 0)) == (pair.rotations, pair.translations)


@pytest.mark.parametrize("make", [manipulator_drawing, loop_drawing])
def test_a_spatial_chain_shows_its_links_and_classes_only_in_the_solution(make):
    rng = Random(1)
    for _ in range(80):
        chain = make("".join(rng.choices("RRRPHCUSE", k=rng.randint(2, 7))))
        question, solution = figure_of(chain), figure_of(chain, True)
        assert_printable(question, 112, 85)
        assert_printable(solution, 115, 85)
        assert numbers(question) == set()
        written = texts(solution.svg)
        assert sorted(int(text) for text in written if text.isdigit()) == list(range(1, chain.links + 1))
        assert [written.count(f"p{k}") for k in (5, 4, 3)] == [chain.p5, chain.p4, chain.p3]


def test_spatial_drawings_carry_the_engines_counts():
    assert (manipulator_drawing("RRSRR").mobility, manipulator_drawing("rrsrr").manoeuvrability) == (7, 1)
    assert (loop_drawing("RSSR").mobility, loop_drawing("RSSR").idle) == (2, 1)
    with pytest.raises(GraderError, match="order"):
        figure_of(spatial.spatial_mobility(4, p5=2, p3=2))


@pytest.mark.parametrize(
    ("function", "names"),
    [("pair_drawing", PAIRS), ("machine_drawing", MACHINES), ("named_mechanism", MECHANISMS)],
)
def test_the_manual_lists_every_name_and_others_are_refused(function, names):
    assert set(names) <= set(re.findall(r"[\w-]+", FUNCTIONS[function].__doc__.splitlines()[0]))
    for wrong in ("teapot", 3, None):
        with pytest.raises(GraderError, match="cannot be"):
            FUNCTIONS[function](wrong)
