"""What an export had to change, in words for the instructor."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

from grader.exams.plan import Line, Plan
from grader.lms.export.accepted import Policy
from grader.lms.export.items import Group, Item, Quiz
from grader.lms.export.moodle import is_essay
from grader.marking import format_points
from grader.problems.instance import Part


def for_any_lms(quiz: Quiz, plan: Plan, slots: list[Line], lms: str) -> Iterator[str]:
    if any(line.count > 1 for line in plan.lines):
        yield (
            "The templates of each 'pick' are shared out among its questions, "
            "so that no student gets the same one twice."
        )
    used = {item.instance.template for item in quiz.items}
    if unused := plan.sources.keys() - used:
        most = max(len(line.templates) for line in slots)
        yield f"Templates of a 'pick' with no variant: {len(unused)}. To use all, give --variants {most}."
    counts = Counter(name for line in slots for name in line.templates)
    if repeated := [name for name, count in counts.items() if count > 1]:
        yield f"A student can get {', '.join(repeated)} in more than one question."
    if plan.exam.shuffle:
        yield f"The questions are in the exam file's order. Shuffling them in {lms} does not disturb 'grade'."


def for_moodle(quiz: Quiz, policy: Policy) -> Iterator[str]:
    marks = ", ".join(format_points(group.points) for group in quiz.groups)
    yield (
        "Add one random question from each category to a quiz. Moodle gives each a maximum mark of 1, and a "
        f"cloze question's own weights must be whole numbers, so set the marks in the quiz: {marks}."
    )
    if quiz.instructions:
        yield "The file cannot hold the exam's instructions. Put them in the quiz's description."
    yield from _said(
        quiz,
        _of_type("range"),
        "a range is asked as pairs of ends. Moodle marks each end alone, and overlooks an interval too many.",
    )
    yield from _said(quiz, _of_type("set", "groups"), "Moodle accepts a list only in its usual spellings.")
    yield from _said(quiz, _of_type("multi"), "there is one more option, 'None of these'.")
    yield from _said(
        quiz,
        lambda item, part: part.key.type == "written" and not is_essay(item.instance),
        "a written part is one line of text, which Moodle scores 0. Mark it with 'grader review'.",
    )
    yield from _said(
        quiz,
        lambda item, part: bool(part.mistakes) and part.key.type in ("range", "multi", "matching"),
        "Moodle cannot name the known mistakes in a range, a matching or a choice of several.",
    )
    yield _left_to_grade("Moodle", ["decimal commas", *_our_rules(quiz, policy)])


def for_canvas(quiz: Quiz, policy: Policy) -> Iterator[str]:
    per_slot = Counter(group.slot for group in quiz.groups)
    if split := [group for group in quiz.groups if per_slot[group.slot] > 1]:
        yield (
            f"{_named(split)}: a Canvas question takes one answer, so each part is a question of its own, "
            "with the whole problem and its own numbers. Allow more time. Marks go by these numbers."
        )
    if turns := [group for group in quiz.groups if group.takes_turns]:
        yield f"{_named(turns)}: the templates' parts differ, so a variant asks one part for all points."
    yield from _said(
        quiz,
        _of_type("range", "set", "groups"),
        "Canvas compares a range or a list as text, with no tolerance and no part credit.",
    )
    yield from _said(quiz, _of_type("multi"), "there is one more option, 'None of these'.")
    yield from _said(
        quiz,
        lambda item, part: part.name in item.exported.shapes,
        "Canvas may round to four decimals, so the number is asked for in smaller units.",
    )
    if policy.rules.unit_required:
        yield "Canvas's boxes take no units, so 'grade' reads each number in the unit that was asked for."
    if policy.rules.least_figures or policy.rules.most_figures:
        yield "Canvas rewrites typed numbers, so their figures cannot be judged. Use another rubric."
    if policy.rules.decimal != "auto":
        yield "Canvas writes numbers in each user's own style, so 'decimal: auto' is safer."
    rubric, lost = policy.rubric, ["credit for known mistakes"]
    lost += ["the outer band"] * bool(policy.rules.band_credit)
    lost += ["negative marks"] * bool(rubric.negative_marks.choice or rubric.negative_marks.other)
    yield _left_to_grade("Canvas", [*lost, "our part credit"])


def _our_rules(quiz: Quiz, policy: Policy) -> Iterator[str]:
    rules, parts = policy.rules, [part for item in quiz.items for part in item.instance.parts]
    if any(part.key.unit for part in parts):
        yield "units"
    if any(part.follow for part in parts):
        yield "follow-through"
    if rules.least_figures or rules.most_figures:
        yield "significant figures"
    if any(part.key.type in ("range", "set", "groups", "matching", "multi") for part in parts):
        yield "our part credit"


def _left_to_grade(lms: str, rules: list[str]) -> str:
    listed = " and ".join(filter(None, [", ".join(rules[:-1]), rules[-1]]))
    return f"{lms}'s own marks leave out {listed}. For those, run 'grader grade' on the quiz's responses."


def _of_type(*types: str) -> Callable[[Item, Part], bool]:
    return lambda item, part: part.key.type in types


def _said(quiz: Quiz, applies: Callable[[Item, Part], bool], what: str) -> Iterator[str]:
    groups = [
        group
        for group in quiz.groups
        if any(applies(item, part) for item in group.items for part in item.instance.parts)
    ]
    if groups:
        yield f"{_named(groups)}: {what}"


def _named(groups: Iterable[Group]) -> str:
    """Such as 'Questions 1 to 4, 7'."""
    numbers = [group.number for group in groups]
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    listed = ", ".join(f"{run[0]} to {run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
    return f"Question{'s' * (len(numbers) > 1)} {listed}"
