"""Which questions go into the LMS's bank, and the code of each."""

import hashlib
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from grader.answers import Rules, bounds
from grader.exams.codes import ALPHABET
from grader.exams.dealing import apportioned
from grader.exams.folder import ExamFolder
from grader.exams.plan import Line, Plan
from grader.exams.store import packed
from grader.exams.variants import Exported, slot_lines
from grader.marking import format_points
from grader.problems.instance import Instance, Part
from grader.problems.template import compiled

CODE = re.compile(rf"(?=([{ALPHABET}]{{4}}-[{ALPHABET}]{{4}}))")
_LEAST_ROWS = 2  # one row of boxes would tell that the range is one interval


@dataclass(frozen=True)
class Item:
    """One variant of one of the quiz's questions."""

    exported: Exported
    instance: Instance  # with only the parts that are asked
    earlier: tuple[Part, ...]  # the parts before those, if it asks one alone


@dataclass(frozen=True)
class Group:
    """One of the quiz's questions: the LMS gives each student one of its items."""

    number: int
    slot: int
    title: str
    points: Decimal
    items: tuple[Item, ...]
    takes_turns: bool  # each item asks a different part, for all the question's points

    @property
    def name(self) -> str:
        return (
            f"Q{self.number:02} {self.title} ({format_points(self.points)} point{'s' * (self.points != 1)})"
        )


@dataclass(frozen=True)
class Quiz:
    title: str
    instructions: str
    groups: tuple[Group, ...]

    @property
    def items(self) -> list[Item]:
        return [item for group in self.groups for item in group.items]

    @property
    def tag(self) -> str:
        """Keeps two exports of one title apart in the LMS."""
        return self.groups[0].items[0].exported.code[:4]


def quiz_of(folder: ExamFolder, one_part_each: bool) -> Quiz:
    """`one_part_each` is for an LMS whose question takes a single answer."""
    plan, seed, rules = folder.plan, folder.store.setting("seed"), folder.rules
    sheets = [sheet.questions for sheet in folder.sheets()]
    groups: list[Group] = []
    codes: set[str] = set()
    for slot, line in enumerate(slot_lines(plan, seed), 1):
        variants = [questions[slot - 1].instance for questions in sheets]
        shapes = _shapes(variants, rules, one_part_each)
        shared = _points_of_parts(plan, line) if one_part_each else [line.points]
        for place, points in enumerate(shared or [line.points]):
            items = []
            for variant, whole in enumerate(variants, 1):
                index = place if shared else (variant - 1) // len(line.templates) % len(whole.parts)
                part = whole.parts[index].name if one_part_each and len(whole.parts) > 1 else ""
                own = shapes[whole.template]
                exported = Exported("", len(groups) + 1, variant, slot, part, str(points), own)
                exported = replace(exported, code=_code(seed, exported, whole, codes))
                items.append(Item(exported, exported.asked_of(whole), whole.parts[:index]))
            title = _title(line, variants[0]) + (f", part {place + 1}" if len(shared) > 1 else "")
            groups.append(Group(len(groups) + 1, slot, title, points, tuple(items), not shared))
    return Quiz(plan.exam.title, plan.exam.instructions, tuple(groups))


def _title(line: Line, first: Instance) -> str:
    return first.title if len(line.templates) == 1 else f"One of {len(line.templates)} problems"


def _points_of_parts(plan: Plan, line: Line) -> list[Decimal]:
    """Each part's points, if all the line's templates agree on them."""
    found = set()
    for name in line.templates:
        points = [part.points for part in compiled(plan.sources[name]).spec.parts.values()]
        found.add(tuple(points if sum(points) == line.points else apportioned(points, line.points)))
    return list(found.pop()) if len(found) == 1 else []


def _shapes(variants: Sequence[Instance], rules: Rules, one_part_each: bool) -> dict[str, dict[str, int]]:
    """By template and part. They are the same in every variant, so they give no answer away."""
    shapes: dict[str, dict[str, int]] = defaultdict(dict)
    for instance in variants:
        own = shapes[instance.template]
        for part in instance.parts:
            if part.key.type == "range" and not one_part_each:
                own[part.name] = max(own.get(part.name, _LEAST_ROWS), len(part.key.value))
            elif part.key.type == "number" and one_part_each and (power := _power(part, rules)):
                own[part.name] = max(own.get(part.name, 0), power)
    return shapes


def _power(part: Part, rules: Rules) -> int:
    """Canvas may round what is typed to four decimals, so a finer answer is asked for in thousandths, say."""
    low, high = bounds(part.key, rules)
    if high - low >= 0.002 or math.isclose(round(part.key.value, 4), part.key.value, rel_tol=1e-12):
        return 0
    return 3 * math.ceil(math.log10(0.002 / (high - low)) / 3) if high > low else 0


def _code(seed: str, exported: Exported, whole: Instance, taken: set[str]) -> str:
    """From the secret seed and from what the student sees, so that no other exam has the same code."""
    asks = [[part.ask, [option.text for option in part.key.options + part.key.items]] for part in whole.parts]
    seen = [whole.text, whole.figure and whole.figure.svg, asks]
    place = [exported.number, exported.variant, exported.part, sorted(exported.shapes.items())]
    code = next(code for code in _codes(packed([seed, place, seen]).encode()) if code not in taken)
    taken.add(code)
    return code


def _codes(data: bytes) -> Iterator[str]:
    while True:
        data = hashlib.sha256(data).digest()
        letters = "".join(ALPHABET[byte % len(ALPHABET)] for byte in data[:8])
        yield f"{letters[:4]}-{letters[4:]}"
