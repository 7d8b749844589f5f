"""A coarse raster of a large polygon, which settles most units' boxes without GEOS.

Pixels that an edge touches are in doubt, so what the mask does say is certain.
"""

import numpy as np

from ...core.arrays import Array
from .rings import Polygon

MOST_PIXELS = 4_000_000
PIXELS_ACROSS_A_BOX = 14


class RasterMask:
    """Boxes are four rows: west, south, east and north."""

    def __init__(self, polygons: list[Polygon], boxes: Array) -> None:
        extent = boxes[2:].max(axis=1) - boxes[:2].min(axis=1)
        usual = np.median(boxes[2:] - boxes[:2], axis=1)
        pixel = np.maximum(usual / PIXELS_ACROSS_A_BOX, extent / MOST_PIXELS**0.5)
        self.origin, self.pixel = boxes[:2].min(axis=1) - pixel, pixel
        self.width, self.height = (extent / pixel).astype(int) + 3
        rings = [(ring - self.origin) / pixel for polygon in polygons for ring in polygon]
        start, end = (
            np.concatenate([ring[part] for ring in rings]) for part in (slice(-1), slice(1, None))
        )
        inside, edge = self._inside(start, end), self._touched(start, end)
        self._not_inside, self._not_outside = _summed(~inside | edge), _summed(inside | edge)

    def holds(self, boxes: Array) -> Array:
        return self._count(self._not_inside, boxes) == 0

    def misses(self, boxes: Array) -> Array:
        return self._count(self._not_outside, boxes) == 0

    def held_corner(self, boxes: Array) -> tuple[Array, Array]:
        """For each box, the largest of some rectangles in its corners that the polygon holds."""
        fractions = np.array([0.15, 0.3, 0.55, 1.0])
        spans = np.concatenate(
            [[fractions * 0, fractions], [1 - fractions[:-1], fractions[:-1] * 0 + 1]], axis=1
        )
        across, up = (index.ravel() for index in np.indices([spans.shape[1]] * 2))
        shares = np.array([spans[0, across], spans[0, up], spans[1, across], spans[1, up]])
        size = (boxes[2:] - boxes[:2])[[0, 1, 0, 1], :, None]
        corners = boxes[[0, 1, 0, 1], :, None] + size * shares[:, None]
        area = self.holds(corners) * (shares[2] - shares[0]) * (shares[3] - shares[1])
        return corners[:, np.arange(boxes.shape[1]), area.argmax(axis=1)], area.any(axis=1)

    def _count(self, table: Array, boxes: Array) -> Array:
        west, east = ((boxes[[0, 2]] - self.origin[0]) / self.pixel[0]).astype(int)
        south, north = ((boxes[[1, 3]] - self.origin[1]) / self.pixel[1]).astype(int)
        return (
            table[north + 1, east + 1]
            - table[south, east + 1]
            - table[north + 1, west]
            + table[south, west]
        )

    def _inside(self, start: Array, end: Array) -> Array:
        """A pixel's centre is inside after an odd number of crossings of its row."""
        first, last = np.sort(
            np.ceil(np.clip([start[:, 1], end[:, 1]], 0, self.height) - 0.5).astype(int), axis=0
        )
        edge, step = _numbered(last - first)
        row, start, end = first[edge] + step, start[edge], end[edge]
        x = start[:, 0] + (row + 0.5 - start[:, 1]) / (end[:, 1] - start[:, 1]) * (
            end[:, 0] - start[:, 0]
        )
        column = np.ceil(np.clip(x, 0, self.width) - 0.5).astype(int)
        crossings = np.zeros((self.height, self.width + 1), np.uint8)
        np.add.at(crossings, (row, column), 1)
        return (crossings[:, :-1].cumsum(axis=1, dtype=np.uint8) & 1).view(bool)

    def _touched(self, start: Array, end: Array) -> Array:
        """Edges are cut into steps of under a pixel, each of which lies in four pixels at most."""
        size, course = np.array([self.width, self.height]), end - start
        # Only the stretch of an edge within the raster counts, however far the rest goes.
        safe = np.where(course == 0, 1e-300, course)
        with np.errstate(over="ignore"):
            enter, leave = np.sort([-start / safe, (size - start) / safe], axis=0)
        enter, leave = enter.max(axis=1).clip(0, 1), leave.min(axis=1).clip(0, 1)
        start, course = start + course * enter[:, None], course * (leave - enter)[:, None]
        steps = (np.abs(course).max(axis=1).astype(int) + 1) * (leave > enter)
        edge, step = _numbered(steps)
        ends = [
            start[edge] + course[edge] * ((step + ahead) / steps[edge])[:, None] for ahead in (0, 1)
        ]
        ends = [np.clip(points.astype(int), 0, size - 1) for points in ends]
        touched = np.zeros((self.height, self.width), bool)
        for rows in ends:
            for columns in ends:
                touched[rows[:, 1], columns[:, 0]] = True
        return touched


def _numbered(counts: Array) -> tuple[Array, Array]:
    """Each index as often as its count, and 0, 1, 2... within each."""
    index = np.repeat(np.arange(len(counts)), counts)
    return index, np.arange(len(index)) - (np.cumsum(counts) - counts)[index]


def _summed(flags: Array) -> Array:
    table = np.zeros((flags.shape[0] + 1, flags.shape[1] + 1), np.int32)
    np.cumsum(flags, axis=1, dtype=np.int32, out=table[1:, 1:])
    return np.cumsum(table, axis=0, out=table)
