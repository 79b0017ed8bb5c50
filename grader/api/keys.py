"""Sheets and their keys as JSON."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from grader.answers import Rules, typed
from grader.api.outcome import PathName
from grader.marking import json_points
from grader.marking.marks import Mark
from grader.problems.instance import Instance, Part
from grader.problems.markup import to_plain


def key(folder: PathName) -> Iterator[dict[str, Any]]:
    """The `sheets` of `grader key --json`, one at a time."""
    from grader.exams.folder import ExamFolder

    exam = ExamFolder(Path(folder))
    rules = exam.rules

    def sheets() -> Iterator[dict[str, Any]]:
        for sheet in exam.sheets():
            questions = [instance_json(question.instance, rules) for question in sheet.questions]
            for question, data in zip(sheet.questions, questions, strict=True):
                for label, part in question.labelled_parts:
                    data["parts"][part.name]["column"] = label
            pdf = f"sheets/{sheet.file_stem}.pdf"
            yield {
                "student": sheet.student.id,
                "name": sheet.student.name,
                "code": sheet.code,
                "pdf": pdf if (exam.path / pdf).is_file() else None,
                "questions": questions,
            }

    return sheets()


def instance_json(instance: Instance, rules: Rules) -> dict[str, Any]:
    return {
        "template": instance.template,
        "given": dict(instance.given),
        "text": instance.text,
        "parts": {part.name: _part_json(part, rules) for part in instance.parts},
        "solution": instance.solution,
        "mechanism": instance.mechanism,
        "figure": instance.figure and instance.figure.svg,
    }


def mark_json(mark: Mark) -> dict[str, Any]:
    data = {"verdict": mark.verdict, "points": json_points(mark.points), "feedback": mark.feedback}
    return data if mark.override is None else {**data, "override": mark.override}


def _part_json(part: Part, rules: Rules) -> dict[str, Any]:
    own = part.key
    data = {
        "ask": part.ask,
        "type": own.type,
        "unit": own.unit,
        "points": json_points(part.points),
        "answer": own.value,
        "typed": to_plain(own.value) if own.type == "written" else typed(own, rules),
    }
    for name, choices in (("options", own.options), ("items", own.items)):
        if choices:
            data[name] = {choice.key: choice.text for choice in choices}
    return data
