"""Evaluating expressions and filling in text, inside Jinja's sandbox.

A template sees plain values and the fields of the engine's records. It can call only the functions
of `functions.py`: every call, filter and field lookup is rewritten to pass through this module.
"""

import dataclasses
import inspect
import math
from collections.abc import Callable, Collection, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

from jinja2 import StrictUndefined, TemplateError, Undefined, nodes
from jinja2.runtime import Context, LoopContext
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.visitor import NodeTransformer

from grader.base import limits
from grader.base.errors import GraderError, suggest
from grader.problems.budget import paid_for, spend
from grader.problems.functions import find_function, function_names
from grader.problems.printing import briefly, exactly
from grader.problems.syntax import (
    ExpressionError,
    fault_at,
    free_names,
    parse_expression,
    parse_text,
    too_long,
)

_TESTS_OF_NUMBERS = {"odd", "even", "divisibleby"}
_TESTS = {"none", "number", "string", "integer", *_TESTS_OF_NUMBERS}
_LOOP_FIELDS = {"index", "index0", "first", "last", "length", "revindex"}
_FAULTS = (ArithmeticError, ValueError, TypeError, LookupError, AttributeError, RecursionError, TemplateError)


def _plain(value: Any) -> Any:
    """Exact numbers become floats and tuples lists, so that they mix with what a template writes."""
    if isinstance(value, Fraction | Decimal):
        return int(value) if value == int(value) else float(value)
    return [_plain(item) for item in value] if type(value) is tuple else value


def _field(owner: Any, name: Any) -> Any:
    if isinstance(owner, Mapping):
        for key in (name, exactly(name)):  # YAML's keys are text, even 1, 2, 3
            if key in owner:
                return _plain(owner[key])
        raise ExpressionError(f"the table has no '{name}'", suggest(str(name), map(str, owner)))
    if isinstance(owner, LoopContext) and name in _LOOP_FIELDS:
        return getattr(owner, name)
    if isinstance(name, int) and isinstance(owner, list | tuple | str):
        return _plain(owner[name])
    is_record = dataclasses.is_dataclass(owner) or (isinstance(owner, tuple) and hasattr(owner, "_fields"))
    if is_record and isinstance(name, str) and not name.startswith("_"):
        value = getattr(owner, name, _field)
        if not callable(value):
            return _plain(value)
    known = [n for n in dir(owner) if n[0] != "_" and not callable(getattr(type(owner), n, None))]
    remedy = suggest(str(name), known) if is_record else "Only the engine's results and tables have fields."
    raise ExpressionError(f"a {type(owner).__name__} has no '{name}'", remedy)


def _call(name: str, /, *arguments: Any, **named: Any) -> Any:
    function = find_function(name)
    assert function is not None
    spend(function.steps)
    for argument in (*arguments, *named.values()):
        if isinstance(argument, list | dict | str):
            paid_for(argument)
    try:
        return paid_for(_plain(function.call(*arguments, **named)))
    except _FAULTS as error:
        given = ", ".join(str(argument)[:30] for argument in arguments)
        if isinstance(error, TypeError) and function.steps > 1:
            remedy = f"It takes ({', '.join(inspect.signature(function.call).parameters)})."
        else:
            remedy = "Check its arguments, or rule out this case under 'require'."
        raise ExpressionError(f"{name}({given}) has no value ({error})", remedy) from None


def _turns(items: Any, body_size: int) -> list[Any]:
    turns = list(items)
    spend(len(turns) * body_size)
    return turns


def _compared(value: Any) -> Any:
    """Without float noise, so that 3 * 0.1 == 0.3 holds. Comparing long lists takes time."""
    return float(f"{value:.13g}") if isinstance(value, float) else paid_for(value)


def _without_noise(total: float, size: float) -> float:
    """A sum has no digits beyond those of its larger term, so 0.1 + 0.2 - 0.3 is 0."""
    return round(total, 13 - math.floor(math.log10(size))) if 0 < size < 1e300 else total


def _printed(printer: Callable[[Any], str]) -> Callable[[Any], str]:
    """An inline `if` without an `else` gives a plain Undefined, which prints as nothing."""
    return lambda value: "" if type(value) is Undefined else printer(paid_for(value))


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset({"+", "-", "*", "**", "//", "%"})

    def getattr(self, obj: Any, attribute: str) -> Any:
        return _field(obj, attribute)

    def getitem(self, obj: Any, argument: Any) -> Any:
        return _field(obj, argument)

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if isinstance(left, int | float) and isinstance(right, int | float):
            if operator == "**" and abs(right) * int(left).bit_length() > 1000:
                left = float(left)  # overflows at once, where an integer would take for ever
            if operator in ("//", "%") and (isinstance(left, float) or isinstance(right, float)):
                whole = math.floor(_compared(left / right))  # or 0.3 // 0.1 would be 2
                return whole if operator == "//" else _without_noise(left - whole * right, abs(left))
            result = self.binop_table[operator](left, right)
            if isinstance(result, complex):
                raise ValueError("a root of a negative number")
            if not isinstance(result, float):
                return paid_for(result)
            return _without_noise(result, max(abs(left), abs(right))) if operator in "+-" else result
        if operator == "+" and isinstance(left, dict) and isinstance(right, dict):
            return paid_for(left | right)
        if operator == "+":
            return paid_for(left + right)
        if operator == "*" and isinstance(left, list) and isinstance(right, int):
            spend(len(left) * max(right, 0))
            return paid_for(left * right)
        if operator == "%" and isinstance(left, str):
            return _call("format", left, *(right if isinstance(right, list | tuple) else [right]))
        raise TypeError(f"'{operator}' needs two numbers")


_SANDBOX = _Sandbox(undefined=StrictUndefined, optimized=False, cache_size=0)
_SANDBOX.globals = {}
_SANDBOX.filters = {
    "call": _call,
    "turns": _turns,
    "paid_for": paid_for,
    "compared": _compared,
    "exactly": _printed(exactly),
    "briefly": _printed(briefly),
}


def _through(name: str, node: nodes.Expr, *more: nodes.Expr) -> nodes.Filter:
    return nodes.Filter(node, name, list(more), [], None, None, lineno=node.lineno)


class _Guard(NodeTransformer):
    """Routes calls, loops, new values and printing through the checks above."""

    def __init__(self, printer: str) -> None:
        self.printer = printer

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        node = super().generic_visit(node)
        line = node.lineno or 0
        match node:
            case nodes.Call(node=nodes.Name(name=name)):
                return self.call(name, node.args, node.kwargs, line)
            case nodes.Call(node=nodes.Getattr(attr="items" | "keys" | "values" as name, node=table)):
                return self.call(name, [table], [], line)
            case nodes.Call():
                raise fault_at(
                    line, "only a function can be called", "Write * for a product, as in 2 * (a + b)."
                )
            case nodes.Filter(node=nodes.Expr() as value):
                return self.call(node.name, [value, *node.args], node.kwargs, line)
            case nodes.Test() if node.name not in _TESTS:
                raise fault_at(line, f"unknown test '{node.name}'", suggest(node.name, sorted(_TESTS)))
            case nodes.Test() if node.name in _TESTS_OF_NUMBERS:  # with a text, their % would format it
                node.node = nodes.Pos(node.node, lineno=line)
            case nodes.For():
                size = sum(1 for _ in node.find_all(nodes.Node))
                node.iter = _through("turns", node.iter, nodes.Const(1 + size // 10))  # type: ignore[arg-type]
            case nodes.Compare() | nodes.Operand() if not isinstance(node.expr, nodes.Const):
                node.expr = _through("compared", node.expr)
            case nodes.Output():
                node.nodes = [self.printed(piece) for piece in node.nodes]
            case nodes.Concat():
                node.nodes = [self.printed(piece) for piece in node.nodes]
                return _through("paid_for", node)
            case nodes.List() | nodes.Dict() | nodes.Tuple(ctx="load") | nodes.Getitem(arg=nodes.Slice()):
                return _through("paid_for", node)
        return node

    def printed(self, node: nodes.Expr) -> nodes.Expr:
        return node if isinstance(node, nodes.TemplateData) else _through(self.printer, node)

    def call(self, name: str, arguments: list[Any], named: list[Any], line: int) -> nodes.Filter:
        if find_function(name) is None:
            raise fault_at(line, f"unknown function '{name}'", suggest(name, function_names()))
        return nodes.Filter(nodes.Const(name), "call", arguments, named, None, None, lineno=line)


class _Compiled:
    def __init__(self, tree: nodes.Template, names: dict[str, int], printer: str) -> None:
        self.names = names
        try:
            guarded = _Guard(printer).visit(tree)
            guarded.set_lineno(1)
            guarded.set_environment(_SANDBOX)
            self._template = _SANDBOX.from_string(guarded)
        except (SyntaxError, RecursionError, MemoryError, TemplateError) as error:
            raise ExpressionError(f"cannot use this ({error})", "Write it more simply.") from None

    def _run(self, value_of: Callable[[str], Any]) -> tuple[Context, str]:
        context = Context(_SANDBOX, {name: value_of(name) for name in self.names}, None, {})
        pieces, size = [], 0
        try:
            for piece in self._template.root_render_func(context):
                pieces.append(piece)
                if (size := size + len(piece)) > limits.TEXT_CHARACTERS:
                    raise too_long()
        except (*_FAULTS, GraderError) as error:
            fault = error if isinstance(error, GraderError) else _explained(error)
            if isinstance(fault, ExpressionError):
                fault.line = self._line_of(error)
            raise fault from None
        return context, "".join(pieces)

    def _line_of(self, error: Exception) -> int:
        trace = error.__traceback__
        while trace and trace.tb_frame.f_code is not self._template.root_render_func.__code__:
            trace = trace.tb_next
        return self._template.get_corresponding_lineno(trace.tb_lineno) if trace else 0


def _explained(error: Exception) -> ExpressionError:
    if isinstance(error, ZeroDivisionError):
        return ExpressionError("this divides by zero", "Rule out this case under 'require'.")
    if isinstance(error, OverflowError):
        return ExpressionError("a number here is over the limit of about 1e300", "Check the powers.")
    return ExpressionError(f"this has no value ({error})", "Check the kinds of value that it combines.")


class Expression(_Compiled):
    def __init__(self, source: str, tree: nodes.Expr | None = None) -> None:
        self.source = source
        tree = tree or parse_expression(source)
        body = nodes.Assign(nodes.Name("result", "store"), tree)
        super().__init__(nodes.Template([body]), free_names(tree), "exactly")

    def evaluate(self, value_of: Callable[[str], Any]) -> Any:
        result = self._run(value_of)[0].vars["result"]
        if isinstance(result, Undefined):
            raise ExpressionError("this 'if' has no value here", "Add an 'else'.")
        return result


class Text(_Compiled):
    """Markdown with {{ values }}. A question prints them `exact`; a solution rounds long ones."""

    def __init__(self, source: str, exact: bool, known: Collection[str] = ()) -> None:
        tree = parse_text(source)
        # A loop may borrow a given's name, which must mean the given again after it.
        borrowed = {node.name: node.lineno for node in tree.find_all(nodes.Name) if node.ctx != "load"}
        names = {name: line for name, line in borrowed.items() if name in known} | free_names(tree)
        super().__init__(tree, names, "exactly" if exact else "briefly")

    def evaluate(self, value_of: Callable[[str], Any]) -> str:
        return self._run(value_of)[1].strip()
