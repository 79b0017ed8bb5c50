"""What the user can say about a file that is not read rightly by itself."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from grader.base.errors import GraderError


@dataclass(frozen=True, slots=True)
class ReadOptions:
    columns: Mapping[str, str] = field(default_factory=dict)  # their heading: what it holds
    encoding: str | None = None
    sheet: str | None = None


def parse_columns(flags: Iterable[str]) -> dict[str, str]:
    """The values of `--column "THEIRS=OURS"`. Their heading may itself hold an equals sign."""
    columns = {}
    for flag in flags:
        theirs, _, ours = flag.rpartition("=")
        if not theirs.strip() or not ours.strip():
            raise GraderError(f"--column '{flag}' is incomplete", 'Write it as --column "Their heading=id".')
        columns[theirs.strip()] = ours.strip()
    return columns
