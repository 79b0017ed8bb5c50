"""What the commands print. Results go to standard output; progress and messages to standard error."""

import json
import re
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import typer

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_SECONDS_BETWEEN_LINES = 1.5


def say(text: str = "") -> None:
    """A name or an answer cannot steer the terminal."""
    print(_CONTROL.sub("\ufffd", text))


def warn(text: str) -> None:
    print(_CONTROL.sub("\ufffd", text), file=sys.stderr)


def print_json(data: Any) -> None:
    print(json.dumps(data, check_circular=False))


def print_table(rows: Iterable[Sequence[object]]) -> None:
    from rich.cells import cell_len  # a Chinese letter takes two columns

    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(cell_len, column)) + 2 for column in zip(*cells, strict=True)]
    for row in cells:
        padded = (cell + " " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True))
        say("".join(padded).rstrip())


def finish(notices: Sequence[str] = (), problems: Sequence[str] = ()) -> None:
    """Prints both, and ends with status 1 if some input could not be used."""
    for notice in notices:
        warn(f"Note: {notice}")
    for problem in problems:
        warn(f"Problem: {problem}")
    if problems:
        raise typer.Exit(1)


@contextmanager
def progress_bar() -> Iterator[Callable[[str, int, int], None]]:
    """Bars on a terminal; in a log, a line now and then."""
    if not sys.stderr.isatty():
        yield _progress_lines()
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = ("{task.description}", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    stages: dict[str, Any] = {}
    # Redrawn by hand: a refreshing thread could hold a lock at the moment that a worker is forked.
    with Progress(*columns, console=Console(stderr=True), auto_refresh=False, redirect_stdout=False) as bars:

        def update(stage: str, done: int, total: int) -> None:
            if stage not in stages:
                stages[stage] = bars.add_task(stage, total=total)
            bars.update(stages[stage], completed=done, refresh=True)

        yield update


def _progress_lines() -> Callable[[str, int, int], None]:
    last = time.monotonic()

    def update(stage: str, done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last >= _SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            warn(f"{stage}: {done:,} of {total:,}")

    return update
