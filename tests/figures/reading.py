"""Reads a drawing back from its SVG, as a student with a ruler would."""

import math
import re
from xml.etree import ElementTree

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
