"""Opening, closing, attempts, extensions and release."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

import grader

SECRETS = (
    "7654",
    "1.71",
    "worked solution",
    "model answer",
    "the-right-key",
    "Wrong.",
    "verdict",
    "Your marks<",
)


def submits(exam, client, student="001", text="5"):
    return client.post(exam.page(student), data={"1a": text}).status_code == 303


def sees_solutions(exam, client, student="001"):
    return "worked solution" in client.get(exam.page(student)).text


@pytest.mark.parametrize(
    ("portal", "opened", "is_open"),
    [
        ({}, False, False),
        ({}, True, True),
        ({"closes": 5}, False, False),
        ({"opens": -5}, False, True),
        ({"opens": 5}, False, False),
        ({"opens": 5}, True, True),
        ({"opens": -5, "closes": -1}, True, False),
    ],
)
def test_when_an_exam_is_open(exam, portal, opened, is_open):
    exam.settle(**portal)
    page = exam.client(opened).post(exam.page(), data={"1b": "4321"}, follow_redirects=True)
    assert (exam.result() is not None, page.status_code) == (is_open, 200 if is_open else 403)
    assert "4321" in page.text


def test_open_lasts_for_that_run_only(exam):
    assert submits(exam, exam.client(opened=True))
    assert not submits(exam, exam.client(opened=False), "002")


def test_the_questions_are_hidden_until_it_opens(exam):
    client = exam.client(opened=False)
    assert "lever" not in client.get(exam.page()).text
    assert "lever" not in client.post(exam.page(), data={"1a": "1"}).text
    assert client.post(exam.page() + "/echo", data={"1b": "1"}).status_code == 403
    exam.instructor().do("open")
    assert "lever" in client.get(exam.page()).text


@pytest.mark.parametrize(("zone", "is_open"), [("Pacific/Auckland", False), ("America/Los_Angeles", True)])
def test_times_are_in_the_exams_zone(exam, zone, is_open):
    exam.settle(timezone=zone, closes=f"{datetime.now(ZoneInfo('Europe/London')):%Y-%m-%d %H:%M}")
    assert submits(exam, exam.client()) == is_open


def test_nothing_gives_a_key_or_a_mark_before_release(exam):
    exam.settle(attempts=2)
    client, page = exam.client(), exam.page()
    seen = [client.get(page), client.post(page + "/echo", data={"1a": "2", "1b": "3", "2a": "A", "3": "x"})]
    seen += [client.post(page, data={"1a": text}, follow_redirects=True) for text in ("2,000", "2", "3", "4")]
    seen += [client.get(page + "?questions=1"), client.post(page + "/solutions", follow_redirects=True)]
    exam.instructor(opened=True).do("close")
    seen += [client.get(page), client.get(exam.page("002"))]
    assert not [word for one in seen for word in SECRETS if word in one.text]
    exam.instructor().do("release")
    assert [word for word in SECRETS if word not in client.get(page).text] == ["the-right-key"]


def test_a_paper_counts_as_the_attempt_however_it_was_marked(exam):
    exam.import_paper("student,1a\n001,9\n")
    grader.override(exam.path, "002", "1a", 1, "Marked on paper")
    client = exam.client()
    assert [submits(exam, client, student) for student in ("001", "002", "003")] == [False, False, True]


def test_a_feedback_pdf_ends_further_attempts(exam):
    exam.settle(attempts=3)
    client = exam.client()
    assert submits(exam, client)
    grader.feedback(exam.path, jobs=1)
    assert not submits(exam, client, text="1.71") and not sees_solutions(exam, client)


@pytest.mark.parametrize("name", ["001", "ONE@example.edu"])
def test_the_exam_file_extends_one_student_whose_solutions_wait(exam, name):
    client = exam.client()
    assert submits(exam, client, "002")
    exam.settle(closes=-1, release="closing", attempts=2, extensions={name: exam.in_minutes(5)})
    assert sees_solutions(exam, client, "002") and not submits(exam, client, "003")
    assert submits(exam, client) and not sees_solutions(exam, client)
    assert client.post(exam.page() + "/solutions").status_code == 403


def test_an_extension_is_typed_in_the_exams_zone_and_runs_out(exam):
    exam.settle(closes=-60, timezone="Asia/Kolkata")
    for minutes, is_open in ((-5, False), (5, True)):
        until = datetime.now(ZoneInfo("Asia/Kolkata")) + timedelta(minutes=minutes)
        exam.instructor().post("/student/extension", id="001", closes=f"{until:%Y-%m-%dT%H:%M}")
        assert submits(exam, exam.client()) == is_open


def test_an_extension_opens_nothing_early_and_shortens_nothing(exam):
    exam.settle(opens=5, closes=10, extensions={"001": exam.in_minutes(30)})
    assert not submits(exam, exam.client(opened=False))
    exam.settle(opens=-10, closes=10, extensions={"001": exam.in_minutes(-5)})
    assert submits(exam, exam.client(opened=False))


def test_a_further_attempt_is_for_that_student_alone(exam):
    client = exam.client()
    assert submits(exam, client) and submits(exam, client, "002")
    exam.instructor().post("/student/extension", id="001", attempts="1")
    assert submits(exam, client, text="6") and not submits(exam, client, "002", "6")


def test_release_closes_the_exam_and_nothing_reopens_it_for_one_who_saw_the_solutions(exam):
    exam.settle(attempts=5)
    client, staff = exam.client(), exam.instructor()
    assert submits(exam, client) and submits(exam, client, "002")
    staff.do("release")
    assert sees_solutions(exam, client) and not submits(exam, client, "003")
    staff.post("/change", status=400, action="open")
    staff.do("unrelease")
    assert not sees_solutions(exam, client) and not submits(exam, client, "003")
    staff.do("open")
    assert "need a new sheet" in staff.post("/student/extension", id="001", closes=exam.in_minutes(9)).text
    assert not submits(exam, client, text="1.71") and submits(exam, client, "002", "1.71")
    assert not client.post(exam.page() + "/draft", data={"1a": "1.71"}).json["saved"]


def test_an_absent_student_sees_solutions_only_by_asking_and_then_cannot_be_extended(exam):
    client, staff = exam.client(), exam.instructor()
    staff.do("release")
    assert not sees_solutions(exam, client) and not sees_solutions(exam, client, "002")
    assert "worked solution" in client.post(exam.page() + "/solutions", follow_redirects=True).text
    for student in ("001", "002"):
        staff.post("/student/extension", id=student, closes=exam.in_minutes(9))
    assert not submits(exam, client) and submits(exam, client, "002")
    assert sees_solutions(exam, client, "002")


def test_release_at_once_gives_marks_between_attempts_and_solutions_at_the_end(exam):
    exam.settle(release="immediately", attempts=2)
    client = exam.client()
    assert client.post(exam.page() + "/solutions").status_code == 403
    assert submits(exam, client) and submits(exam, client, "002")
    between = client.get(exam.page()).text
    assert "Your marks so far" in between and "7654" not in between and "worked solution" not in between
    assert submits(exam, client, text="6") and sees_solutions(exam, client)
    client.post(exam.page("002") + "/solutions")
    assert sees_solutions(exam, client, "002") and not submits(exam, client, "002", "1.71")


def test_a_moved_closing_time_holds_until_the_exam_file_moves_it(exam):
    past = exam.in_minutes(-5)
    exam.settle(closes=past)
    exam.instructor().do("closing", closes=exam.in_minutes(5))
    exam.settle(closes=past, attempts=2)
    assert submits(exam, exam.client())
    exam.settle(closes=-2)
    assert not submits(exam, exam.client(), "002")


def test_what_was_typed_in_time_is_kept_apart_from_what_came_late(exam):
    client, staff = exam.client(), exam.instructor()
    client.post(exam.page() + "/draft", data={"1a": "1.71", "1b": "1111"})
    exam.settle(closes=-1)
    client.post(exam.page(), data={"1a": "1.71", "1b": "2222"})
    assert all(text in staff.get("/student?id=001").text for text in ("1111", "2222"))
    staff.post("/student/draft", id="001", late="no")
    assert (exam.result().answers["1b"], exam.result().points) == ("1111", 1)
