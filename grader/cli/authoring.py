"""check and preview."""

from pathlib import Path
from typing import Annotated, Any

import typer

from grader.base.wording import counted
from grader.cli.console import finish, print_json, progress_bar, say
from grader.cli.options import Banks, Jobs, Json


def check(
    templates: Annotated[
        list[str] | None,
        typer.Argument(metavar="[TEMPLATE]...", help="Ids, files, topics or folders; by default, the bank."),
    ] = None,
    draws: Annotated[int, typer.Option(metavar="N", min=1, help="How often to draw each template.")] = 100,
    bank: Banks = None,
    jobs: Jobs = None,
    as_json: Json = False,
) -> None:
    """Draw templates many times, and report what would mark or print wrongly."""
    from grader.api import authoring

    with progress_bar() as progress:
        result = authoring.check(templates or (), draws=draws, banks=bank or (), jobs=jobs, progress=progress)
    if as_json:
        print_json(result)
    else:
        _show(result["templates"])
    finish([notice for report in result["templates"] for notice in report["notices"]])
    if not result["passed"]:
        raise typer.Exit(1)


def preview(
    template: Annotated[str, typer.Argument(metavar="TEMPLATE", help="An id from 'grader list', or a file.")],
    draws: Annotated[int, typer.Option(metavar="N", min=1, help="How many draws to show.")] = 4,
    seed: Annotated[str | None, typer.Option(metavar="TEXT", help="The seed of the first draw.")] = None,
    out: Annotated[Path, typer.Option(metavar="FILE", help="A name that ends in .html or .pdf.")] = Path(
        "preview.html"
    ),
    notation: Annotated[
        str, typer.Option(metavar="NAME", help="default, khurmi, norton or artobolevsky.")
    ] = "default",
    bank: Banks = None,
) -> None:
    """Show several draws of a template, with their solutions, on one page."""
    from grader.api import authoring

    outcome = authoring.preview(template, out, draws=draws, seed=seed, notation=notation, banks=bank or ())
    say(f"Wrote {counted(outcome.count, 'draw')} to {outcome.path}")
    finish(outcome.notices)


def _show(reports: list[dict[str, Any]]) -> None:
    """Failures come last, where they stay on the screen."""
    for report in sorted(reports, key=lambda report: bool(report["faults"])):
        seen = f"{counted(report['variants'], 'distinct variant')} in {counted(report['draws'], 'draw')}"
        say(f"{'FAIL' if report['faults'] else 'ok  '}  {report['template']}: {seen}")
        for fault in report["faults"]:
            line = f", line {fault['line']}" if fault["line"] else ""
            say(f"      {fault['file']}{line}: {fault['fault'].rstrip('.')}. {fault['remedy']}".rstrip())
            if fault["seed"]:
                name = f'"{report["template"]}"' if " " in report["template"] else report["template"]
                notation = "" if fault["notation"] == "default" else f" --notation {fault['notation']}"
                level = f" --difficulty {fault['difficulty']}" if fault["difficulty"] else ""
                say(f"        See it with: grader solve {name} --seed {fault['seed']}{notation}{level}")
    failed = sum(bool(report["faults"]) for report in reports)
    say(f"Checked {counted(len(reports), 'template')}: {f'{failed} failed' if failed else 'no faults'}.")
