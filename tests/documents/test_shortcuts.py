from dataclasses import replace

import pytest
from weasyprint.text.fonts import FontConfiguration

from grader.documents import press, shortcuts
from grader.documents.key import AnswerKey
from grader.documents.sheet import sheet_html
from grader.documents.worked import solution_html
from tests.documents.samples import CHOICE, DEFINITION, SETTINGS, shaper, sheet_of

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
