"""A student's own page: the questions, the draft, the receipt, and at last the marks."""

import hashlib
import logging
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from flask import Blueprint, current_app, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.base import limits
from grader.base.errors import GraderError
from grader.documents.questions import printed_question
from grader.exams import portal_answers as stored
from grader.exams.folder import ExamFolder, Issued
from grader.exams.portal_access import Access, access_of, note_solutions_seen
from grader.exams.portal_answers import Receipt, given
from grader.exams.portal_terms import Terms
from grader.exams.results import Result
from grader.exams.students import Student
from grader.web.forms import Keys, echoes, fields_for, keys_of, read_form, two_ways
from grader.web.site import Refusal, site
from grader.web.solutions import worked_sheet
from grader.web.wording import TWO_READINGS, why_barred

pages = Blueprint("students", __name__)

_log = logging.getLogger("grader.web")


@dataclass(frozen=True, slots=True)
class _Visit:
    folder: ExamFolder
    issued: Issued
    student: Student
    terms: Terms
    access: Access

    def keys(self) -> Keys:
        return keys_of(self.folder.sheet(self.issued.id, pages=False).questions)


@pages.route("/", methods=["GET", "POST"])
def home() -> ResponseReturnValue:
    served = site()
    if served.exam is None:
        return redirect(url_for("practice.topics"))
    typed = request.form.get("code", "")
    if typed and (issued := _issued(typed.strip().rstrip("/").rpartition("/")[2])):
        return redirect(url_for(".sheet", code=issued.code), 303)
    page = render_template("home.html", exam=served.exam.exam, typed=typed, practice=served.offers_practice())
    return page, 404 if typed else 200


@pages.route("/s/<code>", methods=["GET", "POST"])
def sheet(code: str) -> ResponseReturnValue:
    if request.method == "POST":
        return _submit(code)
    with site().folder.store.reading():
        visit = _visit(code)
        if not visit.access.sees_solutions:
            return _page(visit), 410 if visit.access.bar == "replaced" else 200
    note_solutions_seen(visit.folder, visit.issued)
    return _solutions(visit)


@pages.post("/s/<code>/solutions")
def ask_for_solutions(code: str) -> ResponseReturnValue:
    visit = _visit(code)
    if not visit.access.released:
        raise Refusal(403, "Not yet", "The solutions have not been released.")
    note_solutions_seen(visit.folder, visit.issued)
    return redirect(url_for(".sheet", code=visit.issued.code), 303)


@pages.post("/s/<code>/echo")
def echo(code: str) -> ResponseReturnValue:
    visit = _visit(code)
    if not visit.access.sees_questions:
        raise Refusal(403, "Not yet", why_barred(visit.access, visit.terms))
    keys, rules = visit.keys(), visit.folder.rules
    answers = read_form(keys, rules).answers
    return echoes(fields_for(keys, answers, rules), answers)


@pages.post("/s/<code>/draft")
def draft(code: str) -> ResponseReturnValue:
    """Saves the answers that are sent. With none, it only tells whether and for how long the exam is open."""
    visit = _visit(code)
    answers = read_form(visit.keys(), visit.folder.rules).answers
    saved = not answers or _keep(visit, answers)
    return {"saved": saved, "barred": why_barred(visit.access, visit.terms), "left": _seconds_left(visit)}


def _issued(code: str) -> Issued | None:
    folder = site().folder
    issued = folder.issued_with(code)
    if issued and not (folder.exported_for and issued.state != "composed"):  # a variant is nobody's own
        return issued
    site().throttle.miss()
    return None


def _visit(code: str) -> _Visit:
    folder, issued = site().folder, _issued(code)
    if issued is None:
        raise Refusal(404, "No sheet has this code", "Check the code on your sheet, letter by letter.")
    terms = site().terms()
    return _Visit(folder, issued, folder.owner_of(issued)[0], terms, access_of(folder, issued, terms))


def _submit(code: str) -> ResponseReturnValue:
    visit = _visit(code)
    keys, rules = visit.keys(), visit.folder.rules
    sent = read_form(keys, rules)
    answers = {label: sent.answers.get(label, "") for label in keys}

    def refuse(status: int, why: str) -> ResponseReturnValue:
        kept = bool(given(answers)) and _keep(visit, answers)
        return _page(_visit(code), answers, why, kept), status

    if sent.too_large:
        return refuse(413, sent.too_large)
    if "save" in request.args:
        if visit.access.bar or not _keep(visit, answers):
            return refuse(403, why_barred(visit.access, visit.terms) or "The draft could not be saved.")
        return redirect(url_for(".sheet", code=visit.issued.code), 303)
    doubtful = two_ways(keys, answers, rules)
    try:
        receipt = _receipt(visit, answers, may_be_new=bool(given(answers)) and not doubtful)
    except GraderError as error:
        _log.error("A submission could not be stored: %s", error)
        why = (
            "The server could not store your answers. Submit again, and tell your instructor if this repeats."
        )
        return _page(_visit(code), answers, why), 503
    if receipt:
        address = url_for(".sheet", code=visit.issued.code)
        page = render_template("submitted.html", receipt=receipt, terms=visit.terms, address=address)
        return page, 303, {"Location": address}
    visit = _visit(code)
    if visit.access.bar:
        return refuse(410 if visit.access.bar == "replaced" else 403, why_barred(visit.access, visit.terms))
    if doubtful:
        return refuse(422, TWO_READINGS)
    return refuse(422, "Every answer is blank." if not given(answers) else "Please submit again.")


def _receipt(visit: _Visit, answers: Mapping[str, str], may_be_new: bool) -> Receipt | None:
    """The same answers again get the same receipt. The deadline is judged by when the request came."""
    folder = visit.folder
    with folder.store.writing():
        issued = folder.issued_with(visit.issued.code) or visit.issued
        last = stored.last_receipt(folder, issued)
        if last and given(last.answers) == given(answers) and issued.state != "retired":
            stored.save_draft(folder, issued, answers, late=False)  # undoes any draft that has been given up
            return last
        if not may_be_new or access_of(folder, issued, visit.terms).bar:
            return None
        return stored.submit(folder, issued, answers, visit.terms.now)


def _keep(visit: _Visit, answers: Mapping[str, str]) -> bool:
    """Even what comes too late is kept, for the instructor to decide on; but not after the solutions."""
    if visit.access.saw_solutions:
        return False
    most = 2 * limits.WRITTEN_ANSWER_CHARACTERS
    try:
        cut = {label: text[:most] for label, text in answers.items()}
        stored.save_draft(visit.folder, visit.issued, cut, late=visit.access.bar is not None)
    except GraderError as error:
        _log.error("A draft could not be stored: %s", error)
        return False
    return True


def _page(
    visit: _Visit, typed: Mapping[str, str] | None = None, refusal: str = "", kept: bool = False
) -> str:
    """`typed` is what was sent and refused."""
    folder, access, rules = visit.folder, visit.access, visit.folder.rules
    values = _common(visit)
    handed_in = (stored.stored_answers(folder, visit.issued) if access.used else None) or {}
    drafts = stored.drafts_of(folder, visit.issued) if typed is None else []
    draft = drafts[-1] if drafts and given(drafts[-1].answers) != given(handed_in) else None
    typed = draft.answers if draft else typed
    values |= {"draft": draft, "refusal": refusal, "kept": kept}
    if access.bar:
        is_brief = values["receipt"] and "questions" not in request.args
        hidden = is_brief or not access.sees_questions or access.bar == "replaced"
        questions = () if hidden else folder.sheet(visit.issued.id).questions
        printed = [printed_question(question, rules, for_screen=True) for question in questions]
        unsent = given(typed or {})
        return render_template("closed.html", questions=printed, handed_in=handed_in, unsent=unsent, **values)
    form = current_app.extensions["forms"].filled(visit.issued.id, handed_in if typed is None else typed)
    return render_template(
        "sheet.html",
        form=form.html,
        doubtful=two_ways(visit.keys(), typed, rules) if typed else [],
        result=_result(visit) if access.released else None,
        total=sum(place.points for place in folder.places(visit.issued.id)),
        left=_seconds_left(visit),
        marking=folder.rubric.summary if form.has_follow_through else folder.rubric.summary_without_follow,
        **values,
    )


def _solutions(visit: _Visit) -> str:
    result, counts = _result(visit), visit.folder.rubric.attempt
    worked = worked_sheet(visit.folder, visit.issued, result)
    return render_template("marks.html", worked=worked, result=result, counts=counts, **_common(visit))


def _common(visit: _Visit) -> dict[str, Any]:
    return {
        "exam": visit.folder.exam,
        "student": visit.student,
        "code": visit.issued.code,
        "terms": visit.terms,
        "access": visit.access,
        "barred": why_barred(visit.access, visit.terms),
        "receipt": stored.last_receipt(visit.folder, visit.issued),
        "memory": hashlib.sha256(visit.issued.code.encode()).hexdigest()[:16],  # names the browser's own copy
    }


def _result(visit: _Visit) -> Result | None:
    """Not that of a replaced sheet. In an LMS each attempt has its own sheet, and any of them may count."""
    result = visit.folder.result(visit.issued.student)
    is_current = result and (result.sheet_id == visit.issued.id or visit.issued.state == "composed")
    return result if is_current else None


def _seconds_left(visit: _Visit) -> int | None:
    closes = visit.access.closes
    return int((closes - visit.terms.now).total_seconds()) if closes and not visit.access.bar else None
