"""Figures of kinematic chains: bars and plates on pins, with no link fixed."""

from collections.abc import Sequence
from functools import lru_cache
from math import inf

from grader.figures import kit
from grader.figures.figure import Figure
from grader.figures.kit import Canvas
from grader.figures.kit.canvas import MAX_HEIGHT
from grader.figures.kit.placing import Spot
from grader.figures.kit.styles import SMALL_TEXT
from grader.figures.linkage.numbering import number_links
from grader.figures.linkage.pieces import Piece, paint, pair
from grader.figures.linkage.plane import hull
from grader.figures.linkage.untangle import untangled
from grader.mechanics.chains import Chain
from grader.mechanics.values import listed

_LINK, _NUMBERED_LINK = 16, 22  # millimetres
_PAGE_WIDTH, _GUTTER = 166, 6
_MOST_ON_A_PAGE = 20


def draw_chain(chain: Chain, numbers: bool = False) -> Figure:
    """Without crossings, if the chain can be drawn so."""
    canvas, size = Canvas(), _size(chain)
    _draw(
        canvas, chain, 0, min(_NUMBERED_LINK if numbers else _LINK, 85 / size.real, 62 / size.imag), numbers
    )
    return canvas.figure(f"A kinematic chain. {_in_words(chain)}")


def draw_chains(chains: Sequence[Chain], captions: Sequence[str] | None = None) -> Figure:
    """The chains in rows, captioned 1, 2 and so on. A long atlas is taller than a page: see `pages_of`."""
    captions = captions or [str(number) for number in range(1, len(chains) + 1)]
    columns = 4 if all(chain.links <= 8 for chain in chains) else 3
    width = _PAGE_WIDTH / columns - _GUTTER
    canvas, top = Canvas(), 0.0
    for first in range(0, len(chains), columns):
        row = chains[first : first + columns]
        scales = [min(_LINK, width / _size(chain).real, 0.85 * width / _size(chain).imag) for chain in row]
        top -= max(_size(chain).imag * scale for chain, scale in zip(row, scales, strict=True)) + 12
        for column, (chain, scale) in enumerate(zip(row, scales, strict=True)):
            centre = column * (width + _GUTTER)
            _draw(canvas, chain, complex(centre - _size(chain).real * scale / 2, top), scale, False)
            canvas.place(captions[first + column], [Spot((centre, top - 4.5))], size=SMALL_TEXT)
    words = (f"Chain {caption}: {_in_words(chain)}" for caption, chain in zip(captions, chains, strict=True))
    return canvas.figure(
        " ".join(words) or "No chains.", inf if len(chains) > _MOST_ON_A_PAGE else MAX_HEIGHT
    )


def pages_of(chains: Sequence[Chain]) -> list[Figure]:
    """An atlas of any length as figures that each fit on a page, numbered throughout."""
    each = _MOST_ON_A_PAGE if all(chain.links <= 8 for chain in chains) else 12
    captions = [str(number) for number in range(1, len(chains) + 1)]
    return [draw_chains(chains[n : n + each], captions[n : n + each]) for n in range(0, len(chains), each)]


@lru_cache(maxsize=256)
def outlines_of(chain: Chain) -> dict[int, tuple[complex, ...]]:
    """Each link's pins, in a drawing that starts at the origin and whose usual link is 1 long."""
    pins = {n: [k for k, links in enumerate(chain.pairs) if n in links] for n in range(1, chain.links + 1)}
    places = untangled(list(pins.values()))
    corner = complex(min(at.real for at in places.values()), min(at.imag for at in places.values()))
    return {link: tuple(places[pin] - corner for pin in own) for link, own in pins.items()}


def _size(chain: Chain) -> complex:
    points = [at for own in outlines_of(chain).values() for at in own]
    return complex(max(at.real for at in points), max(at.imag for at in points))


def _draw(canvas: Canvas, chain: Chain, corner: complex, scale: float, numbers: bool) -> None:
    links = {link: [corner + at * scale for at in own] for link, own in outlines_of(chain).items()}
    pieces = [Piece("back plate" if len(own) > 2 else "bar", n, tuple(hull(own))) for n, own in links.items()]
    for piece in pieces:
        paint(canvas, piece)
    if numbers:
        number_links(canvas, pieces, None)
    kit.pin(canvas, *dict.fromkeys(pair(at) for own in links.values() for at in own))


def _in_words(chain: Chain) -> str:
    return f"Pins join the links {listed(f'{one}-{other}' for one, other in chain.pairs)}."
