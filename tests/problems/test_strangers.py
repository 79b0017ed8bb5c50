"""A stranger's template is data: it cannot run code, read a file, reach the network or fill the machine."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from grader.base.errors import GraderError
from grader.problems.bank import Bank
from tests.problems.writing import filled, one_part, value

REACHING_OUT = [
    "''.__class__.__mro__",
    "notation['__class__']",
    "notation['__cl' ~ 'ass__']",
    "notation | attr('__class__')",
    "column({'a': notation}, '__class__')",
    "only(notation, ['__dict__'])",
    "'{0.__class__}'.format(notation)",
    "format('%(__class__)s', notation)",
    "sin.__globals__",
    "four_bar(5, 8, 9, 10).__init__",
    "named_mechanism('wedges').is_as_built",
    "named_mechanism('wedges').is_as_built()",
    "[1].append(2)",
    "__import__('os')",
    "open('secret.txt')",
    "eval('1')",
    "self",
    "cycler",
    "lipsum()",
    "namespace()",
    "max(*[1, 2])",
    "max([1, 2], key='abs')",
]
TAGS = [
    "{% include 'secret.txt' %}",
    "{% import 'secret.txt' as secret %}",
    "{% from 'secret.txt' import word %}",
    "{% extends 'secret.txt' %}",
    "{% macro again() %}{{ again() }}{% endmacro %}",
    "{% for a in [[1]] recursive %}{{ loop(a) }}{% endfor %}",
    "{% for a in [1] %}{{ loop.cycle }}{% endfor %}",
    "{% filter upper %}a{% endfilter %}",
    "{% set page %}a{% endset %}",
    "{% block a %}{% endblock %}",
]


@pytest.mark.parametrize("expression", REACHING_OUT)
def test_an_expression_cannot_reach_python(expression):
    with pytest.raises(GraderError, match="own.yaml, line"):
        value(f"len([{expression}])")
    with pytest.raises(GraderError, match="own.yaml, line"):
        filled("{% set found = " + expression + " %}")


@pytest.mark.parametrize("text", TAGS)
def test_a_text_cannot_load_files_or_define_code(text):
    with pytest.raises(GraderError, match="own.yaml, line"):
        filled(text)


def test_a_value_is_not_filled_in_a_second_time():
    assert filled("{{ word }}", "given: {word: '{{ 7 * 7 }}'}") == "{{ 7 * 7 }}"


def test_a_yaml_tag_builds_no_object():
    with pytest.raises(GraderError, match="tag .* is not allowed"):
        filled("a", "given:\n  a: !!python/object/apply:builtins.len [[1]]")


@pytest.mark.parametrize("name", ["../secret.yaml", "{outside}", "link.yaml", "notes.txt", "notes.yaml"])
def test_only_a_mechanism_beside_the_template_is_read(tmp_path, name):
    folder, outside = tmp_path / "bank", tmp_path / "secret.yaml"
    folder.mkdir()
    outside.write_text("joints: [hidden]")
    (folder / "link.yaml").symlink_to(outside)
    (folder / "notes.txt").write_text("joints: [hidden]")
    (folder / "notes.yaml").write_text("word: hidden")
    (folder / "own.yaml").write_text(one_part(f"given:\n  m:\n    mechanism: {name.format(outside=outside)}"))
    with pytest.raises(GraderError, match="may not read|not a mechanism file") as raised:
        Bank().source("own.yaml", folder)
    assert "hidden" not in str(raised.value)


LONG_LIST = f"let:\n  big: [{','.join(['1'] * 30_000)}]"
ALIASES = "let:\n  a0: &a0 [1, 1]\n" + "".join(f"  a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(25))
GREEDY = {
    "tower of powers": one_part(text="{{ 9 ** 9 ** 9 ** 9 }}"),
    "squaring": one_part("let:\n  a0: 99\n" + "".join(f"  a{n + 1}: a{n} * a{n}\n" for n in range(60))),
    "long range": one_part(text="{{ len(range(10 ** 12)) }}"),
    "long list": one_part(text="{{ len([0] * 10 ** 12) }}"),
    "long text": one_part(text="{{ 'a' * 10 ** 12 }}"),
    "wide format": one_part(text="{{ '%9999999999d' % 1 }}"),
    "wide format in a test": one_part(text="{{ '%9999999999d' is odd }}"),
    "nested loops": one_part(text="{% for a in range(999) %}" * 4 + "{% endfor %}" * 4),
    "doubling text": one_part(text="{% set a = 'ab' %}" + "{% set a = a ~ a %}" * 60),
    "doubling list": one_part(text="{% set a = [1] %}" + "{% set a = [a, a] %}" * 60 + "{{ a }}"),
    "replacing": one_part(text="{% set a = 'aaaa' %}" + "{% set a = replace(a, 'a', a) %}" * 9),
    "searching": one_part(LONG_LIST, "{% for a in range(30000) %}{{ 1 if 0 in big }}{% endfor %}"),
    "searching at every try": one_part(f"given: {{a: {{from: 2, to: 9}}}}\nrequire: a in big\n{LONG_LIST}"),
    "printing": one_part(LONG_LIST, "{{ " + " ~ ".join(["big"] * 3000) + " }}"),
    "figures": one_part(text="{% for a in range(999) %}{% set b = figure_of(pair('screw')) %}{% endfor %}"),
    "chains": one_part(text="{{ chains(14, 1).count }}"),
    "brackets": one_part(text="{{ " + "(" * 5000 + "1" + ")" * 5000 + " }}"),
    "long sum": one_part(part="type: number\nanswer: " + "+".join(["1"] * 5000)),
    "YAML nesting": one_part("let:\n  a: " + "[" * 5000 + "]" * 5000),
    "YAML aliases": one_part(ALIASES),
    "YAML alias of itself": one_part("let:\n  a: &a [*a]"),
}

# Once all that the templates need is loaded, any use of files, sockets or processes is noted.
CAPPED = """
import json, resource, sys
resource.setrlimit(resource.RLIMIT_DATA, (700 * 2**20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
from grader.base.errors import GraderError
from tests.problems.writing import draw

def outcome(yaml):
    try:
        draw(yaml)
    except GraderError as error:
        return str(error)
    return "drawn"

def note(event, arguments):
    if event.startswith(("socket.", "subprocess.", "os.system", "os.exec")) or event == "open" and (
        "secret" in str(arguments[0])
    ):
        used.append(event)
        raise PermissionError(event)

used = []
sys.addaudithook(note)
print(json.dumps([{name: outcome(yaml) for name, yaml in json.load(sys.stdin).items()}, used]))
"""


@pytest.fixture(scope="module")
def capped():
    reaching = {text: one_part(text=text) for text in [*TAGS, *("{{ " + one + " }}" for one in REACHING_OUT)]}
    run = subprocess.run(
        [sys.executable, "-c", CAPPED],
        input=json.dumps(GREEDY | reaching),
        capture_output=True,
        text=True,
        cwd=Path(__file__).parents[2],
        timeout=300,
    )
    assert run.returncode == 0, run.stderr[-2000:]
    return json.loads(run.stdout)


@pytest.mark.parametrize("name", GREEDY)
def test_a_greedy_template_is_refused_under_a_cap_on_memory_and_time(capped, name):
    assert capped[0][name].startswith("own.yaml, line")


def test_no_template_touched_a_file_a_socket_or_a_process(capped):
    assert capped[1] == []
