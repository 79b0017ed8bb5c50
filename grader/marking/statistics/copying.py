"""Students whose wrong answers belong to another student's sheet.

Sheets are drawn independently, so however an honest student goes wrong, another sheet has the same value
only as often as sheets in general do. Each match is weighed by that rarity, as a likelihood ratio. By
Markov's inequality, a ratio of R turns up by chance in at most one pair of students out of R.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from grader.base.workers import Progress, no_progress
from grader.marking.statistics.lookup import Lookup, last_place, reaches, rounded
from grader.marking.statistics.records import NUMERIC, Item, Response, is_number

_TYPES = (*NUMERIC, "range", "set", "groups")  # options are too few to tell anything
_RISK = 0.02  # the most that chance may explain, for the whole class
_MOST_SHEETS = 150  # a value on more sheets than this suggests none, which keeps the search linear
_CANDIDATES = 4
# If a question was copied, the chance for each wrong answer that it is the source's key to the last
# digit, near that key, the source's own wrong answer, or none of these.
_EXACT, _NEAR, _SAME_WRONG, _NEITHER = 0.65, 0.1, 0.15, 0.1


class Match(NamedTuple):
    item: Item
    own: Response
    theirs: Response
    is_key: bool  # or else the source's wrong answer


@dataclass(frozen=True)
class Likeness:
    student: int
    source: int
    matches: tuple[Match, ...]
    wrong: int  # the student's wrong answers that could be compared
    chance: float  # at most, of so close a likeness anywhere in an honest class
    is_mutual: bool = False  # nothing shows whose the answers were first


class _Column:
    """One part, indexed."""

    def __init__(self, item: Item) -> None:
        self.item = item
        self.sheets = {response.student: response for response in (*item.responses, *item.unanswered)}
        wrong = [(r.value, r.student) for r in item.responses if r.value is not None and not r.on_key]
        self.keys = Lookup(item, [(r.key, r.student) for r in self.sheets.values()], len(self.sheets))
        self.answers = Lookup(item, wrong, len(self.sheets))


class _Clue(NamedTuple):
    """A wrong answer that the student's own sheet does not explain, with how usual its value is."""

    column: _Column
    response: Response
    exact: float
    near: float
    same_wrong: float | None  # None if the answer is too round to tell anything
    suggests: tuple[tuple[Sequence[int], float], ...]  # students, and the rarity of what they match


def likenesses(
    items: Sequence[Item], explained: Mapping[Item, Collection[int]], progress: Progress = no_progress
) -> list[Likeness]:
    """`explained` has the students whose answer to a part is one that many others reached as well."""
    columns = [_Column(item) for item in items if item.type in _TYPES]
    students = sorted({student for column in columns for student in column.sheets})
    ties = _Ties()
    best: dict[int, Likeness] = {}
    for done, student in enumerate(students, 1):
        clues = _clues(student, columns, explained)
        weighed = [_weighed(student, source, clues, columns, ties) for source in _candidates(student, clues)]
        if closest := min(filter(None, weighed), key=lambda one: one.chance, default=None):
            best[student] = replace(closest, chance=closest.chance * len(students) * (len(students) - 1))
        if done % 250 == 0 or done == len(students):
            progress("Comparing answers", done, len(students))
    found = [_directed(one, best.get(one.source)) for one in best.values() if one.chance < _RISK]
    return sorted(filter(None, found), key=lambda one: (one.chance, one.student))


def _directed(one: Likeness, other: Likeness | None) -> Likeness | None:
    """A source's wrong answers are like the copier's too. Whose keys they are shows which is which."""
    if other is None or other.source != one.student:
        return replace(one, is_mutual=not any(match.is_key or match.theirs.mistake for match in one.matches))
    if (other.chance, other.student) < (one.chance, one.student):
        return None
    return _directed(one, None)


def _clues(
    student: int, columns: Sequence[_Column], explained: Mapping[Item, Collection[int]]
) -> list[_Clue]:
    wrong = [
        (column, own)
        for column in columns
        if (own := column.sheets.get(student))
        and own.value is not None
        and not (own.on_key or own.mistake or own.verdict == "follow-through")
        and student not in explained.get(column.item, ())
    ]
    repeats = Counter(own.value for _, own in wrong)  # as when 999 stands for "no idea"
    clues = []
    for column, own in wrong if len(wrong) > 1 else ():
        close, wide = reaches(own)
        exact, near = (column.keys.find(own.value, reach, _MOST_SHEETS) for reach in (close, wide))
        suggests = [(exact.students, exact.share), (near.students, near.share)]
        same_wrong = None
        if repeats[own.value] == 1 and _is_telling(own.value):
            same = column.answers.find(own.value, close, _MOST_SHEETS)
            same_wrong = max(same.share, exact.share if exact.share < 1 else 0)
            suggests.append((same.students, same.share))
        clues.append(_Clue(column, own, exact.share, near.share, same_wrong, tuple(suggests)))
    return clues


def _is_telling(value: object) -> bool:
    """Those who guess, guess the same round numbers."""
    if isinstance(value, int | float):
        return abs(value) >= 100 * last_place(value)
    return isinstance(value, tuple) and len(value) > 0


def _candidates(student: int, clues: Sequence[_Clue]) -> list[int]:
    weights: dict[int, float] = {}
    twice = set()
    for clue in clues:
        own: dict[int, float] = {}
        for students, share in reversed(clue.suggests):
            own.update(dict.fromkeys(students, -math.log(share)))
        again = own.keys() & weights.keys()
        twice |= again
        own.update({source: own[source] + weights[source] for source in again})
        weights.update(own)
    return sorted(twice - {student}, key=lambda source: (-weights[source], source))[:_CANDIDATES]


def _weighed(
    student: int, source: int, clues: Sequence[_Clue], columns: Sequence[_Column], ties: "_Ties"
) -> Likeness | None:
    """Its chance is that for this one pair."""
    questions: dict[object, list[tuple[_Clue, float, Match | None]]] = defaultdict(list)
    for clue in clues:
        theirs = clue.column.sheets.get(source)
        # With the same numbers, two students make the same mistakes honestly.
        if theirs and rounded(theirs.key) != rounded(clue.response.key):
            questions[clue.column.item.question].append((clue, *_ratio(clue, theirs)))
    matches = [match for parts in questions.values() for _, _, match in parts if match]
    if len(matches) < 2:
        return None
    # Any number of these questions may have been copied, and any choice of that many is as likely.
    sums = np.ones(1)
    for parts in questions.values():
        sums = np.convolve(sums, [1, _question_ratio(parts, ties)])
    count = len(questions)
    ratio = sum(float(sums[size]) / math.comb(count, size) for size in range(1, count + 1)) / count
    return Likeness(student, source, *_shown(student, source, columns), 1 / ratio) if ratio > 1 else None


def _ratio(clue: _Clue, theirs: Response) -> tuple[float, Match | None]:
    own = clue.response
    close, wide = reaches(own)
    if _meets(own.value, theirs.key, wide):
        exact = _EXACT / clue.exact if _meets(own.value, theirs.key, close) else 0
        return exact + _NEAR / clue.near + _NEITHER, Match(clue.column.item, own, theirs, True)
    if clue.same_wrong and not theirs.on_key and _meets(own.value, theirs.value, close):
        return _SAME_WRONG / clue.same_wrong + _NEITHER, Match(clue.column.item, own, theirs, False)
    return _NEITHER + (0 if clue.same_wrong else _SAME_WRONG), None


def _question_ratio(parts: Sequence[tuple[_Clue, float, Match | None]], ties: "_Ties") -> float:
    """The parts of a question hang together, so several matches may be worth little more than one."""
    matched = sorted((part for part in parts if part[2]), key=lambda part: -part[1])
    ratio, counted = 1.0, []
    for clue, own, _ in matched:
        if not any(ties.move_together(clue.column, other) for other in counted):
            ratio *= own
            counted.append(clue.column)
    if by_key := tuple(clue.column for clue, _, match in parts if match and match.is_key):
        ratio = min(ratio, 1 / ties.share_alike(by_key)) if len(by_key) == len(matched) else ratio
    return min(ratio, 1e6) * math.prod(own for _, own, match in parts if not match)


def _shown(student: int, source: int, columns: Sequence[_Column]) -> tuple[tuple[Match, ...], int]:
    """Every match, also those that count for nothing; and the number of wrong answers."""
    matches, wrong = [], 0
    for column in columns:
        own, theirs = column.sheets.get(student), column.sheets.get(source)
        if own and theirs and own.value is not None and not own.on_key:
            wrong += 1
            close, wide = reaches(own)
            is_key = _meets(own.value, theirs.key, wide)
            if is_key or _meets(own.value, theirs.value, close):
                matches.append(Match(column.item, own, theirs, is_key))
    return tuple(matches), wrong


def _meets(value: object, other: object, reach: float) -> bool:
    if isinstance(value, int | float) and isinstance(other, int | float):
        return abs(value - other) <= reach
    return rounded(value) == rounded(other)


class _Ties:
    """How the keys of one question's parts depend on each other, judged from all the sheets."""

    def __init__(self) -> None:
        self._alike: dict[tuple[_Column, ...], float] = {}
        self._together: dict[tuple[_Column, _Column], bool] = {}

    def share_alike(self, columns: tuple[_Column, ...]) -> float:
        """The chance that two sheets have the same keys for all of these parts."""
        if columns not in self._alike:
            students = columns[0].sheets
            counts = Counter(tuple(rounded(one.sheets[who].key) for one in columns) for who in students)
            pairs = sum(math.comb(count, 2) for count in counts.values())
            self._alike[columns] = max(pairs / math.comb(len(students), 2), 1e-9)
        return self._alike[columns]

    def move_together(self, first: _Column, second: _Column) -> bool:
        """Whether one key rises or falls with the other, as a time ratio does with its angle."""
        if (first, second) not in self._together:
            pairs = [(own.key, second.sheets[who].key) for who, own in first.sheets.items()]
            is_tied = False
            if all(map(is_number, pairs[0])):
                steps = np.diff([other for _, other in sorted(pairs)])
                is_tied = min((steps > 1e-9).sum(), (steps < -1e-9).sum()) <= 0.05 * len(steps)
            self._together[first, second] = bool(is_tied)
        return self._together[first, second]
