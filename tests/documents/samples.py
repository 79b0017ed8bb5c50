"""Made-up sheets, built without the bank so that these tests do not move when it does."""

import io
import random
import subprocess
from decimal import Decimal

from PIL import Image
from pypdf import PdfReader

from grader.answers import Rules
from grader.answers.key import Key, Option
from grader.documents.settings import PrintSettings
from grader.exams.sheets import Question, Sheet
from grader.exams.students import Student
from grader.figures.named.slotted_lever import slotted_lever_figure
from grader.mechanics.quick_return import slotted_lever
from grader.problems.instance import Instance, Part

SETTINGS = PrintSettings("Mechanisms midterm", Rules())
CODE = "7K2M-9QXD-4TWB-H6ZN"


def options(*texts):
    return tuple(Option(f"key-{text}", text) for text in texts)


def shaper(centres=300, crank=120, room=None):
    lever = slotted_lever(centres, crank, 500)
    return Instance(
        template="secret/template-id",
        title="Secret title",
        given={"centres": centres, "crank": crank},
        text=f"A shaper's fixed centres are {centres} mm apart. Its crank is {crank} mm long and turns at "
        "a steady speed; the slotted lever is 500 mm long.",
        parts=(
            Part(
                "angle",
                r"Angle $\alpha$ of the return stroke",
                Key("number", lever.return_angle, "deg"),
                Decimal(1),
            ),
            Part("ratio", "Cutting time divided by return time", Key("number", lever.time_ratio), Decimal(2)),
        ),
        solution=r"The crank is square to the lever, so $$\cos\frac{\alpha}{2} = \frac{r}{c}$$",
        figure=slotted_lever_figure(lever),
        solution_figure=slotted_lever_figure(lever, solution=True),
        room=room,
    )


def single(text, key, ask="Your answer", **more):
    return Instance("secret/other", "Secret title", {}, text, (Part("only", ask, key, Decimal(1), **more),))


CHOICE = single(
    "Which pair is a higher pair?", Key("choice", "key-cam", options=options("pin", "cam", "slider"))
)
DEFINITION = single(
    "Define an inversion.",
    Key("written", "Another link is grounded."),
    scheme=("Names the fixed link",),
    lines=3,
)


def sheet_of(*instances, name="Ada Example", id="00123", code=CODE):
    questions = tuple(Question(number, number, instance) for number, instance in enumerate(instances, 1))
    return Sheet(Student(id, name), code, questions, id)


def random_sheet(seed):
    chance = random.Random(seed)
    makers = [
        lambda: shaper(chance.randrange(200, 400, 10), chance.randrange(90, 140, 5)),
        lambda: CHOICE,
        lambda: DEFINITION,
    ]
    return sheet_of(*(chance.choice(makers)() for _ in range(chance.randint(3, 8))))


def lines_of(box):
    """The text of each innermost line within a laid-out box."""
    lines = [line for line in box.descendants() if type(line).__name__ == "LineBox"]
    return [
        " ".join("".join(getattr(piece, "text", "") for piece in line.descendants()).split())
        for line in lines
        if sum(type(inner).__name__ == "LineBox" for inner in line.descendants()) == 1
    ]


def page_texts(pdf):
    pages = PdfReader(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf).pages
    return [" ".join(page.extract_text().split()) for page in pages]


def poppler_text(path):
    """As a second reader extracts it."""
    done = subprocess.run(["pdftotext", path, "-"], capture_output=True, check=True)
    return " ".join(done.stdout.decode().split())


def page_image(path, page=1, dpi=60):
    command = ["pdftoppm", "-gray", "-r", str(dpi), "-f", str(page), "-l", str(page), path]
    return Image.open(io.BytesIO(subprocess.run(command, capture_output=True, check=True).stdout))
