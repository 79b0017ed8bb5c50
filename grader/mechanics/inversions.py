"""The inversions of the three four-link chains: which fixed link gives which machines."""

from dataclasses import dataclass

from grader.mechanics.model import Joint, JointKind, Mechanism
from grader.mechanics.values import one_of


@dataclass(frozen=True)
class Inversion:
    chain: str
    fixed: str
    number: int  # of the fixed link, counted round the loop
    motion: str
    machines: tuple[str, ...]

    @property
    def sliding_pairs(self) -> int:
        return _PAIRS[self.chain].count("prismatic")

    @property
    def revolute_pairs(self) -> int:
        return _PAIRS[self.chain].count("revolute")

    @property
    def mechanism(self) -> Mechanism:
        """Without positions."""
        joints = (
            Joint("ABCD"[n], kind, (n + 1, (n + 1) % 4 + 1)) for n, kind in enumerate(_PAIRS[self.chain])
        )
        return Mechanism(tuple(joints), frame=self.number)


# The pairs between links 1-2, 2-3, 3-4 and 4-1.
_PAIRS: dict[str, tuple[JointKind, ...]] = {
    "four-bar": ("revolute", "revolute", "revolute", "revolute"),
    "slider-crank": ("revolute", "revolute", "revolute", "prismatic"),
    "double-slider": ("prismatic", "revolute", "revolute", "prismatic"),
}

_INVERSIONS = (
    Inversion("four-bar", "next-to-shortest", 1, "crank-rocker", ("beam engine",)),
    Inversion("four-bar", "shortest", 2, "double crank", ("locomotive coupling rod",)),
    Inversion("four-bar", "opposite-shortest", 4, "double rocker", ("Watt's indicator",)),
    Inversion("slider-crank", "guide", 1, "reciprocating slider", ("reciprocating engine", "compressor")),
    Inversion("slider-crank", "crank", 2, "rotating guide", ("Whitworth quick return", "rotary engine")),
    Inversion(
        "slider-crank",
        "connecting-rod",
        3,
        "oscillating guide",
        ("oscillating cylinder engine", "crank and slotted lever"),
    ),
    Inversion("slider-crank", "slider", 4, "reciprocating guide", ("hand pump", "pendulum pump")),
    Inversion("double-slider", "slotted-plate", 1, "elliptic paths", ("elliptic trammel",)),
    Inversion("double-slider", "slider", 2, "harmonic reciprocation", ("Scotch yoke",)),
    Inversion("double-slider", "bar", 3, "equal rotation of offset shafts", ("Oldham coupling",)),
)


def inversions(chain: str) -> list[Inversion]:
    """The distinct inversions of the 'four-bar', 'slider-crank' or 'double-slider' chain."""
    chain = one_of("the chain", chain, _PAIRS)
    return [known for known in _INVERSIONS if known.chain == chain]


def inversion(chain: str, fixed: str) -> Inversion:
    """What a chain becomes with one link fixed, such as inversion('slider-crank', 'crank')."""
    by_link = {known.fixed: known for known in inversions(chain)}
    return by_link[one_of("the fixed link", fixed, by_link)]
