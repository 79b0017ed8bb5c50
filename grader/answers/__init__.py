"""Answer types: reading what students type, and comparing it with a key."""

from grader.answers.key import Key, Option, Tolerance
from grader.answers.rules import Rules
from grader.answers.table import (
    TYPES,
    Echo,
    Meaning,
    Samples,
    accepts,
    bounds,
    checked,
    describe,
    echo,
    samples,
    shown,
    typed,
    value_of,
)
from grader.answers.units import unit_symbol

__all__ = [
    "TYPES",
    "Echo",
    "Key",
    "Meaning",
    "Option",
    "Rules",
    "Samples",
    "Tolerance",
    "accepts",
    "bounds",
    "checked",
    "describe",
    "echo",
    "samples",
    "shown",
    "typed",
    "unit_symbol",
    "value_of",
]
