"""A study's settings and scores in one SQLite file. docs/studies.md describes the format."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict
from pathlib import Path, PurePath
from urllib.parse import urlsplit

from .._output import atomic_path
from ._plan import Study, cells
from ._scoring import Score

STORE = "study.sqlite"

_APPLICATION_ID = int.from_bytes(b"spsm", "big")
_FORMAT_VERSION = 1
_SCHEMA = f"""
PRAGMA application_id = {_APPLICATION_ID};
PRAGMA user_version = {_FORMAT_VERSION};
CREATE TABLE study (settings TEXT NOT NULL);
CREATE TABLE cells (cell INTEGER PRIMARY KEY, grid_values TEXT NOT NULL);
CREATE TABLE scores (
    cell INTEGER, repetition INTEGER, method TEXT, candidate INTEGER,
    version TEXT NOT NULL, failure TEXT, block_duration REAL,
    frequency_bias REAL, frequency_mse REAL, amplitude_bias REAL, amplitude_mse REAL,
    valid_fraction REAL, within_1sigma REAL, within_2sigma REAL,
    PRIMARY KEY (cell, repetition, method, candidate)
) WITHOUT ROWID;
"""


def create(path: Path, study: Study) -> None:
    # SQLite would apply a journal left by a killed study to the new file.
    path.with_name(f"{path.name}-journal").unlink(missing_ok=True)
    with atomic_path(path) as temporary, _connected(temporary, "rwc") as connection:
        connection.executescript(_SCHEMA)
        with connection:
            _write_settings(connection, study)


def _write_settings(connection: sqlite3.Connection, study: Study) -> None:
    connection.execute("DELETE FROM study")
    connection.execute("DELETE FROM cells")
    connection.execute("INSERT INTO study VALUES (?)", [json.dumps(asdict(study))])
    connection.executemany(
        "INSERT INTO cells VALUES (?, ?)", enumerate(map(json.dumps, cells(study)))
    )


def _address(path: PurePath) -> str:
    """SQLite refuses a host in a URI, so a network share's goes into the path."""
    parts = urlsplit(path.as_uri())
    return f"file://{'//' + parts.netloc if parts.netloc else ''}{parts.path}"


@contextmanager
def _connected(path: Path, mode: str) -> Iterator[sqlite3.Connection]:
    try:
        address = f"{_address(path.resolve())}?mode={mode}"
        with closing(sqlite3.connect(address, uri=True, timeout=60)) as connection:
            yield connection
    except sqlite3.OperationalError as error:
        raise OSError(f"cannot use {path}: {error}; check the disk and permissions") from None
    except sqlite3.DatabaseError as error:
        raise ValueError(
            f"{path} is damaged or not a study ({error}); use another folder"
        ) from None


@contextmanager
def opened(path: Path) -> Iterator[Store]:
    if not path.is_file():
        raise FileNotFoundError(f"{path} does not exist; give the folder of a study")
    with _connected(path, "rw") as connection:  # which falls back on reading alone
        if connection.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION_ID:
            raise ValueError(f"{path} is not a spinsmooth study; use another folder")
        version = connection.execute("PRAGMA user_version").fetchone()[0]
        if version != _FORMAT_VERSION:
            raise ValueError(f"{path} has format version {version}; upgrade spinsmooth to read it")
        yield Store(connection, path)


class Store:
    def __init__(self, connection: sqlite3.Connection, path: Path) -> None:
        self._connection, self._path = connection, path
        self.settings = self._stored_settings()  # as JSON; they say what each cell's number means

    def _stored_settings(self) -> str:
        row = self._connection.execute("SELECT settings FROM study").fetchone()
        return str(row[0]) if row else ""

    @contextmanager
    def _writing(self) -> Iterator[None]:
        with self._connection:
            self._connection.execute("BEGIN IMMEDIATE")
            if self._stored_settings() != self.settings:
                raise ValueError(
                    f"another process has extended {self._path}; resume with its settings"
                )
            yield

    def extend(self, larger: Study) -> None:
        """Take on more repetitions or cells in one transaction, renumbering the stored cells."""
        places = {tuple(cell.values()): index for index, cell in enumerate(cells(larger))}
        moves = [
            (-1 - place, index)  # negative at first, so that no two cells share a number
            for index, cell in enumerate(cells(self.study()))
            if (place := places[tuple(cell.values())]) != index
        ]
        with self._writing():
            self._connection.executemany("UPDATE scores SET cell = ? WHERE cell = ?", moves)
            self._connection.execute("UPDATE scores SET cell = -1 - cell WHERE cell < 0")
            _write_settings(self._connection, larger)
            self.settings = self._stored_settings()

    def study(self) -> Study:
        try:
            return Study(**json.loads(self.settings))
        except (TypeError, ValueError) as error:
            raise ValueError(f"{self._path} has damaged settings ({error}); start anew") from None

    def add(self, scores: Iterable[Score]) -> None:
        """Store whole runs in one transaction. A run that is there already stays as it is."""
        places = ", ".join("?" * len(Score._fields))
        with self._writing():
            self._connection.executemany(f"INSERT OR IGNORE INTO scores VALUES ({places})", scores)

    def finished(self, cell: int) -> set[int]:
        query = "SELECT DISTINCT repetition FROM scores WHERE cell = ?"
        return {repetition for (repetition,) in self._connection.execute(query, [cell])}

    def run_count(self) -> int:
        query = "SELECT COUNT(*) FROM (SELECT DISTINCT cell, repetition FROM scores)"
        return int(self._connection.execute(query).fetchone()[0])

    def failures(self) -> list[tuple[str, int, str]]:
        """Return (method, count, one of the messages)."""
        return self._connection.execute(
            "SELECT method, COUNT(*), MIN(failure) FROM scores WHERE failure IS NOT NULL "
            "GROUP BY method ORDER BY method"
        ).fetchall()

    def scores(self, cell: int) -> list[Score]:
        query = "SELECT * FROM scores WHERE cell = ? ORDER BY repetition, method, candidate"
        return list(map(Score._make, self._connection.execute(query, [cell])))
