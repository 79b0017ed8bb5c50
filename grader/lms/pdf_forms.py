"""The answers in a sheet that was filled in on screen, whichever program saved it."""

import io
import logging
import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import count
from typing import TYPE_CHECKING, Any

from grader.base import limits
from grader.exams.sheets import question_of
from grader.exams.submissions import Submission
from grader.lms.headings import Labels
from grader.lms.layout import Findings
from grader.tables.markup import plain_text

if TYPE_CHECKING:
    from pypdf import PdfReader

_CODE_SEARCH_STEPS = 100_000  # drawing operations, which pages can repeat without end

_PRINTED_CODE = re.compile(r"Code:?\s*((?:[0-9A-Z]{4}\s*-\s*){3}[0-9A-Z]{4})")
_DRAWN_ON = ("/Ink", "/FreeText", "/Stamp")
_SHOWN_TEXT = re.compile(rb"(?:\(\s*[^\s)][^)]{0,500}\)|<[0-9A-Fa-f]{2,2000}>)[\s\d.\]-]{0,20}T[jJ]")
_DAMAGED = "the PDF is damaged or incomplete"

logging.getLogger("pypdf").addHandler(logging.NullHandler())  # its repairs are no news to an instructor


class _TooLong(BaseException):
    """Not an Exception, which pypdf would swallow before it went on to the next drawing."""


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def read_pdf(data: bytes, where: str, labels: Labels, findings: Findings) -> Submission:
    """Whatever cannot be read for certain is left to a person; it never comes back as blanks."""
    from pypdf import apply_configuration
    from pypdf.errors import DependencyError, LimitReachedError

    packings = ("zlib", "lzw", "run_length", "brotli", "array_based_stream")
    bounds: dict[str, Any] = {f"{name}_maximum_output_length": limits.PDF_STREAM_BYTES for name in packings}
    try:
        with apply_configuration(**bounds, page_tree_maximum_entries=10 * limits.PDF_PAGES):
            submission = _with_safe_repairs(data, where, labels, findings)
    except LimitReachedError:
        return Submission(where, by_hand="the PDF is over the limit on pages or on unpacked size")
    except DependencyError:
        return Submission(where, by_hand="the PDF is encrypted")
    except Exception:  # pypdf answers a damaged file with errors of every kind
        return Submission(where, by_hand=_DAMAGED)
    # A file cut off in its last save still opens, but with the answers of the save before.
    _, ended, after = data.rpartition(b"%%EOF")
    if not ended or re.search(rb"\d+\s+\d+\s+obj", after[:2000]):
        return Submission(where, code=submission.code, by_hand=_DAMAGED)
    return submission


def _with_safe_repairs(data: bytes, where: str, labels: Labels, findings: Findings) -> Submission:
    """Many programs write small faults. But repairing a file that was saved twice, or has a hole in it,
    can bring back an earlier answer or put one in another's box."""
    from pypdf import PdfReader
    from pypdf.errors import PdfReadError

    try:
        return _filled_sheet(PdfReader(io.BytesIO(data), strict=True), where, labels, findings)
    except PdfReadError:
        if data.count(b"%%EOF") > 1 or bytes(256) in data:
            raise
    return _filled_sheet(PdfReader(io.BytesIO(data)), where, labels, findings)


def _filled_sheet(reader: "PdfReader", where: str, labels: Labels, findings: Findings) -> Submission:
    if reader.is_encrypted and not reader.decrypt(""):
        return Submission(where, by_hand="the PDF is locked with a password")
    if len(reader.pages) > limits.PDF_PAGES:
        return Submission(where, by_hand=f"the PDF is over the limit of {limits.PDF_PAGES} pages")
    values: dict[str, dict[str, None]] = defaultdict(dict)  # each name's distinct values, in order
    for name, field in _fields(reader):
        label = "code" if name == "code" else labels.find(name)
        texts = values[label if label == "code" or label in labels else name]
        if text := _value(field):
            texts[text] = None
    codes = list(values.pop("code", ())) or _printed_codes(reader)
    if len(codes) > 1:
        return Submission(where, by_hand=f"the PDF holds the sheets of {len(codes)} students")
    code = codes[0].strip() if codes else ""
    answers = {label: next(iter(texts), "") for label, texts in values.items() if label in labels}
    if not answers:
        reason = "the PDF has no answer boxes to read: it was scanned, printed to a file or flattened"
        return Submission(where, code=code, by_hand=reason)
    if not any(answers.values()):
        return Submission(where, code=code, by_hand="the PDF's boxes are empty: answers may be drawn on it")
    doubts = dict(_overdrawn(reader, labels, answers))
    findings.problems += [
        f"{where}: the box '{name}' is not on this exam's sheets and was not read. Is it another exam?"
        for name, texts in values.items()
        if texts and name not in labels and name[:1].isdecimal()
    ]
    for label in answers:
        if len(values[label]) > 1:
            doubts[label] = f"the PDF holds two answers, {' and '.join(map(repr, values[label]))}"
    doubts |= {label: "its box is missing from the PDF" for label in labels.names if label not in answers}
    # Where sheets differ, a question may have fewer parts on this one; but no sheet lacks a question.
    boxed = {question_of(label) for label in answers}
    if lost := [label for label in labels.names if question_of(label) not in boxed]:
        findings.problems.append(
            f"{where}: the PDF has no box for {', '.join(lost)}, so a page may be lost. Mark those by hand."
        )
    answers = {label: answers[label] for label in labels.names if label in answers}
    return Submission(where, answers=answers, code=code, doubts=doubts)


def _fields(reader: "PdfReader") -> Iterator[tuple[str, Any]]:
    """Every field and widget. Some programs update only the pages' widgets, and some only the form's list."""
    form = _get(reader.root_object, "/AcroForm") or {}
    waiting = [*(_get(form, "/Fields") or ())]
    waiting += [note for page in reader.pages for note in _notes(page) if note.get("/Subtype") == "/Widget"]
    seen: set[int] = set()
    while waiting:
        field = waiting.pop().get_object()
        if not isinstance(field, dict) or id(field) in seen:
            continue
        seen.add(id(field))
        if len(seen) > limits.PDF_FIELDS:
            raise ValueError("too many fields")
        waiting += _get(field, "/Kids") or ()
        waiting += [parent] if (parent := _get(field, "/Parent")) else []
        if name := _name(field):
            yield name, field


def _get(record: Any, key: str) -> Any:
    """An entry, or None. A reference to an object that is gone raises an error."""
    from pypdf.generic import NullObject

    if key not in record:
        return None
    value = record[key]
    if value is None:
        raise ValueError(f"{key} is lost")
    return None if isinstance(value, NullObject) else value


def _notes(page: Any) -> list[Any]:
    notes = [note.get_object() for note in _get(page, "/Annots") or ()]
    if any(note is None for note in notes):
        raise ValueError("an annotation is lost")
    return [note for note in notes if isinstance(note, dict)]


def _name(field: Any) -> str:
    for _ in range(20):
        if not field or "/T" in field:
            break
        field = _get(field, "/Parent")
    return _text(_get(field, "/T")).strip() if field else ""


def _value(field: Any) -> str:
    text = _text(_get(field, "/V")) or plain_text(_text(_get(field, "/RV")))
    return text.replace("\r\n", "\n").replace("\r", "\n") if text.strip() else ""


def _text(value: Any) -> str:
    from pypdf.generic import StreamObject, create_string_object

    if value is None:
        return ""
    raw = value.get_data() if isinstance(value, StreamObject) else getattr(value, "original_bytes", None)
    if raw is None:
        return str(value).removeprefix("/")
    try:
        return raw.decode("utf-8-sig").replace("\0", "")  # PDF 2.0 allows it, and some phones always did
    except UnicodeDecodeError:
        decoded = create_string_object(bytes(raw))
        return (str(decoded) if isinstance(decoded, str) else raw.decode("latin-1")).replace("\0", "")


def _printed_codes(reader: "PdfReader") -> list[str]:
    """The codes at the foot of the first and last pages, if those can be read in reasonable time."""
    steps = count()

    def spend(*operation: object) -> None:
        if next(steps) > _CODE_SEARCH_STEPS:
            raise _TooLong

    ends = sorted({0, len(reader.pages) - 1})
    try:
        text = " ".join(reader.pages[number].extract_text(visitor_operand_before=spend) for number in ends)
    except (_TooLong, Exception):  # the boxes may be readable all the same
        return []
    return list(dict.fromkeys("".join(code.split()) for code in _PRINTED_CODE.findall(text)))


def _overdrawn(reader: "PdfReader", labels: Labels, answers: dict[str, str]) -> Iterator[tuple[str, str]]:
    """The boxes where a person would see something other than the value stored."""
    for page in reader.pages:
        notes = _notes(page)
        drawings = [note for note in notes if note.get("/Subtype") in _DRAWN_ON]
        for box in notes:
            label = labels.find(_name(box)) if box.get("/Subtype") == "/Widget" else ""
            if label not in answers:
                continue
            if any(_overlap(box, drawing) for drawing in drawings):
                yield label, "something is drawn or typed over its box"
            elif not answers[label] and drawings:
                yield label, "its box is empty, but there is writing on the page"
            elif not answers[label] and _shows_text(box):
                yield label, "its box shows text that was not saved as its value"


def _overlap(first: Any, second: Any) -> bool:
    one, other = (_get(note, "/Rect") or (0, 0, 0, 0) for note in (first, second))
    return all(
        min(one[axis::2]) < max(other[axis::2]) and min(other[axis::2]) < max(one[axis::2]) for axis in (0, 1)
    )


def _shows_text(box: Any) -> bool:
    look = _get(_get(box, "/AP") or {}, "/N")
    return hasattr(look, "get_data") and bool(_SHOWN_TEXT.search(look.get_data()[:20_000]))
