"""Synthetic polygons for the overlays."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
from osgeo import ogr, osr

from eccat_qgis.gis.geometry.rings import geometry_of

CELL, EDGE_VERTICES = 0.1, 75
SOUTH_WEST = np.array([-70.0, -25.0])


def basins(path: Path, side: int) -> Path:
    """A grid of cells whose edges wind, so that each has 300 vertices."""
    step = np.arange(EDGE_VERTICES) / EDGE_VERTICES
    outline = np.column_stack(
        [
            np.r_[step, step * 0 + 1, 1 - step, step * 0, 0],
            np.r_[step * 0, step, step * 0 + 1, 1 - step, 0],
        ]
    )

    def rings() -> Iterator[np.ndarray]:
        for cell in range(side * side):
            x, y = np.round(outline + divmod(cell, side), 9).T
            x = x + 0.12 * np.sin(5.1 * y + x) + 0.02 * np.sin(37 * y)
            yield np.column_stack([x, y + 0.12 * np.sin(4.3 * x + y) + 0.015 * np.sin(41 * x)])

    return _written(path, "unit_id", rings())


def sites(path: Path, side: int) -> Path:
    """As many as there are basins, of up to 400 vertices, and one in 5,000 of 100,000."""
    random, count = np.random.RandomState(1), side * side
    sizes = [
        (12, 100_000)
        if site % 5000 == 0
        else (random.lognormal(-1.3, 0.7), random.randint(20, 400))
        for site in range(count)
    ]
    return _written(path, "site", (_blob(random, side, *size) for size in sizes))


def ranges(path: Path, side: int, count: int) -> Path:
    """Each covers some hundreds of basins, and has 2,000 vertices."""
    random = np.random.RandomState(2)
    return _written(
        path, "species", (_blob(random, side, random.uniform(6, 20), 2000) for _ in range(count))
    )


def one_basin(path: Path) -> Path:
    """A unit of 1,000 vertices, about as large as 10 by 10 basins."""
    ring = _blob(np.random.RandomState(3), 0, 5.5, 1000) + 5
    return _written(path, "unit_id", [ring])


def small_sites(path: Path, count: int, radius: float) -> Path:
    """In and around that unit, with 16 to 60 vertices each. The radius is in basins."""
    random = np.random.RandomState(4)
    rings = (_blob(random, 10, radius, random.randint(16, 60)) for _ in range(count))
    return _written(path, "site", rings)


def _blob(random: np.random.RandomState, side: int, radius: float, vertices: int) -> np.ndarray:
    angle = np.linspace(0, 2 * np.pi, vertices)
    reach = 1 + sum(
        0.3 / k * np.sin(k * angle + random.uniform(0, 7)) for k in (2, 3, 7, vertices // 8)
    )
    ring = random.uniform(0, side, 2) + (radius * reach)[:, None] * np.column_stack(
        [np.cos(angle), np.sin(angle)]
    )
    ring[-1] = ring[0]
    return ring


def _written(path: Path, key: str, rings: Iterable[np.ndarray]) -> Path:
    if path.exists():
        return path
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    partial = path.with_name("partial.gpkg")
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(partial))
    layer = dataset.CreateLayer(path.stem, crs, ogr.wkbMultiPolygon)
    layer.CreateField(ogr.FieldDefn(key, ogr.OFTInteger64))
    layer.CreateField(ogr.FieldDefn("area_km2", ogr.OFTReal))
    layer.StartTransaction()
    for index, ring in enumerate(rings, 1):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetField(key, index)
        feature.SetField("area_km2", 100.0)
        feature.SetGeometry(
            ogr.CreateGeometryFromWkb(geometry_of([[SOUTH_WEST + ring * CELL]]).asWkb().data())
        )
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    del layer, dataset
    return partial.rename(path)
