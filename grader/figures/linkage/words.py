"""A mechanism's figure in words: for those who cannot see it, and for what a picture cannot say."""

from collections.abc import Sequence

from grader.figures.linkage.scene import Scene
from grader.mechanics.model import Joint
from grader.mechanics.values import listed

_NOUNS = {"meshing gear": "gear", "wheel": "roller", "slot": "slotted link", "yoke": "slotted yoke"}
_NAMING_LOOKS = ("gear", "meshing gear", "rack", "cam", "wheel", "roller", "yoke", "slot", "block")


def conventions_of(scene: Scene) -> str:
    mechanism, kinds = scene.mechanism, {piece.kind for piece in scene.pieces}
    sentences = []
    if kinds & {"plate", "back plate", "beam"}:
        sentences.append("Each shaded plate is one rigid link.")
    if mechanism.multiple_pins:
        sentences.append("A pin (open circle) joins all the links that meet at it.")
    sentences += _sliding(scene)
    for joint in mechanism.joints:
        if sentence := _convention(joint, scene):
            sentences.append(sentence)
    for link in dict.fromkeys(piece.link for piece in scene.pieces if piece.kind == "arm"):
        sentences.append(f"The {_noun(link, scene)} and its arm are one rigid piece.")
    if "weld" in kinds:
        sentences.append("Bars with a filled corner between them are one rigid link.")
    if any(scene.has(link, "plate", "back plate") and scene.has(link, "rod") for link in mechanism.links):
        sentences.append("A rod that runs on from a plate's edge is part of that plate.")
    if "rivet" in kinds:
        sentences.append("A black dot fixes a bar rigidly to its block.")
    if "yoke" in kinds:
        sentences.append("The slotted yoke and its rod are one rigid piece.")
    if any(scene.has(link, "slot") and scene.has(link, "rod") for link in mechanism.moving_links):
        sentences.append("A slot is one piece with the rod that carries it.")
    if mechanism.belts:
        sentences.append(f"{'The' if len(mechanism.belts) == 1 else 'Each'} belt is taut and does not slip.")
    return " ".join(dict.fromkeys(sentences))


def _sliding(scene: Scene) -> list[str]:
    pairs: dict[str, list[str]] = {}
    for joint in scene.mechanism.joints:
        if joint.kind == "prismatic":
            has_block = any(scene.looks.get((joint.name, link)) == "block" for link in joint.links)
            pairs.setdefault("block" if has_block else "rod", []).append(joint.name)
    return [
        f"At {listed(names)} {'each' if names[1:] else 'the'} {noun} slides along its guide and stays on it."
        for noun, names in pairs.items()
    ]


def _convention(joint: Joint, scene: Scene) -> str | None:
    if joint.kind == "rolling":
        return f"At {joint.name} there is rolling without slipping, which counts as a lower pair."
    if joint.kind == "cam" and any(scene.looks[joint.name, link] == "tip" for link in joint.links):
        return f"At {joint.name} the point of the follower stays in contact and can slip."
    if joint.kind == "cam":
        return f"At {joint.name} the surfaces stay in contact and can slip."
    if joint.kind == "pin-slot":
        return f"The pin at {joint.name} can both turn and slide in its slot."
    if joint.kind == "gear":
        return f"The teeth at {joint.name} stay in mesh."
    return None


def description_of(
    scene: Scene, numbers: bool = False, groups: Sequence[Sequence[int]] = (), driver: bool = False
) -> str:
    """Every part and every joint, as a sighted reader would find them, and no totals."""
    mechanism = scene.mechanism
    names = {link: _name(link, scene, numbers) for link in mechanism.moving_links}
    names[mechanism.frame] = f"the frame (link {mechanism.frame})" if numbers else "the frame"
    parts = listed(names[link].replace("the", "a", 1) for link in mechanism.moving_links)
    sentences = [f"A planar mechanism on a fixed frame, made of {parts}."]
    sentences += [_joint_sentence(joint, scene, names) for joint in mechanism.joints]
    sentences += [f"A spring joins {listed(names[n] for n in spring.links)}." for spring in mechanism.springs]
    sentences += [f"A belt runs round {listed(names[n] for n in belt.links)}." for belt in mechanism.belts]
    if driver and mechanism.driver is not None:
        sentences.append(f"An arrow marks {names[mechanism.driver]} as the driver.")
    sentences += [f"Links {listed(group)} are shaded as one group." for group in groups]
    sentences += [f"Link {n} is not drawn." for group in groups for n in group if n not in mechanism.links]
    return " ".join(sentences)


def _noun(link: int, scene: Scene) -> str:
    looks = {look for (_, own), look in scene.looks.items() if own == link}
    if any(link in belt.links for belt in scene.mechanism.belts):
        return "pulley"
    if look := next((look for look in _NAMING_LOOKS if look in looks), None):
        return _NOUNS.get(look, look)
    return "plate" if any(p.link == link and p.kind.endswith("plate") for p in scene.pieces) else "bar"


def _name(link: int, scene: Scene, numbers: bool) -> str:
    joints = "-".join(joint.name for joint in scene.mechanism.joints if link in joint.links)
    return f"the {_noun(link, scene)} {joints}" + (f" (link {link})" if numbers else "")


def _joint_sentence(joint: Joint, scene: Scene, names: dict[int, str]) -> str:
    frame = scene.mechanism.frame
    if joint.kind == "revolute":
        return f"Pin {joint.name} joins {listed(names[link] for link in joint.links)}."
    first, second = joint.links
    if joint.kind != "pin-slot" and (first == frame or scene.looks.get((joint.name, second)) == "block"):
        first, second = second, first
    action = {
        "prismatic": "{} slides along {}",
        "pin-slot": "a pin on {} runs in a slot in {}",
        "rolling": "{} rolls without slipping on {}",
        "cam": "{} touches {}",
        "gear": "{} meshes with {}",
    }[joint.kind]
    return f"At {joint.name}, {action.format(names[first], names[second])}."
