"""The kinds of given, and how each is drawn."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from random import Random
from typing import Any, Literal

from grader.base import limits
from grader.base.errors import TemplateError
from grader.base.schemas import validate
from grader.base.yaml_files import Place, YamlFile, parse_yaml
from grader.mechanics.model import Mechanism
from grader.problems import schema
from grader.problems.budget import paid_for, spend
from grader.problems.formulas import Compiler, Formula, ValueOf, blaming
from grader.problems.residual import storable

Draw = Callable[[Random, ValueOf, schema.Difficulty | None], Any]

_FIELDS = {"from", "to", "step", "unit", "one_of", "some_of", "value", "random", "mechanism"}


@dataclass(frozen=True)
class Given:
    kind: Literal["number", "mechanism", "other"]
    draw: Draw
    unit: str | None = None
    varies: bool = True


def compile_given(compiler: Compiler, name: str, files: Mapping[str, str]) -> Given:
    file, place = compiler.file, ("given", name)
    written = file.data["given"][name]
    if written is None:
        raise TemplateError(f"'{name}' has no value", "Give it a value or a range.", file.where(place))
    if not isinstance(written, dict) or _FIELDS.isdisjoint(written):
        return _constant(written, None)
    if "one_of" in written:
        one = validate(schema.OneOfGiven, file, TemplateError, place)
        pool = compiler.value(one.one_of, (*place, "one_of"))
        kind = _kind_of(*one.one_of) if isinstance(one.one_of, list) else "other"
        return Given(
            kind, lambda rng, value_of, _: _kept(pool, rng.choice(_members(pool, value_of))), one.unit
        )
    if "some_of" in written:
        return _some_of(compiler, validate(schema.SomeOfGiven, file, TemplateError, place), place)
    if "value" in written:
        constant = validate(schema.ConstantGiven, file, TemplateError, place)
        return _constant(constant.value, constant.unit)
    if "random" in written:
        return _random_mechanism(compiler, validate(schema.RandomGiven, file, TemplateError, place), place)
    if "mechanism" in written:
        own = validate(schema.MechanismGiven, file, TemplateError, place)
        mechanism = written_mechanism(file, (*place, "mechanism"), own.mechanism, files)
        return Given("mechanism", lambda *_: mechanism, varies=False)
    return _range(compiler, validate(schema.RangeGiven, file, TemplateError, place), place)


def _kind_of(*values: Any) -> Literal["number", "other"]:
    return "number" if all(type(value) in (int, float) for value in values) else "other"


def _constant(value: Any, unit: str | None) -> Given:
    return Given(_kind_of(value), lambda *_: value, unit, varies=False)


def _members(pool: Formula, value_of: ValueOf) -> list[Any]:
    values = pool(value_of)
    if not isinstance(values, list | dict) or not values:
        raise TemplateError("there is nothing to choose from", "Give a list of values.", pool.where)
    spend(len(values) // 100)
    return list(values)


def _kept(pool: Formula, drawn: Any) -> Any:
    with blaming(pool.file, pool.place):
        return storable(paid_for(drawn))


def _some_of(compiler: Compiler, spec: schema.SomeOfGiven, place: Place) -> Given:
    pool = compiler.value(spec.some_of, (*place, "some_of"))
    count = compiler.value(spec.count, (*place, "count"))

    def draw(rng: Random, value_of: ValueOf, _: object) -> list[Any]:
        members = _members(pool, value_of)
        wanted = len(members) if spec.count is None else count(value_of)
        if not isinstance(wanted, int) or not 0 <= wanted <= len(members):
            what = f"cannot take {wanted} of {len(members)} values"
            raise TemplateError(what, "Lower 'count' or add values.", count.where)
        return _kept(pool, rng.sample(members, wanted))

    return Given("other", draw, spec.unit)


class EmptyRange(TemplateError):
    """Where the ends depend on other givens, another draw of those may do."""


def _range(compiler: Compiler, spec: schema.RangeGiven, place: Place) -> Given:
    low, high = compiler.value(spec.start, (*place, "from")), compiler.value(spec.to, (*place, "to"))
    step = Fraction(str(spec.step))
    # A start that is worked out would give untidy values, so those count their steps from zero.
    origin = Fraction(0 if isinstance(spec.start, str) else str(spec.start))

    def steps_to(end: Formula, value_of: ValueOf) -> Fraction:
        value = end(value_of)
        if type(value) not in (int, float) or not math.isfinite(value):
            raise TemplateError("this end of the range is not a number", "Mend the expression.", end.where)
        return (Fraction(f"{value:.14g}") - origin) / step

    def ends(value_of: ValueOf) -> tuple[int, int]:
        first, last = math.ceil(steps_to(low, value_of)), math.floor(steps_to(high, value_of))
        if first > last:
            what = f"'{place[-1]}' has no value from {low(value_of):g} to {high(value_of):g}"
            raise EmptyRange(what, "Make 'from' the smaller one.", compiler.file.where(place))
        return first, last

    settled = None if isinstance(spec.start, str) or isinstance(spec.to, str) else ends(lambda _: None)
    whole = (int(origin), int(step)) if origin.denominator == step.denominator == 1 else None

    def draw(rng: Random, value_of: ValueOf, _: object) -> float:
        steps = rng.randint(*(settled or ends(value_of)))
        if whole:
            return whole[0] + steps * whole[1]
        value = origin + steps * step
        return int(value) if value.denominator == 1 else float(f"{float(value):.12g}")

    return Given("number", draw, spec.unit)


def _random_mechanism(compiler: Compiler, spec: schema.RandomGiven, place: Place) -> Given:
    from grader.figures.linkage.generate import random_mechanism
    from grader.figures.linkage.recipe import Recipe

    recipe = validate(Recipe, compiler.file, TemplateError, (*place, "random")) if spec.random else Recipe()

    def draw(rng: Random, _: ValueOf, difficulty: schema.Difficulty | None) -> Mechanism:
        spend(limits.EXPRESSION_STEPS // 20)
        with blaming(compiler.file, place):
            return random_mechanism(rng, recipe.at_difficulty(difficulty) if difficulty else recipe)

    return Given("mechanism", draw)


def written_mechanism(file: YamlFile, place: Place, written: Any, files: Mapping[str, str]) -> Mechanism:
    """One that is written out at `place`, or named there by its file."""
    from grader.mechanics.mechanism_file import mechanism_from_yaml

    if isinstance(written, str):
        return mechanism_from_yaml(parse_yaml(files[written], written))
    return mechanism_from_yaml(file, place)
