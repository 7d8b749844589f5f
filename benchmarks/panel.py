"""The panel in a real window: from a change to its figures and its map, and the longest freeze."""

import csv
import json
import os
from collections.abc import Iterator
from pathlib import Path

from osgeo import gdal

from scripts.qgis_profile import in_a_window, sample_inputs

from .bench import Bench
from .world import World

COLUMNS, CELL_DEGREES = 600, 0.25


def panel(bench: Bench) -> Iterator[str]:
    data, world = os.environ.get("ECCAT_TEST_DATA"), bench.worlds[0]
    if data:
        folder = Path(data) / "mississippi"
        files = {"INPUT": "basins", "PROTECTED": "protected_areas", "SPECIES": "fish_occurrences"}
        name, inputs = "Mississippi", {key: f"{folder / file}.gpkg" for key, file in files.items()}
    else:
        sample = bench.timed("eccat:sample", OUTPUT=bench.folder / "sample.gpkg").results["OUTPUT"]
        name, inputs = "the sample", sample_inputs(sample)
    yield from _timed(
        bench, name, "eccat:prepare", inputs, "target start_share scope lock species_target"
    )
    inputs = {
        "INPUT": str(_in_squares(world, bench.folder)),
        "RANGES": str(world.folder / "ranges.csv"),
    }
    yield from _timed(bench, "the world", "eccat:prepareplan", inputs, "target lock")


def _timed(
    bench: Bench, name: str, algorithm: str, inputs: dict[str, str], changes: str
) -> Iterator[str]:
    study, results = bench.folder / "study.gpkg", bench.folder / "panel.json"
    for stale in (results, *bench.folder.glob("study.gpkg*")):
        stale.unlink(missing_ok=True)
    yield f"{name}, preparing: {bench.timed(algorithm, OUTPUT=study, **inputs)}"
    variables = {"ECCAT_STUDY": str(study), "ECCAT_RESULTS": str(results), "ECCAT_CHANGES": changes}
    script = Path(__file__).with_name("panel_window.py")
    done = in_a_window(script, {**bench.profile.environment, **variables}, seconds=600)
    if not results.exists():
        raise RuntimeError(done.stdout + done.stderr)
    yield from (f"{name}, {line}" for line in json.loads(results.read_text()))


def _in_squares(world: World, folder: Path) -> Path:
    """The world's units have no shapes, so each gets a square to draw."""
    table, path = folder / "squares.csv", folder / "squares.gpkg"
    with world.units_csv.open(newline="") as source, table.open("w", newline="") as target:
        rows, writer = csv.reader(source), csv.writer(target)
        writer.writerow([*next(rows), "WKT"])
        for index, row in enumerate(rows):
            west, south = (
                (index % COLUMNS - 300) * CELL_DEGREES,
                index // COLUMNS * CELL_DEGREES - 40,
            )
            east, north = west + CELL_DEGREES, south + CELL_DEGREES
            ring = f"{west} {south},{east} {south},{east} {north},{west} {north},{west} {south}"
            writer.writerow([*row, f"POLYGON(({ring}))"])
    path.unlink(missing_ok=True)
    source = gdal.OpenEx(str(table), open_options=["AUTODETECT_TYPE=YES", "KEEP_GEOM_COLUMNS=NO"])
    gdal.VectorTranslate(str(path), source, options="-a_srs EPSG:4326 -nlt POLYGON")
    return path
