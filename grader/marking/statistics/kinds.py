"""Sorting the sheets of one part into kinds, by their givens and keys."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from grader.marking.statistics.records import Item, Response, is_number, key_name

_FEW_NUMBERS = 8
_FEW_WORDS = 40


class Kind(NamedTuple):
    words: str  # to follow "sheets where"
    members: np.ndarray  # true or false for each response


def kinds_of_sheet(item: Item, responses: Sequence[Response], fewest: int) -> list[Kind]:
    """Each has at least `fewest` sheets and leaves some out. No two have the same sheets."""
    found: dict[bytes, Kind] = {}
    for kind in _kinds(item, responses):
        if fewest <= kind.members.sum() < len(responses):
            found.setdefault(kind.members.tobytes(), kind)
    return list(found.values())


def _kinds(item: Item, responses: Sequence[Response]) -> Iterator[Kind]:
    own = key_name(item.part)
    names = dict.fromkeys(name for response in responses for name in response.facts)
    if own in names:
        yield from _split("the key", [response.key for response in responses], item.option_texts)
    if item.type == "range":
        pieces = np.array([len(response.key) for response in responses])
        for count in np.unique(pieces).tolist():
            words = {0: "is “none”", 1: "is one interval"}.get(count, f"has {count} intervals")
            yield Kind(f"the key {words}", pieces == count)
    for name in names:
        if name != own:
            yield from _split(name, [response.facts.get(name) for response in responses], {})


def _split(name: str, values: Sequence[Any], texts: dict[str, str]) -> Iterator[Kind]:
    places = {value: place for place, value in enumerate(dict.fromkeys(values))}
    are_numbers = all(map(is_number, places))
    if len(places) <= (_FEW_NUMBERS if are_numbers else _FEW_WORDS):
        codes = np.array([places[value] for value in values])
        for value, place in places.items():
            if value is not None:
                said = f"{value:.4g}" if is_number(value) else f"“{texts.get(value, value)}”"
                yield Kind(f"{name} is {said}", codes == place)
    if are_numbers and len(places) > 2:
        numbers = np.array(values, dtype=float)
        low, high = np.quantile(numbers, [1 / 3, 2 / 3], method="nearest")
        yield Kind(f"{name} is negative", numbers < 0)
        yield Kind(f"{name} is {low:.4g} or less", numbers <= low)
        yield Kind(f"{name} is {high:.4g} or more", numbers >= high)
