"""Every sample download of responses, with the answers copied from the files by eye."""

import pytest

from grader.base.errors import GraderError
from grader.lms.reading import ReadOptions, read_responses

IDS = ["00123", "00456", "A7890", "10234", "10235", "10236"]
USERNAMES = ["zejemplo", "xceshi", "ssample", "rofictif", "bmuster", "dplace"]
TYPED = [
    ("12.5 kN", "48 MPa"),
    ("1.25e1 kN", ""),
    ("12,5 kN", "-48 MPa"),
    ("12500 N", "4.8e7 Pa"),
    ("11.9", "48 N/mm²"),
    ("", ""),
]
ESSAY = 'Speed is distance, divided by "time".\n\nSecond paragraph: é & x < 3.'
MOODLE = [
    (1, [("2.4", "accelerated; fast", "1,250"), ("0.7",), ('8, "eight"',), ("joule",), ("First try.",)]),
    (1, [("2.5", "uniform", "1250"), ("0.75",), ("7",), ("newton",), (ESSAY,)]),
    (2, [("2,5", "uniform", "1250 g"), ("3/4",), ("7",), ("Newton",), ("Größe",)]),
    (3, [("2.6", "", ""), ("",), ("",), ("牛顿",), ("",)]),
    (4, [("2.5 m/s", "at rest", "1.25e3"), ("-0.75",), ("9",), ("=1+1",), ("",)]),
]


def read(path, columns=None, labels=("1", "2")):
    return read_responses(path, labels, ReadOptions(columns or {}))


def quizzes(responses, kind):
    return [(dict(one.identifiers)[kind], [q.parts for q in one.quiz]) for one in responses.submissions]


def answers(responses, kind):
    return [(dict(one.identifiers)[kind], tuple(one.answers.values())) for one in responses.submissions]


@pytest.mark.parametrize("ids", ["", "-idnumber"])
@pytest.mark.parametrize("file", ["{}.csv", "{}.xlsx", "-qtext{}.csv", "-all-enrolled{}.csv"])
def test_real_moodle_responses(samples, file, ids):
    responses = read(samples / f"moodle-5.0/responses{file.format(ids)}")
    assert quizzes(responses, "email") == [(f"s{n}@example.org", parts) for n, parts in MOODLE]
    known_as = [dict(one.identifiers).get("id") for one in responses.submissions]
    assert known_as == [IDS[n - 1] if ids else None for n, _ in MOODLE]
    assert ("Variant V-017" in responses.submissions[0].quiz[0].question) == ("qtext" in file)
    assert "unfinished attempt by Siobhán O'Brien" in responses.notices[-1]
    assert not responses.problems


def test_made_up_moodle_responses(samples):
    responses = read(samples / "made-up/moodle_quiz_responses.csv")
    assert quizzes(responses, "id") == [
        ("00123", [("11.9", "48", "Tension"), ("3.2",)]),
        ("00123", [("12.5", "48", "Tension"), ("-3.2",)]),
        ("00456", [("1.25e1", "", "Tension"), ("-3.2e0",)]),
        ("A7890", [("12,5", "-48", ""), ("",)]),
    ]
    assert (len(responses.notices), responses.problems) == (3, ())


def test_a_moodle_quiz_as_the_answer_form_for_paper_sheets(samples):
    path = samples / "made-up/moodle_quiz_responses.csv"
    responses = read(path, {"Response 1": "1a", "Response 2": "2"}, ["1a", "1b", "1c", "2"])
    assert responses.submissions[1].answers == {"1a": "12.5", "1b": "48", "1c": "Tension", "2": "-3.2"}


def test_moodle_in_german_with_spaces_after_the_separators(saved):
    text = "Nachname; Vorname; E-Mail-Adresse; Status; Bewertung/10,00; Antwort 1\n"
    responses = read(saved(text + 'Lee; Ann; a@example.edu; Beendet; 5,00;" Teil 1: 2,5; Teil 2: 7"\n'))
    assert (quizzes(responses, "email"), responses.problems) == ([("a@example.edu", [("2,5", "7")])], ())


def test_canvas_classic_analysis(samples):
    responses = read(samples / "made-up/canvas_classic_student_analysis.csv")
    right = ("compression", "tension")
    assert quizzes(responses, "canvas") == [
        ("5106", [("12.5",), right]),
        ("5103", [("-15",), ("tension", "compression")]),
        ("5101", [("11.9",), right]),
        ("5102", [("12.5",), ("tension",)]),
        ("5104", [("",), ("", "")]),
        ("5105", [("15,000",), ("zero, by symmetry", "tension")]),
        ("5101", [("15",), right]),
    ]
    assert ["30 kN" in one.quiz[0].question for one in responses.submissions] == [0, 1, 0, 0, 0, 1, 1]
    (problem,) = responses.problems
    assert "row 5" in problem and "does not say which were left empty" in problem
    assert list(responses.submissions[3].doubts) == ["response 3"]


def test_canvas_new_quizzes_analysis(samples):
    responses = read(samples / "made-up/canvas_new_quizzes_student_analysis.csv")
    numbers = ["12.5", "1.25e1", "-12.5", "", "11.9", "12.5"]
    words = ["tension", "tension", "compression", "", "tension", "tension"]
    assert quizzes(responses, "id") == [
        (i, [(n,), (w,)]) for i, n, w in zip(IDS, numbers, words, strict=True)
    ]
    assert not responses.problems


def test_blackboard_results(samples):
    path = samples / "made-up/blackboard_test_results_long.csv"
    expected = list(zip(USERNAMES, TYPED, strict=True))
    assert quizzes(read(path), "username") == [(who, [(a,), (b,)]) for who, (a, b) in expected]
    assert answers(read(path, {"Question ID 1": "1", "Maximum stress?": "2"}), "username") == expected


def test_blackboard_results_by_question(saved):
    block = "Question ID {0},Question {0},Answer {0},Possible Points {0},Auto Score {0},Manual Score {0}"
    row = "ann,Question ID 1,Ratio?,<p>1.7</p>,5,5,,Question ID 2,Angle?,<Unanswered>,5,0,"
    responses = read(saved(f"Username,{block.format(1)},{block.format(2)}\n{row}\n"))
    assert quizzes(responses, "username") == [("ann", [("1.7",), ("",)])]


@pytest.mark.parametrize("file", ["google_forms.csv", "microsoft_forms.xlsx"])
def test_forms(samples, file):
    with pytest.raises(GraderError, match='--column "Maximum stress='):
        read(samples / "made-up" / file)
    responses = read(samples / "made-up" / file, {"Left reaction": "1", "Maximum stress": "2"})
    assert answers(responses, "id") == [*zip(IDS, TYPED, strict=True), ("10235", ("12.5 kN", "48 N/mm²"))]
    assert dict(responses.submissions[0].identifiers) == {"id": "00123", "email": "zejemplo@example.edu"}
    assert not responses.problems


@pytest.mark.parametrize(
    ("file", "kind", "first"),
    [("moodle_submissions.zip", "moodle-participant", 7001), ("canvas_submissions.zip", "canvas", 5101)],
)
def test_submission_zips(samples, file, kind, first):
    responses = read(samples / "made-up" / file, {"reaction": "1", "stress": "2"})
    assert sorted(answers(responses, kind)) == [(str(n), typed) for n, typed in enumerate(TYPED, first)]
    assert "working_notes.txt: not read" in responses.notices[0]
    assert not responses.problems


def test_a_real_moodle_zip_of_files_with_no_answer_lines(samples):
    submissions = read(samples / "moodle-5.0/submissions.zip").submissions
    assert {dict(one.identifiers)["moodle-participant"]: one.name for one in submissions} == {
        "1": "Siobhán OBrien",
        "2": "小明 王",
        "4": "Martin King, Jr.",
        "5": "José Álvarez Núñez",
    }
    assert all(one.by_hand and not one.answers for one in submissions)


@pytest.mark.parametrize(
    "text",
    [
        ",Id,Start time,Completion time,Email,Name,1\n,2,,,a@example.edu,Ann,7\n",
        "1,Email,Completion time,Start time,ID\n7,a@example.edu,,,2\n",
        "ID,Startzeit,Fertigstellungszeit,E-Mail,Name,1\n2,,,a@example.edu,Ann,7\n",
    ],
)
def test_a_microsoft_forms_response_number_is_never_a_students_id(saved, text):
    responses = read(saved(text))
    assert [one.identifiers for one in responses.submissions] == [(("email", "a@example.edu"),)]
    assert (responses.submissions[0].answers, responses.problems) == ({"1": "7"}, ())


def test_a_canvas_question_whose_heading_was_changed_is_reported(saved):
    responses = read(saved("name,id,section_id,81: Ratio?,5.0,Angle?,5.0,n correct\nAnn,51,6,1.7,5,90,5,2\n"))
    assert "'Angle?' is unknown" in responses.problems[0]
