"""The built zip in a real QGIS window. Set ECCAT_PICTURES to a folder to keep its pictures."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from qgis_profile import Profile

ROOT = Path(__file__).resolve().parents[2]
# QGIS must not go looking for news or updates.
SETTINGS = """[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[qgis]
allowVersionCheck=false
checkVersion=false
showTips=false
"""


def test_a_first_users_walk(archive, tmp_path):
    subprocess.run(
        [sys.executable, ROOT / "scripts/demo.py", tmp_path / "demo", archive], check=True
    )
    folder = Path(os.environ.get("ECCAT_PICTURES", tmp_path / "walk"))
    folder.mkdir(parents=True, exist_ok=True)
    (tmp_path / "settings.ini").write_text(SETTINGS)
    environment = {
        **Profile(tmp_path / "home", None, stock=True).environment,
        "QT_QPA_PLATFORM": "xcb",
        "QGIS_PLUGINPATH": str(tmp_path),
        "ECCAT_WALK": str(folder),
        "ECCAT_ZIP": str(archive),
        "ECCAT_PROJECT": str(tmp_path / "demo/eccat_demo.qgz"),
    }
    program = [
        shutil.which("qgis.bin") or "qgis",
        "--nologo",
        "--noversioncheck",
        "--globalsettingsfile",
        tmp_path / "settings.ini",
    ]
    window = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "timeout", "240"]
    walk = Path(__file__).with_name("desktop_walk.py")
    done = subprocess.run(
        [*window, *program, "--code", walk], env=environment, capture_output=True, text=True
    )
    print(done.stdout, done.stderr)
    assert done.returncode == 0
    seen = json.loads((folder / "seen.json").read_text())
    if "error" in seen:
        pytest.fail(seen["error"])

    assert {"plan", "sample", "study", "steps"} <= set(seen["installed"])
    assert seen["sample"]["Rivers (synthetic)"] == "graduatedSymbol"
    assert seen["plan"] == {
        "Plan: Whole area, 30%": "categorizedSymbol",
        "Species scores": None,
        "Main basins": None,
    }
    assert seen["top map layer"] == "Plan: Whole area, 30%"
    assert seen["batch"] == [True, True]
    assert seen["model valid"]
    for name in ("Plan: Whole area, 30%", "Plan: Per main basin, 30%", "Where the plans agree"):
        assert seen["study"][name] == "categorizedSymbol"
    assert [len(layers) for layers in seen["again"]] == [1] * 4
    names, new_units, renderers = zip(*(layers[0] for layers in seen["again"]))
    assert names == tuple(f"Plan: Whole area, {target}%" for target in (20, 30, 40, 50))
    assert list(new_units) == sorted(set(new_units))
    assert set(renderers) == {"categorizedSymbol"}
    assert seen["again, rows in the table"] == 1200
    assert seen["again, on the main thread"]
    assert seen["default solver"] == 2
    assert seen["disabled"]
    assert seen["enabled again"] == {"Network": "categorizedSymbol", "Links": "graduatedSymbol"}
    assert len(seen["demo"]) == 18
    assert all(seen["demo"].values())
