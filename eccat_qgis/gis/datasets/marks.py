"""The units that a layer or table of locks or barriers marks."""

from collections import defaultdict
from typing import Optional

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array, Indices, Mask
from ...core.progress import Progress
from ...core.tables.cells import text_of
from ...core.text import tr
from ..compat import LINE, POINT
from ..geometry.cleaning import Projector, place_of
from ..geometry.overlay import Footprints, Region, covered_shares
from ..geometry.pieces import line_shares, single_parts
from ..geometry.rings import area_km2
from ..reading.sources import Source
from ..reading.units import UnitLayer
from .links import refuse_if_unmatched
from .locating import Location, id_names, location_in, off_the_globe, points_in
from .meant_rows import Mark, meant_rows
from .shapes import clean_features
from .species.matching import Matcher
from .species.occupancy import crossed_units

# A polygon marks the units that it covers at least this much of.
LOCKING_SHARE = 0.5 - 1e-6
# A line that runs less of a unit's width into it only grazes it.
LEAST_CROSSING = 0.01


def check_marks(layer: UnitLayer, source: Source) -> Location:
    """How its rows find their units, or an error. Nothing is overlaid."""
    location = location_in(source, layer) or Location(
        source.require(
            id_names(layer), tr("Give it a column of unit ids, or of longitude and latitude.")
        )
    )
    if not location.key:
        layer.polygons()
        if not location.coordinates:
            Projector(source.crs, source.name, layer.context)
    return location


def marked_units(
    layer: UnitLayer, source: Source, mark: Mark, links: Indices, progress: Progress
) -> Mask:
    """`links` point downstream. They settle a dam that lies as much in one unit as in the next."""
    location = check_marks(layer, source)
    location.log(source.name, progress)
    source = meant_rows(source, location, mark, layer.audit, progress.part(0, 0.1))
    if location.key:
        found = _listed(layer, source, location.key, progress.part(0.1, 1))
    elif location.coordinates:
        found = _at_coordinates(layer, source, location.fields, progress.part(0.1, 1))
    else:
        found = _drawn(layer, source, mark, links, progress.part(0.1, 1))
    marked = np.isin(np.arange(len(layer)), found)
    if not marked.any() and not location.key:
        progress.warn(tr("{source} marks no unit.").format(source=source.name))
    return marked


def _listed(layer: UnitLayer, source: Source, field: str, progress: Progress) -> list[int]:
    cells = source.load(progress.part(0, 0.5), [field], geometry=False).cells(field)
    matches = Matcher(layer, [], 0).match(cells, source.where(field), progress.part(0.5, 1))[0]
    if matches:
        refuse_if_unmatched(np.array(list(map(bool, matches))), source.name, field, layer)
    strays = [text_of(cell) for cell, units in zip(cells, matches) if not units]
    layer.audit.add_named(source.name, tr("ids that match no unit, dropped"), strays, True)
    return [unit for units in matches for unit in units]


def _at_coordinates(
    layer: UnitLayer, source: Source, fields: list[str], progress: Progress
) -> list[int]:
    table = source.load(progress.part(0, 0.3), fields, geometry=False)
    points = points_in(source, fields, list(map(table.cells, fields)), 0)
    names = np.array(
        [tr("row {row}").format(row=source.row_number(row)) for row in range(len(points))], object
    )
    blank, wrong = np.isnan(points).any(axis=1), off_the_globe(points)
    for rows, reason in (
        (blank, tr("no coordinates, dropped")),
        (wrong & ~blank, tr("coordinates that are no longitude and latitude, dropped")),
    ):
        layer.audit.add_named(source.name, reason, names[rows].tolist(), True)
    usable = ~blank & ~wrong
    return _holding(layer, source, names[usable].tolist(), points[usable], progress.part(0.3, 1))


def _holding(
    layer: UnitLayer, source: Source, names: list[str], points: Array, progress: Progress
) -> list[int]:
    found = layer.footprints(progress.part(0, 0.5)).locate(points, progress.part(0.5, 1))
    outside = np.flatnonzero(found < 0).tolist()
    cases = ((names[row], (float(points[row, 0]), float(points[row, 1]))) for row in outside)
    layer.audit.add_many(source.name, tr("outside all units"), len(outside), cases)
    return found[found >= 0].tolist()


def _drawn(
    layer: UnitLayer, source: Source, mark: Mark, links: Indices, progress: Progress
) -> list[int]:
    units = layer.footprints(progress.part(0, 0.3))
    names: list[str] = []
    spots, found, polygons = [], [], []
    for name, shape in clean_features(layer, source, "", progress.part(0.3, 0.6)):
        if shape.type() == POINT:
            spots += [(point.x(), point.y()) for point in shape.vertices()]
            names += [name] * (len(spots) - len(names))
            continue
        if shape.type() != LINE:
            polygons.append(shape)
        if mark == Mark.BARRIER:
            own = [_cut_by(part, units, links, progress) for part in single_parts(shape)]
            held = [unit for unit in own if unit is not None]
        elif shape.type() == LINE:
            held = crossed_units(shape, units, LEAST_CROSSING)
        else:
            continue
        found += held
        if not held:
            reason = tr("wholly or mostly outside all units")
            layer.audit.add(source.name, reason, name, place_of(shape))
    found += _holding(layer, source, names, np.reshape(spots, (-1, 2)), progress.part(0.6, 0.7))
    shares = _covered(polygons, units, progress.part(0.7, 1))
    found += np.flatnonzero(shares >= LOCKING_SHARE).tolist()
    if mark != Mark.BARRIER:
        layer.note(
            (shares > 0.01) & ~np.isin(np.arange(len(layer)), found),
            tr("less than half under {source}, so not locked").format(source=source.name),
        )
    return found


def _cut_by(
    dam: QgsGeometry, units: Footprints, links: Indices, progress: Progress
) -> Optional[int]:
    """The one unit that holds most of a dam, however it reaches into the neighbours."""
    if dam.type() == LINE:
        held = line_shares(dam, units)
    else:
        shares = Region(dam, units).shares(progress)
        for unit in (unit for unit, share in shares.items() if share >= LOCKING_SHARE):
            return unit
        whole = area_km2(dam) or 1.0
        held = {unit: share * units.area(unit) / whole for unit, share in shares.items()}
    if sum(held.values()) < 0.499:
        return None
    most = [unit for unit in sorted(held) if held[unit] >= 0.999 * max(held.values())]
    below = links[np.isin(links[:, 0], most), 1].tolist() if len(most) > 1 else []
    return next((unit for unit in most if unit not in below), most[0])


def _covered(polygons: list[QgsGeometry], units: Footprints, progress: Progress) -> Array:
    covers = defaultdict(list)
    for shape in progress.part(0, 0.4).over(polygons, len(polygons)):
        region = Region(shape, units)
        whole, partial = region.split(progress)
        for unit in whole:
            covers[unit].append(units.shape(unit))
        for unit in partial:
            covers[unit] += region.pieces_on(unit)
    return covered_shares(units, covers, progress.part(0.4, 1))
