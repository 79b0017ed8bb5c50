"""Marking Moodle's responses to an exported quiz."""

import csv
import re
from pathlib import Path

import pytest
from pypdf import PdfReader

ONE, TWO = "one@example.edu", "two@example.edu"


def verdicts(ran, student=ONE):
    return {label: part["verdict"] for label, part in ran.parts_of(student).items()}


def test_moodles_right_answers_earn_full_marks_in_every_variant_and_any_order(lms):
    every, parity = lms.export(["every-type.yaml", "parity.yaml"], variants=12, shuffle=True)
    attempts = [(f"S{n}", parity[-n].answered(), every[n].answered()) for n in range(12)]
    ran = lms.grade(lms.moodle_download(*attempts))
    assert list(ran.totals.values()) == [14] * 12
    assert list(verdicts(ran, "s0@example.edu")) == [*(f"1{letter}" for letter in "abcdefghijk"), "2"]


def test_commas_units_and_follow_through_are_gained(lms):
    ((question,),) = lms.export(["every-type.yaml"], variants=1)
    a = lms.sheets()[0][0]["given"]["a"]
    comma = question.answered({1: f"{a // 10},{a % 10}", 2: f"{a / 50} cm"})
    slip = question.answered({1: "1.25", 2: "2.5"})
    assert question.gaps[0].match(f"{a // 10},{a % 10}")[0] == 0
    ran = lms.grade(lms.moodle_download(("One", comma), ("Two", slip)))
    assert ran.totals == {ONE: 13, TWO: 12}
    assert verdicts(ran, TWO)["1b"] == "follow-through"


@pytest.mark.parametrize(
    "boxes, points, verdict",
    [
        (["0", "21", "42", "63"], 2, "correct"),
        (["42", "63", "0", "21"], 2, "correct"),
        (["0", "2,1 cm", "42", "63,0"], 2, "correct"),
        (["0 to 21", "", "42 < x < 63", "none"], 2, "correct"),
        (["0", "21", "", ""], 1, "partial"),
        (["0", "21", "None.", "-"], 1, "partial"),
        (["0", "21", "42", ""], 0, "unreadable"),
        (["none", "", "", ""], 0, "wrong"),
        (["", "", "", ""], 0, "blank"),
    ],
)
def test_a_ranges_ends_are_joined_again(lms, boxes, points, verdict):
    ((question,),) = lms.export([{"template": "every-type.yaml", "set": {"a": 21, "pieces": 2}}], variants=1)
    ran = lms.grade(lms.moodle_download(("One", question.answered(dict(enumerate(boxes, 5))))))
    assert (ran.parts_of(ONE)["1e"]["points"], verdicts(ran)["1e"]) == (points, verdict)


def test_options_are_known_by_their_letters_even_after_moodle_drops_what_looks_like_a_tag(lms):
    ((question,),) = lms.export([{"template": "every-type.yaml", "set": {"pieces": 3}}], variants=1)
    text, cell = question.answered()
    stripped = re.sub(r"</?[A-Za-z][^>\r\n]*>", "", cell)
    hedged = question.answered({16: f"{question.gaps[15].right}; (E) None of these", 20: ""})
    ran = lms.grade(lms.moodle_download(("One", (text, stripped)), ("Two", hedged)))
    assert ran.totals[ONE] == 13
    assert (verdicts(ran, TWO)["1h"], verdicts(ran, TWO)["1k"]) == ("unreadable", "partial")


def test_an_essay_is_kept_whole_and_waits(lms):
    ((essay,),) = lms.export(["essay.yaml"], variants=1)
    words = "Step 1: count; Step 2: subtract."
    part = lms.grade(lms.moodle_download(("One", (essay.text, words)))).parts_of(ONE)["1"]
    assert (part["typed"], part["verdict"]) == (words, "pending")


def test_an_unanswered_question_is_blank_and_an_empty_attempt_is_no_submission(lms):
    sums, parity = lms.export(["sum.yaml", "parity.yaml"])
    empty = ("Two", (sums[0].text, "part 1: ; part 2:"), (parity[0].text, "-"))
    ran = lms.grade(lms.moodle_download(("One", (sums[1].text, "-"), parity[1].answered()), empty))
    assert verdicts(ran) == {"1a": "blank", "1b": "blank", "2": "correct"}
    assert list(ran.totals) == [ONE] and "Student Two with no answers" in ran.err


def test_a_download_without_question_text_is_refused(lms):
    (sums,) = lms.export(["sum.yaml"])
    ran = lms.grade(lms.moodle_download(("One", sums[0].answered()), text=False), status=1)
    assert not ran.totals and "tick 'question text'" in ran.err


def test_another_exports_responses_are_refused_even_with_the_same_seed(lms):
    (other,) = lms.export(["sum.yaml"], out="other")
    Path("sum.yaml").write_text(Path("sum.yaml").read_text().replace("Take", "Add"))
    lms.export(["sum.yaml"])
    ran = lms.grade(lms.moodle_download(("One", other[0].answered())), status=1)
    assert not ran.totals and "has a code from this export" in ran.err


def test_a_question_that_the_quiz_lacks_is_pending_until_it_is_void(lms):
    sums, _ = lms.export(["sum.yaml", "parity.yaml"])
    download = lms.moodle_download(("One", sums[2].answered(), ("Code ZZZZ-ZZZZ My own question", "42")))
    ran = lms.grade(download, status=1)
    assert verdicts(ran) == {"1a": "correct", "1b": "correct", "2": "pending"}
    assert "--void 2" in ran.err and "left out its question 2" in ran.err
    lms.run("regrade", "out", "--void", "2")
    (student,) = lms.grade(download).json["students"]
    assert (student["points"], student["out_of"], student["complete"]) == (3, 3, True)


def test_a_response_that_does_not_fit_its_question_waits_with_its_text(lms):
    sums, parity = lms.export(["sum.yaml", "parity.yaml"])
    cut = ("One", (sums[0].text, "part 1: 77"), (parity[0].text, "part 1: An edited option"))
    ran = lms.grade(lms.moodle_download(cut, ("Two", sums[0].answered(), sums[1].answered())), status=1)
    assert {*verdicts(ran).values(), *verdicts(ran, TWO).values()} == {"pending"}
    assert "77" in ran.parts_of(ONE)["1b"]["typed"]
    assert "1 answers for its 2 boxes" in ran.err and "2 variants of this one question" in ran.err


@pytest.mark.parametrize("counts, points", [("first", 1), ("best", 3), ("last", 0)])
def test_attempts_on_different_variants_count_by_the_rubric(lms, counts, points):
    Path("own.yaml").write_text(f"attempt: {counts}")
    (sums,) = lms.export(["sum.yaml"], rubric="own.yaml")
    attempts = [
        ("One", sums[0].answered({2: "1"})),
        ("One", sums[1].answered()),
        ("One", sums[0].answered({1: "1", 2: "1"})),
    ]
    lms.grade(lms.moodle_download(*attempts[:2]))
    assert lms.grade(lms.moodle_download(*attempts)).totals == {ONE: points}
    assert "nothing new" in lms.grade("responses.csv").err


@pytest.mark.parametrize("ids", [(True, False), (False, True)])
def test_a_student_is_known_again_in_a_download_with_other_identifiers(lms, ids):
    (sums,) = lms.export(["sum.yaml"])
    lms.grade(lms.moodle_download(("One", sums[0].answered({2: "1"})), ids=ids[0]))
    ran = lms.grade(lms.moodle_download(("One", sums[1].answered()), name="later.csv", ids=ids[1]))
    assert list(ran.totals.values()) == [3]


def test_two_people_with_one_email_are_not_taken_for_one(lms):
    (sums,) = lms.export(["sum.yaml"])
    path = Path(lms.moodle_download(("One", sums[0].answered()), ("Two", sums[1].answered({1: "1"}))))
    path.write_text(path.read_text().replace(TWO, ONE))
    ran = lms.grade(path, status=1)
    assert ran.totals == {ONE: 3} and "both known as" in ran.err


def test_a_plain_table_corrects_an_attempt_but_cannot_make_one(lms, small_exam_files):
    (sums,) = lms.export(["sum.yaml"])
    lms.grade(lms.moodle_download(("One", sums[3].answered({2: "1"}))))
    typed = {"1b": sums[3].gaps[1].right}
    ran = lms.grade(small_exam_files.write("fix.csv", (ONE, typed), (TWO, typed)), "--replace", status=1)
    assert ran.totals == {ONE: 3} and "Grade that download first" in ran.err


def test_an_override_is_flagged_when_a_new_attempt_has_other_variants(lms):
    (sums,) = lms.export(["sum.yaml"])
    first = ("One", sums[0].answered({2: "1"}))
    lms.grade(lms.moodle_download(first))
    lms.run("override", "out", ONE, "1b", "1", "--why", "Method")
    assert (
        "marks for 1b apply"
        in lms.grade(lms.moodle_download(first, ("One", sums[1].answered())), status=1).err
    )


def test_all_that_follows_grading_works_on_composed_sheets(lms):
    sums, parity = lms.export(["sum.yaml", "parity.yaml"])
    tripled = {2: str(3 * int(sums[1].gaps[0].right))}
    one = ("One", sums[1].answered(tripled), parity[3].answered())
    assert lms.grade(lms.moodle_download(one)).totals == {ONE: 2}
    Path("new.yaml").write_text(Path("sum.yaml").read_text().replace("2 * ", "3 * "))
    assert lms.run("regrade", "out", "--template", "sum.yaml=new.yaml", "--json").totals == {ONE: 4}
    late = ("Two", sums[1].answered(tripled), parity[0].answered())
    assert lms.grade(lms.moodle_download(one, late)).totals == {ONE: 4, TWO: 4}
    assert lms.run("override", "out", TWO, "2", "0", "--why", "Late", "--json").totals == {ONE: 4, TWO: 3}

    lms.run("gradebook", "out", "--for", "moodle", "--out", "upload.csv")
    rows = csv.DictReader(Path("upload.csv").read_text("utf-8-sig").splitlines())
    assert {row["Email address"]: row["Quiz"] for row in rows} == {ONE: "4.00", TWO: "3.00"}
    lms.run("feedback", "out", "--jobs", "1")
    printed = PdfReader(next(Path("out/feedback").glob("one*"))).pages[0].extract_text()
    keys = lms.sheets()
    assert "Take {a} and {b}".format(**keys[1][0]["given"]) in printed
    assert "Take {n}".format(**keys[3][1]["given"]) in printed
    lms.run("report", "out")
    report = Path("out/report.html").read_text()
    assert "Sum and double" in report and "variant-1" not in report
