"""The cells of a raster grid that each polygon covers, and the true area of what it covers."""

from collections.abc import Sequence
from typing import NamedTuple, Optional

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPointXY,
)

from ...core.arrays import Amounts, Array, Indices, ratio, run_starts, sum_by
from ...core.progress import Progress
from ..compat import TransformException
from .boundaries import Boundaries
from .boxes import numbered
from .cleaning import lon_lat
from .parallel import in_parallel
from .rings import ECCENTRICITY, SEMI_MAJOR, polygons_of

SHAPES_A_BATCH = 500
# Runs are cut to this many cells, since in a projection the cells' areas change along a row.
LONGEST_RUN = 64
# Cell areas are measured on a lattice of this many lines each way, and interpolated.
LATTICE = 129
# Edges that are straight in longitude and latitude get a point every so many degrees.
DENSIFY_DEGREES = 0.1
NOISE = 1e-10


class Grid(NamedTuple):
    """`affine` is GDAL's geotransform, and `crs` is WKT."""

    width: int
    height: int
    affine: tuple[float, ...]
    crs: str


class Runs(NamedTuple):
    """So many cells of a row from a column on, of each of which a `shape` covers `km2`.

    They are sorted by row and column.
    """

    shape: Indices
    row: Indices
    column: Indices
    length: Indices
    km2: Amounts


def covered_cells(
    grid: Grid,
    shapes: Sequence[Optional[QgsGeometry]],
    context: QgsCoordinateTransformContext,
    progress: Progress,
) -> tuple[Runs, Amounts]:
    """Also the shapes' own areas. They are valid, and in longitude and latitude."""
    placing = _Placing(grid, context)

    def cover(start: int) -> tuple[Runs, Amounts, Amounts]:
        some = [each or QgsGeometry() for each in shapes[start : start + SHAPES_A_BATCH]]
        edges, inside = placing.edges(some)
        runs = _runs(edges, grid)
        area = Boundaries(some, progress).area
        return runs._replace(shape=runs.shape + np.int32(start)), area, inside

    starts = range(0, len(shapes), SHAPES_A_BATCH)
    parts, areas, insides = zip(
        *progress.over(in_parallel(cover, starts, progress, 1), len(starts))
    )
    runs, area = Runs(*map(np.concatenate, zip(*parts))), np.concatenate(areas)
    del parts
    km2 = runs.km2 * placing.cell_areas(runs.column + runs.length / 2, runs.row + 0.5)
    # A shape that lies within the grid adds up to its own area, however large a cell is.
    scale = ratio(area, sum_by(runs.shape, km2 * runs.length, len(area)), 1.0)
    km2 *= np.where(np.concatenate(insides), scale, 1.0)[runs.shape]
    order = np.argsort(runs.row.astype(np.int64) * grid.width + runs.column, kind="stable")
    return Runs(*(each[order] for each in runs._replace(km2=km2))), area


class _Edges(NamedTuple):
    """In columns and rows. With `sign`, each shape lies on the same side of all its edges."""

    shape: Indices
    start: Array
    stop: Array
    sign: Amounts


class _Placing:
    """Takes longitude and latitude to a grid's columns and rows, and back."""

    def __init__(self, grid: Grid, context: QgsCoordinateTransformContext) -> None:
        self.grid, self.crs = grid, QgsCoordinateReferenceSystem.fromWkt(grid.crs)
        self.there = QgsCoordinateTransform(lon_lat(), self.crs, context)
        self.back = QgsCoordinateTransform(self.crs, lon_lat(), context)
        x, a, b, y, c, d = grid.affine
        self.origin, self.matrix = np.array([x, y]), np.array([[a, c], [b, d]])
        self.inverse, self.size = np.linalg.inv(self.matrix), np.array([grid.width, grid.height])
        east = (self.origin + np.array([[0, 0], [1, 0], [0, 1], [1, 1]]) * self.size @ self.matrix)[
            :, 0
        ]
        # Some grids run from 0 to 360 degrees. One that passes the 180th meridian by a part of a
        # cell has that part twice.
        wraps = self.crs.isGeographic() and np.ptp(east) < 360.001
        past = wraps * (int(east.max() > 180.001) - int(east.min() < -180.001))
        self.shifts = [0, 360 * past] if past else [0]

    def edges(self, shapes: list[QgsGeometry]) -> tuple[_Edges, Array]:
        """The edges of the shapes that reach the grid, and which shapes lie wholly within it."""
        rings, owners, signs, inside = [], [], [], np.zeros(len(shapes), bool)
        for owner, shape in enumerate(shapes):
            polygons, within = self._polygons(shape), 0
            for polygon, shift in ((each, shift) for each in polygons for shift in self.shifts):
                placed = [(ring + [shift, 0] - self.origin) @ self.inverse for ring in polygon]
                low, high = placed[0].min(axis=0), placed[0].max(axis=0)
                if np.isfinite(high - low).all() and (high > 0).all() and (low < self.size).all():
                    within += bool((low >= 0).all() and (high <= self.size).all())
                    rings += placed
                    owners += [owner] * len(placed)
                    signs += [1.0, *[-1.0] * (len(placed) - 1)]
            inside[owner] = within == len(polygons)
        ring = np.repeat(np.arange(len(rings)), [len(each) - 1 for each in rings])
        start, stop = (
            np.concatenate([np.zeros((0, 2)), *(each[part] for each in rings)])
            for part in (slice(-1), slice(1, None))
        )
        middle = (start[:, 0] + stop[:, 0]) / 2 - start[run_starts(ring), 0][ring]
        turn = -np.sign(sum_by(ring, middle * (stop[:, 1] - start[:, 1]), len(rings)))
        return _Edges(np.array(owners, np.int64)[ring], start, stop, (turn * signs)[ring]), inside

    def cell_areas(self, column: Amounts, row: Amounts) -> Amounts:
        """In km2, at these places."""
        if not len(column):
            return column
        lines = [np.linspace(each.min(), each.max() + 1e-6, LATTICE) for each in (column, row)]
        nodes = np.stack(np.meshgrid(*lines), axis=-1).reshape(-1, 2)
        east, south = (
            self._in_space(nodes + half) - self._in_space(nodes - half) for half in np.eye(2) / 20
        )
        area = 100 * np.linalg.norm(np.cross(east, south), axis=1).reshape(LATTICE, LATTICE)
        # Off the edge of a world map there is no area, so the nodes there take their row's.
        for line in area:
            known = np.isfinite(line)
            line[~known] = np.median(line[known]) if known.any() else np.nan
        area = np.nan_to_num(area, nan=float(np.nanmedian(area)))
        x, y = ((at - line[0]) / (line[1] - line[0]) for at, line in zip((column, row), lines))
        left, top = (np.minimum(each.astype(np.int32), LATTICE - 2) for each in (x, y))
        x, y = x - left, y - top
        upper, lower = (area[at, left] * (1 - x) + area[at, left + 1] * x for at in (top, top + 1))
        return upper * (1 - y) + lower * y

    def _polygons(self, shape: QgsGeometry) -> list[list[Array]]:
        if self.crs != lon_lat() and not shape.isNull():
            corner, shape = QgsPointXY(shape.vertexAt(0)), shape.densifyByDistance(DENSIFY_DEGREES)
            try:
                shape.transform(QgsCoordinateTransform(self.there))
                back = QgsCoordinateTransform(self.back).transform(QgsPointXY(shape.vertexAt(0)))
            except TransformException:
                return []
            # Far outside its zone, a projection may put a place anywhere.
            if abs(back.y() - corner.y()) > 0.01:
                return []
        return [rings for rings in polygons_of(shape) if rings]

    def _in_space(self, cells: Array) -> Array:
        """The points on the ellipsoid, in km; NaN where there is none."""
        points = self.origin + cells @ self.matrix
        if self.crs != lon_lat():
            points = np.array([self._unprojected(x, y) for x, y in points.tolist()])
        longitude, latitude = np.radians(points.T)
        radius = SEMI_MAJOR / np.sqrt(1 - (ECCENTRICITY * np.sin(latitude)) ** 2)
        ring, height = radius * np.cos(latitude), radius * (1 - ECCENTRICITY**2) * np.sin(latitude)
        return np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), height])

    def _unprojected(self, x: float, y: float) -> tuple[float, float]:
        try:
            point = self.back.transform(QgsPointXY(x, y))
        except TransformException:
            return np.nan, np.nan
        return (point.x(), point.y()) if np.isfinite(point.x() + point.y()) else (np.nan, np.nan)


def _runs(edges: _Edges, grid: Grid) -> Runs:
    """Each piece of an edge adds its height to the cover of all that lies right of it.

    For now `km2` holds the share of a cell.
    """
    edge, start, stop = _pieces(edges, grid)
    x, y = ((start + stop) / 2).T
    kept = np.flatnonzero((y > 0) & (y < grid.height))
    x, rise = x[kept].clip(0, grid.width), ((stop - start)[:, 1] * edges.sign[edge])[kept]
    column, stride = x.astype(np.int64), grid.width + 2
    cell = (edges.shape[edge[kept]] * grid.height + y[kept].astype(np.int64)) * stride + column
    # Most pieces lie in the cell of the one before, and adding those first spares the sort.
    firsts = run_starts(cell)
    here, beyond = (
        np.add.reduceat(each, firsts) if len(firsts) else each
        for each in (rise * (1 - x + column), rise * (x - column))
    )
    cells, entry = np.unique(np.append(cell[firsts], cell[firsts] + 1), return_inverse=True)
    share = np.cumsum(sum_by(entry, np.append(here, beyond), len(cells)))[:-1]
    line, column = np.divmod(cells, stride)
    length = np.minimum(column[1:], grid.width) - column[:-1]
    found = np.flatnonzero((line[1:] == line[:-1]) & (share > NOISE) & (length > 0))
    run, part = numbered(-(-length[found] // LONGEST_RUN))
    run, done = found[run], part * LONGEST_RUN
    whole = *np.divmod(line[run], grid.height), column[run] + done
    lengths = np.minimum(length[run] - done, LONGEST_RUN)
    shape, row, first, count = (each.astype(np.int32) for each in (*whole, lengths))
    return Runs(shape, row, first, count, share[run])


def _pieces(edges: _Edges, grid: Grid) -> tuple[Indices, Array, Array]:
    """The edges cut at the grid's lines: each piece's edge, start and stop."""
    edge, start, stop = np.arange(len(edges.sign)), edges.start, edges.stop
    for axis, size in enumerate((grid.width, grid.height)):
        one, other = start[:, axis], stop[:, axis]
        first = (np.floor(np.minimum(one, other)) + 1).clip(0, size + 1)
        last = (np.ceil(np.maximum(one, other)) - 1).clip(-1, size)
        cuts = (last - first + 1).clip(0).astype(np.int64)
        piece, step = numbered(cuts + 1)
        ends = stop[piece]
        inner = np.flatnonzero(step < cuts[piece])
        own = piece[inner]
        line = np.where(one[own] < other[own], first[own] + step[inner], last[own] - step[inner])
        along = (line - one[own]) / (other[own] - one[own])
        ends[inner] = start[own] + along[:, None] * (stop[own] - start[own])
        ends[inner, axis] = line
        start = start[piece]
        start[inner + 1] = ends[inner]
        edge, stop = edge[piece], ends
    return edge, start, stop
