"""One of the printed options. Its value is the option's key."""

from dataclasses import replace
from typing import Any

from grader.answers.answer_type import RIGHT, WRONG, AnswerType, Reading, Score, Unreadable
from grader.answers.key import Key
from grader.answers.options import by_letter, check_options, checked_key, letter_of, lettered, several_options
from grader.answers.rules import Rules
from grader.answers.text import hedges, tidy

_ONLY_ONE = "There is more than one answer here; choose one option."


class Choice(AnswerType):
    def checked(self, key: Key) -> Key:
        check_options(key.options)
        return replace(key, value=checked_key(key.value, key.options))

    def read(self, key: Key, text: str, rules: Rules) -> tuple[Reading, ...]:
        if len(text) == 1 and (found := by_letter(text, key.options)):
            return (Reading(found),)
        text = tidy(text)
        try:
            chosen = set(several_options(text, key.options))
        except Unreadable:
            if hedges(text):
                raise Unreadable(_ONLY_ONE) from None
            raise
        if len(chosen) != 1:
            raise Unreadable(_ONLY_ONE if chosen else "Write the letter of one option.")
        return (Reading(chosen.pop()),)

    def score(self, key: Key, reading: Reading, rules: Rules) -> Score:
        return RIGHT if reading.value == key.value else WRONG

    def typed(self, key: Key, rules: Rules) -> str:
        return letter_of(key, key.value)

    def said(self, key: Key) -> str:
        return f"option {letter_of(key, key.value)}"

    def shown(self, key: Key) -> str:
        return lettered(key, key.value)

    def describe(self, key: Key, rules: Rules) -> str:
        return "one letter"

    def wrong_values(self, key: Key, rules: Rules) -> list[Any]:
        return [option.key for option in key.options if option.key != key.value]
