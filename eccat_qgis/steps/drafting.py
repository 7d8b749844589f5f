"""Plans for a planner who is waiting: quick ones, kept ones, and what a single unit is worth."""

import zlib
from dataclasses import asdict, replace
from typing import Optional

import numpy as np

from ..core.packing import Damaged, pack, unpack
from ..core.problem import Options, Solution, Solver
from ..core.progress import Progress
from ..core.scenario import Lock, Scenario, with_locks
from .posing import Posed, pose_to_solve
from .solving import Draft, draft_of, draft_plan
from .study import Study

GLIMPSE_SECONDS, MOST_UNITS_GLIMPSED = 0.15, 20_000


def glimpse(study: Study, scenario: Scenario, progress: Progress) -> Optional[Draft]:
    """A first plan, with its gap, under rules whose best plan can take long. None for others."""
    goal, traits = scenario.goal, study.traits
    targets = goal.sets_species_targets or (traits is not None and traits.has_targets)
    slow = targets or scenario.has_zones or study.has_own_links
    if not slow or len(study.layer) > MOST_UNITS_GLIMPSED:
        return None
    return draft_plan(
        study, scenario, Options(Solver.BUILT_IN, time_limit=GLIMPSE_SECONDS), progress
    )


def packed(draft: Draft) -> bytes:
    solution = {
        name: each.item() if isinstance(each, np.generic) else each
        for name, each in asdict(draft.solution).items()
    }
    return pack({**solution, "stamp": _stamp(draft.posed)})


def restored(study: Study, scenario: Scenario, plan: bytes, progress: Progress) -> Optional[Draft]:
    """None if it is damaged, or if the figures of the units have changed since."""
    posed = pose_to_solve(study, scenario, progress)
    try:
        values = unpack(plan)
    except Damaged:
        return None
    return draft_of(posed, Solution(**values)) if values.pop("stamp") == _stamp(posed) else None


def other_way(draft: Draft, unit: int) -> Optional[Scenario]:
    """The scenario that does the opposite with this unit; None if it is protected today."""
    posed = draft.posed
    units, ids = posed.units, frozenset([posed.layer.ids.labels[unit]])
    if units.existing(posed.scenario.goal.full)[unit]:
        return None
    return with_locks(posed.scenario, ids, Lock.OUT if draft.solution.chosen[unit] else Lock.IN)


def beats(first: Draft, second: Draft) -> bool:
    """In the solver's order: the shortfall, and then the value or the cost."""
    one, other = (
        (round(each.shortfall, 9), round(each.cost if each.least_cost else -each.value, 9))
        for each in (first.solution, second.solution)
    )
    return one < other


def renamed(draft: Draft, name: str) -> Draft:
    scenario = replace(draft.posed.scenario, name=name)
    return replace(draft, posed=replace(draft.posed, scenario=scenario))


def _stamp(posed: Posed) -> int:
    units, stamp = posed.units, 0
    zones = units.zones.zone if units.zones else None
    for each in (units.area, units.protected, units.value, units.links, units.cost, zones):
        if each is not None:
            # In single precision, so that another machine's rounding makes no difference.
            stamp = zlib.crc32(
                each.astype("<f4" if each.dtype.kind == "f" else "<i8").tobytes(), stamp
            )
    return stamp
