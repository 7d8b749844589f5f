"""How far a case's bound falls if a unit is forced in or out, for all units at once."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Amounts, Array, min_of_others, ratio, run_starts
from .batch import Batch
from .pricing import ROUNDING
from .sweep import Sweep, sweep


@dataclass(frozen=True)
class Priced:
    """A batch swept at several prices (columns), each of which bounds every case."""

    swept: Sweep
    bound: Amounts  # by case and price


@dataclass(frozen=True)
class Ceilings:
    """For each unit, the most that a plan can be worth with it and without it."""

    chosen: Amounts
    dropped: Amounts

    @property
    def doubt(self) -> Amounts:
        """The most that a plan can be worth if it goes against the prices on this unit."""
        return np.minimum(self.chosen, self.dropped)

    def tightened(self, other: "Ceilings") -> "Ceilings":
        return Ceilings(
            np.minimum(self.chosen, other.chosen), np.minimum(self.dropped, other.dropped)
        )

    def only(self, units: Array) -> "Ceilings":
        """The ceilings of some units, given as a mask or as indices."""
        return Ceilings(self.chosen[units], self.dropped[units])


def price_ladder(batch: Batch, price: Amounts, slack: Amounts, rungs: int) -> Amounts:
    """Each case's price and `rungs` more on either side of it.

    One price can't see that a plan strays from the budget; its neighbours can. The first
    rung notices a stray of the whole budget, when plans matter within `slack` of the bound.
    `price` and `slack` are by case, and the result is by case and price.
    """
    if not rungs:
        return price[:, None]
    scale = np.where(price > 0, price, ratio(batch.total(batch.value), batch.room, 1.0))
    nearest = np.clip(ratio(4 * slack, batch.room * scale, 1.0), 1e-7, 0.1)
    steps = nearest[:, None] ** np.linspace(1, 0, rungs)
    below, above = price[:, None] * (1 - steps), price[:, None] + 2 * scale[:, None] * steps
    return np.column_stack([price, below, above])


def at_prices(batch: Batch, prices: Amounts) -> Priced:
    """Sweep at each column of prices, whose rows are cases."""
    weight = batch.value[:, None] - prices[batch.case] * batch.cost[:, None]
    swept = sweep(batch, weight)
    net = _net_weight(batch, weight, swept)
    size = batch.base[:, None] + prices * np.abs(batch.room)[:, None]
    bound = batch.base[:, None] + prices * batch.room[:, None] + net
    return Priced(swept, bound + ROUNDING * (size + np.abs(net)) * 10)


def ceilings(batch: Batch, priced: Priced) -> Ceilings:
    """The tightest bound with and without each unit, over all the prices."""
    regret_in, regret_out = regrets(batch, priced.swept)
    bound = priced.bound[batch.case]
    return Ceilings((bound - regret_in).min(axis=1), (bound - regret_out).min(axis=1))


def regrets(batch: Batch, swept: Sweep) -> tuple[Amounts, Amounts]:
    """The net weight lost by forcing each unit in, and out. A pass from the outlets up.

    The sweep and both results are by unit and price.
    """
    worth, toll, parent = swept.worth, swept.toll, batch.parent
    skip_fed, take_fed = np.maximum(worth, 0.0), np.maximum(-worth, 0.0)
    skip_alone = np.maximum(difference(worth, toll), 0.0)
    take_alone = np.maximum(difference(toll, worth), 0.0)
    # What a self-anchored parent pays extra to use this child, or to do without it.
    relay = swept.relay
    via_child = difference(relay, toll[parent])
    via_others = difference(min_of_others(relay, parent), toll[parent])
    via_others[batch.portal[parent]] = 0.0

    out, fed, source = skip_alone.copy(), np.full(worth.shape, np.inf), take_alone.copy()
    for level in batch.levels:
        span = level.span
        below = parent[span]
        parent_out, parent_source = out[below], source[below]
        parent_in = np.minimum(fed[below], parent_source + via_others[span])
        out[span] = np.minimum(parent_out + skip_alone[span], parent_in + skip_fed[span])
        fed[span] = parent_in + take_fed[span]
        source[span] = np.minimum(parent_out + take_alone[span], parent_source + via_child[span])
    regret_in, seeded = np.minimum(fed, source), batch.seed_units
    if len(seeded):
        regret_in[seeded], out[seeded] = _seed_regrets(batch, worth)
    return regret_in, out


def _seed_regrets(batch: Batch, worth: Amounts) -> tuple[Amounts, Amounts]:
    """Regrets where the plan is one patch: compare the best patches with and without a unit.

    `worth` is by unit and price; the results have a row for each of `batch.seed_units`.
    """
    units, parent = batch.seed_units, batch.parent
    worth = np.where(batch.seed_area[:, None] >= 0, worth, 0.0)
    above = np.full(worth.shape, -np.inf)
    for level in reversed(batch.levels):
        subtree = np.maximum(above[level.span], worth[level.span])
        above[level.parents] = np.maximum.reduceat(subtree, level.heads)
    subtree = np.maximum(above, worth)
    # The best patch that avoids a unit's whole subtree: first among its siblings' subtrees.
    elsewhere = -min_of_others(-subtree, parent)
    roots = units[units < batch.roots]
    elsewhere[roots] = np.maximum(-min_of_others(-subtree[roots], batch.seed_area[roots]), 0.0)
    holding = worth.copy()
    for level in batch.levels:
        span = level.span
        below, own = parent[span], worth[span]
        cut_off = holding[below] - np.maximum(own, 0.0)
        elsewhere[span] = np.maximum(np.maximum(elsewhere[span], elsewhere[below]), cut_off)
        holding[span] = np.maximum(own, cut_off + own)
    holding, avoiding = holding[units], np.maximum(elsewhere, above)[units]
    best = np.maximum(holding, avoiding)
    return best - holding, best - avoiding


def difference(first: Amounts, second: Amounts) -> Amounts:
    """first - second, where infinity less infinity marks a state that can't occur."""
    with np.errstate(invalid="ignore"):
        result = first - second
    result[np.isnan(result)] = np.inf
    return result


def _net_weight(batch: Batch, weight: Amounts, swept: Sweep) -> Amounts:
    """The best plan's net weight, per case and price."""
    worth, toll = swept.worth, swept.toll
    # Each unit adds what it gains by anchoring itself. Where that is forced, the sweep holds
    # infinity, and the unit's true worth is rebuilt from its children's finite gains.
    forced = np.isinf(worth)
    with np.errstate(invalid="ignore"):
        added = np.where(forced, 0.0, np.maximum(worth - toll, 0.0))
    if forced.any():
        gain = np.minimum(np.maximum(worth, 0.0), toll)
        gain[np.isinf(gain)] = 0.0
        added += forced * (weight - gain)
        added[batch.roots :] += (forced[batch.parent] * gain)[batch.roots :]
    units = batch.seed_units
    if len(units):
        starts = run_starts(batch.seed_area[units])
        added[units[starts]] += np.maximum(np.maximum.reduceat(worth[units], starts), 0.0)
    return np.column_stack([batch.total(column) for column in added.T])
