"""What the students who miss the key agree on instead."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from grader.marking.statistics.formulas import Sample, shared_formula
from grader.marking.statistics.records import NUMERIC, Item, Response, gist, is_number, key_name

_WIDEST = 0.02  # however generous the marking, answers further apart than this do not agree


class Rival(NamedTuple):
    words: str  # to follow "their answer is"
    agree: np.ndarray  # true or false for each response
    differs: np.ndarray  # the sheets on which it is not the key, so that an answer takes a side
    is_named: bool = False  # the template lists it as a mistake


def rivals(item: Item, responses: Sequence[Response], thorough: bool = True) -> Iterator[Rival]:
    """Every response has a value. Without `thorough`, only the plainest formulas are tried."""
    off_key = np.array([not response.on_key for response in responses])
    yield from _named(responses, off_key)
    if item.type in NUMERIC:
        yield from _numbers(item, responses, off_key, thorough)
    else:
        yield from _same_value(item, responses, off_key)
    if item.type == "range":
        yield from _ranges(item, responses, off_key, thorough)
    if item.type in ("multi", "set"):
        yield from _same_members(item, responses, off_key)


def said(item: Item, value: Any) -> str:
    if is_number(value):
        return f"{value:.5g}"
    if item.type == "range":
        ends = [
            ["∞" if high is None else f"{high:.5g}", "−∞" if low is None else f"{low:.5g}"]
            for low, high in value
        ]
        return " or ".join(f"{low} to {high}" for high, low in ends) or "none"
    if not isinstance(value, tuple):
        return f"“{item.option_texts.get(value, value)}”"
    members = (f"({said(item, one)})" if isinstance(one, tuple) else said(item, one) for one in value)
    return ", ".join(members) or "none"


def _named(responses: Sequence[Response], off_key: np.ndarray) -> Iterator[Rival]:
    gists = [gist(response.mistake) for response in responses]
    for name, _ in Counter(filter(None, gists)).most_common(3):
        foreseen = np.array([name in response.foreseen for response in responses])
        if foreseen.any():
            agree = off_key & np.array([own == name for own in gists])
            say = responses[gists.index(name)].mistake
            yield Rival(f"the one that the template calls a mistake: “{say}”", agree, foreseen | agree, True)


def _numbers(
    item: Item, responses: Sequence[Response], off_key: np.ndarray, thorough: bool
) -> Iterator[Rival]:
    answers, keys = np.array([(response.value, response.key) for response in responses], dtype=float).T
    sample = _sample(responses, answers, keys, _numeric_facts(item, responses) if thorough else {}, off_key)
    if formula := shared_formula(sample, thorough):
        margin = np.array([response.allowed(response.key) + 1e-6 for response in responses])
        yield Rival(formula.words, formula.agree, formula.agree | ~(np.abs(formula.values - keys) <= margin))


def _ranges(
    item: Item, responses: Sequence[Response], off_key: np.ndarray, thorough: bool
) -> Iterator[Rival]:
    """End by end, among the answers with the commonest number of intervals."""
    sizes = np.array([len(response.value) for response in responses])
    if not (off_key & (sizes > 0)).any():
        return
    size = int(np.bincount(sizes[off_key & (sizes > 0)]).argmax())
    answers = np.array([_ends(response.value, size) for response in responses]).T
    keys = np.array([_ends(response.key, size) for response in responses]).T
    facts = _numeric_facts(item, responses) if thorough else {}
    alike = off_key & (sizes == size)
    agree = alike.copy()
    for answer, key in zip(answers, keys, strict=True):
        if np.isnan(answer[alike]).mean() > 0.5:  # an end without limit
            agree &= np.isnan(answer)
        elif formula := shared_formula(_sample(responses, answer, key, facts, alike), thorough):
            agree &= formula.agree
        else:
            return
    yield Rival("the range that one other formula gives for their own numbers", agree, np.ones_like(agree))


def _ends(pieces: Sequence[Sequence[float | None]], size: int) -> list[float]:
    if len(pieces) != size:
        return [np.nan] * 2 * size
    return [np.nan if end is None else float(end) for piece in pieces for end in piece]


def _sample(
    responses: Sequence[Response],
    answers: np.ndarray,
    keys: np.ndarray,
    facts: dict[str, np.ndarray],
    off_key: np.ndarray,
) -> Sample:
    relative, absolute = np.array([(response.relative, response.absolute) for response in responses]).T
    sizes = np.abs(np.nan_to_num(answers))
    allowed = np.minimum(np.maximum(relative * sizes, absolute), _WIDEST * sizes) + 1e-9 * sizes + 1e-11
    return Sample(answers, keys, allowed, facts, off_key & np.isfinite(answers))


def _numeric_facts(item: Item, responses: Sequence[Response]) -> dict[str, np.ndarray]:
    names = [name for name in responses[0].facts if name != key_name(item.part)]
    columns = {name: [response.facts.get(name) for response in responses] for name in names}
    return {
        name: np.array(values, dtype=float)
        for name, values in columns.items()
        if len(distinct := set(values)) > 1 and all(map(is_number, distinct))
    }


def _same_value(item: Item, responses: Sequence[Response], off_key: np.ndarray) -> Iterator[Rival]:
    """One answer for all; or else, for each key, one answer in its place."""
    instead: dict[Any, Counter[Any]] = defaultdict(Counter)
    for response in responses:
        if not response.on_key:
            instead[response.key][response.value] += 1
    if not instead:
        return
    value = Counter(r.value for r in responses if not r.on_key).most_common(1)[0][0]
    agree = off_key & np.array([response.value == value for response in responses])
    differs = [r.key != value and (item.type != "choice" or value in r.options) for r in responses]
    yield Rival(said(item, value), agree, agree | np.array(differs))
    commonest = [(key, *counts.most_common(1)[0]) for key, counts in instead.items()]
    commonest.sort(key=lambda one: -one[2])
    right = Counter(response.key for response in responses if response.on_key)
    # Where the key holds its own on some sheets, those do not hide the ones on which it does not.
    swaps = {key: value for key, value, count in commonest if count > max(2, 3 * right[key] + 1)}
    if len(swaps) > 1:
        agree = off_key & np.array([swaps.get(r.key) == r.value for r in responses])
        told = [f"{said(item, value)} where the key is {said(item, key)}" for key, value in swaps.items()]
        words = "; ".join(told[:3]) + ("; and so on" if len(told) > 3 else "")
        yield Rival(words, agree, np.array([response.key in swaps for response in responses]))


def _same_members(item: Item, responses: Sequence[Response], off_key: np.ndarray) -> Iterator[Rival]:
    """One member that many put in against the key, or leave out."""
    changes = [frozenset(response.key) ^ frozenset(response.value) for response in responses]
    for member, _ in Counter(member for change in changes for member in change).most_common(2):
        agree = off_key & np.array([member in change for change in changes])
        shown = np.array([not response.options or member in response.options for response in responses])
        added = sum(member in r.value for r, agrees in zip(responses, agree, strict=True) if agrees)
        words = f"one {'with' if 2 * added > agree.sum() else 'without'} {said(item, member)}, unlike the key"
        yield Rival(words, agree, agree | shown)
