"""HTML to PDF, with fonts and stylesheets prepared once for each process."""

import logging
import re
from base64 import b64decode
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any
from urllib.parse import unquote_to_bytes

from grader.documents.fields import Form
from grader.documents.libraries import load_weasyprint

_STYLE = re.compile("<style>(.*?)</style>", re.DOTALL)
_DATA_ADDRESS = re.compile(r"data:(image/(?:svg\+xml|png|jpeg))(;[^,]*)?,(.*)", re.DOTALL)
_SIGNATURES = {"image/svg+xml": b"<", "image/png": b"\x89PNG", "image/jpeg": b"\xff\xd8"}


@dataclass(frozen=True, slots=True)
class Printed:
    pdf: bytes
    missing: frozenset[str]  # characters that no installed font has


def lay_out(html: str) -> Any:
    """A WeasyPrint document, broken into pages but not yet drawn."""
    weasyprint = load_weasyprint()
    head, end, body = html.partition("</head>")
    stylesheets = [_stylesheet(css) for css in _STYLE.findall(head)]
    page = weasyprint.HTML(string=_STYLE.sub("", head) + end + body, url_fetcher=_fetcher())
    return page.render(font_config=_fonts(), stylesheets=stylesheets)


def draw(document: Any, form: Form | None = None) -> Printed:
    with _missing_characters() as missing:
        pdf = document.write_pdf(finisher=form.add_to if form else None)
    return Printed(pdf, frozenset(missing))


def print_html(html: str) -> Printed:
    return draw(lay_out(html))


@cache
def _fonts() -> Any:
    from weasyprint.text.fonts import FontConfiguration

    return FontConfiguration()


@lru_cache(maxsize=32)
def _stylesheet(css: str) -> Any:
    return load_weasyprint().CSS(string=css, url_fetcher=_fetcher(), font_config=_fonts())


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
