"""What a format can't hold is converted, and the log says so."""

import json

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QByteArray
from support import box, layer, run, saved, strip, two_rivers

from eccat_qgis.gis.compat import BINARY, make_field

SUFFIXES = [".gpkg", ".shp", ".dbf", ".csv", ".geojson", ".xlsx", ".fgb", ""]


def written(tmp_path, suffix, units):
    return run("network", INPUT=units, OUTPUT=tmp_path / f"out{suffix}" if suffix else "memory:")


def geojson(tmp_path, **properties):
    feature = {
        "type": "Feature",
        "properties": {"unit_id": 1, "down_id": 0, **properties},
        "geometry": json.loads(QgsGeometry.fromWkt(box(0, 0, 1, 1)).asJson()),
    }
    path = tmp_path / "units.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}))
    return path


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_fields_that_differ_only_in_case(tmp_path, suffix):
    result = written(tmp_path, suffix, geojson(tmp_path, name="a", NAME="b", name_1="c"))
    second = "NAME_2" if suffix in (".gpkg", ".shp", ".dbf") else "NAME"
    assert [result.rows()[0][name] for name in ("name", second, "name_1")] == ["a", "b", "c"]
    assert ("NAME → NAME_2" in result.log) == (second != "NAME")


def test_long_names_leave_the_short_ones_and_the_plugins_own(tmp_path):
    names = ["population_2000", "population_2020", "population", "ec_barriers", "площадь_км"]
    result = written(tmp_path, ".shp", geojson(tmp_path, **dict(zip(names, range(5)))))
    short = ["populati_1", "populati_2", "population", "ec_barri_1", "площа"]
    assert [result.rows()[0][name] for name in short] == list(range(5))
    assert "population_2020 → populati_2" in result.log


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_json_lists_and_times(tmp_path, suffix):
    values = {"tags": {"é": [1, None]}, "rivers": ["a, b", "c"], "at": "03:04:05"}
    result = written(tmp_path, suffix, geojson(tmp_path, **values))
    row = result.rows()[0]
    for name in ("tags", "rivers"):
        assert (json.loads(row[name]) if isinstance(row[name], str) else row[name]) == values[name]
    assert (row["at"] if isinstance(row["at"], str) else row["at"].toString()) == "03:04:05"
    assert "The field tags is written as text" in result.log


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".csv"])
def test_binary(tmp_path, suffix):
    units = strip(2)
    units.dataProvider().addAttributes([make_field("photo", BINARY)])
    units.updateFields()
    units.dataProvider().changeAttributeValues({1: {3: QByteArray(b"a\xff")}})
    first, second = written(tmp_path, suffix, units).column("photo")
    assert first == (QByteArray(b"a\xff") if suffix == ".gpkg" else "61FF")
    assert not second


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".csv", ".geojson", ""])
def test_an_unsaved_feature(tmp_path, suffix):
    units = QgsVectorLayer(str(saved(strip(2), tmp_path / "units.gpkg")))
    units.startEditing()
    feature = QgsFeature(units.fields())
    feature.setAttributes(["Autogenerate", 3, 2, 100.0])
    feature.setGeometry(QgsGeometry.fromWkt(box(2, 0, 3, 1)))
    units.addFeature(feature)
    result = written(tmp_path, suffix, units)
    assert {row["unit_id"]: row["fid"] for row in result.rows()} == {1: 1, 2: 2, 3: None}
    assert "field fid" in result.log
    units.rollBack()


def test_the_formats_own_columns_give_way(tmp_path):
    columns = {"fid": [-1, 2], "eccat_fid": [7, 7], "geom": [1, 2], "eccat_geom": [3, 4]}
    result = written(tmp_path, ".gpkg", strip(2, **columns))
    assert {name: result.column(name) for name in columns} == columns


def test_long_text_is_cut_between_letters_and_counted(tmp_path):
    units = strip(3, note=["a" + "é" * 200, "b" * 254, None])
    result = written(tmp_path, ".shp", units)
    assert result.column("note") == ["a" + "é" * 126, "b" * 254, None]
    assert "field note that were cut to 254 bytes: 1" in result.warnings
    assert len(next(units.getFeatures())["note"]) == 201


def test_ranges_as_dbf_with_ids_beyond_32_bits(tmp_path):
    ids = [7080000010, 7080000020]
    units = strip(2, unit_id=ids, down_id=[0, ids[0]], prot_km2=[100.0, 0])
    species = layer(unit_id=ids, species=["Piaú", "b"])
    valued = run("richness", INPUT=units, SPECIES=[species], RANGES=tmp_path / "ranges.dbf")
    assert sorted(valued.column("unit_id", "RANGES")) == ids
    plan = run("solve", INPUT=valued, TARGET=100)
    scored = run("evaluate", "SPECIES_TABLE", INPUT=plan, RANGES=valued["RANGES"])
    assert set(scored.column("species", "SPECIES_TABLE")) == {"Piaú", "b"}


@pytest.mark.parametrize(
    ("other", "cost", "suffix"),
    [
        ("note", "acquisition_cost", ".shp"),
        ("acquisition_year", "acquisition_cost", ".shp"),
        ("acquisitio", "acquisition_cost", ".shp"),
        ("note", "стоимость", ".shp"),
        ("cost", "COST", ".gpkg"),
    ],
)
@pytest.mark.parametrize("way", ["written", "written, without metadata", "exported"])
def test_a_plan_finds_its_renamed_fields(tmp_path, other, cost, suffix, way):
    units = two_rivers(**{other: [2020.0] * 8, "acquisition_gain": [3.0] * 8})
    units.dataProvider().addAttributes([make_field(cost, units.fields()[2].type())])
    units.updateFields()
    units.dataProvider().changeAttributeValues({row: {7: 2.0} for row in range(1, 9)})
    rules = {"COST_FIELD": cost, "VALUE_FIELD": "acquisition_gain", "BUDGET": 4}
    if way == "exported":
        plan = run("solve", INPUT=units, **rules)
        path = saved(plan.layer(), tmp_path / "plan.shp", fileEncoding="UTF-8")
    else:
        path = run("solve", INPUT=units, **rules, OUTPUT=tmp_path / f"plan{suffix}")["OUTPUT"]
    if way == "written, without metadata":
        path = saved(QgsVectorLayer(path), tmp_path / "copy.geojson")
    result = run("evaluate", INPUT=path, RANGES=layer(unit_id=[3], species=["a"]))
    assert result["RULES_BROKEN"] == 0
    assert "It is proven" in result["SUMMARY"]


def test_a_lost_cost_field_is_named():
    plan = run("solve", INPUT=two_rivers(price=[2.0] * 8), COST_FIELD="price", BUDGET=4)
    edited = plan.layer()
    edited.dataProvider().deleteAttributes([edited.fields().indexOf("price")])
    edited.updateFields()
    result = run("evaluate", INPUT=edited, RANGES=layer(unit_id=[3], species=["a"]))
    assert "are missing, so its rules may seem broken: 1 (price)" in result.warnings


def test_a_copy_of_the_cost_field_does_not_hide_an_edit():
    units = two_rivers(cost=[2.0] * 8, cost_1=[2.0] * 8)
    plan = run("solve", INPUT=units, COST_FIELD="cost", BUDGET=4)
    edited = plan.layer()
    edited.dataProvider().changeAttributeValues({2: {edited.fields().indexOf("cost"): 50.0}})
    result = run("evaluate", INPUT=edited, RANGES=layer(unit_id=[3], species=["a"]))
    assert result["RULES_BROKEN"] == 1
