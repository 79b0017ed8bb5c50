from dataclasses import replace
from decimal import Decimal

import pytest

from grader.base.errors import GraderError
from grader.documents.press import lay_out, print_html
from grader.documents.worked import Outcome, feedback_html, solution_html, write_preview
from grader.marking import Mark
from tests.documents.samples import (
    CHOICE,
    DEFINITION,
    SETTINGS,
    lines_of,
    page_texts,
    poppler_text,
    shaper,
    sheet_of,
)

SHEET = sheet_of(shaper(), CHOICE, DEFINITION)
MARKS = {
    "1a": Mark("wrong", Decimal(0), mistake="That is the cutting angle."),
    "1b": Mark("partial", Decimal("0.5"), override="Right method"),
    "2": Mark("void", Decimal(0)),
    "3": Mark("correct", Decimal(1)),
}


def text_of(html):
    return " ".join(page_texts(print_html(html).pdf))


def feedback(answers, marks=MARKS):
    return feedback_html(SHEET, Outcome(answers, marks, Decimal("1.5"), Decimal(4), "C"), SETTINGS)


def test_solutions_give_each_answer_and_the_working():
    text = text_of(solution_html(SHEET, SETTINGS))
    for wanted in (
        "132.8°",
        "1.710",
        "(B) cam",
        "Another link is grounded.",
        "Names the fixed link",
        "is square to",
    ):
        assert wanted in text


def test_feedback_gives_answer_verdict_points_mistake_and_solution():
    text = text_of(feedback({"1a": "<b>227</b> $x$", "1b": "0.58", "2": "", "3": "Fixing a link"}))
    assert "Total: 1.5 / 4 Grade: C" in text
    assert "Marks 0.5 / 3 void 1 / 1" in text
    assert "<b>227</b> $x$ Wrong. That is the cutting angle." in text
    assert "[0.5 / 2]" in text and "Right method" in text and "is square to" in text


def test_a_score_is_never_broken_across_lines():
    assert "[0.5\xa0/\xa02]" in feedback({})


def test_a_pending_part_makes_the_total_provisional_and_withholds_the_grade():
    html = feedback({}, MARKS | {"3": Mark("pending", Decimal(0))})
    assert "So far" in html and "? / 1" in html
    assert "Grade" not in html and "You wrote" not in html


@pytest.mark.parametrize("answer", ["word " * 3900, "x" * 19_500, "line\n" * 200])
def test_a_long_written_answer_is_printed_to_its_end(answer, tmp_path):
    (tmp_path / "feedback.pdf").write_bytes(print_html(feedback({"3": answer + " LAST"})).pdf)
    assert "LAST" in poppler_text(tmp_path / "feedback.pdf")


def test_a_preview_is_a_web_page_or_a_pdf(tmp_path):
    draws = [shaper(300), shaper(350)]
    write_preview(tmp_path / "draws.html", draws, SETTINGS)
    html = (tmp_path / "draws.html").read_text("utf-8")
    assert "350 mm apart" in html and html.count("<mfrac>") == 4 and html.count("<img") == 4
    write_preview(tmp_path / "draws.pdf", draws, SETTINGS)
    assert "350 mm apart" in " ".join(page_texts(tmp_path / "draws.pdf"))
    with pytest.raises(GraderError, match=r"\.pdf or \.html"):
        write_preview(tmp_path / "draws.docx", draws, SETTINGS)


def test_a_short_answer_shares_a_line_with_its_verdict():
    marks = MARKS | {"2": Mark("wrong", Decimal(0))}
    pages = lay_out(feedback({"1a": "227", "2": "A"}, marks)).pages
    lines = [line for page in pages for line in lines_of(page._page_box)]
    assert "You wrote A Wrong. Answer (B) cam" in lines
    explained = lines.index("You wrote 227 Wrong. That is the cutting angle.")
    assert lines[explained + 1] == "Answer 132.8°"


def test_a_solution_may_be_only_a_figure(tmp_path):
    write_preview(tmp_path / "draws.html", [replace(shaper(), solution="")], SETTINGS)
    assert (tmp_path / "draws.html").read_text("utf-8").count("<img") == 2
