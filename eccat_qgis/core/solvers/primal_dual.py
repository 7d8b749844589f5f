"""Restarted primal-dual steps towards the optimum of a linear program, with numpy alone."""

from typing import NamedTuple

import numpy as np

from ..arrays import Amounts, Indices, run_starts, sum_by
from ..progress import Clock

RESTART_EVERY = 150


class Program(NamedTuple):
    """Maximise the `objective` within the bounds, with each row at most its `limit`.

    The first three arrays have one entry a term, and the last three are by column. A row whose
    `lowest` price is minus infinity, and not zero, must equal its limit.
    """

    row: Indices
    column: Indices
    factor: Amounts
    limit: Amounts
    lowest: Amounts
    objective: Amounts
    lower: Amounts
    upper: Amounts


class Point(NamedTuple):
    """`balance` is how far prices move for each step that values do."""

    values: Amounts  # by column
    prices: Amounts  # by row
    balance: float


def cycle(program: Program, start: Point, clock: Clock, steps: int = RESTART_EVERY) -> Point:
    """Reflected steps, each pulled a little towards where the cycle began."""
    row, column, factor, limit, lowest, objective, lower, upper = program
    order = np.argsort(row, kind="stable")
    row, column, factor = row[order], column[order], factor[order]
    starts = run_starts(row)
    used = row[starts]
    rows, columns, (values, prices, balance) = len(limit), len(lower), start
    column_size = np.maximum(sum_by(column, np.abs(factor), columns), 1e-9)
    row_size = np.maximum(sum_by(row, np.abs(factor), rows), 1e-9)
    value_step, price_step = 1 / (column_size * balance), balance / row_size
    down, across = factor * value_step[column], factor * price_step[row]
    push, allowance = objective * value_step, limit * price_step * (row_size > 1e-9)
    moving_values, moving_prices, terms = values.copy(), prices.copy(), np.empty(len(row))
    # In place wherever possible: fresh memory for each step would cost more than the sums.
    for step in range(steps):
        if step % 8 == 0 and clock.expired():
            break
        moving_prices.take(row, out=terms, mode="clip")
        values = sum_by(column, np.multiply(terms, down, out=terms), columns)
        np.subtract(push, values, out=values)
        values += moving_values
        np.minimum(np.maximum(values, lower, out=values), upper, out=values)
        _reflect(moving_values, values)
        moving_values.take(column, out=terms, mode="clip")
        prices = moving_prices - allowance
        if len(starts):
            prices[used] += np.add.reduceat(np.multiply(terms, across, out=terms), starts)
        np.maximum(prices, lowest, out=prices)
        _reflect(moving_prices, prices)
        for point, first in ((moving_values, start.values), (moving_prices, start.prices)):
            point -= first
            point *= (step + 1) / (step + 2)
            point += first
    travelled = (prices - start.prices) ** 2 @ row_size, (values - start.values) ** 2 @ column_size
    if min(travelled) > 1e-12:
        balance *= float(np.clip(np.sqrt(travelled[0] / travelled[1]) / balance, 0.1, 10)) ** 0.3
    return Point(values, prices, balance)


def _reflect(point: Amounts, through: Amounts) -> None:
    np.subtract(through, point, out=point)
    point += through
