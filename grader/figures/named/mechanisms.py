"""Named mechanisms for templates: each is a `Mechanism` with coordinates, and has a figure of its own."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.kit.geometry import between, heading
from grader.figures.named import exceptions, worked_mechanisms
from grader.figures.named.scene import Scene
from grader.mechanics.equivalents import equivalent_linkage
from grader.mechanics.model import Mechanism, renumbered
from grader.mechanics.values import count, one_of


class _Case(NamedTuple):
    build: Callable[[Scene], None]
    description: str  # with no count and no verdict
    reason: str = ""  # why the formula misleads
    driver: int = 2


_CRANKS = (
    "Equal, parallel cranks {} stand on fixed pivots in one line, and are pinned at their tops to one "
    "straight bar."
)
_SKEW = (
    "Equal, parallel cranks {}, and a crank {} that is not parallel to them, stand on fixed pivots in one "
    "line, and are pinned at their tops to one straight bar."
)
_TRAMMEL = (
    "A bar is pinned at C to a block on a level guide, and at D to a block on an upright guide. The "
    "guides' lines cross at the fixed pivot A of a crank, which is pinned to the bar {}."
)
_IDLE_SLIDING = "One freedom is the rod's idle sliding, which moves neither block."
_DISCS = "Discs on fixed pivots at {}, rolling without slip."
_ROLLER = "A disc cam turns on an off-centre fixed pivot A. At B it touches a roller, pinned at C to {}."
_NOSE = "A disc turns on an off-centre fixed pivot A. At B its edge slides against the round nose of {}."
_SAME_PATH = "Every crank after the second is redundant: its pin would move on that circle anyway."
_IN_CONTACT = "The fixed centres already keep the discs in contact, so that constraint is counted twice."
_IDLE_SPIN = "One freedom is the roller's idle spin, which does not move the follower."

_CASES = {
    "parallel-cranks": _Case(
        exceptions.parallel_cranks,
        _CRANKS.format("AB, CD and EG"),
        "The third crank is redundant: its pin would move on that circle anyway.",
    ),
    "four-parallel-cranks": _Case(
        partial(exceptions.parallel_cranks, cranks=4), _CRANKS.format("AB, CD, EG and HJ"), _SAME_PATH
    ),
    "skew-crank": _Case(partial(exceptions.parallel_cranks, skew=True), _SKEW.format("AB and CD", "EG")),
    "four-cranks-one-skew": _Case(
        partial(exceptions.parallel_cranks, cranks=4, skew=True),
        _SKEW.format("AB, CD and EG", "HJ"),
        "The third parallel crank is redundant, and the crank that is not parallel locks the rest.",
    ),
    "wedges": _Case(
        exceptions.wedges,
        "A wedge slides on level ground. Its sloping face slides under a block, which slides "
        "between fixed upright guides.",
        "Nothing can turn, so the constraints on turning are counted once too often.",
    ),
    "trammel-with-crank": _Case(
        exceptions.trammel_with_crank,
        _TRAMMEL.format("at its midpoint B"),
        "The bar's midpoint moves on the crank's circle anyway, so the crank is redundant.",
    ),
    "trammel-off-centre": _Case(
        partial(exceptions.trammel_with_crank, centred=False), _TRAMMEL.format("at B, nearer C than D")
    ),
    "rolling-discs": _Case(exceptions.rolling_discs, _DISCS.format("A and B touch at C"), _IN_CONTACT),
    "three-rolling-discs": _Case(
        partial(exceptions.rolling_discs, discs=3),
        _DISCS.format("A, B and C touch in a row at D and E"),
        "The fixed centres already keep the discs in contact, so each contact has one constraint too many.",
    ),
    "roller-follower": _Case(
        exceptions.roller_follower, _ROLLER.format("a rod that slides in a fixed guide"), _IDLE_SPIN
    ),
    "roller-rocker": _Case(
        partial(exceptions.roller_follower, rocking=True),
        _ROLLER.format("a lever on the fixed pivot D"),
        _IDLE_SPIN,
    ),
    "rod-in-blocks": _Case(
        exceptions.rod_in_blocks,
        "Blocks swivel on fixed pivots at A and B. One straight rod slides through them.",
        "The only freedom is the rod's idle sliding, which moves neither block.",
        driver=4,
    ),
    "rod-on-crank": _Case(
        partial(exceptions.rod_in_blocks, cranks=1),
        "One block swivels on the pin B of a crank AB, and another on the fixed pivot C. One straight rod "
        "slides through both.",
        _IDLE_SLIDING,
        driver=5,
    ),
    "rod-on-two-cranks": _Case(
        partial(exceptions.rod_in_blocks, cranks=2),
        "Blocks swivel on the pins B and D of the cranks AB and CD. One straight rod slides through both.",
        _IDLE_SLIDING,
        driver=5,
    ),
    "window-lifter": _Case(
        worked_mechanisms.window_lifter,
        "A pinion on the fixed pivot H meshes at J with a toothed sector, part of an arm on the fixed "
        "pivot G. That arm is pinned at E to a block, which slides along the window's rail. A second arm "
        "is pinned to the first at C, to the rail at D, and at B to a short link on the fixed pivot A.",
        driver=5,
    ),
    "swinging-conveyor": _Case(
        worked_mechanisms.swinging_conveyor,
        "A link on the fixed pivot A is pinned at B to a rod, which is pinned at C to the straight link DCE "
        "on the fixed pivot D. Another rod runs from E to G on a block, which slides on a level guide.",
    ),
    "belt-drive": _Case(
        worked_mechanisms.belt_drive,
        "A taut open belt runs without slip round pulleys on fixed pivots A and B.",
    ),
    "cam-and-rod": _Case(worked_mechanisms.cam_contact, _NOSE.format("a rod in a fixed guide")),
    "cam-and-lever": _Case(
        partial(worked_mechanisms.cam_contact, rocking=True), _NOSE.format("a lever on the fixed pivot C")
    ),
}
MECHANISMS = tuple(_CASES)
_WITH_EQUIVALENT = ("cam-and-rod", "cam-and-lever")


@dataclass(frozen=True)
class NamedMechanism(Mechanism):
    name: str = ""
    variant: int = 0
    numbers: bool = False
    reason: str = ""  # why the formula misleads, if it does

    def is_as_built(self) -> bool:
        """False for a copy with other joints or another frame, which its own figure would not show."""
        built = named_mechanism(self.name, self.variant, frame=self.frame)
        return (self.joints, self.belts, self.springs) == (built.joints, built.belts, built.springs)


def _scene(name: str, variant: int) -> Scene:
    scene = Scene(variant)
    _CASES[name].build(scene)
    return scene


def named_mechanism(name: str, variant: int = 0, numbers: bool = False, frame: int = 1) -> NamedMechanism:
    """A mechanism with its figure: window-lifter, swinging-conveyor, belt-drive, cam-and-rod, cam-and-lever, skew-crank, trammel-off-centre; and, with `.reason` why the formula misleads, parallel-cranks, four-parallel-cranks, four-cranks-one-skew, wedges, trammel-with-crank, rolling-discs, three-rolling-discs, roller-follower, roller-rocker, rod-in-blocks, rod-on-crank, rod-on-two-cranks.

    `variant`, a whole number, changes its proportions but not its counts. `numbers` numbers the links in the
    question too, on from `frame`. The solution's figure of a cam-and-... shows its equivalent linkage.
    """  # noqa: E501
    name, variant = one_of("the mechanism", name, _CASES), count("the variant", variant)
    scene, case = _scene(name, variant), _CASES[name]
    plain = Mechanism(tuple(scene.joints), 1, case.driver, belts=tuple(scene.belts))
    plain = renumbered(plain, count("the frame's number", frame))
    return NamedMechanism(
        plain.joints, plain.frame, plain.driver, (), plain.belts, name, variant, bool(numbers), case.reason
    )


def _draw_equivalent(scene: Scene, mechanism: Mechanism) -> str:
    """The link that stands for the contact, between the two centres of curvature."""
    equivalent = equivalent_linkage(mechanism)
    (added,) = equivalent.added_links
    first, second = (joint for joint in equivalent.mechanism.joints if added in joint.links)
    pivot, held = (joint.at for joint in mechanism.joints if joint.is_lower)
    assert first.at and second.at and pivot and held
    canvas = scene.canvas
    kit.bar(canvas, pivot, first.at, second.at, held)
    kit.pin(canvas, first.at, second.at)
    way = heading(first.at, second.at)
    canvas.label(f"{first.name[0]}_1", first.at, way + 150)
    canvas.label(f"{first.name[0]}_2", second.at, way + 40, gap=1.6)
    scene.point_at(added - mechanism.frame + 1, between(first.at, second.at, 0.25), way + 90, 4)
    return f"Link {added}, pinned at the centres of curvature, stands for the contact {first.name[0]}"


def named_figure(mechanism: NamedMechanism, solution: bool = False) -> Figure:
    scene = _scene(mechanism.name, mechanism.variant)
    canvas, description = scene.canvas, _CASES[mechanism.name].description
    if solution and mechanism.name in _WITH_EQUIVALENT:
        caption = _draw_equivalent(scene, mechanism)
        canvas.note(caption)
        description += f" {caption}."
    if solution or mechanism.numbers:
        for link, (at, way, reach) in sorted(scene.pointers.items()):
            kit.callout(canvas, str(link - 1 + mechanism.frame), at, way, reach, circled=True)
        joined = (f"{joint.name} joins {joint.links[0]} and {joint.links[1]}" for joint in mechanism.joints)
        description += f" Link {mechanism.frame} is the frame; {', '.join(joined)}."
    for joint, at, way, gap in scene.letters:
        # Finding the sliding pairs is part of counting.
        if solution or mechanism.numbers or joint.kind != "prismatic":
            canvas.label(joint.name, at, way, gap=gap)
    return canvas.figure(description)
