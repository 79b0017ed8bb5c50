"""What an LMS is told to accept, and for what credit. It knows only numbers with margins, and exact text."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import ROUND_UP, Context, Decimal
from itertools import permutations
from typing import Any, NamedTuple

from grader.answers import Key, Rules, bounds, typed
from grader.marking import Rubric, mark_question
from grader.problems.instance import Part

_MOST_FIGURES = 14  # Moodle keeps no more
_MOST_ORDERS = 120
_FEW_MEMBERS = 3  # a set this small is accepted in any order


class Margin(NamedTuple):
    centre: Decimal
    allowed: Decimal


class Credit(NamedTuple):
    value: Any  # in the form of the key's
    percent: Decimal
    say: str  # Markdown


@dataclass(frozen=True)
class Policy:
    rubric: Rubric
    rules: Rules

    def percent(self, part: Part, value: Any) -> Decimal:
        """What our own marking gives for this value."""
        text = typed(replace(part.key, value=value), self.rules)
        return mark_question([replace(part, points=Decimal(100))], [text], self.rubric, self.rules)[0].points

    def mistakes(self, part: Part) -> list[Credit]:
        return [Credit(one.value, self.percent(part, one.value), one.say) for one in part.mistakes]


def decimal_text(number: Decimal) -> str:
    return f"{number.normalize():f}" if number else "0"


def margins(key: Key, rules: Rules, times: float = 1) -> list[Margin]:
    """The key's own first. A direction may also be given whole turns away."""
    low, high = (Decimal(repr(end)) for end in bounds(key, rules))
    value = Decimal(repr(key.value))
    own = _margin(value, max(high - value, value - low) * Decimal(repr(times)))
    if not key.period or key.type != "number":
        return [own]
    period = Decimal(repr(key.period))
    turns = int(own.centre // period)
    others = sorted({-1, 1, -turns - 1, -turns, 1 - turns} - {0})
    return [own, *(_margin(own.centre + turn * period, own.allowed) for turn in others)]


def _margin(centre: Decimal, allowed: Decimal) -> Margin:
    """Fit to be shown, and wider than asked by no more than a few parts in ten thousand."""
    if centre == centre.to_integral_value():
        return Margin(centre, Context(8, ROUND_UP).plus(allowed))
    rounded = (Context(figures).plus(centre) for figures in range(4, _MOST_FIGURES))
    near = (one for one in rounded if abs(one - centre) <= allowed / 10_000)
    shown = next(near, Context(_MOST_FIGURES).plus(centre))
    return Margin(shown, Context(8, ROUND_UP).plus(allowed + abs(shown - centre)))


def spellings(key: Key, rules: Rules) -> list[str]:
    """The usual ways to type a set, groups or a range; the way that the hint asks for is first."""
    texts = list(_written(key, replace(rules, unit_required=False, ends="either")))
    if key.type != "range":
        texts += [text.replace(", ", ",").replace("),(", "), (") for text in texts]
        texts += [text.replace(" ", "") for text in texts]
    return list(dict.fromkeys(texts))


def _written(key: Key, rules: Rules) -> Iterator[str]:
    yield typed(key, rules)
    if key.type == "set" and len(key.value) <= _FEW_MEMBERS:
        yield from (", ".join(map(str, order)) or "none" for order in permutations(key.value))
    for order in key.alternatives[:_MOST_ORDERS]:
        yield typed(replace(key, value=order), rules)


SPELLING_HINTS = {
    "set": "in ascending order, with commas between, or “none”",
    "groups": "in order, each group in brackets with its members in ascending order: (a, b), (c, d)",
    "range": "“a to b”, joined by “or” if several, lowest first, to 4 significant figures; or “none”",
}
