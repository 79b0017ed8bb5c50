"""Checks that a draw's keys, known mistakes and follow-through mark as their author means."""

from collections.abc import Iterator

from grader.answers import TYPES, Key, accepts, samples
from grader.answers.answer_type import Unreadable
from grader.answers.rules import STANDARD
from grader.answers.table import readings
from grader.problems.budget import budget
from grader.problems.checking.findings import Draw, Fault, in_words
from grader.problems.template import Template


def sample_answers(template: Template, draw: Draw) -> Iterator[Fault]:
    for part in draw.instance.parts:
        texts = samples(part.key)
        for meant, group in (
            ("right", texts.right),
            ("wrong", texts.wrong),
            ("unreadable", texts.unreadable),
        ):
            for text in group:
                if (verdict := _verdict(part.key, text)) != meant:
                    yield Fault(
                        "samples",
                        template.file.where(("parts", part.name, "answer")),
                        f"the {meant} sample answer '{text.strip()}' to '{part.name}' is marked as {verdict}",
                        "Check the part's type, unit, tolerance and options.",
                    )


def _verdict(key: Key, text: str) -> str:
    try:
        found = readings(key, text, STANDARD)
    except Unreadable:
        return "unreadable"
    if not found:
        return "blank"
    return "right" if any(TYPES[key.type].score(key, one, STANDARD).share == 1 for one in found) else "wrong"


def known_mistakes(template: Template, draw: Draw) -> Iterator[Fault]:
    for written, part in zip(template.parts, draw.instance.parts, strict=True):
        if not any(accepts(part.key, mistake.value) for mistake in part.mistakes):
            continue
        with budget():
            mistakes = written.known_mistakes(part.key, draw.scope)
        for index, mistake in mistakes.items():
            if accepts(part.key, mistake.value):
                yield Fault(
                    "mistake",
                    template.file.where(("parts", part.name, "mistakes", index)),
                    f"this known mistake gives {in_words(part.key, mistake.value)}, which is marked right: "
                    f"the key of '{part.name}' is {in_words(part.key, part.key.value)}",
                    "Rule out this case under 'require', or give the mistake a 'when'.",
                )


def follow_through(template: Template, draw: Draw) -> Iterator[Fault]:
    right = {part.name: part.key.value for part in draw.instance.parts}
    for part in draw.instance.parts:
        if part.follow is None:
            continue
        earlier = {name: right[name] for name in part.follow.needs}
        value = part.follow.implied(earlier)
        if value is not None and accepts(part.key, value):
            continue
        if value is None and part.follow.condition:
            setting, remedy = "follow_if", "Widen 'follow_if', and check that 'follow' has a value there."
            what = "nothing follows from the right earlier answers"
        else:
            setting, remedy = "follow", "Mend 'follow' or 'answer', so that they agree."
            gives = (
                "nothing" if value is None else f"{value:.6g}" if isinstance(value, float) else repr(value)
            )
            what = f"from the right earlier answers, 'follow' gives {gives[:60]}"
        yield Fault(
            "follow",
            template.file.where(("parts", part.name, setting)),
            f"{what}, but the key of '{part.name}' is {in_words(part.key, part.key.value)}",
            remedy,
        )
