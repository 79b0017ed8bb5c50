"""A made-up class that answers real sheets."""

import math
from dataclasses import replace
from random import Random

from grader.answers import accepts, typed
from grader.base.errors import GraderError


def honest_answers(sheet, rng: Random, popular=None, harder=None):
    """By label. `sheet` has the true keys. `popular` gives a part's first named slip a rate of its own."""
    ability = rng.gauss(0, 1)
    answers, seed = {}, rng.random()
    for question in sheet.questions:
        earlier, rng = (
            {},
            Random(f"{seed} {question.slot}"),
        )  # a change to one template moves no other's answers
        ease = 1.4 + 1.1 * ability - (harder(question.instance) if harder else 0)
        for label, part in question.labelled_parts:
            rate = (popular or {}).get((question.instance.template, part.name), 0)
            slips = rate and rng.random() < chance(math.log(rate / (1 - rate)) - 1.2 * ability)
            if slips and part.mistakes:
                value = part.mistakes[0].value
            elif rng.random() < chance(ease):
                value = _carried(part, earlier)
            else:
                value = _wrong(part, rng)
            if value is not None:
                earlier[part.name] = (value, accepts(part.key, value))
            answers[label] = "" if value is None else _typed(part, value, rng)
    return answers


def copied(own, sheet, source, source_sheet, templates=None):
    """The student's answers, with the source's in place for the templates named, or else for all."""
    theirs = {question.instance.template: question.labels for question in source_sheet.questions}
    answers = dict(own)
    for question in sheet.questions:
        template = question.instance.template
        if template in theirs and (templates is None or template in templates):
            answers |= {a: source[b] for a, b in zip(question.labels, theirs[template], strict=True)}
    return answers


def chance(odds):
    return 1 / (1 + math.exp(-odds))


def _carried(part, earlier):
    follow = part.follow
    if follow and all(name in earlier for name in follow.needs):
        implied = follow.implied({name: earlier[name][0] for name in follow.needs})
        if implied is not None and not all(earlier[name][1] for name in follow.needs):
            return implied
    return part.key.value


def _wrong(part, rng):
    key, luck = part.key, rng.random()
    if luck < 0.12:
        return None
    if key.type == "choice":
        return rng.choice([option.key for option in key.options if option.key != key.value])
    if luck < 0.5 and part.mistakes:
        return rng.choice(part.mistakes).value
    if key.type == "integer":
        return key.value + rng.choice([-2, -1, 1, 2])
    if key.type == "range":
        shift = rng.choice([10, 20, 30, 50, 100])
        return [[low and low + shift, high + shift] for low, high in key.value] or [[0, shift]]
    if key.type != "number":
        return None
    if luck < 0.65:
        return float(f"{key.value * rng.uniform(0.6, 1.5):.{rng.choice([1, 2])}g}")  # a round guess
    return key.value * (rng.choice([0.5, 2, 1.5]) if luck < 0.75 else rng.uniform(0.7, 1.4))


def _typed(part, value, rng):
    if part.key.type == "number":
        return f"{value:.{rng.choice([3, 4, 4, 5])}g}"
    try:
        return typed(replace(part.key, value=value))
    except GraderError:
        return ""
