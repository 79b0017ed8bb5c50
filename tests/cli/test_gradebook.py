"""The steps of docs/lms/moodle.md, with the real command and a real worksheet."""

import csv
import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path

from pypdf import PdfWriter

WORKSHEET = Path(__file__).parents[1] / "samples/lms/moodle-5.0/grading-worksheet-idnumber.csv"


def filled(pdf, answers):
    writer = PdfWriter(clone_from=io.BytesIO(pdf))
    writer.update_page_form_field_values(None, answers)
    writer.write(data := io.BytesIO())
    return data.getvalue()


def test_a_moodle_assignment_from_download_to_upload(tmp_path):
    def grader(words, *more, status=0):
        command = [sys.executable, "-c", "from grader.cli import main; main()", *words.split(), *more]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", cwd=tmp_path)
        assert done.returncode == status and "Traceback" not in done.stderr, done.stderr
        return done

    (tmp_path / "exam.yaml").write_text("title: Quiz\nquestions: [quick-return/slotted-lever]\n")
    grader("generate exam.yaml --out quiz --no-pdf --seed 1 --roster", WORKSHEET)
    grader("bundle quiz --what sheets --out sheets.zip --worksheet", WORKSHEET)
    with zipfile.ZipFile(tmp_path / "sheets.zip") as archive:
        sheets = {name.split("_")[1]: archive.read(name) for name in archive.namelist()}
    key = json.loads(grader("key quiz --json").stdout)["sheets"][0]
    right = {part["column"]: part["typed"] for part in key["questions"][0]["parts"].values()}
    with zipfile.ZipFile(tmp_path / "submissions.zip", "w") as archive:
        archive.writestr("José_5_assignsubmission_file/sheet.pdf", filled(sheets["5"], right))
        archive.writestr("Zoë_6_assignsubmission_file/sheet.pdf", filled(sheets["6"], {"1a": "9999"}))
        archive.writestr("Martin_4_assignsubmission_file/sheet.pdf", filled(sheets["5"], right))
        archive.writestr("Nora_3_assignsubmission_file/photo.jpg", b"")
    assert "10234 handed in the sheet of 00123" in grader("grade quiz submissions.zip", status=1).stderr

    done = grader("gradebook quiz --for Moodle --out grades.csv --into", WORKSHEET)
    with (tmp_path / "grades.csv").open(encoding="utf-8-sig", newline="") as file:
        grades = {row["Identifier"]: row["Grade"] for row in csv.DictReader(file)}
    assert grades == {"Participant 5": "20.00", "Participant 6": "0.00"}
    assert "2 grades" in done.stdout
    assert all(student in done.stderr for student in ("A7890", "10234", "10235", "10236"))

    assert "4 PDFs" in grader("bundle quiz --what feedback --out feedback.zip --into", WORKSHEET).stdout
    assert (
        "looks like Moodle's"
        in grader("gradebook quiz --for canvas --out a.csv --into", WORKSHEET, status=1).stderr
    )
    grader("gradebook quiz --for sakai --out a.csv", status=2)
