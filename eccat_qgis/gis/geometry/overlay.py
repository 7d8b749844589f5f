"""The units' shapes in longitude and latitude, on which points and polygons are laid."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Optional

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsRectangle, QgsSpatialIndex

from ...core.arrays import Amounts, Array, Indices, distinct
from ...core.progress import Progress
from .boundaries import Boundaries
from .boxes import BoxIndex, nearby_order
from .cleaning import may_wrap
from .rings import geometry_of, polygons_of


def prepared(geometry: QgsGeometry) -> Any:
    """A GEOS engine for fast repeated tests. The geometry must outlive it."""
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    return engine


def corners(box: QgsRectangle) -> tuple[float, float, float, float]:
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def boxes_of(shapes: Sequence[Optional[QgsGeometry]], progress: Progress) -> Array:
    """Rows of west, south, east and north; NaN where there is no shape."""
    boxes: list[float] = []
    for start in range(0, len(shapes), 2000):
        progress.check()
        for shape in shapes[start : start + 2000]:
            boxes += [np.nan] * 4 if shape is None else corners(shape.boundingBox())
    return np.array(boxes).reshape(-1, 4).T.copy()


def vertices_of(shapes: Sequence[Optional[QgsGeometry]]) -> Array:
    counts = [0 if shape is None else shape.constGet().nCoordinates() for shape in shapes]
    return np.array(counts, np.int64)


def areas_of(
    shapes: Sequence[Optional[QgsGeometry]], which: Indices, progress: Progress
) -> Amounts:
    """In km2, for each of these valid shapes."""
    own, entry = np.unique(which, return_inverse=True)
    areas = [
        Boundaries([shapes[each] for each in own[start : start + 1000].tolist()], progress).area
        for start in range(0, len(own), 1000)
    ]
    return np.concatenate([np.zeros(0), *areas])[entry]


class Footprints:
    """The units' clean polygons (None where a unit has none), with an index.

    `scale` is by unit: the km2 that each km2 of its polygon stands for.
    """

    def __init__(self, shapes: list[Optional[QgsGeometry]], progress: Progress) -> None:
        self.shapes, self.boxes = shapes, boxes_of(shapes, progress)
        self._check_cancel, self._areas = progress.check, np.full(len(shapes), np.nan)
        self.scale = np.ones(len(shapes))
        present = self.boxes[:, ~np.isnan(self.boxes[0])]
        self.extent = QgsRectangle()
        if present.size:
            self.extent = QgsRectangle(*present[:2].min(axis=1), *present[2:].max(axis=1))

    def __len__(self) -> int:
        return len(self.shapes)

    @cached_property
    def index(self) -> QgsSpatialIndex:
        """For one point or line at a time."""
        index = QgsSpatialIndex()
        for unit, shape in enumerate(self.shapes):
            if not unit % 500:
                self._check_cancel()
            if shape is not None:
                box = shape.boundingBox()
                for part in _sides(shape) if may_wrap(box) else [box]:
                    index.addFeature(unit, part)
        return index

    @cached_property
    def box_index(self) -> BoxIndex:
        """For many polygons at once."""
        return BoxIndex(self.boxes)

    @cached_property
    def vertices(self) -> Array:
        counts = np.zeros(len(self), np.int64)
        for start in range(0, len(self), 20_000):
            self._check_cancel()
            counts[start : start + 20_000] = vertices_of(self.shapes[start : start + 20_000])
        return counts

    @cached_property
    def places(self) -> Indices:
        """Each unit's place in an order that keeps neighbours together."""
        return np.argsort(nearby_order(np.nan_to_num(self.boxes)))

    def areas(self, units: Indices, progress: Progress) -> Amounts:
        """In km2. Each is measured once."""
        new = distinct(units[np.isnan(self._areas[units])])
        self._areas[new] = areas_of(self.shapes, new, progress)
        return self._areas[units] * self.scale[units]

    def shape(self, unit: int) -> QgsGeometry:
        shape = self.shapes[unit]
        return QgsGeometry() if shape is None else shape

    def locate(self, points: Array, progress: Progress, within: Optional[float] = None) -> Array:
        """The unit that holds each (longitude, latitude) row, or -1. A border goes to the first.

        Only lines take the records of species `within` some metres of them.
        """
        spots, spot = np.unique(points[:, 0] + 1j * points[:, 1], return_inverse=True)
        found = np.full(len(spots), -1)
        x = np.where(np.abs(spots.real) > 180, (spots.real + 180) % 360 - 180, spots.real)
        y = spots.imag
        west, south, east, north = corners(self.extent)
        inside = np.flatnonzero((x >= west) & (x <= east) & (y >= south) & (y <= north)).tolist()
        engines: dict[int, Any] = {}
        for index in progress.over(inside, len(inside), 500):
            point = QgsPoint(x[index], y[index])
            # Spots come from west to east, so units far behind won't be asked for again.
            if len(engines) > 5000:
                engines.clear()
            for unit in sorted(self.index.intersects(point.boundingBox())):
                if unit not in engines:
                    engines[unit] = prepared(self.shape(unit))
                if engines[unit].intersects(point):
                    found[index] = unit
                    break
        return found[spot.ravel()]


def _sides(shape: QgsGeometry) -> list[QgsRectangle]:
    """Boxes for the western and the eastern parts, so that one box doesn't span the globe."""
    polygons = polygons_of(shape)
    sides = [
        [rings for rings in polygons if (rings[0][0, 0] < 0) == west] for west in (True, False)
    ]
    return [geometry_of(side).boundingBox() for side in sides if side]
