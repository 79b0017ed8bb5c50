"""Drawing givens that meet a template's conditions."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from random import Random
from typing import Any

from grader.base import limits
from grader.base.errors import GraderError, MechanismError, TemplateError, suggest
from grader.mechanics.model import Mechanism, renumbered
from grader.problems.budget import OverBudget, budget, spend
from grader.problems.formulas import Formula
from grader.problems.givens import EmptyRange
from grader.problems.notation import NOTATIONS, Notation
from grader.problems.schema import Difficulty
from grader.problems.scope import Scope
from grader.problems.template import Template

_TRIES = 10_000
_TRIES_WITH_SET_VALUES = 500
_STEPS_FOR_ALL_TRIES = 10 * limits.EXPRESSION_STEPS


@dataclass(frozen=True)
class Setting:
    """What an exam or a command decides about a draw."""

    notation: Notation = NOTATIONS["default"]
    difficulty: Difficulty | None = None
    fixed: Mapping[str, Any] = field(default_factory=dict)  # givens that are set, not drawn


def draw_givens(template: Template, rng: Random, setting: Setting) -> Scope:
    """Set values may break `require`; then the draw that meets most of it is taken."""
    check_fixed(template, setting.fixed)
    if setting.difficulty and any(given.kind == "mechanism" for given in template.givens.values()):
        setting = replace(setting, difficulty=_nearest_possible(template, setting.difficulty))
    found = _search(template, rng, setting)
    if isinstance(found, GraderError):
        raise found
    return found


@lru_cache(maxsize=256)
def _nearest_possible(template: Template, difficulty: Difficulty) -> Difficulty:
    """A template's conditions may rule out one difficulty's mechanisms. Then everyone gets the next."""
    levels: tuple[Difficulty, ...] = (difficulty, "medium", "easy", "hard")
    for level in dict.fromkeys(levels):
        with suppress(GraderError):  # a fault in the template is for the real draw to report
            if isinstance(_search(template, Random(0), Setting(difficulty=level)), GraderError):
                continue
        return level
    return difficulty


def _search(template: Template, rng: Random, setting: Setting) -> Scope | GraderError:
    free = {name for name, given in template.givens.items() if given.varies and name not in setting.fixed}
    conditions = [
        c for c in template.conditions if not setting.fixed or template.givens_behind(c.names) & free
    ]
    if template.evenly and template.spec.evenly and not setting.fixed:
        conditions.append(_equal_to(template.evenly, rng.choice(template.spec.evenly.among)))
    tries = 1 if not free else _TRIES_WITH_SET_VALUES if setting.fixed else _TRIES
    search = _Search(template, setting, conditions)
    with budget(_STEPS_FOR_ALL_TRIES):
        try:
            for _ in range(tries):
                if scope := search.attempt(rng):
                    return scope
        except OverBudget:
            if not search.failures and not search.impossible:
                raise
    if search.nearest:
        return search.nearest[1]
    return search.failure()


def check_fixed(template: Template, fixed: Mapping[str, Any]) -> None:
    for name, value in fixed.items():
        if name not in template.givens:
            remedy = suggest(name, template.givens)
            raise GraderError(f"{template.id} has no given called '{name}'", remedy)
        kind = template.givens[name].kind
        if kind == "number" and (type(value) not in (int, float) or not abs(value) < 1e300):
            unit = template.givens[name].unit
            raise GraderError(
                f"'{name}' cannot be {value!r}", f"Give a number{f', in {unit}' if unit else ''}."
            )
        if kind == "mechanism" and not isinstance(value, Mechanism):
            raise GraderError(f"'{name}' cannot be {value!r}", "Name a mechanism file.")


def _equal_to(formula: Formula, target: Any) -> Formula:
    source = f"{formula.source} == {target!r}"
    return Formula(lambda value_of: formula(value_of) == target, formula.file, formula.place, source=source)


class _Search:
    """Tries draws, and remembers what stood in their way."""

    def __init__(self, template: Template, setting: Setting, conditions: list[Formula]) -> None:
        self.template, self.setting, self.conditions = template, setting, conditions
        self.failures: Counter[int] = Counter()
        self.impossible: GraderError | None = None
        self.impossible_at = -1
        self.nearest: tuple[int, Scope] | None = None

    def attempt(self, rng: Random) -> Scope | None:
        spend(1 + len(self.template.givens) + len(self.conditions))
        met = 0
        try:
            scope = self._drawn(rng)
            while met < len(self.conditions) and self._holds(self.conditions[met], scope):
                met += 1
            if met < len(self.conditions):
                self.failures[met] += 1
                if not self.setting.fixed or (self.nearest and self.nearest[0] >= met):
                    return None
            scope.work_out_everything()
        except (MechanismError, EmptyRange) as error:
            if met > self.impossible_at:
                self.impossible, self.impossible_at = error, met
            return None
        self.nearest = (met, scope)
        return scope if met == len(self.conditions) else None

    def _holds(self, condition: Formula, scope: Scope) -> bool:
        outcome = condition(scope)
        if isinstance(outcome, str):
            raise TemplateError(
                "this is a text, not a condition", "Leave out the inner quotes.", condition.where
            )
        return bool(outcome)

    def _drawn(self, rng: Random) -> Scope:
        setting = self.setting
        scope = Scope(self.template, setting.notation)
        for name, given in self.template.givens.items():
            value = (
                setting.fixed[name] if name in setting.fixed else given.draw(rng, scope, setting.difficulty)
            )
            if given.kind == "mechanism" and given.varies and not setting.notation.counts_frame:
                value = renumbered(value, frame=0)
            scope.given[name] = value
        return scope

    def failure(self) -> GraderError:
        furthest = max(self.failures, default=-1)
        if self.impossible and (self.setting.fixed or self.impossible_at >= furthest):
            return self.impossible
        condition = self.conditions[furthest]
        others = " together with the conditions above it" if len(self.failures) > 1 else ""
        return TemplateError(
            f"no draw in {self.failures.total():,} met '{condition.source}'{others}",
            "Widen the givens' ranges, or loosen the condition.",
            condition.where,
        )
