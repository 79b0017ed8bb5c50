"""Ways to solve the bank's problems by measuring and searching. None of them uses the engine."""

from itertools import combinations, permutations

import numpy as np

import grader

TURN = np.radians(np.arange(0, 360, 0.01))
HIGHER = ("cam", "gear", "pin-slot")


def draws(template, count=25, **settings):
    for seed in range(count):
        solved = grader.solve(template, seed=str(seed), **settings).as_json()
        yield solved["given"], {name: part["answer"] for name, part in solved["parts"].items()}, solved


def measure(ram):
    """Return angle, time ratio and stroke, from the ram's place at each step of the crank."""
    one_way = (ram.argmax() - ram.argmin()) % len(ram) / len(ram) * 360
    quick = min(one_way, 360 - one_way)
    return [quick, (360 - quick) / quick, np.ptp(ram)]


def lever_end(centres, crank, lever):
    x, y = crank * np.cos(TURN), centres + crank * np.sin(TURN)
    return lever * x / np.hypot(x, y)


def whitworth_ram(centres, crank, arm):
    lever = np.arctan2(crank * np.sin(TURN) - centres, crank * np.cos(TURN))
    return arm * np.cos(lever) + np.sqrt((3 * arm) ** 2 - (arm * np.sin(lever)) ** 2)


def turns(link, base, near, far):
    """Whether a link goes right round its pivot on `base`, while the other two links close the loop."""
    reach = np.hypot(base - link * np.cos(TURN[::50]), link * np.sin(TURN[::50]))
    return bool(np.all((abs(near - far) - 1e-9 <= reach) & (reach <= near + far + 1e-9)))


def kind_by_turning(frame, crank, coupler, rocker):
    if any(2 * (frame + other) == frame + crank + coupler + rocker for other in (crank, coupler, rocker)):
        return "change-point"
    return {
        (True, True): "double-crank",
        (True, False): "crank-rocker",
        (False, True): "rocker-crank",
        (False, False): "double-rocker" if turns(coupler, frame, crank, rocker) else "triple-rocker",
    }[turns(crank, frame, coupler, rocker), turns(rocker, frame, coupler, crank)]


def links_of(joints):
    return {link for joint in joints for link in joint["links"]}


def counts(joints):
    """Links, lower pairs and higher pairs."""
    higher = sum(joint["kind"] in HIGHER for joint in joints)
    return len(links_of(joints)), sum(len(joint["links"]) - 1 for joint in joints) - higher, higher


def formula(links, lower, higher=0):
    return 3 * (links - 1) - 2 * lower - higher


def nullity(matrix):
    return matrix.shape[1] - np.linalg.matrix_rank(matrix, tol=1e-6)


def planar_freedoms(mechanism):
    """All freedoms, and those in which one link moves alone, from the velocities that the joints allow."""
    moving = sorted(links_of(mechanism["joints"]) - {mechanism["frame"]})
    rows = []
    for joint in mechanism["joints"]:
        x, y = joint["at"]
        held = {"revolute": [0, 90], "rolling": [0, 90]}.get(joint["kind"])
        held = held or [joint["normal"] if joint["kind"] in ("cam", "gear") else joint["angle"] + 90]
        forces = [(np.cos(a), np.sin(a), x * np.sin(a) - y * np.cos(a)) for a in np.radians(held)]
        forces += [(0, 0, 1)] * (joint["kind"] == "prismatic")
        first, *others = joint["links"]
        rows += [
            np.outer([(link == first) - (link == other) for link in moving], force).ravel()
            for other in others
            for force in forces
        ]
    matrix = np.array(rows)
    return nullity(matrix), sum(nullity(matrix[:, 3 * n : 3 * n + 3]) for n in range(len(moving)))


def twists(letter, rng):
    """The motions that a spatial pair allows, at a random place and with random axes."""
    at, axes, still = rng.normal(size=3), rng.normal(size=(3, 3)), np.zeros(3)
    turn = [np.r_[axis, np.cross(at, axis)] for axis in axes]
    slide = np.r_[still, axes[0]]
    return {
        "R": turn[:1],
        "U": turn[:2],
        "S": turn,
        "P": [slide],
        "C": [turn[0], slide],
        "H": [turn[0] + slide],
    }[letter]


def attachment_orders(joints, placed):
    """Every order of attaching Assur groups, by trying all sets of links for the least with no mobility."""
    waiting = sorted(links_of(joints) - placed)
    if not waiting:
        return [[]]
    groups = []
    for size in range(2, len(waiting) + 1, 2):
        for links in map(set, combinations(waiting, size)):
            if 3 * size == 2 * sum(pairs_of(joints, links, placed)) and not any(g < links for g in groups):
                groups.append(links)
    return [[sorted(group), *rest] for group in groups for rest in attachment_orders(joints, placed | group)]


def pairs_of(joints, links, placed):
    """A group's inner and outer pairs."""
    met = [(len(links & set(j["links"])), bool(placed & set(j["links"]))) for j in joints]
    return sum(max(n - 1, 0) for n, held in met if not held), sum(n for n, held in met if held)


def alike_links(pairs):
    """The sets of a chain's links that some renumbering of it exchanges."""
    joined = {frozenset(pair) for pair in pairs}
    links = sorted({link for pair in pairs for link in pair})
    images = {link: set() for link in links}
    for order in permutations(links):
        if all(frozenset((order[a - 1], order[b - 1])) in joined for a, b in pairs):
            for link, image in zip(links, order, strict=True):
                images[link].add(image)
    return {tuple(sorted(found)) for found in images.values()}
