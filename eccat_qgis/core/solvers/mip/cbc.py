"""Find CBC and run it as a child process that Cancel can end."""

import os
import re
import shutil
import signal
import subprocess  # nosec B404
import sys
import time
from pathlib import Path
from typing import Any, Optional

import numpy as np

from ...errors import SolverError
from ...progress import POLL_SECONDS, Progress
from ...text import tr
from .engines import by_column, failure
from .linear import Answer, Request

# CBC looks at its clock rarely on large models. Past its limit it is asked, then made, to stop.
GRACE_SECONDS = 1.0
# CBC ignores improvements smaller than this.
INCREMENT = 1e-5
ROUTES = ((), ("-preprocess", "off"))
NUMBER = r"(-?[\d.]+(?:e[-+]?\d+)?)"


class Cbc:
    name = "CBC"
    side_by_side = min(os.cpu_count() or 1, 4)

    def __init__(self, program: str) -> None:
        self.program = os.path.abspath(program)

    @classmethod
    def find(cls, pulp: Any, preferred: str) -> "Cbc":
        """The program set in the options, else the one on the PATH, else PuLP's own."""
        if preferred and not shutil.which(preferred):
            message = tr(
                "CBC is not at {path}. Correct or clear the path under Settings > Options "
                "> Processing > Providers > ECCAT."
            )
            raise SolverError(message.format(path=preferred))
        bundled = getattr(getattr(pulp, "PULP_CBC_CMD", None), "pulp_cbc_path", "")
        for candidate in (preferred, "cbc", bundled, "/opt/homebrew/bin/cbc", "/usr/local/bin/cbc"):
            program = shutil.which(candidate) if candidate else None
            if program:
                return cls(program)
        raise SolverError(tr("CBC was not found. {remedy}").format(remedy=install_remedy()))

    def unrestricted(self) -> bool:
        return True

    def run(self, path: Path, columns: int, request: Request, progress: Progress) -> Answer:
        log, solution = path.with_name("log.txt"), path.with_name("solution.txt")
        # Debian's CBC trips over its own assertions on some models; another route avoids them.
        for route in ROUTES:
            # Bare file names, since CBC can't open every folder name on Windows.
            command = [
                self.program,
                path.name,
                *route,
                *_settings(request),
                "-solution",
                solution.name,
            ]
            status, overran = _run(command, log, request.seconds, progress)
            if status != -signal.SIGABRT:
                break
        if status or not solution.exists():
            if overran:
                return Answer(None, np.inf)
            raise failure(self.name, tr("exit status {code}").format(code=status))
        lines = solution.read_text(errors="replace").splitlines() or [""]
        return _answer(lines, log.read_text(errors="replace"), columns, overran)


def install_remedy(platform: str = sys.platform) -> str:
    if platform == "win32":
        return tr(
            'Open the OSGeo4W Shell and run: python -m pip install "pulp>=2.8,<4", which '
            "brings CBC, or set the path of cbc.exe in the Processing options."
        )
    if platform == "darwin":
        return tr("Run: brew install cbc, or set its path in the Processing options.")
    return tr("Run: sudo apt install coinor-cbc, or set its path in the Processing options.")


def _settings(request: Request) -> list[str]:
    settings = {
        "timeMode": "elapsed",
        "seconds": request.seconds,
        "ratioGap": request.relative_gap,
        "allowableGap": request.absolute_gap,
        "increment": INCREMENT,
        "integerTolerance": 1e-8,
    }
    if np.isfinite(request.cutoff):
        settings["cutoff"] = -request.cutoff
    return [word for name, value in settings.items() for word in (f"-{name}", str(value))] + [
        "-solve"
    ]


def _run(command: list[str], log: Path, seconds: float, progress: Progress) -> tuple[int, bool]:
    with log.open("wb") as output:
        process = subprocess.Popen(  # nosec B603
            command,
            cwd=log.parent,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        try:
            overran = _wait(process, seconds, progress)
        finally:
            process.kill()
            process.wait()
    return process.returncode, overran


def _wait(process: "subprocess.Popen[bytes]", seconds: float, progress: Progress) -> bool:
    """Wait for the process, and say whether it ran past its limit."""
    started, asked = time.perf_counter(), False
    while True:
        try:
            process.wait(POLL_SECONDS)
        except subprocess.TimeoutExpired:
            progress.tick()
            progress.check()
        else:
            return time.perf_counter() - started >= seconds
        late = time.perf_counter() - started - seconds
        if late > 3 * GRACE_SECONDS:
            return True
        if late > GRACE_SECONDS and not asked and sys.platform != "win32":
            process.send_signal(signal.SIGINT)
            asked = True


def _answer(lines: list[str], log: str, columns: int, overran: bool) -> Answer:
    headline = lines[0].lower()
    if "infeasible" in headline:
        # Interrupted while preprocessing, CBC says infeasible of any model.
        return Answer(None, np.inf if overran else -np.inf)
    optimal = headline.startswith("optimal")
    if not optimal and not headline.startswith("stopped"):
        raise failure("CBC", lines[0])
    rows = [line.replace("**", " ").split() for line in lines[1:]]
    rows = [row for row in rows if len(row) == 4 and row[1].startswith("x")]
    names = [row[1] for row in rows]
    values = by_column(names, [float(row[2]) for row in rows], columns)
    objective = -float(headline.split()[-1])
    found = "no integer solution" not in headline and abs(objective) < 1e40
    return Answer(values if found else None, _bound(log, objective if optimal else None))


def _bound(log: str, optimum: Optional[float]) -> float:
    if optimum is not None:
        left = re.findall(f"Exiting as integer gap of {NUMBER}", log)
        return optimum + max([INCREMENT, *(float(gap) for gap in left[-1:])])
    stated = re.findall(rf"Lower bound:\s+{NUMBER}", log)
    # The log rounds to three decimals.
    return -float(stated[-1]) + 1e-3 if stated else np.inf
