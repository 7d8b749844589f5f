"""Files of several layers. All data is synthetic."""

import os
import shutil
import tempfile
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, QTimer
from support import Log, box, csv_file, layer, refusal, run, saved, strip, words_of

DRIVERS = {".gpkg": "GPKG", ".gdb": "OpenFileGDB", ".kml": "KML", ".xlsx": "XLSX", ".ods": "ODS"}


def container(path, **layers):
    whole = path.with_name("parts.gpkg")
    for name, each in layers.items():
        part = saved(each, path.parent / "parts" / f"{name}.gpkg")
        mode = "update" if whole.exists() else None
        assert gdal.VectorTranslate(str(whole), str(part), layerName=name, accessMode=mode)
    assert gdal.VectorTranslate(str(path), str(whole), format=DRIVERS[path.suffix])
    return path


def zipped(folder, **layers):
    """A name's suffix follows its last underscore."""
    for name, each in layers.items():
        saved(each, folder / "download" / ".".join(name.rsplit("_", 1)))
    return shutil.make_archive(str(folder / "download"), "zip", folder / "download")


def site(unit):
    return layer([box(unit, 0, unit + 1, 1)], name=["a"])


def protected(*values):
    return run("protection", "AUDIT", INPUT=strip(), PROTECTED=list(values))


def basins(level, count, region=1, west=0, **columns):
    """So many basins of a level, which together cover 4 degrees."""
    ids = [region * 10**9 + level * 10**7 + 10 * (index + 1) for index in range(count)]
    shapes = [box(west + 4 * i / count, 0, west + 4 * (i + 1) / count, 1) for i in range(count)]
    return layer(shapes, HYBAS_ID=ids, NEXT_DOWN=[0, *ids[:-1]], **columns)


@pytest.mark.parametrize("suffix", [".gpkg", ".kml"])
def test_a_plain_path_names_the_layers_that_it_leaves(tmp_path, suffix):
    path = container(tmp_path / f"pa{suffix}", fee=site(0), easement=site(2))
    for value in (path, QgsVectorLayer(str(path))):
        result = protected(value)
        assert result.column("prot_km2") == [100, 0, 0, 0]
        assert result.warnings.count(f"pa{suffix}|layername=easement") == 1
    both = protected(path, f"{path}|layername=easement")
    assert (both.column("prot_km2"), both.warnings) == ([100, 0, 100, 0], "")


def test_the_report_shows_the_layers_left_out(tmp_path):
    path = container(tmp_path / "pa.gpkg", fee=site(0), easement=site(2))
    species = layer(unit_id=[2], species=["a"])
    run("plan", INPUT=strip(), PROTECTED=[path], SPECIES=[species], REPORT=tmp_path / "r.html")
    assert "only the first layer, fee, was read" in words_of(tmp_path / "r.html")


@pytest.mark.parametrize("suffix", [".gpkg", ".gdb", ".kml", ".zip"])
@pytest.mark.parametrize("option", ["layername=easement", "layername=EASEMENT", "layerid=1"])
def test_the_layer_that_is_named_is_read(tmp_path, suffix, option):
    path = container(tmp_path / f"pa{suffix.replace('zip', 'gpkg')}", fee=site(0), easement=site(2))
    if suffix == ".zip":
        path = shutil.make_archive(str(tmp_path / "pa"), "zip", tmp_path, "pa.gpkg")
    result = protected(f"{path}|{option}")
    assert (result.column("prot_km2"), result.warnings) == ([0, 0, 100, 0], "")
    for wrong in ("layername=other", "layerid=9"):
        assert "fee, easement" in refusal(
            "protection", INPUT=strip(), PROTECTED=[f"{path}|{wrong}"]
        )


@pytest.mark.parametrize("suffix", [".xlsx", ".ods", ".gpkg"])
def test_a_table_is_picked_by_number(tmp_path, suffix):
    tables = {
        name: layer(unit_id=ids, down_id=[0, ids[0]], area_km2=[1.0, 1.0])
        for name, ids in (("old", [1, 2]), ("new", [7, 8]))
    }
    path = container(tmp_path / f"units{suffix}", **tables)
    assert run("network", INPUT=f"{path}|layerid=1").column("unit_id") == [7, 8]
    assert "layername=new" in run("network", INPUT=path).warnings


def test_a_long_table_picked_by_number_is_not_read_from_the_first(tmp_path, monkeypatch):
    monkeypatch.setattr("eccat_qgis.gis.reading.sources.CHUNK_ROWS", 1)
    tables = {
        name: layer(unit_id=[unit] * 2, species=["a", "b"]) for name, unit in (("x", 1), ("y", 2))
    }
    path = container(tmp_path / "species.gpkg", **tables)
    result = run("richness", INPUT=strip(2), SPECIES=[f"{path}|layerid=1"])
    assert result.column("n_species") == [0, 2]


def test_layers_that_cannot_serve_raise_no_warning(tmp_path):
    roads = layer(["LINESTRING(0 0, 1 1)"], kind="LineString", name=["a"])
    path = container(tmp_path / "pa.gpkg", fee=site(0), roads=roads, notes=layer(a=["x"], b=["y"]))
    assert protected(path).warnings == ""
    path = container(tmp_path / "other" / "pa.gpkg", roads=roads, fee=site(0))
    assert "these can: fee" in refusal("protection", INPUT=strip(), PROTECTED=[path])


def test_a_zip_names_what_it_leaves_unread(tmp_path):
    result = protected(zipped(tmp_path, fee_shp=site(0), easement_kml=site(2)))
    assert result.column("prot_km2") == [100, 0, 0, 0]
    assert "not read: easement" in result.warnings
    alone = protected(zipped(tmp_path / "alone", easement_kml=site(2)))
    assert (alone.column("prot_km2"), alone.warnings) == ([0, 0, 100, 0], "")


def test_a_zip_of_levels_is_refused_and_each_level_can_be_picked(tmp_path):
    path = zipped(tmp_path, lev01_shp=basins(1, 1), lev02_shp=basins(2, 4))
    for whole in (path, f"/vsizip/{path}"):
        message = refusal("network", INPUT=whole)
        assert all(each in message for each in ("levels 1, 2", "lev01", "lev02", "|layername="))
    assert "lev01.shp, download.zip/lev02.shp" in refusal("protection", INPUT=path)
    dataset = gdal.OpenEx(f"/vsizip/{path}")
    number = [dataset.GetLayer(index).GetName() for index in (0, 1)].index("lev02")
    for one in (
        f"{path}|layername=lev02",
        f"{path}/lev02.shp",
        f"/vsizip/{path}/lev02.shp",
        f"/vsizip/{path}|layerid={number}",
        QgsVectorLayer(f"/vsizip/{path}|layerid={number}"),
    ):
        result = run("network", INPUT=one)
        assert (len(result.rows()), result.warnings) == (4, "")
    assert len(run("network", INPUT=f"{path}|layername=lev02|subset=NEXT_DOWN > 0").rows()) == 3
    assert "Layers left out" in run("network", INPUT=QgsVectorLayer(f"/vsizip/{path}")).warnings


def test_continents_of_one_level_are_joined(tmp_path):
    result = run("network", INPUT=zipped(tmp_path, af_shp=basins(2, 4), eu_shp=basins(2, 2, 2, 9)))
    assert (len(result.rows()), result.warnings) == (6, "")


def test_levels_are_not_stacked_from_several_inputs_or_in_one(tmp_path):
    assert "levels 1, 2" in refusal("network", INPUT=basins(1, 1), MORE_INPUTS=[basins(2, 4)])
    ids = {"HYBAS_ID": [1010000010, 1020000010, 1020000020], "NEXT_DOWN": [0, 0, 1020000010]}
    shapes = [box(0, 0, 2, 1), box(0, 0, 1, 1), box(1, 0, 2, 1)]
    for units in (
        layer(shapes, **ids),
        layer(**ids, SUB_AREA=[2.0, 1, 1]),
        layer(**ids, SUB_AREA=[2.0, 1, 1], PFAF_ID=[1, 11, 12]),
    ):
        for algorithm in ("network", "protection"):
            assert "levels 1, 2" in refusal(algorithm, INPUT=units)
    apart = run("network", INPUT=basins(1, 1), MORE_INPUTS=[basins(2, 4, west=4)])
    assert "levels 1, 2" in apart.warnings


def test_levels_of_other_providers_are_not_stacked(tmp_path):
    coarse = layer([box(0, 0, 4, 1)], unit_id=[9], down_id=[0], area_km2=[1.0])
    path = zipped(tmp_path, coarse_shp=coarse, fine_shp=strip())
    assert "same ground" in refusal("network", INPUT=path)
    huc8 = layer([box(0, 0, 4, 1)], huc8=["01"])
    assert "no id field in common" in refusal("network", INPUT=strip(), MORE_INPUTS=[huc8])


def held_open(folder):
    links = (os.path.realpath(each) for each in Path("/proc/self/fd").iterdir())
    return [each for each in links if each.startswith(str(folder))]


class CancelsAtSites(Log):
    def pushInfo(self, text):
        if "site names" in text:
            self.cancel()


@pytest.mark.skipif(not os.path.isdir("/proc/self/fd"), reason="open files are found through /proc")
@pytest.mark.parametrize("ending", ["success", "error", "cancel"])
@pytest.mark.parametrize("form", ["shp", "gpkg"])
def test_unpacked_files_go_where_open_ones_cannot_be_deleted(tmp_path, monkeypatch, ending, form):
    area = "much" if ending == "error" else "5"
    points = layer(["MULTIPOINT((0.5 0.5))"] * 500, name=["a"] * 500, REP_AREA=[area] * 500)
    sites = zipped(tmp_path / "sites", **{f"points_{form}": points})
    csv_file(tmp_path / "fish.csv", unit_id=[1], species=["a"])
    fish = shutil.make_archive(str(tmp_path / "fish"), "zip", tmp_path, "fish.csv")
    units = zipped(tmp_path / "units", **{f"units_{form}": strip()})
    scratch, remove = tmp_path / "scratch", shutil.rmtree
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    monkeypatch.setattr(
        shutil, "rmtree", lambda path, **how: held_open(path) or remove(path, **how)
    )
    inputs = {"INPUT": units, "PROTECTED": [sites], "SPECIES": [fish]}
    if ending == "success":
        run("plan", **inputs)
    else:
        with pytest.raises(QgsProcessingException, match="much|Cancelled"):
            run("plan", feedback=CancelsAtSites() if ending == "cancel" else None, **inputs)
    assert list(scratch.glob("eccat-*")) == []


@pytest.mark.skipif(not os.path.isdir("/proc/self/fd"), reason="open files are found through /proc")
def test_unpacked_files_go_after_a_run_in_the_background(tmp_path, monkeypatch):
    sites, units = (
        zipped(tmp_path, a_shp=site(0), b_gpkg=site(1)),
        saved(strip(), tmp_path / "u.gpkg"),
    )
    scratch, remove = tmp_path / "scratch", shutil.rmtree
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    monkeypatch.setattr(
        shutil, "rmtree", lambda path, **how: held_open(path) or remove(path, **how)
    )
    with ThreadPoolExecutor(1) as pool:
        job = pool.submit(
            lambda: (
                run("protection", INPUT=units, PROTECTED=[sites], OUTPUT=tmp_path / "o.gpkg").log
            )
        )
        loop, timer = QEventLoop(), QTimer()
        timer.timeout.connect(lambda: job.done() and loop.quit())
        timer.start(10)
        loop.exec()
        timer.stop()
    assert "still in use" not in job.result()
    assert list(scratch.glob("eccat-*")) == []


def test_a_folder_that_another_program_holds_goes_with_the_next_run(tmp_path, monkeypatch):
    path, scratch = zipped(tmp_path, fee_shp=site(0)), tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    with monkeypatch.context() as locked:
        locked.setattr(shutil, "rmtree", lambda *_, **__: None)
        assert "still in use" in protected(path).log
    protected(site(0))
    assert list(scratch.glob("eccat-*")) == []


def test_a_damaged_zip_does_not_blame_the_disk(tmp_path):
    path = tmp_path / "pa.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_BZIP2) as archive:
        archive.writestr("a.geojson", "x" * 1000)
    path.write_bytes(path.read_bytes().replace(b"BZh", b"BZx"))
    assert "Download it again" in refusal("protection", INPUT=strip(), PROTECTED=[path])
