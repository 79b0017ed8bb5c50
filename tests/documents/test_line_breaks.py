import pytest
from markupsafe import Markup

from grader.documents.line_breaks import keep_together
from grader.documents.pages import fill
from grader.documents.press import lay_out
from tests.documents.samples import SETTINGS, lines_of


def set_in(widths, html):
    """The lines of a paragraph at each width in millimetres."""
    body = "".join(f'<p style="width:{width}mm">{html}</p>' for width in widths)
    pages = lay_out(fill("page.html", SETTINGS).replace("<body>", f"<body>{body}")).pages
    return [
        lines_of(box)
        for page in pages
        for box in page._page_box.descendants()
        if box.element_tag == "p" and type(box).__name__ == "BlockBox"
    ]


def test_no_word_is_stranded_when_a_line_only_just_fits():
    html = "In the conveyor drive shown, which is not to scale, <i>AB</i> is the crank."
    for lines in set_in([width / 4 for width in range(290, 320)], html):
        assert lines[0].startswith("In the conveyor drive")


def test_a_number_stays_with_its_unit_or_noun():
    html = keep_together("It cuts at 12.5 m/min and has 13\nlinks, of which link 4 slides.")
    for lines in set_in(range(20, 60, 2), html):
        for whole in ("12.5 m/min", "13 links", "link 4"):
            assert any(whole in line for line in lines)


@pytest.mark.parametrize(
    "html", ['<a href="a/b" title="3 links">x</a>', "<pre><code>3\nlinks a/b</code></pre>", "2 and 3"]
)
def test_tags_code_and_lists_of_numbers_are_left_alone(html):
    assert keep_together(Markup(html)) == html


def test_plain_text_stays_text():
    assert keep_together("<b>") == "&lt;b&gt;"
