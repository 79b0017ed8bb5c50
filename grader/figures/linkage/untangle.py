"""Laying out points that rigid bodies join, without crossings where that is possible.

Each choice of outer face gives a crossing-free start (Tutte's barycentres). All the starts are then evened
out together by springs, in steps too short for a point to pass through a line, and the tidiest is kept.
"""

from collections.abc import Sequence
from itertools import combinations
from typing import TYPE_CHECKING

import numpy as np

from grader.figures.linkage.bends import bent
from grader.figures.linkage.plane import cross, distance_to, edges, hull

if TYPE_CHECKING:
    import networkx

_STARTS, _ROUNDS = 6, 140
_CLEAR, _CRAMPED = 0.75, 0.55  # sought between a point and a line, where a usual line is 1 long


def untangled(bodies: Sequence[Sequence[int]], ground: Sequence[int] = ()) -> dict[int, complex]:
    """A place for each point that the bodies name. The `ground` points go to the bottom."""
    names = sorted({point for body in (*bodies, ground) for point in body})
    index = {name: number for number, name in enumerate(names)}
    shapes = [list(dict.fromkeys(index[point] for point in body)) for body in bodies]
    fixed = list(dict.fromkeys(index[point] for point in ground))
    shapes = [shape for shape in shapes if len(shape) > 1]
    if not shapes:
        return {name: complex(number) for name, number in index.items()}
    starts, shapes = _starts(len(names), shapes, fixed)
    places = _relaxed(starts, shapes, fixed)
    best = bent(min(places, key=lambda points: _untidiness(points, shapes, fixed)), shapes, fixed)
    return dict(zip(names, map(complex, best if fixed else _levelled(best)), strict=True))


def _starts(count: int, shapes: list[list[int]], fixed: list[int]) -> tuple[np.ndarray, list[list[int]]]:
    """Starting places, and the shapes with their corners in order."""
    import networkx

    graph = networkx.Graph((count + n, point) for n, shape in enumerate((*shapes, fixed)) for point in shape)
    frame = count + len(shapes)
    planar, embedding = networkx.check_planarity(graph)
    noise = np.random.RandomState(1).uniform(-1, 1, (2, 3 * _STARTS, count))
    scatter = (noise[0] + 1j * noise[1]) * count**0.5 / 2
    if not planar or not networkx.is_connected(graph):
        return _spread(scatter, shapes, fixed), shapes
    seen: set[tuple[int, int]] = set()
    faces = [embedding.traverse_face(*edge, seen) for edge in embedding.edges if edge not in seen]
    outer = sorted((face for face in faces if not fixed or frame in face), key=len, reverse=True)[:_STARTS]
    starts = np.array([_barycentres(count, graph, faces, face, frame) for face in outer])
    ordered = [list(embedding.neighbors_cw_order(count + n)) for n in range(len(shapes))]
    return starts * count**0.5 / 1.6 + 0.002 * scatter[: len(starts)], ordered


def _barycentres(
    count: int, graph: "networkx.Graph", faces: list[list[int]], outer: list[int], frame: int
) -> np.ndarray:
    ties = list(graph.edges)
    ties += [(frame + 1 + n, node) for n, face in enumerate(faces) if face is not outer for node in face]
    size = frame + 1 + len(faces)
    system, known = np.eye(size) * 1e-9, np.zeros(size, complex)
    ends = np.array(ties).T
    np.add.at(system, (ends, ends), 1)
    np.add.at(system, (ends, ends[::-1]), -1)
    first = outer.index(frame) if frame in outer else 0
    rim = list(dict.fromkeys(node for node in outer[first:] + outer[:first] if node < count))
    if frame in outer:
        turns = np.linspace(np.pi, 0, len(rim))
        held = [*zip(rim, 1.4 * np.exp(1j * turns), strict=True), (frame, -0.6j)]
    else:
        held = list(zip(rim, np.exp(2j * np.pi * np.arange(len(rim)) / len(rim)), strict=True))
    for node, place in held:
        system[node], system[node, node], known[node] = 0, 1, place
    return np.linalg.solve(system, known)[:count]


def _spread(places: np.ndarray, shapes: list[list[int]], fixed: list[int]) -> np.ndarray:
    """Starts for a chain that must have crossings: distances on the page follow those along the links."""
    count = places.shape[1]
    far = np.full((count, count), float(count))
    for shape, length in (*((shape, 1) for shape in shapes), (fixed, 2)):
        far[np.ix_(shape, shape)] = np.minimum(far[np.ix_(shape, shape)], length)
    for via in range(count):
        far = np.minimum(far, far[:, via, None] + far[via])
    weight = far**-2 * (1 - np.eye(count))
    for _ in range(40):
        apart = places[:, :, None] - places[:, None]
        places = (weight * (places[:, None] + far * apart / (abs(apart) + 1e-9))).sum(2) / weight.sum(1)
    return places


def _relaxed(places: np.ndarray, shapes: list[list[int]], fixed: list[int]) -> np.ndarray:
    count = places.shape[1]
    sides = [(shape[n], shape[n - 1]) for shape in shapes for n in range(len(shape) == 2, len(shape))]
    first, second = (np.eye(count)[list(ends)] for ends in zip(*sides, strict=True))
    rest, stiff = np.ones((count, count)), np.zeros((count, count))
    for shape in shapes:
        for (m, one), (n, other) in combinations(enumerate(shape), 2):
            chord = np.sin(np.pi * (n - m) / len(shape)) / np.sin(np.pi / len(shape))
            rest[one, other] = rest[other, one] = chord * (1.1 if len(shape) == 2 else 0.85)
            stiff[one, other] = stiff[other, one] = 0.35 if len(shape) == 2 else 1
    repulsion = 0.45 * ((stiff == 0) & ~np.eye(count, dtype=bool))
    own = 9 * (first + second).T + 1e-9  # puts a point out of reach of its own sides
    foreign = 9 * (first + second == 0)[:, None]
    lift = 0.02j * ~np.isin(np.arange(count), fixed)
    first, span = first.astype(complex), (second - first).astype(complex)
    rounds = _ROUNDS if fixed else _ROUNDS // 2  # with no ground to sink, it settles sooner
    for number in range(rounds):
        settling = number >= rounds * 0.8
        distance = abs(places[:, :, None] - places[:, None]) + 1e-9
        push = (stiff * (rest - distance) + repulsion * np.maximum(1.45 - distance, 0)) / distance
        force = places * push.sum(1) - (places[:, None] @ push)[:, 0]
        off, along = places[:, :, None] - (places @ first.T)[:, None], (places @ span.T)[:, None] + 1e-9
        share = np.minimum(np.maximum((off * (1 / along)).real, 0), 1)
        off -= share * along
        gap = abs(off) + own
        shove = (1.2 * np.maximum(_CLEAR - gap, 0) + 4 * np.maximum(_CRAMPED - gap, 0)) / gap * off
        force += np.einsum("nps->np", shove) - shove.sum(1) @ first - (shove * share).sum(1) @ span
        if fixed:
            force[:, fixed] -= 0.35j * (places[:, fixed].imag - places.imag.min(1, keepdims=True))
            force += 0 if settling else lift
        room = np.minimum(gap.transpose(2, 0, 1), gap.min(1).T[:, :, None] + foreign).min(0)
        move = (0.1 if settling else 0.3) * force
        places = places + move * np.minimum(1, 0.45 * room / (abs(move) + 1e-12))
    return places


def _untidiness(points: np.ndarray, shapes: list[list[int]], fixed: list[int]) -> float:
    outlines = [hull(complex(points[n]) for n in shape) for shape in shapes]
    sides = [side for outline in outlines for side in edges(outline)]
    lengths = [abs(end - start) for start, end in sides]
    crossings = sum(cross(*one, *other) for one, other in combinations(sides, 2))
    dents = sum(len(shape) - len(outline) for shape, outline in zip(shapes, outlines, strict=True))
    raised = sum(points[fixed].imag - points.imag.min())
    tightest = min(
        (distance_to(at, *side) for at in points.tolist() for side in sides if at not in side), default=1
    )
    return 10 * (crossings + dents) + (max(lengths) + 0.3 * raised) / min(tightest + 0.01, *lengths)


def _levelled(points: np.ndarray) -> np.ndarray:
    """Turned so that it rests on a side, as low and wide as it can be."""
    turned = [points / (end - start) * abs(end - start) for start, end in edges(hull(map(complex, points)))]
    return min(turned, key=lambda each: round(np.ptp(each.imag), 2))
