"""A student's progress in SQLite. A file that cannot be trusted is left exactly as it is."""

import json
import re
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, Self

import platformdirs

from ..choices import LEVELS
from .mastery import PRIOR, updated

SCHEMA_VERSION = 1
_APPLICATION_ID = int.from_bytes(b"tutr")
_PATIENCE = 10
_TABLES = (
    "CREATE TABLE skills (name TEXT PRIMARY KEY, known REAL NOT NULL, attempts INTEGER NOT NULL)",
    "CREATE TABLE mistakes (id TEXT PRIMARY KEY, count INTEGER NOT NULL)",
    "CREATE TABLE places (problem TEXT PRIMARY KEY, mode TEXT NOT NULL, recipe TEXT, state TEXT NOT NULL)",
)


class _UntrustedError(Exception):
    pass


def path_of(profile: str | None) -> Path:
    if profile and not re.fullmatch(r"[\w -]{1,60}", profile):
        path = Path(profile).expanduser()
        return path / "progress.sqlite3" if path.is_dir() else path
    return platformdirs.user_data_path("statics-tutor", appauthor=False) / f"{profile or 'progress'}.sqlite3"


class Progress:
    """Once there is `trouble`, it goes on in memory and saves nothing."""

    def __init__(self, profile: str | None, may_create: bool = True) -> None:
        self.path, self.trouble = path_of(profile), ""
        try:
            self._database = self._opened() if may_create or self.path.exists() else _in_memory()
        except (sqlite3.Error, OSError, _UntrustedError) as error:
            self._give_up(error)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._database.close()

    def mastery(self) -> dict[str, float]:
        return {name: known for name, known, _ in self.skills()}

    def skills(self) -> list[tuple[str, float, int]]:
        return self._rows("SELECT name, CAST(known AS REAL), attempts FROM skills")

    def mistakes(self) -> list[tuple[str, int]]:
        return self._rows("SELECT id, count FROM mistakes ORDER BY count DESC, id")

    def place(self, problem: str) -> Any:
        return next(
            (
                _parsed(state)
                for (state,) in self._rows("SELECT state FROM places WHERE problem = ?", problem)
            ),
            None,
        )

    def unfinished_recipe(self, mode: str) -> tuple[str, int, int] | None:
        query = "SELECT recipe FROM places WHERE recipe IS NOT NULL AND mode = ? ORDER BY rowid DESC"
        for (text,) in self._rows(query, mode):
            match _parsed(text):
                case [str(topic), int(level), int(seed)] if 1 <= level <= LEVELS.get(topic, 0):
                    return topic, level, seed
        return None

    def save(
        self,
        attempts: Sequence[tuple[str, bool]],
        mistakes: Sequence[str],
        place: tuple[str, str, object, object | None],
    ) -> None:
        """One step, whole or not at all. `place` is a problem, mode, recipe and state; no state ends it."""
        problem, mode, recipe, state = place
        try:
            with _transaction(self._database) as run:
                for skill, is_right in attempts:
                    row = run(
                        "SELECT CAST(known AS REAL), attempts FROM skills WHERE name = ?", (skill,)
                    ).fetchone()
                    known, count = row or (PRIOR, 0)
                    run("REPLACE INTO skills VALUES (?, ?, ?)", (skill, updated(known, is_right), count + 1))
                for mistake in mistakes:
                    run(
                        "INSERT INTO mistakes VALUES (?, 1) ON CONFLICT (id) DO UPDATE SET count = count + 1",
                        (mistake,),
                    )
                run("DELETE FROM places WHERE problem = ?", (problem,))
                if state is not None:
                    row = problem, mode, json.dumps(recipe) if recipe else None, json.dumps(state)
                    run("INSERT INTO places VALUES (?, ?, ?, ?)", row)
        except sqlite3.Error as error:
            self._database.close()
            self._give_up(error)

    def _rows(self, query: str, *values: object) -> list[Any]:
        try:
            return self._database.execute(query, values).fetchall()
        except sqlite3.Error as error:
            self._database.close()
            self._give_up(error)
            return []

    def _give_up(self, error: Exception) -> None:
        is_damaged = type(error) is sqlite3.DatabaseError
        self.trouble = (
            f"it is damaged ({error})" if is_damaged else str(getattr(error, "strerror", None) or error)
        )
        self._database = _in_memory()

    def _opened(self) -> sqlite3.Connection:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        database = sqlite3.connect(self.path, timeout=_PATIENCE, isolation_level=None)
        try:
            with _transaction(database) as run:
                _prepare(run)
        except BaseException:
            with closing(database):
                raise
        return database


@contextmanager
def _transaction(database: sqlite3.Connection) -> Iterator[Any]:
    """It takes the write lock at once, so that two terminals take turns."""
    database.execute("BEGIN IMMEDIATE")
    with database:
        yield database.execute


def _prepare(run: Any) -> None:
    (owner,), (version,) = (run(f"PRAGMA {name}").fetchone() for name in ("application_id", "user_version"))
    if not (owner or version or run("SELECT 1 FROM sqlite_master").fetchone()):
        for statement in (
            *_TABLES,
            f"PRAGMA application_id = {_APPLICATION_ID}",
            f"PRAGMA user_version = {SCHEMA_VERSION}",
        ):
            run(statement)
    elif version > SCHEMA_VERSION and owner == _APPLICATION_ID:
        raise _UntrustedError("it is from a newer release of tutor")
    elif owner != _APPLICATION_ID:
        raise _UntrustedError("it is not a progress file of tutor's")
    elif run("PRAGMA quick_check").fetchone() != ("ok",):
        raise _UntrustedError("it is damaged")


def _in_memory() -> sqlite3.Connection:
    database = sqlite3.connect(":memory:", isolation_level=None)
    _prepare(database.execute)
    return database


def _parsed(text: str) -> Any:
    try:
        return json.loads(text)
    except (TypeError, ValueError):
        return None
