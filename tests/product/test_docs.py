"""The commands that the manual shows."""

import csv
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer
from qgis_profile import PROGRAM

from eccat_qgis import core

ROOT = Path(__file__).resolve().parents[2]


def follow(page, profile, folder):
    blocks = re.findall(r"```sh\n(.*?)```", (ROOT / "docs" / page).read_text(), re.DOTALL)
    script = "\n".join([f'qgis_process() {{ {shutil.which(PROGRAM)} "$@"; }}', *blocks])
    done = subprocess.run(
        ["bash", "-e", "-c", script],
        cwd=folder,
        env=profile.environment,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout[-1000:] + done.stderr[-2000:]


def by_unit(path, field):
    layer = QgsVectorLayer(str(path))
    return {feature["unit_id"]: feature[field] for feature in layer.getFeatures()}


def test_the_tutorial(profile, tmp_path):
    follow("tutorial.md", profile, tmp_path)
    assert "to 30.0%" in (tmp_path / "report.html").read_text()


@pytest.mark.long
def test_each_recipe_runs_and_changes_the_plan(profile, tmp_path):
    follow("recipes.md", profile, tmp_path)
    names = [
        "basic",
        "national",
        "capped",
        "footholds",
        "patches",
        "seeded",
        "targets",
        "least",
        "scaled",
        "upstream100",
        "weighted",
        "locked",
        "costed",
        "dammed",
        "land",
    ]
    plans = {tuple(by_unit(tmp_path / f"{name}.gpkg", "status").values()) for name in names}
    assert len(plans) == len(names)
    measured = by_unit(tmp_path / "measured.gpkg", "rwr")
    # The sample's ranges fill their basins, so only their protected parts differ.
    assert measured == pytest.approx(by_unit(tmp_path / "basic.gpkg", "rwr"), rel=1e-4)
    assert sum(by_unit(tmp_path / "measured.gpkg", "rwr_gain").values()) < sum(measured.values())
    _, own, _, upstream = csv.DictReader(
        (tmp_path / "tradeoff.csv").read_text("utf-8-sig").splitlines()
    )
    assert float(own["score"]) > float(upstream["score"])
    assert float(own["upstream"]) < float(upstream["upstream"])
    assert by_unit(tmp_path / "world.gpkg", "rwr") == pytest.approx(
        by_unit(tmp_path / "units.gpkg", "rwr")
    )


def test_links_lead_somewhere_and_the_public_names_are_documented():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target in re.findall(r"\]\(([^#)]+)", page.read_text()):
            assert (page.parent / target).exists(), (page, target)
    python = (ROOT / "docs/python.md").read_text()
    assert [name for name in core.__all__ if f"`{name}" not in python] == []
