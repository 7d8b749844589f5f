"""The price of connectivity: what the species targets would cost without it."""

from dataclasses import dataclass, replace
from typing import Optional

from .diagnosis import Species
from .errors import SolverError
from .outcome import Outcome
from .problem import Options, Solution
from .progress import Progress
from .rules import build_problem
from .solvers.choice import quicker, solve

# The plan without connectivity gets half as long as the plan itself took, but at least this.
ANY_SECONDS = 4.0
GAP = 0.002


@dataclass(frozen=True)
class Unconnected:
    """The least cost if patches may lie anywhere: a plan's `cost`, and a `bound` on any other's.

    So many `species` meet their targets in that plan.
    """

    cost: float
    bound: float
    share: float
    species: int


def unconnected(
    outcome: Outcome, solution: Solution, species: Species, options: Options, progress: Progress
) -> Optional[Unconnected]:
    """None if there is no time, or the solver fails."""
    units, goal = outcome.units, replace(outcome.goal, new_patches=outcome.units.size)
    seconds = min(max(solution.seconds / 2, ANY_SECONDS), options.time_limit - solution.seconds)
    if seconds <= 0:
        return None
    problem = build_problem(units, goal, species.ranges, species.traits)
    try:
        found = solve(problem, quicker(options, GAP, seconds), progress)
    except SolverError as error:
        progress.warn(str(error))
        return None
    free = Outcome(units, goal, found.chosen)
    served = species.served(free)[0] or 0
    return (
        Unconnected(found.cost, found.bound, free.share, served) if found.shortfall_proven else None
    )
