"""The units that a layer of locks or barriers marks."""

from collections import defaultdict

import numpy as np

from ...core.arrays import Mask
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.tables.cells import column_key
from ...core.text import tr
from ..compat import LINE, POINT
from ..geometry.overlay import Region, covered_shares
from ..reading.sources import Source
from ..reading.units import UnitLayer
from .links import refuse_if_unmatched
from .shapes import clean_shapes

# A polygon locks the units that it covers at least this much of.
LOCKING_SHARE = 0.5


def marked_units(layer: UnitLayer, source: Source, progress: Progress) -> Mask:
    """The units that hold one of the points, that the polygons mostly cover, or that are listed."""
    # Any other column might say that a row is not meant.
    if not source.spatial and set(map(column_key, source.names)) - {"fid"} == {"unitid"}:
        return _listed(layer, source, progress)
    if not source.spatial or source.kind == LINE:
        raise InputError(
            tr(
                "{source} has no points or polygons. Pick a layer that has, or a table whose one "
                "column is unit_id."
            ).format(source=source.name)
        )
    units = layer.footprints(progress.part(0, 0.3))
    shapes = list(clean_shapes(layer, source, "", progress.part(0.3, 0.5)))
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


def _listed(layer: UnitLayer, source: Source, progress: Progress) -> Mask:
    field = source.require(["unit_id"])
    cells = source.load(progress, [field]).cells(field)
    rows = layer.ids.find(cells, source.where(field))
    if len(rows):
        refuse_if_unmatched(rows >= 0, source.name, field, layer)
    strays = [cells[row] for row in np.flatnonzero(rows < 0).tolist()]
    layer.audit.add_named(source.name, tr("ids that match no unit, dropped"), strays, True)
    return np.isin(np.arange(len(layer)), rows)
