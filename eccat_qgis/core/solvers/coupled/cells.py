"""Improve a coupled plan exactly within each zone, keeping its connections across borders."""

from dataclasses import replace

import numpy as np

from ...arrays import Array, ratio, sum_by
from ...problem import BUDGET_ROUNDING, Problem
from ...progress import Clock
from ..forest.search import solve_holding
from ..repair import anchored_part, repaired, support

ROUNDS = 2


def solved_by_cell(
    problem: Problem, plan: Array, usual: Array, held: Array, gap: float, clock: Clock
) -> Array:
    """A valid plan near `plan`, which may overspend, that keeps the `held` units if it can.

    A cell is a set of units under the same limits. Each gets the share of the room that the
    fractional plan `usual` spends in it.
    """
    cell, budget = _cells(problem, usual)
    added = anchored_part(problem, plan)
    parent = support(problem, added)[1]
    crossing = np.flatnonzero((parent >= 0) & (cell[parent] != cell))
    spanning = problem.spans(cell)
    seeds = added & spanning & (parent < 0)
    portal, held = problem.portal | seeds, (held & added) | seeds
    portal[crossing], held[parent[crossing]] = True, True
    ends = cell[problem.links]
    split = replace(
        problem,
        links=problem.links[ends[:, 0] == ends[:, 1]],
        group=cell,
        # The room already holds the allowance for rounding, which must not be given twice.
        budget=(budget + sum_by(cell, problem.cost * problem.anchor, len(budget)))
        * (1 - 1.5 * BUDGET_ROUNDING),
        seed_area=np.where(spanning, -1, problem.seed_area),
        excluded=~problem.free,
        caps=None,
        targets=None,
    )
    ledger = solve_holding(split, held, portal, gap, clock, ROUNDS)
    return repaired(problem, np.where((ledger.value < 0)[cell], added, ledger.chosen))


def _cells(problem: Problem, usual: Array) -> tuple[Array, Array]:
    if not problem.caps:
        return problem.group, problem.room
    key = problem.group * len(problem.caps.limit) + problem.caps.zone
    _, member, cell = np.unique(key, return_index=True, return_inverse=True)
    spent = [
        sum_by(cell, limit.amount * usual * problem.free, len(member)) for limit in problem.limits
    ]
    # Scale up into any spare room, and back down wherever that passes a limit.
    scale = np.ones(len(member))
    for _ in range(20):
        scale *= 1.02
        for limit, amount in zip(problem.limits[::-1], spent[::-1]):
            claimed = sum_by(limit.part[member], amount * scale, len(limit.room))
            scale *= np.minimum(ratio(limit.room, claimed, 1.0), 1.0)[limit.part[member]]
    return cell, spent[0] * scale
