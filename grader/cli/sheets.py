"""generate, key, reissue and feedback."""

import json
from pathlib import Path
from typing import Annotated

import typer

from grader.base.wording import counted
from grader.cli.console import finish, print_table, progress_bar, say, warn
from grader.cli.options import Columns, Encoding, Folder, Jobs, Json, StudentId, Worksheet


def generate(
    exam: Annotated[Path, typer.Argument(metavar="EXAM", help="The exam file.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The exam folder to make.")],
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A table with id and name, or an LMS's download.")
    ] = None,
    count: Annotated[int | None, typer.Option(min=1, metavar="N", help="Instead: students 1 to N.")] = None,
    seed: Annotated[
        str | None, typer.Option(metavar="TEXT", help="The same seed gives the same sheets. Keep it secret.")
    ] = None,
    no_pdf: Annotated[bool, typer.Option("--no-pdf", help="Draw the problems but print nothing.")] = False,
    column: Columns = None,
    encoding: Encoding = None,
    sheet: Worksheet = None,
    jobs: Jobs = None,
) -> None:
    """Make a different sheet for each student, and the key.

    Run it again on the same folder to finish an interrupted run or to add late students.
    It never changes a sheet that has been issued.
    """
    if (roster is None) == (count is None):
        raise typer.BadParameter("give exactly one of them", param_hint="--roster and --count")
    from grader.api import generating
    from grader.api.exam_tables import BLANK_RESPONSES
    from grader.lms.options import parse_columns

    with progress_bar() as progress:
        made = generating.generate(
            exam,
            out,
            roster=roster,
            count=count,
            seed=seed,
            pdf=not no_pdf,
            columns=parse_columns(column or ()),
            encoding=encoding,
            sheet=sheet,
            jobs=jobs,
            progress=progress,
        )
    say(f"{out} has {counted(made.count, 'sheet')}.\n")
    printed = [
        ("A sheet for each student", out / "sheets"),
        ("All sheets, to print", out / "print.pdf"),
        ("The key", out / "instructor" / "key.pdf"),
    ]
    print_table(
        [*([] if no_pdf else printed), ("A table for the answers", f"{out / BLANK_RESPONSES} or .xlsx")]
    )
    say(f"\nWhen the answers are in: grader grade {out} FILE")
    finish(made.notices, made.problems)


def key(
    folder: Folder,
    as_json: Json = False,
    solutions: Annotated[
        bool, typer.Option("--solutions", help="Write every sheet's worked solutions as PDF.")
    ] = False,
    jobs: Jobs = None,
) -> None:
    """Show the answers to every sheet."""
    from grader.api import keys

    sheets, notices = keys.key(folder), []
    if solutions:
        from grader.api.printing import print_solutions
        from grader.exams.folder import ExamFolder

        with progress_bar() as progress:
            notices = print_solutions(ExamFolder(folder), jobs, progress)
        (warn if as_json else say)(f"The worked solutions are in {folder / 'instructor' / 'solutions'}")
    if as_json:
        print('{"sheets": [', end="")  # a sheet at a time, since a large class would not fit in memory
        for index, sheet in enumerate(sheets):
            print(",\n" * bool(index) + json.dumps(sheet), end="")
        print("]}")
    elif not solutions:
        for sheet in sheets:
            say("  ".join(filter(None, [sheet["student"], sheet["name"], sheet["code"]])))
            for question in sheet["questions"]:
                parts = question["parts"].values()
                say("  " + "   ".join(f"{part['column']}: {part['typed']}" for part in parts))
    finish(notices)


def reissue(
    folder: Folder,
    student: StudentId,
    why: Annotated[str, typer.Option(metavar="TEXT", help="The reason, for the log.")] = "",
    jobs: Jobs = None,
) -> None:
    """Give one student a new sheet, and touch no other."""
    from grader.api import generating

    made = generating.reissue(folder, student, why=why, jobs=jobs)
    say(f"{student} has a new sheet, with a new code, in {made.path}")
    finish(made.notices, made.problems)


def feedback(folder: Folder, jobs: Jobs = None) -> None:
    """Write a PDF for each student with marks and worked solutions."""
    from grader.api import feedback as writing

    with progress_bar() as progress:
        made = writing.feedback(folder, jobs=jobs, progress=progress)
    say(f"Feedback for {counted(made.count, 'student')} is in {made.path}")
    finish(made.notices, made.problems)
