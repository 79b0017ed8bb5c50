"""A name for a student's files that is safe on every system and no other student's."""

import hashlib
import re
import unicodedata
from collections.abc import Container

from grader.exams.students import Student

_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)($|\.)", re.IGNORECASE)


def file_stem(student: Student, taken: Container[str]) -> str:
    """The id, if it will do. `taken` holds the stems in use, in lower case."""
    plain = unicodedata.normalize("NFKD", student.id).encode("ascii", "ignore").decode()
    stem = re.sub(r"[^A-Za-z0-9@._-]+|\.\.+", "_", plain)[:60].strip("._-")
    if stem == student.id and not _DEVICE.match(stem) and stem.lower() not in taken:
        return stem
    # No id that is used as it stands has a plus sign, so these cannot clash with one that comes later.
    digest = hashlib.sha256(student.id.encode("utf-8", "replace")).hexdigest()[:12]
    return f"{stem.replace('.', '_') or 'student'}+{digest}"
