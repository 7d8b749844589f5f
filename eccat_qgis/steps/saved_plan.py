"""A scenario and its plan on a layer: rules by unit in columns, the rest in the record."""

from dataclasses import asdict, replace
from typing import Any, Optional

import numpy as np

from ..core.arrays import Mask
from ..core.rules import Goal
from ..core.scenario import Scenario, Weights, ZoneRule, goal_with
from ..core.tables.cells import text_of
from ..core.text import tr
from ..gis.reading.units import UnitLayer
from ..gis.record import fingerprint
from ..gis.table import Lookup
from .posing import Posed, zone_cells

RULE_COLUMNS = ("ec_lock", "ec_barrier", "ec_zone")
CHOSEN, LEFT = ("existing", "new"), ("none", "")


def layer_with_scenario(posed: Posed) -> UnitLayer:
    """The study's layer, holding this scenario instead of any earlier one."""
    layer, scenario, units = posed.layer.fork(), posed.scenario, posed.units
    for stale in RULE_COLUMNS:
        layer.table.drop(stale)
    saved = {
        **asdict(scenario.goal),
        "weights": scenario.weights,
        "cost_field": scenario.cost_field,
        "value_field": scenario.value_field,
    }
    if units.barrier is not None:
        layer.table.put(ec_barrier=units.barrier.astype(int))
    if scenario.has_zones:
        cells = zone_cells(posed.study, scenario.zone_field)
        layer.table.put(ec_zone=[text_of(cell) or None for cell in cells])
        saved["zones"] = dict(scenario.zone_rules or {})
    if units.locked_in is not None or units.locked_out is not None:
        lock = np.zeros(len(layer), int)
        for code, locked in enumerate((units.locked_in, units.locked_out), 1):
            lock[[] if locked is None else locked] = code
        layer.table.put(ec_lock=Lookup([None, "in", "out"], lock))
    layer.record = replace(layer.record, goal=saved, solution={})
    return layer


def saved_scenario(layer: UnitLayer) -> Scenario:
    """The scenario that a layer holds. What it lacks is as by default."""
    saved, table = layer.record.goal, layer.table
    goal = goal_with(Goal(), saved)
    cost, value = (
        saved.get(name) and table.find(saved[name]) or "" for name in ("cost_field", "value_field")
    )
    scenario = Scenario(
        goal, Weights(saved.get("weights", 0)), value, "" if goal.budget is None else cost
    )
    if "ec_barrier" in table.names:
        scenario = replace(scenario, barriers=layer.ids_of(layer.flags("ec_barrier")))
    if "ec_zone" in table.names:
        rules = {zone: ZoneRule(*rule) for zone, rule in saved.get("zones", {}).items()}
        scenario = replace(scenario, zone_field="ec_zone", zone_rules=rules)
    if "ec_lock" in table.names:
        lock = np.array([text_of(cell) for cell in table.cells("ec_lock")])
        scenario = replace(
            scenario, locked_in=layer.ids_of(lock == "in"), locked_out=layer.ids_of(lock == "out")
        )
    return scenario


def marked_in(layer: UnitLayer, given: str, existing: Mask) -> Mask:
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


def proven_solution(layer: UnitLayer, marked: Mask, scenario: Scenario) -> Optional[dict[str, Any]]:
    """The solver's claim, unless the plan or its rules have changed since."""
    solution = layer.record.solution
    same_plan = solution.get("fingerprint") == fingerprint(layer.ids.labels, marked)
    return solution if same_plan and scenario == saved_scenario(layer) else None
