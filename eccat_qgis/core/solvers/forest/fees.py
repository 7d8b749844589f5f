"""Price each case's budget and its new patches together.

Every plan is a plane over the two prices. A simplex method mixes the plans met so far into the
best blend that keeps both limits. Its prices give the next sweep, whose plan joins the others.
"""

import numpy as np

from ...arrays import Amounts, Indices, Mask, ratio
from ...progress import Clock
from .batch import Batch
from .plan import plan_with_patches
from .pricing import ROUNDING, Pricing, price_budgets
from .sweep import sweep

# Each unit remembers the plans that held it as the bits of one integer.
MOST_PLANS = 62
# Columns before the plans: unspent budget, unused patches, and a plan to start from.
SLACKS, FIRST_PLAN = 2, 3
# As shares of a case's value: the search ends this near the best blend, which is exact to this.
CONVERGED, TOLERANCE = 1e-10, 1e-12
MOST_PIVOTS = 8
# Where units are required, the plan to start from is a fiction that loses this many times the
# case's value. A case that can't do without it gets a hopeless bound.
PENALTY = 1e3


def price_limits(batch: Batch, clock: Clock, floor: Amounts) -> Pricing:
    """Price the budgets, and the new patches where there are any.

    The search may leave a case once its bound is down to its `floor`.
    """
    if not batch.patches.any():
        return price_budgets(batch, clock)
    blend, found = _Blend(batch), _Found(batch)
    part, cases, units = batch, np.arange(batch.cases), np.arange(batch.size)
    price, fee = np.zeros((2, batch.cases))
    for turn in range(MOST_PLANS):
        chosen, opened = plan_with_patches(
            part, sweep(part, part.value - price[part.case] * part.cost, fee)
        )
        value, cost, count = (
            part.total(each) for each in (part.value * chosen, part.cost * chosen, opened)
        )
        found.held[units] |= chosen.astype(np.int64) << turn
        found.record(part, cases, turn, price, fee, value, cost, count)
        price, fee, improved = blend.add(cases, turn, value, cost, count)
        bound = found.bound[cases]
        searching = improved & (part.base + bound > floor[cases])
        searching &= bound - blend.value(cases) > CONVERGED * bound
        if not searching.any() or clock.expired():
            break
        if 2 * np.count_nonzero(searching[part.case]) < part.size:
            cases, units = cases[searching], units[searching[part.case]]
            part, price, fee = part.only(searching), price[searching], fee[searching]
    best = np.where(found.best >= 0, 1 << np.maximum(found.best, 0), 0)
    blended = blend.plans()[batch.case]
    held = found.held & blended
    return Pricing(
        price=found.price,
        fee=found.fee,
        bound=np.minimum(batch.base + found.bound, batch.bound),
        fits=(found.value > -np.inf) & (batch.bound > -np.inf),
        under=found.held & best[batch.case] > 0,
        disputed=(held > 0) & (held != blended),
    )


class _Found:
    """The lowest bound with its prices, and the best plan that keeps both limits, by case."""

    def __init__(self, batch: Batch) -> None:
        self.held = np.zeros(batch.size, np.int64)  # by unit
        self.price, self.fee = np.zeros((2, batch.cases))
        self.bound = np.full(batch.cases, np.inf)
        self.value = np.where(batch.total(batch.required) > 0, -np.inf, 0.0)
        self.best = np.full(batch.cases, -1, np.int64)

    def record(
        self, part: Batch, cases: Indices, turn: int, price: Amounts, fee: Amounts, *plan: Amounts
    ) -> None:
        """Note a sweep of some cases, and its plan's value, cost and count of new patches."""
        value, cost, count = plan
        bound = value + price * (part.room - cost) + fee * (part.patches - count)
        bound += ROUNDING * (value + price * (np.abs(part.room) + cost))
        bound += ROUNDING * fee * (part.patches + count)
        lower = bound < self.bound[cases]
        for kept, new in ((self.bound, bound), (self.price, price), (self.fee, fee)):
            kept[cases[lower]] = new[lower]
        better = (cost <= part.room) & (count <= part.patches) & (value > self.value[cases])
        self.value[cases[better]], self.best[cases[better]] = value[better], turn


class _Blend:
    """One small linear programme a case, with rows for the budget, the patches and the blend.

    Each row is scaled to a limit of 1, and values to the case's total.
    """

    def __init__(self, batch: Batch) -> None:
        total = batch.total(batch.value)
        self.scale = np.where(total > 0, total, 1.0)
        self.per_cost = ratio(np.array(1.0), batch.room)
        self.per_patch = ratio(np.array(1.0), batch.patches)
        self.columns = np.zeros((batch.cases, FIRST_PLAN + MOST_PLANS, 3))
        self.columns[:, :FIRST_PLAN] = np.eye(3)
        self.values = np.zeros(self.columns.shape[:2])
        self.values[:, SLACKS] = -PENALTY * (batch.total(batch.required) > 0)
        self.basis = np.tile(np.arange(3), (batch.cases, 1))
        self.inverse = np.tile(np.eye(3), (batch.cases, 1, 1))

    def add(
        self, cases: Indices, turn: int, value: Amounts, cost: Amounts, count: Amounts
    ) -> tuple[Amounts, Amounts, Mask]:
        """Blend in a plan for each case; return the new prices and fees, and where it helped."""
        column = FIRST_PLAN + turn
        self.values[cases, column] = value / self.scale[cases]
        self.columns[cases, column] = np.column_stack(
            [cost * self.per_cost[cases], count * self.per_patch[cases], np.ones(len(cases))]
        )
        moving = helped = self._pivot(cases, column + 1)
        for _ in range(MOST_PIVOTS):
            if len(moving):
                moving = self._pivot(moving, column + 1)
        duals = np.maximum(self._duals(cases), 0.0) * self.scale[cases, None]
        price, fee = duals[:, 0] * self.per_cost[cases], duals[:, 1] * self.per_patch[cases]
        return price, fee, np.isin(cases, helped)

    def value(self, cases: Indices) -> Amounts:
        return self._duals(cases).sum(axis=1) * self.scale[cases]

    def plans(self) -> Indices:
        """By case, a bit for each plan in its blend."""
        used = (self.basis >= FIRST_PLAN) & (self.inverse.sum(axis=2) > TOLERANCE)
        return (used.astype(np.int64) << np.maximum(self.basis - FIRST_PLAN, 0)).sum(axis=1)

    def _duals(self, cases: Indices) -> Amounts:
        basic = self.values[cases[:, None], self.basis[cases]]
        return np.einsum("cb,cbr->cr", basic, self.inverse[cases])

    def _pivot(self, cases: Indices, known: int) -> Indices:
        """Bring the best of the known columns into each blend; return the cases that moved."""
        charged = np.einsum("ckr,cr->ck", self.columns[cases, :known], self._duals(cases))
        gain = self.values[cases, :known] - charged
        gain[np.arange(len(cases))[:, None], self.basis[cases]] = 0.0
        entering, inverse = gain.argmax(axis=1), self.inverse[cases]
        change = np.einsum("cbr,cr->cb", inverse, self.columns[cases, entering])
        usable = np.where(change > 1e-9, change, 0.0)
        reach = ratio(np.maximum(inverse.sum(axis=2), 0.0), usable, np.inf)
        moves = (gain.max(axis=1) > TOLERANCE) & usable.any(axis=1)
        cases, inverse, change = cases[moves], inverse[moves], change[moves]
        rows, leaving = np.arange(len(cases)), reach[moves].argmin(axis=1)
        pivot_row = inverse[rows, leaving] / change[rows, leaving, None]
        inverse -= change[:, :, None] * pivot_row[:, None]
        inverse[rows, leaving] = pivot_row
        self.inverse[cases], self.basis[cases, leaving] = inverse, entering[moves]
        return cases
