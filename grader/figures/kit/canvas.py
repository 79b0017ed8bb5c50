"""A page to draw on, in printed millimetres with y up. It is cropped to what is drawn."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from html import escape
from itertools import chain
from typing import NamedTuple

from grader.figures.figure import Animation, Figure
from grader.figures.kit import shapes
from grader.figures.kit.geometry import Box, box_of, overlaps_any, union
from grader.figures.kit.lettering import CAP_HEIGHT, FAMILY, printable, text_element, typeset
from grader.figures.kit.placing import Obstacle, Spot, around, beside, find_room
from grader.figures.kit.styles import BLACK, NO_LINE, OUTLINE, SMALL_TEXT, TEXT, THIN, WHITE, Layer, Pen
from grader.mechanics.model import Point

MARGIN = 1.0
MAX_WIDTH = 170.0
MAX_HEIGHT = 220.0
_WORD_SPACE = 2.2  # labels that are nearer than this read as one


@dataclass
class _Path:
    """Shapes of one style, which share one SVG element."""

    pen: Pen
    fill: str | None
    data: list[str] = field(default_factory=list)
    boxes: list[Box] = field(default_factory=list)

    def element(self) -> str:
        style = f' fill="{self.fill or "none"}"'
        if self.pen.width:
            style += f' stroke="{self.pen.colour}" stroke-width="{self.pen.width:g}"'
        if self.pen.dashes:
            style += f' stroke-dasharray="{self.pen.dashes}"'
        data = "".join(self.data).replace("-0.00", "0").replace(".00", "")
        return f'<path d="{data}"{style}/>'


class _Label(NamedTuple):
    text: str
    spots: Iterable[Spot]
    size: float
    circled: bool
    leader: Point | None = None


class Canvas:
    """Labels are placed last, in the order given, so that they avoid everything that is drawn."""

    def __init__(self) -> None:
        self.faults: list[str] = []
        self._layers: dict[int, list[_Path]] = {}
        self._obstacles: list[Obstacle] = []
        self._boxes: list[Box] = []
        self._labels: list[_Label] = []
        self._notes: list[str] = []
        self._texts: list[str] = []
        self._written: list[Box] = []

    def copy(self) -> "Canvas":
        """A canvas to go on with, so that what many figures share is drawn once. It takes no labels."""
        twin = Canvas()
        twin._obstacles, twin._boxes = self._obstacles.copy(), [self.bounds()] if self._boxes else []
        for layer, paths in self._layers.items():
            twin._layers[layer] = [_Path(p.pen, p.fill, p.data.copy(), p.boxes.copy()) for p in paths]
        return twin

    def draw(
        self,
        shape: shapes.Shape,
        pen: Pen = OUTLINE,
        fill: str | None = None,
        layer: int = Layer.BODY,
        *,
        solid: bool | None = None,
        obstacle: bool = True,
    ) -> None:
        """Labels keep off the outline, and out of a `solid` shape, as a filled one is by default."""
        box = box_of(shape.points, pen.width / 2)
        self._boxes.append(box)
        if obstacle:
            taken = fill is not None if solid is None else solid
            self._obstacles.append(Obstacle(shape.points, box, pen.width / 2, taken))
        if shape.data:
            path = self._path_for(self._layers.setdefault(layer, []), pen, fill, box)
            path.data.append(shape.data)
            path.boxes.append(box)

    @staticmethod
    def _path_for(paths: list[_Path], pen: Pen, fill: str | None, box: Box) -> _Path:
        """An earlier element of this style, if joining it changes nothing of what hides what."""
        for path in reversed(paths):
            may_hide = fill or path.fill or pen.colour != path.pen.colour
            if may_hide and overlaps_any(box, path.boxes):
                break
            if path.pen == pen and path.fill == fill:
                return path
        paths.append(_Path(pen, fill))
        return paths[-1]

    def line(self, points: Sequence[Point], pen: Pen = THIN, layer: int = Layer.MARK) -> None:
        self.draw(shapes.polyline(points), pen, None, layer)

    def reserve(self, outline: Sequence[Point]) -> None:
        """Keep a polygon in the picture and free of labels, without drawing it."""
        self.draw(shapes.Shape("", [*outline, outline[0]]), THIN, solid=True)

    def place(
        self,
        text: str,
        spots: Iterable[Spot],
        *,
        size: float = TEXT,
        circled: bool = False,
        leader: Point | None = None,
    ) -> None:
        """A label at the first of these spots that is clear, with a thin line from the point `leader`."""
        if printable(text):
            self._labels.append(_Label(text, spots, SMALL_TEXT if circled else size, circled, leader))

    def label(
        self,
        text: str,
        near: Point,
        direction: float = 90,
        *,
        gap: float = 1.8,
        size: float = TEXT,
        circled: bool = False,
    ) -> None:
        """A label for a point, as close to `direction` as there is room."""
        self.place(text, around(near, direction, gap), size=size, circled=circled)

    def label_line(
        self,
        text: str,
        start: Point,
        end: Point,
        side: int = 1,
        *,
        gap: float = 1.2,
        size: float = TEXT,
        circled: bool = False,
    ) -> None:
        """A label beside a line, by choice on its left (`side` 1) or right (-1)."""
        spots = chain(beside(start, end, side, gap, _WORD_SPACE), beside(start, end, side, gap))
        self.place(text, spots, size=size, circled=circled)

    def text(self, text: str, centre: Point, *, size: float = TEXT, circled: bool = False) -> None:
        """A label exactly here, which may be inside a shape."""
        self.place(text, [Spot(centre)], size=size, circled=circled)

    def note(self, text: str) -> None:
        """A line of small print under the drawing, such as "Not to scale"."""
        self._notes.append(text)

    def bounds(self) -> Box:
        """The extent of what has been drawn so far, without labels."""
        if len(self._boxes) > 1:
            self._boxes = [union(self._boxes)]
        return self._boxes[0] if self._boxes else (0, 0, 1, 1)

    def figure(self, description: str, tallest: float = MAX_HEIGHT) -> Figure:
        self._set_labels()
        return self._cropped(description, self.bounds(), tallest)

    def _set_labels(self) -> None:
        for label in self._labels:
            self._set(label)
        for note in self._notes:
            left, bottom, right, _ = self.bounds()
            self._set(_Label(note, [Spot(((left + right) / 2, bottom - 3))], SMALL_TEXT, False))
        self._labels, self._notes = [], []

    def _set(self, label: _Label) -> None:
        lettering = typeset(label.text)
        half_width = lettering.width * label.size / 2
        half_height = (CAP_HEIGHT + lettering.depth) * label.size / 2
        if label.circled:
            half_width = half_height = max(2.0, half_width + 0.7)
        spots = (
            s for s in label.spots if not (s.apart and s.is_crowded(half_width, half_height, self._written))
        )
        box, clear = find_room(spots, half_width, half_height, self._obstacles)
        if not clear:
            self.faults.append(f"the label '{label.text}' touches a line or another label")
        left, bottom, right, top = box
        centre = (left + right) / 2, (bottom + top) / 2
        if label.leader is not None:
            x, y = label.leader
            edge = max(left - 0.5, min(right + 0.5, x)), max(bottom - 0.5, min(top + 0.5, y))
            self.line([label.leader, edge])
            self.draw(shapes.circle(label.leader, 0.55), NO_LINE, BLACK, Layer.PIN, obstacle=False)
        if label.circled:
            self.draw(shapes.circle(centre, half_width), THIN, WHITE, Layer.PIN, obstacle=False)
        # The diagonal stops even a label that may lie inside shapes from lying inside this one.
        corners = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom), (right, top)]
        self._obstacles.append(Obstacle(corners, box, 0.2, False))
        self._boxes.append(box)
        self._written.append(box)
        self._texts.append(text_element(label.text, centre, label.size))

    def _cropped(self, description: str, bounds: Box, tallest: float = MAX_HEIGHT) -> Figure:
        left, bottom, right, top = bounds
        across, up = right - left + 2 * MARGIN, top - bottom + 2 * MARGIN
        shrink = min(1, MAX_WIDTH / across, tallest / up)
        width, height = round(across * shrink, 2), round(up * shrink, 2)
        faults = self.faults + (["the figure is too large to print legibly"] if shrink < 0.8 else [])
        paths = "".join(path.element() for layer in sorted(self._layers) for path in self._layers[layer])
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
            f'viewBox="{left - MARGIN:.2f} {-top - MARGIN:.2f} {across:.2f} {up:.2f}" role="img" '
            f'aria-label="{escape(printable(description))}" font-family="{FAMILY}" fill="{BLACK}" '
            f'stroke-linejoin="round">{paths}{"".join(self._texts)}</svg>'
        )
        return Figure(svg, description, width, height, tuple(faults))


def animation(canvases: Sequence[Canvas], description: str, captions: Sequence[str] = ()) -> Animation:
    """The canvases as frames, all cropped alike so that what is fixed stays still."""
    for canvas in canvases:
        canvas._set_labels()
    bounds = union(canvas.bounds() for canvas in canvases)
    frames = tuple(canvas._cropped(description, bounds).svg for canvas in canvases)
    return Animation(frames, tuple(captions) or ("",) * len(frames), description)
