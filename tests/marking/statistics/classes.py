"""Records made directly, without sheets."""

from random import Random

from grader.marking.statistics.analysis import analyse
from grader.marking.statistics.records import Item, Response, Script, key_name
from tests.marking.statistics.simulation import chance


def part(name, keys, values, kind="number", facts=None, **more):
    """A question of one part, worth a point. A number is right within 1 %."""
    item = Item(name, "x", kind, name=name, line=sum(map(ord, name)))
    relative = 0.01 if kind in ("number", "range") else 0
    for student, (key, value) in enumerate(zip(keys, values, strict=True)):
        right = value == key or (
            kind == "number" and value is not None and abs(value - key) <= 0.01 * abs(key)
        )
        verdict = "correct" if right else "blank" if value is None else "wrong"
        own = (facts[student] if facts else {}) | ({} if isinstance(key, tuple) else {key_name("x"): key})
        item.responses.append(
            Response(student, name, item.line, key, value, right, verdict, right, 1, own, relative, **more)
        )
    return item


class Class:
    """Students of known ability, who have answered twelve sound questions."""

    def __init__(self, size, seed=0):
        self.rng = Random(seed)
        self.abilities = [self.rng.gauss(0, 1) for _ in range(size)]
        self.others = [
            part(f"other {letter}", ["yes"] * size, self.answers(["yes"] * size, [None] * size), "choice")
            for letter in "abcdefghijkl"
        ]

    def answers(self, truths, errors, ease=1.3):
        """`ease` is the log odds of a right answer for the middling student."""
        eases = ease if isinstance(ease, list) else [ease] * len(truths)
        return [
            truth if self.rng.random() < chance(own + 1.2 * ability) else error
            for truth, error, ability, own in zip(truths, errors, self.abilities, eases, strict=True)
        ]

    def givens(self):
        draw = self.rng.randrange
        return [{"a": draw(60, 180), "b": draw(200, 450), "c": draw(400, 900)} for _ in self.abilities]

    def noisy(self, truths, ease=1.3):
        errors = [truth * self.rng.uniform(0.5, 1.6) for truth in truths]
        return [float(f"{value:.4g}") for value in self.answers(truths, errors, ease)]

    def analysed(self, *items):
        scripts = [Script(str(number), "", 0, 1) for number in range(len(self.abilities))]
        return analyse(scripts, [*self.others, *items])
