"""A form of answers: reading what was sent, and the fields that show it again."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from string import ascii_uppercase
from urllib.parse import unquote_to_bytes

from flask import request

from grader.answers import Echo, Key, Meaning, Rules, echo, value_of
from grader.answers.answer_type import Unreadable
from grader.answers.table import readings
from grader.base import limits
from grader.documents.questions import WRITTEN
from grader.exams.sheets import Question

_MEANT = "meant-"  # before a label: the field that picks one of its two readings
_CHUNK = 64 * 1024
_FIELD_BYTES = 12 * limits.WRITTEN_ANSWER_CHARACTERS + 100  # a character can take four escaped bytes
_MOST_VALUES = 30  # of one field: a tick for each option
_DOUBTFUL_COMMA = re.compile(r"(?<=\d),(?=\d{3}(?!\d))")

Keys = Mapping[str, Key]
"""By label."""


@dataclass(frozen=True, slots=True)
class Field:
    """One answer box as it stands. It holds nothing of the key."""

    kind: str  # "choice", "multi", "written" or "text"
    text: str
    ticked: frozenset[str]  # letters, or "none"
    echo: Echo


@dataclass(frozen=True, slots=True)
class Sent:
    answers: dict[str, str]  # only the labels that were sent
    too_large: str  # what is over its limit, if anything


def keys_of(questions: Iterable[Question]) -> dict[str, Key]:
    return {label: part.key for question in questions for label, part in question.labelled_parts}


def read_form(keys: Keys, rules: Rules) -> Sent:
    """A text with two readings is replaced by the one that the student picked, if they did."""
    names = {*keys, *(_MEANT + label for label in keys)}
    sent: dict[str, list[str]] = {}
    for name, value in _pairs():
        if name in names and len(values := sent.setdefault(name, [])) < _MOST_VALUES:
            values.append(value.replace("\r\n", "\n"))
    answers, faults = {}, []
    for label, key in keys.items():
        if label not in sent:
            continue
        text = ", ".join(dict.fromkeys(filter(None, sent[label])))
        if len(text.strip()) > (most := _longest(key)) or len(text) > 2 * most:
            faults.append(f"The answer to {label} is too long: the limit is {most:,} characters.")
        elif (meant := sent.get(_MEANT + label, [""])[-1]) and meant in _alternatives(key, text, rules):
            text = meant
        answers[label] = text
    if (request.content_length or 0) > limits.FORM_BYTES:
        faults.append(f"The form is too large: the limit is {limits.FORM_BYTES // limits.MB} MB.")
    return Sent(answers, " ".join(faults))


def fields_for(keys: Keys, answers: Mapping[str, str], rules: Rules) -> dict[str, Field]:
    return {label: _field(key, answers.get(label, ""), rules) for label, key in keys.items()}


def two_ways(keys: Keys, answers: Mapping[str, str], rules: Rules) -> list[str]:
    """The labels whose text has two likely readings."""

    def count(key: Key, text: str) -> int:
        try:
            return sum(not one.unlikely for one in readings(replace(key, value=None), text, rules))
        except Unreadable:
            return 0

    return [label for label, text in answers.items() if count(keys[label], text) > 1]


def echoes(fields: Mapping[str, Field], labels: Iterable[str]) -> dict[str, object]:
    """As the page's script wants them."""
    return {
        label: {
            "state": (found := fields[label].echo).state,
            "message": found.message,
            "readings": [
                {"said": one.said, "text": one.text} for one in found.readings if found.state == "ambiguous"
            ],
        }
        for label in labels
    }


def _field(key: Key, text: str, rules: Rules) -> Field:
    kind = key.type if key.type in ("choice", "multi", WRITTEN) else "text"
    if not text:
        return Field(kind, "", frozenset(), Echo("blank"))
    ticked: list[str] = []
    if kind in ("choice", "multi") and (value := value_of(key, text, rules)) is not None:
        chosen = value if kind == "multi" else [value]
        ticked = [ascii_uppercase[place] for place, one in enumerate(key.options) if one.key in chosen] or [
            "none"
        ]
    elif kind == "multi":
        ticked = text.split(", ")  # such as a letter together with "none"
    return Field(kind, text, frozenset(ticked), _echo(key, text, rules))


def _echo(key: Key, text: str, rules: Rules) -> Echo:
    """Each reading keeps the student's own figures and unit where it can, since a rubric may mark those."""
    found = echo(key, text, rules)
    if found.state != "ambiguous":
        return found
    own = {}
    for mark in (".", ""):
        plain = echo(key, respelt := _DOUBTFUL_COMMA.sub(mark, text), rules)
        if plain.state == "read":
            own[plain.readings[0].said] = respelt
    meanings = tuple(Meaning(one.said, own.get(one.said, one.text)) for one in found.readings)
    return Echo(found.state, found.message, meanings)


def _alternatives(key: Key, text: str, rules: Rules) -> list[str]:
    found = _echo(key, text, rules)
    return [one.text for one in found.readings] if found.state == "ambiguous" else []


def _longest(key: Key) -> int:
    return limits.WRITTEN_ANSWER_CHARACTERS if key.type == WRITTEN else limits.ANSWER_CHARACTERS


def _pairs() -> Iterator[tuple[str, str]]:
    """Read piece by piece, so that one huge answer cannot take the others with it."""
    if request.mimetype == "multipart/form-data":
        yield from request.form.items(multi=True)
        return
    request.max_content_length = limits.TABLE_BYTES
    rest, kept = b"", 0
    while kept <= limits.FORM_BYTES:
        chunk = request.stream.read(_CHUNK)
        *pieces, rest = (piece[:_FIELD_BYTES] for piece in (rest + (chunk or b"&")).split(b"&"))
        for piece in pieces:
            kept += len(piece) + 100
            name, _, value = piece.replace(b"+", b" ").partition(b"=")
            yield _decoded(name), _decoded(value)
        if not chunk:
            return


def _decoded(escaped: bytes) -> str:
    return unquote_to_bytes(escaped).decode(errors="replace")
