"""The links between units: from downstream ids or a table, and back to lines."""

from collections.abc import Sequence
from typing import Any, Optional

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.network import drainage, outlets
from ...core.progress import Progress
from ...core.tables.cells import text_of
from ...core.tables.numbers import Where
from ...core.text import tr
from ..compat import Wkb
from ..reading.sources import Source
from ..reading.units import UnitLayer
from ..table import Table
from .basins import ID_FIELDS, downstream_fields

VIRTUAL_SINK = 2


def downstream_from_table(
    layer: UnitLayer, source: Source, given: str, progress: Progress
) -> tuple[list[Any], Where]:
    """Each unit's downstream id from a second table, as MERIT-Basins has it."""
    key = source.require([layer.id_field, *ID_FIELDS], tr("It needs the units' id field."))
    field = source.pick(
        given, downstream_fields(key), tr("Set the downstream field (DOWNSTREAM_FIELD).")
    )
    progress.info(tr("Downstream field: {field}").format(field=f"{field} ({source.name})"))
    table = source.load(progress, [key, field], geometry=False)
    rows = layer.ids.find(table.cells(key), table.where(key))
    refuse_if_unmatched(rows >= 0, source.name, key, layer)
    found: dict[int, Any] = {}
    for row, (unit, cell) in enumerate(zip(rows.tolist(), table.cells(field))):
        if unit >= 0 and text_of(found.setdefault(unit, cell)) != text_of(cell):
            message = tr(
                "{where}: unit {unit} has two different downstream ids. Keep one row for it."
            )
            raise InputError(
                message.format(where=table.where(field)(row), unit=layer.ids.labels[unit])
            )
    layer.audit.add_many(
        source.name, tr("rows that match no unit, ignored"), np.count_nonzero(rows < 0)
    )
    layer.note(
        ~np.isin(np.arange(len(layer)), rows),
        tr("not in the downstream table, taken as outlets"),
        True,
    )
    return [found.get(unit) for unit in range(len(layer))], layer.where(field)


def river(
    layer: UnitLayer, cells: Sequence[Any], where: Where, cut_virtual: bool
) -> tuple[Array, Array]:
    """Each unit's downstream unit (-1 at an outlet) and its outlet."""
    drains = drainage(layer.ids, cells, where)
    down = drains.down
    unrelated = drains.clipped.sum() > 1 and not (down >= 0).any()
    layer.note(
        drains.clipped, tr("drain to a unit that is not in the layer, taken as outlets"), unrelated
    )
    layer.note(drains.looped, tr("drain to themselves, taken as outlets"), True)
    sink_field = layer.table.find("ENDO")
    if cut_virtual and sink_field:
        virtual = (layer.numbers(sink_field) == VIRTUAL_SINK) & (down >= 0)
        layer.note(virtual, tr("virtual links out of inland sinks, cut"))
        down = np.where(virtual, -1, down)
    return down, outlets(down, layer.ids, layer.name)


def links_from_table(layer: UnitLayer, source: Source, progress: Progress) -> Array:
    """Each linked pair once, in the direction in which it first appears."""
    remedy = tr("A table of links needs from_id and to_id.")
    names = [
        source.require(["from_id", "id1", "from"], remedy),
        source.require(["to_id", "id2", "to"], remedy),
    ]
    coders = source.coded(names, progress)
    ends = [
        layer.ids.find(coder.values, first_row(source, name, coder))[coder.codes]
        for name, coder in zip(names, coders)
    ]
    links = np.column_stack(ends)
    known = (links >= 0).all(axis=1)
    if len(links):
        refuse_if_unmatched(known, source.name, " / ".join(names), layer)
    rows = [tr("row {row}").format(row=row + 1) for row in np.flatnonzero(~known).tolist()]
    layer.audit.add_named(
        source.name, tr("links to a unit that is not in the layer, dropped"), rows, True
    )
    links = links[known]
    first = np.sort(
        np.unique(links.min(axis=1) * len(layer) + links.max(axis=1), return_index=True)[1]
    )
    first = first[links[first, 0] != links[first, 1]]
    layer.audit.add_many(
        source.name, tr("repeated links or loops, counted once or dropped"), len(links) - len(first)
    )
    return links[first]


def first_row(source: Source, field: str, coder: Any) -> Where:
    """Names the first row that holds one of a coded column's distinct values."""
    return lambda code: source.where(field)(int(np.argmax(coder.codes == code)))


def links_table(
    layer: UnitLayer, links: Array, drained: Optional[Array], progress: Progress
) -> Table:
    """Lines between points inside the units, or a plain table if they have no geometry."""
    table = layer.new_table(tr("Links"))
    table.put(from_id=layer.labels(links[:, 0]), to_id=layer.labels(links[:, 1]))
    table.put(up_km2=np.full(len(links), np.nan) if drained is None else drained[links[:, 0]])
    shapes = layer.table.geometries
    if shapes is not None:
        inner = [shape.pointOnSurface() for shape in progress.over(shapes, len(shapes), 500)]
        points = [None if point.isEmpty() else QgsPointXY(point.vertexAt(0)) for point in inner]
        ends = [[points[first], points[second]] for first, second in links.tolist()]
        table.geometries = [
            QgsGeometry.fromPolylineXY(pair)
            if pair[0] is not None and pair[1] is not None
            else QgsGeometry()
            for pair in ends
        ]
        table.wkb_type = Wkb.LineString
    return table


def refuse_if_unmatched(matched: Array, source: str, field: str, layer: UnitLayer) -> None:
    if not matched.any():
        message = tr(
            "No id in {source} (field {field}) matches a unit of {units}, whose ids look "
            "like {unit}. Check that both use the same ids."
        )
        raise InputError(
            message.format(source=source, field=field, units=layer.name, unit=layer.ids.labels[0])
        )
