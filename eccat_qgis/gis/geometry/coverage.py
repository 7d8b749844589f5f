"""Named polygons laid over the units: how much of each unit they cover, and which covers most."""

from collections.abc import Sequence
from typing import NamedTuple, Optional

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ...core.arrays import Amounts, Indices, Mask, best_by, members
from ...core.progress import Progress
from .cleaning import polygonal, surely, union
from .overlay import Footprints
from .parallel import in_parallel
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
        self.shares = np.zeros(len(units))
        self.shares[self._all.unit] = self._all.share
        self._parts: dict[int, Optional[QgsGeometry]] = {}

    @property
    def outlines(self) -> Outlines:
        used = np.flatnonzero(self.used)
        largest = used[np.argsort(self._sizes[used], kind="stable")[-MOST_OUTLINES:]]
        kept = largest.tolist() if self._keep_outlines else []
        return Outlines([self.shapes[each] for each in kept], len(used))

    def shapes_on(self, units: Indices) -> list[QgsGeometry]:
        on = np.unique(self._each.group[np.isin(self._each.unit, units)])
        return [self.shapes[each] for each in on.tolist()]

    def parts_of(self, units: Indices, progress: Progress) -> list[Optional[QgsGeometry]]:
        """What the polygons cover of each of these units."""
        on = members(self._each.unit, len(self.units))

        def part(unit: int) -> Optional[QgsGeometry]:
            shape = self.units.shape(unit)
            box = shape.boundingBox()
            box.scale(1.01)
            near = [_within(self.shapes[each], box) for each in self._each.group[on[unit]].tolist()]
            found = polygonal(surely(QgsGeometry.intersection, shape, union(near)))
            return None if found.isEmpty() else found

        new = [unit for unit in units.tolist() if unit not in self._parts]
        self._parts.update(zip(new, in_parallel(part, new, progress, 20)))
        return [self._parts[unit] for unit in units.tolist()]

    def measured(self, wanted: Mask, progress: Progress) -> tuple[Amounts, list[str]]:
        """By unit: the share covered, and the name that covers most of it. Only where wanted."""
        progress.check()
        shares, names = self.shares * wanted, [""] * len(self.units)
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


def _within(shape: QgsGeometry, box: QgsRectangle) -> QgsGeometry:
    """Clipping is much faster than an overlay, but can leave a polygon invalid."""
    if box.contains(shape.boundingBox()):
        return shape
    clipped = QgsGeometry(shape).clipped(box)
    return clipped if not clipped.isNull() and clipped.isGeosValid() else shape
