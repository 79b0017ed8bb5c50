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
