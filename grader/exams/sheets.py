"""One student's questions."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from string import ascii_lowercase

from grader.exams.students import Student
from grader.problems.instance import Instance, Part


@cache
def part_labels(number: int, parts: int) -> tuple[str, ...]:
    """What the student sees beside each answer box: `2` alone, or `1a`, `1b`, ..."""
    return (str(number),) if parts == 1 else tuple(f"{number}{letter}" for letter in ascii_lowercase[:parts])


def question_of(label: str) -> str:
    return label.rstrip(ascii_lowercase)


@dataclass(frozen=True, slots=True)
class Question:
    number: int  # as printed, from 1
    slot: int  # its place in the exam file, from 1, with a `pick` of four filling four places
    instance: Instance

    @property
    def labels(self) -> tuple[str, ...]:
        return part_labels(self.number, len(self.instance.parts))

    @property
    def labelled_parts(self) -> list[tuple[str, Part]]:
        return list(zip(self.labels, self.instance.parts, strict=True))


@dataclass(frozen=True, slots=True)
class Sheet:
    student: Student
    code: str  # unguessable, as printed: XXXX-XXXX-XXXX-XXXX
    questions: tuple[Question, ...]
    file_stem: str  # safe, and no other student's even on a case-blind file system

    @property
    def points(self) -> Decimal:
        return sum((question.instance.points for question in self.questions), Decimal(0))

    @property
    def has_follow_through(self) -> bool:
        return any(part.follow for question in self.questions for part in question.instance.parts)

    def labelled_parts(self) -> Iterator[tuple[str, Part]]:
        for question in self.questions:
            yield from question.labelled_parts
