"""Counts, mobility and figure rules worked out from the mechanism file's form alone, by other methods."""

import math
from itertools import combinations

import networkx
import numpy as np


def links_of(data):
    return sorted({link for joint in data["joints"] for link in joint["links"]})


def formula(data, among=None):
    """Kutzbach's count, for the whole or for the sub-chain of some links."""
    among = set(among or links_of(data))
    taken = {"revolute": 2, "prismatic": 2, "rolling": 2}
    pairs = ((j["kind"], len(among.intersection(j["links"])) - 1) for j in data["joints"])
    return 3 * (len(among) - 1) - sum(taken.get(kind, 1) * max(count, 0) for kind, count in pairs)


def rigid_parts(data):
    links = links_of(data)
    parts = (part for size in range(2, len(links)) for part in combinations(links, size))
    return [part for part in parts if formula(data, part) < 1]


def mobility_by_loops(data):
    """The joints' own freedoms are the unknowns, and their twists add to zero round every loop."""
    graph, twists = networkx.MultiGraph(), []
    for joint in data["joints"]:
        x, y = joint["at"]
        way = math.radians(joint["angle"] if "angle" in joint else joint.get("normal", 0) + 90)
        spin, slide = (1, y, -x), (0, math.cos(way), math.sin(way))
        own = {"revolute": [spin], "rolling": [spin], "prismatic": [slide]}.get(joint["kind"], [spin, slide])
        for other in joint["links"][1:]:
            graph.add_edge(joint["links"][0], other, tail=joint["links"][0], first=len(twists), own=own)
            twists += own
    motion, rows = {data["frame"]: np.zeros((3, len(twists)))}, []
    for start, end, key in networkx.edge_bfs(graph, data["frame"]):
        edge, reached = graph.edges[start, end, key], motion[start].copy()
        for place, twist in enumerate(edge["own"], edge["first"]):
            reached[:, place] += np.array(twist) * (1 if edge["tail"] == start else -1)
        if end in motion:
            rows += list(reached - motion[end])
        else:
            motion[end] = reached
    return len(twists) - np.linalg.matrix_rank(np.array(rows), 1e-3)


def graph_of(data):
    graph = networkx.Graph()
    for link in links_of(data):
        graph.add_node(link, kind="frame" if link == data["frame"] else "link")
    for joint in data["joints"]:
        graph.add_node(joint["name"], kind=joint["kind"])
        graph.add_edges_from((joint["name"], link) for link in joint["links"])
    return graph


def _left(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _distance(p, a, b):
    along = ((p[0] - a[0]) * (b[0] - a[0]) + (p[1] - a[1]) * (b[1] - a[1])) / math.dist(a, b) ** 2
    along = min(1, max(0, along))
    return math.dist(p, (a[0] + along * (b[0] - a[0]), a[1] + along * (b[1] - a[1])))


def sides_of(points):
    """The pairs of points that have all the others on one side."""
    return [
        (a, b)
        for a, b in combinations(points, 2)
        if len({_left(a, b, c) > 0 for c in points if c not in (a, b)}) < 2
    ]


def crossings(sides):
    return [
        (a, b, c, d)
        for (a, b), (c, d) in combinations(sides, 2)
        if _left(a, b, c) * _left(a, b, d) < -1e-9 and _left(c, d, a) * _left(c, d, b) < -1e-9
    ]


def breaches(data):
    """Every joint is held to the rules for pins, contacts included."""
    joints = data["joints"]
    bodies = [
        {tuple(j["at"]) for j in joints if link in j["links"]}
        for link in links_of(data)
        if link != data["frame"]
    ]
    pins = {tuple(joint["at"]) for joint in joints if joint["kind"] != "prismatic"}
    for body in bodies:  # a straight rod from pin to pin may pass through a sleeve
        if len(body) == 3 and len(body & pins) == 2 and _distance(*body - pins, *body & pins) < 1e-6:
            body &= pins
    places = {place for body in bodies for place in body}
    size = max(max(axis) - min(axis) for axis in zip(*places, strict=True))
    sides = [side for body in bodies for side in sides_of(body)]
    found = ["crossing"] * len(crossings(sides))
    found += ["spacing" for a, b in combinations(places, 2) if math.dist(a, b) < 0.08 * size]
    found += ["dent" for body in bodies if len(body) > 2 and len(sides_of(body)) != len(body)]
    for place in places:
        foreign = (side for body in bodies if place not in body for side in sides_of(body))
        found += ["clearance" for side in foreign if _distance(place, *side) < 0.04 * size]
        ends = [end for side in sides if place in side for end in side if end != place]
        for a, b in combinations(ends, 2):
            p, q, r = math.dist(place, a), math.dist(place, b), math.dist(a, b)
            angle = math.degrees(math.acos(max(-1, min(1, (p * p + q * q - r * r) / (2 * p * q)))))
            found += ["angle"] * (angle < 20 or (len(ends) == 2 and angle > 160))
    return found
