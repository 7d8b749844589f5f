"""The units' areas in km2: from a field in any unit, or measured on the ellipsoid."""

from contextlib import suppress
from typing import Optional

import numpy as np

from ...core.arrays import Array, Indices, sum_by
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.tables.cells import column_key
from ...core.text import number, tr
from ..reading.contents import fields_among
from ..reading.units import UnitLayer

AREA_FIELDS = ("area_km2", "SUB_AREA", "areasqkm", "unitarea")
# In km2, in the order of the AREA_UNIT parameter after its first option, "detect".
UNIT_SIZES = (1.0, 0.01, 1e-6, 0.0040468564224, 2.589988110336)
# The option of AREA_UNIT after those.
MEASURE = len(UNIT_SIZES) + 1
# Of HydroBASINS and MERIT-Basins, HydroRIVERS, NHDPlus, TauDEM, Brazil's BHO, and the links.
UPSTREAM_FIELDS = (
    "uparea",
    "uplandskm",
    "totdasqkm",
    "divdasqkm",
    "dscontarea",
    "nuareamont",
    "upkm2",
)
SAMPLE, MOST_CHECKED, MOST_RECHECKED = 200, 2000, 20_000
# HydroBASINS rounds its areas to 0.1 km2.
OVERSIZE, ROUNDING_KM2 = 1.1, 0.06
# A simplified outline can lose much of a tiny unit, but less than this share of a typical one.
SIMPLIFIED = 0.01
# Fewer units than this can all be larger than their inflow by chance.
LEAST_FED_UNITS = 5


def unit_names() -> list[str]:
    return [tr("km²"), tr("hectares"), tr("m²"), tr("acres"), tr("square miles")]


def unit_areas(
    layer: UnitLayer,
    given: str,
    area_unit: int,
    progress: Progress,
    down: Optional[Indices] = None,
) -> Array:
    """`area_unit` is 0 to detect the field's unit from the geometry. `down` is a river's links."""
    if area_unit == MEASURE:
        return _measured(layer, progress)
    fields = [layer.table.require([given])] if given else fields_among(layer.table, AREA_FIELDS)
    if not fields and not layer.has_polygons:
        layer.table.require(
            AREA_FIELDS,
            tr("It has no polygons to measure either. Set the area field (AREA_FIELD)."),
        )
    if not fields:
        return _measured(layer, progress)
    sample = _sample(layer, progress.part(0, 0.3))
    field = fields[0] if len(fields) == 1 else _likeliest(layer, fields, sample)
    progress.info(tr("Area field: {field}").format(field=field))
    area = layer.amounts(field) * UNIT_SIZES[max(area_unit - 1, 0)]
    if _is_upstream_area(field, area, down, sample):
        reason = tr(
            "{field} seems to be the whole area upstream of each unit, so land counts many times; "
            "set AREA_FIELD to the unit's own area, such as SUB_AREA, or leave it empty"
        )
        layer.audit.add_many(layer.name, reason.format(field=field), len(layer), serious=True)
        return area * (_unit_size(layer, field, _own_ratios(area, down, sample), area_unit) or 1.0)
    ratios = _ratios(area, sample)
    size = 1.0 if _agree(ratios) else _unit_size(layer, field, ratios, area_unit)
    if size is None:
        _note_mismatch(layer, field, ratios)
    # A field that is too large by one factor throughout has the wrong unit, and no clipped basins.
    if size or ratios.max() > 1.5 * ratios.min():
        note_oversized(layer, field, area * (size or 1.0), progress.part(0.3, 1), sample)
    return area * (size or 1.0)


def note_oversized(
    layer: UnitLayer, field: str, area: Array, progress: Progress, sample: Optional[Array] = None
) -> None:
    """Warn of areas above their polygons'. Only units that a rough area singles out are measured."""
    if sample is None:
        try:
            sample = _sample(layer, progress.part(0, 0.2))
        except InputError:
            # A step that doesn't need the shapes runs whatever their CRS.
            return
    if not (sample > 0).any():
        return
    everyone, slack = np.arange(len(layer)), ROUNDING_KM2 + SIMPLIFIED * float(np.median(area))
    # An earlier step has checked them all, and a clip since then would show in many.
    if layer.record.steps and len(layer) > MOST_RECHECKED:
        some = _spread(everyone, MOST_RECHECKED)
        if not _exceeds(area[some], _rough(layer, some, sample, progress.part(0, 0)), slack).any():
            return
    rough = _rough(layer, everyone, sample, progress.part(0.2, 0.4))
    suspects = np.flatnonzero(_exceeds(area, rough * 0.98, slack))
    checked = _spread(suspects, MOST_CHECKED)
    measured = layer.measure(checked.tolist(), progress.part(0.4, 1))
    confirmed = checked[_exceeds(area[checked], measured, slack)]
    if len(checked) < len(suspects) and len(confirmed) > len(checked) / 2:
        confirmed = np.flatnonzero(_exceeds(area, rough, slack))
    reason = tr(
        "{field} is larger than the polygon, as when clipped basins keep their old areas; "
        "recalculate it, or build the network with AREA_UNIT set to Measure the polygons"
    )
    layer.note(np.isin(everyone, confirmed), reason.format(field=field), serious=True)


def _rough(layer: UnitLayer, units: Indices, sample: Array, progress: Progress) -> Array:
    """Flat areas, scaled as those of the sample are at the same northing. NaN for no shape."""
    shapes, known = layer.polygons(), np.flatnonzero(sample > 0)
    rows = np.concatenate([known, units]).tolist()
    flat, northing = np.array(
        [
            (shapes[row].area(), shapes[row].boundingBox().yMinimum())
            for row in progress.over(rows, len(rows), 5000)
        ]
    ).T
    flat[~(flat > 0)] = np.nan
    order = np.argsort(northing[: len(known)])
    with np.errstate(all="ignore"):
        scale = np.interp(northing, northing[order], sample[known][order] / flat[order])
        return (flat * scale)[len(known) :]


def _exceeds(stated: Array, measured: Array, slack: float = ROUNDING_KM2) -> Array:
    return stated > measured * OVERSIZE + slack


def _spread(units: Indices, most: int) -> Indices:
    if len(units) <= most:
        return units
    return units[np.linspace(0, len(units) - 1, most).astype(np.int64)]


def _measured(layer: UnitLayer, progress: Progress) -> Array:
    progress.info(tr("Measuring areas on the ellipsoid"))
    area = layer.measure(range(len(layer)), progress)
    layer.refuse(
        layer.id_field,
        np.isnan(area),
        tr("it has no geometry to measure. Remove the unit, or set an area field."),
    )
    return area


def _sample(layer: UnitLayer, progress: Progress) -> Array:
    """By unit, the measured area of a few, and NaN for the rest."""
    sample = np.full(len(layer), np.nan)
    if layer.has_polygons and layer.table.crs.isValid():
        units = _spread(np.arange(len(layer)), SAMPLE)
        sample[units] = layer.measure(units.tolist(), progress)
    return sample


def _ratios(area: Array, sample: Array) -> Array:
    usable = (sample > 0) & (area > 0)
    return sample[usable] / area[usable]


def _agree(ratios: Array) -> bool:
    return not len(ratios) or bool(np.mean((ratios > 0.67) & (ratios < 1.5)) >= 0.5)


def _likeliest(layer: UnitLayer, fields: list[str], sample: Array) -> str:
    """The first of the fields that are whole and match the polygons best."""
    values = {}
    for field in fields:
        with suppress(InputError):
            values[field] = layer.amounts(field)
    if not values:
        return fields[0]
    best = max(
        values, key=lambda each: np.count_nonzero(np.abs(_ratios(values[each], sample) - 1) < 0.1)
    )
    reason = tr(
        "{field} was taken as the area, and {other} differs; set AREA_FIELD if that was meant"
    )
    for other in values:
        differs = _exceeds(values[best], values[other]) | _exceeds(values[other], values[best])
        layer.note(differs, reason.format(field=best, other=other), serious=True)
    return best


def _own_ratios(area: Array, down: Optional[Indices], sample: Array) -> Array:
    """As `_ratios`, for what is left of each area without those of the units that drain into it."""
    return _ratios(area if down is None else area - _inflow(area, down), sample)


def _inflow(area: Array, down: Indices) -> Array:
    return sum_by(down[down >= 0], area[down >= 0], len(area))


def _is_upstream_area(field: str, area: Array, down: Optional[Indices], sample: Array) -> bool:
    if column_key(field) in UPSTREAM_FIELDS:
        return True
    inflow = np.zeros(len(area)) if down is None else _inflow(area, down)
    fed = inflow > 0
    if not fed.any() or np.mean(area[fed] > inflow[fed]) < 0.95:
        return False
    if not (sample[fed] > 0).any():
        return np.count_nonzero(fed) >= LEAST_FED_UNITS
    # Whichever keeps the steadier ratio to the polygons, whatever its unit, is the own area.
    whole, own = (np.log(_ratios(each, sample)).std() for each in (area, area - inflow))
    return bool(own < whole / 2 and whole > 0.1)


def _unit_size(layer: UnitLayer, field: str, ratios: Array, area_unit: int) -> Optional[float]:
    """In km2, the other unit in which the field matches the geometry, if it is to be detected."""
    for size, name in list(zip(UNIT_SIZES, unit_names()))[1:]:
        if area_unit == 0 and len(ratios) and np.mean(np.abs(ratios / size - 1) < 0.1) >= 0.6:
            reason = tr("{field} matches the geometry as {unit}, converted to km²")
            layer.audit.add_many(
                layer.name, reason.format(field=field, unit=name), len(layer), serious=True
            )
            return size
    return None


def _note_mismatch(layer: UnitLayer, field: str, ratios: Array) -> None:
    reason = tr(
        "{field} is {times} times the area of the geometry but was used as it is; set "
        "AREA_UNIT or AREA_FIELD if that is wrong"
    )
    times = number(1 / float(np.median(ratios)), 2)
    layer.audit.add_many(
        layer.name, reason.format(field=field, times=times), len(layer), serious=True
    )
