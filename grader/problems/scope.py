"""The values of one draw: its givens, and each `let` worked out when first used."""

from collections.abc import Mapping
from typing import Any

from grader.base.errors import TemplateError
from grader.problems.functions import CONSTANTS
from grader.problems.notation import Notation
from grader.problems.template import Template


class Scope:
    def __init__(
        self, template: Template, notation: Notation, given: Mapping[str, Any] | None = None
    ) -> None:
        self.given = dict(given or {})
        self._template = template
        self._worked_out: dict[str, Any] = {"notation": notation, **CONSTANTS}

    def __call__(self, name: str) -> Any:
        if name in self.given:
            return self.given[name]
        if name not in self._worked_out:
            if name not in self._template.lets:
                raise TemplateError(f"'{name}' is used before it is drawn", "Move it up under 'given'.")
            self._work_out(name)
        return self._worked_out[name]

    def _work_out(self, name: str) -> None:
        """Without recursion, since a chain of `let` may be longer than Python's depth of calls."""
        lets, waiting = self._template.lets, [name]
        while waiting:
            uses = (used for used in lets[waiting[-1]].names if used in lets)
            if missing := [used for used in uses if used not in self._worked_out and used not in self.given]:
                waiting.append(min(missing))
            else:
                ready = waiting.pop()
                self._worked_out[ready] = lets[ready](self)

    def work_out_everything(self) -> None:
        for name in self._template.lets:
            self(name)
