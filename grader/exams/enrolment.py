"""Starting an exam folder, and adding students to it."""

import secrets
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from grader.base import limits
from grader.base.errors import GraderError
from grader.exams.directory import Directory, identifiers_of
from grader.exams.exam import Exam
from grader.exams.file_names import file_stem
from grader.exams.folder import STORE, ExamFolder, keep_template
from grader.exams.plan import Plan
from grader.exams.store import Store, packed
from grader.exams.students import Identifier, Student

_NEW_FOLDER = "Issued sheets never change, so give --out a new folder."


def holds_exam(path: Path) -> bool:
    return (path / STORE).is_file() and Store(path / STORE).is_ready()


def start_folder(path: Path, plan: Plan, seed: str | None, exported_for: str | None = None) -> ExamFolder:
    """If another command has started the folder meanwhile, it is left as it is."""
    try:
        (path / STORE).parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        what = f"cannot make this folder ({error.strerror})"
        raise GraderError(what, "Give --out a folder where you may write.", str(path)) from None
    store = Store(path / STORE)
    with store.writing():
        if not store.is_ready():
            store.lay_out()
            store.set("exam", plan.exam.as_data())
            store.set("lines", [line.as_data() for line in plan.lines])
            store.set("rubric", plan.rubric)
            store.set("pages", plan.own_pages)
            store.set("seed", secrets.token_hex(16) if seed is None else seed)
            store.set("exported_for", exported_for)
            for source in plan.sources.values():
                keep_template(store, source)
    store.close()
    return ExamFolder(path)


def resume_folder(folder: ExamFolder, exam: Exam, seed: str | None, exported_for: str | None = None) -> None:
    """Checks that the folder holds this very exam, and takes over its portal settings."""
    where, stored, given = str(folder.path), folder.exam.as_data(), exam.as_data()
    if folder.exported_for != exported_for:
        made_by = (
            f"'grader export --for {folder.exported_for}'" if folder.exported_for else "'grader generate'"
        )
        raise GraderError(f"this folder was made by {made_by}", "Give --out a new folder.", where)
    if changed := [name for name in given if name != "portal" and given[name] != stored[name]]:
        remedy = _NEW_FOLDER
        if {"rubric", "decimal"} & {*changed}:
            remedy += " To mark this exam by other rules, use 'grader regrade'."
        raise GraderError(f"this folder holds an exam with different {' and '.join(changed)}", remedy, where)
    if seed is not None and seed != folder.store.setting("seed"):
        raise GraderError("this folder was made with another seed", f"Leave out --seed. {_NEW_FOLDER}", where)
    folder.store.let_readers_pass_writers()
    if given != stored:
        with folder.store.writing():
            folder.store.set("exam", given)


def enrol(folder: ExamFolder, students: Sequence[Student], variants: bool = False) -> list[str]:
    """Adds those who are new, and notes new identifiers of the rest. Returns what could not be used."""
    problems, store = [], folder.store
    with store.writing():
        earlier = folder.directory()
        stored = dict(store.rows("SELECT id, lower(file_stem) FROM students"))
        taken = set(stored.values())
        for student in students:
            if known := _same_student(earlier, student):
                learn_identifiers(folder, earlier, known.id, identifiers_of(student))
            elif (twin := earlier.with_lost_zeros(student.id)) and twin.name == student.name != "":
                problems.append(
                    f"'{student.id}' ({student.name}) got no sheet, since a namesake '{twin.id}' has one. "
                    "A spreadsheet drops leading zeros: format the column as text and type the ids again."
                )
            elif student.id not in stored:
                stored[student.id] = stem = file_stem(student, taken)
                taken.add(stem.lower())
                row = (student.id, student.name, student.email, packed(student.aliases), stem, variants)
                store.insert("INSERT INTO students VALUES (NULL, ?, ?, ?, ?, ?, ?)", *row)
        if len(stored) > limits.STUDENTS:
            raise GraderError(f"that is over the limit of {limits.STUDENTS:,} students", "Split the class.")
    return problems


def learn_identifiers(
    folder: ExamFolder, directory: Directory, student: str, seen: Iterable[Identifier]
) -> None:
    """Inside `writing`. An identifier that is already somebody's is left alone."""
    known = directory.students[student]
    if new := [found for found in dict.fromkeys(seen) if not directory.holders(found)]:
        email = known.email or next((value for kind, value in new if kind == "email"), "")
        aliases = (*known.aliases, *(found for found in new if found != ("email", email)))
        directory.add(replace(known, email=email, aliases=aliases))
        folder.store.rows(
            "UPDATE students SET email = ?, aliases = ? WHERE id = ?", email, packed(aliases), student
        )


def _same_student(directory: Directory, student: Student) -> Student | None:
    """Two different ids are two students, even with one email; but an email may stand in for an id."""
    if student.id in directory.students:
        return directory.students[student.id]
    for identifier in identifiers_of(student):
        holders = [directory.students[holder] for holder in directory.holders(identifier)]
        if len(holders) == 1:
            other = holders[0]
            is_alias = identifier.kind == "id" and student.id.casefold() != other.id.casefold()
            if is_alias or identifier.kind not in ("id", "email") or "@" in other.id:
                return other
    return None
