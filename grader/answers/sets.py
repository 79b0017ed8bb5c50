"""A set of link numbers or joint letters. Its value is a sorted list."""

import re
from collections.abc import Set as AbstractSet
from dataclasses import replace
from typing import Any

from grader.answers.answer_type import RIGHT, AnswerType, Reading, Score, Unreadable, in_part
from grader.answers.key import Key
from grader.answers.link_words import without_numbering, without_remarks
from grader.answers.members import checked_members, in_order, links_or_joints, listed, read_members
from grader.answers.rules import Rules
from grader.answers.text import bare, hedges, says_nothing_fits, tidy

_ORDINARY = re.compile(r"[0-9]{1,2}(?:, ?[0-9]{1,2})+")
_HEADING = re.compile(r"^[^\d=:,]*(?:=|:| are\b)")
_ORDINAL_ENDING = re.compile(r"(?<=\d)(?:st|nd|rd|th)\b(?! ?:)", re.IGNORECASE)
_MOST_LINKS = 20  # a greater number, alone, may be links run together


class Set(AnswerType):
    def checked(self, key: Key) -> Key:
        return replace(key, value=checked_members(key, key.value))

    def read(self, key: Key, text: str, rules: Rules) -> tuple[Reading, ...]:
        if _ORDINARY.fullmatch(text):  # what nearly everyone types must be quick
            return (Reading(in_order(map(int, text.split(",")))),)
        text = bare(tidy(text))
        if says_nothing_fits(text):
            return (Reading([]),)
        if hedges(text):
            raise Unreadable("There is more than one answer here; give one list.")
        if text.upper() == "N/A":
            raise Unreadable("If the list is empty, write “none”.")
        text = without_remarks(without_numbering(_ORDINAL_ENDING.sub("", text)))
        return links_or_joints(_HEADING.sub("", text), _read)

    def score(self, key: Key, reading: Reading, rules: Rules) -> Score:
        wanted, given = set(key.value), set(reading.value)
        if given == wanted:
            return RIGHT
        if {*map(type, wanted)} == {int} and {*map(type, given)} == {str}:
            return Score(0, "The links were to be given by their numbers.")
        # The key does not say how many links there are, so only this stops a list of them all from paying.
        too_many = len(given) > len(wanted)
        share = 0 if too_many else (len(given & wanted) - len(given - wanted)) / len(wanted)
        return in_part(key, share, tally(given, wanted), rules)

    def typed(self, key: Key, rules: Rules) -> str:
        return self.said(key)

    def said(self, key: Key) -> str:
        return listed(key.value) or "none"

    def describe(self, key: Key, rules: Rules) -> str:
        return "a list with commas, in any order, or “none”"

    def wrong_values(self, key: Key, rules: Rules) -> list[Any]:
        spare = next(number for number in range(99, 999) if number not in key.value)
        return [in_order([*key.value, spare]), *([[]] if key.value else [])]


def _read(text: str) -> tuple[Reading, ...]:
    plain, spanned = (in_order(read_members(text, spans)) for spans in (False, True))
    if spanned != plain:
        return Reading(spanned), Reading(plain)
    alone = plain[0] if len(plain) == 1 else None
    if text.isdigit() or isinstance(alone, int) and alone > _MOST_LINKS:
        digits = read_members(text, single_digits=True)
        if in_order(digits) != plain and len(set(digits)) == len(digits):
            return Reading(plain), Reading(in_order(digits), unlikely=True)
    return (Reading(plain),)


def tally(given: AbstractSet[Any], wanted: AbstractSet[Any]) -> str:
    counts = {"right": given & wanted, "wrong": given - wanted, "missing": wanted - given}
    if not counts["right"]:
        return ""
    return ", ".join(f"{len(members)} {word}" for word, members in counts.items() if members) + "."
