"""What one student may do and see at this moment."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from grader.exams.folder import ExamFolder, Issued
from grader.exams.log import note
from grader.exams.portal_terms import Phase, Terms, extension_of
from grader.exams.store import now

Bar = Literal["replaced", "waiting", "closed", "attempts", "solutions"]


@dataclass(frozen=True, slots=True)
class Access:
    phase: Phase  # with their extension
    closes: datetime | None
    used: int  # attempts, however they came in
    allowed: int
    bar: Bar | None  # why they cannot submit
    released: bool  # their marks may be shown, and their solutions once they give up submitting
    saw_solutions: bool  # here, or perhaps in a feedback PDF

    @property
    def sees_questions(self) -> bool:
        """Links may be sent out long before the exam."""
        return self.phase != "waiting" or self.used > 0

    @property
    def sees_solutions(self) -> bool:
        """Someone who could still submit, or be given an extension for a first attempt, must ask for them."""
        return self.released and (
            self.saw_solutions or (self.bar in ("attempts", "closed") and self.used > 0)
        )


def access_of(folder: ExamFolder, issued: Issued, terms: Terms) -> Access:
    student, file_stem = folder.owner_of(issued)
    extension = extension_of(folder, student, terms)
    phase, closes = terms.phase, terms.closes
    if extension.closes and terms.now < extension.closes:
        if phase == "closed":
            # An exam that has yet to start is not opened by an extension, unless it is over for the rest.
            early = terms.opens and terms.now < terms.opens and not terms.released
            phase, closes = "waiting" if early else "open", extension.closes
        elif closes:
            closes = max(closes, extension.closes)
    if folder.exported_for:
        phase = "closed"
    used, allowed = _attempts_used(folder, issued), terms.settings.attempts + extension.attempts
    saw = bool(folder.store.value("SELECT 1 FROM solutions_seen WHERE sheet = ?", issued.id))
    saw = saw or (used > 0 and (folder.path / "feedback" / f"{file_stem}.pdf").exists())
    bars: dict[Bar, bool] = {
        "replaced": issued.state == "retired",
        "attempts": used >= allowed,
        "closed": phase == "closed",
        "waiting": phase == "waiting",
        "solutions": saw,
    }
    bar = next((name for name, holds in bars.items() if holds), None)
    release = terms.settings.release
    is_over = phase == "closed" and terms.phase == "closed"
    released = (
        (terms.released and (is_over or used >= allowed or saw))
        or (release == "closing" and is_over)
        or (release == "immediately" and (used > 0 or is_over))
    )
    return Access(phase, closes, used, allowed, bar, released and bar != "replaced", saw)


def note_solutions_seen(folder: ExamFolder, issued: Issued) -> None:
    """Before they are shown. From then on the sheet takes no submission, whatever is reopened."""
    if folder.store.value("SELECT 1 FROM solutions_seen WHERE sheet = ?", issued.id):
        return
    with folder.store.writing():
        folder.store.rows("INSERT OR IGNORE INTO solutions_seen VALUES (?, ?)", issued.id, now())
        note(folder, "serve", "saw the solutions", issued.student)


def _attempts_used(folder: ExamFolder, issued: Issued) -> int:
    """A correction merges attempts but gives none back, and a paper marked wholly by hand is one too."""
    used: int = folder.store.value(
        "SELECT max((SELECT count(*) FROM attempts WHERE student = ?1 AND sheet = ?2), "
        "(SELECT count(*) FROM receipts JOIN entries ON entry = entries.id "
        "JOIN imports ON import = imports.id WHERE receipts.sheet = ?2 AND NOT withdrawn), "
        "EXISTS (SELECT 1 FROM overrides WHERE student = ?1 AND issue = ?3))",
        issued.student,
        issued.id,
        issued.issue,
    )
    return used
