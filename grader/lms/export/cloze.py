"""One part of a problem as the gaps of a Moodle cloze question."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from html import escape

from grader.answers import Key, Rules, describe, unit_symbol
from grader.answers.closeness import tolerance_text
from grader.lms.export.accepted import SPELLING_HINTS, Credit, Policy, decimal_text, margins, spellings
from grader.lms.export.text import hint, lettered, numbered, phrase, plain
from grader.marking.slips import POWER_OF_TEN, SIGN
from grader.problems.instance import Part

# Moodle makes a box as wide as its longest answer. These wrong ones keep the width from telling anything.
_WIDE_NUMBER = "%0%-9.87654321E+99:0"
_NUMBER_WIDTH, _LIST_WIDTH, _WRITTEN_WIDTH = 15, 45, 60
_LONGEST_IN_DROPDOWN = 50


@dataclass(frozen=True)
class Gap:
    kind: str
    answers: tuple[str, ...]
    share: Fraction = Fraction(1)  # of the part's points

    def written(self, weight: int) -> str:
        return f"{{{weight}:{self.kind}:{'~'.join(self.answers)}}}"


Pieces = list[str | Gap]


def pieces_of(part: Part, rows: int, policy: Policy) -> Pieces:
    """The HTML and the gaps that follow the part's question. `rows` is for a range."""
    if part.key.type == "range":
        return _range(part.key, rows, policy.rules)
    return _BY_TYPE[part.key.type](part, policy)


def weights(parts: Sequence[tuple[Decimal, Pieces]]) -> list[int]:
    """For each gap in turn: its points, times the least number that makes them all whole."""
    exact = [Fraction(points) * gap.share for points, own in parts for gap in own if isinstance(gap, Gap)]
    if not any(exact):
        return [1] * len(exact)
    scale = math.lcm(*(points.denominator for points in exact))
    return [int(points * scale) for points in exact]


def _escaped(html: str) -> str:
    """Moodle decodes entities in a gap once, and then drops the backslash before # and }."""
    html = re.sub(r"[~\\{}]", lambda sign: f"&#{ord(sign[0])};", " ".join(html.split("\n")))
    return html.replace("&", "&amp;").replace("#", "\\#")


def _answer(percent: Decimal | float, text: str, say: str = "") -> str:
    mark = "=" if percent == 100 else f"%{decimal_text(round(Decimal(percent), 5))}%"
    return mark + text + (f"#{_escaped(phrase(say))}" if say else "")


def _otherwise(policy: Policy) -> list[str]:
    lost = policy.rubric.negative_marks.other
    return [_answer(-100 * lost, "*")] if lost else []


def _numbers(key: Key, credit: Credit, rules: Rules, times: float = 1) -> list[str]:
    return [
        _answer(credit.percent, f"{decimal_text(centre)}:{decimal_text(allowed)}", credit.say)
        for centre, allowed in margins(replace(key, value=credit.value), rules, times)
    ]


def _number(part: Part, policy: Policy) -> Pieces:
    key, rules, slips = part.key, policy.rules, policy.rubric.mistakes
    credits = [Credit(key.value, Decimal(100), ""), *policy.mistakes(part)]
    if key.value and slips.sign:
        credits.append(Credit(-key.value, policy.percent(part, -key.value), SIGN))
    if key.value and slips.power_of_ten and key.type == "number":
        values = [key.value * 10**power for power in (-3, -2, -1, 1, 2, 3)]
        credits += [Credit(value, policy.percent(part, value), POWER_OF_TEN) for value in values]
    answers = [answer for credit in credits for answer in _numbers(key, credit, rules)]
    if rules.band_credit and key.type == "number":
        answers += _numbers(key, Credit(key.value, Decimal(100 * rules.band_credit), ""), rules, rules.band)
    gap = Gap("NUMERICAL", (*answers, _WIDE_NUMBER, *_otherwise(policy)))
    return ["<p>", gap, f" {_unit(key)} {hint(describe(key, rules))}</p>"]


def _unit(key: Key) -> str:
    return escape(unit_symbol(key.unit)) if key.unit else ""


def _words(right: Iterable[str], width: int, others: Iterable[str] = ()) -> Gap:
    return Gap("SHORTANSWER", (*(f"={text}" for text in right), "%0%" + "_" * width, *others))


def _range(key: Key, rows: int, rules: Rules) -> Pieces:
    """Spare rows carry no weight, unless the range is empty: so leaving them blank costs nothing."""
    pieces: Pieces = []
    for row in range(rows):
        if row < len(key.value):
            ends = [_end(key, end, side, rules) for end, side in zip(key.value[row], "-+", strict=True)]
            share = Fraction(1, 2 * len(key.value))
        else:
            ends = [_words(["none"], _NUMBER_WIDTH)] * 2
            share = Fraction(0 if key.value or row else 1, 2)
        low, high = (replace(gap, share=share) for gap in ends)
        pieces += [f"<p>{'and from' if row else 'From'} ", low, " to ", high, f" {_unit(key)}</p>"]
    hints = [
        "lowest interval first; write “none” in each box that you do not need",
        "“inf” or “-inf” for no limit",
        tolerance_text(key, rules) or "exact ends",
        "write the unit" if key.unit and rules.unit_required else "",
    ]
    return [*pieces, f"<p>{hint('; '.join(filter(None, hints)))}</p>"]


def _end(key: Key, end: float | None, side: str, rules: Rules) -> Gap:
    if end is None:
        signs = ("", "+") if side == "+" else ("-",)
        return _words([sign + word for word in ("inf", "infinity", "∞") for sign in signs], _NUMBER_WIDTH)
    right = _numbers(replace(key, type="number", period=None), Credit(end, Decimal(100), ""), rules)
    return Gap("NUMERICAL", (*right, _WIDE_NUMBER))


def _choice(part: Part, policy: Policy) -> Pieces:
    says = {mistake.value: mistake.say for mistake in reversed(part.mistakes)}
    answers = [
        _answer(policy.percent(part, option.key), _escaped(text), says.get(option.key, ""))
        for option, text in zip(part.key.options, lettered(part.key), strict=True)
    ]
    return ["<div>", Gap("MULTICHOICE_V", _at_least_two(answers)), "</div>"]


def _at_least_two(answers: list[str]) -> tuple[str, ...]:
    return (*answers, *["%0%No answer"] * (len(answers) < 2))


def _multi(part: Part, policy: Policy) -> Pieces:
    """As in our marking, all the wrong options together cancel all the right ones."""
    key = part.key
    wrong = len(key.options) - len(key.value)
    lost = -100 / max(1, wrong) if key.value and "multi" in policy.rules.part_credit else -100
    percents = [100 / len(key.value) if option.key in key.value else lost for option in key.options]
    percents.append(-100 if key.value else 100)
    answers = [_answer(one, _escaped(text)) for one, text in zip(percents, lettered(key), strict=True)]
    return [f"<p>{hint('tick all that apply')}</p><div>", Gap("MULTIRESPONSE", tuple(answers)), "</div>"]


def _matching(part: Part, policy: Policy) -> Pieces:
    key, pieces = part.key, Pieces()
    shown = [escape(text) for text in lettered(key, plain)]
    if max(map(len, shown)) > _LONGEST_IN_DROPDOWN:
        pieces.append(f"<p>{'<br>'.join(lettered(key))}</p>")
        shown = [text[:3] for text in shown]
    for item, text in zip(key.items, numbered(key), strict=True):
        answers = [
            _answer(100 * (option.key == key.value[item.key]), _escaped(own))
            for option, own in zip(key.options, shown, strict=True)
        ]
        pieces += [
            f"<p>{text} ",
            Gap("MULTICHOICE", _at_least_two(answers), Fraction(1, len(key.items))),
            "</p>",
        ]
    return pieces


def _list(part: Part, policy: Policy) -> Pieces:
    mistakes = [
        _answer(credit.percent, text, credit.say)
        for credit in policy.mistakes(part)
        for text in spellings(replace(part.key, value=credit.value, alternatives=()), policy.rules)
    ]
    gap = _words(spellings(part.key, policy.rules), _LIST_WIDTH, [*mistakes, *_otherwise(policy)])
    return ["<p>", gap, f"<br>{hint(SPELLING_HINTS[part.key.type])}</p>"]


def _written(part: Part, policy: Policy) -> Pieces:
    """A gap needs a right answer. It gets the model answer, which nobody types, and so scores 0."""
    model = plain(part.key.value).translate(str.maketrans("~\\{}*#&<>", "∼∖()∗＃＆＜＞"))
    gap = _words([model], _WRITTEN_WIDTH, [_answer(0, "*", "Your instructor marks this part.")])
    return ["<p>", gap, f"<br>{hint('in words; marked by your instructor')}</p>"]


_BY_TYPE: dict[str, Callable[[Part, Policy], Pieces]] = {
    "number": _number,
    "integer": _number,
    "choice": _choice,
    "multi": _multi,
    "matching": _matching,
    "set": _list,
    "groups": _list,
    "written": _written,
}
