"""The mechanisms of the standard worked examples: window lifter, conveyor, belt drive and cam contacts."""

import math

from grader.figures import kit
from grader.figures.kit import shapes
from grader.figures.kit.geometry import between, circles_meet, heading, polar, rectangle, towards
from grader.figures.kit.styles import DARK, LIGHT, MID, OUTLINE, PALE, THIN, WHITE, Layer
from grader.figures.kit.symbols import teeth
from grader.figures.named.scene import Scene
from grader.mechanics.model import Belt

ORIGIN = (0.0, 0.0)


def window_lifter(scene: Scene) -> None:
    """Arms 3 and 4 cross like scissors under the rail 7; the pinion 5 turns the sector on arm 4."""
    canvas, lift, half = scene.canvas, scene.vary(27, 36), scene.vary(22, 25)
    cross, tip = polar(ORIGIN, half, lift), polar(ORIGIN, 2 * half, lift)
    hinge, heel = (0.0, tip[1]), (tip[0], 0.0)
    anchor = polar(heel, 15, scene.vary(-70, -55))
    mesh = lift + 180 - scene.vary(5, 25)
    pinion = polar(ORIGIN, 22, mesh)
    # One outline, so that the sector and its arm cannot be taken for two links.
    sector = [
        polar(ORIGIN, 2.2, lift + 90),
        *teeth(ORIGIN, 16.5, mesh, True, 55),
        polar(ORIGIN, 2.2, lift - 90),
    ]
    arm = shapes.joined(shapes.polyline(sector), shapes.arc(tip, 1.8, lift - 90, lift + 90))
    canvas.draw(arm, OUTLINE, LIGHT, Layer.FRONT)
    kit.gear(canvas, pinion, 5.5, mesh + 180, tooth=False, fill=WHITE)
    rail = ((tip[0] + 6) / 2, tip[1])
    canvas.draw(shapes.polygon(rectangle(rail, tip[0] + 22, 2.6)), OUTLINE, WHITE, Layer.BAR)
    left, right, low = -5.0, tip[0] + 11, tip[1] + 1.3
    canvas.line([(left, low), (left + 4, low + 13), (right, low + 13), (right, low)], THIN, Layer.BACK)
    canvas.text("glass, fixed to the rail", (rail[0] + 3, low + 10), size=3.1)
    kit.slider(canvas, tip, 0, 9, 5.4, DARK)
    scene.bar(2, anchor, heel, MID, 1)
    scene.point_at(4, between(ORIGIN, tip, 0.25), lift - 90, 4.5)
    scene.bar(3, heel, hinge, PALE, 1, 0.25)
    scene.pivot(anchor, 2, 20)
    scene.pin(heel, 2, 3, 30)
    scene.pin(cross, 3, 4, 90)
    scene.pin(hinge, 3, 7, 235)
    scene.pin(tip, 4, 6, 280)
    scene.pivot(ORIGIN, 4, 100)
    scene.pivot(pinion, 5, 130, height=9)
    scene.meshes(polar(ORIGIN, 16.5, mesh), 4, 5, mesh)
    scene.slides(tip, 6, 7, 0, 100, 3.6)
    scene.point_at(1, (0, -5.6), -60)
    scene.point_at(5, polar(pinion, 3.2, 200), 200)
    scene.point_at(6, (tip[0] + 3.4, tip[1] - 1.7), -30, 8)
    scene.point_at(7, (-3.8, tip[1]), 150, 6)


def swinging_conveyor(scene: Scene) -> None:
    canvas = scene.canvas
    crank, fulcrum = polar(ORIGIN, scene.vary(9, 10.5), scene.vary(55, 120)), (scene.vary(31, 34), -7.0)
    knee = circles_meet(crank, scene.vary(32, 34), fulcrum, 23)
    top = between(fulcrum, knee, 1.55)
    level = scene.vary(17, 20)
    ram = top[0] + math.sqrt(29**2 - (top[1] - level) ** 2), level
    kit.guide(canvas, ram, 0, 24, 6, (-1,))
    kit.slider(canvas, ram, 0, 15, 6)
    scene.bar(2, ORIGIN, crank, MID, 1, 0.6)
    scene.bar(4, fulcrum, top, LIGHT, -1, 0.35)
    scene.bar(3, crank, knee, PALE)
    scene.bar(5, top, ram, PALE)
    scene.pivot(ORIGIN, 2, 0)
    scene.pin(crank, 2, 3)
    scene.pin(knee, 3, 4, -15)
    scene.pivot(fulcrum, 4)
    scene.pin(top, 4, 5, 120)
    scene.pin(ram, 5, 6, 80)
    scene.slides(ram, 6, 1, 0, 270, 5.6)
    scene.point_at(1, (0, -5.6), -40)
    scene.point_at(6, (ram[0] + 5.5, level + 1), 60)


def belt_drive(scene: Scene) -> None:
    canvas, radii = scene.canvas, (scene.vary(9, 11.5), scene.vary(14, 19))
    centres = ORIGIN, polar(ORIGIN, scene.vary(44, 54), scene.vary(-10, 15))
    for link, centre, radius in zip((2, 3), centres, radii, strict=True):
        scene.plate(shapes.circle(centre, radius), PALE)
        scene.pivot(centre, link, 90)
        way = 150 if link == 2 else 30
        scene.point_at(link, polar(centre, radius - 2, way), way)
    kit.belt(canvas, centres, radii)
    scene.belts.append(Belt("belt", (2, 3), centres, radii))
    normal = heading(*centres) + math.degrees(math.acos((radii[0] - radii[1]) / math.dist(*centres)))
    scene.point_at(4, polar(between(*centres), sum(radii) / 2 + 0.4, normal), normal, 4)
    scene.point_at(1, (0, -5.6), 250, radii[0] - 1)
    canvas.note("The belt is taut and does not slip")


def cam_contact(scene: Scene, rocking: bool = False) -> None:
    """An eccentric disc against the round nose of a guided rod, or of a lever."""
    canvas, radius, nose = scene.canvas, scene.vary(17, 18.5), scene.vary(5, 6.5)
    centre = polar(ORIGIN, scene.vary(8.5, 10), scene.vary(105, 135))
    hub = polar(centre, radius + nose, scene.vary(30, 48) if rocking else scene.vary(14, 26))
    scene.plate(shapes.circle(centre, radius), PALE)
    scene.pivot(ORIGIN, 2, 20)
    scene.touches(towards(centre, hub, radius), 2, 3, (centre, hub))
    if rocking:
        fulcrum = polar(hub, scene.vary(32, 38), scene.vary(-48, -35))
        kit.cam(canvas, [(hub, nose), (fulcrum, 2.2)], LIGHT)
        scene.pivot(fulcrum, 3, 30)
        scene.point_at(3, between(hub, fulcrum, 0.55), 50, 7)
    else:
        x, y = hub
        half = math.degrees(math.asin(1.8 / nose))
        end = shapes.polyline([(x + 38, y - 1.8), (x + 38, y + 1.8)])
        canvas.draw(shapes.joined(shapes.arc(hub, nose, half, 360 - half), end), OUTLINE, LIGHT)
        kit.guide(canvas, (x + 25, y), 0, 13, 3.6)
        scene.slides((x + 25, y), 3, 1, 0, 90, 4.4)
        scene.point_at(3, (x + 12, y), 290, 7)
    scene.point_at(1, (0, -5.6), -35, 10)
    scene.point_at(2, polar(centre, radius - 2.5, 160), 160)
