"""The answer types by name, and what can be asked of any key."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from grader.answers.answer_type import AnswerType, Reading, Unreadable
from grader.answers.choice import Choice
from grader.answers.closeness import ZERO, allowance
from grader.answers.groups import Groups
from grader.answers.integer import Integer
from grader.answers.key import Key, Tolerance
from grader.answers.matching import Matching
from grader.answers.multi import Multi
from grader.answers.number import Number
from grader.answers.numerals import with_mark
from grader.answers.ranges import Range
from grader.answers.rules import STANDARD, Rules
from grader.answers.sets import Set
from grader.answers.text import is_blank
from grader.answers.written import Written
from grader.base import limits
from grader.base.errors import GraderError, suggest

TYPES: Mapping[str, AnswerType] = {
    "number": Number(),
    "integer": Integer(),
    "range": Range(),
    "choice": Choice(),
    "multi": Multi(),
    "set": Set(),
    "groups": Groups(),
    "matching": Matching(),
    "written": Written(),
}


@dataclass(frozen=True, slots=True)
class Meaning:
    said: str  # such as "450 mm"
    text: str  # to type instead, which can be read in this way only


@dataclass(frozen=True, slots=True)
class Echo:
    """How a text will be read. It says nothing of whether it is right."""

    state: Literal["blank", "read", "ambiguous", "unreadable"]
    message: str = ""  # plain text
    readings: tuple[Meaning, ...] = ()


@dataclass(frozen=True, slots=True)
class Samples:
    """Texts that earn full marks, that are wrong, and that cannot be read. A written part has none."""

    right: tuple[str, ...] = ()
    wrong: tuple[str, ...] = ()
    unreadable: tuple[str, ...] = ()


def checked(key: Key) -> Key:
    """The key with its value as plain JSON in one normal form, or a GraderError that says what is amiss."""
    if key.type not in TYPES:
        raise GraderError(f"unknown type '{key.type}'", suggest(key.type, TYPES))
    return TYPES[key.type].checked(key)


def typed(key: Key, rules: Rules = STANDARD) -> str:
    """Text that earns full marks. For a written part, the model answer."""
    return TYPES[key.type].typed(key, rules)


def shown(key: Key) -> str:
    """The right answer as Markdown, with its unit."""
    return TYPES[key.type].shown(key)


def describe(key: Key, rules: Rules = STANDARD) -> str:
    """Plain text to print by the answer box: the tolerance, and how to write the answer."""
    return TYPES[key.type].describe(key, rules)


def accepts(key: Key, value: Any, rules: Rules = STANDARD) -> bool:
    """Whether a value, in the form of the key's, is right within the tolerance."""
    try:
        value = checked(replace(key, value=value)).value
    except GraderError:
        return False
    return TYPES[key.type].score(key, Reading(value), rules).accepted


def bounds(key: Key, rules: Rules = STANDARD) -> tuple[float, float]:
    """The lowest and the highest right value of a number or an integer, both included."""
    if key.type == "integer":
        return key.value, key.value
    value = 0 if abs(key.value) < ZERO else key.value
    allowed = allowance(value, key, rules)
    return float(f"{value - allowed:.15g}"), float(f"{value + allowed:.15g}")


def readings(key: Key, text: str, rules: Rules) -> tuple[Reading, ...]:
    """Every way to read the text: none if it is blank. Raises Unreadable."""
    if len(text) > limits.ANSWER_CHARACTERS and key.type != "written":
        text = text.strip()
        # An LMS gives the chosen options in full, however long they are.
        if len(text) > limits.ANSWER_CHARACTERS + sum(len(one.text) for one in key.options + key.items):
            raise Unreadable(f"The answer is over the limit of {limits.ANSWER_CHARACTERS} characters.")
    return () if is_blank(text) else TYPES[key.type].read(key, text, rules)


def said(key: Key, value: Any) -> str:
    """A value, in the form of the key's, as plain text."""
    return TYPES[key.type].said(replace(key, value=value, tolerance=None))


def value_of(key: Key, text: str, rules: Rules = STANDARD) -> Any:
    """The value read, in the form of the key's, or None. Of two readings, the one nearer the key."""
    try:
        found = readings(key, text, rules)
    except Unreadable:
        return None
    if len(found) < 2:
        return found[0].value if found else None
    kind = TYPES[key.type]
    return min(
        found,
        key=lambda one: (-kind.score(key, one, rules).share, one.unlikely, kind.distance(key, one.value)),
    ).value


def echo(key: Key, text: str, rules: Rules = STANDARD) -> Echo:
    """What to show a student who is still typing."""
    key = replace(key, value=None, alternatives=())
    try:
        found = [one for one in readings(key, text, rules) if not one.unlikely]
    except Unreadable as fault:
        return Echo("unreadable", str(fault))
    if not found or key.type == "written":
        return Echo("read" if found else "blank")
    meanings = tuple(Meaning(said(key, one.value), _exactly(key, one, rules)) for one in found)
    if len(meanings) > 1:
        return Echo("ambiguous", f"Do you mean {', or '.join(one.said for one in meanings)}?", meanings)
    reminder = " Add the unit." if rules.unit_required and found[0].unit_missing else ""
    return Echo("read", f"Read as {meanings[0].said}.{reminder}", meanings)


def samples(key: Key, rules: Rules = STANDARD) -> Samples:
    if key.type == "written":
        return Samples()
    right = typed(key, rules)
    others = [typed(replace(key, value=order), rules) for order in key.alternatives]
    wrong = [
        typed(replace(key, value=value), rules)
        for value in TYPES[key.type].wrong_values(key, rules)
        if not accepts(key, value, rules)
    ]
    return Samples((right, f" {right}. ", *others), tuple(wrong), ("#REF!", f"{right} or maybe not"))


def _exactly(key: Key, reading: Reading, rules: Rules) -> str:
    """Text for the very value read. Where figures count, it keeps the zeros that were typed."""
    rules = replace(rules, unit_required=rules.unit_required and not reading.unit_missing)
    text = typed(replace(key, value=reading.value, tolerance=Tolerance(0, 0)), rules)
    if key.type != "number" or not rules.least_figures or "." not in reading.numeral:
        return text
    shortest = reading.numeral.rstrip("0").rstrip(".")
    if abs(reading.value) != float(reading.numeral):
        return text
    return text.replace(with_mark(shortest, rules.decimal), with_mark(reading.numeral, rules.decimal), 1)
