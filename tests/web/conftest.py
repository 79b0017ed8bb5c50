"""A small exam in a real folder, with the portal in front of it."""

import gc
import re
import shutil
import subprocess
import sys
from datetime import UTC, datetime, timedelta
from functools import cached_property

import pytest
from jinja2 import FileSystemBytecodeCache

import grader
from grader.exams.folder import ExamFolder
from grader.exams.portal_terms import instructor_secret
from grader.web.app import create_app
from grader.web.site import Site

LEVER = """\
title: Lever
given:
  effort: {from: 101, to: 999}
text: An effort of {{ effort }} N acts on a lever.
parts:
  ratio: {ask: The ratio of its arms, type: number, answer: 1.71}
  length: {ask: Its length, type: number, unit: mm, points: 2, answer: 7654}
solution: The worked solution uses moments.
"""
PAIRS = """\
title: Pairs
text: Think of kinematic pairs.
parts:
  hinge:
    ask: A hinge is a
    type: choice
    options: {the-right-key: Turning pair, b: Sliding pair, c: Screw pair}
    answer: the-right-key
  lower:
    ask: The lower pairs are
    type: multi
    options: {pin: A pin, slider: A slider, cam: A cam}
    answer: [pin, slider]
"""
DEFINE = """\
title: Definition
text: Define a link.
parts:
  link: {ask: Your definition, type: written, points: 2, answer: A resistant body of the model answer.}
"""
ROSTER = (
    "id,name,email\n001,Student One,one@example.edu\n002,<i>Student</i> Two,two@example.edu\n003,=Three,\n"
)


class Exam:
    """Parts 1a (1.71), 1b (7654 mm, 2 points), 2a (choice), 2b (multi) and 3 (written, 2 points)."""

    def __init__(self, home, compiled_pages):
        self.home, self.path, self.compiled_pages = home, home / "out", compiled_pages

    @cached_property
    def folder(self):
        return ExamFolder(self.path)

    def settle(self, count=None, **portal):
        """Writes the exam file and runs `generate`. A number for `opens` or `closes` is minutes from now."""
        for name in {"opens", "closes"} & {*portal}:
            if not isinstance(portal[name], str):
                portal[name] = self.in_minutes(portal[name])
        text = f"title: Quiz\nquestions: [lever.yaml, pairs.yaml, define.yaml]\nportal: {portal}\n"
        (self.home / "exam.yaml").write_text(text)
        students = {"count": count} if count else {"roster": self.home / "roster.csv"}
        grader.generate(self.home / "exam.yaml", self.path, seed="s", pdf=False, jobs=1, **students)

    @staticmethod
    def in_minutes(minutes):
        return (datetime.now(UTC) + timedelta(minutes=minutes)).isoformat(" ", "seconds")

    def code(self, student="001"):
        return self.folder.issued_to(student).code

    def page(self, student="001"):
        return f"/s/{self.code(student)}"

    def right(self, student="001"):
        sheet = next(sheet for sheet in grader.key(self.path) if sheet["student"] == student)
        return {p["column"]: p["typed"] for q in sheet["questions"] for p in q["parts"].values()}

    def result(self, student="001"):
        return self.folder.result(student)

    def import_paper(self, text):
        (self.home / "paper.csv").write_text(text)
        assert not grader.grade(self.path, self.home / "paper.csv").problems

    def client(self, opened=True, prefix=""):
        site = Site(ExamFolder(self.path), opened, instructor_secret(self.folder))
        app = create_app(site, prefix)
        app.jinja_env.bytecode_cache = self.compiled_pages
        return app.test_client()

    def instructor(self, opened=False):
        return Instructor(self.client(opened), instructor_secret(self.folder))


class Instructor:
    def __init__(self, client, secret):
        self.client = client
        page = client.get(f"/instructor/?secret={secret}", follow_redirects=True)
        self.token = re.search(r'name="token" value="(\w+)"', page.text)[1]

    def get(self, path):
        return self.client.get(f"/instructor{path}")

    def post(self, path, status=200, **fields):
        page = self.client.post(
            f"/instructor{path}", data={"token": self.token, **fields}, follow_redirects=True
        )
        assert page.status_code == status, page.text
        return page

    def do(self, action, **fields):
        return self.post("/change", action=action, **fields)


class Running:
    """The real command, on a free port of this machine."""

    def __init__(self, arguments, log):
        command = [sys.executable, "-m", "grader", "serve", *map(str, arguments), "--port", "0"]
        self.log = log
        with log.open("a") as messages:
            self.process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=messages, text=True)
        self.printed = ""
        while "Ctrl-C" not in self.printed:
            line = self.process.stdout.readline()
            assert line, log.read_text()
            self.printed += line
        links = re.findall(r"http://\S+", self.printed)
        self.address, self.instructor_link = links[0].rstrip("/"), links[-1]

    def kill(self):
        self.process.kill()
        self.process.communicate()


@pytest.fixture(scope="session")
def original(tmp_path_factory):
    made = Exam(tmp_path_factory.mktemp("exam"), FileSystemBytecodeCache(tmp_path_factory.mktemp("pages")))
    for name, text in {"lever": LEVER, "pairs": PAIRS, "define": DEFINE}.items():
        (made.home / f"{name}.yaml").write_text(text)
    (made.home / "roster.csv").write_text(ROSTER)
    made.settle()
    gc.collect()  # closes the store, so that it can be copied
    return made


@pytest.fixture
def exam(original, tmp_path):
    return Exam(shutil.copytree(original.home, tmp_path / "exam"), original.compiled_pages)


@pytest.fixture
def serve(tmp_path):
    started = []

    def start(*arguments):
        started.append(Running(arguments, tmp_path / "messages.txt"))
        return started[-1]

    yield start
    for server in started:
        if not server.process.stdout.closed:
            server.kill()
