"""Bounds the work and the size of values, so that no template can hang or fill the machine."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from grader.base import limits
from grader.problems.syntax import ExpressionError, too_long

_left: ContextVar[list[int]] = ContextVar("steps_left")


class OverBudget(ExpressionError):
    pass


@contextmanager
def budget(steps: int = limits.EXPRESSION_STEPS) -> Iterator[None]:
    token = _left.set([steps])
    try:
        yield
    finally:
        _left.reset(token)


def spend(steps: int) -> None:
    left = _left.get(None) or [0]  # nothing may run outside a budget
    left[0] -= steps
    if left[0] < 0:
        raise OverBudget(
            f"this takes more than the limit of {limits.EXPRESSION_STEPS:,} steps",
            "Use shorter loops and lists, and fewer figures.",
        )


def paid_for(value: Any) -> Any:
    """Charges for a value by its size written out, since nested lists can double at every step."""
    if isinstance(value, str):
        if len(value) > limits.TEXT_CHARACTERS:
            raise too_long()
        spend(len(value) // 50)
    elif isinstance(value, list | tuple | dict):
        spend(len(value) + 1)
        for item in value.items() if isinstance(value, dict) else value:
            if not isinstance(item, int | float):
                paid_for(item)
    elif isinstance(value, int) and value.bit_length() > 1000:
        raise OverflowError
    return value
