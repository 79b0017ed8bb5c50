"""Answers that come through the portal: drafts, submissions with their receipts, and papers typed in."""

import json
from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

from grader.base.errors import GraderError
from grader.exams.codes import new_code
from grader.exams.entries import Entry
from grader.exams.folder import ExamFolder, Issued
from grader.exams.log import note
from grader.exams.recording import entries_of, record, stored_entries, withdraw
from grader.exams.store import now, packed

# With a slash, which no file's name has.
PORTAL = "portal/submitted"
PAPER = "portal/typed in"

Answers = Mapping[str, str]


class Receipt(NamedTuple):
    number: str
    at: datetime
    answers: Answers


class Draft(NamedTuple):
    at: datetime
    answers: Answers
    late: bool  # saved when it could not have been submitted


def given(answers: Answers) -> dict[str, str]:
    return Entry("", 0, answers).given


def last_receipt(folder: ExamFolder, issued: Issued) -> Receipt | None:
    rows = folder.store.rows(
        "SELECT number, receipts.at, answers FROM receipts JOIN entries ON entry = entries.id "
        "JOIN imports ON import = imports.id WHERE receipts.sheet = ? AND NOT withdrawn "
        "ORDER BY entry DESC LIMIT 1",
        issued.id,
    )
    return next(
        (Receipt(number, datetime.fromisoformat(at), json.loads(own)) for number, at, own in rows), None
    )


def submit(folder: ExamFolder, issued: Issued, answers: Answers, at: datetime) -> Receipt:
    """Stores and marks an attempt. The caller checks, in the same `writing`, that it is allowed."""
    store, receipt = folder.store, Receipt(new_code(groups=3), at, answers)
    with store.writing():
        record(
            folder, PORTAL, [Entry(issued.student, issued.id, answers, stamp=receipt.number)], ongoing=True
        )
        entry = store.value(
            "SELECT id FROM entries WHERE student = ? AND stamp = ?", issued.student, receipt.number
        )
        row = (receipt.number, entry, issued.id, at.isoformat(timespec="seconds"))
        store.insert("INSERT INTO receipts VALUES (?, ?, ?, ?)", *row)
        store.rows("DELETE FROM drafts WHERE sheet = ?", issued.id)
    return receipt


def drafts_of(folder: ExamFolder, issued: Issued) -> list[Draft]:
    """Oldest first. What was typed in time is kept apart from what was typed too late."""
    rows = folder.store.rows("SELECT at, answers, late FROM drafts WHERE sheet = ? ORDER BY rowid", issued.id)
    return [Draft(datetime.fromisoformat(at), json.loads(answers), bool(late)) for at, answers, late in rows]


def latest_answers(folder: ExamFolder, issued: Issued) -> Answers:
    """What the student's form starts from: their draft, or else their last attempt."""
    if drafts := drafts_of(folder, issued):
        return drafts[-1].answers
    return stored_answers(folder, issued) or {}


def stored_answers(folder: ExamFolder, issued: Issued) -> Answers | None:
    stored = folder.store.value(
        "SELECT answers FROM attempts WHERE student = ? AND sheet = ? ORDER BY entry DESC",
        issued.student,
        issued.id,
    )
    return None if stored is None else json.loads(stored)[0]


def save_draft(folder: ExamFolder, issued: Issued, changes: Answers, late: bool) -> None:
    """Labels that are left out keep their text, so that a phone and a laptop do not undo each other."""
    with folder.store.writing():
        before = latest_answers(folder, issued)
        if given(answers := {**before, **changes}) != given(before):
            row = (issued.id, late, now(), packed(answers))
            folder.store.insert("INSERT OR REPLACE INTO drafts VALUES (?, ?, ?, ?)", *row)


def accept_draft(folder: ExamFolder, issued: Issued, late: bool) -> Receipt:
    """The instructor takes a draft as a submission, dated when it was saved."""
    with folder.store.writing():
        draft = next((draft for draft in drafts_of(folder, issued) if draft.late == late), None)
        if draft is None or not given(draft.answers):
            raise GraderError(f"{issued.student} has no such draft now", "Load their page again.")
        note(folder, "serve", f"accepted the draft of {draft.at.isoformat(' ')}", issued.student)
        answers = {place.label: draft.answers.get(place.label, "") for place in folder.places(issued.id)}
        return submit(folder, issued, answers, draft.at)


def enter_paper(folder: ExamFolder, issued: Issued, answers: Answers) -> None:
    """Answers already stored for this sheet are corrected, as by `grade --replace`."""
    with folder.store.writing():
        corrects = stored_answers(folder, issued) is not None
        if corrects and any(entry.sheet_id > issued.id for entry in entries_of(folder, issued.student)):
            raise GraderError(f"{issued.student} has answered a newer sheet, and only that one counts")
        record(folder, PAPER, [Entry(issued.student, issued.id, answers)], corrects, ongoing=True)


def withdraw_entry(folder: ExamFolder, student: str, entry_id: int) -> int:
    """Moves one entry to an import of its own, and withdraws that. Returns the import's number."""
    store = folder.store
    with store.writing():
        entry = next((entry for entry in entries_of(folder, student) if entry.id == entry_id), None)
        if entry is None:
            raise GraderError(f"these answers of {student} are withdrawn already")
        source = f"{entry.source}, {student}"
        own = store.insert("INSERT INTO imports VALUES (NULL, ?, ?, ?, 0)", now(), source, entry.replaces)
        others = {other.id for other in entries_of(folder, student)} - {entry_id}
        for same in stored_entries(folder, student):  # or a repeat in a later file would take its place
            if (same.stamp, same.content) == (entry.stamp, entry.content) and same.id not in others:
                store.rows("UPDATE entries SET import = ? WHERE id = ?", own, same.id)
        withdraw(folder, own)
    return own


def arrivals(folder: ExamFolder, student: str) -> list[tuple[Entry, datetime]]:
    """Each of the student's entries that counts, with when it came."""
    times = dict(
        folder.store.rows(
            "SELECT entries.id, coalesce(receipts.at, (SELECT max(at) FROM log WHERE student = ?1 "
            "AND command = 'grade' AND why = 'import ' || import || ', ' || source), imports.at) "
            "FROM entries JOIN imports ON import = imports.id LEFT JOIN receipts ON entry = entries.id "
            "WHERE student = ?1",
            student,
        )
    )
    return [(entry, datetime.fromisoformat(times[entry.id])) for entry in entries_of(folder, student)]


def students_by_progress(folder: ExamFolder) -> tuple[set[str], set[str]]:
    """Those whose current sheet has answers or marks, and those who have a draft of it."""
    current = "SELECT student FROM sheets WHERE state != 'retired' AND "
    answered = (
        "(EXISTS (SELECT 1 FROM attempts WHERE attempts.student = sheets.student AND sheet = sheets.id) OR "
        "EXISTS (SELECT 1 FROM overrides WHERE overrides.student = sheets.student AND issue = sheets.issue))"
    )
    submitted, drafting = (
        {student for (student,) in folder.store.rows(current + condition)}
        for condition in (answered, "id IN (SELECT sheet FROM drafts)")
    )
    return submitted, drafting
