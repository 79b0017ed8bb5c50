"""The class report: one page on how the class and each question did."""

from pathlib import Path

from grader.api.outcome import Outcome, PathName
from grader.api.printing import print_settings
from grader.api.report_records import read_records
from grader.base.files import write_whole
from grader.base.workers import Progress, no_progress
from grader.documents.report import report_page
from grader.exams.folder import ExamFolder
from grader.marking.statistics.analysis import Analysis, analyse


def report(folder: PathName, *, jobs: int | None = None, progress: Progress = no_progress) -> Outcome:
    """Writes DIR/report.html."""
    exam = ExamFolder(Path(folder))
    analysis = _analysis(exam, jobs, progress)
    path = exam.path / "report.html"
    write_whole(path, report_page(analysis, print_settings(exam), str(exam.path)))
    return Outcome(path, len(analysis.submitted))


def report_html(folder: PathName, *, jobs: int | None = None, progress: Progress = no_progress) -> str:
    """The page that `report` writes. Its styles are inline; it has no script and fetches nothing."""
    exam = ExamFolder(Path(folder))
    return report_page(_analysis(exam, jobs, progress), print_settings(exam), str(exam.path))


def _analysis(exam: ExamFolder, jobs: int | None, progress: Progress) -> Analysis:
    records = read_records(exam, jobs, progress)
    return analyse(records.scripts, list(records.items.values()), records.remarks, progress)
