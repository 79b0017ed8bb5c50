"""Follow-through in the Assur and synthesis templates: a slip is carried forward, and a guess is not."""

from itertools import combinations

import pytest

import grader

NOTATIONS = ["default", "artobolevsky"]


def verdict(template, answers, seed="1", **settings):
    """Of the last answer."""
    answers = {name: str(answer) for name, answer in answers.items()}
    return grader.solve(template, seed=seed, answers=answers, **settings).marks[[*answers][-1]].verdict


def drawn(template, notation, part, wanted):
    """The first draw with this key: its seed, its keys, and which links are joined."""
    for seed in map(str, range(60)):
        solved = grader.solve(template, seed=seed, notation=notation).as_json()
        key = {name: one["answer"] for name, one in solved["parts"].items()}
        if key[part] == wanted:
            joints = solved["mechanism"]["joints"]
            return seed, key, {pair for j in joints for pair in combinations(sorted(j["links"]), 2)}
    raise AssertionError(f"no draw of {template} has {wanted}")


def halves(links):
    first, *rest = links
    return [[(first, mate), tuple(n for n in rest if n != mate)] for mate in rest]


def typed(groups):
    return ", ".join(str(tuple(group)) for group in groups)


@pytest.mark.parametrize(
    ("template", "groups", "asked", "notation"),
    [
        ("assur/change-of-driver", "first_groups", "first_class", "default"),
        ("assur/change-of-driver", "second_groups", "second_class", "artobolevsky"),
        ("assur/groups", "groups", "mechanism_class", "artobolevsky"),
    ],
)
def test_class_two_follows_from_dyads_only_if_their_links_are_joined(template, groups, asked, notation):
    seed, key, joined = drawn(template, notation, asked, "IV")
    *dyads, loop = sorted(key[groups], key=len)
    found = {
        (
            set(split) <= joined,
            verdict(template, {groups: typed(dyads + split), asked: "Class II"}, seed, notation=notation),
        )
        for split in halves(loop)
    }
    assert found == {(True, "follow-through"), (False, "wrong")}
    right = {groups: typed(key[groups]), asked: "Class II"}
    assert verdict(template, right, seed, notation=notation) == "wrong"


def test_class_three_follows_from_two_dyads_taken_as_one_group():
    seed, key, _ = drawn("assur/change-of-driver", "default", "first_class", "II")
    first, last = key["first_groups"]
    for groups, expected in [([first + last], "follow-through"), ([first], "wrong")]:
        answers = {"first_groups": typed(groups), "first_class": "Class III"}
        assert verdict("assur/change-of-driver", answers, seed) == expected


@pytest.mark.parametrize("notation", NOTATIONS)
def test_the_chain_follows_from_the_links_taken_as_ternary(notation):
    seed, key, joined = drawn("synthesis/six-bars", notation, "chain", "Stephenson")
    touching = next(pair for pair in sorted(joined) if key["ternary"][0] in pair)
    for links, expected in [(touching, "follow-through"), (key["ternary"], "wrong"), ([8, 9], "wrong")]:
        answers = {"ternary": typed([links]), "chain": "Watt's chain"}
        assert verdict("synthesis/six-bars", answers, seed, notation=notation) == expected


BLOCK_DRIVES = "assur/conveyor", {"place": 5, "asked": 4}
TWO_DYADS = "assur/counts-from-groups", {"drivers": 1, "dyads": 2, "third": 0, "fourth": 0}
WATT = "synthesis/read-chain", {"family": [6, 1], "number": 1}


@pytest.mark.parametrize(
    ("question", "answers", "expected"),
    [
        (BLOCK_DRIVES, {"groups": "(3, 4), (5, 6)", "group_type": "RRP"}, "follow-through"),
        (BLOCK_DRIVES, {"groups": "(3, 5), (4, 6)", "group_type": "RRP"}, "wrong"),
        (BLOCK_DRIVES, {"groups": "(2, 3), (4, 5)", "group_type": "RRP"}, "wrong"),
        (TWO_DYADS, {"links": 8, "pairs": 10}, "follow-through"),
        (TWO_DYADS, {"links": 5, "pairs": 5}, "wrong"),
        (TWO_DYADS, {"links": 4, "pairs": 4}, "wrong"),
        (WATT, {"binary": 5, "links": 7}, "follow-through"),
        (WATT, {"binary": 4, "links": 7}, "wrong"),
    ],
)
def test_a_slip_in_a_fixed_question(question, answers, expected):
    template, given = question
    assert verdict(template, answers, given=given) == expected
