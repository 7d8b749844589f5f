"""Thin out polygons that lie in deep piles, where nearly every two of them cross."""

from collections.abc import Sequence
from itertools import compress

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array, Indices, members
from ...core.progress import Progress
from .boundaries import Boundaries
from .boxes import meet, nearby_order
from .cleaning import union
from .crossings import buried
from .overlay import boxes_of, vertices_of
from .parallel import in_parallel

# A pile is where each polygon's box meets more than this many others.
PILE = 40
# A union of more vertices would hold up Cancel.
MERGED_VERTICES = 20_000


def thinned(
    shapes: Sequence[QgsGeometry], boxes: Array, group: Indices, progress: Progress
) -> tuple[list[QgsGeometry], Indices]:
    """Shapes that cover the same ground for each group, and their groups. Fewer, if any piled."""
    piled = np.bincount(group) > PILE
    plain = np.flatnonzero(~piled[group])
    kept, groups = [shapes[each] for each in plain.tolist()], group[plain].tolist()
    rest = np.flatnonzero(piled[group])
    names, lot = np.unique(group[rest], return_inverse=True)
    for name, own in zip(names.tolist(), members(lot, len(names))):
        fewer = _thinned(
            [shapes[each] for each in rest[own].tolist()], boxes[:, rest[own]], progress
        )
        kept += fewer
        groups += [name] * len(fewer)
    return kept, np.array(groups, np.int64)


def _thinned(shapes: list[QgsGeometry], boxes: Array, progress: Progress) -> list[QgsGeometry]:
    depth = _neighbours(boxes) / PILE
    if depth >= 2:
        # A sample that is only just a pile already hides most of the others.
        sampled = np.zeros(len(shapes), bool)
        sampled[nearby_order(boxes)[:: int(depth)]] = True
        cover = _merged(list(compress(shapes, sampled)), boxes[:, sampled], progress)
        showing = ~sampled & ~buried(boxes, Boundaries(cover, progress), progress)
        shapes = [*cover, *compress(shapes, showing)]
        boxes = np.hstack([boxes_of(cover, progress), boxes[:, showing]])
    while _neighbours(boxes) > PILE:
        shapes = _merged(shapes, boxes, progress)
        boxes = boxes_of(shapes, progress)
    return shapes


def _neighbours(boxes: Array) -> float:
    """How many boxes each meets, by a sample.

    A pair is counted from its smaller box, so that one vast polygon can't sway the estimate.
    """
    sample = np.linspace(0, boxes.shape[1] - 1, 32).astype(np.int64)[:, None]
    size = (boxes[2:] - boxes[:2]).sum(axis=0)
    met, larger = meet(boxes[:, sample], boxes), np.sign(size - size[sample])
    return float((met * (1 + larger)).sum()) / len(sample)


def _merged(shapes: list[QgsGeometry], boxes: Array, progress: Progress) -> list[QgsGeometry]:
    """The unions of neighbours, at least two in each but the last."""
    lots: list[list[QgsGeometry]] = [[]]
    sizes, size = vertices_of(shapes).tolist(), 0
    for each in nearby_order(boxes).tolist():
        if size > MERGED_VERTICES and len(lots[-1]) > 1:
            lots.append([])
            size = 0
        lots[-1].append(shapes[each])
        size += sizes[each]
    return list(in_parallel(union, lots, progress, 1))
