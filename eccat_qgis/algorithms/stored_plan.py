"""Read a plan back from a layer, with the rules that it was solved under."""

from dataclasses import fields
from typing import Any, Optional

import numpy as np

from ..core.arrays import Array
from ..core.rarity import Ranges, Traits, rarity_weighted_richness
from ..core.rules import Goal, Objective, Scope, Seeds, Units
from ..core.tables.cells import text_of
from ..core.text import tr
from ..gis.record import Record, fingerprint
from ..gis.units import UnitLayer
from ..gis.zones import zones_of
from . import inputs

CHOSEN, LEFT = ("existing", "new"), ("none", "")


def stored_goal(record: Record) -> Goal:
    stored = {
        each.name: record.goal[each.name] for each in fields(Goal) if each.name in record.goal
    }
    for name, kind in (("scope", Scope), ("objective", Objective), ("seeds", Seeds)):
        stored[name] = kind(stored.get(name, 0))
    return Goal(**stored)


def stored_units(
    layer: UnitLayer,
    record: Record,
    goal: Goal,
    links: Array,
    ranges: Ranges,
    traits: Optional[Traits],
) -> Units:
    table, area = layer.table, layer.numbers("area_km2")
    cost, value = (
        record.goal.get(name) and table.find(record.goal[name])
        for name in ("cost_field", "value_field")
    )
    lock = (
        np.array([text_of(cell) for cell in table.cells("ec_lock")])
        if "ec_lock" in table.names
        else None
    )
    has_zones = "ec_zone" in table.names
    return Units(
        area=area,
        protected=inputs.protected_area(layer, area),
        value=layer.amounts(value) if value else rarity_weighted_richness(ranges, area, traits),
        links=links,
        cost=layer.amounts(cost) if cost and goal.budget is not None else None,
        locked_in=None if lock is None else lock == "in",
        locked_out=None if lock is None else lock == "out",
        barrier=layer.flags("ec_barrier") if "ec_barrier" in table.names else None,
        zones=zones_of(table.cells("ec_zone"), record.goal.get("zones", {})) if has_zones else None,
    )


def marked_in(layer: UnitLayer, given: str, existing: Array) -> Array:
    """The units of the plan, from its status field or from any yes/no field."""
    field = layer.table.pick(
        given,
        ["status", "solution", "solution_1"],
        tr("Set the plan field (PLAN_FIELD), or solve first."),
    )
    words = np.array([text_of(cell).casefold() for cell in layer.table.cells(field)])
    if not np.isin(words, [*CHOSEN, "none"]).any():
        # Another tool's plan need not list what is protected already.
        return layer.flags(field) | existing
    layer.refuse(
        field,
        ~np.isin(words, CHOSEN + LEFT),
        tr("the status must be existing, new or none. Correct it."),
    )
    return np.isin(words, CHOSEN)


def proven_solution(
    layer: UnitLayer, record: Record, marked: Array, goal: Goal
) -> Optional[dict[str, Any]]:
    """The solver's claim, unless the plan or its rules have changed since."""
    unchanged = record.solution.get("fingerprint") == fingerprint(
        layer.ids.labels, marked
    ) and goal == stored_goal(record)
    return record.solution if unchanged else None
