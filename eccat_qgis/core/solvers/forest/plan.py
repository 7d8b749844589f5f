"""Read the best plan off a sweep at one price."""

import numpy as np

from ...arrays import Amounts, Array, Indices, Mask, is_run_start
from .batch import Batch
from .sweep import Sweep, forced, is_narrow, sweep_with_fees

OUT, FED, SOURCE = 0, 1, 2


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
    # The state that a unit takes, for each state of its parent.
    state_under = np.empty((batch.size, 3), np.int8)
    state_under[:, OUT] = SOURCE * (swept.worth > swept.toll)
    state_under[(swept.fee < swept.toll) & (swept.fee < swept.worth), OUT] = FED
    state_under[:, FED] = state_under[:, SOURCE] = swept.worth > 0
    state_under[_suppliers(batch, swept), SOURCE] = SOURCE
    state = state_under[:, OUT].copy()
    options = state_under.ravel()
    if is_narrow(batch):
        states, choices, parents = state.tolist(), options.tolist(), batch.parent.tolist()
        for unit in range(batch.roots, batch.size):
            states[unit] = choices[3 * unit + states[parents[unit]]]
        return np.array(states)
    rows = 3 * np.arange(batch.size)
    for level in batch.levels:
        state[level.span] = options[rows[level.span] + state[batch.parent[level.span]]]
    return state


def _suppliers(batch: Batch, swept: Sweep) -> Indices:
    """The children that anchor their parents most cheaply: one a parent that is no portal."""
    parent = batch.parent[batch.roots :]
    units = np.flatnonzero(swept.relay[batch.roots :] == swept.toll[parent])
    units = units[~batch.portal[parent[units]]]
    return units[is_run_start(parent[units])] + batch.roots
