"""True figures, and places and species that a reader can find."""

import base64
import hashlib
import html
import re

import pytest
from qgis.core import QgsCoordinateTransform, QgsExpressionContext, QgsRenderContext
from support import box, layer, run, strip, two_rivers, words_of

from eccat_qgis.gis.cartography import projection


@pytest.fixture
def border():
    """The border halves unit 1, whose western half is a park. Unit 2 is all in the east."""
    return {
        "PROTECTED": [layer([box(0, 0, 0.5, 1)], name=["Border Park"])],
        "COUNTRIES": layer([box(0, 0, 0.5, 1), box(0.5, 0, 2, 1)], NAME=["West", "East"]),
    }


@pytest.fixture
def parks():
    """A river of eight units, with parks in units 1 and 6."""
    sites = layer(
        [box(5.1, 0.1, 5.2, 0.2), box(0, 0, 1, 1), box(5, 0, 5.4, 1), box(5.9, 0, 6, 1)],
        WDPAID=[1, 2, 3, 4],
        NAME=["Inner Wood", "Old Park", "Upper <Reserve>", "Strip"],
    )
    species = layer(
        unit_id=[2, 7, 7, 8], species=["Low fish", "High fish", "Wide fish", "Wide fish"]
    )
    return {"INPUT": strip(8), "PROTECTED": [sites], "SPECIES": [species], "START_SHARE": 10}


def shares(result, field="prot_pct"):
    return dict(zip(*(result.column(each, "COUNTRY_TABLE") for each in ("country", field))))


def test_country_shares_are_measured_with_the_sites_and_called_estimates_without(border, tmp_path):
    report, ranges = tmp_path / "r.html", layer(unit_id=[2], species=["a"])
    plan = run("plan", "COUNTRY_TABLE", INPUT=strip(2), SPECIES=[ranges], REPORT=report, **border)
    assert shares(plan) == shares(plan, "prot_min") == pytest.approx({"West": 100, "East": 0})
    assert "estimate" not in words_of(report)
    scoring = {"INPUT": plan, "RANGES": ranges, "REPORT": report}
    assert shares(run("evaluate", "COUNTRY_TABLE", **scoring, **border)) == pytest.approx(
        shares(plan)
    )
    guessed = run("evaluate", "COUNTRY_TABLE", **scoring, COUNTRIES=border["COUNTRIES"])
    assert [
        shares(guessed, field)["West"] for field in ("prot_min", "prot_pct", "prot_max")
    ] == pytest.approx([0, 50, 100])
    assert "50.0% estimate: 0.0% to 100.0%" in words_of(report)
    for given, is_estimate in ((border, False), ({"COUNTRIES": border["COUNTRIES"]}, True)):
        run("compare", PLANS=[plan], RANGES=ranges, REPORT=report, **given)
        assert ("estimate" in words_of(report)) == is_estimate


@pytest.mark.parametrize(
    ("spans", "expected"),
    [
        ([(0, 4), (0, 1)], [35, 100]),
        ([(0, 3), (3, 3.6)], [100 / 3, 0]),
        ([(0, 3), (3, 3.95)], [100 / 3, 40]),
    ],
    ids=["overlap", "missing neighbour", "coast"],
)
def test_countries_that_overlap_or_leave_gaps(spans, expected):
    result = run(
        "plan",
        "COUNTRY_TABLE",
        INPUT=strip(4),
        PROTECTED=[layer([box(0, 0, 1, 1), box(3.6, 0, 4, 1)], name=["a", "b"])],
        SPECIES=[layer(unit_id=[2], species=["a"])],
        COUNTRIES=layer([box(west, 0, east, 1) for west, east in spans], NAME=["A", "B"]),
    )
    assert list(shares(result).values()) == pytest.approx(expected, abs=0.01)


def test_a_chosen_border_unit_is_protected_on_both_sides(border):
    ranges = layer(unit_id=[1], species=["a"])
    plan = run(
        "plan",
        "COUNTRY_TABLE",
        INPUT=strip(2),
        SPECIES=[ranges],
        TARGET=50,
        START_SHARE=10,
        **border,
    )
    assert shares(plan, "plan_pct") == pytest.approx({"West": 100, "East": 100 / 3})


def test_sites_that_the_plan_was_not_made_from_measure_nothing(border):
    ranges = layer(unit_id=[2], species=["a"])
    plan = run("plan", INPUT=strip(2), SPECIES=[ranges], **border)
    others = {**border, "PROTECTED": [layer([box(0.9, 0, 1, 1)], name=["Other"])]}
    result = run("evaluate", "COUNTRY_TABLE", INPUT=plan, RANGES=ranges, **others)
    assert shares(result)["West"] == pytest.approx(50)
    assert "these protected areas don't give" in result.warnings


def test_a_comparison_counts_only_new_protection_and_shows_gains_and_losses(tmp_path):
    units = two_rivers(prot_km2=[10.0, 4, 0, 0, 0, 0, 0, 0])
    ranges = layer(unit_id=[2, 3, 5], species=["both", "upper", "side"])
    plans = [
        run("solve", INPUT=units, BUDGET=16, **rules)
        for rules in ({}, {"LOCKED_OUT": layer(unit_id=[3])})
    ]
    assert [plan.new() for plan in plans] == [[2, 3], [2, 5]]
    result = run(
        "compare",
        "SUMMARY_TABLE",
        PLANS=plans,
        NAMES="A; B",
        RANGES=ranges,
        REPORT=tmp_path / "r.html",
    )
    text = words_of(tmp_path / "r.html")
    assert "have 6 km² of new protection in common, out of 26 km²" in text
    assert "are left with none 1 (side) 1 (upper)" in text
    assert "upper: 100.0% → 0.0%" in text
    fields = ("n_gained", "n_lost", "gained_km2", "lost_km2", "spp_better", "spp_worse")
    assert [result.rows("SUMMARY_TABLE")[2][field] for field in fields] == [1, 1, 10, 10, 1, 1]


def test_patches_are_listed_with_their_reserves_and_species(parks, tmp_path):
    result = run("plan", "PATCHES", **parks, TARGET=50, REPORT=tmp_path / "r.html")
    assert result.new() == [2, 6, 7]
    assert result.column("ec_reserve") == ["Old Park", *[None] * 4, "Upper <Reserve>", None, None]
    assert [
        (row["reserves"], row["n_footh"], row["chief_spp"]) for row in result.rows("PATCHES")
    ] == [
        ("Old Park", 0, "Low fish (+100%)"),
        ("Upper <Reserve>", 1, "High fish (+100%); Wide fish (+50%)"),
    ]
    text = words_of(tmp_path / "r.html")
    assert "2 Upper <Reserve> 1 0.50°N 6.50°E 200 150 High fish (+100%)" in text
    assert text.partition("Every species")[2].count(" fish ") == 3
    for key in ("Rivers, drawn from unit to unit", "Protected areas", "No species record"):
        assert key in text.partition("In figures")[0]


def test_a_ranking_leads_with_a_gain_and_names_its_places(parks, tmp_path):
    plan = run("plan", "RANGES", **parks)
    run(
        "rank",
        INPUT=plan,
        RANGES=plan.layer("RANGES"),
        START_SHARE=10,
        TARGETS="10, 37.5, 50, 90",
        TARGET=50,
        REPORT=tmp_path / "r.html",
    )
    lead = words_of(tmp_path / "r.html").partition("What it rests on")[0]
    assert "The first gain comes at step 2" in lead
    assert "around unit 7 (0.50°N 6.50°E), in a patch that extends Upper <Reserve>" in lead
    assert "Step 4 is the first to leave much of its budget" in lead


def test_only_the_search_box_may_run(parks, tmp_path):
    run("plan", **parks, REPORT=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text()
    (handler,) = re.findall(r' on\w+="([^"]*)"', page)
    digest = base64.b64encode(hashlib.sha256(html.unescape(handler).encode()).digest()).decode()
    policy = html.unescape(re.search(r'Content-Security-Policy" content="([^"]*)', page)[1])
    assert policy.startswith("default-src 'none'")
    assert policy.endswith(f"script-src 'unsafe-hashes' 'sha256-{digest}'")


def test_the_plan_layer_grades_protection_and_lets_what_is_beneath_show():
    units = strip(8, prot_km2=[100.0, 0, 0, 60, 20, 5, 0, 80], rwr=[1.0, 0, 9, 0, 0, 0, 0, 9])
    result = run("solve", INPUT=units, BUDGET=220, START_SHARE=70)
    plan, context = result.layer(), QgsRenderContext()
    renderer = plan.renderer()
    context.setExpressionContext(QgsExpressionContext())
    renderer.startRender(context, plan.fields())
    drawn = []
    for feature in plan.getFeatures():
        context.expressionContext().setFeature(feature)
        (key,) = renderer.legendKeysForFeature(feature, context)
        drawn += [item.label() for item in renderer.legendSymbolItems() if item.ruleKey() == key]
    renderer.stopRender(context)
    assert drawn == [
        "Fully protected today",
        "New: corridor",
        "New: habitat",
        "Not chosen, > 50% protected",
        "Not chosen, 10% – 50% protected",
        "Not chosen, < 10% protected",
        "Unprotected",
        "New: the rest of a partly protected unit",
    ]
    *filled, blank = renderer.symbols(context)
    assert all(symbol.opacity() < 1 for symbol in filled)
    assert blank.color().alpha() == 0


def test_a_map_that_can_not_be_projected_has_no_scale(parks, tmp_path, monkeypatch):
    run("plan", **parks, REPORT=tmp_path / "r.html")
    assert "200 km" in words_of(tmp_path / "r.html")
    monkeypatch.setattr(projection, "QgsCoordinateTransform", lambda *_: QgsCoordinateTransform())
    result = run("plan", **parks, REPORT=tmp_path / "r.html")
    assert "could not project the maps" in result.warnings
    assert 'class="scale"' not in (tmp_path / "r.html").read_text()
    assert (tmp_path / "r.html").read_text().count("image/png") == 5
