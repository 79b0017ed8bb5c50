"""Reading an exam folder. The modules beside this one change it."""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import astuple
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from grader.answers import Rules
from grader.base.errors import GraderError
from grader.exams.codes import tidy_code
from grader.exams.directory import Directory
from grader.exams.exam import Exam
from grader.exams.plan import Line, Plan
from grader.exams.results import Marked, Result, marks_from_data, result_of, unanswered
from grader.exams.sheet_rows import Place, places, thaw
from grader.exams.sheets import Sheet
from grader.exams.store import Store, packed
from grader.exams.students import Identifier, Student
from grader.marking import Rubric, parse_rubric
from grader.problems.source import TemplateSource

STORE = Path("instructor", "exam.sqlite")
_STUDENT = "students.id, name, email, aliases"

_rubric = lru_cache(maxsize=16)(parse_rubric)


class Issued(NamedTuple):
    """A sheet without its questions."""

    id: int
    student: str
    issue: int
    code: str
    state: str


class ExamFolder:
    """What can change is read afresh each time, since the portal and the commands share the folder."""

    def __init__(self, path: Path) -> None:
        self.path = Path(path)
        self.store = Store(self.path / STORE)
        if not self.store.path.is_file() or not self.store.is_ready():
            what = "this is not an exam folder" if self.path.exists() else "there is no such folder"
            raise GraderError(what, "Name the folder that 'grader generate --out' made.", str(path))

    @property
    def exam(self) -> Exam:
        return _exam(self.store.value("SELECT value FROM settings WHERE name = 'exam'"))

    @property
    def rubric(self) -> Rubric:
        return _rubric(self.store.setting("rubric"), "the exam's rubric")

    @property
    def rules(self) -> Rules:
        return self.rubric.rules(self.decimal)

    @property
    def decimal(self) -> Any:
        """The exam's setting, unless `regrade` changed it."""
        return self.store.setting("decimal") or self.exam.decimal

    @property
    def own_pages(self) -> tuple[tuple[str, str], ...]:
        return tuple((name, text) for name, text in self.store.setting("pages"))

    @property
    def exported_for(self) -> str | None:
        """The LMS, if `export` made this folder. Then its sheets are the variants."""
        lms: str | None = self.store.setting("exported_for")
        return lms

    @property
    def voids(self) -> list[str]:
        return list(self.store.setting("voids", []))

    @property
    def plan(self) -> Plan:
        stored = self.store.rows("SELECT source FROM templates ORDER BY revision")
        sources = {source.id: source for source in (_source(text) for (text,) in stored)}
        lines = tuple(Line.from_data(line) for line in self.store.setting("lines"))
        return Plan(self.exam, lines, sources, self.store.setting("rubric"), self.own_pages)

    def students(self) -> list[Student]:
        """In the order of the roster."""
        rows = self.store.rows(f"SELECT {_STUDENT} FROM students WHERE NOT is_variant ORDER BY position")
        return [_student(*row) for row in rows]

    def owner_of(self, issued: Issued) -> tuple[Student, str]:
        """The student, and the stem of their files' names."""
        query = f"SELECT {_STUDENT}, file_stem FROM students WHERE id = ?"
        *student, stem = self.store.rows(query, issued.student)[0]
        return _student(*student), stem

    def file_stems(self) -> list[str]:
        return [stem for (stem,) in self.store.rows("SELECT file_stem FROM students")]

    def directory(self) -> Directory:
        return Directory(self.students())

    def sheet_ids(self) -> list[int]:
        """The current sheets, in the order of the roster."""
        return [sheet.id for sheet in self._issued("state = 'current'")]

    def issued(self) -> list[Issued]:
        """Every sheet, replaced ones too."""
        return self._issued("1")

    def issued_with(self, code: str) -> Issued | None:
        return next(iter(self._issued("code = ?", tidy_code(code))), None)

    def issued_as(self, sheet_id: int) -> Issued | None:
        return next(iter(self._issued("sheets.id = ?", sheet_id)), None)

    def issued_after(self, sheet_id: int) -> list[Issued]:
        return self._issued("sheets.id > ?", sheet_id)

    def issued_to(self, student: str) -> Issued | None:
        """The student's current sheet; in an export's folder, that of their latest attempt."""
        return next(reversed(self._issued("student = ? AND state != 'retired'", student)), None)

    def sheet(self, sheet_id: int, pages: bool = True) -> Sheet:
        """Without `pages`, it has the keys alone: no texts, givens or figures."""
        *student, stem, code, keys = self.store.rows(
            f"SELECT {_STUDENT}, file_stem, code, keys FROM sheets JOIN students ON student = students.id "
            "JOIN keys ON sheet = sheets.id WHERE sheets.id = ?",
            sheet_id,
        )[0]
        shown = self.store.value("SELECT pages FROM pages WHERE sheet = ?", sheet_id) if pages else None
        return Sheet(_student(*student), code, thaw(keys, shown), stem)

    def sheets(self, pages: bool = True) -> Iterator[Sheet]:
        return (self.sheet(sheet_id, pages) for sheet_id in self.sheet_ids())

    def fingerprint(self, sheet_id: int) -> bytes:
        """Changes when the sheet's questions or keys do, and is quicker than reading them."""
        query = "SELECT keys, pages FROM keys JOIN pages USING (sheet) WHERE sheet = ?"
        keys, pages = self.store.rows(query, sheet_id)[0]
        return hashlib.sha256(keys.encode() + pages).digest()

    def places(self, sheet_id: int) -> list[Place]:
        return places(self.store.value("SELECT outline FROM sheets WHERE id = ?", sheet_id))

    def all_places(self) -> set[Place]:
        """Once an export's quiz has been sat, those of the sheets that the LMS dealt."""
        query = "SELECT DISTINCT outline FROM sheets"
        outlines = self.store.rows(f"{query} WHERE state = 'composed'") or self.store.rows(query)
        return {place for (outline,) in outlines for place in places(outline)}

    def labels(self) -> list[str]:
        """Every label on any sheet, in order. With `pick` or `shuffle`, no one sheet need have them all."""
        labels = {place.label for place in self.all_places()}
        return sorted(labels, key=lambda label: (int(re.sub(r"\D", "", label)), label))

    def has_entries(self) -> bool:
        return bool(self.store.rows("SELECT 1 FROM entries LIMIT 1"))

    def results(self, students: Iterable[str] | None = None) -> Iterator[Result]:
        """For those who have marks, out of the students with these ids, or else out of all."""
        rubric, voids = self.rubric, frozenset(self.voids)
        if students is None:
            listed = self.students()
        else:
            query = f"SELECT {_STUDENT} FROM students WHERE id = ?"
            listed = [_student(*row) for own in students for row in self.store.rows(query, own)]
        for student in listed:
            own = self.store.rows(
                "SELECT issue, label, points, why FROM overrides WHERE student = ?", student.id
            )
            overrides = {(issue, label): (Decimal(points), why) for issue, label, points, why in own}
            attempts = self._attempts(student.id)
            issue = max((issue for issue, _ in overrides), default=None)
            if issue is not None and all(attempt.issue < issue for attempt in attempts):
                sheet = self._issued("student = ? AND issue = ?", student.id, issue)[-1]
                attempts.append(unanswered(sheet.id, issue, self.places(sheet.id)))
            if attempts:
                yield result_of(student, attempts, overrides, voids, rubric)

    def result(self, student: str) -> Result | None:
        return next(self.results([student]), None)

    def _attempts(self, student: str) -> list[Marked]:
        rows = self.store.rows(
            "SELECT sheet, issue, outline, answers, marks FROM attempts JOIN sheets ON sheet = sheets.id "
            "WHERE attempts.student = ? ORDER BY entry",
            student,
        )
        found = []
        for sheet, issue, outline, stored, marks in rows:
            answers, _, by_hand = json.loads(stored)
            found.append(
                Marked(
                    sheet, issue, places(outline), answers, bool(by_hand), marks_from_data(json.loads(marks))
                )
            )
        return found

    def _issued(self, condition: str, *values: Any) -> list[Issued]:
        rows = self.store.rows(
            "SELECT sheets.id, student, issue, code, state FROM sheets "
            f"JOIN students ON student = students.id WHERE {condition} ORDER BY position, sheets.id",
            *values,
        )
        return [Issued(*row) for row in rows]


@lru_cache(maxsize=16)
def _exam(text: str) -> Exam:
    return Exam.model_validate(json.loads(text))


def _student(student_id: str, name: str, email: str, aliases: str) -> Student:
    known = () if aliases == "[]" else tuple(Identifier(*alias) for alias in json.loads(aliases))
    return Student(student_id, name, email, known)


def keep_template(store: Store, source: TemplateSource) -> None:
    """Inside `writing`. Earlier copies stay; the latest is the one in use."""
    store.insert("INSERT INTO templates (id, source) VALUES (?, ?)", source.id, packed(astuple(source)[:4]))


def _source(text: str) -> TemplateSource:
    template_id, name, written, files = json.loads(text)
    return TemplateSource(template_id, name, written, tuple((path, own) for path, own in files))
