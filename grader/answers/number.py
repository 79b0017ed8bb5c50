"""A number, right within a tolerance."""

import math
from dataclasses import replace
from typing import Any

from grader.answers.answer_type import RIGHT, WRONG, AnswerType, Reading, Score, bad_key
from grader.answers.closeness import (
    ZERO,
    allowance,
    finite,
    for_unit,
    less,
    near_enough,
    tolerance_text,
    unit_hint,
    within,
)
from grader.answers.key import Key
from grader.answers.numerals import figures_in, to_figures, with_mark
from grader.answers.quantities import read_quantity
from grader.answers.rules import STANDARD, Rules
from grader.answers.units import check_unit, with_unit


class Number(AnswerType):
    def checked(self, key: Key) -> Key:
        value = finite(key.value)
        if value is None:
            raise bad_key(key, "a finite number", "Correct it, or rule out this case under 'require'.")
        check_unit(key.unit)
        return key if value is key.value else replace(key, value=value)

    def read(self, key: Key, text: str, rules: Rules) -> tuple[Reading, ...]:
        return read_quantity(text, key.unit, rules)

    def score(self, key: Key, reading: Reading, rules: Rules) -> Score:
        allowed = allowance(key.value, key, rules)
        if within(reading.value, key.value, allowed, key.period):
            score = RIGHT
        elif rules.band_credit and within(reading.value, key.value, allowed * rules.band, key.period):
            score = Score(rules.band_credit)
        else:
            return WRONG
        if reading.numeral and (rules.least_figures or rules.most_figures):
            score = _for_figures(score, key, reading, rules)
        return for_unit(score, reading.unit_missing, rules)

    def typed(self, key: Key, rules: Rules) -> str:
        text = with_mark(near_enough(key.value, key, rules, _figures(key.value, rules)), rules.decimal)
        return with_unit(text, key.unit) if rules.unit_required else text

    def said(self, key: Key) -> str:
        figures = max(6, _figures(key.value, STANDARD))
        return with_unit(to_figures(key.value, figures), key.unit)

    def shown(self, key: Key) -> str:
        return with_unit(self.typed(key, STANDARD).replace("-", "−"), key.unit)

    def describe(self, key: Key, rules: Rules) -> str:
        mark = {"point": "decimal point", "comma": "decimal comma"}.get(rules.decimal, "")
        hints = [
            tolerance_text(key, rules) or "exact value",
            _figures_wanted(rules),
            unit_hint(key, rules),
            mark,
        ]
        return "; ".join(filter(None, hints))

    def wrong_values(self, key: Key, rules: Rules) -> list[Any]:
        if key.period:
            allowed = allowance(key.value, key, rules)
            values = [key.value + key.period * share for share in (0.5, 0.4, 0.3)]
            values = [value for value in values if not within(-value, key.value, 2 * allowed, key.period)]
        else:
            step = 4 * rules.band * allowance(key.value, key, rules) + (0.37 * abs(key.value) or 1)
            values = [key.value + step * times for times in (1, -1, 1.5, -1.5)]
        return [value for value in values if not _same_digits(value, key.value)][:2]

    def distance(self, key: Key, value: Any) -> float:
        return abs(math.log((abs(value) + ZERO) / (abs(key.value) + ZERO)))


def _same_digits(value: float, other: float) -> bool:
    """A slip of sign or of a power of ten, to which a rubric may give credit."""
    return bool(value and other) and abs(math.remainder(math.log10(abs(value / other)), 1)) < 0.03


def _figures(value: float, rules: Rules) -> int:
    """Four, or all before the point, as far as the rules allow."""
    usual = max(4, min(len(f"{abs(value):.0f}"), 15), rules.least_figures or 0)
    return min(usual, rules.most_figures or usual)


def _figures_wanted(rules: Rules) -> str:
    least, most = rules.least_figures, rules.most_figures
    if least and most:
        return f"{least if least == most else f'{least} to {most}'} significant figures"
    if least or most:
        return f"at {'least' if least else 'most'} {least or most} significant figures"
    return ""


def _for_figures(score: Score, key: Key, reading: Reading, rules: Rules) -> Score:
    fewest, most = figures_in(reading.numeral)
    # An exact 1.5 needs no more figures, and a tight tolerance may need more than the rubric's most.
    too_few = most < (rules.least_figures or 0) and not within(reading.value, key.value, 0, key.period)
    too_many = rules.most_figures and fewest > max(
        rules.most_figures,
        figures_in(near_enough(key.value, key, rules, rules.most_figures).split("e")[0])[1],
    )
    return (
        less(score, rules.figures_credit, f"Give {_figures_wanted(rules)}.") if too_few or too_many else score
    )
