"""ECCAT without QGIS. The names below are public; see docs/python.md."""

from .errors import Cancelled, EccatError, InputError, SolverError
from .evaluation import Evaluation
from .graph import downstream_links
from .problem import Formulation, Options, Solution, Solver
from .progress import Progress
from .ranges import Measure, Measures, Ranges
from .rarity import Traits, rarity_weighted_richness
from .rules import Goal, Objective, Scope, Seeds, TargetRule, Units, build_problem
from .solvers.choice import solve

__all__ = [
    "Cancelled",
    "EccatError",
    "Evaluation",
    "Formulation",
    "Goal",
    "InputError",
    "Measure",
    "Measures",
    "Objective",
    "Options",
    "Progress",
    "Ranges",
    "Scope",
    "Seeds",
    "Solution",
    "Solver",
    "SolverError",
    "TargetRule",
    "Traits",
    "Units",
    "build_problem",
    "downstream_links",
    "rarity_weighted_richness",
    "solve",
]
