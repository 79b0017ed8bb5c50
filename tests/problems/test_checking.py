"""Each check fails a faulty template, and passes its sound twin."""

from dataclasses import replace

import pytest

from grader.answers import TYPES
from grader.figures.for_templates import figure_of
from grader.problems.checking.running import check_template
from tests.problems.writing import draw, line_of, one_part, source

SHAPER = """
    title: Crank and slotted lever
    given:
      centres: {from: 200, to: 400, step: 10, unit: mm}
      crank: {from: 60, to: 180, step: 5, unit: mm}
      lever: {from: 400, to: 700, step: 25, unit: mm}
    require:
      - 0.25 <= crank / centres <= 0.7
      - lever > centres + crank
    let:
      shaper: slotted_lever(centres, crank, lever)
    text: The centres are {{ centres }} mm apart, the crank is {{ crank }} mm and the lever {{ lever }} mm.
    parts:
      return_angle:
        ask: Angle $\\alpha$ of the return stroke
        type: number
        unit: deg
        answer: shaper.return_angle
      time_ratio:
        ask: Cutting time divided by return time
        type: number
        answer: shaper.time_ratio
        tolerance: {relative: 0.01, absolute: 0}
        follow: (360 - return_angle) / return_angle
        follow_if: 30 < return_angle < 175
        mistakes:
          - {answer: 2 * shaper.time_ratio, say: Twice too much.}
          - {answer: 1 / shaper.time_ratio, credit: 0.25, say: Inverted.}
    solution: The ratio is {{ shaper.time_ratio }}.
    examples:
      - given: {centres: 300, crank: 120, lever: 500}
        expect: {time_ratio: 1.710}
"""
A = "given: {a: {from: 1, to: 40}}"
AB = "given: {a: {from: 100, to: 900}, b: {from: 10, to: 30}}"


def faults(yaml, draws=30):
    return check_template(source(yaml), draws).faults


def number(head, answer, more="", text="{{ a }}"):
    return one_part(head, text, f"type: number\nanswer: {answer}\n{more}")


def choice(head, options, answer, text="{{ a }}"):
    return one_part(head, text if head else "Choose.", f"type: choice\noptions: {options}\nanswer: {answer}")


@pytest.mark.parametrize(
    ("old", "new", "check", "line"),
    [
        ("1.710", "1.75", "example", "expect"),
        ("centres: 300, crank: 120", "centres: 100, crank: 120", "example", "- given"),
        ("1 / shaper.time_ratio", "1.004 * shaper.time_ratio", "mistake", "Inverted"),
        ("1 / shaper.time_ratio", "shaper.time_ratio + crank - 100", "mistake", "Inverted"),
        ("relative: 0.01", "relative: 0.0001", "three-figures", "tolerance"),
        ("relative: 0.01, absolute: 0", "absolute: 0.001", "three-figures", "tolerance"),
        ("(360 - return_angle) /", "360 /", "follow", "follow:"),
        ("30 < return_angle", "120 < return_angle", "follow", "follow_if"),
        ("$\\alpha$", "$\\alfa$", "markup", "ask: Angle"),
        ("$\\alpha$", "$\\alpha", "markup", "ask: Angle"),
        ("The ratio is", "The ratio $\\frac{a}{b$ is", "markup", "solution"),
        ("Twice too much.", "Twice \\alpha.", "markup", "mistakes"),
        ("{{ lever }} mm", "{{ lever / 7 }} mm", "long-number", "text:"),
        ("- lever > centres + crank", "- lever < 0", "draw", "- lever"),
        ("type: number\n        unit", "type: real\n        unit", "template", "type: real"),
    ],
)
def test_one_slip_in_a_sound_template(old, new, check, line):
    yaml = SHAPER.replace(old, new)
    assert [(fault.check, fault.where) for fault in faults(yaml, 100 if "- 100" in new else 30)] == [
        (check, f"own.yaml, line {line_of(yaml, line)}")
    ]


FAULTY = {
    "draw": [
        number(A, "1 / (a % 5)"),
        number(A, "sqrt(a - 20)"),
        number(A, "a * 1e200 * 1e200"),
        one_part(A, "{{ a }}", "type: integer\nanswer: a / 2"),
    ],
    "options": [
        choice(A, "{p: '{{ a }}', q: '{{ a + 1 }}', r: '{{ a + a % 4 }}'}", "p"),
        choice("", "{p: A higher pair, q: a Higher  pair., r: A lower pair}", "r"),
        choice("", "{p: 2.50 mm, q: 2.5 mm, r: 3 mm}", "r"),
        choice("", "{p: $x+1$, q: $x + 1$, r: $x$}", "r"),
        choice("", "{p: '', q: One, r: Two}", "r"),
    ],
    "three-figures": [
        number(A, "a * pi", "tolerance: {relative: 0}"),
        number(A, "a % 4 * 1.5"),
        number(f"{A}\nlet:\n  outer: (a + 501) ** 2\n  inner: (a + 500) ** 2", "outer - inner"),
        number("given: {a: {from: 0, to: 180, step: 45}}", "50 * cos(a)"),
        number(f"{AB}\nlet:\n  long: hypot(a, b)", "long - a", text="{{ a }} {{ b }}"),
        number(AB, "sqrt(a**2 + b**2) - a", text="{{ a }} {{ b }}"),
        number(f"{AB}\nlet:\n  gap: a * pi + b - a * 3.14", "2 * gap", text="{{ a }} {{ b }}"),
        number(f"{AB}\nlet:\n  ratio: a / hypot(a, b)", "acos(ratio)", text="{{ a }} {{ b }}"),
        one_part(A, "{{ a }}", "type: range\nanswer: [[0, a * pi]]\ntolerance: {absolute: 0.001}"),
    ],
    "guessable": [
        number(A, "7"),
        number(A, "500 + a / 10"),
        number(A, "a", "tolerance: {absolute: 25}"),
        number("", "5", "tolerance: {absolute: 10}", text="Five."),
        one_part(A, "{{ a }}", "type: integer\nanswer: 2 if a == 1 else 1"),
        choice(A, "{p: Locked, q: Moving}", "p"),
        choice(A, "{p: Locked, q: Moving, r: Neither}", "\"'p' if a < 39 else 'q'\""),
        choice(A, "{p: 'It is just {{ a }} mm', q: '{{ a + 1 }} mm', r: '{{ a + 2 }} mm'}", "p"),
        choice("", "{p: A pair whose elements touch at a point or a line, q: A pin, r: A slider}", "p"),
        choice("", "{p: The only one}", "p"),
        one_part(A, "{{ a }}", "type: multi\noptions: [p, q, r]\nanswer: [p, q]"),
    ],
    "undetermined": [number(A, "a", text="{{ round(a / 10) }}"), number(A, "a", text="No value.")],
    "markup": [one_part(text="$\\frac{1}{ {{ '' if notation.name == 'norton' else '2}' }}$")],
}
SOUND = [
    SHAPER,
    SHAPER.replace("1.710", "1.7"),
    SHAPER.replace("1.710", "'1.71:1'"),
    one_part(),
    number("", "0", text="Nothing moves."),
    number(A, "a * pi"),
    number(A, "a % 4 * 1.5", "tolerance: {relative: 0.01, absolute: 0.05}"),
    number(A, "5 * a", "tolerance: {relative: 0}"),
    number(A, "a ** 3 / 7"),
    number(A, "(-1) ** a * (a + 2) ** 2 / 7"),
    number("given: {a: {from: 1000.1, to: 1009.9, step: 0.1}}", "a - 1000"),
    number(A, "9 * a", "period: 360\ntolerance: {absolute: 1}"),
    number(f"{AB}\nlet:\n  speed: a * pi / 30", "speed**2 * b", text="{{ a }} {{ b }}"),
    number(f"{AB}\nlet:\n  total: 10 * a + b", "total - 10 * a", text="{{ a }} {{ b }}"),
    number(A, "a", text="{{ a }}, taking π as 3.14159265"),
    one_part(A, "{{ a }}", "type: integer\nanswer: 1 if a % 3 else 0"),
    choice("", "{p: A higher pair, q: A lower pair, r: No pair}", "p"),
    choice("", "{p: $F$, q: $f$, r: 1 2, s: '12'}", "p"),
    choice("given: {a: 4}", "{p: Locked, q: Moving}", "p"),
    choice(A, "{p: '{{ a }}', q: '{{ a + 1 }}', r: '{{ a + 2 }}'}", "p"),
    choice(A, "{p: Odd, q: Even}", "\"'p' if a is odd else 'q'\""),
    one_part(A, "{{ a }}", "type: written\nanswer: Any good sketch."),
]


@pytest.mark.parametrize(("check", "yaml"), [(name, one) for name, many in FAULTY.items() for one in many])
def test_a_faulty_template_fails(check, yaml):
    found = [fault for fault in faults(yaml) if fault.check == check]
    assert found and all(fault.seed and fault.remedy and ", line " in fault.where for fault in found)


@pytest.mark.parametrize("draws", [2, 40])
@pytest.mark.parametrize("yaml", SOUND)
def test_a_sound_template_passes_however_few_the_draws(yaml, draws):
    assert faults(yaml, draws) == ()


@pytest.mark.parametrize("draws", [1, 3, 12])
def test_a_guessable_key_is_found_with_few_draws(draws):
    assert [fault.check for fault in faults(number(A, "7"), draws)] == ["guessable"]


def test_the_seed_shows_the_fault():
    yaml = number(A, "a", "mistakes: [{answer: a + a % 7, say: Wrong.}]")
    (fault,) = faults(yaml)
    assert draw(yaml, fault.seed).given["a"] % 7 == 0


def test_a_fault_in_one_notation_names_it():
    (fault,) = faults(FAULTY["markup"][0], draws=1)
    assert fault.notation == "norton"


def test_a_sample_answer_that_is_marked_wrongly(monkeypatch):
    monkeypatch.setattr(type(TYPES["number"]), "typed", lambda self, key, rules: f"{key.value:.1g}")
    assert "samples" in [fault.check for fault in faults(number(A, "a * pi"))]


def test_a_broken_figure_rule(monkeypatch):
    yaml = one_part("figure: pair('screw')")
    assert faults(yaml, 1) == ()
    monkeypatch.setattr(
        "grader.figures.for_templates.figure_of",
        lambda *subject, **how: replace(figure_of(*subject, **how), faults=("two links cross",)),
    )
    (fault,) = faults(yaml, 1)
    assert (fault.check, fault.what) == ("figure", "the figure breaks a rule: two links cross")


@pytest.mark.parametrize(
    ("yaml", "variants"),
    [
        (number("given: {a: {from: 1, to: 6}, unused: {from: 1, to: 99}}", "a"), 6),
        (choice("", "{p: One, q: Two, r: Six}", "p"), 1),
    ],
)
def test_variants_differ_in_what_is_printed_and_not_in_the_shuffle(yaml, variants):
    assert check_template(source(yaml), 60).variants == variants
