"""Machines made from the four-bar and slider-crank chains, each drawn at any `turn` of its cycle."""

import math

from grader.figures import kit
from grader.figures.kit import Canvas, shapes
from grader.figures.kit.geometry import between, circles_meet, heading, polar, rectangle, towards
from grader.figures.kit.styles import DARK, LIGHT, OUTLINE, PALE, WHITE, Layer
from grader.figures.named.machine_parts import Part, cylinder, piston, plunger, wheel
from grader.figures.named.parts import crank, link
from grader.mechanics.model import Point

ORIGIN = (0.0, 0.0)


def _on_axis(pin: Point, rod: float) -> Point:
    return pin[0] + math.sqrt(rod**2 - pin[1] ** 2), 0


def engine(canvas: Canvas, turn: float) -> list[Part]:
    pin = polar(ORIGIN, 10, turn)
    wrist = _on_axis(pin, 40)
    kit.disc(canvas, ORIGIN, 15, PALE, Layer.BACK)
    kit.ground_pivot(canvas, ORIGIN)
    cylinder(canvas, (28, 0), 0, 31, 13)
    piston(canvas, wrist, 0, 12, 13)
    crank(canvas, ORIGIN, pin)
    link(canvas, pin, wrist, fill=WHITE)
    return [
        Part(1, "frame and cylinder", (40, -7.5), 270, 6),
        Part(2, "crank", between(ORIGIN, pin), 150, 19),
        Part(3, "connecting rod", between(pin, wrist, 0.4), 85, 13),
        Part(4, "piston", (wrist[0] + 1, 4), 60, 10),
    ]


def steam_engine(canvas: Canvas, turn: float) -> list[Part]:
    pin = polar(ORIGIN, 8, turn)
    head = _on_axis(pin, 30)
    wheel(canvas, ORIGIN, 16, turn + 30)
    kit.ground_pivot(canvas, ORIGIN)
    kit.guide(canvas, (30, 0), 0, 23, 12)
    cylinder(canvas, (47, 0), 0, 24, 12)
    for side in (-1, 1):
        kit.section(canvas, rectangle((46, side * 4.45), 2, 7.1), layer=Layer.GROUND)
    plunger(canvas, head, 0, 29, 12)
    kit.slider(canvas, head, 0, 7, 12, DARK)
    crank(canvas, ORIGIN, pin)
    link(canvas, pin, head, fill=WHITE)
    return [
        Part(1, "frame and cylinder", (56, -7), 270, 6),
        Part(2, "crank and flywheel", polar(ORIGIN, 15, 265), 270, 5),
        Part(3, "connecting rod", between(pin, head, 0.5), 85, 14),
        Part(4, "piston and crosshead", (head[0] + 29, 3), 90, 9),
    ]


def coupling_rod(canvas: Canvas, turn: float) -> list[Part]:
    centres = [ORIGIN, (44.0, 0.0)]
    pins = [polar(centre, 9, turn) for centre in centres]
    for centre, pin in zip(centres, pins, strict=True):
        wheel(canvas, centre, 16, turn, 8)
        crank(canvas, centre, pin)
    chassis = rectangle((22, 0), 84, 5)
    kit.section(canvas, chassis, layer=Layer.BACK - 1)
    canvas.line([(-22, -16.3), (66, -16.3)], OUTLINE._replace(width=0.6))
    link(canvas, *pins, fill=WHITE)
    return [
        Part(2, "frame", (22, -1), 270, 7),
        Part(1, "wheel", polar(ORIGIN, 15, 130), 130, 6),
        Part(4, "coupling rod", between(pins[0], pins[1], 0.38), 90, 11),
        Part(3, "wheel", polar(centres[1], 15, 50), 50, 6),
    ]


def beam_engine(canvas: Canvas, turn: float) -> list[Part]:
    pivot, pin = (24.0, 32.0), polar(ORIGIN, 7, turn + 90)
    near = circles_meet(pin, 32, pivot, 24)
    far = between(near, pivot, 2)
    head = 47.5, far[1] - math.sqrt(11**2 - (far[0] - 47.5) ** 2)
    wheel(canvas, ORIGIN, 13, turn)
    kit.ground_pivot(canvas, ORIGIN, height=15)
    canvas.draw(
        shapes.polygon([(20.5, -15), (27.5, -15), (25.5, 32), (22.5, 32)]), OUTLINE, WHITE, Layer.GROUND
    )
    kit.wall(canvas, (4.2, -15), (57, -15))
    cylinder(canvas, (47.5, 8), 270, 21, 9)
    plunger(canvas, head, 270, 23.5, 9)
    kit.cam(canvas, [(near, 1.8), (pivot, 3.6), (far, 1.8)])
    crank(canvas, ORIGIN, pin)
    link(canvas, pin, near, fill=WHITE)
    link(canvas, far, head, fill=WHITE)
    kit.pin(canvas, pivot)
    return [
        Part(1, "frame", (24, 5), 30, 6),
        Part(2, "crank", between(ORIGIN, pin), 205, 14),
        Part(3, "connecting rod", between(pin, near, 0.6), 170),
        Part(4, "beam", between(near, pivot, 0.6), 90),
    ]


def watt_indicator(canvas: Canvas, turn: float) -> list[Part]:
    upper, lower = (-28.0, 40.0), (28.0, 26.0)
    a = polar(upper, 28, 11 * math.cos(math.radians(turn)))
    b = circles_meet(a, 14, lower, 28, -1)
    lift = between(upper, a, 0.45)
    head = -15.5, lift[1] - math.sqrt(11**2 - (lift[0] + 15.5) ** 2)
    kit.ground_pivot(canvas, upper, 180)
    kit.ground_pivot(canvas, lower, 0)
    for side in (-1, 1):
        wall = [
            (5.9, 23),
            (0.9, 23),
            (0.9, 21),
            (4, 21),
            (4, 4),
            (1.2, 4),
            (1.2, 0),
            (3, 0),
            (3, 2),
            (5.9, 2),
        ]
        kit.section(canvas, [(-15.5 + side * x, y) for x, y in wall], layer=Layer.GROUND)
    plunger(canvas, head, 270, 20, 8)
    foot = head[1] - 18.4
    canvas.line([(-15.5 + 3 * (-1) ** n, foot + (21 - foot) * n / 7) for n in range(8)], OUTLINE, Layer.FRONT)
    link(canvas, upper, a)
    link(canvas, lower, b)
    link(canvas, lift, head, fill=WHITE)
    link(canvas, a, b, fill=PALE)
    kit.dot(canvas, between(a, b), 0.9)
    kit.callout(canvas, "pencil", between(a, b), 10, 7)
    return [
        Part(4, "frame", (upper[0] - 3.3, upper[1] - 1), 275, 9),
        Part(1, "lever", between(upper, a, 0.25), 90),
        Part(2, "coupler", between(a, b, 0.22), 35, 13),
        Part(3, "lever", between(lower, b, 0.3), 280),
    ]


def oscillating_cylinder(canvas: Canvas, turn: float) -> list[Part]:
    trunnion, pin = (46.0, 0.0), polar(ORIGIN, 9, turn)
    way = heading(pin, trunnion)
    kit.disc(canvas, ORIGIN, 14, PALE, Layer.BACK)
    kit.ground_pivot(canvas, ORIGIN)
    kit.ground_pivot(canvas, trunnion, height=13)
    cylinder(canvas, polar(trunnion, -26, way), way, 25, 10, fixed=False)
    kit.body(canvas, [towards(trunnion, pin, 0.6), trunnion], 2.8)
    plunger(canvas, pin, way, 32.5, 10)
    kit.body(canvas, [pin], 2.2, DARK, Layer.BLOCK)
    crank(canvas, ORIGIN, pin)
    kit.pin(canvas, trunnion)
    return [
        Part(1, "piston and rod", polar(pin, 12, way), 80, 12),
        Part(2, "crank", between(ORIGIN, pin), 150, 18),
        Part(3, "frame", (46, -10), 0),
        Part(4, "cylinder", polar(polar(trunnion, -7, way), 5.7, way + 90), 50),
    ]


def rotary_engine(canvas: Canvas, turn: float) -> list[Part]:
    fixed_pin, ways = (0.0, -5.0), [turn + 30 + 72 * index for index in range(5)]
    kit.disc(canvas, ORIGIN, 13.4, LIGHT, Layer.BACK)
    kit.disc(canvas, ORIGIN, 12, WHITE, Layer.BACK)
    wrists = []
    for way in ways:
        along, aside = 5 * math.cos(math.radians(way - 270)), 5 * math.sin(math.radians(way - 270))
        wrists.append(polar(ORIGIN, along + math.sqrt(19.5**2 - aside**2), way))
        cylinder(canvas, polar(ORIGIN, 11.4, way), way, 17, 7.4, fixed=False)
        piston(canvas, wrists[-1], way, 6.4, 7.4)
        kit.bar(canvas, fixed_pin, wrists[-1], layer=Layer.FRONT)
    web = shapes.wrapped([(ORIGIN, 2.8), (fixed_pin, 2.8)])
    kit.section(canvas, web.points[:-1], layer=Layer.BAR)
    kit.pin(canvas, ORIGIN, fixed_pin, *wrists)
    kit.rotation_arrow(canvas, ORIGIN, 24, ways[0] + 22, ways[0] + 50)
    kit.callout(canvas, "fixed", (1.8, -1.5), ways[3] + 36, 21)
    return [
        Part(1, "cylinders", polar(ORIGIN, 29, ways[4]), 20, 6),
        Part(2, "crank", (-1.8, -1.5), ways[1] + 36, 22),
        Part(3, "connecting rod", between(fixed_pin, wrists[4], 0.5), ways[4] + 36, 19),
        Part(4, "piston", polar(wrists[1], 2.4, ways[1] - 90), 100, 11),
    ]


def hand_pump(canvas: Canvas, turn: float) -> list[Part]:
    top, pivot = (0.0, 39 + 3 * math.sin(math.radians(turn))), (10.5, 16.0)
    knee = circles_meet(top, 11, pivot, 23)
    grip = towards(top, knee, 40)
    right = [
        (1.4, -4),
        (3.2, -4),
        (3.2, 0),
        (6.5, 0),
        (6.5, 30),
        (0.9, 30),
        (0.9, 28),
        (4.5, 28),
        (4.5, 2),
        (1.4, 2),
    ]
    left = [(-x, y) for x, y in right]
    kit.section(canvas, right, layer=Layer.GROUND)
    kit.section(
        canvas, [*left[:4], (-6.5, 19), (-13, 19), (-13, 21), (-4.5, 21), *left[8:]], layer=Layer.GROUND
    )
    kit.section(canvas, [(-13, 24), (-13, 26), (-6.5, 26), *left[4:8], (-4.5, 24)], layer=Layer.GROUND)
    kit.body(canvas, [(7, pivot[1]), pivot], 2.2, WHITE, Layer.BACK)
    plunger(canvas, top, 270, 29, 9)
    kit.body(canvas, [top, grip], 1.8, LIGHT, Layer.FRONT)
    link(canvas, pivot, knee, fill=WHITE)
    kit.pin(canvas, top)
    kit.arrow(canvas, (grip[0] + 5, grip[1] - 6), (grip[0] + 5, grip[1] + 6), both=True)
    return [
        Part(1, "plunger", (0, top[1] - 6), 170),
        Part(2, "handle", between(top, grip, 0.6), 80),
        Part(3, "swinging link", between(pivot, knee, 0.4), -25),
        Part(4, "barrel", (5.5, 6), 0),
    ]


def pendulum_pump(canvas: Canvas, turn: float) -> list[Part]:
    pivot, (x, y) = (-8.0, 11.0), polar(ORIGIN, 6.5, turn + 30)
    centre = pivot[0] - x + math.sqrt(33**2 - (y - pivot[1]) ** 2), 0.0
    pin = centre[0] + x, y
    cylinder(canvas, (0, 0), 180, 21, 9)
    cylinder(canvas, (44, 0), 0, 21, 7)
    kit.disc(canvas, centre, 11, PALE, Layer.BACK)
    kit.body(canvas, [(pivot[0], 7), pivot], 2.2, WHITE, Layer.BACK)
    plunger(canvas, centre, 180, 33.5, 9)
    plunger(canvas, centre, 0, 31.5, 7)
    crank(canvas, centre, pin)
    link(canvas, pivot, pin, fill=WHITE)
    return [
        Part(1, "pistons and rod", (39, 0), 280, 13),
        Part(2, "crank", (centre[0] + 7, 5.5), 55),
        Part(3, "connecting rod", between(pivot, pin, 0.4), 85),
        Part(4, "cylinder", (-12, -5.5), 270, 6),
    ]
