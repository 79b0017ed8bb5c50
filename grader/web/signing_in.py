"""The instructor's pages need the secret, and take no request that another site started."""

import hashlib
import hmac
import secrets
from collections.abc import Iterable

from flask import Blueprint, Flask, Request, redirect, render_template, request, session, url_for
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from flask.typing import ResponseReturnValue

from grader.base import limits
from grader.web.site import Refusal, site

_ROOT = "/instructor"


class _Cookie(SecureCookieSessionInterface):
    def open_session(self, app: Flask, request: Request) -> SecureCookieSession | None:
        return super().open_session(app, request) if request.path.startswith(_ROOT) else None

    def get_cookie_path(self, app: Flask) -> str:
        return request.script_root + _ROOT

    def get_cookie_secure(self, app: Flask) -> bool:
        return request.is_secure


def install(app: Flask, guarded: Iterable[Blueprint], secret: str) -> None:
    app.secret_key = secret
    app.session_interface = _Cookie()
    # Cookies know nothing of ports, so each exam's has a name of its own.
    name = f"instructor-{hashlib.sha256(secret.encode()).hexdigest()[:8]}"
    app.config.update(SESSION_COOKIE_NAME=name, SESSION_COOKIE_SAMESITE="Lax")
    area = Blueprint("staff", __name__, url_prefix=_ROOT)
    area.before_request(_guard)
    area.add_url_rule("/sign-in", "sign_in", _sign_in, methods=["POST"])
    area.add_url_rule("/sign-out", "sign_out", _sign_out, methods=["POST"])
    area.context_processor(lambda: {"exam": site().folder.exam, "terms": site().terms()})
    for pages in guarded:
        area.register_blueprint(pages)
    app.register_blueprint(area)


def is_instructor() -> bool:
    return "token" in session and (request.blueprint or "").startswith("staff")


def _guard() -> ResponseReturnValue | None:
    if request.endpoint == "staff.sign_in":
        return None
    if request.method == "GET" and "secret" in request.args:
        return _sign_in()
    if not is_instructor():
        return render_template("instructor/sign-in.html", wrong=False), 403
    if request.method in ("GET", "HEAD"):
        return None
    request.max_content_length = limits.TABLE_BYTES
    is_ours = request.headers.get("Sec-Fetch-Site", "same-origin") in ("same-origin", "none")
    if not (is_ours and _same(request.form.get("token", ""), session["token"])):
        raise Refusal(
            403, "That was not done", "The form is out of date, or is another site's. Load it again."
        )
    return None


def _sign_in() -> ResponseReturnValue:
    """Takes the secret or the whole link, and moves on at once so that it leaves the address bar."""
    if not _same(request.values.get("secret", "").rpartition("=")[2].strip(), site().secret):
        site().throttle.miss()
        return render_template("instructor/sign-in.html", wrong=True), 403
    session.setdefault("token", secrets.token_hex(16))
    return redirect(url_for("staff.exam.overview"), 303)


def _sign_out() -> ResponseReturnValue:
    session.clear()
    return redirect(url_for("staff.exam.overview"), 303)


def _same(sent: str, wanted: str) -> bool:
    return hmac.compare_digest(sent.encode(errors="replace"), wanted.encode())
