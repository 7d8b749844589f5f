"""The projection of a report's maps: equal in area, and centred on the units."""

import math
from collections.abc import Sequence
from typing import Optional

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPointXY,
)
from qgis.PyQt.QtGui import QTransform

from ..compat import TransformException
from ..geometry.cleaning import lon_lat

WORLD_WIDTH = 120
METRES_A_DEGREE = 111_200


class Projection:
    """From longitude and latitude to metres. `has_scale` if one scale holds across the map."""

    def __init__(
        self, shapes: Sequence[QgsGeometry], context: QgsCoordinateTransformContext
    ) -> None:
        points = [shape.vertexAt(0) for shape in shapes[:: len(shapes) // 2000 + 1]]
        # The mean direction finds the middle of a region across the 180th meridian too.
        turns = [math.radians(point.x()) for point in points]
        longitude = math.degrees(math.atan2(sum(map(math.sin, turns)), sum(map(math.cos, turns))))
        latitude = sum(point.y() for point in points) / max(len(points), 1)
        whole_world = any(
            abs((point.x() - longitude + 180) % 360 - 180) > WORLD_WIDTH / 2 for point in points
        )
        centred = f"+proj=laea +lat_0={latitude:.2f} +lon_0={longitude:.2f}"
        crs = QgsCoordinateReferenceSystem.fromProj(
            f"{'+proj=eqearth' if whole_world else centred} +datum=WGS84 +units=m"
        )
        self.crs = crs
        self._transform: Optional[QgsCoordinateTransform] = QgsCoordinateTransform(
            lon_lat(), crs, context
        )
        narrowing = 1.0 if whole_world else max(math.cos(math.radians(latitude)), 0.1)
        self._flat = QTransform.fromScale(METRES_A_DEGREE * narrowing, METRES_A_DEGREE)
        # A transform that QGIS could not set up moves nothing, and says nothing.
        self.failed = not self._gives_metres(
            *((0.0, 0.0) if whole_world else (longitude, latitude))
        )
        if self.failed:
            self._transform = None
        self.has_scale = not (whole_world or self.failed)

    def __call__(self, shape: QgsGeometry) -> QgsGeometry:
        """Empty where the projection has no place for it."""
        moved = QgsGeometry(shape)
        try:
            moved.transform(self._flat if self._transform is None else self._transform)
        except TransformException:
            return QgsGeometry()
        return moved

    def _gives_metres(self, longitude: float, latitude: float) -> bool:
        ends = [
            QgsPointXY(longitude, each)
            for each in (latitude, latitude - math.copysign(1, latitude))
        ]
        return 0.7 < self(QgsGeometry.fromPolylineXY(ends)).length() / METRES_A_DEGREE < 1.3
