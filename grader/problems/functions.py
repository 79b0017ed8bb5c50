"""The functions and filters that a template may use. Angles are in degrees."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from importlib import import_module
from typing import Any, NamedTuple

from grader.problems.budget import spend
from grader.problems.printing import briefly, fixed, listed, plural, sig
from grader.problems.syntax import ExpressionError

CONSTANTS = {"pi": math.pi}


class Function(NamedTuple):
    call: Callable[..., Any]
    steps: int


def _sin(angle: float) -> float:
    """Exact at multiples of 30°, so that sin(180) is 0 and sin(30) == 0.5 holds."""
    value = math.sin(math.radians(angle % 360))
    halves = round(2 * value) / 2
    return halves if angle % 30 == 0 and abs(value - halves) < 1e-9 else value


def _cos(angle: float) -> float:
    return _sin(angle % 360 + 90)


def _unit_range(ratio: float) -> float:
    return math.copysign(1, ratio) if 1 < abs(ratio) < 1 + 1e-12 else ratio


def _round(value: float, places: int = 0) -> float:
    """Halves go up, as people round; Python sends them to the even neighbour."""
    text = fixed(value, places)
    return float(text) if places > 0 else int(text)


def _without_noise(whole: Callable[[float], int]) -> Callable[[float], int]:
    return lambda value: whole(float(f"{value:.14g}") if isinstance(value, float) else value)


def _range(*ends: int) -> list[int]:
    numbers = range(*ends)
    spend(len(numbers))
    return list(numbers)


def _join(items: Sequence[Any], between: str = "") -> str:
    spend(len(items) * len(between) // 50)
    return between.join(map(briefly, items))


def _replace(text: str, old: str, new: str) -> str:
    spend(text.count(old) * len(new) // 50)
    return text.replace(old, new)


def _format(pattern: str, *values: Any) -> str:
    if "%" in re.sub(r"%%|%[-+0]?\d{0,2}(\.\d{1,2})?[dfegs]", "", pattern):
        raise ExpressionError(f"cannot use the format {pattern[:20]!r}", "Use fixed(value, places).")
    return pattern % tuple(v if isinstance(v, int | float) else briefly(v) for v in values)


def _pick(table: Mapping[str, Mapping[str, Any]], field: str) -> dict[str, Any]:
    return {key: row[field] for key, row in table.items()}


def _where(table: Mapping[str, Mapping[str, Any]], field: str, value: Any = True) -> dict[str, Any]:
    return {key: row for key, row in table.items() if row.get(field) == value}


def _unique(items: Sequence[Any]) -> list[Any]:
    spend(len(items) ** 2 // 50)
    return [item for index, item in enumerate(items) if item not in items[:index]]


GENERAL: dict[str, Callable[..., Any]] = {
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle: _sin(angle) / _cos(angle),
    "asin": lambda ratio: math.degrees(math.asin(_unit_range(ratio))),
    "acos": lambda ratio: math.degrees(math.acos(_unit_range(ratio))),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "atan2": lambda y, x: math.degrees(math.atan2(y, x)),
    "radians": math.radians,
    "degrees": math.degrees,
    "sqrt": math.sqrt,
    "hypot": math.hypot,
    "exp": math.exp,
    "ln": math.log,
    "log": math.log,
    "log10": math.log10,
    "abs": abs,
    "round": _round,
    "floor": _without_noise(math.floor),
    "ceil": _without_noise(math.ceil),
    "int": _without_noise(int),
    "float": float,
    "min": lambda *values: min(*values),
    "max": lambda *values: max(*values),
    "sum": lambda values: sum(values),
    "len": len,
    "length": len,
    "range": _range,
    "list": list,
    "sort": lambda items: sorted(items),
    "sorted": lambda items: sorted(items),
    "reverse": lambda items: list(items)[::-1],
    "unique": _unique,
    "first": lambda items: list(items)[0],
    "last": lambda items: list(items)[-1],
    "count": lambda items, item: list(items).count(item),
    "index": lambda items, item: list(items).index(item),
    "zip": lambda first, second: list(zip(first, second, strict=True)),
    "without": lambda items, others: [item for item in _unique(list(items)) if item not in others],
    "table": lambda keys, values: dict(zip(keys, values, strict=True)),
    "keys": lambda table: list(table.keys()),
    "values": lambda table: list(table.values()),
    "items": lambda table: list(table.items()),
    "only": lambda table, keys: {key: table[key] for key in keys},
    "column": _pick,
    "where": _where,
    "fixed": fixed,
    "sig": sig,
    "format": _format,
    "string": briefly,
    "join": _join,
    "listed": listed,
    "plural": plural,
    "replace": _replace,
    "upper": str.upper,
    "lower": str.lower,
    "capitalize": lambda text: text[:1].upper() + text[1:],
}

# Imported only when a template names one of their functions, with what a call costs.
_LIBRARIES = {"grader.mechanics.for_templates": 100, "grader.figures.for_templates": 2000}


@cache
def find_function(name: str) -> Function | None:
    if name in GENERAL:
        return Function(GENERAL[name], 1)
    for module, steps in _LIBRARIES.items():
        if call := import_module(module).FUNCTIONS.get(name):
            return Function(call, steps)
    return None


def function_names() -> list[str]:
    return [*GENERAL, *(name for module in _LIBRARIES for name in import_module(module).FUNCTIONS)]
