"""Finding and reading a rubric."""

from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from grader.base import limits
from grader.base.errors import GraderError, nearest
from grader.base.files import read_bytes
from grader.base.resources import RUBRICS

if TYPE_CHECKING:
    from grader.marking.rubric import Rubric


def rubric_text(name_or_path: str | Path, folder: Path = Path()) -> str:
    """The text of a shipped rubric, or of a file whose path is relative to `folder`."""
    from grader.base.decoding import decode

    name = str(name_or_path)
    shipped = {path.stem: path for path in sorted(RUBRICS.glob("*.yaml"))}
    path = shipped.get(name.strip().lower()) or folder / name
    if not path.suffix and not path.is_file():
        path = folder / f"{name}.yaml"
        if not path.is_file():
            guess = nearest(name, shipped, cutoff=0.6)
            remedy = f"Use {', '.join(shipped)} or the path of your own file."
            raise GraderError(f"there is no rubric '{name}'", f"Did you mean '{guess}'?" if guess else remedy)
    return decode(read_bytes(path, limits.YAML_BYTES), str(path)).text


@lru_cache(maxsize=16)
def parse_rubric(text: str, name: str = "rubric") -> "Rubric":
    from grader.base.schemas import validate
    from grader.base.yaml_files import parse_yaml
    from grader.marking.rubric import Rubric

    return validate(Rubric, parse_yaml(text, name))
