"""Species targets: the least shortfall and the least cost, with numpy alone and with scipy."""

import resource
import sys
from collections.abc import Iterator
from dataclasses import replace
from unittest import mock

from eccat_qgis.core import (
    Goal,
    Objective,
    Options,
    Seeds,
    Solver,
    TargetRule,
    build_problem,
    solve,
)

from .bench import Bench
from .world import World, synthetic_world

SHORT = Goal(species_target=30)
CHEAP = replace(SHORT, objective=Objective.LEAST_COST)
BUILT_IN = Options(Solver.BUILT_IN)


def river_targets(bench: Bench) -> Iterator[str]:
    if not bench.river_table:
        yield "skipped: --river is not given"
        return
    goals = {f"{target}%": replace(SHORT, target=target) for target in (10, 15, 20, 24)}
    goals["12% with seeds"] = replace(SHORT, target=12, seeds=Seeds.ALLOWED)
    for share in (10, 30):
        cheap = replace(CHEAP, species_target=share)
        goals[f"least cost of {share}%"] = cheap
        goals[f"least cost of {share}%, footholds"] = replace(cheap, start_share=10)
        goals[f"least cost of {share}%, unconnected"] = replace(cheap, new_patches=10**6)
    by_size = replace(CHEAP, target_rule=TargetRule.BY_RANGE_SIZE, start_share=10)
    goals["least cost by range size, footholds"] = by_size
    for name, goal in goals.items():
        for options in (BUILT_IN, Options()):
            yield f"{name}, {_measured(World(bench.river_table), goal, options)}"


def region_targets(bench: Bench) -> Iterator[str]:
    world = (
        World(bench.small_tables)
        if bench.small_tables
        else synthetic_world(bench.folder / "region", 20_000)
    )
    for name, goal, options in (
        ("31%", replace(SHORT, target=31), Options(time_limit=60)),
        ("32%", replace(SHORT, target=32), BUILT_IN),
        ("least cost", CHEAP, Options(time_limit=60)),
        ("least cost", CHEAP, BUILT_IN),
    ):
        yield f"{name}, {_measured(world, replace(goal, seeds=Seeds.ALLOWED), options)}"


def world_targets(bench: Bench) -> Iterator[str]:
    measured = _measured(bench.worlds[0], replace(CHEAP, seeds=Seeds.ALLOWED), BUILT_IN)
    yield f"{measured}, {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 10:,} MB"


def _measured(world: World, goal: Goal, options: Options) -> str:
    units = world.units()
    # Without PuLP, the automatic choice finds the HiGHS in scipy.
    with mock.patch.dict(sys.modules, pulp=None):
        found = solve(build_problem(units, goal, world.ranges()), options)
    share = 100 * units.protected_with(found.chosen).sum() / units.area.sum()
    return (
        f"{options.solver.name}: {found.seconds:.1f} s, shortfall {found.shortfall:.3f} "
        f"(bound {found.shortfall_bound:.3f}), {share:.3f}% protected, "
        f"gap {found.objective_gap:.2%}"
    )
