"""The rings of many polygons in flat arrays, with the area under any stretch of them."""

from collections.abc import Sequence
from functools import cached_property
from itertools import product
from typing import Union

import numpy as np
from numpy.polynomial import Polynomial, legendre
from qgis.core import QgsGeometry

from ...core.arrays import Amounts, Array, Indices, run_starts, sum_by
from ...core.progress import Progress
from .boxes import STRIDE, BoxTrees, in_runs
from .rings import ECCENTRICITY, SEMI_MAJOR, packed_rings

# Coordinates are whole numbers of steps, for exact tests. From 1 degree up, every float is one.
STEPS_A_DEGREE = 2.0**52
LEAF_EDGES = 6
_POINT_BYTES = 16
_RADIANS = np.pi / 180 / STEPS_A_DEGREE
# The km2 between the equator and a parallel, for a step of longitude, by the latitude's sine.
_SINE = Polynomial([0, 1])
_ZONE = Polynomial(
    [power % 2 * (power + 1) / (2 * power or 1) * ECCENTRICITY ** (power - 1) for power in range(8)]
) * (SEMI_MAJOR**2 * (1 - ECCENTRICITY**2) * _RADIANS)
# Its second derivative by latitude, which gives its mean along a short edge from the middle.
_BEND = _ZONE.deriv(2) * (1 - _SINE**2) - _ZONE.deriv() * _SINE
_SHORT_RADIANS = 2e-3
_NODES, _WEIGHTS = legendre.leggauss(10)


class Boundaries:
    """Edge i runs from point i to the next. Areas are as `rings.area_km2` takes them.

    By ring: `shape` is its owner, `first` and `last` are its points, which coincide, and `sign`
    is 1 if the shape lies to its left, else -1. `area` is by shape, in km2.

    A position is a complex number, which sorts as needed: the edge, and how far along it.
    """

    def __init__(self, shapes: Sequence[Union[QgsGeometry, bytes]], progress: Progress) -> None:
        """A shape may also be given as its one packed ring."""
        rings, owners, shells = [], [], []
        for owner, shape in enumerate(shapes):
            if not owner % 200:
                progress.check()
            for polygon in [[shape]] if isinstance(shape, bytes) else packed_rings(shape):
                for index, ring in enumerate(polygon):
                    if len(ring) > 3 * _POINT_BYTES:
                        rings.append(ring)
                        owners.append(owner)
                        shells.append(not index)
        self.shape, sizes = np.array(owners, np.int64), np.array(list(map(len, rings)), np.int64)
        sizes //= _POINT_BYTES
        self.last = np.cumsum(sizes) - 1
        self.first = self.last - sizes + 1
        points = np.frombuffer(b"".join(rings), "<f8").reshape(-1, 2)
        self.x, self.y = (np.rint(column * STEPS_A_DEGREE) for column in points.T)
        self._under = np.zeros(len(points))
        for start in range(0, len(points), STRIDE):
            progress.check()
            x, y = self.x[start : start + STRIDE + 1], self.y[start : start + STRIDE + 1]
            self._under[start : start + len(x) - 1] = _mean_zone(y[:-1], y[1:]) * (x[:-1] - x[1:])
        self._under[self.last] = 0.0
        self.leaf_first, edges, leaves = in_runs(self.first, sizes - 1, LEAF_EDGES)
        self.leaf_last = self.leaf_first + edges
        self.trees = BoxTrees(self._leaf_boxes(progress), leaves)
        self.boxes = self.trees.boxes.take(self.trees.roots, axis=1)
        self._whole = np.add.reduceat(self._under, self.first)
        self.sign = self._turns() * np.where(shells, 1, -1)
        self.area = sum_by(self.shape, self._whole * self.sign, len(shapes))

    @cached_property
    def node_sizes(self) -> Amounts:
        """The width and height of each node together, and -1 for a leaf."""
        west, south, east, north = self.trees.boxes
        sizes = east - west + north - south
        sizes[: self.trees.leaves] = -1
        return sizes

    def leaf_points(self, leaves: Indices) -> Indices:
        """A column of points for each leaf. A short one repeats its last."""
        steps = np.arange(LEAF_EDGES + 1)[:, None]
        return np.minimum(self.leaf_first[leaves] + steps, self.leaf_last[leaves])

    def under(self, start: Array, stop: Array, base: Amounts) -> Amounts:
        """The km2 between each stretch and the parallel whose `zone` is `base`; west is plus.

        So the stretches around a region, anticlockwise, add up to its area.
        """
        first, last = start.real.astype(np.int64), stop.real.astype(np.int64)
        apart = last > first
        total = self._under_part(first, start.imag, np.where(apart, 1.0, stop.imag), base)
        total += self._under_part(last, np.zeros(len(last)), stop.imag * apart, base)
        # From the back, so that reduceat doesn't also add up what lies between the stretches.
        long = np.flatnonzero(last > first + 1)
        long = long[np.argsort(-first[long])]
        if len(long):
            first, last = first[long] + 1, last[long]
            ends = np.column_stack([first, last]).ravel()
            whole = np.add.reduceat(self._under[: last.max() + 1], ends)[::2]
            total[long] += whole - base[long] * (self.x[first] - self.x[last])
        return total

    def boxes_around(self, ring: Indices, start: Array, stop: Array) -> Array:
        """By ring, a box around its stretches, which must be in order; NaN if it has none."""
        boxes = np.full(self.boxes.shape, np.nan)
        last, runs = stop.real.astype(np.int64) + 1, run_starts(ring)
        ends = np.column_stack([start.real.astype(np.int64), last]).ravel()
        for row, (pick, along) in enumerate(product((np.minimum, np.maximum), (self.x, self.y))):
            extremes = pick(pick.reduceat(along, ends)[::2], along[last])
            boxes[row, ring[runs]] = pick.reduceat(extremes, runs)
        return boxes

    def _under_part(self, edge: Indices, start: Amounts, stop: Amounts, base: Amounts) -> Amounts:
        y = self.y[edge]
        rise, run = self.y[edge + 1] - y, self.x[edge] - self.x[edge + 1]
        return (_mean_zone(y + start * rise, y + stop * rise) - base) * (stop - start) * run

    def _leaf_boxes(self, progress: Progress) -> Array:
        boxes = np.zeros((4, len(self.leaf_first)))
        for start in range(0, boxes.shape[1], STRIDE):
            progress.check()
            leaves = np.arange(start, min(start + STRIDE, boxes.shape[1]))
            points = self.leaf_points(leaves)
            x, y = self.x.take(points), self.y.take(points)
            boxes[:, start : start + STRIDE] = x.min(0), y.min(0), x.max(0), y.max(0)
        return boxes

    def _turns(self) -> Array:
        """1 for each ring that runs anticlockwise, else -1."""
        west, south, east, north = self.boxes
        turns = np.where(self._whole > 0, 1, -1)
        # Rounding can give a sliver's area the wrong sign.
        doubt = 1e-11 * zone(np.maximum(-south, north)) * (east - west)
        for ring in np.flatnonzero(np.abs(self._whole) <= doubt).tolist():
            points = slice(self.first[ring], self.last[ring] + 1)
            x, y = (each[points].astype(np.int64).astype(object) for each in (self.x, self.y))
            turns[ring] = 1 if (x[:-1] * y[1:] - x[1:] * y[:-1]).sum() > 0 else -1
        return turns


def zone(y: Array) -> Amounts:
    """The km2 between the equator and each parallel, for a step of longitude."""
    return _odd(_ZONE, np.sin(y * _RADIANS))


def _mean_zone(start: Array, stop: Array) -> Amounts:
    middle, rise = (start + stop) * (_RADIANS / 2), (stop - start) * _RADIANS
    sine = np.sin(middle)
    mean = _odd(_BEND, sine)
    mean *= rise * rise / 24
    mean += _odd(_ZONE, sine)
    long = np.flatnonzero(np.abs(rise) > _SHORT_RADIANS)
    if len(long):
        sines = np.sin(middle[long] + rise[long] / 2 * _NODES[:, None])
        mean[long] = (_odd(_ZONE, sines) * _WEIGHTS[:, None]).sum(axis=0) / 2
    return mean


def _odd(series: Polynomial, sine: Array) -> Amounts:
    """The value of a series with odd powers only, several times faster than by calling it."""
    square, (highest, *others, lowest) = sine * sine, series.coef[::-2]
    value = square * highest
    for factor in others:
        value += factor
        value *= square
    value += lowest
    value *= sine
    return value
