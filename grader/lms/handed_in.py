"""The files that students hand in: whose each one is, what it says, and one submission from several."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import PurePosixPath

from grader.base import limits
from grader.base.decoding import decode
from grader.base.errors import GraderError
from grader.exams.students import Identifier
from grader.exams.submissions import Submission
from grader.lms import blackboard, brightspace, canvas, moodle
from grader.lms.answer_lines import NO_ANSWER_LINES, read_lines
from grader.lms.bundles import File
from grader.lms.headings import Labels
from grader.lms.layout import Findings, Sender, tidy
from grader.lms.pdf_forms import is_pdf, read_pdf
from grader.tables.markup import plain_text

TEXT_BYTES = limits.MB

_OWNERS = (
    moodle.submission_owner,
    blackboard.submission_owner,
    brightspace.submission_owner,
    canvas.submission_owner,
)
_NOT_READ = {
    "a picture": ".jpg .jpeg .png .heic .heif .gif .tif .tiff .bmp .webp .svg",
    "a word processor's document": ".doc .docx .odt .pages .rtf",
    "an archive that could not be opened": ".zip .rar .7z .gz .tar",
}
_ID_LIKE = re.compile(r"[^\W\d]{0,4}\d{4,}\w{0,6}|[\w.+-]+@[\w.-]+\.\w+")


@dataclass(frozen=True)
class Owner:
    key: str  # files with the same key are one student's
    identifiers: tuple[Identifier, ...]
    name: str = ""


def lms_owner(parts: Sequence[str]) -> Owner | None:
    """From the name that an LMS gave. The outermost counts, since the student chose those within it."""
    for part in parts:
        if sender := _sender(part):
            identifier, name, _, number, longer = sender
            identifiers = (identifier, *(Identifier("any", text) for text in longer)) if identifier else ()
            return Owner(repr(identifiers or (number, name)), identifiers, tidy(name))
    return None


def _sender(part: str) -> Sender | None:
    """The student's own end of a name may look like another LMS's, and name somebody else."""
    readings = {owner_of: sender for owner_of in _OWNERS if (sender := owner_of(part))}
    for owner_of, sender in readings.items():
        within = (owner_of(other.own_part) for other in readings.values() if other is not sender)
        if not any(found and found.identifier == sender.identifier for found in within):
            return sender
    return None


def named_owner(parts: Sequence[str]) -> Owner:
    """From a name that a person gave: `00123.txt`, `00123 Ann Lee.pdf`, `00123/answers.txt`."""
    *folders, stem = [tidy(part) for part in (*parts[:-1], PurePosixPath(parts[-1]).stem)][-2:]
    folders = [folder.removesuffix(".zip") for folder in folders]
    for text in (stem, *folders):
        words = [text] if "@" in text and " " not in text else re.split(r"[\s_,()-]+", text)
        for place, word in enumerate(words):
            if _ID_LIKE.fullmatch(word) and (len(word) > 4 or not place):  # not the year in "quiz 2026"
                return Owner(word, tuple(Identifier("any", value) for value in dict.fromkeys([word, text])))
    return Owner("/".join(parts), tuple(Identifier("any", text) for text in (stem, *folders)))


def read_handed_in(file: File, labels: Labels, encoding: str | None, findings: Findings) -> Submission:
    suffix = PurePosixPath(file.parts[-1]).suffix.lower()
    if kind := not_read(suffix):
        return Submission(file.where, by_hand=f"it is {kind}")
    try:
        data = file.read(limits.PDF_BYTES)
        if is_pdf(data) or suffix == ".pdf":
            return read_pdf(data, file.where, labels, findings)
        if len(data) > TEXT_BYTES:
            return Submission(file.where, by_hand="it is not a PDF, and too long for a list of answers")
        decoded = decode(data, file.where, encoding)
    except GraderError as error:
        return Submission(file.where, by_hand=error.what)
    if re.search(r"\A{\\rtf|[\x00-\x08]", decoded.text):
        return Submission(file.where, by_hand="it is neither a PDF nor plain text")
    submission = read_lines(plain_text(decoded.text), file.where, labels, findings)
    if decoded.notice and submission.answers:
        findings.notices.append(decoded.notice)
    return submission


def not_read(suffix: str) -> str:
    return next((kind for kind, suffixes in _NOT_READ.items() if suffix in suffixes.split()), "")


def merge(owner: Owner, files: Sequence[Submission], labels: Labels, findings: Findings) -> list[Submission]:
    """One submission, unless the files say that they are different students'."""
    codes = {file.code for file in files if file.code}
    claims = {file.identifiers for file in files if file.identifiers}
    groups = [[file] for file in files] if len(codes) > 1 or len(claims) > 1 else [list(files)]
    groups.sort(key=lambda group: bool(group[0].answers))  # so that a photograph is not the last attempt
    return [_merged(owner, group, labels, findings) for group in groups]


def _merged(owner: Owner, files: list[Submission], labels: Labels, findings: Findings) -> Submission:
    read = [file for file in files if not file.by_hand]
    unread = [file for file in files if file.by_hand]
    whole = replace(
        (read or unread)[0],
        identifiers=tuple(dict.fromkeys([*owner.identifiers, *(i for f in files for i in f.identifiers)])),
        name=owner.name or next((file.name for file in files if file.name), ""),
        code=next((file.code for file in files if file.code), ""),
    )
    if not read:
        others = f" (see also {', '.join(map(_file_name, unread[1:6]))})" if unread[1:] else ""
        return replace(whole, by_hand=whole.by_hand + others)
    answers: dict[str, str] = {}
    doubts = {label: doubt for file in read for label, doubt in file.doubts.items()}
    for file in read:
        for label, text in file.answers.items():
            earlier = answers.get(label, "")
            if earlier and text and earlier.strip() != text.strip():
                doubts[label] = f"the student's files give two answers, '{earlier}' and '{text}'"
            answers[label] = earlier or text
    for file in unread:
        findings.notices.append(f"{file.where}: not read, as {file.by_hand}. {_file_name(whole)} was read.")
        for label in () if file.by_hand.startswith(NO_ANSWER_LINES) else labels.names:
            if not answers.get(label):
                doubts.setdefault(
                    label, f"it is not in {_file_name(whole)}, but may be in {_file_name(file)}"
                )
    findings.problems += [
        f"{whole.where}: for {label}, {doubt}. Mark it by hand."
        for label, doubt in doubts.items()
        if label in answers
    ]
    return replace(whole, answers=answers, doubts=doubts)


def _file_name(submission: Submission) -> str:
    return re.split(r"[/\\]", submission.where)[-1]
