"""From what a file holds to entries on the right students' sheets."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from grader.exams.enrolment import learn_identifiers
from grader.exams.entries import Entry
from grader.exams.folder import ExamFolder, Issued
from grader.exams.recording import stored_entries
from grader.exams.sheet_rows import Place
from grader.exams.sheets import question_of
from grader.exams.submissions import Submission


@dataclass
class Matched:
    entries: list[Entry] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)


def is_empty(submission: Submission) -> bool:
    """A row with no answers is no submission."""
    texts = [*submission.answers.values(), *(part for answer in submission.quiz for part in answer.parts)]
    return not (submission.by_hand or submission.doubts or any(text.strip() for text in texts))


def match_submissions(
    folder: ExamFolder, submissions: Iterable[Submission], replaces: bool = False
) -> Matched:
    """Inside `writing`, since the folder learns the students' other identifiers."""
    matcher = _Matcher(folder, replaces)
    for submission in submissions:
        if not is_empty(submission):
            matcher.match(submission)
    return matcher.found


class _Matcher:
    def __init__(self, folder: ExamFolder, replaces: bool) -> None:
        self.replaces = replaces
        self.folder, self.directory, self.found = folder, folder.directory(), Matched()
        self.current = {sheet.student: sheet for sheet in folder.issued() if sheet.state == "current"}

    def match(self, submission: Submission) -> None:
        where = submission.where
        coded = self.folder.issued_with(submission.code) if submission.code else None
        owner = self.directory.find(submission.identifiers, submission.name)
        student = (
            owner.student.id if owner.student else coded.student if coded and not owner.is_conflict else None
        )
        if student is None:
            no_code = (
                f"no sheet of this exam has the code {submission.code[:40]}. " if submission.code else ""
            )
            by_hand = (
                f" The file could not be read either: {submission.by_hand}." if submission.by_hand else ""
            )
            self.found.problems.append(f"{where}: {no_code}{owner.doubt}{by_hand}")
            return
        if student not in self.current:
            self.found.problems.append(f"{where}: {student} has no sheet yet. Run 'grader generate' again.")
            return
        if submission.code and (coded is None or coded.student != student):
            whose = f"the sheet of {coded.student}" if coded else "a sheet that is not of this exam"
            submission, coded = replace(submission, by_hand=f"{student} handed in {whose}"), None
        elif owner.student and owner.doubt and not coded:
            self.found.notices.append(f"{where}: {owner.doubt}")
        elif owner.student:
            seen = [
                identifier for identifier in submission.identifiers if identifier.kind not in ("id", "any")
            ]
            learn_identifiers(self.folder, self.directory, student, seen)
        if entry := self._entry(submission, coded or self.current[student]):
            self.found.entries.append(entry)

    def _entry(self, submission: Submission, sheet: Issued) -> Entry | None:
        where, student, places = submission.where, sheet.student, self.folder.places(sheet.id)
        if submission.quiz:
            if (labelled := _labelled(submission, places)) is None:
                self.found.problems.append(
                    f"{where}: the quiz's {len(submission.quiz)} answers do not line up with the sheet's "
                    f'{len(places)} parts. Label each, as in --column "Response 1={places[0].label}".'
                )
                return None
            submission = labelled
        said = submission.answers, submission.doubts, submission.by_hand
        entry = Entry(student, sheet.id, *said, submission.stamp, number=submission.number)
        if sheet.state == "retired" and self.replaces and self._answered_newer(sheet):
            self.found.problems.append(
                f"{where}: left out: this is an earlier sheet of {student}, who has answered a newer one."
            )
            return None
        if submission.by_hand:
            self.found.problems.append(
                f"{where}: to be marked by hand, as {submission.by_hand.rstrip('.')}. "
                f"Enter the answers of {student} in a table, or use 'grader override'."
            )
            return entry
        if sheet.state == "retired":
            self.found.notices.append(
                f"{where}: this is an earlier sheet of {student}, and is marked as such."
            )
        elif sheet.issue > 1 and not submission.code and self._answers_earlier_sheet(entry):
            self.found.notices.append(
                f"{where}: {student} gave these answers to the sheet since replaced, so they were "
                "not marked against the new one. If they are meant for it, add its code in a column 'code'."
            )
            return None
        elif sheet.issue > 1 and not submission.code:
            self.found.notices.append(
                f"{where}: marked against the new sheet of {student}, {sheet.code}. If the paper has another "
                "code, withdraw this import, put that code in a column 'code', and grade the file again."
            )
        return self._on_sheet(entry, where, {place.label for place in places})

    def _on_sheet(self, entry: Entry, where: str, labels: set[str]) -> Entry:
        """An answer under '7' when the sheet has '7a' and '7b' leaves those pending, not blank."""
        strays = [label for label, text in entry.answers.items() if label not in labels and text.strip()]
        if not strays:
            return entry
        self.found.problems.append(
            f"{where}: the sheet of {entry.student} has no part {' or '.join(strays)}. "
            "Move the answer to the column of its label on that sheet."
        )
        numbers = {question_of(label): label for label in strays}
        doubts = {
            label: f"its answer may be the one under {numbers[question_of(label)]}"
            for label in sorted(labels)
            if question_of(label) in numbers and not entry.answers.get(label, "").strip()
        }
        return replace(entry, doubts={**doubts, **entry.doubts})

    def _answered_newer(self, sheet: Issued) -> bool:
        return any(old.sheet_id > sheet.id for old in stored_entries(self.folder, sheet.student))

    def _answers_earlier_sheet(self, entry: Entry) -> bool:
        stored = stored_entries(self.folder, entry.student, withdrawn_too=True)
        same = [old for old in stored if old.given == entry.given and old.stamp == entry.stamp]
        return bool(same) and all(old.sheet_id != entry.sheet_id for old in same)


def _labelled(submission: Submission, places: Sequence[Place]) -> Submission | None:
    """A quiz as the answer form of a printed sheet: a question to each question, or to each part."""
    by_question: dict[str, list[str]] = {}
    for place in places:
        by_question.setdefault(question_of(place.label), []).append(place.label)
    quiz = sorted(submission.quiz, key=lambda answer: answer.number)
    for groups in (list(by_question.values()), [[place.label] for place in places]):
        pairs = list(zip(quiz, groups, strict=False))
        fits = all(
            len(answer.parts) == len(own) or not "".join(answer.parts).strip() for answer, own in pairs
        )
        if fits and len(quiz) == len(groups):
            answers = dict.fromkeys((place.label for place in places), "")
            doubts = {}
            for answer, own in pairs:
                answers.update(zip(own, answer.parts, strict=False))
                if doubt := submission.doubts.get(f"response {answer.number}"):
                    doubts.update(dict.fromkeys(own, doubt))
            return replace(submission, answers=answers, doubts=doubts, quiz=())
    return None
