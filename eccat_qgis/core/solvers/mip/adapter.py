"""The one PuLP adapter, for PuLP 2.6 to 4.

PuLP builds each model and writes it as MPS; an engine then runs the solver on that file.
PuLP's own `solve()` is not used: it can't be cancelled, hides the bound, and before version 4
reports a time-out as optimal. Names in the file are made here, so users' text never gets in.
"""

import importlib
import sys
import tempfile
import threading
import warnings
from dataclasses import replace
from pathlib import Path
from typing import Any, Optional

from ...errors import SolverError
from ...problem import Options, Solver
from ...progress import Clock, Progress
from ...text import tr
from .cbc import Cbc
from .engines import Engine, Gurobi, Highs
from .linear import AT_LEAST, AT_MOST, Answer, LinearModel, Request

PULP = '"pulp>=2.8,<4"'
# CBC 2.10 aborts on models of two or three columns, so those get spare ones.
FEWEST_COLUMNS = 8
_PULP_LOCK = threading.Lock()


class Adapter:
    """A solver that is known to be installed."""

    def __init__(self, pulp: Any, engine: Engine) -> None:
        self.pulp, self.engine = pulp, engine

    def solve(self, model: LinearModel, request: Request, progress: Progress) -> Answer:
        try:
            with tempfile.TemporaryDirectory(prefix="eccat-") as folder:
                path = Path(folder) / "model.mps"
                clock = Clock(request.seconds, progress)
                progress.await_call(lambda: self._write(model, path, progress))
                if clock.expired():
                    return Answer(None, float("inf"))
                request = replace(request, seconds=clock.left)
                return self.engine.run(path, len(model.objective), request, progress)
        except OSError as error:
            message = tr(
                "{solver} could not run: {reason}. Check the space in the temporary folder."
            )
            raise SolverError(message.format(solver=self.engine.name, reason=error)) from error

    def _write(self, model: LinearModel, path: Path, progress: Progress) -> None:
        with _PULP_LOCK, warnings.catch_warnings():
            # PuLP 3 warns of every call that PuLP 4 changed.
            warnings.simplefilter("ignore", DeprecationWarning)
            self._problem(model, progress).writeMPS(str(path))

    def _problem(self, model: LinearModel, progress: Progress) -> Any:
        pulp = self.pulp
        # Always a minimum, since solvers disagree on how an MPS file states a maximum.
        problem = pulp.LpProblem("eccat", pulp.LpMinimize)
        variable = getattr(problem, "add_variable", pulp.LpVariable)
        expression = getattr(pulp.LpAffineExpression, "from_list", pulp.LpAffineExpression)
        columns = []
        for index, (lower, upper, integer) in enumerate(
            zip(model.lower, model.upper, model.integer)
        ):
            if index % 5000 == 0:
                progress.check()
            kind = pulp.LpInteger if integer else pulp.LpContinuous
            columns.append(variable(f"x{index:07d}", lower, upper, kind))
        problem.setObjective(expression([(x, -gain) for x, gain in zip(columns, model.objective)]))
        for index, row in enumerate(model.rows):
            if index % 2000 == 0:
                progress.check()
            total = expression(
                [(columns[i], factor) for i, factor in zip(row.columns, row.factors)]
            )
            if row.sense == AT_MOST:
                problem.addConstraint(total <= row.limit)
            else:
                problem.addConstraint(
                    total >= row.limit if row.sense == AT_LEAST else total == row.limit
                )
        if len(columns) < FEWEST_COLUMNS:
            spare = [variable(f"spare{index}", 0, 1) for index in range(FEWEST_COLUMNS)]
            problem.addConstraint(pulp.lpSum(spare) <= 1)
        return problem


def connect(solver: Solver, options: Options) -> Adapter:
    """The named solver, or an error that says how to install it."""
    pulp = _module("pulp", "PuLP", PULP)
    if solver == Solver.GUROBI:
        return Adapter(pulp, Gurobi(_module("gurobipy", "Gurobi", "gurobipy")))
    if solver == Solver.HIGHS:
        return Adapter(pulp, Highs(_module("highspy", "HiGHS", "highspy")))
    return Adapter(pulp, Cbc.find(pulp, options.cbc_path))


def best_installed(options: Options) -> Optional[Adapter]:
    """Gurobi if fully licensed, else HiGHS, else CBC, else None."""
    for solver in (Solver.GUROBI, Solver.HIGHS, Solver.CBC):
        try:
            adapter = connect(solver, options)
        except SolverError:
            continue
        if adapter.engine.unrestricted():
            return adapter
    return None


def _module(name: str, title: str, requirement: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError as error:
        message = tr(
            "{name} is not installed in QGIS's Python. {remedy} Then restart QGIS. "
            "The built-in solver needs nothing installed."
        )
        raise SolverError(message.format(name=title, remedy=pip_remedy(requirement))) from error


def pip_remedy(requirement: str, platform: str = sys.platform) -> str:
    """How to install a package on this platform."""
    if platform == "win32":
        remedy = tr("Open the OSGeo4W Shell and run: python -m pip install {package}")
    elif platform == "darwin":
        remedy = tr("In Terminal, run the python3 inside QGIS.app with: -m pip install {package}")
    else:
        remedy = tr(
            "In a terminal, run: /usr/bin/python3 -m pip install --user "
            "--break-system-packages --no-deps {package}"
        )
    return remedy.format(package=requirement) + "\n"
