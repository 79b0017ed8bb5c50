"""Splits a follow-through formula into what is known at the draw and what waits for the student.

The order of the constants is part of the exam folder's format: left to right, `follow` first.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from jinja2 import StrictUndefined, nodes
from jinja2.visitor import NodeTransformer

from grader.problems.budget import budget
from grader.problems.sandbox import Expression
from grader.problems.syntax import ExpressionError, free_names, parse_expression

_MISSING = StrictUndefined()


class Residual(NodeTransformer):
    def __init__(self, formula: str, condition: str | None, needs: Sequence[str]) -> None:
        self._needs = set(needs)
        self._known: list[Expression] = []
        rest = self.visit(parse_expression(formula))
        if condition is not None:
            rest = nodes.CondExpr(self.visit(parse_expression(condition)), rest, nodes.Const(None))
        self._rest = Expression(formula, rest)
        self._slots = [f"_{index}" for index in range(len(self._known))]

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        names = free_names(node)
        whole = isinstance(node, nodes.Expr) and not isinstance(node, nodes.Slice)
        if isinstance(node, nodes.Expr) and whole and names and self._needs.isdisjoint(names):
            self._known.append(Expression("", node))
            return nodes.Name(f"_{len(self._known) - 1}", "load")
        if isinstance(node, nodes.Call):  # its function's name is no value
            node.args = [self.visit(argument) for argument in node.args]
            node.kwargs = [self.visit(argument) for argument in node.kwargs]
            return node
        return super().generic_visit(node)

    def constants(self, value_of: Callable[[str], Any]) -> tuple[Any, ...]:
        return tuple(storable(known.evaluate(value_of)) for known in self._known)

    def finish(self, constants: Sequence[Any], earlier: Mapping[str, Any]) -> Any:
        """An earlier answer that is missing is a fault only if the formula gets as far as using it."""
        values = dict(zip(self._slots, constants, strict=True)) | dict(earlier)
        with budget():
            return storable(self._rest.evaluate(lambda name: values.get(name, _MISSING)))


def storable(value: Any) -> Any:
    """The value as JSON will give it back."""
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, list | tuple):
        return [storable(item) for item in value]
    if isinstance(value, Mapping):
        return {str(key): storable(item) for key, item in value.items()}
    raise ExpressionError(
        f"a whole {type(value).__name__} cannot be used here", "Use its fields, such as its lengths."
    )
