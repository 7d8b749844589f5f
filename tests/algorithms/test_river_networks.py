"""Each provider's river network, as synthetic lines: 2 and 3 drain into 1, and 4 into 3."""

import pytest
from osgeo import gdal
from support import box, layer, refusal, run, words_of

LINES = [
    "LINESTRING(0.1 60, 0 60)",
    "LINESTRING(0.1 60.1, 0.1 60)",
    "LINESTRING(0.2 60, 0.1 60)",
    "LINESTRING(0.3 60.05, 0.3 60, 0.2 60)",
]
AREAS, IDS, DOWN = [1.0, 2.0, 0.0, 4.0], [1, 2, 3, 4], [-1, 1, 1, 3]
NHD = {"Hydroseq": [4.0, 3, 2, 1], "DnHydroseq": [0.0, 4, 4, 2], "AreaSqKM": AREAS}
NETWORKS = {
    "NHDPlus V2": {"COMID": IDS, **NHD},
    "NHDPlus HR": {"NHDPlusID": [5e13 + each for each in IDS], **NHD},
    "HydroRIVERS": {"HYRIV_ID": IDS, "NEXT_DOWN": [0, 1, 1, 3], "CATCH_SKM": AREAS},
    "REC2": {"HydroID": IDS, "NextDownID": [-1, 1, 1, 3], "CATAREA": [1e6, 2e6, 0, 4e6]},
    "CCM2": {"WSO1_ID": IDS, "NEXTDOWNID": [-9999, 1, 1, 3]},
    "EU-Hydro": {"objectid": IDS, "object_id": list("abcd"), "nextdownid": ["", *"aac"]},
    "BHO": {"cotrecho": IDS, "nutrjus": [99, 1, 1, 3], "nuareacont": AREAS},
    "TauDEM": {
        "LINKNO": [0, 1, 2, 3],
        "DSLINKNO": [-1, 0, 0, 2],
        "DSContArea": [7e6, 2e6, 4e6, 4e6],
    },
    "TauDEM's manual": {"LINKNO": IDS, "DSLINKNO": DOWN, "DS_Cont_Ar": [7e6, 2e6, 4e6, 4e6]},
    "EU-Hydro in capitals": {
        "OBJECTID": IDS,
        "OBJECT_ID": list("abcd"),
        "NEXTDOWNID": ["", *"aac"],
    },
    "GRASS": {"stream": IDS, "next_stream": DOWN},
    "GRASS in a shapefile": {"stream": IDS, "next_strea": DOWN},
    "QSWAT": {"Subbasin": IDS, "SubbasinR": [0, 1, 1, 3], "AreaC": [700, 200, 400, 400]},
    "nodes": {"id": IDS, "from_node": [1, 2, 3, 4], "to_node": [0, 1, 1, 3]},
}
WITH_AREAS = (
    "NHDPlus V2",
    "NHDPlus HR",
    "HydroRIVERS",
    "REC2",
    "BHO",
    "TauDEM",
    "TauDEM's manual",
    "QSWAT",
)


def lines(shapes=LINES, **columns):
    return layer(shapes, kind="LineString", title="lines", **columns)


def rows_below(network):
    ids = network.column("unit_id")
    return [None if down is None else ids.index(down) for down in network.column("down_id")]


@pytest.mark.parametrize("name", NETWORKS)
def test_lines_are_linked_with_no_field_named(name):
    network = run("network", INPUT=lines(**NETWORKS[name]))
    lengths = network.column("length_km")
    assert rows_below(network) == [None, 0, 0, 2]
    assert lengths == pytest.approx([5.58, 11.14, 5.58, 11.15], rel=1e-3)
    assert network.column("area_km2") == pytest.approx(AREAS if name in WITH_AREAS else lengths)
    assert bool(network.warnings) == (name not in WITH_AREAS)


@pytest.mark.parametrize(
    ("name", "joined", "catchments"),
    [
        ("NHDPlus V2", {}, {"FEATUREID": [4, 2, 1]}),
        ("NHDPlus HR", {}, {"NHDPlusID": [5e13 + each for each in (4, 2, 1)]}),
        ("REC2", {"nzsegment": [11, 12, 13, 14]}, {"nzsegment": [14, 12, 11]}),
        ("REC2", {"DrainID": [7, 8, 7, 9]}, {"HydroID": [9, 8, 7]}),
        ("CCM2", {}, {"WSO1_ID": [4, 2, 1]}),
        ("BHO", {}, {"cotrecho": [4, 2, 1]}),
        ("TauDEM", {}, {"streamID": [3, 1, 0]}),
        ("GRASS", {}, {"ID": [4, 2, 1]}),
        ("TauDEM", {}, {"Id": [0, 1, 3], "gridcode": [3, 1, 0]}),
        ("QSWAT", {"HydroID": [21, 22, 23, 24]}, {"Subbasin": [4, 2, 1], "HydroID": [34, 32, 31]}),
    ],
)
def test_catchments_are_linked_through_lines_that_have_none(name, joined, catchments):
    units = layer([box(x, 0, x + 1, 1) for x in range(3)], **catchments)
    network = run("network", INPUT=units, DOWNSTREAM_TABLE=lines(**NETWORKS[name], **joined))
    assert rows_below(network) == [2, 2, None]
    assert not network.warnings


def test_coastlines_are_dropped_and_the_main_branch_is_followed():
    coast = run(
        "network", INPUT=lines(**NETWORKS["NHDPlus V2"], FCODE=[56600, 46006, 46006, 46006])
    )
    assert (coast.column("unit_id"), rows_below(coast)) == ([2, 3, 4], [None, None, 1])
    assert "coastlines, which would chain separate rivers, dropped: 1" in coast.log
    braid = {"id": IDS, "FromNode": [1, 2, 2, 3], "ToNode": [0, 1, 1, 2], "area_km2": [1.0] * 4}
    marked = run("network", INPUT=lines(**braid, Divergence=[0, 2, 1, 0]))
    assert (rows_below(marked), marked.warnings) == ([None, 0, 0, 2], "")
    assert "branches where a river divides" in run("network", INPUT=lines(**braid)).warnings
    loop = lines(**{**braid, "FromNode": IDS, "ToNode": [2, 1, 1, 1]})
    assert "cycle" in refusal("network", INPUT=loop)


def test_lines_are_protected_by_length_and_records_snap_to_them(tmp_path):
    # The last line runs 5.57 km south and then 5.58 km west. The park holds the first of those.
    parks = layer([box(0.25, 60.00001, 0.35, 60.1), box(-1, 59, 0.1, 60.001)])
    spots = ["POINT(0.108 60.05)", "POINT(0.11 60.05)", "POINT(0.199 60.001)"]
    given = {
        "INPUT": lines(**NETWORKS["HydroRIVERS"]),
        "PROTECTED": [parks],
        "SPECIES": [layer(spots, species=["446 m", "557 m", "By a line of no area"])],
    }
    plan = run("plan", "RANGES", TARGET=100, REPORT=tmp_path / "r.html", **given)
    assert plan.column("prot_km2")[::3] == pytest.approx([1, 4 * 5.5706 / 11.15], rel=1e-3)
    assert [(row["species"], row["unit_id"]) for row in plan.rows("RANGES")] == [
        ("446 m", 2),
        ("By a line of no area", 4),
    ]
    assert "further from any line than SNAP_DISTANCE" in plan.warnings
    assert (plan.new(), plan["RIVER_KM_PLAN"]) == ([2, 3, 4], pytest.approx(33.45, rel=1e-3))
    assert "no maps" not in words_of(tmp_path / "r.html")
    wider = run("plan", "RANGES", SNAP_DISTANCE=600, **given)
    assert len(wider.rows("RANGES")) == 3


def test_species_tables_may_name_the_lines_by_their_providers_id():
    network = run("network", INPUT=lines(**NETWORKS["HydroRIVERS"]))
    found = run("richness", INPUT=network, SPECIES=[layer(HYRIV_ID=[2], species=["A"])])
    assert found.column("rwr") == [0, 1, 0, 0]


def planned(units, **given):
    park, fish = layer([box(-1, 59, 0.1, 60.001)]), layer(["POINT(0.3 60.02)"], species=["A"])
    return run("plan", INPUT=units, PROTECTED=[park], SPECIES=[fish], DIAGNOSE=False, **given)


def test_land_above_an_extract_is_named_and_is_no_lines_own():
    cut = {**NETWORKS["TauDEM"], "DSContArea": [507e6, 2e6, 504e6, 504e6]}
    cut["USLINKNO1"] = [1, -1, 3, 77]
    plan = planned(lines(**cut, USContArea=[506e6, 1e6, 504e6, 500e6]))
    assert plan.column("area_km2") == pytest.approx(AREAS)
    assert "cuts off about 500 km²" in plan["SUMMARY"]
    assert "a catchment that is not in the layer" in run("network", INPUT=lines(**cut)).warnings


@pytest.mark.parametrize(
    ("name", "stated", "is_cut"),
    [
        ("REC2", {"CUM_AREA": [57e6, 2e6, 54e6, 54e6]}, True),
        ("NHDPlus V2", {"TotDASqKM": [57, 2, 54, 54]}, True),
        ("NHDPlus V2", {"TotDASqKM": [7, 6, 4, 4], "Divergence": [0, 2, 0, 0]}, False),
        ("CCM2", {"UPLAND_SKM": [700, 200, 400, 400]}, False),
    ],
)
def test_the_edge_is_remarked_on_only_where_stated_catchments_show_it(name, stated, is_cut):
    summary = planned(lines(**NETWORKS[name], **stated))["SUMMARY"]
    assert ("cuts off" in summary, "cuts off about 50 km²" in summary) == (is_cut, is_cut)


def test_catchments_take_what_they_drain_from_their_lines():
    table = lines(**NETWORKS["NHDPlus V2"], TotDASqKM=[7, 2, 4, 4])
    lowest = layer([box(0, 0, 1, 1)], FEATUREID=[1])
    assert run("network", INPUT=lowest, DOWNSTREAM_TABLE=table).column("drain_km2") == [7]
    upper = layer([box(0, 0, 1, 1), box(1, 0, 2, 1)], FEATUREID=[2, 3])
    assert "meet only in a line" in run("network", INPUT=upper, DOWNSTREAM_TABLE=table).warnings


@pytest.mark.parametrize(
    "dam",
    [
        "POINT(0.199 60)",
        "LINESTRING(0.15 59.999, 0.15 60.001)",
        "LINESTRING(0.15 60.001, 0.15 60.002)",
    ],
)
def test_a_dam_cuts_its_own_line_though_that_has_no_area(dam):
    plan = planned(
        lines(**NETWORKS["HydroRIVERS"]),
        BARRIERS=layer([dam], kind=dam.split("(")[0].title(), name=["Weir"]),
    )
    assert plan.column("ec_barrier") == [0, 0, 1, 0]


def test_a_datasets_own_links_go_before_sequence_numbers_that_came_with_a_join():
    both = lines(**NETWORKS["NHDPlus V2"], HYBAS_ID=IDS, NEXT_DOWN=[0, 1, 2, 3])
    network = run("network", INPUT=both)
    assert rows_below(network) == [None, 0, 1, 2]
    assert "though DnHydroseq names another unit" in network.warnings


def test_points_among_the_lines_are_dropped_and_counted(tmp_path):
    path = tmp_path / "streams.csv"
    rows = [f'"{line}",{own},{down}' for line, own, down in zip(LINES, IDS, DOWN)]
    path.write_text("\n".join(["WKT,stream,next_stream", "POINT(0.1 60),1,-1", *rows]))
    streams = str(tmp_path / "streams.gpkg")
    gdal.VectorTranslate(streams, str(path), options="-a_srs EPSG:4326 -select stream,next_stream")
    network = run("network", INPUT=streams)
    assert rows_below(network) == [None, 0, 0, 2]
    assert "points among river lines, dropped: 1" in network.log
