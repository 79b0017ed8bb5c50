"""Labels set as in a book: symbols in italics, words and numbers upright, `O_2` with a subscript."""

import re
import unicodedata
from functools import lru_cache
from html import escape
from typing import NamedTuple

from grader.mechanics.model import Point

FAMILY = "Liberation Serif,Times New Roman,serif"
CAP_HEIGHT = 0.68
_SUBSCRIPT = 0.72
_DROP = 0.2

# Advance widths of Times, in hundredths of the font size, for the characters that are not about 50.
_WIDTHS = {
    character: width
    for width, characters in {
        27: " \u00a0,./:;ijlt'|′",
        34: "!()-I[]fr",
        40: "Js°",
        45: "?acez",
        58: "+<=>−×FPS",
        63: "ELTZ",
        72: "ABCDGHKNOQRUVXYwω",
        80: "%&m",
        92: "MW@",
    }.items()
    for character in characters
}
_TOKEN = re.compile(r"(?<=\w)_([^\W_]{1,3})(?![^\W_])|([^\W\d_]+)|(.)", re.DOTALL)


class Run(NamedTuple):
    text: str
    italic: bool
    lowered: bool


class Lettering(NamedTuple):
    runs: tuple[Run, ...]
    width: float  # as shares of the font size
    depth: float


def printable(text: str) -> str:
    """The text on one line, without the characters that XML forbids."""
    line = " ".join(text.split())
    return line if line.isprintable() else "".join(filter(str.isprintable, line))


def _advance(character: str) -> float:
    if character in _WIDTHS:
        return _WIDTHS[character] / 100
    if unicodedata.east_asian_width(character) in "WF":
        return 1
    return 0.72 if character.isupper() else 0.52


@lru_cache(maxsize=4096)
def typeset(text: str) -> Lettering:
    runs: list[Run] = []
    for subscript, word, other in _TOKEN.findall(printable(text).replace(" ", "\u00a0")):
        symbol = len(word) == 1 or (len(word) == 2 and word.isupper())
        run = Run(subscript or word or other, symbol, bool(subscript))
        if runs and runs[-1][1:] == run[1:]:
            run = run._replace(text=runs.pop().text + run.text)
        runs.append(run)
    width = sum(sum(map(_advance, run.text)) * (_SUBSCRIPT if run.lowered else 1) for run in runs)
    hangs = any(run.lowered or set(run.text) & set("gjpqyβγμφψQ(),") for run in runs)
    return Lettering(tuple(runs), width, _DROP if hangs else 0)


def text_element(text: str, centre: Point, size: float) -> str:
    _, width, depth = typeset(text)
    x, y = centre[0] - width * size / 2, centre[1] - (CAP_HEIGHT - depth) * size / 2
    return f'<text x="{x:.2f}" y="{-y:.2f}" {_after_position(text, size)}</text>'


@lru_cache(maxsize=4096)
def _after_position(text: str, size: float) -> str:
    runs = typeset(text).runs
    italic = bool(runs) and runs[0].italic
    content, lowered = "", False
    for run in runs:
        changes = "" if run.italic == italic else f' font-style="{"italic" if run.italic else "normal"}"'
        if run.lowered != lowered:
            changes += f' dy="{size * (_DROP if run.lowered else -_DROP):.2f}"'
        if run.lowered:
            changes += f' font-size="{size * _SUBSCRIPT:.2f}"'
        lowered = run.lowered
        content += f"<tspan{changes}>{escape(run.text)}</tspan>" if changes else escape(run.text)
    slant = ' font-style="italic"' if italic else ""
    return f'font-size="{size:g}"{slant}>{content}'
