"""What each subtree offers when cost has a price instead of a limit, and what forcing it loses."""

from dataclasses import dataclass
from functools import cached_property
from typing import Optional

import numpy as np

from ...arrays import Amounts, Indices, is_run_start, min_of_others
from .batch import Batch

# Below this many units a level, a plain loop beats numpy's overhead per call.
NARROW = 20


@dataclass(frozen=True)
class Sweep:
    """What each unit's subtree offers, seeds aside. Rows are units; columns, if any, are prices.

    `worth`: what choosing the unit adds if its parent anchors it (infinite if required).
    `toll`: what it costs on top of that to anchor it from within its own subtree.
    `fee`: what it costs instead to open a patch without a portal, with this as its lowest unit.
    """

    weight: Amounts
    worth: Amounts
    toll: Amounts
    fee: Amounts

    @cached_property
    def relay(self) -> Amounts:
        """What it costs a unit's parent to be anchored through it."""
        return self.toll - np.minimum(self.worth, 0.0)

    @cached_property
    def relief(self) -> Amounts:
        """What a unit whose parent is left out gains by being chosen and anchored for nothing."""
        return np.minimum(self.worth, np.minimum(self.toll, self.fee))

    def only(self, units: Indices) -> "Sweep":
        return Sweep(self.weight[units], self.worth[units], self.toll[units], self.fee[units])


@dataclass(frozen=True)
class Forced:
    """The net weight lost by forcing each unit into a state, seeds aside. Shaped as the sweep."""

    out: Amounts
    fed: Amounts  # chosen, and anchored by its parent or for a fee
    source: Amounts  # chosen, and anchored from within its subtree


def sweep(batch: Batch, weight: Amounts, fee: Optional[Amounts] = None) -> Sweep:
    """Accumulate net weights, by unit or by unit and price, from the headwaters to the outlets.

    `fee` is the price of a new patch, by case or by case and price. Without it, none is opened.
    """
    fees = _deterrents(batch, weight)
    if fee is not None and batch.patches.any():
        fees, barred = fee[batch.case], np.inf if fees is None else fees
        opening = (batch.patches > 0)[batch.case]
        fees = np.where(opening if fees.ndim == 1 else opening[:, None], fees, barred)
    return sweep_with_fees(batch, weight, fees)


def sweep_with_fees(batch: Batch, weight: Amounts, fee: Optional[Amounts]) -> Sweep:
    """The same, given each unit's fee in the shape of `weight`, or None if all are infinite."""
    worth = np.array(weight, float)
    worth[batch.required] = np.inf
    toll = np.full(worth.shape, np.inf)
    toll[batch.portal] = 0.0
    swept = Sweep(weight, worth, toll, np.broadcast_to(np.inf, toll.shape) if fee is None else fee)
    if worth.ndim == 1 and is_narrow(batch):
        return _sweep_by_unit(batch, swept)
    for level in reversed(batch.levels):
        own, due = worth[level.span], toll[level.span]
        gain = np.minimum(np.maximum(own, 0.0), due)
        if fee is not None:
            np.minimum(gain, fee[level.span], out=gain)
        relay = due - np.minimum(own, 0.0)
        worth[level.parents] += np.add.reduceat(gain, level.heads)
        cheapest = np.minimum.reduceat(relay, level.heads)
        toll[level.parents] = np.minimum(toll[level.parents], cheapest)
    return swept


def forced(batch: Batch, swept: Sweep) -> Forced:
    """A pass from the outlets up."""
    worth, toll, relay, parent = swept.worth, swept.toll, swept.relay, batch.parent
    skip_fed, take_fed = np.maximum(worth, 0.0), np.maximum(-worth, 0.0)
    skip_alone, take_alone = difference(worth, swept.relief), difference(toll, swept.relief)
    take_opened = difference(swept.fee, swept.relief)
    # What a self-anchored parent pays extra to use this child, or to do without it.
    via_child = difference(relay, toll[parent])
    via_others = difference(min_of_others(relay, batch.siblings), toll[parent])
    via_others[batch.portal[parent]] = 0.0

    out, fed, source = skip_alone.copy(), take_opened.copy(), take_alone.copy()
    for level in batch.levels:
        span = level.span
        below = parent[span]
        parent_out, parent_source = out[below], source[below]
        parent_in = np.minimum(fed[below], parent_source + via_others[span])
        out[span] = np.minimum(parent_out + skip_alone[span], parent_in + skip_fed[span])
        fed[span] = np.minimum(parent_out + take_opened[span], parent_in + take_fed[span])
        source[span] = np.minimum(parent_out + take_alone[span], parent_source + via_child[span])
    return Forced(out, fed, source)


def difference(first: Amounts, second: Amounts) -> Amounts:
    """first - second, where infinity less infinity marks a state that can't occur."""
    with np.errstate(invalid="ignore"):
        result = first - second
    result[np.isnan(result)] = np.inf
    return result


def is_narrow(batch: Batch) -> bool:
    return batch.size > 0 and batch.size < NARROW * batch.depth[-1]


def _deterrents(batch: Batch, weight: Amounts) -> Optional[Amounts]:
    units = batch.seed_units
    if not batch.required[units].any():
        return None
    # A seed can spare a required unit its way to a portal, so that way must not look forced.
    # A fee above all the area's weights keeps it finite, and is never worth paying.
    fees, first = np.full(weight.shape, np.inf), is_run_start(batch.seed_area[units])
    deterrent = 2 * np.add.reduceat(np.abs(weight[units]), np.flatnonzero(first))
    fees[units] = np.where(deterrent > 0, deterrent, 1.0)[np.cumsum(first) - 1]
    return fees


def _sweep_by_unit(batch: Batch, start: Sweep) -> Sweep:
    parents, fees = batch.parent.tolist(), start.fee.tolist()
    worth, toll = start.worth.tolist(), start.toll.tolist()
    for unit in range(batch.size - 1, batch.roots - 1, -1):
        parent, own, due = parents[unit], worth[unit], toll[unit]
        if own > 0:
            gain = own if own < due else due
            worth[parent] += gain if gain < fees[unit] else fees[unit]
        else:
            due -= own
        if due < toll[parent]:
            toll[parent] = due
    return Sweep(start.weight, np.array(worth), np.array(toll), start.fee)
