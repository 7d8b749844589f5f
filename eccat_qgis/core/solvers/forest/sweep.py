"""The best plan when cost has a price instead of a limit: one pass down the river, one up."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Amounts, Indices, Mask, is_run_start, run_starts
from .batch import Batch

# Below this many units a level, a plain loop beats numpy's overhead per call.
NARROW = 20
OUT, FED, SOURCE = 0, 1, 2


@dataclass(frozen=True)
class Sweep:
    """What each unit's subtree offers. Rows are units; columns, if any, are prices.

    `worth`: what choosing the unit adds if its parent anchors it (infinite if required).
    `toll`: what it costs on top of that to anchor it from within its own subtree.
    """

    worth: Amounts
    toll: Amounts

    @property
    def relay(self) -> Amounts:
        """What it costs a unit's parent to be anchored through it."""
        return self.toll - np.minimum(self.worth, 0.0)


def sweep(batch: Batch, weight: Amounts) -> Sweep:
    """Accumulate net weights, by unit or by unit and price, from the headwaters to the outlets."""
    worth = np.array(weight, float)
    worth[batch.required] = np.inf
    toll = np.full(worth.shape, np.inf)
    toll[batch.portal] = 0.0
    if worth.ndim == 1 and _is_narrow(batch):
        return _sweep_by_unit(batch, worth.tolist(), toll.tolist())
    for level in reversed(batch.levels):
        own, due = worth[level.span], toll[level.span]
        gain = np.minimum(np.maximum(own, 0.0), due)
        relay = due - np.minimum(own, 0.0)
        worth[level.parents] += np.add.reduceat(gain, level.heads)
        cheapest = np.minimum.reduceat(relay, level.heads)
        toll[level.parents] = np.minimum(toll[level.parents], cheapest)
    return Sweep(worth, toll)


def best_plan(batch: Batch, swept: Sweep) -> Mask:
    """The units of a plan with the greatest net weight, from a sweep at one price."""
    # The state that a unit takes, for each state of its parent.
    state_under = np.empty((batch.size, 3), np.int8)
    state_under[:, OUT] = SOURCE * (swept.worth > swept.toll)
    state_under[:, FED] = state_under[:, SOURCE] = swept.worth > 0
    state_under[_suppliers(batch, swept), SOURCE] = SOURCE
    state_under[_seeds(batch, swept.worth), OUT] = FED
    state = state_under[:, OUT].copy()
    options = state_under.ravel()
    if _is_narrow(batch):
        states, choices, parents = state.tolist(), options.tolist(), batch.parent.tolist()
        for unit in range(batch.roots, batch.size):
            states[unit] = choices[3 * unit + states[parents[unit]]]
        return np.array(states) != OUT
    rows = 3 * np.arange(batch.size)
    for level in batch.levels:
        state[level.span] = options[rows[level.span] + state[batch.parent[level.span]]]
    return state != OUT


def _is_narrow(batch: Batch) -> bool:
    return batch.size > 0 and batch.size < NARROW * batch.depth[-1]


def _sweep_by_unit(batch: Batch, worth: list[float], toll: list[float]) -> Sweep:
    parents = batch.parent.tolist()
    for unit in range(batch.size - 1, batch.roots - 1, -1):
        parent, own, due = parents[unit], worth[unit], toll[unit]
        if own > 0:
            worth[parent] += own if own < due else due
        else:
            due -= own
        if due < toll[parent]:
            toll[parent] = due
    return Sweep(np.array(worth), np.array(toll))


def _suppliers(batch: Batch, swept: Sweep) -> Indices:
    """The children that anchor their parents most cheaply: one a parent that is no portal."""
    parent = batch.parent[batch.roots :]
    cheapest = (swept.relay[batch.roots :] == swept.toll[parent]) & ~batch.portal[parent]
    units = np.flatnonzero(cheapest)
    return units[is_run_start(parent[units])] + batch.roots


def _seeds(batch: Batch, worth: Amounts) -> Indices:
    """The lowest unit of the best patch in each seed area, where a patch pays."""
    units = batch.seed_units
    if not len(units):
        return units
    area, worth = batch.seed_area[units], worth[units]
    best = np.zeros(area[-1] + 1)
    starts = run_starts(area)
    best[area[starts]] = np.maximum.reduceat(worth, starts)
    top = np.flatnonzero((worth == best[area]) & (worth > 0))
    return units[top[is_run_start(area[top])]]
