"""From an exam file to questions that an LMS imports."""

from pathlib import Path

from grader.api.generating import open_for
from grader.api.outcome import Outcome, PathName
from grader.base import limits
from grader.base.errors import GraderError, suggest
from grader.base.files import write_whole
from grader.base.workers import Progress, no_progress
from grader.exams.enrolment import enrol
from grader.exams.issuing import issue_sheets
from grader.exams.students import Student
from grader.exams.variants import add_to_catalogue, deal_variant, slot_lines, variant_id
from grader.lms.export import changes
from grader.lms.export.accepted import Policy
from grader.lms.export.canvas import canvas_zip
from grader.lms.export.items import quiz_of
from grader.lms.export.moodle import moodle_xml

_TARGETS = {
    "moodle": ("moodle.xml", moodle_xml, changes.for_moodle),
    "canvas": ("canvas.zip", canvas_zip, changes.for_canvas),
}


def export(
    exam: PathName,
    lms: str,
    out: PathName,
    *,
    variants: int,
    seed: str | None = None,
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> Outcome:
    """Makes an exam folder with `moodle.xml` or `canvas.zip`. The notices say what had to be changed.

    Run again, it writes the file afresh, and can add variants. The count is of the questions in the file.
    """
    if lms not in _TARGETS:
        raise GraderError(f"cannot export for '{lms}'", suggest(lms, _TARGETS))
    if not 1 <= variants <= limits.VARIANTS:
        raise GraderError(f"cannot make {variants} variants", f"Ask for 1 to the limit of {limits.VARIANTS}.")
    name, write, changed = _TARGETS[lms]
    notices: list[str] = []
    folder = open_for(Path(exam), Path(out), seed, notices, exported_for=lms)
    enrol(folder, [Student(variant_id(number)) for number in range(1, variants + 1)], variants=True)
    issue_sheets(folder, jobs, progress, deal_variant)
    if (held := len(folder.sheet_ids())) > variants:
        notices.append(f"The folder has {held} variants from before, and all are in the file.")
    quiz, policy = quiz_of(folder, one_part_each=lms == "canvas"), Policy(folder.rubric, folder.rules)
    add_to_catalogue(folder, (item.exported for item in quiz.items))
    write_whole(folder.path / name, write(quiz, policy))
    plan = folder.plan
    notices += changes.for_any_lms(quiz, plan, slot_lines(plan, folder.store.setting("seed")), lms.title())
    return Outcome(folder.path / name, len(quiz.items), (*notices, *changed(quiz, policy)))
