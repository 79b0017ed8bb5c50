"""Would a student who works rightly, but to three figures, be marked right?"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import median
from typing import Any

from jinja2 import nodes
from jinja2.visitor import NodeTransformer

from grader.answers import Key, accepts
from grader.answers.closeness import allowance, within
from grader.answers.rules import STANDARD
from grader.base.errors import GraderError
from grader.problems.budget import budget
from grader.problems.checking.findings import Draw, Fault, in_words
from grader.problems.instance import Part
from grader.problems.printing import sig
from grader.problems.sandbox import Expression
from grader.problems.scope import Scope
from grader.problems.syntax import parse_expression
from grader.problems.template import Template

_SLOT = "_rounded"
_MOST_STEPS = 40  # in one part's working
# One rounding can itself cost half of a 1 % tolerance, so a rare, narrow miss is no fault of the template.
_FAR = 2  # tolerances
_OFTEN, _FEWEST = 0.15, 6  # as a share of the draws, and as a count


@dataclass(frozen=True)
class _Step:
    """A value that a student would write down: a whole `let`, or one term of a sum or difference."""

    let: str | None  # None within the answer's own expression
    value: Expression
    rest: Expression  # the `let` or the answer, with that value left open


def three_figures(template: Template, draws: Sequence[Draw]) -> Iterator[Fault]:
    for index, part in enumerate(template.parts):
        if part.spec.type in ("number", "range"):
            fault = _too_tight(template, index, draws)
            if part.spec.type == "number":
                fault = fault or _near_zero(template, index, draws) or _cancels(template, index, draws)
            if fault:
                yield fault


def _fault(template: Template, index: int, draw: Draw, what: str, remedy: str) -> Fault:
    part = template.parts[index]
    where = template.file.where(("parts", part.name, "tolerance" if part.spec.tolerance else "answer"))
    return Fault("three-figures", where, what, remedy, draw.seed)


def _rounded(value: Any) -> Any:
    return [_rounded(one) for one in value] if isinstance(value, list) else value and float(sig(value, 3))


def _is_long(value: Any) -> bool:
    """Nobody rounds a value that is exact in four figures."""
    return type(value) in (int, float) and f"{value:.11g}" != f"{float(f'{value:.4g}'):.11g}"


def _too_tight(template: Template, index: int, draws: Sequence[Draw]) -> Fault | None:
    for draw in draws:
        part = draw.instance.parts[index]
        if not accepts(part.key, rounded := _rounded(part.key.value)):
            what = (
                f"the key of '{part.name}' is {in_words(part.key, part.key.value)}, and rounded to three "
                f"figures, {in_words(part.key, rounded)}, it is marked wrong"
            )
            return _fault(template, index, draw, what, "Allow a relative tolerance of 0.005 or more.")
    return None


def _near_zero(template: Template, index: int, draws: Sequence[Draw]) -> Fault | None:
    tolerance = template.parts[index].spec.tolerance
    values = [draw.instance.parts[index].key.value for draw in draws]
    if (tolerance and tolerance.absolute) or not any(values):
        return None
    small = 0.01 * median(map(abs, values)) if min(values) < 0 < max(values) else 0
    for draw, value in zip(draws, values, strict=True):
        if value == 0 or (abs(value) < small and _is_long(value)):
            name = template.parts[index].name
            what = (
                f"the key of '{name}' can be {value:.3g}, where a relative tolerance allows next to nothing"
            )
            remedy = "Add an absolute tolerance, or keep the key away from zero under 'require'."
            return _fault(template, index, draw, what, remedy)
    return None


def _cancels(template: Template, index: int, draws: Sequence[Draw]) -> Fault | None:
    steps, misses = _steps(template, index), 0
    for draw in draws:
        part = draw.instance.parts[index]
        key = part.key
        outcomes = [found for step in steps if (found := _outcome(template, index, draw, step))]
        missed = [found for found in outcomes if not _within(key, found[2], 1)]
        misses += bool(missed)
        if missed and misses < max(_FEWEST, _OFTEN * len(draws)):
            missed = [found for found in missed if not _within(key, found[2], _FAR)]
        for step, value, answer in missed:
            what = (
                f"rounding {value:.7g}{f' in {step.let!r}' if step.let else ''} to three figures turns the "
                f"answer to '{part.name}' from {key.value:.4g} into {answer:.4g}, which is marked wrong"
            )
            remedy = "Avoid small differences of large values under 'require', or widen the tolerance."
            return _fault(template, index, draw, what, remedy)
    return None


def _within(key: Key, value: float, tolerances: float) -> bool:
    return within(value, key.value, tolerances * allowance(key.value, key, STANDARD), key.period)


def _outcome(template: Template, index: int, draw: Draw, step: _Step) -> tuple[_Step, float, float] | None:
    """The step's value, and the answer once that value is rounded."""
    try:
        with budget():
            value = step.value.evaluate(draw.scope)
            if not _is_long(value) or _is_followed(draw, draw.instance.parts[index], value):
                return None
            answer = step.rest.evaluate(lambda name: _rounded(value) if name == _SLOT else draw.scope(name))
            if step.let:
                changed = Scope(template, draw.scope("notation"), {**draw.scope.given, step.let: answer})
                answer = template.parts[index].answer(changed)
    except GraderError:
        return None  # a branch that this draw does not take, or a value that is no longer possible
    return (step, value, answer) if isinstance(answer, int | float) else None


def _is_followed(draw: Draw, part: Part, value: float) -> bool:
    """Follow-through forgives the rounding of an earlier answer."""
    needs = part.follow.needs if part.follow else ()
    return any(earlier.name in needs and earlier.key.value == value for earlier in draw.instance.parts)


def _steps(template: Template, index: int) -> list[_Step]:
    answer = template.parts[index].answer
    sources: dict[str | None, str] = {None: answer.source}
    waiting = sorted(answer.names)
    while waiting:
        if (name := waiting.pop()) in template.lets and name not in sources:
            sources[name] = template.lets[name].source
            waiting += sorted(template.lets[name].names)
    steps: list[_Step] = []
    for let, source in sources.items():
        count = len(_terms(parse_expression(source), bool(let))) if source else 0
        for position in range(min(count, _MOST_STEPS - len(steps))):
            tree = parse_expression(source)  # compiling changes a tree, so each step has its own
            term = _terms(tree, bool(let))[position]
            if isinstance(term, nodes.Name) and term.name in template.givens:
                continue  # a printed value is used as it stands
            rest = _LeftOpen(term).visit(tree)
            steps.append(_Step(let, Expression("", term), Expression("", rest)))
    return steps


def _terms(tree: nodes.Expr, whole_too: bool) -> list[nodes.Expr]:
    sums = [node for node in (tree, *tree.find_all(nodes.Expr)) if isinstance(node, nodes.Add | nodes.Sub)]
    terms = [term for node in sums for term in (node.left, node.right) if not isinstance(term, nodes.Const)]
    return [tree, *terms] if whole_too else terms


class _LeftOpen(NodeTransformer):
    def __init__(self, term: nodes.Expr) -> None:
        self.term = term

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        return nodes.Name(_SLOT, "load", lineno=1) if node is self.term else super().generic_visit(node)
