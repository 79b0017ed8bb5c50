"""What the bank as a whole promises: its size, its notations, its follow-through and the example exams."""

import pytest

import grader
from grader.base.resources import EXAMPLES

LISTED = [template for template in grader.list_templates() if template["topic"] != "concepts"]
COMPUTED = [template["id"] for template in LISTED if template["topic"] != "written"]
WRITTEN = [template["id"] for template in LISTED if template["topic"] == "written"]


def marks(template, given, **answers):
    return grader.solve(template, seed="1", given=given, answers=answers).marks


def test_the_bank_is_large_enough_and_has_every_topic():
    assert len(COMPUTED) >= 42 and len(WRITTEN) >= 8
    topics = {
        "structure",
        "mobility",
        "spatial",
        "grashof",
        "inversions",
        "quick-return",
        "assur",
        "synthesis",
    }
    assert {name.split("/")[0] for name in COMPUTED} == topics
    assert {template["difficulty"] for template in LISTED} == {"easy", "medium", "hard"}


@pytest.mark.parametrize("template", COMPUTED)
def test_a_notation_changes_only_the_count_and_numbering_of_links(template):
    usual, moving = (
        grader.solve(template, seed="1", notation=n).instance for n in ("default", "artobolevsky")
    )
    assert usual.solution
    for part, other in zip(usual.parts, moving.parts, strict=True):
        if "including the frame" in part.ask and part.key.type == "integer":
            assert "not counting the frame" in other.ask and other.key.value == part.key.value - 1
        elif part.key.type == "groups":
            assert other.key.value == [[link - 1 for link in group] for group in part.key.value]
        elif part.key.type == "set":
            assert len(other.key.value) == len(part.key.value)
        else:
            assert other.key.value == part.key.value
    printed = " ".join([moving.text, moving.solution, *(part.ask for part in moving.parts)])
    assert not any(symbol in printed for symbol in ("$F", "$h", "(n - 1)"))


@pytest.mark.parametrize("template", WRITTEN)
def test_a_written_question_has_a_model_answer_and_a_scheme_and_awaits_marking(template):
    (part,) = grader.solve(template, seed="1").instance.parts
    assert len(part.key.value) > 60 and len(part.scheme) >= 2
    assert marks(template, {}, **{part.name: "Some words."})[part.name].verdict == "pending"


@pytest.mark.parametrize(
    "case",
    ["parallel-cranks", "wedges", "trammel-with-crank", "rolling-discs", "roller-follower", "rod-in-blocks"],
)
def test_each_case_where_the_formula_misleads_is_drawn(case):
    instance = grader.solve("mobility/formula-against-truth", seed="1", given={"case": case}).instance
    key = {part.name: part.key.value for part in instance.parts}
    assert instance.figure and not instance.figure.faults and key["formula"] != key["useful"]


@pytest.mark.parametrize(
    ("template", "given", "part", "answer", "named"),
    [
        ("inversions/scotch-yoke", {"crank": 50, "rpm": 300}, "top_speed", "15", "rpm as if it were rad/s"),
        ("inversions/oldham", {"offset": 20, "rpm": 600}, "sliding_speed", "12", "rpm as if it were rad/s"),
        ("inversions/trammel", {"bar": 140, "ap": 60}, "level", "60", "other semi-axis"),
        ("mobility/window-lifter", {"change": "as-drawn"}, "mobility", "0", "two constraints"),
        ("mobility/redundant-links", {"case": "parallel-cranks"}, "real", "0", "special dimensions"),
        ("spatial/closed-loop", {"size": 4, "letters": list("RSSR")}, "useful", "2", "spin idly"),
        (
            "quick-return/offset-slider-crank",
            {"crank": 25, "rod": 175, "offset": 120},
            "stroke",
            "50",
            "no offset",
        ),
    ],
)
def test_a_known_mistake_is_named(template, given, part, answer, named):
    mark = marks(template, given, **{part: answer})[part]
    assert mark.verdict in ("wrong", "partial") and named in mark.feedback


def test_a_slip_is_carried_forward_but_a_blind_guess_is_not():
    yoke = marks("inversions/scotch-yoke", {"crank": 50, "rpm": 300}, omega="5", top_speed="0.25")
    assert (yoke["omega"].verdict, yoke["top_speed"].verdict) == ("wrong", "follow-through")
    cranks = {"case": "parallel-cranks"}
    slip = marks("mobility/redundant-links", cranks, links="4", lower_pairs="6", formula="-3")
    guess = marks("mobility/redundant-links", cranks, links="4", lower_pairs="4", formula="1")
    assert (slip["formula"].verdict, guess["formula"].verdict) == ("follow-through", "wrong")


@pytest.mark.parametrize("exam", ["quiz", "homework"])
def test_the_key_to_an_example_exam_earns_every_mark_that_needs_no_instructor(
    exam, small_exam_files, run_grader
):
    run_grader("generate", EXAMPLES / f"{exam}.yaml", "--count", 4, "--out", "out", "--no-pdf", "--seed", "s")
    rows = [
        (sheet["student"], {p["column"]: p["typed"] for q in sheet["questions"] for p in q["parts"].values()})
        for sheet in run_grader("key", "out", "--json").json["sheets"]
    ]
    students = small_exam_files.grade("answers.csv", *rows).json["students"]
    verdicts = {part["verdict"] for student in students for part in student["parts"].values()}
    assert len(students) == 4 and verdicts == ({"correct", "pending"} if exam == "homework" else {"correct"})
