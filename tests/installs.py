"""What else a user may have installed. `pytest --install=NAME` runs as if that were so."""

import sys
from dataclasses import dataclass
from pathlib import Path

from eccat_qgis.core import Solver


@dataclass(frozen=True)
class Install:
    """`folder` is one that `make test-installs` fills, in the virtual environment."""

    solvers: tuple[Solver, ...]
    hidden: tuple[str, ...] = ()
    folder: str = ""

    def enter(self) -> None:
        sys.modules.update(dict.fromkeys(self.hidden))
        if self.folder:
            sys.path.insert(0, str(Path(sys.prefix) / self.folder))


INSTALLS = {
    "full": Install((Solver.CBC, Solver.GUROBI, Solver.HIGHS)),
    "cbcbox": Install((Solver.CBC,), ("highspy", "gurobipy", "scipy"), "cbcbox"),
    "pulp26": Install((Solver.CBC, Solver.HIGHS), ("gurobipy", "scipy"), "pulp26"),
    "scipy": Install((Solver.HIGHS,), ("pulp", "highspy", "gurobipy")),
    "numpy": Install((), ("pulp", "highspy", "gurobipy", "scipy")),
}
