"""A template, checked and compiled, ready to be drawn many times."""

import re
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter

from grader.base.errors import TemplateError, suggest
from grader.base.schemas import validate
from grader.base.yaml_files import parse_yaml
from grader.problems.formulas import Compiler
from grader.problems.functions import CONSTANTS
from grader.problems.givens import compile_given
from grader.problems.parts import PartTemplate
from grader.problems.schema import TemplateSchema
from grader.problems.source import TemplateSource

_RESERVED = {"and", "or", "not", "in", "is", "if", "else", "true", "false", "none", "True", "False", "None"}
_RESERVED |= {"loop", "self", "notation", *CONSTANTS}
_MOST_NAMES = 150


class Template:
    def __init__(self, source: TemplateSource) -> None:
        self.id, self.files = source.id, dict(source.files)
        self.file = parse_yaml(source.text, source.name)
        self.spec = spec = validate(TemplateSchema, self.file, TemplateError)
        self._check_names()
        compiler = Compiler(self.file, [*spec.given, *spec.let, *CONSTANTS, "notation"])
        self.givens = {name: compile_given(compiler, name, self.files) for name in spec.given}
        self.lets = {name: compiler.value(written, ("let", name)) for name, written in spec.let.items()}
        self._behind = self._givens_behind_each_name()
        conditions = [spec.require] if isinstance(spec.require, str) else spec.require
        self.conditions = [compiler.expression(text, ("require", i)) for i, text in enumerate(conditions)]
        self.evenly = compiler.optional(spec.evenly.value if spec.evenly else None, ("evenly", "value"))
        self.text = compiler.text(spec.text, ("text",))
        self.figure = compiler.optional(spec.figure, ("figure",))
        self.solution = compiler.text(spec.solution, ("solution",), exact=False)
        self.solution_figure = compiler.optional(spec.solution_figure, ("solution_figure",))
        names = list(spec.parts)
        self.parts = [
            PartTemplate(compiler, name, spec.parts[name], names[:i]) for i, name in enumerate(names)
        ]
        self._check_examples()

    def givens_behind(self, names: frozenset[str]) -> set[str]:
        """The givens that the values of these names depend on."""
        return {given for name in names for given in self._behind.get(name, ())}

    def _check_names(self) -> None:
        for section in ("given", "let", "parts"):
            names = getattr(self.spec, section)
            if len(names) > _MOST_NAMES:
                what = f"'{section}' has over the limit of {_MOST_NAMES} names"
                raise TemplateError(what, "Split the template.", self.file.where((section,)))
            for name in names:
                where = self.file.where((section, name))
                if section != "parts" and (not re.fullmatch(r"[^\W\d_]\w*", name) or name in _RESERVED):
                    remedy = (
                        "Use letters, digits and _, start with a letter, and avoid words like 'if' and 'pi'."
                    )
                    raise TemplateError(f"'{name}' cannot be a name", remedy, where)
                if section == "let" and name in self.spec.given:
                    raise TemplateError(f"'{name}' is already a given", "Choose another name.", where)

    def _givens_behind_each_name(self) -> dict[str, set[str]]:
        behind = {name: {name} for name in self.givens}
        uses = {name: sorted(formula.names) for name, formula in self.lets.items()}
        try:
            for name in TopologicalSorter(uses).static_order():
                if name in uses:
                    behind[name] = {given for used in uses[name] for given in behind.get(used, ())}
        except CycleError as error:
            circle = error.args[1]
            what = f"'{circle[0]}' is defined by itself ({' → '.join(circle)})"
            raise TemplateError(what, "Break the circle.", self.file.where(("let", circle[0]))) from None
        return behind

    def _check_examples(self) -> None:
        for index, example in enumerate(self.spec.examples):
            for section, known in (("given", self.spec.given), ("expect", self.spec.parts)):
                for name in getattr(example, section):
                    if name not in known:
                        where = self.file.where(("examples", index, section, name))
                        raise TemplateError(f"unknown name '{name}'", suggest(name, known), where)


@lru_cache(maxsize=512)
def compiled(source: TemplateSource) -> Template:
    return Template(source)
