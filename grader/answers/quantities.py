"""Reading one number, with its working, its name and its unit, in the printed unit."""

import math
import re
from contextlib import suppress
from itertools import product
from typing import NamedTuple

from grader.answers.answer_type import Reading, Unreadable, quoted
from grader.answers.arithmetic import PI, work_out
from grader.answers.numerals import NUMERAL, groupings, plain_numeral
from grader.answers.phrases import COUNTED, TWO_ANSWERS, without_words
from grader.answers.rules import Rules
from grader.answers.text import has_raised_point, tidy
from grader.answers.units import conversion, is_common, unit_symbol

_ORDINARY = re.compile(r"(-?)([0-9]{1,15})(?:([.,])([0-9]{1,20}))?(?: ?(°|[a-zA-Z/]{1,12}))?")
_ONE_NUMERAL = re.compile(
    rf"[-+]? ?({NUMERAL})\.?( ?e[-+]?\d+| ?[*x] ?10(?:\^|\*\*)\(?[-+]?\d+\)?)?", re.IGNORECASE
)
_SEXAGESIMAL = re.compile(
    r"([-+]?)(\d{1,4}) ?(?:°|deg(?:rees?)?|d),? ?(?:and )?"
    r"(\d\d?(?:[.,]\d+)?) ?(?:'|min(?:utes?|s)?|m|(?<=\d\d)$)"
    r"(?:,? ?(\d\d?(?:[.,]\d+)?) ?(?:\"|''|sec(?:onds?|s)?|s)?)?",
    re.IGNORECASE,
)
_SPAN = re.compile(rf"{NUMERAL} ?- ?{NUMERAL}")
_RESTATED = re.compile(r"(.*\S) \(([^()]*\d[^()]*)\)|([-+]?[\d.,]+ ?[^\W\d]*°?)\(([-+]?[\d.,]+[^()\d]*)\)")
_UNIT_IN_NAME = re.compile(r"(?:[(\[]| in )([^()\[\]]+)[)\]]?$")
_ANOTHER_ANSWER = re.compile(
    r";|\b(?:and|but)\b|^[-+]?[\d.,]*\d[^-+*/()]*?(?:, ?| )[^\W\d]\w*$|[\d°],(?: |[^\W\d])[^()]*$",
    re.IGNORECASE,
)
_LOOSE_DIVISOR = re.compile(rf"/ ?[\d.,]+ ?(?:{PI}|\(|√|sqrt)", re.IGNORECASE)
_FLAT_POWER = re.compile(r"(\d[.,]\d+ ?[x×*] ?10)(?=[-−]?\d(?![\d.,]))", re.IGNORECASE)
_R_A_SECOND = re.compile(r"(?<=[\d ])r(?=/s)")
_SAME = 0.02  # two forms of one answer may differ by this share, for rounding


class _Quantity(NamedTuple):
    value: float
    unit: str = ""  # as typed
    numeral: str = ""  # see Reading
    worked: bool = False  # more than a numeral was typed


def read_quantity(text: str, unit: str | None, rules: Rules) -> tuple[Reading, ...]:
    ordinary = _ORDINARY.fullmatch(text)
    if ordinary and (not ordinary[5] or (unit and is_common(ordinary[5]) and ordinary[5] != "r/s")):
        return _read_ordinary(ordinary, unit, rules)
    found = _read_any(text, unit, rules)
    if (other := _other_spelling(text)) != text:
        with suppress(Unreadable):
            found += (_read_any(other, unit, rules)[0]._replace(obvious=False, unlikely=True),)
    return found


def _other_spelling(text: str) -> str:
    """2·225 may be a product, 6.25x10-2 a power whose raised digits were lost, and r/s radians a second."""
    if has_raised_point(text):
        return text.replace("·", "*")
    return _R_A_SECOND.sub("rad", _FLAT_POWER.sub(r"\1^", text))


def _read_any(text: str, unit: str | None, rules: Rules) -> tuple[Reading, ...]:
    text = without_words(tidy(text), unit)
    found: dict[float, Reading] = {}
    faults = []
    bindings = (False, True) if _LOOSE_DIVISOR.search(text) else (False,)
    for (grouping, unlikely), tight in product(groupings(text, rules.decimal), bindings):
        try:
            quantity = _Reader(unit, grouping, tight).last_step(text)
        except Unreadable as fault:
            faults.append(fault)
            continue
        value = quantity.value * factor(quantity.unit, unit, rules)
        obvious = not (quantity.worked or unlikely) and value == quantity.value and quantity.numeral in text
        found.setdefault(
            value, Reading(value, obvious, unlikely, quantity.numeral, bool(unit and not quantity.unit))
        )
        if unit_symbol(unit) == "°" and not quantity.unit and rules.other_units and re.search(PI, text):
            found.setdefault(math.degrees(value), Reading(math.degrees(value), False, True, "", True))
    if not found or next(iter(found.values())).unlikely:
        raise faults[0]
    return tuple(found.values())


def factor(typed: str, printed: str | None, rules: Rules) -> float:
    """What turns a number in the typed unit, if any, into one in the printed unit."""
    ratio = conversion(typed, printed) if typed else 1
    if ratio != 1 and printed and not rules.other_units:
        raise Unreadable(f"Give the answer in {unit_symbol(printed)}, not in {quoted(typed)}.")
    return ratio


def _read_ordinary(found: re.Match[str], unit: str | None, rules: Rules) -> tuple[Reading, ...]:
    """What nearly everyone types: a numeral, and perhaps a common unit. This must be quick."""
    sign, whole, mark, decimals, typed = found.groups()
    ratio = factor(typed, unit, rules) if typed else 1
    missing = bool(unit and not typed)
    numeral = f"{whole}.{decimals}" if mark else whole
    obvious = ratio == 1 and (not mark or (mark == ",") == (rules.decimal == "comma"))
    reading = Reading(float(sign + numeral) * ratio + 0.0, obvious, False, numeral, missing)
    if not mark or len(decimals) != 3 or len(whole) > 3 or whole[0] == "0":
        return (reading,)
    auto = rules.decimal == "auto"
    grouped = Reading(
        float(sign + whole + decimals) * ratio, False, auto and mark == ".", whole + decimals, missing
    )
    if auto:
        return reading, grouped
    return (reading,) if (mark == ",") == (rules.decimal == "comma") else (grouped,)


class _Reader(NamedTuple):
    """Reads text in one of the ways that it may be meant."""

    unit: str | None
    grouping: str
    tight: bool

    def last_step(self, text: str) -> _Quantity:
        """In 'F = 21 - 20 = 1' the answer is the last step. A slip in the working does not count."""
        if re.search("[<>]", text):
            raise Unreadable("This is a limit, not a value; give one number.")
        steps = [step.strip() for step in text.split("=") if step.strip()] or [""]
        if len(steps) == 2 and re.fullmatch(r"[^\W\dπ](?:\w?|_\w+)", steps[1]) and steps[1].lower() != "pi":
            steps.reverse()  # "1.71 = Q"
        *working, last = steps
        answer = self.restated(last)
        if working and self.unit and not answer.unit and (named := _UNIT_IN_NAME.search(working[0])):
            answer = answer._replace(unit=named[1]) if is_common(named[1]) else answer
        for step in working:
            self.check_step(step, answer)
        return answer

    def check_step(self, step: str, answer: _Quantity) -> None:
        if not re.search(r"\d", step):
            return
        earlier = None
        with suppress(Unreadable):
            earlier = self.quantity(step)
            if earlier.unit and not is_common(earlier.unit):
                earlier = None
        if (
            _ANOTHER_ANSWER.search(step)
            if earlier is None
            else not (earlier.worked or self.agree(earlier, answer))
        ):
            raise Unreadable(TWO_ANSWERS)

    def restated(self, text: str) -> _Quantity:
        """'450 mm (0.45 m)' is one answer, '1.71 (0.58)' is two, and '21 - 2 (10)' is arithmetic."""
        if both := _RESTATED.fullmatch(text):
            parts = None
            with suppress(Unreadable):
                parts = self.quantity(both[1] or both[3]), self.quantity(both[2] or both[4])
            if parts and self.agree(*parts):
                return parts[0]
            if parts and not parts[0].worked and not parts[1].worked:
                raise Unreadable(TWO_ANSWERS)
        return self.quantity(text)

    def agree(self, one: _Quantity, other: _Quantity) -> bool:
        first, second = (q.value * (conversion(q.unit, self.unit) if q.unit else 1) for q in (one, other))
        same_digits = not (one.unit and other.unit) and math.isclose(one.value, other.value, rel_tol=_SAME)
        return same_digits or math.isclose(first, second, rel_tol=_SAME)

    def quantity(self, text: str) -> _Quantity:
        if angle := _SEXAGESIMAL.fullmatch(text):
            return _degrees(angle)
        if (inner := re.fullmatch(r"[(\[]([^()\[\]]+)[)\]]", text)) and not re.search("[,;] ", text):
            text = inner[1].strip()
        value, rest = work_out(text, self.grouping, self.tight)
        written = text.removesuffix(rest).strip()
        if _SPAN.fullmatch(written) and value < 0:
            raise Unreadable("This looks like a range; give one number.")
        if not self.unit and (ratio := re.fullmatch(r": ?(.+)|to (1)", rest)):
            below, rest = work_out(ratio[1] or ratio[2], self.grouping)
            if rest or abs(below) < 1e-100 or (ratio[2] and value <= 1):
                raise Unreadable("This is neither one number nor a ratio of two.")
            to_one = _ONE_NUMERAL.fullmatch(written) if below == 1 else None  # 1.5:1 has two figures
            return _Quantity(
                value / below, "", plain_numeral(to_one[1], self.grouping) if to_one else "", True
            )
        plain = _ONE_NUMERAL.fullmatch(written)
        numeral = plain_numeral(plain[1], self.grouping) if plain else ""
        return _Quantity(value, self.unit_in(rest), numeral, not plain or bool(plain[2]))

    def unit_in(self, rest: str) -> str:
        if not rest or (not self.unit and COUNTED.fullmatch(rest.lstrip("-"))):
            return ""
        if re.search(r"(?<![^\W\d])(?<![\^*-])(?<!\^[( ])(?<![^\W\d]-)\d(?!/[^\W\d])|\d\d|^[-+*^]", rest):
            raise Unreadable(TWO_ANSWERS)
        rest = re.sub(r"^[(\[](in \w.*)[)\]]$", r"\1", rest)  # "(in mm)" is not inches times millimetres
        return re.sub(r"^(?:, ?|in (?=\w))|^\[(.*)\]$|(?<=\w) long$", r"\1", rest)


def _degrees(angle: re.Match[str]) -> _Quantity:
    minutes, seconds = (float((text or "0").replace(",", ".")) for text in (angle[3], angle[4]))
    if minutes >= 60 or seconds >= 60:
        raise Unreadable("An angle's minutes and seconds are less than 60.")
    value = int(angle[2]) + minutes / 60 + seconds / 3600
    return _Quantity(-value if angle[1] == "-" else value, "°", worked=True)
