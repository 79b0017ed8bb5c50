"""One problem on its own, outside any exam."""

import secrets
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grader.answers import Rules
from grader.answers.rules import DECIMAL_MARKS
from grader.api.keys import instance_json, mark_json
from grader.api.outcome import PathName
from grader.base.errors import GraderError, suggest
from grader.base.yaml_files import read_yaml
from grader.marking import mark_question, parse_rubric, rubric_text
from grader.marking.marks import Mark
from grader.problems.bank import Bank
from grader.problems.building import draw_instance
from grader.problems.drawing import Setting
from grader.problems.instance import Instance
from grader.problems.notation import NOTATIONS
from grader.problems.template import Template, compiled


@dataclass(frozen=True)
class Solved:
    seed: str
    instance: Instance
    rules: Rules
    marks: Mapping[str, Mark]  # by part; empty if no answer was given
    notices: tuple[str, ...] = ()

    def as_json(self) -> dict[str, Any]:
        data = instance_json(self.instance, self.rules)
        for name, mark in self.marks.items():
            data["parts"][name]["mark"] = mark_json(mark)
        return {**data, "seed": self.seed}


def solve(
    template: PathName,
    *,
    seed: str | None = None,
    given: Mapping[str, Any] | None = None,
    answers: Mapping[str, str] | None = None,
    rubric: PathName = "standard",
    notation: str = "default",
    decimal: str = "auto",
    difficulty: str | None = None,
    banks: Sequence[PathName] = (),
) -> Solved:
    """Draws a template, with any of its givens set, and marks any answers given by part."""
    for what, value, known in (
        ("notation", notation, NOTATIONS),
        ("decimal mark", decimal, DECIMAL_MARKS),
        ("difficulty", difficulty or "easy", ("easy", "medium", "hard")),
    ):
        if value not in known:
            raise GraderError(f"unknown {what} '{value}'", suggest(value, known))
    source = Bank([Path(bank) for bank in banks]).source(str(template))
    found, notices = compiled(source), (source.notice,) if source.notice else ()
    for name in answers or {}:
        if name not in found.spec.parts:
            raise GraderError(f"{found.id} has no part called '{name}'", suggest(name, found.spec.parts))
    policy = parse_rubric(rubric_text(str(rubric), Path()), str(rubric))
    rules = policy.rules(decimal)  # type: ignore[arg-type]
    seed = secrets.token_hex(3) if seed is None else str(seed)
    fixed = {name: _given(found, name, value) for name, value in (given or {}).items()}
    instance = draw_instance(found, seed, Setting(NOTATIONS[notation], difficulty, fixed))  # type: ignore[arg-type]
    if not answers:
        return Solved(seed, instance, rules, {}, notices)
    names = [part.name for part in instance.parts]
    marks = mark_question(instance.parts, [str(answers.get(name, "")) for name in names], policy, rules)
    return Solved(seed, instance, rules, dict(zip(names, marks, strict=True)), notices)


def _given(template: Template, name: str, value: Any) -> Any:
    """A mechanism is given by the name of its file."""
    if (
        name in template.givens
        and template.givens[name].kind == "mechanism"
        and isinstance(value, str | Path)
    ):
        from grader.mechanics.mechanism_file import mechanism_from_yaml

        return mechanism_from_yaml(read_yaml(Path(value)))
    return value
