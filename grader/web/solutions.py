"""A sheet's worked solutions, with the student's answers and marks where there are any."""

from grader.documents.worked import Outcome, WorkedQuestion, marked_question, worked_question
from grader.exams.folder import ExamFolder, Issued
from grader.exams.results import Result


def outcome_of(result: Result) -> Outcome:
    return Outcome(result.answers, result.marks, result.points, result.out_of, result.grade)


def worked_sheet(folder: ExamFolder, issued: Issued, result: Result | None) -> list[WorkedQuestion]:
    """With a result, it is of the sheet that was marked, which need not be the one issued last."""
    if result is None:
        return [worked_question(question, folder.rules) for question in folder.sheet(issued.id).questions]
    questions, outcome = folder.sheet(result.sheet_id).questions, outcome_of(result)
    return [marked_question(question, outcome, folder.rules) for question in questions]
