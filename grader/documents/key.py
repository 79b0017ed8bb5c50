"""The instructor's key: a few lines for each student, then each model answer once."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from math import ceil

from grader.answers import Rules, typed, unit_symbol
from grader.documents.pages import fill
from grader.documents.questions import WRITTEN, marks
from grader.documents.settings import PrintSettings
from grader.exams.sheets import Sheet
from grader.exams.students import Student
from grader.problems.instance import Instance, Part

_COLUMNS = 6
_COLUMN_CHARACTERS = 17
_RUN = 250  # students or model answers laid out at once


@dataclass(frozen=True, slots=True)
class Entry:
    student: Student
    code: str
    file_stem: str
    lines: tuple[str, ...]  # answers parted by tabs


@dataclass(frozen=True, slots=True)
class Model:
    name: str
    text: str
    ask: str
    answer: str
    scheme: tuple[str, ...]
    marks: str


@dataclass(slots=True)
class AnswerKey:
    rules: Rules
    entries: list[Entry] = field(default_factory=list)
    _names: dict[tuple[str, str, str, tuple[str, ...], str], str] = field(default_factory=dict)

    def add(self, sheet: Sheet) -> None:
        cells = (
            f"{label}:\xa0{self._answer(question.instance, part)}"
            for question in sheet.questions
            for label, part in question.labelled_parts
        )
        self.entries.append(Entry(sheet.student, sheet.code, sheet.file_stem, tuple(_lines(cells))))

    @property
    def models(self) -> list[Model]:
        return [Model(name, *content) for content, name in self._names.items()]

    @property
    def runs(self) -> int:
        return ceil((len(self.entries) + len(self._names)) / _RUN)

    def stamp(self, settings: PrintSettings) -> str:
        """Changes whenever the printed key would."""
        digest = hashlib.sha256()
        for html in self.as_html(settings):
            digest.update(html.encode())
        return digest.hexdigest()

    def as_html(self, settings: PrintSettings) -> Iterator[str]:
        """The key in runs that are small enough to lay out one at a time."""
        items = [*self.entries, *self.models]
        for start in range(0, len(items), _RUN):
            run = items[start : start + _RUN]
            yield fill(
                "key.html",
                settings,
                first=start == 0,
                entries=[item for item in run if isinstance(item, Entry)],
                models=[item for item in run if isinstance(item, Model)],
            )

    def _answer(self, instance: Instance, part: Part) -> str:
        key = part.key
        if key.type == WRITTEN:
            content = (instance.text, part.ask, str(key.value), part.scheme, marks(part.points))
            return f"see {self._names.setdefault(content, f'W{len(self._names) + 1}')}"
        unit = unit_symbol(key.unit) if key.unit and key.value != [] else ""
        text = typed(key, replace(self.rules, unit_required=False))
        return f"{text}{'' if unit == '°' else ' '}{unit}".strip()


def _lines(cells: Iterable[str]) -> Iterator[str]:
    line: list[str] = []
    used = 0
    for cell in cells:
        columns = ceil(len(cell) / _COLUMN_CHARACTERS)
        if line and used + columns > _COLUMNS:
            yield "\t".join(line)
            line, used = [], 0
        line.append(cell)
        used += columns
    yield "\t".join(line)
