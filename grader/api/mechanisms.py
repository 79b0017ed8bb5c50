"""The structure of one mechanism, and the chains of a given size."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from grader.base.errors import GraderError
from grader.base.files import write_whole

if TYPE_CHECKING:
    from grader.mechanics.analysis import Analysis
    from grader.mechanics.chains import Atlas


def analyse(path: Path | str, *, figure: Path | str | None = None) -> "Analysis":
    """Counts, mobility and Assur groups of a mechanism file. `figure` is an SVG file to draw it in."""
    from grader.base.yaml_files import read_yaml
    from grader.mechanics import analysis
    from grader.mechanics.mechanism_file import mechanism_from_yaml

    _check_is_svg(figure)
    file = read_yaml(Path(path))
    found = analysis.analyse(mechanism_from_yaml(file))
    notes = [*found.notes, file.notice]
    if figure is not None:
        from grader.figures.linkage.drawing import draw_mechanism

        # Groups that hold a replaced pair have links that are not in the drawing.
        shaded = found.assur.link_sets if found.assur and not found.assur.replacements else None
        drawn = draw_mechanism(found.mechanism, numbers=True, groups=shaded, driver=True)
        write_whole(Path(figure), drawn.svg)
        notes += [f"In the figure, {fault.rstrip('.')}." for fault in drawn.faults]
    return replace(found, notes=tuple(filter(None, notes)))


def chains(links: int, dof: int, *, figure: Path | str | None = None) -> "Atlas":
    """All chains with this many links and this mobility. If there are any, `figure` gets them as SVG."""
    from grader.mechanics.chains import enumerate_chains

    _check_is_svg(figure)
    atlas = enumerate_chains(links, dof)
    if figure is not None and atlas.chains:
        from grader.figures.linkage.chains import draw_chains

        write_whole(Path(figure), draw_chains(atlas.chains).svg)
    return atlas


def _check_is_svg(figure: Path | str | None) -> None:
    if figure is not None and Path(figure).suffix.lower() != ".svg":
        raise GraderError("figures are written as SVG", "Give a name that ends in .svg.", str(figure))
