import math
import re
from collections import Counter
from dataclasses import replace
from random import Random
from xml.etree import ElementTree

import pytest

from grader.base.errors import GraderError, MechanismError
from grader.figures.for_templates import FUNCTIONS, figure_of
from grader.figures.kit import Canvas
from grader.figures.linkage.animation import animate_mechanism
from grader.figures.linkage.annotations import mark_driver
from grader.figures.linkage.assembly import assembled, printed_scale
from grader.figures.linkage.chains import draw_chain, draw_chains, outlines_of, pages_of
from grader.figures.linkage.drawing import conventions, draw_mechanism, laid_out
from grader.figures.linkage.generate import random_mechanism
from grader.figures.linkage.plane import bearing, distance_to, edges, turn
from grader.figures.linkage.recipe import Recipe
from grader.mechanics.chains import enumerate_chains
from grader.mechanics.checks import first_fault
from grader.mechanics.mechanism_file import mechanism_from_data, mechanism_to_data
from grader.mechanics.model import renumbered
from tests.figures import reading
from tests.figures.linkage import outsider
from tests.figures.linkage.own_files import OWN, without_positions
from tests.mechanics import linkages as known
from tests.mechanics.linkages import linkage, redrawn

RANDOM = [random_mechanism(Random(seed)) for seed in range(100)]
ASSUR = [random_mechanism(Random(seed), Recipe(mode="assur", group_class=(2, 4))) for seed in range(25)]


def texts(figure):
    labels = ElementTree.fromstring(figure.svg).findall("{*}text")
    return ["".join(label.itertext()).replace("\u00a0", " ") for label in labels]


def test_a_question_figure_letters_every_joint_and_numbers_nothing():
    for mechanism in RANDOM:
        figure = figure_of(mechanism)
        assert figure.faults == ()
        assert sorted(texts(figure)) == [joint.name for joint in mechanism.joints]
        assert not re.search(r"\d", figure.description)
        assert figure.width < 100 and figure.height < 70


def test_a_solution_figure_numbers_every_link_and_marks_multiple_pins():
    for mechanism in RANDOM + ASSUR:
        figure = figure_of(mechanism, solution=True)
        assert figure.faults == ()
        assert sorted(int(text) for text in texts(figure) if text.isdigit()) == list(mechanism.links)
        marked = {text for text in texts(figure) if "×" in text}
        assert marked == {f"{j.name} ×{len(j.links) - 1}" for j in mechanism.joints if len(j.links) > 2}


def test_the_description_alone_gives_the_counts():
    for mechanism in RANDOM:
        parts, *sentences = draw_mechanism(mechanism).description.split(". ")
        pairs = Counter()
        for sentence in sentences:
            if sentence.startswith("Pin"):
                pairs["lower"] += sentence.count("the ") - 1
            elif sentence.startswith("At"):
                pairs["lower" if re.search("slides|rolls without", sentence) else "higher"] += 1
        assert len(re.findall(r"\ba ", parts)) == mechanism.link_count
        assert (pairs["lower"], pairs["higher"]) == (mechanism.lower_pairs, mechanism.higher_pairs)


def test_ground_symbols_point_away_from_their_links_and_mostly_down():
    directions = Counter()
    for mechanism in RANDOM + ASSUR:
        pieces = assembled(mechanism, printed_scale(mechanism)).pieces
        for pivot in (piece for piece in pieces if piece.kind == "pivot"):
            at = pivot.points[0]
            ends = [end for p in pieces if at in p.points for end in p.points if end != at]
            assert all(abs(turn(pivot.angle, bearing(end - at))) >= 80 for end in ends)
            directions[pivot.angle] += 1
    assert directions[270] > 0.85 * directions.total()


def test_the_stored_form_gives_the_same_figure():
    for mechanism in RANDOM[:10]:
        assert draw_mechanism(mechanism_from_data(mechanism_to_data(mechanism))) == draw_mechanism(mechanism)


def test_the_frame_may_be_link_0():
    assert "0" in texts(draw_mechanism(renumbered(RANDOM[0]), numbers=True))


def test_groups_are_shaded_and_listed_in_a_key():
    figure = draw_mechanism(linkage(known.CONVEYOR, driver=2), groups=True)
    assert {"3, 4", "5, 6"} <= set(texts(figure))
    assert "Links 5 and 6 are shaded as one group." in figure.description


@pytest.mark.parametrize("name", OWN)
def test_an_instructors_mechanism_is_drawn_with_or_without_positions(name):
    assert first_fault(laid_out(without_positions(OWN[name]))) is None
    for mechanism in (OWN[name], without_positions(OWN[name])):
        figure = figure_of(mechanism, solution=True)
        assert figure.faults == ()
        assert sorted(int(text) for text in texts(figure) if text.isdigit()) == list(mechanism.links)
        assert ("Not to scale" in texts(figure)) == (not mechanism.has_positions)


@pytest.mark.parametrize("scale", [1e-3, 1e4])
def test_the_unit_of_length_does_not_matter(scale):
    usual, other = draw_mechanism(OWN["conveyor"]), draw_mechanism(redrawn(OWN["conveyor"], scale))
    assert (other.width, other.height) == pytest.approx((usual.width, usual.height), abs=0.02)


def test_any_sound_file_can_be_drawn_however_odd_its_positions():
    rng = Random(1)
    for _ in range(80):
        links, joints = rng.randint(2, 5), []
        for link in [*range(2, links + 1), *rng.choices(range(2, links + 1), k=2)]:
            kind, pair = rng.choice("RRRPOCGS"), rng.sample([link, rng.randrange(1, link)], 2)
            angle = "" if kind in "RO" else rng.choice([0, 45, 90])
            joints.append(f"{kind} {pair[0]}-{pair[1]} {rng.randrange(3)},{rng.randrange(2)} {angle}")
        mechanism = linkage(";".join(joints), driver=2)
        for each in (mechanism, without_positions(mechanism))[: 1 + (rng.random() < 0.15)]:
            figure = draw_mechanism(each, numbers=True, driver=True, groups=[[2]])
            assert set(texts(figure)) >= {joint.name for joint in mechanism.joints}
            assert "nan" not in figure.svg


def test_a_joints_name_stays_text():
    first, *rest = OWN["four-bar"].joints
    figure = draw_mechanism(replace(OWN["four-bar"], joints=(replace(first, name='<b a="&'), *rest)))
    assert '<b a="&' in texts(figure)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("four-bar", ""),
        (
            "conveyor",
            "Each shaded plate is one rigid link. At G the block slides along its guide and stays on it.",
        ),
        ("wheel", "At D there is rolling without slipping, which counts as a lower pair."),
        ("flat follower", "At B the surfaces stay in contact and can slip."),
        (
            "knife follower",
            "At C the rod slides along its guide and stays on it. "
            "At B the point of the follower stays in contact and can slip.",
        ),
        (
            "pin in slot",
            "The pin at B can both turn and slide in its slot. "
            "A slot is one piece with the rod that carries it.",
        ),
        ("belt", "The belt is taut and does not slip."),
    ],
)
def test_conventions_speak_only_of_what_is_there(name, expected):
    assert conventions(OWN[name]) == expected


def test_a_gears_arm_is_said_to_be_rigid_with_it():
    geared = [mechanism for mechanism in RANDOM if mechanism.gear_pairs]
    assert geared and all("The gear and its arm are one rigid piece." in conventions(m) for m in geared)


def test_every_eight_link_chain_and_inversion_is_laid_out_without_crossings():
    for chain in enumerate_chains(8, 1).chains:
        bodies = [[(at.real, at.imag) for at in own] for own in outlines_of(chain).values()]
        assert outsider.crossings([side for body in bodies for side in outsider.sides_of(body)]) == []
        assert all(len(outsider.sides_of(body)) == len(body) for body in bodies if len(body) > 2)
        assert draw_chain(chain, numbers=True).faults == ()
        assert "crossing" not in outsider.breaches(mechanism_to_data(laid_out(chain.mechanisms[0])))


@pytest.mark.parametrize(("links", "dof"), [(6, 1), (7, 2), (8, 1), (8, 3), (9, 2)])
def test_no_bar_of_a_chain_runs_straight_on_from_another_link(links, dof):
    for chain in enumerate_chains(links, dof).chains:
        bodies = [[(at.real, at.imag) for at in own] for own in outlines_of(chain).values()]
        sides = [set(side) for body in bodies for side in outsider.sides_of(body)]
        assert outsider.crossings([tuple(side) for side in sides]) == []
        for bar in (set(body) for body in bodies if len(body) == 2):
            angles = [
                reading.angle_at(*(bar & side), *(bar ^ side)) for side in sides if len(bar & side) == 1
            ]
            assert 20 <= min(angles) <= max(angles) <= 162


def test_an_atlas_is_cut_into_pages_that_fit():
    pages = pages_of(enumerate_chains(8, 1).chains * 2)
    assert [text for page in pages for text in texts(page)] == [str(n) for n in range(1, 33)]
    assert len(pages) == 2
    assert all(page.width <= 170 and not page.faults for page in pages)


@pytest.mark.parametrize(
    "name", ["four-bar", "shaper", "yoke", "wheel", "belt", "roller follower", "rack", "spring"]
)
def test_an_animation_moves_within_one_frame_size(name):
    frames = animate_mechanism(OWN[name], steps=8).frames
    assert len(frames) == 8 and len(set(frames)) > 3
    assert len({ElementTree.fromstring(frame).get("viewBox") for frame in frames}) == 1


def test_a_structure_has_no_animation():
    with pytest.raises(MechanismError, match="structure"):
        animate_mechanism(linkage("R 1-2 0,0; R 2-3 40,30; R 3-1 100,0"))


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        ("mechanism_figure", {"mechanism": 3}),
        ("mechanism_figure", {"mechanism": OWN["four-bar"], "groups": [[3, 9]]}),
        ("mechanism_figure", {"mechanism": OWN["four-bar"], "groups": "34"}),
        ("conventions", {"mechanism": "m"}),
        ("chain_figure", {"chains": []}),
        ("chain_figure", {"chains": enumerate_chains(6, 1).chains * 11}),
    ],
)
def test_a_templates_bad_argument_gets_a_message(function, arguments):
    with pytest.raises(GraderError):
        FUNCTIONS[function](**arguments)


def test_an_atlas_longer_than_a_page_is_not_shrunk():
    chains = enumerate_chains(6, 1).chains
    row, atlas = draw_chains(chains * 2), draw_chains(chains * 20)
    assert not atlas.faults and atlas.width == row.width and atlas.height > 9 * row.height


def scene_of(mechanism):
    return assembled(mechanism, printed_scale(mechanism))


def test_no_bar_is_drawn_straight_on_from_a_plates_edge():
    angles = []
    for mechanism in RANDOM + ASSUR:
        pieces = scene_of(mechanism).pieces
        sides = [(p.link, *side) for p in pieces if p.kind.endswith("plate") for side in edges(p.points)]
        for bar in (piece for piece in pieces if piece.kind in ("bar", "rod")):
            for link, *side in sides:
                for at in set(side) & set(bar.points) if link != bar.link else ():
                    ends = (at, *set(side) - {at}, *set(bar.points) - {at})
                    angles.append(reading.angle_at(*((end.real, end.imag) for end in ends)))
    assert len(angles) > 500 and max(angles) <= 165


def test_every_sliding_pair_is_named_in_the_conventions():
    for mechanism in RANDOM + ASSUR:
        said = " ".join(
            re.findall(r"At ([^.]*) slides along its guide and stays on it", conventions(mechanism))
        )
        assert set(re.findall("[A-Z]", said)) == {j.name for j in mechanism.joints if j.kind == "prismatic"}


def test_the_two_letters_at_a_block_keep_apart():
    gaps = []
    for mechanism in RANDOM + ASSUR:
        boxes = reading.label_boxes(draw_mechanism(mechanism).svg)
        for slide in (joint for joint in mechanism.joints if joint.kind == "prismatic"):
            pins = (pin for pin in mechanism.pins if pin.at == slide.at)
            gaps += [reading.gap_between(boxes[pin.name], boxes[slide.name]) for pin in pins]
    assert len(gaps) > 40 and min(gaps) > 3


def test_a_mesh_is_tied_to_its_letter_and_a_driving_gear_has_a_long_arrow():
    meshes = [(m, joint) for m in RANDOM for joint in m.joints if joint.kind == "gear"]
    assert meshes
    for mechanism, mesh in meshes:
        svg, at = draw_mechanism(mechanism).svg, scene_of(mechanism).places[mesh.name]
        ends = [(end.real, end.imag) * 2 for start, end in reading.lines(svg) if abs(start - at) < 0.02]
        assert min(reading.gap_between(end, reading.label_boxes(svg)[mesh.name]) for end in ends) < 1
        for gear in mesh.links:
            arrow = mark_driver(Canvas(), scene_of(replace(mechanism, driver=gear)))
            assert sum(abs(end - start) for start, end, _ in arrow) > 7


def test_the_key_lists_the_link_that_replaces_a_higher_pair():
    figure = draw_mechanism(replace(OWN["knife follower"], driver=2), groups=True)
    assert "3, 4 (4 not drawn)" in texts(figure)
    assert "Link 4 is not drawn." in figure.description


def test_a_chains_numbers_stand_clear_of_its_lines():
    for chain in (*enumerate_chains(7, 2).chains, *enumerate_chains(8, 1).chains):
        svg = draw_chain(chain, numbers=True).svg
        long = [line for line in reading.lines(svg) if abs(line[0] - line[1]) > 6.5]
        for centre in reading.circles(svg, 2):
            assert min(distance_to(complex(*centre), *line) for line in long) > 2.85


def test_each_rolling_disc_has_a_mark_that_turns_with_it():
    discs = FUNCTIONS["named_mechanism"]("rolling-discs")
    ways = []
    for frame in animate_mechanism(discs, steps=12).frames[:2]:
        spokes = [(a, b) for a, b in reading.lines(frame) if abs(b - a) > 12]
        assert len(spokes) == 2
        ways.append([(bearing(b - a), abs(b - a)) for a, b in spokes])
    one, other = (math.radians(turn(a, b)) * radius for (a, radius), (b, _) in zip(*ways, strict=True))
    assert abs(one) > 3 and one == pytest.approx(-other, abs=0.1)
