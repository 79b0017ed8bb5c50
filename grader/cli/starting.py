"""demo and init."""

from pathlib import Path
from typing import Annotated

import typer

from grader.base.wording import counted
from grader.cli.console import finish, print_table, progress_bar, say
from grader.cli.options import Jobs


def demo(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to make.")] = Path("demo"),
    jobs: Jobs = None,
) -> None:
    """Run the whole job on an example with a made-up class."""
    from grader.api import demo as example

    with progress_bar() as progress:
        grades = example.demo(out, jobs, progress)
    say(f"Made sheets for {counted(len(grades.students), 'student')}, and marked their sample answers.\n")
    print_table(
        [
            ("The exam file", out / "exam.yaml"),
            ("A sheet for each student", out / "sheets"),
            ("All sheets, to print", out / "print.pdf"),
            ("The key", out / "instructor" / "key.pdf"),
            ("The sample answers", out / example.SAMPLE_RESPONSES),
            ("The grades", out / "grades.csv"),
            ("Feedback for each student", out / "feedback"),
            ("The class report", out / "report.html"),
        ]
    )
    say("\nNext, 'grader init' starts an exam of your own.")
    finish(grades.notices, grades.problems)


def init(
    place: Annotated[Path, typer.Argument(metavar="[FILE or DIR]", help="Where to write it.")] = Path(
        "exam.yaml"
    ),
) -> None:
    """Write a starter exam to edit, and a sample roster."""
    from grader.api.starting import write_starter

    exam, roster = write_starter(place)
    say(f"Wrote {exam}. Edit it, put your students in {roster}, and run:\n")
    say(f"  grader generate {exam} --roster {roster} --out {exam.with_suffix('')}")


def schemas(out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write them.")] = Path()) -> None:
    """Write JSON Schemas, for an editor to check your YAML files."""
    from grader.api.schemas import write_schemas

    for path in write_schemas(out):
        say(str(path))
