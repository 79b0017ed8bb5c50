"""The drawing kit that all figures share. Lengths are printed millimetres, y is up, angles are degrees.

>>> canvas = Canvas()
>>> ground_pivot(canvas, (0, 0))
>>> bar(canvas, (0, 0), (20, 15))
>>> canvas.label("O_2", (0, 0), 180)
>>> canvas.figure("A crank on a fixed pivot.").faults
()
"""

from grader.figures.kit.canvas import Canvas, animation
from grader.figures.kit.marks import (
    angle_dimension,
    arrow,
    callout,
    centre_line,
    dimension,
    number,
    phantom,
    rotation_arrow,
)
from grader.figures.kit.symbols import (
    bar,
    belt,
    body,
    cam,
    disc,
    dot,
    gear,
    ground_pivot,
    guide,
    pin,
    plate,
    section,
    shade,
    slider,
    slot,
    spring,
    wall,
    weld,
)

__all__ = [
    "Canvas",
    "angle_dimension",
    "animation",
    "arrow",
    "bar",
    "belt",
    "body",
    "callout",
    "cam",
    "centre_line",
    "dimension",
    "disc",
    "dot",
    "gear",
    "ground_pivot",
    "guide",
    "number",
    "phantom",
    "pin",
    "plate",
    "rotation_arrow",
    "section",
    "shade",
    "slider",
    "slot",
    "spring",
    "wall",
    "weld",
]
