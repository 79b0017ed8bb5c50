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
            self._worked_out[name] = self._template.lets[name](self)
        return self._worked_out[name]

    def work_out_everything(self) -> None:
        for name in self._template.lets:
            self(name)
