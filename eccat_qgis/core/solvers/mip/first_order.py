"""Solve a model's relaxation approximately with numpy alone.

Every column is bounded, so any row prices give a true bound, however early the method stops.
It keeps its state as cuts are added, which a solver behind a file can't.
"""

from dataclasses import dataclass

import numpy as np

from ...arrays import Amounts, sum_by
from ...progress import Clock
from ..primal_dual import Point, Program, cycle
from .linear import AT_LEAST, EQUAL, LinearModel

ROUNDING = 1e-12


@dataclass(frozen=True)
class Relaxed:
    """Moving a column off the bound that its `gain` favours lowers `bound` by that much a unit."""

    values: Amounts  # by column
    bound: float
    gain: Amounts  # by column


class FirstOrder:
    """The matrix is sparse: `row`, `column` and `factor` have one entry a term.

    `objective` and `values` are by column; `prices`, `limit` and `lowest` are by row.
    """

    def __init__(self, model: LinearModel) -> None:
        self.model = model
        self.objective = np.array(model.objective)
        self.values, self.prices = np.array(model.lower), np.zeros(0)
        self.row, self.column = np.zeros(0, np.int64), np.zeros(0, np.int64)
        self.factor, self.limit, self.lowest = np.zeros(0), np.zeros(0), np.zeros(0)
        self.balance = float(np.abs(self.objective).mean()) or 1.0

    def solve(self, restarts: int, clock: Clock) -> Relaxed:
        self._read_new_rows()
        lower, upper = np.array(self.model.lower), np.array(self.model.upper)
        self.values = np.clip(self.values, lower, upper)
        # Fixed columns are constants, and need no arithmetic at each step.
        moving = (lower < upper)[self.column]
        constant = sum_by(self.row, self.factor * lower[self.column] * ~moving, len(self.limit))
        matrix = self.row[moving], self.column[moving], self.factor[moving]
        program = Program(*matrix, self.limit - constant, self.lowest, self.objective, lower, upper)
        best = self._relaxed(lower, upper)
        for _ in range(restarts):
            if clock.expired():
                break
            self.values, self.prices, self.balance = cycle(
                program, Point(self.values, self.prices, self.balance), clock
            )
            latest = self._relaxed(lower, upper)
            best = latest if latest.bound < best.bound else best
        return Relaxed(self.values, best.bound, best.gain)

    def drop_idle_rows(self, first: int) -> None:
        """Remove the rows from `first` on that have slack and no price."""
        self._read_new_rows()
        slack = self.limit - sum_by(
            self.row, self.factor * self.values[self.column], len(self.limit)
        )
        keep = (self.prices > 0) | (slack < 0.05) | (np.arange(len(slack)) < first)
        self.model.rows = [row for row, kept in zip(self.model.rows, keep.tolist()) if kept]
        entries = keep[self.row]
        self.row = (np.cumsum(keep) - 1)[self.row[entries]]
        self.column, self.factor = self.column[entries], self.factor[entries]
        self.limit = self.limit[keep]
        self.lowest = self.lowest[keep]
        self.prices = self.prices[keep]

    def _relaxed(self, lower: Amounts, upper: Amounts) -> Relaxed:
        charged = self.factor * self.prices[self.row]
        gain = self.objective - sum_by(self.column, charged, len(lower))
        bound = self.prices @ self.limit + np.maximum(gain * lower, gain * upper).sum()
        noise = ROUNDING * (np.abs(charged).sum() + np.abs(self.objective).sum())
        return Relaxed(self.values, float(bound + noise), gain)

    def _read_new_rows(self) -> None:
        """Store rows as `at most` or `equal`, scaled so that their factors average 1."""
        rows = self.model.rows[len(self.limit) :]
        length = np.array([len(row.columns) for row in rows], np.int64)
        row = np.repeat(np.arange(len(rows)), length)
        factor = np.array([factor for each in rows for factor in each.factors], float)
        column = np.array([column for each in rows for column in each.columns], np.int64)
        sense = np.array([each.sense for each in rows])
        scale = (
            np.where(sense == AT_LEAST, -1.0, 1.0) * length / sum_by(row, np.abs(factor), len(rows))
        )
        self.row = np.append(self.row, row + len(self.limit))
        self.column = np.append(self.column, column)
        self.factor = np.append(self.factor, factor * scale[row])
        self.limit = np.append(self.limit, np.array([each.limit for each in rows]) * scale)
        self.lowest = np.append(self.lowest, np.where(sense == EQUAL, -np.inf, 0.0))
        self.prices = np.append(self.prices, np.zeros(len(rows)))
