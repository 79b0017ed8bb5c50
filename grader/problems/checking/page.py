"""Checks of what one draw prints."""

import re
from collections.abc import Iterator
from decimal import Decimal

from grader.base.yaml_files import Place
from grader.problems.checking.findings import Draw, Fault
from grader.problems.instance import Instance
from grader.problems.markup import markup_faults, to_plain
from grader.problems.template import Template

_DECIMAL = re.compile(r"\d*\.\d+")
_MOST_FIGURES = 7


def texts(template: Template, draw: Draw) -> Iterator[Fault]:
    asked = list(_question_texts(draw.instance))
    for place, text in (*asked, *_later_texts(draw.instance)):
        for fault in markup_faults(text):
            what, semicolon, remedy = fault.rpartition("; ")
            if not semicolon or "cannot be typeset" in fault:
                what, remedy = fault, "mend the formula"
            yield Fault("markup", template.file.where(place), what, f"{remedy[0].upper()}{remedy[1:]}.")
    for place, text in asked:
        for number in _DECIMAL.findall(text):
            if len(number.replace(".", "").strip("0")) > _MOST_FIGURES and number not in template.file.text:
                yield Fault(
                    "long-number",
                    template.file.where(place),
                    f"the question prints the unrounded number {number}",
                    "Round it under 'let', as in round(value, 1), and work out the answer from that.",
                )


def options(template: Template, draw: Draw) -> Iterator[Fault]:
    for part in draw.instance.parts:
        for setting, printed in (("options", part.key.options), ("items", part.key.items)):
            seen: dict[str, str] = {}
            for option in sorted(printed, key=lambda one: one.key):
                gist = _gist(option.text)
                if not gist:
                    what = f"'{option.key}' among the {setting} has no text"
                elif seen.setdefault(gist, option.key) != option.key:
                    what = (
                        f"the {setting} '{seen[gist]}' and '{option.key}' are equal: {to_plain(option.text)}"
                    )
                else:
                    continue
                where = template.file.where(("parts", part.name, setting, option.key))
                yield Fault("options", where, what, "Change it, or rule out this case under 'require'.")


def figures(template: Template, draw: Draw) -> Iterator[Fault]:
    solved = "solution_figure" if template.solution_figure else "figure"
    for setting, figure in (("figure", draw.instance.figure), (solved, draw.instance.solution_figure)):
        if figure and figure.faults:
            yield Fault(
                "figure",
                template.file.where((setting,)),
                f"the figure breaks a rule: {'; '.join(figure.faults[:3])}",
                "Move the joints apart, or rule out such proportions under 'require'.",
            )


def _question_texts(instance: Instance) -> Iterator[tuple[Place, str]]:
    yield ("text",), instance.text
    for part in instance.parts:
        yield ("parts", part.name, "ask"), part.ask
        for setting, printed in (("options", part.key.options), ("items", part.key.items)):
            for option in printed:
                yield ("parts", part.name, setting, option.key), option.text


def _later_texts(instance: Instance) -> Iterator[tuple[Place, str]]:
    yield ("solution",), instance.solution
    for part in instance.parts:
        if part.key.type == "written":
            yield ("parts", part.name, "answer"), str(part.key.value)
        for index, line in enumerate(part.scheme):
            yield ("parts", part.name, "scheme", index), line
        for mistake in part.mistakes:
            yield ("parts", part.name, "mistakes"), mistake.say


def _gist(markdown: str) -> str:
    """What is left without spacing, emphasis, the case of words and the idle zeros of numbers."""
    text = to_plain(markdown).replace("−", "-").rstrip(". ")
    text = re.sub(r"[^\W\d_]{2,}|^A\b(?= [a-z]{2})", lambda word: word[0].casefold(), text)
    text = _DECIMAL.sub(lambda number: f"{Decimal(number[0]).normalize():f}", text)
    return re.sub(r"(?<!\d)\s+|\s+(?!\d)", "", text)
