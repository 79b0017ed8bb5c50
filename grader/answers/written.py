"""Words or a sketch, which only the instructor can mark. Its value is the model answer."""

from typing import Any

from grader.answers.answer_type import WRONG, AnswerType, Reading, Score, bad_key
from grader.answers.key import Key
from grader.answers.rules import Rules


class Written(AnswerType):
    def checked(self, key: Key) -> Key:
        if not isinstance(key.value, str) or not key.value.strip():
            raise bad_key(key, "a model answer", "Write it out as text.")
        return key

    def read(self, key: Key, text: str, rules: Rules) -> tuple[Reading, ...]:
        return (Reading(text.strip()),)

    def score(self, key: Key, reading: Reading, rules: Rules) -> Score:
        return WRONG  # nothing is earned until the instructor says so

    def typed(self, key: Key, rules: Rules) -> str:
        return self.said(key)

    def said(self, key: Key) -> str:
        return str(key.value)

    def describe(self, key: Key, rules: Rules) -> str:
        return ""

    def wrong_values(self, key: Key, rules: Rules) -> list[Any]:
        return []
