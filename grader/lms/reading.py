"""Reading a roster or responses from whatever the user names."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath

from grader.base import limits
from grader.base.errors import GraderError
from grader.base.files import read_bytes
from grader.exams.submissions import Submission
from grader.lms.bundles import File, files_in, is_bundle
from grader.lms.formats import IDENTIFIED, lay_out, rating, renamings
from grader.lms.handed_in import TEXT_BYTES, Owner, lms_owner, merge, named_owner, not_read, read_handed_in
from grader.lms.headings import Labels
from grader.lms.layout import Findings
from grader.lms.options import ReadOptions, parse_columns
from grader.lms.pdf_forms import is_pdf
from grader.lms.responses import submissions_from
from grader.lms.rosters import Roster, roster_from
from grader.tables.reading import parse_table
from grader.tables.table import best_rating

__all__ = ["ReadOptions", "Responses", "Roster", "parse_columns", "read_responses", "read_roster"]

_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".numbers")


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
    """A table, a filled PDF, a text file of `1a: value` lines, or a folder or zip of any of these.

    `labels` are all the labels on the exam's sheets. A file that cannot be used at all raises GraderError.
    """
    reader = _Reader(Labels(labels), options or ReadOptions(), Findings())
    if is_bundle(path):
        submissions = reader.bundle(path)
    else:
        file = File(str(path), (path.name,), partial(read_bytes, path))
        # A missing file is the user's slip, not a student's.
        file.read(limits.PDF_BYTES if path.suffix.lower() == ".pdf" else limits.TABLE_BYTES)
        submissions = reader.table(file) if reader.is_table(file) else reader.files([file], path.parent.name)
    return Responses(tuple(submissions), tuple(reader.findings.notices), tuple(reader.findings.problems))


@dataclass(frozen=True)
class _Reader:
    labels: Labels
    options: ReadOptions
    findings: Findings

    def table(self, file: File) -> list[Submission]:
        layout = lay_out(file.read(limits.TABLE_BYTES), file.where, self.labels, self.options, self.findings)
        submissions = submissions_from(layout, self.findings)
        if not submissions:
            self.findings.notices.append(f"{file.where}: no answers were found below the headings.")
        return submissions

    def is_table(self, file: File) -> bool:
        suffix = PurePosixPath(file.parts[-1]).suffix.lower()
        if suffix == ".pdf" or not_read(suffix):
            return False
        data = file.read(limits.TABLE_BYTES)
        if is_pdf(data):
            return False
        if suffix in _TABLE_SUFFIXES or len(data) > TEXT_BYTES:
            return True
        rate = rating(self.labels, renamings(self.options, self.labels))
        try:
            table = parse_table(data, file.where, self.options.encoding, self.options.sheet, rate)
        except GraderError:
            return False
        if table.separator == ":":
            return False
        # "student<TAB>1" starts a list of answers; a table's headings name more than that.
        wide = sum(len(row.cells) > 2 for row in table.rows[:5]) > 1
        return best_rating(table.rows, rate) > IDENTIFIED + (
            0 if wide and ":" not in table.rows[0].cells[0] else 1
        )

    def bundle(self, path: Path) -> list[Submission]:
        submissions = self.files(files_in(path), path.name)
        if not submissions and not self.findings.problems and not self.findings.notices:
            raise GraderError("there are no files in it", "Check that it is the right one.", str(path))
        return submissions

    def files(self, files: Iterable[File], folder: str) -> list[Submission]:
        from_tables: list[Submission] = []
        students: dict[str, tuple[Owner, list[Submission]]] = {}
        labels = Labels(self.labels.names, renamings(self.options, self.labels))
        for file in files:
            # What one student handed in is never read as a table of the class: it could answer for others.
            owner = lms_owner((folder, *file.parts))
            try:
                if not owner and self.is_table(file):
                    from_tables += self.table(file)
                    continue
            except GraderError as error:
                self.findings.problems.append(str(error))
                continue
            owner = owner or named_owner(file.parts)
            submission = read_handed_in(file, labels, self.options.encoding, self.findings)
            students.setdefault(owner.key, (owner, []))[1].append(submission)
        handed_in = [
            one for owner, own in students.values() for one in merge(owner, own, self.labels, self.findings)
        ]
        self._report_shared_sheets(handed_in)
        return from_tables + handed_in

    def _report_shared_sheets(self, submissions: list[Submission]) -> None:
        first: dict[str, Submission] = {}
        for submission in submissions:
            other = first.setdefault(submission.code, submission)
            if submission.code and other.answers != submission.answers:
                self.findings.problems.append(
                    f"{submission.where}: it is the same sheet as {other.where}, with other answers. "
                    "Check whose each is, and keep only the one that should count."
                )
