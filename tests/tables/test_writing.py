import csv
import random
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from grader.tables.reading import read_table
from grader.tables.writing import write_table

FORMULAS = ["=1+1", "+SUM(A1)", "-2+3", "@cmd", " =1", "\t=1"]


def test_text_never_becomes_a_formula_in_csv(tmp_path):
    write_table(tmp_path / "a.csv", [FORMULAS, [Decimal("-1.50"), -2, None, "007"]])
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file)) == [["'" + text for text in FORMULAS], ["-1.50", "-2", "", "007"]]


def test_text_never_becomes_a_formula_in_a_workbook(tmp_path):
    write_table(tmp_path / "a.xlsx", [[*FORMULAS, "007", Decimal("-1.5")]])
    row = load_workbook(tmp_path / "a.xlsx").active[1]
    assert [cell.value for cell in row] == [*FORMULAS, "007", -1.5]
    assert [cell.data_type for cell in row] == ["s"] * 7 + ["n"]


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".xlsx"])
def test_what_is_written_reads_back(tmp_path, suffix):
    chance = random.Random(1)
    pieces = ["=", "-", "'", '"', ",", ";", "\n", " ", "é", "王", "0", "1.5", "@", ', "']
    rows = [("id", "a", "b")]
    rows += [
        tuple("".join(chance.choices(pieces, k=3)).lstrip(" ") + "x" for _ in range(3)) for _ in range(200)
    ]
    write_table(path := tmp_path / f"a{suffix}", rows)
    assert [row.cells for row in read_table(path, rate=lambda cells: "id" in cells).rows] == rows
