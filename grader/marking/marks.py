"""The outcome of marking one part."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

Verdict = Literal["correct", "follow-through", "partial", "wrong", "blank", "unreadable", "pending", "void"]


@dataclass(frozen=True, slots=True)
class Mark:
    verdict: Verdict
    points: Decimal
    feedback: str = ""  # plain text: it may quote the student
    mistake: str = ""  # the named mistake, if any, for the report to count
    ambiguous: bool = False  # the text had two readings, and the one nearer the key was taken
    override: str | None = None  # the instructor's reason
