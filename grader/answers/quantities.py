"""A number with its unit."""

import re

from grader.answers.answer_type import Reading, Unreadable
from grader.answers.numerals import NUMERAL, groupings, plain_numeral
from grader.answers.rules import Rules
from grader.answers.text import bare, tidy
from grader.answers.units import conversion


def read_quantity(text: str, unit: str | None, rules: Rules) -> tuple[Reading, ...]:
    found = re.fullmatch(rf"([-+]?)({NUMERAL})(e-?\d\d?)? ?(\D.*)?", bare(tidy(text)))
    if not found:
        raise Unreadable("This is not one number.")
    factor = conversion(found[4], unit) if found[4] else 1
    return tuple(
        Reading(float(found[1] + plain_numeral(found[2], marks) + (found[3] or "")) * factor, True, unlikely)
        for marks, unlikely in groupings(text, rules.decimal)
    )
