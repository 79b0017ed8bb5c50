import html
import re
from concurrent.futures import ThreadPoolExecutor

import pytest

import grader
from grader.base import limits
from grader.base.errors import GraderError
from grader.exams.recording import imports


def receipt_in(page):
    return re.search(r'Receipt <b class="code">([\w-]+)</b>', page.text)[1]


def test_the_labels_alone_submit_without_a_cookie_and_earn_their_marks(exam):
    client = exam.client()
    form = client.get(exam.page())
    assert set(re.findall(r'<(?:input|textarea)[^>]* name="([^"]+)"', form.text)) == {*exam.right()}
    sent = client.post(exam.page(), data=exam.right())
    assert (sent.status_code, sent.location) == (303, exam.page())
    assert receipt_in(sent) == receipt_in(client.get(exam.page()))
    assert "Set-Cookie" not in form.headers and "Set-Cookie" not in sent.headers
    assert (exam.result().points, exam.result().marks["3"].verdict) == (5, "pending")


@pytest.mark.parametrize("encoding", ["application/x-www-form-urlencoded", "multipart/form-data"])
def test_ticks_and_any_script_are_stored_as_typed(exam, encoding):
    text = "a+b & c=d %41\n连杆 🙂"
    exam.client().post(
        exam.page(), data={"2b": exam.right()["2b"].split(", "), "3": text}, content_type=encoding
    )
    assert exam.result().marks["2b"].verdict == "correct"
    assert exam.result().answers["3"] == text


def test_a_repeat_is_the_same_submission_even_at_once_or_after_closing(exam):
    exam.settle(attempts=3)
    app, page = exam.client().application, exam.page()
    with ThreadPoolExecutor(6) as pool:
        receipts = set(
            pool.map(lambda _: receipt_in(app.test_client().post(page, data={"1a": "2"})), range(6))
        )
    exam.settle(attempts=3, closes=-1)
    assert receipts == {receipt_in(app.test_client().post(page, data={"1a": " 2 ", "1b": ""}))}
    assert exam.result().attempts == 1


def test_of_different_submissions_at_once_only_the_allowed_number_count(exam):
    exam.settle(attempts=2)
    app, page = exam.client().application, exam.page()
    with ThreadPoolExecutor(6) as pool:
        sent = pool.map(lambda n: app.test_client().post(page, data={"1a": str(n)}).status_code, range(6))
        assert sorted(sent) == [303, 303, 403, 403, 403, 403]


def test_a_later_attempt_starts_from_the_last_and_may_blank_an_answer(exam):
    exam.settle(attempts=2)
    client = exam.client()
    client.post(exam.page(), data={"1a": "1.71", "1b": "88"})
    assert 'value="88"' in client.get(exam.page()).text
    client.post(exam.page(), data={"1b": "7654"})
    assert (exam.result().marks["1a"].verdict, exam.result().points) == ("blank", 2)


def test_a_blank_form_spends_no_attempt(exam):
    assert exam.client().post(exam.page(), data={"1a": " ", "other": "5"}).status_code == 422
    assert exam.result() is None


def test_the_whole_class_is_one_import(exam):
    for student in ("001", "002", "003"):
        exam.client().post(exam.page(student), data={"1a": "1"})
    assert [one.students for one in imports(exam.folder)] == [3]


@pytest.mark.parametrize(
    ("said", "stored", "verdict"), [("1.71", "1.710", "correct"), ("1710", "1710", "wrong")]
)
def test_two_readings_are_asked_about_and_the_choice_is_what_is_marked(exam, said, stored, verdict):
    client, typed = exam.client(), {"1a": "1,710", "1b": "44", "3": "A body"}
    asked = client.post(exam.page(), data=typed)
    assert (asked.status_code, exam.result()) == (422, None)
    assert 'value="1,710"' in asked.text and 'value="44"' in asked.text and "A body" in asked.text
    offered = {
        s: value for value, s in re.findall(r'name="meant-1a" value="(.*?)"> <span>(.*?)<', asked.text)
    }
    assert [*offered] == ["1.71", "1710"]
    client.post(exam.page(), data={**typed, "meant-1a": offered[said]})
    assert (exam.result().answers["1a"], exam.result().marks["1a"].verdict) == (stored, verdict)


def test_a_reading_picked_for_other_text_is_ignored(exam):
    client = exam.client()
    assert client.post(exam.page(), data={"1a": "2,500", "meant-1a": "1710"}).status_code == 422
    client.post(exam.page(), data={"1a": "3", "meant-1a": "1710"})
    assert exam.result().answers["1a"] == "3"


def test_a_settled_decimal_mark_asks_nothing_and_a_regrade_is_seen_at_once(exam):
    client = exam.client()
    assert client.post(exam.page() + "/echo", data={"1a": "1,710"}).json["1a"]["state"] == "ambiguous"
    grader.regrade(exam.path, decimal="comma")
    assert client.post(exam.page(), data={"1a": "1,710"}).status_code == 303


def test_a_form_that_was_laid_out_ahead_is_the_same_and_follows_a_corrected_template(exam):
    client = exam.client()
    fresh = client.get(exam.page()).text
    client.application.extensions["forms"].prepare()
    assert client.get(exam.page()).text == fresh
    corrected = exam.home / "lever.yaml"
    corrected.write_text(
        corrected.read_text().replace("answer: 1.71", "answer: 1.71, tolerance: {relative: 0.07}")
    )
    grader.regrade(exam.path, templates={"lever.yaml": corrected})
    assert "±7\xa0%" in client.get(exam.page()).text
    grader.regrade(exam.path, decimal="comma")
    assert "decimal comma" in client.get(exam.page()).text


def test_follow_through_is_promised_only_on_a_sheet_that_has_it(exam):
    client = exam.client()
    assert "Wrong answers lose no marks" in client.get(exam.page()).text
    assert "A slip costs" not in client.get(exam.page()).text
    corrected = exam.home / "lever.yaml"
    corrected.write_text(corrected.read_text().replace("7654}", "7654, follow: 7654 * ratio / 1.71}"))
    grader.regrade(exam.path, templates={"lever.yaml": corrected})
    assert "A slip costs" in client.get(exam.page()).text
    client.application.extensions["forms"].prepare()
    assert "A slip costs" in client.get(exam.page()).text


def test_the_echo_says_how_text_is_read_whether_it_is_right_or_not(exam):
    def echo(text):
        return exam.client().post(exam.page() + "/echo", data={"1b": text}).json["1b"]

    assert echo("45 cm") == {"state": "read", "message": "Read as 450 mm.", "readings": []}
    assert echo("765.4 cm") == {"state": "read", "message": "Read as 7654 mm.", "readings": []}
    assert echo("3 or 4")["state"] == "unreadable"


def test_drafts_from_two_devices_merge_and_are_no_submission(exam):
    exam.client().post(exam.page() + "/draft", data={"1a": "11", "2a": "B"})
    exam.client().post(exam.page() + "/draft", data={"1b": "22"})
    page = exam.client().get(exam.page()).text
    assert 'value="11"' in page and 'value="22"' in page and 'name="2a" value="B" checked' in page
    assert exam.result() is None


@pytest.mark.parametrize("size", [limits.ANSWER_CHARACTERS + 1, limits.FORM_BYTES + 1])
def test_an_oversized_answer_is_refused_and_the_others_are_kept(exam, size):
    page = exam.client().post(exam.page(), data={"1a": "9" * size, "1b": "4321"})
    assert (page.status_code, exam.result()) == (413, None)
    assert "1a is too long" in page.text and 'value="4321"' in page.text
    assert 'value="4321"' in exam.client().get(exam.page()).text


def test_a_full_disk_gives_no_receipt_and_hands_the_answers_back(exam, monkeypatch):
    def fail(*_, **__):
        raise GraderError("cannot write", where="/secret/place")

    monkeypatch.setattr("grader.exams.recording.mark_attempts", fail)
    page = exam.client().post(exam.page(), data={"1b": "4321"})
    assert page.status_code == 503 and 'value="4321"' in page.text
    assert "Receipt" not in page.text and "/secret/place" not in page.text
    assert not imports(exam.folder)


def test_answers_and_names_stay_text_on_every_page(exam):
    exam.settle(attempts=2)
    client, staff, markup = exam.client(), exam.instructor(), '"></textarea><i>x</i>'
    page = exam.page("002")
    shown = [client.post(page, data={"1a": markup, "3": markup}, follow_redirects=True)]
    shown += [staff.get(path) for path in ("/student?id=002", "/review", "/paper/2")]
    staff.do("release")
    shown += [client.post(page, data={"1a": markup + "2"}), client.get(page)]
    for one in shown:
        assert "<i>" not in one.text and markup in html.unescape(one.text)


def test_a_code_may_be_typed_carelessly(exam):
    typed = exam.code().lower().replace("-", " ").replace("0", "o").replace("1", "l")
    assert exam.client().post("/", data={"code": typed}).location == exam.page()


def test_wrong_codes_are_slowed_and_right_ones_from_that_address_still_work(exam):
    client = exam.client()
    assert [client.get(f"/s/WRONG{n}").status_code for n in range(12)] == [404] * 10 + [429] * 2
    assert client.post(exam.page(), data={"1a": "1"}).status_code == 303


def test_a_replaced_sheet_says_so_and_hands_back_what_was_typed(exam):
    client, old = exam.client(), exam.page()
    client.post(old, data={"1a": "1"})
    grader.reissue(exam.path, "001")
    assert client.get(old).status_code == 410
    refused = client.post(old, data={"1b": "4321"})
    assert refused.status_code == 410 and "has been replaced" in refused.text and "4321" in refused.text
    assert exam.code() not in refused.text
    assert client.post(exam.page(), data={"1a": "1.71"}).status_code == 303


@pytest.mark.parametrize("path", ["/", "/s/nothing", "/instructor/", "/nowhere", "/static/portal.css"])
def test_every_response_has_the_guarding_headers(exam, path):
    headers = exam.client().get(path).headers
    assert "default-src 'none'" in headers["Content-Security-Policy"]
    assert "unsafe" not in headers["Content-Security-Policy"]
    assert headers["Referrer-Policy"] == "no-referrer"


@pytest.mark.parametrize("sent_as", ["", "/exams/quiz"])
def test_under_a_prefix_every_link_has_it_whether_or_not_the_proxy_strips_it(exam, sent_as):
    client = exam.client(prefix="/exams/quiz")
    links = re.findall(
        r'(?:href|src|action|data-echo|data-draft)="(/[^"]*)"', client.get(sent_as + exam.page()).text
    )
    assert len(links) > 5 and all(link.startswith("/exams/quiz/") for link in links)
    assert client.post(sent_as + exam.page(), data={"1a": "1"}).location == "/exams/quiz" + exam.page()


def test_a_crash_is_logged_without_the_code(exam, monkeypatch, caplog):
    monkeypatch.setattr("grader.web.blank_forms.printed_question", None)
    assert exam.client().get(exam.page()).status_code == 500
    assert "/s/<code>" in caplog.text and exam.code() not in caplog.text
