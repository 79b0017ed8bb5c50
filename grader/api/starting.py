"""A starter exam to edit."""

from pathlib import Path

from grader.api.outcome import PathName
from grader.base import resources
from grader.base.errors import GraderError
from grader.base.files import write_whole


def write_starter(place: PathName = ".") -> tuple[Path, Path]:
    """Writes an exam file, and a made-up roster beside it unless there is one. `place` may be a folder."""
    exam = Path(place) if Path(place).suffix in (".yaml", ".yml") else Path(place) / "exam.yaml"
    if exam.exists():
        raise GraderError("this file exists, and was left as it is", "Give another name.", str(exam))
    write_whole(exam, (resources.EXAMPLES / "starter.yaml").read_bytes())
    roster = exam.with_name("roster.csv")
    if not roster.exists():
        write_whole(roster, b"".join((resources.EXAMPLES / "roster.csv").read_bytes().splitlines(True)[:4]))
    return exam, roster
