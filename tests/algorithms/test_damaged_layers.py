"""Small synthetic layers, damaged at random, give a result or one clear error."""

import random
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException
from support import box, layer, run, saved, strip

SEEDS = range(12)


def sites():
    shapes = [box(index, 0, index + 0.5, 1) for index in range(4)]
    return layer(shapes, WDPAID=[1, 2, 3, 4], NAME=list("abcd"), STATUS=["Designated"] * 4)


def damage(path, rng):
    data = bytearray(path.read_bytes())
    if rng.random() < 0.3:
        del data[rng.randrange(len(data)) :]
    else:
        # Most of a database is empty pages.
        filled = [at for at, byte in enumerate(data) if byte]
        for at in rng.choices(filled, k=rng.choice([1, 3, 20])):
            data[at] = rng.randrange(256)
    path.write_bytes(data)


def outcome(role, value):
    """The areas that a run gives, or None if it is refused in words."""
    parameters = {
        "INPUT": {"INPUT": value, "PROTECTED": [sites()]},
        "PROTECTED": {"INPUT": strip(), "PROTECTED": [value]},
        "COUNTRIES": {"INPUT": strip(), "PROTECTED": [sites()], "COUNTRIES": value},
    }[role]
    try:
        result = run("plan", VALUE_FIELD="area_km2", SOLVER=1, DIAGNOSE=False, **parameters)
    except QgsProcessingException as error:
        message = str(error)
    else:
        return result.column("prot_km2")
    assert message
    assert "Traceback" not in message
    return None


@pytest.mark.parametrize("role", ["INPUT", "PROTECTED", "COUNTRIES"])
@pytest.mark.parametrize("suffix", [".shp", ".gpkg", ".geojson", ".kml"])
def test_damaged_files(tmp_path, role, suffix):
    whole = saved(strip() if role == "INPUT" else sites(), tmp_path / "whole" / f"a{suffix}").parent
    for seed in SEEDS:
        rng, folder = random.Random(seed), shutil.copytree(whole, tmp_path / str(seed))
        damage(rng.choice(sorted(each for each in folder.iterdir() if each.stat().st_size)), rng)
        value = (
            shutil.make_archive(str(folder), "zip", folder) if seed % 2 else folder / f"a{suffix}"
        )
        areas = outcome(role, value)
        assert areas is None or all(area >= 0 for area in areas), seed


def test_a_damaged_zip_is_read_rightly_or_refused(tmp_path):
    folder = saved(sites(), tmp_path / "whole" / "a.shp").parent
    for seed in SEEDS:
        path = Path(shutil.make_archive(str(tmp_path / str(seed)), "zip", folder))
        damage(path, random.Random(seed))
        assert outcome("PROTECTED", path) in (None, pytest.approx([50] * 4)), seed


def test_a_shapefile_that_is_cut_short_is_not_taken_as_whole(tmp_path):
    table = saved(sites(), tmp_path / "a.shp").with_suffix(".dbf")
    table.write_bytes(table.read_bytes()[:-100])
    result = run("protection", INPUT=strip(), PROTECTED=[tmp_path / "a.shp"])
    assert "check that the file is whole" in result.warnings
