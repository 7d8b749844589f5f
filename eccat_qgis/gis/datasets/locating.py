"""How a source says where its records are: by geometry, by coordinates or by ids of units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Optional

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.tables.cells import column_key, is_missing
from ...core.tables.flags import answer
from ...core.tables.names import word_set, words_in
from ...core.tables.numbers import to_numbers
from ...core.text import tr
from ..reading.sources import Source
from ..reading.units import UnitLayer
from .basins import ID_FIELDS, NATIVE_IDS, keys_of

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
DEGREE_WORDS = word_set("longitude longitud lon long lng"), word_set("latitude latitud lat")
PROJECTED = word_set("easting northing utm utmx utmy xcoord ycoord coord")
ROW_LABELS = re.compile(r"field1|rowlabels|rownames?|sites?|siteid|basins?|basinid|units?")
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
    own = [name for name in NATIVE_IDS if name not in ID_FIELDS and _holds_ids(layer, name)]
    names = dict.fromkeys([layer.id_field, *ID_FIELDS, *own, *VAGUE_IDS])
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
    coordinates = () if by_id else _coordinates(source, loosely=not telling)
    if coordinates:
        return Location(coordinates=coordinates)
    if not ids:
        return _first_column(source, layer)
    key = _key(source, layer, ids)
    projected = [name for name in source.names if words_in(name) & PROJECTED]
    numbers_rows = source.texts(key) == [str(row + 1) for row in range(len(source.texts(key)))]
    if not telling and len(projected) > 1 and numbers_rows:
        message = tr(
            "{source}: {field} seems to number the rows, and {fields} have no CRS. Load the table "
            "as points with their CRS, or name the field unit_id if it holds the units' ids."
        )
        raise InputError(message.format(source=source.name, field=key, fields=", ".join(projected)))
    return Location(key)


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


def _holds_ids(layer: UnitLayer, name: str) -> bool:
    field = layer.table.find(name)
    return bool(field) and keys_of(layer.table, field or name) == layer.ids.keys


def _first_column(source: Source, layer: UnitLayer) -> Optional[Location]:
    """R's row names and a pivot table's labels, where they name units."""
    first = source.names[0] if source.names else ""
    if not ROW_LABELS.fullmatch(column_key(first)) or not source.texts(first):
        return None
    # R numbers the rows of any table, so only a matrix's are taken for ids.
    numbers = all(
        text[:1].isdigit() or answer(text) is not None or is_missing(text)
        for name in source.names[1:]
        for text in set(source.texts(name))
    )
    named = np.mean(_units_named(source, layer, first) >= 0) > 0.5
    return Location(first) if first and numbers and named else None


def _coordinates(source: Source, loosely: bool) -> tuple[str, ...]:
    """`loosely` takes names such as Longitude_WGS84 too, if they hold degrees."""
    found = [source.find_all(*LONGITUDES), source.find_all(*LATITUDES)]
    if loosely and not all(found):
        found = [
            [
                name
                for name in source.names
                if words_in(name) & words and _holds_degrees(source, name, most)
            ]
            for words, most in zip(DEGREE_WORDS, MOST_DEGREES)
        ]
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
