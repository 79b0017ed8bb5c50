"""Bytes to text, as editors and spreadsheets save them."""

import codecs
import re
from dataclasses import dataclass

from grader.base.code_pages import likeliest_code_page
from grader.base.errors import GraderError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY = re.compile("[\udc80-\udcff]")


@dataclass(frozen=True)
class Decoded:
    text: str
    notice: str = ""  # set when the encoding had to be guessed


def decode(data: bytes, where: str, encoding: str | None = None) -> Decoded:
    """A byte-order mark decides; then `encoding`; then UTF-8; and last a guess, with a notice."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    name = marked or encoding or _unmarked_utf16(data) or "utf-8"
    try:
        return Decoded(data.decode(name))
    except LookupError:
        raise GraderError(
            f"there is no encoding called '{name}'", "Use one such as utf-8, cp1252 or gb18030.", where
        ) from None
    except UnicodeError as error:
        if name == "utf-8-sig" or (name == "utf-8" and not encoding):
            return _guess(data.removeprefix(codecs.BOM_UTF8), where)
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise GraderError(f"this is not {name} text", "Save it as UTF-8.", f"{where}, line {line}") from None


def _unmarked_utf16(data: bytes) -> str | None:
    """Digits and punctuation leave every other byte zero."""
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) < max(len(data[:2000]) / 6, 4 * min(even, odd), 1):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _guess(data: bytes, where: str) -> Decoded:
    if repaired := _with_stray_bytes(data, where):
        return repaired
    lines = data.splitlines(keepends=True)
    unusual = [line for line in lines if not line.isascii()]
    legacy = [line for line in unusual if not _is_utf8(line)]
    page = likeliest_code_page(b"".join(legacy[:200])[:20_000])
    # Rows added to a UTF-8 file by another program. Double-byte text can pass for UTF-8 by chance.
    mixed = len(legacy) < len(unusual) and (page.startswith(("cp125", "mac", "cp850")))
    texts = [line.decode("utf-8" if mixed and _is_utf8(line) else page, "replace") for line in lines]
    sample = re.findall(r"\w{0,12}[^\0-\x7f]\w{0,12}", legacy[0][:20_000].decode(page, "replace"))[:1]
    return Decoded(
        "".join(texts),
        f"{where}: this is not UTF-8, so it was read as {page}, which gives '{''.join(sample)}'. "
        "If that looks wrong, save it as UTF-8, or name a table's encoding with --encoding.",
    )


def _with_stray_bytes(data: bytes, where: str) -> Decoded | None:
    """UTF-8 with a few bytes from elsewhere. Its accents would otherwise pass for Korean."""
    text = data.decode(errors="surrogateescape")
    sample = text[:1_000_000]
    stray = len(_STRAY.findall(sample))
    if not stray or len(sample) - len(sample.encode("ascii", "ignore")) < 4 * stray:
        return None
    line = text.count("\n", 0, next(_STRAY.finditer(text)).start()) + 1
    return Decoded(
        text.translate(
            {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
        ),
        f"{where}, line {line}: a character is not UTF-8 like the rest, and was read as cp1252. Check it.",
    )


def _is_utf8(line: bytes) -> bool:
    try:
        line.decode()
    except UnicodeDecodeError:
        return False
    return True
