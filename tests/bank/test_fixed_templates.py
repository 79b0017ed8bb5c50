"""The six fixed templates, against methods that share no code with the engine."""

from collections import Counter
from pathlib import Path

import pytest

import grader
from grader.base.resources import EXAMPLES
from tests.bank.second_methods import (
    counts,
    draws,
    formula,
    kind_by_turning,
    lever_end,
    measure,
    whitworth_ram,
)


def measured(ram):
    return pytest.approx(measure(ram), rel=1e-3)


def test_slotted_lever():
    for given, key, _ in draws("quick-return/slotted-lever"):
        assert [key["return_angle"], key["time_ratio"], key["stroke"]] == measured(lever_end(**given))
        assert given["lever"] > given["centres"] + given["crank"]


def test_the_designed_lever_does_what_was_asked():
    for given, key, _ in draws("quick-return/slotted-lever-design"):
        ram = lever_end(key["centres"], given["crank"], key["lever"])
        assert [key["return_angle"], given["time_ratio"], given["stroke"]] == measured(ram)
        assert key["lever"] > key["centres"] + given["crank"]


def test_whitworth():
    for given, key, _ in draws("quick-return/whitworth"):
        ram = whitworth_ram(**given)
        assert [key["return_angle"], key["time_ratio"], key["stroke"]] == measured(ram)


def test_classify_is_right_and_draws_its_kinds_evenly():
    kinds = Counter()
    for given, key, _ in draws("grashof/classify", 180):
        assert key["kind"] == kind_by_turning(*(given[n] for n in ("frame", "input", "coupler", "output")))
        kinds[key["kind"]] += 1
    assert len(kinds) == 6 and min(kinds.values()) >= 18


def test_frame_range():
    for given, key, _ in draws("grashof/frame-range"):
        others = [given["input"], given["coupler"], given["output"]]
        for frame in range(5, sum(others) + 50, 10):
            closes = 2 * max(frame, *others) < frame + sum(others)
            inside = [part for part, pieces in key.items() if any(low < frame < high for low, high in pieces)]
            assert inside == ([kind_by_turning(frame, *others).replace("-", "_")] if closes else [])


def test_planar_counts_are_those_of_the_drawn_mechanism():
    for _, key, solved in draws("mobility/planar", 60):
        links, lower, higher = counts(solved["mechanism"]["joints"])
        mobility = formula(links, lower, higher)
        assert key == {"links": links, "lower_pairs": lower, "higher_pairs": higher, "mobility": mobility}


def test_mobility_follows_a_slip_in_counting_but_not_a_blind_guess():
    for seed in map(str, range(20)):
        key = [part.key.value for part in grader.solve("mobility/planar", seed=seed).instance.parts]
        for (n, lower, higher), verdict in (((key[0] - 1, *key[1:3]), "follow-through"), ((4, 4, 0), None)):
            own = 3 * (n - 1) - 2 * lower - higher
            answers = {"links": n, "lower_pairs": lower, "higher_pairs": higher, "mobility": own}
            mark = grader.solve("mobility/planar", seed=seed, answers=answers).marks["mobility"]
            assert mark.verdict == (verdict or ("correct" if own == key[3] else "wrong"))


def test_for_200_students_the_key_earns_full_marks_and_wrong_values_none(small_exam_files, run_grader):
    def wrong(part):
        if part["type"] in ("choice", "multi"):
            right = part["answer"] if part["type"] == "multi" else [part["answer"]]
            return next("ABCDEFGHIJ"[i] for i, option in enumerate(part["options"]) if option not in right)
        return {"range": "5000 to 6000", "matching": ""}.get(part["type"], "98765")

    run_grader(
        "generate", EXAMPLES / "midterm.yaml", "--count", 200, "--out", "out", "--no-pdf", "--seed", "s"
    )
    sheets = run_grader("key", "out", "--json").json["sheets"]
    parts = {s["student"]: [p for q in s["questions"] for p in q["parts"].values()] for s in sheets}
    assert len({str([q["given"] for q in sheet["questions"]]) for sheet in sheets}) == 200
    for typed, share in ((lambda part: part["typed"], 1), (wrong, 0)):
        rows = [(student, {part["column"]: typed(part) for part in own}) for student, own in parts.items()]
        students = small_exam_files.grade("answers.csv", *rows).json["students"]
        assert len(students) == 200 and len({row["out_of"] for row in students}) == 1
        assert all(row["points"] == share * row["out_of"] > share - 1 for row in students)
    assert Path("out/grades.csv").is_file()
