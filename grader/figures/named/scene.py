"""A named mechanism as drawn: its joints, in printed millimetres, and where to point at its links."""

from collections.abc import Callable
from dataclasses import dataclass, field
from random import Random

from grader.figures import kit
from grader.figures.kit import shapes
from grader.figures.kit.geometry import between, heading
from grader.figures.kit.styles import OUTLINE, Layer
from grader.figures.named import parts
from grader.mechanics.model import Belt, Joint, Point


@dataclass
class Scene:
    """Each joint is recorded by the call that draws it, so the figure and the key cannot differ.

    Links are numbered on from the frame, 1.
    """

    variant: int
    canvas: kit.Canvas = field(default_factory=kit.Canvas)
    joints: list[Joint] = field(default_factory=list)
    belts: list[Belt] = field(default_factory=list)
    letters: list[tuple[Joint, Point, float, float]] = field(default_factory=list)
    pointers: dict[int, tuple[Point, float, float]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._chance: Callable[[], float] = Random(self.variant).random

    def vary(self, low: float, high: float) -> float:
        return round(low + (high - low) * self._chance(), 1)

    def _name(self) -> str:
        return "ABCDEGHJKLMN"[len(self.joints)]  # F stands for the mobility

    def _add(self, joint: Joint, way: float, gap: float) -> None:
        assert joint.at is not None
        self.joints.append(joint)
        self.letters.append((joint, joint.at, way, gap))

    def pin(self, at: Point, first: int, second: int, way: float = 90) -> None:
        """`way` is where its letter goes, here and below."""
        kit.pin(self.canvas, at)
        self._add(Joint(self._name(), "revolute", (first, second), at), way, parts.JOINT_GAP)

    def pivot(
        self, at: Point, link: int, way: float = 160, height: float = 4.6, layer: int = Layer.GROUND
    ) -> None:
        kit.ground_pivot(self.canvas, at, 270, height, layer)
        self._add(Joint(self._name(), "revolute", (1, link), at), way, 2.8)

    def slides(
        self, at: Point, block: int, guide: int, angle: float, way: float = 90, gap: float = 4
    ) -> None:
        self._add(Joint(self._name(), "prismatic", (block, guide), at, angle % 180), way, gap)

    def rolls(self, at: Point, first: int, second: int, centres: tuple[Point, Point]) -> None:
        kit.dot(self.canvas, at)
        self._add(
            Joint(self._name(), "rolling", (first, second), at, centres=centres), heading(*centres) + 180, 1.5
        )

    def touches(self, at: Point, first: int, second: int, centres: tuple[Point, Point]) -> None:
        normal = heading(*centres)
        kit.dot(self.canvas, at)
        self._add(Joint(self._name(), "cam", (first, second), at, None, normal, centres), normal + 180, 1.2)

    def meshes(self, at: Point, first: int, second: int, line_of_centres: float) -> None:
        """Involute teeth with a pressure angle of 20°."""
        joint = Joint(self._name(), "gear", (first, second), at, normal=line_of_centres + 70)
        self._add(joint, line_of_centres + 180, 2)

    def plate(self, outline: shapes.Shape, fill: str, layer: int = Layer.BACK) -> None:
        """A large link, on which letters may stand."""
        self.canvas.draw(outline, OUTLINE, fill, layer, solid=False)

    def point_at(self, link: int, at: Point, way: float, reach: float = 6) -> None:
        self.pointers[link] = at, way, reach

    def bar(self, link: int, start: Point, end: Point, fill: str, side: int = 1, share: float = 0.5) -> None:
        """A straight link, with its number to the left (`side` 1) or right."""
        kit.body(self.canvas, [start, end], parts.LINK_RADIUS, fill, Layer.FRONT)
        self.point_at(link, between(start, end, share), heading(start, end) + 90 * side, 4.5)
