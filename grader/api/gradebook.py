"""What goes back to the LMS: a file of grades, or a zip of each student's PDF."""

import zipfile
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING

from grader.base import limits
from grader.base.errors import GraderError, suggest
from grader.base.files import read_bytes, replacing, write_whole
from grader.base.workers import Progress, no_progress

if TYPE_CHECKING:
    from grader.exams.folder import ExamFolder
    from grader.exams.students import Student
    from grader.lms.gradebooks import Grade
    from grader.lms.layout import Findings, Layout
    from grader.lms.options import ReadOptions

_BUNDLED = {"sheets": "sheet.pdf", "feedback": "feedback.pdf"}  # what each student's file is called


@dataclass(frozen=True, slots=True)
class Upload:
    """A file that is ready for the LMS."""

    path: Path
    students: tuple[str, ...]  # the ids of those in it
    notices: tuple[str, ...]  # such as who has no grade yet
    problems: tuple[str, ...]  # who should be in it and is not


def gradebook(
    folder: Path | str,
    lms: str,
    out: Path | str,
    *,
    into: Path | str | None = None,
    item: str | None = None,
    out_of: Decimal | float | None = None,
    options: "ReadOptions | None" = None,
) -> Upload:
    """Writes the finished grades for `moodle`, `canvas`, `blackboard` or `brightspace`.

    With `into`, the LMS's own download, they fill its column `item`, scaled to that column's points.
    Without it, `item` is the new column's title. `out_of` is the maximum where no download gives one.
    """
    from grader.exams.folder import ExamFolder
    from grader.lms.gradebooks import fill_download, fresh_table, upload_for
    from grader.lms.layout import Findings

    upload, exam, out, findings = upload_for(lms), ExamFolder(Path(folder)), Path(out), Findings()
    _check_out(out, upload.suffixes, into)
    maximum = None if out_of is None else Decimal(str(out_of))
    if maximum is not None and not (maximum.is_finite() and 0 < maximum <= 1_000_000):
        raise GraderError(f"--out-of cannot be {out_of}", "Give the item's maximum, such as 100.")
    grades = _finished_grades(exam, findings)
    if into is None:
        filled = fresh_table(upload, grades, item or exam.exam.title, maximum, findings)
    else:
        layout = _download(Path(into), options, findings)
        filled = fill_download(upload, layout, grades, exam.directory(), item, maximum, findings)
    _check_someone(filled.graded, findings)
    write_whole(out, upload.encode(filled.rows, out.suffix.lower()))
    return Upload(out, filled.graded, tuple(findings.notices), tuple(findings.problems))


def bundle(
    folder: Path | str,
    what: str,
    worksheet: Path | str,
    out: Path | str,
    *,
    options: "ReadOptions | None" = None,
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> Upload:
    """Zips the `sheets` or the `feedback` for Moodle's feedback upload, printing them first.

    `worksheet` is the assignment's grading worksheet, the only download with its participant numbers.
    """
    from grader.exams.folder import ExamFolder
    from grader.lms.gradebooks import rows_of
    from grader.lms.layout import Findings
    from grader.lms.moodle import feedback_path

    if what not in _BUNDLED:
        raise GraderError(f"there is no bundle of '{what}'", suggest(what, _BUNDLED))
    exam, out, findings = ExamFolder(Path(folder)), Path(out), Findings()
    _check_out(out, (".zip",), worksheet)
    layout = _download(Path(worksheet), options, findings)
    if "participant" not in layout.roles:
        raise GraderError(
            "this is not an assignment's grading worksheet",
            "In Moodle, turn on 'Offline grading worksheet' in the assignment's settings and download it. "
            'If this is one, name its first column with --column "Its heading=participant".',
            str(worksheet),
        )
    sheets = _current_sheets(exam) if what == "sheets" else _marked_sheets(exam, findings)
    members = {}
    for row, student in rows_of(layout, list(sheets), exam.directory(), findings):
        if participant := dict(layout.identifiers(row)).get("moodle-participant"):
            members[feedback_path(layout.name(row), participant, _BUNDLED[what])] = student
        else:
            findings.problems.append(
                f"{layout.table.at(row)}: it has no participant number. Download it again."
            )
    included = tuple(student.id for student in members.values())
    _check_someone(included, findings)
    findings.notices += _print(exam, what, jobs, progress)
    with replacing(out) as scratch, zipfile.ZipFile(scratch, "w") as archive:
        for name, student in members.items():
            stem = exam.sheet(sheets[student], pages=False).file_stem
            archive.writestr(name, read_bytes(exam.path / what / f"{stem}.pdf", limits.PDF_BYTES))
    return Upload(out, included, tuple(findings.notices), tuple(findings.problems))


def _check_out(out: Path, suffixes: tuple[str, ...], download: Path | str | None) -> None:
    if out.suffix.lower() not in suffixes:
        raise GraderError(
            "the LMS would not take this", f"End the name in {' or '.join(suffixes)}.", str(out)
        )
    if download is not None and out.exists() and Path(download).exists() and out.samefile(download):
        raise GraderError("this would overwrite the download", "Give --out another name.", str(out))


def _check_someone(students: tuple[str, ...], findings: "Findings") -> None:
    if not students:
        reasons = findings.problems or findings.notices
        raise GraderError("no file was written, as nobody would be in it", " ".join(reasons[:3]))


def _download(path: Path, options: "ReadOptions | None", findings: "Findings") -> "Layout":
    from grader.lms.formats import lay_out, no_identifier
    from grader.lms.headings import Labels
    from grader.lms.layout import KINDS
    from grader.lms.options import ReadOptions

    data = read_bytes(path, limits.TABLE_BYTES)
    layout = lay_out(data, str(path), Labels(), options or ReadOptions(), findings)
    if not KINDS.keys() & {*layout.roles}:
        raise no_identifier(layout, "id")
    return layout


def _finished_grades(exam: "ExamFolder", findings: "Findings") -> "list[Grade]":
    from grader.lms.gradebooks import described, grade_of

    title, grades = exam.exam.title, []
    results = {result.student.id: result for result in exam.results()}
    if not results:
        raise GraderError("there are no marks yet", "Run 'grader grade' first.", str(exam.path))
    for student in exam.students():
        result = results.get(student.id)
        if result is None:
            reason = "there is no submission"
        elif not result.complete:
            pending = [label for label, mark in result.marks.items() if mark.verdict == "pending"]
            reason = f"{', '.join(pending)} still pending ('grader override' gives a mark)"
        elif not result.out_of:
            reason = "every question is void"
        else:
            grades.append(grade_of(result, title))
            continue
        findings.notices.append(f"{described(student)} gets no grade: {reason}.")
    _check_someone(tuple(grade.student.id for grade in grades), findings)
    return grades


def _current_sheets(exam: "ExamFolder") -> "dict[Student, int]":
    if exam.exported_for:
        raise GraderError("an export has no sheets to hand out", "Use --what feedback.", str(exam.path))
    current = {sheet.student: sheet.id for sheet in exam.issued() if sheet.state == "current"}
    return {student: current[student.id] for student in exam.students() if student.id in current}


def _marked_sheets(exam: "ExamFolder", findings: "Findings") -> "dict[Student, int]":
    from grader.lms.gradebooks import described

    sheets = {}
    for result in exam.results():
        sheets[result.student] = result.sheet_id
        if not result.complete:
            findings.notices.append(f"The feedback of {described(result.student)} has a part still pending.")
    if not sheets:
        raise GraderError("there are no marks yet", "Run 'grader grade' first.", str(exam.path))
    absent = [student for student in exam.students() if student not in sheets]
    findings.notices += [f"{described(one)} gets no feedback: there is no submission." for one in absent]
    return sheets


def _print(exam: "ExamFolder", what: str, jobs: int | None, progress: Progress) -> list[str]:
    """Always afresh, so that no student gets feedback from before a regrade, or a sheet since replaced."""
    from grader.api.printing import print_feedback, print_sheets

    return (print_sheets if what == "sheets" else print_feedback)(exam, jobs, progress)
