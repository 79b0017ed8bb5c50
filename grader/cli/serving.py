"""serve"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from grader.cli.console import finish, say, warn
from grader.cli.options import Jobs


def serve(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[DIR]", help="The exam folder. Without it, practice only.")
    ] = None,
    open_now: Annotated[
        bool, typer.Option("--open", help="Let students submit, until the closing time.")
    ] = False,
    host: Annotated[
        str, typer.Option(metavar="H", help="The address to listen on; 0.0.0.0 lets other machines in.")
    ] = "127.0.0.1",
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any free port.")] = 8000,
    prefix: Annotated[
        str | None,
        typer.Option(metavar="PATH", help="The path behind a proxy; by default, that of the exam's address."),
    ] = None,
    new_secret: Annotated[
        bool, typer.Option("--new-secret", help="Replace the instructor's secret, and sign everyone out.")
    ] = False,
    jobs: Jobs = None,
) -> None:
    """Run the portal, where students submit and practise, and the instructor runs the exam."""
    if folder is None and (open_now or new_secret):
        raise typer.BadParameter(
            "name the exam folder too", param_hint="--open" if open_now else "--new-secret"
        )
    from grader.web.server import Server

    server = Server(folder, host=host, port=port, opened=open_now, prefix=prefix, new_secret=new_secret)
    server.stop_on_signals()
    for line in server.greeting():
        say(line)
    sys.stdout.flush()
    for notice in server.notices():
        warn(f"Note: {notice}")
    finish(problems=server.run(jobs))
