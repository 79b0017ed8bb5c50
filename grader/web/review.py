"""Marking by hand: the queue of written and unreadable answers, and overrides."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.api import corrections
from grader.api.hand_marking import awaiting
from grader.base.errors import GraderError
from grader.documents.worked import marked_question
from grader.web.instructor import paged
from grader.web.site import site
from grader.web.solutions import outcome_of

pages = Blueprint("review", __name__)

_ANSWERS_TO_A_PAGE = 10


@pages.get("/review")
def queue() -> ResponseReturnValue:
    folder, cards = site().folder, []
    with folder.store.reading():
        waiting = list(awaiting(list(folder.results())))
        listed, paging = paged(waiting, _ANSWERS_TO_A_PAGE)
        for result, place in listed:
            question = next(q for q in folder.sheet(result.sheet_id).questions if place.label in q.labels)
            item = marked_question(question, outcome_of(result), folder.rules)
            cards.append((result, place, item, item.answers[question.labels.index(place.label)]))
    return render_template("instructor/review.html", cards=cards, count=len(waiting), paging=paging)


@pages.post("/override")
def override() -> ResponseReturnValue:
    form, folder = request.form, site().folder
    student, label, queued = form["id"], form["label"], form.get("page", type=int)
    result = folder.result(student)
    if result and form.get("sheet", result.sheet_id, type=int) != result.sheet_id:
        raise GraderError(
            f"{student} has answered another sheet since this page was loaded", "Load it again."
        )
    why = form.get("why", "").strip() or ("Marked by hand." if queued else "")
    if "remove" in form:
        corrections.override(folder.path, student, label, None, "The override was removed.")
        flash(f"{label} of {student} has the rubric's mark again.")
    else:
        corrections.override(folder.path, student, label, form["points"], why)
        flash(f"{label} of {student}: saved {form['points'].strip()}.")
    if queued:
        return redirect(url_for(".queue", page=queued), 303)
    return redirect(url_for("staff.exam.student", id=student, _anchor=f"part-{label}"), 303)
