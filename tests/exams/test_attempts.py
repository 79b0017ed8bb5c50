"""What is a new attempt, against models that know nothing of how entries are stored."""

from dataclasses import replace
from random import Random

from grader.exams.entries import Entry, attempts_from, without_repeats


class Imports:
    """One student's rows, as the store keeps them."""

    def __init__(self):
        self.stored = []

    def grade(self, source, rows, replaces=False):
        number = len(self.stored) + 1
        self.stored += [replace(row, import_id=number, source=source, replaces=replaces) for row in rows]

    def attempts(self):
        return [attempt.given for attempt in attempts_from(without_repeats(self.stored))]


def row(stamp="", **answers):
    return Entry("s", 1, answers, stamp=stamp)


def test_files_edited_graded_again_and_replaced_in_any_order():
    """The model: a file says something only when it has changed, and equal answers are one attempt."""
    rng = Random(1)
    for _ in range(500):
        imports, files, read, model = Imports(), {}, {}, []
        for _ in range(12):
            name, replaces = rng.choice("fgh"), rng.random() < 0.2
            if name not in files or rng.random() < 0.5:
                files[name] = {"a": rng.choice("123"), "b": rng.choice("12")}
            if replaces:
                model = [files[name]]
            elif read.get(name) != files[name] and model[-1:] != [files[name]]:
                model.append(files[name])
            read[name] = files[name]
            imports.grade(name, [row(**files[name])], replaces)
            assert imports.attempts() == model


def test_a_growing_download_read_again_and_again_gives_each_attempt_once():
    rng = Random(2)
    for stamped in [True, False] * 50:
        imports, given = Imports(), [row(str(n) * stamped, a=str(n % 3)) for n in range(8)]
        for size in sorted(rng.choices(range(1, 9), k=6)):
            imports.grade("f", given[:size])
        assert imports.attempts() == [entry.given for entry in given[:size]]


def test_a_full_download_puts_the_attempts_of_any_earlier_ones_in_order():
    rng = Random(3)
    for _ in range(500):
        imports, given = Imports(), [row(str(n), a=str(n)) for n in range(5)]
        for _ in range(rng.randint(1, 3)):
            kept = sorted(rng.sample(range(5), rng.randint(1, 5)))
            imports.grade(rng.choice("fg"), [given[n] for n in kept])
        imports.grade(rng.choice("fg"), given)
        assert imports.attempts() == [entry.given for entry in given]
        imports.grade(rng.choice("fg"), given[:2])
        assert imports.attempts() == [entry.given for entry in given]


def test_mending_an_early_attempt_in_a_download_does_not_make_it_the_last():
    imports = Imports()
    imports.grade("f", [row("1", a="typo"), row("2", a="last")])
    imports.grade("f", [row("1", a="mended"), row("2", a="last")])
    assert imports.attempts()[-1] == {"a": "last"}


def test_a_stamped_row_edited_and_edited_back_counts_as_it_stands():
    imports = Imports()
    for answer in "121":
        imports.grade("f", [row("noon", a=answer)])
        assert imports.attempts()[-1] == {"a": answer}


def test_markers_with_their_own_columns_never_lose_each_others_answers():
    rng = Random(4)
    for _ in range(300):
        imports, first, last = Imports(), {}, {}
        for _ in range(8):
            label = rng.choice("abc")
            last[label] = rng.choice("123")
            first.setdefault(label, last[label])
            imports.grade(label, [row(**{label: last[label]})])
            attempts = imports.attempts()
            assert (attempts[0], attempts[-1]) == (first, last)
