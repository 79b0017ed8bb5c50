"""Follow-through: the answer that a student's own earlier answers imply.

Whatever in `follow` and `follow_if` does not depend on the student is worked out when the instance
is drawn and kept in `constants`, so marking needs neither the template nor the givens.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from grader.base.errors import GraderError

if TYPE_CHECKING:
    from grader.problems.residual import Residual


@dataclass(frozen=True, slots=True)
class Follow:
    formula: str
    condition: str | None
    needs: tuple[str, ...]  # the earlier parts that the two expressions use
    constants: tuple[Any, ...] = ()

    def implied(self, earlier: Mapping[str, Any]) -> Any:
        """The implied answer, or None if the earlier answers are implausible or imply nothing."""
        try:
            return _residual(self.formula, self.condition, self.needs).finish(self.constants, earlier)
        except GraderError:
            return None


def freeze_follow(
    formula: str, condition: str | None, needs: tuple[str, ...], value_of: Callable[[str], Any]
) -> Follow:
    return Follow(formula, condition, needs, _residual(formula, condition, needs).constants(value_of))


@lru_cache(maxsize=1024)
def _residual(formula: str, condition: str | None, needs: tuple[str, ...]) -> "Residual":
    from grader.problems.residual import Residual  # brings in Jinja

    return Residual(formula, condition, needs)
