"""Answers as a file or a form gave them, before they are matched to a sheet."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from grader.exams.students import Identifier


@dataclass(frozen=True, slots=True)
class QuizAnswer:
    """One question of an LMS quiz. Its text holds the variant's code if `export` wrote it."""

    number: int  # its place in the download, from 1
    question: str  # empty where the download leaves the text out
    parts: tuple[str, ...]  # raw answers in order: one per gap of a cloze question
    whole: str = field(default="", compare=False)  # before it was split, since an essay may look like gaps


@dataclass(frozen=True, slots=True)
class Submission:
    """One attempt by one student. A reader lists a student's attempts oldest first."""

    where: str  # "responses.csv, row 7"
    identifiers: tuple[Identifier, ...] = ()
    name: str = ""
    answers: Mapping[str, str] = field(default_factory=dict)  # raw text by label; blank cells too
    quiz: tuple[QuizAnswer, ...] = ()  # instead of `answers`, from an LMS quiz
    code: str = ""  # the sheet's code, if the file has it
    stamp: str = ""  # the LMS's time or attempt number, as written
    doubts: Mapping[str, str] = field(default_factory=dict)  # by label: why a person must mark that answer
    by_hand: str = ""  # why a person must mark all of it: a scanned or damaged file
    number: int | None = None  # of the attempt, if the file has it
