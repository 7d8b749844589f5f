"""Read the best plan off a sweep at one price."""

import numpy as np

from ...arrays import Amounts, Array, Indices, Mask, is_run_start
from .batch import Batch
from .sweep import Sweep, forced, is_narrow, sweep_with_fees

# A state is also a shift, so the choices for all three states of a parent fit in one byte.
OUT, FED, SOURCE = 0, 2, 4
STATE_BITS = FED | SOURCE


def best_plan(batch: Batch, swept: Sweep) -> Mask:
    """The units of a plan with the greatest net weight."""
    return _states(batch, _with_seeds(batch, swept)[0]) != OUT


def plan_with_patches(batch: Batch, swept: Sweep) -> tuple[Mask, Mask]:
    """The same plan, and the lowest unit of each patch for which it pays the fee."""
    swept, seeds = _with_seeds(batch, swept)
    state = _states(batch, swept)
    opened = (state == FED) & (np.append(state, OUT)[batch.parent] == OUT)
    opened[seeds] = False
    return state != OUT, opened


def _with_seeds(batch: Batch, swept: Sweep) -> tuple[Sweep, Indices]:
    """The sweep with the fee waived at each area's best seed, and those seeds."""
    if not len(batch.seed_units):
        return swept, batch.seed_units
    # Where the seed is the only start, all else is left out, and its place changes nothing.
    units, rivals = batch.contested
    gain = swept.worth.copy()
    if len(units):
        part = swept.only(units)
        gain[units] = part.relief - np.append(forced(rivals, part).out, 0.0)[rivals.parent]
    seeds = _best_in_each_area(batch, gain)
    worth, toll, fee = swept.worth.copy(), swept.toll.copy(), swept.fee.copy()
    fee[seeds] = 0.0
    if len(units):
        again = sweep_with_fees(rivals, part.weight, fee[units])
        worth[units], toll[units] = again.worth, again.toll
    return Sweep(swept.weight, worth, toll, fee), seeds


def _best_in_each_area(batch: Batch, gain: Amounts) -> Indices:
    """The unit with the most gain in each seed area, where there is any."""
    units = batch.seed_units
    area, gain = batch.seed_area[units], gain[units]
    first = is_run_start(area)
    best = np.maximum.reduceat(gain, np.flatnonzero(first))[np.cumsum(first) - 1]
    top = np.flatnonzero((gain == best) & (gain > 0))
    return units[top[is_run_start(area[top])]]


def _states(batch: Batch, swept: Sweep) -> Array:
    fed = (swept.worth > 0).view(np.uint8) * np.uint8(FED)
    alone = (swept.worth > swept.toll).view(np.uint8) * np.uint8(SOURCE)
    alone[(swept.fee < swept.toll) & (swept.fee < swept.worth)] = FED
    under_source = fed.copy()
    under_source[_suppliers(batch, swept)] = SOURCE
    # Shifted by the state of its parent, a unit's byte ends in the state that it takes.
    choices = alone | fed << np.uint8(FED) | under_source << np.uint8(SOURCE)
    if is_narrow(batch):
        states, choice, parents = alone.tolist(), choices.tolist(), batch.parent.tolist()
        for unit in range(batch.roots, batch.size):
            states[unit] = choice[unit] >> states[parents[unit]] & STATE_BITS
        return np.array(states)
    state = alone
    for level in batch.levels:
        shifted = choices[level.span] >> state.take(batch.parent[level.span])
        state[level.span] = shifted & STATE_BITS
    return state


def _suppliers(batch: Batch, swept: Sweep) -> Indices:
    """The children that anchor their parents most cheaply: one a parent that is no portal."""
    parent = batch.parent[batch.roots :]
    cheapest = swept.relay[batch.roots :] == swept.toll.take(parent)
    units = np.flatnonzero(cheapest & batch.above_no_portal)
    return units[is_run_start(parent.take(units))] + batch.roots
