"""HTML to PDF, with fonts and stylesheets prepared once for each process."""

import gc
import logging
import os
import re
from base64 import b64decode
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any
from urllib.parse import unquote_to_bytes

from grader.documents.drawings import read_drawing
from grader.documents.fields import Form
from grader.documents.libraries import is_known_release, load_weasyprint
from grader.documents.line_breaks import mend_stranded_words

_STYLE = re.compile("<style>(.*?)</style>", re.DOTALL)
_UNPRINTABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_SPECIAL_SPACE = re.compile(rb"(<\w{4}>) <(?:00a0|202f|2002|2003)>")
_FIGURE = re.compile(
    r' src="data:image/svg\+xml;base64,((?:[A-Za-z0-9+/]{4})*+(?:[A-Za-z0-9+/]{2}[A-Za-z0-9+/=]=)?)"'
    r'(?: alt="[^"]*")?'  # slow to parse, and never printed for a figure that can be drawn
)
_DATA_ADDRESS = re.compile(r"data:(image/(?:svg\+xml|png|jpeg))(;[^,]*)?,(.*)", re.DOTALL)
_SIGNATURES = {"image/svg+xml": b"<", "image/png": b"\x89PNG", "image/jpeg": b"\xff\xd8"}


@dataclass(frozen=True, slots=True)
class Printed:
    pdf: bytes
    missing: frozenset[str]  # characters that no installed font has


def lay_out(html: str) -> Any:
    """A WeasyPrint document, broken into pages but not yet drawn."""
    weasyprint = load_weasyprint()
    head, end, body = _UNPRINTABLE.sub(" ", html).partition("</head>")
    stylesheets = [_stylesheet(css) for css in _STYLE.findall(head)]
    images: dict[str, Any] = {}

    def set_aside(found: re.Match[str]) -> str:
        if not (drawing := is_known_release() and read_drawing(b64decode(found[1]))):
            return found[0]
        address = f"figure:{len(images)}"
        images[address] = drawing
        return f' src="{address}"'

    source = _STYLE.sub("", head) + end + _FIGURE.sub(set_aside, body)
    page = weasyprint.HTML(string=source, url_fetcher=_fetcher())
    return page.render(font_config=_fonts(os.getpid()), stylesheets=stylesheets, cache=images)


def draw(document: Any, form: Form | None = None) -> Printed:
    def finish(document: Any, pdf: Any) -> None:
        _plain_spaces(pdf)
        if form:
            form.add_to(document, pdf)

    with _missing_characters() as missing:
        pdf = document.write_pdf(finisher=finish)
    return Printed(pdf, frozenset(missing))


def print_html(html: str) -> Printed:
    with collecting_afterwards():
        return draw(lay_out(html))


@contextmanager
def collecting_afterwards() -> Iterator[None]:
    """A layout keeps nearly all that it allocates, so collecting garbage meanwhile only wastes time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _plain_spaces(pdf: Any) -> None:
    """Makes every kind of space an ordinary one in the text that is copied or searched."""
    for item in pdf.objects:
        lines = getattr(item, "stream", None)
        if lines and lines[0] == b"/CIDInit /ProcSet findresource begin":
            lines[:] = [_SPECIAL_SPACE.sub(rb"\1 <0020>", line) for line in lines]


@cache
def _fonts(process: int) -> Any:
    """One for each process: Pango may keep a thread for it, which a forked worker would wait on for ever."""
    if not is_known_release():
        from weasyprint.text.fonts import FontConfiguration

        mend_stranded_words()
        return FontConfiguration()
    from grader.documents.shortcuts import quick_fonts

    return quick_fonts()


@lru_cache(maxsize=32)
def _stylesheet(css: str) -> Any:
    return load_weasyprint().CSS(string=css, url_fetcher=_fetcher(), font_config=_fonts(os.getpid()))


@cache
def _fetcher() -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class EmbeddedImagesOnly(URLFetcher):
        """Opens no file and no connection: it only decodes an image that is written out in the page."""

        def fetch(self, url: str, headers: Any = None) -> Any:
            if found := _DATA_ADDRESS.fullmatch(url):
                kind, options, text = found.groups("")
                data = unquote_to_bytes(text)
                data = b64decode(data) if options.endswith(";base64") else data
                if data.startswith(_SIGNATURES[kind]):
                    return URLFetcherResponse("data:", data, {"Content-Type": kind})
            raise ValueError("documents load nothing from outside themselves")

    return EmbeddedImagesOnly()


@contextmanager
def _missing_characters() -> Iterator[set[str]]:
    """WeasyPrint tells of a character that it cannot draw only in its log."""
    missing: set[str] = set()

    def note(record: logging.LogRecord) -> bool:
        if str(record.msg).startswith(".notdef") and isinstance(record.args, tuple):
            missing.add(str(record.args[0]))
        return False

    logger = logging.getLogger("weasyprint")
    logger.addFilter(note)
    try:
        yield missing
    finally:
        logger.removeFilter(note)
