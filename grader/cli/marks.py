"""grade, and the commands that change marks or show how they changed."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.base.wording import counted
from grader.cli.console import finish, print_json, print_table, progress_bar, say
from grader.cli.options import Columns, DecimalMark, Encoding, Folder, Jobs, Json, Worksheet, pairs

if TYPE_CHECKING:
    from grader.api.grading import Grades

_MOST_ROWS = 60


def grade(
    folder: Folder,
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[FILE]...", help="Tables, LMS downloads, filled PDFs, text files, folders or zips."
        ),
    ] = None,
    replace: Annotated[
        bool,
        typer.Option("--replace", help="These answers correct the earlier ones, and are no new attempt."),
    ] = False,
    as_json: Json = False,
    column: Columns = None,
    encoding: Encoding = None,
    sheet: Worksheet = None,
    jobs: Jobs = None,
) -> None:
    """Store and mark answers, and write grades.csv.

    With no file, it shows the marks so far. Grading the same file twice changes nothing.
    """
    from grader.api import grading
    from grader.lms.options import parse_columns

    with progress_bar() as progress:
        grades = grading.grade(
            folder,
            *files or (),
            replace=replace,
            columns=parse_columns(column or ()),
            encoding=encoding,
            sheet=sheet,
            jobs=jobs,
            progress=progress,
        )
    if as_json:
        print_json(grades.as_json())
    else:
        _show_marks(grades, folder)
    finish(grades.notices, grades.problems)


def review(
    folder: Folder,
    out: Annotated[Path, typer.Option(metavar="FILE", help="The table to write, .xlsx or .csv.")],
) -> None:
    """Write a table of the answers that await marking by hand."""
    from grader.api.hand_marking import write_review_table

    made = write_review_table(folder, out)
    say(f"{out} lists {counted(made.count, 'pending or unreadable answer')}. Fill in the points, then run:\n")
    say(f"  grader override {folder} --table {out}")


def override(
    folder: Folder,
    student: Annotated[
        str | None, typer.Argument(metavar="STUDENT", help="An id, email or username.")
    ] = None,
    label: Annotated[str | None, typer.Argument(metavar="LABEL", help="The part, such as 2b.")] = None,
    points: Annotated[str | None, typer.Argument(metavar="POINTS", help="Your mark.")] = None,
    why: Annotated[str, typer.Option(metavar="TEXT", help="The reason; the student sees it.")] = "",
    remove: Annotated[bool, typer.Option("--remove", help="Take an override back; give no POINTS.")] = False,
    table: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Instead: a table of student, label, points and why.")
    ] = None,
    as_json: Json = False,
    encoding: Encoding = None,
    sheet: Worksheet = None,
) -> None:
    """Give your own mark for one part, or for many from a table.

    It stands through regrading and new answers.
    """
    from grader.api import corrections, hand_marking

    if table and student is None and not remove:
        grades = hand_marking.override_from_table(folder, table, why, encoding, sheet)
    elif table or student is None or label is None or (points is None) != remove:
        raise typer.BadParameter("give STUDENT LABEL POINTS, or STUDENT LABEL --remove, or --table FILE")
    elif not why.strip():
        raise typer.BadParameter("an override needs its reason", param_hint="--why")
    else:
        grades = corrections.override(folder, student, label, points, why)
    _show_changes(grades, as_json)


def regrade(
    folder: Folder,
    rubric: Annotated[
        str | None, typer.Option(metavar="NAME", help="standard, strict, lenient or a file of your own.")
    ] = None,
    template: Annotated[
        list[str] | None,
        typer.Option(metavar="ID=FILE", help="A corrected template; ID alone takes the bank's."),
    ] = None,
    void: Annotated[
        list[str] | None,
        typer.Option(
            metavar="WHAT", help="Take out a question (3), a part (3b), a template (ID) or ID:PART."
        ),
    ] = None,
    unvoid: Annotated[list[str] | None, typer.Option(metavar="WHAT", help="Let it count again.")] = None,
    decimal: Annotated[DecimalMark | None, typer.Option(help="How to read an answer such as 1,710.")] = None,
    why: Annotated[str, typer.Option(metavar="TEXT", help="The reason, for the log.")] = "",
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show what would change; change nothing.")
    ] = False,
    as_json: Json = False,
    jobs: Jobs = None,
) -> None:
    """Mark again under another rubric or a corrected key.

    The sheets' numbers and the stored answers stay as they are, and so do your overrides.
    """
    from grader.api import corrections

    named = [text if "=" in text else f"{text}=" for text in template or ()]
    with progress_bar() as progress:
        grades = corrections.regrade(
            folder,
            rubric=rubric,
            templates={name: path or None for name, path in pairs("--template", named, "ID=FILE").items()},
            decimal=decimal and decimal.value,
            void=void or (),
            unvoid=unvoid or (),
            why=why,
            dry_run=dry_run,
            jobs=jobs,
            progress=progress,
        )
    _show_changes(grades, as_json, dry_run)


def imports(folder: Folder, as_json: Json = False) -> None:
    """List the files of answers that have been graded."""
    from grader.exams import recording
    from grader.exams.folder import ExamFolder

    found = recording.imports(ExamFolder(folder))
    if as_json:
        print_json([one._asdict() for one in found])
        return
    rows = [
        (
            one.id,
            one.at,
            one.source,
            one.students,
            "withdrawn" if one.withdrawn else "replaces" * one.replaces,
        )
        for one in found
    ]
    print_table([("import", "when", "from", "students", ""), *rows])


def withdraw(
    folder: Folder,
    number: Annotated[
        int, typer.Argument(metavar="IMPORT", min=1, max=10**9, help="As 'grader imports' lists it.")
    ],
    undo: Annotated[bool, typer.Option("--undo", help="Let a withdrawn import count again.")] = False,
    as_json: Json = False,
) -> None:
    """Take back an import that was made by mistake."""
    from grader.api import grading

    _show_changes(grading.withdraw(folder, number, undo=undo), as_json)


def log(
    folder: Folder,
    student: Annotated[str | None, typer.Argument(metavar="[STUDENT]", help="Only this student.")] = None,
    as_json: Json = False,
) -> None:
    """Show every change to a mark, with its time and reason."""
    from grader.exams.folder import ExamFolder
    from grader.exams.log import read_log

    exam = ExamFolder(folder)
    lines = read_log(exam, student and exam.directory().named(student).id)
    if as_json:
        print_json([line._asdict() for line in lines])
        return
    rows = [
        [cell or "" for cell in (one.at, one.command, one.student, one.label, one.before, one.after, one.why)]
        for one in lines
    ]
    print_table([("when", "command", "student", "part", "before", "after", "why"), *rows])


def _show_marks(grades: "Grades", folder: Path) -> None:
    from grader.marking import format_points

    results = grades.students
    if 0 < len(results) <= _MOST_ROWS:
        print_table(
            (r.student.id, r.student.name, f"{format_points(r.points)} / {format_points(r.out_of)}")
            + (r.grade or ("" if r.complete else "so far: some parts are pending"),)
            for r in results
        )
        say()
    say(f"{counted(len(results), 'student')} with marks, in {folder / 'grades.csv'}")
    verdicts = Counter(mark.verdict for result in results for mark in result.marks.values())
    if verdicts:
        say("Parts: " + ", ".join(f"{count:,} {verdict}" for verdict, count in verdicts.most_common()))
    if verdicts["pending"] or verdicts["unreadable"]:
        say(f"To mark pending and unreadable answers by hand: grader review {folder} --out review.xlsx")


def _show_changes(grades: "Grades", as_json: bool, dry_run: bool = False) -> None:
    if as_json:
        print_json(grades.as_json())
    else:
        rows = [(one.student, one.label, one.before or "none", one.after or "none") for one in grades.changes]
        if rows:
            print_table([("student", "part", "before", "after"), *rows])
        whose = counted(len({change.student for change in grades.changes}), "student")
        say(
            f"The marks of {whose} would change. Nothing was changed."
            if dry_run
            else f"Marks changed for {whose}."
        )
    finish(grades.notices, grades.problems)
