from decimal import Decimal
from random import Random

import pytest

from grader.exams.codes import new_code, tidy_code
from grader.exams.dealing import apportioned
from grader.exams.directory import Directory
from grader.exams.file_names import file_stem
from grader.exams.students import Identifier, Student


def test_scaled_points_add_up_exactly_and_stay_in_proportion():
    rng = Random(1)
    for _ in range(500):
        weights = [Decimal(rng.randint(1, 50)) / 10 for _ in range(rng.randint(1, 12))]
        total = Decimal(rng.randint(1, 2000)) / 100
        shares = apportioned(weights, total)
        assert sum(shares) == total and min(shares) > 0
        for weight, share in zip(weights, shares, strict=True):
            assert abs(share - weight * total / sum(weights)) < Decimal("0.01")


def test_a_code_is_found_however_it_is_typed():
    assert tidy_code(" 7k3o il9z_abcd–efgh ") == "7K30-119Z-ABCD-EFGH"
    assert all(tidy_code(code.lower()) == code for code in (new_code() for _ in range(50)))


def test_no_id_can_leave_the_folder_or_take_anothers_file():
    ids = [
        "00123",
        "ab",
        "AB",
        "Ab",
        "../ab",
        "..",
        "/",
        "a/b",
        "a\\b",
        "a_b",
        "CON",
        "nul.x",
        "ab.",
        "é",
        "e",
        "学生",
    ]
    taken = set()
    for student_id in [*ids, "x" * 300, "x" * 301, "a\0b", "-rf", ".hidden"]:
        stem = file_stem(Student(student_id), taken)
        assert stem.lower() not in taken and stem.isascii() and len(stem) < 100
        assert not {*stem} & {*'/\\:*?"<>|\0 '} and stem[0] not in ".-" and stem[-1] != "."
        assert stem.split(".")[0].lower() not in ("con", "nul")
        taken.add(stem.lower())
    assert "00123" in taken


CLASS = [
    Student("ab", "Student One", "one@example.edu", (Identifier("canvas", "7"),)),
    Student("AB", "Student Two"),
    Student("7", "Student Two"),
    Student("8", "Student Three"),
]


@pytest.mark.parametrize(
    ("kind", "value", "name", "found"),
    [
        ("any", "AB", "", "AB"),
        ("any", "aB", "", None),
        ("email", "One@Example.edu", "", "ab"),
        ("canvas", "7", "", "ab"),
        ("id", "7", "", "7"),
        ("moodle-participant", "55", "Three, Student", "8"),
        ("moodle-participant", "55", "Student Two", None),
        ("canvas", "99", "Student One", None),
        ("id", "99", "Student Three", None),
    ],
)
def test_who_a_row_means(kind, value, name, found):
    match = Directory(CLASS).find([Identifier(kind, value)], name)
    assert (match.student and match.student.id) == found
    assert found or match.doubt
