"""Students whose wrong answers belong to another student's sheet.

Sheets are drawn independently, so however an honest student goes wrong, another sheet has the same value
only as often as sheets in general do. Each match is weighed by that rarity, as a likelihood ratio. By
Markov's inequality, a ratio of R turns up by chance in at most one pair of students out of R.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from grader.base.workers import Progress, no_progress
from grader.marking.statistics.lookup import Column, Found, Ties, last_place, reaches, rounded
from grader.marking.statistics.records import NUMERIC, Item, Response, gist

_TYPES = (*NUMERIC, "range", "set", "groups")  # options are too few to tell anything
# The most that chance may explain, for the whole class. The bound is looser the larger the class is.
_LEAST_RISK, _MOST_RISK, _RISK_PER_STUDENT = 0.01, 0.2, 1 / 1500
_MOST_SHEETS = 150  # a value on more sheets than this suggests none, which keeps the search linear
_CANDIDATES = 4
# If a question was copied, the chance for each wrong answer that it is the source's key to the last
# digit, near that key, the source's own wrong answer, or none of these.
_EXACT, _NEAR, _SAME_WRONG, _NEITHER = 0.72, 0.1, 0.12, 0.06
# The weights of the ways to copy. They decide where the search is keenest; the bound holds for any.
_ALL_WRONG, _PER_RIGHT_PART = 0.4, 0.15

_Kind = Literal["key", "answer", "guess", "neither"]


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
    is_mutual: bool = False  # it is not clear whose numbers the answers came from


class _Clue(NamedTuple):
    """A wrong answer, and the sheets that have its value."""

    column: Column
    response: Response
    is_explained: bool  # a known slip gives it from the student's own numbers, so it counts for little
    exact: Found
    near: Found
    same_wrong: Found | None  # None if sharing this answer would tell nothing


class _Question(NamedTuple):
    weight: float  # how much it looks like a copied one, before any other sheet is seen
    clues: Sequence[_Clue]


class _Compared(NamedTuple):
    clue: _Clue
    kind: _Kind
    ratio: float


def likenesses(
    items: Sequence[Item], explained: Mapping[Item, Collection[int]], progress: Progress = no_progress
) -> list[Likeness]:
    """`explained` has the students whose answer to a part is one that many others reached as well."""
    columns = [Column(item) for item in items if item.type in _TYPES]
    students = sorted({student for column in columns for student in column.sheets})
    ties = Ties()
    closest: dict[int, tuple[float, int]] = {}
    tried = 0.0  # the weight of all the ways in which anybody might have copied from anybody
    for done, student in enumerate(students, 1):
        questions = _questions(student, columns, explained)
        tried += _ways([question.weight for question in questions]) * (len(students) - 1)
        weighed = [(_evidence(source, questions, ties), source) for source in _candidates(student, questions)]
        if weighed:
            closest[student] = max(weighed)
        if done % 250 == 0 or done == len(students):
            progress("Comparing answers", done, len(students))
    risk = min(max(_RISK_PER_STUDENT * len(students), _LEAST_RISK), _MOST_RISK)
    found: dict[frozenset[int], Likeness] = {}
    for student, (evidence, source) in sorted(closest.items(), key=lambda pair: -pair[1][0]):
        if tried < risk * evidence and (pair := frozenset((student, source))) not in found:
            found[pair] = _directed(student, source, columns, tried / evidence)
    return list(found.values())


def _questions(
    student: int, columns: Sequence[Column], explained: Mapping[Item, Collection[int]]
) -> list[_Question]:
    """Those with a wrong answer. Their weights come from this student's answers alone."""
    answered: dict[object, list[tuple[Column, Response]]] = defaultdict(list)
    for column in columns:
        if (own := column.sheets.get(student)) and own.value is not None:
            answered[column.item.question].append((column, own))
    repeats = Counter(own.value for parts in answered.values() for _, own in parts)
    questions = []
    for parts in answered.values():
        clues = [
            _clue(column, own, student in explained.get(column.item, ()), repeats[own.value] > 2)
            for column, own in parts
            if not own.on_key
        ]
        if clues:
            weight = _ALL_WRONG * _PER_RIGHT_PART ** (len(parts) - len(clues))
            questions.append(_Question(weight * (0.1 if all(c.is_explained for c in clues) else 1), clues))
    return questions


def _clue(column: Column, own: Response, is_popular: bool, is_filler: bool) -> _Clue:
    """A filler is one value given for several parts, as when 999 stands for "no idea"."""
    is_explained = is_popular or own.verdict == "follow-through" or gist(own.mistake) in own.foreseen
    close, wide = reaches(own)
    exact, near = (column.keys.find(own.value, reach, _MOST_SHEETS) for reach in (close, wide))
    same = None
    if not (is_explained or is_filler):
        same = column.answers.find(own.value, close, _MOST_SHEETS, apart=2)
        least = 0.1 / len(column.sheets)  # wrong answers gather on some values more than a class shows
        same = same._replace(share=max(least, same.share, exact.share if exact.share < 1 else 0))
    return _Clue(column, own, is_explained, exact, near, same)


def _is_telling(value: object) -> bool:
    """Those who guess, guess the same round numbers."""
    if isinstance(value, int | float):
        return abs(value) >= 100 * last_place(value)
    return isinstance(value, tuple) and len(value) > 0


def _candidates(student: int, questions: Sequence[_Question]) -> list[int]:
    """The few sheets that the rarest values point to, two or more of them."""
    weights: dict[int, float] = {}
    twice = set()
    for clue in (clue for question in questions for clue in question.clues):
        own: dict[int, float] = {}
        for students, share in filter(None, (clue.same_wrong, clue.near, clue.exact)):
            own.update(dict.fromkeys(students, -math.log(share) * (0.3 if clue.is_explained else 1)))
        again = own.keys() & weights.keys()
        twice |= again
        own.update({source: own[source] + weights[source] for source in again})
        weights.update(own)
    return sorted(twice - {student}, key=lambda source: (-weights[source], source))[:_CANDIDATES]


def _ways(weights: Sequence[float]) -> float:
    """The sum, over every choice of two or more questions, of their weights' product.

    One question is never enough: a student who misreads a given works somebody else's honestly.
    """
    alone = several = 0.0
    for weight in weights:
        several = min(several + (alone + several) * weight, 1e100)
        alone += weight
    return several


def _evidence(source: int, questions: Sequence[_Question], ties: Ties) -> float:
    weights, matches = [], 0
    for question in questions:
        parts = [
            _compared(clue, theirs)
            for clue in question.clues
            # With the same numbers, two students make the same mistakes honestly.
            if (theirs := clue.column.sheets.get(source))
            and rounded(theirs.key) != rounded(clue.response.key)
        ]
        matches += any(part.kind in ("key", "answer") and not part.clue.is_explained for part in parts)
        weights.append(question.weight * _question_ratio(parts, ties))
    return _ways(weights) if matches > 1 else 0


def _compared(clue: _Clue, theirs: Response) -> _Compared:
    value = clue.response.value
    close, wide = reaches(clue.response)
    if _meets(value, theirs.key, wide):
        ratio = _NEAR / clue.near.share + (
            _EXACT / clue.exact.share if _meets(value, theirs.key, close) else 0
        )
        return _Compared(clue, "key", 0.9 + 0.1 * ratio if clue.is_explained else _NEITHER + ratio)
    if clue.same_wrong and not theirs.on_key and _meets(value, theirs.value, close):
        kind: _Kind = "answer" if _is_telling(value) else "guess"
        return _Compared(clue, kind, _NEITHER + _SAME_WRONG / clue.same_wrong.share)
    return _Compared(
        clue, "neither", 0.9 if clue.is_explained else _NEITHER + _SAME_WRONG * (not clue.same_wrong)
    )


def _question_ratio(parts: Sequence[_Compared], ties: Ties) -> float:
    """The parts of a question hang together, so several matches may be worth little more than one."""
    if not any(part.kind == "key" and not part.clue.is_explained for part in parts):
        parts = [part for part in parts if part.kind != "guess"]
    matched = [part for part in parts if part.kind != "neither"]
    counted: list[_Compared] = []
    for part in sorted(matched, key=lambda part: -part.ratio):
        if not any(ties.move_together(part.clue.column, other.clue.column) for other in counted):
            counted.append(part)
    ratio = math.prod(part.ratio for part in counted)
    if matched:
        ratio = min(ratio, 1 / ties.share_alike(tuple(part.clue.column for part in matched)))
    return ratio * math.prod(part.ratio for part in parts if part.kind == "neither")


def _directed(first: int, second: int, columns: Sequence[Column], chance: float) -> Likeness:
    """A source's wrong answers are like the copier's too. Whose numbers give them tells the two apart."""
    both = _likeness(first, second, columns, chance), _likeness(second, first, columns, chance)
    likelier, other = sorted(both, key=lambda one: (-_owed(one), one.student))
    return replace(likelier, is_mutual=_owed(likelier) <= 2 * _owed(other))


def _owed(likeness: Likeness) -> int:
    """The matches that the source's numbers explain. Small counts coincide too easily to tell."""
    return sum(
        _meets(own.value, theirs.key, reaches(own)[0]) or gist(theirs.mistake) in theirs.foreseen
        for item, own, theirs, _ in likeness.matches
        if rounded(own.key) != rounded(theirs.key) and (item.type != "integer" or abs(own.value) > 30)
    )


def _likeness(student: int, source: int, columns: Sequence[Column], chance: float) -> Likeness:
    """With every match, also those that counted for nothing."""
    matches, wrong = [], 0
    for column in columns:
        own, theirs = column.sheets.get(student), column.sheets.get(source)
        if own and theirs and own.value is not None and not own.on_key:
            wrong += 1
            close, wide = reaches(own)
            is_key = _meets(own.value, theirs.key, wide)
            if is_key or _meets(own.value, theirs.value, close):
                matches.append(Match(column.item, own, theirs, is_key))
    return Likeness(student, source, tuple(matches), wrong, chance)


def _meets(value: object, other: object, reach: float) -> bool:
    if isinstance(value, int | float) and isinstance(other, int | float):
        return abs(value - other) <= reach
    return rounded(value) == rounded(other)
