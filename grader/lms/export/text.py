"""A question's words and figures as HTML, for either LMS."""

import hashlib
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from html import escape
from string import ascii_uppercase
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from grader.answers import Key, shown
from grader.figures.figure import Figure
from grader.lms.export.items import Item
from grader.problems.instance import Instance
from grader.problems.markup import to_html, to_inline_html, to_plain

NONE_OF_THESE = "None of these"
JOINER = "\u2060"  # invisible; it keeps an author's words from being taken for the LMS's own marks

_PIXELS_PER_MM = 4.6  # a little larger than on paper, to suit a screen's text
_LOOKS_LIKE_A_MARK = re.compile(r"\((?=[A-Z]\)|\d+\))|;(?=\s*\w+\s?\d+\s?:)")
_STARTS_A_SMILEY = r"\((?=(?:[hny ]|heart|grr)\))|(?<=[:;8BVPx^|])-(?=[()|/DIXPpo.\[\]])|:(?=o?[()])"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_TABLE_CELL = 'style="border: 1px solid #bbb; padding: 2px 10px"'


@dataclass
class Pictures:
    """The figures that some HTML refers to, by file name."""

    folder: str  # what the LMS calls the place where they are
    files: dict[str, bytes] = field(default_factory=dict)

    def html(self, figure: Figure | None) -> str:
        if figure is None:
            return ""
        data = figure.svg.encode()
        name = f"figure-{hashlib.sha256(data).hexdigest()[:16]}.svg"
        self.files[name] = data
        width, height = (round(size * _PIXELS_PER_MM) for size in (figure.width, figure.height))
        return (
            f'<p><img src="{self.folder}/{name}" alt="{inert(escape(figure.description))}" width="{width}" '
            f'height="{height}" style="max-width: 100%; height: auto; background: white; padding: 4px"></p>'
        )


def inert(html: str) -> str:
    """Spells out the signs that would start a cloze gap, a TeX formula, a file's address or a smiley."""
    html = re.sub(rf"[{{}}\\$@]|{_STARTS_A_SMILEY}", lambda sign: f"&#{ord(sign[0])};", html)
    return re.sub(r"\[(?=[A-Za-z][\w-]*])", f"[{JOINER}", html)


def block(markdown: str) -> str:
    html = inert(str(to_html(markdown))).replace("<table>", '<table style="margin-bottom: 1em">')
    html = html.replace(' display="block">', ' display="block" style="margin: 0.5em 0">')
    return re.sub(r"<(t[hd])\b", rf"<\1 {_TABLE_CELL}", html)


def phrase(markdown: str) -> str:
    return inert(str(to_inline_html(markdown)))


def hint(text: str) -> str:
    return f"<small>({escape(text)})</small>" if text else ""


def opening(item: Item, pictures: Pictures) -> str:
    """The code comes first, since some databases cut a question's text short in a download."""
    code = f'<p style="text-align: right; margin: 0"><small>Code {item.exported.code}</small></p>'
    return f"{code}\n{block(item.instance.text)}{pictures.html(item.instance.figure)}"


def solution(instance: Instance, pictures: Pictures) -> str:
    answers = "".join(
        f"<li>{phrase(part.ask)}<br><strong>Answer:</strong> {phrase(shown(part.key))}</li>"
        for part in instance.parts
    )
    return f"{block(instance.solution)}{pictures.html(instance.solution_figure)}<ul>{answers}</ul>"


def plain(markdown: str) -> str:
    return " ".join(to_plain(markdown).split())


def lettered(key: Key, written: Callable[[str], str] = phrase) -> list[str]:
    """The options, each behind the letter by which it is known again in a download."""
    texts = [option.text for option in key.options] + [NONE_OF_THESE] * (key.type == "multi")
    return _marked([*ascii_uppercase, "-"], texts, written)


def numbered(key: Key, written: Callable[[str], str] = phrase) -> list[str]:
    texts = [item.text for item in key.items]
    return _marked([str(number) for number in range(1, len(texts) + 1)], texts, written)


def _marked(marks: Sequence[str], texts: Sequence[str], written: Callable[[str], str]) -> list[str]:
    """Moodle's download drops all between a < and a >, which could be another option's letter."""
    less = "<" if written is plain else "&lt;"
    return [
        f"({mark}) " + _LOOKS_LIKE_A_MARK.sub(rf"\g<0>{JOINER}", written(text)).replace(less, less + JOINER)
        for mark, text in zip(marks, texts, strict=False)
    ]


def element(parent: Element, path: str, text: str = "", /, **attributes: str) -> Element:
    """Adds nested elements, as in `name/text`. The last gets the text and the attributes."""
    for tag in path.split("/"):
        parent = ElementTree.SubElement(parent, tag)
    parent.text = text or None
    parent.attrib.update(attributes)
    return parent


def xml_bytes(root: Element) -> bytes:
    ElementTree.indent(root)
    text = _NOT_IN_XML.sub("", ElementTree.tostring(root, encoding="unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()
