"""The class report as one HTML page."""

import os
import shlex
import subprocess
from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from statistics import fmean
from typing import Any

from grader.base.wording import counted
from grader.documents import report_plots
from grader.documents.pages import fill
from grader.documents.settings import PrintSettings
from grader.marking.statistics.analysis import Analysis
from grader.marking.statistics.parts import PartStatistics
from grader.marking.statistics.records import Item
from grader.marking.statistics.rivals import said
from grader.marking.statistics.scores import FEWEST


def report_page(analysis: Analysis, settings: PrintSettings, folder: str) -> str:
    """`folder` is for the commands that the page suggests."""
    submitted = analysis.submitted
    totals = {script.out_of for script in submitted}
    graded = sorted((s for s in submitted if s.grade), key=lambda s: -(s.points or 0) / (s.out_of or 1))
    lines = [
        [list(parts) for _, parts in groupby(line, key=lambda part: part.item.question)]
        for _, line in groupby(analysis.parts, key=lambda part: part.item.line)
    ]
    return fill(
        "report.html",
        settings,
        for_screen=True,
        analysis=analysis,
        students=analysis.scripts,
        submitted=len(submitted),
        incomplete=sum(not script.complete for script in submitted),
        out_of=totals.pop() if len(totals) == 1 else None,
        grades=Counter(script.grade for script in graded),
        questions=[question for line in lines if len(line) == 1 for question in line],
        picked=sorted((question for line in lines if len(line) > 1 for question in line), key=_average),
        remarks={
            kind: [remark for remark in analysis.remarks if remark.kind == kind]
            for kind in ("unreadable", "pending", "ambiguous")
        },
        doubted={doubt.item for doubt in analysis.doubts},
        histogram=analysis.scores and report_plots.histogram(analysis.scores),
        strip=report_plots.strip,
        fewest=FEWEST,
        command=lambda verb, *words: _command_line(["grader", verb, folder, *words]),
        said=_said,
        percent=_percent,
        figure=_figure,
        counted=counted,
        odds=_odds,
    )


def _average(parts: Sequence[PartStatistics]) -> float:
    return fmean([part.difficulty for part in parts if part.difficulty is not None] or [1])


def _command_line(words: list[str]) -> str:
    return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)


def _said(item: Item, value: Any) -> str:
    return "–" if value is None else said(item, value)


def _percent(share: float) -> str:
    return f"{round(100 * share)}\xa0%".replace("-", "−")


def _figure(number: float, places: int = 0) -> str:
    return f"{round(number, places) + 0.0:,.{places}f}".replace("-", "−")


def _odds(chance: float) -> str:
    """Rounded towards the likelier, since it may count against a student."""
    if chance <= 1e-6:
        return "1 in a million"
    digits = str(int(1 / chance))
    return f"1 in {int(digits[0].ljust(len(digits), '0')):,}"
