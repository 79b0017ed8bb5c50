"""What an LMS reports for one exported question, as the text that each part would have on a sheet."""

import re
from collections.abc import Sequence
from string import ascii_uppercase

from grader.answers import Key, Rules
from grader.answers.text import bare, is_blank, says_nothing_fits, tidy
from grader.answers.units import with_unit
from grader.exams.submissions import QuizAnswer
from grader.exams.variants import Exported
from grader.lms.export.moodle import is_essay
from grader.problems.instance import Instance

_OPTION = re.compile(r"(?:^|[;,\n]\s*)\(([A-Z-])\)(?=\s|[;,]|$)")
_MATCH = re.compile(r"(?:^|,\s*)\((\d+)\)(?:(?!,\s*\(\d+\)).)*?=>\s*\(([A-Z])\)", re.DOTALL)


class Unclear(Exception):
    """A response that does not fit the question as it was exported."""


def from_moodle(answer: QuizAnswer, exported: Exported, instance: Instance, rules: Rules) -> list[str]:
    if is_essay(instance):
        text = answer.whole or answer.parts[0]
        return ["" if is_blank(text) else text]
    keys = [part.key for part in instance.parts]
    counts = [2 * exported.shapes.get(p.name, 0) or len(p.key.items) or 1 for p in instance.parts]
    if all(map(is_blank, answer.parts)):
        return [""] * len(keys)
    if len(answer.parts) != sum(counts):
        raise Unclear(f"Moodle lists {len(answer.parts)} answers for its {sum(counts)} boxes")
    gaps = iter(answer.parts)
    return [_joined(key, [next(gaps) for _ in range(count)]) for key, count in zip(keys, counts, strict=True)]


def from_canvas(answer: QuizAnswer, exported: Exported, instance: Instance, rules: Rules) -> list[str]:
    (part,), text = instance.parts, ",".join(answer.parts).strip()
    key = part.key
    if is_blank(text):
        return [""]
    if key.type == "matching":
        if "=>" not in text:
            raise Unclear("the download does not list its matches in the usual way")
        return [", ".join(number + letter for number, letter in _MATCH.findall(text))]
    if key.options:
        return [_letters(key, text)]
    if power := exported.shapes.get(part.name):
        text = f"({text}) * 10^-{power}"
    is_bare_number = key.type in ("number", "integer", "range") and text[-1] in "0123456789"
    return [with_unit(text, key.unit) if is_bare_number and rules.unit_required else text]


def _joined(key: Key, gaps: Sequence[str]) -> str:
    if all(map(is_blank, gaps)):
        return ""
    if key.type == "range":
        rows = [_interval(low, high) for low, high in zip(gaps[::2], gaps[1::2], strict=True)]
        return _union([row for row in rows if row], key.unit)
    if key.type == "matching":
        return ", ".join(f"{number}{_letters(key, gap)}" for number, gap in enumerate(gaps, 1) if gap.strip())
    return _letters(key, gaps[0]) if key.options else gaps[0]


def _union(rows: list[str], unit: str | None) -> str:
    """A unit typed in one row must not spread to another, which is in the unit printed beside it."""
    if not all(row[-1].isdigit() for row in rows):
        rows = [with_unit(row, unit) if re.fullmatch(r"[-\d.,]+ to [-\d.,]+", row) else row for row in rows]
    return " or ".join(rows) or "none"


def _interval(low: str, high: str) -> str:
    """Half a row is kept as it is, unless it is a whole interval typed into one box."""
    ends = [end for end in (low, high) if not is_blank(end) and not says_nothing_fits(bare(tidy(end)))]
    if len(ends) == 1 and not re.search(r"(?i)\d\D*(?:to|-|<|\.\.)\D*\d|[<>≤≥]", ends[0]):
        return f"{low.strip() or '?'} to {high.strip() or '?'}"
    return " to ".join(ends)


def _letters(key: Key, text: str) -> str:
    found = _OPTION.findall(text.strip())
    marks = [*ascii_uppercase, "-"][: len(key.options) + (key.type == "multi")]
    if not found or any(letter not in marks for letter in found):
        raise Unclear(f"'{text[:60]}' is not one of its options")
    if key.type != "multi":
        return str(found[0])
    none = marks[-1]
    chosen = ", ".join(letter for letter in found if letter != none)
    return " or ".join(filter(None, [chosen, "none" * (none in found)]))
