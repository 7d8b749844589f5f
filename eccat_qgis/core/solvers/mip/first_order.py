"""Solve a model's relaxation approximately with numpy alone (restarted primal-dual steps).

Every column is bounded, so any row prices give a true bound, however early the method stops.
It keeps its state as cuts are added, which a solver behind a file can't.
"""

from dataclasses import dataclass

import numpy as np

from ...arrays import Amounts, Indices, sum_by
from ...progress import Clock
from .linear import AT_LEAST, EQUAL, LinearModel

RESTART_EVERY = 150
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
        best = self._relaxed(lower, upper)
        for _ in range(restarts):
            if clock.expired():
                break
            self._cycle(matrix, self.limit - constant, lower, upper, clock)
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

    def _cycle(
        self,
        matrix: tuple[Indices, Indices, Amounts],
        limit: Amounts,
        lower: Amounts,
        upper: Amounts,
        clock: Clock,
    ) -> None:
        """Reflected steps, each pulled a little towards where the cycle began."""
        row, column, factor = matrix
        rows, columns = len(limit), len(lower)
        column_size = np.maximum(sum_by(column, np.abs(factor), columns), 1e-9)
        row_size = np.maximum(sum_by(row, np.abs(factor), rows), 1e-9)
        value_step, price_step = 1 / (column_size * self.balance), self.balance / row_size
        down, across = factor * value_step[column], factor * price_step[row]
        push, allowance = self.objective * value_step, limit * price_step * (row_size > 1e-9)
        first_values, first_prices = self.values, self.prices
        values, prices, terms = first_values.copy(), first_prices.copy(), np.empty(len(row))
        # In place wherever possible: fresh memory for each step would cost more than the sums.
        for step in range(RESTART_EVERY):
            if step % 16 == 0:
                clock.progress.check()
            prices.take(row, out=terms, mode="clip")
            moved = sum_by(column, np.multiply(terms, down, out=terms), columns)
            np.subtract(push, moved, out=moved)
            moved += values
            self.values = np.minimum(np.maximum(moved, lower, out=moved), upper, out=moved)
            _reflect(values, self.values)
            values.take(column, out=terms, mode="clip")
            moved = sum_by(row, np.multiply(terms, across, out=terms), rows)
            moved += prices
            moved -= allowance
            self.prices = np.maximum(moved, self.lowest, out=moved)
            _reflect(prices, self.prices)
            for point, first in ((values, first_values), (prices, first_prices)):
                point -= first
                point *= (step + 1) / (step + 2)
                point += first
        travelled = (
            (self.prices - first_prices) ** 2 @ row_size,
            (self.values - first_values) ** 2 @ column_size,
        )
        if min(travelled) > 1e-12:
            self.balance *= (
                float(np.clip(np.sqrt(travelled[0] / travelled[1]) / self.balance, 0.1, 10)) ** 0.3
            )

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


def _reflect(point: Amounts, through: Amounts) -> None:
    np.subtract(through, point, out=point)
    point += through
