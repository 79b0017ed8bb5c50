"""One student's question sheet."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from grader.documents.fields import Field, Form
from grader.documents.pages import fill
from grader.documents.press import Printed, collecting_afterwards, draw, lay_out
from grader.documents.questions import PrintedQuestion, marks, printed_question
from grader.documents.settings import PrintSettings
from grader.documents.spreading import spread
from grader.exams.sheets import Sheet

_NEARLY_EMPTY = 0.25  # share of the last page's height


def sheet_html(sheet: Sheet, settings: PrintSettings) -> str:
    return _html(sheet, settings, _questions(sheet, settings))


@collecting_afterwards()
def print_sheet(sheet: Sheet, settings: PrintSettings) -> Printed:
    """The sheet as a PDF whose answer boxes are form fields."""
    questions = _questions(sheet, settings)
    document = _laid_out(sheet, settings, questions)
    try:
        spread(document)
    except (AttributeError, TypeError):  # a WeasyPrint with other boxes, some of which may have moved
        document = _laid_out(sheet, settings, questions)
    fields = [
        Field(
            part.label,
            f"Answer to {part.label}{f', in {part.unit}' if part.unit else ''}",
            part.box == "written",
        )
        for question in questions
        for part in question.parts
    ]
    return draw(document, Form(sheet.code, fields))


def _laid_out(sheet: Sheet, settings: PrintSettings, questions: Sequence[PrintedQuestion]) -> Any:
    document = lay_out(_html(sheet, settings, questions))
    if _ends_on_nearly_empty_page(document) and any(question.spare for question in questions):
        tight = lay_out(_html(sheet, settings, [replace(question, spare=0) for question in questions]))
        return tight if len(tight.pages) < len(document.pages) else document
    return document


def _questions(sheet: Sheet, settings: PrintSettings) -> list[PrintedQuestion]:
    return [printed_question(question, settings.rules) for question in sheet.questions]


def _html(sheet: Sheet, settings: PrintSettings, questions: Sequence[PrintedQuestion]) -> str:
    link = settings.link_to(sheet.code)
    if not sheet.has_follow_through and settings.marking_without_follow is not None:
        settings = replace(settings, marking=settings.marking_without_follow)
    return fill(
        "sheet.html",
        settings,
        student=sheet.student,
        code=sheet.code,
        total=marks(sheet.points),
        questions=questions,
        link=link,
        qr=link and _qr_code(link),
    )


def _ends_on_nearly_empty_page(document: Any) -> bool:
    page = document.pages[-1]
    end = page.anchors.get("end")
    return len(document.pages) > 1 and end is not None and end[1] < _NEARLY_EMPTY * page.height


def _qr_code(link: str) -> str:
    import segno

    # Any mask is valid, and trying all eight would take as long as laying out a page.
    return segno.make_qr(link, error="m", mask=2).svg_inline(
        border=3, omitsize=True, svgclass=None, lineclass=None
    )
