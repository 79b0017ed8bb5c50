"""gradebook and bundle: the files that go back to the LMS."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from grader.base.wording import counted
from grader.cli.console import finish, progress_bar, say
from grader.cli.options import Columns, Encoding, Folder, Jobs, Worksheet


class Lms(StrEnum):
    moodle = "moodle"
    canvas = "canvas"
    blackboard = "blackboard"
    brightspace = "brightspace"


class Bundled(StrEnum):
    sheets = "sheets"
    feedback = "feedback"


def gradebook(
    folder: Folder,
    lms: Annotated[Lms, typer.Option("--for", case_sensitive=False, help="Your LMS.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write, such as upload.csv.")],
    into: Annotated[
        Path | None,
        typer.Option(metavar="DOWNLOAD", help="The LMS's gradebook or Moodle's worksheet, to fill in."),
    ] = None,
    item: Annotated[
        str | None, typer.Option(metavar="COLUMN", help="The column to fill, or the new column's title.")
    ] = None,
    out_of: Annotated[
        float | None, typer.Option(metavar="POINTS", help="The column's maximum, if no download gives it.")
    ] = None,
    column: Columns = None,
    encoding: Encoding = None,
    sheet: Worksheet = None,
) -> None:
    """Write the grades as a file to upload to the LMS.

    Students with no submission, or with a part still pending, are listed and left out, so that the LMS
    keeps whatever grade they have.
    """
    from grader.api import gradebook as api
    from grader.lms.options import parse_columns

    made = api.gradebook(
        folder,
        lms.value,
        out,
        into=into,
        item=item,
        out_of=out_of,
        columns=parse_columns(column or ()),
        encoding=encoding,
        sheet=sheet,
    )
    say(f"{out} has {counted(made.count, 'grade')} to upload to {lms.value.title()}.")
    finish(made.notices, made.problems)


def bundle(
    folder: Folder,
    what: Annotated[Bundled, typer.Option(case_sensitive=False, help="Which PDF each student gets.")],
    worksheet: Annotated[
        Path,
        typer.Option("--worksheet", "--into", metavar="FILE", help="The assignment's grading worksheet."),
    ],
    out: Annotated[Path, typer.Option(metavar="ZIP", help="The zip to write.")],
    column: Columns = None,
    encoding: Encoding = None,
    sheet: Worksheet = None,
    jobs: Jobs = None,
) -> None:
    """Zip each student's sheet or feedback for a Moodle assignment."""
    from grader.api import gradebook as api
    from grader.lms.options import parse_columns

    columns = parse_columns(column or ())
    with progress_bar() as progress:
        made = api.bundle(
            folder,
            what.value,
            worksheet,
            out,
            columns=columns,
            encoding=encoding,
            sheet=sheet,
            jobs=jobs,
            progress=progress,
        )
    say(f"{out} has {counted(made.count, 'PDF')} for Moodle's 'Upload feedback files in a zip'.")
    finish(made.notices, made.problems)
