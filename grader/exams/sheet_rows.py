"""A sheet's questions as the store keeps them: an outline, the keys, and the pages. Part of its format."""

import json
import zlib
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from grader.exams.sheets import Question, part_labels
from grader.exams.store import packed
from grader.problems.frozen import instance_from_data, keys_to_data, page_to_data


class Frozen(NamedTuple):
    outline: str
    keys: str
    pages: bytes


class Place(NamedTuple):
    """Where one part stands on a sheet, and what it is worth."""

    label: str  # as on this sheet
    slot: int
    slot_label: str  # as on a sheet whose questions are not shuffled
    template: str
    part: str
    points: Decimal


def freeze(questions: Sequence[Question]) -> Frozen:
    outline = "\n".join(
        packed([q.number, q.slot, q.instance.template, [[p.name, str(p.points)] for p in q.instance.parts]])
        for q in questions
    )
    keys = [[question.number, question.slot, keys_to_data(question.instance)] for question in questions]
    pages = [page_to_data(question.instance) for question in questions]
    return Frozen(outline, packed(keys), zlib.compress(packed(pages).encode(), 3))


def thaw(keys: str, pages: bytes | None = None) -> tuple[Question, ...]:
    rows = json.loads(keys)
    shown = json.loads(zlib.decompress(pages)) if pages else [None] * len(rows)
    return tuple(
        Question(number, slot, instance_from_data(data, page))
        for (number, slot, data), page in zip(rows, shown, strict=True)
    )


def places(outline: str) -> list[Place]:
    return [place for line in outline.split("\n") for place in _places_in(line)]


@lru_cache(maxsize=8192)
def _places_in(line: str) -> tuple[Place, ...]:
    number, slot, template, parts = json.loads(line)
    labels = zip(part_labels(number, len(parts)), part_labels(slot, len(parts)), parts, strict=True)
    return tuple(
        Place(own, slot, other, template, name, Decimal(worth)) for own, other, (name, worth) in labels
    )
