"""Use up what is left of the budgets with the best neighbouring units."""

import heapq
from collections.abc import Sequence

import numpy as np

from ..arrays import Amounts, Indices, Mask, ratio
from ..graph import Adjacency, beside, links_within
from ..problem import Limit


def fill(
    chosen: Mask,
    open_to: Mask,
    reachable: Mask,
    links: Indices,
    value: Amounts,
    limits: Sequence[Limit],
    new_patches: int = 0,
) -> Mask:
    """Add `open_to` units, best value for cost first, while every limit has room.

    A unit can be added once it is `reachable` or beside a chosen one, or as one of the
    `new_patches`. The first limit's amounts are the costs.
    `links` are pairs of units, and the other arrays are by unit.
    """
    lefts = [limit.left(chosen) for limit in limits]
    candidate = open_to & ~chosen & (value > 0)
    for limit, left in zip(limits, lefts):
        candidate &= limit.amount <= left[limit.part]
    units = np.flatnonzero(candidate)
    adjacency = Adjacency((np.cumsum(candidate) - 1)[links_within(links, candidate)], len(units))
    rank = (-ratio(value[units], limits[0].amount[units], np.inf)).tolist()
    accounts = [
        (limit.part[units].tolist(), limit.amount[units].tolist(), left.tolist())
        for limit, left in zip(limits, lefts)
    ]
    frontier = (reachable | beside(links, chosen))[units]
    apart = np.flatnonzero(~frontier & (new_patches > 0)).tolist()
    frontier[heapq.nsmallest(new_patches, apart, key=rank.__getitem__)] = True
    seen = frontier.tolist()
    queue = [(rank[unit], unit) for unit in np.flatnonzero(frontier).tolist()]
    heapq.heapify(queue)
    added = []
    while queue:
        unit = heapq.heappop(queue)[1]
        for part, amount, left in accounts:
            if amount[unit] > left[part[unit]]:
                break
        else:
            for part, amount, left in accounts:
                left[part[unit]] -= amount[unit]
            added.append(unit)
            for other in adjacency.of(unit):
                if not seen[other]:
                    seen[other] = True
                    heapq.heappush(queue, (rank[other], other))
    filled = chosen.copy()
    filled[units[added]] = True
    return filled
