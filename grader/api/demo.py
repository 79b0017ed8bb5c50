"""The whole job on the shipped example, with a made-up class."""

from dataclasses import replace
from pathlib import Path
from random import Random

from grader.answers import Rules, samples, typed
from grader.api.generating import generate
from grader.api.grading import Grades, grade
from grader.api.outcome import PathName
from grader.api.printing import print_feedback
from grader.api.report import report
from grader.base import resources
from grader.base.errors import GraderError
from grader.base.files import write_whole
from grader.base.workers import Progress, no_progress
from grader.exams.enrolment import holds_exam
from grader.exams.folder import ExamFolder
from grader.exams.sheets import Sheet
from grader.problems.instance import Part
from grader.tables.writing import write_table

_SEED = "demo"
SAMPLE_RESPONSES = "sample-responses.csv"


def demo(out: PathName, jobs: int | None = None, progress: Progress = no_progress) -> Grades:
    path = Path(out)
    is_earlier_demo = holds_exam(path) and ExamFolder(path).store.setting("seed") == _SEED
    if (
        path.is_dir()
        and not is_earlier_demo
        and (holds_exam(path) or {*path.iterdir()} - {path / "instructor"})
    ):
        raise GraderError("this folder has other files in it", "Give --out a new folder.", str(path))
    exam, roster = resources.EXAMPLES / "midterm.yaml", resources.EXAMPLES / "roster.csv"
    made = generate(exam, path, roster=roster, seed=_SEED, jobs=jobs, progress=progress)
    for source, name in ((exam, "exam.yaml"), (roster, "roster.csv")):
        if not (path / name).exists():
            write_whole(path / name, source.read_bytes())
    folder = ExamFolder(path)
    labels, rules = folder.labels(), folder.rules
    answered = [(sheet.student.id, sample_answers(sheet, rules)) for sheet in folder.sheets(pages=False)]
    rows = [[student, *(answers.get(label, "") for label in labels)] for student, answers in answered]
    write_table(path / SAMPLE_RESPONSES, [["student", *labels], *rows])
    grades = grade(path, path / SAMPLE_RESPONSES, jobs=jobs, progress=progress)
    notices = [*made.notices, *grades.notices, *print_feedback(folder, jobs, progress)]
    report(path, jobs=jobs, progress=progress)
    return replace(grades, notices=tuple(dict.fromkeys(notices)))


def sample_answers(sheet: Sheet, rules: Rules) -> dict[str, str]:
    """What a student of some ability might type: right answers, slips, blanks and the odd scrawl."""
    rng = Random(sheet.student.id)
    ability = rng.uniform(0.4, 0.97)
    return {
        label: typed(part.key, rules) if rng.random() < ability else _miss(part, rules, rng)
        for label, part in sheet.labelled_parts()
    }


def _miss(part: Part, rules: Rules, rng: Random) -> str:
    chance = rng.random()
    if chance < 0.2:
        return ""
    if chance < 0.25:
        return rng.choice(("?", "not sure", "see my working"))
    if chance < 0.7 and part.mistakes:
        return typed(replace(part.key, value=rng.choice(part.mistakes).value), rules)
    return rng.choice(samples(part.key, rules).wrong)
