"""Follow-through: marking against what the student's own earlier answers imply."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from grader.answers import TYPES, Key
from grader.base.errors import GraderError
from grader.problems.instance import Part


class Earlier(NamedTuple):
    """A readable answer to an earlier part of the question."""

    key: Key
    value: Any
    sound: bool  # right within the tolerance, or carried on from answers that were


class Implied(NamedTuple):
    key: Key
    sound: bool  # there was no slip to follow, only rounding


def implied_by(part: Part, earlier: Mapping[str, Earlier]) -> Implied | None:
    """The key that follows from the earlier answers, unless one that it uses is missing or implausible."""
    follow = part.follow
    if follow is None:
        return None
    answered = {name: earlier[name] for name in follow.needs if name in earlier}
    used = answered.values()
    if all(answer.value == answer.key.value for answer in used):
        return None
    if follow.condition is None and any(map(_is_idle_guess, used)):
        return None
    value = follow.implied({name: answer.value for name, answer in answered.items()})
    if value is None:
        return None
    try:
        key = TYPES[part.key.type].checked(replace(part.key, value=value, alternatives=()))
    except GraderError:
        return None
    return Implied(key, all(answer.sound for answer in used))


def _is_idle_guess(answer: Earlier) -> bool:
    """Where the template does not say what is plausible: a zero makes the next step no work at all."""
    return answer.key.type == "number" and answer.value == 0 and not answer.sound
