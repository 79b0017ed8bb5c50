"""Putting a student's attempts in order, by attempt number or by times written in any style."""

import re
from collections import defaultdict
from collections.abc import Sequence

from grader.exams.submissions import Submission
from grader.lms.headings import heading_key
from grader.lms.layout import Findings

_MONTHS = (
    "jan ene gen",
    "feb fev",
    "mar maa mrt mrz",
    "apr avr abr",
    "may mai mag mei",
    "jun juin giu",
    "jul juil lug",
    "aug aou ago",
    "sep set",
    "oct okt ott out",
    "nov",
    "dec dez dic",
)
_CLOCK = re.compile(r"(\d{1,2}):(\d\d)(?::(\d\d))?(?:\.\d+)?\s*(?:([ap])\.?\s?m\b)?", re.IGNORECASE)

Moment = tuple[int, ...]


def oldest_first(attempts: Sequence[tuple[Submission, str]], findings: Findings) -> list[Submission]:
    """Each student's attempts, given with their numbers if any, trade places until they are in order."""
    places = defaultdict(list)
    for place, (submission, _) in enumerate(attempts):
        who = [found.value.casefold() for found in submission.identifiers] or [submission.code]
        places[who[0] or place].append(place)
    ordered = [submission for submission, _ in attempts]
    for own in places.values():
        if len(own) > 1:
            for place, turn in zip(own, _order([attempts[place] for place in own], findings), strict=True):
                ordered[place] = attempts[own[turn]][0]
    return ordered


def _order(attempts: Sequence[tuple[Submission, str]], findings: Findings) -> Sequence[int]:
    turns = range(len(attempts))
    if all(number.isdecimal() and len(number) < 9 for _, number in attempts):
        return sorted(turns, key=lambda turn: int(attempts[turn][1]))
    orders = set()
    for day_first in (True, False):
        moments = [_moment(submission.stamp, day_first) for submission, _ in attempts]
        if all(moments):
            orders.add(tuple(sorted(turns, key=moments.__getitem__)))
    if len(orders) == 1:
        return orders.pop()
    last = attempts[-1][0]
    if last.stamp:
        findings.notices.append(
            f"{last.where}: taken as this student's last attempt, since the dates do not settle the order."
        )
    return turns


def _moment(stamp: str, day_first: bool) -> Moment:
    """Year, month, day, hour, minute, second; or nothing if the stamp cannot be read so."""
    stamp = stamp[:100]
    clock = _CLOCK.search(stamp)
    date = stamp[: clock.start()] if clock else stamp
    numbers = [int(digits) for digits in re.findall(r"\d+", date)]
    named = [
        month
        for word in re.findall(r"[^\W\d]{3,}", date)
        for month, starts in enumerate(_MONTHS, 1)
        if heading_key(word).startswith(tuple(starts.split()))
    ]
    if named and len(numbers) == 2:
        (day, year), month = numbers, named[-1]  # the last, since Tuesday is "martes"
    elif len(numbers) != 3:
        return ()
    elif numbers[0] > 31:
        year, month, day = numbers
    else:
        day, month, year = numbers if day_first or "." in date else (numbers[1], numbers[0], numbers[2])
    if month > 12:
        return ()
    if not clock:
        return year, month, day
    half = (clock[4] or "").lower() or ("p" if re.search("下午|午後|오후", stamp) else "")
    hour = int(clock[1]) % 12 + 12 * (half == "p") if half else int(clock[1])
    return year, month, day, hour, int(clock[2]), int(clock[3] or 0)
