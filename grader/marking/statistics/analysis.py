"""Everything that the report says of a class."""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.base.workers import Progress, no_progress
from grader.marking.statistics.parts import MistakeCount, PartStatistics, named_mistakes, part_statistics
from grader.marking.statistics.records import Item, Remark, Script
from grader.marking.statistics.scores import Abilities, Distribution, Reliability, distribution, reliability


@dataclass(frozen=True)
class Analysis:
    scripts: Sequence[Script]
    scores: Distribution | None
    reliability: Reliability | None
    parts: Sequence[PartStatistics]
    mistakes: Sequence[MistakeCount]
    remarks: Sequence[Remark]

    @property
    def submitted(self) -> list[Script]:
        return [script for script in self.scripts if script.points is not None]


def analyse(
    scripts: Sequence[Script],
    items: Sequence[Item],
    remarks: Sequence[Remark] = (),
    progress: Progress = no_progress,
) -> Analysis:
    items = [item for item in items if item.responses]
    abilities = Abilities(items, len(scripts))
    parts = [part_statistics(item, abilities.apart_from(item)) for item in items]
    return Analysis(
        scripts,
        distribution(scripts),
        reliability(items, len(scripts)),
        parts,
        named_mistakes(items),
        remarks,
    )
