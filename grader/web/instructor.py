"""Running the exam: who has submitted, opening, closing and release, and one student's page."""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.api.grading import marks_so_far
from grader.base.errors import GraderError
from grader.exams import portal_answers, portal_terms
from grader.exams.folder import Issued
from grader.exams.log import read_log
from grader.exams.portal_access import access_of
from grader.exams.portal_terms import Extension, extension_of, set_extension
from grader.exams.students import Student
from grader.web.site import Refusal, site
from grader.web.solutions import worked_sheet
from grader.web.wording import exam_state, why_barred

pages = Blueprint("exam", __name__)

Item = TypeVar("Item")

_STUDENTS_TO_A_PAGE = 200


class Paging(NamedTuple):
    number: int
    last: int


def paged(items: Sequence[Item], size: int) -> tuple[Sequence[Item], Paging]:
    last = max(1, -(-len(items) // size))
    number = min(max(request.args.get("page", 1, type=int), 1), last)
    return items[(number - 1) * size : number * size], Paging(number, last)


def link_to(code: str) -> str:
    address = site().folder.exam.address
    return (
        f"{address.rstrip('/')}/s/{code}" if address else url_for("students.sheet", code=code, _external=True)
    )


@pages.get("/")
def overview() -> ResponseReturnValue:
    folder, search, show = site().folder, request.args.get("q", "").strip(), request.args.get("show", "")
    students = folder.students()
    submitted, drafting = portal_answers.students_by_progress(folder)
    groups = {"submitted": submitted, "drafting": drafting - submitted}
    groups["nothing"] = {student.id for student in students} - submitted - drafting
    found = [
        student
        for student in students
        if (show not in groups or student.id in groups[show])
        and search.casefold() in f"{student.id}\n{student.name}\n{student.email}".casefold()
    ]
    listed, paging = paged(found, _STUDENTS_TO_A_PAGE)
    terms = site().terms()
    return render_template(
        "instructor/overview.html",
        state=exam_state(terms),
        in_lms=bool(folder.exported_for),
        groups=groups,
        size=len(students),
        students=listed,
        results={result.student.id: result for result in folder.results(student.id for student in listed)},
        extensions={student.id: extension_of(folder, student, terms) for student in listed},
        paging=paging,
        search=search,
        show=show,
    )


@pages.post("/change")
def change() -> ResponseReturnValue:
    folder, action = site().folder, request.form["action"]
    if action in ("open", "close"):
        portal_terms.set_open(folder, action == "open")
    elif action in ("release", "unrelease"):
        portal_terms.set_released(folder, action == "release")
    elif action in ("practice-on", "practice-off"):
        portal_terms.set_practice(folder, action == "practice-on")
    elif action == "closing":
        text = request.form["closes"].strip()
        portal_terms.set_closing(folder, site().terms().read_time(text) if text else None)
    else:
        raise GraderError("there is no such action", "Load the page again.")
    subject, _, state = action.partition("-")
    flash(f"Practice is {state}." if subject == "practice" else exam_state(site().terms()))
    return redirect(url_for(".overview"), 303)


@pages.get("/student")
def student() -> ResponseReturnValue:
    folder, terms = site().folder, site().terms()
    with folder.store.reading():
        own, issued = _named()
        result = folder.result(own.id)
        access = access_of(folder, issued, terms)
        return render_template(
            "instructor/student.html",
            student=own,
            issued=issued,
            link=link_to(issued.code),
            access=access,
            barred=why_barred(access, terms),
            extension=extension_of(folder, own, terms),
            result=result,
            worked=worked_sheet(folder, issued, result),
            arrivals=portal_answers.arrivals(folder, own.id),
            drafts=[d for d in portal_answers.drafts_of(folder, issued) if portal_answers.given(d.answers)],
            log=read_log(folder, own.id),
        )


@pages.post("/student/extension")
def extend() -> ResponseReturnValue:
    folder, terms, (own, issued) = site().folder, site().terms(), _named()
    closes, more = request.form.get("closes", "").strip(), request.form.get("attempts", "").strip() or "0"
    if not (more.isascii() and more.isdigit() and len(more) < 6):
        raise GraderError(f"'{more[:20]}' is not a number of attempts", "Write a whole number such as 1.")
    set_extension(folder, own.id, Extension(terms.read_time(closes) if closes else None, int(more)))
    access = access_of(folder, issued, terms)
    if access.saw_solutions:
        flash("Saved, but they have had the solutions, so they need a new sheet ('grader reissue').")
    else:
        flash(f"Saved. {'They cannot submit now: see below.' if access.bar else 'They can submit now.'}")
    return redirect(url_for(".student", id=own.id), 303)


@pages.post("/student/draft")
def accept_draft() -> ResponseReturnValue:
    own, issued = _named()
    receipt = portal_answers.accept_draft(site().folder, issued, request.form["late"] == "yes")
    marks_so_far(site().folder)
    flash(f"The draft is now a submission, with receipt {receipt.number}.")
    return redirect(url_for(".student", id=own.id), 303)


@pages.post("/student/withdraw")
def withdraw() -> ResponseReturnValue:
    own, _ = _named()
    number = portal_answers.withdraw_entry(site().folder, own.id, request.form.get("entry", 0, type=int))
    marks_so_far(site().folder)
    flash(f"Withdrawn, and kept as import {number}. 'grader withdraw --undo' restores it.")
    return redirect(url_for(".student", id=own.id), 303)


def _named() -> tuple[Student, Issued]:
    folder = site().folder
    issued = folder.issued_to(request.values["id"])
    if issued is None:
        raise Refusal(
            404, "There is no such student", "If they were added late, run 'grader generate' again."
        )
    return folder.owner_of(issued)[0], issued
