"""The expressions and texts of one template, each knowing its line."""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from grader.base.errors import GraderError, MechanismError, TemplateError, suggest
from grader.base.yaml_files import Place, YamlFile
from grader.problems.sandbox import Expression, Text
from grader.problems.syntax import ExpressionError, fault_at

ValueOf = Callable[[str], Any]


@dataclass(frozen=True)
class Formula:
    """Something in a template that has a value once the givens are drawn."""

    compute: Callable[[ValueOf], Any]
    file: YamlFile
    place: Place
    names: frozenset[str] = frozenset()
    source: str = ""

    def __call__(self, value_of: ValueOf) -> Any:
        try:
            return self.compute(value_of)
        except GraderError as error:
            raise located(error, self.file, self.place) from None

    @property
    def where(self) -> str:
        return self.file.where(self.place)


def located(error: GraderError, file: YamlFile, place: Place) -> GraderError:
    if error.where:
        return error
    kind = type(error) if isinstance(error, MechanismError | ExpressionError) else TemplateError
    return kind(error.what, error.remedy, file.where(place, getattr(error, "line", 0)))


@contextmanager
def blaming(file: YamlFile, place: Place) -> Iterator[None]:
    try:
        yield
    except GraderError as error:
        raise located(error, file, place) from None


@dataclass(frozen=True)
class Compiler:
    """Makes formulas, and refuses a name that the template does not define."""

    file: YamlFile
    known: Collection[str]

    def constant(self, value: Any, place: Place) -> Formula:
        return Formula(lambda _: value, self.file, place)

    def expression(self, source: str, place: Place) -> Formula:
        with blaming(self.file, place):
            return self._formula(Expression(source), source, place)

    def optional(self, source: str | None, place: Place) -> Formula | None:
        return None if source is None else self.expression(source, place)

    def value(self, written: Any, place: Place) -> Formula:
        """Text is an expression; anything else stands for itself."""
        return self.expression(written, place) if isinstance(written, str) else self.constant(written, place)

    def text(self, source: str, place: Place, exact: bool = True) -> Formula:
        if "{{" not in source and "{%" not in source and "{#" not in source:
            return self.constant(source.strip(), place)
        with blaming(self.file, place):
            return self._formula(Text(source, exact, self.known), source, place)

    def list_of(self, members: list[Formula], place: Place) -> Formula:
        names = frozenset(name for member in members for name in member.names)
        return Formula(lambda value_of: [member(value_of) for member in members], self.file, place, names)

    def table_of(self, members: Mapping[str, Formula], place: Place) -> Formula:
        values = self.list_of(list(members.values()), place)
        return Formula(lambda of: dict(zip(members, values(of), strict=True)), self.file, place, values.names)

    def _formula(self, compiled: Expression | Text, source: str, place: Place) -> Formula:
        for name, line in compiled.names.items():
            if name not in self.known:
                remedy = f"Define it under 'given' or 'let'. {suggest(name, self.known)}"
                raise fault_at(line, f"unknown name '{name}'", remedy)
        return Formula(compiled.evaluate, self.file, place, frozenset(compiled.names), source.strip())
