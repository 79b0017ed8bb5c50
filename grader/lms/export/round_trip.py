"""From the responses to an exported quiz to entries: who answered, and which variants the LMS dealt them."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from grader.exams.enrolment import enrol
from grader.exams.entries import Entry
from grader.exams.folder import ExamFolder
from grader.exams.matching import Matched, is_empty
from grader.exams.overrides import overridden_labels
from grader.exams.submissions import QuizAnswer, Submission
from grader.exams.variants import Composer, Exported, catalogue
from grader.lms.export.items import CODE
from grader.lms.export.replies import Unclear, from_canvas, from_moodle
from grader.lms.rosters import student_known_by


@dataclass
class _Dealt:
    """One attempt's answers by the number of the quiz's question."""

    submission: Submission
    answers: dict[int, list[tuple[Exported, QuizAnswer]]] = field(default_factory=lambda: defaultdict(list))


def match_quiz(folder: ExamFolder, source: str, submissions: Sequence[Submission]) -> Matched:
    """Inside `writing`, since it enrols the students and composes their sheets."""
    return _QuizMatcher(folder, source).match(submissions)


class _QuizMatcher:
    def __init__(self, folder: ExamFolder, source: str) -> None:
        self.folder, self.source, self.found = folder, source, Matched()
        self.known, self.composer, self.rules = catalogue(folder), Composer(folder), folder.rules
        self.first = {one.number: one for one in reversed(self.known.values())}
        self.read = from_moodle if folder.exported_for == "moodle" else from_canvas
        self.foreign: set[int] = set()  # the download's questions that have none of our codes
        self.missing: dict[int, list[str]] = defaultdict(list)  # our questions, and where they are absent

    def match(self, submissions: Sequence[Submission]) -> Matched:
        attempts = [self._dealt(submission) for submission in submissions if submission.quiz]
        if attempts and not any(attempt.answers for attempt in attempts):
            self.found.problems.append(f"{self.source}: {self._why_no_codes(submissions)}")
            return self.found
        people = [attempt.submission for attempt in attempts if attempt.answers]
        enrol(self.folder, [student_known_by(one.identifiers, one.name) for one in people if one.identifiers])
        self.directory = self.folder.directory()
        self.names: dict[str, str] = {}
        for attempt in attempts:
            self._attempt(attempt)
        for submission in submissions:
            if not submission.quiz and not is_empty(submission):
                self._correction(submission)
        self._report_strays()
        return self.found

    def _dealt(self, submission: Submission) -> _Dealt:
        dealt = _Dealt(submission)
        for answer in submission.quiz:
            code = next((code for code in CODE.findall(answer.question) if code in self.known), None)
            if code:
                dealt.answers[self.known[code].number].append((self.known[code], answer))
            else:
                self.foreign.add(answer.number)
        return dealt

    def _why_no_codes(self, submissions: Sequence[Submission]) -> str:
        if not any(answer.question.strip() for one in submissions for answer in one.quiz):
            return (
                "nothing was marked, since only the questions' text tells which variant a student had. "
                "In Moodle's Responses report, tick 'question text', then 'Show report', and download again."
            )
        return (
            "nothing was marked, since none of its questions has a code from this export. "
            "Name the folder from which this quiz's questions were imported."
        )

    def _student(self, submission: Submission) -> str | None:
        where, owner = submission.where, self.directory.find(submission.identifiers, submission.name)
        if owner.student is None:
            reason = owner.doubt.replace(", or add a late student with 'grader generate'", "")
            self.found.problems.append(f"{where}: {reason}")
            return None
        student = owner.student.id
        if submission.name and self.names.setdefault(student, submission.name) != submission.name:
            self.found.problems.append(
                f"{where}: {submission.name} and {self.names[student]} are both known as {student}, so this "
                "row was not marked. Give each an id of their own in a column 'ID number'."
            )
            return None
        if owner.doubt:
            self.found.notices.append(f"{where}: {owner.doubt}")
        return student

    def _attempt(self, attempt: _Dealt) -> None:
        submission = attempt.submission
        if is_empty(submission):
            who = submission.name or "a student"
            self.found.notices.append(f"{submission.where}: left out an attempt by {who} with no answers.")
        elif not attempt.answers:
            self.found.problems.append(
                f"{submission.where}: not marked, since none of its questions has a code from this export."
            )
        elif student := self._student(submission):
            answers, doubts, dealt = dict[str, str](), dict[str, str](), []
            for number in sorted(self.first):
                own = attempt.answers.get(number, [])
                dealt.append(own[0][0] if own else self.first[number])
                labels = self.composer.question(dealt[-1]).labels
                texts, doubt = self._texts(submission, number, own)
                answers.update(zip(labels, texts * len(labels), strict=False))
                doubts.update(dict.fromkeys(labels if doubt else (), doubt))
            sheet_id = self._sheet(student, dealt, submission.where)
            entry = Entry(student, sheet_id, answers, doubts, stamp=submission.stamp)
            self.found.entries.append(replace(entry, number=submission.number))

    def _texts(
        self, submission: Submission, number: int, own: Sequence[tuple[Exported, QuizAnswer]]
    ) -> tuple[list[str], str]:
        """Each part's answer; or else the whole response, and why a person must mark it."""
        if not own:
            self.missing[number].append(submission.where)
            return [""], "the download has no variant of this question"
        exported, answer = own[0]
        try:
            if len(own) > 1:
                raise Unclear(f"the quiz gave {len(own)} variants of this one question")
            texts = self.read(answer, exported, self.composer.question(exported).instance, self.rules)
        except Unclear as fault:
            self.found.problems.append(
                f"{submission.where}: question {number} waits for you, as {fault}. "
                "Mark it with 'grader review', or use the download as the LMS wrote it."
            )
            return [" | ".join(one.whole or "; ".join(one.parts) for _, one in own)], str(fault)
        return texts, submission.doubts.get(f"response {answer.number}", "")

    def _sheet(self, student: str, dealt: Sequence[Exported], where: str) -> int:
        before = self.folder.issued_to(student)
        sheet_id = self.composer.sheet_for(student, dealt)
        if before and sheet_id > before.id and (labels := overridden_labels(self.folder, student)):
            self.found.problems.append(
                f"{where}: {student} has a new attempt with other variants, and your own marks for "
                f"{', '.join(labels)} apply to it too. Check them."
            )
        return sheet_id

    def _correction(self, submission: Submission) -> None:
        """Answers by label, from a plain table, go on the sheet of the attempt that counts."""
        where, owner = submission.where, self.directory.find(submission.identifiers, submission.name)
        result = self.folder.result(owner.student.id) if owner.student else None
        if result is None or submission.by_hand:
            self.found.problems.append(
                f"{where}: not marked, since only the quiz's responses tell which variants a student had. "
                "Grade that download first."
            )
        elif strays := [label for label in submission.answers if label not in result.marks]:
            self.found.problems.append(
                f"{where}: not marked, since the attempt by {result.student.id} has no part "
                f"{' or '.join(strays)}. Its parts are {', '.join(result.marks)}."
            )
        else:
            entry = Entry(result.student.id, result.sheet_id, submission.answers, submission.doubts)
            self.found.entries.append(replace(entry, stamp=submission.stamp, number=submission.number))

    def _report_strays(self) -> None:
        if self.foreign:
            self.found.notices.append(
                f"{self.source}: left out its question {', '.join(map(str, sorted(self.foreign)))} wherever "
                "the text has no code from this export. Those marks are not in the totals."
            )
        for number, places in sorted(self.missing.items()):
            if str(number) not in self.folder.voids:
                others = f" and {len(places) - 1} more" if places[1:] else ""
                self.found.problems.append(
                    f"{places[0]}{others}: no variant of question {number} is in the attempt, so it is "
                    f"pending. If the quiz leaves it out, run 'grader regrade --void {number}'."
                )
