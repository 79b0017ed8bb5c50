"""Real kills, a disk that really refuses, and real commands side by side."""

import os
import resource
import shutil
import signal
import sqlite3
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

STUDENTS = 60
GENERATE = [
    "generate",
    "exam.yaml",
    "--count",
    str(STUDENTS),
    "--out",
    "out",
    "--seed",
    "s",
    "--no-pdf",
    "-j",
    "1",
]
# Runs the command, and kills it at the Nth SQL statement or renaming of a file.
KILLED_AT = """
import os, signal, sqlite3, sys
from grader.cli import main

left, connect = int(sys.argv.pop(1)), sqlite3.connect

def step(*_):
    global left
    left -= 1
    if left == 0:
        os.kill(os.getpid(), signal.SIGKILL)

def traced(*arguments, **named):
    connection = connect(*arguments, **named)
    connection.set_trace_callback(step)
    return connection

sqlite3.connect = traced
sys.addaudithook(lambda event, _: event == "os.rename" and step())
try:
    main()
finally:
    print(-left, file=sys.stderr)
"""


def killed_at(step, arguments):
    return subprocess.run(
        [sys.executable, "-c", KILLED_AT, str(step), *arguments], capture_output=True, text=True
    )


def start(*arguments, **options):
    command = [sys.executable, "-m", "grader", *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, **options)


def each_kill(arguments, shares=(0.03, 0.3, 0.6, 0.85, 0.97, 1)):
    """Yields after each kill. Each starts from the folder as it is now, and falls that far into the work."""
    Path("out").mkdir(exist_ok=True)
    shutil.copytree("out", "before")
    steps = int(killed_at(0, arguments).stderr.split()[-1])
    for share in shares:
        shutil.rmtree("out")
        shutil.copytree("before", "out")
        assert killed_at(round(steps * share), arguments).returncode == -signal.SIGKILL
        yield


def assert_sound():
    connection = sqlite3.connect("out/instructor/exam.sqlite")
    assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    connection.close()


@pytest.fixture
def class_of_60(small_exam_files, run_grader):
    run_grader(*GENERATE)
    return small_exam_files


def test_generate_killed_at_any_point_is_finished_by_running_it_again(small_exam_files, run_grader):
    run_grader(*GENERATE[:5], "whole", *GENERATE[6:])
    whole = small_exam_files.keys("whole")
    for _ in each_kill(GENERATE):
        opens = start("key", "out").wait() == 0
        issued = run_grader("key", "out", "--json").json["sheets"] if opens else []
        run_grader(*GENERATE)
        assert run_grader("key", "out", "--json").json["sheets"][: len(issued)] == issued
        assert small_exam_files.keys() == whole
        assert len(Path("out/instructor/responses.csv").read_text().splitlines()) == STUDENTS + 1
        assert_sound()


def test_printing_killed_midway_leaves_only_whole_files(small_exam_files, run_grader):
    arguments = ["generate", "exam.yaml", "--count", 30, "--out", "out"]
    running = start(*arguments, start_new_session=True)
    while not any(Path("out/sheets").glob("*.pdf")):
        assert running.poll() is None, running.stderr.read()
        with pytest.raises(subprocess.TimeoutExpired):
            running.wait(0.01)
    os.killpg(running.pid, signal.SIGKILL)
    running.wait()
    issued = {path: path.read_bytes() for path in Path("out/sheets").glob("*.pdf")}
    assert all(PdfReader(path, strict=True).pages for path in Path("out").rglob("*.pdf"))
    run_grader(*arguments)
    assert issued == {path: path.read_bytes() for path in issued}
    assert len(list(Path("out/sheets").iterdir())) == 30
    assert len(PdfReader("out/print.pdf").pages) == 60


def test_grade_killed_at_any_point_stores_all_or_nothing(class_of_60, run_grader):
    keys = class_of_60.keys()
    class_of_60.grade("first.csv", *((student, {"1a": own["1a"]}) for student, own in keys.items()))
    arguments = ["grade", "out", class_of_60.write("second.csv", *keys.items()), "--json"]
    for _ in each_kill(arguments):
        assert len(Path("out/grades.csv").read_text().splitlines()) == STUDENTS + 1
        assert list(run_grader("grade", "out", "--json").totals.values()) in ([1] * STUDENTS, [4] * STUDENTS)
        assert list(run_grader(*arguments).totals.values()) == [4] * STUDENTS
        assert len(run_grader("imports", "out", "--json").json) == 2
        assert_sound()


def test_regrade_killed_at_any_point_changes_all_or_nothing(class_of_60, run_grader):
    keys = class_of_60.keys()
    class_of_60.grade("a.csv", *keys.items())
    Path("new.yaml").write_text(Path("sum.yaml").read_text().replace("a + b}", "a + b + 1}"))
    arguments = ["regrade", "out", "--template", "sum.yaml=new.yaml", "--json", "-j", "1"]
    for _ in each_kill(arguments):
        corrected = {own != keys[student] for student, own in class_of_60.keys().items()}
        totals = {*run_grader("grade", "out", "--json").totals.values()}
        assert (corrected, totals) in (({False}, {4}), ({True}, {3}))
        assert {*run_grader(*arguments).totals.values()} == {3}
        assert_sound()


def with_files_up_to(size):
    """As a full disk does, this makes a write fail partway."""

    def limit():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

    return {"preexec_fn": limit, "env": {**os.environ, "PYTHONDONTWRITEBYTECODE": "1"}}


@pytest.mark.parametrize("size", [0, 20_000, 110_000])
def test_generate_on_a_full_disk(small_exam_files, run_grader, size):
    error = start(*GENERATE, **with_files_up_to(size)).communicate()[1]
    assert "disk space" in error and "Traceback" not in error
    run_grader(*GENERATE)
    assert len(small_exam_files.keys()) == STUDENTS
    assert_sound()


@pytest.mark.parametrize("size", [0, 40_000])
def test_grade_on_a_full_disk(class_of_60, run_grader, size):
    keys = class_of_60.keys()
    class_of_60.grade("first.csv", ("1", keys["1"]))
    grades = Path("out/grades.csv").read_bytes()
    running = start("grade", "out", class_of_60.write("all.csv", *keys.items()), **with_files_up_to(size))
    error = running.communicate()[1]
    assert running.returncode == 1 and "disk space" in error and "Traceback" not in error
    assert Path("out/grades.csv").read_bytes() == grades
    assert run_grader("grade", "out", "--json").totals == {"1": 4}
    assert len(run_grader("grade", "out", "all.csv", "--json").totals) == STUDENTS


def test_commands_at_the_same_time(small_exam_files, run_grader):
    unseeded = [word for word in GENERATE if word not in ("--seed", "s")]
    for running in [start(*unseeded) for _ in range(3)]:
        assert (running.communicate()[1].count("Error"), running.returncode) == (0, 0)
    rows = list(small_exam_files.keys().items())
    assert len(rows) == STUDENTS
    files = [small_exam_files.write(f"{part}.csv", *rows[part::2]) for part in (0, 1)]
    for running in [*(start("grade", "out", name) for name in files * 2), start("regrade", "out")]:
        assert (running.communicate()[1].count("Error"), running.returncode) == (0, 0)
    assert Path("out/grades.csv").read_text().count(",4,4,complete,") == STUDENTS
    assert len(run_grader("imports", "out", "--json").json) == 2
    assert_sound()


def test_workers_that_start_afresh_give_the_same_exam(class_of_60):
    spawning = "import multiprocessing as m, grader.cli as c; m.set_start_method('spawn'); c.main()"
    arguments = ["generate", "exam.yaml", "--count", "60", "--out", "spawned", "--seed", "s", "-j", "2"]
    subprocess.run([sys.executable, "-c", spawning, *arguments], check=True, capture_output=True)
    assert class_of_60.keys("spawned") == class_of_60.keys()
    assert len(list(Path("spawned/sheets").glob("*.pdf"))) == STUDENTS
