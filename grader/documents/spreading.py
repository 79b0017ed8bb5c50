"""Giving the height left at the foot of each page to the room to work, without laying out again.

An element with `data-grow` gets taller, in proportion to that number, and all that follows it moves down.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

_MOST = 70 * 96 / 25.4  # pixels that one element may gain


def spread(document: Any) -> None:
    """Raises AttributeError or TypeError if WeasyPrint's boxes are not as expected."""
    for place, page in enumerate(document.pages):
        if _spread_page(page._page_box):
            document.pages[place] = type(page)(page._page_box)  # finds anchors, and so fields, anew


def _spread_page(page: Any) -> bool:
    root = page.children[0]
    stack = list(_stack(root))
    weights = {id(box): weight for box in stack if (weight := _weight(box))}
    # A background is placed during layout, and would stay behind.
    if not weights or any(box.background for box in root.descendants()):
        return False
    # The margin that keeps a question's spare room under its boxes is of more use above them.
    margins = {
        id(box): box.margin_bottom - after.margin_top
        for parent in stack
        for box, after in pairwise(_in_flow(parent))
        if box.element_tag == "section"
        and box.margin_bottom > after.margin_top
        and any(id(inner) in weights for inner in _stack(box))
    }
    foot = max(
        box.border_box_y() + box.border_height() for box in stack if box.element_tag not in ("html", "body")
    )
    spare = max(page.content_box_y() + page.height - foot, 0) + sum(margins.values())
    gains = {key: min(spare * weight / sum(weights.values()), _MOST) for key, weight in weights.items()}
    _grow(root, gains, margins)
    return True


def _grow(box: Any, gains: dict[int, float], margins: dict[int, float]) -> float:
    """Returns how far whatever follows the box must move."""
    shift = 0.0
    for child in _in_flow(box):
        child.translate(dy=shift)
        shift += _grow(child, gains, margins)
    shift += gains.get(id(box), 0)
    if shift:
        box.height += shift
    return shift - margins.get(id(box), 0)


def _stack(box: Any) -> Iterator[Any]:
    yield box
    for child in _in_flow(box):
        yield from _stack(child)


def _in_flow(box: Any) -> list[Any]:
    """Its children, if they stand one under another."""
    if type(box).__name__ != "BlockBox" or box.is_column or box.is_floated():
        return []
    return [child for child in box.children if not child.is_absolutely_positioned()]


def _weight(box: Any) -> int:
    # The lines and unnamed blocks within an element also point to it.
    if type(box).__name__ != "BlockBox" or box.element is None or not hasattr(box.style, "cascaded"):
        return 0
    text = box.element.get("data-grow", "")
    return int(text) if text.isdecimal() else 0
