"""The links between units: from downstream ids, a table or shared borders, and back to lines."""

from collections.abc import Sequence
from typing import Any, Optional

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsSpatialIndex

from ..core.arrays import Array
from ..core.errors import InputError
from ..core.graph import descend, simple_links
from ..core.network import drainage, outlets
from ..core.progress import Progress
from ..core.tables.cells import text_of
from ..core.tables.numbers import Where
from ..core.text import tr
from .compat import Wkb
from .overlay import prepared
from .parallel import in_parallel
from .sources import Source
from .table import Table
from .units import CONVENTIONS, ID_FIELDS, UnitLayer

VIRTUAL_SINK = 2


def downstream_fields(id_field: str) -> list[str]:
    """The id field's own partner first."""
    own = [down for name, down in CONVENTIONS.items() if name.casefold() == id_field.casefold()]
    return list(dict.fromkeys([*own, *CONVENTIONS.values()]))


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
    _refuse_if_unmatched(rows >= 0, source.name, key, layer)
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
        _refuse_if_unmatched(known, source.name, " / ".join(names), layer)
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


def shared_borders(layer: UnitLayer, gap_metres: float, progress: Progress) -> Array:
    """Pairs that share an edge, in the layer's own CRS. A corner is no border."""
    shapes, index = layer.polygons(), QgsSpatialIndex()
    gap = gap_metres * layer.projector.metre
    present = [unit for unit, shape in enumerate(shapes) if not shape.isEmpty()]
    for unit in progress.part(0, 0.1).over(present, len(present), 500):
        index.addFeature(unit, shapes[unit].boundingBox())
    seam = [0, 360] if layer.projector.geographic else [0]

    def neighbours(unit: int) -> list[tuple[int, int]]:
        pairs = []
        for shift in seam if shapes[unit].boundingBox().xMinimum() < -179.999 else [0]:
            shape = QgsGeometry(shapes[unit])
            shape.translate(shift, 0)
            engine, wider = prepared(shape), None
            for other in index.intersects(shape.boundingBox().buffered(gap)):
                if other <= unit and not shift:
                    continue
                # DE-9IM: the interiors overlap, or the boundaries meet in a line.
                relation = engine.relate(shapes[other].constGet())
                linked = relation[:1] == "2" or relation[4:5] == "1"
                if not linked and gap and engine.distance(shapes[other].constGet()) <= gap:
                    wider = wider or shape.buffer(gap * 1.5, 1)
                    linked = wider.intersection(shapes[other]).length() > 50 * gap
                pairs += [(unit, other)] * linked
        return pairs

    found = progress.part(0.1, 1).over(in_parallel(neighbours, present, progress), len(present), 50)
    pairs = np.array([pair for some in found for pair in some], np.int64).reshape(-1, 2)
    return simple_links(pairs, len(layer))


def drained_area(down: Array, area: Array) -> Array:
    drained, downs = area.tolist(), down.tolist()
    for unit in np.argsort(-descend(down)[1]).tolist():
        if downs[unit] >= 0:
            drained[downs[unit]] += drained[unit]
    return np.array(drained)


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


def _refuse_if_unmatched(matched: Array, source: str, field: str, layer: UnitLayer) -> None:
    if not matched.any():
        message = tr(
            "No id in {source} (field {field}) matches a unit of {units}, whose ids look "
            "like {unit}. Check that both use the same ids."
        )
        raise InputError(
            message.format(source=source, field=field, units=layer.name, unit=layer.ids.labels[0])
        )
