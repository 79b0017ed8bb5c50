"""Moodle XML: a category for each of the quiz's questions, with a cloze question for each variant."""

from base64 import b64encode
from collections.abc import Iterator
from string import ascii_lowercase
from xml.etree.ElementTree import Element

from grader.lms.export.accepted import Policy
from grader.lms.export.cloze import Gap, pieces_of, weights
from grader.lms.export.items import Group, Item, Quiz
from grader.lms.export.text import Pictures, block, element, hint, opening, phrase, solution, xml_bytes
from grader.marking import format_points
from grader.problems.instance import Instance, Part

_FILES = "@@PLUGINFILE@@"
_LONGEST_NAME = 200
_ESSAY = {
    "responseformat": "editor",
    "responserequired": "0",
    "responsefieldlines": "12",
    "attachments": "1",  # for a sketch
    "attachmentsrequired": "0",
}


def moodle_xml(quiz: Quiz, policy: Policy) -> bytes:
    root = Element("quiz")
    parent = f"$course$/top/{_name(quiz.title)} ({quiz.tag})"
    for group in quiz.groups:
        element(element(root, "question", type="category"), "category/text", f"{parent}/{_name(group.name)}")
        for item in group.items:
            _question(root, group, item, policy)
    return xml_bytes(root)


def is_essay(instance: Instance) -> bool:
    return [part.key.type for part in instance.parts] == ["written"]


def _name(text: str) -> str:
    """In a category's path a slash starts a subcategory, and Moodle drops what looks like a tag."""
    text = " ".join(text.translate(str.maketrans("/<>", "∕‹›")).split())
    return text if len(text) <= _LONGEST_NAME else f"{text[: _LONGEST_NAME - 30]}…{text[-25:]}"


def _question(root: Element, group: Group, item: Item, policy: Policy) -> None:
    instance, exported = item.instance, item.exported
    essay = is_essay(instance)
    question = element(root, "question", type="essay" if essay else "cloze")
    name = f"Q{group.number:02} variant {exported.variant:03} {exported.code} {instance.title}"
    element(question, "name/text", _name(name))
    pictures, solved = Pictures(_FILES), Pictures(_FILES)
    asked = block(instance.parts[0].ask) if essay else "".join(_parts(item, policy))
    _html(question, "questiontext", opening(item, pictures) + asked, pictures)
    _html(question, "generalfeedback", solution(instance, solved), solved)
    element(question, "defaultgrade", format_points(group.points))
    element(question, "idnumber", exported.code)
    if essay:
        for setting, value in _ESSAY.items():
            element(question, setting, value)
        _html(question, "graderinfo", _scheme(instance.parts[0]), Pictures(_FILES))


def _parts(item: Item, policy: Policy) -> Iterator[str]:
    parts = item.instance.parts
    laid_out = [(p.points, pieces_of(p, item.exported.shapes.get(p.name, 0), policy)) for p in parts]
    weight = iter(weights(laid_out))
    for letter, part, (points, pieces) in zip(ascii_lowercase, parts, laid_out, strict=False):
        ask = block(part.ask).strip()
        if len(parts) > 1:
            worth = hint(f"{format_points(points)} point{'s' * (points != 1)}")
            label = f"<strong>{phrase(f'({letter})')}</strong>"
            is_paragraph = ask.count("<p>") == 1 and ask.startswith("<p>") and ask.endswith("</p>")
            ask = f"<p>{label} {ask[3:-4]} {worth}</p>" if is_paragraph else f"<p>{label} {worth}</p>{ask}"
        gaps = "".join(one.written(next(weight)) if isinstance(one, Gap) else one for one in pieces)
        yield f'\n<div style="margin-top: 1em">{ask}{gaps}</div>'


def _scheme(part: Part) -> str:
    return block(part.key.value) + "".join(f"<p>{phrase(line)}</p>" for line in part.scheme)


def _html(question: Element, tag: str, html: str, pictures: Pictures) -> None:
    holder = element(question, tag, format="html")
    element(holder, "text", html.replace("</math> <", "</math>\xa0<"))  # Moodle drops a plain space there
    for name, data in pictures.files.items():
        element(holder, "file", b64encode(data).decode(), name=name, path="/", encoding="base64")
