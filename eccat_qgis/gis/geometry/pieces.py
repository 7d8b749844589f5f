"""Take a feature of any geometry apart, and lay its lines over the units."""

from collections.abc import Iterator

from qgis.core import QgsGeometry

from ..compat import LINE, POINT, POLYGON
from .overlay import Footprints

KINDS = (POINT, LINE, POLYGON)


def by_kind(geometry: QgsGeometry) -> list[QgsGeometry]:
    """A collection's points, lines and polygons, each as one geometry. Others stay whole."""
    if geometry.type() in KINDS or geometry.isEmpty():
        return [geometry]
    parts = list(single_parts(geometry))
    groups = ([part for part in parts if part.type() == kind] for kind in KINDS)
    return [QgsGeometry.collectGeometry(group) for group in groups if group] or [QgsGeometry()]


def single_parts(geometry: QgsGeometry) -> Iterator[QgsGeometry]:
    if not geometry.isMultipart():
        yield geometry
        return
    for part in geometry.asGeometryCollection():
        if not part.isEmpty():
            yield from single_parts(part)


def line_shares(line: QgsGeometry, units: Footprints) -> dict[int, float]:
    """The share of a line's length in each unit that it runs through, not only touches."""
    near = sorted(set(units.index.intersects(line.boundingBox())))
    if not line.length():
        spot = QgsGeometry(line.vertexAt(0))
        return dict.fromkeys([unit for unit in near if units.shape(unit).intersects(spot)][:1], 1.0)
    shares = {unit: line.intersection(units.shape(unit)).length() / line.length() for unit in near}
    return {unit: share for unit, share in shares.items() if share > 0}
