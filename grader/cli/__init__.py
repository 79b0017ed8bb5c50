"""Thin commands over `grader.api`. Each imports what it needs only when it runs, so that --help is quick."""

import os
import sys

from grader.base.errors import GraderError


def main() -> None:
    try:
        _run()
    except KeyboardInterrupt:  # before Typer is there to answer it
        sys.exit(130)


def _run() -> None:
    from grader.cli.app import app

    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")  # a console may lack the letters of a name
    try:
        app(prog_name="grader")
    except GraderError as error:
        _fail(str(error))
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        _fail(f"{where}{error.strerror or error}. Mend that, and run the command again.")


def _fail(message: str) -> None:
    from grader.cli.console import print_json, warn

    warn(f"Error: {message}")
    if "--json" in sys.argv:
        print_json({"problems": [message]})
    sys.exit(1)
