"""Grow (cost, value) fronts of partial plans, one unit a step, for all cases in lockstep.

A front that grows past its width loses its least promising plans. Their bound is kept, so
the result is a true bound even then, and exact where nothing promising was lost.
"""

from dataclasses import dataclass

import numpy as np

from ...arrays import Amounts, Array, Indices, Mask, best_by, is_run_start, ratio
from ...progress import Clock
from .batch import Batch
from .moves import CHOICES, FEED, PARENT_OUT, SEED_AVAILABLE, SITUATIONS, SKIP, Moves, moves_of
from .regret import Priced

# Sums of the same numbers in another order differ by about this share.
SAME = 1e-13
COST_BITS, CONTEXT_BITS = 24, 20
CONTEXT_MODULUS = 2**CONTEXT_BITS - 3
# Plans are rivals only with as many new patches left, which is kept above the context's bits.
PATCH_SHIFT = 42
# The work of a step, and of each bound in it, in the units of stall.py.
STEP_WORK, BOUND_WORK = 100.0, 0.015


@dataclass(frozen=True)
class Outcome:
    """The best plan above each case's floor, where one was `found`, and a bound on the rest."""

    chosen: Mask  # by unit
    found: Mask  # by case
    bound: Amounts  # by case
    work: float


def search(batch: Batch, priced: Priced, floor: Amounts, width: Array, clock: Clock) -> Outcome:
    """Look for plans worth more than `floor`, keeping about `width` partial plans a case.

    `floor` and `width` are by case.
    """
    moves = moves_of(batch, priced)
    beam = _Beam(batch, moves, priced, floor, width)
    for step in range(int(moves.length.max(initial=0))):
        if not len(beam.case):
            break
        if (step % 16 == 0 or len(beam.case) > 10_000) and clock.expired():
            beam.lost[beam.case] = np.inf
            break
        beam.advance(step)
    found = beam.winner >= 0
    bound = np.maximum(np.maximum(floor, beam.lost), beam.best)
    empty = (moves.length == 0) & (batch.bound > -np.inf)
    bound[empty] = batch.base[empty]
    return Outcome(beam.plans(), found | empty, bound, beam.work)


class _Beam:
    """The fronts of all cases."""

    def __init__(
        self, batch: Batch, moves: Moves, priced: Priced, floor: Amounts, width: Array
    ) -> None:
        self.batch, self.moves, self.floor, self.width = batch, moves, floor, width
        self.unit_cost, self.unit_value = batch.cost[moves.order], batch.value[moves.order]
        self.least, self.top = priced.least, priced.least(priced.bound.T)
        self.cost_scale = ratio(np.array(2.0**COST_BITS - 1), batch.room)
        self.value_scale = ratio(np.array(0.5), batch.total(batch.value))
        self.counting = bool(batch.patches.any())
        self.seed_steps = moves.length[batch.case[batch.seed_units]].max(initial=0)
        self.endings = set(moves.length.tolist())
        self.random = np.random.RandomState(int(width.sum()) % 2**32)
        # One entry a partial plan.
        self.case = np.flatnonzero((moves.length > 0) & (self.top > floor))
        self.context = np.zeros(len(self.case), np.int64)
        self.patches = batch.patches[self.case].astype(np.int64)  # those that it may still open
        self.cost = np.zeros(len(self.case))
        self.value = np.zeros(len(self.case))
        self.bounds = priced.bound[self.case].T.copy()  # by price and `column`
        self.column = np.arange(len(self.case))
        self.entry = np.arange(len(self.case), dtype=np.int32)
        # One entry a case.
        self.lost = np.full(batch.cases, -np.inf)
        self.best = np.full(batch.cases, -np.inf)
        self.winner = np.full(batch.cases, -1)
        self.work = 0.0
        # One entry a step: what each partial plan grew from, and whether it took the unit.
        self.history: list[tuple[Indices, Mask]] = []

    def advance(self, step: int) -> None:
        moves = self.moves
        position = moves.start[self.case] + step
        context = self.context
        situation = (context >> moves.shift[position]) & 3
        seeding = step < self.seed_steps
        if seeding:
            context = context | moves.opens_area[position]
            situation |= (context & (situation == PARENT_OUT)) * SEED_AVAILABLE
        row = position * SITUATIONS + situation
        choice, origin = np.nonzero(moves.allowed.take(row, axis=1))
        move = row[origin] * CHOICES + choice
        case, position, taken = self.case[origin], position[origin], choice != SKIP
        cost = self.cost[origin] + taken * self.unit_cost[position]
        bounds = self.bounds.take(self.column[origin], axis=1)
        bounds -= moves.loss.take(move, axis=0).T
        context = context[origin] ^ moves.flip[move]
        promise = self.least(bounds)
        self.work += STEP_WORK + BOUND_WORK * bounds.size
        if seeding:
            context &= moves.carried[position]
            seeds = np.flatnonzero(context & 1)
            ahead = moves.seed_ahead(position[seeds] + 1, context[seeds])
            promise[seeds] = self.least(bounds.take(seeds, axis=1) + ahead.T)

        viable = (promise > self.floor[case]) & (cost <= self.batch.room[case])
        if self.counting:
            patches = self.patches[origin] - ((choice == FEED) & (situation == PARENT_OUT)[origin])
            viable &= patches >= 0
        live = np.flatnonzero(viable)
        case, cost, origin, taken = case[live], cost[live], origin[live], taken[live]
        value = self.value[origin] + taken * self.unit_value[position[live]]
        context = context[live]
        if self.counting:
            patches = np.minimum(patches[live], moves.length[case] - step)
            kept = self._undominated(case, context | (patches << PATCH_SHIFT), cost, value)
        else:
            kept = self._undominated(case, context, cost, value)
        if step + 1 in self.endings:
            ending = moves.length[case[kept]] == step + 1
            winners = kept[ending][best_by(case[kept[ending]], value[kept[ending]])]
            kept = kept[~ending]
        else:
            winners = kept[:0]
        kept = kept[self._within_width(case[kept], promise[live[kept]])]

        recorded = np.concatenate([kept, winners])
        self.history.append((self.entry[origin[recorded]], taken[recorded]))
        if len(winners):
            self.winner[case[winners]] = np.arange(len(kept), len(recorded))
            self.best[case[winners]] = self.batch.base[case[winners]] + value[winners]
        self.case, self.context = case[kept], context[kept]
        if self.counting:
            self.patches = patches[kept]
        self.cost, self.value = cost[kept], value[kept]
        self.bounds, self.column = bounds, live[kept]
        self.entry = np.arange(len(kept), dtype=np.int32)

    def plans(self) -> Mask:
        """Walk each winner's decisions back to the start."""
        chosen = np.zeros(self.batch.size, bool)
        cases = np.flatnonzero(self.winner >= 0)
        cases = cases[np.argsort(-self.moves.length[cases], kind="stable")]
        entry, start = self.winner[cases], self.moves.start[cases]
        shortfall = -self.moves.length[cases]
        for step in range(-int(shortfall.min(initial=0)) - 1, -1, -1):
            count = np.searchsorted(shortfall, -step)
            origin, taken = self.history[step]
            chosen[self.moves.order[start[:count] + step]] = taken[entry[:count]]
            entry[:count] = origin[entry[:count]]
        return chosen

    def _undominated(self, case: Indices, context: Array, cost: Amounts, value: Amounts) -> Indices:
        """The entries that no cheaper one in the same context beats, sorted by case.

        Rounded keys only propose a rival; the exact numbers decide.
        """
        family = (case << CONTEXT_BITS) | (context % CONTEXT_MODULUS)
        key = (family << COST_BITS) | (cost * self.cost_scale[case]).astype(np.int64)
        order = np.argsort(key, kind="stable")
        case, context, cost, value = case[order], context[order], cost[order], value[order]
        height = np.cumsum(is_run_start(family[order])) + value * self.value_scale[case]
        record = height == np.maximum.accumulate(height)
        rival = np.maximum.accumulate(record * np.arange(len(order)))[:-1]
        beaten = np.zeros(len(order), bool)
        beaten[1:] = (
            (value[rival] >= value[1:] * (1 - SAME))
            & (cost[rival] <= cost[1:] * (1 + SAME))
            & (context[rival] == context[1:])
            & (case[rival] == case[1:])
        )
        return order[~beaten]

    def _within_width(self, case: Indices, promise: Amounts) -> Mask:
        """By partial plan, whether its front has room for it."""
        keep = np.ones(len(case), bool)
        if len(case) <= self.width.min():
            return keep
        count = np.bincount(case, minlength=self.batch.cases)
        crowded = count > self.width * 1.5
        if not crowded.any():
            return keep
        entries = np.flatnonzero(crowded[case])
        case, promise = case[entries], promise[entries]
        # Ties are the norm. Breaking them at random keeps a spread of costs.
        behind = (self.top[case] - promise) / (self.top[case] - self.floor[case])
        rank = 2 * case + behind + 1e-3 * self.random.random_sample(len(entries))
        count = count * crowded
        last = np.minimum(np.cumsum(count) - count + self.width, len(entries) - 1)
        cut = rank >= np.sort(rank)[last][case]
        keep[entries[cut]] = False
        case, promise = case[cut], promise[cut]
        starts = np.flatnonzero(is_run_start(case))
        best_lost = np.maximum.reduceat(promise, starts)
        self.lost[case[starts]] = np.maximum(self.lost[case[starts]], best_lost)
        return keep
