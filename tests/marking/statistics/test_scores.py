"""The textbook statistics, against worked examples and second methods."""

import math
import statistics
from random import Random

import numpy as np
import pytest

from grader.marking.statistics.chance import shortfall, sign_test
from grader.marking.statistics.parts import named_mistakes, option_use, part_statistics
from grader.marking.statistics.records import Script
from grader.marking.statistics.scores import Abilities, cronbach, distribution, reliability
from tests.marking.statistics.classes import Class, part


def test_the_distribution_of_five_scores():
    scripts = [Script("", "", points, 10) for points in (-1, 3, 5, 8, 10)] + [Script("absent", "")]
    found = distribution(scripts)
    assert (found.mean, found.median, found.quartiles) == (50, 50, (30, 80))
    assert found.deviation == pytest.approx(math.sqrt((3600 + 400 + 0 + 900 + 2500) / 4))
    assert found.counts == (1, 0, 0, 1, 0, 1, 0, 0, 1, 1)


def test_alpha_of_a_worked_example():
    # Shares right of 3/4, 1/2 and 1/4, and totals of variance 5/4: KR-20 is 3/2 × (1 − (10/16) / (5/4)).
    rows = [[1, 1, 1], [1, 1, 0], [1, 0, 0], [0, 0, 0]] * 3
    assert cronbach(np.array(rows, dtype=float)).alpha == pytest.approx(0.75)


def test_alpha_agrees_with_hoyts_analysis_of_variance():
    group = Class(80)
    marks = np.array([[own.points for own in item.responses] for item in group.others], dtype=float).T
    students, questions = marks.mean(axis=1, keepdims=True), marks.mean(axis=0)
    between = 12 * ((students - marks.mean()) ** 2).sum() / 79
    residual = ((marks - students - questions + marks.mean()) ** 2).sum() / (79 * 11)
    assert reliability(group.others, 80).alpha == pytest.approx(1 - residual / between)


def test_discrimination_is_the_point_biserial_with_the_other_questions():
    first, *rest = items = Class(60).others
    totals = [sum(item.responses[student].points for item in rest) for student in range(60)]
    right, wrong = (
        [t for t, own in zip(totals, first.responses, strict=True) if own.on_key == on] for on in (1, 0)
    )
    gap = (statistics.mean(right) - statistics.mean(wrong)) / statistics.pstdev(totals)
    found = part_statistics(first, Abilities(items, 60).apart_from(first))
    assert found.difficulty == pytest.approx(len(right) / 60)
    assert found.discrimination == pytest.approx(gap * math.sqrt(len(right) * len(wrong)) / 60)


def test_options_are_counted_apart_where_right_and_where_wrong():
    item = part("q", ["pin", "pin", "cam"], ["pin", "cam", None], "choice", options=("cam", "gear", "pin"))
    counts = {use.option: (use.as_key, use.found, use.as_distractor, use.misled) for use in option_use(item)}
    assert counts == {"pin": (2, 1, 1, 0), "cam": (1, 0, 2, 1), "gear": (0, 0, 3, 0)}


def test_a_mistake_worded_with_each_sheets_numbers_is_one_mistake():
    item = part("q", [1, 1, 1], [2, 2, 2])
    says = ["You used 12.5 mm.", "You used 40 mm.", "That is half."]
    item.responses = [own._replace(mistake=say) for own, say in zip(item.responses, says, strict=True)]
    assert [one.students for one in named_mistakes([item])] == [2, 1]


def test_the_sign_test_counts_coin_tosses():
    assert sign_test(8, 2) == pytest.approx((45 + 10 + 1) / 1024)


def test_with_equal_abilities_a_shortfall_is_the_g_test():
    shares = np.array([1] * 660 + [0] * 340 + [1] * 1400 + [0] * 600, dtype=float)
    g = 2 * sum(
        seen * math.log(seen / due)
        for seen, due in ((660, 2060 / 3), (340, 940 / 3), (1400, 4120 / 3), (600, 1880 / 3))
    )
    expected, chance = shortfall(shares, np.zeros(3000), np.arange(3000) < 1000)
    assert expected == pytest.approx(0.7, abs=1e-3)
    assert chance == pytest.approx(statistics.NormalDist().cdf(-math.sqrt(g)), rel=0.01)


def test_a_weaker_group_on_an_equal_question_falls_short_only_as_often_as_chance_says():
    rng, ability = Random(0), np.linspace(-2, 2, 120)
    group = (np.arange(120) < 70) & (np.arange(120) % 2 == 0)
    draws = (np.array([rng.random() < 1 / (1 + math.exp(-own)) for own in ability]) * 1.0 for _ in range(400))
    assert 8 <= sum(shortfall(shares, ability, group)[1] < 0.05 for shares in draws) <= 35
