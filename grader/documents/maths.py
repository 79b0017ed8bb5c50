"""A formula as HTML for paper, styled by `templates/maths.css`.

WeasyPrint has no MathML layout. Runs of text also cost it far less than a box for each symbol, and
they can break across lines after an operator, as in TeX.
"""

import re
import unicodedata
from functools import lru_cache
from html import escape

from grader.problems.maths_text import ACCENTS, as_text
from grader.problems.maths_tree import BINARY, CLOSING, OPENING, RELATIONS, Node

_KEPT_WHOLE = 28  # characters of a formula that is never broken across lines
_BREAK = re.compile("(\xa0[^ <>]{1,4}) ")
_THIN = "\u202f"
_TIMES_GLYPHS = str.maketrans({"⋅": "·", "∣": "|", "∗": "*", "⩽": "≤", "⩾": "≥", "ϕ": "φ", "ϵ": "ε"})
_LARGE = frozenset("∑∏∫")
_RADICAL = (
    '<svg class="surd" viewBox="0 0 12 24" preserveAspectRatio="none">'
    '<path d="M0.2 14.4 3 12.2 6.3 20.4 11.3 0H12V1L6.1 24H5.5L1.9 14.2 0.6 15Z"/></svg>'
)


@lru_cache(maxsize=4096)
def typeset(formula: Node, display: bool) -> str:
    html = _row(formula.row, 0 if display else 1).replace("</i><i>", "")
    if display:
        return f'<span class="display">{html}</span>'
    return _BREAK.sub("\\1\xa0", html) if len(as_text(formula)) <= _KEPT_WHOLE else html


def _row(nodes: tuple[Node, ...], level: int) -> str:
    """`level` is TeX's style: 0 for display, 1 for text, 2 for scripts."""
    lines = max((_lines(node, level) for node in nodes), default=1)
    return "".join(_fence(node, lines) if _is_fence(node) else _node(node, level) for node in nodes)


def _is_fence(node: Node) -> bool:
    grows = node.get("stretchy") == "true" or node.get("minsize") is not None
    return grows and node.tag == "mo" and node.text in OPENING | CLOSING | {"|", "‖"}


def _fence(node: Node, lines: float) -> str:
    scale = float((node.get("minsize") or "0").removesuffix("em")) or lines * 1.15
    if scale < 1.2:
        return escape(node.text)
    return f'<span class="fence" style="transform:scale(1.15,{scale:.2f})">{escape(node.text)}</span>'


def _lines(node: Node, level: int) -> float:
    """Roughly how many lines of text tall it is."""
    if node.tag == "mfrac":
        small = _is_small(node, level)
        return sum(_lines(part, 1) for part in node.children) * (0.75 if small else 1)
    if node.tag == "mtable":
        return 1.15 * sum(_lines(line, level) for line in node.children)
    return max((_lines(child, level) for child in node.children), default=1)


def _is_small(fraction: Node, level: int) -> bool:
    return fraction.get("displaystyle") != "true" and (level > 0 or fraction.get("displaystyle") == "false")


def _node(node: Node, level: int) -> str:
    parts = node.children
    match node.tag:
        case "mi" | "mn" | "mtext":
            return _letters(node)
        case "mo":
            return _operator(node, level)
        case "mspace":
            return _space(node)
        case "mfrac":
            return _fraction(node, level)
        case "msqrt":
            return _root(parts, level)
        case "mroot":
            return f'<sup class="index">{_row(parts[1].row, 2)}</sup>{_root(parts[0].row, level)}'
        case "msub" | "msup" | "msubsup" | "munder" | "mover" | "munderover":
            return _scripts(node, level)
        case "mtable":
            return f'<span class="array">{"".join(_table_line(line, level) for line in parts)}</span>'
        case "menclose" | "mphantom":
            return f'<span class="{node.tag}">{_row(parts, level)}</span>'
    return _row(parts, level)


def _letters(node: Node) -> str:
    text, face = node.text, node.get("mathvariant") or ""
    italic, bold = node.is_italic, "bold" in face
    if text and (name := unicodedata.name(text[0], "")).startswith("MATHEMATICAL"):
        # Text fonts lack these alphabets, but have the faces.
        text, italic, bold = unicodedata.normalize("NFKC", text), "ITALIC" in name, "BOLD" in name
    html = escape(text.translate(_TIMES_GLYPHS))
    html = f"<i>{html}</i>" if italic and html else html
    return f"<b>{html}</b>" if bold else html


def _operator(node: Node, level: int) -> str:
    sign = escape(node.text.translate(_TIMES_GLYPHS))
    if node.text in _LARGE:
        return f'<span class="large">{sign}</span>'
    if level == 2 or node.get("form") == "prefix":
        return sign
    if node.text in RELATIONS | BINARY:
        return f"\xa0{sign} "
    return sign + _THIN if node.text in (",", ";") else sign


def _space(node: Node) -> str:
    if node.get("linebreak"):
        return "<br>"
    width = float((node.get("width") or "0").removesuffix("em"))
    return _THIN if 0 < width < 0.2 else "\xa0" * round(4 * width)


def _fraction(node: Node, level: int) -> str:
    if level == 2:
        return "/".join(
            _row(part.row, 2) if len(part.row) == 1 else f"({_row(part.row, 2)})" for part in node.children
        )
    above, below = node.children
    classes = "frac" + " small" * _is_small(node, level) + " bare" * bool(node.get("linethickness"))
    # The bar must stay level with a minus sign, whichever side is the taller.
    taller = _lines(above, 1) - _lines(below, 1)
    classes += " top-heavy" if taller > 0 else " bottom-heavy" if taller < 0 else ""
    return (
        f'<span class="{classes}"><span class="above">{_row(above.row, 1)}</span>'
        f'<span class="below">{_row(below.row, 1)}</span></span>'
    )


def _root(nodes: tuple[Node, ...], level: int) -> str:
    return f'<span class="root">{_RADICAL}<span class="radicand">{_row(nodes, level)}</span></span>'


def _scripts(node: Node, level: int) -> str:
    base, *scripts = node.children
    html = _row(base.row, level)
    mark = scripts[0].text
    if node.tag in ("mover", "munder") and mark and mark in "―¯_⏞⏟":
        return f'<span class="{node.tag}">{html}</span>'
    if node.tag == "mover" and mark in ACCENTS:
        kind = "arrow" if mark == "→" else "mark"
        sign = {"^": "ˆ", "~": "˜"}.get(mark, mark)
        tall = " tall" * (base.text not in tuple("acegmnopqrsuvwxyzαγεημνπρστυφχω"))
        return f'<span class="accented"><span class="{kind}{tall}">{sign}</span>{html}</span>'
    if node.tag in ("msup", "msubsup") and scripts[-1].text in ("′", "″", "‴"):
        primed = html + scripts[-1].text
        return primed if len(scripts) == 1 else f"{primed}<sub>{_row(scripts[0].row, 2)}</sub>"
    small = [_row(script.row, 2) for script in scripts]
    if len(small) == 2:
        return f'{html}<span class="scripts">{small[1]}<br>{small[0]}</span>'
    if node.tag in ("msub", "munder"):
        return f"{html}<sub>{small[0]}</sub>"
    return (
        f'{html}<sup class="high">{small[0]}</sup>'
        if _lines(base, level) > 1
        else f"{html}<sup>{small[0]}</sup>"
    )


def _table_line(line: Node, level: int) -> str:
    cells = "".join(
        f'<span class="cell {cell.get("columnalign") or "center"}">{_row(cell.children, level)}</span>'
        for cell in line.children
    )
    return f'<span class="line">{cells}</span>'
