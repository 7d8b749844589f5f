"""Ten plans within 5% of the best, and the verdicts, as whole runs."""

from collections.abc import Iterator

from .bench import Bench


def alternatives(bench: Bench) -> Iterator[str]:
    cases = [("the world at 30%", bench.worlds[0].units_csv, {})]
    if bench.river_table:
        rules = {"TARGET": 15, "START_SHARE": 10}
        cases.insert(0, ("the river at 15% with footholds", bench.river_table / "units.csv", rules))
    for name, units, rules in cases:
        run = bench.timed(
            "eccat:alternatives", INPUT=units, OUTPUT=bench.folder / "room.gpkg", **rules
        )
        plans, overlap, settled = (
            run.results[key] for key in ("PLANS_FOUND", "OVERLAP_PERCENT", "SETTLED_PERCENT")
        )
        yield f"{name}: {run}; {plans} plans that share {overlap:.1f}%; {settled:.1f}% settled"
