"""An instance as the exam folder stores it: what marking needs apart from what only pages need.

These layouts are part of the folder's format. Add to their ends; never reorder.
"""

from dataclasses import astuple
from decimal import Decimal
from functools import lru_cache
from typing import Any

from grader.answers.key import Key, Option, Tolerance
from grader.figures.figure import Figure
from grader.problems.follow import Follow
from grader.problems.instance import Instance, Mistake, Part

_points = lru_cache(maxsize=256)(Decimal)
_option = lru_cache(maxsize=4096)(Option)


def keys_to_data(instance: Instance) -> list[Any]:
    return [instance.template, [_part_to_data(part) for part in instance.parts]]


def page_to_data(instance: Instance) -> dict[str, Any]:
    return {
        "title": instance.title,
        "given": instance.given,
        "text": instance.text,
        "solution": instance.solution,
        "figure": instance.figure and astuple(instance.figure),
        "solution_figure": instance.solution_figure and astuple(instance.solution_figure),
        "mechanism": instance.mechanism,
        "room": instance.room,
        "parts": [[part.ask, part.scheme, part.lines] for part in instance.parts],
    }


def instance_from_data(keys: list[Any], page: dict[str, Any] | None) -> Instance:
    """Without `page`, the instance has no texts or figures, and serves only for marking."""
    template, parts = keys
    if page is None:
        return Instance(template, "", {}, "", tuple([_part_from_data(part) for part in parts]))
    return Instance(
        template,
        page["title"],
        page["given"],
        page["text"],
        tuple(_part_from_data(part, *shown) for part, shown in zip(parts, page["parts"], strict=True)),
        page["solution"],
        _figure(page["figure"]),
        _figure(page["solution_figure"]),
        page["mechanism"],
        page["room"],
    )


def _figure(data: list[Any] | None) -> Figure | None:
    return None if data is None else Figure(data[0], data[1], data[2], data[3], tuple(data[4]))


def _part_to_data(part: Part) -> list[Any]:
    key, follow = part.key, part.follow
    rare = {
        "tolerance": key.tolerance and [key.tolerance.relative, key.tolerance.absolute],
        "period": key.period,
        "options": [[option.key, option.text] for option in key.options],
        "items": [[item.key, item.text] for item in key.items],
        "alternatives": key.alternatives,
    }
    return [
        part.name,
        str(part.points),
        key.type,
        key.value,
        key.unit,
        {name: value for name, value in rare.items() if value},
        follow and [follow.formula, follow.condition, follow.needs, follow.constants],
        [[mistake.value, mistake.say, mistake.credit] for mistake in part.mistakes],
    ]


def _part_from_data(data: list[Any], ask: str = "", scheme: Any = (), lines: int | None = None) -> Part:
    name, points, kind, value, unit, rare, follow, mistakes = data
    if rare:
        key = Key(
            kind,
            value,
            unit,
            Tolerance(*rare["tolerance"]) if "tolerance" in rare else None,
            rare.get("period"),
            tuple([_option(*option) for option in rare.get("options", ())]),
            tuple([_option(*item) for item in rare.get("items", ())]),
            alternatives=tuple(rare.get("alternatives", ())),
        )
    else:
        key = Key(kind, value, unit)
    return Part(
        name,
        ask,
        key,
        _points(points),
        follow and Follow(follow[0], follow[1], tuple(follow[2]), tuple(follow[3])),
        tuple(map(Mistake._make, mistakes)),
        tuple(scheme),
        lines,
    )
