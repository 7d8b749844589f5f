"""eccat:alternatives, and its plans in the other algorithms."""

import pytest
from support import layer, refusal, run, strip, two_rivers, words_of

RANGES = {"unit_id": [3, 4, 5], "species": ["A", "B", "B"]}


def explored(**more):
    # With the anchor, units 2 and 3 are worth 8. Unit 5 then adds 3, and unit 4 adds 2.
    return run("alternatives", INPUT=two_rivers(), BUDGET=30, WITHIN=10, **more)


def test_verdicts_plans_and_the_report(tmp_path):
    found = explored(RANGES=layer(**RANGES), REPORT=tmp_path / "r.html")
    assert found.column("verdict") == ["essential"] * 3 + ["optional"] * 2 + ["never"] * 3
    assert found.column("plan_1") == [1, 1, 1, 0, 1, 0, 0, 0]
    assert found.column("plan_2") == [1, 1, 1, 1, 0, 0, 0, 0]
    assert found.column("frequency") == [1, 1, 1, 0.5, 0.5, 0, 0, 0]
    assert "plan_3" not in found.rows()[0]
    figures = [
        found[name] for name in ("VALUE", "PLANS_FOUND", "OVERLAP_PERCENT", "SETTLED_PERCENT")
    ]
    assert figures == pytest.approx([11, 2, 200 / 3, 100])
    assert "Fewer plans exist than were asked for" in found.warnings
    words = words_of(tmp_path / "r.html")
    assert "besides the anchors: 2, with 67% of what the best plan adds" in words
    assert "6.000 100% A (100%)" in words


def test_any_of_the_plans_is_evaluated_and_compared():
    found, ranges = explored(), layer(**RANGES)
    second = run("evaluate", INPUT=found, RANGES=ranges, PLAN_FIELD="plan_2")
    assert (second["RULES_BROKEN"], second["SCORE_PLAN"]) == (0, 1.5)
    both = run(
        "compare", "SUMMARY_TABLE", PLANS=[found], RANGES=ranges, PLAN_FIELDS="plan_1; plan_2"
    )
    assert both.column("plan", "SUMMARY_TABLE") == ["Today", "plan_1", "plan_2"]
    assert both.column("agreement")[3:5] == ["some", "some"]
    blurred = run("evaluate", INPUT=found, RANGES=ranges, PLAN_FIELD="frequency")
    assert "frequency is a fraction" in blurred.warnings
    assert "plan_9" in refusal("compare", PLANS=[found], RANGES=ranges, PLAN_FIELDS="plan_9")


def test_a_second_run_leaves_no_plan_of_the_first():
    again = run("alternatives", INPUT=explored(), BUDGET=30, COUNT=1)
    assert "plan_2" not in again.rows()[0]
    assert (again["OVERLAP_PERCENT"], "named like" in again.warnings) == (None, False)
    assert "verdict" not in run("solve", INPUT=again).rows()[0]


def test_the_least_cost_has_alternatives_too():
    given = {"RANGES": layer(unit_id=[2, 5], species=["A", "A"]), "SPECIES_TARGET": 50}
    found = run("alternatives", INPUT=two_rivers(), OBJECTIVE=2, **given)
    assert (found["PLANS_FOUND"], found["OVERLAP_PERCENT"]) == (2, 0)
    assert found.column("verdict")[1:5] == ["optional", "never", "never", "optional"]


def test_locks_and_the_users_own_plan_fields_are_pointed_out():
    units = strip(3, prot_km2=[100.0, 0, 0], rwr=[1.0] * 3, plan_7=[1, 0, 1])
    found = run("alternatives", INPUT=units, TARGET=100, LOCKED_IN=layer(unit_id=[3]))
    assert "leave out the locked-in units" in found["SUMMARY"]
    assert "named like those of the alternatives: plan_7." in found.warnings
