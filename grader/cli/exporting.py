"""export: an exam as questions for an LMS."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from grader.base.wording import counted
from grader.cli.console import finish, progress_bar, say
from grader.cli.options import Jobs


class Lms(StrEnum):
    moodle = "moodle"
    canvas = "canvas"


def export(
    exam: Annotated[Path, typer.Argument(metavar="EXAM", help="The exam file.")],
    lms: Annotated[Lms, typer.Option("--for", case_sensitive=False, help="Your LMS.")],
    variants: Annotated[int, typer.Option(min=1, metavar="N", help="How many variants of each question.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The exam folder to make.")],
    seed: Annotated[
        str | None,
        typer.Option(metavar="TEXT", help="The same seed gives the same variants. Keep it secret."),
    ] = None,
    jobs: Jobs = None,
) -> None:
    """Write the exam as questions to import into Moodle or Canvas.

    Keep the folder: 'grader grade' marks the quiz's responses with it.
    """
    from grader.api import exporting

    with progress_bar() as progress:
        made = exporting.export(
            exam, lms.value, out, variants=variants, seed=seed, jobs=jobs, progress=progress
        )
    say(f"{made.path} has {counted(made.count, 'question')} to import into {lms.value.title()}.")
    finish(made.notices, made.problems)
