"""What goes back to the LMS: a file of grades, or a zip of each student's PDF."""

import zipfile
from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path

from grader.api.outcome import Outcome, PathName
from grader.base import limits
from grader.base.errors import GraderError, suggest
from grader.base.files import read_bytes, replacing, write_whole
from grader.base.workers import Progress, no_progress
from grader.exams.folder import ExamFolder
from grader.exams.results import Result
from grader.exams.students import Student
from grader.lms.formats import lay_out, no_identifier
from grader.lms.gradebooks import Grade, described, fill_download, fresh_table, grade_of, rows_of, upload_for
from grader.lms.headings import Labels
from grader.lms.layout import KINDS, Findings, Layout
from grader.lms.moodle import feedback_path
from grader.lms.options import ReadOptions

_BUNDLED = {"sheets": "sheet.pdf", "feedback": "feedback.pdf"}  # what each student's file is called


def gradebook(
    folder: PathName,
    lms: str,
    out: PathName,
    *,
    into: PathName | None = None,
    item: str | None = None,
    out_of: Decimal | float | None = None,
    columns: Mapping[str, str] | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Outcome:
    """Writes the finished grades for `moodle`, `canvas`, `blackboard` or `brightspace`.

    With `into`, the LMS's own download, they fill its column `item`, scaled to that column's points.
    Without it, `item` is the new column's title. `out_of` is the maximum where no download gives one.
    """
    upload, exam, out, findings = upload_for(lms), ExamFolder(Path(folder)), Path(out), Findings()
    _check_out(out, upload.suffixes, into)
    maximum = None if out_of is None else Decimal(str(out_of))
    if maximum is not None and not (maximum.is_finite() and 0 < maximum <= 1_000_000):
        raise GraderError(f"--out-of cannot be {out_of}", "Give the item's maximum, such as 100.")
    grades = _finished_grades(exam, findings)
    if into is None:
        filled = fresh_table(upload, grades, item or exam.exam.title, maximum, findings)
    else:
        layout = _download(Path(into), ReadOptions(columns or {}, encoding, sheet), findings)
        filled = fill_download(upload, layout, grades, exam.directory(), item, maximum, findings)
    _check_someone(len(filled.graded), findings)
    write_whole(out, upload.encode(filled.rows, out.suffix.lower()))
    return Outcome(out, len(filled.graded), tuple(findings.notices), tuple(findings.problems))


def bundle(
    folder: PathName,
    what: str,
    worksheet: PathName,
    out: PathName,
    *,
    columns: Mapping[str, str] | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> Outcome:
    """Zips the `sheets` or the `feedback` for Moodle's feedback upload, printing them first.

    `worksheet` is the assignment's grading worksheet, the only download with its participant numbers.
    """
    if what not in _BUNDLED:
        raise GraderError(f"there is no bundle of '{what}'", suggest(what, _BUNDLED))
    exam, out, findings = ExamFolder(Path(folder)), Path(out), Findings()
    _check_out(out, (".zip",), worksheet)
    layout = _download(Path(worksheet), ReadOptions(columns or {}, encoding, sheet), findings)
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
    _check_someone(len(members), findings)
    findings.notices += _print(exam, what, jobs, progress)
    with replacing(out) as scratch, zipfile.ZipFile(scratch, "w") as archive:
        for name, student in members.items():
            stem = exam.sheet(sheets[student], pages=False).file_stem
            archive.writestr(name, read_bytes(exam.path / what / f"{stem}.pdf", limits.PDF_BYTES))
    return Outcome(out, len(members), tuple(findings.notices), tuple(findings.problems))


def _check_out(out: Path, suffixes: tuple[str, ...], download: PathName | None) -> None:
    if out.suffix.lower() not in suffixes:
        raise GraderError(
            "the LMS would not take this", f"End the name in {' or '.join(suffixes)}.", str(out)
        )
    if download is not None and out.exists() and Path(download).exists() and out.samefile(download):
        raise GraderError("this would overwrite the download", "Give --out another name.", str(out))


def _check_someone(students: int, findings: Findings) -> None:
    if not students:
        reasons = findings.problems or findings.notices
        raise GraderError("no file was written, as nobody would be in it", " ".join(reasons[:3]))


def _download(path: Path, options: ReadOptions, findings: Findings) -> Layout:
    data = read_bytes(path, limits.TABLE_BYTES)
    layout = lay_out(data, str(path), Labels(), options, findings)
    if not KINDS.keys() & {*layout.roles}:
        raise no_identifier(layout, "id")
    return layout


def _results(exam: ExamFolder, lacking: str, findings: Findings) -> list[Result]:
    results = list(exam.results())
    if not results:
        raise GraderError("there are no marks yet", "Run 'grader grade' first.", str(exam.path))
    marked = {result.student.id for result in results}
    if absent := [described(student) for student in exam.students() if student.id not in marked]:
        findings.notices.append(f"No {lacking}, as there is no submission: {'; '.join(absent)}.")
    return results


def _pending(results: list[Result]) -> str:
    return "; ".join(
        f"{described(result.student)}, "
        + " ".join(label for label, mark in result.marks.items() if mark.verdict == "pending")
        for result in results
        if not result.complete
    )


def _finished_grades(exam: ExamFolder, findings: Findings) -> list[Grade]:
    results, title = _results(exam, "grade", findings), exam.exam.title
    if pending := _pending(results):
        findings.notices.append(f"No grade while a part is pending (see 'grader review'): {pending}.")
    if void := [described(result.student) for result in results if not result.out_of]:
        findings.notices.append(f"No grade, as every question is void: {'; '.join(void)}.")
    grades = [grade_of(result, title) for result in results if result.complete and result.out_of]
    _check_someone(len(grades), findings)
    return grades


def _current_sheets(exam: ExamFolder) -> dict[Student, int]:
    if exam.exported_for:
        raise GraderError("an export has no sheets to hand out", "Use --what feedback.", str(exam.path))
    current = {sheet.student: sheet.id for sheet in exam.issued() if sheet.state == "current"}
    return {student: current[student.id] for student in exam.students() if student.id in current}


def _marked_sheets(exam: ExamFolder, findings: Findings) -> dict[Student, int]:
    results = _results(exam, "feedback", findings)
    if pending := _pending(results):
        findings.notices.append(f"This feedback shows parts that are pending: {pending}.")
    return {result.student: result.sheet_id for result in results}


def _print(exam: ExamFolder, what: str, jobs: int | None, progress: Progress) -> list[str]:
    """Always afresh, so that no student gets feedback from before a regrade, or a sheet since replaced."""
    from grader.api.printing import print_feedback, print_sheets

    return (print_sheets if what == "sheets" else print_feedback)(exam, jobs, progress)
