"""YAML by the 1.2 rules, with the line of every value.

PyYAML's own loaders follow YAML 1.1, where `2:1` is 121, `no` is false and `010` is 8.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from grader.base import limits
from grader.base.decoding import decode
from grader.base.errors import GraderError
from grader.base.files import read_bytes

Place = tuple[str | int, ...]

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WORDS = {
    **dict.fromkeys(["", "~", "null", "Null", "NULL"]),
    **dict.fromkeys(["true", "True", "TRUE"], True),
    **dict.fromkeys(["false", "False", "FALSE"], False),
}
_INTEGER = re.compile(r"[-+]?[0-9]{1,100}")
_FLOAT = re.compile(r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?")
_FENCED = re.compile(r"(\n*)(```|~~~)[^\n]*(\n.*\n)\2[`~]*", re.DOTALL)  # as copied from a Markdown page
_SYNTAX_REMEDY = (
    "Indent with spaces, not tabs. Put text in single quotes if it starts with { [ * or > "
    "or holds a colon and a space."
)


@dataclass(frozen=True)
class YamlFile:
    name: str
    text: str
    data: Any  # dicts with text keys, lists, text, numbers, booleans and None
    lines: dict[Place, int] = field(repr=False)
    block_starts: dict[Place, int] = field(repr=False)
    notice: str = ""

    def where(self, place: Sequence[str | int] = (), line_inside: int = 0) -> str:
        """'file, line N' for a value, or for one line (from 1) of a block of text."""
        found = tuple(place)
        if line_inside and found in self.block_starts:
            return f"{self.name}, line {self.block_starts[found] + line_inside - 1}"
        while found and found not in self.lines:
            found = found[:-1]
        return f"{self.name}, line {self.lines.get(found, 1)}"


def read_yaml(path: Path, name: str | None = None) -> YamlFile:
    name = name or str(path)
    decoded = decode(read_bytes(path, limits.YAML_BYTES), name)
    return parse_yaml(decoded.text, name, decoded.notice)


def read_yaml_head(path: Path, names: set[str]) -> dict[str, Any]:
    """Just these top-level settings, many times faster than `read_yaml` on a long file."""
    text = _tidy(decode(read_bytes(path, limits.YAML_BYTES), str(path)).text)
    settings = re.findall(rf"(?m)^(?:{'|'.join(sorted(names))}) *:.*(?:\n+ +.*)*", text)
    try:
        head = parse_yaml("\n".join(settings), str(path)).data
    except GraderError:
        head = None
    head = head or parse_yaml(text, str(path)).data
    return {name: head[name] for name in names if name in head} if isinstance(head, dict) else {}


def parse_yaml(text: str, name: str, notice: str = "") -> YamlFile:
    text = _tidy(text)
    builder = _Builder(name, yaml.parse(text, _PARSER))
    try:
        data = builder.document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        where = f"{name}, line {mark.line + 1}" if mark else name
        remedy = _SYNTAX_REMEDY
        if re.search(r"(?m)^(```|~~~)", text):
            remedy = "Keep only what is between the lines of ``` or ~~~, which belong to a Markdown page."
        raise GraderError(f"this is not valid YAML ({error.problem})", remedy, where) from None
    except yaml.YAMLError:
        raise GraderError("this is not a plain text file", "Save it as UTF-8 text.", name) from None
    return YamlFile(name, text, data, builder.lines, builder.block_starts, notice)


def _tidy(text: str) -> str:
    """Undoes what editors and web pages do to the ends and indentation of lines."""
    text = re.sub(r"\r\r?\n?", "\n", text.lstrip("\ufeff").rstrip("\x1a\0"))
    text = re.sub(r"(?m)^[ \t\u00a0]+$", "", text)
    text = re.sub(r"(?m)^[ \u00a0]+", lambda indent: " " * len(indent[0]), text)
    if fenced := _FENCED.fullmatch(text.rstrip()):
        text = fenced[1] + fenced[3]  # the lines keep their numbers
    return re.sub("(?<=[:,-])\u00a0", " ", text)


def _scalar(event: yaml.ScalarEvent) -> Any:
    text = event.value
    if event.style or event.tag:
        return text
    if text in _WORDS:
        return _WORDS[text]
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _FLOAT.fullmatch(text) else text


class _Builder:
    """Builds plain values from parser events, counting depth and size as it goes."""

    def __init__(self, name: str, events: Iterator[Any]) -> None:
        self.name = name
        self.events = events
        self.lines: dict[Place, int] = {}
        self.block_starts: dict[Place, int] = {}
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.size = 0
        self.deepest = 0

    def document(self) -> Any:
        documents = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                documents.append(self.value(next(self.events), ()))
                if documents[-1] is None:
                    documents.pop()
                elif len(documents) > 1:
                    raise self.error(event, "the file holds a second document", "Remove the '---' line.")
        return documents[0] if documents else None

    def error(self, event: Any, what: str, remedy: str) -> GraderError:
        return GraderError(what, remedy, f"{self.name}, line {event.start_mark.line + 1}")

    def count(self, event: Any, size: int, depth: int) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if depth > limits.YAML_DEPTH:
            raise self.error(event, f"nested past the limit of {limits.YAML_DEPTH} levels", "Flatten it.")
        if self.size > limits.YAML_VALUES:
            what = f"over the limit of {limits.YAML_VALUES:,} values, with aliases written out"
            raise self.error(event, what, "Split the file.")

    def value(self, event: Any, place: Place) -> Any:
        self.lines.setdefault(place, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(event, f"*{event.anchor} names nothing above it", "Put the text in quotes.")
            value, size, height = self.anchors[str(event.anchor)]
            self.count(event, size, len(place) + height)
            return value
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            raise self.error(event, f"the tag {event.tag} is not allowed", "Write a plain value.")
        size_before, deepest_before, self.deepest = self.size, self.deepest, 0
        self.count(event, 1, len(place))
        if isinstance(event, yaml.ScalarEvent):
            self.size += len(event.value) // 100
            if event.style == "|":
                self.block_starts[place] = self.lines[place] + 1
            value = _scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.value(item, (*place, index)) for index, item in enumerate(self.members())]
        else:
            value = self.mapping(place)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.size - size_before, self.deepest - len(place))
        self.deepest = max(self.deepest, deepest_before)
        return value

    def members(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def mapping(self, place: Place) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key in self.members():
            if not isinstance(key, yaml.ScalarEvent):
                raise self.error(key, "expected a name here", "Put text that starts with {{ in quotes.")
            if key.value in found:
                raise self.error(key, f"'{key.value}' is given twice", "Remove or rename one of them.")
            self.lines[(*place, key.value)] = key.start_mark.line + 1 if key.start_mark else 1
            found[key.value] = self.value(next(self.events), (*place, key.value))
        if isinstance(found.get("<<"), dict):
            return found.pop("<<") | found
        return found
