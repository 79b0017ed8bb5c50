"""Own templates as people save them, and checked as exams use them."""

from pathlib import Path

import pytest

SUM = """\
title: Sum
given: {a: {from: 1, to: 900}}
text: Café {{ a }}
parts: {p: {ask: Twice, type: integer, answer: 2 * a}}
"""
COUNT = """\
title: Count
given: {m: {random: {}}}
text: Count.
figure: m
parts: {p: {ask: Links, type: integer, answer: m.link_count}}
"""
TRIANGLE = str({"joints": [{"kind": "revolute", "links": pair} for pair in ([1, 2], [2, 3], [3, 1])]})


def test_solve_says_when_the_encoding_was_guessed(run_grader):
    Path("t.yaml").write_bytes(SUM.encode("cp1252"))
    ran = run_grader("solve", "t.yaml", "--json")
    assert "not UTF-8" in ran.err and ran.json["text"].startswith("Café")


@pytest.mark.parametrize("form", ["```yaml\n{}```\n", "\n~~~\n{}~~~", '````yaml title="t"\r\n{}````\r\n\r\n'])
def test_a_file_in_a_markdown_fence_reads_like_a_clean_one(run_grader, form):
    Path("t.yaml").write_text(form.format(SUM), encoding="utf-8")
    assert run_grader("solve", "t.yaml", "--set", "a=4", "--json").json["parts"]["p"]["answer"] == 8


def test_a_fenced_file_keeps_its_line_numbers_and_words_around_it_are_named(run_grader):
    Path("t.yaml").write_text(f"```\n{SUM}colour: red\n```\n", encoding="utf-8")
    assert "line 6: unknown setting" in run_grader("solve", "t.yaml", status=1).err
    Path("t.yaml").write_text(f"Here it is:\n\n```\n{SUM}```\n", encoding="utf-8")
    assert "Markdown" in run_grader("solve", "t.yaml", status=1).err


@pytest.mark.parametrize("text", ["", "[", "1,5"])
def test_a_set_value_that_is_no_number_is_shown_as_typed(run_grader, text):
    Path("t.yaml").write_text(SUM, encoding="utf-8")
    assert f"cannot be '{text}'" in run_grader("solve", "t.yaml", "--set", f"a={text}", status=1).err


@pytest.mark.parametrize(("place", "said"), [(".", "is a folder"), ("file/a.svg", "its folder is a file")])
def test_a_place_that_cannot_hold_a_file_is_named(run_grader, place, said):
    Path("file").touch()
    assert said in run_grader("solve", "quick-return/slotted-lever", "--figure", place, status=1).err


@pytest.mark.parametrize("given", [TRIANGLE, "triangle.yaml"])
@pytest.mark.parametrize(("links", "faults"), [(3, []), (4, ["example"])])
def test_an_example_may_give_a_mechanism(run_grader, given, links, faults):
    Path("triangle.yaml").write_text(TRIANGLE)
    Path("t.yaml").write_text(f"{COUNT}examples: [{{given: {{m: {given}}}, expect: {{p: {links}}}}}]\n")
    ran = run_grader("check", "t.yaml", "--draws", 8, "--json", status=len(faults))
    assert [fault["check"] for fault in ran.json["templates"][0]["faults"]] == faults


def test_check_finds_a_fault_that_only_an_exams_difficulty_brings_out(run_grader):
    Path("t.yaml").write_text(f"{COUNT}solution: '{{{{ sqrt(9 - m.link_count) }}}}'\n")
    command = run_grader("check", "t.yaml", "--draws", 40, status=1).out.split("grader ")[1].split("\n")[0]
    assert command.endswith("--difficulty hard")
    assert "line 6" in run_grader(*command.split(), status=1).err


def test_generate_says_when_the_exam_files_encoding_was_guessed(run_grader):
    Path("e.yaml").write_bytes("title: Contrôle\nquestions: [grashof/classify]\n".encode("cp1252"))
    assert (
        "e.yaml: this is not UTF-8"
        in run_grader("generate", "e.yaml", "--count", 1, "--out", "o", "--no-pdf").err
    )


def test_a_difficulty_that_the_conditions_rule_out_gives_way_to_the_next(run_grader):
    Path("t.yaml").write_text(COUNT.replace("{}", "{links: [4, 6]}") + "require: m.link_count != 5\n")
    for seed in range(3):
        ran = run_grader("solve", "t.yaml", "--difficulty", "medium", "--seed", seed, "--json")
        assert ran.json["parts"]["p"]["answer"] == 4
