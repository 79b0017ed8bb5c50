"""list and solve."""

from pathlib import Path
from string import ascii_uppercase
from typing import TYPE_CHECKING, Annotated, Any

import typer

from grader.base.errors import GraderError
from grader.cli.console import finish, print_json, print_table, say, warn
from grader.cli.options import Banks, DecimalMark, Json, Level, pairs

if TYPE_CHECKING:
    from grader.api.solving import Solved


def list_templates(
    topic: Annotated[str | None, typer.Option(metavar="NAME", help="Only this topic.")] = None,
    difficulty: Annotated[Level | None, typer.Option(help="Only this difficulty.")] = None,
    max_minutes: Annotated[
        float | None,
        typer.Option("--max-minutes", "--minutes", metavar="N", help="Only those that take no longer."),
    ] = None,
    bank: Banks = None,
    as_json: Json = False,
) -> None:
    """List the problem templates."""
    from grader.api import listing

    found = listing.list_templates(
        topic=topic, difficulty=difficulty, max_minutes=max_minutes, banks=bank or ()
    )
    if as_json:
        print_json(found)
    else:
        rows = [(one["id"], one["difficulty"], f"{one['minutes']:g}", one["title"]) for one in found]
        print_table([("template", "difficulty", "minutes", "title"), *rows])


def solve(
    template: Annotated[str, typer.Argument(metavar="TEMPLATE", help="An id from 'grader list', or a file.")],
    seed: Annotated[
        str | None, typer.Option(metavar="TEXT", help="The same seed gives the same problem.")
    ] = None,
    given: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="Set a given instead of drawing it."),
    ] = None,
    answer: Annotated[list[str] | None, typer.Option(metavar="PART=TEXT", help="An answer to mark.")] = None,
    rubric: Annotated[
        str, typer.Option(metavar="NAME", help="standard, strict, lenient or a file.")
    ] = "standard",
    notation: Annotated[
        str, typer.Option(metavar="NAME", help="default, khurmi, norton or artobolevsky.")
    ] = "default",
    decimal: Annotated[
        DecimalMark, typer.Option(help="How to read an answer such as 1,710.")
    ] = DecimalMark.auto,
    difficulty: Annotated[Level | None, typer.Option(help="Of a random mechanism.")] = None,
    figure: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the figure as SVG.")] = None,
    bank: Banks = None,
    as_json: Json = False,
) -> None:
    """Show one problem with its solution, and mark answers to it."""
    from grader.api import solving
    from grader.base.files import write_whole

    solved = solving.solve(
        template,
        seed=seed,
        given={name: _value(name, text) for name, text in pairs("--set", given, "NAME=VALUE").items()},
        answers=pairs("--answer", answer, "PART=TEXT"),
        rubric=rubric,
        notation=notation,
        decimal=decimal.value,
        difficulty=difficulty and difficulty.value,
        banks=bank or (),
    )
    if figure and solved.instance.figure:
        write_whole(figure, solved.instance.figure.svg)
    elif figure:
        warn(f"Note: {template} has no figure.")
    if as_json:
        print_json(solved.as_json())
    else:
        _show(solved)
    finish(solved.notices)


def _value(name: str, text: str) -> Any:
    """As in a template; what YAML makes nothing of stays text."""
    from grader.base.yaml_files import parse_yaml

    try:
        value = parse_yaml(text.replace("\u2212", "-"), f"--set {name}").data
    except GraderError:
        return text
    return text if value is None else value


def _show(solved: "Solved") -> None:
    from grader.answers import shown
    from grader.marking import format_points
    from grader.problems.markup import to_plain

    instance = solved.instance
    say(f"{instance.title} ({instance.template}, --seed {solved.seed})\n\n{to_plain(instance.text)}\n")
    if instance.figure:
        say(f"Figure: {instance.figure.description}\n")
    for part in instance.parts:
        say(f"{part.name} [{format_points(part.points)}]: {to_plain(part.ask)}")
        for number, item in enumerate(part.key.items, 1):
            say(f"    {number}. {to_plain(item.text)}")
        for letter, option in zip(ascii_uppercase, part.key.options, strict=False):
            say(f"    {letter}. {to_plain(option.text)}")
        say(f"  Key: {to_plain(shown(part.key))}")
        if mark := solved.marks.get(part.name):
            points = f"{format_points(mark.points)} of {format_points(part.points)}"
            say(f"  Mark: {mark.verdict}, {points}. {mark.feedback}".rstrip())
    if instance.solution:
        say(f"\nSolution\n\n{to_plain(instance.solution)}")
