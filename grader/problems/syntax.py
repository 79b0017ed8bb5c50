"""The template language: Jinja's syntax, with the precedence of mathematics and nothing that reaches out."""

import math
import re

from jinja2 import Environment, TemplateSyntaxError, nodes
from jinja2.parser import Parser

from grader.base import limits
from grader.base.errors import GraderError

_ALLOWED = (
    nodes.Template, nodes.Output, nodes.For, nodes.If, nodes.Assign,
    nodes.Name, nodes.Literal, nodes.BinExpr, nodes.UnaryExpr, nodes.CondExpr, nodes.Compare, nodes.Concat,
    nodes.Call, nodes.Filter, nodes.Test, nodes.Getattr, nodes.Getitem, nodes.Slice,
    nodes.Pair, nodes.Keyword, nodes.Operand,
)  # fmt: skip
_DEEPEST = 60
_HINTS = {
    "^": "Write ** for a power.",
    ".": "Write a 0 before a decimal point, as in 0.5.",
    "×": "Write * for a product.",
    "−": "Write the keyboard's - for a minus.",
    "°": "Leave out the °: angles are in degrees already.",
}
# `{#` is common in TeX, so a comment needs a space after it, and Jinja gets a delimiter that nobody types.
_COMMENT = re.compile(r"\{#(\s(?:(?!\{#).)*?)#\}", re.DOTALL)
_LEXER = Environment(comment_start_string="\0#", comment_end_string="#\0")


class ExpressionError(GraderError):
    """A fault in an expression or a text. `line` counts from the start of that text; 0 if unknown."""

    line = 0


def fault_at(line: int, what: str, remedy: str = "") -> ExpressionError:
    error = ExpressionError(what, remedy)
    error.line = line
    return error


class _MathsParser(Parser):
    def parse_pow(self) -> nodes.Expr:
        """Jinja's own rule makes -w**2 positive and 2**3**2 equal 64."""
        line = self.stream.current.lineno
        if self.stream.skip_if("sub"):
            return nodes.Neg(self.parse_pow(), lineno=line)
        if self.stream.skip_if("add"):
            return nodes.Pos(self.parse_pow(), lineno=line)
        base = self.parse_unary()
        return nodes.Pow(base, self.parse_pow(), lineno=line) if self.stream.skip_if("pow") else base


def parse_expression(source: str) -> nodes.Expr:
    if len(source) > limits.EXPRESSION_CHARACTERS:
        what = f"the expression is over the limit of {limits.EXPRESSION_CHARACTERS:,} characters"
        raise ExpressionError(what, "Split it under 'let'.")
    if source.lstrip().startswith("{{"):
        raise ExpressionError("this is already an expression", "Leave out the {{ and }}.")
    try:
        parser = _MathsParser(_LEXER, source, state="variable")
        tree = parser.parse_expression()
        if not parser.stream.eos:
            raise ExpressionError(
                f"cannot read '{source.strip()}' from '{parser.stream.current.value}' on",
                "Write * for every product and == to compare, and leave out units.",
            )
    except (TemplateSyntaxError, RecursionError, ValueError) as error:
        raise _unreadable(error, f"'{source.strip()[:80]}'") from None
    _vet(tree, 0)
    return tree


def parse_text(source: str) -> nodes.Template:
    if len(source) > limits.TEXT_CHARACTERS:
        raise too_long()
    source = _COMMENT.sub("\0#\\1#\0", source)
    # In \frac{{{ a }}}{b} the first brace is TeX's.
    source = re.sub(r"\{(?=\{\{(?!\{)|\{%)", "{ ", source)
    # A line that holds only a {% tag %} leaves no empty line behind, which would end a table or list.
    source = re.sub(r"(?m)^[ \t]*(\{%(?:(?!%\}).)*[^-])%\}[ \t]*\n", "\\1\n%}", source)
    try:
        tree = _MathsParser(_LEXER, source).parse()
    except (TemplateSyntaxError, RecursionError, ValueError) as error:
        raise _unreadable(error, "the text") from None
    _vet(tree, 0)
    return tree


def too_long() -> ExpressionError:
    return ExpressionError(
        f"the text is over the limit of {limits.TEXT_CHARACTERS:,} characters", "Shorten it."
    )


def _unreadable(error: Exception, subject: str) -> ExpressionError:
    if not isinstance(error, TemplateSyntaxError):
        return ExpressionError(f"{subject} is too long or too deeply nested", "Split it under 'let'.")
    message = (error.message or "").replace("'end of print statement'", "'}}'").rstrip(".")
    hints = (hint for sign, hint in _HINTS.items() if f"'{sign}'" in message)
    remedy = next(hints, "Check its brackets, quotes and operators.")
    return fault_at(error.lineno, f"cannot read {subject}: {message}", remedy)


def _vet(node: nodes.Node, depth: int) -> None:
    line = node.lineno or 0
    if depth > _DEEPEST:
        raise fault_at(line, f"nested past the limit of {_DEEPEST} levels", "Split it under 'let'.")
    unpacks = getattr(node, "dyn_args", None) or getattr(node, "dyn_kwargs", None)
    if not isinstance(node, _ALLOWED) or getattr(node, "recursive", False) or unpacks:
        remedy = "A template may use {{ values }}, {% if %}, {% for %} and {% set name = value %}."
        raise fault_at(line, f"'{type(node).__name__.lower()}' cannot be used like this", remedy)
    if isinstance(node, nodes.Const) and node.value == math.inf:
        raise fault_at(line, "a number here is over the limit of about 1e300", "Check its exponent.")
    for field in ("name", "attr", "key"):
        name = getattr(node, field, None)
        if isinstance(name, str) and name.startswith("_"):
            raise fault_at(line, f"'{name}' is not allowed", "Names start with a letter.")
    for child in node.iter_child_nodes():
        _vet(child, depth + 1)


def free_names(tree: nodes.Node) -> dict[str, int]:
    """The values that a tree reads and does not set itself, each with the line of its first use."""
    called = {id(call.node) for call in (tree, *tree.find_all(nodes.Call)) if isinstance(call, nodes.Call)}
    names = [n for n in (tree, *tree.find_all(nodes.Name)) if isinstance(n, nodes.Name)]
    own = {"loop"} if tree.find(nodes.For) else set()
    found: dict[str, int] = {}
    for name in names:
        if name.ctx != "load":
            own.add(name.name)
        elif id(name) not in called and name.name not in own:
            found.setdefault(name.name, name.lineno)
    return found
