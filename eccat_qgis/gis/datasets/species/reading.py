"""Read range polygons, points, tables of ids and 0/1 columns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Optional

import numpy as np
from qgis.core import QgsGeometry

from ....core.arrays import Array
from ....core.errors import InputError
from ....core.limits import refuse_too_many_ranges
from ....core.progress import Progress
from ....core.rarity import Ranges
from ....core.tables.cells import text_of
from ....core.tables.coding import Coder
from ....core.tables.numbers import to_numbers
from ....core.text import examples, tr
from ...compat import LINE, POINT
from ...geometry.cleaning import Cleaned, Projector, cleaned, may_wrap, no_geometry, place_of
from ...geometry.parallel import in_parallel
from ...reading.sources import Source
from ...reading.units import UnitLayer
from ..basins import ID_FIELDS
from ..links import first_row
from .filters import Filter, Kept, filters_for
from .matching import Matcher
from .occupancy import Occupancy
from .records import CATEGORY_FIELDS, SPECIES_FIELDS, Presences, Rows

LONGITUDES = ("decimalLongitude", "longitude", "dec_long", "lon", "long", "lng", "x")
LATITUDES = ("decimalLatitude", "latitude", "dec_lat", "lat", "y")


@dataclass(frozen=True)
class Reading:
    """How to read. `least_overlap` is the fraction of a unit that a range must cover."""

    kept: Kept = Kept({}, clean_gbif=False)
    species_field: str = ""
    id_field: str = ""
    least_overlap: float = 0.01
    basins: list[Source] = field(default_factory=list)


class SpeciesReader:
    def __init__(self, layer: UnitLayer, reading: Reading) -> None:
        self.layer, self.reading, self.audit = layer, reading, layer.audit
        self.presences = Presences(layer.audit)
        self.matcher = Matcher(layer, reading.basins, reading.least_overlap)
        self._names: list[str] = []
        self._strays: list[str] = []

    def read(self, sources: Sequence[Source], progress: Progress) -> None:
        for source, part in progress.each(sources):
            self._read(source, part)

    def read_columns(self, fields: Sequence[str], progress: Progress) -> None:
        self._names += [self.layer.name] if fields else []
        for name in progress.over(fields, len(fields)):
            found = self.layer.table.require([name])
            units, species = np.flatnonzero(self.layer.flags(found)), self.presences.species(found)
            self.presences.recorded([species])
            self.presences.add(units, np.full(len(units), species), self.layer.name)

    def ranges(self) -> Ranges:
        source = examples(self._names, 3)
        if self.presences.pairs:
            return self.presences.ranges(source)
        if self._strays:
            message = tr(
                "No id in {source} matches a unit: it has ids such as {ids}, and the units "
                "have ids such as {unit}. If they are basins of another level, give their "
                "layer as well (SPECIES_BASINS)."
            )
            raise InputError(
                message.format(
                    source=source, ids=examples(self._strays, 3), unit=self.layer.ids.labels[0]
                )
            )
        message = tr(
            "{source} puts no species in any unit. Check that it has records, that they "
            "cover the same region, and that the filters keep them."
        )
        raise InputError(
            " ".join(
                [message.format(source=source), *(f"{each}." for each in self.audit.findings[-3:])]
            )
        )

    def _read(self, source: Source, progress: Progress) -> None:
        self._names.append(source.name)
        name = source.pick(
            self.reading.species_field, SPECIES_FIELDS, tr("Set the species field (SPECIES_FIELD).")
        )
        progress.info(tr("{source}: species field: {field}").format(source=source.name, field=name))
        filters = filters_for(source, self.reading.kept)
        ids = (self.layer.id_field, *(each for each in ID_FIELDS if each != "id"))
        longitude, latitude = source.find(*LONGITUDES), source.find(*LATITUDES)
        # Coordinates beat an id, which may be of another level; the units' own ids beat both.
        located = longitude and latitude and self.layer.has_polygons and not source.find("unit_id")
        if self.reading.id_field and source.find(self.reading.id_field):
            self._read_table(
                source, name, filters, source.require([self.reading.id_field]), progress
            )
        elif source.spatial and (self.layer.has_polygons or not source.find(*ids)):
            if source.kind == LINE:
                message = tr(
                    "{source} holds lines. Buffer them, or give ranges as polygons, points or "
                    "tables."
                )
                raise InputError(message.format(source=source.name))
            (self._read_points if source.kind == POINT else self._read_polygons)(
                source, name, filters, progress
            )
        elif (
            longitude
            and latitude
            and (located or not source.find(*ids))
            and not self.reading.id_field
        ):
            self._read_points(source, name, filters, progress, [longitude, latitude])
        else:
            remedy = tr(
                "A species table needs unit ids or coordinates. Set its id field "
                "(SPECIES_ID_FIELD)."
            )
            self._read_table(
                source,
                name,
                filters,
                source.pick(self.reading.id_field, [*dict.fromkeys([*ids, "id"])], remedy),
                progress,
            )

    def _read_table(
        self, source: Source, name: str, filters: list[Filter], key: str, progress: Progress
    ) -> None:
        progress.info(tr("{source}: id field: {field}").format(source=source.name, field=key))
        refuse_too_many_ranges(source.count, source.name)
        fields = [key, *_described(source, name, filters)]
        ids, *coders = source.coded(fields, progress.part(0, 0.8))
        rows = self._rows(source, filters, coders, None)
        matches, ways = self.matcher.match(
            ids.values, first_row(source, key, ids), progress.part(0.8, 1)
        )
        count = np.array([len(units) for units in matches], np.int64)
        self._strays += [text_of(cell) for cell, found in zip(ids.values[:3], matches) if not found]
        rows.drop((count == 0)[ids.codes], tr("ids that match no unit, dropped"), True, ids)
        codes, species = ids.codes[rows.kept], rows.species[rows.kept]
        uses = np.bincount(codes, minlength=len(count))
        for way in sorted(set(ways) - {""}):
            self.audit.add_many(source.name, way, int(uses[np.array(ways) == way].sum()))
        refuse_too_many_ranges(int(uses @ count), source.name)
        flat = np.array([unit for units in matches for unit in units], np.int32)
        start = np.cumsum(count) - count
        for turn in range(int(count.max(initial=0))):
            codes, species = (
                (codes, species)
                if not turn
                else (codes[count[codes] > turn], species[count[codes] > turn])
            )
            self.presences.add(flat[start[codes] + turn], species, source.name)

    def _read_points(
        self,
        source: Source,
        name: str,
        filters: list[Filter],
        progress: Progress,
        coordinates: Sequence[str] = (),
    ) -> None:
        units = self.layer.footprints(progress.part(0, 0.2))
        projector = None if coordinates else Projector(source.crs, source.name, self.layer.context)
        fields = _described(source, name, filters)
        coders, parts, done = [Coder() for _ in fields], [np.zeros((0, 2))], 0
        for columns, shapes in source.chunks(
            [*fields, *coordinates], progress.part(0.2, 0.6), not coordinates
        ):
            if projector:
                spots = [_spots(projector.moved(shape)) for shape in shapes]
                columns = [
                    [cell for cell, own in zip(column, spots) for _ in own] for column in columns
                ]
                parts.append(np.array([spot for own in spots for spot in own]))
            else:
                pairs = zip(coordinates, columns[len(fields) :])
                parts.append(
                    np.column_stack(
                        [
                            to_numbers(cells, source.decimal_mark, source.where(each, done))
                            for each, cells in pairs
                        ]
                    )
                )
            for coder, column in zip(coders, columns):
                coder.add(column)
            done += len(columns[0])
        points = np.concatenate(parts)
        rows = self._rows(source, filters, coders, points)
        rows.drop(np.isnan(points).any(axis=1), tr("no coordinates, dropped"))
        rows.drop(
            (np.abs(np.nan_to_num(points)) > (360, 90)).any(axis=1),
            tr("coordinates that are no longitude and latitude, dropped"),
            True,
        )
        unit = np.full(len(points), -1)
        unit[rows.kept] = units.locate(points[rows.kept], progress.part(0.6, 1))
        rows.drop(unit < 0, tr("outside all units"))
        self.presences.add(unit[rows.kept], rows.species[rows.kept], source.name)

    def _rows(
        self, source: Source, filters: list[Filter], coders: list[Coder], points: Optional[Array]
    ) -> Rows:
        names, *others = coders
        rows = Rows(source, self.presences, names, points)
        rows.apply(filters, others, others[-1] if len(others) > len(filters) else None)
        return rows

    def _read_polygons(
        self, source: Source, name: str, filters: list[Filter], progress: Progress
    ) -> None:
        units = self.layer.footprints(progress.part(0, 0.1))
        projector = Projector(source.crs, source.name, self.layer.context)
        part = progress.part(0.1, 1)

        def clean(record: tuple[int, QgsGeometry]) -> tuple[int, Cleaned]:
            shape = projector.moved(record[1])
            if shape is None:
                return record[0], Cleaned(None, (no_geometry(),))
            near = may_wrap(shape.boundingBox()) or units.extent.intersects(shape.boundingBox())
            return record[0], cleaned(shape, geographic=True) if near else Cleaned(shape)

        def sorted_out() -> Iterator[tuple[int, Occupancy]]:
            records = self._kept_ranges(source, name, filters, projector, part)
            for species, shape in in_parallel(clean, records, part, 4):
                shape.report(self.audit, source.name, self.presences.names[species])
                if shape.geometry is not None:
                    yield species, Occupancy(shape.geometry, units, self.reading.least_overlap)

        def settle(record: tuple[int, Occupancy]) -> tuple[int, Occupancy, list[int]]:
            return *record, record[1].units(part)

        for species, occupancy, found in in_parallel(settle, sorted_out(), part, 4):
            self.presences.add(np.array(found), np.full(len(found), species), source.name)
            if not found:
                reason = tr("outside all units, or only touching them")
                corner = occupancy.region.geometry.vertexAt(0)
                self.audit.add(
                    source.name, reason, self.presences.names[species], (corner.x(), corner.y())
                )

    def _kept_ranges(
        self,
        source: Source,
        name: str,
        filters: list[Filter],
        projector: Projector,
        progress: Progress,
    ) -> Iterator[tuple[int, QgsGeometry]]:
        for columns, shapes in source.chunks(
            _described(source, name, filters), progress, geometry=True
        ):
            for shape, cell, *others in zip(shapes, *columns):
                species = self.presences.species(cell)
                reasons = [each.reason(value) for each, value in zip(filters, others)]
                reason = (
                    tr("no species name, dropped")
                    if species < 0
                    else next(filter(None, reasons), "")
                )
                if reason:
                    self.audit.add(
                        source.name, reason, text_of(cell), place_of(projector.moved(shape))
                    )
                    continue
                self.presences.recorded([species])
                for category in others[len(filters) :]:
                    self.presences.categorise(species, category)
                yield species, shape


def _described(source: Source, name: str, filters: list[Filter]) -> list[str]:
    """The fields that describe a record: its species, those filtered on, and any category."""
    category = source.find(*CATEGORY_FIELDS)
    return [name, *(each.field for each in filters), *([category] if category else [])]


def _spots(points: Optional[QgsGeometry]) -> list[tuple[Any, Any]]:
    return (
        [(np.nan, np.nan)]
        if points is None
        else [(point.x(), point.y()) for point in points.vertices()]
    )
