"""Giving sheets to the students who have none, and a new sheet to one who needs it."""

from collections.abc import Callable, Sequence
from functools import partial

from grader.base.errors import GraderError
from grader.base.workers import Progress, in_workers, job_count, no_progress
from grader.exams.codes import new_code
from grader.exams.dealing import deal
from grader.exams.folder import ExamFolder
from grader.exams.log import note
from grader.exams.plan import Plan
from grader.exams.sheet_rows import Frozen, freeze
from grader.exams.sheets import Question
from grader.exams.students import Student

_BATCH = 25

Dealer = Callable[[Plan, str, str], Sequence[Question]]


def issue_sheets(
    folder: ExamFolder, jobs: int | None = None, progress: Progress = no_progress, dealer: Dealer = deal
) -> int:
    """Returns how many were new. Each batch is stored as it is drawn, so an interrupted run loses little."""
    store = folder.store
    query = (
        "SELECT id FROM students WHERE id NOT IN (SELECT student FROM sheets) AND is_variant = ? "
        "ORDER BY position"
    )
    waiting = [student for (student,) in store.rows(query, bool(folder.exported_for))]
    batches = [waiting[start : start + _BATCH] for start in range(0, len(waiting), _BATCH)]
    work = partial(_draw, dealer, folder.plan, store.setting("seed"))
    done = 0
    for batch, sheets in zip(
        batches, in_workers(work, batches, min(job_count(jobs), len(batches))), strict=True
    ):
        with store.writing():
            for student, frozen in zip(batch, sheets, strict=True):
                if not folder.issued_to(student):  # another command may be doing the same
                    store_sheet(folder, student, frozen)
        done += len(batch)
        progress("Drawing problems", done, len(waiting))
    return done


def reissue_sheet(folder: ExamFolder, student: Student, why: str) -> None:
    """Inside `writing`. The old sheet stays in the store, with any answers to it."""
    old = folder.issued_to(student.id)
    if folder.exported_for:
        raise GraderError("the LMS deals this exam's questions", "Give the student another attempt there.")
    if old is None:
        raise GraderError(
            f"{student.id} has no sheet yet", "Run 'grader generate' again to finish the folder."
        )
    frozen = freeze(deal(folder.plan, folder.store.setting("seed"), student.id, old.issue + 1))
    folder.store.rows("UPDATE sheets SET state = 'retired' WHERE id = ?", old.id)
    store_sheet(folder, student.id, frozen, old.issue + 1)
    note(folder, "reissue", why, student.id)


def store_sheet(folder: ExamFolder, student: str, frozen: Frozen, issue: int = 1, made_of: str = "") -> int:
    """Inside `writing`. `made_of` names the variants of a sheet that an LMS put together."""
    store, state = folder.store, "composed" if made_of else "current"
    row = (student, issue, new_code(), state, made_of, frozen.outline)
    sheet_id = store.insert("INSERT INTO sheets VALUES (NULL, ?, ?, ?, ?, ?, ?)", *row)
    store.insert("INSERT INTO keys VALUES (?, ?)", sheet_id, frozen.keys)
    store.insert("INSERT INTO pages VALUES (?, ?)", sheet_id, frozen.pages)
    return sheet_id


def _draw(dealer: Dealer, plan: Plan, seed: str, students: Sequence[str]) -> list[Frozen]:
    return [freeze(dealer(plan, seed, student)) for student in students]
