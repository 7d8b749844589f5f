"""The river forest, from each unit's downstream id."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .arrays import Amounts, Indices, Mask
from .errors import InputError
from .graph import descend
from .tables.ids import UnitIds, id_keys
from .tables.numbers import Where
from .text import examples, tr

OUTLET_WORDS = frozenset(["ocean", "closed basin", "canada", "mexico"])


@dataclass(frozen=True)
class Drainage:
    """`down` is -1 at an outlet. `clipped` and `looped` flag outlets that the ids didn't mark."""

    down: Indices
    clipped: Mask
    looped: Mask


def drainage(ids: UnitIds, downstream: Sequence[Any], where: Where) -> Drainage:
    """Follow the downstream ids. One that names no unit, or the unit itself, ends the river."""
    keys = id_keys(downstream, where)
    down = ids.find(downstream, where) if ids.exact else ids.find_keys(keys)
    clipped = np.zeros(len(down), bool)
    for row in np.flatnonzero(down < 0).tolist():
        key = keys[row]
        marked = (
            " ".join(key.casefold().split()) in OUTLET_WORDS
            if isinstance(key, str)
            else (key or 0) <= 0
        )
        clipped[row] = not marked
    looped = down == np.arange(len(down))
    return Drainage(np.where(looped, -1, down), clipped, looped)


def outlets(down: Indices, ids: UnitIds, source: str) -> Indices:
    """Each unit's outlet, or an error that lists a cycle."""
    end = descend(down)[0]
    stuck = end[down[end] >= 0]
    if len(stuck):
        cycle = [int(stuck[0])]
        while down[cycle[-1]] != cycle[0] and len(cycle) < 10:
            cycle.append(int(down[cycle[-1]]))
        message = tr(
            "{source}: the downstream links form a cycle through units {units}. Make one "
            "of them an outlet by clearing its downstream id."
        )
        raise InputError(
            message.format(source=source, units=examples([ids.labels[u] for u in cycle], 8))
        )
    return end


def drained_area(down: Indices, area: Amounts) -> Amounts:
    """By unit, the area that drains through it, its own included."""
    drained, downs = area.tolist(), down.tolist()
    for unit in np.argsort(-descend(down)[1]).tolist():
        if downs[unit] >= 0:
            drained[downs[unit]] += drained[unit]
    return np.array(drained)
