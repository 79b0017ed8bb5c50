"""Sets in order, such as Assur groups as they are attached. Its value is a list of sorted lists."""

import re
from dataclasses import replace
from typing import Any

from grader.answers.answer_type import RIGHT, AnswerType, Reading, Score, Unreadable, bad_key, in_part
from grader.answers.key import Key
from grader.answers.link_words import without_nouns, without_numbering, without_remarks
from grader.answers.members import Member, checked_members, in_order, links_or_joints, listed, read_members
from grader.answers.rules import Rules
from grader.answers.text import bare, hedges, says_nothing_fits, tidy

_ORDINARY = re.compile(r"(?:\([0-9]{1,2}(?:, ?[0-9]{1,2})+\),? ?)+")
_BRACKETED = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_DRIVER = re.compile(r"^I ?[(\[][^()\[\]]*[)\]]")  # the first term of a structural formula is no group
_CLASS = re.compile(
    r"(?:(?<=[()\]}])|(?<=[)\]}] ))(?:class|order) \d\b"
    r"|\b(?:2nd|3rd|4th|second|third|fourth) (?:class|order)\b",
    re.IGNORECASE,
)
_PLACE = re.compile(
    r"\b(?:group|dyad|triad|g) ?\d(?: ?[:=]|(?= ?[(\[{]| \d+ ?[,&-] ?\d))"
    r"|(?:^|(?<=; ))\d(?:[.:] |\) ?)(?=[(\[{]|\w+ ?[,&-]|\w+ and|links)"
    r"|\b(?:1st|2nd|3rd|first|second|third)\b:?|(?:^|(?<=; ))\d (?:group|dyad)s?\b:?",
    re.IGNORECASE,
)
_ORDINALS = {"first": "1", "second": "2", "third": "3"}
_LABEL = re.compile(r"\b(?:groups?|dyads?|triads?|assur|class|II|III|IV|[RP]{3})\b:?", re.IGNORECASE)
_THEN = r"\b(?:then|next|finally|followed by)\b"
_STRONG = rf";|->|=>|>|\||/|{_THEN}"
_WEAK = (r",|\band\b", ", ", ",", r"\band\b", " ", "[-:+&]")
_TWO_LINKS = re.compile(r"\w\W+\w|^\W*(?:[2-9]\d|\d{4,})\W*$")
_SLASHED = re.compile(r"\d+(?:/\d+)+(?:[,; ]+\d+(?:/\d+)+)*")  # in 3/4, 5/6 a slash joins


class Groups(AnswerType):
    def checked(self, key: Key) -> Key:
        value = _checked_order(key, key.value)
        others = [_checked_order(key, order) for order in key.alternatives]
        return replace(key, value=value, alternatives=tuple(order for order in others if order != value))

    def read(self, key: Key, text: str, rules: Rules) -> tuple[Reading, ...]:
        if _ORDINARY.fullmatch(text):  # what nearly everyone types must be quick
            groups = [in_order(map(int, piece.split(","))) for piece in _BRACKETED.findall(text)]
            if not _repeats(groups):
                return (Reading(groups),)
        text = bare(tidy(text))
        if says_nothing_fits(text):
            return (Reading([]),)
        if hedges(text):
            raise Unreadable("There is more than one answer here; give one order.")
        return links_or_joints(text, _read)

    def score(self, key: Key, reading: Reading, rules: Rules) -> Score:
        orders, given = [key.value, *key.alternatives], reading.value
        if given in orders:
            return RIGHT
        share = max(_in_sequence(given, order) / max(len(given), len(order)) for order in orders)
        right = sum(group in key.value for group in given)
        if right == len(given) == len(key.value):
            return in_part(key, share, "The groups are right, but not their order.", rules)
        return in_part(key, share, f"Right groups: {right} of {len(key.value)}." if right else "", rules)

    def typed(self, key: Key, rules: Rules) -> str:
        return self.said(key)

    def said(self, key: Key) -> str:
        return ", ".join(f"({listed(group)})" for group in key.value) or "none"

    def shown(self, key: Key) -> str:
        others = len(key.alternatives)
        if others == 1:
            return f"{self.said(key)}; or {self.said(replace(key, value=key.alternatives[0]))}"
        return self.said(key) + (f"; {others} other orders are also right" if others else "")

    def describe(self, key: Key, rules: Rules) -> str:
        return "in order, each group in brackets: (…, …), …"

    def wrong_values(self, key: Key, rules: Rules) -> list[Any]:
        return [[[997, 998, 999]], *([[]] if key.value else [])]


def _read(text: str) -> tuple[Reading, ...]:
    pieces = _pieces(_without_labels(text))
    run_together = all(re.fullmatch(r"\d{2,}", piece.strip()) for piece in pieces)
    groups = [in_order(read_members(piece, single_digits=run_together)) for piece in pieces]
    if not groups or _repeats(groups):
        raise Unreadable("Write each link once, with each group in brackets: (a, b), (c, d).")
    readings = [Reading(groups, obvious="(" in text)]
    if run_together and all(len(piece.strip()) == 2 for piece in pieces):
        readings.append(Reading([[int(piece)] for piece in pieces], unlikely=True))
    spanned = [in_order(read_members(piece, True, run_together)) for piece in pieces]
    if spanned != groups and not _repeats(spanned):
        readings.append(Reading(spanned, unlikely=True))
    return tuple(readings)


def _without_labels(text: str) -> str:
    text = _CLASS.sub(" ", without_remarks(without_numbering(_DRIVER.sub("", text).strip())))
    places = [
        _ORDINALS.get(label[0].lower().rstrip(":")) or re.sub(r"\D", "", label[0])
        for label in _PLACE.finditer(text)
    ]
    if places != sorted(places) or re.search("<-|←", text):
        raise Unreadable("Write the groups from left to right, in their order.")
    return re.sub(r"\([ ;]*\)", " ", _LABEL.sub(" ", _PLACE.sub(";", text))).strip("; ")


def _checked_order(key: Key, order: Any) -> list[list[Member]]:
    form = "a list of groups, such as [[3, 4], [5, 6]], with no link in two of them"
    if not isinstance(order, list | tuple):
        raise bad_key(replace(key, value=order), form)
    groups = [checked_members(replace(key, value=order), group) for group in order]
    if not all(groups) or _repeats(groups):
        raise bad_key(replace(key, value=order), form)
    return groups


def _repeats(groups: list[list[Member]]) -> bool:
    return len({member for group in groups for member in group}) < sum(map(len, groups))


def _pieces(text: str) -> list[str]:
    """The text of each group: what is in brackets, or else between the strongest separators."""
    if bracketed := _BRACKETED.findall(text):
        outside = re.sub(rf"(?i){_THEN}|\b(?:and|links?)\b", "", _BRACKETED.sub("", text))
        if re.search(r"\w", outside):
            raise Unreadable("Put every group in brackets: (a, b), (c, d).")
        if len(bracketed) > 1:
            return [piece for piece in bracketed if piece.strip()]
        text = bracketed[0]
    pieces = _split(_STRONG, text.replace("/", "-") if _SLASHED.fullmatch(text) else text)
    if len(pieces) < 2 and bracketed:
        return [text]
    return [group for piece in pieces or [text] for group in _loosely_parted(piece)]


def _loosely_parted(text: str) -> list[str]:
    """A weak separator parts groups only where that leaves two links or more in each."""
    for between in _WEAK:
        pieces = _split(between, text)
        if len(pieces) > 1 and all(_TWO_LINKS.search(without_nouns(piece)) for piece in pieces):
            return pieces
    return [text]


def _split(between: str, text: str) -> list[str]:
    return [piece for piece in re.split(between, text, flags=re.IGNORECASE) if re.search(r"\w", piece)]


def _in_sequence(given: list[Any], order: list[Any]) -> int:
    """The most groups that are right and stand in the right order among themselves."""
    places = [order.index(group) for group in given if group in order]
    runs: list[int] = []
    for place in places:
        runs.append(
            1 + max((run for run, before in zip(runs, places, strict=False) if before < place), default=0)
        )
    return max(runs, default=0)
