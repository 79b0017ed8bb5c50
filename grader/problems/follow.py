"""Follow-through: the answer that a student's own earlier answers imply."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, slots=True)
class Follow:
    formula: str
    condition: str | None
    needs: tuple[str, ...]  # the earlier parts that the two expressions use
    constants: tuple[Any, ...] = ()

    def implied(self, earlier: Mapping[str, Any]) -> Any:
        """The implied answer, or None if the earlier answers are implausible or imply nothing."""
        raise NotImplementedError
