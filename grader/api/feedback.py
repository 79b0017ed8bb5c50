"""A PDF of feedback for each student who has marks."""

from pathlib import Path

from grader.api.outcome import Outcome, PathName
from grader.api.printing import print_feedback
from grader.base.workers import Progress, no_progress
from grader.exams.folder import ExamFolder


def feedback(folder: PathName, *, jobs: int | None = None, progress: Progress = no_progress) -> Outcome:
    """Writes DIR/feedback/*.pdf: each answer, its mark, the mistake named and the worked solution."""
    exam = ExamFolder(Path(folder))
    notices = print_feedback(exam, jobs, progress)
    complete = [result.complete for result in exam.results()]
    if not complete:
        notices.append("Nobody has marks yet. Run 'grader grade' on the answers first.")
    elif not all(complete):
        notices.append(f"{complete.count(False):,} of them show parts that are pending; see 'grader review'.")
    return Outcome(exam.path / "feedback", len(complete), tuple(notices))
