import base64
import csv
import io
import re

import pytest

import grader
from grader.api.grading import withdraw
from grader.exams.portal_terms import instructor_secret
from grader.exams.recording import imports


def rows_of(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


def guarded_routes(client):
    for rule in client.application.url_map.iter_rules():
        if rule.rule.startswith("/instructor") and rule.endpoint != "staff.sign_in":
            for method in rule.methods & {"GET", "POST"}:
                yield method, re.sub("<.*>", "1", rule.rule)


def test_every_page_and_action_needs_the_secret(exam):
    client = exam.client()
    client.get("/instructor/?secret=wrong")
    routes = list(guarded_routes(client))
    assert len(routes) > 15
    for method, path in routes:
        page = client.open(path, method=method, query_string={"id": "001"})
        assert page.status_code == 403 and "Student One" not in page.text, path


def test_every_action_needs_the_forms_token_and_our_own_site(exam):
    staff = exam.instructor()
    for path in [path for method, path in guarded_routes(staff.client) if method == "POST"]:
        assert staff.client.post(path, data={"action": "open"}).status_code == 403, path
        foreign = {"Sec-Fetch-Site": "cross-site"}
        assert staff.client.post(path, data={"token": staff.token}, headers=foreign).status_code == 403, path


def test_the_cookie_is_for_the_instructors_pages_alone(exam):
    link = f"/quiz/instructor/?secret={instructor_secret(exam.folder)}"
    entered = exam.client(prefix="/quiz").get(link, headers={"X-Forwarded-Proto": "https"})
    assert entered.location == "/quiz/instructor/"
    flags = {"Secure", "HttpOnly", "Path=/quiz/instructor", "SameSite=Lax"}
    assert flags <= {*entered.headers["Set-Cookie"].split("; ")}


def test_a_new_secret_shuts_out_the_old_link_and_signing_out_works(exam):
    old = instructor_secret(exam.folder)
    instructor_secret(exam.folder, renew=True)
    assert exam.client().get(f"/instructor/?secret={old}").status_code == 403
    exam.instructor().post("/sign-out", status=403)


def test_the_overview_sorts_students_by_progress(exam):
    exam.client().post(exam.page(), data={"1b": "7654"})
    exam.client().post(exam.page("002") + "/draft", data={"1a": "1"})
    staff = exam.instructor()
    queries = {"show=submitted": "001", "show=drafting": "002", "show=nothing": "003", "q=TWO@": "002"}
    for query, student in queries.items():
        assert re.findall(r"student\?id=(\w+)", staff.get(f"/?{query}").text) == [student]
    assert "2 / 7" in staff.get("/").text


def test_the_queue_empties_as_it_is_marked_and_the_commands_agree(exam):
    exam.client().post(exam.page(), data={"1a": "one or two", "3": "A rigid body"})
    staff = exam.instructor()
    assert re.findall(r'name="label" value="(\w+)"', staff.get("/review").text) == ["1a", "3"]
    assert "out of 2" in staff.post("/override", status=400, id="001", label="3", points="3", page="1").text
    staff.post("/override", id="001", label="3", points="1,5", page="1")
    assert "No answer awaits" in staff.post("/override", id="001", label="1a", points="0", page="1").text
    assert rows_of((exam.path / "grades.csv").read_bytes())[1][2:5] == ["1.5", "7", "complete"]
    staff.post("/override", id="001", label="3", remove="yes")
    assert not grader.grade(exam.path).students[0].complete


def test_a_mark_for_a_sheet_since_replaced_is_refused(exam):
    exam.client().post(exam.page(), data={"3": "first"})
    old = exam.result().sheet_id
    grader.reissue(exam.path, "001")
    exam.client().post(exam.page(), data={"3": "second"})
    exam.instructor().post("/override", status=400, id="001", label="3", points="2", sheet=old, page="1")


def test_withdrawing_one_submission_gives_the_attempt_back_and_can_be_undone(exam):
    client = exam.client()
    for student in ("001", "002"):
        client.post(exam.page(student), data={"1b": "7654"})
    exam.instructor().post("/student/withdraw", id="001", entry="1")
    assert exam.result() is None and exam.result("002").points == 2
    assert "Submit answers" in client.get(exam.page()).text
    withdraw(exam.path, imports(exam.folder)[-1].id, undo=True)
    assert exam.result().points == 2


def test_a_paper_is_found_by_code_link_id_or_email(exam):
    staff = exam.instructor()
    for typed in (exam.code().lower(), f"https://example.edu{exam.page()}", "001", "one@example.edu"):
        assert "Student One (001)" in staff.post("/paper", code=typed).text
    assert "Did you mean" in staff.post("/paper", status=404, code="1").text


def test_a_paper_typed_again_is_a_correction_but_never_overwrites_unseen_answers(exam):
    staff = exam.instructor()
    staff.post("/paper/1", version="0", **{"1a": "1,710", "1b": "7"})
    assert exam.result().points == 1
    clash = staff.post("/paper/1", status=409, version="0", **{"1b": "7654"})
    assert 'value="7654"' in clash.text and exam.result().points == 1
    staff.post("/paper/1", version="1", **{"1b": "7654"})
    assert (exam.result().points, exam.result().attempts) == (2, 1)


@pytest.mark.parametrize("name", ["answers.csv", "../../answers.csv"])
def test_an_upload_is_marked_and_its_problems_name_the_file(exam, name):
    table = io.BytesIO("student;1b\n001;7654\n999;1\n".encode("utf-16"))
    page = exam.instructor().post("/files/responses", files=(table, name))
    assert exam.result().points == 2
    assert "<li>answers.csv, row 3: there is no student" in page.text


def test_the_gradebook_comes_with_a_note_of_who_is_not_in_it(exam):
    staff = exam.instructor()
    assert "no marks yet" in staff.post("/files/gradebook", status=400, lms="moodle").text
    exam.import_paper("student,1b\n001,7654\n")
    grader.override(exam.path, "001", "3", 1, "Half of it")
    page = staff.post("/files/gradebook", lms="moodle").text
    table = rows_of(base64.b64decode(re.search(r"base64,([^\"]+)", page)[1]))
    assert len(table) == 2 and "001" in table[1] and float(table[1][-1]) == 3
    assert "no submission" in page


def test_the_links_are_current_public_and_no_formulas(exam):
    exam.settle(address="https://example.edu/quiz/")
    grader.reissue(exam.path, "003")
    rows = rows_of(exam.instructor().get("/links.csv").data)
    assert rows[3] == ["003", "'=Three", "", exam.code("003"), f"https://example.edu/quiz{exam.page('003')}"]
    assert len(rows) == 4


def test_the_grades_and_the_report_include_what_was_just_submitted(exam):
    exam.client().post(exam.page(), data={"1b": "7654"})
    staff = exam.instructor()
    assert rows_of(staff.get("/grades.csv").data)[1][:3] == ["001", "Student One", "2"]
    report = staff.get("/report")
    assert report.status_code == 200 and "Quiz" in report.text
    assert "script-src" not in report.headers["Content-Security-Policy"]


@pytest.mark.parametrize("fields", [{"closes": "tomorrow"}, {"closes": "2027-03-15"}, {"attempts": "-1"}])
def test_a_bad_extension_is_explained(exam, fields):
    assert "Write " in exam.instructor().post("/student/extension", status=400, id="001", **fields).text
