"""Dealing one student's questions. They depend on the seed and the student alone."""

import json
from dataclasses import replace
from decimal import ROUND_DOWN, Decimal
from random import Random

from grader.exams.plan import Plan
from grader.exams.sheets import Question
from grader.problems.building import draw_instance
from grader.problems.drawing import Setting
from grader.problems.instance import Instance
from grader.problems.notation import NOTATIONS
from grader.problems.template import compiled


def deal(plan: Plan, seed: str, student: str, issue: int = 1) -> tuple[Question, ...]:
    """`issue` counts the student's sheets: 2 is the first reissue."""
    rng = Random(json.dumps([seed, student, issue]))
    instances: list[Instance] = []
    for line in plan.lines:
        dealt = {instance.template for instance in instances}
        fresh = [name for name in line.templates if name not in dealt]
        setting = Setting(NOTATIONS[plan.exam.notation], line.difficulty, line.fixed)
        for name in rng.sample(fresh if len(fresh) >= line.count else line.templates, line.count):
            own_seed = json.dumps([seed, student, issue, len(instances) + 1])
            instances.append(
                scaled(draw_instance(compiled(plan.sources[name]), own_seed, setting), line.points)
            )
    slots = list(enumerate(instances, 1))
    if plan.exam.shuffle:
        rng.shuffle(slots)
    return tuple(Question(number, slot, instance) for number, (slot, instance) in enumerate(slots, 1))


def scaled(instance: Instance, total: Decimal) -> Instance:
    if instance.points == total:
        return instance
    shares = apportioned([part.points for part in instance.parts], total)
    parts = tuple(replace(part, points=share) for part, share in zip(instance.parts, shares, strict=True))
    return replace(instance, parts=parts)


def apportioned(weights: list[Decimal], total: Decimal) -> list[Decimal]:
    """Shares in proportion that add up to `total` exactly: in hundredths, or finer if a share needs it."""
    exact = [weight * total / sum(weights) for weight in weights]
    step = Decimal("0.01")
    while total % step or any(0 < share < step for share in exact):
        step /= 10
    shares = [share.quantize(step, ROUND_DOWN) for share in exact]
    neediest = sorted(range(len(shares)), key=lambda index: shares[index] - exact[index])
    for index in neediest[: int((total - sum(shares)) / step)]:
        shares[index] += step
    return [Decimal(f"{share.normalize():f}") for share in shares]
