import pytest

from tests.problems.writing import draw, filled, one_part, value


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("-w**2", -9),
        ("2**3**2", 512),
        ("2**-1", 0.5),
        ("-2**-2", -0.25),
        ("(-w)**2", 9),
        ("2 * -w**2", -18),
        ("1 - w**2", -8),
        ("-abs(w)**2", -9),
        ("12 / w / 2", 2),
        ("12 / w * 2", 8),
        ("10 - w - 2", 5),
        ("2 + w * 4", 14),
    ],
)
def test_precedence_is_that_of_mathematics_in_answers_and_in_text(expression, expected):
    assert value(expression, "given: {w: 3}") == expected
    assert filled("{{ " + expression + " }}", "given: {w: 3}") == str(expected)


def test_yaml_words_and_numbers_are_read_by_the_rules_of_1_2():
    head = "given: {ratio: {value: '2:1'}, word: no, padded: 010, other: {one_of: [2:1]}}"
    assert draw(one_part(head)).given == {"ratio": "2:1", "word": "no", "padded": 10, "other": "2:1"}


@pytest.mark.parametrize("key", ["2:1", "no", "010", "1.50", "True", "off", "crank-rocker", "1e3"])
def test_an_option_is_found_by_its_key_as_typed(key):
    part = f"type: choice\noptions:\n  {key}: This one\n  other: That one\nanswer: {key}"
    assert draw(one_part(part=part)).parts[0].key.value == key


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("sin(30)", 0.5),
        ("cos(60)", 0.5),
        ("cos(90)", 0),
        ("sin(-210)", 0.5),
        ("tan(45)", 1),
        ("asin(0.5)", 30),
        ("acos(-1)", 180),
        ("atan(1)", 45),
        ("atan2(1, -1)", 135),
        ("slotted_lever(240, 120, 450).return_angle", 120),
    ],
)
def test_angles_are_in_degrees(expression, expected):
    assert value(expression) == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize(
    "truth",
    [
        "0.1 + 0.2 == 0.3",
        "0.1 + 0.2 - 0.3 == 0",
        "not 0.1 + 0.2 > 0.3",
        "1000.1 - 1000 == 0.1",
        "3 * 0.1 in [0.3]",
        "0.3 / 0.1 >= 3",
        "0.3 // 0.1 == 3",
        "0.3 % 0.1 == 0",
        "-7.5 % 2 == 0.5",
        "floor(0.3 / 0.1) == 3",
        "round(2.5) == 3",
        "round(1.005, 2) == 1.01",
        "1.000000001 > 1",
        "1e-20 + 1e-20 == 2e-20",
    ],
)
def test_arithmetic_is_as_on_paper(truth):
    assert filled("{{ " + truth + " }}") == "true"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{{ 6 / 2 }} and {{ 0.1 + 0.2 }}", "3 and 0.3"),
        ("{{ 2.345 | round(2) }}, {{ '%.2f' % 1.5 }}, {{ '%.1f' | format(2) }}", "2.35, 1.50, 2.0"),
        ("{{ fixed(-0.001, 2) }}, {{ sig(1.70995) }}, {{ sig(99.96, 3) }}", "0.00, 1.710, 100"),
        (r"$\frac{{{ n }}}{2}$", r"$\frac{ 5}{2}$"),
        ("a{# the key is\n5 #}b", "ab"),
        (r"$\text{#1}$ {{ n }}", r"$\text{#1}$ 5"),
        ("{% for i in [1, 2] %}\n- {{ i }}\n{% endfor %}\nend", "- 1\n- 2\nend"),
        ("{% for n in [1, 2] %}{{ n }}{% endfor %} {{ n }}", "12 5"),
        ("{% set n = n + 1 %}{{ n }}", "6"),
        ("a{{ ' big' if n > 9 }} link", "a link"),
        ("{{ listed([2, 3, 4]) }}; {{ plural(1, 'link') }}", "2, 3 and 4; 1 link"),
    ],
)
def test_filling_in_text(text, expected):
    assert filled(text, "given: {n: 5}") == expected


def test_a_solution_shortens_a_long_number():
    assert draw(one_part(tail="solution: '{{ 1 / 3 }} and {{ 1.23456 }}'")).solution == "0.3333 and 1.23456"


def test_a_long_chain_of_lets_in_any_order():
    lets = "".join(f"\n  a{n}: a{n + 1} + 1" for n in range(149))
    assert value("a0", f"let:{lets}\n  a149: 1") == 150
