"""How a source says where its records are: by geometry, by coordinates or by ids of units."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Optional

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.tables.cells import column_key, is_missing
from ...core.tables.numbers import to_numbers
from ...core.text import tr
from ..reading.sources import Source
from ..reading.units import UnitLayer
from .basins import ID_FIELDS

LONGITUDES = (
    "decimalLongitude",
    "longitude",
    "dec_long",
    "lon",
    "long",
    "lng",
    "long_dd",
    "lon_dd",
    "longitud",
    "point_x",
    "x",
)
LATITUDES = ("decimalLatitude", "latitude", "dec_lat", "lat", "lat_dd", "latitud", "point_y", "y")
# These may as well number the rows, so they are the last resort.
VAGUE_IDS = ("id", "pu", "puid")
MOST_DEGREES = (360, 90)


@dataclass(frozen=True)
class Location:
    """The field of ids, or those of longitude and latitude. With neither, it is the geometry."""

    key: str = ""
    coordinates: tuple[str, ...] = ()

    @property
    def fields(self) -> list[str]:
        return [self.key] if self.key else list(self.coordinates)

    def log(self, source: str, progress: Progress) -> None:
        if self.key:
            progress.info(tr("{source}: id field: {field}").format(source=source, field=self.key))
        elif self.coordinates:
            message = tr("{source}: longitude field: {x}, latitude field: {y}")
            progress.info(message.format(source=source, x=self.fields[0], y=self.fields[1]))


def id_names(layer: UnitLayer) -> list[str]:
    """The names under which a table may hold the units' ids."""
    names = dict.fromkeys([layer.id_field, *ID_FIELDS, *VAGUE_IDS])
    return sorted(names, key=lambda name: column_key(name) in VAGUE_IDS)


def location_in(source: Source, layer: UnitLayer, given: str = "") -> Optional[Location]:
    """`given` is an id field that wins if the source has it."""
    if given and source.find(given):
        return Location(source.require([given]))
    ids = source.find_all(*id_names(layer))
    telling = [name for name in ids if column_key(name) not in VAGUE_IDS]
    if source.spatial and (layer.has_polygons or not (telling or source.find(layer.id_field))):
        return Location()
    # Coordinates beat an id, which may be of another level; the units' own ids beat both.
    by_id = source.find("unit_id") or (
        not layer.has_polygons and (telling or source.find(layer.id_field))
    )
    coordinates = () if by_id else _coordinates(source)
    if coordinates:
        return Location(coordinates=coordinates)
    return Location(_key(source, layer, ids)) if ids else None


def points_in(
    source: Source, fields: Sequence[str], columns: Sequence[Sequence[Any]], before: int
) -> Array:
    """Rows of longitude and latitude, from a chunk that follows `before` rows."""
    return np.column_stack(
        [
            to_numbers(cells, source.decimal_mark, source.where(field, before))
            for field, cells in zip(fields, columns)
        ]
    )


def off_the_globe(points: Array) -> Array:
    return (np.abs(np.nan_to_num(points)) > MOST_DEGREES).any(axis=1)


def _coordinates(source: Source) -> tuple[str, ...]:
    found = [source.find_all(*LONGITUDES), source.find_all(*LATITUDES)]
    if not all(found):
        return ()
    best = (
        next((field for field in fields if _holds_degrees(source, field, most)), fields[0])
        for fields, most in zip(found, MOST_DEGREES)
    )
    return tuple(source.one_of([field]) or field for field in best)


def _holds_degrees(source: Source, field: str, most: float) -> bool:
    try:
        values = to_numbers(source.texts(field), source.decimal_mark, source.where(field))
    except InputError:
        return False
    known = np.abs(values[~np.isnan(values)])
    return bool(known.any() and np.median(known) <= most)


def _key(source: Source, layer: UnitLayer, fields: list[str]) -> str:
    """Of several fields of ids, the one that names the units."""
    if len(fields) > 1:
        rows = {field: _units_named(source, layer, field) for field in fields}
        telling = [field for field in fields if column_key(field) not in VAGUE_IDS]
        own = [field for field in fields if column_key(field) == column_key(layer.id_field)]
        # The plugin's own tables have unit_id, and a dataset's own id comes next.
        for group in (source.find_all("unit_id"), [*{*own} & {*telling}], telling, own):
            matching = [field for field in group if (rows[field] >= 0).any()]
            if matching:
                most = max((rows[field] >= 0).sum() for field in matching)
                best = [field for field in matching if (rows[field] >= 0).sum() == most]
                agree = all(np.array_equal(rows[field], rows[best[0]]) for field in best)
                return source.one_of(best[:1] if agree else best) or best[0]
        filled = [field for field in fields if not all(map(is_missing, source.texts(field)))]
        fields = filled or fields
    return source.one_of(fields[:1]) or fields[0]


def _units_named(source: Source, layer: UnitLayer, field: str) -> Array:
    try:
        return layer.ids.find(source.texts(field), source.where(field))
    except InputError:
        return np.full(len(source.texts(field)), -1)
