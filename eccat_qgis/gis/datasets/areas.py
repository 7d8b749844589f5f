"""The units' areas in km2: from a field in any unit, or measured on the ellipsoid."""

import numpy as np

from ...core.arrays import Array
from ...core.progress import Progress
from ...core.text import number, tr
from ..reading.units import UnitLayer

AREA_FIELDS = ("area_km2", "SUB_AREA", "areasqkm", "unitarea")
# In km2, in the order of the AREA_UNIT parameter after its first option, "detect".
UNIT_SIZES = (1.0, 0.01, 1e-6, 0.0040468564224, 2.589988110336)
SAMPLE = 200


def unit_names() -> list[str]:
    return [tr("km²"), tr("hectares"), tr("m²"), tr("acres"), tr("square miles")]


def unit_areas(layer: UnitLayer, given: str, area_unit: int, progress: Progress) -> Array:
    """`area_unit` is 0 to detect the field's unit from the geometry."""
    field = layer.table.require([given]) if given else layer.table.find(*AREA_FIELDS)
    if field is None and not layer.has_polygons:
        layer.table.require(
            AREA_FIELDS,
            tr("It has no polygons to measure either. Set the area field (AREA_FIELD)."),
        )
    if field is None:
        progress.info(tr("Measuring areas on the ellipsoid"))
        area = layer.measure(range(len(layer)), progress)
        layer.refuse(
            layer.id_field,
            np.isnan(area),
            tr("it has no geometry to measure. Remove the unit, or set an area field."),
        )
        return area
    progress.info(tr("Area field: {field}").format(field=field))
    area = layer.amounts(field) * UNIT_SIZES[max(area_unit - 1, 0)]
    if not layer.has_polygons or not layer.table.crs.isValid():
        return area
    sample = np.unique(np.linspace(0, len(layer) - 1, SAMPLE).astype(int))
    measured = layer.measure(sample.tolist(), progress)
    usable = (measured > 0) & (area[sample] > 0)
    return area * _correction(layer, field, measured[usable] / area[sample][usable], area_unit == 0)


def _correction(layer: UnitLayer, field: str, ratios: Array, may_convert: bool) -> float:
    if not len(ratios) or np.mean((ratios > 0.67) & (ratios < 1.5)) >= 0.5:
        return 1.0
    for size, name in zip(UNIT_SIZES, unit_names()):
        if may_convert and np.mean(np.abs(ratios / size - 1) < 0.1) >= 0.8:
            reason = tr("{field} matches the geometry as {unit}, converted to km²")
            layer.audit.add_many(
                layer.name, reason.format(field=field, unit=name), len(layer), serious=True
            )
            return size
    reason = tr(
        "{field} is {times} times the area of the geometry but was used as it is; set "
        "AREA_UNIT or AREA_FIELD if that is wrong"
    )
    times = number(1 / float(np.median(ratios)), 2)
    layer.audit.add_many(
        layer.name, reason.format(field=field, times=times), len(layer), serious=True
    )
    return 1.0
