"""Named polygons laid over the units: how much of each unit they cover, and which covers most."""

import heapq
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Amounts, Mask
from ...core.progress import Progress
from .overlay import Footprints, covered_in_turn
from .parallel import in_parallel

# A map can't show more outlines than this apart.
MOST_OUTLINES = 3000


class Cover(NamedTuple):
    """A polygon's name and size in square degrees, and its pieces on one unit."""

    name: str
    size: float
    pieces: Sequence[QgsGeometry]


class Outlines(NamedTuple):
    """The largest `shapes` of `total`, in longitude and latitude."""

    shapes: Sequence[QgsGeometry] = ()
    total: int = 0


class Coverage:
    def __init__(self, units: Footprints, keep_outlines: bool) -> None:
        self.units, self._keep_outlines = units, keep_outlines
        self._whole: dict[int, Cover] = {}
        self._partial: dict[int, list[Cover]] = defaultdict(list)
        self._largest: list[tuple[float, int, QgsGeometry]] = []
        self._count = 0

    def add(
        self,
        name: str,
        shape: QgsGeometry,
        whole: Sequence[int],
        partial: dict[int, list[QgsGeometry]],
    ) -> None:
        cover, self._count = Cover(name, shape.area(), ()), self._count + 1
        for unit in whole:
            self._whole[unit] = max(self._whole.get(unit, cover), cover, key=_rank)
        for unit, pieces in partial.items():
            self._partial[unit].append(cover._replace(pieces=pieces))
        if self._keep_outlines:
            push = heapq.heappush if len(self._largest) < MOST_OUTLINES else heapq.heappushpop
            push(self._largest, (cover.size, self._count, shape))

    @property
    def outlines(self) -> Outlines:
        return Outlines([shape for _, _, shape in self._largest], self._count)

    def pieces_on(self, unit: int) -> list[QgsGeometry]:
        if unit in self._whole:
            return [self.units.shape(unit)]
        return [piece for cover in self._partial.get(unit, []) for piece in cover.pieces]

    def measured(self, wanted: Mask, progress: Progress) -> tuple[Amounts, list[str]]:
        """By unit: the share covered, and the name that covers most of it. Only where wanted."""
        shares, names = np.zeros(len(self.units)), [""] * len(self.units)
        for unit, cover in self._whole.items():
            shares[unit], names[unit] = 1.0, cover.name
        partial = [unit for unit in self._partial if wanted[unit] and unit not in self._whole]
        results = progress.over(in_parallel(self._measure, partial, progress), len(partial), 50)
        for unit, (share, name) in zip(partial, results):
            shares[unit], names[unit] = share, name
        return shares, names

    def _measure(self, unit: int) -> tuple[float, str]:
        # The largest go first, so that a site within another doesn't take its name.
        covers = sorted(self._partial[unit], key=_rank, reverse=True)
        pieces = [(cover.name, piece) for cover in covers for piece in cover.pieces]
        share, added = covered_in_turn(self.units, unit, [piece for _, piece in pieces])
        by_name: dict[str, float] = defaultdict(float)
        for (name, _), area in zip(pieces, added):
            by_name[name] += area
        return share, max(by_name, key=by_name.__getitem__) if share and by_name else ""


def _rank(cover: Cover) -> tuple[float, str]:
    return cover.size, cover.name
