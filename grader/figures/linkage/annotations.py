"""What is written on a mechanism: letters, the driver's arrow and the shades of groups."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice, pairwise
from math import degrees

from grader.figures import kit
from grader.figures.kit import Canvas
from grader.figures.kit.geometry import widest_gap
from grader.figures.kit.placing import Spot, around
from grader.figures.kit.styles import SMALL_TEXT, TEXT, Layer
from grader.figures.linkage.pieces import ROUND, Stroke, pair
from grader.figures.linkage.plane import bearing, comes_within, distance_to, edges, middle, step, turn
from grader.figures.linkage.scene import Scene
from grader.mechanics.model import Joint
from grader.mechanics.values import listed

_PAIR_NAMES = {"pin-slot": "slot", "rolling": "rolls", "cam": "cam", "gear": "gear"}
_BESIDE_BLOCK = ((2.5j, 90), (3.75, 0), (2.2 + 2.5j, 90), (-2.2 + 2.5j, 90))  # a point on it, and the way out
_LETTERS_APART = 3.5
_ARROW = 7.5  # the least length of the driver's arrow
HALO = 1.6  # of shading round a link
_UNSHADED = ("pin", "seam", "tip", "weld", "dot", "rivet", "spring", "belt")


def label_joints(canvas: Canvas, scene: Scene, letters: bool, pairs: bool) -> None:
    for joint in sorted(scene.mechanism.joints, key=lambda joint: joint.kind != "prismatic"):
        text = joint.name if letters else ""
        if pairs and joint.pairs > 1:
            text += f" ×{joint.pairs}"
        elif pairs and joint.kind in _PAIR_NAMES:
            text += f" ({_PAIR_NAMES[joint.kind]})" if letters else _PAIR_NAMES[joint.kind]
        size = SMALL_TEXT if len(text) > 5 else TEXT - 0.2
        mesh = pair(scene.places[joint.name]) if joint.kind == "gear" else None  # the teeth leave no room
        canvas.place(text, _joint_spots(joint, scene), size=size, leader=mesh)


def _ways_taken(joint: Joint, scene: Scene) -> Iterator[float]:
    at = scene.places[joint.name]
    for piece in scene.pieces:
        if piece.link not in joint.links:
            continue
        if piece.kind.endswith("pivot") and piece.points[0] == at:
            yield from (piece.angle - 40, piece.angle + 40)
        elif piece.kind == "wall" and abs(middle(piece.points) - at) < 3:
            yield from (piece.angle - 60, piece.angle, piece.angle + 60)
        elif piece.kind in ROUND:
            if abs(abs(piece.points[-1] - at) - piece.sizes[-1]) < 1:
                yield from (bearing(piece.points[-1] - at) + off for off in (-50, 0, 50))
        elif len(piece.points) > 1 and any(distance_to(at, *side) < 3 for side in edges(piece.points)):
            yield from (bearing(other - at) for other in piece.points if abs(other - at) > 3)


def _joint_spots(joint: Joint, scene: Scene) -> Iterator[Spot]:
    at = scene.places[joint.name]

    if joint.kind == "prismatic":
        # The block's pin has the place beside the block, so the sliding pair is named on its guide.
        walls = [p for p in scene.pieces if p.kind == "wall" and abs(middle(p.points) - at) < 3]
        for wall in walls:
            yield Spot(pair(middle(wall.points)), wall.angle, 2.7)
        for wall in walls:
            for tip in wall.points:
                yield Spot(pair(tip), wall.angle, 2.7)
                yield Spot(pair(tip + step(1, wall.angle)), bearing(tip - middle(wall.points)), 1.2)
        for end in (1, -1):
            for side in (90, -90):
                yield Spot(pair(at + step(7.5 * end, joint.angle or 0)), (joint.angle or 0) + side, 1.4)
    for piece in scene.pieces:
        if piece.kind == "block" and piece.points[0] == at:
            yield from _block_spots(at, piece.angle)
        elif piece.kind in ROUND and joint.kind == "revolute" and abs(piece.points[0] - at) < 1:
            for direction in (90, 180, 0, 150, 30, 210, 330, 270):
                yield Spot(pair(at + step(3.4 if piece.sizes[0] < 8 else 4.9, direction)))
        elif piece.kind == "gear" and joint.kind == "gear" and piece.link in joint.links:
            tangent = bearing(at - piece.points[0]) % 180 + 90
            for gap in (4.5, 6, 7.5, 9, 11, 13, 16):
                yield from (Spot(pair(at), tangent + side, gap) for side in (0, 180))
    way = widest_gap(_ways_taken(joint, scene))
    gap = 3.4 if joint.kind in ("pin-slot", "cam") else 2.7 if scene.frame in joint.links else 2.1
    outside = around(pair(at), way, gap)
    yield from islice(outside, 24)
    yield from (Spot(pair(at + step(far, way + off))) for far in (4.5, 8) for off in range(0, 360, 45))
    yield from outside
    yield from around(pair(at), way, 8)


def _block_spots(at: complex, angle: float) -> Iterator[Spot]:
    """Round a block: first those well away from other labels, such as its sliding pair's letter."""
    ahead = step(1, angle)
    beside = [
        Spot(pair(at + sign * offset * ahead), angle + out + (0 if sign > 0 else 180), 1.1)
        for sign in (1, -1)
        for offset, out in _BESIDE_BLOCK
    ]
    for spot in chain(beside, islice(around(pair(at), angle + 90, 3.6), 36)):
        yield spot._replace(apart=_LETTERS_APART)
    yield from beside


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
    radius, first, last = _round_rim(scene, at) or _across_link(scene, own, at)
    kit.rotation_arrow(canvas, pair(at), radius, first, last)
    return _arc(at, radius, first, last)


def _round_rim(scene: Scene, at: complex) -> tuple[float, float, float] | None:
    """The radius and end directions of an arc in the clear just outside a driving wheel, if there is one."""
    wheels = [
        p for p in scene.pieces if p.link == scene.mechanism.driver and p.kind in ROUND and p.points == (at,)
    ]
    if not wheels:
        return None
    radius = max(wheel.sizes[0] for wheel in wheels) + 3
    half = degrees(0.7 * _ARROW / radius)
    taken = [stroke for piece in scene.pieces if piece not in wheels for stroke in piece.strokes()]
    for way in (150, 30, 180, 0, 120, 60, 90, 210, 330, 270):
        if not any(comes_within(a, b, 2, taken) for a, b, _ in _arc(at, radius, way - half, way + half)):
            return radius, way - half, way + half
    return None


def _across_link(scene: Scene, own: list[Joint], at: complex) -> tuple[float, float, float]:
    others = [scene.places[j.name] for j in own if abs(scene.places[j.name] - at) > 1] or [at + 15j]
    way = bearing(middle(others) - at)
    spread = max(abs(turn(way, bearing(other - at))) for other in others)
    radius = min(7.5, max(4.5, min(abs(other - at) for other in others) / 2))
    spread = max(spread, (degrees(_ARROW / radius) - 58) / 2)
    return radius, way - spread - 22, way + spread + 36


def _arc(at: complex, radius: float, first: float, last: float) -> list[Stroke]:
    points = [at + step(radius, first + (last - first) * n / 4) for n in range(5)]
    return [(start, end, 0.5) for start, end in pairwise(points)]


def shade_groups(canvas: Canvas, scene: Scene, groups: Sequence[Sequence[int]]) -> None:
    for index, group in enumerate(groups):
        for piece in scene.pieces:
            if piece.link in group and piece.kind not in _UNSHADED:
                radius = max(radius for *_, radius in piece.strokes()) + HALO
                kit.shade(canvas, [pair(at) for at in piece.points], index, radius, Layer.BACK - 2)


def add_key(canvas: Canvas, groups: Sequence[Sequence[int]], drawn: Sequence[int]) -> None:
    """Under the drawing, a sample of each group's shade with its links, even one that replaces a pair."""
    left, bottom, right, _ = canvas.bounds()
    x, y = left + 2, bottom - 8
    for index, group in enumerate(groups):
        text = ", ".join(map(str, group))
        if unseen := [link for link in group if link not in drawn]:
            text += f" ({listed(unseen)} not drawn)"
        if x > left + 2 and x + 7 + 1.3 * len(text) > max(right, left + 70):
            x, y = left + 2, y - 5.5
        kit.shade(canvas, [(x, y), (x + 3, y)], index, 1.6)
        canvas.place(text, [Spot((x + 4.6, y), 0, 1.2)], size=SMALL_TEXT)
        x += 13 + 1.3 * len(text)
