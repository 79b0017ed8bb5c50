"""The real command, over real connections on this machine."""

import os
import re
import signal
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from http.client import HTTPConnection, HTTPException
from urllib.parse import urlencode, urlsplit

import psutil
import pytest

import grader
from grader.exams.portal_terms import set_closing


def send(server, path, answers=None):
    connection = HTTPConnection(urlsplit(server.address).netloc, timeout=30)
    try:
        headers = {"Content-Type": "application/x-www-form-urlencoded"}
        connection.request("POST" if answers else "GET", path, answers and urlencode(answers), headers)
        return connection.getresponse().read().decode()
    finally:
        connection.close()


def test_every_receipt_is_honoured_after_a_kill_in_mid_load(exam, serve):
    exam.settle(count=150)
    pages = {str(number): exam.page(str(number)) for number in range(1, 151)}
    doomed, receipts = serve(exam.path, "--open"), {}
    server = doomed

    def submit(student):
        try:
            page = send(server, pages[student], {"1a": student, "1b": "7654"})
        except (OSError, HTTPException):
            return
        receipts[student] = re.search(r'Receipt <b class="code">([\w-]+)', page)[1]
        if len(receipts) >= 50:
            doomed.process.kill()

    with ThreadPoolExecutor(25) as pool:
        list(pool.map(submit, pages))
    doomed.kill()
    given = dict(receipts)
    assert 50 <= len(given) < len(pages)

    server = serve(exam.path, "--open")
    for student, receipt in given.items():
        assert receipt in send(server, pages[student])
        assert exam.result(student).answers["1a"] == student
    for student in pages:  # everyone presses Submit again, whether or not theirs had been stored
        submit(student)
    assert given.items() <= receipts.items()
    assert [(result.points, result.attempts) for result in grader.grade(exam.path).students] == [(2, 1)] * 150


def test_answers_that_arrive_in_time_count_though_a_command_holds_them_up_past_closing(exam, serve):
    exam.settle(count=12)
    pages, server = [exam.page(str(number)) for number in range(1, 13)], serve(exam.path, "--open")
    connections = [HTTPConnection(urlsplit(server.address).netloc, timeout=30) for _ in pages]
    send(server, pages[0])  # so that starting up takes none of the time
    closes = datetime.now(UTC) + timedelta(seconds=3)
    set_closing(exam.folder, closes)
    with exam.folder.store.writing():
        for connection, page in zip(connections, pages, strict=True):
            connection.request("POST", page, "1a=1")
        time.sleep(max(0, (closes - datetime.now(UTC)).total_seconds()) + 0.1)
    assert [connection.getresponse().status for connection in connections] == [303] * len(pages)
    assert "This exam closed" in send(server, exam.page("001"), {"1a": "1"})


def test_it_stays_on_loopback_keeps_codes_out_of_its_output_and_writes_the_grades_at_the_end(exam, serve):
    exam.settle(extensions={"nobody": exam.in_minutes(5)})
    server = serve(exam.path, "--open")
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/instructor/\?secret=\w{32}", server.instructor_link)
    assert "Receipt" in send(server, exam.page(), {"1b": "7654"})
    server.process.terminate()
    output = server.process.communicate(timeout=60)[0] + server.printed + server.log.read_text()
    assert server.process.returncode == 0
    assert exam.code() not in output and "no student 'nobody'" in output
    assert "001,Student One,2" in (exam.path / "grades.csv").read_text()


# Python runs `sitecustomize` as it starts. This one holds the portal just after it has forked a copy.
HELD_AFTER_FORK = """\
import os, pathlib, time

def hold():
    while not pathlib.Path(__file__).with_name("go").exists():
        time.sleep(0.01)

os.register_at_fork(after_in_parent=hold)
"""


@pytest.mark.parametrize("sent", [signal.SIGTERM, signal.SIGINT, signal.SIGHUP])
def test_the_grades_are_written_though_it_is_stopped_twice_while_still_starting(
    exam, serve, sent, tmp_path, monkeypatch
):
    (tmp_path / "sitecustomize.py").write_text(HELD_AFTER_FORK)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    before = signal.signal(sent, signal.SIG_DFL)  # tests that run in the background pass on an ignored signal
    server = serve(exam.path, "--open", "--jobs", 3)
    signal.signal(sent, before)
    assert "Receipt" in send(server, exam.page(), {"1b": "7654"})
    server.process.send_signal(sent)
    (tmp_path / "go").touch()
    server.process.send_signal(sent)
    server.process.communicate(timeout=60)
    assert "001,Student One,2" in (exam.path / "grades.csv").read_text()
    assert "Traceback" not in server.log.read_text()


def test_the_grades_catch_up_with_a_run_that_was_killed(exam, serve):
    server = serve(exam.path, "--open")
    assert "Receipt" in send(server, exam.page(), {"1b": "7654"})
    server.kill()
    server = serve(exam.path)
    server.process.terminate()
    server.process.communicate(timeout=60)
    assert server.process.returncode == 0
    assert "001,Student One,2" in (exam.path / "grades.csv").read_text()


def test_grades_that_cannot_be_written_at_the_end_are_reported(exam, serve):
    (exam.path / "grades.csv").mkdir()
    server = serve(exam.path, "--open")
    assert "Receipt" in send(server, exam.page(), {"1b": "7654"})
    server.process.terminate()
    server.process.communicate(timeout=60)
    assert server.process.returncode == 1
    assert "The answers and marks are stored" in server.log.read_text()


def test_a_port_in_use_a_bad_prefix_and_a_missing_folder_are_clear_errors(run_grader):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"port {port} is in use" in run_grader("serve", "--port", port, status=1).err
    assert "cannot be the portal's path" in run_grader("serve", "--prefix", "//a b", status=1).err
    assert "no such folder" in run_grader("serve", "missing", status=1).err
    assert "name the exam folder" in run_grader("serve", "--open", status=2).err


@pytest.mark.parametrize("how", ["kill", "terminate"])
def test_no_process_goes_on_answering_once_the_portal_has_ended(exam, serve, how):
    server = serve(exam.path, "--open", "--jobs", 3)
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda _: send(server, "/"), range(30)))
    copies, until = psutil.Process(server.process.pid).children, time.monotonic() + 30
    while len(copies()) < 2 and time.monotonic() < until:  # the first may answer before the second is made
        time.sleep(0.05)
    assert len(copies()) == 2
    getattr(server.process, how)()
    server.process.communicate(timeout=30)  # ends only when every process has let go of the output
    assert "Traceback" not in server.log.read_text()
