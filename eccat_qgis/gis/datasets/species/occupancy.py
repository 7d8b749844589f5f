"""The units that a range inhabits, as against those that it only grazes."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

import numpy as np
from qgis.core import QgsGeometry

from ....core.arrays import Indices, Mask, best_by, distinct, members, pair_keys, sum_by
from ....core.progress import Progress
from ...geometry.overlay import Footprints
from ...geometry.pieces import line_shares
from ...geometry.shares import NOISE, Overlaps, overlaps, parts_held

Key = TypeVar("Key")
# Ranges are overlaid together until they have this many vertices, or reach this many units.
LOT_SIZE = 2_000_000


def occupancies(
    ranges: Iterable[tuple[Key, QgsGeometry]], units: Footprints, least: float, progress: Progress
) -> Iterator[tuple[Key, QgsGeometry, Indices, Overlaps]]:
    """Each range with the units that it covers `least` of, and the homes of its tiny parts.

    Last come the units of which it covers less.
    """
    for lot in _lots(ranges, units):
        found, grazed = _inhabited([shape for _, shape in lot], units, least, Unseen(progress))
        for (key, shape), own, rows in zip(lot, found, members(grazed.group, len(lot))):
            yield key, shape, own, grazed.where(rows)


def lot_size(shape: QgsGeometry, units: Footprints) -> float:
    density = len(units) / (units.extent.area() or 1.0)
    reached = shape.boundingBox().intersect(units.extent).area() * density
    return max(shape.constGet().nCoordinates(), reached, 100)


def crossed_units(line: QgsGeometry, footprints: Footprints, least: float) -> list[int]:
    """The units that a line runs `least` of their width through, or else that holds most of it."""
    shares, length = line_shares(line, footprints), line.length()
    found = [
        unit
        for unit, share in shares.items()
        if share * length >= least * footprints.shape(unit).area() ** 0.5
    ]
    return found or ([max(shares, key=shares.__getitem__)] if sum(shares.values()) >= 0.5 else [])


class Unseen(Progress):
    """Leaves the bar to the reading of the ranges, which knows how many there are."""

    def __init__(self, whole: Progress) -> None:
        self.whole = whole

    def cancelled(self) -> bool:
        return self.whole.cancelled()


def _lots(
    ranges: Iterable[tuple[Key, QgsGeometry]], units: Footprints
) -> Iterator[list[tuple[Key, QgsGeometry]]]:
    lot, size = [], 0.0
    for key, shape in ranges:
        lot.append((key, shape))
        size += lot_size(shape, units)
        if size > LOT_SIZE:
            yield lot
            lot, size = [], 0.0
    if lot:
        yield lot


def _inhabited(
    shapes: Sequence[QgsGeometry], units: Footprints, least: float, progress: Progress
) -> tuple[list[Indices], Overlaps]:
    (rows,) = overlaps(units, shapes, [np.arange(len(shapes))], progress)
    enough = rows.share >= max(least * (1 - NOISE), NOISE)
    found = rows.where(enough)
    parts, owner, tiny = _tiny_parts(shapes, rows.where(~enough), units, least, progress)
    (of_parts,) = overlaps(units, parts, [np.arange(len(parts))], progress)
    homes = _homes(parts, of_parts, units, progress)
    unit, group = np.append(found.unit, homes.unit), np.append(found.group, owner[homes.group])
    homeless = np.bincount(group, minlength=len(shapes)) == 0
    homes = _homes(shapes, rows.where((homeless | tiny)[rows.group]), units, progress)
    pairs = distinct(
        pair_keys(np.append(group, homes.group), np.append(unit, homes.unit), len(units))
    )
    starts = np.searchsorted(
        pairs, np.arange(len(shapes) + 1, dtype=np.int64) * len(units)
    ).tolist()
    unit = pairs % len(units)
    return [unit[start:stop] for start, stop in zip(starts, starts[1:])], rows.where(~enough)


def _tiny_parts(
    shapes: Sequence[QgsGeometry],
    grazed: Overlaps,
    units: Footprints,
    least: float,
    progress: Progress,
) -> tuple[list[QgsGeometry], Indices, Mask]:
    """The parts that may be too small to count in a unit that their range grazes, and whose.

    A range of one such part is only flagged, as it has been overlaid already.
    """
    sizes, largest = np.zeros(len(units)), np.zeros(len(shapes))
    for unit in distinct(grazed.unit).tolist():
        sizes[unit] = units.shape(unit).area()
    np.maximum.at(largest, grazed.group, sizes[grazed.unit])
    parts, owners, tiny = [], [], np.zeros(len(shapes), bool)
    for owner in np.flatnonzero(largest).tolist():
        progress.check()
        shape, limit = shapes[owner], 4 * least * largest[owner]
        if shape.constGet().partCount() == 1:
            tiny[owner] = shape.area() < limit
            continue
        small = [part for part in shape.asGeometryCollection() if part.area() < limit]
        parts += small
        owners += [owner] * len(small)
    return parts, np.array(owners, np.int64), tiny


def _homes(
    shapes: Sequence[QgsGeometry], rows: Overlaps, units: Footprints, progress: Progress
) -> Overlaps:
    """For each shape, the unit that holds most of it; none if it mostly lies outside the units."""
    held = parts_held(units, shapes, rows, progress)
    best = rows.where(best_by(rows.group, held))
    return best.where(sum_by(rows.group, held, len(shapes))[best.group] >= 0.5)
