"""report."""

from grader.base.wording import counted
from grader.cli.console import finish, print_json, progress_bar, say
from grader.cli.options import Folder, Jobs, Json


def report(folder: Folder, as_json: Json = False, jobs: Jobs = None) -> None:
    """Write a page on how the class and each question did.

    It warns of keys that look wrong, variants that were harder, and answers that fit another student's sheet.
    """
    from grader.api import report as reporting

    with progress_bar() as progress:
        made = reporting.report(folder, jobs=jobs, progress=progress)
    if as_json:
        print_json(made.as_json())
    else:
        say(f"Wrote {made.path}, on {counted(made.count, 'student')}. Open it in a browser.")
    finish(made.notices)
