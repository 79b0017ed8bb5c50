"""Entries are answers as they came in, and are never changed. Attempts are worked out from them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby


@dataclass(frozen=True, slots=True)
class Entry:
    student: str
    sheet_id: int
    answers: Mapping[str, str]  # a label that is absent keeps its earlier answer; a blank one is blank
    doubts: Mapping[str, str] = field(default_factory=dict)  # by label: why a person must mark it
    by_hand: str = ""  # why a person must mark all of it
    stamp: str = ""  # the LMS's time or attempt number, or the portal's receipt
    id: int = 0  # this and the rest are set once it is stored
    import_id: int = 0
    source: str = ""
    replaces: bool = False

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
        last = on_sheet[-1] if on_sheet and not entry.by_hand else None
        if entry.replaces:
            attempts = [old for old in attempts if old.import_id == entry.import_id]
        elif last and last.answers.keys().isdisjoint(entry.answers):
            attempts.remove(last)  # two markers each typed in some of the questions
        attempts.append(_laid_over(last, entry) if last else entry)
    return attempts


def unseen(stored: Sequence[Entry], incoming: Sequence[Entry], source: str, replaces: bool) -> list[Entry]:
    """What is new among one student's entries in a file that may have been read before, wholly or in part."""
    entries = [next(same) for _, same in groupby(incoming, key=_identity)]
    if not stored:
        return entries
    attempts = attempts_from(stored)
    if replaces:
        corrected = attempts_from([*stored, *(replace(entry, replaces=True) for entry in entries)])
        return entries if [a.content for a in corrected] != [a.content for a in attempts] else []
    seen = [_identity(entry) for entry in stored]
    from_source = [_identity(entry) for entry in stored if entry.source == source]
    new = [_identity(entry) for entry in entries]
    entries = entries[max(_overlap(seen, new), _overlap(from_source, new)) :]
    entries = [entry for entry in entries if not (entry.stamp and _identity(entry) in seen)]
    if len(entries) == 1 and not entries[0].stamp:
        return entries if attempts_from([*stored, *entries])[-1].content != attempts[-1].content else []
    return entries


def _identity(entry: Entry) -> tuple[object, ...]:
    return entry.stamp, *entry.content


def _overlap(stored: Sequence[object], new: Sequence[object]) -> int:
    """The length of the longest end of `stored` with which `new` begins."""
    return next(
        (size for size in range(min(len(stored), len(new)), 0, -1) if stored[-size:] == new[:size]), 0
    )


def _laid_over(earlier: Entry, entry: Entry) -> Entry:
    doubts = {label: doubt for label, doubt in earlier.doubts.items() if label not in entry.answers}
    return replace(entry, answers={**earlier.answers, **entry.answers}, doubts={**doubts, **entry.doubts})
