"""The engine functions that a problem template may call. Each is cheap, whatever its arguments."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, get_args

from grader.base.errors import MechanismError
from grader.mechanics import (
    analysis,
    assembly,
    assur,
    counting,
    double_slider,
    equivalents,
    four_bar,
    inversions,
    mobility,
    model,
    paths,
    quick_return,
    spatial,
    strokes,
    synthesis,
)
from grader.mechanics.chains import Atlas, enumerate_chains
from grader.mechanics.checks import check_mechanism
from grader.mechanics.model import Joint, JointKind, Mechanism
from grader.mechanics.values import count, one_of

_CHAIN_LINKS = 8  # larger chains take too long for a function that is called on every draw


def true_mobility(mechanism: Mechanism) -> int | None:
    """The number of independent motions that a mechanism with positions really has, idle ones included."""
    return paths.real_mobility(mechanism) if mobility.is_placed(check_mechanism(mechanism)) else None


def renumbered(mechanism: Mechanism, frame: int = 0) -> Mechanism:
    """The same mechanism with its links numbered on from `frame`."""
    return model.renumbered(check_mechanism(mechanism), count("the frame's number", frame))


def driven_by(mechanism: Mechanism, driver: int) -> Mechanism:
    """The same mechanism with another link as its driver."""
    return check_mechanism(replace(check_mechanism(mechanism), driver=count("the driver", driver)))


def joint_names(joints: Sequence[Joint], *kinds: str) -> list[str]:
    """The letters of some joints, such as `m.multiple_pins`; with kinds, of only those: (m.joints, 'cam')."""
    if not isinstance(joints, list | tuple) or not all(isinstance(joint, Joint) for joint in joints):
        raise MechanismError("these are not a mechanism's joints", "Give a list such as m.joints.")
    wanted = [one_of("the kind of joint", kind, get_args(JointKind)) for kind in kinds]
    return [joint.name for joint in joints if not wanted or joint.kind in wanted]


def chains(links: int, dof: int) -> Atlas:
    """All chains of up to 8 links with this mobility, with their assortments and inversions."""
    return enumerate_chains(links, dof, limit=_CHAIN_LINKS)


_OFFERED: tuple[Callable[..., Any], ...] = (
    true_mobility,
    renumbered,
    driven_by,
    joint_names,
    four_bar.four_bar,
    four_bar.link_range,
    four_bar.link_ranges,
    four_bar.links_to_fix,
    quick_return.slotted_lever,
    quick_return.slotted_lever_design,
    quick_return.whitworth,
    strokes.crank_rocker,
    strokes.transmission_angle,
    strokes.slider_crank,
    strokes.stroke_times,
    double_slider.trammel,
    double_slider.scotch_yoke,
    double_slider.oldham,
    inversions.inversions,
    inversions.inversion,
    counting.kutzbach,
    counting.klein,
    counting.klein_of,
    equivalents.equivalent_linkage,
    analysis.analyse,
    assembly.assembled,
    assur.assur_groups,
    spatial.pair,
    spatial.spatial_mobility,
    spatial.manipulator,
    spatial.spatial_loop,
    synthesis.number_synthesis,
    chains,
)

FUNCTIONS: dict[str, Callable[..., Any]] = {function.__name__: function for function in _OFFERED}
"""By name. docs/templates.md describes each."""
