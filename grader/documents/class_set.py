"""The PDFs of a whole class, made in worker processes and written by this one."""

import hashlib
import io
import operator
import os
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, suppress
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from pathlib import Path

from pypdf import PdfReader

from grader.base.errors import GraderError
from grader.base.files import write_whole
from grader.base.workers import Progress, in_workers, job_count, no_progress
from grader.documents.binding import binding, has_stamp, is_whole
from grader.documents.fields import code_in
from grader.documents.key import AnswerKey
from grader.documents.libraries import MissingFonts, load_weasyprint
from grader.documents.press import Printed, print_html
from grader.documents.settings import PrintSettings
from grader.documents.sheet import print_sheet
from grader.documents.worked import Outcome, feedback_html, solution_html
from grader.exams.sheets import Sheet

_PER_WORKER = 2  # documents below which another process costs more than it saves


@dataclass(frozen=True, slots=True)
class Places:
    sheets: Path  # a folder
    print_file: Path
    key: Path

    def sheet(self, sheet: Sheet) -> Path:
        return self.sheets / f"{sheet.file_stem}.pdf"


def print_class(
    sheets: Callable[[], Iterable[Sheet]],
    settings: PrintSettings,
    places: Places,
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> list[str]:
    """Makes whichever sheets are missing, then the print file and the key if they are out of date."""
    key, codes, unprinted = AnswerKey(settings.rules), hashlib.sha256(), 0
    for sheet in sheets():
        key.add(sheet)
        codes.update(sheet.code.encode())
        unprinted += not is_whole(places.sheet(sheet))
    total, print_stamp, key_stamp = len(key.entries), codes.hexdigest(), key.stamp(settings)
    rebind = bool(unprinted) or not has_stamp(places.print_file, print_stamp)
    runs = 0 if has_stamp(places.key, key_stamp) else key.runs
    if rebind:
        _remove(places.print_file)  # it may hold a sheet that has been withdrawn
    if not total or not (rebind or runs):
        return []

    tasks: Iterable[Callable[[], Printed]] = chain(
        (partial(print_html, html) for html in islice(key.as_html(settings), runs)),
        (partial(_sheet_pdf, sheet, settings, places.sheet(sheet)) for sheet in (sheets() if rebind else ())),
    )
    fonts = MissingFonts()
    with closing(_print_all(tasks, runs + unprinted, jobs)) as results:
        if runs:
            _remove_scraps(places.key.parent, places.key.name)
            _bind_key(islice(results, runs), places.key, key_stamp, fonts)
        if rebind:
            _remove_scraps(places.sheets)
            _remove_scraps(places.print_file.parent, places.print_file.name)
            progress("Printing sheets", 0, total)
            with binding(places.print_file, print_stamp, settings.title, double_sided=True) as binder:
                for done, (entry, printed) in enumerate(zip(key.entries, results, strict=True), 1):
                    path = places.sheets / f"{entry.file_stem}.pdf"
                    fonts.note(printed.missing, f"{places.sheets.name}/{path.name}")
                    binder.add(PdfReader(io.BytesIO(printed.pdf)))
                    progress("Printing sheets", done, total)
    return fonts.notices("then delete the files named here and run the command again")


def print_worked(
    sheets: Iterable[tuple[Sheet, Outcome | None]],
    total: int,
    settings: PrintSettings,
    folder: Path,
    stage: str,
    jobs: int | None = None,
    progress: Progress = no_progress,
    stems: Iterable[str] = (),
) -> list[str]:
    """Feedback for each sheet with an outcome, or else its solutions. The rest of `stems` lose their PDFs."""
    names: list[str] = []

    def tasks() -> Iterator[Callable[[], Printed]]:
        for sheet, outcome in sheets:
            names.append(f"{sheet.file_stem}.pdf")
            yield partial(_worked_pdf, sheet, outcome, settings)

    fonts = MissingFonts()
    _remove_scraps(folder)
    progress(stage, 0, total)
    with closing(_print_all(tasks(), total, jobs)) as results:
        for done, printed in enumerate(results):
            write_whole(folder / names[done], printed.pdf)
            fonts.note(printed.missing, f"{folder.name}/{names[done]}")
            progress(stage, done + 1, total)
    for name in {f"{stem}.pdf" for stem in stems}.difference(names):
        _remove(folder / name)
    return fonts.notices("then run the command again")


def _print_all(
    tasks: Iterable[Callable[[], Printed]], count: int, jobs: int | None
) -> Generator[Printed, None, None]:
    if count:
        load_weasyprint()  # once for all forked workers, and a missing Pango is told before they start
    yield from in_workers(operator.call, tasks, min(job_count(jobs), count // _PER_WORKER))


def _sheet_pdf(sheet: Sheet, settings: PrintSettings, path: Path) -> Printed:
    if issued := _issued(path, sheet.code):
        return Printed(issued, frozenset())
    printed = print_sheet(sheet, settings)
    write_whole(path, printed.pdf)
    return printed


def _issued(path: Path, code: str) -> bytes | None:
    """The file, unless it is damaged or is a sheet that has since been replaced."""
    if not is_whole(path):
        return None
    data = path.read_bytes()
    try:
        reader = PdfReader(io.BytesIO(data))
        return data if reader.pages and code_in(reader) in (code, None) else None
    except Exception:  # pypdf answers a damaged file with errors of every kind
        return None


def _worked_pdf(sheet: Sheet, outcome: Outcome | None, settings: PrintSettings) -> Printed:
    return print_html(feedback_html(sheet, outcome, settings) if outcome else solution_html(sheet, settings))


def _bind_key(runs: Iterable[Printed], path: Path, stamp: str, fonts: MissingFonts) -> None:
    with binding(path, stamp, "Key") as binder:
        for printed in runs:
            fonts.note(printed.missing, f"{path.parent.name}/{path.name}")
            binder.add(PdfReader(io.BytesIO(printed.pdf)))


def _remove_scraps(folder: Path, name: str = "*.pdf") -> None:
    """What a killed run left half written. Files that another command is writing stay."""
    for path in folder.glob(f".{name}.*.part"):
        with suppress(OSError, ValueError):
            if not _is_running(int(path.suffixes[-2][1:])):
                path.unlink()


def _is_running(process: int) -> bool:
    if os.name != "posix":
        return False  # Windows itself refuses to remove a file that is open
    try:
        os.kill(process, 0)
    except ProcessLookupError:
        return False
    return True


def _remove(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        remedy = "Close the program that has it open, and run the command again."
        raise GraderError(f"cannot replace it ({error.strerror})", remedy, str(path)) from None
