"""The pieces at a sliding pair or a pin in a slot."""

from math import copysign

from grader.figures.kit.styles import BLOCK_WIDTH
from grader.figures.linkage.pieces import SLOT_WIDTH
from grader.figures.linkage.plane import comes_within, step, turn
from grader.figures.linkage.scene import IN_LINE, Scene
from grader.mechanics.model import Joint

_YOKE_SIDE = BLOCK_WIDTH / 2 + 1.2


def has_fixed_guide(joint: Joint, frame: int) -> bool:
    return frame in joint.links if joint.kind == "prismatic" else joint.links[1] == frame


def add_moving_guide(scene: Scene, joint: Joint) -> None:
    (runner, guide), at, angle = joint.links, scene.places[joint.name], joint.angle or 0
    along = step(1, angle)
    if joint.kind == "prismatic" and scene.has_pin(guide, at) and not scene.has_pin(runner, at):
        runner, guide = guide, runner
    scene.corners[runner].append(at)
    if joint.kind == "pin-slot":
        start, end = scene.rail(joint, guide, angle, 5)
        low, high = scene.span(joint, guide, angle, 5.5)
        # A slot reaches further towards its lever's pivot, as far as it leaves a neck.
        low -= along * min(4, max(0, abs(low - start) - 10))
        high += along * min(4, max(0, abs(high - end) - 10))
        scene.add("rod", guide, start, end)
        scene.add("slot", guide, low, high)
        scene.looks[joint.name, runner], scene.looks[joint.name, guide] = "pin", "slot"
        return
    scene.add("block", runner, at, angle=angle)
    others = [(scene.places[j.name] - at) / along for j in scene.joints_of(guide) if j is not joint]
    offsets = [other.imag for other in others]
    if offsets and (min(offsets) > BLOCK_WIDTH or max(offsets) < -BLOCK_WIDTH):
        stem = complex(others[0].real if abs(others[0].real) < 16 else 0, copysign(_YOKE_SIDE, offsets[0]))
        scene.add("yoke", guide, *scene.span(joint, guide, angle, max(7.5, abs(stem.real) + 2)))
        scene.corners[guide].append(at + along * stem)
        look = "yoke"
    else:
        scene.add("rod", guide, *scene.rail(joint, guide, angle, 8))
        look = "rod"
    scene.looks[joint.name, runner], scene.looks[joint.name, guide] = "block", look


def add_runner(scene: Scene, joint: Joint) -> None:
    """The block, rod or pin that runs in a fixed guide."""
    link = next(link for link in joint.links if link != scene.frame)
    at, angle = scene.places[joint.name], joint.angle or 0
    offsets = [(corner - at) / step(1, angle) for corner in scene.corners[link]]
    if joint.kind == "pin-slot":
        look, corners = "pin", [at]
    elif offsets and all(abs(offset.imag) < IN_LINE and abs(offset) > 8 for offset in offsets):
        start, end = scene.span(joint, scene.frame, angle, 7.5)
        far = 2 * at - (start if offsets[0].real < 0 else end)
        look, corners = "rod", [far, at]
    else:
        look, corners = "block", [at]
        scene.add("block", link, at, angle=angle)
    scene.corners[link] += corners
    scene.looks[joint.name, link] = look


def add_fixed_guide(scene: Scene, joint: Joint) -> None:
    """Walls on both sides, except that a block has none where a link would cross it."""
    look = next(scene.looks[joint.name, link] for link in joint.links if link != scene.frame)
    at, angle = scene.places[joint.name], joint.angle or 0
    start, end = scene.span(joint, scene.frame, angle, 7.5 if look == "block" else 6.5)
    sides = sorted((angle + 90, angle - 90), key=lambda side: abs(turn(side, 269)))
    if look == "rod":
        start, end, half_width = at - step(3.5, angle), at + step(3.5, angle), 0.9
    elif look == "pin":
        half_width = SLOT_WIDTH / 2
        scene.add("fixed slot", scene.frame, start, end)
    else:
        half_width = BLOCK_WIDTH / 2
        lines = [line for piece in scene.pieces if piece.kind in ("bar", "plate") for line in piece.strokes()]
        bands = {side: step(half_width + 0.9, side) for side in sides}
        clear = [
            side for side in sides if not comes_within(start + bands[side], end + bands[side], 1.1, lines)
        ]
        sides = clear or sides[:1]
    for side in sides:
        scene.wall(start + step(half_width, side), end + step(half_width, side), side)
