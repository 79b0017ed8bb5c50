"""Small templates for tests, written in a line or two."""

from textwrap import dedent, indent

from grader.problems.building import draw_instance
from grader.problems.drawing import Setting
from grader.problems.source import TemplateSource
from grader.problems.template import Template


def source(yaml):
    return TemplateSource("own", "own.yaml", dedent(yaml).lstrip("\n"), ())


def one_part(head="", text="A question.", part="type: number\nanswer: 1", tail=""):
    sections = [
        "title: A test",
        dedent(head).strip(),
        "text: |\n" + indent(text, "  "),
        "parts:\n  x:\n    ask: What is it?\n" + indent(dedent(part).strip(), "    "),
        dedent(tail).strip(),
    ]
    return "\n".join(filter(None, sections)) + "\n"


def draw(yaml, seed="1", **fixed):
    return draw_instance(Template(source(yaml)), seed, Setting(fixed=fixed))


def value(expression, head=""):
    return draw(one_part(head, part=f"type: number\nanswer: >-\n  {expression}")).parts[0].key.value


def filled(text, head=""):
    return draw(one_part(head, text)).text


def line_of(yaml, words):
    lines = dedent(yaml).lstrip("\n").splitlines()
    return next(number for number, line in enumerate(lines, 1) if words in line)
