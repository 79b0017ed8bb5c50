"""An instructor's own page templates, and what no template may do."""

import io
import socket
from base64 import b64encode
from dataclasses import replace

import pytest
from PIL import Image
from pypdf import PdfReader

from grader.base.errors import GraderError
from grader.documents.sheet import print_sheet, sheet_html
from grader.figures.figure import Figure
from tests.documents.samples import CHOICE, SETTINGS, page_texts, sheet_of

SHEET = sheet_of(CHOICE)


def own(**pages):
    return replace(SETTINGS, own_pages=tuple((name.replace("_", "."), text) for name, text in pages.items()))


def with_heading(html):
    return f'{{% extends "standard/sheet.html" %}}{{% block heading %}}{html}{{% endblock %}}'


def test_own_pages_extend_the_standard_ones():
    logo = io.BytesIO()
    Image.new("L", (4, 4)).save(logo, "PNG")
    address = f"data:image/png;base64,{b64encode(logo.getvalue()).decode()}"
    heading = f'<img src="{address}">Example College{{{{ super() }}}}'
    pdf = print_sheet(
        SHEET, own(sheet_html=with_heading(heading), own_css="h1 { text-transform: uppercase }")
    ).pdf
    assert "Example College MECHANISMS MIDTERM" in page_texts(pdf)[0]
    assert len(PdfReader(io.BytesIO(pdf)).pages[0].images) == 1


@pytest.mark.parametrize(
    "source",
    [
        "{{ nothing }}",
        "{% if %}",
        "{{ exam.__class__.__init__.__globals__ }}",
        '{% include "../pyproject.toml" %}',
        "{{ 9 ** 9 ** 9 }}",
        "{{ questions[0].parts[0].key.value }}",
    ],
)
def test_a_faulty_page_is_named_with_its_line(source):
    with pytest.raises(GraderError, match="page template sheet.html, line 2"):
        sheet_html(SHEET, own(sheet_html=f"<p>\n{source}"))


def loading(place):
    """A sheet and pages that try every way of loading the files at this address."""
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" width="20mm" height="20mm">'
        f'<style>@import "{place}/a.css";</style><image href="{place}/a.png" width="9" height="9"/>'
        f'<use href="{place}/a.svg#a"/></svg>'
    )
    html = (
        f'<link rel="stylesheet" href="{place}/a.css"><link rel="attachment" href="{place}/a.css">'
        f'<a rel="attachment" href="{place}/a.css">x</a><img src="{place}/a.png"><embed src="{place}/a.svg">'
        f'<object data="{place}/a.svg"></object>{svg}'
    )
    css = (
        f'@import "{place}/a.css"; @font-face {{ font-family: x; src: url({place}/a.css) }} '
        f"h2 {{ background: url({place}/a.png); font-family: x }} h2::after {{ content: url({place}/a.png) }}"
    )
    question = replace(CHOICE, text=f"![x]({place}/a.png) {html}", figure=Figure(svg, "", 20, 20))
    return sheet_of(question), own(sheet_html=with_heading(f"{html}<style>{css}</style>"), print_css=css)


def test_no_file_is_read(tmp_path):
    Image.new("L", (4, 4)).save(tmp_path / "a.png")
    (tmp_path / "a.css").write_text('body::after { content: "PRIVATE" }')
    (tmp_path / "a.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg"><text id="a" y="9">PRIVATE</text></svg>'
    )
    pdf = print_sheet(*loading(tmp_path.as_uri())).pdf
    reader = PdfReader(io.BytesIO(pdf))
    assert "PRIVATE" not in "".join(page_texts(pdf))
    assert not reader.attachments and not any(page.images for page in reader.pages)
    assert b"/EmbeddedFile" not in pdf


def test_no_connection_is_opened():
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        print_sheet(*loading(f"http://127.0.0.1:{server.getsockname()[1]}"))
        with pytest.raises(BlockingIOError):
            server.accept()
