"""A study in one GeoPackage, with its scenarios. docs/panel.md describes the format."""

from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Optional

from qgis.core import QgsCoordinateTransformContext

from ..core.errors import InputError
from ..core.packing import Damaged, made_of, pack, unpack, values_of
from ..core.progress import Progress
from ..core.scenario import Scenario, goal_with
from ..core.scores import Shares
from ..core.text import number, tr, unused_name
from ..core.upstream import RiverLengths
from ..gis.cartography.styles import protection_scale
from ..gis.datasets.countries import Countries
from ..gis.datasets.prepared import read_units
from ..gis.datasets.rivers import Line, Rivers
from ..gis.geometry.coverage import Outlines
from ..gis.reading.opening import Opener
from ..gis.reading.units import UnitLayer
from ..gis.record import Record
from ..gis.table import Table
from ..gis.writing.files import write_file
from ..gis.writing.fitting import format_of
from ..gis.writing.study_tables import (
    Contents,
    Stored,
    create_tables,
    damaged,
    is_study_file,
    read_tables,
)
from ..gis.writing.styled_table import StyledTable
from .backdrop_layers import backdrop_layers
from .kits import kit_of, put_kit
from .saved_plan import alternatives_columns, own_role_column
from .study import Study, StudyTables, load_study

UNITS, COUNTRY_COLUMN = "units", "ec_country"
PREPARED_RULES = ("barriers", "zone_field", "zone_rules", "value_field")
PLAN_COLUMNS = ("plan_km2", "patch_id", "up_now", "up_plan", "ec_lock", "ec_barrier", "ec_record")


@dataclass(frozen=True)
class StudyFile:
    """A unit's fid is its row plus one. `backdrop` gives the other layers' titles, by name."""

    path: Path
    study: Study
    contents: Contents
    backdrop: Mapping[str, str]

    def source(self, layer: str = UNITS) -> str:
        return f"{self.path}|layername={layer}"


def scenarios_for(path: Path, first: Scenario, for_all: bool, progress: Progress) -> list[Stored]:
    """Preparing a study again keeps the rules of its scenarios, but none of their plans.

    With `for_all`, they take those rules of the `first` that are set and that no control shows.
    """
    earlier = read_tables(path).scenarios if is_study_file(path) else []
    if earlier:
        message = tr("Scenarios kept from the earlier study, to be solved again: {count}")
        progress.warn(message.format(count=number(len(earlier))))
    given = {
        name: getattr(first, name) for name in PREPARED_RULES if for_all and getattr(first, name)
    }
    cap = {"zone_cap": first.goal.zone_cap} if for_all and first.goal.zone_cap is not None else {}

    def updated(old: Scenario) -> Scenario:
        return replace(old, goal=goal_with(old.goal, cap), amounts=first.amounts, **given)

    kept = [replace(each, scenario=updated(each.scenario), plan=None) for each in earlier]
    if any(each.scenario == first for each in kept):
        return kept
    name = unused_name(first.name or tr("First plan"), [each.scenario.name for each in kept])
    return [*kept, Stored(replace(first, name=name))]


def write_study(
    study: Study, scenarios: list[Stored], record: Record, path: Path, progress: Progress
) -> None:
    """Raises OSError."""
    backdrop = backdrop_layers(study, progress.part(0, 0.3))
    record = replace(record, goal={}, solution={})
    layers = {UNITS: StyledTable(_units_table(study), protection_scale()), **backdrop}
    for (name, layer), part in progress.part(0.3, 1).each(list(layers.items())):
        layer = replace(layer, record=record).fitted(format_of(".gpkg"), progress)
        write_file(layer.table, path, name, part, append=name != UNITS)
        layer.store_style(path, name)
    extras = {
        "ids": study.layer.ids.labels,
        "backdrop": {name: each.table.name for name, each in backdrop.items()},
        "reserves": study.reserves.total,
        **values_of(Shares, study.countries),
        **values_of(RiverLengths, study.rivers and study.rivers.lengths),
    }
    create_tables(path, pack(extras), scenarios)


def read_study(path: Path, context: QgsCoordinateTransformContext, progress: Progress) -> StudyFile:
    contents = read_tables(path)
    try:
        extras = unpack(contents.extras)
    except Damaged as error:
        raise damaged(path) from error
    with closing(Opener(progress)) as opener:
        layer = read_units(opener.one(f"{path}|layername={UNITS}"), context, progress.part(0, 0.8))
        around = {
            name: opener.one(f"{path}|layername={name}").load(progress.part(0.8, 0.9))
            for name in extras["backdrop"]
            if name != "links"
        }
    in_place = list(layer.table.cells("fid")) == list(range(1, len(layer) + 1))
    if layer.ids.labels != extras["ids"] or not in_place:
        message = tr("Units of {file} have been added, removed or renamed. Prepare it again.")
        raise InputError(message.format(file=path.name))
    study = load_study(layer, StudyTables(kit=kit_of(layer, progress)), progress.part(0.9, 1))
    if study.ranges is None and "ec_species" in layer.table.names:
        raise damaged(path)
    return StudyFile(path, _with_backdrop(study, extras, around), contents, extras["backdrop"])


def _units_table(study: Study) -> Table:
    layer = study.layer.fork()
    for stale in ("fid", *PLAN_COLUMNS, *_columns_of_a_plan(layer)):
        layer.table.drop(stale)
    put_kit(layer, replace(study, whole_kit=None))
    if study.countries:
        names = study.countries.main_country(len(layer))
        layer.table.put(ec_country=[name or None for name in names])
    return layer.table.copy(tr("Units"))


def _columns_of_a_plan(layer: UnitLayer) -> list[str]:
    """Those that a user's own could be called too, and so go only with a plan."""
    solved = ["status", *own_role_column(layer.table)] if "plan_km2" in layer.table.names else []
    return [*solved, *alternatives_columns(layer)]


def _with_backdrop(study: Study, extras: dict[str, Any], around: dict[str, Table]) -> Study:
    def shapes(name: str) -> list[Any]:
        return around[name].geometries or [] if name in around else []

    countries, rivers = None, None
    if "borders" in around:
        by_name = dict(zip(around["borders"].texts("country"), shapes("borders")))
        borders = [by_name[name] for name in extras["names"] if name in by_name]
        countries = Countries(**values_of(Shares, made_of(Shares, extras)), shapes=borders)
    lengths = made_of(RiverLengths, extras)
    if lengths:
        rivers = Rivers(lengths, _lines(around.get("rivers")))
    reserves = Outlines(shapes("reserves"), extras["reserves"])
    return replace(study, countries=countries, reserves=reserves, rivers=rivers)


def _lines(table: Optional[Table]) -> list[Line]:
    if table is None:
        return []
    columns = table.texts("name"), table.cells("size"), table.cells("length_km")
    return [Line(*row) for row in zip(table.geometries or [], *columns)]
