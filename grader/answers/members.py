"""Reading a list of link numbers or joint letters."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

from grader.answers.answer_type import Reading, Unreadable, bad_key, quoted
from grader.answers.key import Key
from grader.answers.link_words import without_nouns, without_prefixes
from grader.answers.options import LOOKALIKES

Member = int | str

_SPAN = re.compile(r"(?<![\w-])(\d{1,2}) *(-|\.\.+|to|through) *(\d{1,2})(?![\w-])", re.IGNORECASE)
_MEMBER = re.compile(r"\d{1,3}|[A-Z](?:\d{1,2}|'{1,2})?")
_PLAIN_LIST = re.compile(rf"(?:{_MEMBER.pattern})(?:, ?(?:{_MEMBER.pattern}))*", re.IGNORECASE)


def checked_members(key: Key, values: Any) -> list[Member]:
    if not isinstance(values, list | tuple | set | frozenset):
        raise bad_key(key, "lists of link numbers or joint letters", "Put them in square brackets.")
    names = [str(int(v) if isinstance(v, float) and v.is_integer() else v).upper() for v in values]
    if not all(_MEMBER.fullmatch(name) for name in names):
        raise bad_key(key, "link numbers, or joint names such as B or O2", "For words, use the type multi.")
    return in_order(int(name) if name.isdigit() else name for name in names)


def in_order(members: Iterable[Member]) -> list[Member]:
    return sorted(set(members), key=lambda member: (isinstance(member, str), member))


def listed(members: Iterable[Member]) -> str:
    return ", ".join(map(str, members))


def links_or_joints(text: str, read: Callable[[str], tuple[Reading, ...]]) -> tuple[Reading, ...]:
    """The readings of tidy text in which L3 is link 3, though a figure could have a joint of that name."""
    numbers = without_prefixes(text)
    if numbers == text:
        return read(text)
    as_typed: tuple[Reading, ...] = ()
    with suppress(Unreadable):
        as_typed = read(text)
    try:
        return (*read(numbers), *(reading._replace(unlikely=True) for reading in as_typed))
    except Unreadable:
        if not as_typed:
            raise
        return as_typed


def read_members(text: str, dash_spans: bool = False, single_digits: bool = False) -> list[Member]:
    """The members in tidy text. 3-6 is 3 and 6 unless `dash_spans`; 34 is 3 and 4 if `single_digits`."""

    def spelt_out(span: re.Match[str]) -> str:
        first, last = int(span[1]), int(span[3])
        spans = first < last and (dash_spans or span[2] != "-")
        return listed(range(first, last + 1)) if spans else span[0]

    text = _SPAN.sub(spelt_out, without_nouns(text).translate(LOOKALIKES))
    members: list[Member] = []
    for word in re.findall(r"[^ ,;.:&+/()\[\]{}-]+", text.replace("_", "")):
        if word.isascii() and word.isdigit() and (single_digits or len(word) > 3):
            members += map(int, word)
        elif _MEMBER.fullmatch(word.upper()):
            members.append(int(word) if word.isdigit() else word.upper())
        elif _is_run(word):
            members += word.upper()
        else:
            raise Unreadable(f"{quoted(word)} is not a link's number or a joint's letter.")
    if not members:
        raise Unreadable("There is no link's number or joint's letter here.")
    # Among numbers, a letter is more often a label or a word than a joint.
    if len({*map(type, members)}) > 1 and not _PLAIN_LIST.fullmatch(text.strip(" {}[]()")):
        raise Unreadable("Numbers and letters are mixed here; list only the links, or only the joints.")
    return members


def _is_run(word: str) -> bool:
    """'bce' and 'EB' are lists of joints, but 'idk' and 'ALL' are words."""
    letters = list(word.upper())
    is_list = len(set(letters)) == len(letters) and (word.isupper() or letters == sorted(letters))
    return word.isascii() and word.isalpha() and is_list
