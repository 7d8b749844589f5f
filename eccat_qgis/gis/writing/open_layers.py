"""Layers that show a file which is written anew. Call these on the thread that owns the layers."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

from qgis.core import QgsDataProvider, QgsMapLayerStyle, QgsProviderRegistry, QgsVectorLayer

from ...core.errors import OutputError
from ...core.text import tr
from .geopackages import layer_names
from .paths import same_file
from .styled_table import StyledTable


@dataclass(frozen=True)
class Target:
    """A file that is replaced, or with `table` only that layer of it."""

    path: Path
    table: str = ""


def layers_on(layers: Iterable[Any], targets: Sequence[Target]) -> list[QgsVectorLayer]:
    return [
        layer
        for layer in layers
        if isinstance(layer, QgsVectorLayer) and any(_shows(layer, each) for each in targets)
    ]


def refuse_edited(layers: Sequence[QgsVectorLayer], targets: Sequence[Target]) -> None:
    for layer in layers_on(layers, targets):
        if layer.isEditable():
            message = tr(
                "The layer {layer} is being edited, and an output would replace it. Stop editing "
                "it, or pick another file name."
            )
            raise OutputError(message.format(layer=layer.name()))


@contextmanager
def released(layers: Sequence[QgsVectorLayer]) -> Iterator[None]:
    """Layers that are not being edited let go of their files, and then read what is there."""
    held = []
    try:
        for layer in (each for each in layers if not each.isEditable()):
            style = QgsMapLayerStyle()
            style.readFromLayer(layer)
            held.append((layer, layer.source(), layer.wkbType(), style))
            # An attribute table that has seen the layer empty never fills again (QGIS 3.40).
            was_blocked = layer.blockSignals(True)
            # QGIS shares open files among layers, and would hand the old one out again.
            layer.reload()
            _point_at(layer, "")
            layer.blockSignals(was_blocked)
        yield
    finally:
        for layer, source, kind, style in held:
            _point_at(layer, source)
            layer.reload()
            if layer.wkbType() == kind:
                style.writeToLayer(layer)


def show_anew(layers: Sequence[QgsVectorLayer], results: dict[Target, StyledTable]) -> None:
    """Give each layer the style and record of the result that it now shows."""
    for layer in layers:
        styled = next((each for target, each in results.items() if _shows(layer, target)), None)
        if styled is not None and layer.isValid() and not layer.isEditable():
            if layer.name() == layer.metadata().title():
                layer.setName(styled.table.name)
            layer.removeSelection()
            styled.dress(layer)
        layer.triggerRepaint()


def _point_at(layer: QgsVectorLayer, source: str) -> None:
    options = QgsDataProvider.ProviderOptions()
    options.transformContext = layer.transformContext()
    layer.setDataSource(source, layer.name(), layer.providerType(), options)


def _shows(layer: QgsVectorLayer, target: Target) -> bool:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path") or not same_file(Path(parts["path"]), target.path):
        return False
    if not target.table:
        return True
    table = parts.get("layerName") or _numbered(target.path, parts.get("layerId"))
    return table.casefold() == target.table.casefold()


def _numbered(path: Path, position: Optional[int]) -> str:
    index = position if isinstance(position, int) else 0
    return "".join(layer_names(path)[index : index + 1])
