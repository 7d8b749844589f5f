"""The plain tables of a study file: its format, and its scenarios. Every change is all or none."""

import errno
import json
import os
import sqlite3
import uuid
import zlib
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Optional

from ...core.errors import InputError
from ...core.scenario import Scenario, saved_form, scenario_of
from ...core.text import tr
from ..compat import REAL
from ..reading.sources import quoted, read_only_uri
from ..table import Table
from .failures import Unwritable, writing_to

FORMAT = 1
TIME_LIMIT, LOCK_SECONDS = 30.0, 5
SCHEMA = (
    "CREATE TABLE eccat_study (format INTEGER NOT NULL, token TEXT NOT NULL, extras BLOB)",
    "CREATE TABLE eccat_scenarios (key TEXT NOT NULL UNIQUE, rules TEXT NOT NULL, plan BLOB)",
)
EDITION = "SELECT token || last_change FROM eccat_study, gpkg_contents WHERE table_name = 'units'"
REGISTER = (
    "INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES (?, 'attributes', ?)"
)


def new_key() -> str:
    return uuid.uuid4().hex


@dataclass(frozen=True)
class Stored:
    """A scenario as a study keeps it. `plan` is the packed plan that these very rules gave."""

    scenario: Scenario
    time_limit: float = TIME_LIMIT
    plan: Optional[bytes] = None
    key: str = field(default_factory=new_key)


@dataclass(frozen=True)
class Contents:
    """`token` is new each time that the study is prepared, or its units are edited."""

    token: str
    extras: bytes
    scenarios: list[Stored]


def create_tables(path: Path, extras: bytes, scenarios: list[Stored]) -> None:
    """Raises OSError."""
    with _changing(path) as database:
        for statement in SCHEMA:
            database.execute(statement)
        database.execute("INSERT INTO eccat_study VALUES (?, ?, ?)", [FORMAT, new_key(), extras])
        _write(database, {each.key: each for each in scenarios})


def is_study_file(path: Path) -> bool:
    try:
        with _reading(path) as database:
            query = "SELECT 1 FROM sqlite_master WHERE name = 'eccat_study'"
            return database.execute(query).fetchone() is not None
    except sqlite3.Error:
        return False


def read_tables(path: Path) -> Contents:
    if not path.is_file():
        raise InputError(tr("{path} is missing. Open the study where it is now.").format(path=path))
    if not is_study_file(path):
        message = tr("{file} is not a study. Pick one that ECCAT made, or prepare a new one.")
        raise InputError(message.format(file=path.name))
    try:
        with _reading(path) as database:
            (version,) = database.execute("SELECT format FROM eccat_study").fetchone()
            if version > FORMAT:
                message = tr("{file} was made by a newer ECCAT. Update the plugin to open it.")
                raise InputError(message.format(file=path.name))
            (token,) = database.execute(EDITION).fetchone()
            (extras,) = database.execute("SELECT extras FROM eccat_study").fetchone()
            rows = database.execute("SELECT key, rules, plan FROM eccat_scenarios ORDER BY rowid")
            scenarios = [_stored(*row) for row in rows]
    except (sqlite3.Error, ValueError, KeyError, TypeError) as error:
        raise damaged(path) from error
    if not scenarios:
        raise damaged(path)
    return Contents(token, extras, scenarios)


def damaged(path: Path) -> InputError:
    message = tr("{file} is damaged. Restore it from a copy, or prepare the study in a new file.")
    return InputError(message.format(file=path.name))


def save_changes(
    path: Path, token: str, scenarios: Mapping[str, Optional[Stored]], tables: Mapping[str, Table]
) -> None:
    """None deletes a scenario. Those that are not named stay, since another window may own them."""
    with writing_to(path), _changing(path) as database:
        if database.execute(EDITION).fetchone() != (token,):
            raise Unwritable(tr("it has been prepared again, or its units edited. Open it again"))
        _write(database, scenarios)
        for name, table in tables.items():
            _add_table(database, name, table)


def lasting_name(table: Table) -> str:
    """A name that goes with the content, so that what refers to it never comes to mean another."""
    content = json.dumps([table.cells(name) for name in table.names]).encode()
    return f"{table.name}_{len(table)}_{zlib.crc32(content):08x}"


def _stored(key: str, rules: str, plan: Optional[bytes]) -> Stored:
    saved = json.loads(rules)
    return Stored(scenario_of(saved), float(saved["time_limit"]), plan, key)


def _write(database: sqlite3.Connection, scenarios: Mapping[str, Optional[Stored]]) -> None:
    for key, each in scenarios.items():
        if each is None:
            database.execute("DELETE FROM eccat_scenarios WHERE key = ?", [key])
            continue
        rules = json.dumps({**saved_form(each.scenario), "time_limit": each.time_limit})
        row = [rules, each.plan, key]
        update = "UPDATE eccat_scenarios SET rules = ?, plan = ? WHERE key = ?"
        if not database.execute(update, row).rowcount:
            database.execute("INSERT INTO eccat_scenarios (rules, plan, key) VALUES (?, ?, ?)", row)


def _add_table(database: sqlite3.Connection, name: str, table: Table) -> None:
    if database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [name]).fetchone():
        return
    columns = ", ".join(
        f"{quoted(each.name())} {'REAL' if each.type() == REAL else 'TEXT'}"
        for each in table.fields
    )
    database.execute(f"CREATE TABLE {quoted(name)} (fid INTEGER PRIMARY KEY, {columns})")
    insert = f"INSERT INTO {quoted(name)} VALUES (NULL{', ?' * len(table.fields)})"  # nosec B608
    database.executemany(insert, zip(*map(table.cells, table.names)))
    database.execute(REGISTER, [name, name])


def _reading(path: Path) -> "closing[sqlite3.Connection]":
    address = read_only_uri(os.path.abspath(path))
    return closing(sqlite3.connect(address, timeout=LOCK_SECONDS, uri=True))


@contextmanager
def _changing(path: Path) -> Iterator[sqlite3.Connection]:
    if not path.is_file():
        raise Unwritable(tr("the file is missing. Put it back where it was"))
    try:
        with closing(sqlite3.connect(path, timeout=LOCK_SECONDS, isolation_level=None)) as database:
            database.execute("BEGIN IMMEDIATE")
            yield database
            database.execute("COMMIT")
    except sqlite3.Error as error:
        if "readonly" in str(error):
            raise OSError(errno.EACCES, str(error)) from error
        raise OSError(str(error)) from error
