"""One part of a problem as an item of QTI 1.2, in the forms that Canvas's importer knows."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from html import escape
from xml.etree.ElementTree import Element

from grader.answers import Key, describe, unit_symbol
from grader.lms.export.accepted import SPELLING_HINTS, Policy, decimal_text, margins, spellings
from grader.lms.export.items import Item
from grader.lms.export.text import (
    Pictures,
    block,
    element,
    hint,
    lettered,
    numbered,
    opening,
    phrase,
    plain,
    solution,
)
from grader.marking import format_points
from grader.problems.instance import Part

_RESPONSE = "response1"
_FOUR_DECIMALS = Decimal("0.0001")


@dataclass(frozen=True)
class _Draft:
    """An item while its answers are being added."""

    part: Part
    power: int  # a number is asked for in units of ten to minus this
    policy: Policy
    node: Element
    presentation: Element
    processing: Element

    def condition(self, go_on: bool = False) -> tuple[Element, Element]:
        condition = element(self.processing, "respcondition")
        condition.set("continue", "Yes" if go_on else "No")
        return condition, element(condition, "conditionvar")

    def right_if(self) -> Element:
        condition, test = self.condition()
        element(condition, "setvar", "100", action="Set", varname="SCORE")
        return test

    def feedback_if(self, name: str, html: str) -> Element:
        condition, test = self.condition(go_on=True)
        element(condition, "displayfeedback", feedbacktype="Response", linkrefid=name)
        feedback = element(self.node, "itemfeedback", ident=name)
        element(feedback, "flow_mat/material/mattext", html, texttype="text/html")
        return test

    def box(self, **kind: str) -> None:
        response = element(self.presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
        element(element(response, "render_fib", **kind), "response_label", ident="answer1", rshuffle="No")


def add_item(section: Element, item: Item, name: str, policy: Policy, pictures: Pictures) -> None:
    (part,) = item.instance.parts
    kind, add_answers = _BY_TYPE[part.key.type]
    # Students see no item's title, only its number.
    node = element(section, "item", ident=name, title=f"{item.exported.code} {item.instance.title}"[:200])
    fields = element(node, "itemmetadata/qtimetadata")
    for label, entry in (("question_type", kind), ("points_possible", format_points(part.points))):
        own = element(fields, "qtimetadatafield")
        element(own, "fieldlabel", label)
        element(own, "fieldentry", entry)
    presentation, processing = element(node, "presentation"), element(node, "resprocessing")
    text = element(presentation, "material/mattext", texttype="text/html")
    element(processing, "outcomes/decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    draft = _Draft(part, item.exported.shapes.get(part.name, 0), policy, node, presentation, processing)
    element(draft.feedback_if("general_fb", solution(item.instance, pictures)), "other")
    how = add_answers(draft)
    text.text = f"<div>{opening(item, pictures)}{_lead_in(item)}{block(part.ask)}{how}</div>"


def _lead_in(item: Item) -> str:
    """A part may speak of an earlier one, which this student meets with other numbers."""
    if not item.earlier:
        return ""
    steps = "".join(f"<li>{phrase(part.ask)}</li>" for part in item.earlier)
    return (
        f'<p>Earlier steps, which you do not enter here:</p><ol type="a">{steps}</ol>'
        "<p><strong>Answer only this:</strong></p>"
    )


def _number(draft: _Draft) -> str:
    key, rules = draft.part.key, replace(draft.policy.rules, unit_required=False, other_units=True)
    draft.box(fibtype="Decimal")
    for margin in margins(key, rules):
        centre, allowed = (number.scaleb(draft.power) for number in margin)
        rounded = centre.quantize(_FOUR_DECIMALS) if abs(centre) < 10**15 else centre
        test = draft.right_if()
        element(test, "vargte", decimal_text(min(centre - allowed, rounded)), respident=_RESPONSE)
        element(test, "varlte", decimal_text(max(centre + allowed, rounded)), respident=_RESPONSE)
    unit = escape(unit_symbol(key.unit)) if key.unit else ""
    if draft.power:
        unit = f"units of 10<sup>−{draft.power}</sup> {unit}".strip()
    wanted = f"Give the number alone, in {unit}. " if unit else ""
    return f"<p>{wanted}{hint(describe(key, replace(rules, decimal='auto')))}</p>"


def _options(holder: Element, texts: Sequence[str], texttype: str) -> list[str]:
    """Returns their names."""
    names = [str(number) for number in range(101, 101 + len(texts))]
    choices = element(holder, "render_choice")
    for name, text in zip(names, texts, strict=True):
        element(element(choices, "response_label", ident=name), "material/mattext", text, texttype=texttype)
    return names


def _choice(draft: _Draft) -> str:
    key = draft.part.key
    holder = element(draft.presentation, "response_lid", ident=_RESPONSE, rcardinality="Single")
    names = _by_key(key, _options(holder, lettered(key), "text/html"))
    for value, say in {mistake.value: mistake.say for mistake in reversed(draft.part.mistakes)}.items():
        test = draft.feedback_if(f"{names[value]}_fb", phrase(say))
        element(test, "varequal", names[value], respident=_RESPONSE)
    element(draft.right_if(), "varequal", names[key.value], respident=_RESPONSE)
    return ""


def _by_key(key: Key, names: Sequence[str]) -> dict[str, str]:
    return {option.key: name for option, name in zip(key.options, names, strict=False)}


def _multi(draft: _Draft) -> str:
    key = draft.part.key
    holder = element(draft.presentation, "response_lid", ident=_RESPONSE, rcardinality="Multiple")
    names = _options(holder, lettered(key), "text/html")
    right = [_by_key(key, names)[value] for value in key.value] or names[-1:]
    every = element(draft.right_if(), "and")
    for name in names:
        element(every, "varequal" if name in right else "not/varequal", name, respident=_RESPONSE)
    return f"<p>{hint('tick all that apply')}</p>"


def _matching(draft: _Draft) -> str:
    key = draft.part.key
    for number, (item, text) in enumerate(zip(key.items, numbered(key, plain), strict=True), 1):
        holder = element(draft.presentation, "response_lid", ident=f"response_{number}")
        element(holder, "material/mattext", text, texttype="text/plain")
        names = _by_key(key, _options(holder, lettered(key, plain), "text/plain"))
        condition, test = draft.condition()
        del condition.attrib["continue"]
        element(test, "varequal", names[key.value[item.key]], respident=f"response_{number}")
        element(condition, "setvar", f"{100 / len(key.items):.2f}", action="Add", varname="SCORE")
    return ""


def _short_answer(draft: _Draft) -> str:
    key, rules = draft.part.key, draft.policy.rules
    draft.box()
    test = draft.right_if()
    for text in spellings(key, rules):
        element(test, "varequal", text, respident=_RESPONSE)
    unit = f"Give the numbers alone, in {escape(unit_symbol(key.unit))}. " if key.unit else ""
    return f"<p>{unit}{hint(SPELLING_HINTS[key.type])}</p>"


def _essay(draft: _Draft) -> str:
    draft.box()
    element(draft.condition()[1], "other")
    return ""


_BY_TYPE: dict[str, tuple[str, Callable[[_Draft], str]]] = {
    "number": ("numerical_question", _number),
    "integer": ("numerical_question", _number),
    "choice": ("multiple_choice_question", _choice),
    "multi": ("multiple_answers_question", _multi),
    "matching": ("matching_question", _matching),
    "range": ("short_answer_question", _short_answer),
    "set": ("short_answer_question", _short_answer),
    "groups": ("short_answer_question", _short_answer),
    "written": ("essay_question", _essay),
}
