"""Simple solids in one pictorial view, from the front (-y), the right (+x) and above (+z).

Nothing is sorted by depth but the faces of one solid: draw the farthest solid first.
"""

import math
from collections.abc import Sequence

from grader.figures.kit import shapes
from grader.figures.kit.canvas import Canvas
from grader.figures.kit.geometry import convex_hull, heading, polar
from grader.figures.kit.marks import head
from grader.figures.kit.styles import LIGHT, MEDIUM, MID, NO_LINE, OUTLINE, PALE, WHITE, Layer
from grader.mechanics.model import Point

Vector = tuple[float, float, float]
Tones = tuple[str, str, str]  # of faces that look up, to the front and to the right

X: Vector = (1, 0, 0)
Y: Vector = (0, 1, 0)
Z: Vector = (0, 0, 1)
BRIGHT: Tones = (WHITE, PALE, LIGHT)
GREY: Tones = (LIGHT, MID, "#a0a0a0")

_SIN_A, _COS_A = math.sin(math.radians(32)), math.cos(math.radians(32))
_SIN_E, _COS_E = math.sin(math.radians(22)), math.cos(math.radians(22))
_TO_EYE: Vector = (_SIN_A * _COS_E, -_COS_A * _COS_E, _SIN_E)


def seen(point: Vector) -> Point:
    x, y, z = point
    return x * _COS_A + y * _SIN_A, z * _COS_E + (y * _COS_A - x * _SIN_A) * _SIN_E


def moved(point: Vector, way: Vector, length: float = 1) -> Vector:
    return point[0] + way[0] * length, point[1] + way[1] * length, point[2] + way[2] * length


def _dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _sized(way: Vector, length: float) -> Vector:
    return moved((0, 0, 0), way, length / math.hypot(*way))


def _tone(normal: Vector, tones: Tones) -> str:
    looks = normal[2], -normal[1], normal[0]
    return tones[looks.index(max(looks))]


def rim(centre: Vector, axis: Vector, radius: float, start: float = 0, end: float = 360) -> shapes.Shape:
    """Part of a circle about an axis. From 0 to 180 is the half that is nearer to the eye."""
    across = _sized(_cross(_TO_EYE, axis), radius)
    nearer = _sized(_cross(axis, across), radius)
    return shapes.ellipse_arc(seen(centre), seen(across), seen(nearer), start, end)


def cylinder(canvas: Canvas, start: Vector, end: Vector, radius: float, tones: Tones = BRIGHT) -> None:
    far, near = sorted((start, end), key=lambda point: _dot(point, _TO_EYE))
    axis = moved(near, far, -1)
    side = shapes.joined(rim(far, axis, radius, 0, 180), rim(near, axis, radius, 180, 0))
    canvas.draw(side, OUTLINE, tones[1])
    canvas.draw(shapes.joined(rim(near, axis, radius)), OUTLINE, _tone(axis, tones))


def prism(canvas: Canvas, profile: Sequence[Vector], sweep: Vector, tones: Tones = BRIGHT) -> None:
    """A flat profile swept along a vector."""
    corners = list(profile)
    if _dot(sweep, _TO_EYE) < 0:
        corners, sweep = [moved(corner, sweep) for corner in corners], moved((0, 0, 0), sweep, -1)
    edges = list(zip(corners, [*corners[1:], corners[0]], strict=True))
    winding = math.copysign(1, sum(_dot(_cross(a, b), sweep) for a, b in edges))
    for a, b in sorted(edges, key=lambda edge: _dot(moved(*edge), _TO_EYE)):
        normal = _sized(_cross(moved(b, a, -1), sweep), winding)
        if _dot(normal, _TO_EYE) > 0:
            face = [seen(corner) for corner in (a, b, moved(b, sweep), moved(a, sweep))]
            canvas.draw(shapes.polygon(face), OUTLINE, _tone(normal, tones))
    canvas.draw(
        shapes.polygon([seen(moved(corner, sweep)) for corner in corners]), OUTLINE, _tone(sweep, tones)
    )


def box(canvas: Canvas, low: Vector, high: Vector, tones: Tones = BRIGHT) -> None:
    (x0, y0, z0), (x1, y1, z1) = low, high
    prism(canvas, [(x0, y0, z0), (x1, y0, z0), (x1, y1, z0), (x0, y1, z0)], (0, 0, z1 - z0), tones)


def ball(canvas: Canvas, centre: Point, radius: float) -> None:
    """A sphere, rounded by steps of grey towards a highlight."""
    canvas.draw(shapes.circle(centre, radius), OUTLINE, MID)
    for share, grey in ((0.86, "#c9c9c9"), (0.68, LIGHT), (0.46, PALE), (0.2, WHITE)):
        patch = shapes.circle(polar(centre, (1 - share) * radius * 0.68, 125), share * radius)
        canvas.draw(patch, NO_LINE, grey, obstacle=False)


def turn_arrow(canvas: Canvas, centre: Vector, axis: Vector, radius: float = 3.6) -> None:
    curve = rim(centre, axis, radius, -60, 200)
    canvas.draw(curve, MEDIUM, None, Layer.MARK)
    way = heading(curve.points[-2], curve.points[-1])
    head(canvas, polar(curve.points[-1], 1.8, way), way)


def segment(
    canvas: Canvas, centre: Vector, radius: float, way: Vector, cut: float, thickness: float, tones: Tones
) -> None:
    """The part of a disc on the x axis beyond a flat cut, which lies `cut` from its centre along `way`."""
    half, aside = math.degrees(math.acos(cut / radius)), _cross(X, way)
    turns = (polar((0, 0), radius, half * step / 8) for step in range(-8, 9))
    back = [moved(moved(centre, way, along), aside, across) for along, across in turns]
    front = [moved(corner, X, thickness) for corner in back]
    canvas.draw(shapes.polygon(convex_hull(map(seen, back + front))), OUTLINE, tones[1])
    if _dot(way, _TO_EYE) < 0:
        flat = [seen(corner) for corner in (back[0], back[-1], front[-1], front[0])]
        canvas.draw(shapes.polygon(flat), OUTLINE, _tone(_sized(way, -1), tones))
    canvas.draw(shapes.polygon([seen(corner) for corner in front]), OUTLINE, tones[2])
