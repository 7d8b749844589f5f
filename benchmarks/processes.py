"""Whole runs of qgis_process, with the built zip."""

import csv
from collections.abc import Iterator

import numpy as np

from . import shapes
from .bench import Bench
from .world import LEVEL_12_UNITS, World, synthetic_world, write_table

SIDE, TENFOLD_SIDE = 142, 449


def solve(bench: Bench) -> Iterator[str]:
    world, output = bench.worlds[0], bench.folder / "plan.gpkg"
    copy = bench.timed(
        "native:savefeatures", INPUT=world.units_csv, OUTPUT=bench.folder / "copy.gpkg"
    )
    ours = bench.timed("eccat:solve", INPUT=world.units_csv, OUTPUT=output)
    yield (
        f"solve {ours}; savefeatures {copy}; {ours.seconds / copy.seconds:.2f} times; "
        f"value {ours.results['VALUE']:.3f}"
    )
    level_12 = (
        World(bench.large_tables)
        if bench.large_tables
        else synthetic_world(bench.folder / "level-12", LEVEL_12_UNITS)
    )
    large = bench.timed("eccat:solve", INPUT=level_12.units_csv, OUTPUT=output)
    ratios = f"{large.seconds / ours.seconds:.1f} and {large.megabytes / ours.megabytes:.1f} times"
    yield f"level 12: {large}; {ratios}; solving {large.results['SOLVE_SECONDS']:.1f} s"


def evaluate(bench: Bench) -> Iterator[str]:
    folder, report = bench.worlds[0].folder, bench.folder / "report.html"
    plan = bench.timed(
        "eccat:solve", INPUT=folder / "units.csv", OUTPUT=bench.folder / "plan.gpkg"
    ).results["OUTPUT"]
    tables = {
        name: bench.folder / f"{name}.gpkg" for name in ("SPECIES_TABLE", "BASIN_TABLE", "PATCHES")
    }
    ours = bench.timed(
        "eccat:evaluate",
        INPUT=plan,
        RANGES=folder / "ranges.csv",
        TRAITS=folder / "traits.csv",
        REPORT=report,
        **tables,
    )
    today = ", ".join(
        f"{ours.results[name]:,.4f}" for name in ("SCORE_NOW", "EFFECTIVE_NOW", "ZERO_NOW")
    )
    yield f"{ours}; report {report.stat().st_size / 1e6:.2f} MB; today {today}"


def rank(bench: Bench) -> Iterator[str]:
    targets = " ".join(str(12 + 2 * step) for step in range(20))
    outputs = {
        "OUTPUT": bench.folder / "rank.gpkg",
        "CURVE_TABLE": bench.folder / "curve.csv",
        "REPORT": bench.folder / "rank.html",
    }
    measured = bench.timed(
        "eccat:rank", INPUT=bench.worlds[0].units_csv, TARGETS=targets, **outputs
    )
    yield f"20 targets: {measured}"


def protection(bench: Bench) -> Iterator[str]:
    ours = {}
    for side in (SIDE, TENFOLD_SIDE):
        layers = (
            shapes.basins(bench.folder / f"basins-{side}.gpkg", side),
            shapes.sites(bench.folder / f"sites-{side}.gpkg", side),
        )
        ours[side] = bench.timed(
            "eccat:protection",
            INPUT=layers[0],
            PROTECTED=layers[1],
            OUTPUT=bench.folder / "ours.csv",
        )
        if side == SIDE:
            theirs = bench.timed(
                "native:calculatevectoroverlaps",
                "--ellipsoid=EPSG:7030",
                INPUT=layers[0],
                LAYERS=layers[1],
                OUTPUT=bench.folder / "theirs.csv",
            )
            shares = [
                [float(row[-1]) for row in list(csv.reader((bench.folder / name).open()))[1:]]
                for name in ("ours.csv", "theirs.csv")
            ]
            apart = np.abs(np.subtract(*shares)).max()
            yield (
                f"{side**2:,} basins: {ours[side]}; native {theirs}; "
                f"{theirs.seconds / ours[side].seconds:.1f} times; "
                f"shares within {apart:.1e} points"
            )
    yield (
        f"{TENFOLD_SIDE**2:,} basins: {ours[TENFOLD_SIDE]}; "
        f"{ours[TENFOLD_SIDE].seconds / ours[SIDE].seconds:.1f} times the time"
    )


def table(bench: Bench) -> Iterator[str]:
    world, path, rows = bench.worlds[0], bench.folder / "ten-million.csv", 10_000_000
    ids = np.genfromtxt(world.units_csv, delimiter=",", names=True)["unit_id"].astype(np.int64)
    random = np.random.RandomState(0)
    names, one = np.array([f"Genus species{k}" for k in range(20_000)], object), np.ones(rows, int)
    write_table(
        path,
        hybas_id=random.choice(ids, rows),
        sci_name=np.repeat(names, rows // len(names)),
        presence=one,
        origin=one,
        seasonal=one,
    )
    outputs = {"OUTPUT": bench.folder / "richness.gpkg", "RANGES": bench.folder / "ranges.gpkg"}
    measured = bench.timed("eccat:richness", INPUT=world.units_csv, SPECIES=path, **outputs)
    yield f"10 million rows, with RANGES written: {measured}"


def polygons(bench: Bench) -> Iterator[str]:
    units = shapes.basins(bench.folder / f"basins-{SIDE}.gpkg", SIDE)
    ranges = shapes.ranges(bench.folder / "polygons.gpkg", SIDE, 2000)
    ours = bench.timed(
        "eccat:richness",
        INPUT=units,
        SPECIES=ranges,
        OUTPUT=bench.folder / "richness.gpkg",
        RANGES=bench.folder / "ours.csv",
    )
    # CSV spares the native join from writing a polygon for every pair.
    theirs = bench.timed(
        "native:joinattributesbylocation",
        INPUT=units,
        JOIN=ranges,
        PREDICATE=0,
        METHOD=0,
        OUTPUT=bench.folder / "theirs.csv",
    )
    pairs = [
        sum(1 for _ in (bench.folder / name).open()) - 1 for name in ("ours.csv", "theirs.csv")
    ]
    yield (
        f"2,000 ranges: {ours}; native {theirs}; {theirs.seconds / ours.seconds:.1f} times; "
        f"pairs {pairs[0]:,} and {pairs[1]:,}"
    )
