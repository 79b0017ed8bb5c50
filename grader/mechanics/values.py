"""Checks on the arguments of engine functions, which may come from anyone's template."""

import math
from collections.abc import Iterable
from fractions import Fraction
from numbers import Real
from typing import cast

from grader.base.errors import MechanismError, suggest

# Far past any machine, yet products of a few such values stay within a float.
LARGEST = 1e30
SMALLEST = 1e-30


def number(name: str, value: object) -> float:
    """A finite number. A whole number stays an int, so that it prints as it was given."""
    if isinstance(value, bool) or not isinstance(value, Real):
        raise MechanismError(f"{name} must be a number, not {_shown(value)}")
    if not -LARGEST <= cast(float, value) <= LARGEST:
        raise MechanismError(f"{name} must be a finite number, no larger than {LARGEST:g}")
    return value if isinstance(value, int) else float(value)


def positive(name: str, value: object) -> float:
    checked = number(name, value)
    if checked <= 0:
        raise MechanismError(f"{name} must be greater than zero, not {checked:g}")
    if checked < SMALLEST:
        raise MechanismError(f"{name} must be at least {SMALLEST:g}")
    return checked


def count(name: str, value: object, least: int = 0) -> int:
    checked = number(name, value)
    if checked != int(checked) or checked < least:
        raise MechanismError(f"{name} must be a whole number, {least} or more, not {checked:g}")
    return int(checked)


def angular_speed(rpm: object) -> float:
    """In rad/s."""
    return positive("the speed in rpm", rpm) * math.pi / 30


def one_of(name: str, value: object, known: Iterable[str]) -> str:
    """One of the `known` words. An underscore or a space may stand for a hyphen."""
    words = list(known)
    word = value[:100].lower().replace("_", "-").replace(" ", "-") if isinstance(value, str) else ""
    if word not in words:
        raise MechanismError(f"{name} cannot be {_shown(value)}", suggest(word, words))
    return word


def exact(value: float) -> Fraction:
    """The decimal that `value` prints as, so that 0.1 + 0.2 is 0.3."""
    return Fraction(str(value))


def plain(value: Fraction) -> float:
    return int(value) if value.denominator == 1 else float(value)


def acos(cosine: float) -> float:
    """In degrees, forgiving a rounding error past 1."""
    return math.degrees(math.acos(max(-1.0, min(1.0, cosine))))


def listed(items: Iterable[object]) -> str:
    """'2, 3 and 4'"""
    *rest, last = [str(item) for item in items] or [""]
    return f"{', '.join(rest)} and {last}" if rest else last


def _shown(value: object) -> str:
    if isinstance(value, str):
        return f"'{value[:40]}'"
    if value is None or isinstance(value, bool):
        return "nothing" if value is None else str(value).lower()
    return f"a {type(value).__name__}"
