import random

import pytest

from grader.lms.reading import read_responses

LABELS = ["1a", "1b", "2"]
HEADER = "student,1a,1b,2\n"


@pytest.fixture
def read(saved):
    return lambda text: read_responses(saved(text), LABELS)


def rows(responses):
    return [(one.identifiers[0].value, *one.answers.values()) for one in responses.submissions]


@pytest.mark.parametrize(
    "text",
    [
        HEADER + '007,"1,5",-3,B\n',
        "Student;1A;1 b;Q2\n007;1,5;'-3;B\n",
        'Quiz 3\n\nStudent ID,Name,Q1 (a),1.b,2. Which pair?,Comments\n007,Ann,"1,5",-3,B,late\n',
        'student,1a,1b,2,,\n007,"1,5",-3,B,,\n',
        'student,label,answer\n007,1a,"1,5"\n007,1B,-3\n007,2,B\n',
        'student,label,answer\n007,1a,"1,5"\n007,1a,"1,5"\n007,1b,-3\n007,2,B\n',
        'id,question,part,answer\n007,1,a,"1,5"\n007,1,b,-3\n007,2,,B\n',
        HEADER + '007,"1,5",-3,B\n' + HEADER,
    ],
)
def test_plain_tables(read, text):
    responses = read(text)
    assert (rows(responses), responses.problems) == ([("007", "1,5", "-3", "B")], ())


@pytest.mark.parametrize("row", ["2,1,5,3,B", "2,1,5,3,", "2,a,c,3,", "2,1,5,2,5,B", "2,1,5 mm,,"])
def test_a_comma_outside_quotes_never_moves_an_answer(read, row):
    responses = read(f"{HEADER}1,7,8,A\n{row}\n")
    assert rows(responses) == [("1", "7", "8", "A")]
    (problem,) = responses.problems
    assert "row 3" in problem and '"1,5"' in problem


def test_a_decimal_comma_in_every_row_is_not_taken_for_padding(read):
    responses = read(HEADER + "1,1,5,3,\n2,2,5 mm,4,\n")
    assert (rows(responses), len(responses.problems)) == ([], 2)


def test_a_separator_at_the_end_of_every_row(read):
    assert rows(read(HEADER + "1,1.5,3,B,\n2,2,4,C,\n")) == [("1", "1.5", "3", "B"), ("2", "2", "4", "C")]


def test_a_row_of_the_right_length_proves_nothing_in_a_ragged_file(read):
    responses = read(HEADER + "1,1,5,3,B\n2,7\n3,1,5,3\n4,1.5,3,B\n")
    assert [row[0] for row in rows(responses)] == ["2", "4"]
    assert "row 4" in responses.problems[1] and "may be one number" in responses.problems[1]


def test_rows_joined_without_quotes_are_read_rightly_or_reported(read):
    chance = random.Random(5)
    for _ in range(150):
        typed = [(str(n), *chance.choices(["1,5", "2,25 mm", "7", "B", "", "a,c"], k=3)) for n in range(4)]
        responses = read(HEADER + "".join(",".join(row) + "\n" for row in typed))
        assert set(rows(responses)) <= set(typed)
        assert len(responses.submissions) + len(responses.problems) == len(typed)


def test_a_short_row_is_read_with_a_notice(read):
    responses = read(HEADER + "1,7\n")
    assert rows(responses) == [("1", "7", "", "")]
    assert "1b, 2 counted as blank" in responses.notices[0]


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "xls", "ods"])
def test_answers_that_a_spreadsheet_made_dates_wait_for_a_person(samples, suffix):
    responses = read_responses(samples / f"saved/typed.{suffix}", [*LABELS, "3"])
    assert list(responses.submissions[0].doubts) == ["1a", "1b"]
    assert all("row 2" in text and "date or time" in text for text in responses.problems[:2])


def test_a_rounded_id_names_nobody(read):
    responses = read("id,email,1a\n1.23E+11,,7\n1.23E+11,b@example.edu,8\n")
    assert [one.identifiers for one in responses.submissions] == [(("email", "b@example.edu"),)]
    assert "row 2: a spreadsheet has turned the id into '1.23E+11'" in responses.problems[0]


def test_two_columns_for_one_label(read):
    responses = read("student,1a,1a\n1,7,\n2,,8\n3,7,9\n")
    assert rows(responses)[:2] == [("1", "7"), ("2", "8")]
    assert [list(one.doubts) for one in responses.submissions] == [[], [], ["1a"]]
    assert "columns B and C" in responses.problems[0]


def test_an_unknown_column_is_reported_and_never_guessed(read):
    responses = read("student,1a,1bb\n1,7,8\n")
    assert rows(responses) == [("1", "7")]
    assert '--column "1bb=1b"' in responses.problems[0]


def test_answers_with_no_student(read):
    responses = read(HEADER + ",7,8,A\n")
    assert not responses.submissions
    assert "has answers but no id" in responses.problems[0]


@pytest.mark.parametrize(
    ("heading", "later", "earlier"),
    [
        ("attempt", "10", "9"),
        ("Timestamp", "2025/03/03 1:05:00 PM GMT+1", "2025/03/03 11:20:00 AM GMT+1"),
        ("Completed", "1 April 2025  9:05 AM", "30 March 2025  9:05 AM"),
        ("date", "01.04.2025 09:00", "02.03.2025 09:00"),
    ],
)
def test_attempts_come_oldest_first(read, heading, later, earlier):
    responses = read(f"student,{heading},1a\n1,{later},new\n1,{earlier},old\n")
    assert rows(responses) == [("1", "old"), ("1", "new")]


def test_dates_with_two_readings_leave_the_rows_in_order(read):
    responses = read("student,date,1a\n1,01/04/2025,x\n1,02/03/2025,y\n")
    assert rows(responses) == [("1", "x"), ("1", "y")]
    assert "do not settle the order" in responses.notices[0]


def test_a_long_table_knows_an_email_in_either_case(read):
    (submission,) = read("email,label,answer\nA@example.edu,1a,7\na@example.edu,1b,8\n").submissions
    assert submission.answers == {"1a": "7", "1b": "8"}


def test_a_corrected_row_in_a_long_table_keeps_the_other_answers(read):
    responses = read("student,label,answer\n1,1a,7\n1,1b,8\n1,1a,9\n")
    assert responses.submissions[-1].answers == {"1a": "9", "1b": "8"}
