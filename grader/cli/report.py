"""report."""

from grader.cli.console import counted, finish, progress_bar, say
from grader.cli.options import Folder, Jobs


def report(folder: Folder, jobs: Jobs = None) -> None:
    """Write a page on how the class and each question did."""
    from grader.api import report as reporting

    with progress_bar() as progress:
        made = reporting.report(folder, jobs=jobs, progress=progress)
    say(f"Wrote {made.path}, on {counted(made.count, 'student')}.")
    finish(made.notices)
