"""Measured amounts: polygons against the overlay for presence, and rasters against QGIS's own."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

from . import shapes
from .bench import Bench
from .processes import SIDE

RASTERS, RASTER_SIDE, NATIVE_RUNS = 500, 2000, 2
# Writing a raster takes longer than reading it, so these many are copied to make the others.
DISTINCT = 10


def measured(bench: Bench) -> Iterator[str]:
    folder = bench.folder
    given = {
        "INPUT": shapes.basins(folder / f"basins-{SIDE}.gpkg", SIDE),
        "SPECIES": shapes.ranges(folder / "polygons.gpkg", SIDE, 2000),
        "OUTPUT": folder / "richness.gpkg",
        "RANGES": folder / "ranges.gpkg",
    }
    sites = {"PROTECTED": shapes.sites(folder / f"sites-{SIDE}.gpkg", SIDE)}
    presence = bench.timed("eccat:richness", **given)
    for name, more in (("amounts", {}), ("with their protected parts", sites)):
        ours = bench.timed("eccat:richness", AMOUNTS=1, **given, **more)
        yield f"{name}: {ours}; presence {presence}; {ours.seconds / presence.seconds:.1f} times"


def rasters(bench: Bench) -> Iterator[str]:
    basins = shapes.basins(bench.folder / f"basins-{SIDE}.gpkg", SIDE)
    files = _models(bench.folder / "models", basins)
    outputs = {"OUTPUT": bench.folder / "richness.gpkg", "RANGES": bench.folder / "ranges.gpkg"}
    ours = bench.timed(
        "eccat:richness", INPUT=basins, SPECIES_RASTERS=files[0].parent, AMOUNTS=1, **outputs
    )
    native = [
        bench.timed(
            "native:zonalstatisticsfb",
            INPUT=basins,
            INPUT_RASTER=file,
            RASTER_BAND=1,
            COLUMN_PREFIX="s",
            STATISTICS=1,
            OUTPUT=bench.folder / "zonal.csv",
        ).seconds
        for file in files[:NATIVE_RUNS]
    ]
    times = RASTERS * min(native) / ours.seconds
    yield f"{RASTERS} rasters: {ours}; native {min(native):.1f} s for each; {times:,.0f} times"


def _models(folder: Path, basins: Path) -> list[Path]:
    """Synthetic probabilities in compressed GeoTIFFs, each above zero in a fifth of the area."""
    files = [folder / f"species_{number}.tif" for number in range(RASTERS)]
    if files[-1].exists():
        return files
    folder.mkdir(exist_ok=True)
    source, system = ogr.Open(str(basins)), osr.SpatialReference()
    west, east, south, north = source.GetLayer(0).GetExtent()
    system.ImportFromEPSG(4326)
    random, (y, x) = (
        np.random.RandomState(0),
        np.mgrid[0 : 1 : RASTER_SIDE * 1j, 0 : 1 : RASTER_SIDE * 1j],
    )
    for file in files[:DISTINCT]:
        middle, size = random.uniform(0.2, 0.8, 2), (RASTER_SIDE, RASTER_SIDE)
        near = np.clip(1 - np.hypot(x - middle[0], y - middle[1]) / 0.25, 0, 1)
        values = (near * random.uniform(0.5, 1, size)).astype(np.float32)
        dataset = gdal.GetDriverByName("GTiff").Create(
            str(file), *size, 1, gdal.GDT_Float32, ["COMPRESS=LZW"]
        )
        steps = (east - west) / RASTER_SIDE, (south - north) / RASTER_SIDE
        dataset.SetGeoTransform((west, steps[0], 0, north, 0, steps[1]))
        dataset.SetProjection(system.ExportToWkt())
        dataset.GetRasterBand(1).WriteRaster(0, 0, *size, values.tobytes())
        del dataset
    for number, file in enumerate(files[DISTINCT:]):
        file.write_bytes(files[number % DISTINCT].read_bytes())
    return files
