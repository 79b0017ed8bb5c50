"""Markdown with `$...$` maths, as HTML that is safe in any page, or as plain text.

Raw HTML stays text, there are no images, and only http, https and mailto links are links.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from grader.base.errors import GraderError
from grader.base.limits import TEXT_CHARACTERS
from grader.problems.maths_text import as_mathml, as_text
from grader.problems.maths_tree import BadFormula, Node, read_formula

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token

Typesetter = Callable[[Node, bool], str]
"""Turns a formula into HTML; the flag is set for a formula on a line of its own."""

_MATHS = ("math_inline", "math_inline_double", "math_block")


@lru_cache(maxsize=2048)
def to_html(markdown: str, typeset: Typesetter = as_mathml) -> Markup:
    """Paragraphs, lists and tables. A formula that cannot be read is shown as it was typed."""
    return Markup(_parser(curly_quotes=True).render(_bounded(markdown), {"typeset": typeset}))


@lru_cache(maxsize=4096)
def to_inline_html(markdown: str, typeset: Typesetter = as_mathml) -> Markup:
    """A phrase, with no paragraph round it."""
    return Markup(_parser(curly_quotes=True).renderInline(_bounded(markdown).strip(), {"typeset": typeset}))


@lru_cache(maxsize=4096)
def to_plain(markdown: str) -> str:
    r"""Text for a terminal or a drop-down list.

    >>> to_plain(r"The angle $\alpha_1 = 30^\circ$ is **acute**")
    'The angle α₁ = 30° is acute'
    """
    text = "".join(_plain_blocks(_parser().parse(_bounded(markdown))))
    return re.sub(r"\n{3,}", "\n\n", text).strip()


def markup_faults(markdown: str) -> list[str]:
    """What would print wrongly, each with its remedy."""
    faults = []
    if re.search(r"[\a\b\f\v]|\t(heta|imes|ext|an|frac|au)|\r(ight|ho)", markdown):
        faults.append("a backslash was lost between YAML's double quotes; use single quotes")
    for token in _leaves(_parser().parse(_bounded(markdown).replace(r"\$", ""))):
        if token.type in _MATHS:
            try:
                read_formula(token.content.strip())
            except BadFormula as fault:
                faults.append(f"the formula ${_shortened(token.content)}$ cannot be typeset: {fault}")
        elif token.type == "text" and "$" in token.content:
            faults.append(f"a $ has no partner in '{_shortened(token.content)}'; write \\$ for a dollar sign")
        elif token.type == "text" and (command := re.search(r"\\[A-Za-z]{2,}", token.content)):
            faults.append(f"{command[0]} is outside a formula; put it between $ signs")
    return list(dict.fromkeys(faults))


def _bounded(markdown: str) -> str:
    if len(markdown) > TEXT_CHARACTERS:
        raise GraderError(f"a text is over the limit of {TEXT_CHARACTERS} characters", "Shorten it.")
    return markdown


def _shortened(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= 60 else f"{text[:57]}..."


@cache
def _parser(curly_quotes: bool = False) -> "MarkdownIt":
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    class Parser(MarkdownIt):
        def validateLink(self, url: str) -> bool:
            return re.match("https?://|mailto:", url, re.IGNORECASE) is not None

    parser = Parser("commonmark", {"html": False, "typographer": curly_quotes})
    parser.enable(["table", "smartquotes"]).disable("image")
    parser.use(dollarmath_plugin, allow_labels=False, allow_blank_lines=False, double_inline=True)
    for name in _MATHS:
        parser.add_render_rule(name, _render_maths)
    for name in ("th_open", "td_open", "link_open"):
        parser.add_render_rule(name, _render_opening_tag)
    return parser


def _render_maths(renderer: Any, tokens: Sequence["Token"], index: int, options: Any, env: Any) -> str:
    token = tokens[index]
    try:
        return env["typeset"](read_formula(token.content.strip()), token.type != "math_inline")
    except BadFormula:
        return str(Markup("<code>{}</code>").format(token.content))


def _render_opening_tag(renderer: Any, tokens: Sequence["Token"], index: int, options: Any, env: Any) -> str:
    token = tokens[index]
    if style := token.attrs.pop("style", None):  # a content security policy forbids style attributes
        token.attrs["align"] = str(style).removeprefix("text-align:")
    if token.type == "link_open":
        token.attrs["rel"] = "noreferrer"
    return renderer.renderToken(tokens, index, options, env)


def _leaves(tokens: Sequence["Token"]) -> Iterator["Token"]:
    for token in tokens:
        yield from token.children or [token]


def _plain_blocks(tokens: Sequence["Token"]) -> Iterator[str]:
    previous = ""
    for token in _leaves(tokens):
        match token.type:
            case "math_inline" | "math_inline_double":
                yield _plain_formula(token.content)
            case "math_block":
                yield f"{_plain_formula(token.content)}\n\n"
            case "softbreak":
                yield " "
            case "list_item_open":
                yield f"{token.info}{token.markup} "
            case "th_open" | "td_open" if previous != "tr_open":
                yield " | "
            case "paragraph_close" | "heading_close":
                yield "\n" if token.hidden else "\n\n"
            case "hardbreak" | "tr_close" | "table_close" | "bullet_list_close" | "ordered_list_close":
                yield "\n"
            case _:
                yield token.content
        previous = token.type


def _plain_formula(tex: str) -> str:
    try:
        return as_text(read_formula(tex.strip()))
    except BadFormula:
        return tex
