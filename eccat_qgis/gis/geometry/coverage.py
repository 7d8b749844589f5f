"""Named polygons laid over the units: how much of each unit they cover, and which covers most."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Amounts, Indices, Mask, best_by
from ...core.progress import Progress
from .overlay import Footprints
from .shares import NOISE, Overlaps, overlaps

# A map can't show more outlines than this apart.
MOST_OUTLINES = 3000


class Outlines(NamedTuple):
    """The largest `shapes` of `total`, in longitude and latitude."""

    shapes: Sequence[QgsGeometry] = ()
    total: int = 0


class Coverage:
    """`used` says which of the valid `shapes` overlap a unit, and `whole` how many each covers."""

    def __init__(
        self,
        units: Footprints,
        names: Sequence[str],
        shapes: Sequence[QgsGeometry],
        keep_outlines: bool,
        progress: Progress,
    ) -> None:
        self.units, self.shapes, self._keep_outlines = units, shapes, keep_outlines
        self._names = sorted(set(names))
        codes = {name: code for code, name in enumerate(self._names)}
        self._name = np.array([codes[name] for name in names], np.int64)
        each = np.arange(len(shapes))
        self._each, self._by_name, self._all = overlaps(
            units, shapes, [each, self._name, each * 0], progress
        )
        self.used = np.bincount(self._each.group, minlength=len(shapes)) > 0
        self.whole = np.bincount(self._each.group[self._each.share == 1], minlength=len(shapes))
        self._sizes = np.array([shape.area() for shape in shapes])

    @property
    def outlines(self) -> Outlines:
        used = np.flatnonzero(self.used)
        largest = used[np.argsort(self._sizes[used], kind="stable")[-MOST_OUTLINES:]]
        kept = largest.tolist() if self._keep_outlines else []
        return Outlines([self.shapes[each] for each in kept], len(used))

    def shapes_on(self, units: Indices) -> list[QgsGeometry]:
        on = np.unique(self._each.group[np.isin(self._each.unit, units)])
        return [self.shapes[each] for each in on.tolist()]

    def measured(self, wanted: Mask, progress: Progress) -> tuple[Amounts, list[str]]:
        """By unit: the share covered, and the name that covers most of it. Only where wanted."""
        progress.check()
        shares, names = np.zeros(len(self.units)), [""] * len(self.units)
        shares[self._all.unit] = self._all.share * wanted[self._all.unit]
        rows = self._by_name.where(shares[self._by_name.unit] > 0)
        chief = rows.where(self._chief(rows))
        for unit, name in zip(chief.unit.tolist(), chief.group.tolist()):
            names[unit] = self._names[name]
        return shares, names

    def _chief(self, rows: Overlaps) -> Indices:
        """Each unit's row with the largest share. In a tie, that of the largest polygon."""
        most, size = np.zeros(len(self.units)), np.zeros(len(self._names))
        np.maximum.at(most, rows.unit, rows.share)
        np.maximum.at(size, self._name, self._sizes)
        rank = np.argsort(np.argsort(size, kind="stable"))
        return best_by(rows.unit, rank[rows.group], rows.share > most[rows.unit] - NOISE)
