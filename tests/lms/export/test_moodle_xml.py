"""What Moodle is given."""

import base64
import html
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest


def test_a_number_is_right_within_its_tolerance_and_no_further(lms):
    (variants,) = lms.export(["every-type.yaml"], variants=8)
    for question, (key,) in zip(variants, lms.sheets(), strict=True):
        tenth, box = key["given"]["a"] / 10, question.gaps[0]
        shares = [box.match(repr(tenth * times))[0] for times in (0.9899, 0.99, 1, 1.01, 1.0101)]
        assert shares == [0, 1, 1, 1, 0]


@pytest.mark.parametrize("answer", ["1 / 3", "0 - 2 / 7e9", "1e15 / 7", "0", "2.5"])
@pytest.mark.parametrize("relative", [0, 1e-9, 0.05])
def test_the_key_lies_inside_even_an_awkward_tolerance(lms, answer, relative):
    Path("x.yaml").write_text(
        f"{{title: X, text: X, parts: {{x: {{ask: X, type: number, answer: '{answer}', "
        f"tolerance: {{relative: {relative}}}}}}}}}"
    )
    ((question,),) = lms.export(["x.yaml"], variants=1)
    key = lms.sheets()[0][0]["parts"]["x"]["answer"]
    centre, allowed = map(float, question.gaps[0].answers[0][1].split(":"))
    assert abs(key - centre) <= allowed + abs(key) * 1e-15
    assert allowed <= abs(key) * (relative * 1.001 + 1e-13)


def test_a_direction_may_be_a_turn_away_and_a_known_mistake_earns_its_credit(lms):
    ((question,),) = lms.export(["every-type.yaml"], variants=1)
    a = lms.sheets()[0][0]["given"]["a"]
    assert [question.gaps[2].match(str(angle))[0] for angle in (360 - a, -a, 720 - a, a)] == [1, 1, 1, 0]
    share, feedback = question.gaps[0].match(str(a / 5))
    assert share == 0.25
    assert "<mfrac>" in feedback and "<i>" not in feedback
    assert html.unescape(feedback).startswith("Twice ~ too #much} <i>R&D</i>")


def test_the_rubric_reaches_moodle(lms):
    Path("own.yaml").write_text(
        "{outer_band: {times: 3, credit: 0.5}, mistakes: {known: false, sign: 0.2},"
        " negative_marks: {choice: 0.25}}"
    )
    (number,), (choice,) = lms.export(["every-type.yaml", "parity.yaml"], variants=1, rubric="own.yaml")
    tenth = lms.sheets()[0][0]["given"]["a"] / 10
    assert [number.gaps[0].match(str(tenth * times))[0] for times in (1.02, 1.04, -1, 2)] == [0.5, 0, 0.2, 0]
    assert sorted(share for share, _, _ in choice.gaps[0].answers) == [-0.25, -0.25, 1]


def test_weights_are_the_points_or_whole_numbers_in_their_proportions(lms):
    plain, scaled = lms.export(["sum.yaml", {"template": "sum.yaml", "points": 1.5}], variants=1)
    assert [gap.weight for gap in plain[0].gaps] == [gap.weight for gap in scaled[0].gaps] == [1, 2]
    assert scaled[0].node.findtext("defaultgrade") == "1.5"
    assert "set the marks in the quiz: 3, 1.5." in lms.notices


def test_nothing_that_a_student_sees_tells_how_many_intervals_there_are(lms):
    (variants,) = lms.export(["every-type.yaml"], variants=12)
    keys = [questions[0]["parts"]["stretch"]["answer"] for questions in lms.sheets()]
    assert {len(key) for key in keys} == {0, 1, 2, 3}
    for question, key in zip(variants, keys, strict=True):
        boxes = question.gaps[4:10]
        ends = [str(end) for piece in key for end in piece]
        assert len(question.gaps) == 21
        assert [box.right for box in boxes] == ends + ["none"] * (6 - len(ends))
        assert {max(len(text.split(":")[0]) for _, text, _ in box.answers) for box in boxes} == {15}
        assert sum(box.weight for box in boxes) == 2 * question.gaps[0].weight


def test_ticking_everything_earns_nothing(lms):
    (variants,) = lms.export(["every-type.yaml"], variants=12)
    for question in variants:
        shares = [share for share, _, _ in question.gaps[15].answers]
        assert sum(share for share in shares if share > 0) == pytest.approx(1, abs=1e-6)
        assert sum(shares[:-1]) < 1e-6


def test_an_authors_text_stays_text(lms):
    ((question,),) = lms.export(["every-type.yaml"], variants=1, title="A/B <i>\x07")
    assert "<script>alert(1)</script>, {1:NUMERICAL:=5}, {#1}, \\(x\\), $$y$$" in " ".join(
        question.text.split()
    )
    assert not re.search(r"<script|\{#1|\\\(|\$\$|@@|\(h\)", question.html)
    choice = next(gap for gap in question.gaps if gap.kind == "MULTICHOICE_V")
    options = [html.unescape(text).replace("\u2060", "")[4:] for _, text, _ in choice.answers]
    assert {"Odd ~ #1} ; part 2: (A) <b>x</b> &", "%50%Neither \\"} < set(options)
    category = ElementTree.parse("out/moodle.xml").findtext("question/category/text")
    assert category.count("/") == 3 and "<" not in category


def test_figures_and_the_worked_solution_are_in_the_file(lms):
    ((question,),) = lms.export(["quick-return/slotted-lever"], variants=1)
    name, description = re.search(r'src="@@PLUGINFILE@@/(.*?)" alt="(.*?)"', question.html).groups()
    drawn = base64.b64decode(question.node.findtext(f"questiontext/file[@name='{name}']"))
    key = lms.sheets()[0][0]
    assert drawn.decode() == key["figure"] and "lever" in description
    worked = question.node.findtext("generalfeedback/text")
    assert "<mfrac>" in worked and key["parts"]["time_ratio"]["typed"] in worked


def test_a_written_question_is_an_essay_and_a_written_part_scores_nothing_by_itself(lms):
    (essay,), (mixed,) = lms.export(["essay.yaml", "mixed.yaml"], variants=1)
    assert essay.node.get("type") == "essay"
    assert "one degree of freedom" in essay.node.findtext("graderinfo/text")
    assert mixed.gaps[2].match("Because.") == (0, "Your instructor marks this part.")
    assert "Question 2: a written part" in lms.notices


@pytest.mark.parametrize("seed", "abcde")
def test_no_template_is_in_two_categories(lms, seed):
    for name in "abcde":
        Path(f"{name}.yaml").write_text(Path("parity.yaml").read_text())
    picks = [
        {"pick": 2, "from": [f"{name}.yaml" for name in "abcde"]},
        {"pick": 2, "from": ["a.yaml", "b.yaml", "c.yaml"]},
    ]
    lms.export(picks, variants=3, seed=seed, shuffle=True)
    slots = [{question["template"] for question in slot} for slot in zip(*lms.sheets(), strict=True)]
    assert sum(map(len, slots)) == len(set().union(*slots)) == 5
    assert slots[2] | slots[3] <= {"a.yaml", "b.yaml", "c.yaml"}


def test_a_repeat_that_cannot_be_avoided_is_said(lms):
    pick = {"pick": 2, "from": ["sum.yaml", "parity.yaml"]}
    lms.export([pick, pick], variants=1)
    templates = [question["template"] for question in lms.sheets()[0]]
    assert templates[0] != templates[1] and templates[2] != templates[3]
    assert "in more than one question" in lms.notices
