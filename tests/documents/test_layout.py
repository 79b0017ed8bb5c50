"""Where things stand on a sheet. Lengths are in millimetres from the top left corner."""

import io
from dataclasses import replace
from decimal import Decimal

import pytest
from pypdf import PdfReader

from grader.answers import Key
from grader.documents import spreading
from grader.documents.press import lay_out
from grader.documents.questions import room_to_work
from grader.documents.sheet import print_sheet, sheet_html
from grader.problems.instance import Part
from tests.documents.samples import (
    CHOICE,
    DEFINITION,
    SETTINGS,
    lines_of,
    options,
    random_sheet,
    shaper,
    sheet_of,
    single,
)

PIXEL, POINT = 25.4 / 96, 25.4 / 72
FOOT = 297 - 18
FIGURE = shaper().figure


def fields(sheet, settings=SETTINGS):
    """Each label's page, left, top and bottom."""
    found = {}
    for number, page in enumerate(PdfReader(io.BytesIO(print_sheet(sheet, settings).pdf)).pages):
        for note in (note.get_object() for note in page["/Annots"]):
            left, bottom, _, top = (edge * POINT for edge in note["/Rect"])
            found[note["/T"]] = (number, left, 297 - top, 297 - bottom)
    del found["code"]
    return found


def blocks(document, name):
    return [
        box
        for page in document.pages
        for box in page._page_box.descendants()
        if type(box).__name__ in ("BlockBox", "InlineBlockBox")
        and box.element is not None
        and name in box.element.get("class", "").split()
    ]


def laid_out(*instances):
    return lay_out(sheet_html(sheet_of(*instances), SETTINGS))


def test_the_foot_of_a_page_goes_to_the_room_to_work():
    page, _, _, bottom = fields(sheet_of(shaper(), shaper(), shaper()))["2b"]
    assert page == 0 and FOOT - 8 < bottom < FOOT


def test_a_written_box_grows_and_a_plain_choice_does_not():
    alone, before_written = fields(sheet_of(CHOICE)), fields(sheet_of(CHOICE, DEFINITION))
    assert alone["1"] == before_written["1"]
    assert 3 * 7 + 60 < before_written["2"][3] - before_written["2"][2] < 3 * 7 + 71


@pytest.mark.parametrize("seed", range(4))
def test_spread_questions_neither_overlap_nor_leave_the_page(seed):
    document = lay_out(sheet_html(random_sheet(seed), SETTINGS))
    spreading.spread(document)
    for page in document.pages:
        edge = 0
        for box in page._page_box.children[0].children[0].children:
            assert box.border_box_y() >= edge - 0.01
            edge = box.border_box_y() + box.border_height()
        assert edge * PIXEL < FOOT + 0.1


def test_a_page_is_left_as_laid_out_if_its_boxes_cannot_be_moved(monkeypatch):
    sheet = sheet_of(shaper(), DEFINITION)
    shaded = fields(sheet, replace(SETTINGS, own_pages=(("own.css", ".box { background: #eee }"),)))
    assert shaded != fields(sheet)
    grow = spreading._grow
    monkeypatch.setattr(spreading, "_grow", lambda *arguments: grow(*arguments).renamed)
    assert shaded == fields(sheet)


def test_a_choices_box_is_at_the_right_whatever_its_room_or_figure():
    with_figure = replace(CHOICE, figure=FIGURE, room=15)
    lefts = [
        left for _, left, _, _ in fields(sheet_of(CHOICE, replace(CHOICE, room=15), with_figure)).values()
    ]
    assert lefts == pytest.approx([153] * 3, abs=2)


@pytest.mark.parametrize(
    ("text", "choices", "works"),
    [
        ("A chain has 10 links. How many pins?", ("12", "13"), True),
        ("The time ratio is 1.4.", ("150°", "210°"), True),
        ("Links are 40, 90, 80 and 100 mm long.", ("Crank-rocker", "Double crank"), True),
        ("How many links has a dyad?", ("2", "3"), False),
        ("$F = 3(n - 1) - 2l - h$ gives 0.", ("A structure", "A mechanism"), False),
    ],
)
def test_a_choice_gets_room_for_its_printed_numbers_only(text, choices, works):
    instance = single(text, Key("choice", f"key-{choices[0]}", options=options(*choices)))
    for given in ({}, {"a": 1, "b": 2, "c": 3}):
        assert bool(room_to_work(replace(instance, given=given))) == works


@pytest.mark.parametrize("figure", [None, FIGURE])
def test_matching_columns_break_no_line_while_there_is_room(figure):
    key = Key(
        "matching",
        {},
        items=options("Oldham coupling", "Watt's indicator"),
        options=options("Sharing the drive between wheels that run on one long rail", "Drawing ellipses"),
    )
    document = laid_out(replace(single("Match.", key), figure=figure))
    assert [len(lines_of(option)) for option in blocks(document, "option")] == [1] * 4
    (items, *_), (matched, *_) = blocks(document, "items"), blocks(document, "matched")
    assert items.position_y == pytest.approx(matched.position_y)


def test_an_ask_stands_clear_of_the_figure_above_it():
    document = laid_out(replace(DEFINITION, figure=FIGURE))
    gap = blocks(document, "ask")[0].border_box_y() - blocks(document, "statement")[0].border_box_y()
    assert gap * PIXEL > FIGURE.height + 2


def test_a_hint_starts_under_its_box_whatever_the_label():
    pair = replace(CHOICE, parts=(Part("p", "Find it", Key("number", 1), Decimal(1)),) * 2)
    document = laid_out(pair, *[CHOICE] * 9, pair)
    for box, hint in zip(blocks(document, "box"), blocks(document, "hint"), strict=True):
        assert (hint.content_box_x() - box.border_box_x()) * PIXEL == pytest.approx(0, abs=0.5)


def test_follow_through_is_promised_only_where_a_part_follows():
    settings = replace(
        SETTINGS, marking="A slip costs once. No penalty.", marking_without_follow="No penalty."
    )
    angle, ratio = shaper().parts
    following = replace(shaper(), parts=(angle, replace(ratio, follow=object())))
    assert "A slip" in sheet_html(sheet_of(CHOICE, following), settings)
    html = sheet_html(sheet_of(CHOICE, shaper()), settings)
    assert "A slip" not in html and "No penalty." in html
