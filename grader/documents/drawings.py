"""Figures of the drawing kit, painted straight onto a PDF page.

WeasyPrint's own SVG painter sets text a letter at a time, and takes a quarter of a sheet's time. Anything
beyond the kit's plain paths and labels is still left to it, as is every figure under a release that is not
one of `libraries.KNOWN_RELEASES`.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from math import inf
from typing import Any, NamedTuple
from xml.etree import ElementTree

_SVG = "{http://www.w3.org/2000/svg}"
_NUMBER = r"-?\d{0,6}\.?\d{1,6}"
_COLOUR = "#(?:[0-9a-f]{3}){1,2}"
_POINT = f"{_NUMBER} {_NUMBER}"
_SEGMENT = re.compile(f"([ML]){_POINT}|(C){_POINT} {_POINT} {_POINT}|(Z)")
_OPERATORS = {"M": "m", "L": "l", "C": "c", "Z": "h"}
_SPAN = {"font-size": _NUMBER, "font-style": "normal|italic"}
_UNDERSTOOD = {
    "svg": {
        "width": f"{_NUMBER}mm",
        "height": f"{_NUMBER}mm",
        "viewBox": f"{_POINT} {_POINT}",
        "role": ".*",
        "aria-label": ".*",
        "font-family": "[A-Za-z ,]+",
        "fill": "#000",
        "stroke-linejoin": "round",
    },
    "path": {
        "d": "M.*",
        "fill": f"none|{_COLOUR}",
        "stroke": _COLOUR,
        "stroke-width": _NUMBER,
        "stroke-dasharray": f"{_NUMBER}(?: {_NUMBER})*",
    },
    "text": {"x": _NUMBER, "y": _NUMBER, **_SPAN},
    "tspan": {"dy": _NUMBER, **_SPAN},
}
_PIXELS_PER_MM = 96 / 25.4
_MAGNIFIED = 10  # Pango spaces the letters of a font three units high too coarsely


class _Run(NamedTuple):
    text: str
    size: float
    slant: str
    drop: float  # from the baseline of the run before


class _Label(NamedTuple):
    x: float
    y: float
    runs: tuple[_Run, ...]


@dataclass(frozen=True, slots=True)
class Drawing:
    """Has the two methods that WeasyPrint calls on an image."""

    width: float
    height: float
    view: tuple[float, ...]
    family: str
    paths: bytes  # PDF operators
    labels: tuple[_Label, ...]

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        return self.width, self.height, self.width / self.height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        from weasyprint.draw.text import draw_first_line
        from weasyprint.matrix import Matrix
        from weasyprint.svg.text import TextBox
        from weasyprint.text.line_break import split_first_line

        left, top, across, down = self.view
        scale = min(width / across, height / down)
        stream.transform(a=scale, d=scale, e=-left * scale, f=-top * scale)
        stream.stream.append(b"q 1 j\n%b\nQ 0 g" % self.paths)
        stream.begin_text()
        for x, y, runs in self.labels:
            for run in runs:
                font = _font(style.font_config, self.family, run.size * _MAGNIFIED, run.slant)
                layout, _, _, advance, _, _ = split_first_line(run.text, font, None, inf, 0)
                layout.reactivate(font)
                y += run.drop
                place = Matrix(a=1 / _MAGNIFIED, d=-1 / _MAGNIFIED, e=x, f=y)
                draw_first_line(stream, TextBox(layout, font), "none", "none", place)
                x += advance / _MAGNIFIED
        stream.end_text()


def read_drawing(svg: bytes) -> Drawing | None:
    """None unless every element and attribute is one that can be painted here."""
    try:
        root = ElementTree.fromstring(svg)
        _check(root, "svg", complete=True)
        paths = [child for child in root if child.tag == f"{_SVG}path"]
        width, height = (float(root.attrib[side][:-2]) * _PIXELS_PER_MM for side in ("width", "height"))
        view = tuple(map(float, root.attrib["viewBox"].split()))
        if min(width, height, *view[2:]) <= 0:
            return None
        labels = tuple(map(_label, root[len(paths) :]))  # fails unless they all come after the paths
        operators = "\n".join(map(_path, paths)).encode("ascii")
        return Drawing(width, height, view, root.attrib["font-family"], operators, labels)
    except (ElementTree.ParseError, KeyError, ValueError):
        return None


def _check(element: ElementTree.Element, tag: str, complete: bool = False) -> Mapping[str, str]:
    known, given = _UNDERSTOOD[tag], element.attrib
    if element.tag != _SVG + tag or (len(element) and tag in ("path", "tspan")):
        raise ValueError(element.tag)
    for name in known.keys() | given.keys() if complete else given:
        if not re.fullmatch(known[name], given[name]):
            raise ValueError(name)
    return given


def _path(element: ElementTree.Element) -> str:
    given = _check(element, "path")
    if _SEGMENT.sub("", given["d"]):
        raise ValueError("d")
    filled, stroked = given["fill"] != "none", "stroke" in given
    lines = [f"{_colour(given['fill'])} rg"] if filled else []
    if stroked:
        lines.append(f"{_colour(given['stroke'])} RG {given['stroke-width']} w")
        lines.append(f"[{given.get('stroke-dasharray', '')}] 0 d")
    lines += (f"{points} {_OPERATORS[kind]}" for kind, points in re.findall("([MLCZ])([^MLCZ]*)", given["d"]))
    return "\n".join([*lines, "nSfB"[2 * filled + stroked]])


def _colour(text: str) -> str:
    digits = text[1:] if len(text) == 7 else "".join(2 * digit for digit in text[1:])
    return " ".join(f"{level / 255:.3f}" for level in bytes.fromhex(digits))


def _label(element: ElementTree.Element) -> _Label:
    given = _check(element, "text")
    return _Label(float(given["x"]), float(given["y"]), tuple(_runs(element)))


def _runs(label: ElementTree.Element) -> Iterator[_Run]:
    pieces: list[tuple[str | None, Mapping[str, str]]] = [(label.text, {})]
    for span in label:
        pieces += [(span.text, _check(span, "tspan")), (span.tail, {})]
    for text, own in pieces:
        given = {**label.attrib, **own}
        if text:
            size, slant = float(given["font-size"]), given.get("font-style", "normal")
            if size <= 0 or re.search("[ \t\n]", text):  # SVG has rules of its own for white space
                raise ValueError(text)
            yield _Run(text, size, slant, float(own.get("dy", 0)))


@lru_cache(maxsize=64)
def _font(fonts: Any, family: str, size: float, slant: str) -> Any:
    from weasyprint.css.properties import INITIAL_VALUES
    from weasyprint.svg.text import Style

    style = Style(INITIAL_VALUES, font_family=family.split(","), font_size=size, font_style=slant)
    style.font_config = fonts
    return style
