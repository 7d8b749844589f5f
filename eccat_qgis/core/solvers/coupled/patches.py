"""The plan of the greatest net weight, as near as a fee finds it within the new patches."""

from dataclasses import replace

import numpy as np

from ...arrays import Amounts, Mask
from ..forest.batch import Batch
from ..forest.plan import best_plan, plan_with_patches
from ..forest.sweep import sweep

MOST_PASSES = 8


def within_patches(batch: Batch, weight: Amounts) -> Mask:
    """Intersect the lines of plans with too many new patches and with few enough.

    The batch has one case. `weight` and the plan are by the problem's unit.
    """
    chosen = np.zeros(len(weight), bool)
    weight, allowed = weight[batch.unit], int(batch.patches[0])
    under, fewer = best_plan(batch, sweep(batch, weight)), 0
    fee, over, more = 0.0, under, 0
    for _ in range(MOST_PASSES):
        if fewer == allowed:
            break
        plan, opened = plan_with_patches(batch, sweep(batch, weight, np.array([fee])))
        count = int(opened.sum())
        if count in (fewer, more):
            break
        if count <= allowed:
            under, fewer = plan, count
        else:
            over, more = plan, count
        if not more:
            break
        fee = max(float(weight @ over - weight @ under), 0.0) / (more - fewer)
    chosen[batch.unit] = under
    return chosen


def connecting(batch: Batch, held: Mask, weight: Amounts) -> Mask:
    """The plan of the greatest net weight that connects the held units.

    The arrays are by the problem's unit, not the batch's.
    """
    # Prices stand in for the budget here, so the held units may cost anything.
    unlimited = replace(batch, room=np.full(1, np.inf))
    rest = unlimited.settled(held[batch.unit], np.zeros(batch.size, bool))
    return held | within_patches(rest, weight)
