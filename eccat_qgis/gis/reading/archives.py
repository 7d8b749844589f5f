"""Unpack downloads, zips within zips included, within stated limits."""

import shutil
import zipfile
import zlib
from pathlib import Path, PurePosixPath

from ...core import limits
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import number, tr

# Manuals and pictures make up much of some downloads.
UNWANTED = (".pdf", ".doc", ".docx", ".png", ".jpg", ".htm", ".html", ".xml", ".lyr", ".lyrx")
BLOCK = 1 << 22


def unpack(archive: Path, folder: Path, progress: Progress) -> None:
    """Each inner zip becomes a folder of its own, since their files share names."""
    try:
        _Unpacker(archive.name, progress).unpack(archive, folder, 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError) as error:
        message = tr(
            "{source} can't be unpacked ({reason}). Download it again, or unpack it yourself."
        )
        raise InputError(message.format(source=archive.name, reason=error)) from error
    except OSError as error:
        message = tr(
            "{source} could not be unpacked into the temporary folder ({reason}). Free some space "
            "there."
        )
        raise InputError(message.format(source=archive.name, reason=error)) from error


class _Unpacker:
    def __init__(self, name: str, progress: Progress) -> None:
        self.name, self.progress = name, progress
        self.bytes = self.members = 0

    def unpack(self, archive: Path, folder: Path, depth: int) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        with zipfile.ZipFile(archive) as zipped:
            wanted = [each for each in zipped.infolist() if _is_wanted(each)]
            self._admit(wanted, folder, depth)
            for member in wanted:
                target = folder.joinpath(*_safe_parts(member.filename))
                target.parent.mkdir(parents=True, exist_ok=True)
                # zipfile stops at a member's declared size, so the limit above holds.
                with zipped.open(member) as source, target.open("wb") as copy:
                    while copy.write(source.read(BLOCK)):
                        self.progress.tick()
                        self.progress.check()
                if target.suffix.lower() == ".zip":
                    inner = target.rename(target.with_suffix(".unpacking"))
                    self.unpack(
                        inner,
                        target.with_name(target.stem + ("" if ".gdb" in target.stem else "_zip")),
                        depth + 1,
                    )
                    inner.unlink()

    def _admit(self, members: list[zipfile.ZipInfo], folder: Path, depth: int) -> None:
        size = sum(member.file_size for member in members)
        self.bytes, self.members = self.bytes + size, self.members + len(members)
        if (
            depth > limits.MOST_ZIP_NESTING
            or self.members > limits.MOST_ZIP_MEMBERS
            or self.bytes > limits.MOST_UNPACKED_BYTES
        ):
            message = tr(
                "{source} passes a limit for zips: {depth} levels, {files} files or {size} GB "
                "unpacked. Unpack it yourself and pick the layers that you need."
            )
            raise InputError(
                message.format(
                    source=self.name,
                    depth=limits.MOST_ZIP_NESTING,
                    files=number(limits.MOST_ZIP_MEMBERS),
                    size=number(limits.MOST_UNPACKED_BYTES / 1e9),
                )
            )
        if size > shutil.disk_usage(folder).free:
            raise OSError(tr("it needs {size} GB").format(size=number(size / 1e9, 1)))


def _is_wanted(member: zipfile.ZipInfo) -> bool:
    name = member.filename
    return bool(_safe_parts(name)) and not (
        member.is_dir() or "__MACOSX" in name or name.lower().endswith(UNWANTED)
    )


def _safe_parts(name: str) -> list[str]:
    """A member's path, with nothing that could lead out of the folder."""
    parts = PurePosixPath(name.replace("\\", "/")).parts
    return [part.replace(":", "_") for part in parts if part.strip("./")]
