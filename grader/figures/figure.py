"""A finished drawing."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    """`svg` is one self-contained element, sized in millimetres as it should print."""

    svg: str
    description: str  # for screen readers; gives away nothing that the picture does not show
    width: float
    height: float
    faults: tuple[str, ...] = ()  # the figure rules that this drawing breaks, for `grader check`


@dataclass(frozen=True)
class Animation:
    """One cycle of motion at equal steps of time; the last frame leads back into the first."""

    frames: tuple[str, ...]  # SVG elements, all with the same viewBox
    captions: tuple[str, ...]  # one for each frame, possibly empty
    description: str
