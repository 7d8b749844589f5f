"""The cutting loop on the tight formulation's relaxation."""

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ...progress import Clock
from .cuts import Cutter
from .first_order import FirstOrder, Relaxed

MOST_ROUNDS, RESTARTS, ROUGH_RESTARTS = 100, 4, 2
# Cutting stops when so many rounds (fewer, with no cut left) close less than this share of the gap.
PATIENCE, SHORT_PATIENCE, STALLED = 8, 3, 0.03


def tightened(cutter: Cutter, cutoff: Callable[[], float], clock: Clock) -> Iterator[Relaxed]:
    """Yield each round's relaxation, then fix what can't beat the cutoff and add cuts."""
    model, linear = cutter.model, cutter.model.linear
    first_cut, relaxation = len(linear.rows), FirstOrder(linear)
    cutter.cut_short_cycles()
    whole_numbers = np.ones(len(linear.objective), bool)
    whole_numbers[model.shortfall[model.shortfall >= 0]] = False
    bounds: list[float] = []
    usual = relaxation.values
    for turn in range(MOST_ROUNDS):
        relaxed = relaxation.solve(ROUGH_RESTARTS if cutter.rough else RESTARTS, clock)
        bounds.append(min([relaxed.bound, *bounds]))
        yield relaxed
        settled = (np.abs(relaxed.gain) > relaxed.bound - cutoff()) & whole_numbers
        for column in np.flatnonzero(settled).tolist():
            end = linear.upper if relaxed.gain[column] > 0 else linear.lower
            linear.lower[column] = linear.upper[column] = end[column]
        relaxation.drop_idle_rows(first_cut)
        # The relaxation dodges each cut by a short detour. Cutting an average stops that.
        usual = 0.7 * usual + 0.3 * relaxed.values if turn else relaxed.values
        cuts = cutter.cut_violated(relaxed.values, clock) + cutter.cut_violated(usual, clock)
        if turn >= PATIENCE:
            closed = bounds[-PATIENCE if cuts else -SHORT_PATIENCE] - bounds[-1]
            if closed < STALLED * (bounds[-1] - cutoff()):
                return
