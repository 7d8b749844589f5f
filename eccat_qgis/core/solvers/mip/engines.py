"""What an engine offers; and HiGHS and Gurobi on an MPS file, where Cancel can reach them."""

from pathlib import Path
from typing import Any, Protocol

import numpy as np

from ...arrays import Amounts
from ...errors import SolverError
from ...progress import Clock, Progress
from ...text import tr
from .linear import Answer, LinearModel, Request

GUROBI_SIZE_LIMIT, GUROBI_TRIAL_COLUMNS = 10010, 2000


class LicenceTooSmall(SolverError):
    """The solver's licence does not cover a model of this size."""


class Engine(Protocol):
    name: str
    side_by_side: int

    def unrestricted(self) -> bool: ...

    def solve(self, model: LinearModel, request: Request, progress: Progress) -> Answer: ...


class FileReader(Protocol):
    """The file minimises the negated objective; requests and answers speak of the maximum."""

    name: str
    side_by_side: int

    def unrestricted(self) -> bool: ...

    def run(self, path: Path, columns: int, request: Request, progress: Progress) -> Answer: ...


def by_column(names: list[str], numbers: list[float], columns: int) -> Amounts:
    """Numbers in the model's order, from a solver's own."""
    ordered = np.zeros(columns)
    for name, value in zip(names, numbers):
        if name.startswith("x"):
            ordered[int(name[1:])] = value
    return ordered


def failure(solver: str, reason: object) -> SolverError:
    message = tr(
        "{solver} stopped without an answer ({reason}). Run again, or pick another solver."
    )
    return SolverError(message.format(solver=solver, reason=reason))


class Highs:
    name = "HiGHS"
    side_by_side = 1

    def __init__(self, highspy: Any) -> None:
        self.highspy = highspy

    def unrestricted(self) -> bool:
        return True

    def run(self, path: Path, columns: int, request: Request, progress: Progress) -> Answer:
        highs, kinds = self.highspy.Highs(), self.highspy.HighsModelStatus
        settings = {
            "output_flag": False,
            "mip_rel_gap": request.relative_gap,
            "mip_abs_gap": request.absolute_gap,
            "mip_feasibility_tolerance": 1e-8,
        }
        if np.isfinite(request.cutoff):
            settings["objective_bound"] = -request.cutoff
        for name, setting in settings.items():
            highs.setOptionValue(name, setting)
        clock = Clock(request.seconds, progress)
        progress.await_call(lambda: highs.readModel(str(path)))
        # Set any sooner, the limit could end the reading and leave an empty model.
        highs.setOptionValue("time_limit", clock.left)
        # HiGHS looks at its time limit in every phase, and at its interrupt only in some.
        progress.await_call(highs.run, lambda: highs.setOptionValue("time_limit", 0.0))
        status, info, solution = highs.getModelStatus(), highs.getInfo(), highs.getSolution()
        if status in (kinds.kInfeasible, kinds.kObjectiveBound):
            return Answer(None, -np.inf)
        if status not in (kinds.kOptimal, kinds.kTimeLimit):
            raise failure(self.name, highs.modelStatusToString(status))
        names = highs.getLp().col_names_
        found = info.primal_solution_status == int(self.highspy.kSolutionStatusFeasible)
        values = by_column(names, solution.col_value, columns) if found else None
        return Answer(values, -info.mip_dual_bound)


class Gurobi:
    name = "Gurobi"
    side_by_side = 1

    def __init__(self, gurobipy: Any) -> None:
        self.gurobipy = gurobipy
        try:
            self.environment = gurobipy.Env(params={"OutputFlag": 0})
        except gurobipy.GurobiError as error:
            message = tr(
                "Gurobi found no valid licence ({reason}). Install one with grbgetkey, "
                "or pick another solver."
            )
            raise SolverError(message.format(reason=error)) from error

    def unrestricted(self) -> bool:
        """The licence that comes with gurobipy only shows its limit on a model past it."""
        with self.gurobipy.Model(env=self.environment) as model:
            model.addVars(GUROBI_TRIAL_COLUMNS + 1)
            try:
                model.optimize()
            except self.gurobipy.GurobiError:
                return False
        return True

    def run(self, path: Path, columns: int, request: Request, progress: Progress) -> Answer:
        try:
            with self.gurobipy.read(str(path), env=self.environment) as model:
                return self._optimise(model, columns, request, progress)
        except self.gurobipy.GurobiError as error:
            if error.errno != GUROBI_SIZE_LIMIT:
                raise failure(self.name, error) from error
            message = tr(
                "This problem is too large for your Gurobi licence, which allows 2,000 "
                "variables or constraints. Install a full licence with grbgetkey (free "
                "for academic use), or pick the built-in solver, CBC or HiGHS."
            )
            raise LicenceTooSmall(message) from error

    def _optimise(self, model: Any, columns: int, request: Request, progress: Progress) -> Answer:
        kinds = self.gurobipy.GRB
        model.Params.TimeLimit = request.seconds
        model.Params.MIPGap, model.Params.MIPGapAbs = request.relative_gap, request.absolute_gap
        model.Params.IntFeasTol = model.Params.FeasibilityTol = 1e-8
        if np.isfinite(request.cutoff):
            model.Params.Cutoff = -request.cutoff
        model.optimize(lambda running, _: running.terminate() if _stops(progress) else None)
        progress.check()
        if model.Status in (kinds.INFEASIBLE, kinds.INF_OR_UNBD, kinds.CUTOFF):
            return Answer(None, -np.inf)
        if model.Status not in (kinds.OPTIMAL, kinds.TIME_LIMIT):
            raise failure(self.name, model.Status)
        variables = model.getVars()
        names = model.getAttr("VarName", variables)
        values = (
            by_column(names, model.getAttr("X", variables), columns) if model.SolCount else None
        )
        return Answer(values, -model.ObjBound)


def _stops(progress: Progress) -> bool:
    progress.tick()
    return progress.cancelled()
