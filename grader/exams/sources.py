"""The name by which an exam folder knows a file of answers when it is read again."""

import filecmp
import os
from pathlib import Path

from grader.exams.folder import ExamFolder


def source_of(folder: ExamFolder, path: Path) -> str:
    """Inside `writing`. Its own name, with as much of its path as tells it from another file of that name."""
    home, path = folder.path.resolve(), path.resolve()
    place = os.path.relpath(path, home) if path.drive == home.drive else str(path)
    known: dict[str, str] = folder.store.setting("sources", {})
    if same := next((name for name, kept in known.items() if kept == place), None):
        return same
    folders = path.parent.parts
    names = [path.name, *(f"{path.name} ({Path(*folders[-depth:])})" for depth in range(1, len(folders) + 1))]
    names = [name.encode(errors="replace").decode() for name in names]  # a name need not be valid text
    files = {name: home / known[name] for name in reversed(names) if name in known}
    if copied := next(
        (name for name, old in files.items() if old.is_file() and filecmp.cmp(old, path, False)), None
    ):
        return copied
    moved = [name for name, old in files.items() if not old.exists()]
    source = [*moved, *(name for name in names if name not in known), names[-1]][0]
    folder.store.set("sources", {**known, source: place})
    return source
