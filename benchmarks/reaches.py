"""A million reaches in the fields of NHDPlus, linked and solved as whole runs."""

from collections.abc import Iterator

import numpy as np

from .bench import Bench
from .world import random_rivers, write_table

REACHES = 1_000_000


def reaches(bench: Bench) -> Iterator[str]:
    random, table = np.random.RandomState(0), bench.folder / "reaches.csv"
    down, sequence = random_rivers(REACHES, random), 1 + random.permutation(REACHES)
    area = np.round(random.lognormal(0.5, 1, REACHES), 3) * (random.random_sample(REACHES) < 0.97)
    write_table(
        table,
        COMID=np.arange(1, REACHES + 1),
        Hydroseq=sequence,
        DnHydroseq=np.where(down < 0, 0, sequence[down]),
        AreaSqKM=area,
        prot_km2=area * (random.random_sample(REACHES) < 0.1),
        carbon=np.round(area * random.lognormal(0, 1.5, REACHES), 4),
    )
    run = bench.timed(
        "eccat:plan", INPUT=table, VALUE_FIELD="carbon", OUTPUT=bench.folder / "reaches.gpkg"
    )
    yield f"{REACHES:,} reaches: {run}, of which solving {run.results['SOLVE_SECONDS']:.1f} s"
