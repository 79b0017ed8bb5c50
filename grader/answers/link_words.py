"""The words, prefixes and labels that students put round link numbers and joint letters."""

import re

from grader.answers.phrases import in_digits

_KIND = r"(?:binary|ternary|quaternary|higher|lower|multiple|possible)"
_THINGS = r"(?:links?|joints?|pins?|pairs?|members?|body|bodies|bars?|plates?|points?)"
_ROLE = (
    r"(?:the|an?|frame|ground|fixed|crank|coupler|rocker|lever|slider|block|input|output|driver|follower"
    rf"|shortest|longest|cam|gear|roller|pin-slot|{_THINGS})"
)
_COUNT = rf"(?:\d+|one|two|three|four|five|six) (?:{_KIND} |assur )?(?:{_THINGS}|groups?|dyads?)"


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


_PREFIX = _words(r"(?<![^\W\d])(?:l|lk|lnk|(?-i:r)) ?[-_.#]? ?(?=\(?\d)")
_NOUN = _words(
    rf"(?<![^\W\d])(?:{_THINGS}|nos?|numbers?|only|just|both|and|as well as|und|et|the|with|from"
    r"|(?-i:at|in)|fix(?:ed|ing)?)(?![^\W\d])|(?:n°|#)(?= ?\d)"
)
_REMARKS = [
    (_words(rf"^{_COUNT} ?:| ?\({_COUNT}\)"), " "),
    (_words(rf"(?<=\w) ?\({_ROLE}(?: {_ROLE})*\)"), " "),
    (_words(r"\b(?:frame|ground) ?\(((?:link )?\d+)\)"), r"\1"),
    (_words(rf"(?<=\w) (?:is|are) (?:the |an? )?{_KIND}(?: {_THINGS})?$"), ""),
    (_words(r"(?<![\d.])(\d+)\.0(?![\d.])"), r"\1"),  # as a spreadsheet may save a whole number
    (_words(r"(['\"])(\w+)\1"), r"\2"),
]
_KIND_IN_BRACKETS = _words(rf"(?<=\w) ?\({_KIND}(?: {_THINGS})?\)")
_FIRST_ITEM = re.compile(r"(\(?)([1a])(\) ?|[.:] )")


def without_remarks(text: str) -> str:
    """Tidy text with its numbers in digits, and without what only describes or counts the members.

    >>> without_remarks("two links: 3 (the coupler) and 4")
    '3 and 4'
    """
    # A lone spelt number may be a count, or no number at all: "there are two", "no one".
    if not re.search(r"\d", text) and re.search(r"(?i)\d\D+\d|\blink \d", spelt := in_digits(text)):
        text = spelt
    for pattern, plain in _REMARKS:
        text = pattern.sub(plain, text)
    if len({kind.strip().lower() for kind in _KIND_IN_BRACKETS.findall(text)}) == 1:
        text = _KIND_IN_BRACKETS.sub(" ", text)
    return " ".join(text.split())


def without_prefixes(text: str) -> str:
    """L3, l_3 and r3 as 3. A space stands for the prefix, except where it would break up L3-L4-L5."""
    return _PREFIX.sub(lambda prefix: "" if text.endswith("-", 0, prefix.start()) else " ", text)


def without_nouns(text: str) -> str:
    return _NOUN.sub(" ", text)


def without_numbering(text: str) -> str:
    """A list numbered from the start, with semicolons between its items.

    >>> without_numbering("1) (3, 2) 2) (4, 5)")
    '(3, 2); (4, 5)'
    """
    if not (first := _FIRST_ITEM.match(text)):
        return text
    opening, label, closing = first.groups()
    items = [text[first.end() :]]
    while True:
        rest, label = items[-1], chr(ord(label) + 1)
        marks = re.finditer("(?<=[ ;])" + re.escape(opening + label + closing), rest)
        mark = next(
            (m for m in marks if rest.count("(", 0, m.start()) == rest.count(")", 0, m.start())), None
        )
        if not mark:
            break
        items[-1:] = rest[: mark.start()], rest[mark.end() :]
    items = [item.strip(" ,;") for item in items]
    return "; ".join(items) if len(items) > 1 and all(items) else text
