"""Rubrics, follow-through and named mistakes."""

from typing import TYPE_CHECKING, Any

from grader.marking.marks import Mark, Verdict
from grader.marking.points import format_points, json_points
from grader.marking.questions import mark_question
from grader.marking.rubric_files import parse_rubric, rubric_text

if TYPE_CHECKING:
    from grader.marking.rubric import Rubric

__all__ = [
    "Mark",
    "Rubric",
    "Verdict",
    "format_points",
    "json_points",
    "mark_question",
    "parse_rubric",
    "rubric_text",
]


def __getattr__(name: str) -> Any:
    if name != "Rubric":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from grader.marking.rubric import Rubric  # brings in Pydantic

    return Rubric
