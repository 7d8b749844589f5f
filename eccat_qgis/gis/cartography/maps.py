"""Draw the units with QGIS's renderer, as pictures for a report."""

import math
from collections.abc import Sequence
from typing import Optional

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsMapSettings,
    QgsRectangle,
    QgsRenderContext,
    QgsSymbol,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...core.evaluation import Evaluation
from ...core.progress import Progress
from ...core.scores import State
from ...report.pictures import Map
from ..compat import TransformException
from ..datasets.countries import Countries
from ..geometry.cleaning import lon_lat
from ..reading.units import UnitLayer
from .styles import INK, Legend, fill, outline

WIDTH, MOST_HEIGHT = 1400, 1300
MOST_OUTLINED = 8000
WORLD_WIDTH = 120


class Atlas:
    """Maps of one set of units, in an equal-area projection centred on them."""

    def __init__(
        self, layer: UnitLayer, countries: Optional[Countries], progress: Progress
    ) -> None:
        units = layer.footprints(progress.part(0, 0.5))
        shapes = [units.shape(unit) for unit in range(len(units))]
        self.crs, self.whole_world = _projection([shape for shape in shapes if not shape.isEmpty()])
        self.transform = QgsCoordinateTransform(lon_lat(), self.crs, layer.context)
        self.shapes = [
            self._projected(shape) for shape in progress.part(0.5, 1).over(shapes, len(shapes), 500)
        ]
        extent = QgsRectangle()
        for shape in self.shapes:
            extent.combineExtentWith(shape.boundingBox())
        extent.scale(1.04)
        self.borders = [
            self._projected(border) for border in (countries.shapes if countries else [])
        ]
        self.settings = QgsMapSettings()
        height = min(round(WIDTH * extent.height() / (extent.width() or 1)), MOST_HEIGHT)
        self.settings.setOutputSize(QSize(WIDTH, max(height, 200)))
        self.settings.setOutputDpi(150)
        self.settings.setExtent(extent)

    def draw(self, title: str, legend: Legend, values: Sequence[str], progress: Progress) -> Map:
        image = QImage(self.settings.outputSize(), QImage.Format.Format_RGB32)
        image.fill(QColor("white"))
        painter = QPainter(image)
        try:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            context = QgsRenderContext.fromMapSettings(self.settings)
            context.setPainter(painter)
            for (value, _, colour), part in progress.each(legend.classes[::-1]):
                shapes = [shape for shape, own in zip(self.shapes, values) if own == value]
                _paint(shapes, fill(colour, len(self.shapes) <= MOST_OUTLINED), context, part)
            _paint(self.borders, outline(INK, 0.25), context, progress.part(1, 1))
        finally:
            painter.end()
        used = set(values)
        keys = [(label, colour) for value, label, colour in legend.classes if value in used]
        width_km = 0.0 if self.whole_world else self.settings.visibleExtent().width() / 1000
        return Map(title, *_encoded(image), keys, width_km)

    def _projected(self, shape: QgsGeometry) -> QgsGeometry:
        moved = QgsGeometry(shape)
        try:
            moved.transform(self.transform)
        except TransformException:
            return QgsGeometry()
        return moved


def plan_classes(evaluation: Evaluation, state: State) -> list[str]:
    """Each unit's class in the legend of a plan."""
    conditions = [evaluation.today.chosen, state.chosen, state.protected > 0]
    return np.select(conditions, ["existing", "new", "partly"], "none").tolist()


def _projection(shapes: list[QgsGeometry]) -> tuple[QgsCoordinateReferenceSystem, bool]:
    points = [shape.vertexAt(0) for shape in shapes[:: len(shapes) // 2000 + 1]]
    # The mean direction finds the middle of a region across the 180th meridian too.
    turns = [math.radians(point.x()) for point in points]
    longitude = math.degrees(math.atan2(sum(map(math.sin, turns)), sum(map(math.cos, turns))))
    latitude = sum(point.y() for point in points) / max(len(points), 1)
    whole_world = any(
        abs((point.x() - longitude + 180) % 360 - 180) > WORLD_WIDTH / 2 for point in points
    )
    centred = f"+proj=laea +lat_0={latitude:.2f} +lon_0={longitude:.2f}"
    return QgsCoordinateReferenceSystem.fromProj(
        f"{'+proj=eqearth' if whole_world else centred} +datum=WGS84 +units=m"
    ), whole_world


def _paint(
    shapes: Sequence[QgsGeometry], symbol: QgsSymbol, context: QgsRenderContext, progress: Progress
) -> None:
    feature = QgsFeature()
    symbol.startRender(context, QgsFields())
    try:
        for shape in progress.over(shapes, len(shapes), 200):
            feature.setGeometry(shape)
            symbol.renderFeature(feature, context)
    finally:
        symbol.stopRender(context)


def _encoded(image: QImage) -> tuple[bytes, str]:
    """PNG, unless so many small units make it large; JPEG then keeps the report light."""
    data = b""
    for kind in ("png", "jpeg"):
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        image.save(buffer, kind, 80 if kind == "jpeg" else -1)
        data = buffer.data().data()
        if len(data) < 600_000:
            break
    return data, f"image/{kind}"
