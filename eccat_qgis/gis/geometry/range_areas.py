"""The area of each range in each unit, and the part of that inside protected areas."""

from collections.abc import Sequence
from typing import NamedTuple, Optional

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ...core.arrays import Amounts, Indices, distinct, pair_keys, sum_by
from ...core.progress import Progress
from .coverage import Coverage
from .overlay import Footprints, areas_of
from .shares import overlaps


class RangeAreas(NamedTuple):
    """By pair of a `unit` and a `group` of polygons, in km2. Without sites, `protected` is NaN."""

    unit: Indices
    group: Indices
    area: Amounts
    protected: Amounts


def range_areas(
    units: Footprints,
    shapes: Sequence[QgsGeometry],
    group: Indices,
    sites: Optional[Coverage],
    progress: Progress,
) -> RangeAreas:
    """What overlaps within a group counts once."""
    (rows,) = overlaps(units, shapes, [group], progress)
    area = rows.share * units.areas(rows.unit, progress)
    if sites is None:
        return RangeAreas(rows.unit, rows.group, area, area * np.nan)
    covered = sites.shares[rows.unit]
    protected = area * covered
    # Only where both cover a part of a unit does it matter which part.
    doubtful = np.flatnonzero((rows.share < 1) & (covered > 0) & (covered < 1))
    own = distinct(rows.unit[doubtful])
    if len(own):
        parts = Footprints(list(sites.parts_of(own, progress)), progress)
        (inside,) = overlaps(parts, shapes, [group], progress)
        km2 = inside.share * parts.areas(inside.unit, progress) * units.scale[own[inside.unit]]
        keys = pair_keys(inside.group, own[inside.unit], len(units))
        found = dict(zip(keys.tolist(), km2.tolist()))
        wanted = pair_keys(rows.group[doubtful], rows.unit[doubtful], len(units))
        protected[doubtful] = [found.get(key, 0.0) for key in wanted.tolist()]
    # So that a range that lies wholly in a site lacks nothing for rounding.
    protected = np.where(protected > area * (1 - 1e-7), area, protected)
    return RangeAreas(rows.unit, rows.group, area, protected)


def whole_areas(
    shapes: Sequence[QgsGeometry], group: Indices, groups: int, progress: Progress
) -> Amounts:
    """By group, the km2 under any of its polygons."""
    several = np.bincount(group, minlength=groups)[group] > 1
    alone, together = np.flatnonzero(~several), np.flatnonzero(several)
    whole = sum_by(group[alone], areas_of(shapes, alone, progress), groups)
    if len(together):
        globe = Footprints([QgsGeometry.fromRect(QgsRectangle(-181, -90, 181, 90))], progress)
        some = [shapes[each] for each in together.tolist()]
        (rows,) = overlaps(globe, some, [group[together]], progress, noise=0.0)
        whole[rows.group] = rows.share * globe.areas(rows.unit, progress)
    return whole
