import io
import random
import zipfile

import pytest

from grader.lms.reading import read_responses

LABELS = ["1a", "1b", "2", "3"]
CODE = "7K2M-9QXD-4TWB-H6ZN"
FILLED = {"1a": "132,8°", "1b": "≈ 1.71 (π)", "2": "", "3": "Größe\n小明"}


def only(path):
    (submission,) = read_responses(path, LABELS).submissions
    return submission


def zipped(files):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


@pytest.fixture
def pdf(samples):
    return lambda name: samples / f"filled/{name}.pdf"


@pytest.mark.parametrize(
    "name", ["pdfium", "pdfjs", "pdfjs-saved-twice", "pdf-lib", "mupdf", "qpdf-linearized", "restricted-rc4"]
)
def test_pdfs_filled_by_other_programs(pdf, name):
    submission = only(pdf(name))
    assert (submission.answers, submission.code, submission.doubts, submission.by_hand) == (
        FILLED,
        CODE,
        {},
        "",
    )


@pytest.mark.parametrize(
    ("name", "reasons", "code"),
    [
        ("blank", ["boxes are empty"], CODE),
        ("pdfium-flattened", ["flattened"], CODE),
        ("qpdf-flattened", ["flattened"], CODE),
        ("poppler-printed", ["printed to a file"], CODE),
        ("scanned", ["scanned"], ""),
        ("password", ["encrypted", "password"], ""),
    ],
)
def test_pdfs_for_marking_by_hand(pdf, name, reasons, code):
    submission = only(pdf(name))
    assert any(reason in submission.by_hand for reason in reasons)
    assert (submission.answers, submission.code) == ({}, code)


@pytest.mark.parametrize(("name", "label"), [("pdfjs-typed-over", "2"), ("first-page-only", "3")])
def test_a_box_that_cannot_be_trusted_waits_for_a_person(pdf, name, label):
    responses = read_responses(pdf(name), LABELS)
    assert list(responses.submissions[0].doubts) == [label]
    assert responses.submissions[0].answers["1a"] == FILLED["1a"]
    assert "by hand" in responses.problems[0]


@pytest.mark.parametrize(
    "name", ["pdfium", "mupdf", "qpdf-linearized", "pdfjs-saved-twice", "restricted-aes"]
)
def test_a_damaged_pdf_is_read_rightly_or_not_at_all(pdf, saved, name):
    whole, chance = pdf(name).read_bytes(), random.Random(name)
    for _ in range(25):
        cut = chance.randrange(len(whole))
        for data in (whole[:cut], whole[:cut] + bytes(512) + whole[cut + 512 :]):
            submission = only(saved(data, "a.pdf"))
            trusted = {label for label in LABELS if label not in submission.doubts and not submission.by_hand}
            assert all(submission.answers.get(label) == FILLED[label] for label in trusted), cut


@pytest.mark.parametrize(
    "text",
    [
        "1a: 132.8 deg\n1b: 2:1\n2: B\n",
        "My answers\r\n\r\nQ1(a) = 132.8 deg\r\n- 1B) 2:1\r\n2. B",
        "1a\t132.8 deg\n1b\t2:1\n2\tB\n",
        "1. a) 132.8 deg\n1b. Time ratio: 2:1\n2:\n  B\n",
        "<p>1a: 132.8 deg<br>1b: 2:1</p><p>2: B</p>",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_lines_of_text(saved, text, encoding):
    submission = only(saved(text.encode(encoding), "00123 Ann Lee.txt"))
    assert submission.answers == {"1a": "132.8 deg", "1b": "2:1", "2": "B"}
    assert submission.identifiers[0] == ("any", "00123")


def test_a_text_file_with_slips(saved):
    responses = read_responses(saved(f"code: {CODE}\n1a: 5\n1a: 6\n9: 1\n", "a.txt"), LABELS)
    assert (responses.submissions[0].code, list(responses.submissions[0].doubts)) == (CODE, ["1a"])
    assert "line 4: '9' is not a label" in responses.problems[0]


def test_a_folder(saved, pdf):
    saved(b"\0\0", "in/.DS_Store")
    saved("1a: 5", "in/00456/answers.txt")
    saved(b"\xff\xd8", "in/00789.jpg")
    folder = saved(pdf("pdfjs").read_bytes(), "in/00123.pdf").parent
    found = {one.identifiers[0].value: one for one in read_responses(folder, LABELS).submissions}
    assert {who: one.answers for who, one in found.items()} == {
        "00123": FILLED,
        "00456": {"1a": "5"},
        "00789": {},
    }
    assert found["00789"].by_hand == "it is a picture"


def test_a_photograph_beside_a_pdf_may_hold_its_blank_answers(saved, pdf):
    files = {"sheet.pdf": pdf("pdfjs").read_bytes(), "more.jpg": b""}
    submission = only(saved(zipped({"Ann_7_assignsubmission_file/own.zip": zipped(files)}), "a.zip"))
    assert (submission.answers, list(submission.doubts)) == (FILLED, ["2"])
    assert (submission.identifiers, submission.code) == ((("moodle-participant", "7"),), CODE)


def test_a_students_table_cannot_answer_for_others(saved):
    submission = only(saved(zipped({"Ann_7_assignsubmission_file/a.csv": "student,1a,1b\n2,5,6\n"}), "a.zip"))
    assert submission.identifiers == (("moodle-participant", "7"),)
    assert submission.by_hand


@pytest.mark.parametrize(
    ("name", "identifiers"),
    [
        ("Homework_1_alee_attempt_2025-03-03-09-20-11_a.txt", (("any", "alee"), ("any", "1_alee"))),
        ("leeann_LATE_5101_90001_a.txt", (("canvas", "5101"),)),
        ("Ann Lee_7_assignsubmission_file_a.txt", (("moodle-participant", "7"),)),
        ("1234-567 - Ann Lee - Mar 3, 2025 920 AM/a.txt", ()),
    ],
)
def test_whose_file_it_is(saved, name, identifiers):
    assert only(saved(zipped({name: "1a: 5"}), "a.zip")).identifiers == identifiers


def test_a_students_own_file_name_does_not_replace_blackboards(saved):
    name = "Quiz_alee_attempt_2025-03-03-09-20-11_Quiz_bkim_attempt_2025-03-01-10-00-00_a.txt"
    assert only(saved(zipped({name: "1a: 5"}), "a.zip")).identifiers == (("username", "alee"),)


@pytest.mark.parametrize(
    ("name", "sender"),
    [
        ("leeann_5101_90001_Quiz_bkim_attempt_2025-03-01-10-00-00_a.txt", ("canvas", "5101")),
        ("Quiz_alee_attempt_2025-03-03-09-20-11_Bo Kim_8_assignsubmission_file_a.txt", ("username", "alee")),
        ("quiz_1_20250001_attempt_2025-03-03-09-20-11_a.txt", ("any", "20250001")),
    ],
)
def test_a_name_that_fits_two_systems_never_loses_its_sender(saved, name, sender):
    assert sender in only(saved(zipped({name: "1a: 5"}), "a.zip")).identifiers


def test_namesakes_in_brightspace_are_not_merged(saved):
    files = {f"{number}-567 - Ann Lee - Mar 3, 2025 920 AM/a.txt": f"{number}: 5" for number in (2, 3)}
    submissions = read_responses(saved(zipped(files), "a.zip"), LABELS).submissions
    assert [one.answers for one in submissions] == [{"2": "5"}, {"3": "5"}]


@pytest.mark.parametrize("indent", ["  ", "\t"])
def test_an_indented_list_belongs_to_the_long_answer_above_it(saved, indent):
    lines = ["1. the crank is shortest", "2. the frame is next to it", "# of links: 4"]
    text = "1a: 5\n3: For these reasons:\n" + "".join(f"{indent}{line}\n" for line in lines) + "1b: 6"
    assert only(saved(text, "a.txt")).answers == {
        "1a": "5",
        "3": "\n".join(["For these reasons:", *lines]),
        "1b": "6",
    }


def test_a_label_that_is_indented_by_chance_is_still_a_label(saved):
    text = "3: It is a crank and a rocker.\n 2. double crank\n1a: 5\n    1b: 6"
    assert list(only(saved(text, "a.txt")).answers) == ["3", "2", "1a", "1b"]


def test_a_written_answer_keeps_the_words_before_its_colon(saved):
    answer = "Two reasons: the crank is shortest, and the frame is next to it"
    assert only(saved(f"1a. Return angle: 140\n3. {answer}", "a.txt")).answers == {"1a": "140", "3": answer}
