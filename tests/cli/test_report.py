"""The class report, through the real commands."""

import re
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path
from random import Random

import pytest

from grader.answers import typed
from grader.api.report import report_html
from grader.base.resources import BANK
from grader.exams.folder import ExamFolder
from tests.conftest import SmallExam
from tests.marking.statistics.simulation import copied, honest_answers

DESIGN, WHITWORTH = "quick-return/slotted-lever-design", "quick-return/whitworth"
# The shipped midterm, with an own template, and small mechanisms to keep the drawing quick.
MIDTERM = f"""\
title: Mechanisms midterm
questions:
  - {{template: mobility/planar, difficulty: easy}}
  - grashof/classify
  - grashof/frame-range
  - shaper.yaml
  - {DESIGN}
  - {WHITWORTH}
  - pick: 4
    from: [concepts/pair-by-motion, concepts/multiple-pin, concepts/engine-pairs, concepts/lower-or-higher,
           concepts/pair-contact, concepts/pair-freedoms]
"""


class Page(HTMLParser):
    def __init__(self, folder="out"):
        super().__init__()
        self.tags, self.addresses, self._pieces = set(), [], []
        self.feed(Path(folder, "report.html").read_text("utf-8").partition("</head>")[2])
        self.text = " ".join("".join(self._pieces).split())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.addresses += [value for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        self._pieces.append(data)


def test_a_class_of_300_with_slips_a_wrong_key_and_three_copiers(run_grader):
    right = (BANK / "quick-return" / "slotted-lever.yaml").read_text("utf-8").partition("examples:")[0]
    wrong = right.replace("answer: shaper.stroke\n", "answer: 2 * lever * crank / (centres + crank / 2)\n")
    assert wrong != right
    Path("shaper.yaml").write_text(wrong, "utf-8")
    Path("mended.yaml").write_text(right, "utf-8")
    Path("exam.yaml").write_text(MIDTERM)
    run_grader("generate", "exam.yaml", "--count", 300, "--out", "out", "--seed", "class", "--no-pdf")
    sheets = {sheet.student.id: _with_true_stroke(sheet) for sheet in ExamFolder(Path("out")).sheets()}
    slips = {(WHITWORTH, "return_angle"): 0.45, (DESIGN, "lever"): 0.25}
    answers = {who: honest_answers(sheet, Random(who), slips) for who, sheet in sheets.items()}
    for source in ("64", "250"):  # one copies from a neighbour who knows the answers
        answers[source] = {label: typed(part.key) for label, part in sheets[source].labelled_parts()}
    copiers = {"17": ("18", None), "120": ("64", ["shaper.yaml", DESIGN, WHITWORTH])}
    copiers["251"] = ("250", ["grashof/frame-range", DESIGN])
    for who, (source, templates) in copiers.items():
        answers[who] = copied(answers[who], sheets[who], answers[source], sheets[source], templates)
    answers["5"]["5a"], answers["6"]["6b"] = "ask my friend", "1,710"
    SmallExam(run_grader).grade("answers.csv", *answers.items())

    found = run_grader("report", "out", "--json").json
    assert [(one["name"], one["level"]) for one in found["doubtful_keys"]] == [("4c", "likely")]
    sources = {who: source for who, (source, _) in copiers.items()}
    assert {one["student"]: one["other"] for one in found["similar_answers"]} == sources
    assert found["harder_variants"] == []
    assert [one["name"] for one in found["mistakes"][:2]] == ["6a", "5c"]
    assert {"student": "5", "label": "5a", "kind": "unreadable"} in found["to_review"]
    assert {"student": "6", "label": "6b", "kind": "ambiguous"} in found["to_review"]
    text = Page().text
    assert "The key looks wrong 4c" in text and "Popular slip 6a" in text and "not a verdict" in text
    assert "Their answer is 2 × crank × lever ÷ centres." in text
    assert "grader regrade out --template shaper.yaml=CORRECTED.yaml" in text

    run_grader("regrade", "out", "--template", "shaper.yaml=mended.yaml")
    mended = run_grader("report", "out", "--json").json
    assert mended["doubtful_keys"] == []
    assert {one["student"]: one["other"] for one in mended["similar_answers"]} == sources
    before, after = ({p["name"]: p for p in one["parts"]}["4c"]["verdicts"] for one in (found, mended))
    assert before.get("correct", 0) < 15 and after["correct"] > 150


def _with_true_stroke(sheet):
    def solved(question):
        if question.instance.template != "shaper.yaml":
            return question
        given, (*others, stroke) = question.instance.given, question.instance.parts
        key = replace(stroke.key, value=2 * given["lever"] * given["crank"] / given["centres"])
        return replace(
            question, instance=replace(question.instance, parts=(*others, replace(stroke, key=key)))
        )

    return replace(sheet, questions=tuple(map(solved, sheet.questions)))


def test_before_any_marks_it_says_what_to_do(small_exam, run_grader):
    ran = run_grader("report", "out", "--json")
    assert (ran.json["students"], ran.json["mean"], ran.json["parts"]) == (0, None, [])
    assert "Nobody has marks yet" in ran.err and "grader grade out" in Page().text


def test_a_folder_without_an_exam_is_refused(run_grader):
    assert "no such folder" in run_grader("report", "nowhere", status=1).err


def test_the_figures_of_a_small_class_by_hand(small_exam, run_grader):
    keys = small_exam.keys()
    small_exam.grade("a.csv", ("001", keys["001"]), ("002", {"1a": keys["002"]["1a"]}))
    found = run_grader("report", "out", "--json").json
    assert (found["students"], found["mean"], found["reliability"]) == (2, 62.5, None)
    assert [(part["name"], part["difficulty"]) for part in found["parts"]] == [
        ("1a", 1),
        ("1b", 0.5),
        ("2", 0.5),
    ]
    assert "2 of 3" in Page().text
    assert report_html("out") == Path("out/report.html").read_text("utf-8")


@pytest.mark.parametrize(("count", "words"), [(1, "The one score is 100"), (12, "Everyone scored 100")])
def test_equal_scores_give_no_correlations_and_no_warnings(small_exam_files, run_grader, count, words):
    run_grader("generate", "exam.yaml", "--count", count, "--out", "out", "--no-pdf")
    small_exam_files.grade("a.csv", *small_exam_files.keys().items())
    ran = run_grader("report", "out", "--json")
    assert ran.json["reliability"] is None and "Note" not in ran.err
    assert {part["discrimination"] for part in ran.json["parts"]} == {None}
    assert words in Page().text and not re.search(r"\b(nan|None|inf)\b", Page().text)


def test_what_students_type_stays_text_and_nothing_is_fetched(small_exam_files, run_grader):
    hostile = '<img src="https://example.edu/x"><script>alert(1)</script>'
    Path("roster.csv").write_text("id,name\n001,<i>Student</i> One\n")
    small_exam_files.generate()
    small_exam_files.grade("a.csv", ("001", {"1a": hostile}))
    run_grader("report", "out")
    page = Page()
    assert hostile in page.text and "<i>Student</i> One" in page.text
    assert not page.tags & {"script", "img", "i", "link"}
    assert all(address.startswith("#") for address in page.addresses)


def test_void_and_pending_parts(small_exam_files, run_grader):
    Path("essay.yaml").write_text(
        "title: Essay\ntext: Explain.\nparts:\n  why: {ask: Why, type: written, answer: Because it is so.}\n"
    )
    Path("exam.yaml").write_text("title: Quiz\nquestions: [sum.yaml, essay.yaml]\n")
    small_exam_files.generate()
    small_exam_files.grade("a.csv", *small_exam_files.keys().items())
    run_grader("regrade", "out", "--void", "1b")
    run_grader("override", "out", "001", "2", "1", "--why", "Good")
    found = run_grader("report", "out", "--json").json
    assert [part["difficulty"] for part in found["parts"]] == [1, None, 1]
    assert [(one["student"], one["kind"]) for one in found["to_review"]] == [
        ("002", "pending"),
        ("003", "pending"),
    ]
    assert "Void: it does not count" in Page().text and "marks so far" in Page().text

    run_grader("regrade", "out", "--void", "1", "--void", "2")
    assert run_grader("report", "out", "--json").json["mean"] is None
    assert "Every part is void" in Page().text


def test_with_picks_and_shuffling_each_name_is_one_that_void_takes(small_exam_files, run_grader):
    Path("again.yaml").write_text(Path("parity.yaml").read_text())
    Path("exam.yaml").write_text(
        "title: Quiz\nshuffle: true\nquestions: [sum.yaml, {pick: 1, from: [parity.yaml, again.yaml]}]\n"
    )
    run_grader("generate", "exam.yaml", "--count", 20, "--out", "out", "--seed", "s", "--no-pdf")
    small_exam_files.grade("a.csv", *small_exam_files.keys().items())
    parts = run_grader("report", "out", "--json").json["parts"]
    assert [part["name"] for part in parts] == ["1a", "1b", "again.yaml:parity", "parity.yaml:parity"]
    for count, part in enumerate(parts, 1):
        run_grader("regrade", "out", "--void", part["name"])
        now = run_grader("report", "out", "--json").json["parts"]
        assert [set(one["verdicts"]) for one in now] == [{"void"}] * count + [{"correct"}] * (4 - count)
