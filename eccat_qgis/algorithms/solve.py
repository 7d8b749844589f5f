"""eccat:solve"""

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ..core import explain
from ..core.arrays import Array
from ..core.evaluation import Evaluation
from ..core.problem import Problem, Solution
from ..core.progress import Progress
from ..core.scores import State
from ..core.solvers.choice import solve
from ..core.text import examples, number, percent, tr
from ..gis.record import fingerprint
from ..gis.styles import plan_legend
from ..gis.table import Lookup, optional_integers
from ..report.shared import goal_name
from . import declare, rules
from .base import Algorithm, audit_output, encoding_parameter
from .brief import Brief, read_brief, solving_parameters
from .declare import Parameter
from .job import Job


class Solve(Algorithm):
    key = "solve"

    def displayName(self) -> str:
        return tr("4. Choose the units to protect")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Chooses the units that protect the most within the target, each new patch grown "
                "from an existing protected area."
            ),
            tr(
                "Choosing a unit protects all of it, and costs its unprotected area. The plan is "
                "checked against the rules before it is written, and comes with a proven gap: the "
                "most by which any other plan could be better."
            ),
            tr(
                "Adds status (existing, new or none), plan_km2 and patch_id. Zones, species "
                "targets, locks, costs and barriers are under the advanced parameters."
            ),
        ]

    def declared(self) -> list[Parameter]:
        return [*solving_parameters(), *encoding_parameter(), plan_output(), audit_output()]

    def figures(self) -> list[QgsProcessingOutputDefinition]:
        return solving_figures()

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        return choose_units(job, read_brief(job, progress.part(0, 0.4)), progress.part(0.4, 1))[1]


def plan_output() -> Parameter:
    return declare.sink(
        "OUTPUT", tr("Plan"), tr("The units with their status in the plan."), optional=False
    )


def solving_figures() -> list[QgsProcessingOutputDefinition]:
    return [
        QgsProcessingOutputNumber("VALUE", tr("Value of the plan")),
        QgsProcessingOutputNumber("BOUND", tr("Proven bound")),
        QgsProcessingOutputNumber("FINAL_GAP", tr("Gap")),
        QgsProcessingOutputNumber("PROTECTED_PERCENT", tr("Protected in the plan (%)")),
        QgsProcessingOutputNumber("SOLVE_SECONDS", tr("Run time (s)")),
        QgsProcessingOutputString("SOLVER_STATUS", tr("Status")),
    ]


def choose_units(job: Job, brief: Brief, progress: Progress) -> tuple[Array, dict[str, Any]]:
    """Solve, hand over the plan layer, and return the chosen units and the figures."""
    layer, units, problem = brief.layer, brief.units, brief.problem()
    message = tr("Solving. Anchors: {anchors}. Budget left: {budget}")
    progress.info(
        message.format(anchors=number(problem.anchor.sum()), budget=number(problem.room.sum(), 1))
    )
    solution = solve(problem, rules.read_options(job), progress)
    state, existing = State.planned(units, solution.chosen), units.existing(brief.goal.full)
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
    notes = _notes(brief, problem, solution)
    for note in notes:
        progress.warn(note)
    nearly = explain.near_misses(units, brief.goal.full)
    if nearly:
        progress.info(nearly)
    job.record.solution = {
        **outcome,
        "notes": notes,
        "fingerprint": fingerprint(layer.ids.labels, solution.chosen),
    }
    layer.table.put(
        status=Lookup(["none", "new", "existing"], solution.chosen.astype(int) + existing),
        plan_km2=state.protected,
        patch_id=optional_integers(state.patch + 1, solution.chosen),
    )
    job.put(
        "OUTPUT",
        replace(layer.table, name=tr("Plan: {goal}").format(goal=goal_name(brief.goal))),
        plan_legend(),
    )
    return solution.chosen, {
        "VALUE": solution.value,
        "BOUND": solution.bound,
        "FINAL_GAP": solution.gap,
        "PROTECTED_PERCENT": 100 * share,
        "SOLVE_SECONDS": solution.seconds,
        "SOLVER_STATUS": solution.status,
    }


def _notes(brief: Brief, problem: Problem, solution: Solution) -> list[str]:
    notes = solution.notes + explain.advice(brief.units, brief.goal, problem, solution.chosen)
    locked = brief.units.locked_in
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
    if brief.ranges is not None:
        causes = np.array(
            Evaluation(
                brief.units, brief.goal, solution.chosen, brief.ranges, brief.traits
            ).shortfall_causes
        )
        for cause in sorted(set(causes.tolist()) - {""}):
            names = [
                brief.ranges.names[species] for species in np.flatnonzero(causes == cause).tolist()
            ]
            message = tr("Species short of their target because {cause}: {count} ({names})")
            notes.append(
                message.format(cause=cause, count=number(len(names)), names=examples(names))
            )
    return notes
