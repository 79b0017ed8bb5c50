"""Time to list the chains of every size and mobility up to the limit, and to draw the largest atlas."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import cost_of
from benchmarks.scale import Row
from grader.base import limits

LISTING_SECONDS, DRAWING_SECONDS = 20, 10


def rows() -> Iterator[Row]:
    seconds, links, dof = max(
        (cost_of("chains", "--links", links, "--dof", dof).seconds, links, dof)
        for links in range(4, limits.CHAIN_LINKS + 1)
        for dof in range(1 + links % 2, links - 2, 2)
    )
    work = f"`chains` at its slowest, `--links {links} --dof {dof}`"
    yield work, f"{LISTING_SECONDS} s", f"{seconds:.1f} s", seconds <= LISTING_SECONDS
    with tempfile.TemporaryDirectory() as scratch:
        seconds = cost_of("chains", "--links", 10, "--dof", 1, "--figure", Path(scratch, "atlas.svg")).seconds
    work = "`chains --links 10 --dof 1 --figure`"
    yield work, f"{DRAWING_SECONDS} s", f"{seconds:.1f} s", seconds <= DRAWING_SECONDS
