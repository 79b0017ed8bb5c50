"""Reading a file within a limit, and writing one whole or not at all."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from grader.base.errors import GraderError
from grader.base.limits import MB


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise GraderError("there is no such file", "Check its name and folder.", str(path)) from None
    except OSError as error:
        raise GraderError(
            f"cannot read it ({error.strerror})", "Name a file that you can open.", str(path)
        ) from None
    if len(data) > limit:
        raise GraderError(f"the file is over the limit of {limit // MB} MB", "Split it.", str(path))
    return data


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a scratch path that takes the place of `path` once it is complete and on disk."""
    if path.is_dir():
        raise GraderError("this is a folder", "Give the name of a file to write.", str(path))
    scratch = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield scratch
            with scratch.open("rb+") as file:
                os.fsync(file.fileno())
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        what, remedy = error.strerror, "Free some disk space, and run the command again."
        if isinstance(error, FileExistsError | NotADirectoryError):
            what, remedy = "its folder is a file", "Name another place."
        elif error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            remedy = "Close any program that has it open, check that you may write there, and try again."
        raise GraderError(f"cannot write it ({what})", remedy, str(path)) from None


def write_whole(path: Path, data: bytes | str) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data.encode() if isinstance(data, str) else data)
