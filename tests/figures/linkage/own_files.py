"""Mechanisms as an instructor might write them."""

from dataclasses import replace

from grader.mechanics.model import Belt, Joint, Spring
from tests.mechanics import linkages as known
from tests.mechanics.linkages import linkage

BELT = "belts: [{links: [2, 3], centres: [[0, 0], [90, 10]], radii: [14, 25]}]"
OWN = {
    "four-bar": linkage(known.FOUR_BAR, driver=2),
    "slider-crank": linkage(known.SLIDER_CRANK, driver=4),
    "cranks in a row": linkage(known.CRANKS_IN_A_ROW),
    "wedge": linkage(known.WEDGE),
    "trammel with crank": linkage(known.TRAMMEL_WITH_CRANK),
    "rolling discs": linkage(known.ROLLING_DISCS),
    "roller follower": linkage(known.ROLLER_FOLLOWER),
    "rod in blocks": linkage(known.ROD_IN_BLOCKS),
    "flat truss": linkage(known.FLAT_TRUSS),
    "gears": linkage(known.GEARS),
    "conveyor": linkage(known.CONVEYOR),
    "belt": linkage("R 1-2 0,0; R 1-3 90,10", more=BELT),
    "flat follower": linkage("R 1-2 0,0; C 2-3 8,25 90; R 3-1 60,25"),
    "knife follower": linkage("R 1-2 0,0; C 2-3 0,30 70; P 3-1 0,65 90"),
    "rack": linkage("R 1-2 0,20; G 2-3 0,0 20; P 3-1 50,0 0"),
    "wheel": linkage("R 1-2 0,0; R 2-3 10,25; R 3-4 70,12; O 4-1 70,0"),
    "planet": linkage("R 1-2 0,0; R 2-3 35,20; G 3-1 21,12 100"),
    "yoke": linkage("R 1-2 0,0; R 2-3 15,15; P 3-4 15,15 90; P 4-1 70,0 0"),
    "shaper": linkage(
        "R 1-2 0,40; R 2-3 15,50; P 3-4 15,50 73.3; R 4-1 0,0; R 4-5 27,90; R 5-6 -10,100; P 6-1 -10,100 0"
    ),
    "pin in slot": linkage("R 1-2 0,0; S 2-3 20,30 150; R 3-1 71.96,0"),
    "spring": linkage(known.FOUR_BAR, more="springs: [{links: [3, 1]}]"),
    "arm": linkage("R 1-2 0,0; R 2-3 20,40; R 3-4 60,50"),
    "pendulum": linkage("R 1-2 0,0"),
}


def without_positions(mechanism):
    return replace(
        mechanism,
        joints=tuple(Joint(joint.name, joint.kind, joint.links) for joint in mechanism.joints),
        springs=tuple(Spring(spring.name, spring.links) for spring in mechanism.springs),
        belts=tuple(Belt(belt.name, belt.links) for belt in mechanism.belts),
    )
