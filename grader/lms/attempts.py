"""Putting a student's attempts in order, by attempt number or by times written in any style."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache

from grader.exams.entries import Entry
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


def attempt_number(text: str) -> int | None:
    return int(text) if text.isdecimal() and len(text) < 9 else None


def oldest_first(submissions: Sequence[Submission], findings: Findings) -> list[Submission]:
    """Each student's attempts trade places until they are in order."""
    places = defaultdict(list)
    for place, submission in enumerate(submissions):
        who = [found.value.casefold() for found in submission.identifiers] or [submission.code]
        places[who[0] or place].append(place)
    ordered = list(submissions)
    for own in (own for own in places.values() if own[1:]):
        attempts = [submissions[place] for place in own]
        if order := _by_number([one.number for one in attempts]) or _by_stamp(
            [one.stamp for one in attempts]
        ):
            for place, turn in zip(own, order, strict=True):
                ordered[place] = attempts[turn]
        elif attempts[-1].stamp:
            findings.notices.append(
                f"{attempts[-1].where}: taken as this student's last attempt, "
                "since the dates do not settle the order."
            )
    return ordered


def by_student_oldest_first(entries: Iterable[Entry]) -> list[Entry]:
    """Only once rows are matched do all of a student's meet: those under another id, or in another table."""
    students = defaultdict(list)
    for entry in entries:
        students[entry.student].append(entry)
    ordered = []
    for own in students.values():
        numbers = [entry.number for entry in own]
        settled = len(own) == 1 or (len({*numbers}) == len(own) and _by_number(numbers) == [*range(len(own))])
        order = None if settled else _by_stamp([entry.stamp for entry in own])
        ordered += [own[turn] for turn in order] if order else own
    return ordered


def is_later(stamp: str, other: str) -> bool:
    return _by_stamp([stamp, other]) == [1, 0]


def _by_number(numbers: Sequence[int | None]) -> list[int] | None:
    return None if None in numbers else sorted(range(len(numbers)), key=lambda turn: numbers[turn] or 0)


def _by_stamp(stamps: Sequence[str]) -> list[int] | None:
    """None if the stamps do not settle the order."""
    if not all(stamps):
        return None
    orders = []
    for day_first in (True, False):
        moments = [_moment(stamp, day_first) for stamp in stamps]
        if all(moments):
            orders.append(sorted(range(len(stamps)), key=moments.__getitem__))
    if orders and orders[0] == orders[-1]:
        return orders[0]
    return _by_number([attempt_number(stamp) for stamp in stamps])


@lru_cache(maxsize=256)
def _month(word: str) -> int:
    """0 if it names none."""
    key = heading_key(word)
    return max(month * key.startswith(tuple(starts.split())) for month, starts in enumerate(_MONTHS, 1))


def _moment(stamp: str, day_first: bool) -> Moment:
    """Year, month, day, hour, minute, second; or nothing if the stamp cannot be read so."""
    stamp = stamp[:100]
    clock = _CLOCK.search(stamp)
    date = stamp[: clock.start()] if clock else stamp
    numbers = [int(digits) for digits in re.findall(r"\d+", date)]
    named = [month for word in re.findall(r"[^\W\d]{3,}", date) if (month := _month(word))]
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
