import pytest

import grader
from grader.exams.folder import ExamFolder
from grader.web.app import create_app
from grader.web.site import Site

SHAPER = "/practice/quick-return/slotted-lever/00000000aa"


@pytest.fixture(scope="module")
def client():
    return create_app(Site(None)).test_client()


def test_without_an_exam_there_is_practice_and_nothing_else(client):
    assert "Quick return" in client.get("/", follow_redirects=True).text
    assert [client.get(path).status_code for path in ("/s/ABCD", "/instructor/")] == [404, 404]


def test_each_problem_is_new_and_stays_the_same_on_reloading(client):
    first, second = (client.get("/practice/new?of=grashof").location for _ in range(2))
    assert first != second
    assert client.get(first).text == client.get(first).text


def test_a_mistake_is_named_at_once_with_the_solution(client):
    shaper = grader.solve("quick-return/slotted-lever", seed="practice 00000000aa").as_json()["parts"]
    assert "Solution" not in client.get(SHAPER).text
    answers = {"1a": shaper["return_angle"]["typed"], "1b": f"{1 / shaper['time_ratio']['answer']:.4f}"}
    page = client.post(SHAPER, data=answers).text
    assert all(words in page for words in ("Correct.", "return time by", "Not answered.", "Solution"))


def test_two_readings_are_asked_about(client):
    page = client.post(SHAPER, data={"1b": "1,710"})
    assert page.status_code == 422 and 'name="meant-1b"' in page.text and "Solution" not in page.text


def test_the_shaper_that_moves_is_the_one_that_was_asked_about(client):
    shaper = grader.solve("quick-return/slotted-lever", seed="practice 00000000aa").as_json()["parts"]
    captions = client.get(f"{SHAPER}/motion").json["captions"]
    share = sum(caption.startswith("Return") for caption in captions) / len(captions)
    assert 360 * share == pytest.approx(shaper["return_angle"]["answer"], abs=360 / len(captions))


def test_each_topic_can_be_asked_and_marked(client):
    for listing in {listing["topic"]: listing for listing in grader.list_templates()}.values():
        address = f"/practice/{listing['id']}/0123456789"
        assert "Check my answers" in client.get(address).text, address
        assert "Next problem" in client.post(address).text, address


@pytest.mark.parametrize(
    "path",
    [
        "/practice/new?of=nothing",
        "/practice/examples/midterm/00000000aa",
        '/practice/mobility/planar/["s", "1", 1, 1]',
    ],
)
def test_only_the_bank_and_practice_seeds_can_be_named(client, path):
    assert client.get(path).status_code == 404


def test_practice_is_off_during_an_exam_until_it_is_turned_on(exam):
    client = exam.client()
    paths = ("/practice/", SHAPER, f"{SHAPER}/motion")
    assert {client.get(path).status_code for path in paths} | {client.post(SHAPER).status_code} == {404}
    exam.instructor().do("practice-on")
    assert {client.get(path).status_code for path in paths} == {200}


def test_practice_never_solves_a_question_that_is_on_a_sheet(tmp_path):
    given = grader.solve("quick-return/slotted-lever", seed="practice 00000000aa").instance.given
    question = {"template": "quick-return/slotted-lever", "set": dict(given)}
    (tmp_path / "exam.yaml").write_text(f"title: Quiz\nportal: {{practice: true}}\nquestions: [{question}]\n")
    grader.generate(tmp_path / "exam.yaml", tmp_path / "out", count=1, pdf=False)
    client = create_app(Site(ExamFolder(tmp_path / "out"), secret="s")).test_client()
    assert client.post(SHAPER).status_code == 404
    assert client.post(SHAPER.replace("aa", "bb")).status_code == 200
