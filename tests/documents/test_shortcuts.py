import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from PIL import ImageChops, ImageFilter
from weasyprint.text.fonts import FontConfiguration

from grader.documents import press, shortcuts
from grader.documents.key import AnswerKey
from grader.documents.sheet import print_sheet, sheet_html
from grader.documents.worked import solution_html
from tests.documents.samples import CHOICE, DEFINITION, SETTINGS, page_image, shaper, sheet_of

SHEET = sheet_of(shaper(), CHOICE, DEFINITION, name="Zoë مثال")
OWN_STYLES = """
p::first-line { font-weight: bold }
h2::first-letter { font-size: 20pt; color: red }
.statement { margin-inline-start: 9mm; text-decoration: underline; letter-spacing: 0.3pt }
.options { display: flex; word-spacing: 2mm }
.hint { --size: 6pt; font-size: calc(var(--size) + 1pt); position: relative; left: 2mm }
"""


def key_html():
    key = AnswerKey(SETTINGS.rules)
    key.add(SHEET)
    return next(key.as_html(SETTINGS))


DOCUMENTS = {
    "sheet": lambda: sheet_html(SHEET, SETTINGS),
    "own styles": lambda: sheet_html(SHEET, replace(SETTINGS, own_pages=(("own.css", OWN_STYLES),))),
    "solutions": lambda: solution_html(SHEET, SETTINGS),
    "key": key_html,
}


@pytest.mark.parametrize("kind", DOCUMENTS)
def test_shortcuts_change_no_byte_whatever_was_printed_before(kind, monkeypatch):
    html = DOCUMENTS[kind]()
    first, again = press.print_html(html), press.print_html(html)
    plain = FontConfiguration()
    monkeypatch.setattr(press, "_fonts", lambda process: plain)
    assert first == again == press.print_html(html)


def test_only_so_many_lines_are_remembered(monkeypatch):
    fonts = shortcuts.quick_fonts()
    monkeypatch.setattr(press, "_fonts", lambda process: fonts)
    monkeypatch.setattr(shortcuts, "_MOST_LINES", 10)
    press.lay_out(DOCUMENTS["sheet"]())
    assert 0 < len(fonts.lines) <= 10


OTHER_RELEASE = """
import sys, weasyprint
from grader.documents import drawings
from grader.documents.sheet import print_sheet
from tests.documents.samples import SETTINGS, page_image, shaper, sheet_of

weasyprint.__version__ = "70.99"
del drawings.Drawing.draw
sys.modules["grader.documents.shortcuts"] = None  # so that importing it fails
sys.stdout.buffer.write(print_sheet(sheet_of(shaper()), SETTINGS).pdf)
"""


def test_an_unknown_release_prints_the_same_page_without_shortcuts(tmp_path):
    root = Path(__file__).parents[2]
    done = subprocess.run([sys.executable, "-c", OTHER_RELEASE], cwd=root, capture_output=True, check=True)
    images = []
    for pdf in (done.stdout, print_sheet(sheet_of(shaper()), SETTINGS).pdf):
        (tmp_path / "sheet.pdf").write_bytes(pdf)
        images.append(page_image(tmp_path / "sheet.pdf", dpi=100).filter(ImageFilter.GaussianBlur(2)))
    assert ImageChops.difference(*images).getextrema()[1] < 40
