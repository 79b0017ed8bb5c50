"""What one running portal serves, and the guards that all its pages share."""

import threading
import time
from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime

from flask import current_app, request

from grader.exams.folder import ExamFolder
from grader.exams.portal_terms import Terms, terms_of

ARRIVED = "arrived"  # the server's own header: a client's are all in capitals

_FREE_MISSES = 10  # from one address in one period
_PERIOD = 60
_PAUSE = 0.3


class Refusal(Exception):
    """Ends a request with a page that says why."""

    def __init__(self, status: int, title: str, message: str) -> None:
        super().__init__(title)
        self.status, self.title, self.message = status, title, message


class Throttle:
    """Slows wrong codes only. A right one always passes, so a hall behind one address is not locked out."""

    def __init__(self) -> None:
        self._misses: Counter[str] = Counter()
        self._since = time.monotonic()
        self._counting = threading.Lock()
        self._pausing = threading.Lock()  # one thread at most is ever held up

    def miss(self) -> None:
        with self._counting:
            if time.monotonic() - self._since > _PERIOD:
                self._misses, self._since = Counter(), time.monotonic()
            self._misses[request.remote_addr or ""] += 1
            if self._misses[request.remote_addr or ""] <= _FREE_MISSES:
                return
        raise Refusal(
            429,
            "That is not right",
            "Many wrong codes have come from your network. Check yours letter by letter: "
            "a right one works at once.",
        )

    def pause(self) -> None:
        """Before that refusal is sent, once the request has given up its turn."""
        if self._pausing.acquire(blocking=False):
            try:
                time.sleep(_PAUSE)
            finally:
                self._pausing.release()


@dataclass(frozen=True)
class Site:
    exam: ExamFolder | None  # None for practice alone
    opened: bool = False  # by `serve --open`
    secret: str = ""
    throttle: Throttle = field(default_factory=Throttle)

    @property
    def folder(self) -> ExamFolder:
        if self.exam is None:
            raise Refusal(404, "There is no exam here", "This site offers practice problems only.")
        return self.exam

    def terms(self) -> Terms:
        arrived = request.environ.get(f"HTTP_{ARRIVED}") if request else None
        return terms_of(self.folder, self.opened, datetime.fromisoformat(arrived) if arrived else None)

    def offers_practice(self) -> bool:
        return self.exam is None or self.terms().settings.practice


def site() -> Site:
    found: Site = current_app.extensions["site"]
    return found
