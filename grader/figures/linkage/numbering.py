"""Link numbers: inside a plate or wheel, or else on a short leader, so that each has one owner."""

from collections.abc import Iterator, Sequence

from grader.figures.kit import Canvas, shapes
from grader.figures.kit.geometry import rectangle
from grader.figures.kit.styles import SMALL_TEXT, THIN, WHITE, Layer
from grader.figures.linkage.pieces import ROUND, Piece, Stroke, pair
from grader.figures.linkage.plane import comes_within, edges, middle, step

_RADIUS = 2.3  # of a number's circle
_BY_CHOICE = ("block", *ROUND, "plate", "back plate", "bar", "rod", "beam", "yoke", "rack", "slot")
_GROUND = ("pivot", "rear pivot", "wall", "wheel", "gear", "meshing gear")

_Choice = tuple[complex | None, complex]  # where the leader starts, if there is one, and the number's centre


def number_links(
    canvas: Canvas, pieces: Sequence[Piece], frame: int | None, taken: Sequence[Stroke] = (), halo: float = 0
) -> None:
    """`taken` is other room to keep out of, and `halo` the width of the shading round links."""
    outlines = [(piece, piece.strokes()) for piece in pieces]
    taken = [*taken, *((at, at, 2.6) for piece in pieces if piece.kind == "pin" for at in piece.points)]
    every = [
        (start, end, radius + (0 if piece.link == frame else halo))
        for piece, strokes in outlines
        for start, end, radius in strokes
    ]
    for link in sorted({piece.link for piece in pieces}, key=lambda link: (link == frame, link)):
        kinds = _GROUND if link == frame else _BY_CHOICE
        own = sorted(
            (p for p in pieces if p.link == link and p.kind in kinds), key=lambda p: kinds.index(p.kind)
        )
        if not own:
            continue
        inside = next((at for piece in own[:1] for at in _inside(piece, outlines, taken)), None)
        foot, centre = (None, inside) if inside is not None else _outside(own, every + taken, halo)
        if foot is not None:
            canvas.draw(shapes.polyline([pair(foot), pair(centre)]), THIN, None, Layer.MARK, obstacle=False)
        radius = 2.0 if link < 10 else 1 + 0.65 * len(str(link))
        canvas.draw(shapes.circle(pair(centre), radius), THIN, WHITE, Layer.PIN, obstacle=False)
        canvas.reserve(rectangle(pair(centre), 2 * radius, 2 * radius))
        canvas.text(str(link), pair(centre), size=SMALL_TEXT)
        taken.append((centre, centre, _RADIUS + 0.5))


def _inside(
    piece: Piece, outlines: list[tuple[Piece, list[Stroke]]], taken: list[Stroke]
) -> Iterator[complex]:
    points = piece.points
    if piece.kind in ROUND and len(points) == 1 and piece.sizes[0] > 6.5:
        centres = [points[0] + step(piece.sizes[0] * 0.5 + 0.4, way) for way in (0, 180, 30, 150, 90, 270)]
    elif len(points) > 2 and piece.kind.endswith("plate"):
        sides = [abs(points[n - 1] - points[(n + 1) % len(points)]) for n in range(len(points))]
        centres = [
            middle(points),
            sum(at * side for at, side in zip(points, sides, strict=True)) / sum(sides),
        ]
    else:
        return
    lines = [s for other, strokes in outlines if other is not piece or len(points) > 2 for s in strokes]
    lines += [stroke for stroke in taken if stroke[0] != points[0] or len(points) > 2]
    room = 3.3 if len(points) > 2 else 2.9  # a plate's outline is heavy
    yield from (centre for centre in centres if not comes_within(centre, centre, room, lines))


def _outside(own: list[Piece], strokes: list[Stroke], halo: float) -> _Choice:
    """The first choice with plenty of room, or else with less, or else on a longer leader."""
    for length, room in ((3.9, 3.7), (3.9, 2.9), (6, 2.9), (9, 2.9), (13, 2.9)):
        for foot, way in (choice for piece in own for choice in _feet(piece)):
            centre = foot + way * (length + halo)
            if not comes_within(centre, centre, room, strokes):
                return foot, centre
    choices = [(foot, foot + way * (3.9 + halo)) for piece in own for foot, way in _feet(piece)]
    # On the face of another link's wheel, the leader still says whose number it is.
    lines = [stroke for stroke in strokes if stroke[2] < 6]
    rims = [(at, radius) for at, _, radius in strokes if radius >= 6]
    for foot, centre in choices:
        on_a_rim = any(abs(abs(centre - at) - radius) < 4 for at, radius in rims)
        if not on_a_rim and not comes_within(centre, centre, 3.2, lines):
            return foot, centre
    return choices[0]


def _feet(piece: Piece) -> Iterator[tuple[complex, complex]]:
    """Points on a piece's outline, each with the way out from there."""
    at, ahead = piece.points[0], step(1, piece.angle)
    if piece.kind.endswith("pivot"):
        base = at + ahead * (piece.sizes[0] + 0.9)
        yield from ((base + 4.2 * way, way) for way in (-1j * ahead, 1j * ahead))
        yield base + 0.9 * ahead, ahead
    elif piece.kind == "wall":
        yield from (
            (piece.points[0] + (piece.points[1] - at) * share + 1.8 * ahead, ahead) for share in (0.2, 0.8)
        )
    elif piece.kind == "block":
        for foot, way in ((2.5j, 1j), (3.75 + 2.5j, 0.7 + 0.7j), (3.75 + 1.2j, 1)):
            for mirrored, out in ((foot, way), (foot.conjugate(), way.conjugate())):
                yield from ((at + side * ahead * mirrored, side * ahead * out) for side in (1, -1))
    elif piece.kind in ROUND:
        for centre, radius in zip(piece.points, piece.sizes, strict=True):
            yield from ((centre + step(radius, way), step(1, way)) for way in range(90, 450, 30))
    else:
        half_width = piece.strokes()[0][2]
        for share in (0.5, 0.35, 0.65):
            for start, end in edges(piece.points):
                right = -1j * (end - start) / abs(end - start)
                for way in (
                    [right] if len(piece.points) > 2 else sorted((right, -right), key=lambda w: -w.imag)
                ):
                    yield start + (end - start) * share + way * half_width, way
