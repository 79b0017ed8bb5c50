"""Opening zips, which workbooks also are, within the limits. Nothing is ever unpacked to disk."""

import lzma
import zipfile
import zlib
from pathlib import Path
from typing import IO

from grader.base import limits
from grader.base.errors import GraderError

_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError, NotImplementedError)
_AGAIN = "Download or save it again."


def open_zip(file: Path | IO[bytes], where: str, unpacked_limit: int) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(file)
    except _DAMAGE:
        raise GraderError("the file is damaged or incomplete", _AGAIN, where) from None
    members = archive.infolist()
    if len(members) > limits.ZIP_MEMBERS:
        excess = f"it holds more than the limit of {limits.ZIP_MEMBERS:,} files"
    elif sum(member.file_size for member in members) > unpacked_limit:
        excess = f"it unpacks to more than the limit of {unpacked_limit // limits.MB:,} MB"
    else:
        return archive
    archive.close()
    raise GraderError(excess, "Split it.", where)


def read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, where: str, limit: int) -> bytes:
    if member.file_size > limit:
        raise GraderError(f"the file is over the limit of {limit // limits.MB} MB", "", where)
    if member.flag_bits & 1:
        raise GraderError("it is locked with a password", "Unpack the zip and name the folder.", where)
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        # Python cannot bound the memory that the other methods take.
        raise GraderError("it is packed by an unusual method", "Unpack the zip and name the folder.", where)
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)
    except _DAMAGE:
        raise GraderError("the file is damaged or incomplete", _AGAIN, where) from None
