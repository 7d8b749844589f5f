"""Find how many new patches each budget group should get, solving as few options as possible.

An option is a group with a number of new patches. Each has a bound, and a plan once it has been
solved. The best deal by bounds limits the whole and names the options to solve next; the best
deal by plans is the answer.
"""

import itertools

import numpy as np

from ...arrays import Amounts, Indices, Mask, any_by, min_after
from ...graph import downstream_links, orient
from ...problem import Problem, good_enough
from ...progress import Clock
from ..forest.batch import Batch
from ..forest.ledger import Ledger
from ..forest.pricing import price_budgets
from ..forest.regret import Ceilings, at_prices, ceilings
from ..forest.search import KEEN_SHARE, solve_batch
from ..relaxation import Standing, spread, unbounded
from .shares import Deal, best_deal

# Rounds of the forest search for an option that is new, and their growth each time it returns.
FIRST_ROUNDS, ROUNDS_GROWTH, MOST_ROUNDS = 1, 3, 30
# A few patches may add less than the gap, but a plan should still place them well.
KEEN_TURNS = 3
# Besides the options of the deal, the nearest others are solved, up to this many units in all.
RUNNER_UP_UNITS = 20_000
# Bounds are drawn at another fee until it lies within this ratio of one that was tried.
NEAR_FEE = 1.1


class Allotment:
    """`group`, `count`, `bound`, `value` and `rounds` are by option, sorted by group and count."""

    def __init__(self, problem: Problem, gap: float, clock: Clock) -> None:
        self.problem, self.gap, self.clock = problem, gap, clock
        self.batch = batch = Batch.of(problem)
        loose = batch.total(~batch.portal).astype(np.int64)
        options = np.minimum(batch.patches, loose) + 1
        self.first = np.cumsum(options) - options
        self.group = np.repeat(np.arange(batch.cases), options)
        self.count = np.arange(len(self.group)) - self.first[self.group]
        self.bound = (batch.base + batch.total(batch.value))[self.group]
        self.value = batch.base[self.group]
        self.rounds = np.zeros(len(self.group))
        self.sizes = np.bincount(batch.case, minlength=batch.cases)
        # Each attempt's chosen units with their options, and the attempt of an option's best plan.
        self.plans: list[tuple[Indices, Indices]] = []
        self.attempt = np.full(len(self.group), -1)
        self.fees: list[float] = []

    def solve(self) -> Standing:
        self._solve_options(self.first, FIRST_ROUNDS)
        self._bound_at(0.0, np.ones(len(self.first), bool))
        for turn in itertools.count():
            hoped, had = self._deal(self.bound), self._deal(self.value)
            bound, value = self.bound[hoped.option].sum(), self.value[had.option].sum()
            gap = self.gap * (KEEN_SHARE if turn < KEEN_TURNS else 1.0)
            if bound <= good_enough(value, gap) or self.clock.expired() or not self._refine(hoped):
                break
        task = np.zeros(self.problem.size, np.int64)
        return Standing(self._plan(had), task, np.array([bound]), unbounded(0))

    def ceilings(self) -> Ceilings:
        """Each group's own ceilings at the fee, plus the most that the other groups can add."""
        batch, deal = self.batch, self._deal(self.bound)
        fee = np.full(batch.cases, deal.fee)
        price = price_budgets(batch, self.clock, fee).price
        own = ceilings(batch, at_prices(batch, price[:, None], fee[:, None]))
        net = np.maximum.reduceat(self.bound - deal.fee * self.count, self.first)
        others = net.sum() - net + deal.fee * (self.problem.new_patches - batch.patches)
        others = (others + 1e-12 * net.sum())[batch.case]
        return spread(Ceilings(own.chosen + others, own.dropped + others), batch, self.problem.size)

    def _deal(self, value: Amounts) -> Deal:
        return best_deal(self.group, self.count, value, self.problem.new_patches)

    def _open(self) -> Mask:
        return self.bound > good_enough(self.value, self.gap)

    def _refine(self, deal: Deal) -> bool:
        """Tighten the options that the deal relies on. Say whether any was left to tighten."""
        unsettled = self._open() & (self.rounds < np.inf)
        dealt = deal.option[unsettled[deal.option]]
        if not len(dealt):
            return False
        untried = dealt[self.rounds[dealt] == 0]
        if len(untried):
            if not any(fee / NEAR_FEE <= deal.fee <= fee * NEAR_FEE for fee in self.fees):
                gain = self.bound - self.bound[self.first][self.group]
                self._bound_at(deal.fee, any_by(self.group, gain > deal.fee / 2, len(self.first)))
                untried = self._deal(self.bound).option
            self._solve_options(self._with_runners_up(untried, deal), FIRST_ROUNDS)
        else:
            least = self.rounds[dealt].min()
            rounds = least * ROUNDS_GROWTH if least * ROUNDS_GROWTH <= MOST_ROUNDS else np.inf
            self._solve_options(dealt[self.rounds[dealt] == least], rounds)
        return True

    def _with_runners_up(self, options: Indices, deal: Deal) -> Indices:
        fresh = self._open() & (self.rounds == 0)
        near = np.flatnonzero(fresh & (deal.regret <= deal.fee / 2))
        near = near[np.lexsort((self.count[near], deal.regret[near]))]
        near = near[np.cumsum(self.sizes[self.group[near]]) <= RUNNER_UP_UNITS]
        return np.union1d(options[fresh[options]], near)

    def _bound_at(self, fee: float, groups: Mask) -> None:
        """A group that buys its patches at a fee bounds all its options, along a line."""
        batch = self.batch.only(groups)
        net = np.full(len(groups), np.inf)
        net[groups] = price_budgets(batch, self.clock, np.full(batch.cases, fee)).bound
        self.bound = np.minimum(self.bound, net[self.group] + fee * self.count)
        self.fees.append(fee)

    def _solve_options(self, options: Indices, rounds: float) -> None:
        if not len(options):
            return
        copies, source = _copies(self.problem, self.group[options])
        ledger = Ledger(copies, self.gap)
        solve_batch(Batch.of(copies, patches=self.count[options]), ledger, self.clock, rounds)
        self.rounds[options] = rounds
        self.bound[options] = np.minimum(self.bound[options], ledger.bound)
        # What bounds an option also bounds those with fewer patches.
        self.bound = np.minimum(self.bound, min_after(self.bound, self.group))
        better = ledger.value > self.value[options]
        self.value[options[better]] = ledger.value[better]
        self.attempt[options[better]] = len(self.plans)
        self.plans.append((source[ledger.chosen], options[copies.group[ledger.chosen]]))

    def _plan(self, deal: Deal) -> Mask:
        chosen = self.problem.anchor.copy()
        for attempt, (units, option) in enumerate(self.plans):
            dealt = deal.option[self.group[option]] == option
            chosen[units[dealt & (self.attempt[option] == attempt)]] = True
        return chosen


def _copies(problem: Problem, groups: Indices) -> tuple[Problem, Indices]:
    """A problem of these groups, which may repeat, and the unit that each of its units copies."""
    sizes = np.bincount(problem.group, minlength=len(problem.budget))
    order = np.argsort(problem.group, kind="stable")
    place = np.empty(problem.size, np.int64)
    place[order] = np.arange(problem.size)
    copy = np.repeat(np.arange(len(groups)), sizes[groups])
    shift = (np.cumsum(sizes[groups]) - np.cumsum(sizes)[groups])[copy]
    source = order[np.arange(len(copy)) - shift]
    parent = orient(problem.free_links, problem.size)[source]
    seed_area = problem.seed_area[source]
    seeded = seed_area >= 0
    key = copy * (seed_area.max(initial=0) + 1) + seed_area
    seed_area[seeded] = np.unique(key[seeded], return_inverse=True)[1]
    copies = Problem(
        value=problem.value[source],
        cost=problem.cost[source],
        anchor=problem.anchor[source],
        links=downstream_links(np.where(parent >= 0, place[parent] + shift, -1)),
        group=copy,
        budget=problem.budget[groups],
        seed_area=seed_area,
        excluded=problem.excluded[source],
        foothold=problem.portal[source],
    )
    return copies, source
