"""What is written on a mechanism: letters, the driver's arrow and the shades of groups."""

from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

from grader.figures import kit
from grader.figures.kit import Canvas
from grader.figures.kit.geometry import widest_gap
from grader.figures.kit.placing import Spot, around
from grader.figures.kit.styles import SMALL_TEXT, TEXT, Layer
from grader.figures.linkage.pieces import ROUND, Stroke, pair
from grader.figures.linkage.plane import bearing, edges, middle, step, turn
from grader.figures.linkage.scene import Scene
from grader.mechanics.model import Joint

_PAIR_NAMES = {"pin-slot": "slot", "rolling": "rolls", "cam": "cam", "gear": "gear"}
HALO = 1.6  # of shading round a link
_UNSHADED = ("pin", "seam", "tip", "weld", "dot", "rivet", "spring", "belt")


def label_joints(canvas: Canvas, scene: Scene, letters: bool, pairs: bool) -> None:
    for joint in scene.mechanism.joints:
        text = joint.name if letters else ""
        if pairs and joint.pairs > 1:
            text += f" ×{joint.pairs}"
        elif pairs and joint.kind in _PAIR_NAMES:
            text += f" ({_PAIR_NAMES[joint.kind]})" if letters else _PAIR_NAMES[joint.kind]
        size = SMALL_TEXT if len(text) > 5 else TEXT - 0.2
        canvas.place(text, _joint_spots(joint, scene), size=size)


def _ways_taken(at: complex, scene: Scene) -> Iterator[float]:
    for piece in scene.pieces:
        if piece.kind.endswith("pivot") and piece.points[0] == at:
            yield from (piece.angle - 40, piece.angle + 40)
        elif piece.kind == "wall" and abs(middle(piece.points) - at) < 3:
            yield from (piece.angle - 60, piece.angle, piece.angle + 60)
        elif piece.kind in ROUND:
            if any(abs(abs(c - at) - r) < 1 for c, r in zip(piece.points, piece.sizes, strict=True)):
                yield bearing(piece.points[-1] - at)
        elif len(piece.points) > 1:
            for start, end in edges(piece.points):
                if (
                    abs(start - at) + abs(end - at) < abs(end - start) + 0.1
                    or min(abs(start - at), abs(end - at)) < 3
                ):
                    yield from (bearing(other - at) for other in (start, end) if abs(other - at) > 3)
            if len(piece.points) > 2 and at in piece.points:
                yield bearing(middle(piece.points) - at)


def _joint_spots(joint: Joint, scene: Scene) -> Iterator[Spot]:
    at = scene.places[joint.name]
    way = widest_gap(_ways_taken(at, scene))
    if joint.kind == "prismatic":
        # The block's pin has the place beside the block, so the sliding pair is named on its guide.
        walls = [p for p in scene.pieces if p.kind == "wall" and abs(middle(p.points) - at) < 3]
        for wall in walls:
            yield Spot(pair(middle(wall.points)), wall.angle, 2.7)
        for end in (1, -1):
            for side in (90, -90):
                yield Spot(pair(at + step(7 * end, joint.angle or 0)), (joint.angle or 0) + side, 1.1)
    for wheel in scene.pieces:
        if joint.kind == "revolute" and wheel.kind in ROUND and abs(wheel.points[0] - at) < 1:
            for direction in (90, 150, 30, 180, 0, 210, 330, 270):
                yield Spot(pair(at + step(3.3 if wheel.sizes[0] < 8 else 4.6, direction)))
    outside = around(pair(at), way, 1.7)
    yield from islice(outside, 24)
    yield from (Spot(pair(at + step(far, way + off))) for far in (4.5, 8) for off in range(0, 360, 45))
    yield from outside


def mark_driver(canvas: Canvas, scene: Scene) -> list[Stroke]:
    """A curved arrow across a crank, or a straight one beside a slider. Returns the room that it takes."""
    mechanism = scene.mechanism
    own = [joint for joint in mechanism.joints if mechanism.driver in joint.links]
    lower = [joint for joint in own if joint.kind in ("revolute", "prismatic")] or own
    joint = min(lower, key=lambda joint: mechanism.frame not in joint.links)
    at = scene.places[joint.name]
    if joint.kind == "prismatic":
        beside_it = at + step(6.5, (joint.angle or 0) % 180 + 90)
        start, end = beside_it - step(4, joint.angle or 0), beside_it + step(4, joint.angle or 0)
        kit.arrow(canvas, pair(start), pair(end))
        return [(start, end, 0.5)]
    others = [scene.places[j.name] for j in own if abs(scene.places[j.name] - at) > 1] or [at + 15j]
    way = bearing(middle(others) - at)
    spread = max(abs(turn(way, bearing(other - at))) for other in others)
    radius = min(7.5, max(4.5, min(abs(other - at) for other in others) / 2))
    first, last = way - spread - 22, way + spread + 36
    kit.rotation_arrow(canvas, pair(at), radius, first, last)
    points = [at + step(radius, first + (last - first) * n / 4) for n in range(5)]
    return [(start, end, 0.5) for start, end in pairwise(points)]


def shade_groups(canvas: Canvas, scene: Scene, groups: Sequence[Sequence[int]]) -> None:
    for index, group in enumerate(groups):
        for piece in scene.pieces:
            if piece.link in group and piece.kind not in _UNSHADED:
                radius = max(radius for *_, radius in piece.strokes()) + HALO
                kit.shade(canvas, [pair(at) for at in piece.points], index, radius, Layer.BACK - 2)


def add_key(canvas: Canvas, groups: Sequence[Sequence[int]]) -> None:
    """Under the drawing, a sample of each group's shade with its links."""
    left, bottom, right, _ = canvas.bounds()
    x, y = left + 2, bottom - 8
    for index, group in enumerate(groups):
        text = ", ".join(map(str, group))
        if x > left + 2 and x + 7 + 1.3 * len(text) > max(right, left + 70):
            x, y = left + 2, y - 5.5
        kit.shade(canvas, [(x, y), (x + 3, y)], index, 1.6)
        canvas.place(text, [Spot((x + 4.6, y), 0, 1.2)], size=SMALL_TEXT)
        x += 13 + 1.3 * len(text)
