"""Overlay points and polygons on the units, all in longitude and latitude."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any, Optional

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsRectangle, QgsSpatialIndex

from ...core.arrays import Array
from ...core.progress import Progress
from .cleaning import may_wrap, polygonal, surely
from .parallel import in_parallel
from .raster_mask import RasterMask
from .rings import area_km2, geometry_of, polygons_of

# An overlay costs in proportion to both shapes, so larger ones are cut into pieces of this size.
PIECE_VERTICES = 1000
# A mask pays once a polygon is near this many units.
MASK_FROM = 40
# Shares below this are the rounding of a shared edge.
NOISE = 1e-9


def prepared(geometry: QgsGeometry) -> Any:
    """A GEOS engine for fast repeated tests. The geometry must outlive it."""
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    return engine


def corners(box: QgsRectangle) -> tuple[float, float, float, float]:
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


class Footprints:
    """The units' clean polygons (None where a unit has none), with an index."""

    def __init__(self, shapes: list[Optional[QgsGeometry]], progress: Progress) -> None:
        self.shapes, self.index = shapes, QgsSpatialIndex()
        self.extent = QgsRectangle()
        self._area: dict[int, float] = {}
        self.boxes = np.zeros((4, len(shapes)))
        for unit, shape in enumerate(progress.over(shapes, len(shapes), 500)):
            if shape is None:
                continue
            box = shape.boundingBox()
            self.boxes[:, unit] = corners(box)
            self.extent.combineExtentWith(box)
            for part in _sides(shape) if may_wrap(box) else [box]:
                self.index.addFeature(unit, part)

    def __len__(self) -> int:
        return len(self.shapes)

    def near(self, shape: QgsGeometry) -> list[int]:
        box = shape.boundingBox()
        boxes = _sides(shape) if may_wrap(box) else [box]
        found = [unit for each in boxes for unit in self.index.intersects(each)]
        return sorted(set(found))

    def shape(self, unit: int) -> QgsGeometry:
        shape = self.shapes[unit]
        return QgsGeometry() if shape is None else shape

    @cached_property
    def flat_area(self) -> list[float]:
        """In square degrees."""
        return [0.0 if shape is None else shape.area() for shape in self.shapes]

    @cached_property
    def stretch(self) -> list[float]:
        """The most by which a share of a unit in square degrees can differ from the true one."""
        latitudes = self.boxes[[1, 3]]
        widths = np.cos(np.radians(latitudes))
        widest = np.where(latitudes.prod(axis=0) < 0, 1.0, widths.max(axis=0))
        return (1.02 * widest / np.maximum(widths.min(axis=0), 1e-9)).tolist()

    def area(self, unit: int) -> float:
        if unit not in self._area:
            self._area[unit] = area_km2(self.shape(unit))
        return self._area[unit]

    def locate(self, points: Array, progress: Progress) -> Array:
        """The unit that holds each (longitude, latitude) row, or -1. A border goes to the first."""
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


class Region:
    """One valid polygon, laid over the units.

    `within` are the units that it certainly covers, and `candidates` those that need a closer look.
    """

    def __init__(self, geometry: QgsGeometry, units: Footprints) -> None:
        self.geometry, self.units = geometry, units
        self.candidates, self.within = units.near(geometry), []
        self.engine = prepared(geometry) if self.candidates else None
        self.mask: Optional[RasterMask] = None
        if len(self.candidates) >= MASK_FROM:
            near = np.array(self.candidates)
            boxes = units.boxes[:, near]
            self.mask = RasterMask(polygons_of(geometry), boxes)
            held = self.mask.holds(boxes)
            self.within = near[held].tolist()
            self.candidates = near[~held & ~self.mask.misses(boxes)].tolist()

    def covers(self, unit: int) -> bool:
        return self.engine.contains(self.units.shape(unit).constGet())

    def meets(self, unit: int) -> bool:
        return self.engine.intersects(self.units.shape(unit).constGet())

    def split(self, progress: Progress) -> tuple[list[int], list[int]]:
        """The units that it covers, and those that it only meets."""
        whole = list(self.within)
        partial: list[int] = []
        for unit in self.candidates:
            progress.check()
            if self.meets(unit):
                (whole if self.covers(unit) else partial).append(unit)
        return whole, partial

    def pieces_on(self, unit: int) -> list[QgsGeometry]:
        """Parts of the region that don't overlap, and hold all of it that the unit does."""
        pieces, boxes = self._pieces
        if len(pieces) == 1:
            return pieces
        west, south, east, north = self.units.boxes[:, unit].tolist()
        near = (boxes[0] < east) & (boxes[2] > west) & (boxes[1] < north) & (boxes[3] > south)
        return [pieces[index] for index in np.flatnonzero(near).tolist()]

    def overlap(self, unit: int) -> float:
        """The share of the unit that the region covers."""
        return covered_share(self.units, unit, self.pieces_on(unit))

    def shares(self, progress: Progress) -> dict[int, float]:
        whole, partial = self.split(progress)
        found = dict.fromkeys(whole, 1.0)
        for unit in partial:
            progress.check()
            found[unit] = self.overlap(unit)
        return {unit: share for unit, share in found.items() if share}

    @cached_property
    def _pieces(self) -> tuple[list[QgsGeometry], Array]:
        pieces = _cut(self.geometry) if len(self.candidates) > 2 else [self.geometry]
        return pieces, np.array([corners(piece.boundingBox()) for piece in pieces]).reshape(-1, 4).T


def covered_share(units: Footprints, unit: int, covers: Iterable[QgsGeometry]) -> float:
    """The share of a unit under any of the polygons, so that overlaps count once."""
    return covered_in_turn(units, unit, covers)[0]


def covered_in_turn(
    units: Footprints, unit: int, covers: Iterable[QgsGeometry]
) -> tuple[float, list[float]]:
    """Also the square degrees that each polygon adds to those before it, until all is covered."""
    left = units.shape(unit)
    areas = [left.area()]
    for cover in covers:
        left = surely(QgsGeometry.difference, left, cover)
        areas.append(0.0 if left.isEmpty() else left.area())
        if left.isEmpty():
            break
    share = (
        1.0
        if left.isEmpty() and len(areas) > 1
        else _rounded(1 - area_km2(left) / (units.area(unit) or 1.0))
    )
    return share, [before - after for before, after in zip(areas, areas[1:])]


def _rounded(share: float) -> float:
    return 0.0 if share < NOISE else 1.0 if share > 1 - NOISE else share


def covered_shares(
    units: Footprints, covers: dict[int, list[QgsGeometry]], progress: Progress
) -> Array:
    shares = np.zeros(len(units))
    results = in_parallel(lambda unit: covered_share(units, unit, covers[unit]), covers, progress)
    shares[list(covers)] = list(progress.over(results, len(covers), 50))
    return shares


def _cut(geometry: QgsGeometry) -> list[QgsGeometry]:
    """Halve until small. QGIS's own subdivide is no faster, and can return invalid pieces."""
    pieces, pending = [], [(geometry, 0)]
    while pending:
        piece, depth = pending.pop()
        if piece.constGet().nCoordinates() <= PIECE_VERTICES or depth > 24:
            pieces.append(piece)
            continue
        west, south, east, north = corners(piece.boundingBox())
        middle_x, middle_y = (west + east) / 2, (south + north) / 2
        if east - west > north - south:
            boxes = [
                (west - 1, south - 1, middle_x, north + 1),
                (middle_x, south - 1, east + 1, north + 1),
            ]
        else:
            boxes = [
                (west - 1, south - 1, east + 1, middle_y),
                (west - 1, middle_y, east + 1, north + 1),
            ]
        halves = [piece.intersection(QgsGeometry.fromRect(QgsRectangle(*box))) for box in boxes]
        if any(half.isNull() for half in halves):
            pieces.append(piece)
        else:
            pending += [(half, depth + 1) for half in map(polygonal, halves) if not half.isEmpty()]
    return pieces


def _sides(shape: QgsGeometry) -> list[QgsRectangle]:
    """Boxes for the western and the eastern parts, so that one box doesn't span the globe."""
    polygons = polygons_of(shape)
    sides = [
        [rings for rings in polygons if (rings[0][0, 0] < 0) == west] for west in (True, False)
    ]
    return [geometry_of(side).boundingBox() for side in sides if side]
