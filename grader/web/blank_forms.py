"""Laying out each sheet's questions ahead of the rush, since a whole class opens them in the same minute."""

import hashlib
import time
import zlib
from collections.abc import Mapping
from contextlib import suppress

from jinja2 import Environment
from markupsafe import Markup

from grader.base.errors import GraderError
from grader.documents.questions import printed_question
from grader.exams.folder import ExamFolder
from grader.web.forms import fields_for, keys_of

_MOST_SHEETS = 4000  # at about 20 kB each
_QUIET_SECONDS = 0.25


class Forms:
    """A kept form is used only while all that it was made from is the same, so a regrade shows at once."""

    def __init__(self, folder: ExamFolder, pages: Environment) -> None:
        self._folder, self._pages = folder, pages
        self._blank: dict[int, tuple[object, bytes]] = {}
        self._last_request = 0.0

    def filled(self, sheet_id: int, answers: Mapping[str, str]) -> Markup:
        kept = None if answers else self._blank.get(sheet_id)
        if kept and kept[0] == self._made_from(sheet_id):
            return Markup(zlib.decompress(kept[1]).decode())
        questions, rules = self._folder.sheet(sheet_id).questions, self._folder.rules
        html = self._pages.get_template("questions.html").render(
            questions=[printed_question(question, rules, for_screen=True) for question in questions],
            fields=fields_for(keys_of(questions), answers, rules),
        )
        return Markup(html)

    def note_request(self) -> None:
        self._last_request = time.monotonic()

    def prepare(self) -> None:
        """For a thread of its own. It gives way to requests, and leaves any fault for a request to report."""
        with suppress(GraderError):
            for sheet_id in self._folder.sheet_ids()[:_MOST_SHEETS]:
                while time.monotonic() - self._last_request < _QUIET_SECONDS:
                    time.sleep(_QUIET_SECONDS)
                with self._folder.store.reading():
                    packed = zlib.compress(self.filled(sheet_id, {}).encode(), 1)
                    self._blank[sheet_id] = self._made_from(sheet_id), packed

    def _made_from(self, sheet_id: int) -> object:
        query = "SELECT keys, pages FROM keys JOIN pages USING (sheet) WHERE sheet = ?"
        keys, pages = self._folder.store.rows(query, sheet_id)[0]
        return hashlib.sha256(keys.encode() + pages).digest(), self._folder.rules
