"""The templates that an exam can name."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from grader.api.outcome import PathName
from grader.problems.bank import Bank


def list_templates(
    *,
    topic: str | None = None,
    difficulty: str | None = None,
    max_minutes: float | None = None,
    banks: Sequence[PathName] = (),
) -> list[dict[str, Any]]:
    """As `grader list --json`: each has `id`, `title`, `topic`, `difficulty` and `minutes`."""
    return [
        asdict(listing)
        for listing in Bank([Path(bank) for bank in banks]).listings(topic)
        if difficulty in (None, listing.difficulty)
        and (max_minutes is None or listing.minutes <= max_minutes)
    ]
