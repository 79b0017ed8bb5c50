"""A whole number, which must be exact."""

from dataclasses import replace
from typing import Any

from grader.answers.answer_type import RIGHT, WRONG, Reading, Score, WrongKind, bad_key
from grader.answers.closeness import finite, for_unit, unit_hint
from grader.answers.key import Key
from grader.answers.number import Number
from grader.answers.numerals import to_figures
from grader.answers.quantities import read_quantity
from grader.answers.rules import Rules
from grader.answers.units import check_unit, with_unit

_LARGEST = 10**15  # floats hold every whole number up to here


class Integer(Number):
    def checked(self, key: Key) -> Key:
        value = finite(key.value)
        if value is None or abs(value) > _LARGEST or abs(value - round(value)) > 1e-9:
            raise bad_key(key, "a whole number of up to 15 digits", "Correct it, or use the type number.")
        check_unit(key.unit)
        return key if type(key.value) is int else replace(key, value=round(value))

    def read(self, key: Key, text: str, rules: Rules) -> tuple[Reading, ...]:
        if len(text) < 10 and text.isascii() and text.isdigit():
            return (Reading(int(text), unit_missing=bool(key.unit)),)
        readings = read_quantity(text, key.unit, rules)
        whole = tuple(one._replace(value=round(one.value)) for one in readings if _is_whole(one.value))
        if not whole:
            raise WrongKind(f"Read as {to_figures(readings[0].value, 15)}, which is not a whole number.")
        if whole[0].unlikely:
            return (whole[0]._replace(obvious=False, unlikely=False),)
        return whole

    def score(self, key: Key, reading: Reading, rules: Rules) -> Score:
        return for_unit(RIGHT, reading.unit_missing, rules) if reading.value == key.value else WRONG

    def typed(self, key: Key, rules: Rules) -> str:
        return self.said(key) if rules.unit_required else str(key.value)

    def said(self, key: Key) -> str:
        return with_unit(str(key.value), key.unit)

    def describe(self, key: Key, rules: Rules) -> str:
        return "; ".join(filter(None, ["integer", unit_hint(key, rules)]))

    def wrong_values(self, key: Key, rules: Rules) -> list[Any]:
        return [value for value in (key.value + 1, key.value - 2) if value != -key.value]


def _is_whole(value: float) -> bool:
    return abs(value - round(value)) <= 1e-15 * abs(value)
