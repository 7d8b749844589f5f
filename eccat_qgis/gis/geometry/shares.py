"""The shares of the units that polygons cover, measured for a neighbourhood at a time."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Optional

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Amounts, Array, Indices, Mask, distinct, ratio, run_starts, sum_by
from ...core.progress import Progress
from .boundaries import Boundaries
from .common_areas import CommonAreas
from .crossings import clear_of
from .overlay import Footprints, areas_of, boxes_of, vertices_of
from .parallel import WORKERS, in_parallel
from .piles import thinned

# Shares below this are the rounding of a shared edge.
NOISE = 1e-9
# A batch holds about this many vertices, and a pair of a unit and a polygon counts as some.
BATCH_VERTICES, PAIR_VERTICES = 400_000, 5
# Less than this is not worth a thread.
LEAST_VERTICES = 50_000


class Overlaps(NamedTuple):
    """Rows of a unit, a group of polygons, and the share of the unit that these cover."""

    unit: Indices
    group: Indices
    share: Amounts

    def where(self, kept: Mask) -> "Overlaps":
        return Overlaps(*(column[kept] for column in self))


_NONE = Overlaps(np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0))


def overlaps(
    units: Footprints,
    shapes: Sequence[QgsGeometry],
    groupings: Sequence[Indices],
    progress: Progress,
    wanted: Optional[Mask] = None,
    noise: float = NOISE,
) -> list[Overlaps]:
    """For each way to group the valid `shapes`, the `wanted` units that each group overlaps.

    What overlaps within a group counts once. A group that only touches a unit has no row.
    """
    if not shapes:
        return [_NONE for _ in groupings]
    boxes = boxes_of(shapes, progress)
    unit, shape = units.box_index.meeting(boxes, progress)
    if wanted is not None:
        unit, shape = unit[wanted[unit]], shape[wanted[unit]]

    def measure(batch: tuple[Indices, Indices]) -> list[Overlaps]:
        own, near = batch
        some = [shapes[each] for each in near.tolist()]
        edges = Boundaries(some, progress)
        common = CommonAreas(_outlines(units, own, edges, progress), edges, progress)
        known: dict[bytes, Overlaps] = {}
        found = []
        for grouping in groupings:
            # Groups go by their first member, so that equal groupings are measured once.
            _, first, group = np.unique(grouping[near], return_index=True, return_inverse=True)
            group = first[group]
            if group.tobytes() not in known:
                known[group.tobytes()] = _grouped(common, some, boxes[:, near], group, noise)
            rows = known[group.tobytes()]
            found.append(rows._replace(unit=own[rows.unit], group=grouping[near[rows.group]]))
        return found

    batches = list(_batches(units, unit, shape, vertices_of(shapes), progress))
    parts = list(progress.over(in_parallel(measure, batches, progress, 1), len(batches)))
    return [
        Overlaps(*map(np.concatenate, zip(_NONE, *(part[index] for part in parts))))
        for index in range(len(groupings))
    ]


def covered_shares(units: Footprints, shapes: Sequence[QgsGeometry], progress: Progress) -> Amounts:
    """The share of each unit under any of the polygons."""
    (rows,) = overlaps(units, shapes, [np.zeros(len(shapes), np.int64)], progress)
    shares = np.zeros(len(units))
    shares[rows.unit] = rows.share
    return shares


def parts_held(
    units: Footprints, shapes: Sequence[QgsGeometry], rows: Overlaps, progress: Progress
) -> Amounts:
    """For rows whose groups are single shapes, the share of the shape that the unit holds."""
    held = rows.share * units.areas(rows.unit, progress)
    return ratio(held, areas_of(shapes, rows.group, progress))


def _batches(
    units: Footprints, unit: Indices, shape: Indices, sizes: Array, progress: Progress
) -> Iterator[tuple[Indices, Indices]]:
    """Units that lie together, each once, and the shapes that they are paired with."""
    if not len(unit):
        return
    order = np.argsort(units.places[unit])
    unit, shape = unit[order], shape[order]
    starts = np.append(run_starts(unit), len(unit))
    own = unit[starts[:-1]]
    # Each shape's vertices are shared out among its units.
    portions = np.add.reduceat(sizes[shape] / np.bincount(shape)[shape], starts[:-1])
    work = units.vertices[own] + portions + PAIR_VERTICES * np.diff(starts)
    most = min(BATCH_VERTICES, max(LEAST_VERTICES, 1.5 * work.sum() / WORKERS))
    pending = [(0, len(own))]
    while pending:
        progress.check()
        first, stop = pending.pop()
        near = distinct(shape[starts[first] : starts[stop]])
        # What lies beyond the batch is read in vain, and halving would make that worse.
        beyond = sizes[near].sum() - portions[first:stop].sum()
        if stop - first > 1 and work[first:stop].sum() > max(most, 6 * beyond):
            pending += [((first + stop) // 2, stop), (first, (first + stop) // 2)]
        else:
            yield own[first:stop], near


def _outlines(units: Footprints, own: Indices, edges: Boundaries, progress: Progress) -> Boundaries:
    """Where no edge comes near, a unit's box has the same shares, and is quicker to read."""
    boxes = units.boxes[:, own]
    rings = boxes[[0, 1, 2, 1, 2, 3, 0, 3, 0, 1]].T.astype("<f8")
    clear = clear_of(boxes, edges, progress).tolist()
    shapes = [
        rings[at].tobytes() if clear[at] else units.shape(unit)
        for at, unit in enumerate(own.tolist())
    ]
    return Boundaries(shapes, progress)


def _grouped(
    common: CommonAreas, shapes: list[QgsGeometry], boxes: Array, group: Indices, noise: float
) -> Overlaps:
    progress, whole = common.progress, sum_by(group, common.shapes.area, len(group))
    fewer, their_group = thinned(shapes, boxes, group, progress)
    if len(fewer) < len(shapes):
        common, group = (
            CommonAreas(common.units, Boundaries(fewer, progress), progress),
            their_group,
        )
    unit, found, area = common.by_group(group)
    share = ratio(area, common.units.area[unit])
    share[share > 1 - NOISE] = 1.0
    # A polygon can be as small as the rounding, and yet lie in the unit.
    return Overlaps(unit, found, share).where((share >= noise) | (area > np.abs(whole[found]) / 2))
