"""From givens to an instance: text, figures, key and solution, all from the same values."""

from collections.abc import Mapping
from dataclasses import is_dataclass
from random import Random
from typing import Any

from grader.base.errors import GraderError
from grader.figures.figure import Figure
from grader.mechanics.model import Mechanism
from grader.problems.budget import budget
from grader.problems.drawing import Setting, draw_givens
from grader.problems.formulas import Formula, blaming
from grader.problems.instance import Instance
from grader.problems.notation import Notation
from grader.problems.scope import Scope
from grader.problems.template import Template


def draw_instance(template: Template, seed: str, setting: Setting | None = None) -> Instance:
    """The same template, seed and setting always give the same instance."""
    rng = Random(seed)
    return build_instance(template, draw_givens(template, rng, setting or Setting()), rng)


def draw_subject(template: Template, seed: str, setting: Setting | None = None) -> Any:
    """What the figure of that same draw shows: its mechanism or engine result, where it has one."""
    scope = draw_givens(template, Random(seed), setting or Setting())
    with budget():
        subject = template.figure(scope) if template.figure else None
        if subject is None or not isinstance(subject, Figure):
            return subject
        used = sorted(template.figure.names) if template.figure else []
        return next((value for value in map(scope, used) if is_dataclass(value)), None)


def solve_again(template: Template, issued: Instance, notation: Notation) -> Instance:
    """The instance that `template` makes of an issued instance's givens and order of options."""
    if set(template.givens) != set(issued.given):
        raise GraderError(
            f"its givens are {', '.join(template.givens) or 'none'}, "
            f"but the sheets have {', '.join(issued.given) or 'none'}"
        )
    given = dict(issued.given)
    for name in given:
        if template.givens[name].kind == "mechanism":
            from grader.mechanics.mechanism_file import mechanism_from_data

            given[name] = mechanism_from_data(given[name])
    return build_instance(template, Scope(template, notation, given), Random(0), issued)


def build_instance(template: Template, scope: Scope, rng: Random, issued: Instance | None = None) -> Instance:
    """`rng` deals the options, unless `issued` has dealt them."""
    printed = {part.name: part.key for part in issued.parts} if issued else {}
    with budget():
        subject = template.figure(scope) if template.figure else None
        figure = _figure(template.figure, subject, solution=False)
        if template.solution_figure:
            solved = _figure(template.solution_figure, template.solution_figure(scope), solution=True)
        else:
            solved = None if isinstance(subject, Figure) else _figure(template.figure, subject, solution=True)
        return Instance(
            template=template.id,
            title=template.spec.title,
            given={name: _as_data(value) for name, value in scope.given.items()},
            text=template.text(scope),
            parts=tuple(part.make(scope, rng, printed.get(part.name)) for part in template.parts),
            solution=template.solution(scope),
            figure=figure,
            solution_figure=solved,
            mechanism=_as_data(_mechanism_of(template, scope, subject)),
            room=template.spec.room,
        )


def _figure(formula: Formula | None, subject: Any, solution: bool) -> Figure | None:
    if formula is None or subject is None or isinstance(subject, Figure):
        return subject
    from grader.figures.for_templates import figure_of

    with blaming(formula.file, formula.place):
        return figure_of(subject, solution=solution)


def _mechanism_of(template: Template, scope: Scope, subject: Any) -> Mechanism | None:
    """The figure's mechanism, or else the first among the givens and the values that the figure uses."""
    used = sorted(template.figure.names) if template.figure else []
    candidates = [subject, *scope.given.values(), *map(scope, used)]
    return next((value for value in candidates if isinstance(value, Mechanism)), None)


def _as_data(value: Any) -> Any:
    if not isinstance(value, Mechanism):
        return value
    from grader.mechanics.mechanism_file import mechanism_to_data

    data: Mapping[str, Any] = mechanism_to_data(value)
    return data
