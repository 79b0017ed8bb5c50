"""One part of a template: compiled once, then made into a `Part` for each draw."""

import re
from collections.abc import Sequence
from dataclasses import replace
from random import Random
from typing import Any

from grader.answers import TYPES, checked
from grader.answers.key import Key, Option, Tolerance
from grader.base.errors import TemplateError, suggest
from grader.base.yaml_files import Place, parse_yaml
from grader.problems.follow import Follow, freeze_follow
from grader.problems.formulas import Compiler, Formula, ValueOf, blaming
from grader.problems.instance import Mistake, Part
from grader.problems.printing import exactly
from grader.problems.residual import storable
from grader.problems.schema import PartSchema

_WITH_OPTIONS = ("choice", "multi", "matching")
_ONLY_FOR = {
    "options": _WITH_OPTIONS,
    "show": _WITH_OPTIONS,
    "items": ("matching",),
    "tolerance": ("number", "range"),
    "period": ("number",),
    "alternatives": ("groups",),
    "scheme": ("written",),
    "lines": ("written",),
}


class PartTemplate:
    def __init__(self, compiler: Compiler, name: str, spec: PartSchema, earlier: Sequence[str]) -> None:
        self.name, self.spec = name, spec
        self._compiler = compiler
        self._file, self._place = compiler.file, ("parts", name)
        self._check_settings()
        self._ask = compiler.text(spec.ask, self._at("ask"))
        self._options = self._table(spec.options, "options")
        self._items = self._table(spec.items, "items")
        self.answer = self._answer_formula(spec.answer, self._at("answer"))
        self._alternatives = self._answer_formula(spec.alternatives or [], self._at("alternatives"))
        self._scheme = [
            compiler.text(line, self._at("scheme", index), exact=False)
            for index, line in enumerate(spec.scheme)
        ]
        self._mistakes = [
            (
                compiler.optional(mistake.when, self._at("mistakes", index, "when")),
                self._answer_formula(mistake.answer, self._at("mistakes", index, "answer")),
                compiler.text(mistake.say, self._at("mistakes", index, "say"), exact=False),
                mistake.credit,
            )
            for index, mistake in enumerate(spec.mistakes)
        ]
        self._needs = self._follow_needs(earlier)

    def make(self, value_of: ValueOf, rng: Random, printed: Key | None = None) -> Part:
        """The part for one draw. `printed` keeps the options of an issued sheet in their order."""
        spec = self.spec
        with blaming(self._file, self._at("answer")):
            value = self._as_stored(self.answer(value_of))
            options = self._choices(self._options, value_of)
            items = self._choices(self._items, value_of)
            if printed:
                options, items = _in_order(options, printed.options), _in_order(items, printed.items)
            else:
                options, items = self._dealt(options, value, rng), tuple(rng.sample(items, len(items)))
            tolerance = (
                Tolerance(spec.tolerance.relative, spec.tolerance.absolute) if spec.tolerance else None
            )
            key = Key(spec.type, value, spec.unit, tolerance, spec.period, options, items)
            if spec.alternatives:
                key = replace(key, alternatives=tuple(storable(self._alternatives(value_of))))
            key = checked(key)
        return Part(
            self.name,
            self._ask(value_of),
            key,
            spec.points,
            self._follow(value_of),
            tuple(self.known_mistakes(key, value_of).values()),
            tuple(line(value_of) for line in self._scheme),
            spec.lines,
        )

    def _at(self, *inner: str | int) -> Place:
        return (*self._place, *inner)

    def _fault(self, setting: str, what: str, remedy: str) -> TemplateError:
        return TemplateError(what, remedy, self._file.where(self._at(setting)))

    def _check_settings(self) -> None:
        spec = self.spec
        if spec.type not in TYPES:
            raise self._fault("type", f"unknown type '{spec.type}'", suggest(spec.type, TYPES))
        for setting, types in _ONLY_FOR.items():
            if getattr(spec, setting) and spec.type not in types:
                what = f"'{setting}' has no effect on a part of type {spec.type}"
                raise self._fault(setting, what, f"Remove it, or use the type {' or '.join(types)}.")
        for setting in ("options", "items"):
            if spec.type in _ONLY_FOR[setting] and not getattr(spec, setting):
                raise self._fault(
                    "type", f"a {spec.type} needs '{setting}'", "Add them as 'key: text' lines."
                )
        if spec.answer is None:
            raise self._fault("answer", "the answer is empty", "Give a value or an expression.")
        if spec.follow_if and not spec.follow:
            raise self._fault("follow_if", "'follow_if' has no effect without 'follow'", "Add 'follow'.")

    def _table(self, written: dict[str, str] | list[str] | str | None, setting: str) -> Formula:
        compiler, place = self._compiler, self._at(setting)
        if isinstance(written, str):
            return compiler.expression(written, place)
        if isinstance(written, list):
            return compiler.list_of([compiler.text(t, (*place, i)) for i, t in enumerate(written)], place)
        return compiler.table_of(
            {k: compiler.text(t, (*place, k)) for k, t in (written or {}).items()}, place
        )

    def _answer_formula(self, written: Any, place: Place) -> Formula:
        """A plain value, one of the options' keys, or else an expression; lists may mix them."""
        compiler, options = self._compiler, self.spec.options
        if self.spec.type == "written":
            return compiler.text(str(written), place, exact=False)
        if isinstance(written, list):
            return compiler.list_of(
                [self._answer_formula(w, (*place, i)) for i, w in enumerate(written)], place
            )
        if isinstance(written, dict):
            return compiler.table_of(
                {k: self._answer_formula(w, (*place, k)) for k, w in written.items()}, place
            )
        if isinstance(written, str) and isinstance(options, dict | list) and written in options:
            return compiler.constant(written, place)
        if isinstance(options, dict) and isinstance(written, int | float) and exactly(written) not in options:
            for name in options:  # keys stay as typed, while the answer 1.50 has been read as 1.5
                if re.fullmatch(r"[-+]?[\w.]+", name) and parse_yaml(name, "").data == written:
                    return compiler.constant(name, place)
        if options and isinstance(written, str) and re.fullmatch(r"[\w-]+", written):
            if isinstance(options, str) and written not in compiler.known:
                return compiler.constant(written, place)
            if not any(word in compiler.known for word in written.split("-")):
                what = f"'{written}' is not one of the options"
                raise TemplateError(what, suggest(written, options), self._file.where(place))
        return compiler.value(written, place)

    def _as_stored(self, value: Any) -> Any:
        if self.spec.type not in _WITH_OPTIONS:
            return storable(value)
        if isinstance(value, dict):
            if self.spec.type == "multi":  # the rows of a table stand for their keys
                return list(map(exactly, value))
            return {exactly(item): exactly(option) for item, option in value.items()}
        return list(map(exactly, value)) if isinstance(value, list) else exactly(value)

    def _choices(self, table: Formula, value_of: ValueOf) -> tuple[Option, ...]:
        found = table(value_of)
        if not isinstance(found, dict | list):
            raise TemplateError("this is not a table or a list", "Write 'key: text' lines.", table.where)
        rows = found.items() if isinstance(found, dict) else zip(found, found, strict=True)
        with blaming(self._file, table.place):
            return tuple(Option(exactly(key), exactly(text)) for key, text in rows)

    def _dealt(self, options: tuple[Option, ...], value: Any, rng: Random) -> tuple[Option, ...]:
        shown = list(options)
        if self.spec.show and self.spec.show < len(options):
            right = _option_keys(value)
            shown = [option for option in options if option.key in right]
            others = [option for option in options if option.key not in right]
            shown += rng.sample(others, max(0, self.spec.show - len(shown)))
        if not self.spec.shuffle:
            return tuple(option for option in options if option in shown)
        rng.shuffle(shown)
        return tuple(shown)

    def known_mistakes(self, key: Key, value_of: ValueOf) -> dict[int, Mistake]:
        """Those that apply to this draw, by their place in the template's list."""
        found = {}
        for index, (when, answer, say, credit) in enumerate(self._mistakes):
            if when and not when(value_of):
                continue
            with blaming(self._file, answer.place):
                value = self._as_stored(answer(value_of))
                if self.spec.show and not _option_keys(value) <= {option.key for option in key.options}:
                    continue
                wrong = checked(
                    Key(key.type, value, key.unit, key.tolerance, key.period, key.options, key.items)
                )
            found[index] = Mistake(wrong.value, say(value_of), credit)
        return found

    def _follow_needs(self, earlier: Sequence[str]) -> tuple[str, ...]:
        if not self.spec.follow:
            return ()
        compiler = replace(self._compiler, known=[*earlier, *self._compiler.known])
        names = compiler.expression(self.spec.follow, self._at("follow")).names
        if names.isdisjoint(earlier):
            remedy = "Write it with the names of parts above this one, which stand for the student's answers."
            raise self._fault("follow", "'follow' uses no earlier answer", remedy)
        if self.spec.follow_if:
            names |= compiler.expression(self.spec.follow_if, self._at("follow_if")).names
        return tuple(name for name in earlier if name in names)

    def _follow(self, value_of: ValueOf) -> Follow | None:
        if not self.spec.follow:
            return None
        with blaming(self._file, self._at("follow")):
            return freeze_follow(self.spec.follow, self.spec.follow_if, self._needs, value_of)


def _option_keys(value: Any) -> set[str]:
    return set(value.values() if isinstance(value, dict) else value if isinstance(value, list) else [value])


def _in_order(options: tuple[Option, ...], printed: tuple[Option, ...]) -> tuple[Option, ...]:
    """The options as they were printed, found by their text. One that has gone shows as a difference."""
    by_text = {" ".join(option.text.split()): option for option in options}
    return tuple(by_text[text] for option in printed if (text := " ".join(option.text.split())) in by_text)
