"""From an exam file and a class to an exam folder with its sheets."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from grader.api.cautions import named
from grader.api.exam_tables import GRADES, write_blank_responses
from grader.api.outcome import Outcome, PathName
from grader.api.printing import KEY, print_sheets
from grader.base import limits
from grader.base.errors import GraderError, MechanismError, TemplateError
from grader.base.workers import Progress, no_progress
from grader.exams.dealing import deal
from grader.exams.directory import same_name
from grader.exams.enrolment import enrol, holds_exam, resume_folder, start_folder
from grader.exams.folder import ExamFolder
from grader.exams.issuing import issue_sheets, reissue_sheet
from grader.exams.plan import read_exam, read_plan
from grader.exams.students import Student
from grader.lms.options import ReadOptions
from grader.problems.syntax import ExpressionError


def generate(
    exam: PathName,
    out: PathName,
    *,
    roster: PathName | None = None,
    count: int | None = None,
    seed: str | None = None,
    pdf: bool = True,
    columns: Mapping[str, str] | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> Outcome:
    """Gives a sheet to each student who has none. Run again, it finishes the job and adds late students."""
    if (roster is None) == (count is None):
        raise GraderError("say who the students are", "Give either a roster or a count.")
    notices: list[str] = []
    problems: list[str] = []
    if roster is not None:
        from grader.lms.reading import read_roster

        listed = read_roster(Path(roster), ReadOptions(columns or {}, encoding, sheet))
        students, notices, problems = list(listed.students), list(listed.notices), list(listed.problems)
    elif count is not None and 1 <= count <= limits.STUDENTS:
        students = [Student(str(number)) for number in range(1, count + 1)]
    else:
        raise GraderError(f"cannot make {count} sheets", f"Ask for 1 to the limit of {limits.STUDENTS:,}.")
    folder = open_for(Path(exam), Path(out), seed, notices)
    notices += _roster_changes(folder, students)
    problems += enrol(folder, students)
    try:
        issue_sheets(folder, jobs, progress)
    except (TemplateError, MechanismError, ExpressionError) as error:
        remedy = (
            f"{error.remedy} {out} keeps its own copy of the template, so then give --out a new folder; "
            "or, if sheets have been handed out, give the mended file to 'grader regrade --template'."
        )
        raise GraderError(error.what, remedy.strip(), error.where) from None
    notices += write_blank_responses(folder)
    if pdf:
        notices += print_sheets(folder, jobs, progress)
    return Outcome(folder.path, len(folder.sheet_ids()), tuple(notices), tuple(problems))


def open_for(
    exam: Path, out: Path, seed: str | None, notices: list[str], exported_for: str | None = None
) -> ExamFolder:
    """The folder of this exam: a new one, or the one that an earlier run made."""
    seed = None if seed is None else str(seed)
    if holds_exam(out):
        folder = ExamFolder(out)
        resume_folder(folder, read_exam(exam)[0], seed, exported_for)
        notices += _changed_files(folder, exam)
        return folder
    plan = read_plan(exam)
    _refuse_to_overwrite(out)
    notices += filter(None, [plan.notice, *(source.notice for source in plan.sources.values())])
    deal(plan, "a trial", "")  # a template that cannot be drawn is refused before a folder freezes it
    folder = start_folder(out, plan, seed, exported_for)
    resume_folder(folder, plan.exam, seed, exported_for)
    return folder


def reissue(folder: PathName, student: str, *, why: str = "", jobs: int | None = None) -> Outcome:
    """Gives one student a new sheet, with a new code. Their marks stand until they answer it."""
    exam = ExamFolder(Path(folder))
    own = exam.directory().named(str(student))
    with exam.store.writing():
        reissue_sheet(exam, own, why)
        issued = exam.issued_to(own.id)
        assert issued is not None
        stem = exam.sheet(issued.id, pages=False).file_stem
        pdf = exam.path / "sheets" / f"{stem}.pdf"
        # Before the commit: if this is cut short, 'generate' prints whichever sheet is then current.
        pdf.unlink(missing_ok=True)
        (exam.path / "instructor" / "solutions" / pdf.name).unlink(missing_ok=True)
    notices = write_blank_responses(exam)
    if exam.result(own.id):
        notices.append(f"{own.id} keeps the marks for the earlier sheet until the new one is answered.")
    if not pdf.parent.is_dir():
        return Outcome(exam.path, 1, tuple(notices))
    return Outcome(pdf, 1, (*notices, *print_sheets(exam, jobs)))


def _refuse_to_overwrite(out: Path) -> None:
    """Such files would be replaced, or pass for this exam's own."""
    paths = [out / name for name in ("sheets", "print.pdf", KEY, GRADES, "feedback", "report.html")]
    found = [path for path in paths if path.is_file() or (path.is_dir() and any(path.iterdir()))]
    if found and not holds_exam(out):  # another command may just have started it
        what = f"this folder holds no exam, yet has {named([str(path.relative_to(out)) for path in found])}"
        raise GraderError(what, "The exam would write there, so give --out a new folder.", str(out))


def _roster_changes(folder: ExamFolder, students: Sequence[Student]) -> Iterator[str]:
    known = folder.directory().students
    if renamed := [
        f"{new.id} ({known[new.id].name}, now {new.name})"
        for new in students
        if new.id in known and new.name and known[new.id].name and not same_name(new.name, known[new.id].name)
    ]:
        yield f"The folder keeps the names printed on the sheets, though the roster changes {named(renamed)}."


def _changed_files(folder: ExamFolder, exam: Path) -> Iterator[str]:
    try:
        now, kept = read_plan(exam), folder.plan
    except GraderError:
        return  # the folder has its own copies
    if changed := [
        name
        for name, old in kept.sources.items()
        if (new := now.sources.get(name)) and (new.text, new.files) != (old.text, old.files)
    ]:
        yield (
            f"The folder keeps to its own copy of {named(changed)}, which differs from the file. "
            "To correct a key, use 'grader regrade --template'; for other questions, use a new folder."
        )
    if now.rubric != kept.rubric:
        yield (
            f"The folder keeps to its own rubric, which differs from {now.exam.rubric}. "
            "To change it, use 'grader regrade --rubric'."
        )
    if now.own_pages != kept.own_pages:
        yield f"The folder keeps to its own copy of {now.exam.pages}. For changed pages, use a new folder."
