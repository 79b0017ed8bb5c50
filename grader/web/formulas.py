"""Formulas that fit a phone. Browsers never break MathML across lines, so a long formula goes in pieces."""

from collections.abc import Iterator

from grader.problems.maths_text import as_mathml, as_text
from grader.problems.maths_tree import BINARY, CLOSING, OPENING, RELATIONS, Node

_SHORT = 22  # characters that surely fit on a line


def typeset(formula: Node, display: bool) -> str:
    pieces = [piece for side in _split(formula, RELATIONS) for piece in _split(side, BINARY)]
    html = "<wbr>".join(_piece(piece, display) for piece in pieces)
    return f'<span class="display">{html}</span>' if display else html


def _piece(piece: Node, display: bool) -> str:
    html = as_mathml(piece, False)
    html = html.replace("<math ", '<math displaystyle="true" ', 1) if display else html
    # What still does not fit scrolls, and the keyboard must be able to scroll it.
    return html if _is_short(piece) else f'<span class="scrolls" tabindex="0">{html}</span>'


def _is_short(formula: Node) -> bool:
    return len(as_text(formula)) <= _SHORT


def _split(formula: Node, signs: frozenset[str]) -> Iterator[Node]:
    """Before each of these signs, and after each wide gap, outside brackets."""
    if _is_short(formula):
        yield formula
        return
    piece: list[Node] = []
    depth = 0
    for node in formula.row:
        sign = node.text if node.tag == "mo" else ""
        if piece and not depth and sign in signs and node.get("form") != "prefix":
            yield Node("mrow", children=tuple(piece))
            piece, node = [], node.having("form", "infix")
        piece.append(node)
        depth = max(0, depth + (sign in OPENING) - (sign in CLOSING))
        if not depth and node.tag == "mspace" and not (node.get("width") or "0").startswith("0"):
            yield Node("mrow", children=tuple(piece))
            piece = []
    if piece:
        yield Node("mrow", children=tuple(piece))
