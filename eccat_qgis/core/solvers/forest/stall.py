"""Notice the budget groups on which work no longer pays.

Work is counted, not timed, so that results repeat. Its unit is about a microsecond.
"""

import numpy as np

from ...arrays import Amounts, Indices, Mask
from .batch import Batch

# The work that a group gets without moving: before a MIP solver takes over, and before the end.
SHORT_PATIENCE, PATIENCE = 4e6, 20e6
# A gap has moved when it is down to this share of what it was.
MOVED = 0.95


def survey_work(batch: Batch) -> float:
    """What it takes to price, weigh and branch a batch."""
    return 5000.0 + 15.0 * batch.size + 500.0 * int(batch.depth.max(initial=0))


class Watch:
    """By group, its gap when it last moved, and the work that it has had since."""

    def __init__(self, groups: int, patience: float) -> None:
        self.patience = patience
        self.gap, self.idle = np.full(groups, np.inf), np.zeros(groups)

    def stalled(self, worked_on: Indices, work: float, gap: Amounts) -> Mask:
        """Charge a round to all the groups in it, so that many stall as soon as one."""
        self.idle[worked_on] += work
        moved = gap < MOVED * self.gap
        self.gap[moved], self.idle[moved] = gap[moved], 0.0
        return (self.idle > self.patience) & (gap > 0)
