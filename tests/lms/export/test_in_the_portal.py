from pathlib import Path

from grader.exams.folder import ExamFolder
from grader.exams.portal_terms import set_released
from grader.web.app import create_app
from grader.web.site import Site


def test_the_portal_shows_an_exports_marks_but_takes_no_answers_and_hides_the_variants(lms):
    (sums,) = lms.export(["sum.yaml"])
    lms.grade(lms.moodle_download(("One", sums[0].answered({2: "1"})), ("One", sums[1].answered())))
    folder = ExamFolder(Path("out").resolve())
    client = create_app(Site(folder, opened=True, secret="s")).test_client()
    own = folder.issued_to("one@example.edu")
    assert client.post(f"/s/{own.code}", data={"1a": "1"}).status_code == 403
    set_released(folder, True)
    assert "<b>3</b> / 3" in client.get(f"/s/{own.code}").text
    variant = next(sheet for sheet in folder.issued() if sheet.state == "current")
    assert client.get(f"/s/{variant.code}").status_code == 404
    client.get("/instructor/?secret=s")
    for path in ("", "student?id=one@example.edu", "links.csv"):
        assert "one@example.edu" in client.get(f"/instructor/{path}").text
