"""Files are made in a hidden folder beside their place, and moved there once all are whole."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...core.errors import OutputError
from ...core.text import tr

# Left beside a replaced file, these would be read as part of the new one.
STALE_SIDECARS = {".shp": (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")}
STALE_JOURNALS = ("-wal", "-shm", "-journal")


@contextmanager
def writing_to(destination: object) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = tr(
            "{destination} could not be written: {reason}. Check the free space and your "
            "permissions, and that no other program has the file open."
        )
        raise OutputError(
            message.format(destination=destination, reason=error.strerror or error)
        ) from error


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._scratch: list[Path] = []

    def folder_for(self, target: Path) -> Path:
        """What is put in this folder will be moved into the target's."""
        if target not in self._folders:
            with writing_to(target):
                target.parent.mkdir(parents=True, exist_ok=True)
                self._folders[target] = Path(tempfile.mkdtemp(prefix=".eccat-", dir=target.parent))
        return self._folders[target]

    def path_for(self, target: Path) -> Path:
        return self.folder_for(target) / target.name

    def scratch(self) -> Path:
        self._scratch.append(Path(tempfile.mkdtemp(prefix="eccat-")))
        return self._scratch[-1]

    def commit(self) -> None:
        """Move everything into place, or nothing: what was there is restored on a failure."""
        moves: list[tuple[Path, Path]] = []

        def move(source: Path, destination: Path) -> None:
            os.replace(source, destination)
            moves.append((source, destination))

        try:
            for target, folder in self._folders.items():
                with writing_to(target):
                    new = sorted(
                        path.relative_to(folder) for path in folder.rglob("*") if path.is_file()
                    )
                    if any(name.name.endswith(STALE_JOURNALS) for name in new):
                        raise OSError(tr("the file is incomplete"))
                    empty = [
                        path.relative_to(folder) for path in folder.rglob("*") if path.is_dir()
                    ]
                    for name in empty:
                        (target.parent / name).mkdir(parents=True, exist_ok=True)
                    old = [target.parent / name for name in new] + _companions(target) * bool(new)
                    for index, path in enumerate(dict.fromkeys(old)):
                        if path.is_file():
                            move(path, folder / f".replaced-{index}")
                    for name in new:
                        move(folder / name, target.parent / name)
        except OutputError:
            for source, destination in reversed(moves):
                os.replace(destination, source)
            raise

    def discard(self) -> None:
        for folder in [*self._folders.values(), *self._scratch]:
            shutil.rmtree(folder, ignore_errors=True)


def _companions(target: Path) -> list[Path]:
    sidecars = [
        target.with_suffix(suffix) for suffix in STALE_SIDECARS.get(target.suffix.lower(), ())
    ]
    return sidecars + [target.with_name(target.name + ending) for ending in STALE_JOURNALS]
