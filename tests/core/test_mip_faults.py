"""Missing solvers, small licences, killed processes and Cancel."""

import os
import shutil
import signal
import subprocess
import sys
import threading
import time

import pytest
from instances import random_problem

from eccat_qgis.core import (
    Cancelled,
    Formulation,
    InputError,
    Options,
    Progress,
    Solver,
    SolverError,
    solve,
)
from eccat_qgis.core.experiment import Shape, instance
from eccat_qgis.core.solvers.mip.adapter import pip_remedy
from eccat_qgis.core.solvers.mip.cbc import install_remedy

HARD = instance(Shape.GRID, 20, 1, 15, 2, 0)


@pytest.fixture
def children(monkeypatch):
    """Every process that is started."""
    started = []

    class Watched(subprocess.Popen):
        def __init__(self, *arguments, **options):
            super().__init__(*arguments, **options)
            started.append(self)

    monkeypatch.setattr(subprocess, "Popen", Watched)
    return started


@pytest.mark.parametrize(
    ("module", "solver"),
    [("pulp", Solver.CBC), ("highspy", Solver.HIGHS), ("gurobipy", Solver.GUROBI)],
)
def test_a_missing_package_names_its_remedy(module, solver, monkeypatch):
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(SolverError, match=f"pip install .*{module}"):
        solve(random_problem(0), Options(solver))


def test_remedies_fit_the_platform():
    assert "OSGeo4W" in pip_remedy("highspy", "win32")
    assert "QGIS.app" in pip_remedy("highspy", "darwin")
    assert [
        word in install_remedy(platform)
        for platform, word in (("linux", "apt"), ("darwin", "brew"), ("win32", "cbc.exe"))
    ] == [True] * 3


def test_a_wrong_cbc_path_is_named():
    with pytest.raises(SolverError, match="nowhere"):
        solve(random_problem(0), Options(Solver.CBC, cbc_path="/nowhere/cbc"))


def test_the_trial_licence_of_gurobi_is_explained():
    with pytest.raises(SolverError, match="too large for your Gurobi licence"):
        solve(instance(Shape.GRID, 30, 1, 15, 0, 0), Options(Solver.GUROBI, Formulation.FLOW))


def test_flow_needs_a_mip_solver():
    with pytest.raises(InputError, match="needs CBC"):
        solve(random_problem(0), Options(Solver.BUILT_IN, Formulation.FLOW))


def test_a_named_cbc_really_runs_from_folders_with_spaces_and_accents(
    tmp_path, children, monkeypatch
):
    folder = tmp_path / "São José dados"
    folder.mkdir()
    os.symlink(shutil.which("cbc"), folder / "cbc")
    monkeypatch.setattr("tempfile.tempdir", str(folder))
    problem = instance(Shape.STAR, 12, 3, 30, 0, 0)
    found = solve(problem, Options(Solver.CBC, cbc_path=str(folder / "cbc")))
    assert found.solver == "CBC"
    assert found.value == pytest.approx(solve(problem).value, rel=1e-4)
    assert children[0].args[0] == str(folder / "cbc")
    assert os.listdir(folder) == ["cbc"]


def test_cancel_ends_cbc_and_leaves_no_process(children):
    class OnceRunning(Progress):
        def cancelled(self):
            return bool(children)

    with pytest.raises(Cancelled):
        solve(HARD, Options(Solver.CBC, Formulation.FLOW), OnceRunning())
    assert [child.returncode for child in children] == [-signal.SIGKILL]


@pytest.mark.parametrize("solver", [Solver.HIGHS, Solver.GUROBI])
def test_cancel_reaches_the_solvers_that_run_in_process(solver):
    class Soon(Progress):
        deadline = time.perf_counter() + 1

        def cancelled(self):
            return time.perf_counter() > self.deadline

    problem = HARD if solver == Solver.HIGHS else instance(Shape.GRID, 17, 1, 15, 2, 0)
    with pytest.raises(Cancelled):
        solve(problem, Options(solver, Formulation.FLOW, gap=0), Soon())
    for thread in threading.enumerate():
        if thread.name == "eccat-worker":
            thread.join(20)
            assert not thread.is_alive()


def test_a_killed_cbc_is_an_error_not_a_result(children):
    class Killer(Progress):
        def cancelled(self):
            for child in children:
                child.kill()
            return False

    with pytest.raises(SolverError, match="CBC stopped without an answer"):
        solve(HARD, Options(Solver.CBC, Formulation.FLOW), Killer())
