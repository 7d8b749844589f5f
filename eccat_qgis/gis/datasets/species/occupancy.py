"""The units that a range inhabits, as against those that it only grazes."""

from typing import Any, Optional

from qgis.core import QgsGeometry, QgsRectangle

from ....core.progress import Progress
from ...geometry.overlay import NOISE, Footprints, Region
from ...geometry.pieces import line_shares
from ...geometry.rings import area_km2, geometry_of, polygons_of

# Up to this size, a single overlay is cheaper than cutting the range up.
DIRECT_VERTICES = 10_000


class Occupancy:
    """A range inhabits a unit that it covers `least` of, and each tiny part has its home too.

    Making one runs the many cheap tests, which are best kept to one thread. `units` runs the few
    dear ones, which can share the cores.
    """

    def __init__(self, geometry: QgsGeometry, footprints: Footprints, least: float) -> None:
        self.region, self.footprints = Region(geometry, footprints), footprints
        self.least = max(least, NOISE)
        self.sure = list(self.region.within)
        self.doubtful: list[int] = []
        for unit, rectangle in zip(self.region.candidates, self._held_corners()):
            # Clipping a unit to a rectangle that the range holds is far cheaper than an overlay.
            enough = max(least, 1e-6) * footprints.flat_area[unit] * footprints.stretch[unit]
            if (
                rectangle
                and footprints.shape(unit).clipped(QgsRectangle(*rectangle)).area() > enough
            ):
                self.sure.append(unit)
            elif self.region.meets(unit):
                self.doubtful.append(unit)

    def units(self, progress: Progress) -> list[int]:
        geometry, found, grazed = self.region.geometry, set(self.sure), 0.0
        direct = geometry.constGet().nCoordinates() <= DIRECT_VERTICES
        for unit in self.doubtful:
            progress.check()
            if self._reaches(unit, direct):
                found.add(unit)
            else:
                grazed = max(grazed, self.footprints.flat_area[unit])
        if grazed:
            parts = [geometry_of([rings]) for rings in polygons_of(geometry)]
            for part in (each for each in parts if each.area() < 4 * self.least * grazed):
                found.update(_home(Region(part, self.footprints), progress))
        return sorted(found) or _home(self.region, progress)

    def _held_corners(self) -> list[Optional[list[float]]]:
        mask, candidates = self.region.mask, self.region.candidates
        if mask is None or not candidates:
            return [None] * len(candidates)
        rectangles, held = mask.held_corner(self.footprints.boxes[:, candidates])
        return [
            each if is_held else None for each, is_held in zip(rectangles.T.tolist(), held.tolist())
        ]

    def _reaches(self, unit: int, direct: bool) -> bool:
        """Areas in square degrees settle all but the close cases."""
        common: Any = (
            self.region.engine.intersection(self.footprints.shape(unit).constGet())
            if direct
            else None
        )
        if common is not None:
            share = common.area() / self.footprints.flat_area[unit]
            stretch = self.footprints.stretch[unit]
            if not self.least / stretch <= share <= self.least * stretch:
                return share > self.least
        return self.region.covers(unit) or self.region.overlap(unit) >= self.least


def crossed_units(line: QgsGeometry, footprints: Footprints, least: float) -> list[int]:
    """The units that a line runs `least` of their width through, or else that holds most of it."""
    shares, length = line_shares(line, footprints), line.length()
    found = [
        unit
        for unit, share in shares.items()
        if share * length >= least * footprints.flat_area[unit] ** 0.5
    ]
    return found or ([max(shares, key=shares.__getitem__)] if sum(shares.values()) >= 0.5 else [])


def _home(region: Region, progress: Progress) -> list[int]:
    """The unit that holds most of it; none if it mostly lies outside the units."""
    held = {
        unit: share * region.units.area(unit) for unit, share in region.shares(progress).items()
    }
    inside = held and sum(held.values()) >= area_km2(region.geometry) / 2
    return [max(held, key=held.__getitem__)] if inside else []
