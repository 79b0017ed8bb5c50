"""The class report as one HTML page."""

from grader.documents.pages import fill
from grader.documents.settings import PrintSettings
from grader.marking.statistics.analysis import Analysis


def report_page(analysis: Analysis, settings: PrintSettings, folder: str) -> str:
    return fill("report.html", settings, for_screen=True, analysis=analysis, folder=folder)
