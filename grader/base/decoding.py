"""Bytes to text, as editors and spreadsheets save them."""

import codecs
from dataclasses import dataclass

from grader.base.errors import GraderError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class Decoded:
    text: str
    notice: str = ""  # set when the encoding had to be guessed


def decode(data: bytes, where: str, encoding: str | None = None) -> Decoded:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    try:
        return Decoded(data.decode(marked or encoding or "utf-8"))
    except UnicodeDecodeError:
        raise GraderError("this is not UTF-8 text", "Save it as UTF-8.", where) from None
