"""The units are four squares of 100 km2, so protected areas read as percentages."""

import shutil
import zipfile

import numpy as np
import pytest
from osgeo import gdal
from support import box, layer, refusal, ring, run, saved, strip

from eccat_qgis.core import limits


def protected(*sites, units=None, **parameters):
    return run("protection", "AUDIT", INPUT=units or strip(), PROTECTED=list(sites), **parameters)


def near(*values):
    return pytest.approx(list(values), abs=0.05)


def wdpa(schema):
    """One site a unit: in force, proposed, a biosphere reserve, and a marine OECM."""
    common = {
        "STATUS": ["Designated", "Proposed", "Inscribed", "Established"],
        "DESIG_ENG": ["Park", "Park", "UNESCO-MAB Biosphere Reserve", "Other"],
    }
    own = {
        "old": {
            "WDPAID": [1, 2, 3, 4],
            "PA_DEF": ["1", "1", "1", "0"],
            "MARINE": ["0", "0", "1", "2"],
        },
        "2025": {
            "SITE_ID": [1, 2, 3, 4],
            "SITE_TYPE": ["PA", "PA", "PA", "OECM"],
            "REALM": ["Terrestrial", "Terrestrial", "Coastal", "Marine"],
        },
    }
    return layer([box(index, 0, index + 1, 1) for index in range(4)], **common, **own[schema])


def test_overlaps_count_once_across_layers_and_crss():
    first = layer([box(0, 0, 0.5, 1), box(0, 0, 0.5, 1), box(0.1, 0.1, 0.2, 0.2)])
    second = layer([box(27829.87, -1000, 222638.98, 120000)], "EPSG:3857")
    assert protected(first, second).column("prot_km2") == near(100, 100, 0, 0)


def test_a_site_that_only_touches_protects_exactly_nothing():
    assert protected(layer([box(1, 0, 2, 1)])).column("prot_km2") == [0, 100, 0, 0]


@pytest.mark.parametrize("schema", ["old", "2025"])
@pytest.mark.parametrize(
    ("switch", "expected"),
    [
        ({}, [100, 0, 0, 100]),
        ({"FILTER_STATUS": False}, [100, 100, 0, 100]),
        ({"DROP_BIOSPHERE": False}, [100, 0, 100, 100]),
        ({"DROP_OECM": True}, [100, 0, 0, 0]),
        ({"DROP_MARINE": True}, [100, 0, 0, 0]),
    ],
)
def test_each_wdpa_filter_is_switchable_and_counted(schema, switch, expected):
    result = protected(wdpa(schema), **switch)
    assert result.column("prot_km2") == expected
    assert len(result.rows("AUDIT")) == expected.count(0)
    assert all(feature.hasGeometry() for feature in result.layer("AUDIT").getFeatures())


def test_other_layers_are_not_filtered():
    assert protected(layer([box(0, 0, 1, 1)], STATUS=["Proposed"])).column("prot_km2")[0] == 100


def test_points_get_their_reported_area():
    shapes = ["MULTIPOINT((0.5 0.5))", "MULTIPOINT((1.5 0.5), (2.5 0.5))", "MULTIPOINT((3.5 0.5))"]
    points = layer(shapes, REP_AREA=[1230.85, 1230.85, 0])
    result = protected(points)
    assert result.column("prot_km2") == near(10, 5, 5, 0)
    assert "no reported area, dropped: 1" in result.log
    assert protected(points, BUFFER_POINTS=False).column("prot_km2") == [0] * 4


@pytest.mark.parametrize(
    ("shape", "kind", "expected"),
    [
        ("POLYGON((0 0, 1 1, 1 0, 0 1, 0 0))", None, 50),
        (
            f"POLYGON({ring(0, 0, 1, 1)}, {ring(0.1, 0.1, 0.6, 0.6)}, {ring(0.4, 0.1, 0.9, 0.6)})",
            None,
            60,
        ),
        (f"POLYGON({ring(0, 0, 0.5, 1)}, {ring(0.6, 0.1, 0.9, 0.9)})", None, 50),
        (f"MULTIPOLYGON(({ring(0, 0, 0.6, 1)}), ({ring(0.4, 0, 0.8, 1)}))", None, 80),
        (f"MULTIPOLYGON(({ring(0, 0, 0.5, 1)}), ((0.7 0.7, 0.8 0.8)))", None, 50),
        ("POLYGON ZM((0 0 5 1, 0.5 0 5 1, 0.5 1 5 1, 0 1 5 1, 0 0 5 1))", "PolygonZM", 50),
        ("CURVEPOLYGON(CIRCULARSTRING(0 0.5, 0.5 1, 1 0.5, 0.5 0, 0 0.5))", "CurvePolygon", 78.54),
        (
            f"GEOMETRYCOLLECTION({box(0, 0, 0.5, 1)}, LINESTRING(0 0, 3 1))",
            "GeometryCollection",
            50,
        ),
        ("", None, 0),
    ],
    ids=[
        "bow-tie",
        "overlapping holes",
        "hole outside",
        "overlapping parts",
        "two-point ring",
        "z and m",
        "curved",
        "collection",
        "null",
    ],
)
def test_awkward_geometry(shape, kind, expected):
    assert protected(layer([shape], kind=kind)).column("prot_km2") == near(expected, 0, 0, 0)


@pytest.mark.parametrize("site", [box(179.5, 70, -179.75, 71), box(179.5, 70, 180.25, 71)])
def test_sites_and_units_across_the_180th_meridian(site):
    shapes = [
        box(179, 70, 180, 71),
        box(-180, 70, -179, 71),
        box(179, 70, -179, 71),
        box(0, 70, 1, 71),
    ]
    units = layer(shapes, unit_id=[1, 2, 3, 4], area_km2=[100.0] * 4)
    assert protected(layer([site]), units=units).column("prot_km2") == near(50, 25, 37.5, 0)


def test_shares_are_ellipsoidal_at_high_latitudes():
    units = layer([box(0, 70, 10, 90)], unit_id=[1], area_km2=[100.0])
    # A cap of 10 degrees is about a quarter of one of 20, not half.
    assert protected(layer([box(-180, 80, 180, 90)]), units=units).column("prot_km2") == near(25.21)
    polar = layer([box(-1e5, -1e5, 0, 1e5)], "EPSG:6931")
    around = layer([box(-1e5, -1e5, 1e5, 1e5)], "EPSG:6931", unit_id=[1], area_km2=[100.0])
    assert protected(polar, units=around).column("prot_km2") == pytest.approx([50], abs=0.2)


def test_a_huge_site_is_cut_up_without_changing_the_areas():
    x = np.linspace(4, 0, 8001)
    edge = ", ".join(f"{each} {0.5 + 0.2 * np.sin(each * 40 * np.pi)}" for each in x)
    assert protected(layer([f"POLYGON((0 -1, 4 -1, {edge}, 0 -1))"])).column("prot_km2") == near(
        50, 50, 50, 50
    )


def test_the_protected_planet_zip_of_zips(tmp_path):
    with zipfile.ZipFile(tmp_path / "WDPA_shp.zip", "w") as outer:
        for part in range(3):
            folder = tmp_path / str(part)
            saved(
                layer([box(part, 0, part + 0.5, 1)], WDPAID=[part], STATUS=["Designated"]),
                folder / "WDPA-polygons.shp",
            )
            saved(
                layer(
                    ["MULTIPOINT((3.5 0.5))"], WDPAID=[9], STATUS=["Designated"], REP_AREA=[1230.85]
                ),
                folder / "WDPA-points.shp",
            )
            outer.write(shutil.make_archive(str(folder), "zip", folder), f"WDPA_shp_{part}.zip")
        outer.writestr("WDPA_sources.csv", "METADATAID,DATA_TITLE\n1,x\n")
    assert protected(tmp_path / "WDPA_shp.zip").column("prot_km2") == near(50, 50, 50, 10)


def test_the_zipped_geodatabase(tmp_path):
    folder = tmp_path / "download"
    folder.mkdir()
    source = saved(wdpa("2025"), tmp_path / "sites.shp")
    assert gdal.VectorTranslate(str(folder / "WDPA.gdb"), str(source), format="OpenFileGDB")
    assert protected(shutil.make_archive(str(folder), "zip", folder)).column("prot_km2") == [
        100,
        0,
        0,
        100,
    ]


def test_zips_past_the_limits_or_broken_are_refused(tmp_path, monkeypatch):
    path = tmp_path / "0.zip"
    with zipfile.ZipFile(path, "w") as zipped:
        zipped.writestr("a.shp", "x" * 1000)
    with monkeypatch.context() as patch:
        patch.setattr(limits, "MOST_UNPACKED_BYTES", 999)
        assert "passes a limit" in refusal("protection", INPUT=strip(), PROTECTED=[path])
    for depth in (1, 2, 3):
        with zipfile.ZipFile(tmp_path / f"{depth}.zip", "w") as zipped:
            zipped.write(tmp_path / f"{depth - 1}.zip", "inner.zip")
    assert "passes a limit" in refusal("protection", INPUT=strip(), PROTECTED=[tmp_path / "3.zip"])
    path.write_bytes(path.read_bytes()[:500])
    assert "0.zip can't be unpacked" in refusal("protection", INPUT=strip(), PROTECTED=[path])


def test_a_percent_field_is_recognised_and_its_gaps_are_counted():
    result = run("protection", INPUT=strip(pac_pc_sse=[27, 100, -999, None]))
    assert result.column("prot_km2") == pytest.approx([27, 100, 0, 0])
    assert "taken as unprotected: 2" in result.warnings
    assert "unit 2: a percentage" in refusal(
        "protection", INPUT=strip(share=[1, 250, 0, 0]), PERCENT_FIELD="share"
    )


def test_layers_that_cannot_give_areas_are_refused():
    assert "REP_AREA" in refusal(
        "protection", INPUT=strip(), PROTECTED=[layer(["MULTIPOINT((1 1))"])]
    )
    assert "has no polygons" in refusal(
        "protection", INPUT=layer(unit_id=[1], area_km2=[1.0]), PROTECTED=[strip()]
    )
