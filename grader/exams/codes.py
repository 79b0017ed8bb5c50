"""The secret code of a sheet: 80 bits of chance, in letters that are hard to mistake for one another."""

import re
import secrets
import unicodedata

ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"  # Crockford's base 32
_LOOKALIKES = str.maketrans("OIL", "011")


def new_code(groups: int = 4) -> str:
    return _grouped("".join(secrets.choice(ALPHABET) for _ in range(4 * groups)))


def tidy_code(typed: str) -> str:
    """A code as it is printed, however it was typed."""
    letters = re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", typed[:200]))
    return _grouped(letters.upper().translate(_LOOKALIKES))


def _grouped(letters: str) -> str:
    return "-".join(letters[start : start + 4] for start in range(0, len(letters), 4))
