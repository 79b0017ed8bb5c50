"""From files of answers to marks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grader.api.cautions import cautions, named, on_dropped_rows
from grader.api.exam_tables import is_grades_table, write_grades
from grader.api.keys import mark_json
from grader.api.outcome import PathName
from grader.base.errors import GraderError
from grader.base.wording import counted
from grader.base.workers import Progress, no_progress
from grader.exams import recording
from grader.exams.folder import ExamFolder
from grader.exams.log import TOTAL, Change, Standing
from grader.exams.matching import match_submissions
from grader.exams.results import Result
from grader.exams.sources import source_of
from grader.lms.options import ReadOptions
from grader.marking import json_points


@dataclass(frozen=True)
class Grades:
    """The marks of everyone who has any, and what the command that gave them has to say."""

    students: tuple[Result, ...]
    problems: tuple[str, ...] = ()
    notices: tuple[str, ...] = ()
    changes: tuple[Change, ...] = ()  # to marks that had been given before

    def as_json(self) -> dict[str, Any]:
        return {
            "students": [_result_json(result) for result in self.students],
            "problems": list(self.problems),
            "notices": list(self.notices),
            "changes": [_change_json(change) for change in self.changes if change.label != TOTAL],
        }


def grade(
    folder: PathName,
    *files: PathName,
    replace: bool = False,
    columns: Mapping[str, str] | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> Grades:
    """Stores and marks the answers in the files, and writes grades.csv. With no file, the marks so far."""
    exam, options = ExamFolder(Path(folder)), ReadOptions(columns or {}, encoding, sheet)
    problems: list[str] = []
    notices: list[str] = []
    changes: list[Change] = []
    for path in map(Path, files):
        from grader.lms.attempts import by_student_oldest_first
        from grader.lms.reading import read_responses

        try:
            _refuse_own_files(exam, path)
            responses = read_responses(path, exam.labels(), options)
        except GraderError as error:
            problems.append(str(error))
            continue
        with exam.store.writing():
            if exam.exported_for:
                from grader.lms.export.round_trip import match_quiz

                matched = match_quiz(exam, str(path), responses.submissions)
            else:
                matched = match_submissions(exam, responses.submissions, replace)
            source, entries = source_of(exam, path), by_student_oldest_first(matched.entries)
            recorded = recording.record(exam, source, entries, replace, jobs, progress)
            said = [*cautions(exam, recorded), *on_dropped_rows(exam, source, entries)]
        problems += [*responses.problems, *matched.problems]
        notices += [*responses.notices, *matched.notices, _summary(path, recorded, bool(matched.entries))]
        notices += [f"{path}: {caution}" for caution in said]
        changes += recorded.changes
    return marks_so_far(exam, problems, notices, changes)


def withdraw(folder: PathName, number: int, *, undo: bool = False) -> Grades:
    """Stops the answers of one import from counting; they stay in the store."""
    exam = ExamFolder(Path(folder))
    changes, notices = recording.withdraw(exam, number, undo), []
    if not undo and (others := recording.repeating(exam, number)):
        notices.append(f"Rows that are also in import {named([*map(str, others)])} still count.")
    return marks_so_far(exam, notices=notices, changes=changes)


def marks_so_far(
    exam: ExamFolder,
    problems: Sequence[str] = (),
    notices: Sequence[str] = (),
    changes: Sequence[Change] = (),
) -> Grades:
    """Also writes grades.csv, under the store's lock, so that of two commands the later marks stay in it."""
    with exam.store.writing():
        results = tuple(exam.results())
        try:
            write_grades(exam, results)
        except GraderError as error:
            problems = [*problems, f"{error} The answers and marks are stored."]
    if changes:
        notices = [*notices, *outdated(exam)]
    return Grades(results, tuple(problems), tuple(notices), tuple(changes))


def outdated(exam: ExamFolder, names: Sequence[str] = ("feedback", "report.html")) -> list[str]:
    stale = [name for name in names if (exam.path / name).exists()]
    return [f"Made before this change, so make them again: {', '.join(stale)}."] if stale else []


def _refuse_own_files(exam: ExamFolder, path: Path) -> None:
    """Points would pass for answers."""
    if path.is_dir() and exam.path.resolve().is_relative_to(path.resolve()):
        raise GraderError("this folder holds the exam itself", "Name only the files of answers.", str(path))
    if is_grades_table(path):
        remedy = "To change marks with it, use 'grader override --table'."
        raise GraderError("this is a table of grades, not of answers", remedy, str(path))


def _summary(path: Path, recorded: recording.Recorded, had_answers: bool) -> str:
    if not recorded.new:
        stored = "its answers were stored before. To make them count over later ones, add --replace"
        return f"{path}: nothing new; {stored if had_answers else 'no answers in it could be marked'}."
    count = len(recorded.new)
    return f"{path}: stored new answers of {counted(count, 'student')} as import {recorded.import_id}."


def _result_json(result: Result) -> dict[str, Any]:
    return {
        "student": result.student.id,
        "name": result.student.name,
        "points": json_points(result.points),
        "out_of": json_points(result.out_of),
        "complete": result.complete,
        "grade": result.grade,
        "parts": {
            label: {**mark_json(mark), "typed": result.answers.get(label, "")}
            for label, mark in result.marks.items()
        },
    }


def _change_json(change: Change) -> dict[str, Any]:
    def standing(found: Standing | None) -> dict[str, Any] | None:
        return found and {"verdict": found.verdict, "points": json_points(found.points)}

    return {
        "student": change.student,
        "label": change.label,
        "before": standing(change.before),
        "after": standing(change.after),
    }
