"""Turn layers, paths and zips into sources, and remember which files they are."""

import codecs
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Optional

from osgeo import gdal
from qgis.core import (
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.progress import Creeping, Progress
from ...core.text import tr
from ..record import read_record
from .archives import unpack
from .sources import LayerSource, SheetSource, Source, TextSource

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".psv")
SHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
DATASET_SUFFIXES = (".shp", ".gpkg", ".gdb", ".geojson", ".fgb")


def file_of(layer: QgsVectorLayer) -> tuple[str, str]:
    """A layer's file, if it has one, and its table there."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return parts.get("path") or "", parts.get("layerName") or ""


def only(sources: list[Source], name: str) -> Source:
    if len(sources) > 1:
        message = tr(
            "{source} holds several layers. Add the one that you need to the project, and pick "
            "that."
        )
        raise InputError(message.format(source=name))
    return sources[0]


class Opener:
    """A value is a layer or a path. Close the opener once its sources have been read."""

    def __init__(self, progress: Progress, encoding: str = "") -> None:
        self.progress, self.encoding = progress, encoding
        self._folders: list[str] = []
        self._layers: list[QgsVectorLayer] = []
        try:
            codecs.lookup(encoding or "utf-8")
        except LookupError:
            message = tr("{encoding} is not a known encoding. Use a name such as cp1252 or cp1251.")
            raise InputError(message.format(encoding=encoding)) from None

    def close(self) -> None:
        self._layers.clear()
        for folder in self._folders:
            shutil.rmtree(folder, ignore_errors=True)

    def layer(self, value: Any) -> Optional[QgsVectorLayer]:
        """The layer behind a value; None for a file that is read without QGIS."""
        inner = self._unwrapped(value)
        if isinstance(inner, QgsVectorLayer):
            return inner
        if _is_read_directly(str(inner)):
            return None
        return self._loaded(str(inner))

    def file(self, value: Any) -> tuple[str, str]:
        layer = self.layer(value)
        return (str(self._unwrapped(value)), "") if layer is None else file_of(layer)

    def occupies(self, value: Any) -> tuple[str, str]:
        """As `file`, but with a GeoPackage's table named even where the user left that out."""
        path, table = self.file(value)
        unnamed = not table and path.lower().endswith(".gpkg") and os.path.isfile(path)
        return path, _table_names(path, path)[0] if unnamed else table

    def one(self, value: Any) -> Source:
        return only(self.all(value), Path(self.file(value)[0]).name)

    def all(self, value: Any, tables: bool = True) -> list[Source]:
        """Every layer of a zip or geodatabase, or else the one that the value names."""
        layer, (path, table) = self.layer(value), self.file(value)
        if layer is None and Path(path).suffix.lower() in (".zip", ".gdb"):
            return self._download(Path(path), tables)
        name = (
            Path(path).name if layer is None or layer.project() is None and path else layer.name()
        )
        name = (
            f"{name} ({table})"
            if table and Path(name).stem != table and name == Path(path).name
            else name
        )
        whole = layer is None or (_is_whole(layer) and not self._narrows(value))
        if whole and (layer is None or not layer.isSpatial()):
            direct = self._table(path, name, table)
            if direct is not None:
                direct.record = read_record(layer, path)
                return [direct]
        layer = self._loaded(path) if layer is None else layer
        stored = whole and path.lower().endswith(".gpkg") and os.path.isfile(path)
        source = self._source(value, layer, name, self.occupies(value) if stored else None)
        source.record = read_record(layer, path)
        source.typed = not path.lower().endswith(TEXT_SUFFIXES)
        return [source]

    def _unwrapped(self, value: Any) -> Any:
        return os.fspath(value) if isinstance(value, os.PathLike) else value

    def _narrows(self, value: Any) -> bool:
        """Whether the value asks for only some of its layer's features."""
        return False

    def _source(
        self, value: Any, layer: QgsVectorLayer, name: str, database: Optional[tuple[str, str]]
    ) -> LayerSource:
        return LayerSource(layer, name, database)

    def _find(self, text: str) -> Any:
        self._layers.append(QgsVectorLayer(text, Path(text).stem, "ogr"))
        return self._layers[-1]

    def _loaded(self, text: str) -> QgsVectorLayer:
        layer = self._find(text)
        if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
            raise _unopenable(text)
        return layer

    def _table(self, path: str, name: str, sheet: str = "") -> Optional[Source]:
        if not os.path.isfile(path):
            return None
        if path.lower().endswith(SHEET_SUFFIXES):
            return SheetSource(path, name, sheet)
        if not path.lower().endswith(TEXT_SUFFIXES):
            return None
        source = self._text(path, name)
        # Geometry in a text file is for QGIS to read.
        return None if source.find("wkt") else source

    def _text(self, path: str, name: str) -> TextSource:
        source = TextSource(path, name, self.encoding)
        if source.text.guessed:
            message = tr(
                "{source} is not Unicode, and was read as Western European (cp1252). If "
                "names look wrong, set the text encoding (ENCODING) or save it as UTF-8."
            )
            self.progress.warn(message.format(source=name))
        return source

    def _download(self, path: Path, tables: bool) -> list[Source]:
        folder = path
        if path.is_file():
            self._folders.append(tempfile.mkdtemp(prefix="eccat-"))
            folder = Path(self._folders[-1]) / path.stem
            self.progress.info(tr("Unpacking {source}").format(source=path.name))
            unpack(path, folder, Creeping(self.progress.part(0, 0)))
        sources = [
            source
            for source in self._contents(folder, path.name, tables)
            if tables or source.spatial
        ]
        if not sources:
            message = tr(
                "{source} holds no layer that can be used. Pick the download with shapefiles or a "
                "geodatabase."
            )
            raise InputError(message.format(source=path.name))
        return sources

    def _contents(self, folder: Path, archive: str, tables: bool) -> Iterator[Source]:
        for path in [folder, *sorted(folder.rglob("*"))]:
            name = "/".join(
                [archive, *(part.removesuffix("_zip") for part in path.relative_to(folder).parts)]
            )
            suffix = path.suffix.lower()
            if suffix in DATASET_SUFFIXES and (path.is_file() or any(path.glob("*.gdbtable"))):
                layers = _table_names(str(path), name)
                for table in layers:
                    label = name if suffix == ".shp" else f"{name} ({table})"
                    self._layers.append(QgsVectorLayer(f"{path}|layername={table}", label, "ogr"))
                    yield LayerSource(self._layers[-1], label)
            elif (
                tables
                and path.is_file()
                and (suffix in (".csv", ".tsv") or path.name == "occurrence.txt")
            ):
                yield self._text(str(path), name)


def _is_read_directly(text: str) -> bool:
    if text.lower().endswith(".gdb"):
        return os.path.isdir(text)
    return text.lower().endswith((*TEXT_SUFFIXES, *SHEET_SUFFIXES, ".zip")) and os.path.isfile(text)


def _is_whole(layer: QgsVectorLayer) -> bool:
    """Whether the layer shows its file as it is: no filter, edit, join or virtual field."""
    provider = layer.dataProvider()
    same_fields = provider is not None and layer.fields().count() == provider.fields().count()
    return (
        layer.providerType() == "ogr"
        and same_fields
        and not layer.subsetString()
        and not layer.isModified()
    )


def _table_names(path: str, name: str) -> list[str]:
    try:
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
    except RuntimeError:
        dataset = None
    if dataset is None:
        raise _unopenable(name)
    return [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]


def _unopenable(name: str) -> InputError:
    message = tr(
        "{source} can't be opened as a vector layer or table. Check the path and the file."
    )
    return InputError(message.format(source=name))
