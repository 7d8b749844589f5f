"""Choose the units to protect."""

from dataclasses import asdict, dataclass, replace

import numpy as np

from ..core.connectivity import unconnected
from ..core.diagnosis import Diagnosis, Species, diagnose, is_held_back
from ..core.explain import near_misses
from ..core.problem import Options, Problem, Solution
from ..core.progress import Progress
from ..core.scenario import Scenario
from ..core.solvers.choice import solve
from ..core.text import examples, number, tr
from ..core.wording import goal_name, proof_line
from ..gis.cartography.styles import plan_legend
from ..gis.reading.units import UnitLayer
from ..gis.writing.styled_table import StyledTable
from ..report.headlines import Headlines
from .posing import Posed, pose_to_solve
from .saved_plan import layer_with_scenario, put_plan
from .study import Study

PROOF = (
    "solver",
    "status",
    "value",
    "bound",
    "gap",
    "seconds",
    "cost",
    "least_cost",
    "objective_gap",
    "shortfall",
    "shortfall_bound",
    "shortfall_proven",
)


@dataclass(frozen=True)
class SolvedPlan:
    """The `layer` holds the plan, its scenario and its proof."""

    posed: Posed
    solution: Solution
    layer: UnitLayer
    headlines: Headlines


def solve_scenario(
    study: Study, scenario: Scenario, options: Options, progress: Progress, try_rules: bool = True
) -> SolvedPlan:
    """With `try_rules`, a plan that is held back is solved again with each rule eased."""
    posed = pose_to_solve(study, scenario, progress)
    layer, problem = layer_with_scenario(posed), progress.part(0, 0).await_call(posed.problem)
    progress.info(_starts(problem))
    solution = solve(problem, options, progress.part(0, 0.7))
    proof = {name: getattr(solution, name) for name in PROOF}
    progress.info(proof_line(proof))
    headlines, diagnosis = posed.headlines(solution.chosen, proof), Diagnosis()
    outcome = headlines.outcome
    species = Species(posed.study.ranges, posed.study.traits)
    if (
        try_rules
        and problem.least_cost
        and outcome.added.any()
        and problem.new_patches < problem.size
    ):
        progress.info(tr("Solving without connectivity, to find its price"))
        free = unconnected(
            posed.evaluation(solution.chosen), solution, options, progress.part(0.7, 0.85)
        )
        proof["unconnected"] = free and asdict(free)
    if try_rules and progress.await_call(lambda: is_held_back(outcome, headlines.evaluation)):
        progress.info(tr("Trying the rules one at a time"))
        names = headlines.places.part_keys(outcome)
        diagnosis = diagnose(outcome, solution, species, names, options, progress.part(0.85, 0.95))
    proof = {
        **proof,
        **diagnosis.saved(),
        "targets": float(headlines.evaluation.targets.sum()) if headlines.evaluation else 0.0,
        "causes": progress.await_call(lambda: headlines.causes),
        "notes": solution.notes + _notes(problem, headlines),
    }
    headlines = replace(headlines, proof=proof)
    log_headlines(headlines, progress)
    for note in proof["notes"]:
        progress.warn(note)
    nearly = near_misses(posed.units, scenario.goal.full)
    if nearly:
        progress.info(nearly)
    put_plan(layer, headlines.state, outcome, proof, progress)
    return SolvedPlan(posed, solution, layer, headlines)


def log_headlines(headlines: Headlines, progress: Progress) -> None:
    for text, is_warning in progress.await_call(headlines.lines):
        (progress.warn if is_warning else progress.info)(text)


def plan_layer(plan: SolvedPlan) -> StyledTable:
    name = tr("Plan: {goal}").format(goal=goal_name(plan.posed.scenario.goal))
    return StyledTable(plan.layer.table.copy(name), plan_legend())


def _starts(problem: Problem) -> str:
    message = (
        tr("Solving. Anchors: {anchors}. Footholds: {footholds}.")
        if problem.least_cost
        else tr("Solving. Anchors: {anchors}. Footholds: {footholds}. Budget left: {budget}")
    )
    anchors, starts = problem.anchor.sum(), (problem.start & ~problem.excluded).sum()
    return message.format(
        anchors=number(anchors),
        footholds=number(starts - anchors),
        budget=number(problem.room.sum(), 1),
    )


def _notes(problem: Problem, headlines: Headlines) -> list[str]:
    notes, locked, scored = [], headlines.outcome.units.locked_in, headlines.evaluation
    if (
        locked is not None
        and not problem.least_cost
        and (locked & (problem.cost > 0) & (problem.room[problem.group] <= 0)).any()
    ):
        notes.append(
            tr(
                "The locked-in units use up their whole budget, or more. They are in the plan all "
                "the same."
            )
        )
    if scored is not None and scored.targets.any():
        causes = np.array(scored.shortfall_causes)
        for cause in sorted(set(causes.tolist()) - {""}):
            names = scored.ranges.names_of(causes == cause)
            message = tr("Species short of their target – {cause}: {count} ({names})")
            notes.append(
                message.format(cause=cause, count=number(len(names)), names=examples(names))
            )
    return notes
