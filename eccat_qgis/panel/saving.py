"""Save a study's scenarios in the background. What fails is kept, and tried with the next."""

from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable, Optional

from ..core.errors import EccatError
from ..gis.table import Table
from ..gis.writing.main_thread import MainThreadCall
from ..gis.writing.study_tables import LOCK_SECONDS, Contents, Stored, save_changes
from .lane import unexpected

# One thread for all studies, so that a study is never read ahead of its last save.
_WRITER = ThreadPoolExecutor(1, "eccat-saving")
# By study, the changes that are yet to be saved. They outlive a study that is closed.
_unsaved: dict[Path, dict[str, Optional[Stored]]] = {}


def with_unsaved(path: Path, contents: Contents) -> Contents:
    """With the changes that could not be saved when the study was last open, less their plans."""
    changes = _unsaved.get(path, {})
    changes.update({key: each and replace(each, plan=None) for key, each in changes.items()})
    merged = {**{each.key: each for each in contents.scenarios}, **changes}
    return replace(contents, scenarios=list(filter(None, merged.values())) or contents.scenarios)


def await_saves() -> None:
    wait([_WRITER.submit(tuple)], 2 * LOCK_SECONDS)


class Saver:
    """`report` gets the reason for a failure, or "" for a success, on the main thread."""

    def __init__(self, path: Path, token: str, report: Callable[[str], Any]) -> None:
        self.path, self.token, self.report = path, token, report
        self._scenarios = _unsaved.setdefault(path, {})

    def put(self, key: str, stored: Optional[Stored]) -> None:
        """None deletes the scenario."""
        _WRITER.submit(self._save, {key: stored})

    def retry(self) -> None:
        _WRITER.submit(self._save, {})

    def add_tables(self, tables: dict[str, Table]) -> "Future[None]":
        return _WRITER.submit(save_changes, self.path, self.token, {}, tables)

    def _save(self, changes: dict[str, Optional[Stored]]) -> None:
        self._scenarios.update(changes)
        if not self._scenarios:
            return
        failure = ""
        try:
            save_changes(self.path, self.token, self._scenarios, {})
            self._scenarios.clear()
        except EccatError as error:
            failure = str(error)
        except Exception as error:
            failure = unexpected(error)
        MainThreadCall(lambda: self.report(failure))
