import json
import os
import subprocess
import sys
from collections import Counter
from functools import cache
from random import Random

import networkx
import pytest
from pydantic import ValidationError

from grader.base.errors import GraderError
from grader.figures.linkage.generate import random_mechanism
from grader.figures.linkage.recipe import FEATURES, Recipe
from grader.mechanics.assur import assur_groups
from grader.mechanics.checks import first_fault
from grader.mechanics.mechanism_file import mechanism_from_data, mechanism_to_data
from tests.figures.linkage import outsider


@cache
def drawn(count, **settings):
    recipe = Recipe(**settings)
    return [random_mechanism(Random(seed), recipe) for seed in range(count)]


def features_of(mechanism):
    present = {
        "multiple-pin": mechanism.multiple_pins,
        "ternary": set(mechanism.ternary_links) - {1},
        "quaternary": set(mechanism.quaternary_links) - {1},
        "slider": mechanism.prismatic_pairs,
        "slot": mechanism.slot_pairs,
        "cam": mechanism.cam_pairs,
        "roller": mechanism.rolling_pairs,
        "gear": mechanism.gear_pairs,
        "spring": mechanism.springs,
    }
    return {feature for feature, found in present.items() if found}


def test_the_default_recipe_is_varied():
    mechanisms = drawn(300)
    graphs = (outsider.graph_of(mechanism_to_data(m)) for m in mechanisms)
    # Graphs whose hashes differ cannot be isomorphic.
    assert len({networkx.weisfeiler_lehman_graph_hash(g, node_attr="kind") for g in graphs}) >= 150
    assert {m.link_count for m in mechanisms} == {7, 8, 9}
    mobilities = Counter(m.kutzbach for m in mechanisms)
    assert set(mobilities) == {-1, 0, 1, 2, 3}
    assert max(mobilities.values()) <= 150
    for feature in ("sliders", "higher_pairs", "multiple_pins"):
        assert sum(bool(getattr(m, feature)) for m in mechanisms) >= 45
    assert set().union(*map(features_of, mechanisms)) == set(FEATURES)


@pytest.mark.parametrize(
    ("count", "settings"),
    [
        (300, {}),
        (60, {"links": (4, 6)}),
        (25, {"links": (10, 12)}),
        (60, {"mode": "assur", "group_class": (2, 4)}),
    ],
)
def test_an_outsider_agrees_with_every_draw(count, settings):
    for mechanism in drawn(count, **settings):
        data = json.loads(json.dumps(mechanism_to_data(mechanism)))
        assert mechanism_from_data(data) == mechanism
        assert first_fault(mechanism) is None
        assert outsider.breaches(data) == []
        assert outsider.formula(data) == mechanism.kutzbach
        assert outsider.mobility_by_loops(data) == max(mechanism.kutzbach, 0)


def test_no_part_of_a_mechanism_is_rigid():
    for mechanism in drawn(300)[:120] + drawn(60, links=(4, 6)):
        if mechanism.kutzbach > 0:
            assert outsider.rigid_parts(mechanism_to_data(mechanism)) == []


def test_a_draw_is_one_closed_chain_and_not_two_that_share_a_link():
    for mechanism in drawn(300):
        graph = outsider.graph_of(mechanism_to_data(mechanism))
        assert networkx.is_biconnected(graph)


@pytest.mark.parametrize("links", range(4, 13))
def test_every_size_can_be_drawn(links):
    assert {m.link_count for m in drawn(4, links=links)} == {links}


@pytest.mark.parametrize("feature", FEATURES)
def test_a_required_feature_is_always_there(feature):
    assert all(feature in features_of(m) for m in drawn(8, require=(feature,)))


@pytest.mark.parametrize("allow", [("ternary",), ("multiple-pin", "slider"), ("ternary", "cam")])
def test_nothing_appears_that_is_not_allowed(allow):
    assert all(features_of(m) <= set(allow) for m in drawn(15, allow=allow))


def test_mode_pins_has_pins_only():
    assert {joint.kind for m in drawn(30, mode="pins") for joint in m.joints} == {"revolute"}


@pytest.mark.parametrize("wanted", [2, 3, 4])
def test_mode_assur_has_the_class_asked_for(wanted):
    for mechanism in drawn(15, mode="assur", links=(6, 10), group_class=wanted):
        assert (mechanism.driver, mechanism.kutzbach, mechanism.higher_pairs) == (2, 1, 0)
        assert assur_groups(mechanism).mechanism_class == wanted


def test_mode_assur_has_all_five_kinds_of_dyad():
    types = {kind for m in drawn(120, mode="assur") for kind in assur_groups(m).types}
    assert types == {"RRR", "RRP", "RPR", "PRP", "RPP"}


@pytest.mark.parametrize("mode", ["any", "pins", "assur"])
def test_harder_mechanisms_have_more_links(mode):
    easy, medium, hard = (
        [
            random_mechanism(Random(seed), Recipe(mode=mode).at_difficulty(level)).link_count
            for seed in range(6)
        ]
        for level in ("easy", "medium", "hard")
    )
    assert max(easy) < min(medium) <= max(medium) < min(hard)


def test_a_draw_depends_on_the_generator_alone():
    code = (
        "from random import Random; from grader.figures.linkage.generate import random_mechanism;"
        "print([random_mechanism(Random(seed)) for seed in range(20)])"
    )
    environment = {**os.environ, "PYTHONHASHSEED": "77"}
    printed = subprocess.run([sys.executable, "-c", code], env=environment, capture_output=True, text=True)
    assert printed.stdout.strip() == repr(drawn(300)[:20])


def test_an_impossible_recipe_says_why():
    with pytest.raises(GraderError, match="even number of links has an odd mobility"):
        random_mechanism(Random(0), Recipe(mode="pins", links=6, mobility=2))


@pytest.mark.parametrize(
    "settings", [{"links": 13}, {"links": [9, 7]}, {"mode": "pins", "require": ["cam"]}, {"group_class": 3}]
)
def test_a_contradictory_recipe_is_refused(settings):
    with pytest.raises(ValidationError):
        Recipe(**settings)


def test_no_joint_has_a_letter_that_stands_for_the_mobility():
    for mechanism in drawn(300) + drawn(25, links=(10, 12)) + drawn(4, links=12, mobility=-1):
        assert not {joint.name for joint in mechanism.joints} & set("FMW")


def test_a_six_bars_first_group_and_numbering_cannot_be_guessed():
    splits = map(assur_groups, drawn(200, mode="assur", links=6, require=("slider",)))
    in_series = [split for split in splits if not split.alternatives]
    assert {split.types[0] for split in in_series} == {"RRR", "RRP", "RPR", "PRP", "RPP"}
    orders = Counter(split.link_sets for split in in_series)
    assert len(orders) == 6 and max(orders.values()) < 0.27 * len(in_series)
