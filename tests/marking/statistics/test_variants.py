"""Harder variants are found, allowing for ability."""

import pytest

from tests.marking.statistics.classes import Class, part


def _question(group, kinds, eases):
    answers = group.answers([1] * len(kinds), [None] * len(kinds), eases)
    return part("q", [1] * len(kinds), answers, "integer", [{"kind": kind} for kind in kinds])


def test_one_kind_of_sheet_was_harder():
    group, kinds = Class(300), ["cam", "gear", "pin"] * 100
    (found,) = group.analysed(_question(group, kinds, [-0.3, 1.5, 1.5] * 100)).variants
    assert (found.where, found.students) == ("kind is “cam”", 100)
    assert found.expected - found.scored == pytest.approx(0.33, abs=0.12)


def test_a_kind_that_fell_to_weaker_students_was_not_harder():
    group = Class(300)
    kinds = ["cam" if ability + group.rng.gauss(0, 2) < 0 else "pin" for ability in group.abilities]
    assert not group.analysed(_question(group, kinds, 0.5)).variants


@pytest.mark.parametrize("seed", range(5))
def test_the_worst_of_twenty_equal_kinds_is_not_reported(seed):
    group = Class(300, seed)
    assert not group.analysed(_question(group, [f"k{n % 20}" for n in range(300)], 0.5)).variants


def test_one_template_of_a_pick_was_harder():
    group = Class(300)
    picks = [
        part(name, [1] * 300, group.answers([1] * 300, [None] * 300, ease), "integer")
        for name, ease in (("first", 1.5), ("second", -0.5), ("third", 1.5))
    ]
    for number, item in enumerate(picks):
        item.line, item.responses = 1, item.responses[number::3]
    assert [(one.item.template, one.where) for one in group.analysed(*picks).variants] == [("second", "")]
