"""Random mechanisms, grown group by group so that both the counts and the layout are right."""

from dataclasses import replace
from random import Random

from grader.base.errors import GraderError
from grader.figures.linkage.anchors import Chooser
from grader.figures.linkage.plans import Outline, random_outline, random_steps
from grader.figures.linkage.recipe import Recipe
from grader.figures.linkage.rules import broken_rules, is_nearly_singular
from grader.figures.linkage.sketch import FRAME, Blocked, Sketch, xy
from grader.figures.linkage.steps import STEPS
from grader.mechanics.model import Joint, Mechanism

_OUTLINES, _STARTS, _MISSES, _SETBACKS, _TRIES = 120, 15, 4, 4, 14
_LETTERS = "ABCDEGHJKLNPQRSTUVXYZ"  # F, M and W stand for the mobility


def random_mechanism(rng: Random, recipe: Recipe | None = None) -> Mechanism:
    """A mechanism that meets the recipe and the figure rules, with positions in printed millimetres.

    >>> mechanism = random_mechanism(Random(1), Recipe(links=6, mobility=1))
    >>> mechanism.link_count, mechanism.kutzbach
    (6, 1)
    """
    recipe = recipe or Recipe()
    for _ in range(_OUTLINES):
        outline, misses = random_outline(rng, recipe), 0
        for _ in range(_STARTS):
            sketch = _grown(rng, outline, recipe)
            if sketch is None:
                continue
            mechanism = _finished(rng, sketch, driven=recipe.mode == "assur")
            if not _has_features(mechanism, outline, recipe):
                if (misses := misses + 1) == _MISSES:  # its steps seldom or never leave a place for them
                    break
            elif _is_sound(mechanism):
                return mechanism
    raise GraderError(
        "no mechanism with all the features of this recipe fits in a figure",
        "Allow plates and multiple pins, or ask for fewer links or features.",
    )


def _grown(rng: Random, outline: Outline, recipe: Recipe) -> Sketch | None:
    permitted = recipe.permitted
    choose = Chooser(
        rng,
        size=min(23, 28 - outline.links),
        multiple_pins="multiple-pin" in outline.features,
        most_corners=4 if "quaternary" in permitted else 3 if "ternary" in permitted else 2,
        wants_corners=4 if "quaternary" in recipe.require else 0,
    )
    names, sketches, setbacks = random_steps(rng, outline, recipe), [Sketch()], 0
    while len(sketches) <= len(names):
        if grown := _with_step(sketches[-1], names[len(sketches) - 1], choose):
            sketches.append(grown)
        elif (setbacks := setbacks + 1) > _SETBACKS:
            return None
        else:
            del sketches[max(1, len(sketches) - (setbacks + 1) // 2) :]
    return sketches[-1]


def _with_step(sketch: Sketch, name: str, choose: Chooser) -> Sketch | None:
    sketch.find_open_sides()
    # Links that end on the frame find room most easily, so the other kind is tried first.
    floating = _TRIES // 2 if len(sketch.pins) > 3 and choose.rng.random() < 0.6 else 0
    for attempt in range(_TRIES + floating):
        trial = sketch.trial()
        try:
            STEPS[name](trial, choose, attempt >= floating)
        except Blocked:
            continue
        return trial
    return None


def _finished(rng: Random, sketch: Sketch, driven: bool) -> Mechanism:
    """Links and joints are named from left to right, which gives away nothing of how it was grown.

    That would give a group neighbouring numbers, so the links after a driver are numbered by chance.
    """
    pins = [Joint("", "revolute", links, xy(at)) for at, links in sketch.pins.items()]
    joints = sorted((*pins, *sketch.contacts), key=lambda joint: joint.at or ())
    if driven:
        order = [FRAME, FRAME + 1, *rng.sample(range(FRAME + 2, sketch.links), sketch.links - 2)]
    else:
        order = list(dict.fromkeys((FRAME, *(link for joint in joints for link in joint.links))))
    number = {link: new for new, link in enumerate(order, start=1)}

    def named(joint: Joint, name: str) -> Joint:
        links = [number[link] for link in joint.links]
        return replace(joint, name=name, links=tuple(sorted(links) if joint.kind == "revolute" else links))

    return Mechanism(
        joints=tuple(map(named, joints, _LETTERS)),
        driver=2 if driven else None,
        springs=tuple(replace(s, links=(number[s.links[0]], number[s.links[1]])) for s in sketch.springs),
    )


def _has_features(mechanism: Mechanism, outline: Outline, recipe: Recipe) -> bool:
    if bool(mechanism.multiple_pins) != ("multiple-pin" in outline.features):
        return False
    elements = {count for link, count in mechanism.elements.items() if link != mechanism.frame}
    return all(
        plate in recipe.permitted if count in elements else plate not in recipe.require
        for plate, count in (("ternary", 3), ("quaternary", 4))
    )


def _is_sound(mechanism: Mechanism) -> bool:
    return not is_nearly_singular(mechanism) and not broken_rules(mechanism)
