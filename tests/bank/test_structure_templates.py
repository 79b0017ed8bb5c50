"""Counting, mobility, Assur groups and synthesis, against ranks of velocity equations and plain searches."""

import re
from collections import Counter
from itertools import product

import numpy as np
import pytest

import grader
from grader.base.resources import BANK
from tests.bank.second_methods import (
    HIGHER,
    alike_links,
    attachment_orders,
    counts,
    draws,
    formula,
    links_of,
    nullity,
    pairs_of,
    planar_freedoms,
    twists,
)

FEW = 8
KLEIN = {-1: "locked", 0: "constrained", 1: "unconstrained"}  # by the sign of the mobility less one


def with_joints(template, count=FEW):
    for given, key, solved in draws(template, count):
        yield given, key, solved["mechanism"]["joints"]


def elements(joints):
    return Counter(link for joint in joints for link in joint["links"])


def test_kinds_of_link():
    for _, key, joints in with_joints("structure/kinds-of-link"):
        found = elements(joints)
        assert key["frame_elements"] == found.pop(1)
        assert [key["binary"], key["ternary"]] == [sorted(n for n in found if found[n] == k) for k in (2, 3)]


def test_multiple_pins():
    for _, key, joints in with_joints("structure/multiple-pins"):
        assert key == {
            "multiple": [j["name"] for j in joints if len(j["links"]) > 2],
            "pairs": counts(joints)[1],
        }


def test_kinds_of_pair():
    for _, key, solved in draws("structure/kinds-of-pair", FEW):
        joints = solved["mechanism"]["joints"]
        assert key == {
            "sliding": sum(joint["kind"] == "prismatic" for joint in joints),
            "higher": [joint["name"] for joint in joints if joint["kind"] in HIGHER],
            "constraints": 3 * (len(links_of(joints)) - 1) - planar_freedoms(solved["mechanism"])[0],
        }


def test_kleins_test_agrees_with_the_mobility():
    for _, key, joints in with_joints("mobility/klein-figure"):
        links, lower, _ = counts(joints)
        assert key == {"links": links, "joints": lower, "verdict": KLEIN[np.sign(formula(links, lower) - 1)]}
    for given, key, _ in draws("mobility/klein-counts"):
        lower = given["binary"] + 2 * given["ternary"] + 3 * given["quaternary"]
        assert key["joints"] == lower and formula(given["links"], key["needed"]) == 1
        assert key["verdict"] == KLEIN[np.sign(formula(given["links"], lower, given["higher"]) - 1)]


def test_mobility_from_counts_and_back():
    for given, key, _ in draws("mobility/from-counts"):
        mobility = formula(given["links"], given["lower"], given["higher"])
        verdict = ["indeterminate-structure", "determinate-structure", "mechanism"][np.sign(mobility) + 1]
        assert key == {"mobility": mobility, "verdict": verdict}
    for given, key, _ in draws("mobility/pairs-needed"):
        assert formula(given["links"], key["pairs"], given["higher"]) == given["inputs"]
        assert (key["pins"] - given["triple"]) + 2 * given["triple"] == key["pairs"]


def test_altered_linkage():
    freed = {"bar": -1, "dyad": 0, "seized": -1, "slot": 1, "lost": 2}
    for given, key, solved in draws("mobility/altered-linkage", 20):
        assert key["mobility"] == planar_freedoms(solved["mechanism"])[0]
        assert key["altered"] == key["mobility"] + freed[given["change"]]


def test_rolling_or_slipping():
    for _, key, solved in draws("mobility/rolling-or-slipping", FEW):
        links, lower, higher = counts(solved["mechanism"]["joints"])
        assert key["lower_pairs"] == lower and key["gripping"] == planar_freedoms(solved["mechanism"])[0]
        assert key["slipping"] == formula(links, lower - 1, higher + 1)


def test_an_equivalent_linkage_keeps_the_mobility():
    for _, key, solved in draws("mobility/equivalent-linkage", FEW):
        mechanism = solved["mechanism"]
        links, _, higher = counts(mechanism["joints"])
        assert key["links"] == links + higher + 2 * len(mechanism.get("springs", []))
        assert key["mobility"] == formula(key["links"], key["pairs"]) == planar_freedoms(mechanism)[0]


def test_each_belt_or_pair_of_gears_ties_two_shafts():
    for given, key, _ in draws("mobility/belt-drives", FEW):
        shafts, belts, gears = given["shafts"], given["belts"], given["gears"]
        assert key["mobility"] == shafts - belts - gears == formula(key["links"], shafts, key["higher_pairs"])
        assert key["pins"] == shafts + 5 * belts + 2 * gears


@pytest.mark.parametrize(
    ("change", "gone", "welded"),
    [
        ("as-drawn", "", ""),
        ("no-pinion", "HJ", ""),
        ("stripped", "J", ""),
        ("no-stay", "AB", ""),
        ("pin-lost", "C", ""),
        ("block-seized", "K", "K"),
        ("pin-seized", "C", "C"),
        ("slot", "K", "K"),
    ],
)
def test_window_lifter(change, gone, welded):
    ((_, key, solved),) = draws("mobility/window-lifter", 1, given={"change": change})
    joints = {joint["name"]: joint for joint in solved["mechanism"]["joints"]}
    same = dict([joints[name]["links"] for name in welded])
    joints["E"]["kind"] = "pin-slot" if change == "slot" else "revolute"
    left = [
        {**j, "links": [same.get(n, n) for n in j["links"]]} for j in joints.values() if j["name"] not in gone
    ]
    assert list(key.values()) == [*counts(left), formula(*counts(left))]


@pytest.mark.parametrize("template", ["formula-against-truth", "redundant-links", "idle-freedoms"])
def test_true_and_useful_mobility(template):
    for _, key, solved in draws(f"mobility/{template}", 20):
        links, lower, higher = counts(solved["mechanism"]["joints"])
        real, idle = planar_freedoms(solved["mechanism"])
        by_formula = formula(links, lower, higher)
        found = {"links": links, "lower_pairs": lower, "formula": by_formula, "real": real}
        found |= {"useful": real - idle, "redundant": real - by_formula}
        cause = key.pop("cause", None)
        assert key == {name: found[name] for name in key}
        assert cause is None or (cause == "none") == (by_formula == real - idle)


def test_spatial_chains():
    rng = np.random.default_rng(1)
    for given, key, _ in draws("spatial/manipulator", FEW):
        motions = np.array([twist for letter in given["letters"] for twist in twists(letter, rng)]).T
        size, mobility = len(given["letters"]), motions.shape[1]
        assert list(key.values()) == [size + 1, 6 * size - mobility, mobility, nullity(motions)]
    for given, key, _ in draws("spatial/closed-loop", 30):
        pairs = [twists(letter, rng) for letter in given["letters"]]
        mobility = nullity(np.vstack(pairs).T)
        alone = sum(nullity(np.vstack(pairs[n : n + 2]).T) for n in range(len(pairs) - 1))
        assert list(key.values()) == [6 * (len(pairs) - 1) - mobility, mobility, mobility - alone]


def test_spatial_mobility_is_the_pairs_freedoms_less_six_for_each_loop():
    for given, key, _ in draws("spatial/from-counts", FEW):
        freedoms = given["revolute"] + given["sliding"] + 2 * given["cylindrical"] + 3 * given["spherical"]
        assert key["mobility"] == freedoms - 6 * given["loops"]


def orders_of(template, seed, part="groups"):
    solved = grader.solve(template, seed=str(seed))
    key = next(one.key for one in solved.instance.parts if one.name == part)
    data = solved.as_json()
    answers = {name: one["answer"] for name, one in data["parts"].items()}
    return sorted([key.value, *key.alternatives]), data["given"], answers, data["mechanism"]["joints"]


def highest_group(joints, order, driver):
    """Its class and order: a four-link group with two outer pairs has a loop of four inner ones."""
    placed, found = {1, driver}, []
    for group in map(set, order):
        outer = pairs_of(joints, group, placed)[1]
        found.append(("II" if len(group) == 2 else "III" if outer == 3 else "IV", outer))
        placed |= group
    return max(found)


def type_of(joints, group, placed):
    own = [joint for joint in joints if set(group) & set(joint["links"])]
    letters = {held: [] for held in (True, False)}
    for joint in own:
        if (held := bool(placed & set(joint["links"]))) or set(group) <= set(joint["links"]):
            letters[held].append("P" if joint["kind"] == "prismatic" else "R")
    return letters[False][0].join(sorted(letters[True], reverse=True))


@pytest.mark.parametrize("seed", range(FEW))
def test_assur_groups(seed):
    orders, _, key, joints = orders_of("assur/groups", seed)
    assert orders == sorted(attachment_orders(joints, {1, 2}))
    assert (key["mechanism_class"], key["order"]) == highest_group(joints, orders[0], 2)

    orders, _, key, joints = orders_of("assur/dyads", seed)
    ((first, last),) = attachment_orders(joints, {1, 2})
    types = type_of(joints, first, {1, 2}), type_of(joints, last, {1, 2, *first})
    assert list(key.values()) == [[first, last], *types]

    for index, name in enumerate(("first", "second")):
        orders, given, key, joints = orders_of("assur/change-of-driver", seed, f"{name}_groups")
        driver = given["drivers"][index]
        assert orders == sorted(attachment_orders(joints, {1, driver}))
        assert key[f"{name}_class"] == highest_group(joints, orders[0], driver)[0]

    orders, given, key, joints = orders_of("assur/conveyor", seed)
    placed = {1, 1 + given["place"]}
    assert orders == sorted(attachment_orders(joints, placed))
    first, last = orders[0]
    asked = (first, placed) if 1 + given["asked"] in first else (last, placed | set(first))
    assert key["group_type"] == type_of(joints, *asked)

    orders, given, _, joints = orders_of("assur/higher-pair", seed)
    (contact,) = [joint for joint in joints if joint["kind"] in HIGHER]
    new = [{"links": [link, max(links_of(joints)) + 1]} for link in contact["links"]]
    lower = [joint for joint in joints if joint is not contact]
    assert orders == sorted(attachment_orders(lower + new, {1, given["driver"]}))


def test_groups_add_no_mobility():
    for given, key, _ in draws("assur/counts-from-groups", FEW):
        assert key["links"] == 1 + given["drivers"] + 2 * given["dyads"] + 4 * (
            given["third"] + given["fourth"]
        )
        assert key["mobility"] == formula(key["links"], key["pairs"]) == given["drivers"]


def assortments(links, dof):
    """The pins, and every count of binary, ternary, quaternary and five-element links that has so many."""
    (pairs,) = [pairs for pairs in range(40) if formula(links, pairs) == dof]
    every = ((links - sum(rest), *rest) for rest in product(range(links), repeat=3))
    return pairs, [c for c in every if c[0] >= 0 and 2 * c[0] + 3 * c[1] + 4 * c[2] + 5 * c[3] == 2 * pairs]


def test_number_synthesis():
    for given, key, _ in draws("synthesis/pairs-and-loops", FEW):
        pairs, found = assortments(given["links"], given["dof"])
        assert (key["pairs"], key["binary"]) == (pairs, min(found)[0])
        assert key["pairs"] - 3 * key["loops"] == given["dof"]
    for given, key, _ in draws("synthesis/assortment", FEW):
        pairs, found = assortments(given["links"], given["dof"])
        assert (
            key["pairs"] == pairs and (key["binary"], key["ternary"], given["four"], given["five"]) in found
        )
    for given, key, _ in draws("synthesis/list-assortments", FEW):
        pairs, found = assortments(given["links"], given["dof"])
        binary = sorted(one[0] for one in found if not one[3])
        assert list(key.values()) == [pairs, len(binary), binary]
    for given, key, _ in draws("synthesis/possible-chains", FEW):
        fits = [n for n in given["sizes"] if any(formula(n, pairs) == given["dof"] for pairs in range(n, 40))]
        assert list(key.values()) == [sorted(fits), (max(fits) + 1) // 2]


def drawn_pairs(solved):
    description = re.search(r'aria-label="([^"]*)"', solved["figure"])[1]
    return [(int(a), int(b)) for a, b in re.findall(r"(\d)-(\d)", description)]


def test_drawn_chains():
    for _, key, solved in draws("synthesis/read-chain", FEW):
        pairs = drawn_pairs(solved)
        found = list(Counter(link for pair in pairs for link in pair).values())
        assert list(key.values()) == [found.count(2), len(found), len(pairs), formula(len(found), len(pairs))]
    for given, key, solved in draws("synthesis/distinct-inversions", FEW):
        alike = alike_links(drawn_pairs(solved))
        assert (
            key["inversions"] == len(alike) and tuple(key["same"]) in alike and given["link"] in key["same"]
        )


def test_six_bars():
    for _, key, joints in with_joints("synthesis/six-bars"):
        ternary, pairs = (
            sorted(n for n, k in elements(joints).items() if k == 3),
            [j["links"] for j in joints],
        )
        assert list(key.values()) == [
            ternary,
            "Watt" if ternary in pairs else "Stephenson",
            len(alike_links(pairs)),
        ]


def test_no_manipulator_is_drawn_whose_gripper_lacks_a_freedom(tmp_path):
    """PPCC has six freedoms but turns about two axes only, so it can still move with its gripper held."""
    rng = np.random.default_rng(1)
    assert nullity(np.vstack([twists(letter, rng) for letter in "PPCC"]).T) == 1
    text = (BANK / "spatial" / "manipulator.yaml").read_text(encoding="utf-8")
    few = tmp_path / "few.yaml"
    few.write_text(re.sub(r"some_of: \[.*?\]", "some_of: [P, P, C, C, R, U]", text), encoding="utf-8")
    for given, key, _ in draws(str(few), 60, given={"size": 4}):
        motions = np.vstack([twists(letter, rng) for letter in given["letters"]]).T
        assert key["manoeuvrability"] == nullity(motions)


def verdict_of(template, given, part, **answers):
    return grader.solve(template, seed="1", given=given, answers=answers).marks[part].verdict


@pytest.mark.parametrize(
    ("case", "real", "useful", "verdict"),
    [
        ("rod-on-two-cranks", 2, 1, "follow-through"),
        ("roller-follower", 3, 2, "follow-through"),
        ("roller-follower", 1, 0, "wrong"),
        ("parallel-cranks", 0, 0, "wrong"),
    ],
)
def test_useful_mobility_follows_only_if_an_idle_freedom_was_taken_off(case, real, useful, verdict):
    template = "mobility/formula-against-truth"
    assert verdict_of(template, {"case": case}, "useful", real=real, useful=useful) == verdict


def test_a_miscounted_sliding_pair_costs_only_its_own_mark():
    template = "structure/kinds-of-pair"
    _, key, _ = list(draws(template, 2))[1]
    answers = {
        "sliding": key["sliding"] + 1,
        "higher": ", ".join(key["higher"]) or "none",
        "constraints": key["constraints"] + 2,
    }
    assert verdict_of(template, {}, "constraints", **answers) == "follow-through"
