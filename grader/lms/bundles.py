"""The files inside a folder or a zip, one at a time and within the limits."""

import io
import os
import re
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from grader.base import limits
from grader.base.errors import GraderError
from grader.base.files import read_bytes
from grader.tables.archives import open_zip, read_member

ZIP_DEPTH = 2  # a student's own zip inside the LMS's

_CLUTTER = re.compile(r"\.(?!\.?$).*|~\$.*|__MACOSX|Thumbs\.db|desktop\.ini", re.IGNORECASE | re.S)
_DOCUMENT_PARTS = {"[Content_Types].xml", "mimetype", "Index/Document.iwa"}


@dataclass(frozen=True)
class File:
    where: str
    parts: tuple[str, ...]  # its folders and its name, from the folder or zip that the user named
    read: Callable[[int], bytes]  # given a limit on its size


def is_bundle(path: Path) -> bool:
    """A folder, or a zip that is not a workbook or another kind of document."""
    if path.is_dir():
        return True
    if not path.is_file() or not zipfile.is_zipfile(path):
        return path.suffix.lower() == ".zip" and path.is_file()
    with open_zip(path, str(path), limits.ZIP_UNPACKED_BYTES) as archive:
        return not _DOCUMENT_PARTS & {*archive.namelist()}


def files_in(path: Path) -> Iterator[File]:
    """A file can be read until the next is asked for."""
    walk = _Walk(str(path))
    return walk.folder(path) if path.is_dir() else walk.zip(path, str(path), (), 1)


@dataclass
class _Walk:
    """Zips within zips share one allowance."""

    where: str
    files: int = 0
    unpacked: int = 0

    def folder(self, top: Path) -> Iterator[File]:
        for folder, inner, names in os.walk(top, onerror=_refuse):
            inner[:] = sorted(name for name in inner if not _CLUTTER.fullmatch(name))
            for path in (Path(folder, name) for name in sorted(names) if not _CLUTTER.fullmatch(name)):
                self._spend(1, 0)
                parts = path.relative_to(top).parts
                if path.is_file() and path.suffix.lower() == ".zip" and zipfile.is_zipfile(path):
                    yield from self.zip(path, str(path), parts, 1)
                elif path.is_file():
                    yield File(str(path), parts, partial(read_bytes, path))

    def zip(self, source: Path, where: str, outer: tuple[str, ...], depth: int) -> Iterator[File]:
        with open_zip(source, where, limits.ZIP_UNPACKED_BYTES) as archive:
            yield from self._members(archive, where, outer, depth)

    def _members(
        self, archive: zipfile.ZipFile, where: str, outer: tuple[str, ...], depth: int
    ) -> Iterator[File]:
        members = archive.infolist()
        self._spend(len(members), sum(member.file_size for member in members))
        for member in sorted(members, key=_name):
            name = _name(member)
            parts = tuple(part for part in name.split("/") if part)
            if name.endswith("/") or not parts or any(map(_CLUTTER.fullmatch, parts)):
                continue
            place = f"{where}/{name}"
            file = File(place, outer + parts, partial(read_member, archive, member, place))
            inner = self._inner_zip(file) if name.lower().endswith(".zip") and depth < ZIP_DEPTH else None
            if inner:
                with inner:
                    yield from self._members(inner, place, file.parts, depth + 1)
            else:
                yield file

    def _inner_zip(self, file: File) -> zipfile.ZipFile | None:
        """Nothing if it is damaged or too big: one student's file must not stop the class's."""
        try:
            return open_zip(io.BytesIO(file.read(limits.PDF_BYTES)), file.where, 2 * limits.PDF_BYTES)
        except GraderError:
            return None

    def _spend(self, files: int, unpacked: int) -> None:
        self.files += files
        self.unpacked += unpacked
        if self.files > limits.ZIP_MEMBERS or self.unpacked > limits.ZIP_UNPACKED_BYTES:
            raise GraderError(
                f"it is over the limit of {limits.ZIP_MEMBERS:,} files or "
                f"{limits.ZIP_UNPACKED_BYTES // limits.MB:,} MB unpacked",
                "Split it.",
                self.where,
            )


def _refuse(error: OSError) -> None:
    raise GraderError(
        f"cannot read it ({error.strerror})", "Name a folder that you can open.", error.filename
    )


def _name(member: zipfile.ZipInfo) -> str:
    name = member.filename.replace("\\", "/")
    if member.flag_bits & 0x800:
        return name
    try:
        return name.encode("cp437").decode()  # macOS writes UTF-8 and does not say so
    except UnicodeError:
        return name
