"""Protected areas and countries as other tools leave them. All data is synthetic."""

import json
from itertools import permutations

import pytest
from osgeo import gdal, ogr
from support import box, layer, refusal, run, strip

SQUARES = [box(index, 0, index + 1, 1) for index in range(4)]
MAB = "UNESCO-MAB Biosphere Reserve"


def filtered(columns, **switches):
    result = run("protection", INPUT=strip(5), PROTECTED=[layer(SQUARES, **columns)], **switches)
    return [int(area == 100) for area in result.column("prot_km2")[:4]], result.warnings


def geojson(path, rows):
    features = [
        {
            "type": "Feature",
            "properties": properties,
            "geometry": json.loads(ogr.CreateGeometryFromWkt(shape).ExportToJson()),
        }
        for shape, properties in rows
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path


@pytest.mark.parametrize("name", ["DESIG_ENG", "DESIG_E", "desg_ng", "DESIG_ENG.x", "DESIG"])
@pytest.mark.parametrize("ids", [{}, {"WDPAID": [1, 2, 3, 4]}])
def test_the_default_filters_find_their_fields(name, ids):
    columns = {
        "STATUS_": [1990] * 4,
        "status": ["Designated", "Proposed", "inscribed ", "Not Reported"],
        name: ["Park", "Park", MAB, "Park"],
    }
    assert filtered({**columns, **ids}) == ([1, 0, 0, 0], "")


@pytest.mark.parametrize(
    ("switch", "columns"),
    [
        ("DROP_MARINE", {"MARINE": ["terrestrial", "partial", "marine", "terrestrial"]}),
        ("DROP_MARINE", {"marine": [0.0, 1.0, 2.0, 0.0]}),
        ("DROP_OECM", {"PA_DEF": ["PA", "PA", "OECM", "PA"]}),
        ("DROP_OECM", {"SITE_TY": ["PA", "PA", "OECM", "PA"]}),
    ],
)
def test_recoded_fields(switch, columns):
    assert filtered(columns, **{switch: True}) == ([1, 1, 0, 1], "")


def test_other_providers_keep_their_sites():
    assert filtered({"STATUS": ["Active", "Gazetted", None, "Adopted"]}) == ([1] * 4, "")
    assert filtered({"STATUS": ["Designated", "Interim", "Proposed", "Adopted"]})[0] == [1, 1, 0, 1]
    assert filtered({"MARINE": [0, 2, 35, 100]}, DROP_MARINE=True) == ([1] * 4, "")
    merged = {"WDPAID": [1, 2, None, None], "STATUS": ["Designated", None, "Active", None]}
    assert filtered(merged, DROP_BIOSPHERE=False) == ([1, 0, 1, 1], "")
    kept, warnings = filtered({"STATUS": ["Proposed"] * 4})
    assert kept == [1] * 4
    assert "FILTER_STATUS" in warnings


def test_a_filter_that_lapses_on_the_wdpa_says_so():
    columns = {"WDPAID": [1, 2, 3, 4], "STATUS": ["Designado"] * 4, "DESIG": ["Parque"] * 4}
    kept, warnings = filtered(columns, DROP_OECM=True)
    assert kept == [1] * 4
    assert "values of STATUS (“Designado”)" in warnings
    assert "no field DESIG_ENG" in warnings
    assert "no field PA_DEF / SITE_TYPE" in warnings
    assert filtered(columns, FILTER_STATUS=False, DROP_BIOSPHERE=False)[1] == ""


@pytest.mark.parametrize("name", ["IUCN_CAT", "IUCN_CA", "IUCN_Cat"])
def test_iucn_categories(name):
    columns = {name: ["Ia", "Category II", "VI", None]}
    assert filtered(columns) == filtered(columns, IUCN_CATEGORIES=[]) == ([1] * 4, "")
    assert filtered(columns, IUCN_CATEGORIES=[0, 1, 2]) == ([1, 1, 0, 0], "")
    assert filtered(columns, IUCN_CATEGORIES=[0]) == ([1, 0, 0, 0], "")
    assert filtered(columns, IUCN_CATEGORIES=0) == ([1, 0, 0, 0], "")
    assert filtered(columns, IUCN_CATEGORIES="6,7") == ([0, 0, 1, 1], "")
    assert "no field IUCN_CAT" in filtered({"name": ["a"] * 4}, IUCN_CATEGORIES=[2])[1]


@pytest.mark.parametrize("first", range(5))
def test_sites_of_any_geometry_in_any_order(tmp_path, first):
    shapes = [
        box(0, 0, 0.5, 1),
        "POINT(1.5 0.5)",
        f"GEOMETRYCOLLECTION(POINT Z(0.9 0.9 1), {box(2, 0, 3, 1)})",
        "GEOMETRYCOLLECTION(POINT(3.5 0.5), LINESTRING(0 0, 3 1))",
        "LINESTRING(0 0, 4 1)",
    ]
    rows = [(shape, {"REP_ARE": 1230.85}) for shape in shapes[first:] + shapes[:first]]
    result = run("protection", INPUT=strip(), PROTECTED=[geojson(tmp_path / "a.geojson", rows)])
    assert result.column("prot_km2") == pytest.approx([50, 10, 100, 10], abs=0.05)
    assert "line, which has no area, dropped: 1" in result.log
    bare = geojson(tmp_path / "b.geojson", [(shape, {}) for shape, _ in rows])
    result = run("protection", INPUT=strip(), PROTECTED=[bare])
    assert result.column("prot_km2") == pytest.approx([50, 0, 100, 0], abs=0.05)


@pytest.mark.parametrize("suffix", [".kml", ".gpkg", ".geojson"])
def test_a_collection_with_heights(tmp_path, suffix):
    shape = "GEOMETRYCOLLECTION Z(POINT Z(3 1 5), POLYGON Z((1 0 5, 2 0 5, 2 1 5, 1 1 5, 1 0 5)))"
    path = tmp_path / f"sites{suffix}"
    assert gdal.VectorTranslate(str(path), str(geojson(tmp_path / "a.json", [(shape, {})])))
    result = run("protection", INPUT=strip(), PROTECTED=[path])
    assert result.column("prot_km2") == [0, 100, 0, 0]


@pytest.mark.parametrize("order", list(permutations(range(3))))
def test_units_of_any_geometry_in_any_order(tmp_path, order):
    shapes = [SQUARES[0], f"GEOMETRYCOLLECTION({SQUARES[1]}, POINT(9 9))", "POINT(2.5 0.5)"]
    rows = [(shapes[i], {"unit_id": i + 1, "down_id": i, "area_km2": 100.0}) for i in order]
    result = run(
        "protection",
        INPUT=geojson(tmp_path / "u.geojson", rows),
        PROTECTED=[layer([box(0, 0, 3, 1)])],
        OUTPUT=tmp_path / "out.gpkg",
    )
    assert result.column("prot_km2") == [[100, 100, 0][i] for i in order]
    assert "points or lines among polygons" in result.warnings


def by_country(countries, **parameters):
    inputs = {"PROTECTED": [layer(SQUARES[:1])], "SPECIES": [layer(unit_id=[2], species=["a"])]}
    return run("plan", "COUNTRY_TABLE", INPUT=strip(), COUNTRIES=countries, **inputs, **parameters)


@pytest.mark.parametrize("first", range(3))
def test_countries_of_any_geometry_in_any_order(tmp_path, first):
    rows = [
        (box(0, 0, 2, 1), {"NAME": "West"}),
        ("POINT(3 0.5)", {"NAME": "Capital"}),
        (f"GEOMETRYCOLLECTION({box(2, 0, 4, 1)}, POINT(9 9))", {"NAME": "East"}),
    ]
    result = by_country(geojson(tmp_path / "c.geojson", rows[first:] + rows[:first]))
    assert [(row["country"], row["area_km2"]) for row in result.rows("COUNTRY_TABLE")] == [
        ("East", 200),
        ("West", 200),
    ]
    assert "no polygon, dropped: 2" in result.log


def test_the_country_field_is_picked_by_content():
    result = by_country(layer(SQUARES, NAME=[None, "", "a", "b"], ADMIN=["W", "W", "E", "E"]))
    assert "Country field: ADMIN" in result.log
    provinces = layer(SQUARES, NAME=list("abcd"), ADMIN=["W", "W", "E", "E"])
    assert "ADMIN would give 2 regions" in by_country(provinces).warnings
    assert "would give" not in by_country(provinces, COUNTRY_FIELD="NAME").warnings
    points = layer(["MULTIPOINT((1 1))"], NAME=["a"])
    assert "has no polygons" in refusal("solve", INPUT=strip(prot_km2=[0.0] * 4), COUNTRIES=points)
