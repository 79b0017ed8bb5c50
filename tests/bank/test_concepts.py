"""The objective questions: their form, and their keys against the syllabus and the engine."""

import re
from functools import cache

import pytest

from grader.mechanics.chains import enumerate_chains
from grader.mechanics.quick_return import slotted_lever, whitworth
from grader.mechanics.spatial import pair
from grader.mechanics.synthesis import number_synthesis
from grader.problems.bank import Bank
from grader.problems.building import draw_instance
from grader.problems.checking.findings import as_seen
from grader.problems.drawing import Setting
from grader.problems.markup import markup_faults, to_plain
from grader.problems.notation import NOTATIONS
from grader.problems.template import compiled

BANK = Bank()
NAMES = [name.removeprefix("concepts/") for name in BANK.ids("concepts")]


def template(name):
    return compiled(BANK.source(f"concepts/{name}"))


@cache
def draws(name):
    notations = list(NOTATIONS.values())
    return [draw_instance(template(name), f"{name} {n}", Setting(notations[n % 4])) for n in range(12)]


def key(name, /, **given):
    return draw_instance(template(name), "1", Setting(fixed=given)).parts[0].key


def table(name, let):
    return template(name).spec.let[let]


def test_there_are_eighty_or_more():
    assert len(NAMES) >= 80


@pytest.mark.parametrize("name", NAMES)
def test_each_is_one_explained_objective_part_of_one_point(name):
    assert {"difficulty", "minutes"} <= template(name).spec.model_fields_set
    for instance in draws(name):
        (part,) = instance.parts
        texts = [to_plain(option.text) for option in part.key.options]
        assert part.key.type in ("choice", "multi", "matching") and part.points == 1
        assert 3 <= len(set(texts)) == len(texts) <= 5
        assert not re.search("of the above", " ".join(texts))
        assert instance.solution and not markup_faults(f"{instance.text}\n\n{instance.solution}")


@pytest.mark.parametrize("pick", [max, min])
def test_choosing_by_length_is_little_better_than_chance(pick):
    keys = [one.parts[0].key for name in NAMES for one in draws(name) if one.parts[0].key.type == "choice"]
    right = sum(pick((to_plain(one.text) for one in key.options), key=len) == as_seen(key) for key in keys)
    assert right / len(keys) < 0.35


@pytest.mark.parametrize(
    ("notation", "formula"),
    [
        ("default", "3(n − 1) − 2l − h"),
        ("khurmi", "3(l − 1) − 2j − h"),
        ("norton", "3(L − 1) − 2J₁ − J₂"),
        ("artobolevsky", "3n − 2p₅ − p₄"),
    ],
)
def test_the_formula_follows_the_notation(notation, formula):
    instance = draw_instance(template("formula-choice"), "1", Setting(NOTATIONS[notation]))
    assert as_seen(instance.parts[0].key) == formula


@pytest.mark.parametrize(
    ("name", "given", "answer"),
    [
        ("pair-class", {"kind": "sphere-in-tube"}, "Class II"),
        ("pair-class", {"kind": "slotted-spherical"}, "Class IV"),
        ("contact-motion", {"contact": "gears"}, "Both rolling and sliding"),
        ("multiple-pin", {"links": 3}, "2"),
        ("formula-and-truth", {"name": "wedges"}, "The formula gives 0; the true mobility is 1"),
        ("formula-and-truth", {"name": "roller-follower"}, "The formula gives 2; the true mobility is 2"),
        ("klein-verdict", {"links": 12, "binary": 7, "ternary": 4}, "It is an unconstrained chain"),
        ("manoeuvrability-value", {"mobility": 7}, "1"),
        ("slider-crank-fixed-link", {"machine": "whitworth"}, "The crank"),
        ("time-ratio-from-angle", {"angle": 120}, "2.00"),
        ("assur-group-of-machine", {"machine": "compressor"}, "RRP"),
    ],
)
def test_facts_of_the_syllabus(name, given, answer):
    assert as_seen(key(name, **given)) == answer


def test_the_tables_of_pairs_agree_with_the_engine():
    for name, row in table("pair-of-class", "pairs").items():
        assert row["class"] == ["I", "II", "III", "IV", "V"][pair(name).pair_class - 1]
    for name, row in table("pair-freedoms", "pairs").items():
        assert row["freedoms"] == pair(name).freedoms
    for name, words in table("pair-motions", "motions").items():
        counts = [int(count) for count in re.findall(r"\d", words.replace("no ", "0 "))]
        assert counts == [pair(name).rotations, pair(name).translations]


def test_the_counts_of_chains_agree_with_their_enumeration():
    facts = {name: row["count"] for name, row in table("chain-counts", "facts").items()}
    assert [facts["four"], facts["six"], facts["eight"]] == [enumerate_chains(n, 1).count for n in (4, 6, 8)]
    assert facts["six-inversions"] == facts["watt"] + facts["stephenson"] == enumerate_chains(6, 1).inversions
    real = {f"{one.binary}{one.ternary}{one.quaternary}" for one in number_synthesis(8, 1).assortments}
    assert set(table("link-assortment", "possible")) <= real
    assert real.isdisjoint(table("link-assortment", "impossible"))


def trend(before, after):
    return "same" if after == pytest.approx(before) else "up" if after > before else "down"


@pytest.mark.parametrize(
    ("name", "solve", "lengths"),
    [
        ("slotted-lever-changes", slotted_lever, {"centres": 300, "crank": 120, "lever": 500}),
        ("whitworth-changes", whitworth, {"centres": 50, "crank": 75, "arm": 60}),
    ],
)
def test_the_effect_of_each_alteration_agrees_with_the_engine(name, solve, lengths):
    for change, row in table(name, "changes").items():
        length, _, way = change.partition("-")
        factor = 0.95 if way == "down" else 1.05
        before = solve(**lengths)
        after = solve(**{n: value * factor if n == length else value for n, value in lengths.items()})
        what, _, effect = row["effect"].partition("-")
        assert [trend(before.stroke, after.stroke), trend(before.time_ratio, after.time_ratio)] == [
            effect if what in (quantity, "both") else "same" for quantity in ("stroke", "ratio")
        ]
