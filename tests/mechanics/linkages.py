"""Mechanisms for the tests, each read from the text of a mechanism file."""

import cmath
import math
from dataclasses import replace

from grader.base.yaml_files import parse_yaml
from grader.mechanics.mechanism_file import mechanism_from_yaml

KINDS = {"R": "revolute", "P": "prismatic", "O": "rolling", "C": "cam", "G": "gear", "S": "pin-slot"}


def read(text):
    return mechanism_from_yaml(parse_yaml(text, "mechanism.yaml"))


def linkage(joints, driver=None, frame=1, more=""):
    """From joints such as 'R 1-2 0,0; P 4-1 110,0 30': kind, links, then any position and direction."""
    lines = [f"frame: {frame}", f"driver: {driver or ''}", "joints:"]
    for joint in joints.split(";"):
        letter, links, *rest = joint.split()
        settings = [f"kind: {KINDS[letter]}", f"links: [{links.replace('-', ', ')}]"]
        settings += [f"at: [{at.replace(',', ', ')}]" for at in rest[:1]]
        settings += [f"{'angle' if letter in 'PS' else 'normal'}: {angle}" for angle in rest[1:]]
        lines.append(f"  - {{{', '.join(settings)}}}")
    return read("\n".join([*lines, more]))


def redrawn(mechanism, scale=1.0, turn=0.0, offset=0.0, decimals=None):
    def tidy(value):
        return value if decimals is None else round(value, decimals)

    def moved(point):
        new = complex(*point) * scale * cmath.exp(1j * math.radians(turn)) + offset
        return tidy(new.real), tidy(new.imag)

    def turned(angle):
        return None if angle is None else tidy(angle + turn)

    joints = (
        replace(j, at=moved(j.at), angle=turned(j.angle), normal=turned(j.normal)) for j in mechanism.joints
    )
    return replace(mechanism, joints=tuple(joints))


FOUR_BAR = "R 1-2 0,0; R 2-3 10,20; R 3-4 70,50; R 4-1 80,0"
SLIDER_CRANK = "R 1-2 0,0; R 2-3 20,30; R 3-4 110,0; P 4-1 110,0 0"
FIVE_BAR = "R 1-2 0,0; R 2-3 -10,20; R 3-4 30,70; R 4-5 70,30; R 5-1 60,0"
THREE_CRANKS = "R 1-2 0,0; R 2-3 20,30; R 3-4 100,30; R 4-1 80,0; R 1-5 40,-20; R 5-3 60,10"
CRANKS_IN_A_ROW = "R 1-2 0,0; R 2-3 20,30; R 3-4 100,30; R 4-1 80,0; R 1-5 40,0; R 5-3 60,30"
WEDGE = "P 2-1 0,0 0; P 3-2 30,20 150; P 3-1 30,60 90"
TRAMMEL_WITH_CRANK = "P 2-1 80,0 0; R 2-3 80,0; R 3-4 0,60; P 4-1 0,60 90; R 1-5 0,0; R 5-3 40,30"
ROLLING_DISCS = "R 1-2 0,0; R 1-3 50,0; O 2-3 20,0"
ROLLER_FOLLOWER = "R 1-2 0,0; C 2-3 9.74,30.15 100; R 3-4 8,40; P 4-1 8,80 90"
ROD_IN_BLOCKS = "R 1-2 0,0; P 2-3 0,0 36.87; P 4-3 80,60 36.87; R 4-1 80,60"
FLAT_TRUSS = "R 1-2 0,0; R 2-3 40,0; R 3-1 100,0"
FLAT_PARALLELOGRAM = "R 1-2 0,0; R 2-3 30,0; R 3-4 110,0; R 4-1 80,0"
GEARS = "R 1-2 0,0; R 1-3 50,0; G 2-3 20,0 70"
CONVEYOR = FOUR_BAR + "; R 4-5 90,30; R 5-6 170,10; P 6-1 170,10 0"
STEPHENSON = "R 1-2; R 2-3; R 3-4; R 4-1; R 3-5; R 5-6; R 6-1"
