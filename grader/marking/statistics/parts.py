"""How each part did: difficulty, discrimination, the options chosen and the mistakes made."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from grader.marking.statistics.records import Item, gist
from grader.marking.statistics.scores import correlation


@dataclass(frozen=True)
class OptionUse:
    """An option may be the key on some sheets and a distractor on others."""

    option: str
    as_key: int  # sheets
    found: int  # of those, the students who chose it
    as_distractor: int
    misled: int


@dataclass(frozen=True)
class MistakeCount:
    item: Item
    say: str
    students: int


@dataclass(frozen=True)
class PartStatistics:
    item: Item
    verdicts: Mapping[str, int]
    difficulty: float | None  # the mean share of the points: high is easy
    discrimination: float | None  # the correlation with the other questions
    options: tuple[OptionUse, ...]

    @property
    def misled(self) -> int:
        return sum(use.misled for use in self.options)


def part_statistics(item: Item, ability: np.ndarray) -> PartStatistics:
    shares = np.array([response.points / response.worth for response in item.marked])
    return PartStatistics(
        item,
        Counter(response.verdict for response in item.responses),
        float(shares.mean()) if len(shares) else None,
        correlation(shares, ability[[response.student for response in item.marked]]),
        option_use(item),
    )


def option_use(item: Item) -> tuple[OptionUse, ...]:
    if item.type not in ("choice", "multi"):
        return ()
    counts: dict[str, list[int]] = defaultdict(lambda: [0, 0, 0, 0])
    for response in item.marked:
        right, chosen = response.key, response.value or ()
        if item.type == "choice":
            right, chosen = (response.key,), (response.value,)
        for option in response.options:
            start = 0 if option in right else 2
            counts[option][start] += 1
            counts[option][start + 1] += option in chosen
    uses = [OptionUse(option, *own) for option, own in counts.items()]
    return tuple(sorted(uses, key=lambda use: (use.as_distractor > 0, -use.misled, use.option)))


def named_mistakes(items: Sequence[Item]) -> list[MistakeCount]:
    """The commonest first, each in its commonest wording."""
    found = []
    for item in items:
        wordings: dict[str, Counter[str]] = defaultdict(Counter)
        for response in item.marked:
            if response.mistake:
                wordings[gist(response.mistake)][response.mistake] += 1
        found += [MistakeCount(item, own.most_common(1)[0][0], own.total()) for own in wordings.values()]
    return sorted(found, key=lambda mistake: -mistake.students)
