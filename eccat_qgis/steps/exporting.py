"""Write a study and its scenario as a Marxan project."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from ..core.marxan import write_marxan
from ..core.progress import Progress
from ..core.rules import build_problem, wanted_amounts
from .posing import Posed


def export_to_marxan(posed: Posed, folder: Path, progress: Progress) -> None:
    """Into an empty folder."""
    units, goal = posed.units, posed.scenario.goal
    ranges, traits = posed.study.required_ranges(), posed.study.traits
    # Marxan has no budget, so any will do.
    problem = build_problem(units, replace(goal, budget=0.0))
    wanted = wanted_amounts(units, goal, ranges, traits)
    weight = np.nan_to_num(traits.weight, nan=1.0) if traits else np.ones(ranges.count)
    write_marxan(folder, posed.layer.ids.labels, units, problem, ranges, wanted, weight, progress)
