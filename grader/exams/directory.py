"""Finding the student whom a row or a file means. Nothing is guessed."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.base.errors import GraderError, nearest
from grader.exams.students import Identifier, Student

_LMS_OWN = ("canvas", "moodle-participant")
_MOST_SEARCHES = 30  # looking for the nearest id takes time in proportion to the class


@dataclass(frozen=True, slots=True)
class Match:
    student: Student | None = None
    doubt: str = ""  # with a student, how they were found, if that should be checked; else why not
    is_conflict: bool = False  # the identifiers are of several students


def _space(kind: str) -> str:
    """Systems disagree on what is an id, a username or an email, so those are looked up together."""
    return kind if kind in _LMS_OWN else ""


def identifiers_of(student: Student) -> list[Identifier]:
    email = [Identifier("email", student.email)] if student.email else []
    return [Identifier("id", student.id), *email, *student.aliases]


def _name_key(name: str) -> str:
    """The same for 'Lee, Ann' and 'ann LEE'."""
    return " ".join(sorted(re.findall(r"[^\s,]+", unicodedata.normalize("NFKC", name).casefold())))


def same_name(one: str, other: str) -> bool:
    return _name_key(one) == _name_key(other)


class Directory:
    def __init__(self, students: Iterable[Student]) -> None:
        self.students: dict[str, Student] = {}
        self._known: dict[tuple[str, str], set[str]] = defaultdict(set)
        self._searches = 0
        for student in students:
            self.add(student)

    def add(self, student: Student) -> None:
        self.students[student.id] = student
        for kind, value in identifiers_of(student):
            self._known[_space(kind), value.casefold()].add(student.id)

    def named(self, text: str) -> Student:
        """The student with this id, email or username."""
        match = self.find([Identifier("any", text.strip())])
        if match.student is None:
            raise GraderError(match.doubt)
        return match.student

    def find(self, identifiers: Sequence[Identifier], name: str = "") -> Match:
        hits = [(identifier, found) for identifier in identifiers if (found := self.holders(identifier))]
        if not hits:
            return self._by_name(identifiers, name)
        agreed = set.intersection(*(found for _, found in hits))
        if len(agreed) != 1:
            said = "; ".join(f"'{value}' is {' or '.join(sorted(found)[:5])}" for (_, value), found in hits)
            return Match(None, f"it names more than one student ({said}). Mend the wrong identifier.", True)
        student = self.students[agreed.pop()]
        strays = [found.value for found in identifiers if found.kind == "id" and not self.holders(found)]
        if strays and student.id != student.email:
            return Match(
                student, f"the id '{strays[0]}' is unknown, but '{hits[0][0].value}' is {student.id}."
            )
        return Match(student)

    def with_lost_zeros(self, value: str) -> Student | None:
        """The student whose id differs from this only as a spreadsheet would change it."""
        found = (
            self._by_digits.get(re.sub(r"[.,]0+$", "", value).lstrip("0"), []) if value[:1].isdigit() else []
        )
        return found[0] if found else None

    def holders(self, identifier: Identifier) -> set[str]:
        kind, value = identifier
        if kind in ("id", "any") and value in self.students:
            return {value}
        return self._known.get((_space(kind), value.casefold()), set())

    def _by_name(self, identifiers: Sequence[Identifier], name: str) -> Match:
        """A name serves only where the LMS wrote it, beside a number of its own that the roster lacked."""
        namesakes = self._by_names.get(_name_key(name), []) if name else []
        if any(kind not in _LMS_OWN for kind, _ in identifiers) or not namesakes:
            return Match(None, self._unknown(identifiers, name, namesakes))
        kinds = {kind for kind, _ in identifiers}
        if len(namesakes) > 1:
            ids = " and ".join(student.id for student in namesakes)
            return Match(None, f"{ids} are both called {name}. Add the id of the one who is meant.")
        if any(alias.kind in kinds for alias in namesakes[0].aliases):
            return Match(None, self._unknown(identifiers, name, namesakes))
        return Match(namesakes[0], f"matched to {namesakes[0].id} by the name {name} alone.")

    def _unknown(self, identifiers: Sequence[Identifier], name: str, namesakes: list[Student]) -> str:
        value = identifiers[0].value if identifiers else name
        what = f"there is no student '{value[:80]}'" + (f" ({name[:80]})" if name and name != value else "")
        if student := self.with_lost_zeros(value):
            return (
                f"{what}. Did you mean '{student.id}'? A spreadsheet drops leading zeros: "
                "format the column as text and type the id again."
            )
        if re.fullmatch(r"\d([.,]\d+)?E\+\d+", value, re.IGNORECASE):
            return f"{what}. A spreadsheet has rounded a long id: use the file as it was downloaded."
        near = next(iter(namesakes or self._by_names.get(_name_key(value), [])), None) or self._nearest(value)
        guess = f" Did you mean '{near.id}'{f' ({near.name})' if near.name else ''}?" if near else ""
        return f"{what}.{guess} Mend the id, or add a late student with 'grader generate'."

    def _nearest(self, value: str) -> Student | None:
        self._searches += 1
        if self._searches > max(_MOST_SEARCHES, 100_000 // (len(self._known) + 1)):
            return None
        near = nearest(value, [known for space, known in self._known if not space])
        return self.students[min(self._known["", near])] if near else None

    @cached_property
    def _by_names(self) -> dict[str, list[Student]]:
        found = defaultdict(list)
        for student in self.students.values():
            found[_name_key(student.name)].append(student)
        return found

    @cached_property
    def _by_digits(self) -> dict[str, list[Student]]:
        found = defaultdict(list)
        for student in self.students.values():
            if student.id.isdigit():
                found[student.id.lstrip("0")].append(student)
        return found
