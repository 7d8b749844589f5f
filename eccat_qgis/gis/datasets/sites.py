"""Protected areas as they are downloaded, laid over the units."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable, Optional

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ...core.audit import Place
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.tables.cells import is_missing, text_of
from ...core.tables.numbers import to_numbers
from ...core.text import number, tr
from ..compat import LINE, POINT
from ..geometry.cleaning import Projector, cleaned, may_wrap, no_geometry, place_of, union
from ..geometry.coverage import Coverage
from ..geometry.overlay import Footprints, Region
from ..geometry.parallel import in_parallel
from ..geometry.rings import circle, geometry_of
from ..reading.sources import Source
from ..reading.units import UnitLayer

IN_FORCE = ("designated", "inscribed", "established")
BIOSPHERE = "unesco-mab biosphere reserve"
NAME_FIELDS = ("SITE_ID", "WDPAID", "NAME", "SITENAME", "Unit_Nm")
TITLE_FIELDS = (
    "NAME_ENG",
    "NAME",
    "SITENAME",
    "Unit_Nm",
    "UNIT_NAME",
    "AREANAME",
    "PA_NAME",
    "ORIG_NAME",
    "nombre",
    "nome",
    "nom",
)


@dataclass(frozen=True)
class Cleaning:
    """Which of the WDPA's records to leave out."""

    by_status: bool = True
    biosphere: bool = True
    other_measures: bool = False
    marine: bool = False
    buffer_points: bool = True


@dataclass
class Site:
    """A record on its way through the overlay. `name` finds it again; `title` is for readers."""

    name: str
    title: str
    geometry: QgsGeometry
    reported_area: float
    rejected: str
    notes: list[str] = field(default_factory=list)
    place: Place = None
    whole: list[int] = field(default_factory=list)
    partial: dict[int, list[QgsGeometry]] = field(default_factory=dict)


def lay_sites(
    layer: UnitLayer,
    sources: Sequence[Source],
    cleaning: Cleaning,
    keep_outlines: bool,
    progress: Progress,
) -> Coverage:
    units = layer.footprints(progress.part(0, 0.35))
    coverage = Coverage(units, keep_outlines)
    _refuse_unusable(sources)
    for source, part in progress.part(0.35, 1).each(sources):
        projector, seen, used = Projector(source.crs, source.name, layer.context), 0, 0
        # A band of latitude, since a site across the 180th meridian has a misleading box.
        band = QgsRectangle(-540, units.extent.yMinimum() - 0.1, 540, units.extent.yMaximum() + 0.1)
        narrow = projector.transform is None and source.kind != POINT and source.count > 10_000

        def lay(site: Site, projector: Projector = projector) -> Site:
            return _laid(site, projector, units, cleaning, progress)

        for site in in_parallel(lay, _read(source, cleaning, band if narrow else None, part), part):
            seen, used = seen + 1, used + bool(site.whole or site.partial)
            for note in site.notes:
                layer.audit.add(source.name, note, site.name, site.place)
            if site.whole or site.partial:
                coverage.add(site.title, site.geometry, site.whole, site.partial)
        layer.audit.add_many(source.name, _outside(), source.count - seen if narrow else 0)
        message = tr("{source}: sites that overlap the units: {count}")
        progress.info(message.format(source=source.name, count=number(used)))
    return coverage


def _refuse_unusable(sources: Sequence[Source]) -> None:
    for source in sources:
        if (
            not source.spatial
            or source.kind == LINE
            or (source.kind == POINT and not source.find("REP_AREA"))
        ):
            message = tr(
                "{source} can't give protected areas. Pick polygons, or points with their "
                "area in km² in a field named REP_AREA."
            )
            raise InputError(message.format(source=source.name))
    if not any(source.count for source in sources):
        message = tr(
            "{source} has no features. Check its filter and selection, or pick another layer."
        )
        raise InputError(message.format(source=sources[0].name))


def _filters(source: Source, cleaning: Cleaning) -> list[tuple[str, Callable[[str], bool], str]]:
    """For a WDPA layer of either schema: each field, what it rejects, and why."""
    if not (
        source.find("WDPAID", "WDPA_PID", "SITE_PID")
        or (source.find("SITE_ID") and source.find("DESIG_ENG", "REP_AREA"))
    ):
        return []
    other, marine = tr("other conserved area (OECM), dropped"), tr("marine site, dropped")
    rules: list[tuple[bool, str, Callable[[str], bool], str]] = [
        (
            cleaning.by_status,
            "STATUS",
            lambda text: text not in IN_FORCE,
            tr("not designated, inscribed or established, dropped"),
        ),
        (
            cleaning.biosphere,
            "DESIG_ENG",
            BIOSPHERE.__eq__,
            tr("UNESCO-MAB biosphere reserve, dropped"),
        ),
        (cleaning.other_measures, "PA_DEF", "0".__eq__, other),
        (cleaning.other_measures, "SITE_TYPE", "oecm".__eq__, other),
        (cleaning.marine, "MARINE", "2".__eq__, marine),
        (cleaning.marine, "REALM", "marine".__eq__, marine),
    ]
    return [
        (source.require([name]), test, why)
        for on, name, test, why in rules
        if on and source.find(name)
    ]


def _read(
    source: Source, cleaning: Cleaning, within: Optional[QgsRectangle], progress: Progress
) -> Iterator[Site]:
    filters = _filters(source, cleaning)
    name_field = source.find(*NAME_FIELDS)
    area_field = source.find("REP_AREA")
    titles = list(filter(None, map(source.find, TITLE_FIELDS)))
    names = list(
        dict.fromkeys(
            filter(None, [name_field, area_field, *titles, *(name for name, _, _ in filters)])
        )
    )
    done = 0
    for columns, shapes in source.chunks(names, progress, geometry=True, within=within):
        cells: dict[Any, Any] = dict(zip(names, columns))
        areas = np.zeros(len(shapes))
        if area_field and any(shape.type() == POINT for shape in shapes):
            areas = to_numbers(
                cells[area_field], source.decimal_mark, source.where(area_field, done)
            )
        for row, shape in enumerate(shapes):
            why = next(
                (
                    why
                    for name, rejects, why in filters
                    if rejects(text_of(cells[name][row]).casefold())
                ),
                "",
            )
            name = text_of(cells[name_field][row]) if name_field else ""
            stated = (text_of(cells[each][row]) for each in titles)
            title = next((text for text in stated if not is_missing(text)), name)
            name = name or tr("row {row}").format(row=done + row + 1)
            yield Site(name, title, shape, float(areas[row]), why)
        done += len(shapes)


def _laid(
    site: Site, projector: Projector, units: Footprints, cleaning: Cleaning, progress: Progress
) -> Site:
    shape = projector.moved(site.geometry)
    if shape is None or site.rejected:
        site.notes.append(site.rejected or no_geometry())
    else:
        usable = _circles(site, shape, cleaning) if shape.type() == POINT else shape
        if usable is not None:
            _overlay(site, usable, units, progress)
    if site.notes and shape is not None:
        site.place = (
            place_of(shape)
            if site.whole or site.partial
            else (shape.vertexAt(0).x(), shape.vertexAt(0).y())
        )
    return site


def _circles(site: Site, points: QgsGeometry, cleaning: Cleaning) -> Optional[QgsGeometry]:
    """A multipoint shares its reported area among its points."""
    if not cleaning.buffer_points or not site.reported_area > 0:
        site.notes.append(
            tr("point with no reported area, dropped")
            if cleaning.buffer_points
            else tr("point, dropped")
        )
        return None
    site.notes.append(tr("point, given a circle of its reported area"))
    centres = [(point.x(), point.y()) for point in points.vertices()]
    circles = [geometry_of([[circle(x, y, site.reported_area / len(centres))]]) for x, y in centres]
    return union([cleaned(each, geographic=True).geometry or QgsGeometry() for each in circles])


def _overlay(site: Site, shape: QgsGeometry, units: Footprints, progress: Progress) -> None:
    if may_wrap(shape.boundingBox()) or units.index.intersects(shape.boundingBox()):
        clean = cleaned(shape, geographic=True)
        site.notes += clean.notes
        if clean.geometry is None:
            return
        site.geometry, region = clean.geometry, Region(clean.geometry, units)
        site.whole, partial = region.split(progress)
        site.partial = {unit: region.pieces_on(unit) for unit in partial}
    if not site.whole and not site.partial:
        site.notes.append(_outside())


def _outside() -> str:
    return tr("outside all units")
