"""The pieces at a cam, gear or rolling contact."""

from grader.figures.linkage.pieces import Piece
from grader.figures.linkage.plane import bearing, step
from grader.figures.linkage.scene import IN_LINE, Scene
from grader.mechanics.contacts import contact_axes
from grader.mechanics.model import Joint

_FLAT = 48  # millimetres; a surface of larger radius is drawn straight


def add_wheels(scene: Scene, joint: Joint) -> None:
    """Gears or rolling wheels; a rack or a track for a link that is straight."""
    at = scene.places[joint.name]
    axes = [None if axis is None else scene.at(axis) for axis in contact_axes(joint, scene.mechanism)]
    kinds = ("gear", "meshing gear") if joint.kind == "gear" else ("wheel", "wheel")
    for link, axis, other, kind in zip(joint.links, axes, axes[::-1], kinds, strict=True):
        if axis is None:
            kind = _flat(scene, joint, link, bearing(at - (other or 0)))
        else:
            scene.wheel(kind, link, axis, abs(at - axis), bearing(at - axis))
        scene.looks[joint.name, link] = kind


def add_cam(scene: Scene, joint: Joint) -> None:
    """With no centres given, a link pinned on the normal is a roller, and the nearer other is the cam."""
    at, normal = scene.places[joint.name], step(1, 90 if joint.normal is None else joint.normal)
    pins = {link: min(scene.pins[link], key=lambda pin: abs(pin - at), default=None) for link in joint.links}
    offsets = {n: (pin - at) / normal for n, pin in pins.items() if pin is not None and n != scene.frame}
    rollers = [n for n in offsets if abs(offsets[n].imag) < IN_LINE and len(scene.joints_of(n)) == 2]
    cam = min(offsets, key=lambda link: (link in rollers, abs(offsets[link])), default=None)
    centres = contact_axes(joint, scene.mechanism) if scene.travel else joint.centres
    for index, link in enumerate(joint.links):
        offset = offsets.get(link)
        if centres:
            centre = scene.at(centres[index] or joint.at)
        elif link in rollers:
            centre = at + normal * offsets[link].real
        else:
            centre = at + normal * offsets[link].real * 0.55 if link == cam else at
        if abs(centre - at) > _FLAT:
            look = _flat(scene, joint, link, bearing(centre - at))
        elif abs(centre - at) > IN_LINE:
            look = _lobe(scene, link, centre, abs(centre - at), pins[link])
        elif link == scene.frame or (offset is not None and abs(offset.real) < IN_LINE):
            look = _flat(
                scene, joint, link, bearing(-normal * offsets[cam].real if cam is not None else -normal)
            )
        else:
            look = "tip"
            scene.corners[link].append(at)
        scene.looks[joint.name, link] = look


def _flat(scene: Scene, joint: Joint, link: int, side: float) -> str:
    """A straight face, with its link in the direction `side`."""
    kind = "rack" if joint.kind == "gear" else "rod"
    if link != scene.frame:
        scene.add(kind, link, *scene.rail(joint, link, side + 90, 10 if kind == "rack" else 7), angle=side)
        return kind
    start, end = scene.span(joint, link, side + 90, 9)
    if kind == "rack":
        scene.add(kind, link, start, end, angle=side)
        start, end = start + step(2.5, side), end + step(2.5, side)
    scene.wall(start, end, side)
    return "wall"


def _lobe(scene: Scene, link: int, centre: complex, radius: float, pin: complex | None) -> str:
    is_round = pin is None or link == scene.frame or not 0.7 * radius < abs(pin - centre) < 3 * radius
    if pin is None or is_round or scene.travel:
        scene.wheel("wheel", link, centre, radius)
        return "roller" if pin is not None and abs(pin - centre) < IN_LINE else "cam"
    scene.pieces.append(Piece("cam", link, (pin, centre), (min(1.35 * radius, max(8, radius)), radius)))
    scene.wheels[link].append(scene.pieces[-1])
    return "cam"
