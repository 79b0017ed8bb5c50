"""Numbered items, each matched to a lettered option. Its value maps items' keys to options' keys."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from grader.answers.answer_type import RIGHT, AnswerType, Reading, Score, Unreadable, bad_key, in_part
from grader.answers.key import Key
from grader.answers.options import (
    LOOKALIKES,
    by_letter,
    by_words,
    check_options,
    checked_key,
    letter_of,
    one_option,
)
from grader.answers.rules import Rules
from grader.answers.text import bare, tidy

_FORM = "Write each number with one letter, such as 1x, 2y."


class Matching(AnswerType):
    def checked(self, key: Key) -> Key:
        check_options(key.options)
        check_options(key.items, "items")
        if not isinstance(key.value, Mapping):
            raise bad_key(key, "an option for each item", "Write 'item: option' lines.")
        value = {
            checked_key(i, key.items, "items"): checked_key(o, key.options) for i, o in key.value.items()
        }
        if len(value) < len(key.items):
            raise bad_key(key, "an option for every item")
        return replace(key, value=value)

    def read(self, key: Key, text: str, rules: Rules) -> tuple[Reading, ...]:
        text = bare(tidy(text))
        value: dict[str, str] = {}
        for number, option in _by_letters(text, key) or _by_words(text, key):
            if option is None or not 1 <= number <= len(key.items):
                raise Unreadable(f"A number or a letter here is not in the question. {_FORM}")
            if value.setdefault(key.items[number - 1].key, option) != option:
                raise Unreadable(f"Item {number} has two answers.")
        return (Reading(value, obvious=any(map(str.isdigit, text))),)

    def score(self, key: Key, reading: Reading, rules: Rules) -> Score:
        if reading.value == key.value:
            return RIGHT
        right = [option for item, option in reading.value.items() if key.value[item] == option]
        # One letter written everywhere is sure to be right somewhere, so that must not pay.
        used, needed = Counter(reading.value.values()), Counter(key.value.values())
        if len(needed) == len(key.value) or len(used) == 1:
            earning = [option for option in right if used[option] <= needed[option]]
        else:
            earning = right
        note = f"{len(right)} of {len(key.value)} matched." if right else ""
        if len(earning) < len(right):
            note += " A letter that is used too often earns nothing."
        return in_part(key, len(earning) / len(key.value), note, rules)

    def typed(self, key: Key, rules: Rules) -> str:
        return self.said(key)

    def said(self, key: Key) -> str:
        matched = [(number, item.key) for number, item in enumerate(key.items, 1) if item.key in key.value]
        return ", ".join(f"{number}{letter_of(key, key.value[item])}" for number, item in matched)

    def describe(self, key: Key, rules: Rules) -> str:
        return "each number with its letter: 1x, 2y, …"

    def wrong_values(self, key: Key, rules: Rules) -> list[Any]:
        keys = [option.key for option in key.options]
        return [{item: keys[keys.index(right) - 1] for item, right in key.value.items()}] if keys[1:] else []


def _by_letters(text: str, key: Key) -> list[tuple[int, str | None]]:
    """'1B 2A', 'B1 A2', or a letter for every item in turn."""
    text = re.sub(r"\b(?:AND|WITH|TO|IS)\b", " ", text.translate(LOOKALIKES).upper())
    if re.search(r"[^0-9A-Z ,;:.=>/|&()\[\]{}'\"-]", text):
        return []
    tokens = re.findall(r"[0-9]{1,3}|[A-Z]", text)
    shape = "".join("9" if token.isdigit() else "A" for token in tokens)
    if shape == "A" * len(key.items):
        return [(number, by_letter(letter, key.options)) for number, letter in enumerate(tokens, 1)]
    if re.fullmatch("(?:9A)+|(?:A9)+", shape):
        numbers, letters = (tokens[shape.index(kind) :: 2] for kind in "9A")
        return [(int(n), by_letter(letter, key.options)) for n, letter in zip(numbers, letters, strict=True)]
    return []


def _by_words(text: str, key: Key) -> list[tuple[int, str | None]]:
    """'1: revolute; 2: cam', or an LMS's 'hinge -> revolute; follower -> cam'."""
    pairs: list[tuple[int, str | None]] = []
    for piece in re.split(r"; ?|, ?(?=\d+ ?[-:.)= ])", text):
        item, arrow, option = (side.strip() for side in piece.partition("->"))
        if arrow and not item.isdigit() and (named := by_words(item, key.items)):
            number = [one.key for one in key.items].index(named) + 1
        elif numbered := re.fullmatch(r"\(?([0-9]{1,3})[-:.)=> ]+(.+)", piece):
            number, option = int(numbered[1]), numbered[2]
        else:
            raise Unreadable(_FORM)
        pairs.append((number, one_option(option, key.options)))
    return pairs
