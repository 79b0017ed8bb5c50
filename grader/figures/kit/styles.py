"""The pens, greys and layers that make all figures look like one book. Sizes are in millimetres."""

from enum import IntEnum
from typing import NamedTuple

BLACK = "#000"
WHITE = "#fff"
PALE = "#ececec"
LIGHT = "#d9d9d9"
MID = "#b8b8b8"
DARK = "#8c8c8c"

TEXT = 3.7
SMALL_TEXT = 3.1
PIN_RADIUS = 1.05
BLOCK_LENGTH = 8.0
BLOCK_WIDTH = 5.0
HATCH_DEPTH = 1.8


class Layer(IntEnum):
    """Higher layers hide lower ones; within a layer, later shapes hide earlier ones."""

    BACK = 0
    GROUND = 1
    BODY = 2
    BAR = 3
    BLOCK = 4
    FRONT = 5
    MARK = 6
    PIN = 7


class Pen(NamedTuple):
    width: float
    dashes: str = ""
    colour: str = BLACK


NO_LINE = Pen(0)
THIN = Pen(0.18)
MEDIUM = Pen(0.26)
OUTLINE = Pen(0.35)
HEAVY = Pen(0.7)
CENTRE = Pen(0.18, "4 1 .5 1")
DASHED = Pen(0.18, "1.2 .9")
PHANTOM = Pen(0.3, "1.8 1.1")


class Shade(NamedTuple):
    fill: str
    hatch: float | None = None  # direction of the lines


# Neighbours differ in both tone and texture, so that a photocopy keeps them apart.
SHADES = (Shade(LIGHT), Shade(WHITE, 135), Shade(DARK), Shade(LIGHT, 90), Shade(WHITE, 0), Shade(MID, 45))
