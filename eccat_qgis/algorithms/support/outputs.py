"""An algorithm's outputs: checked before the work, written all or none, styled and loaded."""

import os
import re
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any, Optional

from osgeo import gdal
from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from ...core.errors import OutputError
from ...core.progress import Progress
from ...core.text import tr
from ...gis.compat import OPTIONAL
from ...gis.table import Table
from ...gis.writing.files import fields_of, write_features, write_file, written_type
from ...gis.writing.staging import Staging, writing_to
from ...gis.writing.styled_table import StyledTable
from .unwrapping import plain_value

# A temporary table of more rows goes to a file, since features in memory take 200 bytes each.
MOST_MEMORY_ROWS = 200_000
IN_GEOPACKAGE = re.compile(
    r"""ogr:dbname='(?P<path>(?:[^'\\]|\\.)*)' table="(?P<table>(?:[^"\\]|\\.)*)".*"""
)
# Later layers go on top, also across the steps of a model.
_LOADED = count()
PROVIDER = re.compile(r"[a-z]{3,}:.*", re.DOTALL)


@dataclass
class Destination:
    """`path` is None for a memory or database layer; `table` is one to add to a GeoPackage."""

    text: str
    path: Optional[Path]
    table: str = ""
    project: Optional[QgsProject] = None
    label: str = ""


class Outputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.staging = Staging()
        self.results: dict[str, Any] = {}
        self._additions: list[tuple[Path, Path, str, StyledTable]] = []
        self._loads: list[tuple[str, str, Destination, StyledTable]] = []
        found = {
            each.name(): self._destination(each)
            for each in algorithm.destinationParameterDefinitions()
        }
        self.destinations = {name: each for name, each in found.items() if each}

    def wanted(self, name: str) -> bool:
        return name in self.destinations

    def check(self, inputs: list[tuple[str, str]]) -> None:
        """Refuse, before any work, an output that would replace an input or another output."""
        taken = [(Path(path), table, tr("an input")) for path, table in inputs if path]
        for name, each in self.destinations.items():
            if each.path is None:
                continue
            for path, table, what in taken:
                separate = each.table and table and table.casefold() != each.table.casefold()
                if _same_dataset(path, each.path) and not separate:
                    message = tr(
                        "The output {name} would overwrite {what}, {path}. Pick another file name."
                    )
                    raise OutputError(message.format(name=name, what=what, path=path))
            taken.append((each.path, each.table, tr("another output")))
            self.staging.folder_for(each.path)

    def path(self, name: str) -> Path:
        """Where a file or folder output will end up."""
        destination = self.destinations[name]
        self.results[name] = destination.text
        return destination.path or Path(destination.text)

    def text(self, name: str, content: str) -> None:
        path = self.path(name)
        with writing_to(path):
            self.staging.path_for(path).write_text(content, encoding="utf-8")

    def layer(self, name: str, styled: StyledTable, progress: Progress) -> None:
        destination, table = self.destinations[name], styled.table
        if (
            destination.text.startswith("memory:")
            and table.geometries is None
            and len(table) > MOST_MEMORY_ROWS
        ):
            destination.text = QgsProcessingUtils.generateTempFilename(f"{name}.gpkg")
            destination.path = Path(destination.text)
        with writing_to(destination.path or destination.text):
            if destination.path is None:
                uri = self._write_sink(destination, table, progress)
            else:
                uri = self._write_staged(destination, destination.path, styled, progress)
        self.results[name] = uri
        self._loads.append((name, uri, destination, styled))

    def load_later(self, name: str, uri: str, project: QgsProject, styled: StyledTable) -> None:
        self._loads.append((name, uri, Destination(uri, Path(uri), project=project), styled))

    def commit(self) -> dict[str, Any]:
        self.staging.commit()
        for staged, path, table, styled in self._additions:
            with writing_to(path):
                _add_to_geopackage(staged, path, table)
                styled.store_style(path, table)
        for name, uri, destination, styled in self._loads:
            if destination.project is None and destination.path is not None:
                continue
            # Processing takes this very layer from the context, with the style that it has now.
            layer = QgsProcessingUtils.mapLayerFromString(uri, self.context)
            if isinstance(layer, QgsVectorLayer):
                styled.dress(layer)
            if destination.project is not None:
                self._load(name, uri, destination, styled)
        return self.results

    def _load(self, name: str, uri: str, destination: Destination, styled: StyledTable) -> None:
        details = QgsProcessingContext.LayerDetails(
            destination.label or styled.table.name, destination.project, name
        )
        details.forceName = True
        if hasattr(details, "layerSortKey"):
            details.layerSortKey = styled.height * 10**6 + next(_LOADED) % 10**6
        self.context.addLayerToLoadOnCompletion(uri, details)

    def _write_sink(self, destination: Destination, table: Table, progress: Progress) -> str:
        text = (
            f"memory:{table.name}" if destination.text.startswith("memory:") else destination.text
        )
        sink, uri = QgsProcessingUtils.createFeatureSink(
            text, self.context, fields_of(table), written_type(table), table.crs
        )
        write_features(table, sink, progress)
        return uri

    def _write_staged(
        self, destination: Destination, path: Path, styled: StyledTable, progress: Progress
    ) -> str:
        name = destination.table or path.stem
        staged = (
            self.staging.scratch() / "layer.gpkg"
            if destination.table
            else self.staging.path_for(path)
        )
        write_file(styled.table, staged, name, progress)
        if destination.table:
            self._additions.append((staged, path, name, styled))
            return f"{path}|layername={name}"
        styled.store_style(staged, name)
        return destination.text

    def _destination(self, definition: Any) -> Optional[Destination]:
        value = self.parameters.get(definition.name())
        text = str(plain_value(value, self.context) or "")
        if not text and definition.flags() & OPTIONAL:
            return None
        # A model leaves out the outputs that its user didn't name, though later steps need them.
        text = text or str(QgsProcessing.TEMPORARY_OUTPUT)
        is_layer = definition.type() == "sink"
        if text == QgsProcessing.TEMPORARY_OUTPUT:
            text = "memory:" if is_layer else definition.generateTemporaryDestination()
        inside = IN_GEOPACKAGE.fullmatch(text)
        if inside:
            path, table = (re.sub(r"\\(.)", r"\1", part) for part in inside.groups())
            destination = Destination(text, Path(path).absolute(), table)
        elif is_layer and PROVIDER.fullmatch(text):
            destination = Destination(text, None)
        else:
            if not Path(text).suffix and definition.type() != "folderDestination":
                text += ".gpkg" if is_layer else f".{definition.defaultFileExtension()}"
            destination = Destination(text, Path(text).absolute())
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            destination.project, label = value.destinationProject, value.destinationName or ""
            # A model passes its output's id as the name, unless its author chose a better one.
            destination.label = "" if label == definition.name() else label
        return destination


def _same_dataset(first: Path, second: Path) -> bool:
    def key(path: Path) -> str:
        # The parts of a shapefile are one dataset.
        path = path.with_suffix(".shp") if path.suffix.lower() in (".dbf", ".shx", ".prj") else path
        return os.path.normcase(os.path.realpath(path))

    # Formats without room for a style share the files beside them that hold one.
    if (
        ".gpkg" not in (first.suffix.lower(), second.suffix.lower())
        and second.suffix.lower() != ".html"
    ):
        sidecars = (first.with_suffix(suffix) for suffix in (".qml", ".qmd"))
        if any(
            each.exists() and key(each) == key(second.with_suffix(each.suffix)) for each in sidecars
        ):
            return True

    return key(first) == key(second) or (
        first.exists() and second.exists() and first.samefile(second)
    )


def _add_to_geopackage(staged: Path, path: Path, table: str) -> None:
    options = ["-f", "GPKG", "-nln", table, "-preserve_fid"]
    options += ["-update", "-overwrite", "-ds_transaction"] if path.exists() else []
    try:
        if gdal.VectorTranslate(str(path), str(staged), options=options) is None:
            raise OSError(gdal.GetLastErrorMsg())
    except RuntimeError as error:
        raise OSError(str(error)) from error
