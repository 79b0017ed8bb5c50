"""A formula's tree written out: as MathML for browsers, and as Unicode text."""

import re
import unicodedata
from collections.abc import Iterable
from html import escape

from grader.problems.maths_tree import BINARY, RELATIONS, Node

_RAISED = dict(zip("0123456789+−=()ni′″‴°*∗", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ′″‴°**", strict=True))
_LOWERED = dict(zip("0123456789+−=()", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎", strict=True))
ACCENTS = {
    "^": "\u0302",
    "~": "\u0303",
    "¯": "\u0304",
    "―": "\u0305",
    "˙": "\u0307",
    "¨": "\u0308",
    "→": "\u20d7",
}


def as_mathml(formula: Node, display: bool) -> str:
    inside = "".join(map(_element, formula.row))
    block = ' display="block"' if display else ""
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML"{block}>{inside}</math>'


def _element(node: Node) -> str:
    attributes = "".join(f' {name}="{value}"' for name, value in node.attributes)
    inside = escape(node.text) + "".join(map(_element, node.children))
    return f"<{node.tag}{attributes}>{inside}</{node.tag}>"


def as_text(formula: Node) -> str:
    """One line that reads as the formula does: `α = 2 cos⁻¹(r/c)`."""
    return re.sub(" +", " ", _text(formula).replace("\xa0", " ")).strip()


def _text(node: Node) -> str:
    parts = node.children
    match node.tag:
        case "mo" if node.get("form") != "prefix" and node.text in RELATIONS | BINARY:
            return f" {node.text} "
        case "mo" if node.text in (",", ";"):
            return f"{node.text} "
        case "mi" if node.text >= "\U0001d400":  # bold and other faces that terminals lack
            return unicodedata.normalize("NFKC", node.text)
        case "mspace" | "mphantom":
            return " " if node.get("width") or node.get("linebreak") else ""
        case "mfrac":
            return (", " if node.get("linethickness") else "/").join(map(_operand, parts))
        case "msqrt":
            return "√" + _operand(Node("mrow", children=parts))
        case "mroot":
            return f"{_script(parts[1], _RAISED, '^')}√{_operand(parts[0])}"
        case "mover" if parts[1].text in ACCENTS:
            return "".join(letter + ACCENTS[parts[1].text] for letter in _text(parts[0]))
        case "msub" | "munder":
            return _base(parts[0]) + _script(parts[1], _LOWERED, "_")
        case "msup" | "mover":
            return _base(parts[0]) + _script(parts[1], _RAISED, "^")
        case "msubsup" | "munderover":
            return _base(parts[0]) + _script(parts[1], _LOWERED, "_") + _script(parts[2], _RAISED, "^")
        case "mtable":
            return "; ".join(" ".join(map(as_text, line.children)) for line in parts)
    return node.text + "".join(_factors(parts))


def _factors(row: tuple[Node, ...]) -> Iterable[str]:
    """Brackets a fraction wherever a neighbour would seem to belong to it."""
    solid = [index for index, node in enumerate(row) if node.tag != "mspace"]
    crowded = set()
    for left, right in zip(solid, solid[1:], strict=False):
        if row[left].tag != "mo" or row[left].text in ")]/÷":
            crowded.add(right)
        if row[right].tag != "mo" or row[right].text in "([/÷":
            crowded.add(left)
    for index, node in enumerate(row):
        yield f"({_text(node)})" if node.tag == "mfrac" and index in crowded else _text(node)


def _base(node: Node) -> str:
    return f"({_text(node)})" if node.tag in ("mfrac", "msqrt") else _text(node)


def _operand(node: Node) -> str:
    text = as_text(node)
    row = [part for part in node.row if part.text != "°"]
    return text if len(row) == 1 and row[0].tag not in ("mfrac", "mrow") else f"({text})"


def _script(node: Node, small: dict[str, str], sign: str) -> str:
    text = as_text(node).replace(" ", "")
    if all(character in small for character in text):
        return "".join(small[character] for character in text)
    return sign + (text if len(text) == 1 or (sign == "_" and text.isalnum()) else f"({text})")
