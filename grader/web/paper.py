"""Typing in a pile of paper sheets: code, answers, Enter, next."""

from collections.abc import Mapping

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.base.errors import GraderError
from grader.documents.questions import printed_question
from grader.exams.folder import Issued
from grader.exams.portal_answers import enter_paper, given, stored_answers, students_by_progress
from grader.exams.recording import entries_of
from grader.web.forms import echoes, fields_for, keys_of
from grader.web.site import Refusal, site

pages = Blueprint("paper", __name__)


@pages.route("/paper", methods=["GET", "POST"])
def pile() -> ResponseReturnValue:
    """A scanner types the whole link of a QR code."""
    folder, typed, fault = site().folder, request.form.get("code", "").strip(), ""
    if folder.exported_for:
        raise GraderError("students answer this exam in the LMS", "Upload its responses under Files.")
    if typed:
        try:
            issued = folder.issued_with(typed.rpartition("/")[2])
            issued = issued or folder.issued_to(folder.directory().named(typed).id)
        except GraderError as error:
            fault = f"No sheet has this code, and {error}"
        else:
            if issued:
                return redirect(url_for(".sheet", number=issued.id), 303)
            fault = "This student has no sheet yet. Run 'grader generate' again."
    done, size = len(students_by_progress(folder)[0]), len(folder.sheet_ids())
    page = render_template("instructor/paper.html", typed=typed, fault=fault, done=done, size=size)
    return page, 404 if fault else 200


@pages.route("/paper/<int(max=999999999):number>", methods=["GET", "POST"])
def sheet(number: int) -> ResponseReturnValue:
    """What stands on the paper is typed as it is. Nobody is asked what it means: `grade` would not ask."""
    folder, issued = site().folder, _issued(number)
    if request.method == "GET":
        return _form(issued, stored_answers(folder, issued) or {})
    labels = [place.label for place in folder.places(issued.id)]
    answers = {label: request.form.get(label, "").replace("\r\n", "\n") for label in labels}
    if not given(answers):
        return _form(issued, answers, "Every answer is blank, and that is no submission."), 422
    try:
        with folder.store.writing():
            if given(stored_answers(folder, issued) or {}) != given(answers):
                if request.form.get("version") != _version(issued):
                    raise GraderError(
                        "Other answers for this sheet came in meanwhile", "Save again to replace them."
                    )
                enter_paper(folder, issued, answers)
    except GraderError as error:
        return _form(issued, answers, str(error)), 409
    student, result = folder.sheet(issued.id, pages=False).student, folder.result(issued.student)
    unread = [label for label, mark in result.marks.items() if mark.verdict == "unreadable"] if result else []
    flash(
        f"Saved {len(given(answers))} of {len(labels)} answers for {student.id} {student.name}".strip()
        + (f". Could not read: {', '.join(unread)}." if unread else ".")
    )
    return redirect(url_for(".pile"), 303)


@pages.post("/paper/<int(max=999999999):number>/echo")
def echo(number: int) -> ResponseReturnValue:
    folder = site().folder
    keys = keys_of(folder.sheet(_issued(number).id, pages=False).questions)
    answers = {label: text for label, text in request.form.items() if label in keys}
    return echoes(fields_for(keys, answers, folder.rules), answers)


def _issued(number: int) -> Issued:
    folder = site().folder
    issued = folder.issued_as(number)
    if issued is None or folder.exported_for:
        raise Refusal(404, "There is no such sheet", "Type its code again.")
    return issued


def _version(issued: Issued) -> str:
    return str(max((entry.id for entry in entries_of(site().folder, issued.student)), default=0))


def _form(issued: Issued, answers: Mapping[str, str], fault: str = "") -> str:
    folder = site().folder
    own, rules = folder.sheet(issued.id), folder.rules
    return render_template(
        "instructor/paper-sheet.html",
        issued=issued,
        student=own.student,
        parts=[part for question in own.questions for part in printed_question(question, rules).parts],
        fields=fields_for(keys_of(own.questions), answers, rules),
        corrects=stored_answers(folder, issued) is not None,
        version=_version(issued),
        fault=fault,
    )
