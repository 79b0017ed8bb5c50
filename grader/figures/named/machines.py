"""The machines that the three four-link chains give, to be recognised from their shape."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.kit.geometry import between, polar
from grader.figures.named import engines, oldham, parts, scotch_yoke, slotted_lever, trammel, whitworth
from grader.figures.named.machine_parts import Part
from grader.mechanics.inversions import Inversion, inversion
from grader.mechanics.values import count, one_of


def _slotted_lever(canvas: kit.Canvas, turn: float) -> list[Part]:
    layout = slotted_lever.NEUTRAL
    pin = polar(layout.centre, layout.crank, turn - 35)
    tip, ram = slotted_lever.draw_slotted_lever(canvas, layout, pin)
    kit.ground_pivot(canvas, layout.centre)
    parts.path_circle(canvas, layout.centre, layout.crank)
    parts.ram_on_bar(canvas, ram, -50, 11)
    return [
        Part(1, "block", between((0, 0), pin, 1.08), 0, 9),
        Part(2, "crank", between(layout.centre, pin), 150, 20),
        Part(3, "frame", (-1.5, -3.3), 170),
        Part(4, "slotted lever", between((0, 0), tip, 0.15), -10),
    ]


def _whitworth(canvas: kit.Canvas, turn: float) -> list[Part]:
    layout = whitworth.NEUTRAL
    pin = polar(layout.centre, layout.crank, turn + 135)
    end, ram = whitworth.draw_whitworth(canvas, layout, pin)
    parts.path_circle(canvas, layout.centre, layout.crank)
    parts.ram(canvas, ram, 22, 58)
    return [
        Part(1, "slotted lever", between((0, 0), end, 0.6), 120),
        Part(2, "frame", (1.5, -15.3), -15, 23),
        Part(3, "crank", between(layout.centre, pin), 250, 20),
        Part(4, "block", between((0, 0), pin, 1.1), 130),
    ]


class Machine(NamedTuple):
    title: str
    chain: str
    fixed: str
    draw: Callable[[kit.Canvas, float], list[Part]]
    description: str  # its shape, without its name


# For the links whose usual names would name the machine.
_PLAIN_NAMES = {"slotted lever": "arm", "yoke": "slotted part", "beam": "lever", "coupling rod": "level bar"}
_IN_LINE = "A crank on a fixed pivot is joined by a rod to a piston that slides in a fixed cylinder."
_MACHINES = (
    Machine(
        "steam engine",
        "slider-crank",
        "guide",
        engines.steam_engine,
        "A spoked wheel and its crank turn on a fixed pivot. A rod joins the crank to a block between fixed "
        "guides, and a second rod, rigid with the block, carries a piston in a fixed cylinder.",
    ),
    Machine("reciprocating engine", "slider-crank", "guide", engines.engine, _IN_LINE),
    Machine("compressor", "slider-crank", "guide", engines.engine, _IN_LINE),
    Machine(
        "locomotive coupling rod",
        "four-bar",
        "shortest",
        engines.coupling_rod,
        "Two equal wheels turn on one frame. A level bar joins equal, parallel cranks on the two wheels.",
    ),
    Machine(
        "beam engine",
        "four-bar",
        "next-to-shortest",
        engines.beam_engine,
        "A long lever is pivoted at its middle on a column. A rod joins one end to a crank on a wheel; "
        "the other end is linked to a piston in an upright cylinder.",
    ),
    Machine(
        "Watt's indicator",
        "four-bar",
        "opposite-shortest",
        engines.watt_indicator,
        "Two long levers on fixed pivots point towards each other and are joined by a short link that "
        "carries a pencil. A small piston under a spring lifts one lever.",
    ),
    Machine(
        "oscillating cylinder engine",
        "slider-crank",
        "connecting-rod",
        engines.oscillating_cylinder,
        "A piston's rod is pinned directly to a crank. The piston slides in a barrel on a fixed pivot.",
    ),
    Machine(
        "crank and slotted lever",
        "slider-crank",
        "connecting-rod",
        _slotted_lever,
        "A block on a crank's pin slides along an arm whose fixed pivot is outside the crank circle. "
        "A link joins the arm's end to a block on a level guide.",
    ),
    Machine(
        "Whitworth quick return",
        "slider-crank",
        "crank",
        _whitworth,
        "A block on a crank's pin slides along an arm whose fixed pivot is inside the crank circle. "
        "A link joins the arm's other end to a block on a level guide.",
    ),
    Machine(
        "rotary engine",
        "slider-crank",
        "crank",
        engines.rotary_engine,
        "Five cylinders in a star turn together about a fixed centre. Their pistons' rods all meet at "
        "one fixed pin, a little below that centre.",
    ),
    Machine(
        "hand pump",
        "slider-crank",
        "slider",
        engines.hand_pump,
        "A plunger slides in a fixed upright barrel with a spout. A long lever is pinned to the top of its "
        "rod, and to a link that swings on the barrel.",
    ),
    Machine(
        "pendulum pump",
        "slider-crank",
        "slider",
        engines.pendulum_pump,
        "One rod carries a piston in each of two fixed cylinders, and the pivot of a crank. "
        "A link joins the crank's pin to a fixed pivot on one cylinder.",
    ),
    Machine(
        "elliptic trammel",
        "double-slider",
        "slotted-plate",
        trammel.trammel_machine,
        "Two fixed slots cross at right angles. A bar with a marked point is pinned to a block in each.",
    ),
    Machine("Scotch yoke", "double-slider", "slider", scotch_yoke.yoke_machine, scotch_yoke.DESCRIPTION),
    Machine("Oldham coupling", "double-slider", "bar", oldham.oldham_machine, oldham.DESCRIPTION),
)


def _key(title: str) -> str:
    return title.lower().replace("'", "").replace("’", "").replace(" ", "-")


MACHINES = {_key(machine.title): machine for machine in _MACHINES}


@dataclass(frozen=True)
class MachineDrawing:
    name: str
    title: str
    inversion: Inversion  # the drawing's links have the numbers of this chain
    variant: int
    numbers: bool


def machine_drawing(name: str, variant: int = 0, numbers: bool = False) -> MachineDrawing:
    """A machine's picture, with `.title` and `.inversion`: steam-engine, reciprocating-engine, compressor, locomotive-coupling-rod, beam-engine, watts-indicator, oscillating-cylinder-engine, crank-and-slotted-lever, whitworth-quick-return, rotary-engine, hand-pump, pendulum-pump, elliptic-trammel, scotch-yoke, oldham-coupling.

    It also takes each name as `inversion(...).machines` spells it.
    `variant`, a whole number, turns the crank a little. `numbers` numbers the four links of the chain in
    the question; the solution's figure also names them.
    """  # noqa: E501
    key = one_of("the machine", _key(name) if isinstance(name, str) else name, MACHINES)
    machine = MACHINES[key]
    chain = inversion(machine.chain, machine.fixed)
    return MachineDrawing(key, machine.title, chain, count("the variant", variant), bool(numbers))


def machine_figure(drawing: MachineDrawing, solution: bool = False) -> Figure:
    machine, canvas = MACHINES[drawing.name], kit.Canvas()
    links = sorted(machine.draw(canvas, 40 + (10 + 7 * drawing.variant) % 25))
    description = machine.description
    if solution or drawing.numbers:
        for link in links:
            text = f"{link.number} {link.name}" if solution else str(link.number)
            kit.callout(canvas, text, link.at, link.direction, link.reach, circled=not solution)
        names = (link.name if solution else _PLAIN_NAMES.get(link.name, link.name) for link in links)
        description += f" Links: {', '.join(f'{number} {name}' for number, name in enumerate(names, 1))}."
    if solution:
        caption = f"{machine.title[0].upper()}{machine.title[1:]}: link {drawing.inversion.number} is fixed"
        canvas.note(caption)
        description += f" {caption}."
    return canvas.figure(description)
