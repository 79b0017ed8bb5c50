"""Filling in page templates. An instructor's own take the place of ours, and all run in a sandbox."""

import traceback
from base64 import b64encode
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from jinja2 import DictLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment, SecurityError
from markupsafe import Markup

from grader.base.errors import GraderError
from grader.base.resources import PAGES
from grader.documents.line_breaks import keep_together
from grader.documents.maths import typeset
from grader.documents.settings import PrintSettings
from grader.problems.markup import Typesetter, to_html, to_inline_html

_LARGEST_FACTOR = 10_000


class _Loader(DictLoader):
    def get_source(self, environment: Any, template: str) -> Any:
        source, _, is_current = super().get_source(environment, template)
        return source, template, is_current  # with a file name, a traceback shows which template failed


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset({"*", "**"})

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        sizes = [abs(side) if isinstance(side, int | float) else len(side) for side in (left, right)]
        if operator == "**" or max(sizes) > _LARGEST_FACTOR:
            raise SecurityError(f"'{operator}' could make a value too large for a page")
        return super().call_binop(context, operator, left, right)


def fill(name: str, settings: PrintSettings, *, for_screen: bool = False, **values: Any) -> str:
    """One complete HTML page, with its styles and figures inside it."""
    environment = _environment(settings.own_pages, for_screen)
    try:
        return environment.get_template(name).render(exam=settings, for_screen=for_screen, **values)
    except GraderError:
        raise
    except Exception as error:  # a template can provoke any error at all
        if not settings.own_pages:
            raise
        what = (
            f"there is no page template '{error.name}'" if isinstance(error, TemplateNotFound) else str(error)
        )
        raise GraderError(
            what, "Mend the page template, or remove it to use the standard one.", _place(error, settings)
        ) from None


def _place(error: Exception, settings: PrintSettings) -> str:
    if isinstance(error, TemplateSyntaxError):
        return f"page template {error.name}, line {error.lineno}"
    own = dict(settings.own_pages)
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in own]
    return f"page template {frames[-1].filename}, line {frames[-1].lineno}" if frames else "page templates"


@lru_cache(maxsize=8)
def _environment(own_pages: tuple[tuple[str, str], ...], for_screen: bool) -> _Sandbox:
    standard = {path.name: path.read_text("utf-8") for path in PAGES.iterdir() if path.is_file()}
    # An own template extends the one that it replaces as "standard/<name>".
    sources = {f"standard/{name}": text for name, text in standard.items()} | standard | dict(own_pages)
    environment = _Sandbox(
        loader=_Loader(sources),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters["markdown"] = to_html if for_screen else partial(_for_paper, to_html)
    environment.filters["inline"] = to_inline_html if for_screen else partial(_for_paper, to_inline_html)
    environment.filters["together"] = keep_together
    environment.filters["image"] = svg_address
    return environment


def _for_paper(convert: Callable[[str, Typesetter], Markup], markdown: str) -> Markup:
    return keep_together(convert(markdown, typeset))


def svg_address(svg: str) -> str:
    """As an image, a figure can run no script, and the page's styles need not be matched against it."""
    return f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"
