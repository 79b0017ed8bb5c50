"""Running every check on one template."""

import re
from collections.abc import Iterable
from dataclasses import replace
from random import Random
from typing import get_args

from grader.base.errors import GraderError
from grader.problems.building import build_instance
from grader.problems.checking import guessing, keys, page
from grader.problems.checking.examples import wrong_examples
from grader.problems.checking.findings import Draw, Fault, Report
from grader.problems.checking.rounding import three_figures
from grader.problems.drawing import Setting, draw_givens
from grader.problems.notation import NOTATIONS
from grader.problems.schema import Difficulty
from grader.problems.source import TemplateSource
from grader.problems.template import Template

_ON_EACH_DRAW = (
    page.texts,
    page.options,
    page.figures,
    keys.sample_answers,
    keys.known_mistakes,
    keys.follow_through,
)
_ON_ALL_DRAWS = (three_figures, guessing.undetermined)
_MOST_FAILED_DRAWS = 3  # a `require` that cannot be met is slow to fail
_ONE_IN = 8  # draws is repeated in the other notations, and at each difficulty


def check_template(source: TemplateSource, draws: int) -> Report:
    """Draws with the seeds 1, 2, 3 and so on, so that a check always gives the same result."""
    try:
        template = Template(source)
    except GraderError as error:
        return unusable(source.id, error)
    run = _Run(template)
    run.note(wrong_examples(template))
    drawn = run.draw_each(range(1, draws + 1), "default")
    if _follows_notation(template):
        for notation in list(NOTATIONS)[1:]:
            run.draw_each(range(1, draws // _ONE_IN + 2), notation)
    if any(given.kind == "mechanism" and given.varies for given in template.givens.values()):
        for difficulty in get_args(Difficulty):
            run.draw_each(range(1, draws // _ONE_IN + 2), "default", difficulty)
    if drawn:
        for check in _ON_ALL_DRAWS:
            run.note(check(template, drawn))
    if len(drawn) == draws:
        more = range(draws + 1, guessing.ENOUGH_DRAWS + 1)
        suspect = guessing.looks_guessable(template, drawn)
        extra = run.draw_each(more[:10], "default") if suspect else []
        if suspect and guessing.looks_guessable(template, drawn + extra):
            extra += run.draw_each(more[10:], "default")
            if not run.failed_draws:
                run.note(guessing.guessable(template, drawn + extra))
    variants = len({guessing.look_of(draw.instance) for draw in drawn})
    return Report(source.id, len(drawn), variants, tuple(run.faults.values()))


def unusable(name: str, error: GraderError) -> Report:
    return Report(name, 0, 0, (Fault("template", error.where or name, error.what, error.remedy),))


def _follows_notation(template: Template) -> bool:
    """A notation also decides how a random mechanism's links are numbered."""
    has_mechanism = any(given.kind == "mechanism" for given in template.givens.values())
    return has_mechanism or re.search(r"\bnotation\b", template.file.text) is not None


class _Run:
    """Keeps the first fault that each check finds on each line."""

    def __init__(self, template: Template) -> None:
        self.template = template
        self.faults: dict[tuple[str, str], Fault] = {}
        self.failed_draws = 0

    def note(self, faults: Iterable[Fault]) -> None:
        for fault in faults:
            self.faults.setdefault((fault.check, fault.where), fault)

    def draw_each(self, seeds: range, notation: str, difficulty: Difficulty | None = None) -> list[Draw]:
        drawn = []
        for seed in map(str, seeds):
            if self.failed_draws >= _MOST_FAILED_DRAWS:
                break
            try:
                rng = Random(seed)
                scope = draw_givens(self.template, rng, Setting(NOTATIONS[notation], difficulty))
                draw = Draw(seed, notation, scope, build_instance(self.template, scope, rng))
                faults = [fault for check in _ON_EACH_DRAW for fault in check(self.template, draw)]
                drawn.append(draw)
            except GraderError as error:
                self.failed_draws += 1
                faults = [Fault("draw", error.where or self.template.file.name, error.what, error.remedy)]
            self.note(replace(fault, seed=seed, notation=notation, difficulty=difficulty) for fault in faults)
        return drawn
