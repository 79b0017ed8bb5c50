"""Laying out each sheet's questions ahead of the rush, since a whole class opens them in the same minute."""

import time
import zlib
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from jinja2 import Environment
from markupsafe import Markup

from grader.base.errors import GraderError
from grader.documents.questions import printed_question
from grader.exams.folder import ExamFolder
from grader.web.forms import fields_for, keys_of

_MOST_SHEETS = 4000  # at about 20 kB each
_QUIET_SECONDS = 0.25


class Form(NamedTuple):
    html: Markup
    has_follow_through: bool


class Forms:
    """A kept form is used only while all that it was made from is the same, so a regrade shows at once."""

    def __init__(self, folder: ExamFolder, pages: Environment) -> None:
        self._folder, self._pages = folder, pages
        self._blank: dict[int, tuple[object, bytes, bool]] = {}
        self._last_request = 0.0

    def filled(self, sheet_id: int, answers: Mapping[str, str]) -> Form:
        kept = None if answers else self._blank.get(sheet_id)
        if kept and kept[0] == self._made_from(sheet_id):
            return Form(Markup(zlib.decompress(kept[1]).decode()), kept[2])
        sheet, rules = self._folder.sheet(sheet_id), self._folder.rules
        html = self._pages.get_template("questions.html").render(
            questions=[printed_question(question, rules, for_screen=True) for question in sheet.questions],
            fields=fields_for(keys_of(sheet.questions), answers, rules),
        )
        return Form(Markup(html), sheet.has_follow_through)

    def note_request(self) -> None:
        self._last_request = time.monotonic()

    def prepare(self) -> None:
        """For a thread of its own. It gives way to requests, and leaves any fault for a request to report."""
        with suppress(GraderError):
            for sheet_id in self._folder.sheet_ids()[:_MOST_SHEETS]:
                while time.monotonic() - self._last_request < _QUIET_SECONDS:
                    time.sleep(_QUIET_SECONDS)
                with self._folder.store.reading():
                    form = self.filled(sheet_id, {})
                    packed = zlib.compress(form.html.encode(), 1)
                    self._blank[sheet_id] = self._made_from(sheet_id), packed, form.has_follow_through

    def _made_from(self, sheet_id: int) -> object:
        return self._folder.fingerprint(sheet_id), self._folder.rules
