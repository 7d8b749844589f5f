"""Upstream protection and km of river, on a river small enough to work out on paper.

Units 3 and 4 drain into 2, and that into 1. Their areas are 10, 20, 30 and 40, so that 100, 90,
30 and 40 drain through them. Unit 2 is protected, and so are 10 of unit 4.
"""

import pytest
from support import box, layer, refusal, run, strip, words_of

RIVER = {
    "down_id": [0, 1, 2, 2],
    "area_km2": [10.0, 20, 30, 40],
    "prot_km2": [0.0, 20, 0, 10],
    "rwr": [1.0, 1, 0, 0],
}
DEGREE_KM = 111.315


def fishes():
    return layer(unit_id=[1, 2], species=["Mouth", "Middle"])


def test_shares_and_scores(tmp_path):
    plan = run("solve", INPUT=strip(**RIVER), BUDGET=10, BARRIERS=layer(unit_id=[4]))
    assert plan.new() == [1]
    assert plan.column("up_now") == pytest.approx([30, 100 / 3, 0, 25])
    assert plan.column("up_plan") == pytest.approx([40, 100 / 3, 0, 25])
    totals = pytest.approx((0.3 + 1 / 3, 0.4 + 1 / 3))
    assert (plan["UPSTREAM_NOW"], plan["UPSTREAM_PLAN"]) == totals
    report = tmp_path / "r.html"
    scored = run(
        "evaluate", "SPECIES_TABLE", "UPSTREAM", INPUT=plan, RANGES=fishes(), REPORT=report
    )
    assert (scored["UPSTREAM_NOW"], scored["UPSTREAM_PLAN"]) == totals
    assert scored.column("ups_plan", "SPECIES_TABLE") == pytest.approx([1 / 3, 0.4])
    assert scored.column("up_km2", "UPSTREAM") == [100, 90, 30, 40]
    assert "unit 2 90 33.3% 33.3% 60" in words_of(report)
    assert "Unprotected (km²) 1 100 30.0% 40.0% 60" in words_of(report)
    both = run("compare", "SUMMARY_TABLE", PLANS=[plan], RANGES=fishes())
    assert tuple(both.column("upstream", "SUMMARY_TABLE")) == totals


@pytest.mark.parametrize("solver", [1, 4])
def test_the_weight_moves_value_upstream(solver):
    # A km2 of unit 1 is worth 1/100 upstream, and one of the others 1/100 + 1/90.
    rate, given = 1 / 100 + 1 / 90, {"INPUT": strip(**RIVER), "BUDGET": 30, "SOLVER": solver}
    plan = run("solve", UPSTREAM_WEIGHT=100, **given)
    assert (plan.new(), plan["VALUE"]) == ([4], pytest.approx(60 * rate))
    gain = run("solve", UPSTREAM_WEIGHT=100, OBJECTIVE=1, **given)
    assert gain["VALUE"] == pytest.approx(gain["UPSTREAM_PLAN"] - gain["UPSTREAM_NOW"])
    half = run("solve", UPSTREAM_WEIGHT=50, **given)
    assert (half.new(), half["VALUE"]) == ([1], pytest.approx((2 + 0.1 + 20 * rate) / 2))
    assert "It is proven" in run("evaluate", INPUT=half, RANGES=fishes())["SUMMARY"]


def test_shared_borders_have_no_upstream():
    parcels = run("network", "LINKS", INPUT=strip(**RIVER), ADJACENCY=1)
    given = {"INPUT": parcels, "LINKS": parcels.layer("LINKS")}
    assert "UPSTREAM_WEIGHT" in refusal("solve", UPSTREAM_WEIGHT=50, **given)
    plan = run("solve", **given)
    assert (plan["UPSTREAM_NOW"], set(plan.column("up_plan"))) == (None, {None})


def test_a_catchment_that_the_edge_cuts_off_is_named():
    whole, cut = ([100.0 + more, 90 + more, 30 + more, 40] for more in (0, 500))
    assert "cuts off" not in run("solve", INPUT=strip(**RIVER, UP_AREA=whole))["SUMMARY"]
    summary = run("solve", INPUT=strip(**RIVER, UP_AREA=cut))["SUMMARY"]
    assert "cuts off about 500 km² of catchment, above 1 of its units (3)" in summary


def test_km_of_river_are_measured_within_the_sites_or_else_estimated(tmp_path):
    lines = ["LINESTRING(-1 0.5, 2 0.5)", "LINESTRING(1 0, 1 0.5)", "LINESTRING(9 0, 9 1)"]
    rivers = layer(lines, kind="LineString", name=["Long", "Border", "Far"])
    given = {"PROTECTED": [layer([box(0, 0.4, 0.5, 0.6)])], "RIVERS": rivers}
    species = layer(unit_id=[2], species=["A"])
    plan = run(
        "plan",
        INPUT=strip(2),
        SPECIES=[species],
        TARGET=60,
        NEW_PATCHES=1,
        REPORT=tmp_path / "r.html",
        **given,
    )
    border = 55.287 / 2
    lengths = 0.5 * DEGREE_KM, 1.5 * DEGREE_KM + border
    assert (plan["RIVER_KM_NOW"], plan["RIVER_KM_PLAN"]) == pytest.approx(lengths, rel=1e-3)
    assert "Of 278 km of river" in words_of(tmp_path / "r.html")
    assert "outside all units: 1 (Far)" in plan.log
    scored = run("evaluate", INPUT=plan, RANGES=species, RIVERS=rivers)
    assert scored["RIVER_KM_NOW"] == pytest.approx(0.1 * (DEGREE_KM + border), rel=1e-3)
    assert "that is estimated" in scored["SUMMARY"]


def test_links_listed_uphill_follow_down_id_and_false_lengths_count_no_river():
    units = strip(4, prot_km2=[0.0, 0, 0, 100], rwr=[1.0] * 4, length_km=[-9999.0, 1, 1, 1])
    plan = run("solve", INPUT=units, LINKS=layer(from_id=[1, 2, 3], to_id=[2, 3, 4]))
    assert plan.column("up_now") == pytest.approx([25, 100 / 3, 50, 100])
    assert "km of river," not in plan["SUMMARY"]
    assert "no km of river are given" in plan.log
