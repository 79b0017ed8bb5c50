"""Where a printed line may end, and where it may not."""

import re
from functools import cache, lru_cache
from inspect import signature
from math import inf
from typing import Any

from markupsafe import Markup, escape

_NOT_PROSE = re.compile(r"(<pre\b.*?</pre>|<code\b.*?</code>|<(?!/(?:strong|em)>)[^>]*>)", re.DOTALL)
_AFTER_NUMBER = re.compile(
    r"(\d(?:</(?:strong|em)>)?)[ \n](?=[^\W\d]|[%°])(?!(?:and|or|to|is|are|the|of|in|by|with)\b)"
)
_BEFORE_NUMBER = re.compile(r"\b((?:link|pair|joint|class|order|type|figure)s?)[ \n](?=\d)", re.IGNORECASE)
_RATE = re.compile(r"(?<![\w/.])(?:[\d.]{1,12}\xa0)?[^\W\d]{1,4}/[^\W\d]{1,4}(?![\w/])")


def keep_together(text: str) -> Markup:
    """Ties each number to its unit or noun, and keeps a unit such as m/min whole."""
    pieces = _NOT_PROSE.split(str(escape(text)))
    pieces[::2] = map(_tied, pieces[::2])
    return Markup("".join(pieces))


@lru_cache(maxsize=4096)
def _tied(prose: str) -> str:
    prose = _BEFORE_NUMBER.sub("\\1\xa0", _AFTER_NUMBER.sub("\\1\xa0", prose))
    return _RATE.sub(r'<span class="unbroken">\g<0></span>', prose)


@cache
def mend_stranded_words() -> None:
    """When a line fits but for a hair or its last space, WeasyPrint ends it after its first word.

    Such a line is broken again, a little narrower. A WeasyPrint that breaks lines elsewhere is left alone.
    """
    try:
        from weasyprint.layout import inline

        split = inline.split_first_line
    except (ImportError, AttributeError):
        return
    if list(signature(split).parameters)[:4] != ["text", "style", "context", "max_width"]:
        return

    def split_late(text: str, style: Any, context: Any, max_width: Any, *more: Any, **options: Any) -> Any:
        line = split(text, style, context, max_width, *more, **options)
        match line:
            case (_, int(length), int(), *_) if 0 < (max_width or 0) < inf:
                if b" " not in text.encode()[:length].strip():
                    again = split(text, style, context, max_width - style["font_size"] / 2, *more, **options)
                    return again if again[1] > length else line
        return line

    inline.split_first_line = split_late
