"""The mechanisms whose mobility the formula gets wrong, or whose freedoms are idle."""

import math

from grader.figures import kit
from grader.figures.kit import shapes
from grader.figures.kit.geometry import axes, between, heading, polar, towards
from grader.figures.kit.styles import DARK, LIGHT, MID, OUTLINE, PALE, Layer
from grader.figures.named import trammel
from grader.figures.named.scene import Scene

ORIGIN = (0.0, 0.0)


def parallel_cranks(scene: Scene, cranks: int = 3, skew: bool = False) -> None:
    """With `skew`, the last crank leans the other way, which locks them all."""
    lean, length = scene.vary(55, 74), scene.vary(21, 28)
    lean = 180 - lean if scene.variant % 2 and not skew else lean
    feet = [ORIGIN]
    while len(feet) < cranks:
        feet.append((feet[-1][0] + (scene.vary(54, 70) - 8 * skew) / (cranks - 1), 0))
    tops = [polar(foot, length, lean) for foot in feet]
    if skew:
        feet[-1] = tops[-1][0] + scene.vary(3, 8), 0
    coupler = cranks + 2
    for link, (foot, top) in enumerate(zip(feet, tops, strict=True), start=2):
        scene.bar(link, foot, top, MID, 1 if lean > 90 else -1)
        scene.pivot(foot, link, 160 if lean < 90 else 20)
        scene.pin(top, link, coupler)
    scene.bar(coupler, tops[0], tops[-1], PALE, share=0.2)
    scene.point_at(1, (feet[-1][0], -5.6), -30 if lean < 90 else -150, 7)
    names = [joint.name for joint in scene.joints]
    bars = [foot + top for foot, top in zip(names[::2], names[1::2], strict=True)]
    if skew:
        scene.canvas.note(f"{' = '.join(bars[:-1])}, parallel; {bars[-1]} is not parallel to them")
    else:
        scene.canvas.note(f"{' = '.join(bars)}, all parallel")


def wedges(scene: Scene) -> None:
    """A level wedge lifts an upright one."""
    canvas, slope = scene.canvas, scene.vary(16, 30)
    length, x, half = scene.vary(40, 48), scene.vary(20, 26), scene.vary(5, 7)
    top = scene.vary(42, 47)

    def face(along: float) -> tuple[float, float]:
        return along, 3.5 + along * math.tan(math.radians(slope))

    kit.wall(canvas, (-10, 0), (length + 10, 0))
    scene.plate(shapes.polygon([ORIGIN, (length, 0), face(length), face(0)]), PALE)
    canvas.draw(
        shapes.polygon([face(x - half), face(x + half), (x + half, top), (x - half, top)]), OUTLINE, MID
    )
    kit.guide(canvas, (x, top - 9), 90, 11, 2 * half)
    scene.slides((length * 0.6, 0), 2, 1, 0, 270, 2.6)
    scene.slides(face(x), 3, 2, slope, slope - 90, 1.2)
    scene.slides((x + half, top - 9), 3, 1, 90, 0, 2.8)
    scene.point_at(1, (-6, -0.9), 110)
    scene.point_at(2, (length - 4, 8), 10, 8)
    scene.point_at(3, (x - half + 2, top - 19), 165, 8)


def trammel_with_crank(scene: Scene, centred: bool = True) -> None:
    a, b = trammel.ends(scene.vary(42, 48), scene.vary(36, 50))
    middle = between(a, b, 0.5 if centred else scene.vary(33, 37) / 100)
    canvas = scene.canvas
    kit.guide(canvas, a, 0, 18, sides=(-1,))
    kit.guide(canvas, b, 90, 16, sides=(1,))
    kit.centre_line(canvas, ORIGIN, (a[0] + 11, 0))
    kit.centre_line(canvas, ORIGIN, (0, b[1] + 10))
    kit.slider(canvas, a, 0, fill=DARK)
    kit.slider(canvas, b, 90, fill=DARK)
    scene.bar(2, ORIGIN, middle, MID, -1, 0.6)
    scene.bar(3, b, a, PALE, 1, 0.75)
    scene.pivot(ORIGIN, 2)
    scene.pin(middle, 2, 3, 45)
    scene.pin(a, 3, 4, 65)
    scene.pin(b, 3, 5, 20)
    scene.slides(a, 4, 1, 0, 270, 5)
    scene.slides(b, 5, 1, 90, 180, 5)
    scene.point_at(1, (0, -5.6), 200, 7)
    scene.point_at(4, (a[0] + 3, 1.3), 30, 9)
    scene.point_at(5, (1.3, b[1] + 3), 55, 7)
    lengths = "AB = BC = BD" if centred else "BC is shorter than BD"
    canvas.note(f"{lengths}; the guides' lines cross at A, at right angles")


def rolling_discs(scene: Scene, discs: int = 2) -> None:
    radii = [scene.vary(11.5, 19 if discs == 2 else 14) for _ in range(discs)]
    centres = [ORIGIN]
    for index in range(1, discs):
        centres.append(polar(centres[-1], radii[index - 1] + radii[index], scene.vary(-22, 22)))
    for link, (centre, radius) in enumerate(zip(centres, radii, strict=True), start=2):
        scene.plate(shapes.circle(centre, radius), LIGHT if link % 2 else PALE)
        scene.pivot(centre, link, 90)
        scene.point_at(link, polar(centre, radius - 2, 105), 105)
    for index in range(1, discs):
        before, after = centres[index - 1], centres[index]
        scene.rolls(towards(before, after, radii[index - 1]), index + 1, index + 2, (before, after))
    scene.point_at(1, (-1, -5.6), 235, radii[0] - 1)
    scene.canvas.note("The discs roll on each other without slipping")


def roller_follower(scene: Scene, rocking: bool = False) -> None:
    """An eccentric disc under a roller, which is on a guided rod or on a lever."""
    canvas, radius, roller = scene.canvas, scene.vary(13.5, 15.5), scene.vary(4, 5)
    centre = polar(
        ORIGIN, scene.vary(4, 5.5), scene.vary(-50, -5) if scene.variant % 2 else scene.vary(185, 230)
    )
    hub = 0.0, centre[1] + math.sqrt((radius + roller) ** 2 - centre[0] ** 2)
    scene.plate(shapes.circle(centre, radius), PALE)
    kit.disc(canvas, hub, roller, LIGHT)
    scene.pivot(ORIGIN, 2, 0 if centre[0] > 0 else 180)
    scene.touches(towards(centre, hub, radius), 2, 3, (centre, hub))
    scene.pin(hub, 3, 4, 150 if rocking else 30)
    if rocking:
        fulcrum = polar(hub, scene.vary(34, 44), scene.vary(3, 18))
        scene.bar(4, hub, fulcrum, MID)
        scene.pivot(fulcrum, 4, 40)
    else:
        kit.body(canvas, [hub, (0, hub[1] + 23)], 1.7, MID, Layer.FRONT)
        kit.guide(canvas, (0, hub[1] + 16), 90, 9, 3.4)
        scene.slides((0, hub[1] + 16), 4, 1, 90, 0, 4.4)
        scene.point_at(4, (0, hub[1] + 9), 165, 7)
    scene.point_at(1, (0, -5.6), -40, radius + 3)
    scene.point_at(2, polar(centre, radius - 2.5, 215), 215)
    scene.point_at(3, polar(hub, roller - 1, 190), 175, 9)


def rod_in_blocks(scene: Scene, cranks: int = 0) -> None:
    """Each block swivels on a fixed pivot, or on the pin of one of the `cranks`."""
    canvas, slope = scene.canvas, scene.vary(8, 24) * (-1) ** scene.variant
    at, apart = axes(ORIGIN, slope), scene.vary(36, 50)
    ends = at(-scene.vary(13, 19), 0), at(apart + scene.vary(13, 19), 0)
    kit.body(canvas, ends, 1.3, MID, Layer.BAR)
    for link, along in ((2, 0.0), (3, apart)):
        kit.slider(canvas, at(along, 0), slope, 11, 5.6)
        if link - 2 < cranks:
            foot = polar(at(along, 0), scene.vary(19, 23), scene.vary(235, 255) + 50 * (link - 2))
            scene.bar(link + 3, foot, at(along, 0), PALE, 1 if link == 2 else -1, 0.4)
            scene.pivot(foot, link + 3, 20 if link == 2 else 160)
            scene.pin(at(along, 0), link, link + 3, 115)
        else:
            scene.pivot(at(along, 0), link, 115, height=8, layer=Layer.FRONT)
        scene.point_at(link, at(along - 4.3, 1.5), slope + 135)
    for link, along in ((2, 0.0), (3, apart)):
        scene.slides(at(along, 0), link, 4, heading(*ends), slope - 35, 6)
    scene.point_at(4, at(apart / 2, 0), slope + 90)
    x, y = scene.joints[0].at or ORIGIN
    scene.point_at(1, (x + 1, y - (5.6 if cranks else 9)), -20, 7)
