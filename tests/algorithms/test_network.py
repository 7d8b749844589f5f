import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)
from support import box, csv_file, layer, refusal, run, saved, strip

# A square of one degree on the equator, on the WGS 84 ellipsoid.
DEGREE = 12308.8
SQUARES = [box(index, 0, index + 1, 1) for index in range(3)]


@pytest.mark.parametrize(
    "columns",
    [
        {
            "HYBAS_ID": [7080000010, 7080000020, 7080000030],
            "NEXT_DOWN": [0, 7080000010, 7080000020],
            "SUB_AREA": [1.0, 2, 3],
        },
        {
            "hybas_id": [7080000010.0, 7080000020.0, 7080000030.0],
            "next_down": ["0", "7080000010.0", " 7080000020"],
            "sub_area": ["1", "2", "3"],
        },
        {"HydroID": [5, 6, 7], "NextDownID": [-1, 5, 6], "area_km2": [1.0, 2, 3]},
        {
            "huc12": ["0101", "0102", "0103"],
            "tohuc": ["Closed Basin", "0101", "0102"],
            "areasqkm": [1.0, 2, 3],
        },
        {"HUC_12": ["0101", "0102", "0103"], "HU_12_DS": [None, 101, 102], "AREASQKM": [1.0, 2, 3]},
    ],
)
def test_each_convention_is_recognised(columns):
    result = run("network", INPUT=layer(**columns))
    ids = result.column("unit_id")
    assert result.column("down_id") == [None, *ids[:2]]
    assert result.column("main_id") == [ids[0]] * 3
    assert result.column("area_km2") == [1, 2, 3]
    assert f"Id field: {next(iter(columns))}" in result.log
    assert "not in the layer" not in result.log


def test_downstream_ids_from_a_second_table():
    rivers = layer(COMID=["3", "2", "1", "9"], NextDownID=[2.0, 1, 0, 1])
    result = run(
        "network", INPUT=layer(COMID=[1, 2, 3], unitarea=[1.0] * 3), DOWNSTREAM_TABLE=rivers
    )
    assert result.column("down_id") == [None, 1, 2]
    assert "match no unit, ignored: 1" in result.log


def test_virtual_links_are_cut_unless_asked_for():
    units = strip(3, ENDO=[0, 2, 1])
    assert run("network", INPUT=units).column("main_id") == [1, 2, 2]
    assert run("network", INPUT=units, VIRTUAL_LINKS=True).column("main_id") == [1, 1, 1]


def test_a_clipped_extract_counts_its_cut_links():
    assert "taken as outlets: 1 (1)" in run("network", INPUT=strip(2, down_id=[99, 1])).log


def test_several_files_in_different_crss_become_one_network(tmp_path):
    first = saved(layer(SQUARES[:1], HYBAS_ID=[1], NEXT_DOWN=[0]), tmp_path / "a.gpkg")
    mercator = layer(
        [box(111319.49, 0, 222638.98, 111325.14)],
        "EPSG:3857",
        hybas_id=["2"],
        next_down=[1],
        note=["x"],
    )
    result = run(
        "network",
        INPUT=first,
        MORE_INPUTS=[saved(mercator, tmp_path / "b.gpkg")],
        OUTPUT=tmp_path / "all.gpkg",
    )
    assert result.column("main_id") == ["1", "1"]
    assert result.column("note") == [None, "x"]
    assert result.column("area_km2") == pytest.approx([DEGREE] * 2, rel=1e-4)


@pytest.mark.parametrize(
    ("shape", "crs", "expected"),
    [
        (box(0, 0, 1, 1), "EPSG:4326", DEGREE),
        (box(179.5, 0, -179.5, 1), "EPSG:4326", DEGREE),
        (box(0, 8399737.89, 111319.49, 8625823.2), "EPSG:3857", 6123.1),
        (box(-1e5, -1e5, 1e5, 1e5), "EPSG:6931", 40_000),
    ],
    ids=["equator", "180th meridian", "mercator at 60 north", "around the pole"],
)
def test_areas_are_ellipsoidal(shape, crs, expected):
    result = run("network", INPUT=layer([shape], crs, id=[1], down_id=[0]))
    assert result.column("area_km2") == pytest.approx([expected], rel=5e-4)


def test_an_area_field_in_hectares_is_noticed_and_converted():
    units = layer(SQUARES, id=[1, 2, 3], down_id=[0, 1, 2], size=[DEGREE * 100] * 3)
    result = run("network", INPUT=units, AREA_FIELD="size")
    assert result.column("area_km2") == pytest.approx([DEGREE] * 3)
    assert "hectares" in result.warnings
    assert (
        "100.00 times the area"
        in run("network", INPUT=units, AREA_FIELD="size", AREA_UNIT=1).warnings
    )


def test_invalid_basins_are_repaired_and_counted():
    result = run(
        "network", "AUDIT", INPUT=layer(["POLYGON((0 0, 1 1, 1 0, 0 1, 0 0))"], id=[7], down_id=[0])
    )
    assert result.column("area_km2") == pytest.approx([DEGREE / 2], rel=1e-3)
    assert next(result.layer().getFeatures()).geometry().isGeosValid()
    assert [(row["reason"], row["record"]) for row in result.rows("AUDIT")] == [
        ("invalid geometry, repaired", "7")
    ]


def test_shared_borders_link_edges_and_narrow_gaps_but_not_corners():
    shapes = [
        box(0, 0, 10, 10),
        box(10, 0, 20, 10),
        box(10, 10, 20, 20),
        box(20.05, 0, 30, 9),
        box(40, 0, 50, 10),
    ]
    result = run(
        "network", "LINKS", INPUT=layer(shapes, "EPSG:32631", id=[1, 2, 3, 4, 5]), ADJACENCY=1
    )
    assert [(row["from_id"], row["to_id"]) for row in result.rows("LINKS")] == [
        (1, 2),
        (2, 3),
        (2, 4),
    ]
    assert result.column("main_id") == [1, 1, 1, 1, 5]


def test_a_border_on_the_180th_meridian_is_shared():
    result = run(
        "network", INPUT=layer([box(179, 0, 180, 1), box(-180, 0, -179, 1)], id=[1, 2]), ADJACENCY=1
    )
    assert result.column("main_id") == [1, 1]


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".csv"])
@pytest.mark.parametrize("ids", [[7080000010, 9080000020], ["070900020501", "070900020504"]])
def test_long_ids_and_leading_zeros_survive_every_format(tmp_path, suffix, ids):
    result = run(
        "network",
        INPUT=strip(2, unit_id=ids, down_id=[None, ids[0]]),
        OUTPUT=tmp_path / f"río grande{suffix}",
    )
    assert result.column("unit_id") == ids
    assert run("network", INPUT=result["OUTPUT"]).column("down_id") == [None, ids[0]]


def test_selection_and_filter_are_honoured(tmp_path):
    project, context, units = QgsProject(), QgsProcessingContext(), strip(4)
    project.addMapLayer(units)
    context.setProject(project)
    units.selectByExpression("unit_id > 2")
    selected = QgsProcessingFeatureSourceDefinition(units.id(), True)
    assert run("network", INPUT=selected, context=context).column("unit_id") == [3, 4]
    path = csv_file(tmp_path / "units.csv", unit_id=[1, 2], down_id=[0, 1], area_km2=[1, 1])
    assert run("network", INPUT=f"{path}|subset=unit_id = '2'").column("unit_id") == [2]


@pytest.mark.parametrize(
    ("columns", "complaint"),
    [
        ({"unit_id": [1, 2, 2]}, "field unit_id, row 3: the id 2 occurs more than once"),
        ({"unit_id": [1, None, 3]}, "field unit_id, row 2: the id is empty"),
        ({"down_id": [3, 1, 2]}, "cycle through units"),
        ({"area_km2": [1.0, None, 1]}, "field area_km2, unit 2: the value is empty"),
        ({"area_km2": [1.0, 1, -4]}, "field area_km2, unit 3: the value is negative"),
    ],
)
def test_bad_units_are_named(columns, complaint):
    assert complaint in refusal("network", INPUT=strip(3, **columns))


def test_missing_things_are_named():
    assert "no field named flows_to" in refusal(
        "network", INPUT=strip(), DOWNSTREAM_FIELD="flows_to"
    )
    assert "ID_FIELD" in refusal("network", INPUT=layer(code=[1]))
    assert "has no features" in refusal("network", INPUT=layer(unit_id=[], down_id=[]))
    assert "nothing.gpkg can't be opened" in refusal("network", INPUT="nothing.gpkg")
    assert "(INPUT) is required" in refusal("network")
    no_crs = layer(SQUARES, id=[1, 2, 3], down_id=[0, 1, 2])
    no_crs.setCrs(QgsCoordinateReferenceSystem())
    assert "no coordinate reference system" in refusal("network", INPUT=no_crs)
    assert "CRS must be wrong" in refusal(
        "network", INPUT=layer([box(5e5, 4e6, 6e5, 5e6)], id=[1], down_id=[0])
    )
