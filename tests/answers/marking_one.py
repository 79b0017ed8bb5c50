"""Marks one typed answer, for the tests of every type."""

from decimal import Decimal

from grader.answers import Key, Option, checked
from grader.marking import mark_question, parse_rubric
from grader.problems.instance import Part

KINDS = (
    Option("double-crank", "Double crank"),
    Option("crank-rocker", "Crank-rocker (the input turns fully)"),
    Option("rocker-crank", "Rocker-crank (the output turns fully)"),
    Option("right", "A structure, which cannot move"),
    Option("sum", r"$s + l \le p + q$"),
)
PAIRS = (
    Option("revolute", "Revolute"),
    Option("cam", "Cam"),
    Option("screw", "Screw"),
    Option("ball", "Ball"),
)
THINGS = (Option("hinge", "Door hinge"), Option("valve", "Valve lifter"), Option("jack", "Car jack"))
KEYS = [
    Key("number", 1.70995),
    Key("number", 450, "mm"),
    Key("number", 132.844, "deg", period=360),
    Key("number", 31.416, "rad/s"),
    Key("integer", -1),
    Key("range", [[0, 200], [400, 600]], "mm"),
    Key("choice", "crank-rocker", options=KINDS),
    Key("multi", ["crank-rocker", "right"], options=KINDS),
    Key("set", [3, 4, 6]),
    Key("groups", [[3, 4], [5, 6]]),
    Key("matching", {"hinge": "revolute", "valve": "cam", "jack": "screw"}, options=PAIRS, items=THINGS),
]


def mark(key, text, rubric="format: 1", decimal="auto"):
    """The mark out of one point, under a rubric given as YAML."""
    policy = parse_rubric(rubric)
    return mark_question([Part("a", "", checked(key), Decimal(1))], [text], policy, policy.rules(decimal))[0]
