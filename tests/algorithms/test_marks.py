"""Barriers and locks, in every form that species come in."""

import zipfile

import pytest
from occurrences import mixed_layer
from support import box, csv_file, layer, refusal, run, two_rivers


def marked(name, source):
    result = run("solve", INPUT=two_rivers(), **{name: source})
    column = result.column("ec_barrier" if name == "BARRIERS" else "ec_lock")
    return [unit for unit, cell in enumerate(column, 1) if cell]


@pytest.mark.parametrize("name", ["BARRIERS", "LOCKED_IN", "LOCKED_OUT"])
@pytest.mark.parametrize("zipped", [False, True])
@pytest.mark.parametrize(
    "columns",
    [{"id": [1], "type": ["Dam"], "lon": [1.5], "lat": [0.5]}, {"HYBAS_ID": [2], "name": ["Mill"]}],
)
def test_tables_of_coordinates_or_ids(tmp_path, name, zipped, columns):
    path = csv_file(tmp_path / "a.csv", **columns)
    if zipped:
        with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
            archive.write(path, "a.csv")
            archive.writestr("b.csv", "unit_id\n4\n")
    assert marked(name, tmp_path / "a.zip" if zipped else path) == ([2, 4] if zipped else [2])


@pytest.mark.parametrize(
    ("dam", "units"),
    [
        (box(1.5, 0.5, 1.501, 0.501), [2]),
        (box(1.9, 0.5, 2.01, 0.51), [2]),
        ("LINESTRING(1.9 0.5, 2.01 0.5)", [2]),
        ("LINESTRING(2 0.4, 2 0.6)", [3]),
        ("LINESTRING(7.99 0.5, 8.5 0.5)", []),
        (box(0.9, 0, 3.1, 1), [2, 3]),
        ("GEOMETRYCOLLECTION(POINT(1.5 0.5), LINESTRING(3.4 0.5, 3.6 0.5))", [2, 4]),
    ],
)
def test_a_drawn_dam_cuts_its_own_river_only(tmp_path, dam, units):
    for shapes in ([dam, "POINT(6.5 0.5)"], ["POINT(6.5 0.5)", dam]):
        assert marked("BARRIERS", mixed_layer(tmp_path / "a.geojson", shapes)) == [*units, 7]


def test_locks_of_mixed_geometry(tmp_path):
    shapes = ["POINT(7.5 0.5)", box(0.9, 0, 3.1, 1), "LINESTRING(4.5 0.5, 6 0.5)"]
    assert marked("LOCKED_OUT", mixed_layer(tmp_path / "a.geojson", shapes)) == [2, 3, 5, 6, 8]


@pytest.mark.parametrize("places", [{"id": [2, 3]}, {"lon": [1.5, 2.5], "lat": [0.5, 0.5]}])
@pytest.mark.parametrize(
    ("name", "columns"),
    [
        ("LOCKED_IN", {"locked": ["yes", "no"]}),
        ("LOCKED_IN", {"locked": ["x", ""]}),
        ("LOCKED_IN", {"status": [2, 3]}),
        ("LOCKED_OUT", {"status": [3, 2]}),
        ("LOCKED_OUT", {"lock": ["out", "in"]}),
        ("LOCKED_OUT", {"locked_in": [0, 1], "locked_out": [1, 0]}),
        ("BARRIERS", {"barrier": [1, 0]}),
    ],
)
def test_a_column_says_which_rows_are_meant(places, name, columns):
    assert marked(name, layer(**places, **columns)) == [2]


def test_a_layers_own_lock_field_holds_too():
    points = layer(["MULTIPOINT((1.5 0.5))", "MULTIPOINT((2.5 0.5))"], locked=[0, 1], status=[3, 3])
    assert marked("LOCKED_IN", points) == [3]


def test_an_unknown_yes_or_no_column_is_never_passed_over():
    for columns in ({"pledged": [1, 0]}, {"locked_in": [1, 0]}, {"town": ["x", None]}):
        table = layer(unit_id=[2, 3], **columns)
        assert "name the column locked_out" in refusal(
            "solve", INPUT=two_rivers(), LOCKED_OUT=table
        )
    dams = layer(lon=[1.5, 2.5], lat=[0.5, 0.5], fish_pass=[1, 0])
    assert marked("BARRIERS", dams) == [2, 3]
    assert "fish_pass" in run("solve", INPUT=two_rivers(), BARRIERS=dams).warnings
