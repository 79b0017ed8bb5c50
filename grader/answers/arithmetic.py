"""Simple arithmetic: + − × ÷, powers, square roots, π, brackets, and fractions such as 1 1/2.

Everything is worked in floats, so no text takes long, and none is ever run as code.
"""

import math
import re
from typing import NamedTuple

from grader.answers.answer_type import Unreadable
from grader.answers.closeness import LARGEST
from grader.answers.numerals import NUMERAL, plain_numeral

PI = r"(?:π|pi(?![a-z]))"


def _token(pattern: str) -> re.Pattern[str]:
    return re.compile(f" ?(?:{pattern})", re.IGNORECASE)


_NUMBER = _token(rf"({NUMERAL})(?:\.(?=[ e]|$))?(?: ?e([-+]?\d+))?")
_MIXED = _token(r"(\d+) (\d+)/(\d+)(?![\d^]|[.,]\d)")
_PI = _token(PI)
_ROOT = _token("√|sqrt|root")
_SIGN = _token(rf"([-+])(?= ?(?:[-+\d.,(\[{{√]|sqrt|root|{PI}))")
_TIMES = _token(rf"(\*|/(?= ?(?:[-+\d.,(\[{{√]|sqrt|{PI}))|[xх](?= ?(?:[-\d.(√]|sqrt|{PI})))")
_UNSAID_TIMES = _token(rf"(?=√|sqrt|root|{PI}|\( ?[-+\d.(])")
_POWER = _token(r"\^|\*\*")
_OPEN = _token(r"[(\[{]")
_CLOSE = _token(r"[)\]}]")
_DEEPEST = 20
_NO_NUMBER = "No number could be read here."


class Worked(NamedTuple):
    value: float
    rest: str  # the text after the arithmetic, such as a unit


def work_out(text: str, grouping: str, tight: bool = False) -> Worked:
    """The arithmetic at the start of tidy text. With `tight`, 1/2π is 1/(2π).

    >>> work_out("3(8-1) - 2^2 mm", "")
    Worked(value=17.0, rest='mm')
    """
    parser = _Parser(text, grouping, tight)
    try:
        value = parser.sum()
    except ZeroDivisionError:
        raise Unreadable("This divides by zero.") from None
    except (OverflowError, ValueError):
        value = math.nan
    if not abs(value) < LARGEST:
        raise Unreadable("This number is too large or too small, or is not a real number.")
    return Worked(value + 0.0, text[parser.at :].strip())


class _Parser:
    def __init__(self, text: str, grouping: str, tight: bool) -> None:
        self.text, self.grouping, self.tight = text, grouping, tight
        self.at = self.depth = 0

    def take(self, token: re.Pattern[str]) -> re.Match[str] | None:
        if found := token.match(self.text, self.at):
            self.at = found.end()
        return found

    def sum(self) -> float:
        value = self.product()
        while sign := self.take(_SIGN):
            value += self.product() * (-1 if sign[1] == "-" else 1)
        return value

    def product(self) -> float:
        value = self.signed()
        while True:
            if operator := self.take(_TIMES):
                other = self.signed()
                while self.tight and self.take(_UNSAID_TIMES):
                    other *= self.power()
                value = value / other if operator[1] == "/" else value * other
            elif self.take(_UNSAID_TIMES):
                value *= self.power()
            else:
                return value

    def signed(self) -> float:
        sign = self.take(_SIGN)
        return -self.power() if sign and sign[1] == "-" else self.power()

    def power(self) -> float:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise Unreadable("There are too many brackets or powers here.")
        value = math.sqrt(self.power()) if self.take(_ROOT) else self.atom()
        if self.take(_POWER):
            base, value = value, math.pow(value, self.signed())
            if base and not value:
                raise OverflowError
        self.depth -= 1
        return value

    def atom(self) -> float:
        if mixed := self.take(_MIXED):
            whole, above, below = map(float, mixed.groups())
            if above >= below:
                raise Unreadable("There are two numbers here.")
            return whole + above / below
        if number := self.take(_NUMBER):
            digits = plain_numeral(number[1], self.grouping)
            value = float(f"{digits}e{number[2] or 0}")
            if not value and digits.strip("0."):
                raise OverflowError  # or 1e-999 would pass for zero
            return value
        if self.take(_PI):
            return math.pi
        if self.take(_OPEN):
            value = self.sum()
            if self.take(_CLOSE):
                return value
            raise Unreadable("A bracket is not closed, or holds more than one number.")
        raise Unreadable(_NO_NUMBER)
