"""A question as it is put to a student: what is printed and how much room it gets, but not its key."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import ceil
from string import ascii_uppercase

from grader.answers import Rules, describe, unit_symbol
from grader.answers.key import Option
from grader.exams.sheets import Question
from grader.figures.figure import Figure
from grader.marking import format_points
from grader.problems.instance import Instance, Part
from grader.problems.markup import to_plain

WRITTEN = "written"
_SPARE = 0.45  # share of the room to work that is given up to fit a question on its page
_NUMBER = re.compile(r"\d+(?:\.\d+)?")
_AMOUNT = re.compile(r"[-−]?\d\S*(?:\s\S+)?")  # with its unit or noun
_FORMULA = re.compile(r"\$[^$]*\$")

# Lengths are in millimetres.
_WIDTH = 172  # of the text, on A4 and on Letter
_GUTTER = 5
_NARROWEST = 62  # column beside a figure
_CHARACTER, _PRINTED_LINE, _WRITTEN_LINE = 1.78, 5, 7
_LETTER_BOX = 43  # with its label, beside the options or under the figure
_TALLEST = 190  # box or space that still fits on a page under its question


@dataclass(frozen=True, slots=True)
class PrintedPart:
    label: str  # "1b"
    letter: str  # "b", or empty for a question's only part
    ask: str
    marks: str
    box: str  # "narrow", "short", "long" or "written"
    height: int  # of a written answer's box
    unit: str
    hint: str
    options: tuple[tuple[str, str], ...]  # letter and Markdown
    items: tuple[tuple[str, str], ...]  # number and Markdown
    columns: int  # of options
    items_share: int  # percent of the width that the items take, beside their options


@dataclass(frozen=True, slots=True)
class PrintedQuestion:
    number: int
    text: str
    marks: str
    figure: Figure | None
    parts: tuple[PrintedPart, ...]
    room: int  # to work in, above the answer boxes
    spare: int  # more of it below them, unless the page ends there
    column: float  # percent of the width that the text has beside the figure; 0 puts the figure under it
    box_beside: bool  # whether its only box stands beside its options
    box_under_figure: bool  # or under its figure, beside the text
    parts_under: bool  # whether the parts take the full width, under the column and the figure


def printed_question(question: Question, rules: Rules, *, for_screen: bool = False) -> PrintedQuestion:
    instance = question.instance
    room = room_to_work(instance)
    spare = round(_SPARE * room) if instance.room is None else 0
    column = 0 if for_screen else _column(instance, room)
    first, *others = instance.parts
    one_choice = not others and _box(first) == "narrow" and bool(first.key.options)
    box_beside = one_choice and not column
    if one_choice:
        column = min(column, _WIDTH - _GUTTER - _LETTER_BOX)
    parts_under = any(
        part.key.type == WRITTEN
        or (
            part.key.items and _needed(part.key.items) + _needed(part.key.options) > column - 7 * bool(others)
        )
        for part in instance.parts
    )
    width = column if column and not parts_under else _WIDTH - _LETTER_BOX * box_beside
    return PrintedQuestion(
        number=question.number,
        text=instance.text,
        marks=marks(instance.points),
        figure=instance.figure,
        parts=tuple(
            _printed_part(label, label.removeprefix(str(question.number)), part, rules, width)
            for label, part in question.labelled_parts
        ),
        room=room - spare,
        spare=spare,
        column=round(100 * column / _WIDTH, 1),
        box_beside=box_beside
        and _height([option.text for option in first.key.options], width) + room < _TALLEST / 2,
        box_under_figure=one_choice and bool(column),
        parts_under=parts_under,
    )


def marks(points: Decimal) -> str:
    return f"{format_points(points)}\xa0mark{'' if points == 1 else 's'}"


def room_to_work(instance: Instance) -> int:
    """The author's choice, or else more for more marks of calculation."""
    if instance.room is not None:
        return min(instance.room, _TALLEST)
    effort = sum(
        min(float(part.points), 3) * (0.4 if part.key.type == "integer" else 1)
        for part in instance.parts
        if not part.key.options and part.key.type != WRITTEN
    )
    if effort:
        return round(min(12 + 6 * effort, 60))
    return 15 if any(_takes_arithmetic(instance.text, part) for part in instance.parts) else 0


def _takes_arithmetic(text: str, part: Part) -> bool:
    """Whether a choice rests on several printed numbers, or leads from one number to another."""
    if not part.key.options or part.key.items:
        return False
    text = f"{text} {part.ask}"
    if all(_AMOUNT.fullmatch(to_plain(option.text)) for option in part.key.options):
        return bool(_NUMBER.search(text))
    return len(_NUMBER.findall(_FORMULA.sub("", text))) >= 3


def _column(instance: Instance, room: int) -> float:
    """The width left beside the figure, if the question is the better for being set there."""
    figure = instance.figure
    if figure is None or "|" in instance.text or "$$" in instance.text:  # tables and displays need the width
        return 0
    column = _WIDTH - _GUTTER - figure.width
    if column < _NARROWEST:
        return 0
    texts = [instance.text]
    for part in instance.parts:
        texts += [part.ask, *(option.text for option in (*part.key.items, *part.key.options))]
    beside = _height(texts, column)
    # A column cannot break across pages, so it must be sure to fit on one.
    return column if beside + room < _TALLEST and beside < _height(texts, _WIDTH) + figure.height else 0


def _height(texts: list[str], width: float) -> float:
    lines = (line for text in texts for line in to_plain(text).splitlines())
    return _PRINTED_LINE * sum(ceil(len(line) * _CHARACTER / (width - 10)) or 1 for line in lines)


def _printed_part(label: str, letter: str, part: Part, rules: Rules, width: float) -> PrintedPart:
    key = part.key
    return PrintedPart(
        label=label,
        letter=letter,
        ask=part.ask,
        marks=marks(part.points),
        box=_box(part),
        height=min(_WRITTEN_LINE * (part.lines or min(3 + 2 * round(part.points), 12)), _TALLEST),
        unit=unit_symbol(key.unit) if key.unit else "",
        hint=describe(key, rules),
        options=tuple(zip(ascii_uppercase, (option.text for option in key.options), strict=False)),
        items=tuple((str(place), item.text) for place, item in enumerate(key.items, 1)),
        columns=_option_columns(part, width - 7 * bool(letter)),
        items_share=_items_share(part, width - 7 * bool(letter)),
    )


def _needed(options: Sequence[Option]) -> float:
    """The width in which none of them breaks its line."""
    return 8 + _CHARACTER * max(len(to_plain(option.text)) for option in options)


def _items_share(part: Part, width: float) -> int:
    """Two fifths, unless that would break lines on one side while the other has room."""
    if not part.key.items:
        return 0
    items, options = _needed(part.key.items) / width, _needed(part.key.options) / width
    if items + options <= 1:
        return round(100 * min(max(items, 0.4), 1 - options))
    return round(100 * (items if items < 0.5 else max(1 - options, 0.5)))


def _option_columns(part: Part, width: float) -> int:
    """As many as fit without breaking a line, and leave no option alone in the last row."""
    options = part.key.options
    if not options or part.key.items:
        return 1
    counts = (5, 3, 2) if len(options) == 5 else (4, 3, 2)
    fitting = [count for count in counts if count * _needed(options) <= width]
    return next((count for count in fitting if len(options) % count != 1 or count == 2), 1)


def _box(part: Part) -> str:
    key = part.key
    if key.type == WRITTEN:
        return "written"
    if (key.options and not key.items) or (key.type == "integer" and not key.unit):
        return "narrow"
    short = key.type in ("number", "integer") and len(unit_symbol(key.unit) if key.unit else "") <= 6
    return "short" if short else "long"
