"""Entries are answers as they came in, and are never changed. Attempts are worked out from them.

An import holds its whole file, rows seen before too, so withdrawing one is as if it had never been made.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import dropwhile, groupby, takewhile
from operator import eq


@dataclass(frozen=True, slots=True)
class Entry:
    student: str
    sheet_id: int
    answers: Mapping[str, str]  # a label that is absent keeps its earlier answer; a blank one is blank
    doubts: Mapping[str, str] = field(default_factory=dict)  # by label: why a person must mark it
    by_hand: str = ""  # why a person must mark all of it
    stamp: str = ""  # the LMS's time or attempt number, or the portal's receipt
    id: int = 0  # this and the next three are set once it is stored
    import_id: int = 0
    source: str = ""
    replaces: bool = False
    number: int | None = None  # of the attempt, if the file has it; it is not stored

    @property
    def given(self) -> dict[str, str]:
        return {label: tidy for label, text in self.answers.items() if (tidy := text.strip())}

    @property
    def content(self) -> tuple[object, ...]:
        return self.sheet_id, self.given, sorted(self.doubts), bool(self.by_hand)


def attempts_from(entries: Iterable[Entry]) -> list[Entry]:
    """One student's attempts, oldest first, each with the id of the last entry that went into it."""
    attempts: list[Entry] = []
    for entry in entries:
        on_sheet = [old for old in attempts if old.sheet_id == entry.sheet_id and not old.by_hand]
        if on_sheet and not entry.by_hand:
            last = on_sheet[-1]
            if last.answers.keys().isdisjoint(entry.answers):
                attempts.remove(last)  # two markers each typed in some of the questions
            if not entry.stamp and entry.answers.keys() - last.answers.keys():
                attempts = [_completed(old, entry) for old in attempts]
            entry = _laid_over(last, entry)
        if entry.replaces:
            attempts = [old for old in attempts if old.import_id == entry.import_id]
        elif entry.stamp:  # a fuller download has put this attempt in its place
            attempts = [old for old in attempts if old.stamp != entry.stamp or old.content != entry.content]
        attempts.append(entry)
    return attempts


def without_repeats(stored: Iterable[Entry]) -> list[Entry]:
    """Those of one student's entries that said something new when they came."""
    kept: list[Entry] = []
    last_read: dict[str, list[Entry]] = {}
    for (_, source), group in groupby(stored, key=lambda entry: (entry.import_id, entry.source)):
        rows = list(group)
        kept += _unseen(kept, rows, last_read.get(source, ()))
        last_read[source] = rows
    return kept


def read_before(stored: Sequence[Entry], rows: Sequence[Entry], source: str) -> bool:
    """Whether the file said just this of the student when it was last read."""
    earlier = [entry for entry in stored if entry.source == source]
    last = [entry for entry in earlier if entry.import_id == earlier[-1].import_id]
    return _identities(last) == _identities(rows)


def _unseen(kept: Sequence[Entry], rows: Sequence[Entry], last_read: Sequence[Entry]) -> list[Entry]:
    """What is new among one student's rows in a file that may have been read before, wholly or in part."""
    entries = _distinct(rows)
    if not kept:
        return entries
    if entries[0].replaces:
        before, after = ([one.content for one in attempts_from(own)] for own in (kept, [*kept, *entries]))
        return entries if before != after else []
    seen, read, new = _identities(kept), _identities(last_read), _identities(entries)
    if new == read:
        return []
    if not all(entry.stamp for entry in entries):
        unedited = sum(takewhile(bool, map(eq, read, new[:-1])))
        entries = entries[max(_overlap(seen, new), _overlap(read, new), unedited) :]
    # Stamped rows are old for as long as they follow the order in which they stand, unless edited back.
    stamps_read = {entry.stamp for entry in last_read}
    latest = [own for turn, own in enumerate(seen, 1) if own not in seen[turn:]]
    standing = (own for own in latest if own in read or own[0] not in stamps_read)
    entries = list(dropwhile(lambda entry: entry.stamp and _identity(entry) in standing, entries))
    if len(entries) == 1 and not entries[0].stamp:
        changed = attempts_from([*kept, *entries])[-1].content != attempts_from(kept)[-1].content
        return entries if changed else []
    return entries


def _identity(entry: Entry) -> tuple[object, ...]:
    return entry.stamp, *entry.content


def _distinct(entries: Sequence[Entry]) -> list[Entry]:
    return [next(same) for _, same in groupby(entries, key=_identity)] if entries[1:] else list(entries)


def _identities(entries: Sequence[Entry]) -> list[tuple[object, ...]]:
    return [_identity(entry) for entry in _distinct(entries)]


def _overlap(stored: Sequence[object], new: Sequence[object]) -> int:
    """The length of the longest end of `stored` with which `new` begins."""
    return next(
        (size for size in range(min(len(stored), len(new)), 0, -1) if stored[-size:] == new[:size]), 0
    )


def _completed(attempt: Entry, later: Entry) -> Entry:
    """A column that is typed in for the first time belongs to the earlier attempts too."""
    if attempt.sheet_id != later.sheet_id or attempt.by_hand:
        return attempt
    doubts = {label: doubt for label, doubt in later.doubts.items() if label not in attempt.answers}
    return replace(attempt, answers={**later.answers, **attempt.answers}, doubts={**doubts, **attempt.doubts})


def _laid_over(earlier: Entry, entry: Entry) -> Entry:
    doubts = {label: doubt for label, doubt in earlier.doubts.items() if label not in entry.answers}
    return replace(entry, answers={**earlier.answers, **entry.answers}, doubts={**doubts, **entry.doubts})
