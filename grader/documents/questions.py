"""A question as it is put to a student: what is printed and how much room it gets, but not its key."""

from dataclasses import dataclass
from decimal import Decimal
from string import ascii_uppercase

from grader.answers import Rules, describe, unit_symbol
from grader.exams.sheets import Question
from grader.figures.figure import Figure
from grader.marking import format_points
from grader.problems.instance import Instance, Part
from grader.problems.markup import to_plain

WRITTEN = "written"
_SHORT_ANSWERS = ("number", "integer")
_LINE = 7  # mm of handwriting
_TALLEST = 190  # mm: a box or a space that still fits on a page under its question


@dataclass(frozen=True, slots=True)
class PrintedPart:
    label: str  # "1b"
    letter: str  # "b", or empty for a question's only part
    ask: str
    marks: str
    box: str  # "letter", "short", "long" or "written"
    height: int  # mm, of a written answer's box
    unit: str
    hint: str
    options: tuple[tuple[str, str], ...]  # letter and Markdown
    items: tuple[tuple[str, str], ...]  # number and Markdown
    columns: int  # of options


@dataclass(frozen=True, slots=True)
class PrintedQuestion:
    number: int
    text: str
    marks: str
    figure: Figure | None
    parts: tuple[PrintedPart, ...]
    room: int  # mm to work in


def printed_question(question: Question, rules: Rules) -> PrintedQuestion:
    instance = question.instance
    return PrintedQuestion(
        number=question.number,
        text=instance.text,
        marks=marks(instance.points),
        figure=instance.figure,
        parts=tuple(
            _printed_part(label, part, question.number, rules) for label, part in question.labelled_parts
        ),
        room=room_to_work(instance),
    )


def marks(points: Decimal) -> str:
    return f"{format_points(points)}\xa0mark{'' if points == 1 else 's'}"


def room_to_work(instance: Instance) -> int:
    """Millimetres: the author's choice, or else more for more marks of calculation."""
    if instance.room is not None:
        return min(instance.room, _TALLEST)
    effort = sum(
        min(float(part.points), 3) * (0.4 if part.key.type == "integer" else 1)
        for part in instance.parts
        if not part.key.options and part.key.type != WRITTEN
    )
    if effort:
        return round(min(12 + 6 * effort, 60))
    # A choice that rests on drawn numbers, such as a four-bar's kind, takes a line or two of arithmetic.
    numbers = sum(isinstance(value, int | float) for value in instance.given.values())
    return 15 if numbers >= 3 and any(part.key.options for part in instance.parts) else 0


def _printed_part(label: str, part: Part, number: int, rules: Rules) -> PrintedPart:
    key = part.key
    longest = max((len(to_plain(option.text)) for option in key.options), default=0)
    return PrintedPart(
        label=label,
        letter=label.removeprefix(str(number)),
        ask=part.ask,
        marks=marks(part.points),
        box=_box(part),
        height=min(_LINE * (part.lines or min(3 + 2 * round(part.points), 12)), _TALLEST),
        unit=unit_symbol(key.unit) if key.unit else "",
        hint=describe(key, rules),
        options=tuple(zip(ascii_uppercase, (option.text for option in key.options), strict=False)),
        items=tuple((str(place), item.text) for place, item in enumerate(key.items, 1)),
        columns=1 if key.items or longest > 26 else 2 if longest > 9 or len(key.options) > 4 else 4,
    )


def _box(part: Part) -> str:
    if part.key.type == WRITTEN:
        return "written"
    if part.key.options and not part.key.items:
        return "letter"
    return "short" if part.key.type in _SHORT_ANSWERS else "long"
