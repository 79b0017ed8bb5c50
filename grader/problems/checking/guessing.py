"""Could a student earn the marks without solving the problem? And is there enough on the page to solve it?"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.answers import Key, accepts
from grader.problems.checking.findings import Draw, Fault, as_seen
from grader.problems.instance import Instance
from grader.problems.markup import to_plain
from grader.problems.template import Template

ENOUGH_DRAWS = 120  # to tell a guessable key from a run of luck
_SUSPICIOUS = 0.6
_NEARLY_ALWAYS = 0.85
_FEW_VARIANTS = 4  # among fewer, the right option may well be the longest by chance
_FAR_LONGER, _FAR_MORE = 1.8, 20  # than the next option: as a ratio, and in characters


class _Guess(NamedTuple):
    what: str
    remedy: str
    right: list[Draw]  # the draws on which it pays


def look_of(instance: Instance) -> int:
    """The same for two draws that differ only in the order of their options."""
    parts = tuple(
        (part.ask, *(frozenset(one.text for one in shown) for shown in (part.key.options, part.key.items)))
        for part in instance.parts
    )
    return hash((instance.text, instance.figure and instance.figure.svg, parts))


def looks_guessable(template: Template, draws: Sequence[Draw]) -> bool:
    """Whether more draws are needed before `guessable` can be trusted either way."""
    if len(draws) < 10:
        return any(given.varies for given in template.givens.values())
    return any(len(guess.right) >= _SUSPICIOUS * len(draws) for _, guess in _guesses(template, draws))


def guessable(template: Template, draws: Sequence[Draw]) -> Iterator[Fault]:
    for name, guess in _guesses(template, draws):
        if len(guess.right) >= _NEARLY_ALWAYS * len(draws):
            what = f"'{name}' can be guessed: {guess.what} in {len(guess.right)} of {len(draws)} draws"
            where = template.file.where(("parts", name, "answer"))
            yield Fault("guessable", where, what, guess.remedy, guess.right[0].seed)


def undetermined(template: Template, draws: Sequence[Draw]) -> Iterator[Fault]:
    first: dict[int, Draw] = {}
    for draw in draws:
        twin = first.setdefault(look_of(draw.instance), draw)
        for part, other in zip(draw.instance.parts, twin.instance.parts, strict=True):
            if twin is not draw and not _same_answer(part.key, other.key):
                yield Fault(
                    "undetermined",
                    template.file.where(("parts", part.name, "answer")),
                    f"this draw prints the same question as seed {twin.seed}, but the key of '{part.name}' "
                    f"is {as_seen(part.key)} here and {as_seen(other.key)} there",
                    "Print every given that the answer depends on, without rounding it.",
                    draw.seed,
                )


def _same_answer(key: Key, other: Key) -> bool:
    if key.options:
        return as_seen(key) == as_seen(other)
    return key.type == "written" or accepts(key, other.value)


def _guesses(template: Template, draws: Sequence[Draw]) -> Iterator[tuple[str, _Guess]]:
    givens_vary = any(draw.instance.given != draws[0].instance.given for draw in draws)
    for index, part in enumerate(template.parts):
        keys = [(draw, draw.instance.parts[index].key) for draw in draws]
        if part.spec.type == "number":
            yield part.name, _one_number(keys, givens_vary)
        elif part.spec.type != "written" and givens_vary:
            yield part.name, _one_answer(keys)
        if part.spec.type == "choice":
            yield part.name, _longest(keys)
            alone = [draw for draw, key in keys if len(key.options) == 1]
            yield part.name, _Guess("there is only one option", "Add some wrong options.", alone)


def _one_number(keys: Sequence[tuple[Draw, Key]], givens_vary: bool) -> _Guess:
    values = sorted(key.value for _, key in keys)
    tenths = [values[len(values) * tenth // 10] for tenth in range(1, 10)]
    tried = [*tenths, *((tenths[n] + tenths[-1 - n]) / 2 for n in range(2))] if givens_vary else []
    if givens_vary or any(values):
        tried.append(0)
    remedy = "Widen the givens' ranges so that the answer varies, or narrow the tolerance."
    guesses = [
        _Guess(f"{value:.4g} is marked right", remedy, [draw for draw, key in keys if accepts(key, value)])
        for value in dict.fromkeys(tried)
    ]
    return max(guesses, key=lambda guess: len(guess.right), default=_Guess("", "", []))


def _one_answer(keys: Sequence[tuple[Draw, Key]]) -> _Guess:
    seen = [(draw, as_seen(key)) for draw, key in keys]
    commonest = Counter(answer for _, answer in seen).most_common(1)[0][0]
    remedy = "Change the givens so that the answer varies; 'evenly' draws each answer equally often."
    return _Guess(f"the answer is '{commonest}'", remedy, [d for d, answer in seen if answer == commonest])


def _longest(keys: Sequence[tuple[Draw, Key]]) -> _Guess:
    varied = len({as_seen(key) for _, key in keys}) >= _FEW_VARIANTS
    right = []
    for draw, key in keys:
        lengths = {option.key: len(to_plain(option.text)) for option in key.options}
        length = lengths.pop(key.value)
        rival = max(lengths.values(), default=length)
        far_longer = length >= max(_FAR_LONGER * rival, rival + _FAR_MORE)
        if far_longer or (varied and length > rival and len(lengths) > 1):
            right.append(draw)
    return _Guess("the longest option is right", "Make the wrong options as long as the right one.", right)
