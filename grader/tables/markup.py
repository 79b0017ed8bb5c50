"""Text and tables out of HTML: rich-text answers, and the web pages that some systems name `.xls`."""

import re
from html.parser import HTMLParser

from grader.tables.table import Row

_TAG = re.compile(r"</(?:p|div|span|b|i|em|strong|su[bp]|li|td|pre|body|h\d)>|<br ?/?>|<p>", re.IGNORECASE)
_BLOCKS = {"p", "div", "br", "li", "tr", "pre", "h1", "h2", "h3", "h4", "h5", "h6"}
_STRUCK_OUT = re.compile(r"<(s|del|strike)>.{0,2000}?</\1>", re.IGNORECASE)
_LONG_POWER = re.compile(r"(?<=<sup>)([^<]{1,20}[-+/*][^<]{1,20})(?=</sup>)", re.IGNORECASE)
_UNSEEN = {"script", "style", "title"}


class _Page(HTMLParser):
    def __init__(self, markup: str) -> None:
        super().__init__()
        self.text: list[str] = []
        self.rows: list[list[list[str]]] = []
        self._cell: list[str] = []
        self._unseen = self._preformatted = False
        self.feed(markup)
        self.close()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._unseen = tag in _UNSEEN
        self._preformatted |= tag == "pre"
        if tag in ("tr", "row"):  # `row` and `cell` are Excel 2003's XML
            self.rows.append([])
        if tag in ("td", "th", "cell") and self.rows:
            place = dict(attrs).get("ss:index") or ""
            if place.isdecimal() and len(place) < 5:
                self.rows[-1] += [[] for _ in range(int(place) - 1 - len(self.rows[-1]))]
            self._cell = []
            self.rows[-1].append(self._cell)
            self.text.append("\t")
        elif tag == "sup":
            self._add("^")  # or 10<sup>3</sup> would be 103
        elif tag == "img":
            self._add(f"[{dict(attrs).get('alt') or 'picture'}]")
        elif tag in _BLOCKS:
            self._add("\n")

    def handle_endtag(self, tag: str) -> None:
        self._unseen = False
        self._preformatted &= tag != "pre"
        if tag in ("td", "th", "cell"):
            self._cell = []
        elif tag in _BLOCKS:
            self._add("\n")

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._add(data if self._preformatted else re.sub(r"\s+", " ", data))

    def _add(self, text: str) -> None:
        self.text.append(text)
        self._cell.append(text)


def plain_text(text: str) -> str:
    """The words of HTML, a line to each paragraph. Other text, such as `10<x<20`, is left alone."""
    if not _TAG.search(text):
        return text
    # Or a 3 that was struck out for a 4 would be 34, and 2 to the power of 1/2 would be 2^1/2.
    text = _LONG_POWER.sub(r"(\1)", _STRUCK_OUT.sub("", text))
    lines = "".join(_Page(text).text).splitlines()
    return "\n".join(line.strip() for line in lines if line.strip())


def page_rows(markup: str) -> list[Row]:
    return [
        Row(number, tuple("".join(cell).strip() for cell in cells))
        for number, cells in enumerate(_Page(markup).rows, 1)
    ]
