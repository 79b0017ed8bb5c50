"""Endless practice. Nothing is stored: a problem's address holds all that is needed to draw it again."""

import re
import secrets
from collections import defaultdict
from decimal import Decimal

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.answers import Rules
from grader.documents.questions import printed_question
from grader.documents.worked import Outcome, marked_question
from grader.exams.sheets import Question
from grader.marking import mark_question
from grader.web.forms import echoes, fields_for, keys_of, read_form, two_ways
from grader.web.practice_problems import Problem, draw, is_on_a_sheet, listings, motion_of, rubric
from grader.web.site import Refusal, site
from grader.web.wording import TWO_READINGS

pages = Blueprint("practice", __name__, url_prefix="/practice")

_TRIES = 30
_PROBLEM = "/<folder>/<name>/<token>"


@pages.before_request
def _only_if_offered() -> None:
    if not site().offers_practice():
        raise Refusal(404, "Practice is off", "There are no practice problems here while the exam runs.")


@pages.get("/")
def topics() -> ResponseReturnValue:
    by_topic = defaultdict(list)
    for listing in listings().values():
        by_topic[listing.topic].append(listing)
    return render_template("practice/topics.html", topics=by_topic)


@pages.get("/new")
def new() -> ResponseReturnValue:
    """Of one topic or one template. A topic does not give the same template twice running."""
    wanted, last = request.args.get("of", ""), request.args.get("after")
    names = [name for name, listing in listings().items() if wanted in (name, listing.topic)]
    if not names:
        abort(404)
    for _ in range(_TRIES):
        name, token = secrets.choice([name for name in names if name != last] or names), secrets.token_hex(5)
        if not is_on_a_sheet(draw(Problem(name, token))):
            folder, _, stem = name.partition("/")
            return redirect(url_for(".problem", folder=folder, name=stem, token=token, of=wanted))
    raise Refusal(404, "Not during this exam", "There are no practice problems of this kind for now.")


@pages.route(_PROBLEM, methods=["GET", "POST"])
def problem(folder: str, name: str, token: str) -> ResponseReturnValue:
    question, rules = _question(folder, name, token), _rules()
    keys, template = keys_of([question]), question.instance.template
    values = {
        "listing": listings()[template],
        "of": request.args.get("of", template),
        "place": request.view_args,
    }
    sent = read_form(keys, rules) if request.method == "POST" else None
    answers = {label: sent.answers.get(label, "") if sent else "" for label in keys}
    fields = fields_for(keys, answers, rules)
    if sent is None or sent.too_large or two_ways(keys, answers, rules):
        page = render_template(
            "practice/problem.html",
            question=printed_question(question, rules),
            fields=fields,
            refusal=sent and (sent.too_large or TWO_READINGS),
            **values,
        )
        return page, 200 if sent is None else 413 if sent.too_large else 422
    parts = question.instance.parts
    marks = mark_question(parts, list(answers.values()), rubric(), rules)
    counted = [(part, mark) for part, mark in zip(parts, marks, strict=True) if mark.verdict != "pending"]
    points = sum((mark.points for _, mark in counted), Decimal(0))
    out_of = sum((part.points for part, _ in counted), Decimal(0))
    outcome = Outcome(answers, dict(zip(keys, marks, strict=True)), points, out_of)
    item = marked_question(question, outcome, rules)
    return render_template("practice/marked.html", item=item, outcome=outcome, **values)


@pages.post(f"{_PROBLEM}/echo")
def echo(folder: str, name: str, token: str) -> ResponseReturnValue:
    keys, rules = keys_of([_question(folder, name, token)]), _rules()
    answers = read_form(keys, rules).answers
    return echoes(fields_for(keys, answers, rules), answers)


@pages.get(f"{_PROBLEM}/motion")
def motion(folder: str, name: str, token: str) -> ResponseReturnValue:
    moving = motion_of(Problem(_question(folder, name, token).instance.template, token))
    return (
        {"frames": moving.frames, "captions": moving.captions} if moving else {"frames": [], "captions": []}
    )


def _rules() -> Rules:
    exam = site().exam
    return rubric().rules(exam.decimal if exam else "auto")


def _question(folder: str, name: str, token: str) -> Question:
    if f"{folder}/{name}" not in listings() or not re.fullmatch("[0-9a-f]{10}", token):
        abort(404)
    instance = draw(Problem(f"{folder}/{name}", token))
    if is_on_a_sheet(instance):
        abort(404)
    return Question(1, 1, instance)
