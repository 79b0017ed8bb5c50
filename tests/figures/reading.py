"""Reads a drawing back from its SVG, as a student with a ruler would."""

import math
import re
from xml.etree import ElementTree

from grader.figures.kit.lettering import CAP_HEIGHT, typeset
from grader.figures.kit.styles import PIN_RADIUS

SVG = "{http://www.w3.org/2000/svg}"


def texts(svg):
    found = ElementTree.fromstring(svg).iter(f"{SVG}text")
    return ["".join(text.itertext()).replace("\u00a0", " ") for text in found]


def all_words(figure):
    return " ".join([*texts(figure.svg), figure.description])


def numbers(figure):
    """Those written on it or in its description, without subscripts."""
    return {float(found) for found in re.findall(r"(?<![\w.])\d+(?:\.\d+)?", all_words(figure))}


def circles(svg, radius):
    """The centres of the circles of this radius, with y up."""
    centres = []
    for path in ElementTree.fromstring(svg).iter(f"{SVG}path"):
        for outline in path.get("d").split("M"):
            if outline.count("C") == 4 and "L" not in outline:
                values = [float(value) for value in re.findall(r"-?[\d.]+", outline)]
                (right, y), left = values[:2], values[12]
                if abs(right - left - 2 * radius) < 0.03:
                    centres.append((round((left + right) / 2, 2), -y))
    return list(dict.fromkeys(centres))


def pins(svg):
    return circles(svg, PIN_RADIUS)


def angle_at(corner, one, other):
    first, second = (math.atan2(y - corner[1], x - corner[0]) for x, y in (one, other))
    return abs((math.degrees(first - second) + 180) % 360 - 180)


def assert_printable(figure, width=100, height=75):
    root = ElementTree.fromstring(figure.svg)
    assert figure.faults == (), figure.description
    assert root.get("aria-label") == figure.description
    assert figure.width <= width and figure.height <= height, figure.description
    assert not re.search(r"\b(nan|inf)\b", figure.svg)


def label_boxes(svg):
    """Each label's left, bottom, right and top, with y up."""
    boxes = {}
    for element, text in zip(ElementTree.fromstring(svg).iter(f"{SVG}text"), texts(svg), strict=True):
        x, y, size = (float(element.get(name)) for name in ("x", "y", "font-size"))
        boxes[text] = x, -y, x + typeset(text).width * size, -y + CAP_HEIGHT * size
    return boxes


def gap_between(one, other):
    return math.hypot(*(max(one[n] - other[n + 2], other[n] - one[n + 2], 0) for n in (0, 1)))


def lines(svg):
    """The straight pieces of every outline, as pairs of complex points with y up."""
    for path in ElementTree.fromstring(svg).iter(f"{SVG}path"):
        here = None
        for command, values in re.findall(r"([MLC])([-\d. ]+)", path.get("d")):
            x, y = map(float, values.split()[-2:])
            if command == "L":
                yield here, complex(x, -y)
            here = complex(x, -y)
