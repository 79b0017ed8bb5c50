import subprocess
import sys

import pytest

LEVER = ("solve", "quick-return/slotted-lever", "--json", "--set", "centres=300", "--set", "crank=120")


def marks(run, **answers):
    ran = run(*LEVER, *(word for part, text in answers.items() for word in ("--answer", f"{part}={text}")))
    return [ran.json["parts"][part]["mark"] for part in answers]


def test_a_slip_in_the_angle_is_carried_forward(run_grader):
    angle, ratio = marks(run_grader, return_angle="140", time_ratio="1.571")
    assert (angle["verdict"], ratio["verdict"], ratio["points"]) == ("wrong", "follow-through", 2)


def test_an_implausible_angle_buys_nothing(run_grader):
    assert [mark["points"] for mark in marks(run_grader, return_angle="180", time_ratio="1")] == [0, 0]


def test_an_inverted_ratio_is_named(run_grader):
    assert "inverted" in marks(run_grader, time_ratio="0.585")[0]["feedback"]


def test_the_ratio_printed_in_course_notes_is_accepted(run_grader):
    assert marks(run_grader, time_ratio="1.72")[0]["verdict"] == "correct"


def test_set_may_leave_the_range_but_not_make_an_impossible_mechanism(run_grader):
    solved = run_grader(*LEVER[:3], "--set", "centres=3", "--set", "crank=2.7", "--set", "lever=10").json
    assert solved["parts"]["stroke"]["answer"] == pytest.approx(18)
    assert "Whitworth" in run_grader(*LEVER[:3], "--set", "centres=100", "--set", "crank=200", status=1).err


def test_unknown_names_get_the_nearest(run_grader):
    assert "'lever'" in run_grader(*LEVER, "--set", "levers=1", status=1).err
    assert "'stroke'" in run_grader(*LEVER, "--answer", "strok=1", status=1).err
    assert "grashof/classify" in run_grader("solve", "grashof/clasify", status=1).err


def test_a_seed_repeats_the_problem(run_grader):
    first, second, other = (run_grader("solve", "mobility/planar", "--seed", seed).out for seed in "aab")
    assert first == second != other


def test_list_filters(run_grader):
    everything = run_grader("list", "--json").json
    chosen = run_grader(
        "list", "--topic", "grashof", "--difficulty", "easy", "--max-minutes", 3, "--json"
    ).json
    assert "grashof/classify" in [one["id"] for one in chosen]
    assert chosen == [
        one
        for one in everything
        if (one["topic"], one["difficulty"]) == ("grashof", "easy") and one["minutes"] <= 3
    ]


@pytest.mark.parametrize(
    ("arguments", "unused"),
    [
        (["--help"], ["pydantic", "jinja2", "yaml", "numpy", "weasyprint", "flask"]),
        (["list"], ["pydantic", "jinja2", "numpy", "weasyprint", "flask"]),
        (["solve", "quick-return/whitworth", "--answer", "stroke=20 cm"], ["weasyprint", "pint", "networkx"]),
    ],
)
def test_quick_commands_load_no_slow_library(arguments, unused):
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "grader", *arguments], capture_output=True, text=True
    )
    loaded = {line.rpartition("|")[2].strip() for line in ran.stderr.splitlines()}
    assert ran.returncode == 0 and "typer" in loaded
    assert not loaded & {*unused}


@pytest.mark.parametrize(
    ("answers", "verdict"),
    [
        (["return_angle=120", "centres=60", "lever=120"], "follow-through"),
        (["return_angle=120", "lever=120"], "follow-through"),
        (["return_angle=133.3", "centres=60", "lever=120"], "follow-through"),
        (["return_angle=133.3", "lever=120"], "wrong"),
        (["lever=120"], "wrong"),
    ],
)
def test_a_blank_stops_follow_through_only_where_it_is_needed(run_grader, answers, verdict):
    """A crank of 30 and a stroke of 120: an angle of 120° means centres of 60 and a lever of 120."""
    flags = [f"--set={given}" for given in ("crank=30", "time_ratio=1.7", "stroke=120")]
    flags += [f"--answer={answer}" for answer in answers]
    ran = run_grader("solve", "quick-return/slotted-lever-design", "--json", *flags)
    assert ran.json["parts"]["lever"]["mark"]["verdict"] == verdict


def test_a_blank_count_buys_no_mobility(run_grader):
    solve = ("solve", "mobility/planar", "--seed", "1", "--json")
    links, lower, higher, mobility = (part["answer"] for part in run_grader(*solve).json["parts"].values())
    answers = [f"links={links - 1}", f"lower_pairs={lower}", f"mobility={mobility - 3}"]
    for more, verdict in (([], "wrong"), ([f"higher_pairs={higher}"], "follow-through")):
        ran = run_grader(*solve, *(f"--answer={answer}" for answer in answers + more))
        assert ran.json["parts"]["mobility"]["mark"]["verdict"] == verdict


def test_options_with_a_natural_order_can_keep_it(run_grader):
    for seed in range(5):
        [part] = run_grader("solve", "concepts/pair-class", "--seed", seed, "--json").json["parts"].values()
        assert list(part["options"].values()) == [f"Class {name}" for name in ("I", "II", "III", "IV", "V")]


@pytest.mark.parametrize("command", ["solve", "analyse", "key", "grade", "report"])
def test_input_that_stops_the_job_still_gives_one_json_document(run_grader, command):
    ran = run_grader(command, "missing.yaml", "--json", status=1)
    (problem,) = ran.json["problems"]
    assert "missing.yaml" in problem and problem in ran.err
    assert run_grader(command, "missing.yaml", status=1).out == ""
