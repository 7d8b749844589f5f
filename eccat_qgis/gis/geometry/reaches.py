"""River lines as units. Each is a very thin strip, so a share of its area is one of its length."""

import math
from typing import Optional

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle
from qgis.PyQt.QtGui import QTransform

from ...core.arrays import Amounts, Array
from ...core.progress import Progress
from ..compat import FLAT_CAP, ROUND_JOIN
from .overlay import Footprints, areas_of

# In degrees: about 10 cm.
HALF_WIDTH = 1e-6
METRES_A_DEGREE = 111_200
SNAP_METRES = 500.0


def strip_along(line: QgsGeometry) -> Optional[QgsGeometry]:
    """As wide in metres whichever way it runs. The line is in longitude and latitude."""
    middle = line.boundingBox().center()
    there = _local(middle.x(), middle.y())
    line = QgsGeometry(line)
    line.transform(there)
    strip = line.buffer(HALF_WIDTH, 1, FLAT_CAP, ROUND_JOIN, 2.0)
    if strip.isEmpty():
        strip = QgsGeometry(line.vertexAt(0)).buffer(HALF_WIDTH, 1)
    strip.transform(there.inverted()[0])
    return None if strip.isEmpty() else strip


class Reaches(Footprints):
    """Each strip stands for its unit's `stated` area."""

    def __init__(
        self, strips: list[Optional[QgsGeometry]], stated: Amounts, progress: Progress
    ) -> None:
        super().__init__(strips, progress)
        drawn = np.flatnonzero([strip is not None for strip in strips])
        self.scale[drawn] = stated[drawn] / areas_of(strips, drawn, progress)

    def locate(self, points: Array, progress: Progress, within: Optional[float] = None) -> Array:
        """The nearest unit, or -1. Records of species, given `within`, prefer one with an area."""
        reach = (SNAP_METRES if within is None else within) / METRES_A_DEGREE
        spots, spot = np.unique(points[:, 0] + 1j * points[:, 1], return_inverse=True)
        found = [
            self._nearest(each.real - 360 * (each.real > 180), each.imag, reach, within is not None)
            for each in progress.over(spots.tolist(), len(spots), 100)
        ]
        return np.array(found, np.int64)[spot.ravel()]

    def _nearest(self, x: float, y: float, reach: float, habitat: bool) -> int:
        there, origin = _local(x, y), QgsGeometry.fromPointXY(QgsPointXY(0, 0))
        wide = reach / there.m11()
        near = []
        for unit in self.index.intersects(QgsRectangle(x - wide, y - reach, x + wide, y + reach)):
            strip = QgsGeometry(self.shape(unit))
            strip.transform(there)
            distance = strip.distance(origin)
            if 0 <= distance <= reach:
                near.append((habitat and not self.scale[unit], distance, unit))
        return min(near)[2] if near else -1


def _local(x: float, y: float) -> QTransform:
    """To degrees of latitude, both ways, from this place."""
    narrowing = max(math.cos(math.radians(y)), 1e-3)
    return QTransform(narrowing, 0, 0, 1, -x * narrowing, -y)
