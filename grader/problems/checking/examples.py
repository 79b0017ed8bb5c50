"""Comparing a template's keys with the values that its author knows from elsewhere."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from grader.answers import Key, accepts, value_of
from grader.base.errors import GraderError
from grader.problems.building import draw_instance
from grader.problems.checking.findings import Fault, in_words
from grader.problems.drawing import Setting
from grader.problems.givens import written_mechanism
from grader.problems.printing import fixed
from grader.problems.template import Template

_NEAR = 0.01  # however wide the part's tolerance, an example is held to this share of the key


def wrong_examples(template: Template) -> Iterator[Fault]:
    for index, example in enumerate(template.spec.examples):
        try:
            instance = draw_instance(template, "1", Setting(fixed=_givens(template, index)))
        except GraderError as error:
            where = template.file.where(("examples", index))
            yield Fault("example", where, f"this example cannot be solved: {error.what}", error.remedy)
            continue
        for part in instance.parts:
            if part.name in example.expect and not _agrees(part.key, example.expect[part.name]):
                unset = [n for n, given in template.givens.items() if given.varies and n not in example.given]
                yield Fault(
                    "example",
                    template.file.where(("examples", index, "expect", part.name)),
                    f"the example expects {example.expect[part.name]!r} for '{part.name}', "
                    f"but the template gives {in_words(part.key, part.key.value)}",
                    "Work it out by hand, and mend whichever is wrong."
                    + (f" The example does not set {', '.join(unset)}." if unset else ""),
                )


def _givens(template: Template, index: int) -> dict[str, Any]:
    return {
        name: written_mechanism(template.file, ("examples", index, "given", name), value, template.files)
        if template.givens[name].kind == "mechanism"
        else value
        for name, value in template.spec.examples[index].given.items()
    }


def _agrees(key: Key, expected: Any) -> bool:
    if isinstance(expected, str) and not key.options and key.type != "written":
        expected = value_of(key, expected)
    if key.type == "written":
        return str(expected).split() == str(key.value).split()
    if key.type != "number" or type(expected) not in (int, float) or not abs(expected) < 1e100:
        return accepts(key, expected)
    _, digits, exponent = Decimal(str(expected)).as_tuple()
    rounded = float(fixed(key.value, -int(exponent))) == expected
    if not accepts(key, expected):
        return rounded and len(digits) >= 3  # a tight tolerance does not ask for a longer example
    return rounded or bool(key.period) or abs(expected - key.value) <= _NEAR * abs(key.value) * (1 + 1e-9)
