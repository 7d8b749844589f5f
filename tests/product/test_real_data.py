"""Real data against values computed independently with shapely, pyproj and HiGHS."""

import csv
from statistics import median

import pytest
from qgis.core import QgsVectorLayer
from support import csv_file, layer, run

VALUES = {
    ("polygons", 15): (111.4877, 100.8574),
    ("polygons", 30): (266.0162, 267.4155),
    ("percent", 15): (172.1201, 164.4687),
    ("percent", 30): (274.7103, 278.9798),
}


@pytest.fixture(scope="module")
def mississippi(data):
    folder = data / "mississippi"
    network = run("network", INPUT=folder / "basins.gpkg")
    richness = run("richness", "RANGES", INPUT=network, SPECIES=[folder / "fish_hybas_table.csv"])
    return {
        "network": network,
        "richness": richness,
        "polygons": run("protection", INPUT=richness, PROTECTED=[folder / "protected_areas.gpkg"]),
        "percent": run("protection", INPUT=richness, PERCENT_FIELD="pac_pc_sse"),
    }


def test_mississippi_is_prepared_as_expected(mississippi, data):
    assert len(set(mississippi["network"].column("main_id"))) == 50
    assert (
        len(
            set(
                run("network", INPUT=data / "mississippi/basins.gpkg", VIRTUAL_LINKS=True).column(
                    "main_id"
                )
            )
        )
        == 19
    )
    richest = max(mississippi["richness"].rows(), key=lambda row: row["rwr"])
    assert (richest["unit_id"], richest["rwr"]) == (7070642870, pytest.approx(17.0563, abs=1e-4))
    assert "repaired: 62" in mississippi["polygons"].log
    for source, area, score in (("polygons", 222_091, 38.269), ("percent", 111_197, 12.659)):
        assert sum(mississippi[source].column("prot_km2")) == pytest.approx(area, rel=1e-4)
        plan = run("solve", INPUT=mississippi[source])
        assert run("evaluate", INPUT=plan, RANGES=mississippi["richness"].layer("RANGES"))[
            "SCORE_NOW"
        ] == pytest.approx(score, rel=1e-4)


@pytest.mark.parametrize("solver", [1, 2, 4])
@pytest.mark.parametrize(("source", "target"), VALUES)
def test_mississippi_values(mississippi, source, target, solver):
    values = [
        run("solve", INPUT=mississippi[source], TARGET=target, SCOPE=scope, SOLVER=solver)["VALUE"]
        for scope in (0, 1)
    ]
    assert values == pytest.approx(VALUES[source, target], rel=1.1e-4)


@pytest.mark.parametrize("solver", [1, 2, 4])
@pytest.mark.parametrize(
    ("rules", "value"),
    [
        ({"START_SHARE": 10, "TARGET": 10}, 144.8946),
        ({"START_SHARE": 10}, 221.9711),
        ({"NEW_PATCHES": 5}, 199.6142),
        ({"NEW_PATCHES": 3, "START_SHARE": 10}, 229.5055),
        ({"NEW_PATCHES": 1344}, 246.9737),
    ],
)
def test_mississippi_with_footholds_and_new_patches(mississippi, rules, value, solver):
    result = run(
        "solve",
        INPUT=mississippi["polygons"],
        SOLVER=solver,
        DIAGNOSE=False,
        **{"TARGET": 15, **rules},
    )
    assert result["VALUE"] == pytest.approx(value, rel=1.1e-4)
    assert result["BOUND"] >= value * (1 - 1e-5)
    assert result["FINAL_GAP"] <= 1e-4


@pytest.mark.parametrize(
    ("rules", "percent"),
    [
        ({"SPECIES_TARGET": 10}, 19.453),
        ({"SPECIES_TARGET": 10, "START_SHARE": 10}, 13.992),
        ({"SPECIES_TARGET": 10, "NEW_PATCHES": 1344}, 9.294),
        ({"TARGET_RULE": 1, "START_SHARE": 10}, 18.050),
    ],
)
@pytest.mark.parametrize("solver", [1, 4])
def test_mississippi_least_costs(mississippi, rules, percent, solver):
    given = {"INPUT": mississippi["polygons"], "RANGES": mississippi["richness"].layer("RANGES")}
    plan = run("solve", OBJECTIVE=2, SOLVER=solver, DIAGNOSE=False, **given, **rules)
    assert plan["PROTECTED_PERCENT"] == pytest.approx(percent, abs=0.002 if solver == 4 else 0.05)


def test_mississippi_least_shortfall(mississippi):
    given = {"INPUT": mississippi["polygons"], "RANGES": mississippi["richness"].layer("RANGES")}
    plan = run("solve", SPECIES_TARGET=30, TARGET=12, SEEDS=1, SOLVER=1, DIAGNOSE=False, **given)
    assert (plan["SHORTFALL"], plan["SHORTFALL_BOUND"]) == pytest.approx((126.477,) * 2, rel=2e-4)


def test_the_published_mississippi_plan_is_said_to_hang_from_one_corridor(mississippi):
    plan = run("solve", INPUT=mississippi["polygons"], TARGET=15)
    assert "68% of the added area has no species record" in plan.log
    assert plan["KEY_UNIT_PERCENT"] == pytest.approx(100)
    assert "START_SHARE=10" in plan["ADVICE"].splitlines()[0]
    for unit in (int(plan["KEY_UNIT"]), 7070376740):
        locked = run(
            "solve", INPUT=mississippi["polygons"], TARGET=15, LOCKED_OUT=layer(unit_id=[unit])
        )
        assert "cut off by locked-out units" in locked["VERDICT"]
        assert "a conservation value of 111.49 instead of none" in locked["ADVICE"]


def test_a_budget_with_room_to_spare_buys_no_needless_corridor(mississippi):
    plan = run("solve", INPUT=mississippi["polygons"], START_SHARE=10)
    assert (plan["VALUE"], plan["PROTECTED_PERCENT"]) == pytest.approx((284, 26.95), abs=0.01)


def test_the_anchor_threshold_decides_much(mississippi):
    values = [
        run("solve", INPUT=mississippi["polygons"], TARGET=10, FULL=full)["VALUE"]
        for full in (99, 90)
    ]
    assert values == pytest.approx([8.893, 64.95], rel=1e-3)


@pytest.mark.parametrize(
    ("species", "solver"),
    [("fish_occurrences.gpkg", 1), ("fish_hybas_table.csv", 2), ("fish_hybas_table.csv", 4)],
)
def test_mississippi_through_the_zip_with_no_field_given(profile, data, tmp_path, species, solver):
    folder = data / "mississippi"
    inputs = {
        "INPUT": folder / "basins.gpkg",
        "PROTECTED": folder / "protected_areas.gpkg",
        "SPECIES": folder / species,
    }
    results = profile.run(
        "eccat:plan", {**inputs, "SOLVER": solver, "OUTPUT": tmp_path / "plan.gpkg"}
    )
    assert (results["VALUE"], results["SCORE_NOW"]) == pytest.approx((266.0162, 38.269), rel=1.1e-4)


def test_mitchell(data):
    path = data / "mitchell/Fish_Mitchell.shp"
    names = QgsVectorLayer(str(path)).fields().names()
    columns = names[names.index("scl_ja") : names.index("mel_ss") + 1]
    by_basin = run("plan", INPUT=path, SPECIES_COLUMNS=";".join(columns), SCOPE=1)
    totals = sum(by_basin.column("area_km2")), sum(by_basin.column("rwr")), by_basin["VALUE"]
    assert totals == pytest.approx((70_633, 45, 26.0913), rel=1e-4)
    whole = run("solve", INPUT=by_basin)
    assert whole["VALUE"] == 0
    assert "There is no anchor" in whole.warnings


@pytest.mark.parametrize(
    ("name", "key", "down"), [("eel", "HUC_12", "HU_12_DS"), ("yahara", "HUC12", "TOHUC")]
)
def test_huc12_extracts_keep_their_text_ids(data, tmp_path, name, key, down):
    rows = run(
        "network", INPUT=data / f"huc12/{name}_huc12.gpkg", OUTPUT=tmp_path / "out.shp"
    ).rows()
    ids = {row[key] for row in rows}
    assert [row["unit_id"] for row in rows] == [row[key] for row in rows]
    assert [row["down_id"] for row in rows] == [
        row[down] if row[down] in ids else None for row in rows
    ]
    stated = [row.get("AREASQKM") or row["ACRES"] * 0.00404686 for row in rows]
    assert median(row["area_km2"] / area for row, area in zip(rows, stated)) == pytest.approx(
        1, abs=1e-3
    )


def test_lake_format_ids_of_north_america(data, tmp_path):
    standard, lakes = (
        list(csv.DictReader((data / f"north-america/hybas{kind}_na_lev08.csv").open()))
        for kind in ("", "_lake")
    )
    columns = {name: [row[name] for row in standard] for name in ("HYBAS_ID", "NEXT_DOWN")}
    units = run(
        "network", INPUT=csv_file(tmp_path / "units.csv", **columns, SUB_AREA=[1] * len(standard))
    )
    assert len(set(units.column("main_id"))) == columns["NEXT_DOWN"].count("0")
    table = csv_file(
        tmp_path / "fish.csv",
        hybas_id=[row["HYBAS_ID"] for row in lakes],
        sci_name=["a"] * len(lakes),
    )
    log = run("richness", INPUT=units, SPECIES=[table]).log
    assert "side digit: 11,658" in log
    assert f"{17_708 - 11_658:,}" in log


def test_tasmania_is_imported_solved_and_marxans_solution_scored(data):
    folder = data / "tasmania"
    found = run("marxanimport", "RANGES", "LINKS", "TRAITS", INPUT=folder / "input.dat")
    assert (len(found.rows()), sum(found.column("locked_in"))) == (1145, 276)
    given = {"INPUT": found, **{name: found.layer(name) for name in ("RANGES", "LINKS", "TRAITS")}}
    rules = {"AMOUNTS": 1, "OBJECTIVE": 2, "COST_FIELD": "cost", "NEW_PATCHES": 1145}
    plan = run("solve", GAP=0.001, **given, **rules)
    assert (plan["COST"], plan["TARGET_REACHED"]) == (pytest.approx(4129.1e6, rel=1e-3), 1)
    scored = run("evaluate", SOLUTION=folder / "output1_best.csv", **given)
    assert scored["RULES_BROKEN"] == 0
    assert scored["COST"] > plan["COST"]


@pytest.mark.parametrize(("rules", "value"), [({}, 96.1490), ({"START_SHARE": 10}, 191.2909)])
def test_mississippi_upstream(mississippi, rules, value):
    given = {
        "INPUT": mississippi["polygons"],
        "TARGET": 15,
        "UPSTREAM_WEIGHT": 50,
        "DIAGNOSE": False,
    }
    plan = run("solve", **given, **rules)
    assert (plan["VALUE"], plan["UPSTREAM_NOW"]) == pytest.approx((value, 40.163), rel=1.1e-4)
    assert "cuts off" not in plan["SUMMARY"]


@pytest.mark.parametrize(
    ("units", "lines", "expected"),
    [
        ("new_hope", None, (746, 745, 595.338, 577.376)),
        ("walker_cats", "walker", (62, 61, 193.95, 136.542)),
        ("coastal_example", None, (535, 506, 994.644, 870.988)),
    ],
)
def test_nhdplus_is_read_as_it_comes(units, lines, expected, data):
    table = lines and data / f"nhdplus/{lines}.gpkg"
    network = run("network", INPUT=data / f"nhdplus/{units}.gpkg", DOWNSTREAM_TABLE=table)
    down = network.column("down_id")
    totals = (sum(network.column(name)) for name in ("area_km2", "length_km"))
    assert (len(down), sum(map(bool, down)), *totals) == pytest.approx(expected, rel=1e-4)
    assert not network.warnings
