"""Take a Marxan or prioritizr solution back to the units."""

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.tables.flags import flag_values
from ...core.tables.ids import UnitIds
from ...core.text import tr
from ..reading.sources import Source
from ..reading.units import UnitLayer


def read_solution(layer: UnitLayer, solution: Source, lookup: Source, progress: Progress) -> Array:
    """The units that the solution selects."""
    remedy = tr("Pick the lookup.csv that Export to Marxan wrote.")
    own, theirs = lookup.require(["unit_id"], remedy), lookup.require(["id"], remedy)
    pairs = lookup.load(progress.part(0, 0.5), [own, theirs], geometry=False)
    units = layer.ids.find(pairs.cells(own), pairs.where(own))
    remedy = tr("Pick a solution file, such as output_best.csv.")
    key = solution.require(["PUID", "planning_unit", "id", "pu"], remedy)
    flag = solution.require(["solution", "solution_1"], remedy)
    message = tr("{source}: id field: {field}, solution field: {solution}")
    progress.info(message.format(source=solution.name, field=key, solution=flag))
    table = solution.load(progress.part(0.5, 1), [key, flag], geometry=False)
    rows = UnitIds(pairs.cells(theirs), pairs.where(theirs)).find(
        table.cells(key), table.where(key)
    )
    found = np.append(units, -1)[rows]
    if (found < 0).any():
        row = int(np.argmax(found < 0))
        message = tr(
            "{where}: planning unit {id} leads to no unit through {lookup}. Use the look-up "
            "table and the layer of the same export."
        )
        raise InputError(
            message.format(
                where=table.where(key)(row), id=table.cells(key)[row], lookup=lookup.name
            )
        )
    values = flag_values(table.cells(flag), table.decimal_mark, table.where(flag))
    for row in np.flatnonzero(values > 1.001)[:1].tolist():
        message = tr(
            "{where}: {value} is a status, a zone or a count, but a solution holds 0 or 1. Pick "
            "the file of one solution, such as output_best.csv."
        )
        raise InputError(message.format(where=table.where(flag)(row), value=f"{values[row]:g}"))
    return np.isin(np.arange(len(layer)), found[values > 0.5])
