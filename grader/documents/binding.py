"""Joining many PDFs into one, written as it goes, so that memory does not grow with the class."""

import io
from array import array
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from pypdf import PdfReader
from pypdf.generic import (
    ArrayObject,
    DictionaryObject,
    IndirectObject,
    NameObject,
    PdfObject,
    StreamObject,
    TextStringObject,
)

from grader.base.files import replacing
from grader.documents.shared_fonts import SharedFont, read_subset

_CATALOGUE, _PAGE_TREE = 1, 2
_PAGE_ENTRIES = ("/Type", "/MediaBox", "/Rotate", "/Contents", "/Resources")  # no fields, no links


@contextmanager
def binding(path: Path, stamp: str, title: str, double_sided: bool = False) -> Iterator["Binder"]:
    """Writes `path` whole or not at all. `stamp` names its contents, for `has_stamp`."""
    with replacing(path) as scratch, scratch.open("wb") as file:
        binder = Binder(file, stamp, double_sided)
        yield binder
        binder.finish(title)


def has_stamp(path: Path, stamp: str) -> bool:
    return is_whole(path, _header(stamp))


def is_whole(path: Path, header: bytes = b"%PDF-") -> bool:
    """Whether the file begins and ends as a PDF does."""
    try:
        with path.open("rb") as file:
            start = file.read(len(header))
            file.seek(-32, io.SEEK_END)
            return start == header and b"%%EOF" in file.read()
    except OSError:
        return False


def _header(stamp: str) -> bytes:
    return b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n%" + stamp.encode() + b"\n"


class Binder:
    def __init__(self, file: BinaryIO, stamp: str, double_sided: bool) -> None:
        self._file = file
        self._double_sided = double_sided
        self._offsets = array("Q", [0, 0, 0])
        self._pages = array("Q")
        self._fonts: list[tuple[SharedFont, int]] = []
        file.write(_header(stamp))

    def add(self, document: PdfReader) -> None:
        """Appends the document's pages; when double-sided, with a blank one if it would end on a front."""
        numbers: dict[int, int] = {}
        pages = list(document.pages)
        for page in pages:
            self._add_page({name: page.raw_get(name) for name in _PAGE_ENTRIES if name in page}, numbers)
        if self._double_sided and len(pages) % 2:
            blank = {"/Type": NameObject("/Page"), "/Resources": DictionaryObject()}
            self._add_page({**blank, "/MediaBox": pages[-1].mediabox}, numbers)

    def finish(self, title: str) -> None:
        for font, number in self._fonts:
            self._write(number, font.as_dictionary(self._append))
        kids = " ".join(f"{number} 0 R" for number in self._pages)
        self._write_bytes(_PAGE_TREE, f"<</Type/Pages/Count {len(self._pages)}/Kids[{kids}]>>".encode())
        duplex = "/ViewerPreferences<</Duplex/DuplexFlipLongEdge>>" if self._double_sided else ""
        self._write_bytes(_CATALOGUE, f"<</Type/Catalog/Pages {_PAGE_TREE} 0 R{duplex}>>".encode())
        about = self._append(DictionaryObject({NameObject("/Title"): TextStringObject(title)}))
        start, size = self._file.tell(), len(self._offsets)
        self._file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._file.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets[1:])
        self._file.write(b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\n" % (size, _CATALOGUE, about.idnum))
        self._file.write(b"startxref\n%d\n%%%%EOF\n" % start)

    def _add_page(self, entries: dict[str, Any], numbers: dict[int, int]) -> None:
        page = DictionaryObject(
            {NameObject(name): self._copy(item, numbers) for name, item in entries.items()}
        )
        page[NameObject("/Parent")] = _reference(_PAGE_TREE)
        self._pages.append(self._append(page).idnum)

    def _copy(self, item: Any, numbers: dict[int, int]) -> Any:
        """`item` with its references renumbered, once all that they lead to is written."""
        if isinstance(item, IndirectObject):
            if item.idnum not in numbers:
                self._copy_target(item, numbers)
            return _reference(numbers[item.idnum])
        if isinstance(item, ArrayObject):
            return ArrayObject(self._copy(member, numbers) for member in item)
        if isinstance(item, DictionaryObject):
            entries = {name: self._copy(item.raw_get(name), numbers) for name in item}
            if isinstance(item, StreamObject):  # changed in place, so that its data stays compressed
                item.update(entries)
                return item
            return DictionaryObject(entries)
        return item

    def _copy_target(self, reference: IndirectObject, numbers: dict[int, int]) -> None:
        target = reference.get_object()
        if isinstance(target, DictionaryObject) and (shared := self._share_font(target)):
            numbers[reference.idnum] = shared
        else:
            numbers[reference.idnum] = number = self._reserve()
            self._write(number, self._copy(target, numbers))

    def _share_font(self, target: DictionaryObject) -> int | None:
        """The number of the one copy of this font, if it is one that can be shared."""
        subset = read_subset(target)
        if subset is None:
            return None
        for font, number in self._fonts:
            if font.absorb(subset):
                return number
        self._fonts.append((subset, self._reserve()))
        return self._fonts[-1][1]

    def _reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets) - 1

    def _append(self, item: PdfObject) -> IndirectObject:
        number = self._reserve()
        self._write(number, item)
        return _reference(number)

    def _write(self, number: int, item: PdfObject) -> None:
        buffer = io.BytesIO()
        item.write_to_stream(buffer)
        self._write_bytes(number, buffer.getvalue())

    def _write_bytes(self, number: int, data: bytes) -> None:
        self._offsets[number] = self._file.tell()
        self._file.write(b"%d 0 obj\n%b\nendobj\n" % (number, data))


def _reference(number: int) -> IndirectObject:
    return IndirectObject(number, 0, None)
