"""The textbooks' symbols for the mobility formula. A template sees the exam's choice as `notation`."""

from dataclasses import dataclass
from typing import Literal

NotationName = Literal["default", "khurmi", "norton", "artobolevsky"]


@dataclass(frozen=True)
class Notation:
    """The symbols and formulas are TeX."""

    name: str
    mobility: str
    links: str
    lower: str
    higher: str
    frame: int = 1  # the frame's link number, which is also what it adds to the count of links

    @property
    def counts_frame(self) -> bool:
        return self.frame == 1

    @property
    def moving(self) -> str:
        """The number of moving links, as a factor."""
        return f"({self.links} - 1)" if self.counts_frame else self.links

    @property
    def formula(self) -> str:
        return f"{self.mobility} = 3{self.moving} - 2{self.lower} - {self.higher}"

    @property
    def counted(self) -> str:
        """What the symbol for links counts, in words."""
        return "links, including the frame" if self.counts_frame else "moving links, not counting the frame"


NOTATIONS = {
    "default": Notation("default", "F", "n", "l", "h"),
    "khurmi": Notation("khurmi", "n", "l", "j", "h"),
    "norton": Notation("norton", "M", "L", "J_1", "J_2"),
    "artobolevsky": Notation("artobolevsky", "W", "n", "p_5", "p_4", frame=0),
}
