"""Find the price of each case's budget: a bound, and a plan on either side of the budget."""

from dataclasses import dataclass
from typing import Optional

import numpy as np

from ...arrays import Amounts, Mask, ratio
from ...progress import Clock
from .batch import Batch
from .plan import best_plan, plan_with_patches
from .sweep import sweep

MOST_PASSES = 80
# Added to every bound, as a share of its terms, so that rounding can't make it too low.
ROUNDING = 1e-13


@dataclass
class Side:
    """A plan for each case: flags per unit, totals per case. Its value is net of any fees."""

    chosen: Mask
    value: Amounts
    cost: Amounts

    def take(self, batch: Batch, other: "Side", cases: Mask) -> None:
        if not cases.any():
            return
        differing = other.chosen ^ self.chosen
        self.chosen = self.chosen ^ (differing if cases.all() else differing & cases[batch.case])
        self.value = np.where(cases, other.value, self.value)
        self.cost = np.where(cases, other.cost, self.cost)


@dataclass(frozen=True)
class Pricing:
    """`under` is a valid plan where it `fits`. The plans that set the prices differ on the
    `disputed` units.
    """

    price: Amounts  # by case
    fee: Amounts  # by case: the price of a new patch
    bound: Amounts  # by case
    fits: Mask  # by case
    under: Mask  # by unit
    disputed: Mask  # by unit

    def only(self, batch: Batch, cases: Mask) -> "Pricing":
        units = cases[batch.case]
        by_case = self.price[cases], self.fee[cases], self.bound[cases], self.fits[cases]
        return Pricing(*by_case, self.under[units], self.disputed[units])


def price_budgets(batch: Batch, clock: Clock, fee: Optional[Amounts] = None) -> Pricing:
    """Intersect the lines of the last plans under and over the budget until none is above.

    With a `fee` by case, plans buy any number of new patches, and the bound is net of the fees.
    """
    under = _cheapest(batch)
    over = _best(batch, batch.value, fee)
    possible = under.cost <= batch.room
    under.take(batch, over, over.cost <= batch.room)
    searching = possible & (over.cost > batch.room)
    price, bound = np.zeros(batch.cases), over.value * (1 + ROUNDING)
    swept = _Part(batch, np.ones(batch.cases, bool))
    for _ in range(MOST_PASSES):
        if not searching.any() or clock.expired():
            break
        # Most cases settle within a few passes, and need not be swept any more.
        if 3 * swept.sizes[searching].sum() < 2 * swept.part.size:
            swept = _Part(batch, searching.copy())
        trial = ratio(np.maximum(over.value - under.value, 0.0), over.cost - under.cost)
        side = swept.best_at(trial, fee)
        height, noise = _height(batch, side, trial)
        lower = searching & (height + noise <= bound + noise * 10)
        price[lower], bound[lower] = trial[lower], (height + noise)[lower]
        searching &= height > _height(batch, under, trial)[0] + noise * 10
        under.take(batch, side, searching & (side.cost <= batch.room))
        over.take(batch, side, searching & (side.cost > batch.room))
    bound = np.where(possible, np.minimum(batch.base + bound, batch.bound), -np.inf)
    fee = np.zeros(batch.cases) if fee is None else fee
    return Pricing(price, fee, bound, bound > -np.inf, under.chosen, under.chosen != over.chosen)


class _Part:
    """Some `cases` of a batch. What goes in and comes out is by the whole's cases and units."""

    def __init__(self, batch: Batch, cases: Mask) -> None:
        self.part, self.cases, self.units = batch.only(cases), cases, cases[batch.case]
        self.sizes = np.bincount(batch.case, minlength=batch.cases)

    def best_at(self, price: Amounts, fee: Optional[Amounts]) -> Side:
        part, cases = self.part, self.cases
        prices = price[cases] if part.cases == 1 else price[cases][part.case]
        weight = part.value - prices * part.cost
        side = _best(part, weight, None if fee is None else fee[cases])
        if cases.all():
            return side
        whole = Side(np.zeros(len(self.units), bool), np.zeros(len(cases)), np.zeros(len(cases)))
        whole.chosen[self.units] = side.chosen
        whole.value[cases], whole.cost[cases] = side.value, side.cost
        return whole


def _cheapest(batch: Batch) -> Side:
    if batch.required.any():
        return _best(batch, -batch.cost, None)
    return _side(batch, np.zeros(batch.size, bool))


def _best(batch: Batch, weight: Amounts, fee: Optional[Amounts]) -> Side:
    if fee is None:
        return _side(batch, best_plan(batch, sweep(batch, weight)))
    chosen, opened = plan_with_patches(batch, sweep(batch, weight, fee))
    side = _side(batch, chosen)
    side.value -= fee * batch.total(opened)
    return side


def _side(batch: Batch, chosen: Mask) -> Side:
    return Side(chosen, batch.total(batch.value * chosen), batch.total(batch.cost * chosen))


def _height(batch: Batch, side: Side, price: Amounts) -> tuple[Amounts, Amounts]:
    """By case, a plan's line at the price, and the rounding that it may hold."""
    height = side.value + price * (batch.room - side.cost)
    return height, ROUNDING * (side.value + price * (np.abs(batch.room) + side.cost))
