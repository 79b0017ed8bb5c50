"""Turns the text of a range into a row of signs, such as 'n<v<n|[n,n]', and the numbers in it.

n  a number          v  a name           < ≤ > ≥  as usual      ( ) [ ]  brackets
-  to                b  between          =  is, or is in        +  after a number: or more
|  or                ,  and, a comma     _  after a number: or less
"""

import math
import re
from functools import cache
from typing import NamedTuple

from grader.answers.answer_type import Unreadable, quoted
from grader.answers.arithmetic import PI, work_out
from grader.answers.numerals import NUMERAL
from grader.answers.phrases import ROUGHLY
from grader.answers.text import DENIAL

_LESS = "(?:less|smaller|shorter|lower)"
_MORE = "(?:more|greater|larger|longer|bigger|higher)"
_EQUAL = "(?: than)? or equal(?: to)?"
_LIMIT = r"(?:[a-z]_?)?{}(?:imum)?\.?(?: of| ?[=:])?(?= ?-?\d)"
_WORDS = {
    "≤": rf"{_LESS}{_EQUAL}|not? {_MORE} than|at most|not exceeding|{_LIMIT.format('max')}",
    "≥": rf"{_MORE}{_EQUAL}|not? {_LESS} than|at least|{_LIMIT.format('min')}",
    "_": rf"(?:or|and) (?:{_LESS}|below|under)(?! than| ?-?\d| or equal)",
    "+": rf"(?:or|and) (?:{_MORE}|above|over|up)(?! than| to| ?-?\d| or equal)|upwards?|onwards?",
    "<": rf"{_LESS} than|below|under",
    ">": rf"{_MORE} than|above|over|exceeds|beyond(?! ?[\d.,]+ ?[a-z°]* ?- ?\d)",
    "-": r"up ?to|to|till|until|through|bis|à|hasta|до|a(?= \d)",
    "b": r"between|zwischen|entre",
    "|": r"or|union|u(?! ?[<>=∈])|v(?= \S+ ?[<>]| ?[(\[])|oder|ou|или",
    ",": r"and|but|also|und|et|и",
    "=": r"in|within|is|belongs to",
    "": r"from|von|от|either|the|range|of|must|should|be|lies?|for|when|if|then|all(?! but)|any"
    r"|values?|strictly|(?:in|ex)clusive",
    "!": rf"{DENIAL}|no|non|nicht|excluding|outside|without|maybe|perhaps|never|none|out|complement|avoid"
    r"|beyond",
}
_MARKS = {
    **{"<=": "≤", "=<": "≤", ">=": "≥", "=>": "≥", "->": "-", "..": "-", "~": "-", ":": "=", "∈": "="},
    **{
        "∪": "|",
        "/": "|",
        "∨": "|",
        "||": "|",
        ";": ",",
        "&": ",",
        "&&": ",",
        "∧": ",",
        "∩": ",",
        "{": "",
        "}": "",
    },
    **{mark: mark for mark in "<>-()[]=|,+"},
}
_KEYWORD = "(?:{})(?![^\\W\\d])".format(
    "|".join(f"(?P<w{n}>{words})" for n, words in enumerate(_WORDS.values()))
)
_SIGN_OF = {f"w{n}": sign for n, sign in enumerate(_WORDS)}
_INFINITY = r"∞|(?:infinity|infty|inf|oo)\b"
_UNIT = r"[°%\"]|[^\W\d]+(?:[/*][^\W\d]+)*(?:\^-?\d)?"


@cache
def _tokens(comma_in_numbers: bool) -> re.Pattern[str]:
    numeral = NUMERAL if comma_in_numbers else r"(?:\d+(?:\.\d+)?|\.\d+)"
    number = rf"(?:{numeral}(?:e[-+]?\d+| ?[*x] ?10\^\(?-?\d+\)?)?(?: ?\*? ?{PI})?|{PI})(?:/{numeral})?"
    marks = "|".join(map(re.escape, sorted(_MARKS, key=len, reverse=True)))
    return re.compile(
        rf" ?(?:(?P<mark>{marks})|(?P<number>{number})|(?P<infinity>{_INFINITY})|{_KEYWORD}"
        r"|(?P<name>[^\W\d]\w*'*|[°%\"]))",
        re.IGNORECASE,
    )


_UNIT_AFTER = re.compile(rf" ?({_UNIT})")
_SET_BUILDER = re.compile(r"\{ ?\w+(?: ?∈ ?\w\+?)? ?[|:]")
_UNIT_AT_END = re.compile(r"(?:,? in | ?[(\[](?:in )?)([^\W\d]+|°)[)\]]?$")


class End(NamedTuple):
    value: float
    unit: str = ""


def signs_of(text: str, grouping: str, comma_in_numbers: bool) -> tuple[str, list[End]]:
    text = re.sub(r"\.{3,}", "..", _UNIT_AT_END.sub(r" \1", _SET_BUILDER.sub("", ROUGHLY.sub("", text))))
    text = re.sub(r"(?<=\d) 1/(s|min)\b", r" \1^-1", " ".join(text.split()))
    signs, at = "", 0
    ends: list[End] = []
    while at < len(text):
        token = _tokens(comma_in_numbers).match(text, at)
        if not token:
            raise Unreadable(f"{quoted(text[at:].strip())} was not understood in a range.")
        kind, at = token.lastgroup or "", token.end()
        if kind in ("number", "infinity"):
            value = math.inf if kind == "infinity" else work_out(token[kind], grouping).value
            # A dash is a minus sign unless it follows the other end.
            if text[: token.start()].endswith(("-", "+")) and not signs[:-1].endswith("n"):
                value, signs = -value if signs[-1] == "-" else value, signs[:-1]
            signs += "n"
            ends.append(End(value))
        elif _is_unit(token, signs):
            unit = _UNIT_AFTER.match(text, token.start())
            if not unit or ends[-1].unit:
                raise Unreadable(f"{quoted(token[0].strip())} was not understood in a range.")
            ends[-1], at = End(ends[-1].value, unit[1]), unit.end()
        elif kind == "name":
            signs += "" if signs.endswith("v") else "v"
        else:
            signs += _MARKS[token[kind]] if kind == "mark" else _SIGN_OF[kind]
    return signs, ends


def _is_unit(token: re.Match[str], signs: str) -> bool:
    after_number = re.search(r"n[)\]\[]?$", signs[-2:])
    inches = token[0].strip().lower() == "in"
    return bool(after_number) and (token.lastgroup == "name" or inches)
