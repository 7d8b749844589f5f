"""Gather all that a planning problem needs from a layer and the parameters."""

from dataclasses import asdict, dataclass, replace
from typing import Any, Optional

import numpy as np

from ..core.arrays import Array
from ..core.errors import InputError
from ..core.problem import Problem
from ..core.progress import Progress
from ..core.rarity import RED_LIST_WEIGHTS, Ranges, Traits, rarity_weighted_richness
from ..core.rules import Goal, Scope, Units, Zones, build_problem, needs_zones
from ..core.tables.cells import text_of
from ..core.text import number, tr
from ..gis.regions import Countries, marked_units
from ..gis.units import UnitLayer
from ..gis.zones import read_zone_settings, zones_of
from . import declare, inputs, rules
from .declare import Parameter
from .job import Job


@dataclass(frozen=True)
class Brief:
    layer: UnitLayer
    units: Units
    goal: Goal
    ranges: Optional[Ranges]
    traits: Optional[Traits]
    countries: Optional[Countries]

    def problem(self, goal: Optional[Goal] = None) -> Problem:
        return build_problem(self.units, goal or self.goal, self.ranges, self.traits)


def solving_parameters() -> list[Parameter]:
    """Those of an algorithm that solves from a prepared layer."""
    return [
        declare.source(
            "INPUT",
            tr("Units"),
            tr(
                "A layer or table with unit_id, down_id, area_km2, prot_km2 and rwr, as the first "
                "three steps leave it."
            ),
            optional=False,
        ),
        *rules.goal_parameters(Goal()),
        *declare.advanced(
            inputs.links_parameter(),
            inputs.ranges_parameter(optional=True),
            inputs.traits_parameter(),
        ),
        *rules.unit_parameters(),
        *declare.advanced(*inputs.countries_parameters()),
        *rules.zone_parameters(),
        *rules.solver_parameters(),
    ]


def read_brief(job: Job, progress: Progress) -> Brief:
    """From a prepared layer and its tables."""
    layer = inputs.units_with_area(job, progress.part(0, 0.4))
    links = inputs.links(job, layer, progress.part(0.4, 0.5))
    ranges = inputs.ranges(job, layer, progress.part(0.5, 0.7)) if job.given("RANGES") else None
    if ranges is None and job.given("TRAITS"):
        raise InputError(_needs_ranges())
    traits = (
        inputs.traits(job, ranges, layer.numbers("area_km2"), progress.part(0.7, 0.7))
        if ranges
        else None
    )
    return brief_of(job, layer, links, ranges, traits, progress.part(0.7, 1))


def brief_of(
    job: Job,
    layer: UnitLayer,
    links: Array,
    ranges: Optional[Ranges],
    traits: Optional[Traits],
    progress: Progress,
) -> Brief:
    """Also marks locks, barriers and zones on the layer, for whoever evaluates the plan."""
    goal, area = rules.read_goal(job, Goal()), layer.numbers("area_km2")
    if goal.species_target and ranges is None:
        raise InputError(_needs_ranges())
    protected = inputs.protected_area(layer, area)
    layer.put_as("prot_km2", protected)
    for stale in ("ec_lock", "ec_barrier", "ec_zone"):
        layer.table.drop(stale)
    job.record.goal = {
        **asdict(goal),
        "cost_field": job.text("COST_FIELD"),
        "value_field": job.text("VALUE_FIELD"),
    }
    job.record.solution = {}
    traits = _weighted(job, ranges, traits)
    countries = inputs.countries(job, layer, progress.part(0, 0.6))
    units = Units(
        area=area,
        protected=protected,
        value=_value(job, layer, ranges, traits),
        links=links,
        cost=layer.amounts(layer.table.require([job.text("COST_FIELD")]))
        if job.given("COST_FIELD")
        else None,
        barrier=read_barriers(job, layer, progress.part(0.6, 0.8)),
        zones=_zones(job, layer, goal, countries, progress.part(0.8, 0.8)),
    )
    units = _locked(job, layer, units, goal, progress.part(0.8, 1))
    job.audit.log(progress)
    return Brief(layer, units, goal, ranges, traits, countries)


def read_barriers(job: Job, layer: UnitLayer, progress: Progress) -> Optional[Array]:
    if not job.given("BARRIERS"):
        return None
    earlier = [
        step["parameters"]["ADJACENCY"]
        for step in job.full_record().steps
        if "ADJACENCY" in step["parameters"]
    ]
    if earlier and earlier[-1].startswith("1"):
        raise InputError(
            tr(
                "Barriers cut the link below a unit, and shared borders have no below. Clear "
                "BARRIERS, or link the units by river."
            )
        )
    barrier = marked_units(layer, job.source("BARRIERS"), progress)
    layer.table.put(ec_barrier=barrier.astype(int))
    progress.info(tr("Units with a barrier: {count}").format(count=number(barrier.sum())))
    return barrier


def _needs_ranges() -> str:
    return tr(
        "Species targets, weights and traits need the species' ranges. Give the table that the "
        "richness step wrote (RANGES)."
    )


def _weighted(job: Job, ranges: Optional[Ranges], traits: Optional[Traits]) -> Optional[Traits]:
    """The traits with the weights that were asked for, and no others."""
    method = job.choice("WEIGHTS") or rules.BY_COLUMN * job.given("WEIGHT_FIELD")
    if method == rules.EQUAL_WEIGHTS:
        return traits and replace(traits, weight=traits.weight * np.nan)
    if ranges is None:
        raise InputError(_needs_ranges())
    traits = traits or Traits.unknown(ranges.count)
    if method == rules.BY_CATEGORY:
        traits = replace(
            traits,
            weight=np.array([RED_LIST_WEIGHTS.get(code, np.nan) for code in traits.category]),
        )
    unknown = np.flatnonzero(np.isnan(traits.weight)).tolist()
    if len(unknown) == ranges.count:
        column = "category" if method == rules.BY_CATEGORY else "weight"
        raise InputError(
            tr(
                "No species has a weight. Give a table of traits (TRAITS) with a column named "
                "{field}."
            ).format(field=column)
        )
    job.audit.add_named(
        tr("Species weights"),
        tr("species with no weight or category, given 1"),
        [ranges.names[each] for each in unknown],
    )
    return replace(traits, weight=np.nan_to_num(traits.weight, nan=1.0))


def _value(job: Job, layer: UnitLayer, ranges: Optional[Ranges], traits: Optional[Traits]) -> Array:
    weighted = traits is not None and not np.isnan(traits.weight).all()
    if job.given("VALUE_FIELD"):
        if weighted:
            raise InputError(
                tr(
                    "Species weights change RWR, which a value field replaces. Clear WEIGHTS or "
                    "VALUE_FIELD."
                )
            )
        return layer.amounts(layer.table.require([job.text("VALUE_FIELD")]))
    has_global_ranges = traits is not None and not np.isnan(traits.global_range).all()
    if ranges is not None and (weighted or has_global_ranges or not layer.table.find("rwr")):
        return rarity_weighted_richness(
            ranges,
            layer.numbers("area_km2"),
            traits,
            traits.weight if traits and weighted else None,
        )
    rwr = layer.amounts(
        layer.table.require(
            ["rwr"],
            tr(
                "Run Compute rarity-weighted richness on it first, or set a value field "
                "(VALUE_FIELD)."
            ),
        )
    )
    layer.put_as("rwr", rwr)
    return rwr


def _zones(
    job: Job, layer: UnitLayer, goal: Goal, countries: Optional[Countries], progress: Progress
) -> Optional[Zones]:
    field, has_table = job.text("ZONE_FIELD"), job.given("ZONE_TARGETS")
    if not (goal.scope == Scope.PER_ZONE or goal.zone_cap is not None or has_table):
        if field:
            progress.warn(
                tr("The zone field has no effect unless the scope is per zone or there is a cap.")
            )
        return None
    if not field and countries is None:
        raise InputError(needs_zones())
    cells: Any = (
        countries.main_country(len(layer))
        if countries and not field
        else layer.table.cells(layer.table.require([field]))
    )
    settings = (
        read_zone_settings(job.source("ZONE_TARGETS"), field, cells, job.audit, progress)
        if has_table
        else {}
    )
    zones = zones_of(cells, settings)
    if not np.isnan(zones.target).all() and (
        goal.scope != Scope.PER_ZONE or goal.budget is not None
    ):
        progress.warn(
            tr(
                "The zones' own targets have no effect unless the scope is per zone and no budget "
                "is set."
            )
        )
    names = [text_of(cell) or None for cell in cells]
    layer.note(
        np.array([name is None for name in names]),
        tr("in no zone, planned together as one"),
        serious=True,
    )
    layer.table.put(ec_zone=names)
    job.record.goal["zones"] = settings
    progress.info(tr("Zones: {count}").format(count=number(len(zones.names))))
    return zones


def _locked(job: Job, layer: UnitLayer, units: Units, goal: Goal, progress: Progress) -> Units:
    if not any(
        job.given(name + kind) for name in ("LOCKED_IN", "LOCKED_OUT") for kind in ("", "_FIELD")
    ):
        return units

    def marked(name: str) -> Array:
        flags = (
            layer.flags(layer.table.require([job.text(f"{name}_FIELD")]))
            if job.given(f"{name}_FIELD")
            else np.zeros(len(layer), bool)
        )
        return flags | marked_units(layer, job.source(name), progress) if job.given(name) else flags

    inside, outside = marked("LOCKED_IN"), marked("LOCKED_OUT")
    layer.refuse(
        layer.id_field,
        inside & outside,
        tr("it is locked both in and out. Remove one of the locks."),
    )
    existing = units.existing(goal.full)
    layer.note(
        outside & existing, tr("locked out but protected already, so kept as anchors"), serious=True
    )
    layer.table.put(ec_lock=np.where(inside, "in", np.where(outside, "out", None)).tolist())  # type: ignore[call-overload]
    progress.info(
        tr("Locked in: {inside}. Locked out: {outside}").format(
            inside=number(inside.sum()), outside=number(outside.sum())
        )
    )
    return replace(units, locked_in=inside, locked_out=outside)
