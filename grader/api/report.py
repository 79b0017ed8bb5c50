"""The class report: one page on how the class and each question did."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from grader.api.outcome import Outcome, PathName
from grader.api.printing import print_settings
from grader.api.report_records import read_records
from grader.base.files import write_whole
from grader.base.workers import Progress, no_progress
from grader.documents.report import report_page
from grader.exams.folder import ExamFolder
from grader.marking.statistics.analysis import Analysis, analyse
from grader.marking.statistics.records import Item


@dataclass(frozen=True)
class Report(Outcome):
    """Its count is of the students with marks, and its notices say what needs attention."""

    findings: Mapping[str, Any] = field(default_factory=dict, repr=False)

    def as_json(self) -> dict[str, Any]:
        return {"report": str(self.path), "students": self.count, **self.findings}


def report(folder: PathName, *, jobs: int | None = None, progress: Progress = no_progress) -> Report:
    """Writes DIR/report.html."""
    exam = ExamFolder(Path(folder))
    analysis = _analysis(exam, jobs, progress)
    path = exam.path / "report.html"
    write_whole(path, report_page(analysis, print_settings(exam), str(exam.path)))
    return Report(path, len(analysis.submitted), tuple(_notices(analysis)), findings=_findings(analysis))


def report_html(folder: PathName, *, jobs: int | None = None, progress: Progress = no_progress) -> str:
    """The page that `report` writes. Its styles are inline; it has no script and fetches nothing."""
    exam = ExamFolder(Path(folder))
    return report_page(_analysis(exam, jobs, progress), print_settings(exam), str(exam.path))


def _analysis(exam: ExamFolder, jobs: int | None, progress: Progress) -> Analysis:
    records = read_records(exam, jobs, progress)
    return analyse(records.scripts, list(records.items.values()), records.remarks, progress)


def _notices(analysis: Analysis) -> Iterator[str]:
    if not analysis.submitted:
        yield "Nobody has marks yet. Run 'grader grade' on the answers first."
    for doubt in analysis.doubts:
        state = "looks wrong" if doubt.level == "likely" else "needs checking"
        yield f"The key of {doubt.item.name} {state}."
    for item, where in ((variant.item, variant.where) for variant in analysis.variants):
        yield f"{item.name} was harder where {where}." if where else f"{item.template} was a harder pick."
    if analysis.likenesses:
        yield f"Students whose answers fit another sheet, to look into: {len(analysis.likenesses):,}."
    if awaiting := sum(remark.kind != "ambiguous" for remark in analysis.remarks):
        yield f"Answers to mark by hand: {awaiting:,}. See 'grader review'."


def _findings(analysis: Analysis) -> dict[str, Any]:
    ids, scores = [script.id for script in analysis.scripts], analysis.scores
    return {
        "mean": scores and scores.mean,
        "median": scores and scores.median,
        "reliability": analysis.reliability and analysis.reliability.alpha,
        "parts": [
            _naming(part.item)
            | {
                "verdicts": dict(part.verdicts),
                "difficulty": part.difficulty,
                "discrimination": part.discrimination,
                "options": [asdict(use) for use in part.options],
            }
            for part in analysis.parts
        ],
        "mistakes": [
            _naming(one.item) | {"say": one.say, "students": one.students} for one in analysis.mistakes
        ],
        "doubtful_keys": [
            _naming(one.item) | {"level": one.level, "instead": one.instead, "where": one.where}
            for one in analysis.doubts
        ],
        "harder_variants": [
            (_naming(one.item) if one.where else dict.fromkeys(("name", "template"), one.item.template))
            | {"where": one.where, "scored": one.scored, "expected": one.expected, "chance": one.chance}
            for one in analysis.variants
        ],
        "similar_answers": [
            {
                "student": ids[one.student],
                "other": ids[one.source],
                "mutual": one.is_mutual,
                "labels": [match.own.label for match in one.matches],
                "chance": one.chance,
            }
            for one in analysis.likenesses
        ],
        "to_review": [
            {"student": ids[one.student], "label": one.label, "kind": one.kind} for one in analysis.remarks
        ],
    }


def _naming(item: Item) -> dict[str, Any]:
    return {"name": item.name, "template": item.template, "part": item.part}
