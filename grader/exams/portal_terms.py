"""The terms on which the portal runs an exam: the exam file's, and what the instructor changed since."""

import secrets
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, Literal, NamedTuple
from zoneinfo import ZoneInfo

from grader.base.errors import GraderError
from grader.exams.directory import identifiers_of
from grader.exams.exam import Portal
from grader.exams.folder import ExamFolder
from grader.exams.log import note
from grader.exams.students import Student

Phase = Literal["waiting", "open", "closed"]
Gate = Literal["open", "closed"] | None

_STATE = "portal"
_MOST_ATTEMPTS = 1000


class Extension(NamedTuple):
    closes: datetime | None = None
    attempts: int = 0  # beyond the exam's


@dataclass(frozen=True, slots=True)
class Terms:
    settings: Portal
    gate: Gate  # as the instructor, or `serve --open`, left it
    released: bool  # by the instructor
    now: datetime

    @property
    def opens(self) -> datetime | None:
        return self.settings.moment(self.settings.opens)

    @property
    def closes(self) -> datetime | None:
        return self.settings.moment(self.settings.closes)

    @property
    def phase(self) -> Phase:
        """For a student without an extension."""
        if self.released or self.gate == "closed" or (self.closes and self.now >= self.closes):
            return "closed"
        return "open" if self.gate or (self.opens and self.now >= self.opens) else "waiting"

    def local(self, moment: datetime) -> datetime:
        """In the exam's zone; failing that, in this machine's."""
        if self.settings.timezone:
            return moment.astimezone(ZoneInfo(self.settings.timezone))
        written = self.opens or self.closes
        return moment.astimezone(written.tzinfo if written else None)

    def read_time(self, text: str) -> datetime:
        try:
            moment = datetime.fromisoformat(text.strip())
            if ":" not in text or not 2000 <= moment.year < 3000:
                raise ValueError(text)
        except ValueError:
            raise GraderError(
                f"cannot read the time '{text[:40]}'", "Write it as 2027-03-15 09:00."
            ) from None
        if moment.tzinfo:
            return moment
        if self.settings.timezone or self.opens or self.closes:
            return moment.replace(tzinfo=self.local(self.now).tzinfo)
        return moment.astimezone()


def terms_of(folder: ExamFolder, opened: bool = False, at: datetime | None = None) -> Terms:
    """`opened` is `serve --open`. It is never stored, so serving the folder again later opens nothing."""
    state, written = folder.store.setting(_STATE, {}), folder.exam.portal
    # A change holds until the exam file's own setting is changed in turn.
    changed = {
        name: new for name, (old, new) in state.get("changed", {}).items() if getattr(written, name) == old
    }
    gate: Gate = state.get("gate") or ("open" if opened else None)
    settings = written.model_copy(update=changed) if changed else written
    return Terms(settings, gate, state.get("released", False), at or datetime.now(UTC))


def set_open(folder: ExamFolder, is_open: bool) -> None:
    with folder.store.writing():
        terms = terms_of(folder)
        if is_open and folder.exported_for:
            raise GraderError("students answer this exam in the LMS", "The portal can only show its marks.")
        if is_open and terms.released:
            raise GraderError("the solutions are released", "Take back the release first.")
        if is_open and terms.closes and terms.closes <= terms.now:
            raise GraderError("the closing time has passed", "Move the closing time first.")
        _update(folder, "opened" if is_open else "closed", gate="open" if is_open else "closed")


def set_released(folder: ExamFolder, released: bool) -> None:
    """Releasing closes the exam, and taking the release back does not open it again."""
    gate = {"gate": "closed"} if released else {}
    _update(folder, "released" if released else "took back the release", released=released, **gate)


def set_closing(folder: ExamFolder, closes: datetime | None) -> None:
    opens = terms_of(folder).opens
    if closes and opens and closes <= opens:
        raise GraderError("that is before the opening time", "Give a later time.")
    _change(folder, "closes", closes and closes.isoformat(" "))


def set_practice(folder: ExamFolder, offered: bool) -> None:
    _change(folder, "practice", offered)


def extension_of(folder: ExamFolder, student: Student, terms: Terms) -> Extension:
    """One given in the portal comes before the exam file's."""
    stored = folder.store.rows("SELECT closes, attempts FROM extensions WHERE student = ?", student.id)
    closes, attempts = stored[0] if stored else (None, 0)
    if closes is None and (written := terms.settings.extensions):
        names = {value.casefold() for kind, value in identifiers_of(student) if kind in ("email", "username")}
        by_name = (time for name, time in written.items() if name.casefold() in names)
        closes = written.get(student.id) or next(by_name, None)
    return Extension(terms.settings.moment(closes), attempts)


def set_extension(folder: ExamFolder, student: str, extension: Extension) -> None:
    if not 0 <= extension.attempts <= _MOST_ATTEMPTS:
        raise GraderError(f"cannot give {extension.attempts} more attempts", f"Give 0 to {_MOST_ATTEMPTS}.")
    closes = extension.closes and extension.closes.isoformat(" ")
    with folder.store.writing():
        folder.store.rows(
            "INSERT OR REPLACE INTO extensions VALUES (?, ?, ?)", student, closes, extension.attempts
        )
        why = f"extension until {closes or 'the usual time'}; further attempts: {extension.attempts}"
        note(folder, "serve", why, student)


def instructor_secret(folder: ExamFolder, renew: bool = False) -> str:
    with folder.store.writing():
        if renew or not folder.store.setting("instructor secret"):
            folder.store.set("instructor secret", secrets.token_hex(16))
        return str(folder.store.setting("instructor secret"))


def _change(folder: ExamFolder, name: str, value: Any) -> None:
    with folder.store.writing():
        changed = folder.store.setting(_STATE, {}).get("changed", {})
        changed[name] = [getattr(folder.exam.portal, name), value]
        _update(
            folder, f"{name}: {str(value).lower() if not isinstance(value, str) else value}", changed=changed
        )


def _update(folder: ExamFolder, why: str, **state: Any) -> None:
    with folder.store.writing():
        folder.store.set(_STATE, folder.store.setting(_STATE, {}) | state)
        note(folder, "serve", why)
