"""Everything that the report says of a class."""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.base.workers import Progress, no_progress
from grader.marking.statistics.copying import Likeness, likenesses
from grader.marking.statistics.keys import KeyDoubt, key_doubt, only_follows
from grader.marking.statistics.parts import MistakeCount, PartStatistics, named_mistakes, part_statistics
from grader.marking.statistics.records import Item, Remark, Script
from grader.marking.statistics.scores import Abilities, Distribution, Reliability, distribution, reliability
from grader.marking.statistics.variants import HarderVariant, harder_variants


@dataclass(frozen=True)
class Analysis:
    scripts: Sequence[Script]
    scores: Distribution | None
    reliability: Reliability | None
    parts: Sequence[PartStatistics]
    mistakes: Sequence[MistakeCount]
    remarks: Sequence[Remark]
    doubts: Sequence[KeyDoubt]  # keys that look wrong, the gravest first
    slips: Sequence[KeyDoubt]  # popular wrong answers to questions that look sound
    variants: Sequence[HarderVariant]
    likenesses: Sequence[Likeness]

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
    parts = []
    rivalled: list[KeyDoubt] = []
    for done, item in enumerate(items, 1):
        ability = abilities.apart_from(item)
        parts.append(part_statistics(item, ability))
        if (doubt := key_doubt(item, ability)) and not only_follows(doubt, rivalled):
            rivalled.append(doubt)
        progress("Checking keys", done, len(items))
    doubts = sorted((one for one in rivalled if one.level != "slip"), key=lambda one: one.level != "likely")
    explained = {one.item: {own.student for own in one.agreeing} for one in rivalled if one.instead}
    return Analysis(
        scripts,
        distribution(scripts),
        reliability(items, len(scripts)),
        parts,
        named_mistakes(items),
        remarks,
        doubts,
        [one for one in rivalled if one.level == "slip"],
        harder_variants(items, abilities, {doubt.item for doubt in doubts}),
        likenesses(items, explained, progress),
    )
