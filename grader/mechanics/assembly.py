"""The named mechanisms, put together from their lengths with coordinates. The frame is 1 and the driver 2."""

import cmath
import math
from functools import singledispatch
from string import ascii_uppercase

from grader.base.errors import MechanismError
from grader.mechanics.double_slider import Oldham, ScotchYoke, Trammel
from grader.mechanics.four_bar import FourBar
from grader.mechanics.model import Joint, Mechanism
from grader.mechanics.quick_return import SlottedLever, Whitworth
from grader.mechanics.strokes import CrankRocker, SliderCrank
from grader.mechanics.values import number

_Part = tuple[int, int, complex] | tuple[int, int, complex, complex]  # a pin, or a slide with its direction


def assembled(result: object, angle: float | None = None) -> Mechanism:
    """A four-bar, quick return, slider-crank or double slider with coordinates, its crank at `angle`."""
    turn = None if angle is None else cmath.rect(1, math.radians(number("the crank's angle", angle)))
    joints = (
        Joint(
            name,
            "prismatic" if along else "revolute",
            (first, second),
            (at.real, at.imag),
            math.degrees(cmath.phase(along[0])) if along else None,
        )
        for name, (first, second, at, *along) in zip(ascii_uppercase, _parts(result, turn), strict=False)
    )
    return Mechanism(tuple(joints), driver=2)


_USUAL = cmath.rect(1, math.radians(50))


@singledispatch
def _parts(result: object, turn: complex | None) -> list[_Part]:
    raise MechanismError(
        "only a mechanism with lengths can be assembled",
        "Pass the result of four_bar, crank_rocker, slider_crank, slotted_lever, whitworth, trammel, "
        "scotch_yoke or oldham.",
    )


@_parts.register
def _four_bar(bar: FourBar | CrankRocker, turn: complex | None) -> list[_Part]:
    if turn is None:  # midway through the lengths of diagonal at which the loop closes
        least = max(abs(bar.frame - bar.input), abs(bar.coupler - bar.output))
        most = min(bar.frame + bar.input, bar.coupler + bar.output)
        turn = _corner(bar.input, bar.frame, (least + most) / 2)
    pin = bar.input * turn
    diagonal = bar.frame - pin
    slack = 1e-9 * (bar.coupler + bar.output)
    if (
        not max(slack, abs(bar.coupler - bar.output) - slack)
        <= abs(diagonal)
        <= bar.coupler + bar.output + slack
    ):
        raise MechanismError("the input cannot be at that angle: the loop does not close there")
    knee = pin + bar.coupler * diagonal / abs(diagonal) * _corner(bar.coupler, abs(diagonal), bar.output)
    return [(1, 2, 0j), (2, 3, pin), (3, 4, knee), (4, 1, complex(bar.frame))]


@_parts.register
def _slider_crank(engine: SliderCrank, turn: complex | None) -> list[_Part]:
    pin = engine.crank * (turn or _USUAL)
    slider = _on_line(pin, engine.rod, engine.offset)
    return [(1, 2, 0j), (2, 3, pin), (3, 4, slider), (4, 1, slider, 1 + 0j)]


@_parts.register
def _quick_return(shaper: SlottedLever | Whitworth, turn: complex | None) -> list[_Part]:
    """The lever's pivot is the origin, with the crank's above it. The ram, link 6, runs along x."""
    centre = 1j * shaper.centres
    pin = centre + shaper.crank * (turn or _USUAL)
    if isinstance(shaper, SlottedLever):
        sag = shaper.lever * (1 - math.cos(math.radians(shaper.lean)))
        reach, link, height = shaper.lever, max(0.3 * shaper.lever, 2 * sag), shaper.lever
    else:
        reach, link, height = -shaper.arm, 3 * shaper.arm, 0.0
    tip = reach * pin / abs(pin)
    ram = _on_line(tip, link, height)
    lever: list[_Part] = [(1, 2, centre), (2, 3, pin), (3, 4, pin, pin), (4, 1, 0j)]
    return [*lever, (4, 5, tip), (5, 6, ram), (6, 1, ram, 1 + 0j)]


@_parts.register
def _trammel(trammel: Trammel, turn: complex | None) -> list[_Part]:
    """The bar is the driver, and its midpoint lies at the angle."""
    corner = trammel.bar * (turn or _USUAL)
    a, b = complex(corner.real), 1j * corner.imag
    return [(2, 3, a), (2, 4, b), (3, 1, a, 1 + 0j), (4, 1, b, 1j)]


@_parts.register
def _scotch_yoke(yoke: ScotchYoke, turn: complex | None) -> list[_Part]:
    pin = yoke.crank * (turn or _USUAL)
    return [(1, 2, 0j), (2, 3, pin), (3, 4, pin, 1j), (4, 1, complex(pin.real + 2.5 * yoke.crank), 1 + 0j)]


@_parts.register
def _oldham(coupling: Oldham, turn: complex | None) -> list[_Part]:
    along = turn or _USUAL
    disc = coupling.offset * along.real * along
    return [(1, 2, 0j), (3, 2, disc, along), (3, 4, disc, 1j * along), (4, 1, complex(coupling.offset))]


def _corner(first: float, second: float, opposite: float) -> complex:
    """The turn between two sides of a triangle."""
    cosine = max(-1.0, min(1.0, (first**2 + second**2 - opposite**2) / (2 * first * second)))
    return complex(cosine, math.sqrt(1 - cosine**2))


def _on_line(start: complex, length: float, height: float) -> complex:
    return complex(start.real + math.sqrt(max(0.0, length**2 - (height - start.imag) ** 2)), height)
