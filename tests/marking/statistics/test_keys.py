"""Wrong keys are found, and popular slips are told apart from them."""

import math

import pytest

from tests.marking.statistics.classes import Class, part

OPTIONS = ("cam", "gear", "pin", "slot")


def angle(a, b, c):
    return 2 * math.degrees(math.acos(a / b))


def stroke(a, b, c):
    return 2 * c * a / b


@pytest.mark.parametrize(
    ("true", "wrong", "words"),
    [
        (stroke, lambda a, b, c: c * a / b, "twice the key"),
        (stroke, lambda a, b, c: b / (2 * c * a), "1 divided by the key"),
        (stroke, lambda a, b, c: 2 * c, "the key × a ÷ b"),
        (stroke, lambda a, b, c: math.hypot(a, c), "2 × a × c ÷ b"),
        (angle, lambda a, b, c: 2 * math.degrees(math.asin(a / b)), "180 minus the key"),
        (angle, lambda a, b, c: 2 * math.degrees(math.acos(a / c)), "one other formula"),
        (lambda a, b, c: a - b + c, lambda a, b, c: a * b / 7, "a plus c minus b"),
    ],
)
def test_a_wrong_formula_is_found_and_the_true_one_described(true, wrong, words):
    group = Class(150)
    givens = group.givens()
    answers = group.noisy([true(**own) for own in givens])
    (doubt,) = group.analysed(part("q", [wrong(**own) for own in givens], answers, facts=givens)).doubts
    assert doubt.level == "likely" and words in doubt.instead


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("ease", [0.5, -0.3, -0.9])
def test_a_slip_that_spares_the_strong_is_no_wrong_key(ease, seed):
    group = Class(200, seed)
    keys = [stroke(**own) for own in group.givens()]
    found = group.analysed(part("q", keys, group.answers(keys, [key / 2 for key in keys], ease)))
    assert not found.doubts and [slip.instead for slip in found.slips] == ["half of the key"]


def test_a_hard_question_with_scattered_answers_is_left_alone():
    group = Class(200)
    givens = group.givens()
    keys = [angle(**own) for own in givens]
    found = group.analysed(part("q", keys, group.noisy(keys, ease=-2), facts=givens))
    assert not found.doubts and not found.slips


def test_a_key_that_nobody_meets_is_doubted_even_without_agreement():
    group = Class(60)
    truths = [group.rng.uniform(100, 900) for _ in range(60)]
    (doubt,) = group.analysed(
        part("q", [group.rng.uniform(1, 9) for _ in truths], group.noisy(truths))
    ).doubts
    assert (doubt.level, doubt.instead) == ("possible", "")


def test_a_count_that_is_wrong_for_one_kind_of_sheet():
    group = Class(200)
    facts = [{"cams": group.rng.choice([0, 0, 0, 1])} for _ in range(200)]
    truths = [group.rng.randrange(4, 15) for _ in facts]
    keys = [truth - own["cams"] for truth, own in zip(truths, facts, strict=True)]
    answers = group.answers(truths, [truth + group.rng.choice([-2, 1, 2]) for truth in truths])
    (doubt,) = group.analysed(part("q", keys, answers, "integer", facts)).doubts
    assert doubt.level == "likely" and doubt.everyone.answered == sum(own["cams"] for own in facts)


def test_a_range_with_a_wrong_end():
    group = Class(100)
    givens = group.givens()
    truths = [((own["b"] - own["a"], own["b"] + own["a"]),) for own in givens]
    keys = [((own["b"] - own["a"], own["c"]),) for own in givens]
    item = part("q", keys, group.answers(truths, [()] * 100), "range", givens)
    assert [doubt.level for doubt in group.analysed(item).doubts] == ["likely"]


@pytest.mark.parametrize(
    ("mixed_up", "level"),
    [({"cam": "gear", "gear": "cam"}, "likely"), ({"cam": "gear"}, "possible"), ({}, None)],
)
def test_options_that_the_key_mixes_up(mixed_up, level):
    group = Class(240)
    truths = [group.rng.choice(OPTIONS) for _ in range(240)]
    errors = [group.rng.choice([one for one in OPTIONS if one != truth]) for truth in truths]
    keys = [mixed_up.get(truth, truth) for truth in truths]
    doubts = group.analysed(part("q", keys, group.answers(truths, errors), "choice", options=OPTIONS)).doubts
    assert [doubt.level for doubt in doubts] == ([level] if level else [])
    assert all(option in doubts[0].instead for option in mixed_up)


def test_five_students_can_raise_a_doubt_but_not_settle_it():
    keys = [110, 230, 370, 410, 590]
    (doubt,) = Class(5).analysed(part("q", keys, [2 * key for key in keys])).doubts
    assert (doubt.level, doubt.instead) == ("possible", "twice the key")


def test_absurd_answers_and_keys_of_zero_do_no_harm():
    group = Class(60)
    answers = [group.rng.choice([0, 1e99, -1e99, 1e-300, 5]) for _ in range(60)]
    found = group.analysed(part("q", [0, 1, -1] * 20, answers, facts=group.givens()))
    assert "likely" not in [doubt.level for doubt in found.doubts] and not found.likenesses
