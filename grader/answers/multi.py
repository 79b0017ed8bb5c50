"""Any number of the printed options. Its value is a sorted list of their keys."""

import re
from dataclasses import replace
from typing import Any

from grader.answers.answer_type import RIGHT, AnswerType, Reading, Score, Unreadable, bad_key, in_part
from grader.answers.key import Key
from grader.answers.options import by_words, check_options, checked_key, letter_of, lettered, several_options
from grader.answers.rules import Rules
from grader.answers.sets import tally
from grader.answers.text import bare, says_nothing_fits, tidy


class Multi(AnswerType):
    def checked(self, key: Key) -> Key:
        check_options(key.options)
        if not isinstance(key.value, list | tuple | set | frozenset):
            raise bad_key(key, "a list of the options' keys", "Put them in square brackets.")
        return replace(key, value=sorted({checked_key(one, key.options) for one in key.value}))

    def read(self, key: Key, text: str, rules: Rules) -> tuple[Reading, ...]:
        text = tidy(text)
        if not by_words(text, key.options):
            if says_nothing_fits(bare(text)):
                return (Reading([]),)
            if re.fullmatch(r"all(?: of (?:them|these|the above))?", bare(text), re.IGNORECASE):
                return (Reading(sorted(option.key for option in key.options), obvious=False),)
        text = re.sub(r"(?i)^(?:both|only) | only$", "", text) if len(text) < 20 else text
        if not (chosen := several_options(text, key.options)):
            raise Unreadable("Write the letters of the options, or 'none'.")
        return (Reading(sorted(set(chosen))),)

    def score(self, key: Key, reading: Reading, rules: Rules) -> Score:
        wanted, given = set(key.value), set(reading.value)
        if given == wanted:
            return RIGHT
        # All the wrong options together cancel all the right ones, so ticking everything earns nothing.
        gain = len(given & wanted) / max(1, len(wanted))
        loss = len(given - wanted) / max(1, len(key.options) - len(wanted))
        return in_part(key, gain - loss, tally(given, wanted), rules)

    def typed(self, key: Key, rules: Rules) -> str:
        return self.said(key)

    def said(self, key: Key) -> str:
        return ", ".join(sorted(letter_of(key, one) for one in key.value)) or "none"

    def shown(self, key: Key) -> str:
        return "; ".join(sorted(lettered(key, one) for one in key.value)) or "none"

    def describe(self, key: Key, rules: Rules) -> str:
        return "every letter that applies, or “none”"

    def wrong_values(self, key: Key, rules: Rules) -> list[Any]:
        everything = sorted(option.key for option in key.options)
        others = [one for one in everything if one not in key.value]
        return [others, everything] if others and key.value else [others]
