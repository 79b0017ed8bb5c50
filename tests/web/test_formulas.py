import re

import pytest

from grader.problems.maths_tree import read_formula
from grader.web.formulas import typeset


@pytest.mark.parametrize(
    ("tex", "pieces"),
    [
        ("a = b + c", ["a=b+c"]),
        ("F = 3(n - 1) - 2l - h = 18 - 16 = 2", ["F", "=3(n−1)−2l−h", "=18−16", "=2"]),
        ("(100000 + 200000) + (300000 - 400000)", ["(100000+200000)", "+(300000−400000)"]),
        (r"a = 1000000, \qquad b = -2000000", ["a", "=1000000,", "b", "=−2000000"]),
    ],
)
def test_a_long_formula_breaks_outside_brackets_and_loses_nothing(tex, pieces):
    html = typeset(read_formula(tex), True)
    assert [re.sub("<.*?>", "", piece) for piece in html.split("<wbr>")] == pieces
