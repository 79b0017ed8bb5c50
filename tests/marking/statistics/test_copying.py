"""Copied answers are traced to their sheet, and honest students are left alone."""

import pytest

from grader.marking.statistics import copying
from tests.marking.statistics.classes import Class, part


def _exam(size, seed=0, questions=4, variants=None):
    group = Class(size, seed)
    pools = [[group.rng.lognormvariate(5, 1.5) for _ in range(variants or size)] for _ in range(questions)]
    keys = [[pool[n % len(pool)] for n in range(size)] for pool in pools]
    return group, keys, [group.noisy(own) for own in keys]


def _parts(keys, answers):
    return [part(f"q{n}", *own) for n, own in enumerate(zip(keys, answers, strict=True))]


def _pairs(group, items):
    return [(one.student, one.source, not one.is_mutual) for one in group.analysed(*items).likenesses]


@pytest.mark.parametrize("size", [5, 40, 300])
def test_a_copier_is_listed_with_the_source_and_the_source_is_not(size):
    group, keys, answers = _exam(size)
    for own, key in zip(answers, keys, strict=True):
        own[1] = float(f"{key[1]:.4g}")
    answers[0][1] = 777.7  # the source's own mistake
    for own in answers:
        own[3] = own[1]
    assert _pairs(group, _parts(keys, answers)) == [(3, 1, True)]


def test_answers_to_the_sheet_of_someone_who_was_absent():
    group, keys, answers = _exam(40)
    for own, key in zip(answers, keys, strict=True):
        own[0] = float(f"{key[39]:.3g}")
    items = _parts(keys, answers)
    for item in items:
        item.unanswered.append(item.responses.pop()._replace(value=None, verdict="pending"))
    assert _pairs(group, items) == [(0, 39, True)]


def test_the_same_odd_wrong_answers_are_listed_once_and_without_a_source():
    group, keys, answers = _exam(60)
    for own, value in zip(answers, (12.34, 567.8, 91.01, 2345), strict=True):
        own[7] = own[8] = value
    assert _pairs(group, _parts(keys, answers)) == [(7, 8, False)]


@pytest.mark.parametrize("guesses", [(100, 20, 2, 500), (999, 999, 999, 999)])
def test_two_who_guess_alike_are_left_alone(guesses):
    group, keys, answers = _exam(60)
    for own, value in zip(answers, guesses, strict=True):
        own[7] = own[8] = value
    assert not _pairs(group, _parts(keys, answers))


def test_two_with_the_same_numbers_and_the_same_slips_are_left_alone():
    group, keys, answers = _exam(60, variants=30)
    for own, key in zip(answers, keys, strict=True):
        own[1] = own[31] = key[1] * 1.234
    assert not _pairs(group, _parts(keys, answers))


def test_a_named_slip_that_lands_on_another_sheets_keys_is_left_alone():
    group, keys, answers = _exam(60, questions=2)
    for own, key in zip(answers, keys, strict=True):
        own[2] = key[9]
    items = _parts(keys, answers)
    assert _pairs(group, items) == [(2, 9, True)]
    for item in items:
        item.responses[2] = item.responses[2]._replace(mistake="Half.", foreseen=("Half.",))
    assert not _pairs(group, items)


@pytest.mark.parametrize("possible", [40, 400])
def test_honest_classes_reach_a_chance_no_more_often_than_it_says(possible, monkeypatch):
    """The hardest case: each wrong answer is the key of a possible sheet, as after misreading a given."""
    monkeypatch.setattr(copying, "_LEAST_RISK", 0.2)
    listed = 0
    for seed in range(50):
        group = Class(30, seed)
        pools = [[float(f"{group.rng.uniform(100, 999):.4g}") for _ in range(possible)] for _ in range(6)]
        keys = [group.rng.choices(pool, k=30) for pool in pools]
        answers = [
            group.answers(own, group.rng.choices(pool, k=30), 0)
            for own, pool in zip(keys, pools, strict=True)
        ]
        listed += bool(copying.likenesses(_parts(keys, answers), {}))
    assert listed <= 0.2 * 50


def test_each_student_is_compared_with_a_few_sheets_however_large_the_class(monkeypatch):
    compared, evidence = [], copying._evidence
    monkeypatch.setattr(copying, "_evidence", lambda *given: compared.append(1) or evidence(*given))
    _, keys, answers = _exam(3000)
    for own, key in zip(answers, keys, strict=True):
        own[5] = key[2500]
    assert [(one.student, one.source) for one in copying.likenesses(_parts(keys, answers), {})] == [(5, 2500)]
    assert 0 < len(compared) < 4 * 3000
