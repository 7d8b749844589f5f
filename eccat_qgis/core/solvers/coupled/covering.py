"""Build a plan that meets the species targets, and find the units that it needs for that."""

from dataclasses import replace

import numpy as np

from ...arrays import Amounts, Mask, members, ratio, sum_by
from ...problem import EXACT, Problem, Targets
from ...progress import Clock
from ..forest.batch import Batch
from ..repair import repaired
from .multipliers import Descent, bonus
from .patches import within_patches

MOST_RAISES = 40


def covering_plan(problem: Problem, targets: Targets, descent: Descent, clock: Clock) -> Mask:
    """Hold what serves the targets so far, and bid more for each species that still lacks."""
    prices = descent.prices
    net = problem.value - prices.charge(problem)
    plan, bid = within_patches(descent.batch, prices.weight(problem)), prices.species.copy()
    held = needed_units(targets, plan, ratio(net, problem.cost, np.inf))
    for _ in range(MOST_RAISES):
        lack = targets.lacking(held)
        if not lack.any() or clock.expired():
            break
        bid *= 1.6
        useful = np.minimum(targets.amount, lack[targets.species])
        offer = sum_by(targets.unit, useful * bid[targets.species], problem.size)
        wider = connecting(descent.batch, held, net + offer)
        if (targets.lacking(wider) < lack).any():
            plan = wider
            held = needed_units(
                targets, plan, ratio(net, problem.cost, np.inf) + np.where(held, np.inf, 0)
            )
    return (
        plan
        if problem.fits(connecting(descent.batch, held, -problem.cost))
        else _rationed(problem, targets, plan)
    )


def needed_units(targets: Targets, plan: Mask, merit: Amounts) -> Mask:
    """A part of the plan that serves every species as well. Units of low merit go first.

    All the arrays are by unit.
    """
    rows = np.flatnonzero(plan[targets.unit])
    supplied = targets.supplied(plan)
    # Most species are served by the best few of their units, which spares the loop below.
    rows = rows[np.lexsort((-merit[targets.unit[rows]], targets.species[rows]))]
    before = np.cumsum(targets.amount[rows]) - targets.amount[rows]
    before -= (np.cumsum(supplied) - supplied)[targets.species[rows]]
    needed = np.zeros(len(plan), bool)
    needed[targets.unit[rows[before < 1 + 1e-6]]] = True
    rows = rows[needed[targets.unit[rows]]]
    surplus = np.maximum(targets.supplied(needed) - 1, 0.0) + EXACT / 100
    units, position = np.unique(targets.unit[rows], return_inverse=True)
    rows_of = members(position, len(units))
    for index in np.argsort(merit[units], kind="stable").tolist():
        own = rows[rows_of[index]]
        species, amount = targets.species[own], targets.amount[own]
        if (surplus[species] >= amount).all():
            surplus[species] -= amount
            needed[units[index]] = False
    return needed


def connecting(batch: Batch, held: Mask, weight: Amounts) -> Mask:
    """The plan of the greatest net weight that connects the held units.

    The arrays are by the problem's unit, not the batch's.
    """
    # Prices stand in for the budget here, so the held units may cost anything.
    unlimited = replace(batch, room=np.full(1, np.inf))
    rest = unlimited.settled(held[batch.unit], np.zeros(batch.size, bool))
    return held | within_patches(rest, weight)


def _rationed(problem: Problem, targets: Targets, plan: Mask) -> Mask:
    """The budget can't serve everyone: keep what serves most for its cost."""
    share = targets.weight / np.maximum(targets.supplied(plan), 1.0)
    return repaired(problem, plan, bonus(problem, share))
