"""Naming the mistake behind an answer that is not right."""

import math
import re
from typing import TYPE_CHECKING, NamedTuple

from grader.answers import TYPES, Key, Rules
from grader.answers.answer_type import Reading, Score
from grader.answers.closeness import ZERO, allowance, for_unit, within
from grader.answers.numerals import to_figures
from grader.problems.instance import Part

if TYPE_CHECKING:
    from grader.marking.rubric import Rubric

SIGN = "The size is right, but the sign is wrong."
POWER_OF_TEN = "The digits are right, but out by a power of ten: check the units and the decimal mark."
ROUNDED = "Close, but outside the tolerance: you may have rounded too early or too far."

_CLOSE = 3  # tolerances
_MARKUP = re.compile(r"[$*_`\\\[<&\n]")


class Slip(NamedTuple):
    say: str  # plain text
    share: float


def slip_in(part: Part, reading: Reading, rubric: "Rubric", rules: Rules) -> Slip | None:
    """The template's known mistake that gives this answer, or else a general one."""
    key, kind = part.key, TYPES[part.key.type]
    for mistake in part.mistakes:
        wrong = Key(key.type, mistake.value, key.unit, key.tolerance, key.period, key.options, key.items)
        score = kind.score(wrong, reading, rules)
        if score.accepted:
            return Slip(_plain(mistake.say), mistake.credit * score.share if rubric.mistakes.known else 0)
    if key.type == "integer" and reading.value == -key.value:
        slip: Slip | None = Slip(SIGN, rubric.mistakes.sign)
    else:
        slip = _number_slip(key, reading.value, rubric, rules) if key.type == "number" else None
    return slip and Slip(slip.say, for_unit(Score(slip.share), reading.unit_missing, rules).share)


def _number_slip(key: Key, value: float, rubric: "Rubric", rules: Rules) -> Slip | None:
    if abs(key.value) < ZERO or abs(value) < ZERO:
        return None
    allowed = allowance(key.value, key, rules)
    if within(-value, key.value, allowed, key.period):
        return Slip(SIGN, rubric.mistakes.sign)
    if within(value, key.value, allowed * max(_CLOSE, rules.band), key.period):
        return Slip(ROUNDED, 0)
    ratio = value / key.value
    if 0.9 < ratio < 1.1 and value == float(to_figures(key.value, 2)):
        return Slip(ROUNDED, 0)
    power = round(math.log10(ratio)) if ratio > 0 else 0
    # With a wide tolerance, any number is near the key times some power of ten.
    if 0 < abs(power) <= 9 and within(value / 10**power, key.value, min(allowed, 0.05 * abs(key.value))):
        return Slip(POWER_OF_TEN, rubric.mistakes.power_of_ten)
    return None


def _plain(markdown: str) -> str:
    if not _MARKUP.search(markdown):
        return markdown
    from grader.problems.markup import to_plain

    return to_plain(markdown)
