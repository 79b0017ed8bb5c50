"""Putting a scene together: the joints' pieces, then each link's body, then what holds it to the frame."""

from statistics import median

from grader.figures.kit.symbols import PIVOT_HEIGHT
from grader.figures.linkage import contacts, guides
from grader.figures.linkage.pieces import ROUND, Piece
from grader.figures.linkage.plane import bearing, comes_within, edges, encloses, hull, middle, step, turn
from grader.figures.linkage.scene import IN_LINE, Scene, Travel
from grader.figures.linkage.sketch import HEIGHT, WIDTH
from grader.mechanics.contacts import contact_axes
from grader.mechanics.model import SLIDING_KINDS, Belt, Mechanism, Spring

_USUAL_LINK = 27  # millimetres
_HOLDS_BRACKET = 8.4  # a wheel of this radius has room for its ground symbol on its face
# Within a layer, later pieces hide earlier ones.
_ORDER = {"arm": 0, **dict.fromkeys(ROUND, 1), "seam": 2, "plate": 3, "beam": 4, "rod": 5}


def printed_scale(mechanism: Mechanism) -> float:
    """Millimetres on paper for each unit of the mechanism."""
    places = {joint: complex(*joint.at or ()) for joint in mechanism.joints}
    outlines = (hull(at for j, at in places.items() if link in j.links) for link in mechanism.moving_links)
    lengths = [abs(end - start) for outline in outlines for start, end in edges(outline)]
    points = [*places.values(), *(complex(*end) for spring in mechanism.springs for end in spring.at or ())]
    circles = [c for belt in mechanism.belts for c in zip(belt.centres or (), belt.radii or (), strict=True)]
    for joint, at in places.items():
        if joint.kind in ("gear", "rolling"):
            circles += [(axis, abs(complex(*axis) - at)) for axis in contact_axes(joint, mechanism) if axis]
        elif joint.kind == "cam":
            pins = [pin.at for pin in mechanism.pins if pin.at and set(pin.links) & set(joint.links)]
            nearest = min(pins, key=lambda pin: abs(complex(*pin) - at), default=None)
            circles += [(nearest, 0.6 * abs(complex(*nearest) - at))] if nearest else []
    rims = [complex(*centre) + radius * corner for centre, radius in circles for corner in (1 + 1j, -1 - 1j)]
    fit = min(_fit(points, WIDTH, HEIGHT), _fit(points + rims, WIDTH + 9, HEIGHT + 9))
    usual = median([*lengths, *(1.5 * radius for _, radius in circles)] or [0])
    return min(fit, _USUAL_LINK / usual) if usual else min(fit, 1e12)


def _fit(points: list[complex], width: float, height: float) -> float:
    xs, ys = [at.real for at in points], [at.imag for at in points]
    return 1 / max((max(xs) - min(xs)) / width, (max(ys) - min(ys)) / height, 1e-12)


def assembled(mechanism: Mechanism, scale: float, travel: Travel | None = None) -> Scene:
    scene = Scene(mechanism, scale, travel)
    fixed = [
        j for j in mechanism.joints if j.kind in SLIDING_KINDS and guides.has_fixed_guide(j, scene.frame)
    ]
    for joint in mechanism.joints:
        if joint.kind == "cam":
            contacts.add_cam(scene, joint)
        elif joint.kind in ("gear", "rolling"):
            contacts.add_wheels(scene, joint)
        elif joint.kind in SLIDING_KINDS and joint not in fixed:
            guides.add_moving_guide(scene, joint)
    for belt in mechanism.belts:
        _add_belt(scene, belt)
    for spring in mechanism.springs:
        _add_spring(scene, spring)
    for joint in fixed:
        guides.add_runner(scene, joint)
    for link in mechanism.moving_links:
        _add_body(scene, link)
    scene.pieces.sort(key=lambda piece: (_ORDER.get(piece.kind, 6), -max(piece.sizes, default=0)))
    for joint in fixed:
        guides.add_fixed_guide(scene, joint)
    for joint in mechanism.joints:
        if joint.kind in ("revolute", "pin-slot"):
            at, holders = (
                scene.places[joint.name],
                joint.links if joint.kind == "revolute" else joint.links[:1],
            )
            scene.pieces.append(
                _pivot(scene, at) if scene.frame in holders else Piece("pin", holders[0], (at,))
            )
    return scene


def _add_belt(scene: Scene, belt: Belt) -> None:
    centres, radii = (
        tuple(map(scene.at, belt.centres or ())),
        tuple(r * scene.scale for r in belt.radii or ()),
    )
    for link, centre, radius in zip(belt.links, centres, radii, strict=True):
        scene.wheel("wheel", link, centre, radius)
    scene.pieces.append(Piece("belt", belt.links[0], centres, radii, others=belt.links[1:]))


def _add_spring(scene: Scene, spring: Spring) -> None:
    if spring.at is None or spring.at[0] == spring.at[1]:
        return
    ends = tuple(map(scene.at, spring.at))
    scene.pieces.append(Piece("spring", spring.links[0], ends, others=spring.links[1:]))
    for link, end, other in zip(spring.links, ends, ends[::-1], strict=True):
        if scene.has_pin(link, end):
            continue
        if link == scene.frame:
            across = step(3.2, bearing(end - other) + 90)
            scene.wall(end - across, end + across, bearing(end - other))
            continue
        scene.add("dot", link, end)
        outline = hull(scene.places[joint.name] for joint in scene.joints_of(link))
        if not encloses(outline, end) and not comes_within(end, end, 2, [(*s, 0) for s in edges(outline)]):
            scene.corners[link].append(end)


def _add_body(scene: Scene, link: int) -> None:
    """The bar, plate or arm that joins a link's pins and other pieces into one."""
    corners: list[complex] = []
    for corner in scene.corners[link]:
        if all(abs(corner - other) > IN_LINE for other in corners):
            corners.append(corner)
    outline, wheels = hull(corners, flat=0.03), scene.wheels[link]
    if wheels:
        if any(all(abs(at - w.points[0]) > w.sizes[0] - 1.5 for w in wheels) for at in outline):
            scene.add("arm", link, *outline)
            scene.add("seam", link, *outline)
    elif len(outline) > 2:
        scene.add("back plate" if scene.has(link, "block", "yoke", "slot") else "plate", link, *outline)
    elif len(outline) == 2:
        _add_bar(scene, link, *outline)
    elif not any(piece.link == link for piece in scene.pieces):
        others = [at for at in scene.places.values() if at != corners[0]] or [corners[0] - 1 - 1j]
        scene.add("beam", link, corners[0], corners[0] + step(12, bearing(corners[0] - middle(others))))


def _add_bar(scene: Scene, link: int, start: complex, end: complex) -> None:
    if any(min(abs(pin - start), abs(pin - end)) > IN_LINE for pin in scene.pins[link]):
        scene.add("beam", link, start, end)  # a plain line through three pins would look like two links
        return
    ends = [start, end]
    tips = [scene.places[name] for (name, own), look in scene.looks.items() if own == link and look == "tip"]
    for index, (near, far) in enumerate(((start, end), (end, start))):
        if near in tips:
            scene.add("tip", link, near, angle=bearing(near - far))
            ends[index] = near + step(2.5, bearing(far - near))
        for first, last in scene.rails[link]:
            crosswise = abs(((far - near) / (last - first)).imag) * abs(last - first) > 2
            if crosswise and comes_within(first, last, IN_LINE, [(near, near, 0)]):
                scene.add("weld", link, near, far, first if abs(first - near) > abs(last - near) else last)
    scene.add("rod" if scene.rails[link] or scene.has(link, "yoke") else "bar", link, *ends)
    for block in [piece.points[0] for piece in scene.pieces if piece.link == link and piece.kind == "block"]:
        if not scene.has_pin(link, block):
            scene.add("rivet", link, block)


def _pivot(scene: Scene, at: complex) -> Piece:
    """Its symbol points down if it can, and otherwise as squarely as it can away from the links."""
    pivot = Piece("pivot", scene.frame, (at,), (PIVOT_HEIGHT,), 270)
    near, ways = [], []
    for piece in scene.pieces:
        if piece.kind in ROUND and abs(piece.points[0] - at) < piece.sizes[0]:
            rim = piece.sizes[0] + abs(piece.points[0] - at)
            if rim < _HOLDS_BRACKET or piece.kind == "cam":
                pivot = pivot._replace(kind="rear pivot", sizes=(rim + 2.4,))
            near += piece.strokes()[1:2]
            continue
        for start, end, radius in piece.strokes():
            if at not in (start, end):
                near.append((start, end, radius))
            elif start != end and piece.kind != "belt":
                ways.append(bearing(start + end - 2 * at))
    best = (-1000.0, pivot)
    for direction in (270, 90, 180, 0, 225, 315, 135, 45, *range(15, 360, 30)):
        turned = pivot._replace(angle=direction)
        room = min((abs(turn(direction, way)) for way in ways), default=180)
        start, end, radius = turned.strokes()[0]
        blocked = comes_within(start, end, radius + 0.3, near)
        if room >= 80 and not blocked:
            return turned
        best = max(best, (room - 60 * blocked, turned), key=lambda choice: choice[0])
    return best[1]
