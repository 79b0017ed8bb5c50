"""The PDFs of an exam folder. Each function returns notices for the instructor, such as a font to install."""

from pathlib import Path
from typing import TYPE_CHECKING

from grader.base.workers import Progress, no_progress
from grader.documents.settings import PrintSettings

if TYPE_CHECKING:
    from grader.exams.folder import ExamFolder

KEY = Path("instructor", "key.pdf")


def print_sheets(
    folder: "ExamFolder", jobs: int | None = None, progress: Progress = no_progress
) -> list[str]:
    """Writes each missing sheet, `print.pdf` and the key. An issued sheet is never changed."""
    from grader.documents.class_set import Places, print_class

    places = Places(folder.path / "sheets", folder.path / "print.pdf", folder.path / KEY)
    current = folder.sheet_ids()  # once, since another command may add or replace a sheet meanwhile
    return print_class(lambda: map(folder.sheet, current), print_settings(folder), places, jobs, progress)


def print_solutions(
    folder: "ExamFolder", jobs: int | None = None, progress: Progress = no_progress
) -> list[str]:
    """Writes the worked solutions to every sheet."""
    from grader.documents.class_set import print_worked

    sheets = ((sheet, None) for sheet in folder.sheets())
    total, place = len(folder.sheet_ids()), folder.path / "instructor" / "solutions"
    return print_worked(sheets, total, print_settings(folder), place, "Printing solutions", jobs, progress)


def print_feedback(
    folder: "ExamFolder", jobs: int | None = None, progress: Progress = no_progress
) -> list[str]:
    """Writes feedback for every student who submitted, and removes that of the others."""
    from grader.documents.class_set import print_worked
    from grader.documents.worked import Outcome

    sheets = (
        (
            folder.sheet(result.sheet_id),
            Outcome(dict(result.answers), dict(result.marks), result.points, result.out_of, result.grade),
        )
        for result in folder.results()
    )
    total, place = sum(1 for _ in folder.results()), folder.path / "feedback"
    settings, stems = print_settings(folder), folder.file_stems()
    return print_worked(sheets, total, settings, place, "Printing feedback", jobs, progress, stems)


def print_settings(folder: "ExamFolder") -> PrintSettings:
    exam = folder.exam
    return PrintSettings(
        title=exam.title,
        rules=folder.rules,
        course=exam.course,
        date=exam.date,
        duration=exam.duration,
        instructions=exam.instructions,
        marking=folder.rubric.summary,
        marking_without_follow=folder.rubric.summary_without_follow,
        paper=exam.paper,
        address=exam.address,
        own_pages=folder.own_pages,
    )
