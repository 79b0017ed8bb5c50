"""Sparing WeasyPrint work that it would otherwise repeat for every box and every student.

This reaches into WeasyPrint, so it is imported only for one of `libraries.KNOWN_RELEASES`. Nothing is
remembered or filled in unless a document is set with `quick_fonts`, and a test holds its PDF to be the
same, byte for byte, as without.
"""

from copy import copy
from functools import cache, partial
from operator import itemgetter
from typing import Any

from weasyprint.css import AnonymousStyle, ComputedStyle
from weasyprint.css.computed_values import PHYSICAL_FUNCTIONS
from weasyprint.css.properties import INHERITED, INITIAL_NOT_COMPUTED, INITIAL_VALUES, Dimension
from weasyprint.formatting_structure.boxes import Box
from weasyprint.layout import inline, percent, preferred
from weasyprint.text.fonts import FontConfiguration
from weasyprint.text.line_break import strut

from grader.documents.line_breaks import mend_stranded_words

_MOST_LINES, _LONGEST_TEXT = 4000, 1000

_FROM_PARENT = INHERITED | {"page"} | {name for name in INITIAL_VALUES if name.startswith("text_decoration_")}
_INITIAL = {
    name: value
    for name, value in INITIAL_VALUES.items()
    if name not in {*_FROM_PARENT, *INITIAL_NOT_COMPUTED, "float", "position"}
}
_LOGICAL = frozenset(  # such as margin-inline-start, which sets another property
    logical(block="ttb", inline=way) for logical in PHYSICAL_FUNCTIONS.values() for way in ("ltr", "rtl")
)
_OVERLAYS = ("first-line", "first-letter")  # all that these hold is laid over another style
_OF_TEXT = ("font", "hyphen", "lang", "direction", "white_space", "word_", "letter_", "overflow_wrap", "tab_")
_lettering = itemgetter("text_decoration_line", *(name for name in INHERITED if name.startswith(_OF_TEXT)))


class _Fonts(FontConfiguration):
    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[tuple[Any, ...], tuple[Any, ...]] = {}


def quick_fonts() -> FontConfiguration:
    _install()
    return _Fonts()


@cache
def _install() -> None:
    for kind in (ComputedStyle, AnonymousStyle):
        kind.__init__, kind.copy = _with_defaults(kind.__init__), _passing_nothing_down(kind.copy)
    mend_stranded_words()
    inline.split_first_line = preferred.split_first_line = partial(_first_line, inline.split_first_line)
    inline.strut = _strut
    percent.resolve_one_percentage = _usually_in_pixels(percent.resolve_one_percentage)
    Box.is_in_normal_flow = _usually_in_flow(Box.is_in_normal_flow)


def _with_defaults(start: Any) -> Any:
    """Gives a new style at once all that no rule sets; WeasyPrint works out each property by itself."""

    def start_with_defaults(style: Any, parent: Any, *arguments: Any) -> None:
        start(style, parent, *arguments)
        declared = getattr(style, "cascaded", ())
        style.passed_down = None
        if not isinstance(style.font_config, _Fonts) or getattr(style, "pseudo_type", None) in _OVERLAYS:
            return
        if parent is None:
            style.passed_down = _INITIAL | {name: style[name] for name in _FROM_PARENT}
        elif (defaults := getattr(parent, "passed_down", None)) and _LOGICAL.isdisjoint(declared):
            style.update(defaults)
            for name in declared:
                style.pop(name, None)
            changed = {name: style[name] for name in declared if name in _FROM_PARENT}
            style.passed_down = defaults | changed if changed else defaults

    return start_with_defaults


def _passing_nothing_down(make_copy: Any) -> Any:
    """A style is copied in order to be changed, so its children must ask it for each value."""

    def plain_copy(style: Any) -> Any:
        twin = make_copy(style)
        twin.passed_down = None
        return twin

    return plain_copy


def _usually_in_flow(is_in_flow: Any) -> Any:
    return lambda box: (box.style["float"] == "none" and box.style["position"] == "static") or is_in_flow(box)


def _usually_in_pixels(resolve: Any) -> Any:
    def set_length(box: Any, name: str, whole: Any) -> None:
        style = box.style
        length = style[name]
        if type(length) is Dimension and length.unit == "px" and type(style.font_config) is _Fonts:
            box.__dict__[name] = length.value
        else:
            resolve(box, name, whole)

    return set_length


def _strut(style: Any) -> tuple[float, float]:
    if not isinstance(style.font_config, _Fonts):
        return strut(style)
    if not hasattr(style, "strut"):
        style.strut = strut(style)
    return style.strut


def _first_line(
    split: Any, text: str, style: Any, context: Any, *room: Any, **options: Any
) -> tuple[Any, ...]:
    """Most lines are the same on every sheet, so each is broken and measured once."""
    if not isinstance(style.font_config, _Fonts) or len(text) > _LONGEST_TEXT:
        return split(text, style, context, *room, **options)
    if not hasattr(style, "lettering"):
        style.lettering = repr(_lettering(style))
    lines, key = style.font_config.lines, (text, style.lettering, *room, *options.items())
    if (line := lines.get(key)) is None:
        if len(lines) >= _MOST_LINES:
            lines.clear()
        line = lines[key] = split(text, style, context, *room, **options)
    return copy(line[0]), *line[1:]
