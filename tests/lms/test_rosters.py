import pytest

from grader.base.errors import GraderError
from grader.exams.students import Student
from grader.lms.reading import ReadOptions, parse_columns, read_roster

IDS = ["00123", "00456", "A7890", "10234", "10235", "10236"]
NAMES = [
    "Zoë Ejemplo-Núñez",
    "小明 测试",
    "Sam Sample, Jr.",
    "Renée O'Fictif",
    "Björn Mustermann",
    "Dana Placeholder",
]
USERNAMES = ["zejemplo", "xceshi", "ssample", "rofictif", "bmuster", "dplace"]
MOODLE_NAMES = [
    "José Álvarez Núñez",
    "Zoë Müller",
    "小明 王",
    "Martin King, Jr.",
    "Siobhán O'Brien",
    "Nora Never",
]


def aliases(roster, kind):
    return [value for student in roster.students for own, value in student.aliases if own == kind]


@pytest.mark.parametrize(
    ("file", "has"),
    [
        ("moodle_participants.csv", "email teacher"),
        ("moodle_grades_export.csv", "email"),
        ("moodle_grading_worksheet.csv", "email participant"),
        ("blackboard_gradecenter.xls", "username"),
        ("brightspace_grades.csv", "email username"),
    ],
)
def test_made_up_downloads(samples, file, has):
    roster = read_roster(samples / "made-up" / file)
    expected = [
        (id, name, f"{username}@example.edu" * ("email" in has))
        for id, name, username in zip(IDS, NAMES, USERNAMES, strict=True)
    ]
    expected += [("tteacher@example.edu", "Terry Teacher", "tteacher@example.edu")] * ("teacher" in has)
    assert [(one.id, one.name, one.email) for one in roster.students] == expected
    assert aliases(roster, "username") == USERNAMES * ("username" in has)
    assert aliases(roster, "moodle-participant") == [f"700{n}" for n in range(1, 7)] * ("participant" in has)
    assert ["Terry Teacher has no id" in notice for notice in roster.notices] == [True] * ("teacher" in has)
    assert not roster.problems


def test_canvas_gradebook(samples):
    roster = read_roster(samples / "made-up/canvas_gradebook.csv")
    assert [one.id for one in roster.students] == IDS
    assert roster.students[2].name == "Sample, Sam, Jr."
    assert aliases(roster, "canvas") == [f"510{n}" for n in range(1, 7)]
    assert aliases(roster, "username") == USERNAMES
    assert "Points Possible" in roster.notices[1] and "test student" in roster.notices[2]
    assert not roster.problems


def test_canvas_gradebook_with_its_columns_moved(saved):
    roster = read_roster(saved("Quiz (31),Section,SIS User ID,ID,Student\n8,A,007,51,Ann\n"))
    assert roster.students == (Student("007", "Ann", "", (("canvas", "51"),)),)


@pytest.mark.parametrize(
    "file",
    ["grades", "participants", "participants-idnumber", "grading-worksheet", "grading-worksheet-idnumber"],
)
def test_real_moodle_downloads(samples, file):
    roster = read_roster(samples / f"moodle-5.0/{file}.csv")
    emails = [f"s{n}@example.org" for n in range(1, 7)]
    ids = IDS if file == "grades" or "idnumber" in file else emails
    expected = set(zip(ids, MOODLE_NAMES, emails, strict=True))
    if "participants" in file:  # Moodle does not say who teaches
        expected.add(("t1@example.org", "Tess Teacher", "t1@example.org"))
    assert {(one.id, one.name, one.email) for one in roster.students} == expected
    assert aliases(roster, "moodle-participant") == list("562413") * ("worksheet" in file)
    assert not roster.problems


@pytest.mark.parametrize(
    "text",
    [
        "id,name\n007,Ann Lee\n",
        " Student ID ,FULL_NAME\n 007 ,Ann\u00a0Lee\u200b\n",
        "Mechanisms 101\nSpring term\n\nRoll No.,Name of Student\n007,Ann Lee\nTotal: 1 student,\n",
        "Matrikelnummer;Name;Vorname\n007;Lee;Ann\n",
        "student,id\nAnn Lee,007\n",
        "id,name,role\n007,Ann Lee,Student\n1,Terry Teacher,Teacher\n",
        "id,name\n007,Ann Lee\nid,name\n007,Ann Lee\n",
        "id,name\n007,Ann Lee,\n",
    ],
)
def test_plain_rosters(saved, text):
    roster = read_roster(saved(text))
    assert (roster.students, roster.problems) == ((Student("007", "Ann Lee"),), ())


def test_two_students_of_one_name_stay_apart(saved):
    roster = read_roster(saved("name,email\nAnn Lee,a1@example.edu\nAnn Lee,a2@example.edu\n"))
    assert [one.id for one in roster.students] == ["a1@example.edu", "a2@example.edu"]


def test_a_joiner_inside_a_name_is_kept(saved):
    name = "علی\u200cرضا"
    assert read_roster(saved(f"id,name\n1\u200c,{name}\n")).students == (Student("1", name),)


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("1,Bo Other,", "the id '1' is also in row 2"),
        (",Bo Other,", "has no id"),
        ("1.23E+11,Bo Other,", "a spreadsheet has turned the id"),
        ("2,Other, Bo,bo@example.edu", "Put quotes"),
        ("2,Other, Bo,", "Put quotes"),
    ],
)
def test_a_bad_row_is_reported_and_the_others_are_read(saved, row, said):
    roster = read_roster(saved(f"id,name,email\n1,Ann,\n{row}\n"))
    assert roster.students == (Student("1", "Ann"),)
    (problem,) = roster.problems
    assert "row 3" in problem and said in problem


def test_an_id_that_lost_its_zeros(saved):
    (notice,) = read_roster(saved("id\n10234\n123\n10235\n")).notices
    assert "row 3" in notice and "'00123'" in notice and "leading zeros" in notice


def test_the_error_shows_a_flag_that_works(saved):
    path = saved("Kennziffer,Name\n007,Ann\n")
    with pytest.raises(GraderError, match='--column "Kennziffer=id"'):
        read_roster(path)
    assert read_roster(path, ReadOptions(parse_columns(["Kennziffer=id"]))).students == (
        Student("007", "Ann"),
    )
