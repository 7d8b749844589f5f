"""Choose a method for a problem, run it, and verify its plan."""

from dataclasses import replace
from typing import Optional

import numpy as np

from ..arrays import Amounts
from ..errors import InputError, SolverError
from ..problem import (
    EXACT,
    Formulation,
    Options,
    Problem,
    Solution,
    Solver,
    good_enough,
    relative_gap,
)
from ..progress import Clock, Creeping, Progress
from ..text import rounded_up, tr
from ..verify import breaches
from .coupled.polish import polish
from .coupled.search import solve_coupled
from .cyclic.trees import TreeSearch
from .forest.search import solve_forest
from .mip.adapter import Adapter, best_installed, connect
from .mip.driver import finish
from .relaxation import Standing, anchors_only, priced_forest
from .rivers import searched, searched_with_help
from .shared.allotment import Allotment
from .starts import simplified
from .trimming import trimmed

# Past this many open groups, presolve settles the small ones instead of a process each.
MANY_GROUPS, PRESOLVE_ROUNDS = 60, (1, 2)
# The automatic choice gives a MIP solver no graph or coupled problem of more free units.
MOST_MIP_UNITS = 30_000
# A solver's own tolerances limit what it can prove.
MIP_EXACT = 1e-7


def solve(
    problem: Problem, options: Optional[Options] = None, progress: Optional[Progress] = None
) -> Solution:
    """The best plan that the options allow, verified, with its proven bound."""
    options = options or Options()
    clock = Clock(options.time_limit, Creeping(progress or Progress()))
    posed, problem = problem, simplified(problem)
    plain_forest = not problem.interlocked and not problem.has_cycles
    adapter = _adapter(problem, options, plain_forest)
    named = adapter is not None and (
        options.solver != Solver.AUTOMATIC or options.formulation == Formulation.FLOW
    )
    helper = None
    if adapter and (options.formulation == Formulation.FLOW or not options.presolve):
        standing = anchors_only(problem)
    elif plain_forest and options.solver == Solver.BUILT_IN:
        standing = searched(problem, options.gap, clock)
    elif plain_forest and not adapter:
        standing, helper = searched_with_help(problem, options, clock)
    else:
        standing = _presolved(problem, options.gap, clock.share(0.5) if adapter else clock)
        if problem.coupled and not adapter and not problem.targets:
            polish(problem, standing, options.gap, clock)
    models, least_shortfall = 0, 0.0
    if adapter or (problem.has_cycles and not problem.coupled):
        models, least_shortfall = finish(problem, standing, options, adapter, clock, named)
    adapter = adapter or helper
    solver = adapter.engine.name if adapter and (named or models or helper) else tr("built-in")
    standing.chosen = trimmed(problem, standing.chosen)
    found = _solution(posed, standing, least_shortfall, options, solver, clock, adapter is not None)
    return replace(found, notes=[*found.notes, *(adapter.warnings if adapter else [])])


def irreplaceability(
    problem: Problem, solution: Solution, options: Options, progress: Progress
) -> Amounts:
    """For each unit, a proven lower bound on the value lost if it can't be chosen."""
    clock = Clock(options.time_limit, Creeping(progress))
    problem = simplified(problem)
    standing = _presolved(problem, options.gap, clock)
    if problem.shortfall(standing.chosen) < problem.shortfall(solution.chosen) - EXACT:
        return np.zeros(problem.size)
    standing.chosen = solution.chosen
    lost = standing.values(problem)[standing.task] - standing.ceilings.dropped
    return np.clip(lost, 0.0, solution.value) * (solution.chosen & problem.free)


def solver_asked_for(options: Options) -> Optional[Adapter]:
    """The MIP solver that the options need whatever the problem, or an error if it is missing."""
    flow = options.formulation == Formulation.FLOW
    if options.solver == Solver.BUILT_IN:
        if flow:
            raise InputError(
                tr(
                    "The flow formulation needs CBC, Gurobi or HiGHS. Pick one of "
                    "them, or the tight formulation."
                )
            )
        return None
    if options.solver != Solver.AUTOMATIC:
        return connect(options.solver, options)
    return best_installed(options) or connect(Solver.CBC, options) if flow else None


def _adapter(problem: Problem, options: Options, plain_forest: bool) -> Optional[Adapter]:
    asked_for = solver_asked_for(options)
    if asked_for or options.solver == Solver.BUILT_IN:
        return asked_for
    task_size = np.bincount(problem.group * (not problem.coupled), problem.free).max(initial=0)
    return None if plain_forest or task_size > MOST_MIP_UNITS else best_installed(options)


def _presolved(problem: Problem, gap: float, clock: Clock) -> Standing:
    if problem.shares_patches and not problem.interlocked and not problem.has_cycles:
        allotment = Allotment(problem, gap, clock)
        return replace(allotment.solve(), ceilings=allotment.ceilings())
    if problem.coupled:
        return solve_coupled(problem, gap, clock)
    if problem.has_cycles:
        search = TreeSearch(problem, gap, clock)
        search.start()
        return search.standing
    standing = priced_forest(problem, clock)
    for rounds in PRESOLVE_ROUNDS:
        values = standing.values(problem)
        waiting = standing.bound > good_enough(values, gap)
        if np.count_nonzero(waiting) <= MANY_GROUPS or clock.expired():
            break
        rest = replace(problem, excluded=problem.excluded | ~waiting[problem.group])
        ledger = solve_forest(rest, gap, clock, rounds)
        gained = (ledger.value > values)[problem.group]
        standing.chosen = np.where(gained, ledger.chosen, standing.chosen)
        standing.bound = np.minimum(standing.bound, np.where(waiting, ledger.bound, np.inf))
    return standing


def _solution(
    problem: Problem,
    standing: Standing,
    least_shortfall: float,
    options: Options,
    solver: str,
    clock: Clock,
    with_mip: bool,
) -> Solution:
    broken = breaches(problem, standing.chosen)
    if broken:
        message = tr(
            "The plan from {solver} failed verification and was discarded: {rule}. "
            "Pick another solver, and please report this."
        )
        raise SolverError(message.format(solver=solver, rule=broken[0].rule))
    values = standing.values(problem)
    # What is left below EXACT is the padding that keeps bounds safe from rounding.
    bounds = np.where(relative_gap(values, standing.bound) <= EXACT, values, standing.bound)
    worst = float(relative_gap(values, bounds).max(initial=0.0))
    shortfall = problem.shortfall(standing.chosen)
    unproven = float(relative_gap(np.array(least_shortfall), np.array(shortfall)))
    widest, exact = max(worst, unproven), MIP_EXACT if with_mip else EXACT
    notes = []
    if widest <= exact:
        status = "optimal"
    elif widest <= options.gap:
        status = "within gap"
    elif clock.left <= 0.02 * clock.seconds:
        status = "time limit"
        notes.append(
            tr(
                "The time limit ended the search. This is the best plan found, at most "
                "{gap}% from the best possible."
            ).format(gap=rounded_up(worst, 3))
        )
    else:
        status = "heuristic"
        notes.append(
            tr(
                "This is a heuristic plan: it keeps every rule, and is at most {gap}% from "
                "the best possible."
            ).format(gap=rounded_up(worst, 3))
        )
        if standing.stalled:
            notes.append(
                tr(
                    "The search ended before the time limit, since neither the plan nor its "
                    "bound was improving any more."
                )
            )
        if not with_mip:
            notes.append(tr("To narrow the gap, install and pick CBC, HiGHS or Gurobi."))
    settled = unproven <= max(options.gap, exact)
    if not settled:
        notes.append(tr("It is not proven that no other plan comes closer to the species targets."))
    value, bound = float(values.sum()), float(bounds.sum())
    return Solution(
        standing.chosen, value, bound, worst, status, solver, clock.elapsed, notes, settled
    )
