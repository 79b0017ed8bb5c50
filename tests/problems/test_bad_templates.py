import pytest

from grader.base.errors import GraderError
from grader.problems.bank import Bank
from grader.problems.building import draw_instance
from grader.problems.template import Template
from tests.problems.writing import draw, line_of

GOOD = """\
title: Área of a plate
given:
  width: {from: 2, to: 9}
  height: {one_of: [3, 4]}
let:
  area: width * height
text: |
  A plate is {{ width }} wide
  and {{ height }} high.
parts:
  size:
    ask: Its area
    type: number
    unit: mm**2
    answer: area
  shape:
    ask: Its shape
    type: choice
    options: {flat: Flat, round: Round}
    answer: flat
"""


@pytest.mark.parametrize(
    ("old", "new", "fault", "remedy"),
    [
        ("    type: number", "    tipe: number", "unknown setting 'tipe'", "Did you mean 'type'?"),
        ("type: number", "type: nubmer", "unknown type 'nubmer'", "Did you mean 'number'?"),
        ("answer: area", "answer: aera", "unknown name 'aera'", "Did you mean 'area'?"),
        ("{{ height }}", "{{ hieght }}", "unknown name 'hieght'", "Did you mean 'height'?"),
        ("{{ height }}", "{{ height / 0 }}", "divides by zero", "'require'"),
        ("{{ height }}", "{{ height + }}", "cannot read the text", "operators"),
        ("width * height", "width ^ 2", "cannot read", "Write ** for a power."),
        ("width * height", "width * .5", "cannot read", "as in 0.5"),
        ("width * height", "width × height", "cannot read", "Write * for a product."),
        ("width * height", "2 width", "cannot read", "Write * for every product"),
        ("width * height", "sqr(width)", "unknown function 'sqr'", "Did you mean 'sqrt'?"),
        ("width * height", "sqrt(-width)", "has no value", "'require'"),
        ("width * height", "1e999 - width", "over the limit", "exponent"),
        ("width * height", "area + 1", "defined by itself", "Break the circle."),
        ("width * height", "four_bar(5, 8, 9, 10).knid", "has no 'knid'", "Did you mean 'kind'?"),
        ("answer: area", "answer: '{{ area }}'", "already an expression", "Leave out"),
        ("answer: area", "answer: 1e300 * 1e300", "finite number", "'require'"),
        ("answer: flat", "answer: falt", "not one of the options", "Did you mean 'flat'?"),
        ("from: 2, to: 9", "from: 9, to: 2", "no value from 9 to 2", "smaller"),
        ("from: 2, to: 9", "from: 2, to: 9, step: 0", "'step' cannot be 0", "greater than 0"),
        ("[3, 4]", "[]", "nothing to choose from", "Give a list"),
        ("unit: mm**2", "show: 3", "no effect", "Remove it"),
        ("unit: mm**2", "follow: 2 * area", "uses no earlier answer", "parts above"),
        ("  height: {one", "  width: {one", "given twice", "rename"),
        ("    ask: Its area", "\task: Its area", "not valid YAML", "not tabs"),
    ],
)
def test_a_fault_gets_its_file_line_and_remedy(old, new, fault, remedy):
    yaml = GOOD.replace(old, new)
    with pytest.raises(GraderError) as raised:
        draw(yaml)
    assert raised.value.where == f"own.yaml, line {line_of(GOOD, old)}"
    assert fault in raised.value.what
    assert remedy in raised.value.remedy


@pytest.mark.parametrize("missing", ["title: Área of a plate\n", "    ask: Its area\n", "    answer: area\n"])
def test_a_required_setting_is_named(missing):
    with pytest.raises(GraderError, match=f"'{missing.split(':')[0].strip()}' is missing"):
        draw(GOOD.replace(missing, ""))


@pytest.mark.parametrize(
    "saved",
    [
        GOOD.encode("utf-8-sig"),
        GOOD.encode("utf-16"),
        GOOD.replace("\n", "\r\n").encode(),
        GOOD.replace("\n  ", "\n\u00a0\u00a0").encode(),
        f"---\n{GOOD}\n\n".encode(),
    ],
)
def test_a_file_as_editors_save_it_reads_like_a_clean_one(tmp_path, saved):
    (tmp_path / "own").write_bytes(saved)
    assert draw_instance(Template(Bank().source("own", tmp_path)), "1") == draw(GOOD)


def test_a_misspelt_id_gets_the_nearest():
    with pytest.raises(GraderError, match="Did you mean 'grashof/classify'"):
        Bank().source("grashof/clasify")
