"""Make any polygon valid and flat, in longitude and latitude, and split at the 180th meridian."""

from dataclasses import dataclass
from typing import Callable, Optional

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsRectangle,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.audit import Audit, Place
from ...core.errors import InputError
from ...core.text import tr
from ..compat import LINE, METRES, POINT, POLYGON, TransformException, Wkb
from .rings import geometry_of, polygons_of

# An edge that spans more longitude than this goes the other way round the globe.
LONGEST_EDGE = 270.0
# A projected layer's straight edges bend in longitude and latitude, so they get more points.
DENSIFY_METRES = 5000.0
_FLAT_POLYGONS = (Wkb.Polygon, Wkb.MultiPolygon)


def lon_lat() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


@dataclass(frozen=True)
class Cleaned:
    """`geometry` is None if nothing is left. `notes` say what happened, for the audit."""

    geometry: Optional[QgsGeometry]
    notes: tuple[str, ...] = ()

    def report(self, audit: Audit, source: str, name: object) -> None:
        for note in self.notes:
            audit.add(source, note, name, place_of(self.geometry))


class Projector:
    """Takes one layer's geometry to longitude and latitude."""

    def __init__(
        self, crs: QgsCoordinateReferenceSystem, name: str, context: QgsCoordinateTransformContext
    ) -> None:
        if not crs.isValid() or not (crs.isGeographic() or crs.toProj()):
            message = tr(
                "{source} has no coordinate reference system (CRS). Give it one with "
                "Assign projection, or restore its .prj file."
            )
            raise InputError(message.format(source=name))
        self.name, self.geographic = name, crs.isGeographic()
        self.transform = (
            None if crs == lon_lat() else QgsCoordinateTransform(crs, lon_lat(), context)
        )
        self.metre = QgsUnitTypes.fromUnitToUnitFactor(METRES, crs.mapUnits())

    def moved(self, geometry: QgsGeometry) -> Optional[QgsGeometry]:
        """Flat and in longitude and latitude, but not yet valid. None if that can't be done."""
        geometry = flattened(geometry)
        if geometry.isEmpty():
            return None
        if self.transform:
            step = DENSIFY_METRES * self.metre
            if (
                not self.geographic
                and has_polygon(geometry)
                and step < geometry.length() < step * 1e6
            ):
                geometry = geometry.densifyByDistance(step)
            try:
                geometry.transform(QgsCoordinateTransform(self.transform))
            except TransformException:
                return None
        box = geometry.boundingBox()
        if not box.isFinite():
            return None
        if (
            max(-box.yMinimum(), box.yMaximum()) > 90.001
            or max(-box.xMinimum(), box.xMaximum()) > 540
        ):
            message = tr(
                "{source} has coordinates that are no longitude and latitude ({x}, {y}), so "
                "its CRS must be wrong. Correct it with Assign projection."
            )
            raise InputError(
                message.format(source=self.name, x=f"{box.xMaximum():g}", y=f"{box.yMaximum():g}")
            )
        return geometry

    def polygon(self, geometry: QgsGeometry) -> Cleaned:
        moved = self.moved(geometry)
        return Cleaned(None, (no_geometry(),)) if moved is None else cleaned(moved, geographic=True)


def no_geometry() -> str:
    return tr("no usable geometry")


def flattened(geometry: QgsGeometry) -> QgsGeometry:
    """A copy without curves, Z or M."""
    kind = geometry.wkbType()
    if (
        kind in _FLAT_POLYGONS
        or geometry.isNull()
        or not (
            QgsWkbTypes.hasZ(kind)
            or QgsWkbTypes.hasM(kind)
            or geometry.requiresConversionToStraightSegments()
        )
    ):
        return QgsGeometry(geometry)
    shape = geometry.constGet().segmentize()
    shape.dropZValue()
    shape.dropMValue()
    return QgsGeometry(shape)


def cleaned(geometry: QgsGeometry, geographic: bool) -> Cleaned:
    """The valid polygons of a flat geometry."""
    wraps = geographic and may_wrap(geometry.boundingBox())
    if (
        not wraps
        and geometry.type() == POLYGON
        and not geometry.isEmpty()
        and geometry.isGeosValid()
    ):
        return Cleaned(geometry)
    polygons, notes = polygons_of(geometry), []
    if wraps:
        wraps = any(_leaves_the_map(ring) for rings in polygons for ring in rings)
    if wraps:
        notes.append(tr("split at the 180th meridian"))
    elif polygons and geometry_of(polygons).isGeosValid():
        return Cleaned(geometry_of(polygons))
    else:
        notes.append(tr("invalid geometry, repaired"))
    # Ring by ring: repairing the whole would fill overlapping holes and hollow overlapping parts.
    parts = []
    for rings in filter(None, polygons):
        shell, *holes = (_enclosed(ring, wraps) for ring in rings)
        holes = [hole for hole in holes if not hole.isEmpty()]
        parts.append(
            surely(QgsGeometry.difference, shell, union(holes))
            if holes and not shell.isEmpty()
            else shell
        )
    whole = union(parts)
    return Cleaned(None, (no_geometry(),)) if whole.isEmpty() else Cleaned(whole, tuple(notes))


def may_wrap(box: QgsRectangle) -> bool:
    return box.width() > LONGEST_EDGE or box.xMaximum() > 180.001 or box.xMinimum() < -180.001


def union(geometries: list[QgsGeometry]) -> QgsGeometry:
    """The polygons of the union, as a multipolygon."""
    parts = [part for part in map(polygonal, geometries) if not part.isEmpty()]
    if len(parts) <= 1:
        return parts[0] if parts else geometry_of([])
    return polygonal(surely(lambda *each: QgsGeometry.unaryUnion(each), *parts))


def surely(operation: Callable[..., QgsGeometry], *shapes: QgsGeometry) -> QgsGeometry:
    """An overlay that never passes a failure off as an empty result."""
    result = operation(*shapes)
    if result.isNull():
        # GEOS gives up on some nearly coincident edges, which a very fine grid settles.
        result = operation(
            *(polygonal(each.snappedToGrid(1e-9, 1e-9).makeValid()) for each in shapes)
        )
    if result.isNull():
        message = tr(
            "The polygons near {place} could not be overlaid ({reason}). Run Fix geometries on "
            "them."
        )
        raise InputError(
            message.format(place=shapes[0].vertexAt(0).asWkt(4), reason=result.lastError())
        )
    return result


def has_polygon(geometry: QgsGeometry) -> bool:
    """Whether it is a polygon, or a collection with one."""
    if geometry.type() in (POINT, LINE) or geometry.isEmpty():
        return False
    return geometry.type() == POLYGON or any(polygons_of(flattened(geometry)))


def polygonal(geometry: QgsGeometry) -> QgsGeometry:
    """Without the stray points and lines that an overlay can leave."""
    return geometry_of([rings for rings in polygons_of(geometry) if rings])


def place_of(geometry: Optional[QgsGeometry]) -> Place:
    if geometry is None or geometry.isEmpty():
        return None
    point = geometry.pointOnSurface()
    vertex = (geometry if point.isEmpty() else point).vertexAt(0)
    return vertex.x(), vertex.y()


def _jumps(ring: Array) -> Array:
    """+1 or -1 for each edge across the 180th meridian. A box around the globe has none."""
    longitude, latitude = ring[:, 0], ring[:, 1]
    step = np.diff(longitude)
    on_border = np.abs(np.abs(longitude) - 180) < 1e-6
    jumps = -np.sign(step) * (np.abs(step) > LONGEST_EDGE)
    across = on_border[1:] & on_border[:-1]
    at_pole = np.abs(latitude[1:]) > 89.999
    return jumps if (jumps * ~across * ~at_pole).any() else jumps * 0


def _leaves_the_map(ring: Array) -> bool:
    return len(ring) > 2 and bool(_jumps(ring).any() or np.abs(ring[:, 0]).max() > 180.001)


def _enclosed(ring: Array, wraps: bool) -> QgsGeometry:
    """The valid area inside one ring."""
    ring = ring[np.isfinite(ring).all(axis=1)]
    if len(ring) < 3:
        return QgsGeometry()
    ring = np.vstack([ring, ring[:1]])
    if wraps:
        ring[1:, 0] += 360 * np.cumsum(_jumps(ring))
        if ring[-1, 0] != ring[0, 0]:
            pole = np.copysign(90.0, ring[:, 1].mean())
            ring = np.vstack([ring, [ring[-1, 0], pole], [ring[0, 0], pole], ring[0]])
    area = geometry_of([[ring]])
    area = area if area.isGeosValid() else polygonal(area.makeValid())
    if not wraps or area.isEmpty():
        return area
    pieces = []
    for shift in (-360, 0, 360):
        piece = area.intersection(
            QgsGeometry.fromRect(QgsRectangle(-180 - shift, -91, 180 - shift, 91))
        )
        piece.translate(shift, 0)
        pieces.append(piece)
    return union(pieces)
