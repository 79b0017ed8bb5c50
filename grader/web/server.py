"""Running the portal under waitress."""

import errno
import gc
import logging
import re
import signal
import socket
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from flask import Flask
from waitress import create_server, wasyncore
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser

from grader.answers import Key, echo
from grader.api.grading import marks_so_far
from grader.base import limits
from grader.base.errors import GraderError
from grader.base.workers import forked, job_count
from grader.exams.folder import ExamFolder
from grader.exams.portal_terms import instructor_secret
from grader.problems.markup import to_html
from grader.web.app import create_app, tidy_prefix
from grader.web.site import ARRIVED, Site
from grader.web.wording import exam_state

_PROCESSES = 4  # at most, unless --jobs says
_THREADS = 4
_IDLE_SECONDS = 30
_CONNECTIONS = 4000
_STOP_WITHIN_SECONDS = 0.2


class _TimedRequest(HTTPRequestParser):
    """Answers that arrive before the closing time count, however long they then wait in the queue."""

    def received(self, data: bytes) -> int:
        used: int = super().received(data)
        self.headers[ARRIVED] = datetime.now(UTC).isoformat()
        return used


class _Channel(HTTPChannel):
    parser_class = _TimedRequest


class Server:
    """Listens from the moment that it is made, and answers once it is run."""

    def __init__(
        self,
        folder: Path | None,
        *,
        host: str = "127.0.0.1",
        port: int = 8000,
        opened: bool = False,
        prefix: str | None = None,
        new_secret: bool = False,
    ) -> None:
        exam = ExamFolder(folder) if folder else None
        if exam and exam.exported_for and opened:
            raise GraderError("students answer this exam in the LMS", "Leave out --open.", str(folder))
        self.public = ((exam and exam.exam.address) or "").rstrip("/")
        prefix = tidy_prefix(urlsplit(self.public).path if prefix is None else prefix)
        self.socket = _listen(host, port)
        self.site = Site(exam, opened, instructor_secret(exam, new_secret) if exam else "")
        self.app = create_app(self.site, prefix)
        _warm_up(self.app)
        self.is_local = self.socket.getsockname()[0].startswith(("127.", "::1"))
        name = {"0.0.0.0": "127.0.0.1", "": "127.0.0.1", "::": "::1"}.get(host, host)
        self.address = f"http://{f'[{name}]' if ':' in name else name}:{self.socket.getsockname()[1]}{prefix}"
        self._is_stopping = False

    def stop_on_signals(self) -> None:
        """Ctrl-C, `kill` and a closed terminal only ask. An exception could skip writing the grades."""

        def stop(*_: object) -> None:
            self._is_stopping = True

        signal.signal(signal.SIGTERM, stop)
        for name in ("SIGINT", "SIGHUP"):
            number = getattr(signal, name, None)
            if number and signal.getsignal(number) is not signal.SIG_IGN:  # as under nohup
                signal.signal(number, stop)

    def greeting(self) -> list[str]:
        if self.site.exam is None:
            return [f"Practice is at {self.address}/", "Press Ctrl-C to stop."]
        return [
            f"Students:    {self.address}/",
            f"Instructor:  {self.address}/instructor/?secret={self.site.secret}",
            *([f"Public:      {self.public}/"] if self.public else []),
            "Students answer in the LMS." if self.site.exam.exported_for else exam_state(self.site.terms()),
            "Keep the instructor's link to yourself. Press Ctrl-C to stop.",
        ]

    def notices(self) -> list[str]:
        notices = []
        if not self.is_local:
            notices.append(
                "Other machines can connect, by plain HTTP. On a shared network, use an HTTPS proxy."
            )
        elif not self.public:
            notices.append(
                "Only this machine can connect. To let others in, add --host 0.0.0.0 or use a proxy."
            )
        if self.site.exam:
            terms = self.site.terms()
            if self.site.opened and terms.phase != "open":
                notices.append("--open does not reopen a closed exam. The instructor's page can.")
            for name in terms.settings.extensions:
                try:
                    self.site.exam.directory().named(name)
                except GraderError as error:
                    notices.append(f"An extension in the exam file is for nobody: {error}")
        return notices

    def run(self, jobs: int | None = None) -> Sequence[str]:
        """Until a signal. Every submission is stored as it comes; grades.csv catches up at the end.

        Returns what went wrong with that.
        """
        logging.basicConfig(format="%(asctime)s %(message)s")
        logging.getLogger("waitress").addFilter(_without_codes)
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        exam = self.site.exam
        gc.freeze()  # sweeping the libraries again and again would hold up every request
        # One process answers a hall too slowly. Only Linux can safely fork others to share the socket.
        others = (jobs or min(job_count(None), _PROCESSES)) - 1 if sys.platform == "linux" else 0
        with forked(self._answer, others if exam else 0):
            self._answer()
        # Not only for this run's answers: the last run may have been killed.
        return marks_so_far(exam).problems if exam and exam.has_entries() else ()

    def _answer(self) -> None:
        channels: dict[int, Any] = {}
        server = create_server(
            self.app,
            map=channels,
            sockets=[self.socket],
            threads=_THREADS,
            ident="mechgrader",
            connection_limit=_connection_limit(),
            channel_timeout=_IDLE_SECONDS,
            cleanup_interval=5,
            max_request_body_size=limits.TABLE_BYTES + limits.FORM_BYTES,
            clear_untrusted_proxy_headers=False,
        )
        server.channel_class = _Channel
        if self.site.exam:
            threading.Thread(target=self.app.extensions["forms"].prepare, daemon=True).start()
        while not self._is_stopping:
            wasyncore.loop(_STOP_WITHIN_SECONDS, use_poll=True, map=channels, count=1)
        server.task_dispatcher.shutdown()


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        number = getattr(error, "errno", None)
        if number == errno.EADDRINUSE:
            what, remedy = (
                f"port {port} is in use",
                "Stop the program that has it, or give --port another number.",
            )
        elif number == errno.EACCES:
            what, remedy = f"you may not use port {port}", "Give --port a number above 1024."
        else:
            what, remedy = f"cannot listen on '{host}'", "Give --host an address of this machine, or 0.0.0.0."
        raise GraderError(what, remedy) from None


def _warm_up(app: Flask) -> None:
    """What is slow the first time is done now, and not while a whole class waits."""
    for name in ("page.html", "pieces.html", "sheet.html", "questions.html", "submitted.html", "closed.html"):
        app.jinja_env.get_template(name)
    to_html("$x$")
    echo(Key("number", None, "mm"), "1 furlong")


def _connection_limit() -> int:
    """Every phone in a hall keeps a connection open, and each is an open file."""
    if sys.platform == "win32":
        return 500  # as many as its `select` takes
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = 2 * _CONNECTIONS if hard == resource.RLIM_INFINITY else min(2 * _CONNECTIONS, hard)
    if soft != resource.RLIM_INFINITY and soft < wanted:
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
    soft = resource.getrlimit(resource.RLIMIT_NOFILE)[0]
    return _CONNECTIONS if soft == resource.RLIM_INFINITY else min(_CONNECTIONS, soft * 3 // 4)


def _without_codes(record: logging.LogRecord) -> bool:
    record.msg, record.args = re.sub(r"/s/.*", "/s/<code>", record.getMessage()), ()
    return True
