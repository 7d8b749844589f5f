"""The short cuts of the overlay against plain GEOS."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsRectangle

from eccat_qgis.core import Progress
from eccat_qgis.gis.datasets.species import occupancy
from eccat_qgis.gis.geometry import overlay
from eccat_qgis.gis.geometry.cleaning import cleaned
from eccat_qgis.gis.geometry.rings import area_km2, geometry_of


def star(random, centre, radius, points):
    angle = np.sort(random.uniform(0, 2 * np.pi, points))
    ring = centre + radius * random.uniform(0.6, 1, (points, 1)) * np.column_stack(
        [np.cos(angle), np.sin(angle)]
    )
    return np.vstack([ring, ring[:1]])


@pytest.mark.parametrize("seed", range(20))
def test_masks_and_pieces_change_no_answer(seed, monkeypatch):
    random = np.random.RandomState(seed)
    monkeypatch.setattr(overlay, "PIECE_VERTICES", 12)
    monkeypatch.setattr(occupancy, "DIRECT_VERTICES", seed % 2 * 1000)
    cells = [(x, y) for x in range(14) for y in range(50, 64)]
    squares = [QgsGeometry.fromRect(QgsRectangle(x, y, x + 1, y + 1)) for x, y in cells]
    blobs = [
        cleaned(geometry_of([[star(random, np.array(cell) + 0.5, 0.6, 9)]]), True).geometry
        for cell in cells
    ]
    shapes = blobs if seed % 4 < 2 else squares
    rings = [
        star(random, np.array([6, 57]), radius, random.choice([5, 12, 60]))
        for radius in (random.choice([8, 30]), 3)
    ]
    # Whole degrees put the region's edges right on those of the squares.
    shape = cleaned(
        geometry_of([[np.round(ring) if seed % 3 == 0 else ring for ring in rings]]), True
    ).geometry
    region = overlay.Region(shape, overlay.Footprints(shapes, Progress()))
    expected = np.array([area_km2(shape.intersection(each)) / area_km2(each) for each in shapes])
    assert region.mask is not None
    shares = region.shares(Progress())
    assert [shares.get(unit, 0) for unit in range(len(shapes))] == pytest.approx(expected, abs=1e-6)
    assert (
        occupancy.Occupancy(shape, region.units, 0.05).units(Progress())
        == np.flatnonzero(expected >= 0.05).tolist()
    )
