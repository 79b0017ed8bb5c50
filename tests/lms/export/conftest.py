"""Small stand-ins for Moodle and Canvas, which know an export only by its file."""

import csv
import html
import json
import re
import shutil
import zipfile
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

import pytest

GAP = re.compile(r"\{(\d+):([A-Z_]+):(.*?)(?<!\\)\}", re.S)
ALTERNATIVE = re.compile(r"(=|%-?[\d.]+%)(.*?)(?:(?<!\\)#(.*))?", re.S)
QTI = "{http://www.imsglobal.org/xsd/ims_qtiasiv1p2}"


def as_text(markup):
    return html.unescape(re.sub(r"<[^>]*>", "", markup)).strip()


def decoded(text):
    return html.unescape(text or "").replace("\\}", "}").replace("\\#", "#")


@dataclass
class Gap:
    weight: int
    kind: str
    answers: list  # of (share, text, feedback)

    def match(self, typed):
        for share, text, feedback in self.answers:
            if self.kind == "NUMERICAL" and text != "*":
                centre, allowed = map(float, text.split(":"))
                number = re.match(r"-?[\d.]+(e-?\d+)?", typed.replace(",", ""))
                fits = number and abs(float(number[0]) - centre) <= allowed * (1 + 1e-12)
            else:
                fits = typed and text in ("*", typed) or as_text(text) == typed
            if fits:
                return share, feedback
        return 0, ""

    @property
    def right(self):
        texts = [text for share, text, _ in self.answers if share > 0]
        if self.kind == "MULTIRESPONSE":
            return "; ".join(map(as_text, texts))
        best = next(text for share, text, _ in self.answers if share == 1)
        return best.split(":")[0] if self.kind == "NUMERICAL" else as_text(best)


class MoodleQuestion:
    def __init__(self, node):
        self.node, self.html = node, node.findtext("questiontext/text")
        self.text = as_text(GAP.sub("_____", self.html))
        self.gaps = [
            Gap(int(weight), kind, [self._answer(one) for one in re.split(r"(?<!\\)~", answers)])
            for weight, kind, answers in GAP.findall(self.html)
        ]

    @staticmethod
    def _answer(written):
        mark, text, feedback = ALTERNATIVE.fullmatch(written).groups()
        return 1 if mark == "=" else float(mark.strip("%")) / 100, decoded(text), decoded(feedback)

    def answered(self, changes=None):
        """The question and the cell of a download, with the right answers but for these gaps, from 1."""
        typed = {number: gap.right for number, gap in enumerate(self.gaps, 1)} | (changes or {})
        return self.text, "; ".join(f"part {number}: {text}" for number, text in typed.items()).strip()


class CanvasItem:
    def __init__(self, node):
        self.node, self.html = node, node.findtext("presentation/material/mattext")
        self.text, self.kind = as_text(self.html), node.findtext(".//fieldentry")
        self.right_if = [c.find("conditionvar") for c in node.iter("respcondition") if c.findall("setvar")]
        self.options = {o.get("ident"): o.findtext(".//mattext") for o in node.iter("response_label")}

    @property
    def ranges(self):
        return [(float(test.findtext("vargte")), float(test.findtext("varlte"))) for test in self.right_if]

    @property
    def right(self):
        """As the student analysis writes it."""
        if self.kind == "numerical_question":
            return f"{sum(self.ranges[0]) / 2:.4f}"
        if self.kind == "essay_question":
            return "It moves, freely."
        if self.kind == "short_answer_question":
            return self.right_if[0].findtext("varequal")
        if self.kind == "matching_question":
            left = [one.findtext("material/mattext") for one in self.node.iter("response_lid")]
            right = [self.options[test.findtext("varequal")] for test in self.right_if]
            texts = [f"{a}=>{b}" for a, b in zip(left, right, strict=True)]
        else:
            chosen = self.right_if[0].findall("varequal") + self.right_if[0].findall("and/varequal")
            texts = [as_text(self.options[one.text]) for one in chosen]
        return ",".join(text.replace(",", "\\,") for text in texts)


@dataclass
class Lms:
    run: object
    notices: str = ""

    def export(self, questions, lms="moodle", variants=4, out="out", seed="s", **settings):
        """Each of the quiz's questions, as a list of its variants."""
        Path("exam.yaml").write_text(json.dumps({"title": "Quiz", "questions": questions, **settings}))
        flags = ("--for", lms, "--variants", variants, "--out", out, "--seed", seed, "--jobs", 1)
        self.notices = self.run("export", "exam.yaml", *flags).err
        return self._moodle(out) if lms == "moodle" else self._canvas(out)

    def sheets(self):
        return [sheet["questions"] for sheet in self.run("key", "out", "--json").json["sheets"]]

    def _moodle(self, out):
        groups = []
        for node in ElementTree.parse(f"{out}/moodle.xml").getroot():
            if node.get("type") == "category":
                groups.append([])
            else:
                groups[-1].append(MoodleQuestion(node))
        return groups

    def _canvas(self, out):
        with zipfile.ZipFile(f"{out}/canvas.zip") as archive:
            manifest = ElementTree.fromstring(archive.read("imsmanifest.xml"))
            path = manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file").get("href")
            root = ElementTree.fromstring(archive.read(path))
        for node in root.iter():
            node.tag = node.tag.removeprefix(QTI)
        self.sections = root.findall("assessment/section/section")
        return [[CanvasItem(node) for node in section.iter("item")] for section in self.sections]

    def moodle_download(self, *attempts, name="responses.csv", text=True, ids=False):
        """Each attempt is a name, such as One, and then a question and its cell for each slot."""
        numbers = range(1, len(attempts[0]))
        kinds = ("Question", "Response") if text else ("Response",)
        head = ["Last name", "First name", *["ID number"] * ids, "Email address", "Status", "Started"]
        rows = [
            [*head, "Completed", "Duration", "Grade/10.00", *(f"{k} {n}" for n in numbers for k in kinds)]
        ]
        for minute, (who, *answers) in enumerate(attempts, 10):
            time = f"3 March 2027  9:{minute} AM"
            cells = [cell for pair in answers for cell in pair[not text :]]
            person = [who, "Student", *[f"id-{who}"] * ids, f"{who.lower()}@example.edu"]
            rows.append([*person, "Finished", time, time, "1 min", "0", *cells])
        return self._write(name, rows)

    def canvas_download(self, groups, *attempts):
        """Each attempt is a name, and the typed text by item."""
        items = [item for group in groups for item in group]
        asks = [cell for number, item in enumerate(items, 1) for cell in (f"{number}: {item.text}", "1.0")]
        rows = [["name", "id", "sis_id", "section", "section_id", "submitted", *asks, "n correct", "score"]]
        for number, (who, typed) in enumerate(attempts, 1):
            cells = [cell for item in items for cell in ((typed[item], "0.0") if item in typed else ("", ""))]
            rows.append([f"Student {who}", number, who, "A", 1, "2027-03-03 09:00:00 UTC", *cells, 0, 0])
        return self._write("analysis.csv", rows)

    def grade(self, *files, status=0):
        return self.run("grade", "out", *files, "--json", status=status)

    @staticmethod
    def _write(name, rows):
        with Path(name).open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(rows)
        return name


@pytest.fixture
def lms(run_grader, small_exam_files):
    shutil.copytree(Path(__file__).parent / "templates", ".", dirs_exist_ok=True)
    return Lms(run_grader)
