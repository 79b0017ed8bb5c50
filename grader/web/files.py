"""Files in and out: responses, gradebooks, the report and the students' links."""

import base64
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from flask import Blueprint, Response, render_template, request, send_file
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import FileStorage

from grader.api import grading
from grader.api.exam_tables import GRADES, grade_rows
from grader.api.gradebook import gradebook as write_gradebook
from grader.api.report import report_html
from grader.base import limits
from grader.base.errors import GraderError
from grader.exams.overrides import read_points
from grader.exams.recording import imports
from grader.lms.options import parse_columns
from grader.tables.writing import Cell, table_bytes
from grader.web.instructor import link_to
from grader.web.site import site

pages = Blueprint("files", __name__)

_REPORT_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; frame-ancestors 'none'"
)


@pages.get("/files")
def index() -> ResponseReturnValue:
    return render_template("instructor/files.html", imports=imports(site().folder), most=limits.TABLE_BYTES)


@pages.post("/files/responses")
def responses() -> ResponseReturnValue:
    uploads = [upload for upload in request.files.getlist("files") if upload.filename]
    if not uploads:
        raise GraderError("no file was chosen", "Go back and choose one.")
    with _scratch() as scratch:
        paths = [_saved(upload, scratch / str(number)) for number, upload in enumerate(uploads)]
        grades = grading.grade(
            site().folder.path,
            *paths,
            replace="replace" in request.form,
            jobs=1,  # a process with threads must not fork
            **_options(),
        )
    summary = f"Students with marks: {len(grades.students):,}."
    return _outcome("Responses", summary, scratch, grades.notices, grades.problems)


@pages.post("/files/gradebook")
def gradebook() -> ResponseReturnValue:
    """The file is offered beside its notices, since those say who is not in it."""
    form, download = request.form, request.files.get("into")
    lms, out_of = re.sub(r"[^a-z]", "", form["lms"])[:20], form.get("out_of", "").strip()
    with _scratch() as scratch:
        made = write_gradebook(
            site().folder.path,
            lms,
            scratch / f"grades-for-{lms}.csv",
            into=_saved(download, scratch / "0") if download and download.filename else None,
            item=form.get("item", "").strip() or None,
            out_of=read_points(out_of) if out_of else None,
            **_options(),
        )
        file = made.path.name, base64.b64encode(made.path.read_bytes()).decode()
    summary = f"Students with a grade in the file: {made.count:,}."
    return _outcome("Gradebook", summary, scratch, made.notices, made.problems, file)


@pages.get("/grades.csv")
def grades() -> ResponseReturnValue:
    folder = site().folder
    with folder.store.reading():
        return _table(GRADES, grade_rows(folder, list(folder.results())))


@pages.get("/links.csv")
def links() -> ResponseReturnValue:
    folder = site().folder
    codes = {sheet.student: sheet.code for sheet in folder.issued() if sheet.state != "retired"}
    rows = [
        [s.id, s.name, s.email, code, link_to(code)] for s in folder.students() if (code := codes.get(s.id))
    ]
    return _table("links.csv", [["student", "name", "email", "code", "link"], *rows])  # type: ignore[list-item]


@pages.get("/report")
def report() -> ResponseReturnValue:
    page = report_html(site().folder.path, jobs=1)
    return Response(page, mimetype="text/html", headers={"Content-Security-Policy": _REPORT_POLICY})


def _table(name: str, rows: Iterable[list[Cell]]) -> Response:
    response = send_file(BytesIO(table_bytes(rows)), "text/csv", as_attachment=True, download_name=name)
    response.headers["Cache-Control"] = "no-store"
    return response


def _options() -> dict[str, Any]:
    form = request.form
    columns = parse_columns(line for line in form.get("columns", "").splitlines() if line.strip())
    return {
        "columns": columns,
        **{name: form.get(name, "").strip() or None for name in ("encoding", "sheet")},
    }


@contextmanager
def _scratch() -> Iterator[Path]:
    with TemporaryDirectory() as name:
        try:
            yield Path(name)
        except GraderError as error:
            raise GraderError(*(_unplaced(text, Path(name)) for text in error.args)) from None


def _saved(upload: FileStorage, place: Path) -> Path:
    """Under its own name, which may say whose it is; each in a folder of its own, as names may repeat."""
    name = re.sub(r'[\x00-\x1f<>:"|?*]', "_", re.split(r"[/\\]", upload.filename or "")[-1]).strip(". ")
    name = name.encode(errors="replace")[-200:].decode(errors="ignore")
    path = place.with_name(f"upload {place.name}") / (name or "upload")
    path.parent.mkdir()
    upload.save(path)
    return path


def _unplaced(text: str, scratch: Path) -> str:
    return re.sub(rf"{re.escape(str(scratch))}[/\\](upload \d+[/\\])?", "", text)


def _outcome(
    title: str,
    summary: str,
    scratch: Path,
    notices: Iterable[str],
    problems: Iterable[str],
    file: tuple[str, str] | None = None,
) -> str:
    notices, problems = ([_unplaced(text, scratch) for text in texts] for texts in (notices, problems))
    return render_template(
        "instructor/outcome.html", title=title, summary=summary, notices=notices, problems=problems, file=file
    )
