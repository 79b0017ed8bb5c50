"""Reading an exam folder into the plain records that the statistics take."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from grader.answers import Rules, accepts, value_of
from grader.base.workers import Progress, in_workers, job_count
from grader.exams.folder import ExamFolder
from grader.exams.results import Result
from grader.exams.sheets import Sheet
from grader.exams.students import Student
from grader.marking import Mark
from grader.marking.statistics.records import Item, Remark, Response, Script, gist, is_number, key_name
from grader.problems.instance import Instance, Part
from grader.problems.markup import to_plain

_BATCH = 200
_LONGEST_QUOTE = 300
_NOT_HANDED_IN = Mark("pending", Decimal(0))

_Id = tuple[str, int, str]  # template, repeat, part


@dataclass
class Records:
    scripts: list[Script] = field(default_factory=list)
    items: dict[_Id, Item] = field(default_factory=dict)
    remarks: list[Remark] = field(default_factory=list)


def read_records(folder: ExamFolder, jobs: int | None, progress: Progress) -> Records:
    """Texts and figures are dropped sheet by sheet; only a few numbers are kept of each answer."""
    students = list(enumerate(folder.students()))
    batches = [students[start : start + _BATCH] for start in range(0, len(students), _BATCH)]
    workers = min(job_count(jobs), len(batches) // 3)
    whole = Records()
    for read in in_workers(partial(_read_batch, folder.path), batches, workers):
        whole.scripts += read.scripts
        whole.remarks += read.remarks
        for name, item in read.items.items():
            if (kept := whole.items.setdefault(name, item)) is not item:
                kept.responses += item.responses
                kept.unanswered += item.unanswered
                kept.option_texts = item.option_texts | kept.option_texts
        progress("Reading answers", len(whole.scripts), len(students))
    whole.items = _named(whole.items, folder)
    return whole


def _named(items: Mapping[_Id, Item], folder: ExamFolder) -> dict[_Id, Item]:
    """In the exam's order. A part goes by its label only where that means this part on every sheet."""
    meanings, places = defaultdict(set), defaultdict(set)
    for place in folder.all_places():
        meanings[place.slot_label].add((place.template, place.part))
        places[place.template, place.part].add((place.slot, place.slot_label))
    lines = [number for number, line in enumerate(folder.exam.questions) for _ in range(line.pick or 1)]
    for item in items.values():
        slots = {response.slot for response in (*item.responses, *item.unanswered)}
        own = [label for slot, label in places[item.template, item.part] if slot in slots]
        item.name = own[0] if len(own) == 1 and len(meanings[own[0]]) == 1 else f"{item.template}:{item.part}"
        item.line = lines[min(slots) - 1]
    return dict(sorted(items.items(), key=lambda pair: (pair[1].line, pair[1].question)))


def _read_batch(path: Path, students: Sequence[tuple[int, Student]]) -> Records:
    folder, records = ExamFolder(path), Records()
    rules = folder.rules
    results = {result.student.id: result for result in folder.results([own.id for _, own in students])}
    for number, student in students:
        if result := results.get(student.id):
            totals = float(result.points), float(result.out_of), result.complete, result.grade
            records.scripts.append(Script(student.id, student.name, *totals))
            records.remarks += _remarks(number, result)
            _add_sheet(records, number, folder.sheet(result.sheet_id), result, rules)
            continue
        records.scripts.append(Script(student.id, student.name))
        if issued := folder.issued_to(student.id):
            _add_sheet(records, number, folder.sheet(issued.id), None, rules)
    return records


def _remarks(number: int, result: Result) -> Iterator[Remark]:
    for label, mark in result.marks.items():
        awaits = mark.verdict in ("pending", "unreadable")
        if mark.override is None and (awaits or mark.ambiguous):
            text = result.answers.get(label, "")
            text = text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"
            yield Remark(number, label, mark.verdict if awaits else "ambiguous", text, mark.feedback)


def _add_sheet(records: Records, number: int, sheet: Sheet, result: Result | None, rules: Rules) -> None:
    seen: Counter[str] = Counter()
    for question in sorted(sheet.questions, key=lambda question: question.slot):
        instance = question.instance
        repeat, facts = seen[instance.template], _facts(instance)
        seen[instance.template] += 1
        for label, part in question.labelled_parts:
            item, key = _item(records, instance, repeat, part), part.key
            mark = result.marks[label] if result else _NOT_HANDED_IN
            is_read = result and key.type != "written" and mark.verdict != "pending"
            value = value_of(key, result.answers.get(label, ""), rules) if result and is_read else None
            is_right = mark.verdict == "correct" and mark.override is None
            tolerance = key.tolerance or rules.tolerance
            response = Response(
                number,
                label,
                question.slot,
                _frozen(key.value),
                _frozen(value),
                value is not None and (is_right or accepts(key, value, rules)),
                mark.verdict,
                float(mark.points),
                float(part.points),
                facts,
                0.0 if key.type == "integer" else tolerance.relative,
                0.0 if key.type == "integer" else tolerance.absolute,
                mark.mistake,
                _gists(tuple(mistake.say for mistake in part.mistakes)),
                _shared(tuple(sorted(option.key for option in key.options))),
            )
            (item.responses if result else item.unanswered).append(response)


def _item(records: Records, instance: Instance, repeat: int, part: Part) -> Item:
    name = instance.template, repeat, part.name
    if name not in records.items:
        records.items[name] = Item(
            instance.template,
            part.name,
            part.key.type,
            repeat,
            instance.title,
            to_plain(part.ask),
            part.key.unit,
        )
    item = records.items[name]
    for option in part.key.options:
        if option.key not in item.option_texts:
            item.option_texts[option.key] = to_plain(option.text)
    return item


def _facts(instance: Instance) -> dict[str, Any]:
    keys = {key_name(part.name): part.key.value for part in instance.parts if part.key.type != "written"}
    return {
        _shared(name): value
        for name, value in {**instance.given, **keys}.items()
        if isinstance(value, bool)
        or (isinstance(value, str) and len(value) <= 80)
        or (is_number(value) and math.isfinite(value))
    }


def _frozen(value: Any) -> Any:
    if isinstance(value, dict):
        return tuple(sorted((name, _frozen(own)) for name, own in value.items()))
    return tuple(map(_frozen, value)) if isinstance(value, list | tuple) else value


@lru_cache(maxsize=4096)
def _gists(mistakes: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(gist(to_plain(say)) for say in mistakes)


@lru_cache(maxsize=4096)
def _shared(value: Any) -> Any:
    """One copy in memory of what many sheets have alike."""
    return value
