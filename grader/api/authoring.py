"""Testing and seeing a template before it is set."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from grader.answers.rules import STANDARD
from grader.api.outcome import Outcome, PathName
from grader.base import limits
from grader.base.errors import GraderError, suggest
from grader.base.workers import Progress, in_workers, job_count, no_progress
from grader.problems.bank import Bank, template_files
from grader.problems.building import draw_instance
from grader.problems.checking.findings import Fault, Report
from grader.problems.checking.running import check_template, unusable
from grader.problems.drawing import Setting
from grader.problems.notation import NOTATIONS
from grader.problems.source import TemplateSource
from grader.problems.template import compiled


def check(
    templates: Sequence[PathName] | PathName = (),
    *,
    draws: int = 100,
    banks: Sequence[PathName] = (),
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> dict[str, Any]:
    """As `grader check --json`. Each of `templates` is an id, a file, a topic or a folder; none means all."""
    _check_count(draws, limits.CHECK_DRAWS)
    bank = Bank([Path(folder) for folder in banks])
    asked = templates if isinstance(templates, Sequence) and not isinstance(templates, str) else [templates]
    names = list(dict.fromkeys(name for one in asked for name in _named_by(bank, str(one)))) or bank.ids()
    reports = []
    for report in in_workers(partial(_checked, bank, draws), names, min(job_count(jobs), len(names))):
        reports.append(report)
        progress("Checking templates", len(reports), len(names))
    return {
        "passed": not any(report.faults for report in reports),
        "templates": [_report_json(report) for report in reports],
    }


def preview(
    template: PathName,
    out: PathName,
    *,
    draws: int = 4,
    seed: str | None = None,
    notation: str = "default",
    banks: Sequence[PathName] = (),
) -> Outcome:
    """Writes several draws with their solutions, as one web page or PDF. The first is that of `seed`."""
    from grader.documents.settings import PrintSettings
    from grader.documents.worked import write_preview

    _check_count(draws, limits.PREVIEW_DRAWS)
    if notation not in NOTATIONS:
        raise GraderError(f"unknown notation '{notation}'", suggest(notation, NOTATIONS))
    source = Bank([Path(folder) for folder in banks]).source(str(template))
    found = compiled(source)
    seeds = [str(n) if seed is None else f"{seed}-{n}" if n > 1 else str(seed) for n in range(1, draws + 1)]
    instances = []
    for one in seeds:
        try:
            instances.append(draw_instance(found, one, Setting(NOTATIONS[notation])))
        except GraderError as error:
            raise GraderError(f"{error.what} (with --seed {one})", error.remedy, error.where) from None
    write_preview(Path(out), instances, PrintSettings(found.spec.title, STANDARD))
    return Outcome(Path(out), draws, _notices(source))


def _check_count(draws: int, limit: int) -> None:
    if not 1 <= draws <= limit:
        raise GraderError(f"cannot make {draws:,} draws", f"Ask for 1 to {limit:,}.")


def _named_by(bank: Bank, name: str) -> list[str]:
    if Path(name).is_dir():
        if files := template_files(Path(name)):
            return [str(path) for path in files]
        if not bank.ids(name):
            raise GraderError("this folder holds no template", "Name a folder of .yaml files.", name)
    return bank.ids(name) or [name]


def _checked(bank: Bank, draws: int, name: str) -> Report:
    try:
        source = bank.source(name)
    except GraderError as error:
        return unusable(name, error)
    return replace(check_template(source, draws), notices=_notices(source))


def _notices(source: TemplateSource) -> tuple[str, ...]:
    return (source.notice,) if source.notice else ()


def _report_json(report: Report) -> dict[str, Any]:
    faults = sorted(map(_fault_json, report.faults), key=lambda fault: fault["line"] or 0)
    return {
        "template": report.template,
        "draws": report.draws,
        "variants": report.variants,
        "notices": list(report.notices),
        "faults": faults,
    }


def _fault_json(fault: Fault) -> dict[str, Any]:
    place = re.fullmatch(r"(.*), line (\d+)", fault.where, re.DOTALL)
    return {
        "check": fault.check,
        "file": place[1] if place else fault.where,
        "line": int(place[2]) if place else None,
        "fault": fault.what,
        "remedy": fault.remedy,
        "seed": fault.seed,
        "notation": fault.notation,
        "difficulty": fault.difficulty,
    }
