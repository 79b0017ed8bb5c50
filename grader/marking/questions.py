"""Marking one question, part by part."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from grader.answers import TYPES, Rules
from grader.answers.answer_type import RIGHT, Reading, Unreadable, WrongKind
from grader.answers.table import readings, said
from grader.marking.following import Earlier, implied_by
from grader.marking.marks import Mark, Verdict
from grader.marking.points import NO_POINTS, share_of
from grader.marking.slips import slip_in
from grader.problems.instance import Part

if TYPE_CHECKING:
    from grader.marking.rubric import Rubric

_BLANK = Mark("blank", NO_POINTS)
_PENDING = Mark("pending", NO_POINTS)


class _Outcome(NamedTuple):
    verdict: Verdict
    share: float
    note: str = ""
    mistake: str = ""
    sound: bool = False  # see Earlier


_CORRECT = _Outcome("correct", 1, sound=True)


def mark_question(
    parts: Sequence[Part], answers: Sequence[str], rubric: "Rubric", rules: Rules
) -> list[Mark]:
    """A mark for each part, from the raw text typed for each."""
    earlier: dict[str, Earlier] = {}
    return [_mark_part(part, text, earlier, rubric, rules) for part, text in zip(parts, answers, strict=True)]


def _mark_part(part: Part, text: str, earlier: dict[str, Earlier], rubric: "Rubric", rules: Rules) -> Mark:
    """Also notes a readable answer in `earlier`."""
    key = part.key
    if key.type == "written":
        return _PENDING  # even when blank: the answer may be on paper
    try:
        found = readings(key, text, rules)
    except WrongKind as fault:
        return Mark("wrong", _penalty(part, rubric), str(fault))
    except Unreadable as fault:
        return Mark("unreadable", NO_POINTS, str(fault))
    if not found:
        return _BLANK
    reading = found[0]
    outcome = _judge(part, reading, earlier, rubric, rules)
    rivals: list[Reading] = []
    if len(found) > 1 and not (outcome is _CORRECT and found[1].unlikely):
        reading, outcome = _best(part, found, outcome, earlier, rubric, rules)
        rivals = [other for other in found if other is not reading and not other.unlikely]
    earlier[part.name] = Earlier(key, reading.value, outcome.sound)
    if rivals:
        how = f"This could mean {said(key, rivals[0].value)}, but was read as {said(key, reading.value)}."
    elif not reading.obvious:
        how = f"Read as {said(key, reading.value)}."
    elif outcome is _CORRECT:
        return _full_marks(part.points)
    else:
        how = ""
    loses = outcome.verdict == "wrong" and not outcome.sound
    points = _penalty(part, rubric) if loses else share_of(part.points, outcome.share)
    feedback = " ".join(filter(None, [how, outcome.mistake, outcome.note]))
    return Mark(outcome.verdict, points, feedback, outcome.mistake, ambiguous=bool(rivals))


def _best(
    part: Part,
    found: Sequence[Reading],
    first: _Outcome,
    earlier: Mapping[str, Earlier],
    rubric: "Rubric",
    rules: Rules,
) -> tuple[Reading, _Outcome]:
    """The reading that earns most; of equals, a named mistake, or else the one nearer the key.

    An unlikely reading must be right.
    """
    judged = [(found[0], first)]
    for reading in found[1:]:
        outcome = _judge(part, reading, earlier, rubric, rules)
        if not reading.unlikely or outcome.sound or outcome.verdict == "follow-through":
            judged.append((reading, outcome))
    distance = TYPES[part.key.type].distance
    return min(
        judged,
        key=lambda one: (
            -one[1].share,
            one[0].unlikely,
            not one[1].mistake,
            distance(part.key, one[0].value),
        ),
    )


def _judge(
    part: Part, reading: Reading, earlier: Mapping[str, Earlier], rubric: "Rubric", rules: Rules
) -> _Outcome:
    kind = TYPES[part.key.type]
    score = kind.score(part.key, reading, rules)
    if score is RIGHT:
        return _CORRECT
    if score.accepted:
        return _Outcome(_verdict(score.share), score.share, score.note, sound=True)
    outcome = _Outcome(_verdict(score.share), score.share, score.note)
    if slip := slip_in(part, reading, rubric, rules):
        share = max(slip.share, score.share)
        outcome = _Outcome(_verdict(share), share, score.note, slip.say)
    if implied := implied_by(part, earlier):
        score = kind.score(implied.key, reading, rules)
        share = score.share * (1 if implied.sound else rubric.follow_through)
        if score.accepted and share >= outcome.share:
            cause = "as you rounded it" if implied.sound else "which was not right"
            note = f"This follows from your earlier answer, {cause}. {score.note}".strip()
            return _Outcome("follow-through" if share else "wrong", share, note, sound=implied.sound)
        if share > outcome.share:
            return _Outcome(
                "partial", share, f"This partly follows from your earlier answer. {score.note}".strip()
            )
    return outcome


def _verdict(share: float) -> Verdict:
    return "correct" if share == 1 else "partial" if share else "wrong"


def _penalty(part: Part, rubric: "Rubric") -> Decimal:
    share = rubric.negative_marks.choice if part.key.type == "choice" else rubric.negative_marks.other
    return NO_POINTS - share_of(part.points, share) if share else NO_POINTS


@lru_cache(maxsize=256)
def _full_marks(points: Decimal) -> Mark:
    return Mark("correct", points)
