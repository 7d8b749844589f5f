"""Branch on the units that sway the prices most, such as a corridor that is half paid for."""

import heapq
import itertools
from dataclasses import replace
from typing import NamedTuple, Optional

import numpy as np

from ...arrays import Mask
from .best import Best
from .cover import Cover
from .prices import Prices, Schedule

NODE = Schedule(30, 0.3, 0.02)
# The side with the pivot is tried first if this share of the sweeps chose it.
LIKELY = 0.3
TIE = 1e-7


class Node(NamedTuple):
    """A cover that is yet to be settled with these units, since most nodes are never opened."""

    minus_bound: float
    ticket: int
    cover: Cover
    chosen: Mask
    dropped: Mask
    prices: Prices


class Tree:
    """Each descent starts from the highest bound, and goes on to a leaf."""

    def __init__(self, best: Best, cover: Cover, prices: Prices, bound: float = np.inf) -> None:
        self.best, self.tickets, self.closed = best, itertools.count(), -np.inf
        nothing = np.zeros(cover.batch.size, bool)
        # The bound of each closed branch that may hold a plan as good as the best, and its units.
        self.rivals: list[tuple[float, Mask]] = []
        self.next: Optional[Node] = None
        self.waiting = [Node(-bound, next(self.tickets), cover, nothing, nothing, prices)]

    @property
    def bound(self) -> float:
        tops = [*self.waiting[:1], *([self.next] if self.next else [])]
        return max(self.closed, self.best.score, *(-node.minus_bound for node in tops))

    def held(self) -> Mask:
        """The problem's units that are in every plan that is as good as the best."""
        nodes = [*self.waiting, *([self.next] if self.next else [])]
        branches = [(-each.minus_bound, each.cover.plan(each.chosen)) for each in nodes]
        rivals = [units for bound, units in [*branches, *self.rivals] if self._rivals(bound)]
        return np.logical_and.reduce([self.best.plan, *rivals])

    def grow(self, work: float) -> None:
        best, stop = self.best, self.best.work + work
        while self.bound > best.cutoff and best.work < stop and not best.clock.expired():
            children = self._opened(self.next or heapq.heappop(self.waiting))
            self.next = children[0] if children else None
            for child in children[1:]:
                heapq.heappush(self.waiting, child)

    def _opened(self, node: Node) -> list[Node]:
        best, bound = self.best, -node.minus_bound
        if bound <= best.cutoff:
            return self._close(bound, node.cover.plan(node.chosen))
        cover = node.cover.settled(node.chosen, node.dropped)
        if cover is None or not cover.open.any():
            best.count(node.cover, 2)
            if cover:
                best.offer(cover.taken)
                self._close(min(best.aim.score(cover.taken), best.score), cover.taken)
            return []
        priced = best.priced(
            cover,
            node.prices,
            replace(NODE, passes=min(NODE.passes, 4 + cover.batch.size)),
            best.cutoff,
        )
        bound = min(bound, priced.bound)
        if bound <= best.cutoff:
            return self._close(bound, cover.taken)
        limit = priced.ceilings(cover)
        chosen, dropped = limit.dropped <= best.cutoff, limit.chosen <= best.cutoff
        fixed = cover.open & (chosen | dropped)
        self._close(limit.doubt[fixed].max(initial=-np.inf), cover.taken)
        undecided = cover.open & ~chosen & ~dropped
        sides = [(chosen, dropped)]
        if undecided.any():
            unit = np.argmax(np.where(undecided, priced.sway, -np.inf))
            pivot = np.arange(len(chosen)) == unit
            sides = [(chosen | pivot, dropped), (chosen, dropped | pivot)]
            sides = sides if priced.usual[unit] >= LIKELY else sides[::-1]
        return [Node(-bound, next(self.tickets), cover, *side, priced.prices) for side in sides]

    def _close(self, bound: float, taken: Mask) -> list[Node]:
        self.closed = max(self.closed, bound)
        if self._rivals(bound):
            self.rivals.append((bound, taken))
        return []

    def _rivals(self, bound: float) -> bool:
        return bound >= self.best.score - TIE * (1 + abs(self.best.score))
