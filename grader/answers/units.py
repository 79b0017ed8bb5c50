"""Converting a typed unit to the printed one.

An angle counts as a dimension, so a hertz is one turn a second and never one radian a second.
Pint is asked only about single names that are not common, so it parses no expression of a student's.
"""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from math import isclose, tau
from typing import Any

from grader.answers.answer_type import Unreadable, WrongKind, quoted
from grader.answers.text import tidy
from grader.answers.unit_names import KINDS, LENGTH, NONE, Unit, common_unit
from grader.base.errors import GraderError

_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in [
        (r"\br\. ?p\. ?([ms])\b", r"rp\1"),
        (r"^([mc])[. ]m\.?$", r"\1m"),
        (r"^° ?deg\w*$", "°"),
        (r"(?<=[a-z]{3})'s\b", ""),
        (r"\bper ?cent\b", "%"),
        (r"\b(milli|centi|kilo)[ -]", r"\1"),
        (r" ?\b(?:per|an?)\b ?(?=\w)", "/"),
        (r" squared?\b", "^2"),
        (r"\b(?:square|sq\.?) (\w+)", r"\1^2"),
        (r"\*\*", "^"),
        (r"\^ ?\(([-+]?\d)\)", r"^\1"),
        (r"/ ?\(([^()]*)\)", lambda below: "/" + re.sub("[ *.]+", "/", below[1].strip())),
        (r"\(([^()]*)\)", r"\1"),
        (r"^1 ?/", "/"),
        (r"\b([mck]?m|rad)(s\^?-[12])$", r"\1 \2"),  # ms⁻¹ is never per millisecond
    ]
]
_FACTOR = re.compile(r"[ *.-]*(/?) ?([^\W\d]+|[°%'\"])(?:(?: ?\^ ?)?([-+]?\d))?\.?")
_MOST_FACTORS = 6
_PINT_BASES = ("meter", "gram", "second", "radian")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@lru_cache(maxsize=256)
def unit_symbol(unit: str | None) -> str:
    """The unit as it is printed: 'deg' is ° and 'm/s^2' is m/s²."""
    if not unit:
        return ""
    symbol = re.sub(r"(?:\^|\*\*)(-?\d)", lambda power: power[1].translate(_RAISED), unit)
    return {"deg": "°", "degree": "°", "degrees": "°", "percent": "%"}.get(unit, symbol.replace("*", "·"))


def with_unit(number: str, unit: str | None) -> str:
    symbol = unit_symbol(unit)
    return f"{number}{'' if symbol in ('', '°') else ' '}{symbol}"


def check_unit(unit: str | None) -> None:
    if unit and _printed(unit) is None:
        remedy = "Use one such as mm, deg, rad/s or rpm. For a count or a ratio, leave 'unit' out."
        raise GraderError(f"unknown unit '{unit}'", remedy)


def is_length(unit: str | None) -> bool:
    printed = _printed(unit) if unit else None
    return printed is not None and printed.dimension == LENGTH


@lru_cache(maxsize=1024)
def is_common(text: str) -> bool:
    return _compound(text, common_unit) is not None


@lru_cache(maxsize=1024)
def conversion(typed: str, printed: str | None) -> float:
    """What turns a number in the typed unit into one in the printed unit."""
    if printed and typed == printed:
        return 1
    wanted = _printed(printed) if printed else Unit(1, NONE)
    common = _compound(typed, common_unit)
    if wanted and common and (factor := _factor(common, wanted)):
        return factor
    if not printed or not wanted:
        raise Unreadable(f"{quoted(typed)} was not understood: the answer is a number with no unit.")
    if common:
        kind = KINDS.get(wanted.dimension, "what was asked")
        raise WrongKind(f"{quoted(typed)} is not a unit for {kind}: the answer is in {unit_symbol(printed)}.")
    rare = _compound(typed, _any_unit)
    if rare and (factor := _factor(rare, wanted)):
        return factor
    raise Unreadable(f"{quoted(typed)} is not a unit that converts to {unit_symbol(printed)}.")


def _factor(typed: Unit, wanted: Unit) -> float | None:
    factor = typed.size / wanted.size
    if typed.dimension != wanted.dimension:
        without, angular = sorted((typed, wanted), key=lambda unit: unit.dimension[3])
        length, mass, time, angle = without.dimension
        if length or mass or angle or time >= 0 or angular.dimension != (0, 0, time, 1):
            return None
        # Books write 1/s for rad/s, and 1/min for rpm.
        if angular.turns or isclose(without.size, 1 / 60):
            factor = factor * tau if without is typed else factor / tau
    return 1 if isclose(factor, 1) else factor


@lru_cache(maxsize=256)
def _printed(unit: str) -> Unit | None:
    return _compound(tidy(unit), _any_unit)


def _compound(text: str, named: Callable[[str], Unit | None]) -> Unit | None:
    for pattern, plain in _REWRITES:
        text = pattern.sub(plain, text)  # type: ignore[call-overload]
    size, dimension, turns, at = 1.0, NONE, False, 0
    for _ in range(_MOST_FACTORS):
        factor = _FACTOR.match(text, at)
        if not factor or not (unit := named(factor[2])):
            return None
        power = int(factor[3] or 1) * (-1 if factor[1] else 1)
        if not 0 < abs(power) <= 4 or factor[3] == "1":
            return None
        size *= unit.size**power
        a, b, c, d = (have + power * more for have, more in zip(dimension, unit.dimension, strict=True))
        dimension, turns, at = (a, b, c, d), turns or unit.turns, factor.end()
        if at == len(text):
            return Unit(size, dimension, turns) if 1e-60 < size < 1e60 else None
    return None


@lru_cache(maxsize=1024)
def _any_unit(name: str) -> Unit | None:
    return common_unit(name) or _pint_unit(name)


def _pint_unit(name: str) -> Unit | None:
    if not re.fullmatch(r"[A-Za-zμ][A-Za-z_]{0,30}", name):
        return None
    from pint import PintError

    try:
        size, root = _registry().get_root_units(_registry().get_name(name.replace("μ", "u")))
    except (PintError, ValueError):
        return None
    powers = dict(_registry().Quantity(1, root).unit_items())
    length, mass, time, angle = (int(powers.get(base, 0)) for base in _PINT_BASES)
    if not powers or any(base not in _PINT_BASES or power % 1 for base, power in powers.items()):
        return None
    return Unit(abs(float(size)) / 1000**mass, (length, mass, time, angle)) if 1e-30 < size < 1e30 else None


@cache
def _registry() -> Any:
    from pint import UnitRegistry

    return UnitRegistry()
