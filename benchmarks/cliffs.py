"""The built-in solver on awkward inputs, beside HiGHS."""

import tracemalloc
from collections.abc import Iterator
from dataclasses import replace
from statistics import median

from eccat_qgis.core import Options, Solution, Solver, build_problem, solve

from .awkward import EVEN_GOALS, EVEN_KINDS, even_rivers, zoned_case
from .bench import Bench

BUILT_IN = Options(Solver.BUILT_IN)
PEER = Options(Solver.HIGHS, time_limit=20)


def equal(bench: Bench) -> Iterator[str]:
    for size in (2000, 20_000):
        for kind in EVEN_KINDS:
            rivers = [even_rivers(size, kind, seed) for seed in range(3)]
            problems = [
                build_problem(units, goal) for units in rivers for goal in EVEN_GOALS.values()
            ]
            found = [solve(problem, BUILT_IN) for problem in problems]
            slowest = max(zip(found, problems), key=lambda pair: pair[0].seconds)[1]
            tracemalloc.start()
            solve(slowest, BUILT_IN)
            megabytes = tracemalloc.get_traced_memory()[1] / 2**20
            tracemalloc.stop()
            peer = solve(slowest, replace(PEER, presolve=False))
            yield (
                f"{size:,} units, {kind}: {_times(found)}, "
                f"proved {sum(each.worst_gap <= BUILT_IN.gap for each in found)}/{len(found)}; "
                f"the slowest allocates {megabytes:.0f} MB, and takes HiGHS alone "
                f"{peer.seconds:.1f} s, {peer.status}"
            )


def caps(bench: Bench) -> Iterator[str]:
    for name, grid, count in (("forests", False, 40), ("grids", True, 20)):
        problems = [zoned_case(seed, grid) for seed in range(count)]
        ours = [solve(problem, BUILT_IN) for problem in problems]
        theirs = [solve(problem, replace(PEER, gap=5e-4)) for problem in problems]
        short = [1 - own.value / peer.value for own, peer in zip(ours, theirs)]
        yield (
            f"{count} {name}: {sum(each <= 0.005 for each in short)} within 0.5% of HiGHS, "
            f"at worst {max(short):.2%} short; built-in {_times(ours)}; HiGHS {_times(theirs)}, "
            f"proved {sum(each.gap <= 5e-4 for each in theirs)}"
        )


def _times(found: list[Solution]) -> str:
    seconds = [each.seconds for each in found]
    return f"median {median(seconds):.2f} s, longest {max(seconds):.2f} s"
