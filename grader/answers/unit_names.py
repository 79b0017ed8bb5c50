"""The units of a course on machines, as people spell them. Pint knows the rest."""

from math import pi, tau
from typing import NamedTuple

Dimension = tuple[int, int, int, int]  # powers of length, mass, time and angle

NONE: Dimension = (0, 0, 0, 0)
LENGTH: Dimension = (1, 0, 0, 0)
MASS: Dimension = (0, 1, 0, 0)
TIME: Dimension = (0, 0, 1, 0)
ANGLE: Dimension = (0, 0, 0, 1)
SPEED: Dimension = (1, 0, -1, 0)
TURNING: Dimension = (0, 0, -1, 1)
FORCE: Dimension = (1, 1, -2, 0)
TORQUE: Dimension = (2, 1, -2, 0)
POWER: Dimension = (2, 1, -3, 0)


class Unit(NamedTuple):
    size: float  # in metres, kilograms, seconds and radians
    dimension: Dimension
    turns: bool = False  # it counts whole turns, as rpm and Hz do


def _metres(prefix: str, russian: str) -> str:
    spelt = [prefix + word for word in ("metre", "meter", "metro", "metri", "mètre", "métro")]
    return " ".join([*spelt, f"{prefix}metro".replace("imetro", "ímetro"), russian])


_SPELLINGS = [
    (Unit(1e-6, LENGTH), f"μm um micron {_metres('micro', 'мкм')}"),
    (Unit(1e-3, LENGTH), f"mm mms 毫米 {_metres('milli', 'мм')} {_metres('mili', 'مم')}"),
    (Unit(1e-2, LENGTH), f"cm cms 厘米 zentimeter {_metres('centi', 'см')}"),
    (Unit(1e-1, LENGTH), f"dm {_metres('deci', 'дм')}"),
    (Unit(1, LENGTH), f"m mtr 米 {_metres('', 'м')}"),
    (Unit(1e3, LENGTH), f"km kms {_metres('kilo', 'км')}"),
    (Unit(0.0254, LENGTH), 'in inch inches "'),
    (Unit(0.3048, LENGTH), "ft foot feet"),
    (Unit(1, MASS), "kg kgs kilo kilogram кг"),
    (Unit(1e-3, MASS), "g gram"),
    (Unit(1, TIME), "s sec second с сек 秒"),
    (Unit(1e-3, TIME), "ms msec millisecond"),
    (Unit(60, TIME), "min minute мин"),
    (Unit(3600, TIME), "h hr hrs hour ч"),
    (Unit(pi / 180, ANGLE), "° o deg degree degre degré grad grado gradi grau derece град градусов 度"),
    (Unit(pi / 10800, ANGLE), "' arcmin arcminute"),
    (Unit(1, ANGLE), "rad radian radianes radiant рад"),
    (Unit(tau, ANGLE, True), "rev r revolution turn rotation cycle tr U об"),
    (Unit(tau / 60, TURNING, True), "rpm"),
    (Unit(tau, TURNING, True), "rps Hz hertz Гц"),
    (Unit(tau * 1e3, TURNING, True), "kHz kilohertz"),
    (Unit(1 / 3.6, SPEED), "kph kmph kmh"),
    (Unit(1, SPEED), "mps"),
    (Unit(1, FORCE), "N newton Н"),
    (Unit(1e3, FORCE), "kN kilonewton кН"),
    (Unit(1, TORQUE), "Nm J joule Нм"),
    (Unit(1e-3, TORQUE), "Nmm"),
    (Unit(1e3, TORQUE), "kNm kJ"),
    (Unit(1, POWER), "W watt Вт"),
    (Unit(1e3, POWER), "kW kilowatt кВт"),
    (Unit(0.01, NONE), "% percent pct"),
]
_BY_NAME = {name.lower(): unit for unit, names in _SPELLINGS for name in names.split()}

KINDS = {
    LENGTH: "a length",
    MASS: "a mass",
    TIME: "a time",
    ANGLE: "an angle",
    SPEED: "a speed",
    TURNING: "a speed of rotation",
    FORCE: "a force",
    TORQUE: "a torque or an energy",
    POWER: "a power",
}


def common_unit(name: str) -> Unit | None:
    """Case does not count, since phones add capitals and nobody measures a crank in megametres."""
    name = name.lower()
    return _BY_NAME.get(name) or (_BY_NAME.get(name.removesuffix("s")) if len(name) > 3 else None)
