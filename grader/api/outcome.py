"""What a function that changes a folder has to say."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path

PathName = str | PathLike[str]


@dataclass(frozen=True)
class Outcome:
    path: Path  # the folder or file that was written
    count: int = 0  # of the sheets, files or grades in it
    notices: tuple[str, ...] = ()  # worth knowing
    problems: tuple[str, ...] = ()  # input that could not be used
