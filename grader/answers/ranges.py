"""A union of intervals. Its value is a sorted list of [low, high]; an end without limit is None."""

import math
from dataclasses import replace
from typing import Any

from grader.answers.answer_type import RIGHT, AnswerType, Reading, Score, bad_key, in_part
from grader.answers.closeness import (
    allowance,
    finite,
    for_unit,
    less,
    near_enough,
    tolerance_text,
    unit_hint,
    within,
)
from grader.answers.intervals import merged, read_intervals
from grader.answers.key import Key
from grader.answers.numerals import with_mark
from grader.answers.rules import STANDARD, Rules
from grader.answers.units import check_unit, is_length, with_unit

_FORM = "a list of [low, high] pairs, with the low end first"


class Range(AnswerType):
    def checked(self, key: Key) -> Key:
        if not isinstance(key.value, list | tuple):
            raise bad_key(key, _FORM)
        check_unit(key.unit)
        return replace(key, value=merged([_checked_piece(key, piece) for piece in key.value]))

    def read(self, key: Key, text: str, rules: Rules) -> tuple[Reading, ...]:
        return read_intervals(text, key.unit, rules)

    def score(self, key: Key, reading: Reading, rules: Rules) -> Score:
        wanted, given = key.value, reading.value
        unmatched = list(wanted)
        for piece in given:
            for target in unmatched:
                if _same_piece(piece, target, key, rules):
                    unmatched.remove(target)
                    break
        right = len(wanted) - len(unmatched)
        if right == len(wanted) == len(given):
            score = RIGHT
        elif not right:
            return Score(0)
        else:
            extra = max(0, len(given) - len(wanted))
            note = "One interval is right" if right == 1 else f"{right} intervals are right"
            note += ", but the range has no more." if not unmatched else f", of {len(wanted)}."
            score = in_part(key, (right - extra) / len(wanted), note, rules)
        if rules.ends != "either" and score.share and reading.ends - {rules.ends}:
            score = less(score, rules.ends_credit, f"The ends should be {rules.ends}.")
        return for_unit(score, reading.unit_missing, rules)

    def typed(self, key: Key, rules: Rules) -> str:
        unit = key.unit if rules.unit_required else None
        return " or ".join(_written(piece, key, rules, unit) for piece in key.value) or "none"

    def said(self, key: Key) -> str:
        return " or ".join(_written(piece, key, STANDARD, key.unit, 6) for piece in key.value) or "none"

    def shown(self, key: Key) -> str:
        return " or ".join(_written(piece, key, STANDARD, key.unit) for piece in key.value) or "none"

    def describe(self, key: Key, rules: Rules) -> str:
        form = {"either": "a to b", "open": "a < x < b", "closed": "a ≤ x ≤ b"}[rules.ends]
        hints = [
            f"“{form}”, joined by “or” if several, or “none”",
            tolerance_text(key, rules) or "exact ends",
        ]
        return "; ".join(filter(None, [*hints, unit_hint(key, rules)]))

    def wrong_values(self, key: Key, rules: Rules) -> list[Any]:
        top = max((abs(end) for piece in key.value for end in piece if end is not None), default=0)
        start = math.ceil(2 * top + 4 * allowance(top, key, rules) + 1)
        return [[[start, 2 * start]], *([[]] if key.value else [])]

    def distance(self, key: Key, value: Any) -> float:
        def size(pieces: Any) -> float:
            return math.log1p(sum(abs(end or 0) for piece in pieces for end in piece))

        return abs(size(value) - size(key.value))


def _checked_piece(key: Key, piece: Any) -> list[Any]:
    if not isinstance(piece, list | tuple) or len(piece) != 2:
        raise bad_key(key, _FORM, "Write one interval as [[200, 400]].")
    ends = []
    for end, unlimited in zip(piece, (-math.inf, math.inf), strict=True):
        ends.append(finite(end))
        if ends[-1] is None and end is not None and end != unlimited:
            raise bad_key(key, "numbers at the ends of its intervals")
    if ends[0] is not None and ends[1] is not None and ends[0] > ends[1]:
        raise bad_key(key, _FORM)
    return ends


def _same_piece(piece: Any, target: Any, key: Key, rules: Rules) -> bool:
    if piece[0] is None and target[0] == 0 and (not key.unit or is_length(key.unit)):  # a size is positive
        piece = [0, piece[1]]
    return all(
        end is goal if end is None or goal is None else within(end, goal, allowance(goal, key, rules))
        for end, goal in zip(piece, target, strict=True)
    )


def _written(piece: Any, key: Key, rules: Rules, unit: str | None, figures: int = 4) -> str:
    def number(end: float) -> str:
        # Rounding must not close the gap between two intervals, or the interval itself.
        others = [other for pair in key.value for other in pair if other is not None and other != end]
        crowded = any(abs(other - end) < 0.002 * abs(end) for other in others)
        return with_mark(near_enough(end, key, rules, 16 if crowded else figures), rules.decimal)

    low, high = (None if end is None else number(end) for end in piece)
    below, above = ("<=", ">=") if rules.ends == "closed" else ("<", ">")
    if low is None:
        text = "-inf to inf" if high is None else f"x {below} {high}"
    elif high is None:
        text = f"x {above} {low}"
    else:
        text = (
            f"{low} to {high}" if rules.ends == "either" or low == high else f"{low} {below} x {below} {high}"
        )
    return text if low is None and high is None else with_unit(text, unit)
