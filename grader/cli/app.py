"""The list of commands, in the order of --help."""

from typing import Annotated

import typer

from grader.base.version import __version__
from grader.cli import (
    authoring,
    exporting,
    gradebook,
    marks,
    mechanisms,
    report,
    serving,
    sheets,
    starting,
    templates,
)

app = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"mechgrader {__version__}")
        raise typer.Exit


@app.callback()
def grader(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Make a different theory-of-machines exam for every student, and mark the answers.

    New here? 'grader demo' shows the whole job, and 'grader init' starts an exam of your own.
    """


app.command()(starting.demo)
app.command()(starting.init)
app.command("list")(templates.list_templates)
app.command()(sheets.generate)
app.command()(sheets.key)
app.command()(sheets.reissue)
app.command()(marks.grade)
app.command()(marks.review)
app.command()(marks.override)
app.command()(marks.regrade)
app.command()(marks.imports)
app.command()(marks.withdraw)
app.command()(marks.log)
app.command()(sheets.feedback)
app.command()(report.report)
app.command()(exporting.export)
app.command()(gradebook.gradebook)
app.command()(gradebook.bundle)
app.command()(serving.serve)
app.command()(templates.solve)
app.command()(authoring.check)
app.command()(authoring.preview)
app.command()(mechanisms.analyse)
app.command()(mechanisms.chains)
app.command()(starting.schemas)
