"""The Flask application: its pages, its headers and its error pages."""

import gzip
import hashlib
import logging
import re
import threading
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from flask import Blueprint, Flask, Response, render_template, request
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from grader.base import limits
from grader.base.errors import GraderError
from grader.base.resources import PAGES
from grader.documents.pages import svg_address
from grader.marking import format_points
from grader.problems.markup import to_html, to_inline_html
from grader.web import files, instructor, paper, practice, review, signing_in, students
from grader.web.blank_forms import Forms
from grader.web.formulas import typeset
from grader.web.site import Refusal, Site, site
from grader.web.wording import when

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "X-Robots-Tag": "noindex",
    "Cache-Control": "no-store",
}
_STATIC = PAGES / "web" / "static"
_WORTH_PACKING = 2000  # bytes

_log = logging.getLogger("grader.web")


def create_app(served: Site, prefix: str = "") -> Flask:
    app = Flask(__name__, template_folder=PAGES / "web", static_folder=_STATIC)
    app.extensions["site"] = served
    app.url_map.strict_slashes = False
    app.config.update(MAX_CONTENT_LENGTH=limits.FORM_BYTES, MAX_FORM_MEMORY_SIZE=limits.FORM_BYTES)
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.filters.update(
        markdown=partial(to_html, typeset=typeset),
        inline=partial(to_inline_html, typeset=typeset),
        image=svg_address,
        points=format_points,
        when=when,
    )
    styles = hashlib.sha256(b"".join(path.read_bytes() for path in sorted(_STATIC.iterdir())))
    app.jinja_env.globals["edition"] = styles.hexdigest()[:8]
    app.register_blueprint(students.pages)
    _one_at_a_time(app, students.pages)
    app.register_blueprint(practice.pages)
    if served.exam:
        app.extensions["forms"] = forms = Forms(served.exam, app.jinja_env)
        app.before_request(forms.note_request)
        signing_in.install(app, [instructor.pages, review.pages, paper.pages, files.pages], served.secret)
    app.after_request(_finish)
    app.register_error_handler(Exception, _error_page)
    app.wsgi_app = _behind_proxy(app.wsgi_app, prefix)  # type: ignore[method-assign]
    return app


def tidy_prefix(path: str) -> str:
    if not re.fullmatch(r"(/?[\w~-][\w.~-]*)?(/[\w~-][\w.~-]*)*/?", path, re.ASCII):
        raise GraderError(f"'{path[:80]}' cannot be the portal's path", "Write one such as /exams/midterm.")
    return f"/{path.strip('/')}".rstrip("/")


def _one_at_a_time(app: Flask, pages: Blueprint) -> None:
    """Side by side, requests are slower: one holds the store's lock while it waits for Python's."""
    turn = threading.Lock()

    def in_turn(view: Callable[..., Any], **arguments: Any) -> Any:
        with turn:
            return view(**arguments)

    for name, view in app.view_functions.items():
        if name.startswith(f"{pages.name}."):
            app.view_functions[name] = partial(in_turn, view)


def _behind_proxy(app: Callable[..., Iterable[bytes]], prefix: str) -> Callable[..., Iterable[bytes]]:
    """Links carry the prefix, and a request may come with it or without."""

    def serve(environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
        path = environ["PATH_INFO"]
        if prefix and f"{path}/".startswith(f"{prefix}/"):
            environ["PATH_INFO"] = path.removeprefix(prefix) or "/"
        environ["SCRIPT_NAME"] = prefix
        if environ.get("HTTP_X_FORWARDED_PROTO") == "https":  # believing this only makes the cookie stricter
            environ["wsgi.url_scheme"] = "https"
        return app(environ, start_response)

    return serve


def _finish(response: Response) -> Response:
    if request.endpoint == "static":
        response.headers["Cache-Control"] = "public, max-age=86400"
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    # The instructor's pages hold a secret beside text that others wrote, which packing could give away.
    packs = request.blueprint in ("students", "practice") and request.accept_encodings["gzip"]
    if packs and (response.content_length or 0) > _WORTH_PACKING:
        response.set_data(gzip.compress(response.get_data(), 1))
        response.headers.update({"Content-Encoding": "gzip", "Vary": "Accept-Encoding"})
    return response


def _error_page(error: Exception) -> ResponseReturnValue:
    refusal = _as_refusal(error)
    if refusal.status == 429:
        site().throttle.pause()
    page = render_template("refusal.html", refusal=refusal, for_instructor=signing_in.is_instructor())
    return page, refusal.status, {"Retry-After": "5"} if refusal.status in (429, 503) else {}


def _as_refusal(error: Exception) -> Refusal:
    if isinstance(error, Refusal):
        return error
    if isinstance(error, GraderError) and signing_in.is_instructor():
        text = str(error)
        return Refusal(400, "That was not done", text if error.where else text[:1].upper() + text[1:])
    if isinstance(error, HTTPException) and error.code == 413:
        most = (request.max_content_length or 0) // limits.MB
        return Refusal(413, "That is too large", f"The limit is {most} MB. Nothing was stored.")
    if isinstance(error, HTTPException) and error.code == 404:
        return Refusal(404, "There is no such page", "Check the address.")
    if isinstance(error, HTTPException):
        return Refusal(
            error.code or 400, "That request was not understood", "Go back and load the page again."
        )
    # The rule, not the path: a path may hold a student's code.
    _log.error(
        "%s %s: %s", request.method, request.url_rule, error, exc_info=not isinstance(error, GraderError)
    )
    return Refusal(
        500, "Something went wrong", "Go back and try again. If this happens twice, tell your instructor."
    )
