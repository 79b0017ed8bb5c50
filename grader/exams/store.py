"""The exam folder's SQLite file: its tables, its format version and its transactions."""

import json
import os
import sqlite3
import threading
import weakref
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from grader.base.errors import GraderError

FORMAT = 1
_WAIT_SECONDS = 120

_TABLES = """
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE templates (revision INTEGER PRIMARY KEY, id TEXT NOT NULL, source TEXT NOT NULL);
CREATE TABLE students (
    position INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, name TEXT NOT NULL, email TEXT NOT NULL,
    aliases TEXT NOT NULL, file_stem TEXT NOT NULL UNIQUE COLLATE NOCASE, is_variant INTEGER NOT NULL);
CREATE TABLE sheets (
    id INTEGER PRIMARY KEY, student TEXT NOT NULL REFERENCES students (id), issue INTEGER NOT NULL,
    code TEXT NOT NULL UNIQUE, state TEXT NOT NULL CHECK (state IN ('current', 'retired', 'composed')),
    made_of TEXT NOT NULL, outline TEXT NOT NULL, UNIQUE (student, issue, made_of));
CREATE TABLE keys (sheet INTEGER PRIMARY KEY REFERENCES sheets, keys TEXT NOT NULL);
CREATE TABLE pages (sheet INTEGER PRIMARY KEY REFERENCES sheets, pages BLOB NOT NULL);
CREATE TABLE imports (
    id INTEGER PRIMARY KEY, at TEXT NOT NULL, source TEXT NOT NULL, replaces INTEGER NOT NULL,
    withdrawn INTEGER NOT NULL DEFAULT 0);
CREATE TABLE entries (
    id INTEGER PRIMARY KEY, import INTEGER NOT NULL REFERENCES imports,
    student TEXT NOT NULL REFERENCES students (id), sheet INTEGER NOT NULL REFERENCES sheets,
    answers TEXT NOT NULL, doubts TEXT NOT NULL, by_hand TEXT NOT NULL, stamp TEXT NOT NULL);
CREATE INDEX entries_by_student ON entries (student);
CREATE INDEX entries_by_import ON entries (import);
CREATE TABLE attempts (
    entry INTEGER PRIMARY KEY REFERENCES entries, student TEXT NOT NULL, sheet INTEGER NOT NULL,
    answers TEXT NOT NULL, marks TEXT NOT NULL, version TEXT NOT NULL);
CREATE INDEX attempts_by_student ON attempts (student);
CREATE TABLE overrides (
    student TEXT NOT NULL REFERENCES students (id), issue INTEGER NOT NULL, label TEXT NOT NULL,
    points TEXT NOT NULL, why TEXT NOT NULL, PRIMARY KEY (student, issue, label));
CREATE TABLE receipts (
    number TEXT PRIMARY KEY, entry INTEGER NOT NULL UNIQUE REFERENCES entries,
    sheet INTEGER NOT NULL REFERENCES sheets, at TEXT NOT NULL);
CREATE INDEX receipts_by_sheet ON receipts (sheet);
CREATE TABLE drafts (
    sheet INTEGER NOT NULL REFERENCES sheets, late INTEGER NOT NULL, at TEXT NOT NULL, answers TEXT NOT NULL,
    PRIMARY KEY (sheet, late));
CREATE TABLE extensions (
    student TEXT PRIMARY KEY REFERENCES students (id), closes TEXT, attempts INTEGER NOT NULL);
CREATE TABLE solutions_seen (sheet INTEGER PRIMARY KEY REFERENCES sheets, at TEXT NOT NULL);
CREATE TABLE log (
    id INTEGER PRIMARY KEY, at TEXT NOT NULL, command TEXT NOT NULL, why TEXT NOT NULL,
    student TEXT, label TEXT, before TEXT, after TEXT)
"""

_OPEN: "weakref.WeakSet[Store]" = weakref.WeakSet()
_ENCODER = json.JSONEncoder(separators=(",", ":"), check_circular=False)


def packed(value: Any) -> str:
    return _ENCODER.encode(value)


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


class Store:
    """Each thread has its own connection. Other processes may use the file at the same time."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._local = threading.local()
        self._turn = threading.RLock()  # threads queue here, where SQLite would have them sleep and retry
        _OPEN.add(self)

    def rows(self, sql: str, *values: Any) -> list[Any]:
        try:
            return self._connection().execute(sql, values).fetchall()
        except sqlite3.DatabaseError as error:
            raise self._explained(error) from None

    def value(self, sql: str, *values: Any) -> Any:
        found = self.rows(sql, *values)
        return found[0][0] if found else None

    def insert(self, sql: str, *values: Any) -> int:
        """Inside `writing`. Returns the new row's id."""
        return self._connection().execute(sql, values).lastrowid or 0

    def run_many(self, sql: str, rows: Iterable[Sequence[Any]]) -> None:
        """Inside `writing`."""
        self._connection().executemany(sql, rows)

    def setting(self, name: str, default: Any = None) -> Any:
        text = self.value("SELECT value FROM settings WHERE name = ?", name)
        return default if text is None else json.loads(text)

    def set(self, name: str, value: Any) -> None:
        self.rows("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, packed(value))

    @contextmanager
    def writing(self, keep: bool = True) -> Iterator[None]:
        """All that is written inside happens, and is on disk, or none of it does. With `keep` false, none."""
        with self._turn, self._transaction("BEGIN IMMEDIATE", keep):
            yield

    @contextmanager
    def reading(self) -> Iterator[None]:
        """All that is read inside is from one moment."""
        with self._transaction("BEGIN", keep=True):
            yield

    def is_ready(self) -> bool:
        """False for a file that has no exam in it yet."""
        version = self.value("PRAGMA user_version")
        if version > FORMAT:
            raise GraderError(
                f"this exam folder has format {version}, and this mechgrader reads up to format {FORMAT}",
                "Upgrade mechgrader.",
                str(self.path),
            )
        return bool(version)

    def lay_out(self) -> None:
        """Inside `writing`, so that a folder has its tables and its exam, or neither."""
        for statement in (*_TABLES.split(";"), f"PRAGMA user_version = {FORMAT}"):
            self.rows(statement)

    def let_readers_pass_writers(self) -> None:
        self.rows("PRAGMA journal_mode = WAL")

    def close(self) -> None:
        """Closes this thread's connection, unless it is in a transaction. The next use opens another."""
        connection = getattr(self._local, "connection", None)
        if connection and not connection.in_transaction:
            self._local.connection = None
            connection.close()

    @contextmanager
    def _transaction(self, begin: str, keep: bool) -> Iterator[None]:
        try:
            connection = self._connection()
            if connection.in_transaction:
                yield
                return
            connection.execute(begin)
            try:
                yield
                if keep:
                    connection.execute("COMMIT")
            finally:
                connection.rollback()
        except sqlite3.DatabaseError as error:
            raise self._explained(error) from None

    def _connection(self) -> sqlite3.Connection:
        connection: sqlite3.Connection | None = getattr(self._local, "connection", None)
        if connection is None:
            archived = self._is_archived()
            target = f"{self.path.resolve().as_uri()}?immutable=1" if archived else self.path
            connection = sqlite3.connect(target, timeout=_WAIT_SECONDS, isolation_level=None, uri=archived)
            connection.execute("PRAGMA synchronous = FULL")
            connection.execute("PRAGMA foreign_keys = ON")
            self._local.connection = connection
        return connection

    def _is_archived(self) -> bool:
        """Read-only and not in use. SQLite would want to make its files beside the store even to read it."""
        in_use = any(Path(f"{self.path}-{end}").exists() for end in ("wal", "journal"))
        return self.path.is_file() and not in_use and not os.access(self.path.parent, os.W_OK)

    def _explained(self, error: sqlite3.DatabaseError) -> Exception:
        name = getattr(error, "sqlite_errorname", "")
        if name.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
            what, remedy = (
                "another command is still changing this exam",
                "Wait for it, and run this one again.",
            )
        elif name.startswith(("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_READONLY", "SQLITE_CANTOPEN")):
            what = f"cannot write to the exam folder ({error})"
            remedy = "Nothing stored before is lost. Free some disk space, check that you may write there, "
            remedy += "and run the command again."
        elif name.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
            what, remedy = f"the exam's store is damaged ({error})", "Restore this file from a backup."
        else:
            return error
        return GraderError(what, remedy, str(self.path))


def _close_all() -> None:
    for store in list(_OPEN):
        store.close()


# SQLite's locks go wrong in a worker that inherits an open connection and then opens its own.
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_close_all)
