"""Find polygons that lie on each other, without overlaying them all."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array
from ...core.progress import Progress
from .cleaning import LONGEST_EDGE, cleaned, flattened
from .overlay import corners
from .rings import polygons_of

# Less of the smaller polygon than this is a sliver along a border.
LEAST_SHARE = 0.05
# Up to so many polygons are all probed; of more, as many spread evenly and the likeliest.
MOST_PROBED, MOST_LIKELY = 1000, 100
# Points spread over a square, no two in line, so that no sliver holds many.
SPOTS = (np.arange(1, 65)[:, None] * np.array([0.7548776662, 0.5698402910]) + 0.5) % 1


def boxes_of(shapes: Sequence[QgsGeometry], progress: Progress) -> Array:
    """Rows of west, south, east and north; NaN for a shape that has none."""
    boxes = [corners(shape.boundingBox()) for shape in progress.over(shapes, len(shapes), 5000)]
    found = np.array(boxes, float).reshape(-1, 4).T.copy()
    found[:, ~((found[2] > found[0]) & (found[3] > found[1]) & (np.abs(found) < 1e15).all(0))] = (
        np.nan
    )
    return found


def overlapping(
    shapes: Sequence[QgsGeometry], geographic: bool, progress: Progress
) -> dict[int, int]:
    """For each probed polygon that shares more than a sliver with another, that other one."""
    boxes = boxes_of(shapes, progress.part(0, 0.3))
    if geographic:
        # Their flat outlines run the wrong way round the globe.
        boxes[:, boxes[2] - boxes[0] > LONGEST_EDGE] = np.nan
    by_west = np.argsort(boxes[0])
    west, south, east, north = boxes[:, by_west]
    reach = np.fmax.accumulate(east)

    @lru_cache(maxsize=256)
    def edges(unit: int) -> Array:
        rings = [ring for rings in polygons_of(flattened(shapes[unit])) for ring in rings]
        return np.vstack([np.zeros((0, 4)), *(np.hstack([r[:-1], r[1:]]) for r in rings)])

    found, probed = {}, _probed(boxes)
    for unit in progress.part(0.3, 1).over(probed, len(probed), 20):
        low, high = boxes[:2, unit], boxes[2:, unit]
        span = slice(np.searchsorted(reach, low[0]), np.searchsorted(west, high[0]))
        near = by_west[span][
            (east[span] > low[0]) & (south[span] < high[1]) & (north[span] > low[1])
        ]
        near = near[near != unit]
        if not len(near):
            continue
        spots = low + SPOTS * (high - low)
        spots = spots[_inside(edges(unit), spots)]
        x, y, around = spots[:, :1], spots[:, 1:], boxes[:, near]
        boxed = (x > around[0]) & (y > around[1]) & (x < around[2]) & (y < around[3])
        for index in np.flatnonzero(boxed.any(axis=0)).tolist():
            other = int(near[index])
            if _inside(edges(other), spots[boxed[:, index]]).any() and _share_much(
                shapes[other], shapes[unit]
            ):
                found[unit] = other
                break
    return found


def _probed(boxes: Array) -> list[int]:
    """The likeliest are the largest, which a coarser level gives, and those with a twin."""
    present = np.flatnonzero(~np.isnan(boxes[0]))
    if len(present) <= MOST_PROBED:
        return present.tolist()
    west, south, east, north = boxes[:, present]
    largest = np.argsort((west - east) * (north - south))[:MOST_LIKELY]
    order = np.lexsort((north, east, south, west))
    twins = order[1:][(np.diff(boxes[:, present[order]]) == 0).all(axis=0)][:MOST_LIKELY]
    spread = np.linspace(0, len(present) - 1, MOST_PROBED).astype(np.int64)
    return present[np.unique(np.concatenate([spread, largest, twins]))].tolist()


def _inside(edges: Array, spots: Array) -> Array:
    """By the number of edges to the east of each spot."""
    spot, edge = np.nonzero((edges[:, 1] > spots[:, 1:]) != (edges[:, 3] > spots[:, 1:]))
    x0, y0, x1, y1 = edges[edge].T
    with np.errstate(all="ignore"):
        crossed = spots[spot, 0] < x0 + (spots[spot, 1] - y0) * (x1 - x0) / (y1 - y0)
    return np.bincount(spot[crossed], minlength=len(spots)) % 2 == 1


def _share_much(cover: QgsGeometry, shape: QgsGeometry) -> bool:
    over, under = (cleaned(flattened(each), geographic=False).geometry for each in (cover, shape))
    if over is None or under is None:
        return False
    return over.intersection(under).area() > LEAST_SHARE * min(over.area(), under.area())
