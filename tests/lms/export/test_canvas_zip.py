"""What Canvas is given, and marking its student analysis."""

import re
import zipfile
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest


def test_each_part_is_a_group_of_whole_problems_with_the_key_in_range(lms):
    groups = lms.export(["quick-return/slotted-lever"], "canvas", variants=2)
    assert [section.findtext(".//selection_number") for section in lms.sections] == ["1"] * 3
    for variant, (key,) in enumerate(lms.sheets()):
        for group, section, part in zip(groups, lms.sections, key["parts"].values(), strict=True):
            assert group[variant].ranges == [
                pytest.approx((part["answer"] * 0.99, part["answer"] * 1.01), 1e-5)
            ]
            assert float(section.findtext(".//points_per_item")) == part["points"]
            assert f"{key['given']['crank']} mm" in group[variant].text
    assert "Questions 1 to 3: a Canvas question takes one answer" in lms.notices
    with zipfile.ZipFile("out/canvas.zip") as archive:
        listed = {
            file.get("href")
            for file in ElementTree.parse(archive.open("imsmanifest.xml")).iterfind(".//{*}file")
        }
        assert listed | {"imsmanifest.xml"} == set(archive.namelist())
    assert (
        unquote(re.search('src="(.*?)"', groups[0][0].html)[1]).removeprefix("$IMS-CC-FILEBASE$/") in listed
    )


@pytest.mark.parametrize("rubric", ["standard", "own.yaml"])
def test_canvass_right_answers_earn_full_marks_from_any_mix_of_variants(lms, rubric):
    Path("own.yaml").write_text("units: {required: true}")
    groups = lms.export(["every-type.yaml", "mixed.yaml"], "canvas", variants=6, rubric=rubric)
    dealt = [[group[(start + n) % 6] for n, group in enumerate(groups)] for start in range(6)]
    attempts = [(f"s{n}", {item: item.right for item in items}) for n, items in enumerate(dealt)]
    ran = lms.grade(lms.canvas_download(groups, *attempts))
    assert ran.totals == {f"s{n}": 15 for n in range(6)}
    assert ran.parts_of("s0")["14"] == {
        "verdict": "pending",
        "points": 0,
        "feedback": "",
        "typed": "It moves, freely.",
    }
    assert (
        Path("out/grades.csv")
        .read_text("utf-8-sig")
        .splitlines()[0]
        .endswith("status," + ",".join(map(str, range(1, 15))))
    )


def test_a_tiny_number_is_asked_for_in_smaller_units(lms):
    _, (small,), _ = lms.export(["mixed.yaml"], "canvas", variants=1)
    ((low, high),) = small.ranges
    assert "10<sup>−6</sup> m" in small.html
    assert low < round(lms.sheets()[0][0]["given"]["n"] / 3, 4) < high


def test_a_pick_of_unlike_templates_asks_one_part_for_all_the_points(lms):
    (group,) = lms.export([{"pick": 1, "from": ["sum.yaml", "parity.yaml"], "points": 2}], "canvas")
    attempts = [(f"s{n}", {item: item.right}) for n, item in enumerate(group)]
    assert set(lms.grade(lms.canvas_download([group], *attempts)).totals.values()) == {2}
    assert sum("Answer only this" in item.text for item in group) == 1
    assert "one part for all points" in lms.notices


def test_a_corrected_template_reaches_parts_that_were_asked_alone(lms):
    groups = lms.export(["sum.yaml"], "canvas")
    first, second = groups[0][0], groups[1][2]
    typed = {first: first.right, second: str(float(second.right) + 1)}
    assert lms.grade(lms.canvas_download(groups, ("one", typed))).totals == {"one": 1}
    Path("new.yaml").write_text(Path("sum.yaml").read_text().replace("2 * (a + b)", "2 * (a + b) + 1"))
    assert lms.run("regrade", "out", "--template", "sum.yaml=new.yaml", "--json").totals == {"one": 3}


def test_an_unanswered_question_is_blank(lms):
    groups = lms.export(["sum.yaml"], "canvas")
    ran = lms.grade(
        lms.canvas_download(groups, ("one", {groups[0][1]: groups[0][1].right, groups[1][0]: ""}))
    )
    assert [part["verdict"] for part in ran.parts_of("one").values()] == ["correct", "blank"]
