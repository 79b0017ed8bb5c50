"""TeX read into a small tree of MathML, in which only harmless elements and attributes survive."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from html import unescape
from xml.etree.ElementTree import Element

FORMULA_CHARACTERS = 4_000
FORMULA_DEPTH = 40

RELATIONS = frozenset("=<>≤≥≠≈≡∼≃≅∝≪≫⩽⩾→←↔⇒⇐⇔⟶⟹⟸⟺↦∈∉⊂⊃⊆⊇⊥⟂∥∣:")
SIGNS = frozenset("+−±∓")
BINARY = SIGNS | frozenset("×÷·⋅∗*∘∪∩∧∨∖⊕⊗")
OPENING = frozenset("([{⟨⌊⌈")
CLOSING = frozenset(")]}⟩⌋⌉")
SCRIPTED = frozenset({"msub", "msup", "msubsup", "munder", "mover", "munderover"})

_TOKENS = frozenset({"mi", "mn", "mo", "mtext", "mspace"})
_ARITY = dict.fromkeys(("mfrac", "mroot", "msub", "msup", "munder", "mover"), 2) | {
    "msubsup": 3,
    "munderover": 3,
}
_ROWS = frozenset({"msqrt", "menclose", "mphantom", "mtd"})
_ATTRIBUTES = {
    "accent": re.compile("true"),
    "columnalign": re.compile("left|center|right"),
    "linebreak": re.compile("newline"),
    "linethickness": re.compile("0"),
    "mathvariant": re.compile("normal|italic|bold|bold-italic"),
    "minsize": re.compile(r"[1-3](\.\d{1,3})?em"),
    "maxsize": re.compile(r"[1-3](\.\d{1,3})?em"),
    "stretchy": re.compile("true|false"),
    "width": re.compile(r"\d(\.\d{1,3})?em"),
}
# Macros can expand without end; the others reach outside the formula.
_REFUSED = re.compile(
    r"\\(def|let|newcommand|renewcommand|newenvironment|DeclareMathOperator|href|url|style|class|unicode)"
    r"(?![A-Za-z])"
)
_ENVIRONMENTS = re.compile(r"align\*?|split|cases|array|(small|[pbBvV])?matrix\*?")
_REWRITES = (
    (re.compile(r"(\{\})?\^\s*(\\circ(?![A-Za-z])|\{\s*\\circ\s*\})"), "°"),
    (re.compile(r"\\(begin|end)\s*\{(aligned|align)\}"), r"\\\1{align*}"),
    (re.compile(r"\\(begin|end)\s*\{gather(ed|\*)?\}"), r"\\\1{matrix}"),
    (re.compile(r"(?<!\\)%"), r"\\%"),  # a percentage far more often than a comment
    (re.compile(r"\\(mathrm|mathit)\{"), r"\\\1 {"),  # latex2mathml drops the face of a lone letter
    (re.compile(r"\\not\s*="), r"\\ne "),
)


class BadFormula(ValueError):
    """TeX that cannot be typeset; the message says why."""


@dataclass(frozen=True, slots=True)
class Node:
    tag: str
    text: str = ""
    children: tuple["Node", ...] = ()
    attributes: tuple[tuple[str, str], ...] = ()

    def get(self, name: str) -> str | None:
        return next((value for key, value in self.attributes if key == name), None)

    def having(self, name: str, value: str) -> "Node":
        return self if self.get(name) else replace(self, attributes=(*self.attributes, (name, value)))

    @property
    def row(self) -> tuple["Node", ...]:
        return self.children if self.tag == "mrow" else (self,)

    @property
    def base(self) -> "Node":
        """What the scripts, if any, are attached to."""
        return self.children[0].base if self.tag in SCRIPTED else self

    @property
    def is_italic(self) -> bool:
        usual = "italic" if self.tag == "mi" and len(self.text) == 1 else "normal"
        return "italic" in (self.get("mathvariant") or usual)

    @property
    def is_function(self) -> bool:
        base = self.base
        return base.tag == "mi" and len(base.text) > 1 and base.get("mathvariant") is None

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()


@lru_cache(maxsize=4096)
def read_formula(tex: str) -> Node:
    """The formula's tree. Raises BadFormula."""
    from latex2mathml.converter import convert_to_element

    if len(tex) > FORMULA_CHARACTERS:
        raise BadFormula(f"it is over the limit of {FORMULA_CHARACTERS} characters")
    for pattern, replacement in _REWRITES:
        tex = pattern.sub(replacement, tex)
    _check_source(tex)
    try:
        element = convert_to_element(tex)
    except Exception as error:  # latex2mathml's errors share no base class, and it leaks built-in ones
        reason = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", type(error).__name__.removesuffix("Error")).lower()
        known = type(error).__module__.startswith("latex2mathml") and "tokens" not in reason
        raise BadFormula(reason if known else "a command lacks its argument") from None
    return _clean(element, 0)


def _check_source(tex: str) -> None:
    if refused := _REFUSED.search(tex):
        raise BadFormula(f"{refused[0]} is not allowed")
    for name in re.findall(r"\\begin\s*\{([^{}]*)\}", tex):
        if not _ENVIRONMENTS.fullmatch(name):
            raise BadFormula(f"unknown environment '{name}'")
    depth = 0
    for token in re.findall(r"\\.|[{}]", tex):
        depth += (token == "{") - (token == "}")
        if depth < 0:
            break
    if depth:
        raise BadFormula("its braces do not balance")


def _clean(element: Element, depth: int) -> Node:
    if depth > FORMULA_DEPTH:
        raise BadFormula("it is nested too deeply")
    tag = element.tag
    attributes = tuple(
        (name, value)
        for name, value in element.attrib.items()
        if name in _ATTRIBUTES and _ATTRIBUTES[name].fullmatch(value)
    )
    if tag in _TOKENS:
        text = element.text or "".join(element.itertext())
        return _token(Node(tag, unescape(text), (), attributes))
    children = tuple(_clean(child, depth + 1) for child in element)
    if tag in _ARITY and len(children) != _ARITY[tag]:
        raise BadFormula("a command lacks its argument")
    if tag in _ARITY or tag in ("mtable", "mtr"):
        return Node(tag, "", children, attributes)
    row = _as_row(children, starts_line=tag != "mtd")
    if tag in _ROWS:
        return Node(tag, "", row, attributes)
    if len(row) != 1:
        return Node("mrow", "", row)
    if row[0].tag == "mfrac" and element.get("displaystyle") in ("true", "false"):
        return row[0].having("displaystyle", element.attrib["displaystyle"])
    # Braces take the space from round an operator, as in 1{,}5.
    return Node("mtext", row[0].text) if row[0].tag == "mo" else row[0]


def _token(node: Node) -> Node:
    text = node.text
    if node.tag == "mtext":
        return replace(node, text=re.sub(r"\\([%&$#_{}\xa0])", r"\1", text))
    if len(text) > 1 and text.startswith("\\"):
        raise BadFormula(f"unknown command {text}")
    if text == "&":
        raise BadFormula(r"& belongs between \begin{aligned} and \end{aligned}")
    if text in RELATIONS or text in BINARY or text == ";":
        return replace(node, tag="mo")
    if node.tag == "mo" and len(text) > 1 and text[0].isalpha():
        return Node("mi", text)
    if node.tag == "mo" and text == "/":
        return Node("mo", text, (), (("lspace", "0"), ("rspace", "0")))
    if text == "∞" or (node.tag == "mi" and len(text) == 1 and (not text.isalpha() or "Α" <= text <= "Ω")):
        return replace(node, tag="mi").having("mathvariant", "normal")
    return node


def _as_row(nodes: Iterable[Node], starts_line: bool) -> tuple[Node, ...]:
    """Joins upright letters into words, marks signs, and spaces the names of functions as TeX does."""
    row: list[Node] = []
    for node in nodes:
        last = row[-1] if row else None
        if last and _is_upright_word(last) and _is_upright_word(node):
            row[-1] = replace(last, text=last.text + node.text)
            continue
        if node.tag == "mo" and node.text in SIGNS and _awaits_operand(row, starts_line):
            node = node.having("form", "prefix")
        if last and _wants_thin_space(last, node):
            row.append(Node("mspace", attributes=(("width", "0.167em"),)))
        row.append(node)
    return tuple(row)


def _is_upright_word(node: Node) -> bool:
    return node.tag == "mi" and node.get("mathvariant") == "normal" and node.text.isalpha()


def _awaits_operand(row: list[Node], starts_line: bool) -> bool:
    last = next((node for node in reversed(row) if node.tag != "mspace"), None)
    if last is None:
        return starts_line
    return last.is_function or (last.tag == "mo" and last.text not in CLOSING and last.text not in "|!")


def _wants_thin_space(left: Node, right: Node) -> bool:
    if "mspace" in (left.tag, right.tag) or right.tag == "mo":
        return False
    if left.is_function:
        return not (right.row and right.row[0].text in OPENING)
    return right.is_function and (left.tag != "mo" or left.text in CLOSING)
