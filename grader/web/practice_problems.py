"""Drawing practice problems from the shipped bank, and keeping a served exam's own questions out of them."""

import json
import threading
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from flask import current_app

from grader.figures.figure import Animation
from grader.marking import Rubric, parse_rubric, rubric_text
from grader.problems.bank import Bank, Listing
from grader.problems.building import draw_instance, draw_subject
from grader.problems.drawing import Setting
from grader.problems.instance import Instance
from grader.problems.notation import NOTATIONS
from grader.problems.template import Template, compiled
from grader.web.site import site


class Problem(NamedTuple):
    template: str
    token: str

    @property
    def seed(self) -> str:
        """An exam's seeds are JSON lists, so this is never one of them."""
        return f"practice {self.token}"


@dataclass
class _Dealt:
    """Sheets are only ever added, and their givens never change, so only new ones need reading."""

    questions: set[int] = field(default_factory=set)
    last_sheet: int = 0
    lock: threading.Lock = field(default_factory=threading.Lock)


@cache
def listings() -> dict[str, Listing]:
    return {listing.id: listing for listing in Bank().listings()}


@cache
def rubric() -> Rubric:
    return parse_rubric(rubric_text("standard", Path()), "standard")


def draw(problem: Problem) -> Instance:
    exam = site().exam
    return _draw(problem, exam.exam.notation if exam else "default")


@lru_cache(maxsize=32)
def motion_of(problem: Problem) -> Animation | None:
    from grader.figures.for_templates import animate

    return animate(draw_subject(_template(problem.template), problem.seed))


def is_on_a_sheet(instance: Instance) -> bool:
    """Chance can draw what somebody was dealt, and a question without givens is the same for everyone."""
    folder = site().exam
    if folder is None:
        return False
    dealt = current_app.extensions.setdefault("dealt", _Dealt())
    with dealt.lock:
        for sheet in sorted(issued.id for issued in folder.issued_after(dealt.last_sheet)):
            for question in folder.sheet(sheet).questions:
                dealt.questions.update(_identities(question.instance))
            dealt.last_sheet = sheet
    return not dealt.questions.isdisjoint(_identities(instance))


def _identities(instance: Instance) -> tuple[int, int]:
    """Its givens, and its words with its figure. Not its id: an exam may have a copy under another name."""
    given = json.dumps(instance.given, sort_keys=True, default=str)
    asked = instance.text, instance.figure and instance.figure.svg, *(part.ask for part in instance.parts)
    return hash((instance.title, given)), hash(asked)


@cache
def _template(name: str) -> Template:
    return compiled(Bank().source(name))


@lru_cache(maxsize=512)
def _draw(problem: Problem, notation: str) -> Instance:
    return draw_instance(_template(problem.template), problem.seed, Setting(NOTATIONS[notation]))
