"""Everything that can be said of one mechanism's structure."""

from dataclasses import dataclass
from typing import Any

from grader.base.errors import MechanismError
from grader.mechanics.assur import Decomposition, decomposed
from grader.mechanics.checks import check_mechanism
from grader.mechanics.counting import KleinTest, klein_of
from grader.mechanics.mobility import (
    TOLERANCE,
    instantaneous_mobility,
    is_nearly_special,
    is_placed,
    rank,
    velocity_constraints,
)
from grader.mechanics.model import Mechanism
from grader.mechanics.paths import real_mobility
from grader.mechanics.reduction import IdleFreedom, Redundancy, reduced
from grader.mechanics.values import listed


@dataclass(frozen=True)
class Analysis:
    """Without positions, the true mobility and all that follows from it are None or empty."""

    mechanism: Mechanism
    mobility: int | None  # independent finite motions, with the idle ones
    instantaneous_mobility: int | None  # from the rank of the velocity constraints
    idle: tuple[IdleFreedom, ...]
    redundant: tuple[Redundancy, ...]
    klein: KleinTest
    assur: Decomposition | None
    why_no_groups: str | None
    notes: tuple[str, ...]  # what was assumed, and what kind of singular position it is

    @property
    def links(self) -> int:
        return self.mechanism.link_count

    @property
    def lower_pairs(self) -> int:
        return self.mechanism.lower_pairs

    @property
    def higher_pairs(self) -> int:
        return self.mechanism.higher_pairs

    @property
    def kutzbach(self) -> int:
        return self.mechanism.kutzbach

    @property
    def singular(self) -> bool | None:
        return None if self.mobility is None else self.instantaneous_mobility != self.mobility

    @property
    def idle_freedoms(self) -> int | None:
        return None if self.mobility is None else len(self.idle)

    @property
    def useful_mobility(self) -> int | None:
        return None if self.mobility is None else self.mobility - len(self.idle)

    @property
    def redundant_constraints(self) -> int | None:
        return None if self.mobility is None else max(0, self.mobility - self.kutzbach)

    def as_json(self) -> dict[str, Any]:
        groups = self.assur and [
            {"links": list(group.links), "class": group.group_class, "order": group.order, "type": group.type}
            for group in self.assur.groups
        ]
        return {
            "links": self.links,
            "lower_pairs": self.lower_pairs,
            "higher_pairs": self.higher_pairs,
            "kutzbach": self.kutzbach,
            "mobility": self.mobility,
            "groups": groups,
            "class": self.assur and self.assur.mechanism_class,
            "why_no_groups": self.why_no_groups,
            "instantaneous_mobility": self.instantaneous_mobility,
            "singular": self.singular,
            "useful_mobility": self.useful_mobility,
            "idle_freedoms": [{"link": idle.link, "motion": idle.motion} for idle in self.idle],
            "redundant_constraints": [
                {"kind": r.kind, "count": r.constraints, "links": list(r.links), "joints": list(r.joints)}
                for r in self.redundant
            ],
            "klein": self.klein.verdict,
            "notes": list(self.notes),
        }


def analyse(mechanism: Mechanism) -> Analysis:
    """A mechanism's counts, true mobility, idle freedoms, redundant constraints and Assur groups."""
    reduction = reduced(check_mechanism(mechanism))
    try:
        assur, why_no_groups = decomposed(mechanism, reduction), None
    except MechanismError as error:
        assur, why_no_groups = None, str(error)
    klein = klein_of(mechanism)
    if reduction.mobility is None:
        notes = [_why_unplaced(mechanism)]
        notes += [f"Link {idle.link} is taken to be a roller." for idle in reduction.idle if assur]
        return Analysis(mechanism, None, None, (), (), klein, assur, why_no_groups, tuple(notes))
    mobility = reduction.mobility + len(reduction.idle)
    instant = max(mobility, instantaneous_mobility(mechanism) or 0)
    redundant = reduction.redundant + _lost_in_welding(
        mechanism, reduction.redundant, reduction.idle, mobility
    )
    notes = _notes(mechanism, mobility, instant, redundant)
    return Analysis(
        mechanism, mobility, instant, reduction.idle, redundant, klein, assur, why_no_groups, tuple(notes)
    )


def _lost_in_welding(
    mechanism: Mechanism, named: tuple[Redundancy, ...], idle: tuple[IdleFreedom, ...], mobility: int
) -> tuple[Redundancy, ...]:
    """An idle link may have two joints with one neighbour, which repeat each other."""
    unnamed = mobility - mechanism.kutzbach - sum(redundancy.constraints for redundancy in named)
    if unnamed <= 0:
        return ()
    links = tuple(sorted(freedom.link for freedom in idle))
    joints = tuple(joint.name for joint in mechanism.joints if set(links) & set(joint.links))
    return (Redundancy("loop", unnamed, links, joints),)


def _why_unplaced(mechanism: Mechanism) -> str:
    missing = [joint.name for joint in mechanism.joints if joint.at is None]
    which = "every joint" if len(missing) == len(mechanism.joints) else listed(missing)
    return f"The true mobility needs positions: add 'at' to {which}."


def _notes(mechanism: Mechanism, mobility: int, instant: int, redundant: tuple[Redundancy, ...]) -> list[str]:
    assert is_placed(mechanism)
    notes = []
    if instant > mobility:
        real = (
            "but it binds at once, as a flattened truss does: it is a structure"
            if mobility == 0
            else f"but only {mobility} of them can go on, as in a flattened parallelogram"
        )
        freedoms = f"{instant} freedom{'s' * (instant > 1)}"
        notes.append(f"This is a singular position. It has {freedoms} for an instant, {real}.")
    elif mobility > max(mechanism.kutzbach, 0):
        notes.append(
            "This is real motion, though the formula gives less: it goes on well past this position."
        )
    matrix = velocity_constraints(mechanism)
    if matrix.shape[1] - rank(matrix) < instant or real_mobility(mechanism, TOLERANCE / 100) < mobility:
        notes.append(
            "The positions are taken to be rounded: to the last digit, they are not quite so special."
        )
    elif is_nearly_special(mechanism):
        notes.append(
            "The positions are taken to be exact, but are close to special ones that give more freedom. "
            "If you rounded them, give more decimals."
        )
    unshaped = [j.name for j in mechanism.joints if j.kind == "rolling" and not j.centres]
    if unshaped and instant > mobility:
        notes.append(f"This rests on the shapes assumed at {listed(unshaped)}. Add 'centres' to be sure.")
    repeated = {name for redundancy in redundant for name in redundancy.joints}
    if cams := [j.name for j in mechanism.joints if j.kind == "cam" and not j.centres and j.name in repeated]:
        notes.append(
            f"The cam at {listed(cams)} has no 'centres', so it is taken to be cut to suit the motion."
        )
    return notes
