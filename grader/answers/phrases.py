"""The words that students put round a number, and numbers written as words."""

import re

from grader.answers.answer_type import Unreadable
from grader.answers.text import bare, hedges
from grader.answers.units import is_common, unit_symbol

TWO_ANSWERS = "There are two numbers here, or a doubt; give one answer."

_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_VALUES = {word: value for value, word in enumerate(_SMALL.split())} | {
    word: 10 * value for value, word in enumerate(_TENS.split(), 2)
}
_ORDINALS = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "v": 5, "first": 1, "second": 2, "third": 3, "fourth": 4}
_NUMBER_WORD = "|".join(_VALUES)


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


_SPELT = _words(
    rf"\b(?:({_TENS.replace(' ', '|')})[ -](?=(?:{'|'.join(_SMALL.split()[1:10])})\b))?({_NUMBER_WORD})\b"
)
ROUGHLY = _words(
    r"(?<![a-z])(?:approx(?:imately)?|about|around|roughly|nearly|circa|ca|exactly|only)(?![a-z])\.?"
)
_PRECISION = _words(
    r",? ?(?:\(|\b(?:rounded |correct )?to |(?<= ))(?:rounded |correct )?(?:to )?\d ?"
    r"(?:s\.? ?f|d\.? ?p|sig\w*\.? ?(?:fig|dig)\w*|decimals?(?: places?)?)\.?\)?$"
)
_PART_LABEL = _words(r"^(?:\(?\d{0,2}[a-h]\)|\d{1,2}[a-h]:) ")
_DATE = _words(r"(?:(?:19|20)\d\d([-/])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:19|20)\d\d)(?:[ T][\d:]+)?")
_DEGREE_STAND_IN = _words(r"(?<=\d)(?:\^(?:[0o]|\([0o]\))|\*)$")
_REWRITES = [
    (_words(r"\b(?:minus|negative) ?"), "-"),
    (_words(r"\bplus\b"), "+"),
    (_words(r"(?<=\d) point (?=\d)"), "."),
    (_words(r"(?<=\d) and a half\b"), " 1/2"),
    (_words(r"^(?:a |1 )?half$"), "1/2"),
    (_words(r"(?<=\d) times (?=\d)"), "*"),
    (_words(r"^([^\d:=]+|[^\W\d]\w*) ?:"), r"\1="),
    (_words(r"[=-]>|~|\b(?:is equal to|equals?|is|are|gives|i\.e\.)(?= )"), "="),
]
_THINGS = (
    r"(?:(?:binary|ternary|quaternary|moving|lower|higher|kinematic|turning|sliding|revolute|prismatic|simple"
    r"|redundant|idle|independent|distinct|different|assur|total) )*"
    r"(?:links?|bars?|pairs?|joints?|pins?|loops?|chains?|inversions?|groups?|dyads?|constraints?|freedoms?"
    r"|inputs?|drivers?|teeth|mechanisms?|degrees? of (?:freedom|mobility)|d\.?o\.?f\.?s?)"
)
COUNTED = _words(
    rf"{_THINGS}|(?:{_THINGS} )?(?:in (?:all|total)|including (?:the )?(?:frame|ground))"
    r"|times|x|units?|unitless|dimensionless|\[-\]|structure|constrained"
    r"|nos?|st|nd|rd|th|(?:st|nd|rd|th) (?:class|order)"
)
_NO_THINGS = _words(rf"(?:[^\W\d]\w* ?= ?|there = )?(?:none|nil|nought|no {_THINGS})")
_ORDINAL = _words(rf"(?:(?:class|order) ?=? ?)?({'|'.join(_ORDINALS)})(?: class| order)?")
_NAME = _words(
    rf"^(?:(?:[^\W\dπх]|{_THINGS}|mobility|class|order|(?:time |quick return )?ratio|stroke|(?:return )?angle"
    r"|length|speed|alpha|beta|theta|omega) )+(?=[-+]?[\d.])"
)
_REMARK = _words(
    r"(?: ?\(([^()\d]+)\)|(?: ?[,;.] | - | ?[-=]> ?| (?=so |because |since |hence ))([^()\d]+))$"
)
_CHANGES_VALUE = _words(
    rf"\b(?:{_NUMBER_WORD}|or|maybe|perhaps|least|most|more|less|min\w*|max\w*|negative|hundred|thousand|million"
    r"|half|twice|double|times|squared?|pi|inverse|reciprocal|\w*clockwise|[ac]?cw|none|infinit\w+|plus)\b"
    r"|^and the\b|[π±∞<>+*/^=]"
)


def without_words(text: str, unit: str | None) -> str:
    """Tidy text as steps joined by '=', without what does not change the answer.

    >>> without_words("The mobility is minus one (a structure).", None)
    'mobility = -1'
    """
    text = bare(_PRECISION.sub("", bare(_PART_LABEL.sub("", text))))
    if _DATE.fullmatch(text):
        raise Unreadable("This looks like a date: a spreadsheet may have changed the answer.")
    if unit_symbol(unit) == "°":
        text = _DEGREE_STAND_IN.sub("°", text)
        text = re.sub(r"°(?= ?[-+].*°$)", "", text)  # 360° - 227.2°
    text = _without_remark(text)
    if hedges(text):
        raise Unreadable(TWO_ANSWERS)
    text = in_digits(" ".join(ROUGHLY.sub(" ", text).replace("( )", "").split()))
    for pattern, plain in _REWRITES:
        text = pattern.sub(plain, text)
    if not unit and _NO_THINGS.fullmatch(text):
        return "0"
    if not unit and (ordinal := _ORDINAL.fullmatch(text)):
        return str(_ORDINALS[ordinal[1].casefold().replace("ı", "i").replace("\u0307", "")])
    return _NAME.sub("", text)


def in_digits(text: str) -> str:
    """The text with its spelt numbers, up to ninety-nine, in digits."""
    return _SPELT.sub(lambda spelt: str(sum(_VALUES.get(w.lower(), 0) for w in spelt.groups() if w)), text)


def _without_remark(text: str) -> str:
    """'0 (a structure)' is 0, but '45 (cm)' keeps its unit and '5 (or more)' its doubt."""
    remark = _REMARK.search(text)
    if not remark or not remark.start():
        return text
    words = remark[1] or remark[2]
    has_unit = any(
        is_common(word) for word in re.findall(r"[^\W\d]+|[°%]", re.sub(r"'s|degrees? of", "", words))
    )
    is_prose = re.search(r"[^\W\d]{3}", words) and not has_unit and not _CHANGES_VALUE.search(words)
    before = text[: remark.start()]
    return before if is_prose and (re.search(r"\d", before) or _SPELT.search(before)) else text
