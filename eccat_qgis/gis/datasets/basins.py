"""Read the units, by the field names of the basin datasets that are recognised."""

from collections.abc import Sequence

from qgis.core import QgsCoordinateTransformContext

from ...core.progress import Progress
from ...core.text import number, tr
from .. import record_column
from ..reading.merging import merged
from ..reading.sources import Source
from ..reading.units import UnitLayer

# Each dataset's id field and its downstream field.
CONVENTIONS = {
    "HYBAS_ID": "NEXT_DOWN",
    "HydroID": "NextDownID",
    "huc12": "tohuc",
    "HUC_12": "HU_12_DS",
    "COMID": "NextDownID",
    "unit_id": "down_id",
    "id": "down_id",
}
ID_FIELDS = ("unit_id", *(name for name in CONVENTIONS if name != "unit_id"))
# A dataset's own fields come first, so that the network step can be run again on its output.
NATIVE_IDS = tuple(CONVENTIONS)
NAME_FIELDS = ("name", "HU_12_NAME", "GNIS_NAME", "nombre", "nome")


def downstream_fields(id_field: str) -> list[str]:
    """The id field's own partner first."""
    own = [down for name, down in CONVENTIONS.items() if name.casefold() == id_field.casefold()]
    return list(dict.fromkeys([*own, *CONVENTIONS.values()]))


def read_basins(
    sources: Sequence[Source],
    id_field: str,
    context: QgsCoordinateTransformContext,
    progress: Progress,
) -> UnitLayer:
    """One or more files of basins, as they were downloaded."""
    return read_with_ids(
        sources, id_field, NATIVE_IDS, tr("Set the id field (ID_FIELD)."), context, progress
    )


def read_with_ids(
    sources: Sequence[Source],
    given: str,
    usual: Sequence[str],
    remedy: str,
    context: QgsCoordinateTransformContext,
    progress: Progress,
) -> UnitLayer:
    table = merged([source.load(part) for source, part in progress.each(sources)], context)
    id_field, typed = table.pick(given, usual, remedy), all(each.typed for each in sources)
    record, column = sources[0].record, table.find(record_column.COLUMN)
    if column and not record.goal:
        record = record_column.record_in(table.cells(column)) or record
    layer = UnitLayer(table, id_field, typed, context, record)
    message = tr("{source}: {count} units. Id field: {field}")
    progress.info(message.format(source=table.name, count=number(len(table)), field=id_field))
    return layer
