"""Marxan's input files, which prioritizr reads too."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from .arrays import Array
from .problem import Problem
from .progress import Progress
from .rarity import Ranges
from .rules import Units
from .tables.cells import guarded

LOCKED_IN, LOCKED_OUT = 2, 3
LOOKUP = "lookup.csv"
SETTINGS = {
    "BLM": 0,
    "PROP": 0.5,
    "RANDSEED": -1,
    "NUMREPS": 10,
    "NUMITNS": 1000000,
    "STARTTEMP": -1,
    "NUMTEMP": 10000,
    "COSTTHRESH": 0,
    "THRESHPEN1": 14,
    "THRESHPEN2": 1,
    "INPUTDIR": "input",
    "PUNAME": "pu.dat",
    "SPECNAME": "spec.dat",
    "PUVSPRNAME": "puvspr.dat",
    "BOUNDNAME": "bound.dat",
    "SCENNAME": "output",
    "SAVERUN": 3,
    "SAVEBEST": 3,
    "SAVESUMMARY": 3,
    "SAVESUMSOLN": 3,
    "SAVETARGMET": 3,
    "OUTPUTDIR": "output",
    "RUNMODE": 1,
    "MISSLEVEL": 1,
    "ITIMPTYPE": 0,
    "HEURTYPE": -1,
    "CLUMPTYPE": 0,
    "VERBOSITY": 2,
}


def write_marxan(
    folder: Path,
    labels: Sequence[Any],
    units: Units,
    problem: Problem,
    ranges: Ranges,
    wanted: Array,
    weight: Array,
    progress: Progress,
) -> None:
    """`wanted` is the km2 of each species' habitat to have protected.

    Marxan counts a unit whole or not at all. So a unit offers its unprotected area, and each
    species' `prop` asks for what today's partial protection leaves to do.
    """
    inputs = folder / "input"
    inputs.mkdir()
    (folder / "output").mkdir()
    # Marxan's ids have 32 bits, which HydroBASINS ids overflow.
    ids = np.arange(1, units.size + 1)
    texts = (guarded(label) if isinstance(label, str) else label for label in labels)
    _write(folder / LOOKUP, ["id", "unit_id"], zip(ids.tolist(), texts))
    status = LOCKED_IN * problem.anchor + LOCKED_OUT * problem.excluded
    _write(inputs / "pu.dat", ["id", "cost", "status"], _rows(ids, problem.cost, status))

    amount = np.where(problem.anchor, units.area, units.area - units.protected)
    offered, whole = ranges.total(amount), ranges.total(units.area)
    wanted = np.maximum(wanted - (whole - offered), 0.0)
    prop = np.minimum(np.divide(wanted, offered, where=offered > 0, out=wanted * 0), 1.0)
    species = np.arange(1, ranges.count + 1)
    names = np.array([_plain(name) for name in ranges.names])
    _write(inputs / "spec.dat", ["id", "prop", "spf", "name"], _rows(species, prop, weight, names))
    spelled = zip(species.tolist(), map(guarded, ranges.names))
    _write(folder / "species_lookup.csv", ["id", "species"], spelled)

    order = np.argsort(ranges.unit, kind="stable")
    unit = ranges.unit[order]
    pairs = _rows(species[ranges.species[order]], ids[unit], amount[unit])
    _write(
        inputs / "puvspr.dat", ["species", "pu", "amount"], progress.over(pairs, len(unit), 50_000)
    )
    ends = ids[problem.links]
    _write(
        inputs / "bound.dat", ["id1", "id2", "boundary"], _rows(*ends.T, np.ones(len(ends), int))
    )
    settings = "".join(f"{key} {value}\n" for key, value in SETTINGS.items())
    (folder / "input.dat").write_text(settings, encoding="ascii")


def _plain(name: str) -> str:
    """Marxan splits a line at spaces and punctuation, and knows no quoting."""
    return "".join(letter if letter.isascii() and letter.isalnum() else "_" for letter in name)


def _rows(*columns: Array) -> Iterable[Sequence[Any]]:
    for start in range(0, len(columns[0]), 100_000):
        yield from zip(*(column[start : start + 100_000].tolist() for column in columns))


def _write(path: Path, header: list[str], rows: Iterable[Sequence[Any]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow(header)
        table.writerows(rows)
