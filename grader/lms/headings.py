"""What a column's heading means. A column's role is one of the names here, or a part's label."""

import re
import unicodedata
from collections.abc import Collection, Mapping
from functools import lru_cache

IGNORE = "ignore"
IDENTIFYING = ("id", "student", "email", "username", "canvas id", "participant", "code")
NAMING = ("name", "first name", "last name")

# Where a table has two headings of one role, the earlier in its list is believed.
_HEADINGS = {
    "id": """student id, id number, student number, student no, student nr, student num, student id number,
        student id no, sis user id, sis id, org defined id, matriculation number, matric number, matric no,
        matric, registration number, registration no, reg no, reg number, roll number, roll no, roll,
        enrolment number, enrollment number, enrollment no, enrolment no, candidate number, university id,
        student code, sid, usn, prn, emplid, matrikelnummer, matrikelnr, matr nr, id nummer, matricule,
        matricola, matrícula, numéro d'identification, numéro étudiant, numéro d'étudiant, número de id,
        número de identificação, codice identificativo, studentnummer, numer albumu, 学号, 學號,
        学籍番号, 학번, id, id no, user id, uid""",
    "student": "student, candidate, learner",
    "email": """email address, email, student email, email id, mail, e-mail-adresse, adresse de courriel,
        courriel, adresse e-mail, dirección de correo, dirección de correo electrónico, correo electrónico,
        correo, endereço de e-mail, indirizzo email, e-mailadres, adres e-mail, адрес электронной почты,
        电子邮件, 电子邮件地址, 邮箱, メールアドレス""",
    "username": """username, sis login id, login id, login, net id, user, anmeldename, benutzername,
        nom d'utilisateur, nombre de usuario, gebruikersnaam, 用户名""",
    "name": """full name, student name, name, name of student, name of the student, candidate name,
        first name / last name, first name / surname, display name, vollständiger name, nom complet,
        nombre completo, nome completo, volledige naam, naam, 姓名, 氏名, 이름, фио""",
    "first name": """first name, given name, given names, forename, forenames, first, vorname, prénom, nombre,
        nome, voornaam, imię, имя, 名, 名字""",
    "last name": """last name, surname, family name, last, nachname, familienname, nom de famille, nom,
        apellidos, apellido, apellido(s), cognome, sobrenome, achternaam, nazwisko, фамилия, 姓, 姓氏""",
    "code": "sheet code, code",
    "canvas id": "canvas id, canvas user id",
    "participant": "participant, participant id",
    "role": "role, roles",
    "time": """timestamp, completion time, submitted, completed, submitted at, submission time, date, time,
        zeitstempel, horodateur, marca temporal, carimbo de data/hora, beendet, terminé, finalizado""",
    "attempt": "attempt, attempt number, attempt no, versuch",
    "status": "status, state",
    "question": "label, question, question id, question number, question no, item",
    "part": "part",
    "answer": "answer, response, value, student answer",
    IGNORE: """section, sections, group, groups, class, course, institution, department, comment, comments,
        note, notes, remarks, total, score, total score, points, grade, mark, marks, feedback, duration,
        time taken, started, started on, start time, sheet, pdf, link, no, sl no, s no, sr no, unnamed: 0,
        end-of-line indicator""",
}
ROLES = tuple(_HEADINGS)

_WORD = r"(?:(?:your )?answer(?: to| for)?|ans|response|question|problem|exercise|task|part|aufgabe|frage|q)"
_NUMBERED = re.compile(rf"(?P<word>(?:{_WORD}[\s._#:-]*){{0,2}})0*(?P<number>\d{{1,4}})(?P<rest>.*)", re.S)
_LETTER = re.compile(
    r"""[._-]?([a-z]{1,2})(?![^\W_]) | [\s.]*[(\[]([a-z]{1,2})[)\]] | [\s.,]*part\s*\(?([a-z])\b
      | [\s.)_-]+([a-z])(?=\s*(?:$|[.):(\[]))""",
    re.VERBOSE,
)
_ABOUT_AN_ANSWER = re.compile(r"[\W_]*(?:score|points?|pts|marks?|grade|feedback|comments?|verdict)\W*")
_POLITE = re.compile(r"^(?:please )?(?:(?:enter|type|write|what is) )?your |\s*[(\[].*", re.I | re.S)


@lru_cache(maxsize=4096)
def heading_key(heading: str) -> str:
    """A heading without its case, accents, spacing or punctuation; but 1.1 is not 11."""
    text = unicodedata.normalize("NFKD", heading[:2000]).casefold()
    return re.sub(r"[^\w\0]|_", "", re.sub(r"(?<=\d)[\W_]+(?=\d)", "\0", text))


_KNOWN = {
    heading_key(heading): (role, rank)
    for role, headings in _HEADINGS.items()
    for rank, heading in enumerate(headings.split(","))
}


def known_role(heading: str) -> tuple[str, int]:
    """The role of a usual heading, or "", and its rank among that role's headings."""
    if found := _KNOWN.get(heading_key(heading)):
        return found
    role, rank = _KNOWN.get(heading_key(_POLITE.sub("", heading[:200])), ("", 0))  # "Your name (in full)"
    return (role, rank) if role in IDENTIFYING + NAMING else ("", 0)


class Labels:
    """An exam's labels, and the ways in which people write them."""

    def __init__(self, labels: Collection[str] = (), renamed: Mapping[str, str] | None = None) -> None:
        """`renamed` has further headings' keys, with the roles that --column gave them."""
        self._by_key = {heading_key(label): label for label in labels}
        self.names = tuple(self._by_key.values())
        self._renamed = renamed or {}

    def __contains__(self, role: str) -> bool:
        return self._by_key.get(heading_key(role)) == role

    def find(self, heading: str) -> str:
        """The label that a heading starts with; IGNORE for its score or feedback; or else "".

        >>> [Labels(["1a", "2"]).find(text) for text in ("Q1 (A)", "2. A crank turns", "1a [Score]", "1b")]
        ['1a', '2', 'ignore', '']
        """
        if label := self._renamed.get(heading_key(heading)) or self._by_key.get(heading_key(heading)):
            return label
        text = unicodedata.normalize("NFKC", heading[:300]).casefold().strip()
        if not (found := _NUMBERED.match(text)):
            return ""
        number, rest = found["number"], found["rest"]
        if letter := _LETTER.match(rest):
            number, rest = number + letter[letter.lastindex or 0], rest[letter.end() :]
        elif not re.match(r"$|\s*[.):\u2013-](?!\d)|\s*[(\[]", rest) and not (
            found["word"] and rest[0] == " "
        ):
            return ""
        label = self._by_key.get(number, "")
        return IGNORE if label and _ABOUT_AN_ANSWER.fullmatch(rest) else label
