"""The layers and tables of a zip or geodatabase, and which of them an input takes."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from ...core.errors import InputError
from ...core.text import tr
from .containers import (
    Address,
    Entry,
    Need,
    choices,
    entries,
    layer_names,
    no_such_layer,
)

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".psv")
SHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
MAIN_SUFFIXES = (".shp", ".gpkg", ".gdb", ".geojson", ".fgb", ".csv", ".tsv")
# In a download these are mostly copies or notes, so they are read only if nothing else serves.
SPARE_SUFFIXES = (".kml", ".kmz", ".gml", ".tab", ".mif", ".sqlite", ".gpx", ".json", ".dbf")
# Tables that are part of a layer if that is beside them.
COMPANIONS = {".dbf": ".shp", ".dat": ".tab"}
NOTES = re.compile(
    r"read.?me|licen[cs]e|citation|rights|terms|version|meta|verbatim|multimedia|changelog", re.I
)


@dataclass(frozen=True)
class Download:
    """A zip or geodatabase, and the file (`member`) or layer in it that the user named."""

    path: Path
    member: str
    address: Address

    @classmethod
    def of(cls, text: str) -> Optional["Download"]:
        address = Address.of(text)
        path = address.path.rstrip("/\\")
        if path.lower().endswith(".gdb") and os.path.isdir(path):
            return None if "|" in text else cls(Path(path), "", address)
        # A folder's name may end in .zip too.
        for end in re.finditer(r"\.zip\}?(?=[/\\]|$)", path, re.I):
            archive = re.sub(r"^/vsizip/\{?|\}$", "", path[: end.end()])
            if os.path.isfile(archive):
                return cls(Path(archive), path[end.end() + 1 :].replace("\\", "/"), address)
        return None

    @property
    def stem(self) -> str:
        """The name that the files of the wanted layer would have, if they are its own."""
        return Path(self.member).stem if self.member else self.address.name


@dataclass(frozen=True)
class Item:
    """A layer of a file, by its `number`, or a text file. `inner` is its path in the download."""

    path: Path
    inner: str
    number: int
    entry: Entry

    @property
    def is_main(self) -> bool:
        return self.path.suffix.lower() in MAIN_SUFFIXES or self.path.name == "occurrence.txt"

    def label(self, download: Download) -> str:
        name = "/".join(filter(None, [download.path.name, self.inner]))
        alone = self.path.suffix.lower() in (".shp", *TEXT_SUFFIXES)
        return name if alone else f"{name} ({self.entry.name})"


def chosen_items(download: Download, folder: Path, need: Need) -> tuple[list[Item], list[Item]]:
    """Those to read, and those that are left out though the user named the whole."""
    items = _named(download, list(_items(download, folder)))
    suited = [each for each in items if need.suits(each.entry)]
    # A layer of the wrong kind is better explained by its reader.
    usable = suited or [each for each in items if each.entry.spatial or not need.strict]
    chosen = [each for each in usable if each.is_main] or usable
    if not chosen:
        message = tr(
            "{source} holds no layer that can be used. Pick the download with shapefiles or a "
            "geodatabase."
        )
        raise InputError(message.format(source=download.path.name))
    return chosen, [each for each in items if each not in chosen and not each.entry.empty]


def _items(download: Download, folder: Path) -> Iterator[Item]:
    for path in [folder, *sorted(folder.rglob("*"))]:
        inner = "/".join(part.removesuffix("_zip") for part in path.relative_to(folder).parts)
        suffix = path.suffix.lower()
        if not path.is_file() and not (suffix == ".gdb" and any(path.glob("*.gdbtable"))):
            continue
        if suffix in COMPANIONS and any(
            path.with_suffix(each).exists()
            for each in (COMPANIONS[suffix], COMPANIONS[suffix].upper())
        ):
            continue
        is_main = suffix in MAIN_SUFFIXES
        if not is_main and NOTES.search(path.stem) and path.stem != download.stem:
            continue
        if suffix in TEXT_SUFFIXES:
            yield Item(path, inner, 0, Entry(path.stem))
        elif is_main or suffix in SPARE_SUFFIXES + SHEET_SUFFIXES:
            try:
                found = entries(str(path), f"{download.path.name}/{inner}".rstrip("/"))
            except InputError:
                if is_main:
                    raise
                # Most JSON files are no layers. Any other is named among those left out.
                found = {} if suffix == ".json" else {0: Entry(path.stem)}
            yield from (Item(path, inner, number, entry) for number, entry in found.items())


def _named(download: Download, items: list[Item]) -> list[Item]:
    address, label = download.address, download.path.name
    if download.member:
        wanted = _key(download.member)
        inside = [each for each in items if _key(each.inner).startswith(wanted)]
        if not inside:
            message = tr("{source} holds no file {name}. It holds: {files}. Pick one of those.")
            files = list(dict.fromkeys(each.inner for each in items))
            raise InputError(
                message.format(source=label, name=download.member, files=choices(files))
            )
        items = inside
    if not address.names_a_layer:
        return items
    if address.name:
        found = _called(items, address.name)
        names = [each.entry.name for each in items]
    else:
        names = _numbered(download, items)
        found = [each for name in names[address.number :][:1] for each in _called(items, name)]
    if not found:
        raise no_such_layer(label, address, names)
    return found


def _called(items: Sequence[Item], name: str) -> list[Item]:
    """There may be several: each part of a split download has a layer of the same name."""
    return [each for each in items if each.entry.name.casefold() == name.casefold()]


def _numbered(download: Download, items: Sequence[Item]) -> list[str]:
    """As QGIS numbers the layers, where it can open the zip."""
    try:
        return layer_names(f"/vsizip/{{{download.path}}}/{download.member}".rstrip("/"), "")
    except InputError:
        return [each.entry.name for each in items]


def _key(inner: str) -> str:
    return "".join(part.removesuffix(".zip") + "/" for part in inner.lower().split("/"))
