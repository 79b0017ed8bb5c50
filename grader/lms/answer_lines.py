"""A student's answers typed as lines of text: `1a: 132.8 deg`."""

import re
from collections.abc import Iterator

from grader.base.errors import suggest
from grader.exams.students import Identifier
from grader.exams.submissions import Submission
from grader.lms.headings import IDENTIFYING, IGNORE, NAMING, Labels, known_role
from grader.lms.layout import KINDS, Findings, tidy

NO_ANSWER_LINES = "it has no lines"

_BULLET = re.compile(r"^\s*(?:[-*•]\s+)?")
_LABELLED = re.compile(r"(?:q(?:uestion)?\.? ?)?\d{1,3}(?:[. ]?\([a-z]{1,2}\)|\.?[a-z]{1,2})?", re.IGNORECASE)
# After a bare number only a mark will do, or the line "2 turns" would answer question 2.
_AFTER_LABEL = re.compile(
    r"\s*[:=：]\s*|[.)](?:\s*[:=]\s*|\s+|$)|\t\s*|(?<=[a-z)])(?:[,;]\s*|\s+)", re.IGNORECASE
)
_FIRST_OF_LIST = re.compile(r"1[.)]\s+[^\W\d]+\s+\S")
_HEADED = re.compile(r"([^:=：\t]{1,80})[:=：\t]\s*(.*)")


def read_lines(text: str, where: str, labels: Labels, findings: Findings) -> Submission:
    answers: dict[str, str] = {}
    doubts: dict[str, str] = {}
    about: dict[str, str] = {}
    unknown, unread = [], []
    for number, role, value in _entries(text, labels):
        if role in labels:
            earlier = answers.get(role, "")
            if earlier and value and earlier != value:
                doubts[role] = f"there are two answers, '{earlier}' and '{value}'"
            answers[role] = earlier or value
        elif role in IDENTIFYING + NAMING:
            about[role] = tidy(value)
        elif role:
            unknown.append(
                f"{where}, line {number}: '{role}' is not a label on the sheets, so the line was not read. "
                + suggest(role, labels.names)
            )
        else:
            unread.append(str(number))
    identifiers = tuple(Identifier(kind, about[role]) for role, kind in KINDS.items() if about.get(role))
    name = " ".join(about[role] for role in NAMING if role in about)
    code = about.get("code", "")
    if not answers or (not any(answers.values()) and (unread or unknown)):
        example = next(iter(labels.names), "1a")
        return Submission(
            where, identifiers, name, code=code, by_hand=f"{NO_ANSWER_LINES} such as '{example}: 42'"
        )
    findings.problems += unknown
    if unread:
        findings.notices.append(
            f"{where}: no label starts line {', '.join(unread[:10])}, which was not read."
        )
    return Submission(where, identifiers, name, answers, code=code, doubts=doubts)


def _entries(text: str, labels: Labels) -> Iterator[tuple[int, str, str]]:
    """Each line's number, role and value. A line with no label continues the answer just above it."""
    entries: list[tuple[int, str, list[str]]] = []
    indent, adjoining, in_list = 0, False, False
    for number, line in enumerate(text.splitlines(), 1):
        content = _BULLET.sub("", line).rstrip()
        depth = len(line) - len(line.lstrip())
        # The numbers of a list that is indented under an answer are no labels.
        under_answer = bool(entries) and entries[-1][1] in labels and depth > indent
        if content and under_answer and (in_list or _FIRST_OF_LIST.match(content)):
            entries[-1][2].append(line.strip())
            in_list = True
            continue
        if not content or content.startswith("#"):
            adjoining = False
            continue
        role, value = _split(content, labels)
        if not role and entries and entries[-1][1] in labels:
            pieces = entries[-1][2]
            if depth > indent or (adjoining and (not pieces[0] or _is_prose(pieces[0]))):
                pieces.append(line.strip())
                continue
        entries.append((number, role, [value]))
        indent, adjoining, in_list = depth, True, False
    return ((number, role, "\n".join(pieces).strip()) for number, role, pieces in entries)


def _is_prose(text: str) -> bool:
    return len(re.findall(r"[^\W\d]{2,}", text)) >= 5


def _split(line: str, labels: Labels) -> tuple[str, str]:
    """A line's role and value. A word that only looks like a label is its own role."""
    start = _LABELLED.match(line)
    mark = _AFTER_LABEL.match(line, start.end()) if start else None
    if start and mark:
        label, value = labels.find(start[0]), line[mark.end() :]
        sub = re.match(r"\(?([a-z])[):]\s*", value, re.IGNORECASE)  # "1. a) 140"
        if not label and sub and (label := labels.find(start[0] + sub[1])):
            value = value[sub.end() :]
        titled = _HEADED.fullmatch(value) if ":" in value and not re.search("[:=：]", mark[0]) else None
        if label:  # in "1a. Return angle: 140" the answer starts at the colon
            is_title = titled and not re.search(r"\d", titled[1]) and not _is_prose(titled[2])
            return label, titled[2] if titled and is_title else value
    if headed := _HEADED.fullmatch(line):
        role = labels.find(headed[1].strip("* ")) or known_role(headed[1])[0]
        if role != IGNORE and (role in labels or role in IDENTIFYING + NAMING):
            return role, headed[2]
    if start and mark and mark[0].strip() and not re.fullmatch(r"\d+:\d.*", line):
        return start[0], line[mark.end() :]
    return "", line
