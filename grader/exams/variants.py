"""An export's variants: drawing them, the codes that an LMS shows, and sheets composed from them."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import astuple, dataclass, replace
from decimal import Decimal
from functools import lru_cache, partial
from random import Random

from grader.exams.dealing import deal
from grader.exams.folder import ExamFolder
from grader.exams.issuing import store_sheet
from grader.exams.plan import Line, Plan
from grader.exams.sheet_rows import freeze
from grader.exams.sheets import Question
from grader.problems.instance import Instance

_PREFIX = "variant-"


@dataclass(frozen=True)
class Exported:
    """One question in the LMS's bank. The store keeps these fields in this order."""

    code: str  # printed in its text
    number: int  # the quiz's question that it is a variant of, from 1
    variant: int
    slot: int
    part: str  # the only part that it asks; empty if it asks them all
    points: str
    shapes: Mapping[str, int]  # by part: a range's rows of boxes, or the power of ten that a number is in

    def asked_of(self, whole: Instance) -> Instance:
        if not self.part:
            return whole
        only = next(part for part in whole.parts if part.name == self.part)
        return replace(whole, parts=(replace(only, points=Decimal(self.points)),))


def variant_id(number: int) -> str:
    return f"{_PREFIX}{number}"


def slot_lines(plan: Plan, seed: str) -> list[Line]:
    """A line for each slot. An LMS draws each alone, so the slots of a `pick` share out its templates."""
    rng = Random(json.dumps([seed, "shares"]))
    slots = [line for line in plan.lines for _ in range(line.count)]
    pools = [rng.sample(line.templates, len(line.templates)) for line in slots]
    owners: dict[str, int] = {}

    def seat(slot: int, tried: set[str]) -> bool:
        for name in sorted(pools[slot], key=owners.__contains__):
            if name not in tried:
                tried.add(name)
                if name not in owners or seat(owners[name], tried):
                    owners[name] = slot
                    return True
        return False

    for slot in sorted(range(len(slots)), key=lambda slot: len(pools[slot])):
        seat(slot, set())
    shares = [[name for name in pool if owners.get(name) == slot] for slot, pool in enumerate(pools)]
    for name in dict.fromkeys(name for pool in pools for name in pool if name not in owners):
        min((share for share, pool in zip(shares, pools, strict=True) if name in pool), key=len).append(name)
    for share, pool, line in zip(shares, pools, slots, strict=True):
        if not share:  # the exam has more slots than templates, and a printed sheet would repeat one too
            held = [own[0] for own, other in zip(shares, slots, strict=True) if own and other is line]
            share.append(next(name for name in pool if name not in held))
    return [replace(line, templates=tuple(share), count=1) for line, share in zip(slots, shares, strict=True)]


def deal_variant(plan: Plan, seed: str, variant: str) -> tuple[Question, ...]:
    """In the exam file's order. Each slot's templates take turns."""
    turn = int(variant.removeprefix(_PREFIX)) - 1
    lines = tuple(
        replace(line, templates=(line.templates[turn % len(line.templates)],))
        for line in slot_lines(plan, seed)
    )
    return deal(
        replace(plan, lines=lines, exam=plan.exam.model_copy(update={"shuffle": False})), seed, variant
    )


def catalogue(folder: ExamFolder) -> dict[str, Exported]:
    """Every question ever exported from this folder, by its code."""
    return {row[0]: Exported(*row) for row in folder.store.setting("exported", [])}


def add_to_catalogue(folder: ExamFolder, questions: Iterable[Exported]) -> None:
    with folder.store.writing():
        known = catalogue(folder) | {question.code: question for question in questions}
        folder.store.set("exported", [astuple(question) for question in known.values()])


class Composer:
    """Puts together the sheet that an LMS dealt to a student."""

    def __init__(self, folder: ExamFolder) -> None:
        self._folder = folder
        self._variant = lru_cache(maxsize=None)(partial(_questions_of, folder))

    def question(self, exported: Exported) -> Question:
        whole = self._variant(exported.variant)[exported.slot - 1].instance
        return Question(exported.number, exported.number, exported.asked_of(whole))

    def sheet_for(self, student: str, dealt: Sequence[Exported]) -> int:
        """Inside `writing`. The same questions give the same sheet, so a download can be read twice."""
        made_of = " ".join(question.code for question in dealt)
        query = "SELECT id FROM sheets WHERE student = ? AND made_of = ?"
        if stored := self._folder.store.value(query, student, made_of):
            return int(stored)
        frozen = freeze([self.question(question) for question in dealt])
        return store_sheet(self._folder, student, frozen, made_of=made_of)


def _questions_of(folder: ExamFolder, variant: int) -> tuple[Question, ...]:
    issued = folder.issued_to(variant_id(variant))
    assert issued is not None
    return folder.sheet(issued.id).questions
