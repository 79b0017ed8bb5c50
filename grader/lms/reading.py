"""Reading a roster or responses from whatever file the user names."""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from grader.base import limits
from grader.base.files import read_bytes
from grader.exams.submissions import Submission
from grader.lms.formats import lay_out
from grader.lms.headings import Labels
from grader.lms.layout import Findings
from grader.lms.options import ReadOptions, parse_columns
from grader.lms.responses import submissions_from
from grader.lms.rosters import Roster, roster_from

__all__ = ["ReadOptions", "Responses", "Roster", "parse_columns", "read_responses", "read_roster"]


@dataclass(frozen=True, slots=True)
class Responses:
    submissions: tuple[Submission, ...]
    notices: tuple[str, ...] = ()
    problems: tuple[str, ...] = ()


def read_roster(path: Path, options: ReadOptions | None = None) -> Roster:
    findings = Findings()
    data = read_bytes(path, limits.TABLE_BYTES)
    return roster_from(lay_out(data, str(path), Labels(), options or ReadOptions(), findings), findings)


def read_responses(path: Path, labels: Collection[str], options: ReadOptions | None = None) -> Responses:
    findings = Findings()
    data = read_bytes(path, limits.TABLE_BYTES)
    submissions = submissions_from(
        lay_out(data, str(path), Labels(labels), options or ReadOptions(), findings), findings
    )
    return Responses(tuple(submissions), tuple(findings.notices), tuple(findings.problems))
