"""Whether some students drew a harder question than others of the same ability."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from grader.marking.statistics.chance import shortfall
from grader.marking.statistics.kinds import kinds_of_sheet
from grader.marking.statistics.records import Item
from grader.marking.statistics.scores import Abilities

_FEWEST = 8  # students on each side
_SMALLEST_GAP = 0.15  # of the points
_RISK = 0.02  # of any such warning on an exam whose variants are all alike


@dataclass(frozen=True)
class HarderVariant:
    item: Item
    where: str  # to follow "sheets where"; empty if the item's template is harder than the rest of its pick
    students: int
    scored: float  # shares of the points
    expected: float  # for the same students on the other variants
    worth: float
    chance: float  # allowing for all the comparisons made


class _Comparison(NamedTuple):
    item: Item
    where: str
    shares: np.ndarray
    ability: np.ndarray
    members: np.ndarray
    worth: float


def harder_variants(
    items: Sequence[Item], abilities: Abilities, doubted: Collection[Item] = ()
) -> list[HarderVariant]:
    """The clearest case for each part and each picked template. A doubted key explains its own low marks."""
    clearest: dict[tuple[Item, bool], tuple[float, float, _Comparison]] = {}
    count = 0
    for one in _comparisons(items, abilities, doubted):
        count += 1
        if one.shares[one.members].mean() > one.shares[~one.members].mean() - _SMALLEST_GAP / 3:
            continue
        expected, chance = shortfall(one.shares, one.ability, one.members)
        about = one.item, bool(one.where)
        is_large = expected - one.shares[one.members].mean() >= _SMALLEST_GAP
        if is_large and (about not in clearest or chance < clearest[about][0]):
            clearest[about] = chance, expected, one
    found = [
        HarderVariant(item, where, int(own.sum()), float(shares[own].mean()), expected, worth, chance * count)
        for chance, expected, (item, where, shares, _, own, worth) in clearest.values()
        if chance * count < _RISK
    ]
    return sorted(found, key=lambda variant: (variant.scored - variant.expected) * variant.worth)


def _comparisons(
    items: Sequence[Item], abilities: Abilities, doubted: Collection[Item]
) -> Iterator[_Comparison]:
    for item in items:
        if item not in doubted and len(item.marked) >= 2 * _FEWEST:
            shares = np.clip([response.points / response.worth for response in item.marked], 0, 1)
            ability = abilities.apart_from(item)[[response.student for response in item.marked]]
            for words, members in kinds_of_sheet(item, item.marked, _FEWEST):
                if (~members).sum() >= _FEWEST:
                    yield _Comparison(item, words, shares, ability, members, item.marked[0].worth)
    unsound = {item.question for item in doubted}
    picks: dict[int, dict[tuple[str, int], list[Item]]] = defaultdict(lambda: defaultdict(list))
    for item in items:
        if item.marked and item.question not in unsound:
            picks[item.line][item.question].append(item)
    for questions in picks.values():
        if len(questions) > 1:
            yield from _picked(list(questions.values()), abilities)


def _picked(questions: Sequence[Sequence[Item]], abilities: Abilities) -> Iterator[_Comparison]:
    rows = []
    for number, parts in enumerate(questions):
        marks: dict[int, list[float]] = defaultdict(lambda: [0.0, 0.0])
        for response in (response for part in parts for response in part.marked):
            marks[response.student][0] += response.points
            marks[response.student][1] += response.worth
        elsewhere = abilities.apart_from(parts[0])
        rows += [(number, earned / worth, elsewhere[who], worth) for who, (earned, worth) in marks.items()]
    numbers, shares, ability, worths = np.array(rows).T
    for number, parts in enumerate(questions):
        members = numbers == number
        if min(members.sum(), (~members).sum()) >= _FEWEST:
            yield _Comparison(parts[0], "", shares.clip(0, 1), ability, members, float(worths[members].max()))
