"""Arguments and flags that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class Level(StrEnum):
    easy = "easy"
    medium = "medium"
    hard = "hard"


class DecimalMark(StrEnum):
    auto = "auto"
    point = "point"
    comma = "comma"


Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The exam folder.")]
StudentId = Annotated[str, typer.Argument(metavar="STUDENT", help="The student's id, email or username.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON document.")]
Jobs = Annotated[
    int | None, typer.Option("--jobs", "-j", min=1, max=61, help="Cores to use; by default, all.")
]
Banks = Annotated[
    list[Path] | None,
    typer.Option("--bank", metavar="DIR", help="A folder of your own topic/name.yaml files."),
]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column", metavar="THEIRS=OURS", help='What a column holds, as in "Matrikel=id" or "Q1=1a".'
    ),
]
Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="The file's encoding, if its letters come out wrong.")
]
Worksheet = Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="Which sheet of a workbook.")]


def pairs(flag: str, written: list[str] | None, form: str) -> dict[str, str]:
    """The values of a flag such as --set NAME=VALUE."""
    found: dict[str, str] = {}
    for text in written or ():
        name, equals, value = text.partition("=")
        if not equals or not name.strip():
            raise typer.BadParameter(f"write '{text}' as {form}", param_hint=flag)
        if found.setdefault(name.strip(), value) != value:
            raise typer.BadParameter(f"'{name.strip()}' is given twice", param_hint=flag)
    return found
