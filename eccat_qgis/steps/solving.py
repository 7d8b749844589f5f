"""Choose the units to protect."""

from dataclasses import dataclass, replace

import numpy as np

from ..core import explain
from ..core.problem import Options, Problem, Solution
from ..core.progress import Progress
from ..core.scenario import Scenario
from ..core.scores import State
from ..core.solvers.choice import solve
from ..core.text import examples, number, percent, tr
from ..core.wording import goal_name
from ..gis.cartography.styles import plan_legend
from ..gis.reading.units import UnitLayer
from ..gis.record import fingerprint
from ..gis.table import Lookup, optional_integers
from ..gis.writing.styled_table import StyledTable
from .posing import Posed, pose_to_solve
from .saved_plan import layer_with_scenario
from .study import Study


@dataclass(frozen=True)
class SolvedPlan:
    """The `layer` holds the plan, its scenario and its proof. `share` of the area is protected."""

    posed: Posed
    solution: Solution
    layer: UnitLayer
    share: float


def solve_scenario(
    study: Study, scenario: Scenario, options: Options, progress: Progress
) -> SolvedPlan:
    posed = pose_to_solve(study, scenario, progress)
    layer, units, problem = layer_with_scenario(posed), posed.units, posed.problem()
    message = tr("Solving. Anchors: {anchors}. Budget left: {budget}")
    progress.info(
        message.format(anchors=number(problem.anchor.sum()), budget=number(problem.room.sum(), 1))
    )
    solution = solve(problem, options, progress)
    state, existing = State.planned(units, solution.chosen), units.existing(scenario.goal.full)
    share = float(state.protected.sum() / (units.area.sum() or 1))
    message = tr(
        "Solver: {solver}. Status: {status}. Value {value:.10g}, bound {bound:.10g}, gap {gap:.3g}."
    )
    outcome = {
        name: getattr(solution, name)
        for name in ("solver", "status", "value", "bound", "gap", "seconds")
    }
    progress.info(message.format(**outcome))
    message = tr("New units: {count}. Protected in the plan: {share}")
    progress.info(
        message.format(count=number((solution.chosen & ~existing).sum()), share=percent(share, 2))
    )
    notes = _notes(posed, problem, solution)
    for note in notes:
        progress.warn(note)
    nearly = explain.near_misses(units, scenario.goal.full)
    if nearly:
        progress.info(nearly)
    proof = {
        **outcome,
        "notes": notes,
        "fingerprint": fingerprint(layer.ids.labels, solution.chosen),
    }
    layer.record = replace(layer.record, solution=proof)
    layer.table.put(
        status=Lookup(["none", "new", "existing"], solution.chosen.astype(int) + existing),
        plan_km2=state.protected,
        patch_id=optional_integers(state.patch + 1, solution.chosen),
    )
    return SolvedPlan(posed, solution, layer, share)


def plan_layer(plan: SolvedPlan) -> StyledTable:
    name = tr("Plan: {goal}").format(goal=goal_name(plan.posed.scenario.goal))
    return StyledTable(plan.layer.table.copy(name), plan_legend())


def _notes(posed: Posed, problem: Problem, solution: Solution) -> list[str]:
    notes = solution.notes + explain.advice(
        posed.units, posed.scenario.goal, problem, solution.chosen
    )
    locked = posed.units.locked_in
    if (
        locked is not None
        and (locked & (problem.cost > 0) & (problem.room[problem.group] <= 0)).any()
    ):
        notes.append(
            tr(
                "The locked-in units use up their whole budget, or more. They are in the plan all "
                "the same."
            )
        )
    if posed.study.ranges is not None:
        causes = np.array(posed.evaluation(solution.chosen).shortfall_causes)
        for cause in sorted(set(causes.tolist()) - {""}):
            names = [
                posed.study.ranges.names[species]
                for species in np.flatnonzero(causes == cause).tolist()
            ]
            message = tr("Species short of their target because {cause}: {count} ({names})")
            notes.append(
                message.format(cause=cause, count=number(len(names)), names=examples(names))
            )
    return notes
