"""What the benchmarks share: their inputs, and timing qgis_process."""

import json
import subprocess
import time
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Optional

from scripts.qgis_profile import PROGRAM, Profile, arguments

from .world import World, synthetic_world

ROOT = Path(__file__).resolve().parents[1]


@dataclass(frozen=True)
class Timed:
    seconds: float
    megabytes: float
    results: dict[str, Any]

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.megabytes:,.0f} MB"


@dataclass
class Bench:
    folder: Path
    tables: list[Path]
    large_tables: Optional[Path]
    small_tables: Optional[Path]
    river_table: Optional[Path]
    flow_limit: float

    @cached_property
    def worlds(self) -> list[World]:
        made = (synthetic_world(self.folder / f"world-{seed}", seed=seed) for seed in range(2))
        return [World(folder) for folder in self.tables] or list(made)

    @cached_property
    def profile(self) -> Profile:
        return Profile(self.folder / "profile", ROOT / "dist" / "eccat_qgis.zip")

    def timed(self, algorithm: str, *options: str, **parameters: Any) -> Timed:
        """The whole process. GNU time measures it, since a child of ours would inherit our peak."""
        peak = self.folder / "peak.txt"
        command = [
            "/usr/bin/time",
            "-f",
            "%M",
            "-o",
            str(peak),
            PROGRAM,
            "run",
            algorithm,
            "--json",
            *options,
            *arguments(parameters),
        ]
        environment, started = self.profile.environment, time.perf_counter()
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
        if done.returncode:
            raise RuntimeError(done.stderr)
        return Timed(
            time.perf_counter() - started,
            int(peak.read_text()) / 1024,
            json.loads(done.stdout)["results"],
        )
