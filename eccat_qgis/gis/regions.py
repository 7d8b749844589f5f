"""Lay countries, locks and barriers over the units."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry

from ..core.arrays import Array, best_by, sum_by
from ..core.errors import InputError
from ..core.progress import Progress
from ..core.scores import Shares
from ..core.tables.cells import text_of
from ..core.text import tr
from .cleaning import Projector, cleaned, may_wrap, no_geometry, place_of, union
from .compat import LINE, POINT, POLYGON
from .overlay import Region, covered_shares
from .parallel import in_parallel
from .sources import Source
from .units import UnitLayer

# Natural Earth's ISO_A3 is -99 for France and Norway, so names and ADM0_A3 come first.
COUNTRY_FIELDS = (
    "country",
    "NAME",
    "ADMIN",
    "NAME_EN",
    "NAME_0",
    "ADM0_NAME",
    "ADM0_A3",
    "ISO3",
    "GID_0",
    "ISO_A3",
)
# A polygon locks the units that it covers at least this much of.
LOCKING_SHARE = 0.5


@dataclass(frozen=True)
class Countries(Shares):
    """`shapes` are in longitude and latitude, one for each name."""

    shapes: list[QgsGeometry]

    def main_country(self, units: int) -> list[str]:
        """The country that holds most of each unit; "" for none."""
        names = [""] * units
        for row in best_by(self.unit, self.fraction).tolist():
            names[self.unit[row]] = self.names[self.region[row]]
        return names


def overlay_countries(
    layer: UnitLayer, source: Source, given: str, progress: Progress
) -> Countries:
    """Split each unit by country. Coasts never agree, so its parts are scaled to the whole."""
    if source.kind != POLYGON:
        raise InputError(
            tr("{source} has no polygons. Pick a polygon layer of countries.").format(
                source=source.name
            )
        )
    field = source.pick(given, COUNTRY_FIELDS, tr("Set the country name field (COUNTRY_FIELD)."))
    progress.info(tr("Country field: {field}").format(field=field))
    units, parts = layer.footprints(progress.part(0, 0.2)), defaultdict(list)
    for name, shape in _shapes(layer, source, field, progress.part(0.2, 0.3)):
        parts[name or tr("(no name)")].append(shape)

    def lay(name: str) -> tuple[str, QgsGeometry, dict[int, float]]:
        shape = union(parts[name])
        return name, shape, Region(shape, units).shares(progress)

    results = progress.part(0.3, 1).over(in_parallel(lay, sorted(parts), progress, 1), len(parts))
    found = [result for result in results if result[2]]
    if not found:
        raise InputError(
            tr("{source} overlaps no unit. Check its region and its CRS.").format(
                source=source.name
            )
        )
    unit = np.array([unit for _, _, shares in found for unit in shares])
    fraction = np.array([share for _, _, shares in found for share in shares.values()])
    region = np.repeat(np.arange(len(found)), [len(shares) for _, _, shares in found])
    covered = sum_by(unit, fraction, len(layer))
    layer.note(covered == 0, tr("in no country"))
    # A unit that is mostly outside the layer's countries belongs to one that the layer lacks.
    layer.note(
        (covered > 0) & (covered < 0.5), tr("mostly in no country; only the part inside is counted")
    )
    fraction /= np.where(covered < 0.5, 1.0, covered)[unit]
    return Countries(
        unit,
        region,
        fraction,
        [name for name, _, _ in found],
        [shape for _, shape, _ in found],
    )


def marked_units(layer: UnitLayer, source: Source, progress: Progress) -> Array:
    """The units that hold one of the points, or that the polygons mostly cover."""
    if not source.spatial or source.kind == LINE:
        raise InputError(
            tr("{source} has no points or polygons. Pick a layer that has.").format(
                source=source.name
            )
        )
    units = layer.footprints(progress.part(0, 0.3))
    shapes = list(_shapes(layer, source, "", progress.part(0.3, 0.5)))
    if source.kind == POINT:
        spots = [
            (name, (point.x(), point.y())) for name, shape in shapes for point in shape.vertices()
        ]
        found = units.locate(
            np.array([spot for _, spot in spots]).reshape(-1, 2), progress.part(0.5, 1)
        )
        outside = [spots[index] for index in np.flatnonzero(found < 0).tolist()]
        layer.audit.add_many(source.name, tr("outside all units"), len(outside), outside)
        return np.isin(np.arange(len(layer)), found)
    covers = defaultdict(list)
    for _, shape in progress.part(0.5, 0.7).over(shapes, len(shapes)):
        region = Region(shape, units)
        whole, partial = region.split(progress)
        for unit in whole:
            covers[unit].append(units.shape(unit))
        for unit in partial:
            covers[unit] += region.pieces_on(unit)
    shares = covered_shares(units, covers, progress.part(0.7, 1))
    marked = shares >= LOCKING_SHARE - 1e-6
    layer.note(
        (shares > 0.01) & ~marked,
        tr("less than half under {source}, so not locked").format(source=source.name),
    )
    return marked


def _shapes(
    layer: UnitLayer, source: Source, field: str, progress: Progress
) -> Iterator[tuple[str, QgsGeometry]]:
    """Each usable feature's name, or row, and its clean geometry."""
    projector = Projector(source.crs, source.name, layer.context)
    extent = layer.footprints(progress).extent
    row = 0
    for columns, shapes in source.chunks([field] if field else [], progress, geometry=True):
        for index, original in enumerate(shapes):
            progress.check()
            row += 1
            name = text_of(columns[0][index]) if field else tr("row {row}").format(row=row)
            shape = projector.moved(original)
            if shape is None:
                layer.audit.add(source.name, no_geometry(), name)
            elif source.kind == POINT:
                yield name, shape
            elif may_wrap(shape.boundingBox()) or extent.intersects(shape.boundingBox()):
                clean = cleaned(shape, geographic=True)
                clean.report(layer.audit, source.name, name)
                if clean.geometry is not None:
                    yield name, clean.geometry
            else:
                layer.audit.add(source.name, tr("outside all units"), name, place_of(shape))
