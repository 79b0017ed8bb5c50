"""Google Forms and Microsoft Forms. Their questions' titles are the headings, as in a plain table."""

import re
from collections.abc import Sequence

from grader.lms.headings import IGNORE, heading_key, known_role
from grader.lms.layout import Format

_START_TIME = {"starttime", "startzeit", "heurededebut", "horadeinicio", "oradiinizio", "begintijd"}
_MICROSOFT_OWN = {"totalpoints", "quizfeedback", "lastmodifiedtime", "gradepostedtime", "language"}


def _about_a_question(headings: Sequence[str], pattern: str) -> dict[int, str]:
    """The columns, in any language, that only add a word such as Score to another column's heading."""
    keys = {heading_key(text) for text in headings}
    return {
        column: IGNORE
        for column, text in enumerate(headings)
        if (found := re.fullmatch(pattern, text.strip(), re.S)) and heading_key(found[1]) in keys
    }


def _is_google(headings: Sequence[str]) -> bool:
    return known_role(headings[0])[0] == "time" or any(text.endswith("[Score]") for text in headings)


def _google_roles(headings: Sequence[str]) -> dict[int, str]:
    keys = [heading_key(text) for text in headings]
    email = {1: "email"} if keys[:2] == ["timestamp", "username"] and "emailaddress" not in keys else {}
    return _about_a_question(headings, r"(.*)\[[^\W\d]{5,}]") | email


def _is_microsoft(headings: Sequence[str]) -> bool:
    keys = {heading_key(text) for text in headings}
    pairs = zip(map(heading_key, headings), map(heading_key, headings[1:]), strict=False)
    adjoining = len(headings) > 5 and any(one == "id" and other in _START_TIME for one, other in pairs)
    return adjoining or {"id", "starttime", "completiontime"} <= keys


def _microsoft_roles(headings: Sequence[str]) -> dict[int, str]:
    roles = _about_a_question(headings, r"[^\W\d]+\s[-\u2013]\s(.*)")
    for column, key in enumerate(map(heading_key, headings)):
        # Forms adds a digit to a question that is titled as one of its own columns.
        if key in _MICROSOFT_OWN or re.fullmatch(r"(?:name|email)\d", key):
            roles[column] = IGNORE
        elif re.fullmatch(r"id\d", key):
            roles[column] = "id"
        elif key == "id" or key in _START_TIME:  # its ID numbers the responses, not the students
            roles[column] = IGNORE
            if key != "id" and column + 1 < len(headings) and not known_role(headings[column + 1])[0]:
                roles[column + 1] = "time"  # the time of completion, in any language
    return roles


GOOGLE = Format("a Google form's responses", _is_google, _google_roles)
MICROSOFT = Format("a Microsoft form's responses", _is_microsoft, _microsoft_roles)
