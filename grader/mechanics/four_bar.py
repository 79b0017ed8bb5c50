"""The four-bar chain and Grashof's rule, in exact arithmetic."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from grader.base.errors import MechanismError
from grader.mechanics.values import exact, one_of, plain, positive

LINKS = ("frame", "input", "coupler", "output")
KINDS = ("double-crank", "crank-rocker", "rocker-crank", "double-rocker", "change-point", "triple-rocker")
KIND_BY_SHORTEST = {
    "frame": "double-crank",
    "input": "crank-rocker",
    "coupler": "double-rocker",
    "output": "rocker-crank",
}


@dataclass(frozen=True)
class FourBar:
    frame: float
    input: float
    coupler: float
    output: float
    kind: str
    shortest: float  # s
    longest: float  # l
    others: tuple[float, float]  # p and q, the shorter first
    shortest_link: str  # of equal ones, the first of frame, input, coupler, output
    longest_link: str
    shortest_plus_longest: float
    sum_of_others: float
    relation: str  # of s + l to p + q: "<", "=" or ">"
    turning_links: tuple[str, ...]  # those that turn fully relative to the frame

    @property
    def grashof(self) -> bool:
        """s + l < p + q. A change point is not included."""
        return self.relation == "<"

    @property
    def kind_by_shortest(self) -> str:
        """What one would answer from the shortest link alone, without testing the sum."""
        return KIND_BY_SHORTEST[self.shortest_link]

    @property
    def input_turns(self) -> bool:
        return "input" in self.turning_links

    @property
    def output_turns(self) -> bool:
        return "output" in self.turning_links


@dataclass(frozen=True)
class Stretch:
    """Lengths of one link between two change points, over which the kind stays the same."""

    low: float
    high: float
    kind: str


@dataclass(frozen=True)
class LinkRanges:
    """What a four-bar is for every length of one link, given the other three."""

    link: str
    known: tuple[float, ...]  # the other three lengths, shortest first
    low: float  # the loop closes between `low` and `high`
    high: float
    change_points: tuple[float, ...]
    stretches: tuple[Stretch, ...]


def four_bar(frame: float, input: float, coupler: float, output: float) -> FourBar:
    """Classifies a four-bar by Grashof's rule.

    >>> four_bar(frame=5, input=8, coupler=9, output=10).kind
    'double-crank'
    """
    lengths = _exact_lengths(dict(zip(LINKS, (frame, input, coupler, output), strict=True)))
    shortest, p, q, longest = sorted(lengths.values())
    if longest >= shortest + p + q:
        raise MechanismError(
            f"the loop cannot close: the longest link, {plain(longest)}, is not shorter than "
            f"the other three together, {plain(shortest + p + q)}",
            "Shorten it, or lengthen another link.",
        )
    excess = shortest + longest - p - q
    return FourBar(
        frame=plain(lengths["frame"]),
        input=plain(lengths["input"]),
        coupler=plain(lengths["coupler"]),
        output=plain(lengths["output"]),
        kind=_kind(lengths),
        shortest=plain(shortest),
        longest=plain(longest),
        others=(plain(p), plain(q)),
        shortest_link=min(LINKS, key=lengths.__getitem__),
        longest_link=max(LINKS, key=lengths.__getitem__),
        shortest_plus_longest=plain(shortest + longest),
        sum_of_others=plain(p + q),
        relation="<" if excess < 0 else ">" if excess > 0 else "=",
        turning_links=tuple(
            link for link in LINKS[1:] if excess <= 0 and shortest in (lengths[link], lengths["frame"])
        ),
    )


def link_ranges(link: str, **others: float) -> LinkRanges:
    """The working behind `link_range`: where the loop closes, its change points and the kinds between."""
    link = one_of("the link", link, LINKS)
    needed = [name for name in LINKS if name != link]
    if set(others) != set(needed):
        example = ", ".join(f"{name}=..." for name in needed)
        raise MechanismError(f"the range of the {link} needs the other three lengths", f"Give {example}.")
    lengths = _exact_lengths(others)
    known = sorted(lengths.values())
    high = sum(known, Fraction())
    low = max(Fraction(), 2 * known[-1] - high)
    changes = sorted({high - 2 * length for length in known if high - 2 * length > low})
    return LinkRanges(
        link=link,
        known=tuple(map(plain, known)),
        low=plain(low),
        high=plain(high),
        change_points=tuple(map(plain, changes)),
        stretches=tuple(
            Stretch(plain(start), plain(end), _kind({**lengths, link: (start + end) / 2}))
            for start, end in pairwise([low, *changes, high])
        ),
    )


def link_range(link: str, kind: str, **others: float) -> list[list[float]]:
    """The lengths of `link` that give `kind`, as [low, high] pieces; `grashof` means any with s + l < p + q.

    Pieces that only a change point separates are merged. For `change-point`, each piece is one length.

    >>> link_range("frame", "triple-rocker", input=150, coupler=250, output=300)
    [[100, 200], [400, 700]]
    """
    kind = one_of("the kind", kind, (*KINDS, "grashof"))
    ranges = link_ranges(link, **others)
    if kind == "change-point":
        return [[length, length] for length in ranges.change_points]
    pieces: list[list[float]] = []
    for stretch in ranges.stretches:
        if stretch.kind == kind or (kind == "grashof" and stretch.kind != "triple-rocker"):
            if pieces and pieces[-1][1] == stretch.low:
                pieces[-1][1] = stretch.high
            else:
                pieces.append([stretch.low, stretch.high])
    return pieces


def links_to_fix(kind: str, lengths: Sequence[float]) -> list[int]:
    """Which links, numbered 1 to 4 in order round the loop, give `kind` when fixed.

    No input is named, so a crank-rocker and a rocker-crank are the same here.
    """
    kind = one_of("the kind", kind, KINDS)
    if not isinstance(lengths, list | tuple) or len(lengths) != 4:
        raise MechanismError("a four-bar has four lengths", "List them in order round the loop.")
    wanted = {"crank-rocker", "rocker-crank"} if kind in ("crank-rocker", "rocker-crank") else {kind}
    return [n + 1 for n in range(4) if four_bar(*lengths[n:], *lengths[:n]).kind in wanted]


def _exact_lengths(lengths: Mapping[str, float]) -> dict[str, Fraction]:
    return {link: exact(positive(f"the {link}'s length", length)) for link, length in lengths.items()}


def _kind(lengths: Mapping[str, Fraction]) -> str:
    shortest, p, q, longest = sorted(lengths.values())
    if shortest + longest < p + q:
        return KIND_BY_SHORTEST[min(lengths, key=lengths.__getitem__)]
    return "change-point" if shortest + longest == p + q else "triple-rocker"
