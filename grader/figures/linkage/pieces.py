"""The shapes that links are made of, and how each is painted."""

from collections.abc import Callable
from typing import NamedTuple

from grader.figures import kit
from grader.figures.kit import Canvas, shapes
from grader.figures.kit.styles import (
    BLACK,
    BLOCK_WIDTH,
    DARK,
    HEAVY,
    LIGHT,
    NO_LINE,
    PALE,
    THIN,
    WHITE,
    Layer,
)
from grader.figures.linkage.plane import bearing, edges, step
from grader.mechanics.model import Point

ARM_RADIUS = 2.3
SLOT_WIDTH = 2.7

Stroke = tuple[complex, complex, float]  # a line segment, and a radius round it


class Piece(NamedTuple):
    """Points are complex numbers, in printed millimetres."""

    kind: str
    link: int
    points: tuple[complex, ...]
    sizes: tuple[float, ...] = ()  # the radius at each point, or a pivot's height
    angle: float = 0
    others: tuple[int, ...] = ()  # the link at the far end of a spring or belt

    def strokes(self) -> list[Stroke]:
        """Roughly the room that it takes."""
        if self.kind in ("pivot", "rear pivot"):
            base = self.points[0] + step(self.sizes[0], self.angle)
            return [(base - step(3, self.angle + 90), base + step(3, self.angle + 90), 1.8)]
        if self.kind == "block":
            return [(self.points[0] - step(2, self.angle), self.points[0] + step(2, self.angle), 2.7)]
        if self.kind == "wall":
            return [(self.points[0] + step(0.9, self.angle), self.points[1] + step(0.9, self.angle), 0.9)]
        if self.kind == "belt":
            (first, second), (one, other) = self.points, self.sizes
            across = step(1, bearing(second - first) + 90)
            return [(first + one * way, second + other * way, 0.8) for way in (across, -across)]
        if self.kind in ROUND:
            circles = [(at, at, radius) for at, radius in zip(self.points, self.sizes, strict=True)]
            return circles + [(start, end, min(self.sizes) + 0.6) for start, end in edges(self.points)]
        lines = edges(self.points) or [(self.points[0], self.points[0])]
        return [(start, end, _HALF_WIDTHS.get(self.kind, 0)) for start, end in lines]


ROUND = ("wheel", "fixed wheel", "gear", "meshing gear", "cam")
_HALF_WIDTHS = {
    "spring": 1.5,
    "rack": 2,
    "tip": 1.5,
    "slot": 2.5,
    "yoke": 3.7,
    "beam": 1.9,
    "arm": ARM_RADIUS,
}


def paint(canvas: Canvas, piece: Piece) -> None:
    _PAINTERS[piece.kind](canvas, [(at.real, at.imag) for at in piece.points], piece)


def pair(point: complex) -> Point:
    return point.real, point.imag


def _gear(canvas: Canvas, points: list[Point], piece: Piece) -> None:
    tooth = piece.kind == "gear"
    kit.gear(canvas, points[0], piece.sizes[0], piece.angle, tooth=tooth, fill=PALE, layer=Layer.BACK)


def _arm(canvas: Canvas, points: list[Point], piece: Piece) -> None:
    kit.body(canvas, points, ARM_RADIUS, PALE, Layer.BACK)


def _seam(canvas: Canvas, points: list[Point], piece: Piece) -> None:
    """Hides the line between a wheel and its arm, so that they read as one part."""
    inside = shapes.wrapped((point, ARM_RADIUS - 0.18) for point in points)
    canvas.draw(inside, NO_LINE, PALE, Layer.BACK, obstacle=False)


def _fixed_wheel(canvas: Canvas, points: list[Point], piece: Piece) -> None:
    rim = [pair(piece.points[0] + step(piece.sizes[0], 10 * n)) for n in range(36)]
    canvas.draw(shapes.hatching(rim), THIN, None, Layer.GROUND, obstacle=False)


def _spoke(canvas: Canvas, points: list[Point], piece: Piece) -> None:
    """A dark wedge from a wheel's centre to its rim."""
    centre, rim = piece.points
    sides = [pair(centre + (rim - centre) * step(1, side)) for side in (-7, 7)]
    canvas.draw(shapes.polygon([points[0], *sides]), NO_LINE, DARK, Layer.BACK)


def _rear_pivot(canvas: Canvas, points: list[Point], piece: Piece) -> None:
    """A bracket behind a small wheel, which shows only beyond its rim."""
    at, way, height = piece.points[0], step(1, piece.angle), piece.sizes[0]
    outline = [pair(at + way * corner) for corner in (height - 3.3j, -1j, 1j, height + 3.3j)]
    canvas.draw(shapes.polygon(outline), fill=WHITE, layer=Layer.BACK - 1)
    kit.wall(canvas, pair(at + way * (height - 4.5j)), pair(at + way * (height + 4.5j)))
    kit.pin(canvas, points[0])


def _tip(canvas: Canvas, points: list[Point], piece: Piece) -> None:
    at, way = piece.points[0], step(1, piece.angle)
    point = shapes.polygon([pair(at + way * corner) for corner in (0, -4 + 1.3j, -4 - 1.3j)])
    canvas.draw(point, NO_LINE, BLACK, Layer.FRONT)


def _yoke(canvas: Canvas, points: list[Point], piece: Piece) -> None:
    start, end = piece.points
    for margin, fill in ((1.2, LIGHT), (0, WHITE)):
        corner = step(1, bearing(end - start))
        left, right = (
            corner * complex(margin, BLOCK_WIDTH / 2 + margin),
            corner * complex(margin, -BLOCK_WIDTH / 2 - margin),
        )
        outline = shapes.polygon([pair(at) for at in (start - left, end + right, end + left, start - right)])
        canvas.draw(outline, fill=fill, layer=Layer.BAR)


def _rack(canvas: Canvas, points: list[Point], piece: Piece) -> None:
    start, end = piece.points
    along, back = (end - start) / abs(end - start), step(1, piece.angle)
    profile = ((-1.05, 0.85), (-0.45, -0.85), (0.45, -0.85), (1.05, 0.85))
    count = int(abs(end - start) / 6.4)
    teeth = [
        (start + end) / 2 + along * (3.2 * (tooth + 0.5) + x) + back * y
        for tooth in range(-count, count)
        for x, y in profile
    ]
    outline = shapes.polygon([pair(at) for at in (*teeth, teeth[-1] + 1.6 * back, teeth[0] + 1.6 * back)])
    canvas.draw(outline, fill=LIGHT, layer=Layer.BODY)


_PAINTERS: dict[str, Callable[[Canvas, list[Point], Piece], None]] = {
    "bar": lambda canvas, points, _: kit.bar(canvas, *points, layer=Layer.FRONT),
    "rod": lambda canvas, points, _: kit.bar(canvas, *points),
    "beam": lambda canvas, points, _: kit.body(canvas, points, layer=Layer.FRONT),
    "plate": lambda canvas, points, _: kit.plate(canvas, points, layer=Layer.FRONT),
    "back plate": lambda canvas, points, _: kit.plate(canvas, points),
    "open plate": lambda canvas, points, _: canvas.draw(shapes.polygon(points), HEAVY, None, Layer.FRONT),
    "weld": lambda canvas, points, _: kit.weld(canvas, points[0], points[1], points[2]),
    "block": lambda canvas, points, piece: kit.slider(canvas, points[0], piece.angle, 7.5, fill=PALE),
    "slot": lambda canvas, points, _: kit.slot(canvas, points[0], points[1], SLOT_WIDTH, 1.1),
    "fixed slot": lambda canvas, points, _: kit.slot(canvas, points[0], points[1], SLOT_WIDTH, 0),
    "wheel": lambda canvas, points, piece: kit.disc(canvas, points[0], piece.sizes[0], PALE, Layer.BACK),
    "cam": lambda canvas, points, piece: kit.cam(canvas, list(zip(points, piece.sizes, strict=True)), PALE),
    "pivot": lambda canvas, points, piece: kit.ground_pivot(canvas, points[0], piece.angle, piece.sizes[0]),
    "wall": lambda canvas, points, _: kit.wall(canvas, points[0], points[1]),
    "pin": lambda canvas, points, _: kit.pin(canvas, *points),
    "dot": lambda canvas, points, _: kit.dot(canvas, points[0], 0.7),
    "spoke": _spoke,
    "rivet": lambda canvas, points, _: kit.dot(canvas, points[0], 1),
    "spring": lambda canvas, points, _: kit.spring(canvas, points[0], points[1]),
    "belt": lambda canvas, points, piece: kit.belt(canvas, points, piece.sizes),
    "fixed wheel": _fixed_wheel,
    "rear pivot": _rear_pivot,
    "gear": _gear,
    "meshing gear": _gear,
    "arm": _arm,
    "seam": _seam,
    "tip": _tip,
    "yoke": _yoke,
    "rack": _rack,
}
